"""Circuits of any size whose error models are no graphs, for bench/hypergraphs.py.

The colour circuits are those of Gidney and Jones (arXiv:2312.08813), with the colours that
Chromobius reads. The bicycle circuits have the seven layers of Bravyi et al. (arXiv:2308.07915).
"""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
import stim
from ldpc import mod2

# For each number of qubits: the orders of x and y, and the distance.
BICYCLES = {72: (6, 6, 6), 108: (9, 6, 10), 144: (12, 6, 12)}


class Writer:
    """Writes layers on named qubits, under `si1000` noise or else `uniform` noise."""

    def __init__(self, qubits: Iterable[Any], p: float, uniform: bool = False) -> None:
        self.index = {qubit: i for i, qubit in enumerate(qubits)}
        self.p = p
        self.reset_flip, self.result_flip = (p, p) if uniform else (2 * p, 5 * p)
        self.idle, self.waiting = (p, p) if uniform else (p / 10, 2.1 * p)
        self.lines: list[str] = []
        self.results = 0

    def add(self, gate: str, qubits: Iterable[Any]) -> None:
        self.lines.append(" ".join([gate, *(str(self.index[qubit]) for qubit in qubits)]))

    def rest(self, busy: Iterable[Any], p: float) -> None:
        self.add(f"DEPOLARIZE1({p})", sorted(self.index.keys() - set(busy)))

    def reset(self, xs: Sequence[Any], zs: Sequence[Any]) -> None:
        for gate, flip, qubits in ("RX", "Z", xs), ("R", "X", zs):
            self.add(gate, qubits)
            self.add(f"{flip}_ERROR({self.reset_flip})", qubits)
        self.rest([*xs, *zs], self.waiting)

    def cnots(self, pairs: Iterable[Sequence[Any]]) -> None:
        qubits = [qubit for pair in pairs if set(pair) <= self.index.keys() for qubit in pair]
        self.add("CX", qubits)
        self.add(f"DEPOLARIZE2({self.p})", qubits)
        self.rest(qubits, self.idle)

    def measure(self, xs: Sequence[Any], zs: Sequence[Any]) -> dict[Any, int]:
        """Return the number of each qubit's result."""
        self.add(f"MX({self.result_flip})", xs)
        self.add(f"M({self.result_flip})", zs)
        self.rest([*xs, *zs], self.waiting)
        numbers = {qubit: self.results + i for i, qubit in enumerate([*xs, *zs])}
        self.results += len(numbers)
        return numbers

    def declare(self, head: str, results: Iterable[int]) -> None:
        self.lines.append(" ".join([head, *(f"rec[{i - self.results}]" for i in results)]))

    def feed_back(self, gate: str, result: int, qubit: Any) -> None:
        self.lines.append(f"{gate} rec[{result - self.results}] {self.index[qubit]}")

    def circuit(self) -> stim.Circuit:
        return stim.Circuit("\n".join(self.lines)).with_inlined_feedback()


