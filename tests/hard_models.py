"""Seeded error models on which a small rate is hard to estimate, and their exact rates.

`python tests/hard_models.py` estimates 500 of them with each decoder that can run, prints how the
estimates fare, and exits with 1 if they miss the standard of `Score.is_good`.

A model is separate blocks, each with few detectors and an observable of its own. A block's exact
rate is a sum over its syndromes, of which the real decoder is asked each one that matters.

With `--paths` the models are instead of that kind: large, with long logicals of uneven kinds.
"""

import argparse
import itertools
import math
import time
import warnings
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial, reduce
from operator import xor

import cellulate
import numpy as np
import stim
from numpy.random import Generator
from numpy.typing import NDArray

DECODERS = "matching", "correlated", "ensemble", "union-find", "bp-osd"
PATH_DECODERS = "matching", "correlated"

# A probability, and parts. In a part, bit 0 is the block's observable and the rest are detectors.
Error = tuple[float, list[int]]
Block = list[Error]
OBSERVABLE = 1


def scale(random: Generator, low: float, high: float) -> float:
    """Draw a number evenly on a log scale."""
    return math.exp(random.uniform(math.log(low), math.log(high)))


def width(block: Block) -> int:
    """Return the number of detectors."""
    return max(part for _, parts in block for part in parts).bit_length() - 1


def row_edges(length: int, row: int = 0) -> list[int]:
    """Return the edges of a repetition code, from one boundary to the other."""
    nodes = [OBSERVABLE, *(2 << (row * (length - 1) + i) for i in range(length - 1)), 0]
    return [a | b for a, b in itertools.pairwise(nodes)]


def grid_edges(length: int, rows: int) -> list[int]:
    """Return the edges of a repetition code that is measured for several rounds."""
    across = [edge for row in range(rows) for edge in row_edges(length, row)]
    return across + [2 << i | 2 << (i + length - 1) for i in range((length - 1) * (rows - 1))]


def noisy(random: Generator, symptoms: Iterable[int], p: float, spread: float = 2) -> Block:
    return [(p * scale(random, 1 / spread, spread), [symptom]) for symptom in symptoms]


def graph(random: Generator, p: float, spread: float = 2) -> tuple[Block, list[int]]:
    """Return a chain or a grid, and the edges of one of its lightest logicals."""
    shapes = [(5, 1), (7, 1), (9, 1), (11, 1), (13, 1), (5, 2), (5, 3), (7, 2), (6, 2), (8, 2)]
    length, rows = shapes[random.integers(len(shapes))]
    logical = row_edges(length, int(random.integers(rows)))
    return noisy(random, grid_edges(length, rows), p, spread), logical


def cyclic_code(random: Generator, p: float, distance: int) -> Block:
    """Return the bits of a Hamming, BCH or Golay code, whose errors flip many detectors."""
    length, generator = {3: (7, 0b1011), 5: (15, 0b111010001), 7: (23, 0b110001110101)}[distance]
    syndromes = [1]
    while len(syndromes) < length:
        syndromes.append(min(syndromes[-1] << 1, syndromes[-1] << 1 ^ generator))
    return noisy(random, [syndrome << 1 | OBSERVABLE for syndrome in syndromes], p)


def rough_rate(block: Block) -> float:
    """Return the rate of the best decoder, which sets the scale of what is added to a model."""
    return float(chances(block).min(axis=1).sum())


def some(random: Generator, items: list[int], count: int) -> list[int]:
    return [items[i] for i in sorted(random.choice(len(items), count, replace=False))]


