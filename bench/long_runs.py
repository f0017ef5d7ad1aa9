"""Sliding windows beside whole decoding: failures and time on the same shots, and peak memory."""

import tempfile
import time
from pathlib import Path

import jpype
import numpy as np
import stim
from harness import command, duration, heading, java, row

ROUNDS = 1000


def memory(distance: int, rounds: int, p: float) -> stim.Circuit:
    return stim.Circuit.generated(
        "surface_code:rotated_memory_z",
        distance=distance,
        rounds=rounds,
        after_clifford_depolarization=p,
        after_reset_flip_probability=p,
        before_measure_flip_probability=p,
        before_round_data_depolarization=p,
    )


def beside_whole(kind: str, distance: int, p: float, shots: int) -> None:
    circuit = memory(distance, ROUNDS, p)
    sampler = circuit.compile_detector_sampler(seed=1)
    events, flips = sampler.sample(shots, separate_observables=True, bit_packed=True)
    model = java().circuit.Circuit.parse(str(circuit)).errorModel()
    windowed = java().decode.Decoders.named(kind).compile(model)
    predictions = np.zeros_like(flips)
    buffers = [jpype.nio.convertToDirectBuffer(each.reshape(-1)) for each in (events, predictions)]
    failures, times = [], []
    for decoder in (windowed.whole(), windowed):
        taken = []
        for _ in range(3):
            start = time.thread_time()
            decoder.predictPacked(buffers[0], shots, buffers[1])
            taken.append(time.thread_time() - start)
        failures.append(int(np.count_nonzero(predictions != flips)))
        times.append(min(taken) / shots)
    more, slower = f"{failures[1] / failures[0]:.3f}", f"{times[1] / times[0]:.2f}"
    row(f"`{kind}`", distance, p, *failures, more, *map(duration, times), slower)


def simulating() -> None:
    heading("`simulate rotated:11`, 4 million rounds in all", "Peak memory", "Whole command")
    for rounds in (100, 1000, 1_000_000):
        point = ["--noise", "uniform", "--p", 0.001, "--rounds", rounds, "--basis", "Z"]
        shots = ["--max-shots", 4_000_000 // rounds, "--threads", 1]
        run = command("simulate", "rotated:11", *point, *shots)
        row(f"{rounds:,} rounds", f"{run.megabytes:.0f} MB", duration(run.seconds))


def decoding(folder: Path) -> None:
    heading("`decode`, d = 11, a million rounds in all", "Peak memory", "Whole command")
    for rounds in (100, 1_000_000):
        model, events = folder / "model.dem", folder / "events.b8"
        command("circuit", "rotated:11", "--p", 0.001, "--rounds", rounds, "-o", model)
        # Stim takes a thousand shots' memory to sample one, so the events are random pairs in time.
        shots, detectors = 1_000_000 // rounds, 120 * rounds
        fired = np.zeros(shots * detectors, np.bool_)
        first = np.random.default_rng(1).integers(0, fired.size - 120, fired.size // 120)
        fired[first] = fired[first + 120] = True
        np.packbits(fired, bitorder="little").tofile(events)
        run = command("decode", "--dem", model, "--in", events, "--threads", 1)
        row(f"{rounds:,} rounds", f"{run.megabytes:.0f} MB", duration(run.seconds))


if __name__ == "__main__":
    heading(
        *(f"{ROUNDS:,} rounds", "d", "p", "Failures, whole", "In windows", "Ratio"),
        *("A shot, whole", "In windows", "Ratio"),
    )
    beside_whole("matching", 3, 0.0005, 50_000)
    beside_whole("correlated", 3, 0.0005, 50_000)
    beside_whole("union-find", 7, 0.0025, 3000)
    beside_whole("matching", 7, 0.003, 3000)
    beside_whole("correlated", 7, 0.0035, 2000)
    beside_whole("correlated", 11, 0.005, 300)
    beside_whole("ensemble", 5, 0.0025, 1000)
    beside_whole("bp-osd", 5, 0.0025, 200)
    simulating()
    with tempfile.TemporaryDirectory() as scratch:
        decoding(Path(scratch))
