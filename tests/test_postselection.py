"""Postselection, against sinter and against exact sums."""

import math

import cellulate
import hard_models
import numpy as np
import postselected_models
import pytest
import sinter
import stim


def memory(kind, distance, rounds, p):
    return stim.Circuit.generated(
        kind,
        distance=distance,
        rounds=rounds,
        after_clifford_depolarization=p,
        before_measure_flip_probability=p,
        before_round_data_depolarization=p,
        after_reset_flip_probability=p,
    )


def repetition(n, p):
    lines = [f"error({p}) D0 L0", *(f"error({p}) D{i} D{i + 1}" for i in range(n - 2))]
    return stim.DetectorErrorModel("\n".join([*lines, f"error({p}) D{n - 2}"]))


def exact(model, postselected, decoder="matching"):
    """Return the rate of the kept shots, and the share discarded, by summing every syndrome."""
    detectors = model.num_detectors
    states = np.arange(2 << detectors)
    chances = (states == 0).astype(float)
    for error in model.flattened():
        if error.type == "error":
            flips = 0
            for target in error.targets_copy():
                if not target.is_separator():
                    flips ^= 1 << (target.val if target.is_relative_detector_id() else detectors)
            p = error.args_copy()[0]
            chances = (1 - p) * chances + p * chances[states ^ flips]
    kept = states[(states & sum(1 << each for each in postselected) == 0) & (chances > 0)]
    events = (kept[:, None] >> np.arange(detectors) & 1).astype(bool)
    predicted = cellulate.Decoder(model, decoder).predict(events)[:, 0]
    total = chances[kept].sum()
    return chances[kept][predicted != kept >> detectors].sum() / total, 1 - total


def gap_sums(n, p, least):
    """Return the same for a repetition code that keeps the shots of a large enough gap."""
    kept = [w for w in range(n + 1) if abs(n - 2 * w) * math.log((1 - p) / p) >= least]
    chances = {w: math.comb(n, w) * p**w * (1 - p) ** (n - w) for w in kept}
    total = sum(chances.values())
    return sum(chance for w, chance in chances.items() if 2 * w > n) / total, 1 - total


def assert_near(count, trials, chance):
    assert abs(count - trials * chance) < 4.5 * math.sqrt(trials * chance * (1 - chance))


def test_discards_and_errors_are_counted_as_sinter_counts_them(cli, tmp_path):
    text = str(memory("surface_code:rotated_memory_z", 3, 2, 0.01))
    circuit = stim.Circuit(text.replace("DETECTOR(2, 2, 0)", "DETECTOR(2, 2, 0, 1)"))
    circuit.to_file(tmp_path / "marked.stim")
    mask = sinter.post_selection_mask_from_4th_coord(circuit)
    task = sinter.Task(circuit=circuit, decoder="pymatching", postselection_mask=mask)
    (theirs,) = sinter.collect(num_workers=1, tasks=[task], max_shots=400_000)
    command = ["simulate", tmp_path / "marked.stim", "--decoder", "matching", "--seed", 1]
    command += ["--max-shots", 20_000, "--max-errors", "1e9"]
    (ours,) = cli.json(*command, "--postselect", "marked", "-o", tmp_path / "out.csv")
    assert_near(ours["discards"], ours["shots"], theirs.discards / theirs.shots)
    assert_near(ours["errors"], ours["shots"], theirs.errors / theirs.shots)
    assert ours["rate"] == ours["errors"] / (ours["shots"] - ours["discards"])
    (saved,) = sinter.read_stats_from_csv_files(tmp_path / "out.csv")
    assert (saved.shots, saved.discards) == (20_000, ours["discards"])
    (same,) = cli.json(*command, "--postselect_detectors_with_non_zero_4th_coord")
    assert same["discards"] == ours["discards"]


@pytest.mark.parametrize("postselected", [range(16), [0, 5, 9], range(4, 12)], ids=str)
def test_sampled_rates_are_the_exact_sums(postselected):
    circuit = memory("surface_code:rotated_memory_z", 3, 2, 0.02)
    model = circuit.detector_error_model(decompose_errors=True)
    rate, discarded = exact(model, postselected)
    (point,) = cellulate.simulate(
        model, decoder="matching", postselect=postselected, seed=1, max_errors=300
    )
    assert_near(point.discards, point.shots, discarded)
    assert_near(point.errors, point.shots - point.discards, rate)


def test_a_shot_in_both_bases_is_kept_only_if_each_is():
    def kept(basis):
        (point,) = cellulate.simulate(
            "rotated:3", noise="uniform", p=0.002, basis=basis, postselect="all", seed=2
        )
        return point.shots - point.discards

    assert_near(kept("XZ"), 10**6, kept("X") * kept("Z") / 10**12)


