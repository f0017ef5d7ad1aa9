"""Codes in the formats that other tools read."""

from pathlib import Path
from typing import Any

from ._bridge import FilePath, call, java, java_path, pauli_basis
from ._files import code_output
from ._sources import CodeLike, opened
from ._warnings import Listener, warning_listener


def export(
    code: CodeLike,
    out: "FilePath | None" = None,
    *,
    format: str | None = None,
    basis: str | None = None,
    noise: str | None = None,
    p: float | None = None,
) -> str | list[Path]:
    """Write a code for another tool, as `cellulate export` does.

    Args:
        code: The code, or its name on the command line.
        out: The file. A format that holds one matrix writes two, for the X and the Z checks.
        format: Such as "mtx", "alist", "npz" or "dem". By default the extension names it.
        basis: "X" or "Z", to write only the checks of that type.
        noise: For "dem": "phase-flip", which is the default, or "bit-flip".
        p: For "dem": each qubit's chance of a flip.

    Returns:
        The files that were written, or without `out` the text.
    """
    design = opened(code)._design

    def write(listener: Listener) -> str | list[Path]:
        formats = java("io.CodeFormat")
        if format is None and out is not None:
            chosen = formats.of(java_path(out))
        else:
            chosen = formats.named(format or ("json" if basis is None else "mtx"))
        options = _options(chosen, basis, noise, p).withWarnings(listener)
        if out is not None:
            written = java("io.Codes").write(design, code_output(out), options)
            return [Path(str(file)) for file in written.files()]
        if str(chosen.name()) == "npz" or (basis is None and chosen.takesTwoFiles()):
            raise ValueError(f"{chosen} needs a file. Give out, or for one matrix as text, basis.")
        text = java("java.io.ByteArrayOutputStream")()
        java("io.Codes").write(design, text, options)
        return bytes(text.toByteArray()).decode()

    with warning_listener() as listener:
        return call(lambda: write(listener))


def _options(chosen: Any, basis: str | None, noise: str | None, p: float | None) -> Any:
    options = java("io.WriteOptions").defaults().withFormat(chosen)
    options = options if basis is None else options.withBasis(pauli_basis(basis))
    if str(chosen.name()) != "dem":
        if noise is not None or p is not None:
            raise ValueError(f"noise and p are for format='dem', not {chosen}.")
        return options
    errors = {"phase-flip": "Z", "bit-flip": "X"}.get((noise or "phase-flip").lower())
    if errors is None or p is None or not 0 <= p <= 1:
        raise ValueError("a dem needs p from 0 to 1, and noise='phase-flip' or 'bit-flip'.")
    return options.withFlips(pauli_basis(errors), float(p))
