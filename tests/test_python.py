"""The installed Python package, against the command line and the peers."""

import math
import re
import signal
import subprocess
import sys
import time

import cellulate
import nbformat
import numpy as np
import pytest
import sinter
import stim
from nbclient import NotebookClient
from scipy import sparse

HAMMING = [[1, 0, 1, 0, 1, 0, 1], [0, 1, 1, 0, 0, 1, 1], [0, 0, 0, 1, 1, 1, 1]]


def test_a_code_has_its_parameters_and_commuting_checks():
    code = cellulate.code("mixed-holes:2,2,3")
    assert (code.n, code.k, code.distance) == (804, 11, 6)
    assert not ((code.hx @ code.hz.T).toarray() % 2).any()


def test_parameters_are_those_of_the_command_line(cli):
    code = cellulate.code("planar:3,6")
    found = code.parameters(count=True)
    assert found.to_dict() == cli.json("params", "planar:3,6", "--count")
    assert (str(found), found.distance_x.count, found.distance_z.exact) == ("[[28,1,3]]", 6, 6)
    assert not (code.hx[:, list(found.distance_z.qubits)].sum(axis=1) % 2).any()


def test_without_logical_qubits_there_is_no_distance():
    assert cellulate.code("polyhedron:cube").distance is None


@pytest.mark.parametrize(
    "form",
    [list, np.array, lambda m: np.array(m, bool), lambda m: np.array(m, float), sparse.coo_array],
)
def test_any_array_gives_the_steane_code(form):
    code = cellulate.css(form(HAMMING), form(HAMMING))
    assert str(code.parameters()) == "[[7,1,3]]"
    assert code.hx.toarray().tolist() == HAMMING


def test_logicals_are_a_symplectic_basis_that_stim_reads():
    pairs = [[stim.PauliString(p) for p in pair] for pair in cellulate.code("toric:3").logicals()]
    assert [[x.commutes(z) for _, z in pairs] for x, _ in pairs] == [[False, True], [True, False]]


def test_surfaces_come_from_vertices_or_from_edge_names():
    square = cellulate.surface(
        np.array([[0, 1, 2, 3]]),
        open=[(0, 1), (2, 3)],
        coordinates=[[0, 0], [1, 0], [1, 1], [0, 1]],
    )
    assert (square.n, square.k) == (2, 1)
    assert str(cellulate.surface("a b a' b").edit("refine=3").parameters()) == "[[18,2,3]]"


def test_files_follow_the_working_directory(tmp_path, monkeypatch):
    code = cellulate.code("klein:3")
    monkeypatch.chdir(tmp_path)
    code.save("klein.json")
    assert (cellulate.code("klein.json").hz != cellulate.code(tmp_path / "klein.json").hz).nnz == 0


@pytest.mark.parametrize("code", ["torik:3", "toric:100000", "missing.faces", "stabilizers:XX,ZI"])
def test_bad_input_has_the_message_of_the_command_line(code, cli):
    with pytest.raises(ValueError) as refusal:
        cellulate.code(code)
    assert f"cellulate: {refusal.value}\n" == cli("params", code, status=2).stderr


@pytest.mark.parametrize(
    ("hx", "cause"),
    [([[2, 0]], "GF(2)"), ([1, 1], "matrix"), ([[1, 1, 1]], "columns"), ([[1, 0]], "commute")],
)
def test_bad_matrices_are_refused(hx, cause):
    with pytest.raises(ValueError, match=re.escape(cause)):
        cellulate.css(hx, [[1, 1]])


def test_a_circuit_is_stims_and_has_the_full_distance():
    circuit = cellulate.code("rotated:3").circuit(p=0.001, basis="X")
    assert len(circuit.shortest_graphlike_error()) == 3


def test_a_sweep_has_the_counts_of_the_command_line(cli):
    ours = cellulate.simulate("toric:4", noise="bit-flip", p=[0.05, 0.1], max_shots=2000, seed=3)
    options = ["--noise", "bit-flip", "--p", "0.05,0.1", "--max-shots", 2000, "--seed", 3]
    assert all(isinstance(point, sinter.TaskStats) for point in ours)
    assert [p.errors for p in ours] == [
        p["errors"] for p in cli.json("simulate", "toric:4", *options)
    ]


