"""The designs of docs/footprints.md beside the rotated patches: its table and its plots.

Each rate is kept in FOLDER and is not measured again, so the hours of work can be split up. The
designs share one line of patches, where each run of `cellulate footprint` would measure its own.
"""

import argparse
import json
from itertools import pairwise
from math import exp, hypot, log, log1p
from pathlib import Path
from typing import Any, NamedTuple

from harness import ROOT, command, heading, java, row

STRENGTHS = [1e-3, 3e-4]
ROUNDS = 10
FAMILIES = {
    "our chips": [f"chip-d{distance}.chip" for distance in (3, 5, 7, 9, 14, 24)],
    "square holes": [f"square-holes:{size}" for size in ("8,8,1", "2,2,2", "1,1,3", "1,1,4")],
    "diamond holes": [f"diamond-holes:{size}" for size in ("8,8,1", "2,2,2", "1,1,3")],
    "mixed holes": [
        f"mixed-holes:{size}" for size in ("8,8,2", "8,8,3", "2,2,4", "2,2,7", "1,1,11", "1,1,12")
    ],
    "interleaved holes": ["interleaved-holes:1,1,2", "interleaved-holes:1,1,3"],
}
# The X basis of large holes is too slow to converge, so these get a lower limit on the rate.
Z_ALONE = [
    *(f"square-holes:{size}" for size in ("2,2,2", "1,1,3", "1,1,4")),
    *(f"diamond-holes:{size}" for size in ("2,2,2", "1,1,3")),
    *(f"mixed-holes:{size}" for size in ("1,1,11", "1,1,12")),
]
PATCHES = {distance: f"rotated:{distance}" for distance in range(3, 27, 2)}
DESIGNS = [*(each for family in FAMILIES.values() for each in family), *PATCHES.values()]


class Estimate(NamedTuple):
    value: float
    low: float
    high: float


def is_usable(design: str, found: dict[str, Any]) -> bool:
    return bool(found["converged"] or (design in Z_ALONE and found["interval"][0] > 0))


class Study:
    """What has been measured, with a file for each fact."""

    def __init__(self, folder: Path) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        self.folder = folder

    def run(
        self, subcommand: str, design: str, bases: str, p: float, *options: object
    ) -> list[Any]:
        """Return a command's report for each basis."""
        files = [ROOT / folder / design for folder in ("gallery", "examples")]
        code = next((file for file in files if file.exists()), design)
        words = subcommand, code, "--noise", "si1000", "--p", p, "--rounds", ROUNDS, *options
        return [json.loads(command(*words, "--basis", basis, "--json").output) for basis in bases]

    def circuit(self, design: str) -> dict[str, Any]:
        """Return k, the physical qubits, and bounds on the circuit distance."""
        file = self.folder / f"{design}.json"
        if not file.exists():
            file.write_text(json.dumps(self.run("circuit", design, "XZ", STRENGTHS[0])))
        reports = json.loads(file.read_text())
        bounds = [min(each["bounds"]["circuitDistance"][end] for each in reports) for end in (0, 1)]
        return {"k": reports[0]["k"], "qubits": reports[0]["qubits"], "bounds": bounds}

    def qubits_for_each(self, design: str) -> float:
        circuit = self.circuit(design)
        return float(circuit["qubits"] / circuit["k"])

    def estimate(self, design: str, basis: str, p: float, *options: object) -> Any:
        """Return one basis's estimate, which is made again only if it cannot be used."""
        file = self.folder / f"{design}@{p}{basis}.json"
        if not (file.exists() and is_usable(design, json.loads(file.read_text())[0])):
            settings = "--decoder", "correlated", "--seed", 1, "-o", file
            self.run("estimate", design, basis, p, *settings, *options)
        return json.loads(file.read_text())[0]

    def measure(self, design: str, p: float, *options: object) -> None:
        if self.rate(design, p):
            return
        bases = "Z" if design in Z_ALONE else "XZ"
        runs = [self.estimate(design, basis, p, *options) for basis in bases]
        if all(is_usable(design, found) for found in runs):
            scale = self.circuit(design)["k"] * ROUNDS
            parts = [
                Estimate(*(-log1p(-shot) / scale for shot in [found["rate"], *found["interval"]]))
                for found in runs
            ]
            total = sum(part.value for part in parts)
            low = total - hypot(*(part.value - part.low for part in parts))
            high = total + hypot(*(part.high - part.value for part in parts))
            (self.folder / f"{design}@{p}.json").write_text(json.dumps([total, low, high]))

    def rate(self, design: str, p: float) -> Estimate | None:
        """Return the rate, or its lower limit alone for a design in Z_ALONE."""
        file = self.folder / f"{design}@{p}.json"
        if not file.exists():
            return None
        rate = Estimate(*json.loads(file.read_text()))
        return Estimate(rate.low, rate.low, rate.low) if design in Z_ALONE else rate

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


