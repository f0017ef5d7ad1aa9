"""Files that could be two codes, and the numbers that name a code's checks."""

import re
import xml.etree.ElementTree as ET

import cellulate
import numpy as np
import pytest

SEAM = "v 0 0\nv 1 0\nv 0 1\nv 1 0\nv 0 1\nv 1 1\nf 1 2 3\nf 4 5 6"
TWICE = '{"n": 2, "checks": {"X": [[0, 1]], "Z": [[0, 1, 0, 1]]}}'

# A file, its keyword, and for each value the flag with the n and k that it gives.
AMBIGUOUS = [
    ("m.obj", SEAM, "weld", {True: ("--weld", 5, 0), False: ("--no-weld", 6, 0)}),
    (
        "t.faces",
        "a b A B",
        "inverse_names",
        {True: ("--inverse-names", 2, 2), False: ("--no-inverse-names", 4, 0)},
    ),
    (
        "t.faces",
        "\nMy torus\na b a' b'",
        "header_lines",
        {2: ("--header-lines 2", 2, 2), 0: ("--header-lines 0", 4, 2)},
    ),
    (
        "c.json",
        TWICE,
        "repeats",
        {"once": ("--repeats once", 2, 0), "cancel": ("--repeats cancel", 2, 1)},
    ),
    (
        "c.txt",
        "XXXX ZZZZ",
        "split_check",
        {True: ("--split-check", 4, 2), False: ("--no-split-check", 8, 7)},
    ),
    (
        "c.stabilizers",
        "X1X2X3X4\nZ1Z2Z3Z4",
        "first_qubit",
        {1: ("--first-qubit 1", 4, 2), 0: ("--first-qubit 0", 5, 3)},
    ),
]


@pytest.mark.filterwarnings("ignore:.*in no check")
@pytest.mark.parametrize(("name", "text", "keyword", "choices"), AMBIGUOUS)
def test_both_choices_are_named_and_work(cli, tmp_path, name, text, keyword, choices):
    (tmp_path / name).write_text(text)
    advice = cli("params", name, status=2).stderr
    with pytest.raises(ValueError, match="Give") as refusal:
        cellulate.code(tmp_path / name)
    for value, (flag, n, k) in choices.items():
        assert f" {flag} " in advice
        assert f" {keyword}={value!r} " in str(refusal.value)
        found = cli.json("params", name, *flag.split())
        code = cellulate.code(tmp_path / name, **{keyword: value})
        assert (found["n"], found["k"]) == (code.n, code.k) == (n, k)


def test_a_seam_is_settled_wherever_python_takes_a_mesh(tmp_path):
    points = [(0, 0), (1, 0), (0, 1), (1, 0), (0, 1), (1, 1)]
    faces = [[0, 1, 2], [3, 4, 5]]
    assert cellulate.surface(faces, coordinates=points, weld=True).n == 5
    assert cellulate.surface(faces, coordinates=points, weld=False).n == 6
    (tmp_path / "m.obj").write_text(SEAM)
    assert cellulate.code("toric:3").edit(f"sum={tmp_path / 'm.obj'}", weld=True).k == 2


def test_x_and_z_are_never_swapped_in_silence(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    patch = cellulate.code("rotated:3,5")
    hx, hz = patch.hx.toarray(), patch.hz.toarray()
    np.savetxt("x_checks.csv", hx, fmt="%d", delimiter=",")
    np.savetxt("code_z.csv", hz, fmt="%d", delimiter=",")
    np.savez("unnamed.npz", hz, hx)
    np.savez("a.npz", hz=hz)
    np.savez("b.npz", hx=hx)
    assert cellulate.code("css:x_checks.csv,code_z.csv") == patch
    for code in ("css:code_z.csv,x_checks.csv", "unnamed.npz", "css:a.npz,b.npz"):
        with pytest.raises(ValueError, match=r"matrix_order='zx'.*matrix_order='xz'"):
            cellulate.code(code)
        assert cellulate.code(code, matrix_order="zx") == patch
        assert cellulate.code(code, matrix_order="xz") == cellulate.css(hz, hx)
    assert "--matrix-order" in cli("params", "css:code_z.csv,x_checks.csv", status=2).stderr
    named = cli.json("params", "css:code_z.csv,x_checks.csv", "--matrix-order", "zx")
    assert named["dX"] == cli.json("params", "rotated:3,5")["dX"] != named["dZ"]
    with pytest.raises(ValueError, match="names say Z first"):
        cellulate.export(patch, "hz.mtx,hx.mtx")


@pytest.mark.parametrize("name", ["fo.obj", "cr-header.ply"])
def test_old_dialects_of_meshes_are_read(cli, root, name):
    file = root / "tests" / "cases" / name
    cli("params", file, "--expect", "[[24,2,3]]")
    assert cellulate.code(file).parameters(expect="[[24,2,3]]").holds


def labels(svg, group):
    """Return each number in a picture's groups of one class, with its place."""
    return [
        (int(text.text), complex(float(text.get("x")), float(text.get("y"))))
        for found in ET.fromstring(svg).iter()
        if found.get("class") == group
        for text in found
    ]


@pytest.mark.parametrize(
    ("name", "qubit"), [("rotated:3", 4), ("planar:3", 5), ("rotated:5", 12), ("color:3", 2)]
)
def test_classify_names_the_checks_that_are_drawn_round_a_qubit(cli, tmp_path, name, qubit):
    said = cli("classify", name, f"Y{qubit}").stdout.splitlines()[0]
    fired = [int(number) for number in re.findall(r"\d+", said.partition("by")[2])]
    assert cellulate.code(name).classify(f"Y{qubit}").effects[0].syndrome == fired
    cli("draw", name, "--labels", "-o", "p.svg")
    svg = (tmp_path / "p.svg").read_text()
    at = dict(labels(svg, "qubit-labels"))[qubit]
    nearest = sorted(labels(svg, "check-labels"), key=lambda label: abs(label[1] - at))
    assert sorted(number for number, _ in nearest[: len(fired)]) == fired
