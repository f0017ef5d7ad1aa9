"""`operate` beside Stim: its flows, its missing detectors, its distance and its failures."""

import json
import random
import re

import cellulate
import pymatching
import pytest
import stim
from sequence_checks import assert_is_unseen, without_its_ends
from test_certificates import check

P = 0.001
HYPERBOLIC = "hyperbolic:5,5,(a*b^-1)^3"
BICYCLE = "bicycle:5,1,1+x,1+x^2+x^3+x^4"

pytestmark = pytest.mark.filterwarnings("ignore:the circuit of .* loses distance to hook errors")


def asked_for(k, steps):
    """Return the steps on bare qubits. A vacant place is one more qubit, in an eigenstate of X."""
    bare, unloaded = stim.Circuit(), set()
    bare.append("I", range(k))
    for step in steps:
        name, value = step.split("=")
        if name == "measure":
            bare += stim.Circuit(f"MPP {value}")
        elif name == "cnot":
            bare.append("CX", map(int, value.split(",")))
        elif name != "wait":
            unloaded ^= {int(value)}
    bare.append("RX", range(k, k + len(unloaded)))
    return bare


def flow(stated, inputs, outputs):
    def product(text, operators):
        whole = stim.PauliString(0)
        for letter, qubit in re.findall(r"([XZ])(\d+)", text):
            whole *= stim.PauliString(operators(letter, int(qubit)))
        return whole

    start, end = stated.split(" -> ")
    return stim.Flow(input=product(start, inputs), output=product(end, outputs))


def assert_does_what_was_asked(code, steps, operation):
    bare = asked_for(code.k, steps)
    named = [flow(stated, *["{}{}".format] * 2) for stated in operation.action]
    assert None not in bare.solve_flow_measurements(named)
    paulis = [
        each
        for each in bare.flow_generators()
        if each.input_copy().weight or each.output_copy().weight
    ]
    assert len(set(operation.action)) == len(paulis)

    def physical(pairs):
        return lambda letter, qubit: str(getattr(pairs.get(qubit), letter.lower())())

    sequence = operation.protocol._sequence
    ends = physical(sequence.inputs()), physical(sequence.outputs())
    middle = without_its_ends(operation.circuit, operation.protocol)
    assert None not in middle.solve_flow_measurements([flow(it, *ends) for it in operation.action])


def assert_stim_agrees(code, steps, basis, matchable=True):
    operation = code.operate(*steps, p=P, basis=basis, threads=1)
    report, circuit = operation.to_dict(), operation.circuit
    assert_does_what_was_asked(code, steps, operation)
    assert circuit.missing_detectors().num_detectors == 0
    assert circuit.num_qubits == report["qubits"] or report["planar"]
    assert circuit.num_observables == report["observables"]
    assert operation.keeps_distance
    if not circuit.num_observables:
        return report
    if matchable:
        shortest = circuit.detector_error_model(decompose_errors=True).shortest_graphlike_error()
    else:
        shortest = circuit.search_for_undetectable_logical_errors(
            dont_explore_detection_event_sets_with_size_above=3,
            dont_explore_edges_with_degree_above=4,
            dont_explore_edges_increasing_symptom_degree=False,
        )
    memory = code.circuit_report(P, threads=1)["bases"].values()
    assert len(shortest) == operation.circuit_distance
    assert len(shortest) >= min(each["circuitDistance"] for each in memory)
    assert_is_unseen(circuit, report["faults"])
    return report


@pytest.mark.parametrize(
    ("name", "steps", "basis"),
    [
        ("toric:5", "measure=X0", "X"),
        ("optimal-toric:4", "measure=Z0*Z1", "Z"),
        ("klein:3", "cnot=1,0", "X"),
        ("toric:3", "unload=0 unload=1 measure=X0*X1 wait=2 load=1", "Z"),
        (HYPERBOLIC, "measure=X0*X3*X5", "X"),
        ("patches:3,2", "cnot=0,1", "Z"),
    ],
)
def test_a_surface_stays_matchable_and_keeps_its_distance(name, steps, basis):
    assert_stim_agrees(cellulate.code(name), steps.split(), basis)


@pytest.mark.parametrize(
    ("name", "steps", "basis"),
    [("color:3", "unload=0 load=0", "X"), (BICYCLE, "measure=Z0*Z1", "Z")],
)
def test_any_css_code_keeps_its_memorys_distance(name, steps, basis):
    assert_stim_agrees(cellulate.code(name), steps.split(), basis, matchable=False)


def random_steps(rng, k):
    unloaded = set()
    for _ in range(rng.randint(1, 3)):
        kind, qubit = rng.choice(["measure", "measure", "cnot", "move"]), rng.randrange(k)
        if kind == "move":
            yield f"{'load' if qubit in unloaded else 'unload'}={qubit}"
            unloaded ^= {qubit}
        elif kind == "cnot" and k > 1:
            yield "cnot={},{}".format(*rng.sample(range(k), 2))
        else:
            letter, qubits = rng.choice("XZ"), rng.sample(range(k), rng.randint(1, min(k, 4)))
            yield "measure=" + "*".join(f"{letter}{qubit}" for qubit in qubits)


@pytest.mark.parametrize("seed", range(8))
def test_random_steps_on_random_codes_are_as_stim_finds_them(seed):
    rng = random.Random(seed)
    name = rng.choice(
        [
            f"toric:{rng.randint(2, 3)},{rng.randint(2, 4)}",
            f"twisted-toric:3,{rng.randint(0, 1)},-{rng.randint(1, 2)},3",
            f"crosscaps:{rng.randint(1, 3)},{rng.randint(2, 3)}",
            "genus:2,2",
            "rhombus:1,2",
            "color:3",
        ]
    )
    code = cellulate.code(name)
    steps = list(random_steps(rng, code.k))
    assert_stim_agrees(code, steps, rng.choice("XZ"), matchable=name != "color:3")


