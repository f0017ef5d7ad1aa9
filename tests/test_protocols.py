"""Protocols beside Stim: its flows, its missing detectors and its distance."""

import functools
import json
import pickle
import re
from pathlib import Path

import cellulate
import numpy as np
import pymatching
import pytest
import sinter
import stim
from sequence_checks import assert_is_unseen, without_its_ends

EXAMPLES = Path(__file__).parent.parent / "examples"
STORED = Path(__file__).parent / "stored"
P = 0.001

# The action, the observables in the X and the Z basis, and the distance, from the geometry.
KNOWN = {
    "grow": (["X0 -> X0", "Z0 -> Z0"], (1, 1), 3),
    "stability": ([], (1, 1), 5),
    "surgery": (["X0 -> X0", "X1 -> X1", "X0*X1 -> 1", "Z0*Z1 -> Z0*Z1"], (3, 1), 3),
    "braid": (["X0 -> X0*X1", "X1 -> X1", "Z0 -> Z0", "Z1 -> Z0*Z1"], (2, 2), 4),
}


@functools.cache
def example(name):
    return cellulate.protocol(EXAMPLES / f"{name}.protocol")


def assert_stim_agrees(protocol, **settings):
    """Return the report, once Stim has found the same distances and no missing detector."""
    report = protocol.circuit_report(P, **settings)
    for basis, found in report["bases"].items():
        circuit = protocol.circuit(P, basis=basis, **settings)
        assert circuit.num_observables == found["observables"]
        assert circuit.missing_detectors().num_detectors == 0
        model = circuit.detector_error_model(decompose_errors=True)
        assert len(model.shortest_graphlike_error()) == found["circuitDistance"]
        assert_is_unseen(circuit, found["faults"])
    return report


@pytest.mark.parametrize(
    ("name", "noise"),
    [(name, "uniform") for name in KNOWN]
    + [(name, noise) for name in ("stability", "surgery") for noise in ("si1000", "circuit")],
)
def test_each_example_is_as_stim_finds_it(name, noise):
    action, observables, distance = KNOWN[name]
    report = assert_stim_agrees(example(name), noise=noise)
    assert report["action"] == action and report["planar"]
    assert tuple(report["bases"][basis]["observables"] for basis in "XZ") == observables
    assert [report["bases"][basis]["circuitDistance"] for basis in "XZ"] == [distance] * 2


# The rectangle of each logical operator at the start, and at the end if it differs.
OPERATORS = {
    "grow": [{"X0": (1, 1, 1, 3), "Z0": (1, 1, 3, 1)}, {"X0": (5, 1, 5, 5), "Z0": (1, 5, 5, 5)}],
    "surgery": [{"X0": (2, 1, 2, 3), "Z0": (1, 1, 3, 1), "X1": (7, 1, 7, 3), "Z1": (5, 3, 7, 3)}],
    "braid": [{"Z0": (3, 5, 4, 6), "X0": (4, 5, 13, 5), "X1": (6, 5, 7, 6), "Z1": (7, 6, 7, 10)}],
}


def operator(circuit, product, rectangles):
    whole = stim.PauliString(circuit.num_qubits)
    for factor in [] if product == "1" else product.split("*"):
        left, top, right, bottom = rectangles[factor]
        for qubit, (x, y) in circuit.get_final_qubit_coordinates().items():
            if x in range(left, right + 1) and y in range(top, bottom + 1):
                whole *= stim.PauliString(f"{factor[0]}{qubit}")
    return whole


@pytest.mark.parametrize(
    ("name", "wrong"), [("grow", "X0 -> 1"), ("surgery", "Z0 -> Z0"), ("braid", "X0 -> X0")]
)
def test_stims_flows_confirm_each_action_and_not_a_wrong_one(name, wrong):
    protocol = example(name)
    circuit = protocol.circuit(P)
    middle = without_its_ends(circuit, protocol)

    def holds(flow):
        start, end = flow.split(" -> ")
        stated = stim.Flow(
            input=operator(circuit, start, OPERATORS[name][0]),
            output=operator(circuit, end, OPERATORS[name][-1]),
        )
        return middle.solve_flow_measurements([stated]) != [None]

    assert all(map(holds, protocol.action)) and not holds(wrong)


