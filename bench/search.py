"""Runs each search target as a whole command, and prints what it reached and when.

Usage: python bench/search.py [--seconds 60] [--surface-seconds 5] [--seed 1] [--distance D]
                              [--keep FOLDER] [--stop-at-target] [PART...]

Each search is given endless steps and interrupted when its time is up, so the command in its row
finds the same result again on any machine.
"""

import argparse
import json
import re
import signal
import subprocess
import tempfile
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from harness import LAUNCHER, build, heading, row

MAX_QUBITS = 700

# Distance, the record's n and k (unitaryfoundation/qldpc-challenge, August 2026), and the target.
CHIPS = [(3, 656, 114, 1.70), (5, 676, 36, 1.45), (7, 345, 9, 1.40), (9, 569, 9, 1.35)]

NOISE = ["--noise", "si1000", "--p", "0.001"]
PRECISION = ["--precision", "0.015", "--seconds", "180"]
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
    steps: int = 0

    @property
    def packing(self) -> float:
        return self.k * self.d**2 / self.n

    def __str__(self) -> str:
        return f"[[{self.n},{self.k},{self.d}]]"


def search(
    *args: object, until: Callable[[Best], bool] | None = None, seconds: float = 1e6
) -> list[Best]:
    """Run `cellulate search`, and return each best that it announces.

    It is interrupted after `seconds`, or at a best that will do.
    """
    words = [str(LAUNCHER), "search", *map(str, args)]
    found = []
    start = time.perf_counter()
    with subprocess.Popen(
        words, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True
    ) as process:
        alarm = threading.Timer(seconds, process.terminate)
        alarm.start()
        try:
            for line in process.stderr or []:
                if code := re.search(r"\[\[(\d+),(\d+),(\d+)]](?:.*--steps (\d+))?", line):
                    n, k, d, steps = map(int, code.groups("0"))
                    found.append(Best(time.perf_counter() - start, n, k, d, steps))
                    if until and until(found[-1]):
                        process.terminate()
        finally:
            alarm.cancel()
    if not found or process.returncode not in (0, 128 + signal.SIGTERM):
        raise subprocess.CalledProcessError(process.returncode, words)
    return found


@dataclass(frozen=True)
class Runner:
    """How each search is run."""

    seconds: float
    seed: int
    folder: Path
    stops_at_target: bool

    def search(
        self, goal: list[object], name: str, meets: Callable[[Best], bool]
    ) -> tuple[list[Best], str]:
        """Return each best that a search announces, and the command that ends with the last."""
        request = [*map(str, goal), "--seed", str(self.seed), "--steps"]
        until = meets if self.stops_at_target else None
        found = search(
            *request, "1e18", "-o", self.folder / name, until=until, seconds=self.seconds
        )
        return found, f"`cellulate search {' '.join(request)} {found[-1].steps}`"


def first(found: list[Best], passes: Callable[[Best], bool]) -> str:
    return next((f"{best.seconds:.1f} s" for best in found if passes(best)), "not reached")


def chip(runner: Runner, record: Best, target: float) -> None:
    def meets(best: Best) -> bool:
        return best.packing >= target

    goal = ["chip", "--distance", record.d, "--max-qubits", MAX_QUBITS]
    found, command = runner.search(goal, f"chip-d{record.d}-dense.chip", meets)
    row(
        record.d,
        f"{found[-1]} {found[-1].packing:.3f}",
        f"{found[-1].seconds:.1f} s",
        f"{record} {record.packing:.3f}",
        first(found, lambda best: best.packing > record.packing),
        f"{target:.2f}",
        first(found, meets),
        command,
    )


def saving(runner: Runner, distance: int) -> None:
    """Search under noise, and measure what was found. Only then is the saving known."""
    name = f"chip-d{distance}-saving.chip"
    goal = ["chip", "--distance", distance, "--max-qubits", MAX_QUBITS, *NOISE]
    found, command = runner.search(goal, name, lambda best: False)
    words = [str(LAUNCHER), "footprint", str(runner.folder / name), *NOISE, *PRECISION, "--json"]
    measured = json.loads(subprocess.check_output(words))[0]
    shown = "not converged"
    if measured.get("saving") is not None:
        low, high = measured["savingInterval"]
        shown = f"{measured['saving']:.2f} ({low:.2f} to {high:.2f})"
    row(distance, found[-1], f"{found[-1].seconds:.1f} s", shown, SAVING, command)


def surface(runner: Runner, kind: str, genus: int, distance: int, target: int) -> None:
    def meets(best: Best) -> bool:
        return best.n <= target

    goal = ["surface", f"--{kind}", genus, "--distance", distance]
    found, _ = runner.search(goal, f"{kind}-{genus}-d{distance}.faces", meets)
    row(f"{kind} {genus}", distance, found[-1], target, first(found, meets))


def run(args: argparse.Namespace, parts: set[str], folder: Path) -> None:
    runner = Runner(args.seconds, args.seed, folder, args.stop_at_target)
    if "chips" in parts:
        reached = ["D", "Reached, kd²/n", "After"]
        heading(*reached, "Record", "Record passed", "Target", "Target reached", "Command")
        for distance, n, k, target in CHIPS:
            if args.distance in (None, distance):
                chip(runner, Best(0, n, k, distance), target)
    if "savings" in parts:
        heading("D", "Reached", "After", "Saving", "Target", "Command")
        saving(runner, args.distance or 5)
    if "surfaces" in parts:
        heading("Surface", "D", "Reached", "Target edges", "Target reached")
        for goal in SURFACES:
            surface(Runner(args.surface_seconds, args.seed, folder, args.stop_at_target), *goal)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help="chips, savings, surfaces, or by default all")
    parser.add_argument("--seconds", type=float, default=60, help="for each chip")
    parser.add_argument("--surface-seconds", type=float, default=5, help="for each surface")
    parser.add_argument("--distance", type=int, help="run only the chip of this distance")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--keep", type=Path, help="a folder in which to leave what is found")
    parser.add_argument(
        "--stop-at-target", action="store_true", help="end a search for density or edges there"
    )
    args = parser.parse_args()
    parts = set(args.parts or ["chips", "savings", "surfaces"])
    if not parts <= {"chips", "savings", "surfaces"}:
        parser.error("the parts are chips, savings and surfaces")
    build()
    with tempfile.TemporaryDirectory() as scratch:
        folder = args.keep or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        run(args, parts, folder)


if __name__ == "__main__":
    main()
