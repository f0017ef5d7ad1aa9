"""Correlated matching and the ensemble, beside PyMatching and Tesseract on the same shots.

Needs the peers in bench/requirements.txt, and the circuits in ../shared. Times are CPU time on one
thread. A full run takes about five minutes.
"""

import argparse
import math
import statistics
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import jpype
import numpy as np
import pymatching
import stim
from harness import SHARED, duration, heading, java, row

CIRCUITS = SHARED / "data" / "tesseract"

# Enough for a hundred failures or more each.
SHOTS = {"surface-5": 500_000, "surface-7": 700_000, "surface-9": 600_000, "surface-11": 400_000}

PEER = "correlated PyMatching"
OURS = ["union-find", "matching", "correlated", "ensemble"]
TESSERACTS = ["Tesseract, short beam", "Tesseract, default"]

# The decoders take turns at batches, so that a drift in the machine's speed falls on all alike.
BATCHES = 25

Predict = Callable[[Any], Any]


@dataclass
class Tally:
    """One decoder's failed shots, and its time for a shot in each batch."""

    predict: Predict
    failed: list[Any] = field(default_factory=list)
    times: list[float] = field(default_factory=list)

    def add(self, shots: Any, flips: Any) -> None:
        start = time.thread_time()
        predictions = self.predict(shots)
        self.times.append((time.thread_time() - start) / len(shots))
        self.failed.append((predictions != flips).any(axis=1))

    @property
    def failures(self) -> Any:
        return np.concatenate(self.failed)

    @property
    def seconds(self) -> float:
        """The median leaves out the batches in which Java was still compiling."""
        return statistics.median(self.times)


def ours(model: stim.DetectorErrorModel, kind: str) -> Predict:
    decoder = java().decode.Decoders.named(kind).compile(java().noise.ErrorModel.parse(str(model)))

    def predict(shots: Any) -> Any:
        predictions = np.zeros((len(shots), (model.num_observables + 7) // 8), np.uint8)
        source, target = map(jpype.nio.convertToDirectBuffer, [shots.ravel(), predictions.ravel()])
        decoder.predictPacked(source, len(shots), target)
        return predictions

    return predict


def by_pymatching(model: stim.DetectorErrorModel, correlated: bool) -> Predict:
    peer = pymatching.Matching.from_detector_error_model(model, enable_correlations=correlated)
    return lambda shots: peer.decode_batch(
        shots, bit_packed_shots=True, bit_packed_predictions=True, enable_correlations=correlated
    )


def by_tesseract(model: stim.DetectorErrorModel, name: str) -> Predict:
    """Use its default configuration, which is hasty, or its preset `tesseract-short-beam`."""
    import tesseract_decoder

    peer = (
        tesseract_decoder.TesseractSinterDecoder()
        if name.endswith("default")
        else tesseract_decoder.make_tesseract_sinter_decoders_dict()["tesseract-short-beam"]
    ).compile_decoder_for_dem(dem=model)
    return lambda shots: peer.decode_shots_bit_packed(bit_packed_detection_event_data=shots)


def time_tesseract(predict: Predict, shots: Any, seconds: float) -> tuple[float, int]:
    """Return its mean time over as many shots as it decodes in `seconds`, and their number."""
    start = time.thread_time()
    count = 0
    while count < len(shots) and (count == 0 or time.thread_time() - start < seconds):
        predict(shots[count : count + 1])
        count += 1
    return (time.thread_time() - start) / count, count


def rate(failures: Any) -> str:
    errors = int(failures.sum())
    return f"{errors / len(failures):.2e} ± {math.sqrt(errors) / len(failures):.0e}"


def ratio(failures: Any, peers: Any) -> str:
    """Write the ratio of two counts with its standard error, in which shared failures cancel."""
    if not (peers.any() and failures.any()):
        return ""
    value = failures.sum() / peers.sum()
    spread = math.sqrt((failures != peers).sum() / failures.sum() / peers.sum())
    return f"{value:.3f} ± {value * spread:.3f}"


def compare(name: str, count: int, kinds: list[str], tesseract_seconds: float) -> None:
    circuit = stim.Circuit.from_file(CIRCUITS / f"{name}.stim")
    model = circuit.detector_error_model(decompose_errors=True)
    tallies = {"PyMatching": Tally(by_pymatching(model, False))} if "matching" in kinds else {}
    tallies[PEER] = Tally(by_pymatching(model, True))
    tallies |= {f"`{kind}`": Tally(ours(model, kind)) for kind in kinds}
    sampler = circuit.compile_detector_sampler(seed=1)
    size = max(count // BATCHES, 1)
    for _ in range(BATCHES):
        shots, flips = sampler.sample(size, bit_packed=True, separate_observables=True)
        for tally in tallies.values():
            tally.add(shots, flips)
    heading(
        f"`{name}.stim`, {size * BATCHES:,} shots",
        "Failures a shot",
        f"Over {PEER}'s",
        "Time a shot",
        "Times its speed",
    )
    peer = tallies[PEER]
    for label, tally in tallies.items():
        against = "" if tally is peer else ratio(tally.failures, peer.failures)
        speed = "" if tally is peer else f"{peer.seconds / tally.seconds:.2f}"
        row(label, rate(tally.failures), against, duration(tally.seconds), speed)
    if "ensemble" in kinds and tesseract_seconds > 0:
        whole = circuit.detector_error_model()
        for label in TESSERACTS:
            seconds, done = time_tesseract(by_tesseract(whole, label), shots, tesseract_seconds)
            lead = f"`ensemble` is {seconds / tallies['`ensemble`'].seconds:,.0f} times as fast"
            row(f"{label}, timed on {done:,} of them", "", "", duration(seconds), lead)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--circuits", nargs="+", default=list(SHOTS), help="names in ../shared")
    parser.add_argument("--decoders", nargs="+", default=OURS, choices=[*OURS, "bp-osd"])
    parser.add_argument("--scale", type=float, default=1, help="multiplies the numbers of shots")
    parser.add_argument("--tesseract", type=float, default=3, help="its seconds a row; 0 skips it")
    parser.add_argument("--quick", action="store_true", help="only check that ours run")
    options = parser.parse_args()
    if not CIRCUITS.is_dir():
        print("The decoders' benchmark is skipped, since ../shared is absent.")
    elif options.quick:
        compare("surface-3", 1000, options.decoders, 0)
    else:
        for name in options.circuits:
            count = round(SHOTS.get(name, 200_000) * options.scale)
            compare(name, count, options.decoders, options.tesseract)


if __name__ == "__main__":
    main()