def test_a_least_gap_and_the_histogram_are_the_binomial_sums():
    n, p, shots = 7, 0.2, 100_000
    settings = {"decoder": "matching", "seed": 3, "max_shots": shots, "max_errors": shots}
    (point,) = cellulate.simulate(repetition(n, p), min_gap=2, **settings)
    rate, discarded = gap_sums(n, p, 2)
    assert_near(point.discards, shots, discarded)
    assert_near(point.errors, shots - point.discards, rate)
    (point,) = cellulate.simulate(repetition(n, p), gap_histogram=True, **settings)
    assert point.json_metadata["gapKind"] == "exact"
    for w in range(1, n):
        key = "CE"[2 * w > n] + str(round(abs(n - 2 * w) * 10 * math.log10((1 - p) / p)))
        assert_near(point.custom_counts[key], shots, math.comb(n, w) * p**w * (1 - p) ** (n - w))
    assert sum(count for key, count in point.custom_counts.items() if key[0] in "CE") == shots


@pytest.mark.parametrize(
    ("kind", "distance", "rounds", "p", "postselected"),
    [
        ("surface_code:rotated_memory_z", 3, 2, 1e-5, range(16)),
        ("surface_code:rotated_memory_x", 3, 2, 1e-6, range(3, 14)),
        ("repetition_code:memory", 5, 3, 1e-3, range(16)),
        ("repetition_code:memory", 5, 3, 1e-4, range(0, 16, 2)),
        ("repetition_code:memory", 7, 1, 1e-3, [1, 2, 3, 8, 9]),
    ],
    ids=str,
)
def test_rates_too_small_to_sample_are_the_exact_sums(kind, distance, rounds, p, postselected):
    model = memory(kind, distance, rounds, p).detector_error_model(decompose_errors=True)
    rate, discarded = exact(model, postselected)
    (found,) = cellulate.estimate(model, decoder="matching", postselect=postselected, seed=1)
    assert rate < 1e-8
    assert found.method == "clusters"
    assert found.rate == pytest.approx(rate, rel=0.08, abs=0)
    assert found.discards_interval[0] / 1.5 <= discarded <= found.discards_interval[1] * 1.5


def test_errors_on_one_flag_count_once_however_they_pair_up():
    """Only an even number of the seven bits may flip, and four or six fail."""
    p, flips = 1e-3, ["L0 D0", *(f"D{i} D{i + 1}" for i in range(5)), "D5"]
    model = stim.DetectorErrorModel("\n".join(f"error({p}) {each} ^ D6" for each in flips))
    (found,) = cellulate.estimate(model, decoder="matching", postselect=[6], precision=0.1, seed=1)
    assert found.rate == pytest.approx(exact(model, [6])[0], rel=0.15, abs=0)


def test_heralds_that_never_fire_leave_the_other_errors():
    n, p = 9, 1e-3
    qubits = " ".join(map(str, range(n)))
    lines = [f"X_ERROR({p}) {qubits}", f"HERALDED_ERASE(0.05) {qubits}"]
    lines += [f"DETECTOR(0, 0, 0, 1) rec[-{i + 1}]" for i in range(n)]
    lines += [f"M {qubits}", *(f"DETECTOR rec[-{i}] rec[-{i + 1}]" for i in range(1, n))]
    circuit = stim.Circuit("\n".join([*lines, "OBSERVABLE_INCLUDE(0) rec[-1]"]))
    (found,) = cellulate.estimate(circuit, postselect="marked", seed=1)
    assert found.rate == pytest.approx(gap_sums(n, p, 0)[0], rel=0.08, abs=0)
    assert found.discards == pytest.approx(1 - 0.95**n, rel=0.05)


def test_a_sample_of_hard_models_gets_right_rates(jar):
    score = hard_models.Score()
    for seed in 68, 69, *range(98, 108), *range(110, 118):
        score.add(postselected_models.outcome(seed, 0.3, 60))
    assert score.is_good(), str(score)
    assert score.worst() < 1.5


@pytest.mark.parametrize(("n", "p", "least"), [(11, 0.01, 20), (9, 0.03, 30), (15, 0.02, 10)])
def test_a_small_rate_above_a_least_gap_is_the_binomial_sum(n, p, least):
    (found,) = cellulate.estimate(repetition(n, p), decoder="matching", min_gap=least, seed=1)
    assert found.rate == pytest.approx(gap_sums(n, p, least)[0], rel=0.1, abs=0)


