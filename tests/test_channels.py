"""Noise whose cases exclude each other: sampled exactly, and decoded with its heralds."""

import collections
import itertools
import math
import random
from pathlib import Path

import cellulate
import numpy as np
import pytest
import scipy.stats
import stim

CASES = Path(__file__).parent / "cases"
DECODERS = ["matching", "union-find", "correlated", "ensemble", "bp-osd"]


def random_circuit(rng):
    """Return two Bell pairs under strong channels, with every result as a detector."""
    lines, heralds = ["H 0 1", "CX 0 2 1 3"], 0

    def shares(count):
        weights = [rng.random() * rng.randrange(2) for _ in range(count)]
        scale = rng.choice([0.3, 0.9]) / (sum(weights) or 1)
        return ", ".join(f"{weight * scale:.6f}" for weight in weights)

    def product():
        return " ".join(rng.choice("XYZ") + str(q) for q in rng.sample(range(4), 2))

    for _ in range(3):
        a, b = rng.sample(range(4), 2)
        links = [f"ELSE_CORRELATED_ERROR(0.4) {product()}" for _ in range(rng.randrange(1, 4))]
        channel = rng.choice(
            [
                f"HERALDED_ERASE(0.4) {a}",
                f"HERALDED_PAULI_CHANNEL_1({shares(4)}) {a}",
                f"PAULI_CHANNEL_1({shares(3)}) {a} {b}",
                f"PAULI_CHANNEL_2({shares(15)}) {a} {b}",
                f"DEPOLARIZE1(0.9) {a}",
                f"DEPOLARIZE2(1) {a} {b}",
                "\n".join([f"E(0.3) {product()}", *links]),
            ]
        )
        heralds += channel.startswith("HERALDED")
        lines.append(channel)
    lines += ["CX 0 2 1 3", "H 0 1", "M 0 1 2 3", "OBSERVABLE_INCLUDE(0) rec[-1]"]
    lines += [f"DETECTOR rec[-{back}]" for back in range(2, 5 + heralds)]
    return stim.Circuit("\n".join(lines))


@pytest.mark.parametrize("seed", range(25))
def test_shots_are_distributed_as_stims(java, seed):
    circuit, shots = random_circuit(random.Random(seed)), 8_000
    written = str(java.circuit.Circuit.parse(str(circuit)).errorModel())
    drawn = java.noise.ErrorModel.parse(written).shots(seed).limit(shots)
    ours = collections.Counter(str(drawn.toList())[1:-1].split(", "))
    names = np.array([*(f"D{i}" for i in range(circuit.num_detectors)), "L0"])
    rows = circuit.compile_detector_sampler(seed=seed).sample(shots, append_observables=True)
    theirs = collections.Counter(" ".join(names[row]) for row in rows)
    table = [[counts[key] for key in ours | theirs] for counts in (ours, theirs)]
    assert len(table[0]) == 1 or scipy.stats.chi2_contingency(table).pvalue > 1e-4


@pytest.mark.parametrize("seed", range(6))
def test_simulate_and_estimate_fail_as_often_as_stims_shots_do(seed):
    circuit = random_circuit(random.Random(100 + seed))
    sampler = circuit.compile_detector_sampler(seed=seed)
    events, flips = sampler.sample(40_000, separate_observables=True)
    truth = (cellulate.Decoder(circuit).predict(events) != flips).mean()
    [point] = cellulate.simulate(circuit, max_shots=40_000, max_errors=40_000, seed=seed)
    assert point.errors / point.shots == pytest.approx(truth, abs=0.015)
    [found] = cellulate.estimate(circuit, precision=0.02, seed=seed, seconds=10)
    assert found.rate == pytest.approx(truth, abs=0.02)


@pytest.mark.parametrize("decoder", DECODERS)
def test_a_repetition_code_fails_half_the_time_when_wholly_erased(decoder):
    [point] = cellulate.simulate(CASES / "erasure-rep3.stim", decoder=decoder, seed=1)
    assert point.errors / point.shots == pytest.approx(0.2**3 / 2, rel=0.1)


def test_one_flip_of_three_is_always_corrected(cli):
    [point] = cli.json("simulate", CASES / "one-of-three.stim")
    assert (point["shots"], point["errors"]) == (1_000_000, 0)
    [found] = cellulate.estimate(CASES / "one-of-three.stim")
    assert (found.rate, found.method) == (0, "exact")
    assert cellulate.analyze(CASES / "one-of-three.stim").bounds is None


def erasure_rate(p):
    """Return half the chance that erasures join two sides of the distance-5 patch.

    It sums over the erasure of each qubit in turn, keeping which checks are joined.
    """
    checks = cellulate.code("rotated:5").hz.toarray()
    logical = cellulate.code("rotated:5").lz.toarray()[0]
    ends = [[*np.flatnonzero(checks[:, q]), len(checks) + logical[q]][:2] for q in range(25)]
    sides = len(checks), len(checks) + 1
    assert all(logical[q] == 0 or checks[:, q].sum() == 1 for q in range(25))
    states = {tuple(range(len(checks) + 2)): 1.0}
    for a, b in ends:
        after = collections.defaultdict(float)
        for state, chance in states.items():
            low, high = sorted([state[a], state[b]])
            joined = tuple(low if each == high else each for each in state)
            after[state] += chance * (1 - p)
            after[joined] += chance * p
        states = after
    return sum(chance for state, chance in states.items() if state[sides[0]] == state[sides[1]]) / 2


