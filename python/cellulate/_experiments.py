"""The arguments that are shared by everything that finds a logical error rate."""

import os
from collections.abc import Iterable
from functools import partial
from typing import Any, TypeAlias

import numpy as np

from ._bridge import FilePath, call, duration, java, java_list, progress, thread_count
from ._circuits import (
    MODEL_KEEPS_ITS_NOISE,
    CircuitLike,
    circuit_or_model,
    is_circuit_or_model,
    is_model,
)
from ._code import Code
from ._dead import DeadLike, dead_parts
from ._files import gate_schedule
from ._postselection import Detectors, postselection
from ._protocols import Protocol, is_protocol, protocol
from ._sources import opened
from ._warnings import Listener

Experiments: TypeAlias = "Code | Protocol | CircuitLike | Iterable[Code | Protocol | CircuitLike]"


def experiments(
    codes: Experiments,
    noise: str | None,
    decoder: str | None,
    rounds: int | None,
    basis: str | None,
    layers: int | str | None,
    schedule: "FilePath | None",
    gates: str | None,
    dead: "DeadLike | None",
    postselect: "Detectors | None" = None,
    min_gap: float = 0,
) -> Any:
    """Return Java's list of experiments."""
    alone = isinstance(codes, Code | Protocol | str | os.PathLike) or is_circuit_or_model(codes)
    several: Any = [codes] if alone else codes
    subjects = [_subject(each, noise) for each in several]
    parts = None if dead is None else call(partial(dead_parts, dead))
    order = None if schedule is None else call(partial(gate_schedule, schedule))

    def experiment(subject: Any) -> Any:
        made = java("simulate.Experiment").of(subject, *([] if noise is None else [noise]))
        made = made.postselect(postselection(postselect, min_gap))
        if decoder is not None:
            made = made.decoder(java("decode.Decoders").named(decoder))
        if rounds is not None:
            made = made.rounds(rounds)
        if basis is not None:
            made = made.basis(java("simulate.Bases").parse(str(basis)))
        if gates is not None:
            made = made.gates(java("circuit.GateSet").parse(gates))
        if order is not None:
            made = made.schedule(order)
        if parts is not None:
            made = made.dead(parts)
        return made if layers is None else made.layers(java("memory.Layers").parse(str(layers)))

    return call(lambda: java_list(map(experiment, subjects)))


def _subject(source: Any, noise: str | None) -> Any:
    """Return Java's design, sequence, circuit or error model, if the noise suits it."""
    if is_model(source) and noise is not None:
        raise ValueError(MODEL_KEEPS_ITS_NOISE)
    if is_circuit_or_model(source):
        return call(lambda: circuit_or_model(source))
    if is_protocol(source):
        subject = (source if isinstance(source, Protocol) else protocol(source))._sequence
    else:
        subject = opened(source)._design
    if noise is None:
        raise ValueError("a code needs noise and p, as in noise='bit-flip', p=0.05.")
    return subject


def strengths(p: str | float | Iterable[float] | None) -> list[float]:
    if isinstance(p, str):
        return list(map(float, call(lambda: java("simulate.Simulation").strengths(p))))
    given = [] if p is None else list(p) if isinstance(p, Iterable) else [p]
    return list(np.array(given, dtype=float).tolist())


def set_budget(
    builder: Any,
    seconds: float,
    precision: float,
    seed: int | None,
    threads: int | None,
    listener: Listener,
) -> None:
    """Give Java's estimation or footprint study the settings that both have."""
    builder.timeLimit(duration(seconds)).precision(float(precision)).threads(thread_count(threads))
    builder.onProgress(progress()).onWarning(listener)
    if seed is not None:
        builder.seed(seed)
