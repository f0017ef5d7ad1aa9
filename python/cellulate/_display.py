"""Figures and tables, which show themselves in a notebook."""

import html
from collections.abc import Callable, Iterable, Mapping
from typing import Any, TypeAlias, TypeVar

from ._bridge import FilePath, call, java, java_path, progress
from ._warnings import warn_of

T = TypeVar("T")

AxisRange: TypeAlias = "tuple[float | None, float | None] | None"

_MOST_ROWS_SHOWN = 200


class Figure(str):
    """A picture or a plot: SVG text that a notebook shows, and that can be saved in any format.

    Whatever makes one takes `title` ("" for none), `legend`, `width` (such as "86mm", or a number
    of pixels) and `out`, a file to save to. Plots also take `x_range` and `y_range`, each a pair in
    which None fits the data.
    """

    _figure: Any
    _style: Any

    def save(self, path: FilePath) -> None:
        """Write the figure atomically, as the .svg, .png or .pdf that the name ends in."""
        call(lambda: self._figure.write(java_path(path), self._style, progress()))

    def _repr_svg_(self) -> str:
        return str.__str__(self)

    def __reduce__(self) -> tuple[Any, ...]:
        return str, (self._repr_svg_(),)


class FigureOptions:
    """How a figure is to be set and where it is to go, checked before any long work."""

    def __init__(
        self,
        out: "FilePath | None",
        title: str | None,
        legend: bool,
        width: str | float | None,
        x_range: AxisRange = None,
        y_range: AxisRange = None,
    ) -> None:
        def style() -> Any:
            if out is not None:
                java("draw.Figure").requireWritable(java_path(out))
            made = java("draw.FigureStyle").usual().withLegend(bool(legend))
            made = made if title is None else made.withTitle(str(title))
            made = made if width is None else made.withWidth(str(width))
            made = made.withXRange(*_ends("x_range", x_range))
            return made.withYRange(*_ends("y_range", y_range))

        self._out = out
        self._style = call(style)

    def render(self, figure: Any) -> Figure:
        """Draw one of Java's figures, and save it if that was asked for."""
        warn_of(call(figure.warnings))
        drawn = Figure(call(lambda: figure.toSvg(self._style)))
        drawn._figure, drawn._style = figure, self._style
        if self._out is not None:
            drawn.save(self._out)
        return drawn


def _ends(name: str, given: AxisRange) -> list[float]:
    ends = (None, None) if given is None else given
    if isinstance(ends, str) or len(ends) != 2:
        raise ValueError(f"{name} must be a pair, as in (0.01, 0.1) or (1e-9, None).")
    return [float("nan" if end is None else end) for end in ends]


class Table(list[T]):
    """A list that a notebook shows as a table."""

    def __init__(self, rows: Iterable[T], cells: Callable[[T], Mapping[str, object]]) -> None:
        super().__init__(rows)
        self._cells = cells

    def _repr_html_(self) -> str:
        rows = [self._cells(row) for row in self[:_MOST_ROWS_SHOWN]]
        names = list(dict.fromkeys(name for row in rows for name in row))
        body = "".join(_row("td", (row.get(name) for name in names)) for row in rows)
        more = f"<p>and {len(self) - len(rows):,} more</p>" if len(self) > len(rows) else ""
        return f"<table><thead>{_row('th', names)}</thead><tbody>{body}</tbody></table>{more}"

    def __reduce_ex__(self, protocol: object) -> tuple[Any, ...]:
        return list, (list(self),)


def _row(tag: str, cells: Iterable[object]) -> str:
    return (
        "<tr>" + "".join(f"<{tag}>{html.escape(_text(cell))}</{tag}>" for cell in cells) + "</tr>"
    )


def _text(cell: object) -> str:
    if isinstance(cell, tuple):
        return " to ".join(map(_text, cell))
    return "" if cell is None else f"{cell:.4g}" if isinstance(cell, float) else str(cell)
