"""Finding detectors beside tqecd, and how the time grows with the qubits and the rounds."""

import re

import stim
import tqecd
from harness import duration, heading, java, row, seconds


def bare_patch(distance: int, rounds: int) -> stim.Circuit:
    """Return a memory with no detectors, which resets and measures in separate layers."""
    text = str(stim.Circuit.generated("surface_code:rotated_memory_z", distance=distance, rounds=3))
    places = "".join(re.findall(r"(?m)^QUBIT_COORDS.*\n", text))
    ancillas, data = (re.findall(rf"(?m)^{gate} (.*)$", text)[0] for gate in ("MR", "M"))
    gates = text[text.index("TICK") : text.index("MR ")]
    return stim.Circuit(
        f"{places}R {ancillas} {data}\n{gates}M {ancillas}\nTICK\n"
        f"REPEAT {rounds - 2} {{\nR {ancillas}\n{gates}M {ancillas}\nTICK\n}}\n"
        f"R {ancillas}\n{gates}M {ancillas} {data}"
    )


def annotate(circuit: stim.Circuit) -> tuple[int, float]:
    ours = java().circuit.Circuit.parse(str(circuit))
    return ours.annotate().added(), seconds(ours.annotate, 5, warm_up=2)


def beside_tqecd() -> None:
    heading("Rotated patch, in process", "Detectors", "tqecd", "Cellulate", "Times faster")
    for distance in [3, 7, 11]:
        circuit = bare_patch(distance, distance)
        found, our_time = annotate(circuit)
        if tqecd.annotate_detectors_automatically(circuit).num_detectors != found:
            raise SystemExit(f"d = {distance}: tqecd finds another number of detectors")
        theirs = seconds(lambda: tqecd.annotate_detectors_automatically(circuit), 1)  # noqa: B023
        times = duration(theirs), duration(our_time), f"{theirs / our_time:.0f}"
        row(f"d = {distance}", f"{found:,}", *times)


def growth() -> None:
    heading("Distance", "Qubits", "Rounds", "Time")
    for distance, rounds in [(11, 10), (11, 1_000_000), (35, 10), (111, 10)]:
        _, taken = annotate(bare_patch(distance, rounds))
        row(distance, f"{2 * distance**2 - 1:,}", f"{rounds:,}", duration(taken))


if __name__ == "__main__":
    beside_tqecd()
    growth()
