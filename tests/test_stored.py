"""Files that an earlier release stored still open whole. The samples are never written again.

The samples of the first release's formats lie among the core's Java tests.
"""

import json
import pickle
import shlex
import shutil
from pathlib import Path

import cellulate
import pytest
import sinter

STORED = Path(__file__).parent / "stored"

# Each made its rows of sweeps.csv with --seed 7 --max-shots 300.
SWEEPS = """
rotated:3 holes.chip --noise si1000 --p 0.003 --decoder correlated
holes.chip --noise sd6 --p 0.003 --basis X --rounds 2 --decoder ensemble
rotated:5 --noise uniform --p 0.004 --dead dead.txt
xzzx:3 color:3 tiling.json --noise biased:10 --p 0.1
memory.stim memory.dem
"""


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(STORED, tmp_path, dirs_exist_ok=True)


def shots(file):
    return {row.strong_id: row.shots for row in sinter.read_stats_from_csv_files(file)}


def test_stored_sweeps_stay_whole_beside_new_shots_and_plot(cli, folder):
    stored = shots(folder / "sweeps.csv")
    assert list(stored.values()) == [300] * 9
    for sweep in SWEEPS.strip().splitlines():
        cli("simulate", *shlex.split(sweep), "--seed", 7, "--max-shots", 400, "-o", "sweeps.csv")
    now = shots(folder / "sweeps.csv")
    assert {id_: now.pop(id_) for id_ in stored} == stored
    assert list(now.values()) == [400] * 9
    cli("plot", "sweeps.csv", "--where", "noise=si1000", "-o", "rates.svg")
    assert "holes.chip" in (folder / "rates.svg").read_text()


def test_a_stored_model_keeps_its_channels():
    assert cellulate.analyze(STORED / "channels.dem").distance == 3
    [point] = cellulate.simulate(STORED / "channels.dem", seed=1)
    assert point.errors / point.shots == pytest.approx(0.2**3 / 2, rel=0.1)


@pytest.mark.parametrize(
    "name", ["estimates.json", "estimates-2.json", "estimates-observables.json"]
)
def test_stored_estimates_plot_and_stay_whole_beside_a_new_one(cli, folder, name):
    stored = json.loads((folder / name).read_text())
    again = ["rotated:3", "--noise", "si1000", "--p", 0.002, "--precision", 0.3, "--seed", 2]
    [new] = cli.json("estimate", *again, "-o", name)
    assert json.loads((folder / name).read_text()) == [*stored, new]
    cli("plot", name, "-o", "rates.svg")


def test_a_tiling_keeps_its_code_and_its_layout():
    tiling = cellulate.code(STORED / "tiling.json")
    assert (tiling.n, tiling.k, tiling.distance) == (15, 5, 3)
    assert tiling.coordinates.shape == (tiling.n, 2)


def test_dead_parts_keep_their_places():
    die = cellulate.damaged_chip("rotated:5", STORED / "dead.txt")
    assert sorted(die.dead) == [(1, 1, 1.5, 1.5), (3, 3), (4.5, 4.5)]


def test_pickled_codes_are_restored():
    torus, bacon_shor = pickle.loads((STORED / "codes.pickle").read_bytes())
    assert torus == cellulate.code("toric:2") and torus.name == "toric:2"
    assert (bacon_shor.n, bacon_shor.k, bacon_shor.gauge_qubits) == (4, 1, 1)