def test_if_every_shot_is_discarded_there_is_no_rate(cli, tmp_path):
    (tmp_path / "a.dem").write_text("error(1) D0\nerror(0.1) D1 L0\nerror(0.1) D1")
    (point,) = cli.json("simulate", tmp_path / "a.dem", "--postselect", "D0", "--max-shots", 99)
    assert (point["rate"], point["discards"]) == (None, 99)
    with pytest.warns(UserWarning, match="every shot of .* was discarded"):
        cellulate.simulate(tmp_path / "a.dem", postselect=[0], max_shots=99)
    with pytest.warns(UserWarning, match="every shot of .* was discarded"):
        (found,) = cellulate.estimate(tmp_path / "a.dem", postselect=[0], seconds=1)
    assert (found.rate, found.discards) == (None, 1)


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"postselect": "D99", "basis": "Z"}, "there is no detector 99"),
        ({"postselect": "D0"}, "number their detectors apart"),
        ({"postselect": "5"}, "all, marked, or a list"),
        ({"postselect": "marked"}, "no marked detector"),
        ({"min_gap": -1}, "from 0 up"),
        ({"min_gap": 1, "decoder": "union-find"}, "no gaps"),
        ({"postselect": "all", "noise": "erasure"}, "erasure has no detectors"),
    ],
    ids=str,
)
def test_a_postselection_that_cannot_be_meant_is_refused(settings, cause):
    with pytest.raises(ValueError, match=cause):
        cellulate.simulate("rotated:3", **{"noise": "uniform", "p": 0.001, **settings})


def test_decode_leaves_the_discarded_shots_out_of_its_errors(cli, tmp_path):
    n, p = 7, 0.2
    model = repetition(n, p)
    events, flips, errors = model.compile_sampler(seed=1).sample(500, return_errors=True)
    model.to_file(tmp_path / "a.dem")
    np.savetxt(tmp_path / "a.01", np.hstack([events, flips]), fmt="%d", delimiter="")
    weights = errors.sum(axis=1)
    discarded = events[:, 2] | (abs(n - 2 * weights) * math.log((1 - p) / p) < 2)
    wrong = int(((2 * weights > n) & ~discarded).sum())
    command = ["decode", "--dem", tmp_path / "a.dem", "--in", tmp_path / "a.01"]
    command += ["--in-includes-observables", "--decoder", "matching", "--min-gap", 2]
    counts = cli.json(*command, "--postselect", "D2", "--discards", tmp_path / "discards.01")
    assert (counts["discards"], counts["errors"]) == (discarded.sum(), wrong)
    assert len(counts["predictions"]) == 500
    assert (np.loadtxt(tmp_path / "discards.01") == discarded).all()
    settings = {"decoder": "matching", "in_includes_observables": True, "min_gap": 2}
    decoded = cellulate.decode(model, tmp_path / "a.01", postselect=[2], **settings)
    assert (decoded.discards, decoded.errors) == (discarded.sum(), wrong)


def test_a_cut_of_the_histogram_is_the_postselection_by_that_gap(java, cli, tmp_path):
    file = tmp_path / "gaps.csv"
    settings = {"decoder": "matching", "seed": 4, "max_shots": 5000, "max_errors": 5000}
    points = cellulate.simulate(repetition(7, 0.2), gap_histogram=True, out=file, **settings)
    (kept,) = cellulate.simulate(repetition(7, 0.2), min_gap=2, **settings)
    (histogram,) = java.simulate.Results.read(file).gapHistograms()
    cut = histogram.cuts()[1]
    assert cut.discarded() == kept.discards / 5000
    assert cut.rate().value() == kept.errors / (5000 - kept.discards)
    cli("plot", file, "--gaps", "-o", tmp_path / "gaps.svg")
    assert "least gap (dB)" in (tmp_path / "gaps.svg").read_text()
    cellulate.plot(points, discards=True, out=tmp_path / "discards.svg")
    assert "share of shots discarded" in (tmp_path / "discards.svg").read_text()
    with pytest.raises(ValueError, match="no result has a histogram"):
        cellulate.plot([kept], gaps=True)


def test_a_code_that_keeps_fewer_shots_and_never_fails_is_not_called_worse():
    points = [
        sinter.TaskStats(f"{d} {p}", "matching", {"d": d, "p": p}, 10**6, 0, discards)
        for d, discards in [(3, 0), (5, 999_900)]
        for p in [0.001, 0.002, 0.003]
    ]
    assert "Take more shots" in cellulate.threshold(points).reason
