"""A figure tells of what it leaves out, on the command line and in Python alike."""

import cellulate
import pytest


def test_a_comparison_names_the_code_that_it_cannot_plot(cli, tmp_path):
    codes = ["toric:3", "polyhedron:cube"]
    assert "cube has k = 0" in cli("compare", *codes, "-o", tmp_path / "rates.svg").stderr
    with pytest.warns(UserWarning, match="cube has k = 0"):
        cellulate.compare(codes).plot()


def test_a_sampled_die_that_has_lost_its_qubit_says_so():
    die = cellulate.chip_yield("rotated:3", 1, samples=1).die(0)
    with pytest.warns(UserWarning, match="holds no logical qubit"):
        die.draw()


def test_the_plot_of_a_yield_has_its_interval(cli, tmp_path):
    cli("yield", "rotated:3", "--dropout", 0.05, "--samples", 8, "-o", tmp_path / "yield.svg")
    plot = cellulate.chip_yield("rotated:3", 0.05, samples=8).plot()
    assert plot == (tmp_path / "yield.svg").read_text()
    assert 'class="band"' in plot
