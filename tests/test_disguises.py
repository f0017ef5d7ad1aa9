"""Surface codes in disguise, beside Stim and PyMatching."""

import cellulate
import numpy as np
import pymatching
import pytest
import stim


def test_xzzx_under_biased_noise_fails_as_pymatching_does_and_less_than_rotated(java):
    p, eta, shots = 0.2, 100, 20_000
    rates = {}
    for name in ["xzzx:9", "rotated:9"]:
        (row,) = cellulate.simulate(
            name, noise=f"biased:{eta}", p=[p], max_shots=shots, max_errors=shots, seed=1
        )
        rates[name] = row.errors / row.shots
    assert rates["xzzx:9"] < rates["rotated:9"] / 4

    # The same graph, from the checks alone.
    code = cellulate.code("xzzx:9")
    checks = [str(check) for check in java.io.Codes.open("xzzx:9").code().checks()]
    logicals = list(code.logicals()[0])
    x, z = np.zeros((2, len(checks) + 2, code.n), dtype=np.uint8)
    for i, text in enumerate(checks + logicals):
        xs, zs = stim.PauliString(text).to_numpy()
        x[i, : len(xs)], z[i, : len(zs)] = xs, zs
    seen = np.hstack([z, x])
    alone = p / (1 + eta) / 2
    chances = np.repeat([2 * alone, p - alone], code.n)
    matching = pymatching.Matching.from_check_matrix(
        seen[:-2],
        weights=np.log((1 - chances) / chances),
        error_probabilities=chances,
        faults_matrix=seen[-2:],
        merge_strategy="independent",
    )
    draws = np.random.default_rng(1).random((shots, code.n))
    errors = np.hstack([draws < 2 * alone, (draws > alone) & (draws < p)]).astype(np.uint8)
    flips = errors @ seen.T % 2
    theirs = (matching.decode_batch(flips[:, :-2]) != flips[:, -2:]).any(axis=1).mean()
    assert rates["xzzx:9"] == pytest.approx(theirs, abs=4 * np.sqrt(2 * theirs / shots))


@pytest.mark.parametrize("name", ["xzzx:3", "stabilizers:YZXY,ZYYX"])
def test_a_round_measures_the_checks_in_their_own_letters(java, name):
    code = cellulate.code(name)
    lines = str(code.circuit(0, noise="circuit", rounds=1).without_noise()).splitlines()
    ticks = [i for i, line in enumerate(lines) if line == "TICK"]
    gates = stim.Circuit("\n".join(lines[ticks[0] : ticks[-1]]))
    measured = set()
    for ancilla in range(code.n, gates.num_qubits):
        before = stim.PauliString(f"Z{ancilla}") * stim.PauliString(gates.num_qubits)
        measured.add(str(before.before(gates)[: code.n]))
    checks = java.io.Codes.open(name).code().checks()
    padding = stim.PauliString(code.n)
    assert measured == {str(stim.PauliString(str(check)) * padding) for check in checks}
