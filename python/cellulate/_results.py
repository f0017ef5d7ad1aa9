"""What is found out about a code, as plain values."""

import json
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ._bridge import pauli_basis


class Logical(NamedTuple):
    """One logical qubit's two operators, written as `stim.PauliString` reads them: X0*X2."""

    x: str
    z: str


@dataclass(frozen=True)
class Distance:
    """What is known of a distance.

    Attributes:
        lower: A weight that every logical operator is proved to reach.
        upper: The weight of the witness.
        witness: The lightest logical operator that was found, such as Z0*Z1.
        qubits: The qubits that the witness acts on.
        count: How many logical operators have the least weight, if that was asked for and found.
    """

    lower: int
    upper: int
    witness: str
    qubits: tuple[int, ...] = field(repr=False)
    count: int | None

    @property
    def exact(self) -> int | None:
        """The distance, or None if the bounds do not meet."""
        return self.lower if self.lower == self.upper else None


@dataclass(frozen=True)
class Parameters:
    """A code's parameters. As text they are [[n,k,d]].

    Attributes:
        n: The number of physical qubits.
        k: The number of logical qubits.
        distance: The least weight of any logical operator, or None if k = 0.
        distance_x: The same for logical X operators, if the code is CSS or has a CSS form.
        distance_z: The same for logical Z operators.
        holds: Whether the claim `expect` is true, or None if there was none or time ran out.
    """

    n: int
    k: int
    distance: Distance | None
    distance_x: Distance | None
    distance_z: Distance | None
    _text: str = field(repr=False)
    _json: str = field(repr=False, compare=False)
    holds: bool | None = field(repr=False)

    def to_dict(self) -> dict[str, Any]:
        """Return what `cellulate params --json` prints, which has the topology too."""
        report: dict[str, Any] = json.loads(self._json)
        return report

    def __str__(self) -> str:
        return self._text


def parameters_from_java(report: Any, found: Any, holds: bool | None) -> Parameters:
    return Parameters(
        int(found.n()),
        int(found.k()),
        _distance(found.distance()),
        _distance(found.distance(pauli_basis("X"))),
        _distance(found.distance(pauli_basis("Z"))),
        str(found),
        str(report.toJson()),
        holds,
    )


def _distance(optional: Any) -> Distance | None:
    if optional.isEmpty():
        return None
    found = optional.get()
    count = found.count().orElse(None)
    return Distance(
        int(found.lower()),
        int(found.upper()),
        str(found.witness()),
        tuple(np.array(found.witness().qubits()).tolist()),
        None if count is None else int(str(count)),
    )
