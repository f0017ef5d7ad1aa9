"""Gaps through the command line and Python, against PyMatching and integer programmes."""

import math

import cellulate
import numpy as np
import pymatching
import pytest
import scipy.optimize
import stim


def memory(distance, rounds, p):
    circuit = stim.Circuit.generated(
        "surface_code:rotated_memory_z",
        distance=distance,
        rounds=rounds,
        after_clifford_depolarization=p,
        before_measure_flip_probability=p,
    )
    return circuit.detector_error_model(decompose_errors=True)


def sample(model, count):
    return model.compile_sampler(seed=1).sample(count)[:2]


def forced_gaps(model, shots):
    """Make the observable a detector, and match for both of its values."""
    text = str(model.flattened()).replace("L0", f"D{model.num_detectors}")
    peer = pymatching.Matching.from_detector_error_model(stim.DetectorErrorModel(text))
    even, odd = (
        peer.decode_batch(np.pad(shots, [(0, 0), (0, 1)], constant_values=v), return_weights=True)
        for v in (0, 1)
    )
    return abs(even[1] - odd[1])


def weight(p):
    return math.log((1 - p) / p)


def test_the_gaps_of_matching_equal_two_forced_calls_of_pymatching(cli):
    model = memory(7, 7, 0.008)
    shots, _ = sample(model, 1000)
    model.to_file(cli.folder / "m.dem")
    stim.write_shot_data_file(
        data=shots, path=cli.folder / "s.b8", format="b8", num_detectors=model.num_detectors
    )
    command = "decode", "--dem", "m.dem", "--in", "s.b8", "--decoder", "matching"
    answer = cli.json(*command, "--gaps", "g.txt", "--threads", 2)
    assert answer == {**cli.json(*command), "gapKinds": ["exact"]}
    written = np.loadtxt(cli.folder / "g.txt")
    np.testing.assert_allclose(written, forced_gaps(model, shots), atol=1e-4)
    decoder = cellulate.Decoder(model, "matching")
    gaps = decoder.gaps(shots)
    assert gaps.kinds == decoder.gap_kinds == ("exact",)
    np.testing.assert_array_equal(gaps.values[:, 0], written)
    np.testing.assert_array_equal(decoder.gaps(shots[5]).values, written[5:6])
    decoded = cellulate.decode(
        model, cli.folder / "s.b8", decoder="matching", gaps=cli.folder / "h.txt"
    )
    assert decoded.gap_kinds == ("exact",)
    assert (cli.folder / "h.txt").read_text() == (cli.folder / "g.txt").read_text()


def test_parallel_errors_unseen_errors_and_observables_that_nothing_flips():
    model = stim.DetectorErrorModel(
        "error(0.1) D0 L0\nerror(0.2) D0\nerror(0.01) L1\nlogical_observable L2"
    )
    decoder = cellulate.Decoder(model, "matching")
    rest = [weight(0.01), math.inf]
    expected = [[weight(0.1) + weight(0.2), *rest], [weight(0.1) - weight(0.2), *rest]]
    np.testing.assert_allclose(decoder.gaps([[0], [1]]).values, expected, atol=1e-4)
    own = decoder.gaps([1], probabilities={0: 0.15, 2: 0.3}).values
    np.testing.assert_allclose(own, [weight(0.15) - weight(0.2), weight(0.3), math.inf], atol=1e-4)
    assert decoder.gaps(np.zeros((0, 1))).values.shape == (0, 3)


def test_each_erased_qubit_takes_its_weight_off_the_gap():
    circuit = stim.Circuit("""
        X_ERROR(0.1) 0 1 2
        HERALDED_ERASE(0.01) 0 1 2
        M 0 1 2
        DETECTOR rec[-6]
        DETECTOR rec[-5]
        DETECTOR rec[-4]
        DETECTOR rec[-3] rec[-2]
        DETECTOR rec[-2] rec[-1]
        OBSERVABLE_INCLUDE(0) rec[-1]
    """)
    shots = [[erased > i for i in range(3)] + [0, 0] for erased in range(4)]
    gaps = cellulate.Decoder(circuit, "matching").gaps(shots).values[:, 0]
    np.testing.assert_allclose(gaps, np.array([3, 2, 1, 0]) * weight(0.1), atol=0.1)


def test_union_find_refuses_before_it_reads_a_shot(cli, root):
    dem = root / "examples" / "repetition.dem"
    refusal = cli("decode", "--dem", dem, "--decoder", "union-find", "--gaps", "g.txt", status=2)
    assert "gives no gaps" in refusal.stderr
    assert not (cli.folder / "g.txt").exists()
    with pytest.raises(ValueError, match="gives no gaps"):
        cellulate.Decoder(dem, "union-find").gaps([0, 0])


