"""The searches for dense chips, small surfaces and hyperbolic tilings."""

from collections.abc import Callable, Iterable
from typing import Any

from ._bridge import FilePath, call, duration, java, java_path, progress, thread_count
from ._circuits import noise_model
from ._code import Code
from ._dead import DeadLike, dead_parts
from ._files import require_apart
from ._sources import CodeLike, opened
from ._warnings import warn_of


def search_chip(
    distance: int | tuple[int, int],
    max_qubits: int | None = None,
    *,
    max_physical_qubits: int | None = None,
    noise: str | None = None,
    p: float | None = None,
    size: tuple[int, int] | None = None,
    mask: "CodeLike | None" = None,
    off: Iterable[tuple[int, int]] = (),
    dead: "DeadLike | None" = None,
    seconds: float = 10,
    steps: int | None = None,
    start: "CodeLike | None" = None,
    seed: int = 0,
    threads: int | None = None,
    out: "FilePath | None" = None,
    overwrite: bool = False,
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
        size: A fixed die, as its columns and rows of cells.
        mask: A chip as a fixed die, on which the cells that are off must stay off.
        off: Cells of the die that must stay off, each as its row and column from 0.
        dead: The die's dead qubits and couplers, none of which the chip may use.
        seconds: How long to search.
        steps: How many moves to try, in place of `seconds`. A seed then decides the result.
        start: A chip to improve.
        seed: The seed of the random numbers.
        threads: How many threads to use; every core by default.
        out: A .chip or .json file that always holds the best so far, even after Ctrl-C. If it has
            an old result that is as good, that one stays and is returned, with a warning.
        overwrite: Replace what `out` holds, even a better result or something else.

    Raises:
        TimeoutError: Nothing that was found meets the request.
    """
    least_x, least_z = distance if isinstance(distance, tuple) else (distance, distance)
    require_apart(out, mask, dead)
    first, die = _chip("start", start), _chip("mask", mask)
    model = call(lambda: noise_model(noise, p))
    if size is not None and die is not None:
        raise ValueError("a mask has its own size. Give size or mask, not both.")

    def goal() -> Any:
        made = java("search.ChipSearch").of(least_x, least_z)
        made = made if first is None else made.withStart(first)
        made = made if die is None else made.withMask(die)
        made = made if size is None else made.withDie(size[1], size[0])
        made = made if dead is None else made.withDead(dead_parts(dead))
        for row, column in off:
            if made.die().isEmpty():
                raise ValueError("off names cells of a fixed die, so give size too.")
            made = made.withCellOff(row, column)
        if max_qubits is not None:
            made = made.withMaxQubits(max_qubits)
        if max_physical_qubits is not None:
            made = made.withMaxPhysicalQubits(max_physical_qubits)
        return made if model is None else made.withNoise(model)

    failure = "no chip that was found meets the request. Allow more qubits or time."
    return _run(goal, failure, seconds, steps, seed, threads, out, overwrite)


def _chip(argument: str, given: "CodeLike | None") -> Any:
    if given is None:
        return None
    code = opened(given)
    if code._design.chip().isEmpty():
        raise ValueError(f"{code.name} is not a chip, so it cannot be the {argument} of a search.")
    return code._design.chip().get()


def search_surface(
    distance: int,
    *,
    genus: int | None = None,
    crosscaps: int | None = None,
    max_weight: int | None = None,
    seconds: float = 10,
    steps: int | None = None,
    seed: int = 0,
    threads: int | None = None,
    out: "FilePath | None" = None,
    overwrite: bool = False,
) -> Code:
    """Return the smallest cellulation that is found, as `cellulate search surface` does.

    The arguments that are not listed here are those of `search_chip`.

    Args:
        distance: The least distance.
        genus: The handles of an orientable surface.
        crosscaps: The crosscaps of a one-sided surface, in place of `genus`.
        max_weight: The most qubits in a check.
        out: A .faces or .json file that always holds the best so far.
    """
    if (genus is None) == (crosscaps is None):
        raise ValueError("give either genus or crosscaps.")

    def goal() -> Any:
        kinds = java("search.SurfaceSearch")
        made = (
            kinds.ofCrosscaps(crosscaps, distance)
            if genus is None
            else kinds.ofGenus(genus, distance)
        )
        made = made if max_weight is None else made.withMaxCheckWeight(max_weight)
        if not made.isPossible():
            raise ValueError("Euler's formula rules out such a cellulation. Raise max_weight.")
        return made

    failure = (
        "no cellulation that was found meets the request. Allow more time, or raise max_weight."
    )
    return _run(goal, failure, seconds, steps, seed, threads, out, overwrite)


def search_hyperbolic(
    tiling: tuple[int, int],
    distance: int,
    *,
    seconds: float = 10,
    steps: int | None = None,
    seed: int = 0,
    threads: int | None = None,
    out: "FilePath | None" = None,
    overwrite: bool = False,
) -> Code:
    """Return the smallest closed tiling that is found, as `cellulate search hyperbolic` does.

    The arguments that are not listed here are those of `search_chip`.

    Args:
        tiling: The sides of a face, and the faces at a vertex.
        distance: The least distance.
        steps: How many constructions to try, in place of `seconds`.
        out: A .faces or .json file that always holds the best so far.
    """
    r, s = tiling
    failure = "no tiling that was found has this distance. Allow more time."
    return _run(
        lambda: java("search.HyperbolicSearch").of(r, s, distance),
        failure,
        seconds,
        steps,
        seed,
        threads,
        out,
        overwrite,
    )


def _run(
    goal: Callable[[], Any],
    failure: str,
    seconds: float,
    steps: int | None,
    seed: int,
    threads: int | None,
    out: "FilePath | None",
    overwrite: bool,
) -> Code:
    if overwrite and out is None:
        raise ValueError("overwrite is for a file. Name it with out.")

    def search() -> tuple[Any, Any]:
        budgets = java("search.SearchBudget")
        budget = budgets.ofTime(duration(seconds)) if steps is None else budgets.ofSteps(int(steps))
        budget = budget.withSeed(seed).withThreads(thread_count(threads)).withProgress(progress())
        request, files = goal(), java("search.SearchFile")
        if out is None:
            return request.run(budget), None
        file = (files.overwriting if overwrite else files.of)(request, java_path(out))
        request.run(budget, lambda found: file.save(found))
        return file.best(), file

    try:
        best, file = call(search)
    except ValueError as error:
        raise ValueError(str(error).replace("SearchFile.overwriting", "overwrite=True")) from None
    if best.isEmpty():
        raise TimeoutError(failure)
    if file is not None and not file.hasNewResult():
        warn_of([file.summary()])
    return Code(best.get().design())
