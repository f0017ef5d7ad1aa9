"""Runs each search target as a whole command, and prints what it reached and when.

Usage: python bench/search.py [--seconds 60] [--surface-seconds 5] [--seed 1] [PART...]
"""

import argparse
import json
import re
import subprocess
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass

from harness import LAUNCHER, build, heading, row

MAX_QUBITS = 700

# Distance, the record's n and k (unitaryfoundation/qldpc-challenge, August 2026), and the target.
CHIPS = [(3, 656, 114, 1.70), (5, 676, 36, 1.45), (7, 345, 9, 1.40), (9, 569, 9, 1.35)]

NOISE = ["--noise", "si1000", "--p", "0.001"]
SAVING = 2.0

# The kind of surface, its genus, the distance, and the most edges wanted.
SURFACES = [
    ("genus", 1, 3, 10),
    ("genus", 1, 4, 16),
    ("genus", 2, 3, 16),
    ("genus", 2, 4, 26),
    ("genus", 3, 3, 18),
    ("crosscaps", 1, 3, 9),
]


@dataclass(frozen=True)
class Best:
    """A best so far, and the seconds from the command's launch until it was shown."""

    seconds: float
    n: int
    k: int
    d: int

    @property
    def packing(self) -> float:
        return self.k * self.d**2 / self.n

    def __str__(self) -> str:
        return f"[[{self.n},{self.k},{self.d}]]"


def search(*args: object, until: Callable[[Best], bool] | None = None) -> list[Best]:
    """Run `cellulate search`, and return each best that it announces, up to one that will do."""
    words = [str(LAUNCHER), "search", *map(str, args)]
    found = []
    start = time.perf_counter()
    with subprocess.Popen(
        words, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True
    ) as process:
        for line in process.stderr or []:
            if code := re.search(r"\[\[(\d+),(\d+),(\d+)]]", line):
                n, k, d = map(int, code.groups())
                found.append(Best(time.perf_counter() - start, n, k, d))
                if until and until(found[-1]):
                    process.terminate()
                    return found
    if process.returncode != 0:
        raise subprocess.CalledProcessError(process.returncode, words)
    return found


def first(found: list[Best], passes: Callable[[Best], bool]) -> str:
    return next((f"{best.seconds:.1f} s" for best in found if passes(best)), "not reached")


def chip(distance: int, record: Best, target: float, options: list[object]) -> None:
    found = search("chip", "--distance", distance, "--max-qubits", MAX_QUBITS, *options)
    passed = first(found, lambda best: best.packing > record.packing)
    row(
        distance,
        f"{found[-1]} {found[-1].packing:.3f}",
        f"{record} {record.packing:.3f}",
        passed,
        f"{target:.2f}",
        first(found, lambda best: best.packing >= target),
    )


def saving(distance: int, options: list[object]) -> None:
    """Search under noise, and measure what was found."""
    with tempfile.TemporaryDirectory() as folder:
        file = f"{folder}/best.chip"
        goal = ["--distance", distance, "--max-qubits", MAX_QUBITS, *NOISE]
        found = search("chip", *goal, *options, "-o", file)
        words = [str(LAUNCHER), "footprint", file, *NOISE, "--json"]
        measured = json.loads(subprocess.check_output(words))[0]
    low, high = measured["savingInterval"]
    row(distance, found[-1], f"{measured['saving']:.2f} ({low:.2f} to {high:.2f})", SAVING)


def surface(kind: str, genus: int, distance: int, target: int, options: list[object]) -> None:
    found = search("surface", f"--{kind}", genus, "--distance", distance, *options)
    reached = first(found, lambda best: best.n <= target)
    row(f"{kind} {genus}", distance, found[-1], target, reached)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help="chips, savings, surfaces, or by default all")
    parser.add_argument("--seconds", type=float, default=60, help="for each chip")
    parser.add_argument("--surface-seconds", type=float, default=5, help="for each surface")
    parser.add_argument("--distance", type=int, help="run only the chip of this distance")
    parser.add_argument("--seed", type=int, default=1)
    args = parser.parse_args()
    parts = set(args.parts or ["chips", "savings", "surfaces"])
    if not parts <= {"chips", "savings", "surfaces"}:
        parser.error("the parts are chips, savings and surfaces")
    build()
    if "chips" in parts:
        heading("D", "Reached, kd²/n", "Record", "Record passed", "Target", "Target reached")
        for distance, n, k, target in CHIPS:
            if args.distance in (None, distance):
                options = ["--seconds", args.seconds, "--seed", args.seed]
                chip(distance, Best(0, n, k, distance), target, options)
    if "savings" in parts:
        heading("D", "Reached", "Saving", "Target")
        for distance in [args.distance] if args.distance else [5]:
            saving(distance, ["--seconds", args.seconds, "--seed", args.seed])
    if "surfaces" in parts:
        heading("Surface", "D", "Reached", "Target edges", "Target reached")
        for goal in SURFACES:
            surface(*goal, ["--seconds", args.surface_seconds, "--seed", args.seed])


if __name__ == "__main__":
    main()
