"""Logical error rates too small to sample."""

import json
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from ._bridge import FilePath, call, java, java_path
from ._dead import DeadLike
from ._display import Table
from ._experiments import Experiments, experiments, set_budget, strengths
from ._postselection import Detectors
from ._warnings import Listener, warning_listener


@dataclass(frozen=True)
class Estimate:
    """The logical error rate for each shot of one experiment at one strength.

    Attributes:
        code: The name of the code, the circuit or the model.
        p: The strength of the noise, if it has one.
        rate: The chance that a kept shot fails, or None unless `converged`.
        interval: Its 95% interval.
        converged: Whether there was enough evidence to give a `rate`.
        method: "sampling", "splitting", "paths", "clusters" or "exact".
        decoder: The name of the decoder.
        metadata: What `simulate` would give as `json_metadata`.
        discards: Under postselection, the sampled share of shots that are discarded.
        discards_interval: Its 95% interval.
        observable_rates: For a protocol, the chance that each observable is wrong. It is None for
            one that too few runs met.
        observable_intervals: Their 95% intervals. Without a rate, one gives only an upper limit.
    """

    code: str
    p: float | None
    rate: float | None
    interval: tuple[float, float]
    converged: bool
    method: str
    decoder: str
    metadata: dict[str, Any]
    discards: float | None = None
    discards_interval: tuple[float, float] | None = None
    observable_rates: tuple[float | None, ...] = ()
    observable_intervals: tuple[tuple[float, float], ...] = ()
    _json: str = field(default="", repr=False, compare=False)


def estimate(
    codes: Experiments,
    *,
    noise: str | None = None,
    p: str | float | Iterable[float] | None = None,
    decoder: str | None = None,
    seconds: float = 60,
    precision: float = 0.05,
    rounds: int | None = None,
    basis: str | None = None,
    layers: int | str | None = None,
    schedule: "FilePath | None" = None,
    gates: str | None = None,
    dead: "DeadLike | None" = None,
    postselect: Detectors | None = None,
    min_gap: float = 0,
    seed: int | None = None,
    threads: int | None = None,
    out: "FilePath | None" = None,
    overwrite: bool = False,
) -> list[Estimate]:
    """Find logical error rates, however small, as `cellulate estimate` does.

    The arguments that are not listed here are those of `simulate`.

    Args:
        seconds: The most time for all the points together.
        precision: Stop a point once its interval is within this fraction of its rate.
        out: A .json file to save to, beside the estimates already there. Ctrl-C saves too. Where
            it has a better estimate of the same point, that one stays, with a warning.
        overwrite: Replace a point's saved estimate, even a better one.

    Returns:
        The estimate of each point, by code and then by p.

    Raises:
        ValueError: If `out` cannot be saved after all, the error's `estimates` has the results.
    """
    made, chances = (
        experiments(
            codes, noise, decoder, rounds, basis, layers, schedule, gates, dead, postselect, min_gap
        ),
        strengths(p),
    )

    latest: Any = []

    def hear(so_far: Any) -> None:
        nonlocal latest
        latest = so_far

    def run(listener: Listener) -> None:
        estimation = java("simulate.Estimation").of(made, *chances).overwrite(bool(overwrite))
        if out is not None:
            estimation.file(java_path(out))
        set_budget(estimation, seconds, precision, seed, threads, listener)
        estimation.onEstimates(hear).run()

    with warning_listener() as listener:
        try:
            call(lambda: run(listener))
        except ValueError as error:
            vars(error)["estimates"] = Table(map(_estimate, latest), _cells)
            raise
    return Table(map(_estimate, latest), _cells)


def _estimate(found: Any) -> Estimate:
    text = str(found.toJson())
    row = json.loads(text)
    return Estimate(
        code=row["code"],
        p=row["p"],
        rate=row["rate"],
        interval=tuple(row["interval"]),
        converged=row["converged"],
        method=row["method"],
        decoder=row["decoder"],
        metadata=row["metadata"],
        discards=row.get("discards"),
        discards_interval=tuple(row["discardsInterval"]) if "discards" in row else None,
        observable_rates=tuple(row.get("observableRates", ())),
        observable_intervals=tuple(map(tuple, row.get("observableIntervals", ()))),
        _json=text,
    )


def _cells(found: Estimate) -> dict[str, object]:
    shown = "noise", "p", "basis", "rounds", "gates", "postselect", "minGap", "gapKind"
    keys = [key for key in shown if key in found.metadata]
    return {
        "code": found.code,
        **{key: found.metadata[key] for key in keys},
        "decoder": found.decoder,
        "rate": found.rate if found.converged else "not converged",
        "95% interval": found.interval,
        "method": found.method,
    }
