"""The searches for dense chips and hyperbolic tilings."""

from typing import Any

from ._bridge import call, duration, java, thread_count
from ._code import Code


def search_chip(
    distance: int | tuple[int, int],
    max_qubits: int | None = None,
    *,
    max_physical_qubits: int | None = None,
    noise: str | None = None,
    p: float | None = None,
    seconds: float = 10,
    steps: int | None = None,
    start: Code | None = None,
    seed: int = 0,
    threads: int | None = None,
) -> Code:
    """Return the densest planar chip that is found, as `cellulate search chip` does.

    With `noise` and `p` it seeks the greatest saving over rotated patches instead. Chips are then
    ranked by their light logicals, and the result's true saving is still to be measured.

    Args:
        distance: The least distance, or the least dX and dZ.
        max_qubits: The most data qubits.
        max_physical_qubits: The most data qubits and ancillas together.
        noise: "si1000", "uniform", "sd6" or "circuit".
        p: The strength of the noise.
        seconds: How long to search.
        steps: How many moves to try, in place of `seconds`. A seed then decides the result.
        start: A chip to improve.
        seed: The seed of the random numbers.
        threads: How many threads to use; every core by default.

    Raises:
        TimeoutError: Nothing that was found meets the request.
    """
    least_x, least_z = distance if isinstance(distance, tuple) else (distance, distance)
    chip = None if start is None else start._design.chip().orElse(None)
    if start is not None and chip is None:
        raise ValueError(f"{start.name} is not a chip, so a search cannot start from it.")
    if (noise is None) != (p is None):
        raise ValueError('give noise and p together, as in noise="si1000", p=0.001.')

    def search() -> Any:
        goal = java("search.ChipSearch").of(least_x, least_z)
        if max_qubits is not None:
            goal = goal.withMaxQubits(max_qubits)
        if max_physical_qubits is not None:
            goal = goal.withMaxPhysicalQubits(max_physical_qubits)
        if noise is not None and p is not None:
            goal = goal.withNoise(java("circuit.NoiseModel").named(noise, float(p)))
        budget = _budget(seconds, steps, seed, threads)
        return (goal if chip is None else goal.withStart(chip)).run(budget)

    best = call(search)
    if best.isEmpty():
        raise TimeoutError("no chip that was found meets the request. Allow more qubits or time.")
    return Code(best.get().design())


def search_hyperbolic(
    tiling: tuple[int, int],
    distance: int,
    *,
    seconds: float = 10,
    steps: int | None = None,
    seed: int = 0,
    threads: int | None = None,
) -> Code:
    """Return the smallest closed tiling that is found, as `cellulate search hyperbolic` does.

    Args:
        tiling: The sides of a face, and the faces at a vertex.
        distance: The least distance.
        seconds: How long to search.
        steps: How many constructions to try, in place of `seconds`. A seed then decides the result.
        seed: The seed of the random numbers.
        threads: How many threads to use; every core by default.

    Raises:
        ValueError: The tiling is not hyperbolic.
        TimeoutError: Nothing that was found has this distance.
    """
    r, s = tiling

    def search() -> Any:
        goal = java("search.HyperbolicSearch").of(r, s, distance)
        return goal.run(_budget(seconds, steps, seed, threads))

    best = call(search)
    if best.isEmpty():
        raise TimeoutError("no tiling that was found has this distance. Allow more time.")
    return Code(best.get().design())


def _budget(seconds: float, steps: int | None, seed: int, threads: int | None) -> Any:
    budgets = java("search.SearchBudget")
    budget = budgets.ofTime(duration(seconds)) if steps is None else budgets.ofSteps(int(steps))
    return budget.withSeed(seed).withThreads(thread_count(threads))
