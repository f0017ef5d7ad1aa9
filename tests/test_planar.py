"""`operate` on one square grid, beside Stim."""

import random
from pathlib import Path

import cellulate
import pytest
import stim
from test_operate import P, assert_does_what_was_asked, assert_stim_agrees, random_steps

GALLERY = Path(__file__).parent.parent / "gallery"


def assert_gates_join_neighbours(circuit):
    places = circuit.get_final_qubit_coordinates()
    assert len({tuple(place) for place in places.values()}) == len(places)
    pairs = {
        (first.value, second.value)
        for instruction in circuit.without_noise().flattened()
        if stim.gate_data(instruction.name).is_two_qubit_gate
        for first, second in instruction.target_groups()
    }
    steps = {tuple(abs(a - b) for a, b in zip(places[p], places[q], strict=True)) for p, q in pairs}
    assert steps == {(0.5, 0.5)}


def assert_is_right_on_a_grid(code, steps, basis):
    report = assert_stim_agrees(code, steps, basis)
    assert_gates_join_neighbours(code.operate(*steps, p=P, basis=basis, threads=1).circuit)
    return report


@pytest.mark.parametrize(
    ("name", "steps", "basis", "observables"),
    [
        ("patches:3,3", "measure=X0*X2", "X", 4),
        ("holed-disc:2,3", "measure=Z0*Z1", "Z", 3),
        ("mixed-holes:1,1,2", "measure=X0*X1", "Z", 1),
        ("planar:3", "unload=0 load=0", "X", 2),
    ],
)
def test_a_family_keeps_its_distance_on_one_grid(name, steps, basis, observables):
    report = assert_is_right_on_a_grid(cellulate.code(name), steps.split(), basis)
    assert report["observables"] == observables


def test_a_far_pair_of_the_dense_chip_costs_under_two_fifths_more():
    operation = cellulate.code(GALLERY / "chip-d5.chip").operate("measure=Z7*Z28", p=P, threads=1)
    assert operation.keeps_distance and operation.circuit.num_observables == 41
    assert len(operation.circuit.get_final_qubit_coordinates()) - 1352 == operation.extra_qubits
    assert operation.extra_qubits < 0.4 * 1352


def random_chip(rng, path):
    """Return a rectangle whose rim changes its type here and there, with a few small holes."""
    while True:
        height, width = rng.randint(8, 11), rng.randint(8, 11)
        cells = [["XZ"[(row + column) % 2] for column in range(width)] for row in range(height)]
        rim = [(0, column) for column in range(width)]
        rim += [(row, width - 1) for row in range(height)]
        rim += [(height - 1 - row, width - 1 - column) for row, column in rim]
        dropped = 0
        for row, column in rim:
            dropped ^= rng.random() < 0.12
            if (row + column) % 2 == dropped:
                cells[row][column] = "."
        for _ in range(rng.randint(0, 2)):
            cells[rng.randint(3, height - 4)][rng.randint(3, width - 4)] = "."
        path.write_text("\n".join(map("".join, cells)))
        code = cellulate.code(path)
        if code.k > 1 and code.distance == 3:
            return code


@pytest.mark.parametrize("seed", range(3))
def test_random_steps_on_random_chips_are_as_stim_finds_them(seed, tmp_path):
    rng = random.Random(seed)
    code = random_chip(rng, tmp_path / "random.chip")
    assert_is_right_on_a_grid(code, [next(random_steps(rng, code.k))], rng.choice("XZ"))


def test_a_pinched_chip_with_no_layout_is_measured_off_the_grid_with_a_warning(tmp_path):
    path = tmp_path / "pinched.chip"
    path.write_text(".ZX.X.\nZX.XZX\nXZXZX.\n.X..Z.\n...ZXZ\nZXZ.Z.\n.Z.ZXZ\n.X..Z.\n")
    code, steps = cellulate.code(path), ["measure=Z1*Z0"]
    with pytest.warns(UserWarning, match="not neighbours"):
        operation = code.operate(*steps, p=P, threads=1)
    assert_does_what_was_asked(code, steps, operation)
    assert operation.keeps_distance and not operation.to_dict()["planar"]


def test_a_slits_parity_is_a_detector_only_while_its_stages_are_transient(tmp_path):
    path = tmp_path / "slit.protocol"
    operation = cellulate.code("mixed-holes:1,2,2").operate("measure=Z0*Z2*Z4", p=P, out=path)
    assert cellulate.protocol(path).circuit(P) == operation.circuit
    path.write_text(path.read_text().replace("transient\n", ""))
    plain = cellulate.protocol(path).circuit(P)
    more = plain.num_observables - operation.circuit.num_observables
    assert operation.circuit.num_detectors - plain.num_detectors == more > 0
