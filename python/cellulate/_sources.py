"""The ways to get a code."""

import json
import os
from collections.abc import Iterable
from typing import Any, Literal, TypeAlias

from . import _arrays
from ._bridge import FilePath, call, java
from ._code import Code
from ._files import open_design
from ._reading import open_options
from ._subsystem import SubsystemCode
from ._warnings import warning_listener

CodeLike: TypeAlias = "Code | FilePath"


def code(
    source: FilePath,
    *,
    column_order: Literal["blocks", "interleaved"] | None = None,
    weld: bool | None = None,
    alist_order: Literal["columns", "rows"] | None = None,
    header_lines: int | None = None,
    matrix_order: Literal["xz", "zx"] | None = None,
    repeats: Literal["cancel", "once"] | None = None,
    inverse_names: bool | None = None,
    split_check: bool | None = None,
    first_qubit: Literal[0, 1] | None = None,
) -> Code:
    """Open any CODE of the command line: a family such as "toric:5", a file, and so on.

    What is left as None is worked out, and a file that could mean two things is refused.

    Args:
        source: The CODE.
        column_order: Whether a symplectic matrix is [X|Z], or has X and Z columns in turn.
        weld: Whether a mesh's boundary vertices are joined where they coincide.
        alist_order: What `.alist` files list first.
        header_lines: How many lines to skip at the top of each text file.
        matrix_order: Which checks two matrices hold, where their names leave a doubt.
        repeats: Whether a qubit that a check lists twice cancels, or counts once.
        inverse_names: Whether A or -a in a `.faces` file is the edge a walked backwards.
        split_check: Whether a lone check in equal parts, such as "XXXX ZZZZ", is several.
        first_qubit: Where operators such as X1*X2 start counting their qubits.
    """
    with warning_listener() as listener:

        def read() -> Code:
            options = open_options(
                listener,
                column_order=column_order,
                weld=weld,
                alist_order=alist_order,
                header_lines=header_lines,
                matrix_order=matrix_order,
                repeats=repeats,
                inverse_names=inverse_names,
                split_check=split_check,
                first_qubit=first_qubit,
            )
            codes, name = java("io.Codes"), os.fspath(source)
            if codes.isSubsystem(name):
                return SubsystemCode(name, codes.openSubsystem(name, options))
            return Code(open_design(name, options))

        return call(read)


def opened(given: CodeLike) -> Code:
    return given if isinstance(given, Code) else code(given)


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
    weld: bool | None = None,
    inverse_names: bool | None = None,
) -> Code:
    """Return the code of a surface.

    Args:
        faces: Each face as a cycle of vertex numbers, or each as a line of a `.faces` file: its
            edges' names, as in "a b a' b".
        open: The open boundary edges, as pairs of vertices or by name.
        coordinates: For faces of vertices, a row with x and y, or x, y and z, for each vertex.
        name: What messages and pictures call it.
        weld: Whether boundary vertices are joined where their coordinates coincide.
        inverse_names: Whether A or -a is the edge a walked backwards.
    """
    rows = [faces] if isinstance(faces, str) else list(faces)
    open_edges = [open] if isinstance(open, str) else list(open)
    if rows and all(isinstance(row, str) for row in rows):
        if coordinates is not None:
            raise ValueError("coordinates need faces that are cycles of vertex numbers.")
        file = f"{name}.faces"
        text = "\n".join([*map(str, rows), *(f"open: {edge}" for edge in open_edges)])
    else:
        file = f"{name}.json"
        placed = {} if coordinates is None else {"coordinates": coordinates}
        text = json.dumps({"faces": rows, "open": open_edges, **placed}, default=_arrays.plain)
    with warning_listener() as listener:
        options = call(
            lambda: open_options(listener, header_lines=0, weld=weld, inverse_names=inverse_names)
        )
        design = call(lambda: java("io.Codes").read(file, text.encode(), options))
        return Code(design.withName(name))
