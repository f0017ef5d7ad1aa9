"""Checks a distance certificate against Stim's error model, with nothing from Cellulate.

    python check_certificate.py memory.stim proof.json

docs/certificates.md has the format, and why these checks make a proof.
"""

import json
import sys
from collections import defaultdict
from functools import reduce
from itertools import combinations
from operator import xor
from pathlib import Path
from typing import Any

import stim

Nodes = frozenset[int]
Errors = dict[Nodes, int]  # the observables that each error flips, as bits


def require(holds: object, what: str) -> None:
    if not holds:
        raise ValueError(f"the certificate fails: {what}")


def check(model: stim.DetectorErrorModel, certificate: dict[str, Any]) -> int:
    """Return the bound that the certificate proves, or raise an exception."""
    kind = certificate["format"], certificate["version"]
    require(kind == ("cellulate-distance-certificate", 1), "unknown format")
    bound, parts = certificate["bound"], certificate["parts"]
    symptoms = []
    for error in model.flattened():
        if error.type == "error" and error.args_copy()[0] > 0:
            flips: set[str] = set()
            for target in str(error).rpartition(")")[2].split():
                flips ^= {target}
            symptoms.append(flips - {"^"})
    covered = {f"L{observable}" for part in parts for observable in part["observables"]}
    for flips in symptoms:
        observables = {target for target in flips if target[0] == "L"}
        require(bound <= 1 or flips != observables or not flips, "one error is a logical")
        require(bound <= 2 or observables <= covered, "an observable is in no part")
    for part in parts:
        errors = project(symptoms, part)
        edges = relax(errors, part)
        check_cycles(edges, part, bound)
    return int(bound)


def project(symptoms: list[set[str]], part: dict[str, Any]) -> Errors:
    """Return the errors as the part sees them. The boundary makes their nodes even in number."""
    node_of = {f"D{d}": node for node, detectors in enumerate(part["nodes"]) for d in detectors}
    bit_of = {f"L{observable}": 1 << i for i, observable in enumerate(part["observables"])}
    errors: Errors = {Nodes(): 0}
    for flips in symptoms:
        nodes = reduce(xor, (Nodes([node_of[t]]) for t in flips if t in node_of), Nodes())
        nodes |= {len(part["nodes"])} if len(nodes) % 2 else set()
        bits = sum(bit_of.get(target, 0) for target in flips)
        require(errors.setdefault(nodes, bits) == bits, "one or two errors are a logical")
    return errors


def relax(errors: Errors, part: dict[str, Any]) -> dict[int, dict[int, int]]:
    """Return the graph, once each wider error is shown to be a clique or a needless hook."""
    edges: dict[int, dict[int, int]] = defaultdict(dict)
    pairs = [(tuple(nodes), bits) for nodes, bits in errors.items() if len(nodes) == 2]
    wide = {nodes for nodes in errors if len(nodes) > 2}
    for clique in part["cliques"]:
        label = dict(zip(clique["nodes"], clique["labels"], strict=True))
        require(reduce(xor, label.values()) == errors.get(Nodes(label)), "a clique's labels")
        pairs += [((u, v), label[u] ^ label[v]) for u, v in combinations(label, 2)]
        wide.discard(Nodes(label))
    for (u, v), bits in pairs:
        require(edges[u].setdefault(v, bits) == bits, "two edges are a logical")
        edges[v][u] = bits
    require(wide == set(map(Nodes, part["hooks"])), "each wide error is a clique or a hook")
    check_hooks(errors, edges, part["hooks"])
    return edges


def check_hooks(errors: Errors, edges: dict[int, dict[int, int]], hooks: list[list[int]]) -> None:
    def is_split(a: int, b: int, c: int, d: int) -> bool:
        known = b in edges[a] and d in edges[c]
        return known and edges[a][b] ^ edges[c][d] == errors[Nodes([a, b, c, d])]

    def bridges(u: int, v: int) -> set[int]:
        two = {edges[u][w] ^ edges[v][w] for w in edges[u].keys() & edges[v].keys()}
        return two | ({edges[u][v]} if v in edges[u] else set())

    def is_joined(hook: Nodes, start: int, end: int) -> bool:
        seen, queue = set(hook) - {end}, [start]
        for node in queue:
            for far, other in halves[node]:
                one_error = errors.get(hook ^ other) == errors[hook] ^ errors[other]
                if far not in seen and not one_error and not {hook, other} <= square:
                    seen.add(far)
                    queue.append(far)
        return end in seen

    halves: dict[int, list[tuple[int, Nodes]]] = defaultdict(list)
    square: set[Nodes] = set()
    for a, b, c, d in reversed(hooks):  # so that `halves` holds those of the later hooks
        hook = Nodes([a, b, c, d])
        require(len(hook) == 4 and is_split(a, b, c, d), "a hook is its two halves")
        pairings = [each for each in [(a, c, b, d), (a, d, b, c)] if not is_split(*each)]
        square |= {hook} if len(pairings) < 2 else set()
        for u, v, x, y in pairings:
            sums = {first ^ second for first in bridges(u, v) for second in bridges(x, y)}
            require(errors[hook] in sums, "a hook has bridges")
            require(not is_joined(hook, u, v) and not is_joined(hook, x, y), "a hook's partners")
        for u, v in [(a, b), (b, a), (c, d), (d, c)]:
            halves[u].append((v, hook))


def check_cycles(edges: dict[int, dict[int, int]], part: dict[str, Any], bound: int) -> None:
    far = (bound + 1) // 2, 0
    for ball in part["balls"]:
        listed = zip(ball["nodes"], ball["depths"], ball["labels"], strict=True)
        place = {node: (depth, label) for node, depth, label in listed}
        centre = ball["nodes"][0]
        require(place[centre][0] == 0, "a centre has depth 0")
        for u, (depth, label) in place.items():
            for v, bits in edges[u].items():
                its_depth, its_label = place.get(v, far)
                require(abs(depth - its_depth) <= 1, "depths change by at most 1")
                agrees = label ^ its_label == bits
                require(agrees or depth + its_depth + 1 >= bound, "a cycle may be too short")
        for v in edges.pop(centre):
            del edges[v][centre]
    labels = part["labels"]
    for u, neighbours in edges.items():
        require(all(labels[u] ^ labels[v] == neighbours[v] for v in neighbours), "a cycle is left")


if __name__ == "__main__":
    source, proof = sys.argv[1:]
    if source.endswith(".dem"):
        given = stim.DetectorErrorModel.from_file(source)
    else:
        given = stim.Circuit.from_file(source).detector_error_model(
            approximate_disjoint_errors=True
        )
    print("The distance is at least", check(given, json.loads(Path(proof).read_text())))
