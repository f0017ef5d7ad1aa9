"""Logical error rates, by sampling."""

import io
from collections.abc import Iterable
from typing import TYPE_CHECKING

from ._bridge import FilePath, call, extra, java, java_path, progress, thread_count
from ._dead import DeadLike
from ._display import Table
from ._experiments import Experiments, experiments, strengths
from ._postselection import Detectors
from ._warnings import Listener, warning_listener

if TYPE_CHECKING:
    import sinter


def simulate(
    codes: Experiments,
    *,
    noise: str | None = None,
    p: str | float | Iterable[float] | None = None,
    decoder: str | None = None,
    max_shots: int = 1_000_000,
    max_errors: int = 1_000,
    rounds: int | None = None,
    basis: str | None = None,
    layers: int | str | None = None,
    schedule: "FilePath | None" = None,
    gates: str | None = None,
    dead: "DeadLike | None" = None,
    postselect: Detectors | None = None,
    min_gap: float = 0,
    gap_histogram: bool = False,
    shard: str = "1/1",
    seed: int | None = None,
    threads: int | None = None,
    out: "FilePath | None" = None,
) -> "list[sinter.TaskStats]":
    """Sample logical error rates, as `cellulate simulate` does. Needs sinter.

    Args:
        codes: One experiment or several: codes, protocols, Stim's circuits or error models, or
            their names on the command line.
        noise: "erasure", "bit-flip", "phase-flip", "depolarizing", "biased:ETA" or
            "phenomenological"; or "si1000", "uniform", "sd6" or "circuit". Without it, a circuit
            or a model keeps its own.
        p: One strength of the noise, or several, or text such as "0.08:0.12:3".
        decoder: "matching", "correlated", "ensemble", "union-find" or "bp-osd". The default is
            "correlated" if splitting the errors loses nothing, and otherwise "bp-osd".
        max_shots: Stop each point at this many shots.
        max_errors: Stop each point once it has this many errors.
        rounds: The rounds of phenomenological or circuit noise; d by default.
        basis: "X", "Z" or "XZ", for circuit noise. The last is the default: a shot is one memory in
            each basis, and fails if either does.
        layers: The most two-qubit layers in a round, or "auto", for circuit noise.
        schedule: A file with your own order of a round's gates, as for `Code.circuit`.
        gates: "cx", "cz" or "stim", for circuit noise. By default, those that it was defined for.
        dead: A chip's dead parts, as for `Code.circuit`, for circuit noise.
        postselect: Discard a shot if one of these detectors fires: their numbers, "all", or
            "marked", which is a fourth coordinate that is not zero.
        min_gap: Discard a shot if an observable's gap, as a natural logarithm, is below this.
        gap_histogram: Count the kept shots by their least gap, in `custom_counts`.
        shard: "I/N", to take only that share of each point's shots.
        seed: With a seed the counts are the same on any number of threads.
        threads: How many threads to use; every core by default.
        out: A CSV to save to as shots come. The shots already there count, and are topped up.

    Returns:
        The total of each point, by code and then by p.
    """
    read_stats = extra("sinter").read_stats_from_csv_files
    made = experiments(
        codes, noise, decoder, rounds, basis, layers, schedule, gates, dead, postselect, min_gap
    )
    chances = strengths(p)

    def run(listener: Listener) -> str:
        sweep = java("simulate.Simulation").of(made, *chances)
        sweep.maxShots(int(max_shots)).maxErrors(int(max_errors)).threads(thread_count(threads))
        sweep.shard(java("simulate.Shard").parse(str(shard))).onProgress(progress())
        sweep.gapHistogram(bool(gap_histogram))
        if seed is not None:
            sweep.seed(seed)
        if out is not None:
            sweep.file(java_path(out))
        sweep.onWarning(listener)
        return str(java("simulate.SampledPoint").toCsv(sweep.run()))

    with warning_listener() as listener:
        return Table(read_stats(io.StringIO(call(lambda: run(listener)))), _cells)


def _cells(point: "sinter.TaskStats") -> dict[str, object]:
    kept = point.shots - point.discards
    rate = java("simulate.Rate").of(point.errors, kept)
    counts = {"decoder": point.decoder, "shots": point.shots, "errors": point.errors}
    if point.discards:
        counts["discards"] = point.discards
    value = float(rate.value()) if kept else None
    interval = float(rate.low()), float(rate.high())
    return {**point.json_metadata, **counts, "rate": value, "95% interval": interval}
