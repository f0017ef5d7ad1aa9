"""Python does what the command line does, and suits a notebook."""

import copy
import json
import pickle
import urllib.request

import cellulate
import nbformat
import numpy as np
import pytest
import stim
from nbclient import NotebookClient

FIVE = "stabilizers:XZZXI,IXZZX,XIXZZ,ZXIXZ"
BACON_SHOR = "gauge:XXII,IIXX,ZIZI,IZIZ"


def test_small_codes_have_their_textbook_values():
    assert [row.normalizer for row in cellulate.weights(FIVE)] == [1, 0, 0, 30, 15, 18]
    assert cellulate.spectrum(FIVE) == [(-4, 2), (-2, 8), (0, 12), (2, 8), (4, 2)]
    assert cellulate.states("stabilizers:XXXX,ZZZZ")["00"] == ["0000", "1111"]


def test_dephasing_agrees_with_the_command_line(cli):
    flags = ["--noise", "local", "--gamma-t", "0.3", "--theta", "1", "--phi", "2"]
    expected = cli.json("dephase", "rhombus:1,1", *flags)
    found = cellulate.dephase("rhombus:1,1", noise="local", gamma_t=0.3, theta=1, phi=2)
    assert (list(found.bloch), found.population) == (expected["bloch"], expected["population"])
    assert "logical X" in found.plot()


def test_every_family_has_an_example_that_opens():
    assert all(cellulate.code(family.example).n > 0 for family in cellulate.families())
    assert cellulate.families("toric")[0].usage == "toric:L[,M]"


def test_params_takes_codes_and_circuits():
    assert str(cellulate.params("toric:3")) == "[[18,2,3]]"
    circuit = stim.Circuit.generated(
        "repetition_code:memory", distance=4, rounds=2, before_round_data_depolarization=0.1
    )
    assert cellulate.params(circuit).distance == 4


@pytest.mark.parametrize("name", ["mixed-holes:1,1,2", "xzzx:3", FIVE, "color:3", BACON_SHOR])
def test_logicals_pair_up_as_matrices_and_for_stim(name):
    code = cellulate.code(name)
    rows = code.logical_matrix().toarray().astype(int)
    x, z = rows[:, : code.n], rows[:, code.n :]
    assert ((x @ z.T + z @ x.T) % 2 == np.roll(np.eye(2 * code.k), code.k, 0)).all()
    for (x, z), written in zip(code.logical_paulis(), code.logicals(), strict=True):
        assert len(x) == len(z) == code.n and not x.commutes(z)
        assert x == stim.PauliString(written.x) * stim.PauliString(code.n)
        assert code.classify(z).effects[0].kind == "logical"


def test_css_logicals_commute_with_the_checks():
    code = cellulate.code("klein:4")
    assert not ((code.hx @ code.lz.T).toarray() % 2).any()
    assert ((code.lx @ code.lz.T).toarray() % 2 == np.eye(2)).all()
    with pytest.raises(ValueError, match="logical_matrix"):
        _ = cellulate.code("xzzx:3").lx


def test_a_circuits_report_is_that_of_the_command_line(cli):
    flags = ["--p", 0.001, "--rounds", 2, "--layers", 4, "--after-reset-flip-probability", 0.01]
    with pytest.warns(UserWarning, match="With layers='auto'"):
        report = cellulate.code("diamond-holes:1,1,1").circuit_report(
            0.001, rounds=2, layers=4, noise="Circuit", after_reset_flip_probability=0.01
        )
    assert report == cli.json("circuit", "diamond-holes:1,1,1", *flags)


def test_a_picture_says_why_an_overlay_is_missing():
    with pytest.warns(UserWarning, match="no dual lattice"):
        drawn = cellulate.code("toric-3d:2").draw(dual=True)
    assert drawn._repr_svg_() == cellulate.code("toric-3d:2").draw()._repr_svg_()
    with pytest.warns(UserWarning, match="k = 0"):
        cellulate.code("polyhedron:cube").draw(witness=True)


def test_a_warning_names_the_users_own_line(tmp_path):
    mesh = tmp_path / "m.obj"
    mesh.write_text("My triangle\nv 0 0\nv 1 0\nv 0 1\nf 1 2 3")
    for function in [cellulate.code, cellulate.params, cellulate.compare]:
        with pytest.warns(UserWarning, match="skipped the heading") as heard:
            function(mesh)
        assert {warning.filename for warning in heard} == {__file__}


def test_coordinates_are_those_of_the_circuit():
    for name in ["rotated:3", "planar:3"]:
        code = cellulate.code(name)
        placed = code.circuit(0).get_final_qubit_coordinates()
        assert code.coordinates.tolist() == [placed[qubit] for qubit in range(code.n)]
    assert cellulate.code(FIVE).coordinates is None


@pytest.mark.parametrize("name", ["klein:3", "rotated:3", "stabilizers:-XX,ZZ", BACON_SHOR])
def test_codes_pickle_copy_compare_and_hash(name):
    code = cellulate.code(name)
    for twin in [pickle.loads(pickle.dumps(code)), copy.copy(code), copy.deepcopy(code)]:
        assert (twin, twin.name, hash(twin)) == (code, name, hash(code))
        assert twin.parameters().to_dict() == code.parameters().to_dict()
    assert len({code, cellulate.code(name), cellulate.code("stabilizers:XX,ZZ")}) == 2


