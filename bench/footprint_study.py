"""The circuits and rates behind docs/footprints.md. They take hours, so `measured/` keeps them.

The designs share one line of patches, where each `cellulate footprint` would measure its own.
"""

import csv
import json
from itertools import pairwise
from math import exp, hypot, log
from pathlib import Path
from typing import Any, NamedTuple

from harness import ROOT, command, java

ROUNDS = 10
PATCHES = {distance: f"rotated:{distance}" for distance in range(3, 27, 2)}


class Estimate(NamedTuple):
    """A figure and its 95% interval. A lower limit stands for all three."""

    value: float
    low: float
    high: float

    @property
    def is_limit(self) -> bool:
        return self.low == self.high


class Circuit(NamedTuple):
    k: int
    qubits: int
    least_distance: int
    most_distance: int


class Table:
    """A file of tab-separated rows, to which several processes may add."""

    def __init__(self, file: Path) -> None:
        self.file = file

    def rows(self, design: str) -> list[dict[str, str]]:
        with self.file.open(newline="") as text:
            return [row for row in csv.DictReader(text, delimiter="\t") if row["design"] == design]

    def add(self, *cells: object) -> None:
        with self.file.open("a") as text:
            print(*cells, sep="\t", file=text)


def run(subcommand: str, design: str, basis: str, p: float, *options: object) -> Any:
    files = [ROOT / folder / design for folder in ("gallery", "examples")]
    code = next((file for file in files if file.exists()), design)
    words = subcommand, code, "--noise", "si1000", "--p", p, "--rounds", ROUNDS, "--basis", basis
    return json.loads(command(*words, *options, "--json", may_time_out=True).output)


class Study:
    def __init__(self, folder: Path) -> None:
        self.circuits = Table(folder / "circuits.tsv")
        self.rates = Table(folder / "rates.tsv")

    def circuit(self, design: str) -> Circuit:
        if not self.circuits.rows(design):
            reports = [run("circuit", design, basis, 1e-3) for basis in "XZ"]
            bounds = zip(*(each["bounds"]["circuitDistance"] for each in reports), strict=True)
            self.circuits.add(design, reports[0]["k"], reports[0]["qubits"], *map(min, bounds))
        _, *numbers = self.circuits.rows(design)[-1].values()
        return Circuit(*map(int, numbers))

    def qubits_for_each(self, design: str) -> float:
        circuit = self.circuit(design)
        return circuit.qubits / circuit.k

    def parts(self, design: str, p: float) -> dict[str, Estimate]:
        """Return the latest rate of each basis, or under "XZ" that of both together."""
        parts = {
            row["bases"]: Estimate(
                *(float(row[key] or row["low"]) for key in ("rate", "low", "high"))
            )
            for row in self.rates.rows(design)
            if float(row["p"]) == p
        }
        return {"XZ": parts["XZ"]} if "XZ" in parts else parts

    def measure(self, design: str, basis: str, p: float, *options: object) -> None:
        """Estimate the rate of one basis, unless it has converged before."""
        parts = self.parts(design, p).items()
        if not any(basis in bases and not part.is_limit for bases, part in parts):
            settings = "--decoder", "correlated", "--seed", 1, *options
            self.record(design, basis, p, run("estimate", design, basis, p, *settings)[0])

    def record(self, design: str, basis: str, p: float, found: dict[str, Any]) -> None:
        k = self.circuit(design).k
        of_shots = java().simulate.Rate(found["rate"] or 0, *found["interval"])
        each = of_shots.perRound(ROUNDS, k).perQubit(k)
        rate, low, high = (f"{part:.2e}" for part in (each.value(), each.low(), each.high()))
        if found["converged"]:
            self.rates.add(design, p, basis, rate, low, high)
        elif float(low) > 0:
            self.rates.add(design, p, basis, "", low, "")

    def rate(self, design: str, p: float) -> Estimate | None:
        """Return the rate of both bases, which is only a lower limit unless both converged."""
        parts = self.parts(design, p)
        if not parts:
            return None
        # Both bases seldom fail in one round, so their rates add.
        total = sum(part.value for part in parts.values())
        low = total - hypot(*(part.value - part.low for part in parts.values()))
        high = total + hypot(*(part.high - part.value for part in parts.values()))
        whole = set("".join(parts)) == set("XZ")
        if whole and not any(part.is_limit for part in parts.values()):
            return Estimate(total, low, high)
        return Estimate(low, low, low)

    def patches(self, p: float) -> dict[int, Estimate]:
        rates = {d: self.rate(patch, p) for d, patch in PATCHES.items()}
        return {d: rate for d, rate in rates.items() if rate and not rate.is_limit}

    def saving(self, design: str, p: float) -> Estimate | None:
        """Return the saving as docs/estimates.md defines it, if patches lie on both sides."""
        own, stretches = self.rate(design, p), pairwise(self.patches(p).items())
        if own is None:
            return None
        stretch = next((pair for pair in stretches if pair[1][1].value <= own.value), None)
        if stretch is None:
            return None
        (small, above), (large, below) = stretch
        qubits = self.qubits_for_each(design)

        def log_saving(rates: list[float]) -> float:
            rate, upper, lower = rates
            d = small + (large - small) * log(upper / rate) / log(upper / lower)
            return log((2 * d * d - 1) / qubits)

        sources = [own, above, below]
        values = [source.value for source in sources]
        centre = log_saving(values)
        shifts = [
            [log_saving([*values[:i], end, *values[i + 1 :]]) - centre for end in source[1:]]
            for i, source in enumerate(sources)
        ]
        down, up = hypot(*map(min, shifts)), hypot(*map(max, shifts))
        return Estimate(exp(centre), exp(centre - down), exp(centre + up))
