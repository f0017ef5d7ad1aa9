"""The default decoder and basis, the split that matching gets, and the ids of sweeps."""

import shutil
from pathlib import Path

import cellulate
import numpy as np
import pymatching
import pytest
import stim
from error_models import errors, symptoms

CASES = Path(__file__).parent / "cases"
NOISE = dict.fromkeys(
    [
        "after_clifford_depolarization",
        "before_round_data_depolarization",
        "before_measure_flip_probability",
        "after_reset_flip_probability",
    ],
    0.002,
)


def test_a_split_that_ruins_the_distance_is_not_matched(cli):
    [point] = cli.json("simulate", CASES / "steane-flips.stim", "--max-shots", "2e7", "--seed", 1)
    assert point["decoder"] == "bp-osd"
    assert point["rate"] == pytest.approx(21 * 0.001**2, rel=0.15)


def test_all_points_of_one_run_get_the_same_decoder():
    def decoders(*files):
        return [point.decoder for point in cellulate.simulate(files, max_shots=1)]

    assert decoders(CASES / "erasure-rep3.stim") == ["correlated"]
    assert decoders(CASES / "erasure-rep3.stim", CASES / "steane-flips.stim") == ["bp-osd"] * 2


def test_parts_that_never_happen_alone_make_a_split_lossy():
    """Under Y errors alone, a patch's distance is far above that of its X and Z graphs."""
    clean = stim.Circuit.generated("surface_code:rotated_memory_z", distance=3, rounds=3)
    data = " ".join(str(target.value) for target in clean[-6].targets_copy())
    assert clean[-6].name == "M"
    text = str(clean.flattened()).replace("TICK\nH", f"TICK\nNOISE {data}\nH", 3)
    assert cellulate.Decoder(stim.Circuit(text.replace("NOISE", "Y_ERROR(0.01)"))).kind == "bp-osd"
    both = stim.Circuit(text.replace("NOISE", "DEPOLARIZE1(0.01)"))
    assert cellulate.Decoder(both).kind == "correlated"


@pytest.mark.parametrize(
    ("name", "decoder"),
    [
        ("tesseract/surface-5", "correlated"),
        ("honeycomb/4x6-sd6", "correlated"),
        ("tesseract/midout-colour-5", "bp-osd"),
        ("tesseract/transversal-cx-3", "bp-osd"),
        ("tesseract/superdense-colour-5", "bp-osd"),
    ],
)
def test_published_circuits_get_the_decoder_that_suits_them(shared, name, decoder):
    assert cellulate.Decoder(shared / "data" / f"{name}.stim").kind == decoder


def single_errors(model):
    """Return a row for each distinct error: its detectors, and then its observables."""
    wholes = list(symptoms(errors(model)))
    rows = np.zeros((len(wholes), model.num_detectors + model.num_observables), bool)
    for row, whole in zip(rows, wholes, strict=True):
        row[[int(t[1:]) + (t[0] == "L") * model.num_detectors for t in whole]] = True
    return rows


def miscorrected(model):
    """Count the single errors that PyMatching gets wrong."""
    events, flips = np.split(single_errors(model), [model.num_detectors], axis=1)
    return (pymatching.Matching(model).decode_batch(events) != flips).any(axis=1).sum()


def assert_splits_as_well_as_stim(circuit):
    theirs = circuit.detector_error_model(decompose_errors=True, flatten_loops=True)
    ours = cellulate.analyze(circuit, decompose=True, seconds=0).error_model
    assert miscorrected(ours) <= miscorrected(theirs)


@pytest.mark.parametrize(
    "name", ["honeycomb/4x6-sd6", "tesseract/midout-colour-5", "tesseract/transversal-cx-3"]
)
def test_our_split_of_a_published_circuit_miscorrects_no_more_than_stims(shared, name):
    assert_splits_as_well_as_stim(stim.Circuit.from_file(shared / "data" / f"{name}.stim"))


@pytest.mark.parametrize(
    "task",
    ["surface_code:rotated_memory_x", "surface_code:unrotated_memory_z", "color_code:memory_xyz"],
)
def test_our_split_of_stims_own_circuit_miscorrects_no_more_than_stims(task):
    assert_splits_as_well_as_stim(stim.Circuit.generated(task, distance=3, rounds=3, **NOISE))


@pytest.mark.parametrize("code", ["color:3", "hyperbolic:5,5,(a*b^-1)^3", "toric:3"])
@pytest.mark.parametrize("noise", ["si1000", "uniform"])
def test_our_split_of_a_memory_miscorrects_no_more_than_stims(code, noise):
    assert_splits_as_well_as_stim(cellulate.code(code).circuit(noise=noise, p=0.002, rounds=3))


