"""Sampling and decoding in sliding windows, beside whole decoding and Stim's shots."""

import json
import os
import subprocess

import cellulate
import numpy as np
import pymatching
import pytest
import stim
from test_loops import memory

SURFACE = "surface_code:rotated_memory_z"


def sample(circuit, shots):
    return circuit.compile_detector_sampler(seed=1).sample(shots, separate_observables=True)


@pytest.mark.parametrize("kind", ["matching", "correlated"])
def test_windows_fail_no_more_than_whole_decoding(kind):
    circuit = memory(SURFACE, 5, 400, 0.004)
    model = circuit.detector_error_model(decompose_errors=True)
    events, flips = sample(circuit, 1000)
    decoder = cellulate.Decoder(model, kind)
    assert decoder.is_windowed
    assert not decoder.whole().is_windowed
    windowed, whole = (
        np.count_nonzero(each.predict(events) != flips) for each in (decoder, decoder.whole())
    )
    assert windowed <= 1.02 * whole


def test_noisy_measurements_get_a_longer_buffer():
    circuit = stim.Circuit.generated(
        "repetition_code:memory",
        distance=7,
        rounds=1000,
        after_clifford_depolarization=0.01,
        before_measure_flip_probability=0.15,
    )
    model = circuit.detector_error_model()
    events, _ = sample(circuit, 1500)
    windowed, whole = (
        cellulate.Decoder(each, "matching").predict(events) for each in (model, model.flattened())
    )
    assert np.count_nonzero(windowed != whole) <= 3


def test_simulate_fails_as_often_as_pymatching_on_stims_shots(cli):
    circuit = memory(SURFACE, 3, 555, 0.0015)
    circuit.to_file(cli.folder / "long.stim")
    events, flips = sample(circuit, 3000)
    peer = pymatching.Matching(circuit.detector_error_model(decompose_errors=True))
    expected = np.mean(peer.decode_batch(events) != flips)
    options = ["long.stim", "--decoder", "matching", "--max-shots", 10000, "--max-errors", 10000]
    rows = [cli("simulate", *options, "--seed", 1, "--threads", n, "--json") for n in (1, 2)]
    one, two = (json.loads(each.stdout)[0] for each in rows)
    assert one["errors"] == two["errors"]
    assert one["errors"] / one["shots"] == pytest.approx(expected, abs=4 * (expected / 2300) ** 0.5)


def small_heap(root, folder, *args, stdin=b"", status=0):
    done = subprocess.run(
        [root / "cellulate", *map(str, args)],
        cwd=folder,
        input=stdin,
        capture_output=True,
        env={**os.environ, "CELLULATE_JAVA_OPTS": "-Xmx100m"},
        check=False,
    )
    assert done.returncode == status, done.stderr
    return (done.stderr if status else done.stdout).decode()


@pytest.mark.parametrize("noise", ["uniform", "phenomenological"])
def test_a_million_rounds_are_simulated_in_a_small_heap(root, cli, noise):
    point = ["rotated:5", "--noise", noise, "--p", 1e-5, "--rounds", 10**6, "--max-shots", 5]
    [found] = json.loads(small_heap(root, cli.folder, "simulate", *point, "--json"))
    assert (found["shots"], found["errors"]) == (5, 0)
    refusal = small_heap(root, cli.folder, "simulate", *point, "--postselect", "all", status=2)
    assert "unroll" in refusal


@pytest.fixture(scope="module")
def long_shots():
    """Shots that are streamed, and what each flips: the noise is too weak to defeat the code."""
    circuit = memory("repetition_code:memory", 9, 132_000, 0.0005)
    events, flips = circuit.compile_detector_sampler(seed=1).sample(64, separate_observables=True)
    return circuit, np.hstack([events, flips])


@pytest.mark.parametrize("form", ["01", "b8", "r8", "hits", "dets", "ptb64"])
def test_a_long_shot_streams_from_a_pipe(root, cli, long_shots, form):
    circuit, shots = long_shots
    shots = shots if form == "ptb64" else shots[:4]
    circuit.to_file(cli.folder / "long.stim")
    path = cli.folder / "shots"
    stim.write_shot_data_file(
        data=shots, path=path, format=form, num_detectors=circuit.num_detectors, num_observables=1
    )
    decode = ["decode", "--dem", "long.stim", "--in-format", form, "--in-includes-observables"]
    found = json.loads(small_heap(root, cli.folder, *decode, "--json", stdin=path.read_bytes()))
    assert found["predictions"] == [str(int(flip)) for flip in shots[:, -1]]
    assert found["errors"] == 0
    if form not in ("hits", "dets"):
        small_heap(root, cli.folder, *decode, stdin=path.read_bytes()[:-3], status=2)


def test_a_streamed_shot_must_list_its_detectors_in_order(root, cli):
    memory(SURFACE, 3, 10**8).to_file(cli.folder / "long.stim")
    decode = ["decode", "--dem", "long.stim", "--in-format", "dets"]
    assert small_heap(root, cli.folder, *decode, stdin=b"# none\n\nshot\n") == "0\n"
    refusal = small_heap(root, cli.folder, *decode, stdin=b"shot\nshot D9 D5", status=2)
    assert ":2: D5 is out of order" in refusal
