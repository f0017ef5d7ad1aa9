"""The decoder bp-osd beside the BP+OSD of the package ldpc, on the same shots.

Needs the peers in bench/requirements.txt, and the circuits in ../shared. Times are CPU time on one
thread. A full run takes about five minutes, nearly all of them ldpc's.
"""

import argparse
import time
from typing import Any

import numpy as np
import scipy.sparse
import stim
from decoders import CIRCUITS, ours, rate, ratio
from harness import duration, heading, java, row
from ldpc.bposd_decoder import BpOsdDecoder

# The seconds that ldpc gets. A name is a circuit in ../shared, or CODE@P for bit flips.
SECONDS = {
    "superdense-colour-5": 70,
    "bicycle-72": 120,
    "toric-3d:6@0.01": 2,
    "toric-3d:6@0.1": 3,
    "toric-3d:6@0.15": 25,
    "toric-3d:6@0.18": 10,
    "toric-3d:6@0.21": 10,
}

# The decoders take turns, so that a drift in the machine's speed falls on both alike.
TURN_SECONDS = 1

# Cellulate goes on alone for this share of ldpc's time, where its failures would be too few.
ALONE = 0.1


class Peer:
    """Thirty rounds of min-sum scaled by 0.625, and a combination sweep of order 7."""

    def __init__(self, model: stim.DetectorErrorModel) -> None:
        errors = [line for line in model.flattened() if line.type == "error"]
        flips = scipy.sparse.lil_matrix(
            (model.num_detectors + model.num_observables, len(errors)), dtype=np.uint8
        )
        for column, error in enumerate(errors):
            for target in error.targets_copy():
                shift = model.num_detectors if target.is_logical_observable_id() else 0
                flips[shift + target.val, column] = 1
        self.detectors = model.num_detectors
        self.observables = flips[self.detectors :].tocsr()
        self.decoder = BpOsdDecoder(
            flips[: self.detectors].tocsr(),
            error_channel=[error.args_copy()[0] for error in errors],
            max_iter=30,
            bp_method="minimum_sum",
            ms_scaling_factor=0.625,
            osd_method="osd_cs",
            osd_order=7,
        )

    def take_turn(self, shots: Any, seconds: float) -> tuple[Any, float]:
        """Return predictions for as many shots as `seconds` allow, and the time in ldpc alone."""
        syndromes = np.unpackbits(shots, axis=1, count=self.detectors, bitorder="little")
        corrections = []
        start = time.thread_time()
        for syndrome in syndromes:
            corrections.append(self.decoder.decode(syndrome))
            if (spent := time.thread_time() - start) >= seconds:
                break
        flips = (self.observables @ np.array(corrections).T).T % 2
        return np.packbits(flips, axis=1, bitorder="little"), spent


def model_of(name: str) -> stim.DetectorErrorModel:
    code, _, p = name.partition("@")
    if not p:
        circuit = stim.Circuit.from_file(CIRCUITS / f"{name}.stim")
        return circuit.detector_error_model(flatten_loops=True)
    core = java()
    flips = core.noise.CodeNoise.flips(core.io.Codes.open(code).code(), core.code.Basis.X, float(p))
    return stim.DetectorErrorModel(
        "\n".join(f"error({p}) {flips.symptom(error)}" for error in range(flips.errors()))
    )


def compare(name: str, seconds: float) -> None:
    model = model_of(name)
    peer, predict = Peer(model), ours(model, "bp-osd")

    # Going alone first also lets Java compile.
    alone = []
    sampler = model.compile_sampler(seed=1)
    start = time.thread_time()
    while time.thread_time() - start < max(ALONE * seconds, min(seconds, 2)):
        shots, flips, _ = sampler.sample(256, bit_packed=True)
        alone.append((predict(shots) != flips).any(axis=1))

    peer_failed, failed = [], []
    peer_time = our_time = 0.0
    sampler = model.compile_sampler(seed=2)
    while peer_time < seconds:
        shots, flips, _ = sampler.sample(4096, bit_packed=True)
        predictions, spent = peer.take_turn(shots, min(TURN_SECONDS, seconds))
        peer_time += spent
        shots, flips = shots[: len(predictions)], flips[: len(predictions)]
        peer_failed.append((predictions != flips).any(axis=1))
        start = time.thread_time()
        predictions = predict(shots)
        our_time += time.thread_time() - start
        failed.append((predictions != flips).any(axis=1))

    theirs, mine = np.concatenate(peer_failed), np.concatenate(failed)
    every = np.concatenate(failed + alone)
    row(
        f"`{name}`",
        f"{len(mine):,}",
        theirs.sum(),
        mine.sum(),
        ratio(mine, theirs),
        duration(peer_time / len(mine)),
        duration(our_time / len(mine)),
        f"{peer_time / our_time:.1f}",
        f"{rate(every)} of {len(every):,}" if every.any() else f"none of {len(every):,}",
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--models", nargs="+", default=list(SECONDS), help="circuits in ../shared, or CODE@P"
    )
    parser.add_argument("--scale", type=float, default=1, help="multiplies the time for each")
    parser.add_argument("--quick", action="store_true", help="only check that everything runs")
    options = parser.parse_args()
    heading(
        "Model",
        "Shots",
        "ldpc's failures",
        "`bp-osd`'s",
        "Ratio",
        "ldpc, a shot",
        "`bp-osd`",
        "Times faster",
        "`bp-osd`'s rate, with more shots",
    )
    for name in options.models:
        if "@" in name or CIRCUITS.is_dir():
            compare(name, 0.01 if options.quick else SECONDS.get(name, 20) * options.scale)
        else:
            print(f"{name} is skipped, since ../shared is absent.")


if __name__ == "__main__":
    main()
