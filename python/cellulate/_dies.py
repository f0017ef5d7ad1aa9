"""Chips with dead parts, and the yield of a design."""

import json
from dataclasses import dataclass, field
from typing import Any

from ._bridge import call, java, pauli_basis, thread_count
from ._code import Code, _Svg
from ._dead import DeadLike, dead_parts
from ._sources import code


@dataclass(frozen=True)
class DamagedChip:
    """What is left of a chip with dead parts."""

    dead: list[tuple[float, ...]]
    """Each dead qubit as (x, y), and each dead coupler as (x, y, x, y)."""
    k: int
    """The logical qubits that are left."""
    distances: tuple[int, int]
    """The exact circuit distances dX and dZ, which are 0 if no logical qubit is left."""
    _chip: Any = field(repr=False, compare=False)

    def draw(self) -> str:
        """Return the picture of `cellulate draw --dead` as SVG text, which a notebook shows."""
        return _Svg(call(lambda: self._chip.picture().toSvg()))


def _describe(chip: Any) -> DamagedChip:
    return DamagedChip(
        dead=[tuple(map(float, line.split())) for line in str(chip.dead()).splitlines()],
        k=int(chip.logicalQubits()),
        distances=(int(chip.distance(pauli_basis("X"))), int(chip.distance(pauli_basis("Z")))),
        _chip=chip,
    )


def _design(chip: Code | str) -> Any:
    return (chip if isinstance(chip, Code) else code(chip))._design


def damaged_chip(chip: Code | str, dead: DeadLike) -> DamagedChip:
    """Find what a chip keeps, given a file of its dead parts or a list of their places."""
    design = _design(chip)
    return call(lambda: _describe(java("memory.DamagedChip").of(design, dead_parts(dead))))


@dataclass(frozen=True)
class Yield:
    """The circuit distances that are left on random dies."""

    mean_distance: float
    """The mean over the dies and both bases."""
    standard_error: float | None
    """That of the mean, unless there is only one die."""
    distances: list[tuple[int, int]] = field(repr=False)
    """Each die's dX and dZ."""
    _dies: Any = field(repr=False, compare=False)

    def die(self, sample: int) -> DamagedChip:
        """Return one of the dies."""
        index = range(len(self.distances))[sample]
        return call(lambda: _describe(self._dies.die(index)))

    def plot(self) -> str:
        """Return, as SVG text, a plot of the share of dies that reach each distance."""
        return _Svg(call(lambda: self._dies.plot().toSvg()))

    def to_dict(self) -> dict[str, Any]:
        """Return what `cellulate yield --json` prints."""
        report: dict[str, Any] = json.loads(str(self._dies.toJson()))
        return report


def chip_yield(
    chip: Code | str,
    dropout: float,
    *,
    coupler_dropout: float | None = None,
    samples: int = 100,
    seed: int = 0,
    threads: int | None = None,
) -> Yield:
    """Sample dies with random dead parts, as `cellulate yield` does.

    Args:
        chip: A rotated patch or another chip.
        dropout: The chance that each qubit is dead, and by default each coupler.
        coupler_dropout: The chance for couplers, if it differs.
        samples: How many dies.
        seed: The same seed gives the same dies on any number of threads.
        threads: How many threads to use; every core by default.
    """
    design = _design(chip)
    rates = float(dropout), float(dropout if coupler_dropout is None else coupler_dropout)

    def sample() -> Any:
        silent = java("Progress").NONE
        return java("memory.Yield").of(design, *rates, samples, seed, thread_count(threads), silent)

    dies = call(sample)
    keys = json.loads(str(dies.toJson()))
    distances = [(dx, dz) for dx, dz in keys["distances"]]
    return Yield(keys["meanDistance"], keys["standardError"], distances, dies)