def show_rate(rate: Estimate | None) -> str:
    if rate is None:
        return ""
    digits, power = f"{rate.value:.1e}".split("e")
    low, high = (end / 10 ** int(power) for end in rate[1:])
    return f"{digits}e{int(power)} ({low:.1f} to {high:.1f})"


def tabulate(study: Study) -> None:
    measures = [name for p in STRENGTHS for name in (f"Rate at {p}", "Saving")]
    heading("Design", "k", "Qubits for each", "Circuit distance", *measures)
    for design in DESIGNS:
        if not any(study.rate(design, p) for p in STRENGTHS):
            continue
        cells = []
        for p in STRENGTHS:
            saving = None if design in PATCHES.values() else study.saving(design, p)
            shown = "{:.2f} ({:.2f} to {:.2f})".format(*saving) if saving else ""
            rate = study.rate(design, p)
            if rate and design in Z_ALONE:
                most = f"under {saving.high:.2f}" if saving else ""
                cells += [f"over {rate.low:.1e}".replace("e-0", "e-"), most]
            else:
                cells += [show_rate(rate), shown]
        circuit = study.circuit(design)
        distance = " to ".join(map(str, sorted(set(circuit["bounds"]))))
        row(f"`{design}`", circuit["k"], f"{study.qubits_for_each(design):.0f}", distance, *cells)


def plot(study: Study, p: float) -> None:
    charts = java().draw.chart
    chart = charts.Chart(
        f"si1000 at p = {p}, 95% intervals",
        charts.Axis.log("physical qubits for each logical qubit"),
        charts.Axis.log("error rate for each logical qubit and round"),
    )
    style = charts.Series.Style.LINE_AND_MARKERS
    lines = [(chart.reference("rotated patches", style), list(PATCHES.values()))]
    for name, designs in FAMILIES.items():
        # A line between arrays of unlike sizes would show a trend that is only their rims.
        line = chart.series(name, style if "chips" in name else charts.Series.Style.MARKERS)
        lines.append((line, [design for design in designs if design not in Z_ALONE]))
        limits = [design for design in designs if design in Z_ALONE and study.rate(design, p)]
        for design in limits:
            label = f"{name}, lower limit" if design == limits[0] else ""
            hollow = charts.Series.Style.DASHED_AND_HOLLOW
            lines.append((chart.seriesLike(line, label, hollow), [design]))
    for line, designs in lines:
        for design in designs:
            if rate := study.rate(design, p):
                line.add(study.qubits_for_each(design), *rate)
    (study.folder / f"footprints-{p}.svg").write_text(chart.toSvg())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--designs", nargs="*", default=DESIGNS, help="those to measure")
    parser.add_argument("--p", type=float, nargs="+", default=STRENGTHS)
    parser.add_argument("--precision", type=float, default=0.5, help="of each basis's rate")
    parser.add_argument("--seconds", type=float, default=3600, help="the most for each basis")
    parser.add_argument("--threads", type=int, default=2)
    args = parser.parse_args()
    study = Study(args.folder)
    limits = "--precision", args.precision, "--seconds", args.seconds, "--threads", args.threads
    for design in args.designs:
        for p in args.p:
            study.measure(design, p, *limits)
    tabulate(study)
    for p in STRENGTHS:
        plot(study, p)


if __name__ == "__main__":
    main()
