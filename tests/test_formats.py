"""Cellulate reads what NumPy and SciPy write, and they and Stim read what it writes."""

import warnings

import cellulate
import numpy as np
import pytest
import scipy.io
import scipy.sparse
import stim

HAMMING = np.array([[1, 0, 1, 0, 1, 0, 1], [0, 1, 1, 0, 0, 1, 1], [0, 0, 0, 1, 1, 1, 1]])
SYMMETRIC = np.array([[1, 1, 0, 0], [1, 1, 0, 0], [0, 0, 1, 1], [0, 0, 1, 1]])


def matrices(checks, n):
    return [np.array([np.isin(range(n), row) for row in checks[side]], int) for side in "XZ"]


def exported(cli, code):
    found = cli.json("export", code, "--format", "checks")
    return matrices(found["checks"], found["n"])


def opened(java, code):
    css = java.io.Codes.open(str(code)).asCss().code()
    sides = {side: css.checks(java.code.Basis.valueOf(side)) for side in "XZ"}
    rows = {side: [list(m.row(i)) for i in range(m.rows())] for side, m in sides.items()}
    return matrices(rows, css.n())


def assert_reads(java, file, matrix):
    np.testing.assert_array_equal(opened(java, f"css:{file},{file}"), [matrix, matrix])


@pytest.mark.parametrize("order", "CF")
@pytest.mark.parametrize("kind", ["?", "u1", "i1", ">i2", "u4", "i8", "f2", "f4", ">f8"])
def test_npy_is_read_in_every_type_and_order(java, tmp_path, kind, order):
    np.save(tmp_path / "h.npy", np.array(HAMMING, dtype=kind, order=order))
    assert_reads(java, tmp_path / "h.npy", HAMMING)


@pytest.mark.parametrize("version", [(2, 0), (3, 0)])
def test_later_npy_versions_are_read(java, tmp_path, version):
    with open(tmp_path / "h.npy", "wb") as file:
        np.lib.format.write_array(file, -HAMMING, version=version)
    assert_reads(java, tmp_path / "h.npy", HAMMING)


@pytest.mark.parametrize("compressed", [False, True])
@pytest.mark.parametrize("layout", ["csr", "csc", "coo", "dia", "bsr"])
def test_every_sparse_layout_is_read(java, tmp_path, layout, compressed):
    matrix = np.kron(HAMMING, [[1, 0, 1], [0, 1, 1]])
    sparse = scipy.sparse.csr_array(matrix)
    sparse = sparse.tobsr((2, 3)) if layout == "bsr" else sparse.asformat(layout)
    scipy.sparse.save_npz(tmp_path / "h.npz", sparse, compressed=compressed)
    assert_reads(java, tmp_path / "h.npz", matrix)


@pytest.mark.parametrize("matrix", [HAMMING, HAMMING.astype("u8"), -1.0 * HAMMING, SYMMETRIC])
@pytest.mark.parametrize("form", [np.array, scipy.sparse.coo_array])
def test_what_mmwrite_and_savetxt_write_is_read(java, tmp_path, matrix, form):
    scipy.io.mmwrite(tmp_path / "h.mtx", form(matrix), comment="two\nlines")
    assert_reads(java, tmp_path / "h.mtx", abs(matrix))
    np.savetxt(tmp_path / "h.txt", matrix, header="checks")
    assert_reads(java, tmp_path / "h.txt", abs(matrix))


@pytest.mark.parametrize("x, z", [("hx", "hz"), ("H_X", "H_Z"), ("X", "Z")])
def test_an_archive_holds_a_whole_code(java, tmp_path, x, z):
    np.savez(tmp_path / "c.npz", **{x: HAMMING, z: HAMMING[::-1]})
    np.testing.assert_array_equal(opened(java, tmp_path / "c.npz"), [HAMMING, HAMMING[::-1]])


@pytest.mark.parametrize(
    "arrays, cause",
    [
        ({"hx": 2 * HAMMING, "hz": HAMMING}, r"entry \[0, 0\] is 2"),
        ({"hx": scipy.sparse.csr_matrix(HAMMING), "hz": HAMMING}, "pickled"),
        ({"hx": 1j * HAMMING, "hz": HAMMING}, "its type is c16"),
        ({"a": HAMMING, "b": HAMMING}, "which of its arrays"),
        ({"h": HAMMING}, "holds one matrix"),
    ],
)
def test_unusable_archives_are_refused(java, tmp_path, arrays, cause):
    np.savez(tmp_path / "c.npz", **arrays)
    with pytest.raises(java.BadInputException, match=cause):
        opened(java, tmp_path / "c.npz")


def test_numpy_and_scipy_load_the_exports(cli, tmp_path):
    hx, hz = exported(cli, "planar:3,4")
    for target in ["c.npz", "c.mtx", "x.npz,z.npz"]:
        cli("export", "planar:3,4", "-o", target)
    for side, matrix in [("x", hx), ("z", hz)]:
        market = tmp_path / f"c_{side.upper()}.mtx"
        assert scipy.io.mminfo(market)[3:] == ("coordinate", "integer", "general")
        assert np.array_equal(scipy.io.mmread(market).toarray(), matrix)
        assert np.array_equal(np.load(tmp_path / "c.npz")["h" + side], matrix)
        assert np.array_equal(scipy.sparse.load_npz(tmp_path / f"{side}.npz").toarray(), matrix)


