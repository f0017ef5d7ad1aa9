"""Plots and thresholds of logical error rates, from files or from results in memory."""

import json
import os
import tempfile
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias, TypeVar, overload

from ._arrays import plain
from ._bridge import FilePath, call, extra, java, java_list, java_path
from ._display import AxisRange, Figure, FigureOptions, Table
from ._estimates import Estimate
from ._warnings import warn_of

if TYPE_CHECKING:
    import sinter

T = TypeVar("T")

Result: TypeAlias = "FilePath | sinter.TaskStats | Estimate"
Results: TypeAlias = "Result | Iterable[Result]"
Where: TypeAlias = "Mapping[str, object] | None"


@dataclass(frozen=True)
class Threshold:
    """Where the curves of one family of codes cross.

    Attributes:
        threshold: The fitted strength, or None if the curves do not cross clearly.
        error: Its standard error, which leaves out the drift from small codes.
        distances: The distances of the codes.
        group: The value of each key in `by`.
        reason: Why there is no threshold, or else None.
        label: The words that `label` gives these results, or else None.
    """

    threshold: float | None
    error: float | None
    distances: list[float]
    group: dict[str, Any]
    reason: str | None
    _json: str = field(repr=False)
    label: str | None = None

    def to_dict(self) -> dict[str, Any]:
        """Return what `cellulate threshold --json` prints, which has the rest of the fit too."""
        report: dict[str, Any] = json.loads(self._json)
        return report


def plot(
    results: Results,
    *,
    where: Where = None,
    per_round: bool = False,
    per_qubit: bool = False,
    threshold: bool = False,
    gaps: bool = False,
    discards: bool = False,
    x: str | None = None,
    rounds_key: str | None = None,
    label: str | None = None,
    title: str | None = None,
    legend: bool = True,
    width: str | float | None = None,
    x_range: AxisRange = None,
    y_range: AxisRange = None,
    out: "FilePath | None" = None,
) -> Figure:
    """Plot logical error rates against p, as `cellulate plot` does. See `Figure` for the style.

    Args:
        results: What `simulate`, `estimate` or sinter returned, or their files, in any mixture.
        where: Keeps the results whose decoder or metadata has these values, as in {"b": "X"}. A
            list allows any of its values.
        per_round: Give rates for one round.
        per_qubit: Give rates for one logical qubit.
        threshold: Fit the threshold, and mark it.
        gaps: Draw the histograms that `simulate` kept with `gap_histogram`.
        discards: From those, draw the rate against the share of shots discarded.
        x: The key that varies along each curve, in place of p.
        rounds_key: The key that holds the rounds, if it has none of their usual names.
        label: The words for each curve, with keys in braces, as in "{code}, d={d}".
    """
    options = FigureOptions(out, title, legend, width, x_range, y_range)
    chosen = _read(results, where, per_round, x, rounds_key, label)
    chosen = chosen.perQubit() if per_qubit else chosen
    if sum(map(bool, (threshold, gaps, discards))) > 1:
        raise ValueError("threshold, gaps and discards are three plots. Choose one.")
    if gaps or discards:
        figures = java("draw.GapPlot")
        make = figures.of if gaps else figures.ofDiscards
        return options.render(call(lambda: make(chosen.gapHistograms())))
    curves = _advised(chosen.plotWithThreshold if threshold else chosen.plot, "")
    return options.render(java("draw.RatePlot").of(curves))


