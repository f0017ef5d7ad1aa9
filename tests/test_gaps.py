"""Gaps through the command line and Python, against PyMatching and sums by hand."""

import math

import cellulate
import numpy as np
import pymatching
import pytest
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
    shots, _ = sample(model, 3000)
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
