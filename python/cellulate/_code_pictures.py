"""The picture of a `Code`."""

from typing import Any

from ._bridge import FilePath, call, java, java_list
from ._code_base import _CodeBase
from ._dead import DeadLike, dead_parts
from ._display import Figure, FigureOptions
from ._effort import effort_of
from ._files import require_apart
from ._operators import PauliLike, pauli

# A notebook draws whatever a cell ends with, so that must stay quick and small.
_MOST_QUBITS_IN_A_NOTEBOOK = 5_000


class _WithPictures(_CodeBase):
    def draw(
        self,
        *,
        dual: bool = False,
        logicals: bool = False,
        witness: bool = False,
        labels: bool = False,
        auto_layout: bool = False,
        highlight: "PauliLike | list[PauliLike] | None" = None,
        dead: "DeadLike | None" = None,
        seconds: float | None = None,
        seed: int = 0,
        threads: int | None = None,
        title: str | None = None,
        legend: bool = True,
        width: str | float | None = None,
        out: "FilePath | None" = None,
    ) -> Figure:
        """Return a picture, as `cellulate draw` makes it. See `Figure` for the last four arguments.

        Args:
            dual: Overlay the dual lattice.
            logicals: Highlight a basis of logical operators.
            witness: Highlight a lightest logical operator of each type.
            labels: Number the qubits and checks as `classify` does, and faces and edges for `edit`.
            auto_layout: Ignore the code's coordinates. That lays a solid flat.
            highlight: An operator to show with its syndrome, or a list of them.
            dead: A chip's dead parts, as for `circuit`, to draw its die.
            seconds: How long to search for the distance, with `seed` and `threads`.
        """
        require_apart(out, dead, *map(str, call(self._design.files)))
        options, design = FigureOptions(out, title, legend, width), self._design
        several = isinstance(highlight, list | tuple)
        shown: Any = [] if highlight is None else highlight if several else [highlight]
        if dead is not None:
            if dual or logicals or labels or auto_layout or shown:
                raise ValueError(
                    "dead draws the die with its lightest logicals, and no other overlay."
                )
            chip = call(lambda: java("memory.DamagedChip").of(design, dead_parts(dead)))
            return options.render(call(lambda: java("draw.DiePicture").of(chip)))

        def picture() -> Any:
            made = java("draw.Picture").of(design).withDual(bool(dual)).withLabels(bool(labels))
            made = made.withLogicals(bool(logicals)).withWitness(bool(witness))
            made = made.withAutoLayout(bool(auto_layout))
            made = made.withHighlights(java_list(map(pauli, shown)))
            if seconds is None and seed == 0 and threads is None:
                return made.withParameters(self._usual_parameters)
            effort = effort_of(10 if seconds is None else seconds, seed=seed, threads=threads)
            return made.withParameters(java("distance.Parameters").of(self._code, effort))

        return options.render(call(picture))

    def _repr_svg_(self) -> str | None:
        try:
            return self.draw()._repr_svg_() if self.n <= _MOST_QUBITS_IN_A_NOTEBOOK else None
        except ValueError:
            return None
