"""The decoders of the Python package, against Stim and PyMatching."""

import os
import re
from concurrent.futures import ThreadPoolExecutor

import cellulate
import numpy as np
import pymatching
import pytest
import sinter
import stim

KINDS = [name.removeprefix("cellulate-") for name in cellulate.sinter_decoders()]

MODEL = stim.Circuit.generated(
    "surface_code:rotated_memory_x",
    distance=3,
    rounds=12,
    after_clifford_depolarization=0.005,
    before_measure_flip_probability=0.01,
).detector_error_model(decompose_errors=True)

SHOTS = MODEL.compile_sampler(seed=1).sample(200)[0]


def test_sinter_is_offered_every_decoder(java):
    assert [str(kind.name()) for kind in java.decode.Decoders.all()] == KINDS


@pytest.mark.parametrize(
    ("text", "shots", "expected"),
    [
        ("error(0.1) D0 L0\nerror(0.1) D1 L9", [[0, 1], [1, 0]], [[9], [0]]),
        # Stim reads no rows from a file of predictions without bits.
        ("error(0.1) D0", [[1], [0]], []),
        ("error(0.9) L0\nerror(0.1) L1", [[], [], []], [[0], [0], [0]]),
    ],
    ids=["two bytes", "no observables", "no detectors"],
)
def test_sinter_decodes_files_of_any_shape(text, shots, expected):
    flips = sinter.predict_observables(
        dem=stim.DetectorErrorModel(text),
        dets=np.array(shots, bool),
        decoder="cellulate-matching",
        custom_decoders=cellulate.sinter_decoders(),
    )
    assert [np.flatnonzero(row).tolist() for row in flips] == expected


def test_sinters_files_may_be_pipes(tmp_path):
    model, fired, flips = (tmp_path / name for name in ["model", "fired", "flips"])
    MODEL.to_file(model)
    os.mkfifo(fired)
    os.mkfifo(flips)
    with ThreadPoolExecutor(2) as pool:
        pool.submit(fired.write_bytes, np.packbits(SHOTS, axis=1, bitorder="little").tobytes())
        predicted = pool.submit(flips.read_bytes)
        cellulate.sinter_decoders()["cellulate-matching"].decode_via_files(
            num_shots=len(SHOTS),
            num_dets=MODEL.num_detectors,
            num_obs=1,
            dem_path=model,
            dets_b8_in_path=fired,
            obs_predictions_b8_out_path=flips,
            tmp_dir=tmp_path,
        )
    assert predicted.result() == cellulate.Decoder(MODEL, "matching").predict(SHOTS).tobytes()


@pytest.mark.parametrize("kind", KINDS)
def test_stim_replays_a_correction_into_its_shot_and_prediction(kind):
    decoder = cellulate.Decoder(MODEL, kind)
    errors = np.zeros((len(SHOTS), MODEL.num_errors), bool)
    for row, shot in zip(errors, SHOTS, strict=True):
        row[decoder.correct(shot).errors] = True
    fired, flipped, _ = MODEL.compile_sampler().sample(len(SHOTS), recorded_errors_to_replay=errors)
    assert np.array_equal(fired, SHOTS)
    assert np.array_equal(flipped, decoder.predict(SHOTS))


def test_a_file_has_the_weights_and_edges_of_pymatching(tmp_path):
    MODEL.to_file(tmp_path / "m.dem")
    decoder = cellulate.Decoder(tmp_path / "m.dem", "matching")
    assert (decoder.kind, decoder.detectors, decoder.observables) == ("matching", 96, 1)
    peer = pymatching.Matching.from_detector_error_model(MODEL)
    for shot in SHOTS[:30]:
        correction = decoder.correct(shot)
        weight = peer.decode(shot, return_weight=True)[1]
        assert correction.weight == pytest.approx(weight, rel=1e-6)
        edges = [
            peer.get_boundary_edge_data(a) if b == -1 else peer.get_edge_data(a, b)
            for a, b in correction.edges
        ]
        assert sum(edge["weight"] for edge in edges) == pytest.approx(weight, rel=1e-6)


def rotated_13(shared):
    data = shared / "data" / "pymatching"
    model = stim.DetectorErrorModel.from_file(data / "rotated-13.dem").flattened()
    shots = stim.read_shot_data_file(
        path=data / "rotated-13.b8", format="b8", num_detectors=model.num_detectors + 1
    )
    return model, shots[:, :-1]


