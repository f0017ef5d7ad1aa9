"""The ways to get a code."""

import json
import os
from collections.abc import Iterable
from operator import index
from typing import Any, Literal

import numpy as np

from . import _arrays
from ._bridge import call, java, warning_listener
from ._code import Code, reader


def code(
    source: str | os.PathLike[str],
    *,
    column_order: Literal["blocks", "interleaved"] | None = None,
    weld: bool = False,
    alist_order: Literal["columns", "rows"] | None = None,
    header_lines: int | None = None,
) -> Code:
    """Open any CODE of the command line: a family such as "toric:5", a file, and so on.

    What is left as None is worked out, and a file that could mean two things is refused.

    Args:
        source: The CODE.
        column_order: Whether a symplectic matrix is [X|Z], or has X and Z columns in turn.
        weld: Join a mesh's boundary vertices where they coincide.
        alist_order: What `.alist` files list first.
        header_lines: How many lines to skip at the top of each text file.
    """
    columns = _choice("column_order", column_order, "ColumnOrder")
    alist = _choice("alist_order", alist_order, "AlistOrder")
    with warning_listener() as listener:

        def read() -> Any:
            lines = None if header_lines is None else java("java.lang.Integer")(index(header_lines))
            settings = java("io.format.ReadSettings")(
                alist, lines, columns, bool(weld), _keyword, listener
            )
            return java("io.format.CodeReader")(settings).open(os.fspath(source))

        return Code(call(read))


def _choice(argument: str, value: str | None, enum: str) -> Any:
    if value is None:
        return None
    constants = getattr(java("io.format.ReadSettings"), enum).values()
    choices = {str(constant.name()).lower(): constant for constant in constants}
    if str(value).lower() not in choices:
        raise ValueError(f"{argument} must be {' or '.join(map(repr, choices))}, not {value!r}.")
    return choices[value.lower()]


def _keyword(option: object, value: object) -> str:
    """Spell a reading option as an argument of `code`, for the core's advice."""
    text = str(value)
    return f"{str(option).replace('-', '_')}={text if text.isdigit() else repr(text or True)}"


def css(hx: object, hz: object, *, name: str = "css") -> Code:
    """Return the CSS code with a check for each row of two dense or sparse 0/1 matrices."""

    def build() -> Any:
        checks = java("code.CssCode").of(_arrays.to_java(hx, "hx"), _arrays.to_java(hz, "hz"))
        return java("design.Design").of(name, checks)

    return Code(call(build))


def surface(
    faces: Iterable[Iterable[int]] | Iterable[str] | str,
    *,
    open: Iterable[Iterable[int]] | Iterable[str] = (),
    coordinates: object = None,
    name: str = "surface",
) -> Code:
    """Return the code of a surface.

    Args:
        faces: Each face as a cycle of vertex numbers, or each as a line of a `.faces` file: its
            edges' names, as in "a b a' b".
        open: The open boundary edges, as pairs of vertices or by name.
        coordinates: For faces of vertices, a row with x and y, or x, y and z, for each vertex.
        name: What messages and pictures call it.
    """
    rows = [faces] if isinstance(faces, str) else list(faces)
    opened = [open] if isinstance(open, str) else list(open)
    if rows and all(isinstance(row, str) for row in rows):
        if coordinates is not None:
            raise ValueError("coordinates need faces that are cycles of vertex numbers.")
        file = f"{name}.faces"
        text = "\n".join([*map(str, rows), *(f"open: {edge}" for edge in opened)])
    else:
        file = f"{name}.json"
        placed = {} if coordinates is None else {"coordinates": coordinates}
        text = json.dumps({"faces": rows, "open": opened, **placed}, default=_plain)
    with warning_listener() as listener:
        return Code(call(lambda: reader(listener).read(file, text.encode()).withName(name)))


def _plain(value: Any) -> object:
    return value.tolist() if isinstance(value, np.ndarray | np.generic) else list(value)
