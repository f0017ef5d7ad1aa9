"""Memory experiments, their error models and their distances, checked by Stim."""

import json
import random
from pathlib import Path

import cellulate
import numpy as np
import pymatching
import pytest
import stim
from error_models import errors, symptoms

BASES = ["X", "Z"]

# Four different strengths, so that two knobs cannot be mistaken for each other.
KNOBS = (0.001, 0.002, 0.003, 0.004)

LATTICES = [
    "toric:3",
    "twisted-toric:5,1,-2,4",
    "optimal-toric:3",
    "planar:3",
    "rotated:3,5",
    "square-holes:1,1,1",
    "diamond-holes:1,1,1",
    "mixed-holes:1,1,2",
    "interleaved-holes:1,1,2",
]
OTHER_FAMILIES = [
    "patches:3,2",
    "holed-disc:2,3",
    "complete-graph:9",
    "projective:3",
    "klein:3",
    "genus:2,3",
    "crosscaps:3,3",
    "rhombus:2,2",
    "rhombus-shape:10/11",
    "rhombus-surface",
    "toric-3d:2",
    "xzzx:3,4",
    "color:3",
    "bicycle:3,3,1+x+y,1+x^2+y^2",
    "hyperbolic:5,5,(a*b^-1)^3",
]
STEANE = "stabilizers:XXXXIII,IXXIXXI,IIXXIXX,ZZZZIII,IZZIZZI,IIZZIZZ"
ODD_CODES = [
    STEANE,
    "stabilizers:-XXXX,-ZZZZ",
    "stabilizers:XXXX,XXXX,ZZII,IIZZ,ZZZZ",
    "stabilizers:ZZI,IZZ",
    "stabilizers:XXXXII,ZZZZII,IIIIII",
    "polyhedron:tetrahedron",
    "stabilizers:YZXY,ZYYX",
    "optimal-toric:2",
    "toric:1,4",
]


class Experiment:
    """One experiment from the jar, as Stim reads it."""

    def __init__(
        self, java, code, basis, rounds=3, knobs=KNOBS, layers=None, *, gates=None, dead=None
    ):
        models = java.circuit.NoiseModel
        noise = models.named(knobs, 0.001) if isinstance(knobs, str) else models.circuit(*knobs)
        self.design = java.io.Codes.open(str(code))
        memory = java.memory.Memory.of(self.design).basis(java.code.Basis.valueOf(basis))
        memory = memory.rounds(rounds)
        if layers is not None:
            memory = memory.layers(java.memory.Layers.parse(str(layers)))
        if gates is not None:
            memory = memory.gates(java.circuit.GateSet.parse(gates))
        if dead is not None:
            memory = memory.dead(java.memory.DeadParts.parse(dead))
        self.circuit = stim.Circuit(str(memory.circuit(noise)))
        self.model = stim.DetectorErrorModel(str(memory.errorModel(noise)))
        self.report = json.loads(str(memory.report(noise).toJson()))
        self.faults = self.report["faults"]


def assert_agrees_with_stim(experiment):
    circuit, model, code = experiment.circuit, experiment.model, experiment.design.code()
    code = code.cssForm().get().code()
    # Stim refuses to make a model if a detector or an observable is not deterministic.
    theirs = circuit.detector_error_model()
    assert circuit.num_observables == model.num_observables == code.k()
    assert circuit.num_detectors == model.num_detectors == experiment.report["detectors"]
    assert circuit.num_qubits == experiment.report["qubits"] == code.n() + len(code.checks())
    assert circuit.get_detector_coordinates() == model.get_detector_coordinates()
    listed = errors(model)
    expected, found = symptoms(errors(theirs)), symptoms(listed)
    assert found.keys() == expected.keys()
    assert len(found) == model.num_errors
    np.testing.assert_allclose([found[s] for s in expected], list(expected.values()), rtol=1e-9)
    for instruction in circuit:
        if instruction.name == "CX":
            qubits = qubits_of(instruction)
            assert len(qubits) == len(set(qubits))
    if code.isGraphlike():
        parts = {part for _, parts in listed for part in parts}
        assert all(sum(target[0] == "D" for target in part) <= 2 for part in parts)
        assert parts <= expected.keys()
    if code.k() > 0 and model.num_errors > 0:
        if code.isGraphlike():
            shortest = model.shortest_graphlike_error(ignore_ungraphlike_errors=False)
            assert len(experiment.faults) <= experiment.report["graphlikeDistance"] == len(shortest)
        assert_faults_flip_only_observables(experiment)
    else:
        assert not experiment.faults


def strikes_at(fault, instruction):
    """Say whether a fault of this tick can come from an instruction."""
    qubits = qubits_of(instruction)
    if fault["gate"]:
        pairs = zip(qubits[::2], qubits[1::2], strict=False)
        return instruction.name == "DEPOLARIZE2" and tuple(fault["gate"]) in pairs
    flips = fault["noise"] in {"reset", "measure"}
    names = {"X_ERROR", "Z_ERROR", "M", "MX", "MY"} if flips else {"DEPOLARIZE1"}
    noisy = instruction.name in names and instruction.gate_args_copy()
    return noisy and int(fault["error"][1:]) in qubits


