"""The Spark job on a real Spark, whose executors are separate processes on loopback."""

import contextlib
import importlib.util
import json
import os
import re
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
import sinter

pytestmark = pytest.mark.skipif(not importlib.util.find_spec("pyspark"), reason="needs pyspark")

# At the higher p the errors stop a point, and at the lower one the shots do.
SWEEP = ["rotated:3", "chip.chip", "a.stim", "--noise", "circuit", "--p", "0.0002,0.01"]
SWEEP += ["--seed", "5"]


@pytest.fixture(scope="module")
def target(root):
    folder = root / "spark" / "target"
    if not (folder / "cellulate-spark.jar").exists():
        missing = pytest.fail if os.environ.get("CI") else pytest.skip
        missing("needs the jar of: mvn -Pspark -DskipTests package")
    return folder


@contextlib.contextmanager
def spark(target, folder, *args):
    """Submit the job under Kryo, with one task made to fail. On leaving, kill all it started."""
    installed = Path(importlib.util.find_spec("pyspark").origin).parent
    # Workers write under Spark's home, so each test has a home of its own.
    home = folder / "spark"
    if not home.exists():
        home.mkdir()
        for part in ["bin", "jars"]:
            (home / part).symlink_to(installed / part)
    settings = {
        "spark.driver.host": "127.0.0.1",
        "spark.ui.enabled": "false",
        "spark.local.dir": home,
        # Many clusters set these for every job.
        "spark.serializer": "org.apache.spark.serializer.KryoSerializer",
        "spark.kryo.registrationRequired": "true",
        "spark.plugins": "org.cellulate.spark.FailOneTask",
        "spark.driver.extraClassPath": target / "test-classes",
        "spark.executor.extraClassPath": target / "test-classes",
        "spark.driver.extraJavaOptions": "-XX:TieredStopAtLevel=1",
        "spark.executor.extraJavaOptions": "-XX:TieredStopAtLevel=1",
    }
    command = [home / "bin" / "spark-submit", "--master", "local-cluster[2,1,1024]"]
    command += [word for key, value in settings.items() for word in ["--conf", f"{key}={value}"]]
    environment = {
        "SPARK_HOME": str(home),
        "SPARK_LOCAL_IP": "127.0.0.1",
        "SPARK_LOCAL_HOSTNAME": "localhost",
        "SPARK_SCALA_VERSION": "2.13",
        "PYSPARK_PYTHON": sys.executable,
    }
    with (folder / "spark.log").open("w") as log:
        process = subprocess.Popen(
            [*command, target / "cellulate-spark.jar", *map(str, args)],
            cwd=folder,
            env=os.environ | environment,
            stdout=subprocess.PIPE,
            stderr=log,
            text=True,
            start_new_session=True,
        )
    with process:
        try:
            yield process
        finally:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)


def counts(file):
    stats = sinter.read_stats_from_csv_files(file)
    return {
        s.strong_id: (s.json_metadata, s.shots, s.errors, s.custom_counts.total()) for s in stats
    }


def test_counts_equal_one_machines_after_a_failed_task_a_kill_and_a_resume(cli, target, tmp_path):
    cli("circuit", "toric:3", "--p", 0, "-o", "a.stim")
    (tmp_path / "chip.chip").write_text("..X.\nZXZ.\n.ZXZ\n.X..\n")
    file = tmp_path / "spark.csv"
    log = tmp_path / "spark.log"
    with spark(target, tmp_path, *SWEEP, "--max-shots", "1e12", "-o", file) as job:
        deadline = time.monotonic() + 300
        while not file.exists():
            assert job.poll() is None and time.monotonic() < deadline, log.read_text()
            time.sleep(0.02)
    saved = counts(file)
    shots = 300_000 + max(shots for _, shots, _, _ in saved.values())

    with spark(target, tmp_path, *SWEEP, "--max-shots", shots, "-o", file) as job:
        table, _ = job.communicate(timeout=300)
    assert job.returncode == 0, log.read_text()
    assert re.search(r"Lost task .*executor \d.*made to fail", log.read_text())
    assert table == cli("simulate", *SWEEP, "--max-shots", shots, "-o", "alone.csv").stdout
    assert counts(file) == counts(tmp_path / "alone.csv") != saved
    assert {taken == shots for _, taken, _, _ in counts(file).values()} == {True, False}


def test_discards_and_gaps_equal_one_machines(cli, target, tmp_path):
    sweep = ["rotated:3", "--noise", "uniform", "--gates", "cz", "--basis", "Z", "--p", "0.003"]
    sweep += ["--postselect", "D0,D5", "--min-gap", 2, "--gap-histogram"]
    sweep += ["--max-shots", 20_000, "--seed", 1]
    with spark(target, tmp_path, *sweep, "-o", tmp_path / "spark.csv") as job:
        job.communicate(timeout=300)
    assert job.returncode == 0, (tmp_path / "spark.log").read_text()
    cli("simulate", *sweep, "-o", "alone.csv")
    (theirs,) = sinter.read_stats_from_csv_files(tmp_path / "spark.csv")
    (ours,) = sinter.read_stats_from_csv_files(tmp_path / "alone.csv")
    assert theirs.discards == ours.discards > 0
    assert theirs.custom_counts == ours.custom_counts


def test_estimates_equal_one_machines_by_every_method_after_a_failed_task(
    cli, target, tmp_path, root
):
    points = ["estimate", root / "examples" / "surgery.protocol", "rotated:7", "--basis", "Z"]
    points += ["--noise", "uniform", "--p", "0.005,0.00002"]
    points += ["--precision", 0.4, "--seed", 1, "--seconds", 3000]
    with spark(target, tmp_path, *points, "--json") as job:
        output, _ = job.communicate(timeout=600)
    log = (tmp_path / "spark.log").read_text()
    assert job.returncode == 0, log
    assert re.search(r"Lost task .*executor \d.*made to fail", log)
    there, here = (
        [row | {"seconds": 0} for row in rows] for rows in (json.loads(output), cli.json(*points))
    )
    assert there == here
    assert [row["method"] for row in there] == ["sampling", "splitting", "sampling", "paths"]
    assert there[1]["observableRates"] == [pytest.approx(there[1]["rate"])]