def test_stims_flows_refute_an_action_that_was_not_done():
    code = cellulate.code("toric:3")
    operation = code.operate("cnot=0,1", p=P)
    assert operation.action == ["X0 -> X0*X1", "X1 -> X1", "Z0 -> Z0", "Z1 -> Z0*Z1"]
    other = code.operate("cnot=1,0", p=P)
    with pytest.raises(AssertionError):
        assert_does_what_was_asked(code, ["cnot=1,0"], operation)
    operation.action[:] = other.action
    with pytest.raises(AssertionError):
        assert_does_what_was_asked(code, ["cnot=1,0"], operation)


def test_a_product_adds_an_observable_in_its_own_basis_and_takes_one_in_the_other():
    report = cellulate.code("genus:2,3").operate("measure=Z0*Z1", p=P).to_dict()
    assert [report["bases"][basis]["observables"] for basis in "ZX"] == [5, 3]


@pytest.mark.parametrize("steps", ["cnot=0,1 measure=X0*X1", "cnot=0,1 measure=X0*X1 unload=1"])
def test_a_measurement_after_a_gate_is_named_as_it_was_asked_for(steps):
    report = cellulate.code("toric:3").operate(*steps.split(), p=P).to_dict()
    named = [each["logical"] for each in report["measurements"] if each["logical"]]
    assert named[0] == "X0*X1"


def test_measuring_one_curve_again_adds_an_observable_each_time():
    report = assert_stim_agrees(cellulate.code("toric:3"), ["measure=Z0"] * 3, "X")
    assert [report["bases"][basis]["observables"] for basis in "ZX"] == [5, 3]


def test_the_certificate_holds_for_stims_model_of_the_whole_circuit(cli, tmp_path):
    cli("operate", "toric:3", "measure=Z0*Z1", "--p", P, "--certificate", "a.json")
    code = cellulate.code("toric:3")
    operation = code.operate("measure=Z0*Z1", p=P, certificate=tmp_path / "b.json")
    operation.protocol.circuit_report(P, certificate=tmp_path / "c.json")
    for name in "abc":
        proof = json.loads((tmp_path / f"{name}.json").read_text())
        assert check(operation.circuit.detector_error_model(), proof) == 3


def test_one_logical_of_a_square_torus_needs_no_extra_qubit():
    assert cellulate.code("toric:5").operate("measure=Z1", p=P).extra_qubits == 0


def failures(circuit, shots):
    matching = pymatching.Matching(circuit.detector_error_model(decompose_errors=True))
    events, flips = circuit.compile_detector_sampler(seed=1).sample(
        shots, separate_observables=True
    )
    return int((matching.decode_batch(events) != flips).any(axis=1).sum())


def test_surgery_fails_about_as_often_as_a_memory_of_the_merged_shape(java):
    p, shots = 0.002, 10_000
    surgery = memory = 0
    for basis in "XZ":
        operation = cellulate.code("patches:5,2").operate("measure=Z0*Z1", p=p, basis=basis)
        surgery += failures(operation.circuit, shots)
        sequence = operation.protocol._sequence
        merged = max((stage.design() for stage in sequence.stages()), key=lambda it: it.code().n())
        still = java.memory.Memory.of(merged).basis(java.code.Basis.valueOf(basis))
        circuit = still.rounds(int(sequence.rounds())).circuit(java.circuit.NoiseModel.uniform(p))
        memory += failures(stim.Circuit(str(circuit)), shots)
    assert memory > 100 and memory / 2 < surgery < 2 * memory


def test_each_kind_of_file_holds_the_same_operation(cli, tmp_path):
    words = ["operate", "klein:3", "measure=X0*X1", "--noise", "si1000", "--p", P, "-o"]
    cli(*words, "a.protocol")
    code = cellulate.code("klein:3")
    for name in ("a.stim", "a.dem", "a.svg"):
        operation = code.operate("measure=X0*X1", p=P, noise="si1000", out=tmp_path / name)
    assert cli.json(*words, "b.svg") == operation.to_dict()
    assert (tmp_path / "a.svg").read_text() == (tmp_path / "b.svg").read_text()
    circuit = stim.Circuit.from_file(tmp_path / "a.stim")
    assert circuit == cellulate.protocol(tmp_path / "a.protocol").circuit(P, noise="si1000")
    model = stim.DetectorErrorModel.from_file(tmp_path / "a.dem")
    assert pymatching.Matching(model).num_detectors == circuit.num_detectors


def test_a_loss_of_distance_is_told_with_its_faults(cli):
    words = ["operate", "patches:5,2", "cnot=0,1", "--p", P, "--layers", 4]
    done = cli(*words)
    assert "keeps the distance 5" in done.stderr and "(hook)" in done.stdout


@pytest.mark.parametrize(
    ("name", "steps", "cause"),
    [
        ("toric:3", ["measure=X0*Z1"], "mixes X and Z"),
        ("toric:3", ["cnot=0,2"], "no logical qubit 2"),
        ("toric:3", ["load=0"], "is not unloaded"),
        ("toric:3", [], "at least one step"),
        ("polyhedron:cube", ["wait=1"], "has no logical qubit"),
        ("xzzx:3", ["measure=Z0"], "not a CSS code"),
    ],
)
def test_what_cannot_be_done_is_refused(name, steps, cause):
    with pytest.raises(ValueError, match=cause):
        cellulate.code(name).operate(*steps, p=P)