def test_an_erased_patch_is_decoded_at_maximum_likelihood(cli, tmp_path):
    [point] = cli.json("simulate", CASES / "erasure-surface5.stim", "--seed", 1)
    assert point["rate"] == pytest.approx(erasure_rate(0.2), rel=0.1)
    quiet = tmp_path / "quiet.stim"
    quiet.write_text((CASES / "erasure-surface5.stim").read_text().replace("(0.2)", "(0.02)"))
    [found] = cli.json("estimate", quiet, "--seed", 1, "--precision", 0.15)
    assert found["rate"] == pytest.approx(erasure_rate(0.02), rel=0.2)


def test_a_distance_counts_each_erasure_once(cli):
    report = cli.json("analyze", CASES / "erasure-rep3.stim")
    assert report["d"] == 3
    assert sorted(error["error"] for error in report["witness"]) == ["X0", "X1", "X2"]
    assert cellulate.analyze(CASES / "erasure-surface5.stim").distance == 5


def test_a_written_model_keeps_its_channels_and_stim_reads_it(cli, tmp_path):
    cli("analyze", CASES / "one-of-three.stim", "--seconds", 0, "-o", "model.dem")
    model = stim.DetectorErrorModel.from_file(tmp_path / "model.dem")
    assert model.num_errors == 3
    assert cellulate.simulate(model, max_shots=200_000)[0].errors == 0
    cli("analyze", CASES / "erasure-rep3.stim", "--seconds", 0, "-o", "erasure.dem")
    assert cellulate.analyze(tmp_path / "erasure.dem").distance == 3
    (tmp_path / "bad.dem").write_text("error(0.6) D0 L0\nerror[excludes-previous](0.6) D0\n")
    assert "bad.dem:2: errors that exclude" in cli("analyze", "bad.dem", status=2).stderr


@pytest.mark.parametrize("decoder", ["matching", "correlated", "ensemble", "bp-osd"])
@pytest.mark.parametrize("shares", [(0.5, 0.5), (0.9, 0.1), (0.2, 0.8)])
def test_heralds_that_err_are_weighed_by_bayes_rule(decoder, shares):
    """A repetition code has flips that are heralded, flips that are not, and false alarms."""
    n, erased, alarm, flip = 5, 0.3, 0.05, 0.04
    lines = []
    for q in range(n):
        rest = f"D{n + q - 1} " * (q > 0) + f"D{n + q} " * (q < n - 1) + "L0" * (q == 0)
        lines += [f"error({flip}) {rest}", f"error({alarm}) D{q}"]
        lines += [f"error({erased * shares[0]}) D{q}"]
        lines += [f"error[excludes-previous]({erased * shares[1]}) D{q} {rest}"]
    chance = collections.defaultdict(float)  # of one qubit's herald and flip
    cases = [(0, 0, 1 - erased), (1, 0, erased * shares[0]), (1, 1, erased * shares[1])]
    for (herald, x, p), wrong, plain in itertools.product(cases, [0, 1], [0, 1]):
        others = (alarm if wrong else 1 - alarm) * (flip if plain else 1 - flip)
        chance[herald ^ wrong, x ^ plain] += p * others
    found = cellulate.Decoder(stim.DetectorErrorModel("\n".join(lines)), decoder)
    best = ours = 0
    for heralds in itertools.product([0, 1], repeat=n):
        for xs in itertools.product([0], *[[0, 1]] * (n - 1)):
            either = [
                math.prod(chance[h, x ^ all_] for h, x in zip(heralds, xs, strict=True))
                for all_ in (0, 1)
            ]
            shot = [*heralds, *(a ^ b for a, b in itertools.pairwise(xs))]
            best += min(either)
            ours += either[1 - int(found.predict(shot)[0])]
    assert best <= ours * (1 + 1e-9) <= best * 1.05


def test_a_correction_fires_the_heralds_too():
    circuit = stim.Circuit.from_file(CASES / "erasure-surface5.stim")
    model = cellulate.analyze(circuit, decompose=True, seconds=0).error_model
    errors = [error for error in model if error.type == "error"]
    decoder = cellulate.Decoder(model)
    for shot in circuit.compile_detector_sampler(seed=1).sample(50):
        fired = np.zeros_like(shot)
        for error in decoder.correct(shot).errors:
            for target in errors[error].targets_copy():
                if target.is_relative_detector_id():
                    fired[target.val] ^= True
        assert (fired == shot).all()


