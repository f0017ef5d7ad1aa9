"""What the parts of `Code` share."""

from functools import cached_property
from typing import Any

from ._bridge import (
    call,
    java,
)
from ._effort import effort_of


class _Held:
    """One of Java's designs."""

    def __init__(self, _design: Any) -> None:
        self._java_design = _design

    @property
    def _design(self) -> Any:
        return self._java_design

    @property
    def _code(self) -> Any:
        return self._design.code()

    @property
    def name(self) -> str:
        """The family with its arguments, or the file."""
        return str(self._design.name())

    @property
    def n(self) -> int:
        """The number of physical qubits."""
        return int(self._code.n())

    @cached_property
    def _standard(self) -> Any:
        def find() -> Any:
            effort = effort_of(10, None, None, 0, None)
            return java("distance.Parameters").of(self._code, effort)

        return call(find)
