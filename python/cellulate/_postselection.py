"""Which shots are discarded."""

import operator
from collections.abc import Iterable
from typing import Any, TypeAlias

from ._bridge import java

Detectors: TypeAlias = str | Iterable[int]


def postselection(detectors: Detectors | None, min_gap: float) -> Any:
    """Return Java's postselection."""
    rule = java("decode.Postselection").none().withMinGap(float(min_gap))
    if detectors is None or isinstance(detectors, str):
        return rule if detectors is None else rule.withDetectors(detectors)
    numbers = list(detectors)
    if any(isinstance(each, bool) for each in numbers):
        raise TypeError("give the numbers of the detectors to postselect, and not a mask.")
    names = ",".join(f"D{operator.index(each)}" for each in numbers)
    return rule.withDetectors(names) if names else rule