def test_a_chip_search_under_noise_finds_what_the_command_finds(cli):
    chip = cellulate.search_chip(3, max_physical_qubits=90, noise="sd6", p=0.001, steps=100_000)
    options = ["--max-physical-qubits", "90", "--noise", "sd6", "--p", "0.001", "--steps", "1e5"]
    found = cli.json("search", "chip", "--distance", "3", *options)
    assert (chip.n, chip.k) == (found["n"], found["k"])
    assert 2 * chip.n - chip.k <= 90
    with pytest.raises(ValueError, match="together"):
        cellulate.search_chip(3, 60, noise="sd6")


def test_a_hyperbolic_search_meets_its_request_or_says_so():
    code = cellulate.search_hyperbolic((5, 5), 3, steps=300)
    assert code.k == code.n // 5 + 2 and code.distance >= 3
    with pytest.raises(TimeoutError):
        cellulate.search_hyperbolic((5, 5), 3, steps=0)
    with pytest.raises(ValueError, match="not hyperbolic"):
        cellulate.search_hyperbolic((4, 4), 3)


def test_a_chip_search_meets_its_request_or_says_so():
    chip = cellulate.search_chip(3, 60, steps=100_000)
    assert chip.n <= 60 and chip.distance >= 3
    with pytest.raises(TimeoutError):
        cellulate.search_chip(5, 10, steps=1000)


def test_sinter_collects_pymatchings_rate_with_our_decoders():
    circuit = stim.Circuit.generated(
        "surface_code:rotated_memory_x", distance=3, rounds=3, after_clifford_depolarization=0.01
    )
    shots = 50_000
    points = sinter.collect(
        num_workers=2,
        tasks=[sinter.Task(circuit=circuit)],
        decoders=["pymatching", *cellulate.sinter_decoders()],
        custom_decoders=cellulate.sinter_decoders(),
        max_shots=shots,
    )
    rate = {point.decoder: point.errors / point.shots for point in points}
    spread = math.sqrt(2 * rate["pymatching"] / shots)
    # sinter takes no seed. Five standard errors make a chance failure one in a million.
    assert abs(rate["cellulate-matching"] - rate["pymatching"]) < 5 * spread
    assert rate["cellulate-union-find"] < 1.5 * rate["pymatching"]
    for kind in ["correlated", "ensemble", "bp-osd"]:
        assert rate[f"cellulate-{kind}"] < rate["pymatching"] + 5 * spread


def test_ctrl_c_stops_long_work_and_leaves_python_usable():
    script = """
import signal
signal.signal(signal.SIGINT, signal.default_int_handler)  # a background job begins by ignoring it
import cellulate
code = cellulate.code("toric:30")
try:
    print("begun", flush=True)
    cellulate.search_chip(5, 600, seconds=1000)
except KeyboardInterrupt:
    print(code.distance)
"""
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE, text=True) as run:
        try:
            assert run.stdout.readline() == "begun\n"
            time.sleep(1)
            run.send_signal(signal.SIGINT)
            assert (run.communicate(timeout=60)[0], run.returncode) == ("30\n", 0)
        finally:
            run.kill()


def test_the_notebook_runs_and_draws(root):
    notebook = nbformat.read(root / "examples" / "tour.ipynb", as_version=4)
    NotebookClient(notebook, timeout=120).execute()
    shown = [
        str(output.get("data")) for cell in notebook.cells for output in cell.get("outputs", [])
    ]
    assert "<svg" in notebook.cells[1].outputs[0]["data"]["image/svg+xml"]
    assert any("<th>saving</th>" in each for each in shown)
    assert "rotated patches" in shown[-1] and "<svg" in shown[-1]


def test_the_examples_in_the_docs_run(root, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    page = (root / "docs" / "python.md").read_text()
    names = {}
    exec(re.search(r"```python\n(.*?)```", page, flags=re.DOTALL)[1], names)
    assert names["code"].distance == 6


def test_a_claim_is_judged_and_a_timeout_binds_a_graphlike_code():
    five = cellulate.code("stabilizers:XZZXI,IXZZX,XIXZZ,ZXIXZ")
    assert five.parameters(expect="[[5,1,3]]").holds is True
    assert five.parameters(expect=2).holds is False
    assert five.parameters(expect=3, timeout=0).holds is None
    side = cellulate.code("toric:250").parameters(count=True, timeout=0).distance_x
    assert (side.exact, side.count) == (250, None)
    chain = stim.DetectorErrorModel("error(0.1) D0 L0\nerror(0.1) D0 D1\nerror(0.1) D1")
    assert [cellulate.analyze(chain, expect=d).holds for d in (2, 3)] == [False, True]