@pytest.mark.parametrize("noise", ["si1000", "circuit"])
def test_a_witness_late_in_long_stages_is_told_at_its_own_ticks(noise):
    small, large = str(example("grow")).replace("rounds ", "rounds 1").split("\nstage ")[1:]
    shrinking = cellulate.protocol(f"stage {large}\nstage {small}")
    with pytest.warns(UserWarning, match="loses distance"):
        report = assert_stim_agrees(shrinking, noise=noise)
    assert report["circuitDistance"] == 3
    assert all(fault["stage"] == 1 or fault["round"] > 12 for fault in report["faults"])


def test_the_stored_sample_still_opens_whole():
    stored = cellulate.protocol(STORED / "stages.protocol")
    assert stored.stages == ["apart", "merged", "split", "listed", "named"]
    assert stored.action == ["X0 -> X0", "X1 -> X0", "Z0*Z1 -> Z0"]
    assert_stim_agrees(stored)


def test_a_saved_or_pickled_protocol_has_the_same_circuit(tmp_path):
    protocol = cellulate.protocol(STORED / "stages.protocol")
    protocol.save(tmp_path / "again.protocol")
    for again in (
        cellulate.protocol(tmp_path / "again.protocol"),
        pickle.loads(pickle.dumps(protocol)),
    ):
        assert again.circuit(P) == protocol.circuit(P)


def test_each_observable_fails_as_often_as_under_pymatching(cli, tmp_path):
    shots, p, file = 20_000, 0.003, EXAMPLES / "surgery.protocol"
    expected = []
    for basis in "XZ":
        circuit = example("surgery").circuit(p, basis=basis)
        matching = pymatching.Matching(circuit.detector_error_model(decompose_errors=True))
        events, flips = circuit.compile_detector_sampler(seed=1).sample(
            shots, separate_observables=True
        )
        expected += list((matching.decode_batch(events) != flips).sum(axis=0))
    limits = ["--max-shots", shots, "--max-errors", shots, "--seed", 1, "-o", "counts.csv"]
    [point] = cli.json(
        "simulate", file, "--noise", "uniform", "--p", p, "--decoder", "matching", *limits
    )
    assert np.all(np.abs(np.subtract(point["observableErrors"], expected)) < 6 * np.sqrt(expected))
    [row] = sinter.read_stats_from_csv_files(tmp_path / "counts.csv")
    masks = {key: n for key, n in row.custom_counts.items() if key.startswith("obs_mistake_mask=")}
    assert sum(masks.values()) == row.errors == point["errors"]


def test_each_observables_estimate_agrees_with_its_sampled_count(cli, tmp_path):
    point = [EXAMPLES / "surgery.protocol", "--noise", "uniform", "--p", 0.003, "--seed", 1]
    [counted] = cli.json("simulate", *point, "--max-errors", 3000)
    table = cli("estimate", *point, "--precision", 0.1, "-o", "rates.json").stdout
    [found] = cellulate.estimate(
        example("surgery"), noise="uniform", p=0.003, seed=1, precision=0.1
    )
    [saved] = json.loads((tmp_path / "rates.json").read_text())
    assert tuple(saved["observableRates"]) == found.observable_rates
    each = zip(
        counted["observableErrors"], found.observable_rates, found.observable_intervals, strict=True
    )
    for observable, (errors, rate, (low, high)) in enumerate(each):
        assert abs(errors / counted["shots"] - rate) < high - low < rate
        assert re.search(rf" {observable} +{rate:.2e} +{low:.2e} to {high:.2e}", table)


def test_python_and_the_command_line_draw_and_estimate_alike(cli, tmp_path):
    file = EXAMPLES / "surgery.protocol"
    cli("draw", file, "-o", "stages.svg")
    drawn = (tmp_path / "stages.svg").read_text()
    assert drawn == example("surgery").draw()
    assert drawn.count('class="panel"') == 3 and "measures X0*X1" in drawn
    settings = {"noise": "uniform", "p": 0.003, "basis": "Z", "seed": 1}
    [estimate] = cellulate.estimate(example("surgery"), precision=0.2, **settings)
    [point] = cellulate.simulate(file, max_errors=500, **settings)
    assert estimate.rate == pytest.approx(point.errors / point.shots, rel=0.35)
