"""The code object."""

import os
from functools import cached_property, reduce
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from . import _arrays
from ._bridge import FilePath, call, java, pauli_basis
from ._code_circuits import _WithCircuits
from ._code_logicals import _WithLogicals
from ._code_pictures import _WithPictures
from ._effort import claim_of, effort_of, truth
from ._files import code_output, open_design
from ._operations import _WithOperations
from ._reading import open_options
from ._results import Parameters, parameters_from_java
from ._warnings import warning_listener

if TYPE_CHECKING:
    from scipy.sparse import csr_matrix


class Code(_WithLogicals, _WithCircuits, _WithOperations, _WithPictures):
    """An immutable stabilizer code, with its surface or chip if it has one.

    Get one from `cellulate.code`, `cellulate.css` or `cellulate.surface`.
    """

    @cached_property
    def k(self) -> int:
        """The number of logical qubits."""
        return int(call(self._code.k))

    @property
    def distance(self) -> int | None:
        """The distance if it is proved, as it always is for a graphlike code with k > 0.

        Otherwise None: `parameters` has the bounds, and can search for longer than ten seconds.
        """
        found = self._usual_parameters.distance()
        proved = found.isPresent() and found.get().exact().isPresent()
        return int(found.get().lower()) if proved else None

    @property
    def hx(self) -> "csr_matrix":
        """The X checks of a CSS code, a row each."""
        return self._checks("X")

    @property
    def hz(self) -> "csr_matrix":
        """The Z checks of a CSS code, a row each."""
        return self._checks("Z")

    def _checks(self, basis: str) -> "csr_matrix":
        return _arrays.to_scipy(call(self._design.asCss).code().checks(pauli_basis(basis)))

    def parameters(
        self,
        *,
        count: bool = False,
        seconds: float = 10,
        threads: int | None = None,
        seed: int = 0,
        timeout: float | None = None,
        expect: str | int | None = None,
    ) -> Parameters:
        """Find n, k and the distances, each with a witness.

        Args:
            count: Count the lightest logical operators too.
            seconds: How long to search where the code is not graphlike.
            threads: How many threads to use; every core by default.
            seed: The seed of the random search for witnesses.
            timeout: The most seconds for the whole call. A large graphlike code may then get
                only bounds too.
            expect: A claim: "[[n,k,d]]", "[[n,k]]" or d. A long search ends once it is decided,
                and the result's `holds` says how.
        """

        def find() -> Parameters:
            claim = claim_of(expect)
            effort = effort_of(seconds, timeout=timeout, claim=claim, seed=seed, threads=threads)
            found = java("distance.Parameters").of(self._code, effort.withCounts(count))
            holds = None if claim is None else truth(claim.judge(found))
            return parameters_from_java(self._report(found), found, holds)

        return call(find)

    def _report(self, found: Any) -> Any:
        return java("io.ParametersReport").of(self._design, found)

    @property
    def coordinates(self) -> NDArray[np.float64] | None:
        """A row for each qubit with x and y, or on a mesh x, y and z, if the code has them."""
        given = call(self._design.qubitPositions)
        return np.array(given.get(), np.float64) if given.isPresent() else None

    def edit(self, *steps: str, **reading: Any) -> "Code":
        """Return the code after the steps of `cellulate edit`, such as "punch=3" or "dual".

        The keywords of `cellulate.code`, such as `weld`, are for the file that a "sum=" opens.
        """
        with warning_listener() as listener:
            options = call(lambda: open_options(listener, **reading))

            def opener(name: object) -> Any:
                return open_design(str(name), options)

            def apply(before: Any, step: str) -> Any:
                return java("design.Edit").parse(step, opener).applyTo(before, listener)

            return Code(call(lambda: reduce(apply, steps, self._design)))

    def save(self, path: FilePath) -> None:
        """Write the code or its picture atomically, as the extension says. `.json` keeps all."""
        if os.fspath(path).lower().endswith((".svg", ".png", ".pdf")):
            self.draw(out=path)
            return
        with warning_listener() as listener:
            options = java("io.WriteOptions").defaults().withWarnings(listener)
            call(lambda: java("io.Codes").write(self._design, code_output(path), options))

    @property
    def _operators(self) -> Any:
        return self._code.checks()

    def __eq__(self, other: object) -> bool:
        """Codes are equal if they have the same checks in the same order, whatever their names."""
        if not isinstance(other, Code):
            return NotImplemented
        alike = type(self) is type(other) and self.n == other.n
        return alike and bool(self._operators.equals(other._operators))

    def __hash__(self) -> int:
        return hash((self.n, int(self._operators.hashCode())))

    def __reduce__(self) -> tuple[Any, ...]:
        saved = java("java.io.ByteArrayOutputStream")()
        options = java("io.WriteOptions").defaults()
        call(lambda: java("io.Codes").write(self._design, saved, options))
        return _restore, (self.name, bytes(saved.toByteArray()))

    def __repr__(self) -> str:
        return f"<cellulate.Code {self.name}: n = {self.n}, k = {self.k}>"


# Stored pickles name this function and its module.
def _restore(name: str, saved: bytes) -> Code:
    options = java("io.OpenOptions").defaults()
    return Code(call(lambda: java("io.Codes").read("code.json", saved, options).withName(name)))
