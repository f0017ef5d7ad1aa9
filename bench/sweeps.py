"""Sweeps: two threads against one, erasure at scale, memory, and circuit noise beside sinter.

With --quick every size is tiny, which only shows that the script works. With --sinter only
the last table is made.
"""

import json
import math
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any

import jpype
import sinter
from harness import SHARED, command, duration, heading, java, row, seconds

QUICK = "--quick" in sys.argv
SHRINK = 1000 if QUICK else 1
REPEATS = 1 if QUICK else 3
NO_LIMIT = 10**12
ONE_MEMORY = ["--noise", "circuit", "--basis", "Z"]


def sweep(code: str, noise: str, strengths: list[float], shots: int) -> Any:
    """Return a sweep in this process that takes exactly `shots` at each p."""
    experiment = java().simulate.Experiment.of(java().io.Codes.open(code), noise)
    experiment = experiment.decoder(java().decode.Decoders.matching())
    experiment = experiment.basis("Z") if noise == "circuit" else experiment
    built = java().simulate.Simulation.of(jpype.JClass("java.util.List").of(experiment), *strengths)
    return built.seed(1).maxShots(max(2, shots // SHRINK)).maxErrors(NO_LIMIT)


def run(point: Any, threads: int) -> Any:
    return point.threads(threads).run()


def side_by_side(point: Any) -> None:
    """Run two sweeps that share nothing, which shows the most that two cores can give."""
    with ThreadPoolExecutor(2) as pool:
        list(pool.map(run, [point, point], [1, 1]))


def threads() -> None:
    heading("One point, once warm", "One thread", "Two threads", "Ratio", "Machine's own ratio")
    for code, noise, p, shots in [
        ("toric:32", "phase-flip", 0.05, 200_000),
        ("rotated:9", "circuit", 0.002, 1_000_000),
        ("toric:64", "erasure", 0.45, 20_000),
    ]:
        point = sweep(code, noise, [p], shots)
        run(point, 2)
        # In turns, so that a drift in the machine's speed falls on both alike.
        ways = [partial(run, point, 1), partial(run, point, 2), partial(side_by_side, point)]
        turns = [[seconds(way, 1) for way in ways] for _ in range(REPEATS + 2)]
        one, two, apart = map(statistics.median, zip(*turns, strict=True))
        ratios = f"{one / two:.2f}", f"{2 * one / apart:.2f}"
        row(f"`{code}`, {noise} at {p}", duration(one), duration(two), *ratios)


def erasure() -> None:
    heading("Erasure, one thread", "Qubits", "A trial at p = 0.5", "A trial at 50 values of p")
    for size in [7, 22] if QUICK else [224, 707]:
        n = 2 * size * size
        times = []
        for strengths in [[0.5], [(i + 1) / 100 for i in range(50)]]:
            totals = run(sweep(f"toric:{size}", "erasure", strengths, 2 * 10**8 // n), 1)
            times.append(
                sum(json.loads(it.toJson())["seconds"] for it in totals) / totals[0].shots()
            )
        row(f"`toric:{size}`", f"{n:,}", *map(duration, times))


def memory(folder: Path) -> None:
    heading("`rotated:5`, circuit noise at 0.001", "Time", "Peak memory")
    for shots in [10**6 // SHRINK, 10**7 // SHRINK, 10**8 // SHRINK]:
        options = [*ONE_MEMORY, "--p", 0.001, "-o", folder / f"{shots}.csv"]
        done = command("simulate", "rotated:5", *options, *limits(shots))
        row(f"{shots:,} shots", duration(done.seconds), f"{done.megabytes:.0f} MB")


def limits(shots: int) -> list[object]:
    return ["--max-shots", shots, "--max-errors", NO_LIMIT, "--threads", 2, "--decoder=matching"]


def beside_sinter(codes: list[str], strengths: list[float], shots: int, folder: Path) -> None:
    """Time both whole commands. Only ours includes making the circuits."""
    circuits: list[Path] = []
    for code in codes:
        for p in strengths:
            circuits.append(folder / f"{len(circuits)}.stim")
            command("circuit", code, *ONE_MEMORY, "--p", p, "-o", circuits[-1])
    options = [*ONE_MEMORY, "--p", ",".join(map(str, strengths))]
    name = f"{', '.join(f'`{code}`' for code in codes)} at {', '.join(map(str, strengths))}"
    race(name, circuits, [*codes, *options], shots, folder)


def race(name: str, circuits: list[Path], ours: Sequence[object], shots: int, folder: Path) -> None:
    """Time `sinter collect` on some circuits and `simulate` with the arguments `ours`, by turns."""
    saved = folder / "sinter.csv"
    collect: list[object] = [Path(sys.executable).with_name("sinter"), "collect"]
    collect += ["--circuits", *circuits]
    collect += ["--decoders", "pymatching", "--processes", "2", "--quiet"]
    collect += ["--max_shots", str(shots), "--max_errors", str(NO_LIMIT)]
    collect += ["--save_resume_filepath", saved]
    turns = []
    for _ in range(REPEATS):
        saved.unlink(missing_ok=True)
        peer = seconds(lambda: subprocess.run([str(word) for word in collect], check=True), 1)
        done = command("simulate", *ours, "--json", *limits(shots))
        turns.append((peer, done.seconds))
    theirs, own = map(statistics.median, zip(*turns, strict=True))
    errors = [
        sum(stats.errors for stats in sinter.read_stats_from_csv_files(saved)),
        sum(point["errors"] for point in json.loads(done.output)),
    ]
    # The two decompose errors differently, and ours may match a few per cent better.
    noise = 5 * math.sqrt(sum(errors))
    if not 0.93 * errors[0] - noise < errors[1] < errors[0] + noise:
        raise SystemExit(f"sinter counts {errors[0]} errors, and Cellulate {errors[1]}")
    times = [duration(theirs), duration(own), f"{theirs / own:.2f}"]
    row(name, f"{shots:,}", *times, f"{errors[0]:,} and {errors[1]:,}")


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        if "--sinter" not in sys.argv:
            threads()
            erasure()
            memory(folder)
        columns = ["Shots a point", "sinter", "Cellulate", "Times faster", "Errors"]
        heading("Circuit noise, two cores", *columns)
        sweeps = [
            (["rotated:3", "rotated:5"], [0.0005, 0.001], 20_000_000),
            (["rotated:5", "rotated:9", "rotated:13"], [0.001, 0.003, 0.005], 300_000),
            (["toric:6", "mixed-holes:2,2,2"], [0.001, 0.003], 300_000),
        ]
        for codes, strengths, shots in sweeps[:1] if QUICK else sweeps:
            beside_sinter(codes, strengths, shots // SHRINK, folder)
        for sizes, shots in [([3, 5], 10_000_000), ([3, 5, 7, 9, 11], 500_000)]:
            files = [SHARED / "data" / "tesseract" / f"surface-{d}.stim" for d in sizes]
            if all(file.exists() for file in files):
                name = ", ".join(f"`{file.name}`" for file in files)
                race(name, files, files, shots // SHRINK, folder)


if __name__ == "__main__":
    main()
