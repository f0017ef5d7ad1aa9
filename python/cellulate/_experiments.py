"""The arguments that say what to run, for everything that finds a failure rate."""

import os
from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

import numpy as np

from ._bridge import call, java, java_list, pauli_basis
from ._circuits import CircuitLike, to_java
from ._code import Code
from ._dead import DeadLike, dead_parts
from ._sources import code


def experiments(
    codes: "Code | CircuitLike | Iterable[Code | CircuitLike]",
    noise: str | None,
    decoder: str | None,
    rounds: int | None,
    basis: str | None,
    layers: int | str | None,
    dead: "DeadLike | None" = None,
) -> Callable[[], Any]:
    """Open the codes, and return what makes Java's list of experiments inside `call`."""
    alone = isinstance(codes, Code | str | os.PathLike) or type(codes).__module__.startswith("stim")
    several: Any = [codes] if alone else codes
    sources = [
        each if isinstance(each, Code) else call(partial(to_java, each)) or code(each)
        for each in several
    ]
    parts = None if dead is None else call(partial(dead_parts, dead))

    def experiment(source: Code | tuple[Any, bool]) -> Any:
        if isinstance(source, Code) and noise is None:
            raise ValueError("a code needs noise and p, as in noise='bit-flip', p=0.05.")
        if not isinstance(source, Code) and not source[1] and noise is not None:
            raise ValueError("an error model's noise cannot be replaced. Give its circuit.")
        subject = source._design if isinstance(source, Code) else source[0]
        made = java("simulate.Experiment").of(subject, *([] if noise is None else [noise]))
        if decoder is not None:
            made = made.decoder(java("decode.Decoders").named(decoder))
        if rounds is not None:
            made = made.rounds(rounds)
        if basis is not None:
            made = made.basis(pauli_basis(basis))
        if parts is not None:
            made = made.dead(parts)
        return made if layers is None else made.layers(java("memory.Layers").parse(str(layers)))

    return lambda: java_list(map(experiment, sources))


def strengths(p: str | float | Iterable[float] | None) -> list[float]:
    if isinstance(p, str):
        return list(map(float, call(lambda: java("simulate.Simulation").strengths(p))))
    given = [] if p is None else list(p) if isinstance(p, Iterable) else [p]
    return list(np.array(given, dtype=float).tolist())
