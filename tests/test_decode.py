"""The decode command and the .dem reader, against Stim and PyMatching."""

import subprocess

import numpy as np
import pymatching
import pytest
import stim

FORMATS = ["01", "b8", "dets", "hits", "r8", "ptb64"]


def memory(task, distance, rounds, p):
    circuit = stim.Circuit.generated(
        task,
        distance=distance,
        rounds=rounds,
        after_clifford_depolarization=p,
        before_measure_flip_probability=p,
    )
    return circuit.detector_error_model(decompose_errors=True)


def torus(size, probabilities):
    """A square lattice whose edges take the given probabilities in turn."""
    lines = []
    for x, y, down in np.ndindex(size, size, 2):
        other = (x + down) % size * size + (y + 1 - down) % size
        seam = f" L{down}" if (x if down else y) == size - 1 else ""
        lines.append(f"error({probabilities[len(lines)]}) D{x * size + y} D{other}{seam}")
    return stim.DetectorErrorModel("\n".join(lines))


def compare_with_pymatching(cli, model, count):
    """Check that the weights agree, and return both decoders' predictions."""
    model.to_file(cli.folder / "m.dem")
    shots = model.compile_sampler(seed=1).sample(count)[0]
    stim.write_shot_data_file(
        data=shots, path=cli.folder / "s.b8", format="b8", num_detectors=model.num_detectors
    )
    ours = cli.json("decode", "--dem=m.dem", "--in=s.b8", "--weights=w.txt", "--decoder=matching")
    peer = pymatching.Matching.from_detector_error_model(model)
    theirs, weights = peer.decode_batch(shots, return_weights=True)
    assert np.loadtxt(cli.folder / "w.txt") == pytest.approx(weights, rel=1e-6, abs=1e-4)
    return ours["predictions"], ["".join(map(str, bits)) for bits in theirs]


@pytest.mark.parametrize("high", [0.3, 1])
def test_unequal_weights_give_the_predictions_of_pymatching(cli, high):
    model = torus(24, np.random.default_rng(1).uniform(0, high, 2 * 24 * 24))
    ours, theirs = compare_with_pymatching(cli, model, 300)
    assert ours == theirs


def test_weights_agree_far_above_the_threshold(cli):
    compare_with_pymatching(cli, torus(32, [0.2] * 2048), 300)
    compare_with_pymatching(cli, memory("surface_code:rotated_memory_x", 7, 12, 0.02), 300)


@pytest.mark.parametrize("name", ["toric-5", "tagged_dem", "negative_weight_circuit"])
def test_other_peoples_models_have_the_weights_of_pymatching(cli, shared, name):
    file = shared / "data" / "pymatching" / f"{name}.dem"
    compare_with_pymatching(cli, stim.DetectorErrorModel.from_file(file), 100)


def wide_model(size):
    """One error for each detector and observable, so that a right prediction is the shot itself."""
    return stim.DetectorErrorModel("\n".join(f"error(0.1) D{i} L{i}" for i in range(size)))


def awkward_shots(size):
    """Runs of every length near r8's longest, with empty shots first and last."""
    shots = np.random.default_rng(1).random((192, size)) < np.geomspace(1e-4, 1, 192)[:, None]
    shots[[0, -1]] = False
    for row, bit in enumerate([0, 253, 254, 255, 256, size - 1], start=1):
        shots[row] = np.arange(size) == bit
    return shots


@pytest.mark.parametrize("form", FORMATS)
def test_each_of_stims_formats_is_piped_in_and_written_byte_for_byte(cli, root, form):
    size = 510
    wide_model(size).to_file(cli.folder / "m.dem")
    shots = awkward_shots(size)

    def written(data, **counts):
        stim.write_shot_data_file(data=data, path=cli.folder / "x", format=form, **counts)
        return (cli.folder / "x").read_bytes()

    options = ["--in_format", form, "--out_format", form, "--in_includes_appended_observables"]
    done = subprocess.run(
        [root / "cellulate", "decode", "--dem", cli.folder / "m.dem", *options],
        input=written(np.hstack([shots, shots]), num_detectors=size, num_observables=size),
        capture_output=True,
        check=True,
    )
    assert done.stdout == written(shots, num_observables=size)
    assert b"0 errors in 192 shots" in done.stderr


@pytest.mark.parametrize("form", FORMATS)
def test_observables_in_their_own_file_give_the_mistakes_of_pymatching(cli, form):
    model = torus(6, np.random.default_rng(1).uniform(0.02, 0.2, 72))
    model.to_file(cli.folder / "m.dem")
    shots, flips, _ = model.compile_sampler(seed=1).sample(320)
    fired, truth, out = (cli.folder / f"{name}.{form}" for name in ["fired", "truth", "out"])
    stim.write_shot_data_file(data=shots, path=fired, format=form, num_detectors=36)
    stim.write_shot_data_file(data=flips, path=truth, format=form, num_observables=2)
    ours = cli.json("decode", "--dem", "m.dem", "--in", fired, "--obs_in", truth, "-o", out)
    theirs = pymatching.Matching(model).decode_batch(shots)
    assert ours == {"shots": 320, "errors": (theirs != flips).any(axis=1).sum()}
    assert ours["errors"] > 0
    written = stim.read_shot_data_file(path=out, format=form, num_observables=2)
    assert np.array_equal(written, theirs)


def test_stim_reads_back_the_model_that_it_wrote(java):
    import jpype

    model = memory("surface_code:rotated_memory_z", 3, 20, 0.001)
    assert "repeat" in str(model)
    text = jpype.JClass("java.io.StringWriter")()
    java.noise.ErrorModel.parse(str(model)).write(text)
    ours = stim.DetectorErrorModel(str(text))

    def errors(some):
        return [(e.args_copy(), e.target_groups()) for e in some.flattened() if e.type == "error"]

    assert errors(ours) == errors(model)
    assert ours.get_detector_coordinates() == model.get_detector_coordinates()


def test_the_ensemble_beats_correlated_pymatching_on_any_number_of_threads(cli):
    model = memory("surface_code:rotated_memory_x", 5, 5, 0.012)
    model.to_file(cli.folder / "m.dem")
    shots, flips, _ = model.compile_sampler(seed=1).sample(8000, bit_packed=True)
    shots.tofile(cli.folder / "s.b8")
    flips.tofile(cli.folder / "flips.b8")
    options = ["--dem", "m.dem", "--in", "s.b8", "--obs-in", "flips.b8", "--decoder", "ensemble"]
    alone, shared = (cli.json("decode", *options, "--threads", threads) for threads in (1, 3))
    assert alone == shared
    peer = pymatching.Matching.from_detector_error_model(model, enable_correlations=True)
    theirs = peer.decode_batch(shots, bit_packed_shots=True, enable_correlations=True)
    assert alone["errors"] < 0.95 * (theirs != flips).sum()
