"""Rates too small to sample: coverage, agreement with sampling, and the time to an interval.

Name the rows to run, as in `estimates.py patch-17`. All of them take about half an hour.
"""

import json
import subprocess
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import jpype
import numpy as np
import pymatching
import stim
from harness import LAUNCHER, ROOT, SHARED, command, duration, heading, java, row

SI1000 = "--noise", "si1000", "--p"

# Each model is separate repetition codes: how many, their length, and their least probability.
MODELS = {
    "one code, near 1e-6": [(1, 7, 6e-3)],
    "one code, near 1e-10": [(1, 11, 4e-3)],
    "one code, near 1e-15": [(1, 15, 2.5e-3)],
    "a long code, and one rare unseen error": [(1, 15, 2e-3), (1, 1, 1e-15)],
    "a long code, and a short one of rare errors": [(1, 15, 2e-3), (1, 3, 1.5e-8)],
    "a code, and 1,000 short ones of rare errors": [(1, 7, 2e-5), (1000, 3, 5e-10)],
    "200 codes, with many faults in a shot": [(200, 9, 1e-3)],
}

# Strengths at which a shot fails about once in ten million.
CHECKS = {
    "patch-matching": ("rotated:7", 1.5e-4, "matching"),
    "patch-correlated": ("rotated:7", 2e-4, "correlated"),
    "torus-matching": ("toric:7", 2.8e-4, "matching"),
    "torus-correlated": ("toric:7", 3.8e-4, "correlated"),
    "chip-matching": (ROOT / "examples" / "dense.chip", 2e-5, "matching"),
    "chip-correlated": (ROOT / "examples" / "dense.chip", 2.5e-5, "correlated"),
}


def repetitions(codes: list[tuple[int, int, float]]) -> tuple[str, float]:
    """Return a model with unequal probabilities, and its rate from every set of flips."""
    lines, survival, first, observable = [], 0.0, 0, 0
    for copies, length, least in codes:
        chances = least * np.random.default_rng(length).uniform(1, 3, length)
        flips = np.arange(2**length)[:, None] >> np.arange(length) & 1
        likelihoods = np.where(flips, chances, 1 - chances).prod(axis=1)
        # A set and its complement look alike, and the less likely one fails.
        survival += copies * np.log1p(-np.minimum(likelihoods, likelihoods[::-1]).sum() / 2)
        for _ in range(copies):
            for qubit, chance in enumerate(chances):
                left = f"D{first + qubit - 1}" if qubit else f"L{observable}"
                right = f"D{first + qubit}" if qubit < length - 1 else ""
                lines.append(f"error({chance}) {left} {right}")
            first, observable = first + length - 1, observable + 1
    return "\n".join(lines), float(-np.expm1(survival))


def coverage(seeds: int = 100) -> None:
    heading("Model", "Exact rate", f"Held, of {seeds}", "Not converged", "Mean over exact")
    simulate, lists = java().simulate, jpype.JClass("java.util.List")
    for name, codes in MODELS.items():
        text, exact = repetitions(codes)
        experiments = lists.of(simulate.Experiment.of(java().noise.ErrorModel.parse(text)))
        estimation = simulate.Estimation.of(experiments).precision(0.2)
        found = [estimation.seed(seed).run().get(0) for seed in range(seeds)]
        rates = [each.rate() for each in found if each.converged()]
        held = sum(rate.low() <= exact <= rate.high() for rate in rates)
        mean = np.mean([rate.value() for rate in rates]) / exact
        row(name, f"{exact:.2e}", held, seeds - len(rates), f"{mean:.3f}")


def shown(found: dict[str, Any]) -> str:
    low, high = found["interval"]
    rate = "not converged" if found["rate"] is None else f"{found['rate']:.2e}"
    return f"{rate} ({low:.2e} to {high:.2e})"


def one_memory(code: object) -> list[object]:
    """Return the arguments for a circuit's file, or for a code in the Z basis alone."""
    return [code] if str(code).endswith(".stim") else [code, "--basis", "Z"]


def check(code: object, p: float, decoder: str) -> None:
    heading("Circuit", "p", "Decoder", "`estimate`", "Time", "`simulate`", "Time")
    words = *one_memory(code), *SI1000, p, "--decoder", decoder, "--seed", 1, "--json"
    runs = (
        command("estimate", *words, "--precision", 0.15, "--seconds", 300),
        command("simulate", *words, "--max-errors", 60, "--max-shots", 2 * 10**9),
    )
    cells = [(shown(json.loads(run.output)[0]), duration(run.seconds)) for run in runs]
    row(f"`{Path(str(code)).name}`", p, decoder, *cells[0], *cells[1])


def reach(code: object, p: float, seconds: int) -> None:
    heading("Experiment", "p", "Rate", "Ratio of the ends", "Time")
    limits = "--seconds", seconds, "--precision", 0.3
    words = *one_memory(code), *SI1000, p, "--decoder", "matching", "--seed", 1, "--json"
    run = command("estimate", *words, *limits, may_time_out=True)
    [found] = json.loads(run.output)
    low, high = found["interval"]
    ratio = f"{high / low:.2f}" if found["converged"] else "not converged"
    row(f"`{Path(str(code)).name}`", p, shown(found), ratio, duration(run.seconds))