def test_save_writes_pictures(tmp_path):
    for kind, start in {"svg": b"<svg", "png": b"\x89PNG", "pdf": b"%PDF"}.items():
        cellulate.code("toric:2").save(tmp_path / f"torus.{kind}")
        assert (tmp_path / f"torus.{kind}").read_bytes().startswith(start)


def test_pictures_are_those_of_the_command_line(cli, tmp_path):
    flags = [
        "--highlight",
        "X4",
        "--title",
        "Mine",
        "--no-legend",
        "--width",
        "86mm",
        "-o",
        "x.svg",
    ]
    cli("draw", "rotated:3", *flags)
    error = stim.PauliString("X4")
    drawn = cellulate.code("rotated:3").draw(
        highlight=error, title="Mine", legend=False, width="86mm"
    )
    assert drawn == (tmp_path / "x.svg").read_text() == pickle.loads(pickle.dumps(drawn))


def test_results_in_memory_plot_and_fit_as_their_files_do(cli, tmp_path):
    file = tmp_path / "sweep.csv"
    codes = ["toric:4", "toric:8", "toric:12"]
    points = cellulate.simulate(codes, noise="erasure", p="0.4:0.6:5", seed=1, out=file)
    assert [point.json_metadata["p"] for point in points[:3]] == [0.4, 0.45, 0.5]
    fit = cellulate.threshold(points)
    assert fit.to_dict() == cli.json("threshold", file)
    assert abs(fit.threshold - 0.5) < 4 * fit.error
    cli("plot", file, "--threshold", "--y-range", "0.1:", "-o", "rates.svg")
    figure = cellulate.plot(points, threshold=True, y_range=(0.1, None))
    assert figure == (tmp_path / "rates.svg").read_text() and "threshold 0." in figure
    low = cellulate.estimate("toric:4", noise="erasure", p=0.01, precision=0.5, seed=1)
    assert "estimated" in cellulate.plot([file, *low], where={"d": [4, np.int64(8)]})


def test_mixed_results_name_pythons_cure():
    points = [
        point
        for noise in ["erasure", "bit-flip"]
        for point in cellulate.simulate(["toric:3", "toric:5"], noise=noise, p=0.1, max_shots=99)
    ]
    with pytest.raises(ValueError, match=r"with where=.*, or fit each with by"):
        cellulate.threshold(points)
    groups = [fit.group for fit in cellulate.threshold(points, by="noise")]
    assert groups == [{"noise": "bit-flip"}, {"noise": "erasure"}]


def test_a_file_of_shots_is_decoded(root, tmp_path):
    model, shots = root / "examples/repetition.dem", root / "examples/repetition.dets"
    found = cellulate.decode(model, shots, in_includes_observables=True)
    assert (found.shots, found.errors) == (4, 1)
    assert found.predictions.tolist() == [[False], [True], [False], [False]]
    cellulate.decode(model, shots, in_includes_observables=True, out=tmp_path / "out.01")
    assert (tmp_path / "out.01").read_text() == "0\n1\n0\n0\n"
    with pytest.raises(ValueError, match="in_format"):
        cellulate.decode(model, shots, in_format="01")


def test_exports_are_those_of_the_command_line(cli, tmp_path):
    text = cellulate.export("toric:2", format="dem", noise="bit-flip", p=0.1)
    assert (
        text
        == cli("export", "toric:2", "--format", "dem", "--noise", "bit-flip", "--p", 0.1).stdout
    )
    assert [file.name for file in cellulate.export("toric:2", tmp_path / "t.mtx")] == [
        "t_X.mtx",
        "t_Z.mtx",
    ]


def test_searches_take_dies_and_save_their_best(tmp_path):
    file = tmp_path / "best.chip"
    chip = cellulate.search_chip(2, size=(7, 5), off=[(2, 3)], steps=20_000, out=file)
    assert chip == cellulate.code(file) and chip.distance >= 2
    assert (chip.coordinates.max(axis=0) <= [7, 5]).all()
    assert cellulate.search_chip(2, mask=chip, steps=20_000).n <= chip.n
    assert str(cellulate.search_surface(3, crosscaps=1, steps=300_000).parameters()) == "[[9,1,3]]"


def test_tables_show_users_text_as_text():
    named = cellulate.css([[1, 1, 1, 1]], [[1, 1, 1, 1]], name="<b>mine</b>")
    table = cellulate.compare([named, "toric:3"])
    assert "<td>&lt;b&gt;mine&lt;/b&gt;</td><td>4</td><td>2</td><td>2</td>" in table._repr_html_()
    assert "kd²/n" in table.plot(packing=True)
    assert [each.n for each in pickle.loads(pickle.dumps(table))] == [4, 18]


def test_the_version_is_the_command_lines(cli):
    assert cli("--version").stdout.split()[-1] == cellulate.__version__


def test_the_studio_opens_beside_a_session():
    with cellulate.studio(cellulate.code("toric:3"), port=0) as studio:
        assert b"<html" in urllib.request.urlopen(studio.url).read()
    with pytest.raises(ValueError, match="no-such-family"):
        cellulate.studio("no-such-family:3", port=0)


def test_long_work_shows_progress_in_a_notebook():
    source = "import cellulate; cellulate.search_chip(3, 100, seconds=2.5); None"
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(source)])
    client = NotebookClient(notebook, timeout=120)
    messages, process = [], client.process_message
    client.process_message = lambda message, *rest: (
        messages.append(message),
        process(message, *rest),
    )[1]
    client.execute()
    assert "<progress" in json.dumps([message["content"] for message in messages], default=str)
    assert "<progress" not in json.dumps(notebook.cells[0].outputs)
