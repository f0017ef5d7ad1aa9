"""The depth and distance of default schedules, the time of their search, and their failure rates.

It takes about ten minutes, most of it in the searches for bounds that do not meet.
"""

import argparse
import json
import random
import tempfile
from pathlib import Path
from typing import Any

from harness import ROOT, command, duration, heading, java, row, seconds

TILINGS = {
    "[[160,18,6]]": "hyperbolic:4,5,a^2*b^-2*(a*b^-1*a*b^2)^2*b",
    "[[320,34,8]]": str(ROOT / "gallery" / "hyperbolic-4-5-d8.json"),
}
REFINEMENTS = [("[[160,18,6]]", 2), *(("[[320,34,8]]", factor) for factor in (2, 3, 4))]

# Width, height and the published bound on the circuit distance, from arXiv:2308.07915.
BICYCLES = [(6, 6, 6), (12, 6, 10)]
PUBLISHED_DEPTH = 7
TARGET_DEPTH_OF_TILINGS = 6


def bicycle(width: int, height: int) -> str:
    return f"bicycle:{width},{height},x^3+y+y^2,y^3+x+x^2"


def renumbered(code: str, file: Path) -> Path:
    """Write a code's checks with the qubits and the checks in a random order."""
    css, rng = java().io.Codes.open(code).asCss().code(), random.Random(1)
    numbers = rng.sample(range(css.n()), css.n())
    lines = []
    for basis in java().code.Basis.values():
        for check in range(css.checks(basis).rows()):
            qubits = {numbers[qubit] for qubit in css.checks(basis).row(check)}
            lines.append("".join(str(basis) if q in qubits else "I" for q in range(css.n())))
    file.write_text("\n".join(rng.sample(lines, len(lines))) + "\n")
    return file


def refined(tiling: str, factor: int, folder: Path) -> Path:
    file = folder / "refined.json"
    command("edit", TILINGS[tiling], f"refine={factor}", "-o", file)
    return file


def search_time(code: object) -> float:
    design = java().io.Codes.open(str(code))
    noise = java().circuit.NoiseModel.si1000(0.001)
    return seconds(lambda: java().memory.Memory.of(design).scheduleUnder(noise), 1)


def bounds(report: dict[str, Any]) -> str:
    low, high = report["bounds"]["circuitDistance"]
    return str(low) if low == high else f"{low} to {high}"


def measure(name: str, code: object, targets: str, limit: float) -> None:
    options = ["--noise", "si1000", "--p", 0.001, "--rounds", 3, "--seconds", limit, "--json"]
    report = json.loads(command("circuit", code, *options, may_time_out=True).output)
    bases = [report["bases"][basis] for basis in "ZX"]
    row(
        name,
        report["depth"],
        ", ".join(str(each["codeDistance"]) for each in bases),
        ", ".join(map(bounds, bases)),
        duration(search_time(code)),
        targets,
    )


def distances(folder: Path, limit: float, most: int) -> None:
    heading("Code", "Layers", "dX, dZ", "Circuit distances", "Search", "Target")
    for width, height, published in BICYCLES[:most]:
        code, name = bicycle(width, height), f"bicycle, n = {2 * width * height}"
        target = f"{PUBLISHED_DEPTH} layers, distance {published}"
        measure(name, code, target, limit)
        measure(f"{name}, renumbered", renumbered(code, folder / "checks.txt"), target, limit)
    for tiling, factor in REFINEMENTS[:most]:
        target = f"{TARGET_DEPTH_OF_TILINGS} layers, the code's distances"
        measure(f"{tiling}, refine={factor}", refined(tiling, factor, folder), target, limit)


def one_type_at_a_time(text: str, file: Path) -> Path:
    """Write a staggered schedule with the Z checks two layers later, so that no layer is shared."""
    rows = [line.split() for line in text.splitlines() if not line.startswith("#")]
    apart = [
        [name, *cells, "-", "-"] if name[0] == "X" else [name, "-", "-", *cells]
        for name, *cells in rows
    ]
    file.write_text("".join(" ".join(cells) + "\n" for cells in apart))
    return file


def rates(folder: Path, errors: int) -> None:
    code, used = refined("[[160,18,6]]", 2, folder), folder / "used.schedule"
    command("circuit", code, "--p", 0.001, "--seconds", 0, "-o", used, may_time_out=True)
    schedules = {
        "the default": [],
        "X checks, then Z checks": [
            "--schedule",
            one_type_at_a_time(used.read_text(), folder / "apart.schedule"),
        ],
        "--layers 6": ["--layers", 6],
    }
    heading("[[640,18,12]], 6 rounds of si1000 at 0.003", "Errors", "Shots")
    for name, schedule in schedules.items():
        options = ["--noise", "si1000", "--p", 0.003, "--rounds", 6, "--max-errors", errors]
        [point] = json.loads(command("simulate", code, *options, *schedule, "--json").output)
        row(name, f"{point['errors']:,}", f"{point['shots']:,}")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="the smallest codes, briefly")
    quick = parser.parse_args().quick
    with tempfile.TemporaryDirectory() as scratch:
        distances(Path(scratch), *((2, 1) if quick else (60, len(REFINEMENTS))))
        rates(Path(scratch), 3 if quick else 1000)
