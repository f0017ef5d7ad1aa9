"""What designs cost for what they protect."""

import json
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from ._bridge import FilePath, call, java
from ._dead import DeadLike
from ._display import AxisRange, Figure, FigureOptions, Table
from ._experiments import experiments, set_budget
from ._sources import CodeLike
from ._warnings import Listener, warning_listener


@dataclass(frozen=True)
class Footprint:
    """One design beside the rotated patches.

    Attributes:
        code: Its name.
        k: Its logical qubits.
        physical_qubits: Its data qubits and ancillas.
        qubits_per_logical: Those over k.
        circuit_distance: The lower of the two bases' circuit distances, if it is proved.
        rate: The chance that one round flips one logical qubit, or None unless `converged`.
        interval: Its 95% interval.
        converged: Whether there was enough evidence to give a `rate`.
        saving: The qubits of the patch with the same rate, over `qubits_per_logical`. It is None
            above threshold, or if time ran out.
        saving_interval: Its 95% interval.
        reaches_target: Whether the rate is at most the target, if the interval decides.
        smallest_patch: With a target, what the command's JSON has as `smallestPatch`.
    """

    code: str
    k: int
    physical_qubits: int
    qubits_per_logical: float
    circuit_distance: int | None
    rate: float | None
    interval: tuple[float, float]
    converged: bool
    saving: float | None
    saving_interval: tuple[float, float] | None
    reaches_target: bool | None
    smallest_patch: dict[str, Any] | None


class Footprints(Table[Footprint]):
    """The designs of one study, as a list that shows itself as a table."""

    _figure: Any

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
        """Plot rate against qubits, beside the patches. See `Figure` for the arguments."""
        return FigureOptions(out, title, legend, width, x_range, y_range).render(self._figure)


def _cells(design: Footprint) -> dict[str, object]:
    cells = {
        "code": design.code,
        "k": design.k,
        "qubits for each": design.qubits_per_logical,
        "circuit distance": design.circuit_distance or "not proved",
        "rate": design.rate if design.converged else "not converged",
        "95% interval": design.interval,
        "saving": design.saving,
        "its 95% interval": design.saving_interval,
    }
    reaches = design.reaches_target
    return cells if reaches is None else {**cells, "reaches the target": "yes" if reaches else "no"}


def footprint(
    codes: "CodeLike | Iterable[CodeLike]",
    *,
    noise: str,
    p: float,
    target: float | None = None,
    decoder: str | None = None,
    rounds: int | None = None,
    layers: int | str | None = None,
    schedule: "FilePath | None" = None,
    gates: str | None = None,
    dead: "DeadLike | None" = None,
    seconds: float = 60,
    precision: float = 0.03,
    seed: int | None = None,
    threads: int | None = None,
    out: "FilePath | None" = None,
) -> Footprints:
    """Measure designs beside the rotated patches, as `cellulate footprint` does.

    Args:
        codes: One code or several, or their names on the command line.
        noise: "si1000", "uniform", "sd6" or "circuit".
        p: The strength of the noise.
        target: A rate that the designs should reach.
        decoder: "correlated" by default, or "bp-osd" if any code needs it.
        rounds: The rounds of every memory; 10 by default.
        layers: The most two-qubit layers in a round of a design, or "auto".
        schedule: A file with your own order of a round's gates, as for `Code.circuit`.
        gates: "cx", "cz" or "stim", for designs and patches alike.
        dead: The dead parts of the designs, as for `simulate`. The patches have none.
        seconds: The most time for everything.
        precision: Stop once each saving's interval is within this fraction of it.
        seed: The seed of the random numbers.
        threads: How many threads to use; every core by default.
        out: A .svg, .png or .pdf file for the plot of rate against qubits.
    """
    options = FigureOptions(out, None, True, None)
    made = experiments(codes, noise, decoder, rounds, None, layers, schedule, gates, dead)

    def run(listener: Listener) -> Any:
        study = java("simulate.FootprintStudy").of(made, float(p))
        if target is not None:
            study.target(float(target))
        set_budget(study, seconds, precision, seed, threads, listener)
        return study.run()

    with warning_listener() as listener:
        report = call(lambda: run(listener))
        rows = [
            Footprint(
                code=row["code"],
                k=row["k"],
                physical_qubits=row["physicalQubits"],
                qubits_per_logical=row["qubitsPerLogical"],
                circuit_distance=row["circuitDistance"],
                rate=row["rate"],
                interval=tuple(row["interval"]),
                converged=row["converged"],
                saving=row["saving"],
                saving_interval=row["savingInterval"] and tuple(row["savingInterval"]),
                reaches_target=row.get("reachesTarget"),
                smallest_patch=row.get("smallestPatch"),
            )
            for row in json.loads(str(report.toJson()))
        ]
    found = Footprints(rows, _cells)
    found._figure = java("draw.FootprintPlot").of(report)
    if out is not None:
        options.render(found._figure)
    return found
