"""What `circuit` and `yield` say when no option is given."""

import cellulate
import pytest
import stim


def test_the_default_noise_is_uniform_unless_one_of_stims_kinds_is_given(cli):
    patch = cellulate.code("rotated:3")
    report = cli.json("circuit", "rotated:3", "--p", 0.001, "-o", "x.stim")
    assert report == patch.circuit_report(0.001)
    assert report["noiseModel"] == "uniform"
    written = stim.Circuit.from_file(cli.folder / "x.stim")
    assert written == patch.circuit(0.001) == patch.circuit(0.001, noise="uniform")
    kind = cli.json("circuit", "rotated:3", "--p", 0.001, "--after-reset-flip-probability", 0.01)
    assert kind == patch.circuit_report(0.001, after_reset_flip_probability=0.01)
    assert kind["noise"] == {"gate": 0.001, "data": 0.001, "reset": 0.01, "measure": 0.001}


@pytest.mark.filterwarnings("ignore:.*loses distance")
@pytest.mark.parametrize(("layers", "expected"), [(None, [4, 5]), (4, [3, 4])])
def test_both_bases_have_the_distance_that_stim_finds(layers, expected):
    code = cellulate.code("mixed-holes:2,2,2")
    options = {"noise": "circuit", "layers": layers, "rounds": 2}
    bases = code.circuit_report(0.001, **options)["bases"]
    circuits = [code.circuit(0.001, basis=basis, **options) for basis in "XZ"]
    assert [len(circuit.shortest_graphlike_error()) for circuit in circuits] == expected
    assert [bases[basis]["circuitDistance"] for basis in "XZ"] == expected


def test_the_report_names_the_noise_and_both_distances(cli):
    text = cli("circuit", "rotated:7,3", "--p", 0.001).stdout
    assert "uniform, p = 0.001" in text
    assert "7, the code's full dX = 7, in the Z basis" in text
    assert "3, the code's full dZ = 3, in the X basis" in text


def test_a_distance_that_is_not_proved_is_null_beside_its_bounds(cli):
    report = cli.json("circuit", "color:5", "--p", 0.001, "--seconds", 0)
    lower, upper = report["bounds"]["circuitDistance"]
    assert lower < upper
    assert report["circuitDistance"] is None


@pytest.mark.parametrize("options", [[], ["--layers", 7]])
def test_no_cure_is_promised_off_the_lattice(cli, options):
    text = cli("circuit", "color:5", "--p", 0.001, *options).stdout
    assert "4, below the code's dX = 5" in text
    assert "auto" not in text


def test_simulate_says_that_a_colour_codes_circuit_loses_distance(cli):
    words = "has distance 4, below"
    options = ["--noise", "si1000", "--p", 0.001, "--max-shots", 1]
    assert words in cli("simulate", "color:5", *options).stderr
    with pytest.warns(UserWarning, match=words):
        cellulate.simulate("color:5", noise="si1000", p=0.001, max_shots=1)
    with pytest.warns(UserWarning, match=words):
        cellulate.code("color:5").circuit(0.001)


def test_a_die_that_has_lost_a_logical_qubit_has_failed(cli):
    chip, k = cli.folder / "twins.chip", 2
    chip.write_text("..X.\nZXZ.\n.ZXZ\n.X..\n" * k)
    dies = cellulate.chip_yield(chip, qubit_dropout=0.25, samples=12)
    left = [dies.die(i) for i in range(12)]
    assert any(0 < die.k < k for die in left)
    assert any(die.k == k for die in left)
    assert dies.logical_qubits == [die.k for die in left]
    assert dies.distances == [die.distances if die.k >= k else (0, 0) for die in left]
    table = cli("yield", chip, "--qubit-dropout", 0.25, "--samples", 12).stdout.splitlines()
    assert table[0].split()[0] == "k"
    failed = {int(row.split()[0]): int(row.split()[2]) for row in table if "failed" in row}
    assert failed == {die.k: dies.logical_qubits.count(die.k) for die in left if die.k < k}
