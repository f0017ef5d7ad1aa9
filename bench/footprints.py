"""The designs of docs/footprints.md beside the rotated patches: its table and its plots.

It estimates the rates that `measured/` lacks, which with `--afresh` is all of them.
"""

import argparse

from footprint_study import PATCHES, Estimate, Study
from harness import ROOT, heading, java, row

STRENGTHS = [1e-3, 3e-4]

# These are measured at the first strength alone. At the second, a smaller one is below 1e-12.
LARGEST = [
    "chip-d24.chip",
    *(f"square-holes:1,1,{size}" for size in (4, 5)),
    "diamond-holes:1,1,4",
    *(f"mixed-holes:1,1,{size}" for size in (11, 12)),
    "interleaved-holes:1,1,3",
    *(PATCHES[distance] for distance in (19, 21, 23, 25)),
]
FAMILIES = {
    "our chips": [f"chip-d{distance}.chip" for distance in (3, 5, 7, 9, 14, 24)],
    "square holes": [
        f"square-holes:{size}" for size in ("8,8,1", "2,2,2", "1,1,3", "1,1,4", "1,1,5")
    ],
    "diamond holes": [f"diamond-holes:{size}" for size in ("8,8,1", "2,2,2", "1,1,3", "1,1,4")],
    "mixed holes": [
        f"mixed-holes:{size}" for size in ("8,8,2", "8,8,3", "2,2,4", "2,2,7", "1,1,11", "1,1,12")
    ],
    "interleaved holes": ["interleaved-holes:1,1,2", "interleaved-holes:1,1,3"],
}
DESIGNS = [*(each for family in FAMILIES.values() for each in family), *PATCHES.values()]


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
            cells += [show_rate(study.rate(design, p)), shown]
        k, _, distance = study.circuit(design)
        row(f"`{design}`", k, f"{study.qubits_for_each(design):.0f}", distance, *cells)
    for p in STRENGTHS:
        times = {design: study.cpu_seconds(design, p) for design in DESIGNS}
        slowest = max(times, key=times.__getitem__)
        print(
            f"At {p}: {sum(times.values()):.0f} s of CPU, and {times[slowest]:.0f} s for {slowest}."
        )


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
        lines.append((line, designs))
    for line, designs in lines:
        for design in designs:
            if rate := study.rate(design, p):
                line.add(study.qubits_for_each(design), *rate)
    (ROOT / "docs" / "img" / f"footprints-{p}.svg").write_text(chart.toSvg())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("designs", nargs="*", default=DESIGNS, help="measure only these")
    parser.add_argument("--p", type=float, nargs="+", default=STRENGTHS)
    parser.add_argument("--afresh", action="store_true", help="forget all that was measured")
    parser.add_argument("--seconds", type=float, default=600, help="the most for each basis")
    parser.add_argument("--threads", type=int, default=2)
    args = parser.parse_args()
    study = Study(ROOT / "bench" / "measured")
    if args.afresh:
        study.circuits.clear()
        study.rates.clear()
    for p in args.p:
        for design in args.designs:
            for basis in "XZ" if p == STRENGTHS[0] or design not in LARGEST else "":
                study.measure(
                    design, basis, p, "--seconds", args.seconds, "--threads", args.threads
                )
    tabulate(study)
    for p in STRENGTHS:
        plot(study, p)


if __name__ == "__main__":
    main()
