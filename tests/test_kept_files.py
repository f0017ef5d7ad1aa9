"""No output destroys an input, or a better result."""

import json
from concurrent.futures import ThreadPoolExecutor

import cellulate
import numpy as np
import pytest

CHIP = ["search", "chip", "--distance", 3, "--max-qubits", 100]


@pytest.fixture(autouse=True)
def _in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir() if file.is_file()}


@pytest.fixture
def inputs(tmp_path):
    patch = cellulate.code("rotated:3")
    for name in ("s.json", "s.chip", "a.mtx,b.mtx", "c.mtx", "s.npz"):
        patch.save(name)
    patch.circuit(p=0.001, out="m.stim")
    np.savez("more.npz", hx=patch.hx.toarray(), hz=patch.hz.toarray(), lx=[1])
    (tmp_path / "theirs.json").write_text(
        json.dumps({"n": 2, "checks": {"X": [[0, 1]], "Z": []}, "authors": ["A"]})
    )
    (tmp_path / "here").symlink_to(tmp_path)
    for link, target in [("l.dem", "s.json"), ("l.svg", "s.json"), ("m.dem", "m.stim")]:
        (tmp_path / link).symlink_to(target)
    return contents(tmp_path)


@pytest.mark.parametrize(
    "command",
    [
        "export s.json --format dem --p 0.1 -o s.json",
        "export s.json --format checks -o here/./s.json",
        "export css:a.mtx,b.mtx -o new.mtx,a.mtx",
        "edit toric:3 sum=s.json -o l.dem",
        "draw s.json -o l.svg",
        "circuit s.json --p 0.001 -o l.dem",
        "analyze m.stim -o m.dem",
        "analyze m.stim --noise uniform --p 0.01 -o m.stim",
        "estimate s.json --noise si1000 --p 0.001 -o s.json",
        "decode --dem m.stim --in s.json --in-format 01 --weights m.stim",
        "search chip --distance 3 --mask s.chip --steps 0 --overwrite -o s.chip",
    ],
)
def test_a_command_does_not_overwrite_its_input(cli, tmp_path, inputs, command):
    assert "would overwrite" in cli(*command.split(), status=2).stderr
    assert contents(tmp_path) == inputs


def test_python_does_not_overwrite_its_input(tmp_path, inputs):
    opened = cellulate.code("s.json")
    for write in [
        lambda: cellulate.export("s.json", "s.json", format="dem", p=0.1),
        lambda: cellulate.export(opened.edit("dual"), "here/s.json", format="stabilizers"),
        lambda: cellulate.export("c.mtx", "c.mtx", format="alist"),
        lambda: cellulate.export("s.npz", "s.npz", basis="X"),
        lambda: cellulate.export("s.npz", "s.npz,new.npz"),
        lambda: cellulate.export("more.npz", "more.npz"),
        lambda: cellulate.export("theirs.json", "theirs.json"),
        lambda: opened.draw(out="l.svg"),
        lambda: opened.circuit(p=0.001, out="l.dem"),
        lambda: cellulate.analyze("m.stim", out="m.dem"),
        lambda: cellulate.analyze("m.stim", noise="uniform", p=0.01, out="m.stim"),
        lambda: cellulate.search_chip(3, mask="s.chip", steps=0, out="s.chip", overwrite=True),
    ]:
        with pytest.raises(ValueError, match="would overwrite"):
            write()
    assert contents(tmp_path) == inputs


@pytest.mark.parametrize(
    ("code", "out"),
    [
        ("s.json", "s.json"),
        ("s.npz", "s.npz"),
        ("c.mtx", "c.mtx"),
        ("css:a.mtx,b.mtx", "a.mtx,b.mtx"),
    ],
)
@pytest.mark.usefixtures("inputs")
def test_a_file_is_edited_in_place_in_its_own_format(cli, code, out):
    before = cellulate.code(code)
    cli("edit", code, "dual", "-o", out)
    assert cellulate.code(code) == before.edit("dual") != before


