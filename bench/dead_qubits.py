"""Distance, speed and failure rate on dies with dead parts.

Name the tables to run only those: distance, circuit, coupler, yield, holes, rate.
"""

import json
import math
import statistics
import sys
import tempfile
from pathlib import Path
from typing import Any

from harness import ROOT, command, duration, heading, java, row

DIES = 100
PUBLISHED_MEAN = 13.1
RATE_ROUNDS = 22

# Of 31 values in order, these two hold the true median between them 97 times in 100.
RATE_DIES = 31
LOW, HIGH = 9, 21

# A median needs no one die exactly, so each basis gets about eight errors on a middling die.
RATE_SHOTS = {0.01: 120_000, 0.03: 30_000}
PERFECT_SHOTS = 3_000_000


def verdict(met: bool) -> str:
    return "yes" if met else "NO"


def dies(code: str, dropout: float, samples: int) -> Any:
    return (
        java().memory.Yield.of(java().io.Codes.open(code)).dropout(dropout).samples(samples).run()
    )


def distance() -> None:
    heading("Dropout on `rotated:15`", "Mean circuit distance", f"Above {PUBLISHED_MEAN}")
    for dropout in [0.01, 0.03, 0.05]:
        found = dies("rotated:15", dropout, DIES)
        mean = found.meanDistance()
        met = verdict(mean > PUBLISHED_MEAN) if dropout == 0.01 else ""
        row(f"{dropout:.0%}", f"{mean:.2f} ± {found.standardError().getAsDouble():.2f}", met)


def circuit() -> None:
    heading("Whole `circuit --dead` at 1%", "Circuit distance", "Time", "Target", "Met")
    for code, target in [("rotated:15", 3), ("rotated:47", 30)]:
        with tempfile.TemporaryDirectory() as scratch:
            dead, out = Path(scratch, "dead.txt"), Path(scratch, "memory.stim")
            dead.write_text(str(dies(code, 0.01, 1).die(0).dead()))
            options = ["--noise", "si1000", "--p", 0.001, "--dead", dead, "--json", "-o", out]
            runs = [command("circuit", code, *options) for _ in range(3)]
        time = statistics.median(run.seconds for run in runs)
        kept = json.loads(runs[0].output)["circuitDistance"]
        row(f"`{code}`", kept, duration(time), duration(target), verdict(time <= target))


def coupler() -> None:
    heading("One dead coupler on `rotated:15`", "Couplers tried", "Least distance", "None lost")
    design, memory = java().io.Codes.open("rotated:15"), java().memory
    halves = [(dx, dy) for dx in (-0.5, 0.5) for dy in (-0.5, 0.5)]
    places = [
        (x, y, x + dx, y + dy) for x in range(2, 15) for y in range(2, 15) for dx, dy in halves
    ]
    perfect = memory.DamagedChip.of(design, memory.DeadParts.none())
    chips = (perfect.withDead(memory.DeadParts.none().withCoupler(*at)) for at in places)
    least = min(chip.distance(basis) for chip in chips for basis in java().code.Basis.values())
    row("in the bulk", len(places), least, verdict(least == 15))


def whole_yield() -> None:
    heading("Whole `yield` command", "Time", "Within a minute")
    time = command("yield", "rotated:15", "--dropout", 0.01, "--samples", 1000).seconds
    row("1,000 dies of `rotated:15` at 1%", duration(time), verdict(time <= 60))


def holes() -> None:
    heading("Gallery chip, 10 dies", "0.2% of couplers dead", "0.2% of qubits too")
    for d in [3, 5, 7, 9]:
        design = java().io.Codes.open(str(ROOT / f"gallery/chip-d{d}.chip"))
        dies = java().memory.Yield.of(design).couplerDropout(0.002).samples(10)
        found = [dies.qubitDropout(qubits).run() for qubits in [0, 0.002]]
        means = [f"{y.meanDistance():.2f} ± {y.standardError().getAsDouble():.2f}" for y in found]
        row(f"`chip-d{d}.chip`", *means)


def failures(dead: Any, shots: int, seed: int) -> tuple[float, int]:
    """Return the rate of `rotated:11` a round, added over both bases, and the errors behind it."""
    library, total, errors = java(), 0.0, 0
    memory = library.memory.Memory.of(library.io.Codes.open("rotated:11")).dead(dead)
    for basis in library.code.Basis.values():
        noise = library.circuit.NoiseModel.si1000(0.001)
        model = memory.basis(basis).rounds(RATE_ROUNDS).errorModel(noise)
        run = library.simulate.Simulation.of(model).decoder(library.decode.Decoders.matching())
        rate = run.seed(seed).maxErrors(shots).maxShots(shots).rate().value()
        total -= math.log1p(-rate) / RATE_ROUNDS
        errors += round(rate * shots)
    return total, errors


def rate() -> None:
    heading("`rotated:11`, `si1000` at 0.001, matching", "Median failures a round", "95% interval")
    perfect, errors = failures(java().memory.DeadParts.none(), PERFECT_SHOTS, 0)
    reach = math.exp(1.96 / math.sqrt(errors))
    row("perfect", f"{perfect:.1e}", f"{perfect / reach:.1e} to {perfect * reach:.1e}")
    for dropout, shots in RATE_SHOTS.items():
        found = dies("rotated:11", dropout, RATE_DIES)
        chips = [found.die(sample) for sample in range(RATE_DIES)]
        rates = sorted(
            failures(chip.dead(), shots, seed)[0] if chip.logicalQubits() else math.inf
            for seed, chip in enumerate(chips)
        )
        interval = f"{rates[LOW]:.1e} to {rates[HIGH]:.1e}"
        row(f"{RATE_DIES} dies at {dropout:.0%}", f"{statistics.median(rates):.1e}", interval)


TABLES = {
    "distance": distance,
    "circuit": circuit,
    "coupler": coupler,
    "yield": whole_yield,
    "holes": holes,
    "rate": rate,
}

if __name__ == "__main__":
    for name in sys.argv[1:] or TABLES:
        TABLES[name]()