def test_the_gaps_overwrite_no_other_file(cli, root):
    dem, shots = (root / "examples" / f"repetition.{end}" for end in ("dem", "01"))
    cli("decode", "--dem", dem, "--in", shots, "--gaps", "a", "--weights", "a", status=2)
    with pytest.raises(ValueError, match="overwrite"):
        cellulate.decode(
            dem, shots, decoder="matching", gaps=cli.folder / "a", out=cli.folder / "a"
        )


def phase_flips(cli, code, p):
    """Return a code's phase flips with uneven chances, and its checks and logicals as arrays."""
    cli("export", code, "--format", "dem", "--noise", "phase-flip", "--p", p, "-o", "code.dem")
    even = stim.DetectorErrorModel.from_file(cli.folder / "code.dem").flattened()
    # Equal errors would merge into one edge.
    errors = list({tuple(e.targets_copy()): None for e in even if e.type == "error"})
    chances = p * np.random.default_rng(1).uniform(0.5, 1.5, len(errors))
    model = stim.DetectorErrorModel()
    flips = np.zeros((even.num_detectors + even.num_observables, len(errors)))
    for column, (chance, targets) in enumerate(zip(chances, errors, strict=True)):
        model.append("error", chance, targets)
        for target in targets:
            flips[target.val + even.num_detectors * target.is_logical_observable_id(), column] = 1
    return model, np.log(1 / chances - 1), *np.split(flips, [even.num_detectors])


def lightest(weights, rows, parities):
    """Return the least weight of errors with these parities, by an integer programme."""
    found = scipy.optimize.milp(
        np.r_[weights, np.zeros(len(rows))],
        integrality=1,
        bounds=(0, np.r_[np.ones(len(weights)), rows.sum(axis=1)]),
        constraints=(np.c_[rows, -2 * np.eye(len(rows))], parities, parities),
        options={"mip_rel_gap": 0},
    )
    return found.fun


@pytest.mark.parametrize(
    ("code", "p"),
    [
        ("toric:5", 0.1),
        ("mixed-holes:1,2,2", 0.03),
        ("hyperbolic:4,5,(a^2*b^2)^3", 0.08),
        ("complete-graph:21", 0.02),
    ],
)
def test_gaps_on_no_boundary_equal_those_of_an_integer_programme(cli, code, p):
    model, weights, checks, logicals = phase_flips(cli, code, p)
    shots, _ = sample(model, 6)
    decoder = cellulate.Decoder(model, "matching")
    gaps = decoder.gaps(shots)
    assert set(gaps.kinds) == {"exact"}
    for number, shot in enumerate(shots):
        k = number * (len(logicals) - 1) // 5
        parities = np.r_[shot, not gaps.predictions[number, k]].astype(float)
        rival = lightest(weights, np.vstack([checks, logicals[k]]), parities)
        expected = rival - decoder.correct(shot).weight
        assert gaps.values[number, k] == pytest.approx(expected, abs=1e-3)


def test_a_bound_is_said_to_be_one(cli):
    model, *_ = phase_flips(cli, "toric:20", 0.08)
    model.to_file(cli.folder / "m.dem")
    (cli.folder / "s.01").write_text("0" * model.num_detectors + "\n")
    command = "decode", "--dem", "m.dem", "--in", "s.01", "--decoder", "matching", "--gaps", "g"
    assert "lower bounds" in cli(*command).stderr
    assert cli.json(*command)["gapKinds"] == ["lower-bound"] * 2
    assert cellulate.Decoder(model, "matching").gap_kinds == ("lower-bound",) * 2


@pytest.mark.parametrize("kind", ["correlated", "ensemble"])
def test_failures_are_within_thirty_percent_of_what_calibrated_gaps_imply(kind):
    model = memory(5, 4, 0.008)
    shots, flips = sample(model, 40_000)
    decoder = cellulate.Decoder(model, kind)
    gaps = decoder.gaps(shots)
    assert gaps.kinds == ("calibrated",)
    np.testing.assert_array_equal(gaps.predictions, decoder.predict(shots))
    bands = [0, 1.5, 3, math.inf]
    seen = np.histogram(gaps.values, bands, weights=1.0 * (gaps.predictions != flips))[0]
    implied = np.histogram(gaps.values, bands, weights=1 / (1 + np.exp(gaps.values)))[0]
    np.testing.assert_allclose(seen, implied, rtol=0.3)