def with_burst(random: Generator, helpers: int) -> list[Block]:
    """Return a graph with a wide error that fails once so many ordinary errors join it."""
    p = scale(random, 1e-5, 1e-3)
    block, logical = graph(random, p)
    while len(logical) // 2 + 1 - helpers < 2:
        block, logical = graph(random, p)
    caused = rough_rate(block) * scale(random, 0.1, 1e4)
    parts = some(random, logical, len(logical) // 2 + 1 - helpers)
    block.append((min(p / 10, caused / (3 * p) ** helpers), parts))
    edges = [parts[0] for _, parts in block[:-1]]
    for _ in range(random.choice([0, 0, 3, 20])):
        block.append((block[-1][0] * scale(random, 0.3, 2), some(random, edges, 2)))
    return [block]


def bursts(random: Generator) -> list[Block]:
    return with_burst(random, 0)


def helped_bursts(random: Generator) -> list[Block]:
    return with_burst(random, int(random.integers(1, 3)))


def weak_chain(random: Generator, rate: float, lengths: list[int]) -> Block:
    """Return a short repetition code of rare errors, which fails at about that rate."""
    length = int(random.choice(lengths))
    half = (length + 1) // 2
    return noisy(random, row_edges(length), (rate / math.comb(length, half)) ** (1 / half))


def decoys(random: Generator) -> list[Block]:
    """Return a weak spot among many logicals that look likelier, but need their rarest error."""
    block = noisy(random, row_edges(int(random.choice([9, 11]))), scale(random, 1e-4, 1e-3))
    rate = rough_rate(block) * scale(random, 1, 1e4)
    weak = weak_chain(random, rate, [2, 2, 3, 4, 5])
    rare, common = rate * scale(random, 1e-7, 1e-4), scale(random, 1e-8, 1e-2)
    decoy = [(rare, [2 | OBSERVABLE]), (common, [2])]
    return [block, *[decoy] * int(random.integers(260, 400)), weak]


def weak_spots(random: Generator) -> list[Block]:
    """Return a graph with short logicals of rare errors, inside it or beside it."""
    block, logical = graph(random, scale(random, 1e-5, 1e-3))
    rate = rough_rate(block) * scale(random, 0.1, 1e3)
    if len(logical) < 7 or random.random() < 0.5:
        copies = int(random.choice([1, 1, 10, 300]))
        lengths = [1, 2, 3, 4] if len(logical) > 5 else [1, 2, 3]
        return [block, *(weak_chain(random, rate / copies, lengths) for _ in range(copies))]
    cuts = [0, *some(random, list(range(2, len(logical) - 1)), 2), len(logical)]
    shortcuts = [reduce(xor, logical[a:b]) for a, b in itertools.pairwise(cuts)]
    return [block + noisy(random, shortcuts, math.sqrt(rate / 3))]


def ties(random: Generator) -> list[Block]:
    """Return equal errors on logicals of even length, some with chance 1/2, and a burst."""
    length, rows = [(4, 1), (6, 1), (8, 1), (4, 3), (6, 2), (10, 1)][random.integers(6)]
    p = scale(random, 1e-6, 1e-3)
    block = noisy(random, grid_edges(length, rows), p, spread=1)
    if length > 4 and random.random() < 0.5:
        erased = int(random.integers(length))
        block[erased] = 0.5, block[erased][1]
    if random.random() < 0.5:
        chance = min(p / 10, rough_rate(block) * scale(random, 0.1, 100))
        block.append((chance, some(random, row_edges(length), length // 2)))
    return [block]


def above_half(random: Generator) -> list[Block]:
    """Return a model of another kind in which some errors nearly always happen."""
    block, *others = [bursts, helped_bursts, weak_spots][random.integers(3)](random)
    # A double near 1 cannot hold a tiny distance from it.
    flipped = [(1 - p if p > 1e-9 and random.random() < 0.3 else p, parts) for p, parts in block]
    return [flipped, *others]


def unsplittable(random: Generator) -> list[Block]:
    """Return a code that is no graph, with a wide error or with a weak spot that is none either."""
    p = scale(random, 1e-5, 1e-3)
    block = cyclic_code(random, p, int(random.choice([5, 7])))
    rate = rough_rate(block) * scale(random, 0.1, 1e3)
    way = random.integers(3)
    if way == 0:
        copies = int(random.choice([1, 1, 30]))
        q = math.sqrt(rate / 21 / copies)
        return [block, *(cyclic_code(random, q, 3) for _ in range(copies))]
    if way == 1:
        # Three rare errors add up to a logical.
        first, second = (int(random.integers(1, 1 << width(block))) << 1 for _ in range(2))
        logical = [first, second, first ^ second ^ OBSERVABLE]
        return [block + noisy(random, logical, math.sqrt(rate / 3))]
    wide = reduce(xor, some(random, [parts[0] for _, parts in block], 4))
    return [[*block, (min(p / 10, rate / p ** int(random.integers(2))), [wide])]]


def two_sided(random: Generator) -> list[Block]:
    """Return two chains whose errors often come together, as X and Z do, and a burst on one."""
    length, p = int(random.choice([5, 7])), scale(random, 1e-5, 1e-3)
    seen = row_edges(length)
    unseen = [edge & ~OBSERVABLE for edge in row_edges(length, 1)]
    block = noisy(random, seen + unseen, p)
    block += [(p * scale(random, 0.5, 2), list(pair)) for pair in zip(seen, unseen, strict=True)]
    helpers = int(random.integers(2))
    chance = rough_rate(block) * scale(random, 0.1, 1e3) / (3 * p) ** helpers
    return [[*block, (min(p / 10, chance), some(random, seen, length // 2 + 1 - helpers))]]


def large(random: Generator) -> list[Block]:
    """Return a burst or a weak spot amid up to 1,000 detectors of errors that seldom matter."""
    blocks = [bursts, helped_bursts, weak_spots][random.integers(3)](random)
    copies = int(random.integers(30, 126))
    rate = rough_rate(blocks[0]) * scale(random, 0.01, 3) / copies
    blocks += [weak_chain(random, rate, [9]) for _ in range(copies)]
    return [blocks[i] for i in random.permutation(len(blocks))]


def chain(length: int, p: float, ends: tuple[int, int] = (OBSERVABLE, 0), after: int = 0) -> Block:
    """Return equal errors in series between two ends, through detectors after so many others."""
    nodes = [ends[0], *(2 << after + i for i in range(length - 1)), ends[1]]
    return [(p, [a ^ b]) for a, b in itertools.pairwise(nodes)]


def noise_for(length: int, rate: float) -> float:
    """Return the noise at which a chain fails at about that rate."""
    half = (length + 1) // 2
    return min(0.2, (rate / math.comb(length, half)) ** (1 / half))


def line_or_ring(random: Generator, length: int, rate: float) -> Block:
    p = noise_for(length, rate)
    return chain(length, p) if random.random() < 0.5 else chain(length, p, (2 | OBSERVABLE, 2), 1)


def odd(random: Generator, low: int, high: int) -> int:
    return int(random.integers(low, high)) | 1


def families(random: Generator, rate: float) -> list[Block]:
    """Return short logicals of rare errors, and long ones of likely errors."""
    copies = int(random.choice([1, 5, 20]))
    short = line_or_ring(random, odd(random, 7, 12), rate / 20)
    long = line_or_ring(random, odd(random, 15, 42), rate * scale(random, 0.5, 5) / copies)
    return [short] * 20 + [long] * copies


def weak_line(random: Generator, rate: float) -> list[Block]:
    """Return one logical that fails more often than hundreds of others together."""
    strong = line_or_ring(random, odd(random, 7, 14), rate / 400)
    return [strong] * 400 + [line_or_ring(random, odd(random, 7, 26), rate * scale(random, 1, 5))]


def crossing(random: Generator, rate: float) -> list[Block]:
    """Return a long logical that crosses a short one, which may need one very rare error."""
    arm, rate = odd(random, 7, 18), rate / 8
    p, q = noise_for(2 * arm + 1, rate), noise_for(7, rate * scale(random, 0.01, 1))
    block = chain(arm, p, (OBSERVABLE, 2), 1)
    block += chain(arm + 1, 1.01 * p, (2, 0), arm)
    if random.random() < 0.5:
        block += chain(3, q, (OBSERVABLE, 2), width(block))
        return [block + chain(4, 1.01 * q, (2, 0), width(block))] * 8
    rare = rate * scale(random, 0.01, 1)
    end = 2 << width(block)
    block += chain(6, 0.03, (2, end), width(block) + 1)
    return [[*block, (rare, [end | 2 | OBSERVABLE])]] * 8


def with_wide_errors(random: Generator, rate: float, *, through_partner: bool) -> list[Block]:
    """Return some chains on which one rare error stands for 2 to 4 edges, amid shorter ones."""
    length, edges = odd(random, 9, 24), int(random.integers(2, 5))
    p = noise_for(length, rate / 100)
    block = chain(length, p)
    parts = [part for _, [part] in block[1 : 1 + edges]]
    block[: 1 + edges] = noisy(random, [block[0][1][0], *parts], p, 1.2)
    rare = min(p / 10, (2 * p) ** edges * scale(random, 10, 1000))
    if through_partner:
        rare, partner = min(p / 10, rare / p ** ((edges - 1) / 2)), 2 << width(block)
        block += [(rare * scale(random, 0.9, 1.1), [part, partner]) for part in parts]
    else:
        block.append((rare, parts))
    others = chain(*(size := odd(random, 7, length), noise_for(size, rate / 30)))
    return [others] * 30 + [block] * int(random.choice([1, 10]))


def even_lines(random: Generator, rate: float) -> list[Block]:
    """Return logicals of even length, on which a tie is all but broken."""
    length = odd(random, 7, 30) - 1
    block = line_or_ring(random, length, rate / 20)
    return [[(block[0][0] * scale(random, 0.3, 3), block[0][1]), *block[1:]]] * 20


PATH_KINDS: list[Callable[[Generator, float], list[Block]]] = [
    families,
    weak_line,
    crossing,
    partial(with_wide_errors, through_partner=False),
    partial(with_wide_errors, through_partner=True),
    even_lines,
]


def paths(random: Generator) -> list[Block]:
    """Return a model that is large enough, and has logicals long enough, for sampling paths."""
    kind = PATH_KINDS[random.integers(len(PATH_KINDS))]
    return kind(random, scale(random, 1e-30 if random.random() < 0.2 else 1e-14, 1e-6))


KINDS: dict[str, Callable[[Generator], list[Block]]] = {
    "bursts": bursts,
    "bursts that need 1 or 2 more errors": helped_bursts,
    "decoys": decoys,
    "weak spots": weak_spots,
    "ties": ties,
    "p above 1/2": above_half,
    "no split": unsplittable,
    "two-sided": two_sided,
    "large": large,
}


def generate(seed: int) -> tuple[str, list[Block]]:
    """Return a model's kind and its blocks. Seeds take the kinds in turn."""
    kind = list(KINDS)[seed % len(KINDS)]
    return kind, KINDS[kind](np.random.default_rng(seed))


def decoders_for(seed: int) -> tuple[str, ...]:
    """Return the decoders that can take a model."""
    return ("bp-osd",) if list(KINDS)[seed % len(KINDS)] == "no split" else DECODERS


def to_model(blocks: list[Block]) -> stim.DetectorErrorModel:
    lines, first = [], 0
    for observable, block in enumerate(blocks):
        names = [f"L{observable}", *(f"D{first + i}" for i in range(width(block)))]
        for p, parts in block:
            words = (" ".join(n for i, n in enumerate(names) if part >> i & 1) for part in parts)
            lines.append(f"error({p!r}) " + " ^ ".join(words))
        first += width(block)
    return stim.DetectorErrorModel("\n".join(lines))


def chances(block: Block) -> NDArray[np.float64]:
    """Return the chance of each syndrome, without and with a flip of the observable."""
    states = np.arange(2 << width(block))
    table = (states == 0).astype(float)
    for p, parts in block:
        table = (1 - p) * table + p * table[states ^ reduce(xor, parts)]
    return table.reshape(-1, 2)


def exact_rate(blocks: list[Block], decoder: cellulate.Decoder) -> float:
    """Return the rate to a part in 100,000, for a decoder that decodes each block by itself."""
    tables = [chances(block) for block in blocks]
    starts = np.cumsum([0, *map(width, blocks)])
    bits = [np.arange(width(block)) for block in blocks]
    usual = [table.sum(axis=1).argmax() >> at & 1 for table, at in zip(tables, bits, strict=True)]
    background = np.concatenate(usual).astype(bool)
    # No decoder does better than the best, so this much may be left out of each block.
    negligible = 1e-5 * sum(table.min(axis=1).sum() for table in tables) / len(blocks)
    log_survival = 0.0
    for i, table in enumerate(tables):
        rising = np.argsort(table.sum(axis=1))
        syndromes = rising[np.cumsum(table[rising].sum(axis=1)) > negligible]
        shots = np.tile(background, (len(syndromes), 1))
        shots[:, starts[i] : starts[i + 1]] = syndromes[:, None] >> bits[i] & 1
        wrong = 1 - decoder.predict(shots)[:, i].astype(int)
        log_survival += math.log1p(-table[syndromes, wrong].sum())
    return -math.expm1(log_survival)


def exact_rate_of_chains(blocks: list[Block], name: str) -> float:
    """Return the rate of a matching decoder, where each run of equal errors lies in series.

    Only the number of errors in a run then matters, so the decoder is asked once for each count.
    """
    log_survival = 0.0
    for _, alike in itertools.groupby(blocks):
        block, *copies = alike
        symptoms, weights = [0], np.ones(1)
        for p, run in itertools.groupby(block, key=lambda error: error[0]):
            sums = [0, *itertools.accumulate((reduce(xor, parts) for _, parts in run), xor)]
            n = len(sums) - 1
            counts = [math.comb(n, k) * p**k * (1 - p) ** (n - k) for k in range(n + 1)]
            symptoms = [a ^ b for a in symptoms for b in sums]
            weights = np.outer(weights, counts).ravel()
        bits = np.array([[s >> i & 1 for i in range(1 + width(block))] for s in symptoms], bool)
        predicted = cellulate.Decoder(to_model([block]), name).predict(bits[:, 1:])[:, 0]
        log_survival += (1 + len(copies)) * math.log1p(-weights[predicted != bits[:, 0]].sum())
    return -math.expm1(log_survival)


@dataclass(frozen=True)
class Outcome:
    seed: int
    kind: str
    decoder: str
    exact: float
    estimate: cellulate.Estimate


def outcomes(
    seeds: Iterable[int],
    decoders: Iterable[str],
    precision: float,
    seconds: float,
    *,
    of_paths: bool = False,
) -> Iterator[Outcome]:
    """Estimate each model with each of the decoders that takes it."""
    for seed, name in itertools.product(seeds, decoders):
        kind, blocks = ("paths", paths(np.random.default_rng(seed))) if of_paths else generate(seed)
        if name not in (PATH_DECODERS if of_paths else decoders_for(seed)):
            continue
        model = to_model(blocks)
        if of_paths:
            exact = exact_rate_of_chains(blocks, name)
        else:
            exact = exact_rate(blocks, cellulate.Decoder(model, name))
        stream = len(DECODERS) * seed + DECODERS.index(name)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            [estimate] = cellulate.estimate(
                model, decoder=name, precision=precision, seconds=seconds, seed=stream, threads=1
            )
        yield Outcome(seed, kind, name, exact, estimate)


@dataclass
class Score:
    """How some estimates fare. Only those that converged are held to the exact rate."""

    runs: int = 0
    held: int = 0
    factors: list[float] = field(default_factory=list)

    def add(self, outcome: Outcome) -> None:
        self.runs += 1
        found = outcome.estimate
        if found.rate is not None:
            self.held += found.interval[0] <= outcome.exact <= found.interval[1]
            ratio = found.rate / outcome.exact
            self.factors.append(max(ratio, 1 / ratio) if ratio > 0 else math.inf)

    def is_good(self) -> bool:
        converged = len(self.factors)
        return converged >= 0.9 * self.runs and self.held >= 0.9 * converged and self.worst() <= 3

    def worst(self) -> float:
        return max(self.factors, default=1)

    def __str__(self) -> str:
        converged, held = len(self.factors) / self.runs, self.held / max(1, len(self.factors))
        return f"{self.runs} | {converged:.1%} | {held:.1%} | {self.worst():.2f}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--first", type=int, default=100_000, help="the first model's seed")
    parser.add_argument("--models", type=int, default=500)
    parser.add_argument("--decoders", nargs="+", default=DECODERS, choices=DECODERS)
    parser.add_argument("--precision", type=float, default=0.3)
    parser.add_argument("--seconds", type=float, default=60, help="the most for one estimate")
    parser.add_argument("--each", action="store_true", help="print every estimate")
    parser.add_argument("--paths", action="store_true", help="take models of the kind `paths`")
    given = parser.parse_args()
    seeds = range(given.first, given.first + given.models)
    scores: dict[str, Score] = defaultdict(Score)
    for each in outcomes(
        seeds, given.decoders, given.precision, given.seconds, of_paths=given.paths
    ):
        for group in each.kind, each.decoder, "all":
            scores[group].add(each)
        if given.each:
            found = each.estimate
            ratios = (f"{x / each.exact:.3f}" for x in (found.rate or 0, *found.interval))
            cells = each.seed, each.kind, each.decoder, f"{each.exact:.2e}", *ratios
            print(
                *cells,
                found.method,
                found.converged,
                f"{time.process_time():.1f}",
                sep="\t",
                flush=True,
            )
    print("| Models | Estimates | Converged | Intervals that hold | Worst factor |")
    print("| --- | --- | --- | --- | --- |")
    for group in *KINDS, "paths", *DECODERS, "all":
        if group in scores:
            print(f"| {group} | {scores[group]} |")
    return 0 if all(scores[name].is_good() for name in given.decoders if name in scores) else 1


if __name__ == "__main__":
    raise SystemExit(main())
