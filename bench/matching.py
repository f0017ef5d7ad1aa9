"""Matching beside PyMatching on the same shots, and a circuit's distance beside Stim."""

import argparse
import statistics
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import jpype
import numpy as np
import pymatching
import stim
from harness import SHARED, command, duration, heading, java, row, seconds

CODES = [
    ("toric:16", 0.05, 50_000),
    ("toric:32", 0.05, 10_000),
    ("toric:32", 0.1, 2_000),
    ("mixed-holes:8,8,3", 0.01, 10_000),
]

Workload = tuple[str, stim.DetectorErrorModel, Any]


def rotated_memory(distance: int) -> stim.DetectorErrorModel:
    circuit = stim.Circuit.generated(
        "surface_code:rotated_memory_x",
        distance=distance,
        rounds=distance,
        after_clifford_depolarization=0.001,
        before_round_data_depolarization=0.001,
        after_reset_flip_probability=0.001,
        before_measure_flip_probability=0.001,
    )
    return circuit.detector_error_model(decompose_errors=True)


def sample(model: stim.DetectorErrorModel, shots: int) -> Any:
    return model.compile_sampler(seed=1).sample(shots, bit_packed=True)[0]


def workloads(folder: Path) -> Iterator[Workload]:
    file = folder / "code.dem"
    for code, p, shots in CODES:
        command("export", code, "--format", "dem", "--noise", "phase-flip", "--p", p, "-o", file)
        model = stim.DetectorErrorModel.from_file(file)
        yield f"`{code}`, phase flips at {p}", model, sample(model, shots)
    model = rotated_memory(13)
    yield "Stim's rotated memory, d = 13, noise 0.001", model, sample(model, 50_000)
    data = SHARED / "data" / "pymatching"
    if not data.is_dir():
        print("PyMatching's rotated-13 is skipped, since ../shared is absent.")
        return
    model = stim.DetectorErrorModel.from_file(data / "rotated-13.dem")
    recorded, _ = stim.read_shot_data_file(
        path=data / "rotated-13.b8",
        format="b8",
        num_detectors=model.num_detectors,
        num_observables=model.num_observables,
        bit_packed=True,
        separate_observables=True,
    )
    yield "PyMatching's `rotated-13.dem`", model, recorded


def compiled(model: stim.DetectorErrorModel, kind: str) -> Any:
    return java().decode.Decoders.named(kind).compile(java().noise.ErrorModel.parse(str(model)))


def our_time(model: stim.DetectorErrorModel, shots: Any, kind: str, quick: bool) -> float:
    """Time a batch in NumPy's own memory, as PyMatching reads it."""
    decoder = compiled(model, kind)
    count = len(shots)
    predictions = np.zeros(count * ((model.num_observables + 7) // 8), dtype=np.uint8)
    source, target = map(jpype.nio.convertToDirectBuffer, [shots.ravel(), predictions])
    return seconds(lambda: decoder.predictPacked(source, count, target), warm_up=0 if quick else 2)


def check_weights(model: stim.DetectorErrorModel, shots: Any, expected: Any) -> None:
    """Stop unless both decoders find equal weights. Predictions may differ where two tie."""
    decoder = compiled(model, "matching")
    for shot, weight in zip(shots, expected, strict=True):
        fired = np.flatnonzero(np.unpackbits(shot, bitorder="little")).astype(np.int32)
        found = decoder.correct(jpype.JInt[:](fired)).weight()
        if abs(found - weight) > 1e-6 * abs(weight):
            raise SystemExit(f"PyMatching finds weight {weight}, and Cellulate {found}")


def compare_matching(workload: Workload, quick: bool) -> float:
    """Print a row, and return how many times faster Cellulate is."""
    name, model, shots = workload
    shots = np.ascontiguousarray(shots[:10] if quick else shots)
    peer = pymatching.Matching.from_detector_error_model(model)
    packed = {"bit_packed_shots": True, "bit_packed_predictions": True}
    _, weights = peer.decode_batch(shots[:1000], return_weights=True, **packed)
    check_weights(model, shots[:1000], weights)
    theirs = seconds(lambda: peer.decode_batch(shots, **packed))
    matching, union_find = (our_time(model, shots, k, quick) for k in ["matching", "union-find"])
    each = [duration(time / len(shots)) for time in [theirs, matching, union_find]]
    row(name, *each[:2], f"{theirs / matching:.2f}", each[2])
    return theirs / matching


def compare_distance(distance: int, file: Path, quick: bool) -> None:
    core = java()
    path = jpype.JClass("java.nio.file.Path").of(str(file))
    found = set()

    def ours() -> None:
        found.add(
            core.distance.ModelDistance.of(core.noise.ErrorModel.read(path)).exact().orElse(0)
        )

    def theirs() -> None:
        found.add(len(stim.DetectorErrorModel.from_file(file).shortest_graphlike_error()))

    times = [seconds(work, repeats=11, warm_up=0 if quick else 3) for work in (theirs, ours)]
    if found != {distance}:
        raise SystemExit(f"{file.name}: the distances found are {found}, not {distance}")
    whole = command("params", file).seconds
    name = f"d = {distance}, {file.stem}"
    row(name, *map(duration, times), f"{times[0] / times[1]:.2f}", duration(whole))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="only check that everything runs")
    quick = parser.parse_args().quick
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        heading("A shot, one thread", "PyMatching", "Matching", "Times faster", "Union-find")
        ratios = [compare_matching(workload, quick) for workload in workloads(folder)]
        row("Geometric mean", "", "", f"{statistics.geometric_mean(ratios):.2f}", "")
        heading(
            "Distance of a `.dem`, with reading", "Stim", "Cellulate", "Times faster", "`params`"
        )
        distance = 3 if quick else 25
        model = rotated_memory(distance)
        for name, text in [("with loops", model), ("unrolled", model.flattened())]:
            text.to_file(folder / f"{name}.dem")
            compare_distance(distance, folder / f"{name}.dem", quick)


if __name__ == "__main__":
    main()
