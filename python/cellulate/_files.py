"""The guard that keeps an output from replacing an input."""

import os

from ._bridge import FilePath


def require_apart(out: "FilePath | None", *inputs: object) -> None:
    """Refuse an output that is the same file as an input. Inputs that are no paths are let be."""
    if out is None or not os.path.isfile(out):
        return
    for given in inputs:
        is_file = isinstance(given, str | os.PathLike) and os.path.isfile(given)
        if is_file and os.path.samefile(out, str(given)):
            raise ValueError(
                f"writing {os.fspath(out)} would overwrite the input {given}. Name another file."
            )
