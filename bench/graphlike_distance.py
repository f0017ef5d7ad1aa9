"""Exact distances of graphlike codes, beside Stim's shortest_graphlike_error.

Usage: python bench/graphlike_distance.py [stim] [large] [surfaces] [disguise]
"""

import argparse
import json
import re
import statistics
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
import stim
from harness import Run, command, duration, heading, java, row, seconds

IN_PROCESS = ["toric:100", "mixed-holes:8,8,3", "interleaved-holes:3,3,2"]
DISGUISE = ["rotated:501", "xzzx:501"]
LARGE = ["toric:316", "toric:1000", "mixed-holes:32,32,3", "mixed-holes:100,100,3"]

# Each has about a million qubits, as the square torus has.
SQUARE = "toric:708"
SURFACES = ["optimal-toric:1001", "klein:700"]
REFINED = ["genus:3,5", "refine=113"]


def write_shuffled(name: str, file: Path) -> None:
    """Write a family's checks with its qubits and checks in a random order."""
    command("export", name, "--format", "checks", "-o", file)
    code = json.loads(file.read_text())
    random = np.random.default_rng(1)
    qubit = random.permutation(code["n"]).tolist()
    checks = {
        basis: [[qubit[q] for q in rows[i]] for i in random.permutation(len(rows))]
        for basis, rows in code["checks"].items()
    }
    file.write_text(json.dumps({"n": code["n"], "checks": checks}))


def error_models(code: object, folder: Path) -> list[stim.DetectorErrorModel]:
    """Return the code's two graphs for Stim."""
    file = folder / "side.dem"
    models = []
    for noise in ["bit-flip", "phase-flip"]:
        command("export", code, "--format", "dem", "--noise", noise, "--p", 0.01, "-o", file)
        models.append(stim.DetectorErrorModel.from_file(file))
    return models


def our_time(code: Any) -> float:
    """Time both distances, from the check matrices."""
    distance = java().distance
    effort = distance.Effort.standard().withThreads(1)
    return seconds(lambda: distance.Parameters.of(code, effort), repeats=21, warm_up=2)


def compare_with_stim(name: str, folder: Path) -> None:
    file = folder / "shuffled.json"
    write_shuffled(name, file)
    code = java().io.Codes.open(name).code()
    models = error_models(name, folder)
    theirs: list[int] = []
    stim_time = seconds(
        lambda: theirs.extend(len(model.shortest_graphlike_error()) for model in models),
        repeats=1 if name.startswith("toric") else 5,
    )
    found = json.loads(command("params", file, "--json").output)
    if theirs[:2] != [found["dX"], found["dZ"]]:
        raise SystemExit(f"{name}: Stim finds {theirs[:2]}, and Cellulate {found['bounds']}")
    shuffled = java().io.Codes.open(str(file)).code()
    ours = [our_time(code), our_time(shuffled)]
    row(f"`{name}`", duration(stim_time), *(f"{duration(t)}, {stim_time / t:,.0f}×" for t in ours))


def write_shuffled_letters(name: str, file: Path) -> None:
    """Do the same for any code, as a list of Pauli operators."""
    command("export", name, "-o", file)
    text = file.read_text()
    random = np.random.default_rng(1)
    qubit = random.permutation(max(map(int, re.findall(r"\d+", text))) + 1).tolist()
    lines = re.sub(r"\d+", lambda old: str(qubit[int(old[0])]), text).splitlines()
    file.write_text("\n".join(lines[i] for i in random.permutation(len(lines))))


def one_result(name: str, runs: list[Run]) -> str:
    results = {run.output.split()[0] for run in runs}
    if len(results) > 1:
        raise SystemExit(f"{name}: shuffling changes the result: {results}")
    return results.pop()


def compare_disguise(folder: Path) -> None:
    heading("Whole `params` command", "Result", "Family", "Shuffled `.stabilizers`, with reading")
    file = folder / "shuffled.stabilizers"
    for name in DISGUISE:
        write_shuffled_letters(name, file)
        runs = [command("params", code) for code in [name, file]]
        row(f"`{name}`", one_result(name, runs), *(duration(run.seconds) for run in runs))


def time_in_process(folder: Path) -> None:
    heading("Both distances, one thread", "Stim", "Cellulate", "Shuffled")
    for name in IN_PROCESS:
        compare_with_stim(name, folder)


def time_large(folder: Path) -> None:
    start_up = statistics.median(command("params", "toric:3").seconds for _ in range(11))
    heading("Whole `params` command", "Result", "Family", "Shuffled file, with reading")
    for name in LARGE:
        write_shuffled(name, folder / "shuffled.json")
        runs = [command("params", code) for code in [name, folder / "shuffled.json"]]
        costs = [f"{duration(run.seconds)}, {run.megabytes:.0f} MB" for run in runs]
        row(f"`{name}`", runs[0].output.split()[0], *costs)
    row("`toric:3`", "[[18,2,3]]", duration(start_up), "")


def compare_surfaces(folder: Path) -> None:
    """Each time is the median of three, and its ratio is to the square torus in its column."""
    refined, shuffled = folder / "refined.json", folder / "shuffled.json"
    command("edit", *REFINED, "-o", refined)
    codes = {name: name for name in [SQUARE, *SURFACES]} | {" ".join(REFINED): str(refined)}
    heading("Whole `params` command", "Result", "Family or edited file", "Shuffled file")
    square: list[float] = []
    for name, code in codes.items():
        write_shuffled(code, shuffled)
        runs = [[command("params", source) for _ in range(3)] for source in [code, shuffled]]
        times = [statistics.median(run.seconds for run in same) for same in runs]
        square = square or times
        costs = [f"{duration(t)}, {t / unit:.1f}×" for t, unit in zip(times, square, strict=True)]
        row(f"`{name}`", one_result(name, runs[0] + runs[1]), *costs)


PARTS = {
    "stim": time_in_process,
    "large": time_large,
    "surfaces": compare_surfaces,
    "disguise": compare_disguise,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help="all of them by default")
    parts = parser.parse_args().parts or list(PARTS)
    if not set(parts) <= set(PARTS):
        parser.error(f"the parts are {', '.join(PARTS)}")
    with tempfile.TemporaryDirectory() as scratch:
        for part in parts:
            PARTS[part](Path(scratch))


if __name__ == "__main__":
    main()