def test_gauge_detectors_need_leave_and_then_agree_with_stim(cli):
    file = CASES / "gauge.stim"
    assert "--allow-gauge-detectors" in cli("analyze", file, status=2).stderr
    assert cli.json("analyze", file, "--allow-gauge-detectors")["d"] == 1
    ours = cellulate.analyze(file, allow_gauge_detectors=True).error_model
    theirs = stim.Circuit.from_file(file).detector_error_model(allow_gauge_detectors=True)
    means = [
        np.mean([events[:, 0], events[:, 1], events[:, 0] ^ events[:, 1]], axis=1)
        for events in (m.compile_sampler(seed=1).sample(50_000)[0] for m in (ours, theirs))
    ]
    assert means[0] == pytest.approx(means[1], abs=0.015)
    with pytest.raises(ValueError, match="observable L0 is not deterministic"):
        random_result = stim.Circuit("H 0\nM 0\nDETECTOR rec[-1]\nOBSERVABLE_INCLUDE(0) rec[-1]")
        cellulate.analyze(random_result, allow_gauge_detectors=True)


def chain(cases):
    """Return cases that exclude each other, from their own probabilities."""
    lines, left = [], 1
    for p, targets in cases:
        lines.append(f"{'ELSE_CORRELATED_ERROR' if lines else 'E'}({p / left}) {targets}")
        left -= p
    return "\n".join(lines) + "\n"


READ_THREE = (
    "M 0 1 2\nDETECTOR rec[-3] rec[-2]\nDETECTOR rec[-2] rec[-1]\nOBSERVABLE_INCLUDE(0) rec[-3]"
)


@pytest.mark.parametrize("decoder", DECODERS)
def test_a_check_that_every_case_fires_is_no_herald(decoder):
    text = chain([(0.01, "X0"), (0.01, "X1")]) + "X_ERROR(0.01) 2\n" + READ_THREE
    shots = np.array([[1, 0], [1, 1], [0, 1]], dtype=bool)
    assert cellulate.Decoder(stim.Circuit(text), decoder).predict(shots)[:, 0].tolist() == [1, 0, 0]


@pytest.mark.parametrize("alarm", [0, 0.001])
def test_erasure_that_is_written_as_a_chain_has_its_distance(alarm):
    flag = f"MR({alarm}) 3\nDETECTOR rec[-1]\n"
    erasures = "".join(chain([(0.1, "X3"), (0.1, f"X3 X{q}")]) + flag for q in range(3))
    assert cellulate.analyze(stim.Circuit(erasures + READ_THREE)).distance == 3


@pytest.mark.parametrize("decoder", ["matching", "correlated", "bp-osd"])
@pytest.mark.parametrize("seed", range(12))
def test_any_heralded_channel_is_decoded_near_maximum_likelihood(decoder, seed):
    """Each channel flips one of two neighbours in a repetition code, with its herald or without."""
    rng, n = random.Random(seed), 5
    flips = [
        {n + q - 1, n + q} - {n - 1, 2 * n - 1} | ({-1} if q == 0 else set()) for q in range(n)
    ]
    channels = []
    for q in range(n):
        cases = [(rng.uniform(0.01, 0.1), {q} | flips[each]) for each in (q, (q + 1) % n)]
        if seed % 3:
            cases += [(rng.uniform(0.001, 0.1), {q})] + [(0.002, flips[q])] * (seed % 3 - 1)
        channels.append(cases)
    lines = [
        f"error[{'excludes-previous' if i else 'heralded'}]({p}) "
        + " ".join(f"D{each}" if each >= 0 else "L0" for each in symptom)
        for cases in channels
        for i, (p, symptom) in enumerate(cases)
    ]
    chance = {frozenset(): 1.0}
    for cases in channels:
        after = collections.defaultdict(float)
        for (before, q), (p, symptom) in itertools.product(
            chance.items(), [*cases, (1 - sum(p for p, _ in cases), set())]
        ):
            after[before ^ symptom] += q * p
        chance = after
    found = cellulate.Decoder(stim.DetectorErrorModel("\n".join(lines)), decoder)
    shots = np.array([[each in symptom for each in range(2 * n - 1)] for symptom in chance])
    wrong = found.predict(shots)[:, 0] != [-1 in symptom for symptom in chance]
    best = sum(min(p, chance.get(symptom ^ {-1}, 0)) for symptom, p in chance.items()) / 2
    assert best * 0.999 <= np.dot(wrong, list(chance.values())) <= 1.5 * best


def test_a_circuit_from_stim_keeps_every_digit_of_its_probabilities():
    body = "X_ERROR[a (b)](0.999999999) 0\nM(0.0012345678912) 0\nDETECTOR(1, 2.5) rec[-1]"
    circuit = stim.Circuit(f"R 0\nREPEAT[c] 2 {{\n{body}\n}}\nOBSERVABLE_INCLUDE(0) rec[-1]")
    assert cellulate.analyze(circuit, seconds=0).circuit == circuit


def test_certain_flips_are_always_corrected(cli):
    [found] = cli.json("estimate", "rotated:3", "--noise", "bit-flip", "--p", 1)
    assert (found["rate"], found["method"]) == (0, "exact")
