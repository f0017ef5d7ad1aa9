"""Gaps: their cost, their calibration, and the table of arXiv:2312.04522.

Usage: python bench/gaps.py [speed] [cycles] [calibration] [published] [--scale 1]
"""

import argparse
import itertools
import math
import time
from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import Any

import cellulate
import numpy as np
import pymatching
import stim
from harness import SHARED, duration, heading, row

BATCH = 10_000
BANDS = [0, 1, 2, 3, 4.5, 6, 8, math.inf]
DECIBELS = 10 / math.log(10)
HYPERBOLIC = "hyperbolic:4,5,(a^2*b^2)^"

# For each distance, the paper's failures, gaps below 10 dB and 20 dB, and mean in dB. Its data give
# each gap a sign, and a failure here is a negative gap or half of a zero.
PUBLISHED = {
    5: (5.2e-3, 1.2e-2, 3.7e-2, 52),
    7: (8.5e-4, 2.0e-3, 6.1e-3, 74),
    9: (1.2e-4, 2.9e-4, 8.9e-4, 98),
}


def memory(code: str, p: float, **options: Any) -> stim.DetectorErrorModel:
    return cellulate.code(code).circuit(p, **options).detector_error_model(decompose_errors=True)


def long_memory(distance: int) -> stim.DetectorErrorModel:
    """Return the paper's experiment: 10d noisy rounds between two perfect ones."""
    code = cellulate.code(f"rotated:{distance}")
    circuit = code.circuit(0.001, noise="si1000", rounds=10 * distance + 2, basis="X")
    at = next(i for i, step in enumerate(circuit) if isinstance(step, stim.CircuitRepeatBlock))
    circuit = (
        circuit[:at].without_noise() + circuit[at : at + 1] + circuit[at + 1 :].without_noise()
    )
    return circuit.detector_error_model(decompose_errors=True)


def batches(model: stim.DetectorErrorModel, shots: int) -> Iterator[tuple[Any, Any]]:
    sampler = model.compile_sampler(seed=1)
    for done in range(0, shots, BATCH):
        yield sampler.sample(min(BATCH, shots - done), bit_packed=True)[:2]


def gaps_and_failures(model: stim.DetectorErrorModel, kind: str, shots: int) -> tuple[Any, Any]:
    decoder = cellulate.Decoder(model, kind)
    gaps, failures = [], []
    for events, flips in batches(model, shots):
        found = decoder.gaps(events, bit_packed=True)
        wrong = np.unpackbits(found.predictions ^ flips, axis=1, bitorder="little")
        gaps.append(found.values.ravel())
        failures.append(wrong[:, : model.num_observables].ravel())
    return np.concatenate(gaps), np.concatenate(failures)


def cpu_time(work: Callable[[], object]) -> float:
    """Return the least CPU time of `work`, among those of two seconds."""
    times: list[float] = []
    while len(times) < 3 or sum(times) < 2:
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def our_times(decoder: cellulate.Decoder, events: Any) -> list[float]:
    """Return the time for a shot without its gaps, and with them."""
    return [
        cpu_time(lambda: decoder.predict(events, bit_packed=True)) / len(events),
        cpu_time(lambda: decoder.gaps(events, bit_packed=True)) / len(events),
    ]


def forced_time(model: stim.DetectorErrorModel, events: Any, expected: Any) -> float:
    """Time PyMatching with the observable as a detector, and stop unless its gaps are ours."""
    detectors = model.num_detectors
    forced = stim.DetectorErrorModel(str(model.flattened()).replace("L0", f"D{detectors}"))
    peer = pymatching.Matching.from_detector_error_model(forced)
    bits = np.unpackbits(events, axis=1, count=detectors, bitorder="little")
    both = [np.pad(bits, [(0, 0), (0, 1)], constant_values=value) for value in (0, 1)]
    both = [np.packbits(shots, axis=1, bitorder="little") for shots in both]

    def weights() -> list[Any]:
        return [peer.decode_batch(s, return_weights=True, bit_packed_shots=True)[1] for s in both]

    np.testing.assert_allclose(abs(np.subtract(*weights())), expected, atol=1e-3)
    return cpu_time(weights) / len(events)


def speed(scale: float) -> None:
    files = [SHARED / "data" / "tesseract" / f"surface-{d}.stim" for d in (5, 7, 11)]
    models = {
        f"`{file.name}`": stim.Circuit.from_file(file).detector_error_model(decompose_errors=True)
        for file in files
        if file.exists()
    }
    models["d = 9, 90 rounds"] = long_memory(9)
    heading(
        "A shot with its gap",
        *["PyMatching twice", "`matching`", "Times faster (target 4)"],
        *["`correlated`", "Plain decodings (target 3)", "`ensemble`"],
    )
    for name, model in models.items():
        events, _ = next(batches(model, math.ceil(scale * 2e6 / model.num_detectors)))
        decoders = [cellulate.Decoder(model, k) for k in ("matching", "correlated", "ensemble")]
        theirs = forced_time(model, events, decoders[0].gaps(events, bit_packed=True).values[:, 0])
        (_, matching), (plain, correlated), (_, ensemble) = (our_times(d, events) for d in decoders)
        row(
            name,
            *[duration(theirs), duration(matching), f"{theirs / matching:.1f}"],
            *[duration(correlated), f"{correlated / plain:.1f}", duration(ensemble)],
        )


