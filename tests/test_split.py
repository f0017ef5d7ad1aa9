"""Noise that is sparse or biased: how it splits for matching, and which decoder it gets."""

import random
import re

import cellulate
import numpy as np
import pytest
import stim

TASKS = ["rotated_memory_x", "rotated_memory_z", "unrotated_memory_z"]
HEAVY_Y = "PAULI_CHANNEL_1(0.0001, 0.015, 0.0001)"


def patch(task="rotated_memory_x", distance=3, rounds=3, **noise):
    return stim.Circuit.generated(f"surface_code:{task}", distance=distance, rounds=rounds, **noise)


def noisy_patch(task):
    kinds = ["after_clifford_depolarization", "before_measure_flip_probability"]
    return patch(task, **dict.fromkeys([*kinds, "after_reset_flip_probability"], 0.001))


def replaced(circuit, gate, channel):
    return stim.Circuit(re.sub(rf"{gate}\([^)]*\)", channel, str(circuit)))


def sparse(circuit, seed):
    """Give the gates Pauli channels in which a random share of the cases is absent."""
    chance = random.Random(seed)
    share = chance.choice([0.15, 0.4, 0.7])
    for qubits in (1, 2):
        sizes = [10 ** chance.uniform(-5, -3) if seed % 2 else 2e-4 for _ in range(4**qubits - 1)]
        cases = ",".join(str(size * (chance.random() < share)) for size in sizes)
        circuit = replaced(circuit, f"DEPOLARIZE{qubits}", f"PAULI_CHANNEL_{qubits}({cases})")
    return circuit


def stims_split(circuit):
    return circuit.detector_error_model(decompose_errors=True, approximate_disjoint_errors=True)


def split_errors(model):
    return [error for error in model.flattened() if error.type == "error"]


def miscorrected(source, model):
    """Count the syndromes of a model's errors where matching predicts what none of them flips."""
    detectors = model.num_detectors
    answers = {}
    for error in split_errors(model):
        row = np.zeros(detectors + model.num_observables, bool)
        for target in (target for part in error.target_groups() for target in part):
            row[target.val + detectors * target.is_logical_observable_id()] ^= True
        if row[:detectors].any():
            answers.setdefault(row[:detectors].tobytes(), set()).add(row[detectors:].tobytes())
    events = np.array([np.frombuffer(syndrome, bool) for syndrome in answers])
    predictions = cellulate.Decoder(source, "matching").predict(events)
    return sum(p.tobytes() not in a for p, a in zip(predictions, answers.values(), strict=True))


def assert_splits_as_well_as_stim(circuit):
    theirs = stims_split(circuit)
    assert miscorrected(circuit, theirs) <= miscorrected(theirs, theirs)


@pytest.mark.parametrize("task", TASKS)
def test_sparse_channels_on_a_patch_split_as_well_as_in_stim(task):
    for seed in range(16):
        assert_splits_as_well_as_stim(sparse(noisy_patch(task), seed))


@pytest.mark.parametrize("name", ["honeycomb/4x6-sd6", "tesseract/transversal-cx-3"])
def test_sparse_channels_in_a_published_circuit_split_as_well_as_in_stim(shared, name):
    circuit = stim.Circuit.from_file(shared / "data" / f"{name}.stim")
    for seed in range(6):
        assert_splits_as_well_as_stim(sparse(circuit, seed))


def heralded(circuit, lines):
    """Follow each CX with lines that leave two results, and renumber the later records."""
    text, places, total = [], [], 0
    for step in circuit.flattened():
        if step.name in ("DETECTOR", "OBSERVABLE_INCLUDE"):
            records = [stim.target_rec(places[t.value] - total) for t in step.targets_copy()]
            step = stim.CircuitInstruction(step.name, records, step.gate_args_copy())
        text.append(str(step))
        places += range(total, total + step.num_measurements)
        total += step.num_measurements
        for first, second in step.target_groups() if step.name == "CX" else []:
            text.append(lines.format(first.value, second.value))
            total += 2
    return stim.Circuit("\n".join(text))


def test_erasures_that_share_a_detector_split_with_no_other_noise():
    circuit = heralded(patch(), "HERALDED_ERASE(0.005) {} {}\nDETECTOR rec[-1] rec[-2]")
    assert_splits_as_well_as_stim(circuit)


