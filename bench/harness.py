"""What the benchmarks share: the built product, timers and a table."""

import os
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import jpype

ROOT = Path(__file__).resolve().parent.parent
LAUNCHER = ROOT / "cellulate"
SHARED = ROOT.parent / "shared"
OUT_OF_TIME = 3


def build() -> Path:
    """Bring the jar up to date and return it."""
    subprocess.run([LAUNCHER, "--version"], check=True, stdout=subprocess.DEVNULL)
    return ROOT / ".build" / "cellulate.jar"


def java() -> Any:
    """Return the package org.cellulate, running in this process as the launcher runs it."""
    if not jpype.isJVMStarted():
        options = ["-XX:+UseSerialGC", "-XX:MaxRAMPercentage=50"]
        jpype.startJVM(*options, classpath=[str(build())], convertStrings=True)
    return jpype.JPackage("org").cellulate


def seconds(work: Callable[[], object], repeats: int = 5, warm_up: float = 0) -> float:
    """Return the median time of `work`, after running it for `warm_up` seconds."""
    warm = time.perf_counter() + warm_up
    while time.perf_counter() < warm:
        work()
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


@dataclass(frozen=True)
class Run:
    """One whole command: its wall time, peak resident memory, standard output and CPU time."""

    seconds: float
    megabytes: float
    output: str
    cpu_seconds: float


def command(*args: object, may_time_out: bool = False, launcher: Path = LAUNCHER) -> Run:
    """Run `cellulate` with `args`, which must succeed, or say that its time ran out."""
    build()
    with tempfile.NamedTemporaryFile("r") as usage:
        # GNU time, because a child's own figure would start from this process's memory.
        timed = ["/usr/bin/time", "-q", "-f", "%M %U %S", "-o", usage.name, os.fspath(launcher)]
        start = time.perf_counter()
        done = subprocess.run(
            [*timed, *map(str, args)], stdout=subprocess.PIPE, text=True, check=False
        )
        if not (may_time_out and done.returncode == OUT_OF_TIME):
            done.check_returncode()
        taken = time.perf_counter() - start
        kilobytes, user, system = map(float, usage.read().split())
        return Run(taken, kilobytes / 1024, done.stdout, user + system)


def heading(*columns: str) -> None:
    """Begin a Markdown table."""
    print()
    row(*columns)
    row(*["---"] * len(columns))


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def duration(time_taken: float) -> str:
    """Write a time with three figures and its unit."""
    units: Sequence[tuple[float, str]] = [(1, "s"), (1e-3, "ms"), (1e-6, "µs")]
    scale, unit = next((pair for pair in units if time_taken >= pair[0]), units[-1])
    return f"{time_taken / scale:.3g} {unit}"
