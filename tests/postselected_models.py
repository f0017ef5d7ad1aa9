"""Seeded small models on which a postselected rate is hard to estimate, and their exact rates.

`python tests/postselected_models.py` estimates 300 of them, prints how the estimates fare, and
exits with 1 unless 90% of the converged intervals hold, and no rate is off by over three times.
"""

import argparse
import itertools
import time
import warnings
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import reduce
from operator import xor

import cellulate
import numpy as np
import stim
from hard_models import (
    DECODERS,
    OBSERVABLE,
    Block,
    Outcome,
    Score,
    bursts,
    graph,
    helped_bursts,
    noisy,
    row_edges,
    scale,
    some,
    width,
)
from numpy.random import Generator
from numpy.typing import NDArray

GAP_DECODERS = "matching", "correlated", "ensemble"


@dataclass(frozen=True)
class Case:
    """A model, with bits as in `hard_models`, and how to postselect it."""

    errors: Block
    postselect: list[int]
    # Where the least gap lies among the gaps of the likely shots: 0 keeps all, and 1 the surest.
    strictness: float = 0
    # The errors that exclude the one before them, and a bit that is a second observable.
    later_cases: frozenset[int] = frozenset()
    second: int = 0

    def model(self) -> stim.DetectorErrorModel:
        names = ["L0", *(f"D{i}" for i in range(width(self.errors)))]
        lines = [f"detector {names[-1]}"]
        if self.second:
            names[self.second] = "L1"
        for number, (p, parts) in enumerate(self.errors):
            words = (" ".join(n for i, n in enumerate(names) if part >> i & 1) for part in parts)
            tag = "[excludes-previous]" * (number in self.later_cases)
            lines.append(f"error{tag}({p!r}) " + " ^ ".join(words))
        return stim.DetectorErrorModel("\n".join(lines))

    def chances(self) -> NDArray[np.float64]:
        """Return the chance of each value of all the bits."""
        states = np.arange(2 << width(self.errors))
        table = (states == 0).astype(float)
        starts = [i for i in range(len(self.errors) + 1) if i not in self.later_cases]
        for first, end in itertools.pairwise(starts):
            cases = self.errors[first:end]
            flipped = sum(p * table[states ^ reduce(xor, parts)] for p, parts in cases)
            table = (1 - sum(p for p, _ in cases)) * table + flipped
        return table


def any_detectors(random: Generator, errors: Block) -> list[int]:
    count = width(errors)
    return some(random, list(range(count)), int(random.integers(1, count + 1)))


def wide(random: Generator) -> Case:
    [errors] = [bursts, helped_bursts][random.integers(2)](random)
    return Case(errors, any_detectors(random, errors))


def decades(random: Generator) -> Case:
    errors, _ = graph(random, scale(random, 1e-4, 1e-3), spread=100)
    return Case(errors, any_detectors(random, errors))


def flags(random: Generator) -> Case:
    """Return a line whose errors also flip a flag, so that a failure is several touching pairs."""
    length, count = int(random.choice([5, 7, 9, 11])), int(random.integers(1, 3))
    p = scale(random, 1e-4, 1e-2)
    errors = [
        (q, [edge, 1 << length + int(random.integers(count))])
        for q, [edge] in noisy(random, row_edges(length), p)
    ]
    errors += noisy(random, [1 << length + i for i in range(count)], p * scale(random, 1e-3, 1))
    errors += noisy(random, row_edges(length), p * scale(random, 1e-4, 0.1))
    return Case(errors, list(range(length - 1, length - 1 + count)))


def many_ways(random: Generator) -> Case:
    """Return a line beside a rare error that closes in very many ways, each of them light."""
    count, p = int(random.integers(2, 5)), scale(random, 1e-4, 1e-3)
    others = [1 << 3 + i for i in range(6)]
    marks = [1 << 9 + i for i in range(count)]
    edges = others + [a | b for a, b in itertools.combinations(others, 2)]
    q = scale(random, 1e-4, 1e-3)
    errors = noisy(random, row_edges(3), p / 100) + noisy(random, edges, q)
    errors += [(q, [mark, edge]) for mark in marks for edge in edges]
    caused = 3 * (p / 100) ** 2 * scale(random, 1, 30)
    rare = min(1e-4, caused / (q * len(edges)) ** count), [*marks, OBSERVABLE]
    return Case([rare, *errors], list(range(8, 8 + count)))


def dense(random: Generator) -> Case:
    errors, _ = graph(random, scale(random, 0.01, 0.15))
    edges = [parts[0] for _, parts in errors]
    errors += [(scale(random, 0.003, 0.05), some(random, edges, 2)) for _ in range(8)]
    return Case(errors, any_detectors(random, errors))


def extremes(random: Generator) -> Case:
    """Return chances of 0 and about a half, beside a detector that no error flips."""
    errors, _ = graph(random, scale(random, 1e-4, 1e-2))
    for p in random.choice([0, 0.3, 0.49, 0.4999, 0.5, 0.6], 2):
        at = int(random.integers(len(errors)))
        errors[at] = float(p), errors[at][1]
    chosen = [*any_detectors(random, errors), width(errors)]
    return Case([*errors, (0, [2 << width(errors)])], chosen)


