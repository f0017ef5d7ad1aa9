"""Sweeps beside the real sinter, Stim and PyMatching."""

import json
import math
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import pymatching
import pytest
import sinter
import stim

SINTER = Path(sys.executable).with_name("sinter")
SWEEP = ["simulate", "toric:3", "toric:5", "--noise", "erasure", "--p", "0.2,0.4", "--seed", 1]
NO_LIMIT = ["--max-errors", "1e12"]


def run_sinter(folder, *args):
    return subprocess.check_output([SINTER, *map(str, args)], cwd=folder, text=True)


def counts(*files):
    stats = sinter.read_stats_from_csv_files(*files)
    return {s.strong_id: (s.shots, s.errors, s.custom_counts["uncorrectable"]) for s in stats}


def assert_same_rate(ours, their_errors):
    """Both took the same number of shots."""
    assert their_errors > 200
    assert abs(ours["errors"] - their_errors) < 4 * math.sqrt(ours["errors"] + their_errors)


def test_sinter_combines_and_plots_shards_and_the_combined_file_tops_up(cli, tmp_path):
    for shard in [1, 2]:
        cli(*SWEEP, "--max-shots", 501, "--shard", f"{shard}/2", "-o", f"{shard}.csv")
    (tmp_path / "all.csv").write_text(run_sinter(tmp_path, "combine", "1.csv", "2.csv"))
    stats = sinter.read_stats_from_csv_files(tmp_path / "all.csv")
    assert [s.shots for s in stats] == [501] * 4
    assert {"code", "n", "k", "d", "noise", "p"} <= set(stats[0].json_metadata)
    axes = ["--x_func", "m.p", "--group_func", "m.code"]
    run_sinter(tmp_path, "plot", "--in", "all.csv", *axes, "--out", "sinter.png")
    assert (tmp_path / "sinter.png").read_bytes().startswith(b"\x89PNG")

    for shard in [1, 2]:
        cli(*SWEEP, "--max-shots", 900, "--shard", f"{shard}/2", "-o", "all.csv")
    cli(*SWEEP, "--max-shots", 900, "-o", "whole.csv")
    assert counts(tmp_path / "all.csv") == counts(tmp_path / "whole.csv")


def test_a_killed_sweep_leaves_a_file_that_opens_and_resumes(cli, root, tmp_path):
    file = tmp_path / "killed.csv"
    endless = [root / "cellulate", *SWEEP, *NO_LIMIT, "--max-shots", "1e12", "-o", file]
    with subprocess.Popen(map(str, endless)) as process:
        while not file.exists() and process.poll() is None:
            time.sleep(0.01)
        process.kill()
    shots = 1000 + max(shots for shots, _, _ in counts(file).values())
    for name in [file, "whole.csv"]:
        cli(*SWEEP, *NO_LIMIT, "--max-shots", shots, "-o", name)
    assert counts(file) == counts(tmp_path / "whole.csv")


def test_plot_and_threshold_read_a_file_that_sinter_wrote(cli, tmp_path):
    rows = [sinter.CSV_HEADER]
    for d in [3, 5, 7]:
        for p in np.linspace(0.008, 0.012, 5).tolist():
            rate = 1 / (1 + 9 * (p / 0.0103) ** -(d**0.8))
            metadata = {"d": d, "p": p, "r": 3 * d, "path": f"{d}-{p}.stim"}
            stats = sinter.TaskStats(
                f"{d}-{p}", "pymatching", metadata, 110_000, round(1e5 * rate), 10_000, 1.0
            )
            rows.append(stats.to_csv_line())
    (tmp_path / "theirs.csv").write_text("\n".join(rows) + "\n")
    fit = cli.json("threshold", "theirs.csv")
    assert (fit["threshold"], fit["nu"]) == pytest.approx((0.0103, 1.25), rel=2e-3)
    cli("plot", "theirs.csv", "-o", "theirs.svg")
    assert (tmp_path / "theirs.svg").read_text().count(">d=") == 3


@pytest.mark.parametrize(("code", "basis"), [("rotated:3,5", "X"), ("toric:3", "Z")])
def test_circuit_noise_fails_as_often_as_stim_with_pymatching(cli, tmp_path, code, basis):
    shots = 100_000
    options = [code, "--noise", "circuit", "--p", 0.006, "--basis", basis, "--rounds", 4]
    cli("circuit", *options, "-o", "memory.stim")
    circuit = stim.Circuit.from_file(tmp_path / "memory.stim")
    fired, flips = circuit.compile_detector_sampler(seed=1).sample(shots, separate_observables=True)
    matching = pymatching.Matching(circuit.detector_error_model(decompose_errors=True))
    limits = ["--max-shots", shots, *NO_LIMIT, "--seed", 1]
    [ours] = cli.json("simulate", *options, "--decoder", "matching", *limits)
    assert_same_rate(ours, (matching.decode_batch(fired) != flips).any(axis=1).sum())


def test_phenomenological_noise_fails_as_often_as_with_pymatching(cli):
    code, p, rounds, shots = "planar:5", 0.025, 4, 20_000
    exported = json.loads(cli("export", code, "--format", "checks").stdout)
    [logical] = cli.json("logicals", code)["logicals"]
    random = np.random.default_rng(1)
    failed = np.zeros(shots, dtype=bool)
    for basis, rows in exported["checks"].items():
        checks = np.array([np.isin(range(exported["n"]), row) for row in rows], dtype=np.uint8)
        observable = np.isin(range(exported["n"]), [int(q[1:]) for q in logical[basis].split("*")])
        flips = np.logical_xor.accumulate(random.random((shots, rounds, exported["n"])) < p, axis=1)
        true = flips.astype(np.uint8) @ checks.T % 2
        read = np.concatenate([true ^ (random.random(true.shape) < p), true[:, -1:]], axis=1)
        fired = np.diff(read, axis=1, prepend=0).reshape(shots, -1) % 2
        corrections = pymatching.Matching(checks, repetitions=rounds + 1).decode_batch(fired)
        failed |= (corrections ^ flips[:, -1])[:, observable].sum(axis=1) % 2 == 1
    options = ["--p", p, "--rounds", rounds, "--max-shots", shots, *NO_LIMIT, "--seed", 1]
    [ours] = cli.json("simulate", code, "--noise", "phenomenological", *options)
    assert_same_rate(ours, failed.sum())
