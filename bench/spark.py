"""What Spark adds to each task, a sweep and an estimate, with two executors on loopback.

It needs pyspark, and the jar of `mvn -Pspark -DskipTests package`. With --quick the runs are tiny,
which only shows that the script works.
"""

import importlib.util
import json
import os
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from harness import ROOT, command, duration, heading, row, seconds

QUICK = "--quick" in sys.argv
SHOTS = 10**5 if QUICK else 2 * 10**7
SWEEP = ["rotated:9", "--noise", "circuit", "--p", "0.001", "--seed", "1", "--json"]
SWEEP += ["--max-shots", str(SHOTS), "--max-errors", "1e12", "--threads", "2"]
PATCH, PRECISION = ("rotated:3", "0.5") if QUICK else ("rotated:13", "0.05")
ESTIMATE = ["estimate", PATCH, "--noise", "si1000", "--p", "0.0005", "--precision", PRECISION]
ESTIMATE += ["--seed", "1", "--seconds", "1200", "--json"]


def submit(home: Path, arguments: list[str]) -> str:
    """Run a command with Spark's home and event log in `home`, and return its output."""
    found = importlib.util.find_spec("pyspark")
    if found is None or found.origin is None:
        raise SystemExit("this benchmark needs pyspark")
    for part in ["bin", "jars"]:
        (home / part).symlink_to(Path(found.origin).parent / part)
    settings = ["driver.host=127.0.0.1", "ui.enabled=false", f"eventLog.dir={home}"]
    settings += ["eventLog.enabled=true", "eventLog.compress=false"]
    settings += ["eventLog.rolling.enabled=false"]
    words = [str(home / "bin" / "spark-submit"), "--master", "local-cluster[2,1,1024]"]
    words += [word for setting in settings for word in ["--conf", f"spark.{setting}"]]
    words += [str(ROOT / "spark" / "target" / "cellulate-spark.jar"), *arguments]
    local = {"SPARK_LOCAL_IP": "127.0.0.1", "SPARK_LOCAL_HOSTNAME": "localhost"}
    environment = {**os.environ, **local, "SPARK_HOME": str(home), "SPARK_SCALA_VERSION": "2.13"}
    return subprocess.check_output(words, env=environment, text=True)


def task_times(events: list[dict[str, Any]]) -> list[tuple[float, float]]:
    """Return each task's seconds on its executor, and its seconds as the driver saw them."""

    def of_kind(kind: str) -> list[dict[str, Any]]:
        return [event for event in events if event["Event"] == f"SparkListener{kind}"]

    ended = {job["Job ID"]: job["Completion Time"] for job in of_kind("JobEnd")}
    waited = {
        job["Stage IDs"][0]: ended[job["Job ID"]] - job["Submission Time"]
        for job in of_kind("JobStart")
        if job["Job ID"] in ended
    }
    return [
        (task["Task Metrics"]["Executor Run Time"] / 1000, waited[task["Stage ID"]] / 1000)
        for task in of_kind("TaskEnd")
        if task["Task End Reason"]["Reason"] == "Success"
    ]


def on_spark(arguments: list[str]) -> tuple[dict[str, Any], float, list[tuple[float, float]]]:
    """Return a command's one point, its seconds, and those of its tasks."""
    outputs: list[str] = []
    with tempfile.TemporaryDirectory() as scratch:
        whole = seconds(lambda: outputs.append(submit(Path(scratch), arguments)), repeats=1)
        log = next(Path(scratch).glob("app-*")).read_text()
    [point] = json.loads(outputs[0])
    return point, whole, task_times([json.loads(line) for line in log.splitlines()])


def estimate() -> None:
    there, whole, tasks = on_spark(ESTIMATE)
    alone = command(*ESTIMATE, "--threads", "2")
    [here] = json.loads(alone.output)
    if there["interval"] != here["interval"]:
        raise SystemExit(f"Spark gives {there}, and one machine {here}")
    heading("Estimate", "Two threads", "Two executors", "Tasks", "Time in tasks")
    name = f"`{PATCH}`, `si1000` at 0.0005, to {PRECISION}"
    in_tasks = sum(ran for ran, _ in tasks)
    row(name, duration(alone.seconds), duration(whole), len(tasks), duration(in_tasks))


def sweep() -> None:
    there, whole, tasks = on_spark(SWEEP)
    alone = command("simulate", *SWEEP)
    [here] = json.loads(alone.output)
    if (there["shots"], there["errors"]) != (here["shots"], here["errors"]):
        raise SystemExit(f"Spark gives {there}, and one machine {here}")
    task = statistics.median(ran for ran, _ in tasks)
    overhead = statistics.median(seen - ran for ran, seen in tasks)
    core_hours = there["seconds"] / SHOTS * 1e11 * (1 + overhead / task) / 3600
    heading(f"`rotated:9`, circuit noise at 0.001, {SHOTS:,} shots", "")
    row("Two threads, whole command", duration(alone.seconds))
    row("Two executors, whole command", duration(whole))
    row("Tasks", len(tasks))
    row("A task on its executor, median", duration(task))
    row("Spark's overhead for a task, median", duration(overhead))
    row("A shot on an executor", duration(there["seconds"] / SHOTS))
    row("10^11 shots at that speed", f"{core_hours:,.0f} core-hours")


if __name__ == "__main__":
    sweep()
    estimate()
