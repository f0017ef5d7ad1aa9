"""A circuit, its error model and its distance as one whole command, beside Stim's analysis."""

import json
import statistics
import sys
import tempfile
from pathlib import Path

import stim
from harness import command, duration, heading, row, seconds

CODES = ["rotated:25", "mixed-holes:6,6,3"]
TARGET_SECONDS = 5


def measure(code: str, basis: str, folder: Path) -> None:
    options = [code, "--p", 0.001, "--basis", basis, "--json", "-o"]
    circuits = [command("circuit", *options, folder / "memory.stim") for _ in range(3)]
    models = [command("circuit", *options, folder / "memory.dem") for _ in range(3)]
    ours = json.loads(models[0].output)["graphlikeDistance"]
    circuit = stim.Circuit.from_file(folder / "memory.stim")
    theirs: list[int] = []

    def analyse() -> None:
        # Splitting is Stim's faster way, but it refuses some errors past the 64th observable.
        model = circuit.detector_error_model(decompose_errors=circuit.num_observables <= 64)
        theirs.append(len(model.shortest_graphlike_error()))

    stim_time = seconds(analyse, repeats=1)
    if theirs != [ours]:
        raise SystemExit(f"{code}: Stim finds distance {theirs[0]}, and Cellulate {ours}")
    times = [statistics.median(run.seconds for run in runs) for runs in [circuits, models]]
    row(
        f"`{code}`",
        basis,
        ours,
        *map(duration, times),
        f"{models[0].megabytes:.0f} MB",
        "yes" if max(times) <= TARGET_SECONDS else "NO",
        duration(stim_time),
    )


def main() -> None:
    heading(
        "Whole `circuit` command",
        "Basis",
        "Circuit distance",
        "With `.stim`",
        "With `.dem`",
        "Memory",
        f"Within {TARGET_SECONDS} s",
        "Stim's model and distance",
    )
    with tempfile.TemporaryDirectory() as scratch:
        for code in sys.argv[1:] or CODES:
            for basis in "XZ":
                measure(code, basis, Path(scratch))


if __name__ == "__main__":
    main()
