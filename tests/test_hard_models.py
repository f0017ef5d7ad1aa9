"""Rates that a rare, wide error or a weak spot causes, against exact sums."""

import itertools
import math
from functools import reduce
from operator import xor

import cellulate
import hard_models
import numpy as np
import pymatching
import pytest

CASES = [("burst.dem", 1.001e-8), ("burst.stim", 1.0e-10), ("decoys.dem", 1.005e-13)]


@pytest.mark.parametrize(("name", "exact"), CASES)
def test_a_rare_cause_of_most_failures_is_counted(cli, root, name, exact):
    file = root / "tests" / "cases" / name
    options = "--decoder", "matching", "--precision", 0.1, "--seed", 1
    [printed] = cli.json("estimate", file, *options)
    assert printed["rate"] == pytest.approx(exact, rel=0.15, abs=0)
    for seed in 2, 3, 4:
        [found] = cellulate.estimate(file, decoder="matching", precision=0.2, seed=seed)
        assert found.rate == pytest.approx(exact, rel=0.25, abs=0)


@pytest.mark.parametrize("otherwise", [1, 0.9])
def test_a_burst_is_counted_where_another_case_usually_happens(cli, tmp_path, otherwise):
    """The burst flips seven bits of eleven, and so fails. All else adds under 1e-20."""
    qubits = " ".join(map(str, range(11)))
    lines = [
        f"X_ERROR(1e-5) {qubits}",
        "E(1e-13) X0 X1 X3 X5 X7 X9 X10",
        f"ELSE_CORRELATED_ERROR({otherwise}) X4",
        f"M {qubits}",
        *(f"DETECTOR rec[-{i}] rec[-{i + 1}]" for i in range(1, 11)),
        "OBSERVABLE_INCLUDE(0) rec[-1]",
    ]
    (tmp_path / "usual.stim").write_text("\n".join(lines))
    options = "--decoder", "matching", "--precision", 0.2, "--seed", 1
    [found] = cli.json("estimate", "usual.stim", *options)
    assert found["rate"] == pytest.approx(1e-13, rel=0.2, abs=0)


def test_a_sample_of_hard_models_gets_right_rates(jar):
    score = hard_models.Score()
    for seed in range(4 * len(hard_models.KINDS)):
        takers = hard_models.decoders_for(seed)
        for outcome in hard_models.outcomes([seed], [takers[seed % len(takers)]], 0.3, 600):
            score.add(outcome)
    assert score.runs == 36
    assert score.is_good(), str(score)


def test_an_exact_rate_is_the_sum_over_every_set_of_errors_that_pymatching_fails(jar):
    random = np.random.default_rng(1)
    edges = hard_models.grid_edges(4, 2)
    block = [*hard_models.noisy(random, edges, 0.01), (0.002, edges[:2])]
    block[3] = 0.99, block[3][1]
    model = hard_models.to_model([block])
    matching = pymatching.Matching(model)
    total = 0.0
    for happened in itertools.product([0, 1], repeat=len(block)):
        errors = list(zip(happened, block, strict=True))
        flips = reduce(xor, (part for on, (_, parts) in errors if on for part in parts), 0)
        [guess] = matching.decode([flips >> i & 1 for i in range(1, model.num_detectors + 1)])
        total += (guess != flips & 1) * math.prod(p if on else 1 - p for on, (p, _) in errors)
    exact = hard_models.exact_rate([block], cellulate.Decoder(model, "matching"))
    assert exact == pytest.approx(total, rel=1e-4)
