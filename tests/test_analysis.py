"""Any circuit, its noise and its error model, checked by Stim."""

import json
import random

import cellulate
import numpy as np
import pytest
import stim
from error_models import errors, symptoms

GATES = stim.gate_data()
ANNOTATIONS = {"DETECTOR", "OBSERVABLE_INCLUDE", "REPEAT", "TICK", "QUBIT_COORDS", "SHIFT_COORDS"}
QUBITS = 4

TESSERACT = {
    "surface-3": ("si1000", 0.002, 3),
    "surface-5": ("si1000", 0.002, 5),
    "surface-7": ("si1000", 0.002, 7),
    "surface-9": ("si1000", 0.002, 9),
    "surface-11": ("si1000", 0.002, 11),
    "transversal-cx-3": ("si1000", 0.001, 3),
    "midout-colour-5": ("uniform", 0.001, None),
    "superdense-colour-5": ("si1000", 0.001, None),
}


def assert_same_errors(ours, theirs, tolerance=1e-9):
    found, expected = symptoms(errors(ours)), symptoms(errors(theirs))
    assert found.keys() == expected.keys()
    np.testing.assert_allclose([found[s] for s in expected], list(expected.values()), tolerance)
    assert (ours.num_detectors, ours.num_observables) == (
        theirs.num_detectors,
        theirs.num_observables,
    )


def assert_agrees_with_stim(java, text, tolerance=1e-9):
    theirs, ours = stim.Circuit(text), java.circuit.Circuit.parse(text)
    assert stim.Circuit(str(ours)) == theirs
    assert (ours.qubits(), ours.measurements(), ours.ticks()) == (
        theirs.num_qubits,
        theirs.num_measurements,
        theirs.num_ticks,
    )
    try:
        expected = theirs.detector_error_model(approximate_disjoint_errors=True, flatten_loops=True)
    except ValueError:
        with pytest.raises(java.BadInputException, match="is not deterministic"):
            ours.errorModel()
        return
    for model in [ours.undecomposedErrorModel(), ours.errorModel()]:
        written = stim.DetectorErrorModel(str(model))
        assert_same_errors(written, expected, tolerance)
        assert written.get_detector_coordinates() == expected.get_detector_coordinates()


def random_instruction(draw, name):
    """Return a line of the given gate, under any of its names, with one result before it."""
    gate = GATES[name]
    count = draw.choice(gate.num_parens_arguments_range[:2])
    arguments = f"({', '.join(str(draw.random() / 40) for _ in range(count))})" if count else ""
    mark = "!" if gate.produces_measurements and draw.random() < 0.3 else ""
    targets = []
    for _ in range(draw.randint(1, 3)):
        qubits = [str(q) for q in draw.sample(range(QUBITS), draw.randint(2, 3))]
        if gate.takes_pauli_targets:
            joiner = " " if "E" in name else "*"
            targets.append(mark + joiner.join(draw.choice("XYZ") + q for q in qubits))
        elif gate.takes_measurement_record_targets and draw.random() < 0.4:
            pair = [draw.choice(["rec[-1]", "sweep[2]"]), qubits[0]]
            backward = name in {"XCZ", "YCZ"} or (name == "CZ" and draw.random() < 0.5)
            targets += pair[::-1] if backward else pair
        elif name == "MPAD":
            targets.append(draw.choice("01"))
        else:
            targets += [mark + qubits[0], *qubits[1 : 1 + gate.is_two_qubit_gate]]
    line = f"{draw.choice(gate.aliases)}{draw.choice(['', '[a #b]'])}{arguments} "
    chain = "E(0.1) X0 Z1\n" if name == "ELSE_CORRELATED_ERROR" else ""
    return chain + (line.lower() if draw.random() < 0.1 else line) + " ".join(targets)


def random_circuit(seed):
    """Return a circuit of random gates, with parities that are nearly always deterministic."""
    draw = random.Random(seed)
    names = sorted(GATES.keys() - ANNOTATIONS)
    unitary = [name for name in names if GATES[name].is_unitary]

    def block(pool, size):
        return "\n".join(random_instruction(draw, draw.choice(pool)) for _ in range(size))

    there = block([name for name in unitary if not GATES[name].takes_measurement_record_targets], 3)
    lines = [
        "M 0",
        there,
        random_instruction(draw, names[seed % len(names)]),
        "DEPOLARIZE1(0.01) 0 1 2 3",
        f"REPEAT 2 {{\nTICK\nREPEAT[inner] 2 {{\n{block(names, 1)}\n}}\nSHIFT_COORDS(1, 2)\n}}",
        block(names, 3),
    ]
    text = "\n".join(lines)
    state = stim.TableauSimulator(seed=seed)
    state.do(stim.Circuit("I 3\n" + text).without_noise())
    for stabilizer in state.canonical_stabilizers():
        factors = [f"{'_XYZ'[stabilizer[q]]}{q}" for q in stabilizer.pauli_indices()]
        text += "\nMPP(0.01) " + "*".join(factors)
    for number, found in enumerate(stim.Circuit(text).without_noise().missing_detectors()):
        records = " ".join(f"rec[{target.value}]" for target in found.targets_copy())
        text += f"\n{'DETECTOR(3, 4, 5)' if number % 4 else 'OBSERVABLE_INCLUDE(1)'} {records}"
    return text


