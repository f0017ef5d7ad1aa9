"""Schedules from a user's file, checked by Stim."""

import random

import cellulate
import pytest
import stim

CODES = [
    "stabilizers:XXXX,ZZZZ",
    "stabilizers:XXXXXX,ZZZZII,IIZZZZ,IIIIII",
    "rotated:3",
    "color:3",
    "bicycle:3,3,1+x+y,1+x^2+y^2",
]


def checks_of(code):
    return {
        f"{kind}{i}": list(row)
        for kind, matrix in [("X", code.hx), ("Z", code.hz)]
        for i, row in enumerate(matrix.tolil().rows)
    }


def random_table(checks, rng):
    """Return each check's qubit in each layer. Some gates stray from the order X before Z."""
    stray = rng.choice([0.02, 0.1, 1])
    gates = [(name, qubit) for name, qubits in checks.items() for qubit in qubits]
    gates.sort(key=lambda gate: rng.random() * (2 if rng.random() < stray else 1) + (gate[0] > "Y"))
    if stray == 1:
        rng.shuffle(gates)
    table, free = {name: {} for name in checks}, {}
    for name, qubit in gates:
        layer = max(free.get(name, 0), free.get(qubit, 0))
        table[name][layer] = qubit
        free[name] = free[qubit] = layer + 1
    return {
        name: [row.get(t, "-") for t in range(max(free.values()))] for name, row in table.items()
    }


def stim_accepts(table, n):
    """Say whether two rounds of the table's gates give every check the same result."""
    circuit = stim.Circuit()
    for _ in range(2):
        for ancilla, name in enumerate(table, n):
            circuit.append("R" + name[0], [ancilla])
        for layer in zip(*table.values(), strict=True):
            for ancilla, (name, qubit) in enumerate(zip(table, layer, strict=True), n):
                if qubit != "-":
                    circuit.append("CX", [ancilla, qubit] if name[0] == "X" else [qubit, ancilla])
        for ancilla, name in enumerate(table, n):
            circuit.append("M" + name[0], [ancilla])
    for i in range(1, len(table) + 1):
        circuit.append("DETECTOR", [stim.target_rec(-i), stim.target_rec(-i - len(table))])
    try:
        circuit.detector_error_model()
    except ValueError:
        return False
    return True


def write(table, file):
    file.write_text("".join(f"{name} {' '.join(map(str, row))}\n" for name, row in table.items()))
    return file


@pytest.mark.parametrize("name", CODES)
def test_random_schedules_are_accepted_just_when_stim_finds_them_deterministic(name, tmp_path):
    code, rng, verdicts = cellulate.code(name), random.Random(1), set()
    for _ in range(25):
        table = random_table(checks_of(code), rng)
        options = {"schedule": write(table, tmp_path / "random.schedule"), "rounds": 2}
        is_valid = stim_accepts(table, code.n)
        verdicts.add(is_valid)
        if is_valid:
            noise, basis = rng.choice(["si1000", "sd6", "circuit"]), rng.choice("XZ")
            circuit = code.circuit(0, noise=noise, basis=basis, **options)
            assert circuit.detector_error_model().num_detectors >= len(table)
        else:
            with pytest.raises(ValueError, match=r"schedule:\d+: Z\d+ clashes with X\d+ on line"):
                code.circuit(0, **options)
    assert verdicts == {True, False}


def test_the_circuit_runs_the_gates_of_the_file_in_its_layers(tmp_path):
    table = {"X0": [2, 0, 3, 1, "-"], "Z0": ["-", 2, 0, 3, 1]}
    code = cellulate.code(CODES[0])
    circuit = code.circuit(0, rounds=1, schedule=write(table, tmp_path / "own.schedule"))
    layers = [[t.value for t in each.targets_copy()] for each in circuit if each.name == "CX"]
    assert layers == [[4, 2], [4, 0, 2, 5], [4, 3, 0, 5], [4, 1, 3, 5], [1, 5]]


def test_a_written_schedule_gives_the_same_circuit_again(cli, tmp_path):
    options = ["xzzx:3,4", "--noise", "si1000", "--p", 0.001]
    cli("circuit", *options, "-o", "used.schedule")
    cli("circuit", *options, "--schedule", "used.schedule", "-o", "again.stim")
    circuit = cellulate.code("xzzx:3,4").circuit(
        0.001, noise="si1000", out=tmp_path / "py.schedule"
    )
    assert stim.Circuit.from_file(tmp_path / "again.stim") == circuit
    assert (tmp_path / "py.schedule").read_text() == (tmp_path / "used.schedule").read_text()


def test_a_sweep_uses_the_schedule_and_records_which(root):
    """Its hooks lie along the logicals, so at distance 3 one fault is enough."""
    options = {"noise": "sd6", "p": 0.001, "seed": 1, "max_shots": 20_000}
    [usual] = cellulate.simulate("rotated:3", **options)
    with pytest.warns(UserWarning, match="distance 2.*Another order"):
        [own] = cellulate.simulate(
            "rotated:3", schedule=root / "tests/stored/hooked.schedule", **options
        )
    assert own.errors > 2 * usual.errors
    assert own.json_metadata.keys() - usual.json_metadata.keys() == {"schedule"}
