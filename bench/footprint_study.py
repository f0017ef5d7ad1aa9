"""The circuits and rates behind docs/footprints.md. `measured/` keeps them, so that a run resumes.

The designs share one line of patches, where each `cellulate footprint` would measure its own.
"""

import csv
import json
from itertools import pairwise
from math import exp, hypot, log
from pathlib import Path
from typing import NamedTuple

from harness import ROOT, Run, command, java

ROUNDS = 10
PATCHES = {distance: f"rotated:{distance}" for distance in range(3, 27, 2)}


class Estimate(NamedTuple):
    """A figure and its 95% interval."""

    value: float
    low: float
    high: float


class Circuit(NamedTuple):
    k: int
    qubits: int
    distance: int


class Table:
    """A file of tab-separated rows, to which several processes may add."""

    def __init__(self, file: Path) -> None:
        self.file = file

    def rows(self, design: str) -> list[dict[str, str]]:
        with self.file.open(newline="") as text:
            return [row for row in csv.DictReader(text, delimiter="\t") if row["design"] == design]

    def clear(self) -> None:
        self.file.write_text(self.file.read_text().splitlines(keepends=True)[0])

    def add(self, *cells: object) -> None:
        with self.file.open("a") as text:
            print(*cells, sep="\t", file=text)


def run(subcommand: str, design: str, basis: str, p: float, *options: object) -> Run:
    files = [ROOT / folder / design for folder in ("gallery", "examples")]
    code = next((file for file in files if file.exists()), design)
    words = subcommand, code, "--noise", "si1000", "--p", p, "--rounds", ROUNDS, "--basis", basis
    return command(*words, *options, "--json", may_time_out=True)


class Study:
    def __init__(self, folder: Path) -> None:
        self.circuits = Table(folder / "circuits.tsv")
        self.rates = Table(folder / "rates.tsv")

    def circuit(self, design: str) -> Circuit:
        if not self.circuits.rows(design):
            report = json.loads(run("circuit", design, "Z", 1e-3).output)
            distance = min(each["circuitDistance"] for each in report["bases"].values())
            self.circuits.add(design, report["k"], report["qubits"], distance)
        _, *numbers = self.circuits.rows(design)[-1].values()
        return Circuit(*map(int, numbers))

    def qubits_for_each(self, design: str) -> float:
        circuit = self.circuit(design)
        return circuit.qubits / circuit.k

    def parts(self, design: str, p: float) -> dict[str, Estimate]:
        """Return the latest rate of each basis that has one."""
        return {
            row["basis"]: Estimate(*(float(row[key]) for key in ("rate", "low", "high")))
            for row in self.rates.rows(design)
            if float(row["p"]) == p
        }

    def cpu_seconds(self, design: str, p: float) -> float:
        return sum(
            float(row["cpu"] or 0) for row in self.rates.rows(design) if float(row["p"]) == p
        )

    def measure(self, design: str, basis: str, p: float, *options: object) -> None:
        """Estimate the rate of one basis, unless it has converged before."""
        if basis in self.parts(design, p):
            return
        k, _, distance = self.circuit(design)
        precision = 0.15 if distance <= 5 else 0.3 if distance <= 11 else 0.6
        settings = "--decoder", "correlated", "--seed", 1, "--precision", precision
        done = run("estimate", design, basis, p, *settings, *options)
        [found] = json.loads(done.output)
        if found["converged"]:
            of_shots = java().simulate.Rate(found["rate"], *found["interval"])
            each = of_shots.perRound(ROUNDS, k).perQubit(k)
            rates = (f"{part:.2e}" for part in (each.value(), each.low(), each.high()))
            self.rates.add(design, p, basis, *rates, found["method"], round(done.cpu_seconds))

    def rate(self, design: str, p: float) -> Estimate | None:
        """Return the rate of both bases: their sum, or else a row that has them together."""
        by_basis = self.parts(design, p)
        if not by_basis.keys() >= {"X", "Z"}:
            return by_basis.get("XZ")
        parts = by_basis["X"], by_basis["Z"]
        # Both bases seldom fail in one round, so their rates add.
        total = sum(part.value for part in parts)
        low = total - hypot(*(part.value - part.low for part in parts))
        high = total + hypot(*(part.high - part.value for part in parts))
        return Estimate(total, low, high)

    def patches(self, p: float) -> dict[int, Estimate]:
        return {d: rate for d, patch in PATCHES.items() if (rate := self.rate(patch, p))}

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