@pytest.mark.parametrize(
    "circuit",
    [
        heralded(
            patch(before_measure_flip_probability=0.001),
            "HERALDED_PAULI_CHANNEL_1(0, 0.01, 0.01, 0) {} {}\nDETECTOR rec[-1]\nDETECTOR rec[-2]",
        ),
        replaced(
            patch(
                distance=5,
                before_round_data_depolarization=0.1,
                before_measure_flip_probability=0.015,
            ),
            "DEPOLARIZE1",
            HEAVY_Y,
        ),
    ],
    ids=["no Z", "rare X and Z"],
)
def test_y_splits_into_its_x_and_z_however_rare_they_are(circuit):
    ours = cellulate.analyze(circuit, decompose=True, seconds=0).error_model
    for error in split_errors(ours):
        has_herald = error.tag != ""
        assert len(error.target_groups()) <= 2 + has_herald


def test_a_model_of_whole_errors_is_split_by_its_channels(cli, tmp_path):
    channel = f"PAULI_CHANNEL_2({','.join(['0.0001'] * 15)})"
    circuit = replaced(noisy_patch("rotated_memory_x"), "DEPOLARIZE2", channel)
    circuit.to_file(tmp_path / "patch.stim")
    cli("analyze", "patch.stim", "-o", "patch.dem")
    assert "^" not in (tmp_path / "patch.dem").read_text()
    assert miscorrected(tmp_path / "patch.dem", stims_split(circuit)) == 0
    assert cellulate.Decoder(tmp_path / "patch.dem").kind == "correlated"


def bare_patch(path, distance, letters):
    """Write a rotated patch, where `letters` gives the Pauli of a kind of check on a qubit."""
    checks = []
    for i, j in np.ndindex(distance + 1, distance + 1):
        near = {(a, b) for a in (i - 1, i) for b in (j - 1, j)}
        kind = (i + j) % 2
        check = "".join(
            letters(kind, sum(qubit) % 2) if qubit in near else "I"
            for qubit in np.ndindex(distance, distance)
        )
        weight = len(check) - check.count("I")
        if weight == 4 or (weight == 2 and kind == (i in (0, distance))):
            checks.append(check)
    path.write_text("\n".join(checks) + "\n")
    return path


def failure_rates(experiment, **options):
    """Return the rates of the default decoder and of the better of its two choices."""
    points = [
        cellulate.simulate(experiment, decoder=decoder, max_errors=100, seed=1, **options)[0]
        for decoder in (None, "correlated", "bp-osd")
    ]
    default, *choices = (point.errors / point.shots for point in points)
    return default, min(choices)


@pytest.mark.parametrize("bias", [1, 3, 10, 30, 100, 1000])
def test_the_default_is_near_the_better_decoder_under_any_bias(tmp_path, bias):
    code = bare_patch(tmp_path / "xy.stabilizers", 7, lambda kind, _: "XY"[kind])
    default, better = failure_rates(code, noise=f"biased:{bias}", p=0.1, max_shots=20_000)
    assert default < 3 * better


def test_the_default_is_near_the_better_decoder_over_rounds_of_y_errors():
    """The first and last rounds have parts that happen alone, so the split keeps the distance."""
    noise = {"before_round_data_depolarization": 0.1, "before_measure_flip_probability": 0.005}
    circuit = replaced(patch(distance=5, rounds=10, **noise), "DEPOLARIZE1", HEAVY_Y)
    default, better = failure_rates(circuit, max_shots=10_000)
    assert default < 1.5 * better


@pytest.mark.parametrize("bias", [0.5, 1, 10, 1000])
def test_a_bias_that_fires_one_graph_keeps_correlated_matching(tmp_path, bias):
    xzzx = bare_patch(tmp_path / "xzzx.stabilizers", 5, lambda kind, odd: "XZ"[kind ^ odd])
    for code in (xzzx, "rotated:5", "toric:4"):
        [point] = cellulate.simulate(code, noise=f"biased:{bias}", p=0.05, max_shots=1)
        assert point.decoder == "correlated"


def test_flips_that_fire_both_graphs_are_not_matched(tmp_path):
    code = bare_patch(tmp_path / "xy.stabilizers", 5, lambda kind, _: "XY"[kind])
    for noise, decoder in [("bit-flip", "correlated"), ("phase-flip", "bp-osd")]:
        assert cellulate.simulate(code, noise=noise, p=0.05, max_shots=1)[0].decoder == decoder


def test_a_bias_gets_one_decoder_at_every_p(cli, tmp_path):
    code = bare_patch(tmp_path / "xy.stabilizers", 5, lambda kind, _: "XY"[kind])
    for bias, decoder in [(1.4, "correlated"), (1.6, "bp-osd")]:
        sweep = ["--noise", f"biased:{bias}", "--p", "1e-6,0.01,0.3", "--max-shots", 1]
        assert [point["decoder"] for point in cli.json("simulate", code, *sweep)] == [decoder] * 3
