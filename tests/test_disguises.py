"""Surface codes in disguise and subsystem codes, beside Stim and PyMatching."""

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
    lines = str(code.circuit(0, rounds=1).without_noise()).splitlines()
    ticks = [i for i, line in enumerate(lines) if line == "TICK"]
    gates = stim.Circuit("\n".join(lines[ticks[0] : ticks[-1]]))
    measured = set()
    for ancilla in range(code.n, gates.num_qubits):
        before = stim.PauliString(f"Z{ancilla}") * stim.PauliString(gates.num_qubits)
        measured.add(str(before.before(gates)[: code.n]))
    checks = java.io.Codes.open(name).code().checks()
    padding = stim.PauliString(code.n)
    assert measured == {str(stim.PauliString(str(check)) * padding) for check in checks}


def test_a_subsystem_code_has_parameters_and_no_circuit():
    code = cellulate.code("gauge:XXII,IIXX,ZIZI,IZIZ")
    assert isinstance(code, cellulate.SubsystemCode)
    assert (code.n, code.k, code.distance, code.gauge_qubits) == (4, 1, 2, 1)
    assert code.stabilizers == ["X0*X1*X2*X3", "Z0*Z1*Z2*Z3"]
    assert code.parameters().to_dict()["gaugeQubits"] == 1
    assert code.logicals()[0].x in {"X0*X2", "X1*X3"}
    for refused in [code.draw, lambda: code.circuit(0.001), lambda: code.hx]:
        with pytest.raises(ValueError, match="is a subsystem code"):
            refused()


def test_bare_logicals_commute_with_the_gauge_and_classify_tells_dressed_ones():
    gauge = [f"X{q}*X{q + 3}" for q in range(6)] + [f"Z{q}*Z{q + 1}" for q in (0, 1, 3, 4, 6, 7)]
    code = cellulate.code("gauge:" + ",".join(gauge))
    [(x, z)] = code.logicals()
    assert not stim.PauliString(x).commutes(stim.PauliString(z))
    assert all(stim.PauliString(a).commutes(stim.PauliString(g)) for a in (x, z) for g in gauge)
    found = code.classify("X0X3", "X0X4X8", "X0", "XXXXXX", z)
    assert [(effect.kind, effect.action) for effect in found.effects] == [
        ("gauge", None),
        ("logical", "X0"),
        ("detected", None),
        ("stabilizer", None),
        ("logical", "Z0"),
    ]
    sees = [not stim.PauliString(s).commutes(stim.PauliString("X")) for s in code.stabilizers]
    assert found.effects[2].syndrome == [check for check, seen in enumerate(sees) if seen]
    assert code.classify("X0", "X3", "Z1").correctable
    assert cellulate.code("rotated:3").classify("X0").effects[0].kind == "detected"
    assert code.classify("X0", "X1X2").conflict == ["X0", "X1*X2"]
    with pytest.raises(ValueError, match="qubits run from 0 to 8"):
        code.classify("X9")
