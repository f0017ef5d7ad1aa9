"""The files that are read and written, and the guard that keeps the two apart."""

import os
from typing import Any

from ._bridge import FilePath, call, java, java_list, java_path


def open_design(code: str, options: Any) -> Any:
    """Open a CODE, whose files are found from Python's directory and not from Java's."""
    codes = java("io.Codes")
    files = java_list(java_path(str(file)) for file in codes.files(code))
    return codes.open(code, options).withFiles(files)


def code_output(out: FilePath) -> Any:
    """Return Java's path for a code's file, or for the two in "HX,HZ"."""
    pair = [os.path.abspath(str(file)) for file in java("io.Codes").files(f"css:{os.fspath(out)}")]
    return java("java.io.File")(",".join(pair)).toPath() if pair else java_path(out)


def gate_schedule(file: FilePath) -> Any:
    return java("memory.GateSchedule").read(java_path(file))


def require_apart(out: "FilePath | None", *inputs: object) -> None:
    """Refuse an output that is the same file as an input. Inputs that are no paths are let be."""
    paths = [given for given in inputs if isinstance(given, str | os.PathLike)]
    if out is not None:
        files = map(java_path, filter(os.path.exists, paths))
        call(lambda: java("python.Outputs").requireApart(java_path(out), *files))
