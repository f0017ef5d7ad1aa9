"""Error models beside Stim's, true distances as whole commands, and growth with the rounds."""

import json
import statistics
import tempfile
from pathlib import Path

import stim
from harness import SHARED, command, duration, heading, java, row, seconds

FILES = SHARED / "data" / "tesseract"


def patch(distance: int, rounds: int) -> str:
    memory = java().memory.Memory.of(java().io.Codes.open(f"rotated:{distance}")).rounds(rounds)
    return str(memory.circuit(java().circuit.NoiseModel.si1000(0.001)).toString())


def compare_models(name: str, text: str, decompose: bool) -> None:
    theirs, ours = stim.Circuit(text), java().circuit.Circuit.parse(text)
    analyse = ours.errorModel if decompose else ours.undecomposedErrorModel
    whole = theirs.detector_error_model(flatten_loops=True)
    if analyse().errors() != whole.num_errors:
        raise SystemExit(f"{name}: Stim finds {whole.num_errors} errors")
    stim_time = seconds(
        lambda: theirs.detector_error_model(flatten_loops=True, decompose_errors=decompose), 7
    )
    our_time = seconds(analyse, 7, warm_up=2)
    label = f"`{name}`" + (", decomposed" if decompose else "")
    times = duration(stim_time), duration(our_time), f"{stim_time / our_time:.1f}"
    row(label, f"{whole.num_errors:,}", *times)


def models() -> None:
    heading("Error model, in process", "Errors", "Stim", "Cellulate", "Times faster")
    circuits = {name: (FILES / name).read_text() for name in ["surface-11.stim", "bicycle-72.stim"]}
    for name, text in {**circuits, "rotated:25": patch(25, 25)}.items():
        for decompose in [False] if name.startswith("bicycle") else [False, True]:
            compare_models(name, text, decompose)


def distances() -> None:
    heading("Whole `analyze` command", "True distance", "Time")
    for name in ["surface-11", "superdense-colour-5", "transversal-cx-3", "bicycle-72"]:
        words = "analyze", FILES / f"{name}.stim", "--seconds", 60, "--json"
        runs = [command(*words) for _ in range(3)]
        lower, upper = json.loads(runs[0].output)["bounds"]["d"]
        found = lower if lower == upper else f"{lower} to {upper}"
        row(f"`{name}.stim`", found, duration(statistics.median(run.seconds for run in runs)))


def growth(folder: Path) -> None:
    heading("`rotated:11` under `si1000`", "Error model, in process", "Whole `analyze`", "Memory")
    for rounds in [10, 100, 1000]:
        file = folder / "memory.stim"
        file.write_text(patch(11, rounds))
        run = command("analyze", file, "--seconds", 60)
        alone = seconds(java().circuit.Circuit.parse(file.read_text()).errorModel, 3)
        row(f"{rounds:,} rounds", duration(alone), duration(run.seconds), f"{run.megabytes:.0f} MB")


def main() -> None:
    if FILES.is_dir():
        models()
        distances()
    with tempfile.TemporaryDirectory() as scratch:
        growth(Path(scratch))


if __name__ == "__main__":
    main()