@pytest.mark.parametrize(
    ("search", "file", "few", "many"),
    [
        (CHIP, "best.chip", 0, 300_000),
        (["search", "surface", "--genus", 2, "--distance", 3], "best.faces", 0, 50_000),
        # The short run finds more distance than is asked for.
        (["search", "hyperbolic", "--tiling", "3,7", "--distance", 3], "best.json", 100, 600),
    ],
)
def test_a_search_keeps_the_better_result(cli, tmp_path, search, file, few, many):
    worse = cli.json(*search, "--steps", few, "-o", file)
    assert "replaced the old" in cli(*search, "--steps", many, "-o", file).stderr
    better = cli.json("params", file)
    assert better["rate"] > worse["rate"]
    saved = contents(tmp_path)
    again = cli(*search, "--steps", few, "-o", file, "--json")
    assert "Kept the old result" in again.stderr
    assert json.loads(again.stdout)["n"] == better["n"]
    assert contents(tmp_path) == saved == {file: saved[file]}
    cli(*search, "--steps", few, "-o", file, "--overwrite")
    assert cellulate.code(file).n == worse["n"]


@pytest.mark.parametrize("noise", [{}, {"noise": "si1000", "p": 0.001}])
def test_python_keeps_the_better_chip(noise):
    better = cellulate.search_chip(3, 100, steps=200_000, out="best.chip", **noise)
    assert better.k > 1
    with pytest.warns(UserWarning, match="Kept the old result"):
        assert cellulate.search_chip(3, 100, steps=0, out="best.chip", **noise) == better
    assert cellulate.code("best.chip") == better
    cellulate.search_chip(3, 100, steps=0, out="best.chip", overwrite=True, **noise)
    assert cellulate.code("best.chip").n == 9


def test_the_answer_to_another_request_is_left_alone(cli, tmp_path):
    cellulate.code("rotated:5").save("five.chip")
    cellulate.code("toric:3").save("torus.json")
    cellulate.search_surface(3, genus=1, max_weight=4, steps=0, out="light.faces")
    (tmp_path / "notes.json").write_text("my notes")
    before = contents(tmp_path)
    assert "--overwrite" in cli(*CHIP, "-o", "notes.json", status=2).stderr
    for search, reason in [
        (lambda: cellulate.search_chip(7, 100, out="five.chip"), "too little distance"),
        (lambda: cellulate.search_chip(3, 20, out="five.chip"), "too many qubits"),
        (lambda: cellulate.search_chip(3, size=(4, 4), out="five.chip"), "fit the die"),
        (lambda: cellulate.search_chip(3, 100, out="torus.json"), "no chip"),
        (lambda: cellulate.search_surface(3, genus=2, out="torus.json"), "of that surface"),
        (lambda: cellulate.search_surface(3, genus=1, out="light.faces"), "--max-weight 4"),
        (lambda: cellulate.search_hyperbolic((4, 5), 3, out="torus.json"), "such a tiling"),
    ]:
        with pytest.raises(ValueError, match=f"(?s){reason}.*overwrite=True"):
            search()
    assert contents(tmp_path) == before
    with pytest.warns(UserWarning, match="more distance.*five-2.chip"):
        denser = cellulate.search_chip(3, 100, steps=200_000, out="five.chip")
    assert cellulate.code("five-2.chip") == denser
    assert contents(tmp_path)["five.chip"] == before["five.chip"]


def test_two_searches_at_once_leave_the_better_chip(cli):
    with ThreadPoolExecutor() as pool:
        runs = [
            pool.submit(cli.json, *CHIP, "--steps", steps, "--threads", 1, "-o", "best.chip")
            for steps in (200_000, 2000)
        ]
    assert cli.json("params", "best.chip")["packing"] == max(r.result()["packing"] for r in runs)
