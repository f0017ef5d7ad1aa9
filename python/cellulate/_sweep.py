"""Logical error rates."""

import io
import os
from collections.abc import Callable, Iterable
from functools import partial
from typing import TYPE_CHECKING, Any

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
from ._circuits import CircuitLike, to_java
from ._code import Code
from ._sources import code

if TYPE_CHECKING:
    import sinter


class _Usual(str):
    """The default decoder: matching, unless that cannot work."""


_USUAL = _Usual("matching")


def simulate(
    codes: "Code | CircuitLike | Iterable[Code | CircuitLike]",
    *,
    noise: str | None = None,
    p: float | Iterable[float] | None = None,
    decoder: str = _USUAL,
    max_shots: int = 1_000_000,
    max_errors: int = 1_000,
    rounds: int | None = None,
    basis: str | None = None,
    layers: int | str | None = None,
    seed: int | None = None,
    threads: int | None = None,
    out: str | os.PathLike[str] | None = None,
) -> "list[sinter.TaskStats]":
    """Estimate logical error rates, as `cellulate simulate` does. Needs sinter.

    Args:
        codes: One experiment or several: codes, Stim's circuits or error models, or their names
            on the command line.
        noise: "erasure", "bit-flip", "phase-flip", "depolarizing", "biased:ETA" or
            "phenomenological"; or "si1000", "uniform", "sd6" or "circuit". Without it, a circuit
            or a model keeps its own.
        p: One strength of the noise, or several.
        decoder: "matching", "correlated", "ensemble", "union-find" or "bp-osd". If it is not
            given, "bp-osd" serves where matching cannot.
        max_shots: Stop each point at this many shots.
        max_errors: Stop each point once it has this many errors.
        rounds: The rounds of phenomenological or circuit noise; d by default.
        basis: "X" or "Z" (the default), for circuit noise.
        layers: The most CNOT layers in a round, or "auto", for circuit noise.
        seed: With a seed the counts are the same on any number of threads.
        threads: How many threads to use; every core by default.
        out: A CSV to save to as shots come. The shots already there count, and are topped up.

    Returns:
        The total of each point, by code and then by p.
    """
    read_stats = extra("sinter").read_stats_from_csv_files
    alone = isinstance(codes, Code | str | os.PathLike) or type(codes).__module__.startswith("stim")
    several: Any = [codes] if alone else codes
    sources = [
        each if isinstance(each, Code) else call(partial(to_java, each)) or code(each)
        for each in several
    ]
    given = [] if p is None else list(p) if isinstance(p, Iterable) else [p]
    strengths = np.array(given, dtype=float).tolist()

    def experiment(source: Code | tuple[Any, bool]) -> Any:
        if isinstance(source, Code) and noise is None:
            raise ValueError("a code needs noise and p, as in noise='bit-flip', p=0.05.")
        if not isinstance(source, Code) and not source[1] and noise is not None:
            raise ValueError("an error model's noise cannot be replaced. Give its circuit.")
        subject = source._design if isinstance(source, Code) else source[0]
        made = java("simulate.Experiment").of(subject, *([] if noise is None else [noise]))
        if decoder is not _USUAL:
            made = made.decoder(java("decode.Decoders").named(decoder))
        if rounds is not None:
            made = made.rounds(rounds)
        if basis is not None:
            made = made.basis(pauli_basis(basis))
        return made if layers is None else made.layers(java("memory.Layers").parse(str(layers)))

    def run(listener: Callable[[object], None]) -> str:
        sweep = java("simulate.Simulation").of(java_list(map(experiment, sources)), *strengths)
        sweep.maxShots(int(max_shots)).maxErrors(int(max_errors)).threads(thread_count(threads))
        if seed is not None:
            sweep.seed(seed)
        if out is not None:
            sweep.file(java_path(out))
        sweep.onWarning(lambda text: listener(str(text).replace("layers auto", "layers='auto'")))
        return str(java("simulate.SampledPoint").toCsv(sweep.run()))

    with warning_listener() as listener:
        return list(read_stats(io.StringIO(call(lambda: run(listener)))))
