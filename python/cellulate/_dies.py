"""Chips with dead parts, and the yield of a design."""

import json
from dataclasses import dataclass, field
from typing import Any

from ._bridge import FilePath, call, java, pauli_basis, progress, thread_count
from ._dead import DeadLike, dead_parts
from ._display import AxisRange, Figure, FigureOptions
from ._sources import CodeLike, opened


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

    def draw(
        self,
        *,
        title: str | None = None,
        legend: bool = True,
        width: str | float | None = None,
        out: "FilePath | None" = None,
    ) -> Figure:
        """Return the picture of `cellulate draw --dead`. See `Figure` for the arguments."""
        options = FigureOptions(out, title, legend, width)
        return options.render(call(lambda: java("draw.DiePicture").of(self._chip)))

    def _repr_svg_(self) -> str:
        return self.draw()._repr_svg_()


def _describe(chip: Any) -> DamagedChip:
    return DamagedChip(
        dead=[tuple(map(float, place)) for place in chip.dead().places()],
        k=int(chip.logicalQubits()),
        distances=(int(chip.distance(pauli_basis("X"))), int(chip.distance(pauli_basis("Z")))),
        _chip=chip,
    )


def damaged_chip(chip: CodeLike, dead: DeadLike) -> DamagedChip:
    """Find what a chip keeps, given a file of its dead parts or a list of their places."""
    design = opened(chip)._design
    return call(lambda: _describe(java("memory.DamagedChip").of(design, dead_parts(dead))))


@dataclass(frozen=True)
class Yield:
    """The circuit distances that are left on random dies.

    A die that has lost a logical qubit has failed, and counts as distance 0.
    """

    mean_distance: float
    """The mean over the dies and both bases."""
    standard_error: float | None
    """That of the mean, unless there is only one die."""
    distances: list[tuple[int, int]] = field(repr=False)
    """Each die's dX and dZ."""
    logical_qubits: list[int] = field(repr=False)
    """The logical qubits that each die has left."""
    _dies: Any = field(repr=False, compare=False)

    def die(self, sample: int) -> DamagedChip:
        """Return one of the dies."""
        index = range(len(self.distances))[sample]
        return call(lambda: _describe(self._dies.die(index)))

    def plot(
        self,
        *,
        title: str | None = None,
        legend: bool = True,
        width: str | float | None = None,
        x_range: AxisRange = None,
        y_range: AxisRange = None,
        out: "FilePath | None" = None,
    ) -> Figure:
        """Plot the share of dies that reach each distance. See `Figure` for the arguments."""
        return FigureOptions(out, title, legend, width, x_range, y_range).render(
            java("draw.YieldPlot").of(self._dies)
        )

    def to_dict(self) -> dict[str, Any]:
        """Return what `cellulate yield --json` prints."""
        report: dict[str, Any] = json.loads(str(self._dies.toJson()))
        return report


def chip_yield(
    chip: CodeLike,
    dropout: float = 0,
    *,
    qubit_dropout: float | None = None,
    coupler_dropout: float | None = None,
    samples: int = 100,
    seed: int = 0,
    threads: int | None = None,
) -> Yield:
    """Sample dies with random dead parts, as `cellulate yield` does.

    Args:
        chip: A rotated patch or another chip.
        dropout: The chance that each qubit and each coupler is dead.
        qubit_dropout: The chance for qubits, if it differs.
        coupler_dropout: The chance for couplers, if it differs.
        samples: How many dies.
        seed: The same seed gives the same dies on any number of threads.
        threads: How many threads to use; every core by default.
    """
    design = opened(chip)._design

    def sample() -> Any:
        sampler = java("memory.Yield").of(design).dropout(float(dropout)).samples(samples)
        if qubit_dropout is not None:
            sampler.qubitDropout(float(qubit_dropout))
        if coupler_dropout is not None:
            sampler.couplerDropout(float(coupler_dropout))
        return sampler.seed(seed).threads(thread_count(threads)).progress(progress()).run()

    dies = call(sample)
    keys = json.loads(str(dies.toJson()))
    distances = [(dx, dz) for dx, dz in keys["distances"]]
    return Yield(
        keys["meanDistance"], keys["standardError"], distances, keys["logicalQubits"], dies
    )
