"""Logical operations: their cost beside a memory's, and a CNOT between patches beside tqec.

tqec needs an environment of its own: give its Python as the first argument. A second argument
is the patches' distance, which is 11 by default.
"""

import json
import os
import subprocess
import sys
import time
from collections.abc import Callable

import jpype
from harness import ROOT, command, duration, heading, java, row

cellulate = java()
JAVA_LIST = jpype.JClass("java.util.List")
NOISE = cellulate.circuit.NoiseModel.uniform(0.001)
EFFORT = cellulate.distance.Effort.standard().withThreads(1)

MEASUREMENTS = [
    ("toric:11", "Z0"),
    ("toric:11", "Z0*Z1"),
    ("klein:7", "X0*X1"),
    ("patches:11,2", "Z0*Z1"),
    ("gallery/chip-d5.chip", "Z0*Z3"),
    ("hyperbolic:4,5,(a^2*b^2)^3", "Z0*Z3"),
    ("gallery/hyperbolic-5-5-d6.json", "Z0*Z17"),
    ("color:7", "Z0"),
    ("bicycle:6,6,x^3+y+y^2,y^3+x+x^2", "Z0*Z3"),
]

# Without its database, tqec finds the detectors anew, as Cellulate does. It works in child
# processes, whose time counts.
TQEC = """
import os, sys
from tqec import Basis, NoiseModel, compile_block_graph
from tqec.gallery import cnot
start = sum(os.times()[:4])
compile_block_graph(cnot(Basis.Z)).generate_stim_circuit(
    k=int(sys.argv[1]) // 2,
    noise_model=NoiseModel.uniform_depolarizing(0.001),
    do_not_use_database=True,
)
print(sum(os.times()[:4]) - start)
"""


def cpu_seconds(work: Callable[[], object]) -> float:
    """Return the least CPU time of three runs, which leaves out most of Java's compiling."""
    times = []
    for _ in range(3):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def command_seconds(*args: object) -> float:
    start = sum(os.times()[2:4])
    command(*args, "--p", 0.001, "--threads", 1)
    return sum(os.times()[2:4]) - start


def operate(design: object, step: str) -> str:
    """Plan a step, write its circuit, and prove its distance in both bases."""
    steps = cellulate.operate.LogicalStep.parse(step)
    operation = cellulate.operate.Operation.of(design, JAVA_LIST.of(steps), EFFORT)
    operation.circuit(NOISE)
    return str(operation.report(NOISE).toJson())


def memory(design: object) -> str:
    experiment = cellulate.memory.Memory.of(design, EFFORT)
    experiment.circuit(NOISE)
    return str(experiment.report(NOISE).toJson())


def beside_the_memory(name: str, product: str) -> None:
    code = str(ROOT / name) if name.startswith("gallery") else name
    design, step = cellulate.io.Codes.open(code), f"measure={product}"
    report = json.loads(operate(design, step))
    if not report["keepsDistance"]:
        raise SystemExit(f"{name}: the distance is not proved")
    ours, still = cpu_seconds(lambda: operate(design, step)), cpu_seconds(lambda: memory(design))
    whole, whole_still = command_seconds("operate", code, step), command_seconds("circuit", code)
    row(
        f"`{name}`",
        f"`{product}`",
        report["extraQubits"],
        report["targetDistance"],
        f"{duration(whole)}, {whole / whole_still:.1f} memories",
        f"{duration(ours)}, {ours / still:.1f} memories",
    )


def beside_tqec(python: str, distance: int) -> None:
    heading("CNOT between patches, CPU time in process", "tqec", "Cellulate", "Times faster")
    design = cellulate.io.Codes.open(f"patches:{distance},2")
    ours = cpu_seconds(lambda: operate(design, "cnot=0,1"))
    theirs = float(subprocess.check_output([python, "-c", TQEC, str(distance)], text=True))
    row(f"d = {distance}", duration(theirs), duration(ours), f"{theirs / ours:.0f}")


if __name__ == "__main__":
    heading("Code", "Product", "Extra qubits", "Distance", "Whole command, CPU", "In process, CPU")
    for measurement in MEASUREMENTS:
        beside_the_memory(*measurement)
    if len(sys.argv) > 1:
        beside_tqec(sys.argv[1], int(sys.argv[2]) if len(sys.argv) > 2 else 11)