def test_correlated_matching_has_pymatchings_recorded_answers_but_for_ties(shared):
    """Most of these shots have several lightest first matchings, which imply different weights."""
    model, shots = rotated_13(shared)
    weights, predictions = (
        np.loadtxt(shared / "data" / "pymatching" / f"rotated-13.correlated-{name}.txt")
        for name in ["weights", "predictions"]
    )
    first, second = cellulate.Decoder(model, "matching"), cellulate.Decoder(model, "correlated")
    peer = pymatching.Matching.from_detector_error_model(model)
    compared = 0
    for shot, weight, prediction in zip(shots, weights, predictions, strict=True):
        ours, theirs = first.correct(shot).edges, peer.decode_to_edges_array(shot)
        if set(map(frozenset, ours.tolist())) == set(map(frozenset, theirs.tolist())):
            correction = second.correct(shot)
            assert correction.weight == pytest.approx(weight, abs=1e-4)
            assert correction.observables[0] == prediction
            compared += 1
    assert compared > 100
    assert (second.predict(shots)[:, 0] != predictions).mean() < 0.015


def test_correlated_matching_is_pymatchings_on_every_shot_once_ties_are_broken(shared):
    tied, shots = rotated_13(shared)
    random = np.random.default_rng(1)
    model = stim.DetectorErrorModel(
        re.sub(
            r"(?<=error\().*?(?=\))",
            lambda p: str(float(p[0]) * random.uniform(0.9, 1.1)),
            str(tied),
        )
    )
    peer = pymatching.Matching.from_detector_error_model(model, enable_correlations=True)
    predictions, weights = peer.decode_batch(shots, return_weights=True, enable_correlations=True)
    decoder = cellulate.Decoder(model, "correlated")
    assert np.array_equal(decoder.predict(shots), predictions)
    assert [decoder.correct(shot).weight for shot in shots] == pytest.approx(weights, abs=1e-4)


def test_shots_may_be_packed_single_strided_or_absent():
    decoder = cellulate.Decoder(MODEL, "correlated")
    expected = decoder.predict(SHOTS)
    packed = np.packbits(SHOTS, axis=1, bitorder="little")
    assert np.array_equal(decoder.predict(packed, bit_packed=True), expected)
    assert np.array_equal(decoder.predict(np.asfortranarray(SHOTS)[::2]), expected[::2])
    assert np.array_equal(decoder.predict(SHOTS[3].astype(int).tolist()), expected[3])
    assert decoder.predict(SHOTS[:0]).shape == (0, 1)
    with ThreadPoolExecutor(2) as pool:
        for found in pool.map(lambda own: own.predict(SHOTS), [decoder, decoder, decoder.copy()]):
            assert np.array_equal(found, expected)


def test_each_shots_own_probabilities_give_the_answers_of_pymatching():
    checks = np.eye(6, 7, dtype=np.uint8) + np.eye(6, 7, 1, dtype=np.uint8)
    lines = [f"error(0.1) D{bit - 1} D{bit}" for bit in range(1, 6)]
    model = stim.DetectorErrorModel("\n".join(["error(0.1) D0 L0", *lines, "error(0.1) D5"]))
    random = np.random.default_rng(1)
    chances, shots = random.uniform(0, 0.55, (50, 7)), random.integers(0, 2, (50, 6))
    theirs = [
        pymatching.Matching(checks, weights=np.log((1 - p) / p)).decode(shot)
        for p, shot in zip(chances, shots, strict=True)
    ]
    decoder = cellulate.Decoder(model)
    assert np.array_equal(decoder.predict(shots, probabilities=chances), np.array(theirs)[:, :1])
    correction = decoder.correct(shots[0], probabilities=dict(enumerate(chances[0])))
    assert np.array_equal(correction.errors, np.flatnonzero(theirs[0]))


@pytest.mark.parametrize(
    ("shots", "options", "message"),
    [
        ([0, 1, 0], {}, "has 2 entries"),
        ([3], {}, "pass bit_packed=True"),
        ([0, 2], {}, "only zeros and ones"),
        ([3], {"bit_packed": True}, "uint8"),
        ([[1, 1], [0, 1]], {}, "shot 2: no error explains"),
        ([[1, 1], [0, 1]], {"probabilities": [0.2]}, "shot 2: no error explains"),
        ([1, 1], {"probabilities": [0.1, 0.1]}, "each of the model's 1 error"),
        ([1, 1], {"probabilities": [[0.1], [0.1]]}, "probabilities for 2"),
        ([1, 1], {"probabilities": {0: 1.5}}, "from 0 to 1"),
        ([1, 1], {"probabilities": {1: 0.5}}, "no error 1"),
    ],
)
def test_bad_shots_are_refused_with_the_cause(shots, options, message):
    decoder = cellulate.Decoder(stim.DetectorErrorModel("error(0.1) D0 D1 L0"))
    with pytest.raises(ValueError, match=message):
        decoder.predict(shots, **options)


def test_a_tableau_is_not_taken_for_a_model():
    with pytest.raises(TypeError, match="not Tableau"):
        cellulate.Decoder(stim.Tableau(1))
