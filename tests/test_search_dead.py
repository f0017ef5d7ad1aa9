"""A chip search on a die with dead parts."""

import random

import cellulate
import pytest
import stim
from dead_parts import parts_used


def test_a_search_avoids_parts_that_it_would_otherwise_use(cli, tmp_path):
    search = ["search", "chip", "--distance", 3, "--size", "12x9", "--steps", "1e5"]

    def used(name, *more):
        cli(*search, *more, "-o", f"{name}.chip")
        cli("circuit", f"{name}.chip", "--p", 0.001, "-o", f"{name}.stim")
        return parts_used(stim.Circuit.from_file(tmp_path / f"{name}.stim"))

    free = sorted(used("free"))
    choose = random.Random(1).choice
    dead = [
        choose([part for part in free if len(part) == size and part[0] % 1 == half])
        for size, half in [(2, 0), (2, 0.5), (4, 0)]
    ]
    (tmp_path / "dead.txt").write_text("\n".join(" ".join(map(str, part)) for part in dead))
    assert used("avoiding", "--dead", "dead.txt").isdisjoint(dead)
    same = cellulate.search_chip(3, size=(12, 9), dead=dead, steps=100_000)
    assert parts_used(stim.Circuit(str(same.circuit(0.001)))) == parts_used(
        stim.Circuit.from_file(tmp_path / "avoiding.stim")
    )


def test_dead_parts_need_a_die_that_has_them(jar):
    with pytest.raises(ValueError, match="only a fixed die"):
        cellulate.search_chip(3, 50, dead=[(1, 1)], steps=0)
    with pytest.raises(ValueError, match="no qubit at 30 1"):
        cellulate.search_chip(3, size=(6, 6), dead=[(30, 1)], steps=0)
