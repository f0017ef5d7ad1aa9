"""What errors do to a code."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from ._bridge import call, java, java_list
from ._operators import PauliLike, pauli


@dataclass(frozen=True)
class Effect:
    """What one operator does to a code, whatever its sign.

    Attributes:
        operator: The operator, such as X0*X2.
        kind: "stabilizer", "detected" or "logical"; in a subsystem code also "gauge".
        syndrome: The checks that see it. Those of a subsystem code are its `stabilizers`.
        action: What a logical operator does to the qubits of `logicals`, and otherwise None.
    """

    operator: str
    kind: str
    syndrome: list[int]
    action: str | None


@dataclass(frozen=True)
class Classification:
    """What some errors do, and whether one recovery undoes them all.

    Attributes:
        effects: One for each error, in the order given.
        correctable: Whether they are correctable together with the identity.
        conflict: If not, two that have the same syndrome and a logical product.
    """

    effects: list[Effect]
    correctable: bool
    conflict: list[str]


def _effect(found: Any) -> Effect:
    kind = str(found.kind())
    action = str(found.action()) if kind == "logical" else None
    return Effect(str(found.operator()), kind, [int(check) for check in found.syndrome()], action)


def classify(code: Any, operators: Iterable[PauliLike]) -> Classification:
    """Classify operators on one of Java's stabilizer or subsystem codes."""

    def work() -> Any:
        errors = java_list(map(pauli, operators))
        return java("logical.Classification").of(code, errors)

    found = call(work)
    effects = [_effect(effect) for effect in found.effects()]
    return Classification(effects, bool(found.isCorrectable()), list(map(str, found.conflict())))
