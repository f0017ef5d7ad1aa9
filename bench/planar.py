"""The extra qubits that measuring a pair of gallery/chip-d5.chip takes.

The first argument is how many of the 1,560 products to try, which is 100 by default.
"""

import itertools
import statistics
import sys

import jpype
from harness import ROOT, heading, java, row

cellulate = java()
design = cellulate.io.Codes.open(str(ROOT / "gallery/chip-d5.chip")).asCss()
memory = cellulate.memory.Memory.of(design).qubits()
pairs = [(low, high) for high in range(design.code().k()) for low in range(high)]
steps = jpype.JClass("java.util.ArrayList")(
    [f"measure={letter}{i}*{letter}{j}" for (i, j), letter in itertools.product(pairs, "XZ")]
)
jpype.JClass("java.util.Collections").shuffle(steps, jpype.JClass("java.util.Random")(1))


def extra_share(step: str) -> float:
    """Plan the step, and leave out the proof."""
    sequence = cellulate.operate.planar.PlanarSurgery.plan(
        design,
        jpype.JClass("java.util.List").of(cellulate.operate.LogicalStep.parse(step)),
        5,
        cellulate.distance.Effort.standard(),
    ).orElseThrow()
    return float(cellulate.operate.SequenceExperiment.of(sequence).qubits() / memory - 1)


count = int(sys.argv[1]) if len(sys.argv) > 1 else 100
shares = [extra_share(str(step)) for step in list(steps)[:count]]
heading("Products", "Median", "Worst")
row(str(len(shares)), f"{statistics.median(shares):.1%}", f"{max(shares):.1%}")
