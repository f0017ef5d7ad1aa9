"""The built-in families, and codes side by side."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from ._bridge import call, java, java_list
from ._circuits import Analysis, CircuitLike, analyze, is_circuit_or_model
from ._code import Code
from ._display import AxisRange, Figure, FilePath, Page, Table
from ._effort import effort_of
from ._results import Parameters, parameters_from_java
from ._sources import CodeLike, opened


class Family(NamedTuple):
    """A built-in family. `usage` shows its arguments, and `example` is a name that opens."""

    name: str
    usage: str
    summary: str
    formula: str
    example: str


def families(name: str | None = None) -> list[Family]:
    """Return every built-in family, or the one with that name."""
    known = java("family.Families")
    found = call(lambda: known.catalogue() if name is None else [known.named(name)])
    rows = (Family(*(str(getattr(each, key)()) for key in Family._fields)) for each in found)
    return Table(rows, Family._asdict)


def params(
    code: "CodeLike | CircuitLike",
    *,
    count: bool = False,
    expect: str | int | None = None,
    seconds: float | None = None,
    seed: int = 0,
    threads: int | None = None,
) -> Parameters | Analysis:
    """Return `Code.parameters` of a code or its name, or `analyze` of a circuit or an error model.

    `seconds` limits the whole call. Without it, a graphlike code has all the time it needs.
    """
    limit = 10 if seconds is None else seconds
    if not isinstance(code, Code) and is_circuit_or_model(code):
        return analyze(code, count=count, expect=expect, seconds=limit, seed=seed, threads=threads)
    return opened(code).parameters(
        count=count, expect=expect, seconds=limit, timeout=seconds, seed=seed, threads=threads
    )


class Comparison(Table[Parameters]):
    """The parameters of some codes, as a list that shows itself as a table."""

    _figure: Any

    def plot(
        self,
        *,
        packing: bool = False,
        title: str | None = None,
        legend: bool = True,
        width: str | float | None = None,
        x_range: AxisRange = None,
        y_range: AxisRange = None,
        out: "FilePath | None" = None,
    ) -> Figure:
        """Plot the rate against t/n, or with `packing` kd²/n against n. See `Figure` too."""
        page = Page(out, title, legend, width, x_range, y_range)
        return page.show(self._figure.withPacking(bool(packing)))


def compare(
    codes: Iterable[CodeLike], *, seconds: float = 10, seed: int = 0, threads: int | None = None
) -> Comparison:
    """Find the parameters of each code, as `cellulate compare` does.

    Args:
        codes: Codes, or their names on the command line.
        seconds: How long to search for each one that is not graphlike.
        seed: The seed of the random search for witnesses.
        threads: How many threads to use; every core by default.
    """
    given = [opened(each) for each in ([codes] if isinstance(codes, Code | str) else codes)]

    def measure() -> Comparison:
        effort = effort_of(seconds, None, None, seed, threads)
        found = [java("distance.Parameters").of(each._code, effort) for each in given]
        pairs = zip(given, found, strict=True)
        table = Comparison((parameters_from_java(a._report(b), b, None) for a, b in pairs), _cells)
        names = java_list(each.name for each in given)
        table._figure = java("draw.ComparisonPlot").of(names, java_list(found))
        return table

    return call(measure)


def _cells(found: Parameters) -> dict[str, object]:
    keys, d = found.to_dict(), found.distance
    distance = d and (d.exact or f"{d.lower}..{d.upper}")
    sizes = {"code": keys["code"], "n": found.n, "k": found.k, "d": distance}
    return {**sizes, "rate": keys["rate"], "kd²/n": keys.get("packing")}