def footprints() -> None:
    heading("Chip", "Qubits for each logical", "Rate", "Saving", "Within", "Time for both")
    chips = [ROOT / "gallery" / f"chip-d{distance}.chip" for distance in (5, 7)]
    run = command("footprint", *chips, *SI1000, 1e-3, "--precision", 0.05, "--seed", 1, "--json")
    for chip, found in zip(chips, json.loads(run.output), strict=True):
        cells = ["not converged", ""]
        if saving := found["saving"]:
            within = max(abs(end / saving - 1) for end in found["savingInterval"])
            cells = [f"{saving:.2f}", f"{within:.1%}"]
        qubits = f"{found['qubitsPerLogical']:.1f}"
        row(f"`{chip.name}`", qubits, shown(found), *cells, duration(run.seconds))


def peers_rate(chip: Path, k: int, our_model: bool, shots: int = 40_000, rounds: int = 10) -> str:
    """Return a chip's rate by Stim's samples and correlated PyMatching, on Stim's model or ours."""
    rate = variance = 0.0
    with tempfile.TemporaryDirectory() as folder:
        for basis in "XZ":
            file, ours = Path(folder, "memory.stim"), Path(folder, "memory.dem")
            options = [*SI1000, 1e-3, "--basis", basis, "--rounds", rounds]
            command("circuit", chip, *options, "-o", file)
            circuit = stim.Circuit.from_file(file)
            if our_model:
                command("circuit", chip, *options, "-o", ours)
                model = stim.DetectorErrorModel.from_file(ours)
            else:
                model = circuit.detector_error_model(decompose_errors=True)
            matching = pymatching.Matching.from_detector_error_model(
                model, enable_correlations=True
            )
            sampler = circuit.compile_detector_sampler(seed=1)
            events, flips = sampler.sample(shots, separate_observables=True, bit_packed=True)
            packed = {"bit_packed_shots": True, "bit_packed_predictions": True}
            guesses = matching.decode_batch(events, enable_correlations=True, **packed)
            failed = float((guesses != flips).any(axis=1).mean())
            rate -= np.log1p(-failed) / k / rounds
            variance += failed / (1 - failed) / shots / (k * rounds) ** 2
    reach = 1.96 * variance**0.5
    return shown({"rate": rate, "interval": [rate - reach, rate + reach]})


def peers() -> None:
    heading("Chip", "`footprint`", "Saving", "The peers, on Stim's model", "On our model")
    chip = ROOT / "examples" / "chip-d5-38.chip"
    run = command("footprint", chip, *SI1000, 1e-3, "--precision", 0.02, "--seed", 1, "--json")
    [found] = json.loads(run.output)
    theirs = [peers_rate(chip, found["k"], our_model) for our_model in (False, True)]
    row(f"`{chip.name}`", shown(found), f"{found['saving']:.2f}", *theirs)


def deep(code: object, *options: object) -> None:
    """Time the default decoder, until the ends of the interval are within a factor of two."""
    heading("Experiment", "Options", "Rate", "Discards", "Time", "CPU time")
    limits = "--precision", 0.4, "--seconds", 1200, "--seed", 1
    run = command("estimate", code, *SI1000, 1e-3, *options, *limits, "--json", may_time_out=True)
    [found] = json.loads(run.output)
    tail = {"rate": found.get("discards"), "interval": found.get("discardsInterval")}
    cells = shown(found), shown(tail) if tail["interval"] else ""
    times = duration(run.seconds), duration(run.cpu_seconds)
    row(f"`{Path(str(code)).name}`", " ".join(map(str, options)), *cells, *times)


def hyperbolic() -> None:
    with tempfile.TemporaryDirectory() as folder:
        refined = Path(folder, "refined.json")
        command("edit", ROOT / "gallery" / "hyperbolic-4-5-d8.json", "refine=2", "-o", refined)
        deep(refined, "--rounds", 10)


def arrays() -> None:
    for size in "1,2", "3,4", "9,9":
        deep(f"mixed-holes:{size},5", "--rounds", 10, "--basis", "X")


def beside_release(commit: str = "bb34cae") -> None:
    heading("Decoder", "Version", "Rate", "CPU time")
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(f"git archive {commit} | tar -xC {folder}", shell=True, cwd=ROOT, check=True)
        old = Path(folder, "cellulate")
        command("--version", launcher=old)
        words = "estimate", "rotated:17", *SI1000, 5e-4, "--basis", "Z", "--decoder", "matching"
        for seed in 1, 2, 3:
            for name, launcher in (commit, old), ("this", LAUNCHER):
                limits = "--precision", 0.3, "--seconds", 600, "--seed", seed
                run = command(*words, *limits, "--json", launcher=launcher)
                row("matching", name, shown(json.loads(run.output)[0]), duration(run.cpu_seconds))


ROWS: dict[str, Callable[[], None]] = {
    "surface-11": partial(reach, SHARED / "data" / "tesseract" / "surface-11.stim", 1e-4, 120),
    "patch-17": beside_release,
    "patch-25": partial(deep, "rotated:25"),
    "hyperbolic": hyperbolic,
    "arrays": arrays,
    "gaps": partial(deep, "rotated:21", "--rounds", 10, "--basis", "Z", "--min-gap", 15),
    "footprints": footprints,
    "peers": peers,
    "coverage": coverage,
    **{name: partial(check, *words) for name, words in CHECKS.items()},
}

if __name__ == "__main__":
    if not set(sys.argv[1:]) <= set(ROWS):
        raise SystemExit("the rows are " + ", ".join(ROWS))
    for chosen in sys.argv[1:] or ROWS:
        ROWS[chosen]()