def qubits_of(instruction):
    return [target.value for target in instruction.targets_copy()]


def assert_faults_flip_only_observables(experiment):
    """Put the named faults into the noiseless circuit."""
    faulty = stim.Circuit()
    waiting = list(experiment.faults)
    tick = 0
    has_mr = "MR" in str(experiment.circuit)
    after_mr = False
    for instruction in experiment.circuit.flattened():
        for fault in [fault for fault in waiting if fault["tick"] == tick]:
            # A flip after MR, which shares its tick with the flip before, belongs to the reset.
            early = fault["noise"] == "reset" and tick > 0 and has_mr and not after_mr
            if strikes_at(fault, instruction) and not early:
                faulty += stim.Circuit(f"E(1) {fault['error'].replace('*', ' ')}")
                waiting.remove(fault)
        faulty += stim.Circuit(str(instruction)).without_noise()
        after_mr = instruction.name == "MR" or (after_mr and instruction.name != "TICK")
        tick += instruction.name == "TICK"
    assert not waiting
    detectors, flips = faulty.compile_detector_sampler().sample(1, separate_observables=True)
    assert flips.any()
    assert not detectors.any()


def test_every_family_is_covered(cli):
    tested = {code.split(":")[0] for code in LATTICES + OTHER_FAMILIES + ODD_CODES}
    assert {family["name"] for family in cli.json("families")} <= tested


@pytest.mark.parametrize("basis", BASES)
@pytest.mark.parametrize("code", LATTICES + OTHER_FAMILIES + ODD_CODES)
def test_circuit_model_and_distance_agree_with_stim(java, code, basis):
    rounds = 2 if code.startswith("inter") else 3
    experiment = Experiment(java, code, basis, rounds, layers=4 if code in LATTICES else None)
    assert_agrees_with_stim(experiment)
    assert code not in LATTICES or experiment.report["depth"] == 4


@pytest.mark.parametrize("basis", BASES)
@pytest.mark.parametrize("rounds", [1, 2, 9])
@pytest.mark.parametrize(
    "knobs", [*np.diag(KNOBS).tolist(), (0, 0, 0, 0), (0.75, 0.75, 0.9, 0.5)], ids=str
)
def test_each_knob_alone_agrees_with_stim(java, knobs, rounds, basis):
    assert_agrees_with_stim(Experiment(java, "genus:2,3", basis, rounds, knobs))


@pytest.mark.parametrize("basis", BASES)
@pytest.mark.parametrize("rounds", [1, 2, 4])
@pytest.mark.parametrize("noise", ["si1000", "uniform", "sd6"])
@pytest.mark.parametrize("code", ["rotated:3,5", "klein:3", "xzzx:3", STEANE])
def test_named_noises_agree_with_stim(java, code, noise, rounds, basis):
    experiment = Experiment(java, code, basis, rounds, noise)
    assert_agrees_with_stim(experiment)
    gates = {each.name for each in experiment.circuit.without_noise().flattened()}
    assert gates.isdisjoint({"CX", "RX", "MX", "MR"} if noise == "si1000" else {"H", "MR"})


@pytest.mark.parametrize("noise", ["si1000", "uniform", "sd6", "circuit"])
@pytest.mark.parametrize("gates", ["cx", "cz", "stim"])
@pytest.mark.parametrize(
    ("code", "dead"),
    [("rotated:3", None), ("xzzx:3", None), ("rotated:5", "2 2"), ("rotated:5", "1.5 1.5\n3 3")],
)
def test_any_gates_under_any_noise_have_the_distance_that_stim_finds(
    java, code, dead, gates, noise
):
    chance = random.Random(f"{code}{dead}{gates}{noise}")
    rounds = chance.choice([1, 2, 5, 8, 15])
    experiment = Experiment(java, code, chance.choice(BASES), rounds, noise, gates=gates, dead=dead)
    circuit = experiment.circuit
    names = {each.name for each in circuit.without_noise().flattened()}
    assert experiment.report["gates"] == gates
    assert ("MR" in names, "H" in names) == (gates == "stim", gates != "cx")
    assert experiment.report["circuitDistance"] == len(circuit.shortest_graphlike_error())
    assert_faults_flip_only_observables(experiment)


@pytest.mark.parametrize("basis", BASES)
@pytest.mark.parametrize("gates", ["cx", "cz", "stim"])
@pytest.mark.parametrize("code", ["rotated:3", "xzzx:3"])
def test_a_fault_before_a_round_is_told_as_it_is_before_the_gates(java, code, gates, basis):
    experiment = Experiment(java, code, basis, 4, (0, 0.001, 0, 0), gates=gates)
    assert_faults_flip_only_observables(experiment)
    assert len(experiment.faults) == 3
    for fault in experiment.faults:
        assert (fault["noise"], fault["data"]) == ("data", [int(fault["error"][1:])])