@overload
def threshold(
    results: Results,
    *,
    by: None = None,
    where: Where = None,
    per_round: bool = False,
    x: str | None = None,
    rounds_key: str | None = None,
    label: str | None = None,
) -> Threshold: ...
@overload
def threshold(
    results: Results,
    *,
    by: str | Iterable[str],
    where: Where = None,
    per_round: bool = False,
    x: str | None = None,
    rounds_key: str | None = None,
    label: str | None = None,
) -> list[Threshold]: ...
def threshold(
    results: Results,
    *,
    by: str | Iterable[str] | None = None,
    where: Where = None,
    per_round: bool = False,
    x: str | None = None,
    rounds_key: str | None = None,
    label: str | None = None,
) -> Threshold | list[Threshold]:
    """Fit a threshold by finite-size scaling, as `cellulate threshold` does.

    With `by`, one key or several, it returns a fit for each of their values. The other arguments
    are those of `plot`.
    """
    keys = [] if by is None else [by] if isinstance(by, str) else list(by)
    chosen = _read(results, where, per_round, x, rounds_key, label)
    fits = _advised(
        lambda: chosen.thresholdsBy(*keys) if keys else [chosen.threshold()],
        ", or fit each with by",
    )
    warn_of(dict.fromkeys(str(warning) for fit in fits for warning in fit.warnings()))
    found = Table(map(_threshold, fits), _cells)
    return found[0] if by is None else found


def _threshold(fit: Any) -> Threshold:
    text = str(fit.toJson())
    keys, names = json.loads(text), list(map(str, fit.group().keySet()))
    values = [keys["group"]] if len(names) == 1 else keys.get("group", [])
    group = dict(zip(names, values, strict=True))
    return Threshold(
        keys["threshold"],
        keys["error"],
        keys["distances"],
        group,
        keys.get("reason"),
        text,
        keys.get("label"),
    )


def _cells(fit: Threshold) -> dict[str, object]:
    names = fit.group if fit.label is None else {"label": fit.label}
    return {**names, "threshold": fit.threshold, "error": fit.error, "distances": fit.distances}


def _advised(work: Callable[[], T], other_cure: str) -> T:
    def advised() -> T:
        try:
            return work()
        except java("BadInputException") as refusal:
            mixed = refusal.getCause()
            if not isinstance(mixed, java("simulate.MixedExperiments")):
                raise
            where = {str(mixed.key()): str(mixed.commonestValue())}
            cure = f"Keep one with where={where}{other_cure}."
            raise ValueError(f"{refusal.getMessage()} {cure}") from None

    return call(advised)


def _read(
    results: Results,
    where: Where,
    per_round: bool,
    x: str | None,
    rounds_key: str | None,
    label: str | None,
) -> Any:
    given: list[Any] = (
        [results]
        if isinstance(results, str) or not isinstance(results, Iterable)
        else list(results)
    )
    if not given:
        raise ValueError("there are no results.")
    with tempfile.TemporaryDirectory() as folder:
        files = [each for each in given if isinstance(each, str | os.PathLike)]
        files += _saved(
            [each for each in given if not isinstance(each, str | os.PathLike)], Path(folder)
        )
        read = call(lambda: java("simulate.Results").read(java_list(map(java_path, files))))
    warn_of(read.warnings())

    def choose() -> Any:
        chosen = read
        for key, value in (where or {}).items():
            values = value if isinstance(value, list | tuple | set) and value else [value]
            chosen = chosen.where(key, *map(_as_typed, values))
        chosen = chosen if rounds_key is None else chosen.roundsKey(rounds_key)
        chosen = chosen if x is None else chosen.x(x)
        chosen = chosen if label is None else chosen.label(label)
        return chosen.perRound() if per_round else chosen

    return call(choose)


def _as_typed(value: object) -> str:
    """Write a value of `where` as it is typed on the command line."""
    return value if isinstance(value, str) else json.dumps(value, default=plain)


def _saved(results: list[Any], folder: Path) -> list[Path]:
    """Write results as their files, so that they pass the same checks."""
    estimates = [each._json for each in results if isinstance(each, Estimate)]
    sampled = [each for each in results if not isinstance(each, Estimate)]
    texts = {"estimates.json": f"[{','.join(estimates)}]"} if estimates else {}
    if sampled:
        sinter = extra("sinter")
        if not all(isinstance(each, sinter.TaskStats) for each in sampled):
            raise TypeError("results must be sinter.TaskStats, estimates, or their files.")
        texts["results.csv"] = "\n".join(
            [sinter.CSV_HEADER, *(each.to_csv_line() for each in sampled), ""]
        )
    for name, text in texts.items():
        (folder / name).write_text(text, encoding="utf-8")
    return [folder / name for name in texts]
