"""The decoder bp-osd beside Chromobius, Relay-BP and Tesseract; its growth; and its gaps.

Needs the peers in bench/requirements.txt. Times are CPU time on one thread. A full run takes about
half an hour, most of it in the bicycle circuits and the gaps.
"""

import argparse
import itertools
import time
from typing import Any

import jpype
import numpy as np
import stim
from decoders import TESSERACTS, Predict, by_tesseract, ours, rate, ratio
from harness import duration, heading, java, row
from hypergraph_circuits import FAMILIES

CHROMOBIUS, RELAY = "Chromobius", "Relay-BP"

# For each circuit, as FAMILY:SIZE@P, its peers and the seconds that each of them gets.
PEERS = {
    **{
        f"{family}:{d}@0.001": ([CHROMOBIUS], 10)
        for family in ("superdense", "middle-out")
        for d in (7, 9, 11)
    },
    **{f"transversal-cnot:{d}@0.001": (TESSERACTS[1:], 20) for d in (7, 11)},
    "bicycle:72@0.003": ([RELAY, *TESSERACTS], 120),
    "bicycle:144@0.003": ([RELAY, *TESSERACTS], 120),
}

# For each circuit, enough shots for some hundreds of failures.
GAP_SHOTS = {
    "superdense:7@0.0025": 30_000,
    "middle-out:7@0.002": 40_000,
    "surface:7@0.006": 30_000,
    "bicycle:72@0.0025": 10_000,
}
BANDS = [0, 1, 2, 3, 4, 6, 8, np.inf]

# The decoders take turns, so that a drift in the machine's speed falls on both alike.
TURN_SECONDS = 0.3


def model_of(name: str) -> stim.DetectorErrorModel:
    family, size, p = name.replace("@", ":").split(":")
    return FAMILIES[family](int(size), float(p)).detector_error_model(flatten_loops=True)


def by_peer(model: stim.DetectorErrorModel, name: str) -> Predict:
    """Relay-BP has the settings that its own package gives it for sinter."""
    if name == CHROMOBIUS:
        import chromobius

        colours = chromobius.compile_decoder_for_dem(model)
        return lambda shots: colours.predict_obs_flips_from_dets_bit_packed(shots)
    if name == RELAY:
        from relay_bp.stim import SinterDecoder_RelayBP

        relay = SinterDecoder_RelayBP().compile_decoder_for_dem(dem=model)
        return lambda shots: relay.decode_shots_bit_packed(bit_packed_detection_event_data=shots)
    return by_tesseract(model, name)


def take_turns(
    model: stim.DetectorErrorModel, decoders: list[Predict], seconds: float
) -> tuple[Any, Any, float]:
    """Decode the same shots until the first decoder has had its time.

    Returns each decoder's failed shots, its time for a shot, and the mean number of events.
    """
    sampler = model.compile_sampler(seed=1)
    failed: list[list[Any]] = [[] for _ in decoders]
    times = np.zeros(len(decoders))
    count = events = 0
    while times[0] < seconds:
        size = max(1, min(count, int(TURN_SECONDS * count / times[0]))) if count else 1
        shots, flips, _ = sampler.sample(size, bit_packed=True)
        for i, predict in enumerate(decoders):
            start = time.thread_time()
            predictions = predict(shots)
            times[i] += time.thread_time() - start
            failed[i].append((predictions != flips).any(axis=1))
        count += size
        events += int(np.unpackbits(shots).sum())
    return [np.concatenate(each) for each in failed], times / count, events / count


def warm(model: stim.DetectorErrorModel, scale: float) -> Predict:
    predict = ours(model, "bp-osd")
    take_turns(model, [predict], min(2, 4 * scale))
    return predict


def compare(names: list[str], scale: float) -> None:
    heading(
        "Circuit",
        "Peer",
        "Shots",
        "Its failures",
        "`bp-osd`'s",
        "Ratio",
        "Its time a shot",
        "`bp-osd`'s",
        "Times faster",
    )
    for name in names:
        model = model_of(name)
        predict = warm(model, scale)
        peers, seconds = PEERS.get(name, (TESSERACTS[1:], 20))
        for peer in peers:
            (theirs, mine), times, _ = take_turns(
                model, [by_peer(model, peer), predict], seconds * scale
            )
            counts = f"{len(mine):,}", theirs.sum(), mine.sum(), ratio(mine, theirs)
            row(f"`{name}`", peer, *counts, *map(duration, times), f"{times[0] / times[1]:.2f}")


def grow(scale: float) -> None:
    heading("Circuit", "Detectors", "Events a shot", "Time a shot", "Time an event")
    for d in 11, 21, 47:
        model = model_of(name := f"surface:{d}@0.003")
        _, (seconds,), events = take_turns(model, [warm(model, scale)], 3 * scale)
        times = duration(seconds), duration(seconds / events)
        row(f"`{name}`", f"{model.num_detectors:,}", f"{events:,.0f}", *times)


def calibrate(scale: float) -> None:
    """Give each band's wrong predictions, over the sum of 1 / (1 + e^g) in that band."""
    bands = list(itertools.pairwise(BANDS))
    heading("Circuit", "Failures a shot", "Time a shot", *(f"{a} to {b}" for a, b in bands))
    for name, count in GAP_SHOTS.items():
        model = model_of(name)
        shots, flips, _ = model.compile_sampler(seed=1).sample(int(count * scale), bit_packed=True)
        decoder = java().decode.Decoders.bpOsd().compile(java().noise.ErrorModel.parse(str(model)))
        predictions, gaps = np.zeros_like(flips), np.zeros((len(shots), model.num_observables))
        source, target, out = (
            jpype.nio.convertToDirectBuffer(array.ravel()) for array in (shots, predictions, gaps)
        )
        out = out.order(jpype.JClass("java.nio.ByteOrder").nativeOrder()).asDoubleBuffer()
        start = time.thread_time()
        decoder.predictPacked(source, len(shots), target, out)
        seconds = (time.thread_time() - start) / len(shots)
        wrong = np.unpackbits(predictions ^ flips, axis=1, count=gaps.shape[1], bitorder="little")
        cells = [
            f"{wrong[band].sum()} / {(1 / (1 + np.exp(gaps[band]))).sum():.0f}"
            for band in ((low <= gaps) & (gaps < high) for low, high in bands)
        ]
        row(f"`{name}`", rate(wrong.any(axis=1)), duration(seconds), *cells)


def main() -> None:
    parts = ["peers", "growth", "gaps"]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--parts", nargs="+", default=parts, choices=parts)
    parser.add_argument("--circuits", nargs="+", default=list(PEERS), help="as FAMILY:SIZE@P")
    parser.add_argument("--scale", type=float, default=1, help="multiplies the times and shots")
    options = parser.parse_args()
    if "peers" in options.parts:
        compare(options.circuits, options.scale)
    if "growth" in options.parts:
        grow(options.scale)
    if "gaps" in options.parts:
        calibrate(options.scale)


if __name__ == "__main__":
    main()