def cycles(scale: float) -> None:
    heading("`matching`, `uniform` noise", "p", "Observables", "Kinds", "Plain", "With gaps")
    for code, p in [
        ("toric:5", 0.003),
        ("toric:9", 0.003),
        ("toric:13", 0.003),
        ("mixed-holes:2,2,2", 0.001),
        (HYPERBOLIC + "3", 0.001),
        (HYPERBOLIC + "4", 0.001),
    ]:
        model = memory(code, p)
        decoder = cellulate.Decoder(model, "matching")
        events, _ = next(batches(model, math.ceil(scale * 5e4 / model.num_detectors)))
        kinds = ", ".join(sorted(set(decoder.gap_kinds)))
        row(f"`{code}`", p, decoder.observables, kinds, *map(duration, our_times(decoder, events)))


def calibration(scale: float) -> None:
    """The scales were fitted to none of these."""
    bands = [f"g ≥ {low}" for low in BANDS[:-1]]
    heading("Failures over those implied, with 95% intervals", "Decoder", *bands)
    for name, model, shots in [
        ("`planar:5`, `sd6` at 0.004", memory("planar:5", 0.004, noise="sd6"), 200_000),
        ("`xzzx:5`, `si1000` at 0.003", memory("xzzx:5", 0.003, noise="si1000"), 100_000),
        ("`rotated:4`, `uniform` at 0.002", memory("rotated:4", 0.002), 300_000),
        ("`rotated:9`, `uniform` at 0.006", memory("rotated:9", 0.006), 40_000),
        ("`toric:4`, `uniform` at 0.005", memory("toric:4", 0.005), 30_000),
    ]:
        for kind in ("correlated", "ensemble"):
            gaps, failures = gaps_and_failures(model, kind, math.ceil(scale * shots))
            seen = np.histogram(gaps, BANDS, weights=failures.astype(float))[0]
            implied = np.histogram(gaps, BANDS, weights=1 / (1 + np.exp(gaps)))[0]
            cells = [
                f"{a / b:.2f} ± {2 * math.sqrt(max(a, 1)) / b:.2f}" if b >= 5 else "too few"
                for a, b in zip(seen, implied, strict=True)
            ]
            row(name, f"`{kind}`", *cells)


def papers_second_pass(model: stim.DetectorErrorModel, shots: int) -> tuple[Any, Any]:
    """Return gaps and failures where an edge's chance leaves out the errors that it shares.

    A shared error counts only once the first pass has matched another of its edges.
    """
    alone: dict[str, float] = defaultdict(float)
    total: dict[str, float] = defaultdict(float)
    shared: dict[str, dict[str, float]] = defaultdict(lambda: defaultdict(float))
    edge_at = {}
    for error in (each for each in model.flattened() if each.type == "error"):
        chance, parts = error.args_copy()[0], error.target_groups()
        edges = [" ".join(map(str, part)) for part in parts]
        for edge, part in zip(edges, parts, strict=True):
            edge_at[frozenset(t.val for t in part if t.is_relative_detector_id())] = edge
            total[edge] += chance
            alone[edge] += chance if len(edges) == 1 else 0
        for edge, partner in itertools.permutations(edges, 2):
            shared[edge][partner] += chance
    number = {edge: i for i, edge in enumerate(alone)}
    usual = [max(chance, 1e-9) for chance in alone.values()]
    implied = {
        ends: [(number[e], min(0.5, chance / total[edge])) for e, chance in shared[edge].items()]
        for ends, edge in edge_at.items()
    }
    lines = [f"error({chance}) {edge}" for edge, chance in zip(alone, usual, strict=True)]
    graph = stim.DetectorErrorModel("\n".join([*lines, f"detector D{model.num_detectors - 1}"]))
    first, second = pymatching.Matching(model), cellulate.Decoder(graph, "matching")
    gaps, failures = [], []
    for events, flips in batches(model, shots):
        for shot, flip in zip(events, flips, strict=True):
            bits = np.unpackbits(shot, count=model.num_detectors, bitorder="little")
            own: dict[int, float] = {}
            for ends in first.decode_to_edges_array(bits).tolist():
                for at, chance in implied[frozenset(ends) - {-1}]:
                    own[at] = max(chance, own.get(at, usual[at]))
            found = second.gaps(shot, bit_packed=True, probabilities=own)
            gaps.append(found.values[0])
            failures.append(found.predictions[0] != flip[0])
    return np.array(gaps), np.array(failures)


def published(scale: float) -> None:
    heading("d", "Source", "Shots", "Failures", "Gaps below 10 dB", "Below 20 dB", "Mean, in dB")
    for distance, theirs in PUBLISHED.items():
        model, shots = long_memory(distance), math.ceil(scale * 100_000)
        row(distance, "the paper", "10⁹", *(f"{value:g}" for value in theirs))
        for source, (gaps, failures) in [
            ("its second pass", papers_second_pass(model, math.ceil(shots / 10))),
            ("`correlated`", gaps_and_failures(model, "correlated", shots)),
            ("`ensemble`", gaps_and_failures(model, "ensemble", shots)),
        ]:
            # The paper's data are whole decibels.
            decibels = np.round(gaps * DECIBELS)
            cells = [
                f"{np.mean(x):.3g} ± {2 * np.std(x) / math.sqrt(len(x)):.2g}"
                for x in (failures, decibels < 10, decibels < 20, decibels)
            ]
            row(distance, source, f"{len(gaps):,}", *cells)


def main() -> None:
    tables = {table.__name__: table for table in (speed, cycles, calibration, published)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tables", nargs="*", help="the default is all of them")
    parser.add_argument("--scale", type=float, default=1, help="a factor on the numbers of shots")
    args = parser.parse_args()
    for name in args.tables or tables:
        tables[name](args.scale)


if __name__ == "__main__":
    main()