@pytest.mark.parametrize(("distance", "rounds"), [(3, 3), (5, 2)])
def test_the_default_decoder_keeps_the_whole_distance_at_low_noise(distance, rounds):
    """Every single error is corrected at distance 3, and every pair at distance 5."""
    circuit = cellulate.code(f"rotated:{distance}").circuit(noise="uniform", p=1e-6, rounds=rounds)
    model = cellulate.analyze(circuit, decompose=True, seconds=0).error_model
    rows = single_errors(model)
    if distance == 5:
        first, second = np.triu_indices(len(rows), 1)
        rows = rows[first] ^ rows[second]
    events, flips = np.split(rows, [model.num_detectors], axis=1)
    peer = pymatching.Matching.from_detector_error_model(model, enable_correlations=True)
    assert (peer.decode_batch(events, enable_correlations=True) != flips).any()
    decoder = cellulate.Decoder(model)
    assert decoder.kind == "correlated" and (decoder.predict(events) == flips).all()


def test_a_models_distance_is_that_of_its_whole_errors(cli):
    file = CASES / "split-hides-distance.dem"
    assert "d = 2" in cli("params", file, "--expect", 3, status=1).stdout
    assert cli.json("params", file)["witness"] == ["D0 D1 L0", "D0 D1"]
    assert cellulate.params(file).distance == 2


def test_a_shot_fails_if_its_memory_in_either_basis_does(cli):
    code, spared = cellulate.code("rotated:7,3"), 1
    for basis in "XZ":
        circuit = code.circuit(noise="si1000", p=0.001, basis=basis)
        sampler = circuit.compile_detector_sampler(seed=1)
        events, flips = sampler.sample(200_000, separate_observables=True)
        model = cellulate.analyze(circuit, decompose=True, seconds=0).error_model
        matching = pymatching.Matching.from_detector_error_model(model, enable_correlations=True)
        spared *= (matching.decode_batch(events, enable_correlations=True) == flips).mean()
    arguments = ["rotated:7,3", "--noise", "si1000", "--p", 0.001, "--seed", 1]
    [point] = cli.json("simulate", *arguments, "--max-errors", 2000)
    assert (point["basis"], point["observables"]) == ("XZ", 2)
    assert point["rate"] == pytest.approx(1 - spared, rel=0.12)
    [found] = cellulate.estimate(code, noise="si1000", p=0.001, seed=1)
    assert found.rate == pytest.approx(1 - spared, rel=0.12)
    assert cli.json("simulate", *arguments, "--basis", "Z")[0]["rate"] < point["rate"] / 100


def test_a_small_rate_in_both_bases_is_the_sum_of_the_two():
    x, z, both = (
        cellulate.estimate(
            "rotated:3", noise="uniform", p=1e-6, basis=basis, seed=1, precision=0.1
        )[0].rate
        for basis in ("X", "Z", "XZ")
    )
    assert both == pytest.approx(x + z, rel=0.2)


def test_an_id_follows_the_error_model_and_not_the_text(tmp_path):
    file = tmp_path / "memory.stim"
    text = (CASES / "steane-flips.stim").read_text()

    def point(text, name="memory.stim"):
        file.with_name(name).write_text(text)
        return cellulate.simulate(file.with_name(name), max_shots=500_000, seed=1)[0]

    first = point(text)
    assert point("QUBIT_COORDS(0, 0) 0\nTICK\n" + text).strong_id == first.strong_id
    assert point(text.replace("0.001", "0.0011")).strong_id != first.strong_id
    renamed = point(text, "other.stim")
    assert renamed.strong_id != first.strong_id and renamed.errors == first.errors


def test_an_estimate_does_not_depend_on_the_files_name(tmp_path):
    copy = shutil.copy(CASES / "steane-flips.stim", tmp_path / "other.stim")
    files = [CASES / "steane-flips.stim", copy]
    first, second = cellulate.estimate(files, seed=1, precision=0.2)
    assert first.rate == second.rate


def test_decode_takes_a_circuit_for_its_model(cli, tmp_path):
    circuit = stim.Circuit.generated("surface_code:rotated_memory_x", distance=3, rounds=3, **NOISE)
    circuit.to_file(tmp_path / "memory.stim")
    sampler = circuit.compile_detector_sampler(seed=1)
    sampler.sample_write(2000, filepath=tmp_path / "shots.01", append_observables=True)
    found = cli.json(
        "decode", "--dem", "memory.stim", "--in", "shots.01", "--in-includes-observables"
    )
    assert found["shots"] == 2000 and found["errors"] < 20 < found["predictions"].count("1")
    same = cellulate.decode(circuit, tmp_path / "shots.01", in_includes_observables=True)
    assert same.errors == found["errors"]
