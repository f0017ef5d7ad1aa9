"""The gate set of a code's memory, in every command that finds a rate."""

import cellulate
import numpy as np
import pymatching
import pytest
import stim

MEMORY = "rotated:3", "--noise", "uniform", "--p", 0.004


def stims_rate(cli, tmp_path, gates):
    cli("circuit", *MEMORY, "--gates", gates, "-o", "memory.stim")
    circuit = stim.Circuit.from_file(tmp_path / "memory.stim")
    events, flips = circuit.compile_detector_sampler(seed=1).sample(
        100_000, separate_observables=True
    )
    matching = pymatching.Matching(circuit.detector_error_model(decompose_errors=True))
    return np.mean(matching.decode_batch(events) != flips)


def test_rates_are_those_of_the_circuit_with_the_same_gates(cli, tmp_path):
    usual, exact = stims_rate(cli, tmp_path, "cx"), stims_rate(cli, tmp_path, "cz")
    assert exact > 1.3 * usual
    options = *MEMORY, "--gates", "cz", "--basis", "Z", "--decoder", "matching", "--seed", 1
    [sampled] = cli.json("simulate", *options, "--max-errors", 3000)
    [estimated] = cli.json("estimate", *options)
    assert sampled["gates"] == estimated["metadata"]["gates"] == "cz"
    assert [sampled["rate"], estimated["rate"]] == pytest.approx([exact, exact], rel=0.1)


def test_naming_the_default_gates_keeps_the_point(jar):
    plain, named, other = (
        cellulate.simulate("rotated:3", noise="si1000", p=0.01, gates=gates, max_shots=1)[0]
        for gates in [None, "CZ", "cx"]
    )
    assert plain.strong_id == named.strong_id != other.strong_id
    assert "gates" not in named.json_metadata
    assert other.json_metadata == {**plain.json_metadata, "gates": "cx"}


def test_the_patches_of_a_footprint_get_the_gates_of_its_designs(cli):
    options = "--gates", "cz", "--rounds", 2, "--seed", 1, "--precision", 0.04
    [printed] = cli.json("footprint", *MEMORY, *options)
    assert printed["gates"] == "cz"
    assert printed["saving"] == pytest.approx(1, abs=0.08)
    [found] = cellulate.footprint(
        "rotated:3", noise="uniform", p=0.004, gates="cz", rounds=2, seed=1, precision=0.04
    )
    assert found.saving == printed["saving"]


def test_gates_are_refused_where_there_is_no_round_to_write(root, jar):
    with pytest.raises(ValueError, match="Under bit-flip noise, there are no gates"):
        cellulate.estimate("rotated:3", noise="bit-flip", p=0.01, gates="cz")
    with pytest.raises(ValueError, match="has its own gates"):
        cellulate.estimate(root / "examples" / "repetition.stim", gates="cz")


def test_the_json_of_a_sweep_tells_two_dies_apart(cli, tmp_path):
    digests = set()
    for dead in "2 2", "1 2":
        (tmp_path / "die.dead").write_text(dead)
        options = "--dead", "die.dead", "--rounds", 2, "--max-shots", 1
        digests.add(cli.json("simulate", "rotated:5", *MEMORY[1:], *options)[0]["dead"])
    assert len(digests) == 2