def two_observables(random: Generator) -> Case:
    length, p = int(random.choice([5, 7])), scale(random, 1e-4, 1e-2)
    first = row_edges(length)
    second = [edge << length for edge in first]
    errors = noisy(random, first + second, p)
    errors += [(p / 3, list(pair)) for pair in zip(first, second, strict=True)]
    return Case(errors, any_detectors(random, errors), second=length)


def exclusive(random: Generator) -> Case:
    """Return a line with heralded erasures, and with channels that flip either of two edges."""
    length, p = int(random.choice([5, 7])), scale(random, 1e-4, 2e-2)
    edges = row_edges(length)
    errors, later = noisy(random, edges, p * scale(random, 0.01, 1)), set()
    for i, edge in enumerate(edges):
        herald, erasure = 1 << length + i, scale(random, p, 0.1)
        errors += [(erasure, [herald]), (erasure, [herald, edge])]
        errors += noisy(random, some(random, edges, 2), p)
        later |= {len(errors) - 3, len(errors) - 1}
    heralds = list(range(length - 1, 2 * length - 1))
    chosen = heralds if random.random() < 0.5 else any_detectors(random, errors)
    return Case(errors, chosen, later_cases=frozenset(later))


def gap_alone(random: Generator) -> Case:
    return replace(gap_and_detectors(random), postselect=[])


def gap_and_detectors(random: Generator) -> Case:
    case = [wide, decades, flags, two_observables, dense][random.integers(5)](random)
    return replace(case, strictness=min(1, random.uniform(0.1, 1.3)))


KINDS: dict[str, Callable[[Generator], Case]] = {
    "rare wide errors": wide,
    "chances over four decades": decades,
    "several clusters on one flag": flags,
    "a rare error that closes in many ways": many_ways,
    "high noise": dense,
    "chances of 0 and about 1/2": extremes,
    "two observables": two_observables,
    "cases that exclude each other": exclusive,
    "a least gap": gap_alone,
    "a least gap and detectors": gap_and_detectors,
}


def exact(case: Case, decoder: cellulate.Decoder) -> tuple[float, float]:
    """Return the rate of the kept shots, by a sum over every syndrome, and the least gap."""
    table = case.chances()
    bits = (np.arange(len(table))[:, None] >> np.arange(1 + width(case.errors)) & 1).astype(bool)
    observables = [0, case.second] if case.second else [0]
    flips = bits[:, observables]
    bits[:, observables] = False
    events = bits[:, 1:]
    kept = (table > 0) & ~events[:, case.postselect].any(axis=1)
    table, events, flips = table[kept], events[kept], flips[kept]
    least = 0.0
    if case.strictness:
        gaps = decoder.gaps(events).values.min(axis=1)
        least = case.strictness * min(700, float(gaps[table.argmax()]))
        table = table * (gaps >= least)
    wrong = (decoder.predict(events) != flips).any(axis=1)
    return float(table[wrong].sum() / table.sum()), least


def outcome(seed: int, precision: float, seconds: float) -> Outcome:
    """Estimate one model. Seeds take the kinds in turn, and each kind the decoders."""
    turn, number = divmod(seed, len(KINDS))
    kind = list(KINDS)[number]
    case = KINDS[kind](np.random.default_rng(seed))
    names = GAP_DECODERS if case.strictness else DECODERS
    name, model = names[turn % len(names)], case.model()
    rate, least = exact(case, cellulate.Decoder(model, name))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        [estimate] = cellulate.estimate(
            model,
            decoder=name,
            postselect=case.postselect,
            min_gap=least,
            precision=precision,
            seconds=seconds,
            seed=seed,
            threads=1,
        )
    return Outcome(seed, kind, name, rate, estimate)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--first", type=int, default=100_000, help="the first model's seed")
    parser.add_argument("--models", type=int, default=300)
    parser.add_argument("--precision", type=float, default=0.2)
    parser.add_argument("--seconds", type=float, default=5, help="the most for one estimate")
    parser.add_argument("--each", action="store_true", help="print every estimate")
    given = parser.parse_args()
    scores: dict[str, Score] = defaultdict(Score)
    for seed in range(given.first, given.first + given.models):
        each = outcome(seed, given.precision, given.seconds)
        # A model whose kept shots never fail has no factor to be off by.
        for group in (each.kind, "all") if each.exact or each.estimate.rate else ():
            scores[group].add(each)
        if given.each:
            found = each.estimate
            ratios = (f"{x / (each.exact or 1):.3g}" for x in (found.rate or 0, *found.interval))
            cells = seed, each.kind, each.decoder, f"{each.exact:.2e}", *ratios, found.method
            print(*cells, f"{time.process_time():.1f}", sep="\t", flush=True)
    print("| Models | Estimates | Converged | Intervals that hold | Worst factor |")
    print("| --- | --- | --- | --- | --- |")
    for group in *KINDS, "all":
        if group in scores:
            print(f"| {group} | {scores[group]} |")
    score = scores["all"]
    return 0 if score.held >= 0.9 * len(score.factors) and score.worst() <= 3 else 1


if __name__ == "__main__":
    raise SystemExit(main())