def superdense(d: int, p: float) -> stim.Circuit:
    """A Bell pair of ancillas, at (x, y) and (x + 1, y), reads both checks of a face."""
    grid = [(x, y) for x in range(2 * d - 1) for y in range(2 * d)]
    inside = [(x, y) for x, y in grid if 2 * y <= min(3 * x, 3 * (2 * d - 2 - x) + 1)]
    data = [(x, y) for x, y in inside if (y + (x - 1) // 2) % 2]
    steps = [((0, 1), (1, 1)), ((-1, 0), (2, 0)), ((0, -1), (1, -1))]
    faces = {
        (x, y): [q for step in steps for i, j in step if (q := (x + i, y + j)) in data]
        for x, y in grid
        if x % 2 and (x // 2 + y) % 2 == 0
    }
    faces = {face: qubits for face, qubits in faces.items() if len(qubits) >= 4}
    lefts, rights = list(faces), [(x + 1, y) for x, y in faces]
    layers = [
        [((x + i, y + j), (x + side, y)) for x, y in faces for side, (i, j) in enumerate(step)]
        for step in steps
    ]
    writer = Writer(data + lefts + rights, p)
    last: dict[Any, int] = {}
    for t in range(d):
        writer.reset(lefts + (data if t == 0 else []), rights)
        bell = list(zip(lefts, rights, strict=True))
        for layer in [bell, *layers, *([pair[::-1] for pair in one] for one in layers), bell]:
            writer.cnots(layer)
        now = writer.measure(lefts + (data if t == d - 1 else []), rights)
        for (x, y), qubits in faces.items():
            for side in range(2 if t else 1):
                results = [each[x + side, y] for each in (now, last) if each]
                writer.declare(f"DETECTOR({x + side},{y},{t},{y % 3 + 3 * side})", results)
            for qubit in qubits:
                if qubit[0] > x and t < d - 1:
                    writer.feed_back("CX", now[x + 1, y], qubit)
        last = now
    for (x, y), qubits in faces.items():
        writer.declare(f"DETECTOR({x},{y},{d},{y % 3})", [last[q] for q in [(x, y), *qubits]])
    writer.declare("OBSERVABLE_INCLUDE(0)", [last[q] for q in data if q[1] == 0])
    return writer.circuit()


def middle_out(d: int, p: float) -> stim.Circuit:
    """Each round folds half of the checks onto single qubits, reads them, and unfolds them."""
    heights = [min(3 * x + 1 + 2 * (x % 2), 3 * (d - x) + 1 - 2 * (x % 2)) for x in range(d)]
    inside = {(x, y + 1) for x in range(d) for y in range(heights[x])}
    faces = {
        (x, y): inside & {(x + i, y + j) for i in range(2) for j in range(3)}
        for x in range(d)
        for y in range(1 - x % 2, 2 * d, 2)
    }
    faces = {face: qubits for face, qubits in faces.items() if len(qubits) in (2, 4, 6)}
    qubits = sorted(set().union(*faces.values()))
    fold = [[((x, y), (x, y + 1)) for x, y in qubits if y % 2 == odd] for odd in range(2)]
    fold.append([((x + 1, y), (x, y)) for x, y in qubits if (x + y) % 2])
    fold = [[pair for pair in layer if set(pair) <= set(qubits)] for layer in fold]
    folds = [fold, [[pair[::-1] for pair in layer] for layer in fold]]

    def folded(support: Iterable[Any], basis: int, t: int) -> set[Any]:
        result = set(support)
        for layer in folds[t % 2]:
            result ^= {pair[1 - basis] for pair in layer if pair[basis] in result}
        return result

    def read_in(t: int) -> dict[Any, Any]:
        """Return the qubit for each check that round t reads. Basis 0 is X, and 1 is Z."""
        return {(f, (f[0] + t) % 2): min(folded(faces[f], (f[0] + t) % 2, t)) for f in faces}

    def detector(face: Any, basis: int, t: int, results: list[int]) -> None:
        writer.declare(f"DETECTOR({face[0]},{face[1]},{t},{face[1] % 3 + 3 * basis})", results)

    writer = Writer(qubits, p, uniform=True)
    zs = [qubit for (_, basis), qubit in read_in(0).items() if basis]
    writer.reset([qubit for qubit in qubits if qubit not in zs], zs)
    last: dict[Any, list[int]] = {check: [] for check in [*read_in(0), *((f, 0) for f in faces)]}
    for t in range(1, d + 1):
        for layer in folds[(t - 1) % 2][::-1] + folds[t % 2]:
            writer.cnots(layer)
        xs, zs = ([q for (_, basis), q in read_in(t).items() if basis == b] for b in range(2))
        now = writer.measure(xs if t < d else [q for q in qubits if q not in zs], zs)
        for check, qubit in read_in(t).items():
            if check in last:
                detector(check[0], check[1], t, [now[qubit], *last[check]])
            last[check] = [now[qubit]]
        if t < d:
            writer.reset(xs, zs)
            for qubit, result in now.items():
                writer.feed_back("CZ" if qubit in xs else "CX", result, qubit)
    for face, support in faces.items():
        if (face, 0) not in read_in(d):
            detector(face, 0, d, [now[q] for q in folded(support, 0, d)] + last[face, 0])
    writer.declare("OBSERVABLE_INCLUDE(0)", [now[q] for q in folded(qubits, 0, d)])
    return writer.circuit()


def css_memory(xs: Any, zs: Any, rounds: int, p: float, cnot: bool = False) -> stim.Circuit:
    """A row of `xs` or `zs` is a check's data qubit in each layer, or -1.

    With `cnot`, the qubits and checks are those of two equal blocks, and halfway through there is a
    transversal CNOT from the first to the second.
    """
    n, m = xs.max() + 1, len(xs)
    data, x_ancillas, z_ancillas = (list(range(*r)) for r in [(n,), (n, n + m), (n + m, n + 2 * m)])
    writer = Writer(data + x_ancillas + z_ancillas, p)
    last: dict[int, list[int]] = {ancilla: [] for ancilla in x_ancillas}
    for t in range(rounds):
        if cnot and t == rounds // 2:
            writer.cnots((qubit, qubit + n // 2) for qubit in range(n // 2))
            for i in range(m // 2):
                last[x_ancillas[i]] += last[x_ancillas[i + m // 2]]
                last[z_ancillas[i + m // 2]] += last[z_ancillas[i]]
        writer.reset(x_ancillas + (data if t == 0 else []), z_ancillas)
        for x, z in zip(xs.T, zs.T, strict=True):
            writer.cnots([*zip(x_ancillas, x, strict=True), *zip(z, z_ancillas, strict=True)])
        now = writer.measure(x_ancillas + (data if t == rounds - 1 else []), z_ancillas)
        for ancilla in x_ancillas + z_ancillas:
            if ancilla in last:
                writer.declare("DETECTOR", [now[ancilla], *last[ancilla]])
            last[ancilla] = [now[ancilla]]
    for ancilla, check in zip(x_ancillas, xs, strict=True):
        writer.declare("DETECTOR", [now[q] for q in [ancilla, *check] if q >= 0])
    hx, hz = (np.array([np.isin(data, row) for row in rows], np.uint8) for rows in (xs, zs))
    commuting = np.vstack([hx, mod2.nullspace(hz).toarray()])
    for k, row in enumerate(row for row in mod2.pivot_rows(commuting) if row >= m):
        writer.declare(f"OBSERVABLE_INCLUDE({k})", [now[q] for q in np.flatnonzero(commuting[row])])
    return writer.circuit()


def bicycle(n: int, p: float) -> stim.Circuit:
    """The polynomials are x³ + y + y² and y³ + x + x²."""
    width, height, rounds = BICYCLES[n]
    x, y = np.divmod(np.arange(n // 2), height)
    a, b = [(3, 0), (0, 1), (0, 2)], [(0, 3), (1, 0), (2, 0)]

    def checks(terms: list[tuple[int, int]], sign: int, order: list[int]) -> Any:
        neighbours = [
            (x + sign * i) % width * height + (y + sign * j) % height + term // 3 * n // 2
            for term, (i, j) in enumerate(terms)
        ]
        return np.array([*neighbours, np.full(n // 2, -1)])[order].T

    xs, zs = checks(a + b, 1, [6, 1, 4, 3, 5, 0, 2]), checks(b + a, -1, [3, 5, 0, 1, 2, 4, 6])
    return css_memory(xs, zs, rounds, p)


def transversal_cnot(d: int, p: float) -> stim.Circuit:
    """Two rotated patches, with d rounds before the CNOT and d after it."""

    def checks(z: int) -> Any:
        corners = [(0, 0), (z, 1 - z), (1 - z, z), (1, 1)]
        return np.array(
            [
                [
                    (block * d + x + i) * d + y + j if 0 <= x + i < d and 0 <= y + j < d else -1
                    for i, j in corners
                ]
                for block in range(2)
                for x in range(-1, d)
                for y in range(-1, d)
                if (x + y) % 2 == z and 0 <= (x if z else y) < d - 1
            ]
        )

    return css_memory(checks(0), checks(1), 2 * d, p, cnot=True)


def surface(d: int, p: float) -> stim.Circuit:
    """Stim's own memory. Its errors are left whole, so bp-osd sees no graph here either."""
    return stim.Circuit.generated(
        "surface_code:rotated_memory_x",
        distance=d,
        rounds=d,
        after_clifford_depolarization=p,
        before_measure_flip_probability=p,
        after_reset_flip_probability=p,
    )


FAMILIES = {
    "surface": surface,
    "superdense": superdense,
    "middle-out": middle_out,
    "bicycle": bicycle,
    "transversal-cnot": transversal_cnot,
}