def test_the_gates_reach_the_command_line_and_python(cli, tmp_path):
    file = tmp_path / "memory.stim"
    report = cli.json("circuit", "rotated:3", "--p", 0.001, "--gates", "CZ", "-o", file)
    assert (report["gates"], report["noiseModel"]) == ("cz", "uniform")
    assert stim.Circuit.from_file(file) == cellulate.code("rotated:3").circuit(0.001, gates="cz")
    with pytest.raises(ValueError, match="the gates must be cx, cz or stim"):
        cellulate.code("rotated:3").circuit(0.001, gates="iswap")


@pytest.mark.parametrize("seed", range(12))
def test_a_random_chip_gets_four_layers(java, tmp_path, seed):
    draw = random.Random(seed)
    rows = [
        "".join("XZ"[(x + y) % 2] if draw.random() < 0.8 else "." for x in range(8))
        for y in range(7)
    ]
    (tmp_path / "random.chip").write_text("\n".join(rows))
    experiment = Experiment(java, tmp_path / "random.chip", BASES[seed % 2], layers=4)
    assert experiment.report["depth"] == 4
    assert_agrees_with_stim(experiment)
    places = experiment.circuit.get_final_qubit_coordinates()
    assert len({tuple(place) for place in places.values()}) == experiment.circuit.num_qubits


@pytest.mark.parametrize("basis", BASES)
@pytest.mark.parametrize("d", [3, 4, 7])
@pytest.mark.parametrize("family", ["rotated", "planar", "toric", "optimal-toric"])
def test_stim_finds_the_full_distance(java, family, d, basis):
    experiment = Experiment(java, f"{family}:{d}", basis, rounds=d)
    assert len(experiment.circuit.shortest_graphlike_error()) == len(experiment.faults) == d


@pytest.mark.parametrize("basis", BASES)
@pytest.mark.parametrize(
    ("code", "layers", "d"), [("hyperbolic:5,5,(a*b^-1)^3", None, 3), ("diamond-holes:1,1,1", 5, 4)]
)
def test_distance_won_back_holds_against_faults_that_are_not_graphlike(
    java, code, layers, d, basis
):
    experiment = Experiment(java, code, basis, rounds=2, layers=layers)
    shortest = experiment.circuit.search_for_undetectable_logical_errors(
        dont_explore_detection_event_sets_with_size_above=6,
        dont_explore_edges_with_degree_above=6,
        dont_explore_edges_increasing_symptom_degree=False,
    )
    assert len(shortest) == len(experiment.faults) == d


def test_rotated_5_fails_at_the_known_rate(cli):
    for file in ["memory.stim", "memory.dem"]:
        options = ["--noise", "circuit", "--p", 0.005, "--basis", "X"]
        report = cli.json("circuit", "rotated:5", *options, "-o", file)
    assert (report["rounds"], report["qubits"], report["depth"]) == (5, 49, 4)
    sampler = stim.Circuit.from_file(cli.folder / "memory.stim").compile_detector_sampler(seed=1)
    detectors, flips = sampler.sample(60_000, separate_observables=True)
    matching = pymatching.Matching.from_detector_error_model_file(str(cli.folder / "memory.dem"))
    assert np.mean(matching.decode_batch(detectors) != flips) == pytest.approx(0.0161, rel=0.15)


@pytest.mark.parametrize("name", ["45-5-4", "54-20-4", "345-9-7"])
def test_other_peoples_codes_agree_with_stim(java, shared, name):
    file = shared / "data" / "qldpc-challenge" / f"{name}.json"
    experiment = Experiment(java, file, "Z", rounds=2)
    assert_agrees_with_stim(experiment)
    placed = "coordinates" in json.loads(file.read_text()).get("locality", {})
    assert bool(experiment.circuit.get_final_qubit_coordinates()) == placed


GALLERY_CHIPS = sorted((Path(__file__).parents[1] / "gallery").glob("*.chip"))


@pytest.mark.parametrize("chip", GALLERY_CHIPS, ids=lambda chip: chip.stem)
@pytest.mark.parametrize("basis", BASES)
def test_stim_confirms_that_each_gallery_chip_keeps_its_distance(java, chip, basis):
    experiment = Experiment(java, chip, basis, rounds=2, knobs="si1000", layers="auto")
    distance = experiment.report["codeDistance"]
    assert experiment.report["bounds"]["circuitDistance"] == [distance, distance]
    assert len(experiment.circuit.shortest_graphlike_error()) == distance
    if distance <= 3:
        with_hooks = experiment.circuit.search_for_undetectable_logical_errors(
            dont_explore_detection_event_sets_with_size_above=4,
            dont_explore_edges_with_degree_above=4,
            dont_explore_edges_increasing_symptom_degree=True,
            canonicalize_circuit_errors=True,
        )
        assert len(with_hooks) == distance
