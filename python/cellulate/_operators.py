"""Pauli operators between text, Stim, SciPy and Java."""

from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np

from ._arrays import to_scipy
from ._bridge import extra, java, pauli_basis

if TYPE_CHECKING:
    import stim
    from scipy.sparse import csr_matrix

PauliLike: TypeAlias = "str | stim.PauliString"


def pauli(operator: PauliLike) -> Any:
    """Read an operator as the command line does. Stim writes its own in a form that it takes."""
    return java("code.Pauli").parse(str(operator))


def parts(operators: Any, n: int, letter: str) -> "csr_matrix":
    """Return a row for each of Java's operators, with the qubits on which it has that part."""
    return to_scipy(java("python.Bulk").parts(operators, n, pauli_basis(letter)))


def symplectic(operators: Any, n: int) -> "csr_matrix":
    from scipy import sparse

    return sparse.hstack([parts(operators, n, "X"), parts(operators, n, "Z")], format="csr")


def to_stim(operators: Any, n: int) -> "list[stim.PauliString]":
    """Return operators of the code's full length, which Stim's own reader would cut short."""
    from_numpy = extra("stim").PauliString.from_numpy
    rows = (row.toarray()[0].astype(np.bool_) for row in symplectic(operators, n))
    return [
        from_numpy(xs=row[:n], zs=row[n:], sign=-1 if operator.isNegative() else 1)
        for row, operator in zip(rows, operators, strict=True)
    ]
