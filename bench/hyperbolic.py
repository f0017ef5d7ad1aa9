"""Runs the hyperbolic search until it reaches each target, and prints how long that took.

Usage: python bench/hyperbolic.py [--seconds 60] [--seed 1] [--tiling 4,5]
"""

import argparse

from harness import build, heading, row
from search import Best, first, search

# The tiling, the distance, and the qubits of the smallest regular tiling known to have it.
TARGETS = [("4,5", 8, 360), ("4,5", 10, 1800), ("5,5", 6, 150), ("5,5", 8, 900), ("3,7", 8, 672)]


def measure(tiling: str, distance: int, target: int, options: list[object]) -> None:
    def will_do(best: Best) -> bool:
        return best.n <= target

    goal = ["--tiling", tiling, "--distance", distance]
    found = search("hyperbolic", *goal, *options, until=will_do)
    row(f"{{{tiling}}}", distance, target, found[-1], first(found, will_do))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=60, help="at most, for each target")
    parser.add_argument("--tiling", help="run only the targets of this tiling")
    parser.add_argument("--seed", type=int, default=1)
    args = parser.parse_args()
    build()
    heading("Tiling", "Distance", "Target qubits", "Reached", "Time to the target")
    for tiling, distance, target in TARGETS:
        if args.tiling in (None, tiling):
            measure(tiling, distance, target, ["--seconds", args.seconds, "--seed", args.seed])


if __name__ == "__main__":
    main()