@pytest.mark.parametrize("first", range(4))
def test_random_circuits_of_every_gate_agree_with_stim(java, first):
    for seed in range(first, 4 * len(GATES), 4):
        text = random_circuit(seed)
        assert stim.Circuit(text).num_detectors > 0
        # Stim solves for a one-qubit Pauli channel's independent errors by iteration.
        assert_agrees_with_stim(java, text, tolerance=1e-6)


def test_an_observable_may_include_paulis(java):
    text = "OBSERVABLE_INCLUDE(0) X0 Y1\nH 0\nDEPOLARIZE2(0.1) 0 1\nOBSERVABLE_INCLUDE(0) Z0 Y1"
    assert_agrees_with_stim(java, text)


def test_other_peoples_circuits_agree_with_stim(java, shared):
    files = sorted((shared / "data").glob("*/*.stim"))
    assert len(files) >= 11
    for file in files:
        assert_agrees_with_stim(java, file.read_text())


@pytest.mark.parametrize("name", TESSERACT)
def test_named_noise_gives_back_a_files_own_model_and_distance(shared, name):
    noise, p, distance = TESSERACT[name]
    file = shared / "data" / "tesseract" / f"{name}.stim"
    found = cellulate.analyze(file, noise=noise, p=p, seconds=60)
    assert_same_errors(found.error_model, stim.Circuit.from_file(file).detector_error_model())
    assert found.distance == len(found.witness) == (distance or found.distance)


def test_a_model_decomposes_where_stims_does(java, shared):
    for file in sorted((shared / "data" / "tesseract").glob("*.stim")):
        ours = java.circuit.Circuit.parse(file.read_text()).errorModel()
        assert ours.isGraphlike() == (file.stem not in {"superdense-colour-5", "bicycle-72"})


def test_circuit_noise_treats_a_loop_as_if_it_were_unrolled(java):
    text = (
        "R 0 1 2\nREPEAT 3 {\nH 0\nTICK\nCX 0 1 1 2\nREPEAT 2 {\nTICK\nMR 2\n}\nMPP X0*X1\n}\nM 0"
    )
    model = java.circuit.NoiseModel.circuit(0.01)
    looped, unrolled = (
        stim.Circuit(str(model.apply(java.circuit.Circuit.parse(str(each)))))
        for each in [text, stim.Circuit(text).flattened()]
    )
    assert looped.flattened() == unrolled
    assert "REPEAT" in str(looped)


@pytest.mark.parametrize("task", ["surface_code:rotated_memory_x", "color_code:memory_xyz"])
def test_a_witness_flips_only_an_observable_when_put_on_its_lines(cli, task):
    circuit = stim.Circuit.generated(
        task, distance=5, rounds=3, after_clifford_depolarization=0.001
    ).flattened()
    circuit.to_file(cli.folder / "memory.stim")
    report = cli.json("analyze", "memory.stim")
    lines = str(circuit).splitlines()
    for fault in report["witness"]:
        assert lines[: fault["line"]].count("TICK") == fault["tick"]
        assert lines[fault["line"] - 1].startswith(fault["operation"])
    faulty = stim.Circuit()
    for number, line in enumerate(lines, 1):
        faulty += stim.Circuit(line).without_noise()
        for fault in [fault for fault in report["witness"] if fault["line"] == number]:
            faulty += stim.Circuit(f"E(1) {fault['error'].replace('*', ' ')}")
    detectors, flips = faulty.compile_detector_sampler().sample(1, separate_observables=True)
    assert flips.any()
    assert not detectors.any()
    shortest = circuit.search_for_undetectable_logical_errors(
        dont_explore_detection_event_sets_with_size_above=4,
        dont_explore_edges_with_degree_above=4,
        dont_explore_edges_increasing_symptom_degree=task.startswith("surface"),
    )
    assert report["d"] == len(report["witness"]) == len(shortest)
    assert cli.json("params", "memory.stim") == report


def test_our_patch_fails_as_often_as_a_published_circuit_under_si1000(shared):
    theirs = shared / "data" / "tesseract" / "surface-7.stim"
    limits = {"max_errors": 1500, "seed": 1, "decoder": "matching"}
    (published,) = cellulate.simulate(theirs, **limits)
    (ours,) = cellulate.simulate("rotated:7", noise="si1000", p=0.002, basis="X", **limits)
    assert ours.errors / ours.shots == pytest.approx(published.errors / published.shots, rel=0.2)
    assert published.errors / published.shots == pytest.approx(4.2e-3, rel=0.12)


def test_a_files_name_is_its_metadata_and_its_sweep_resumes(cli):
    circuit = stim.Circuit.generated(
        "repetition_code:memory", distance=3, rounds=2, before_measure_flip_probability=0.1
    )
    circuit.to_file(cli.folder / "d=3,p=0.1,b=Z.stim")
    circuit.detector_error_model().to_file(cli.folder / "plain.dem")
    words = ["simulate", "d=3,p=0.1,b=Z.stim", "plain.dem", "--seed", 1, "--max-errors", "1e6"]
    cli(*words, "--max-shots", 700, "-o", "stats.csv")
    topped = cli.json(*words, "--max-shots", 3000, "-o", "stats.csv")
    whole = cli.json(*words, "--max-shots", 3000)
    assert [point["errors"] for point in topped] == [point["errors"] for point in whole]
    assert [json.dumps(point["metadata"]) for point in topped] == [
        '{"b": "Z", "d": 3, "p": 0.1}',
        '{"code": "plain.dem"}',
    ]
