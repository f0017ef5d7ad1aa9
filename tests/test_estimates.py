"""The estimate command and its Python form, against exact rates and against Stim and PyMatching."""

import json
import signal
import subprocess
import time

import cellulate
import numpy as np
import pymatching
import pytest
import stim

THREE_BITS = "error(1e-6) D0 L0\nerror(1e-6) D0 D1\nerror(1e-6) D1\n"


def test_a_model_gets_its_exact_rate_and_the_file_holds_what_is_printed(cli, tmp_path):
    (tmp_path / "three.dem").write_text(THREE_BITS)
    found = cli.json("estimate", "three.dem", "--seed", 1, "-o", "low.json")
    assert found[0]["rate"] == pytest.approx(3e-12, rel=0.1, abs=0)
    assert (found[0]["p"], found[0]["converged"]) == (None, True)
    assert json.loads((tmp_path / "low.json").read_text()) == found
    assert ".json" in cli("estimate", "three.dem", "-o", "low.csv", status=2).stderr


@pytest.mark.parametrize(
    ("method", "kind", "distance", "rounds", "p", "shots"),
    [
        ("splitting", "repetition_code:memory", 5, 3, 0.003, 3_000_000),
        ("paths", "surface_code:rotated_memory_z", 7, 3, 0.002, 1_500_000),
    ],
)
def test_both_methods_agree_with_stim_and_pymatching(jar, method, kind, distance, rounds, p, shots):
    circuit = stim.Circuit.generated(
        kind,
        distance=distance,
        rounds=rounds,
        after_clifford_depolarization=p,
        before_measure_flip_probability=p,
    )
    [found] = cellulate.estimate(circuit, decoder="matching", seed=1, precision=0.1)
    sampler = circuit.compile_detector_sampler(seed=1)
    fired, flipped = sampler.sample(shots, separate_observables=True, bit_packed=True)
    matching = pymatching.Matching(circuit.detector_error_model(decompose_errors=True))
    guessed = matching.decode_batch(fired, bit_packed_shots=True, bit_packed_predictions=True)
    errors = np.count_nonzero(guessed != flipped)
    assert found.method == method
    assert found.interval[0] * shots < errors + 3 * errors**0.5
    assert found.interval[1] * shots > errors - 3 * errors**0.5


def test_python_warns_of_a_rate_that_has_not_converged(jar):
    with pytest.warns(UserWarning, match="has not converged"):
        [found] = cellulate.estimate("toric:3", noise="bit-flip", p=1e-4, seconds=0)
    assert (found.converged, found.rate, found.interval) == (False, None, (0, 1))


def test_ctrl_c_gives_the_results_so_far(root, jar, tmp_path):
    words = "estimate toric:5 --noise bit-flip --p 0.3,0.00001 --json -o low.json --precision 0.01"
    saved = tmp_path / "low.json"
    with subprocess.Popen(
        [root / "cellulate", *words.split()],
        cwd=tmp_path,
        stdout=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        while not saved.exists() and process.poll() is None:
            time.sleep(0.02)
        process.send_signal(signal.SIGINT)
        printed = json.loads(process.communicate()[0])
    assert process.returncode == 130
    assert printed[0]["converged"]
    assert printed == json.loads(saved.read_text())[: len(printed)]


def test_python_gives_the_footprint_of_the_command_line(cli, tmp_path):
    settings = {"noise": "si1000", "p": 0.002, "rounds": 2, "precision": 0.2, "seed": 1}
    flags = [word for key, value in settings.items() for word in (f"--{key}", value)]
    [printed] = cli.json("footprint", "toric:3", *flags, "--target", 0.1)
    [found] = cellulate.footprint("toric:3", **settings, target=0.1, out=tmp_path / "cost.svg")
    assert (found.k, found.physical_qubits, found.circuit_distance) == (2, 36, 3)
    assert (found.rate, found.saving) == (printed["rate"], printed["saving"])
    assert found.reaches_target
    assert found.smallest_patch["d"] == 3
    assert "rotated patches" in (tmp_path / "cost.svg").read_text()