def test_stim_agrees_on_signed_stabilizers(cli, tmp_path):
    typed = ["-XZZXI", "IXZZX", "-XYIYX"]
    code = "stabilizers:" + ",".join(typed)
    expected = list(map(stim.PauliString, typed))
    lines = cli("export", code, "--format", "stabilizers").stdout.split()
    assert list(map(stim.PauliString, lines)) == expected
    cli("export", code, "-o", "c.npz")
    saved = np.load(tmp_path / "c.npz")
    assert expected == [
        stim.PauliString.from_numpy(xs=row[:5] == 1, zs=row[5:] == 1, sign=int(sign))
        for row, sign in zip(saved["symplectic"], saved["signs"], strict=True)
    ]


@pytest.mark.parametrize("noise, side, distance", [("phase-flip", 0, 4), ("bit-flip", 1, 5)])
def test_stim_finds_the_distance_of_an_exported_model(cli, noise, side, distance):
    code = "mixed-holes:2,2,2"
    text = cli("export", code, "--format", "dem", "--p", 0.01, "--noise", noise).stdout
    model = stim.DetectorErrorModel(text)
    checks = exported(cli, code)[side]
    assert (model.num_detectors, model.num_errors) == checks.shape
    assert model.num_observables == 11
    assert len(model.shortest_graphlike_error()) == distance
    detectors, _, errors = model.compile_sampler(seed=1).sample(200, return_errors=True)
    assert np.array_equal(detectors, errors @ checks.T % 2)
    assert errors.mean() == pytest.approx(0.01, rel=0.2)


@pytest.mark.parametrize("show", [repr, str])
@pytest.mark.parametrize(
    "kind", [np.array, np.matrix, np.float32, np.bool_, np.uint8, np.ndarray.tolist, list]
)
def test_whatever_numpy_prints_is_read_or_called_shortened(tmp_path, show, kind):
    code = cellulate.code("toric:4")
    files = [tmp_path / "x.txt", tmp_path / "z.txt"]
    for file, checks in zip(files, [code.hx, code.hz], strict=True):
        with np.printoptions(linewidth=40), warnings.catch_warnings():
            warnings.simplefilter("ignore", PendingDeprecationWarning)
            file.write_text(show(kind(checks.toarray().astype(int))))
    again = cellulate.code(f"css:{files[0]},{files[1]}")
    assert (again.hx != code.hx).nnz == (again.hz != code.hz).nnz == 0
    files[0].write_text(show(np.eye(40, dtype=int)))
    with pytest.raises(ValueError, match="shortened"):
        cellulate.code(f"css:{files[0]},{files[1]}")


def test_a_symplectic_matrix_from_stim_is_a_code(cli, tmp_path):
    strings = [stim.PauliString(text) for text in ["XZZXI", "IXZZX", "XIXZZ", "ZXIXZ"]]
    x, z = np.array([string.to_numpy() for string in strings], int).transpose(1, 0, 2)
    np.save(tmp_path / "blocks.npy", np.hstack([x, z]))
    np.savetxt(tmp_path / "turns.csv", np.dstack([x, z]).reshape(4, 10), delimiter=",")
    scipy.io.mmwrite(tmp_path / "complex.mtx", x + 1j * z)
    (tmp_path / "list.txt").write_text(repr(strings))
    for name in ["blocks.npy", "turns.csv", "complex.mtx", "list.txt"]:
        found = cli.json("export", name, "--format", "stabilizers")["text"]
        assert list(map(stim.PauliString, found.split())) == strings


def test_reading_options_reach_python_and_the_command_line(cli, tmp_path):
    matrix, mesh = tmp_path / "c.txt", tmp_path / "m.obj"
    matrix.write_text("2 4\n1100\n0011\n")
    with pytest.raises(ValueError, match="header_lines=1"):
        cellulate.code(matrix)
    with pytest.raises(ValueError, match="column_order='blocks'"):
        cellulate.code(matrix, header_lines=1, alist_order="rows")
    matrix.write_text("1100\n0011\n")
    for order, text in [("blocks", "XX\nZZ\n"), ("interleaved", "YI\nIY\n")]:
        flags = ["--format", "stabilizers", "--column-order", order]
        assert cli.json("export", "c.txt", *flags)["text"] == text
        cellulate.code(matrix, column_order=order).save(tmp_path / "c.stabilizers")
        assert (tmp_path / "c.stabilizers").read_text() == text
    mesh.write_text("v 0 0\nv 1 0\nv 0 1\nv 1 0\nv 0 1\nv 1 1\nf 1 2 3\nf 4 5 6")
    assert cellulate.code(mesh, weld=False).n == 6
    assert cellulate.code(mesh, weld=True).n == cli.json("params", "m.obj", "--weld")["n"] == 5
