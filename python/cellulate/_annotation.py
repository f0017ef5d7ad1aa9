"""The detectors that a circuit lacks."""

import functools
import json
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from ._bridge import FilePath, call, extra, java_path
from ._circuits import circuit_or_model, is_circuit_or_model, is_model
from ._files import require_apart
from ._warnings import warn_of

if TYPE_CHECKING:
    import stim


@dataclass(frozen=True)
class Annotation:
    """A circuit with the detectors that `annotate` found for it."""

    detectors: int
    added: int
    """How many of the detectors are new."""
    observables: int
    added_observables: int
    _found: Any = field(repr=False, compare=False)

    @functools.cached_property
    def circuit(self) -> "stim.Circuit":
        """The circuit, with all that it had and all that was found. Needs Stim."""
        circuit: stim.Circuit = extra("stim").Circuit(str(self._found.circuit()))
        return circuit

    @property
    def graphlike(self) -> bool:
        """Whether the errors split into parts of at most two detectors, as matching needs."""
        return bool(call(self._found.isGraphlike))

    def to_dict(self) -> dict[str, Any]:
        """Return what `cellulate annotate --json` prints."""
        report: dict[str, Any] = json.loads(str(call(self._found.toJson)))
        return report


def annotate(
    circuit: "stim.Circuit | FilePath", *, replace: bool = False, out: "FilePath | None" = None
) -> Annotation:
    """Add the detectors that a circuit lacks, as `cellulate annotate` does.

    Args:
        circuit: Any Clifford circuit, as Stim's object or a .stim file. Its observables are kept,
            and are found if it declares none.
        replace: Drop the circuit's own detectors first.
        out: A .stim file for the result.
    """
    if is_model(circuit) or not is_circuit_or_model(circuit):
        raise ValueError("give a stim.Circuit, or the path of a .stim file.")
    if out is not None and (is_model(out) or not is_circuit_or_model(out)):
        raise ValueError("out must end in .stim.")
    if replace:
        require_apart(out, circuit)

    def run() -> Any:
        given = circuit_or_model(circuit)
        found = (given.withoutDetectors() if replace else given).annotate()
        if out is not None:
            found.circuit().write(java_path(out))
        return found

    found = call(run)
    warn_of(found.warnings())
    return Annotation(
        detectors=int(found.circuit().detectors()),
        added=int(found.added()),
        observables=int(found.circuit().observables()),
        added_observables=int(found.addedObservables()),
        _found=found,
    )
