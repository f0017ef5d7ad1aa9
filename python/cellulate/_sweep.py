"""Logical error rates."""

import io
import os
from collections.abc import Iterable
from typing import TYPE_CHECKING

import numpy as np

from ._bridge import (
    call,
    extra,
    java,
    java_list,
    java_path,
    pauli_basis,
    thread_count,
    warning_listener,
)
from ._code import Code
from ._sources import code

if TYPE_CHECKING:
    import sinter


def simulate(
    codes: Code | str | Iterable[Code | str],
    *,
    noise: str,
    p: float | Iterable[float],
    decoder: str = "matching",
    max_shots: int = 1_000_000,
    max_errors: int = 1_000,
    rounds: int | None = None,
    basis: str | None = None,
    seed: int | None = None,
    threads: int | None = None,
    out: str | os.PathLike[str] | None = None,
) -> "list[sinter.TaskStats]":
    """Estimate logical error rates, as `cellulate simulate` does. Needs sinter.

    Args:
        codes: One graphlike code or several, as objects or as the command line names them.
        noise: "erasure", "bit-flip", "phase-flip", "depolarizing", "biased:ETA",
            "phenomenological" or "circuit".
        p: One strength of the noise, or several.
        decoder: "matching" or "union-find".
        max_shots: Stop each point at this many shots.
        max_errors: Stop each point once it has this many errors.
        rounds: The rounds of phenomenological or circuit noise; d by default.
        basis: "X" or "Z" (the default), for circuit noise.
        seed: With a seed the counts are the same on any number of threads.
        threads: How many threads to use; every core by default.
        out: A CSV to save to as shots come. The shots already there count, and are topped up.

    Returns:
        The total of each point, by code and then by p.
    """
    read_stats = extra("sinter").read_stats_from_csv_files
    several = [codes] if isinstance(codes, Code | str | os.PathLike) else codes
    designs = [(each if isinstance(each, Code) else code(each))._design for each in several]
    strengths = np.array(list(p) if isinstance(p, Iterable) else [p], dtype=float)

    def run(listener: object) -> str:
        sweep = java("simulate.sweep.Sweep").of(java_list(designs), noise, *strengths.tolist())
        sweep.decoder(decoder).maxShots(int(max_shots)).maxErrors(int(max_errors))
        if rounds is not None:
            sweep.rounds(rounds)
        if basis is not None:
            sweep.basis(pauli_basis(basis))
        if seed is not None:
            sweep.seed(seed)
        if out is not None:
            sweep.file(java_path(out))
        totals = sweep.onWarning(listener).run(thread_count(threads))
        text = java("java.io.StringWriter")()
        java("simulate.results.SinterCsv").write(totals, text)
        return str(text)

    with warning_listener() as listener:
        return list(read_stats(io.StringIO(call(lambda: run(listener)))))
