"""Detectors that are found for a circuit, beside Stim's count and the published ones."""

import random
import re

import cellulate
import numpy as np
import pymatching
import pytest
import stim

pytestmark = pytest.mark.filterwarnings("ignore:.*observable")

PUBLISHED = [
    "floquet/hyperbolic-16-em3",
    "floquet/hyperbolic-64-noiseless",
    "honeycomb/4x6-sd6",
    *(f"tesseract/surface-{distance}" for distance in (3, 5, 7, 9, 11)),
    "tesseract/bicycle-72",
    "tesseract/midout-colour-5",
    "tesseract/superdense-colour-5",
    "tesseract/transversal-cx-3",
]


def without(circuit, names="DETECTOR"):
    return stim.Circuit(re.sub(rf"(?m)^ *({names}).*$", "", str(circuit)))


def model(circuit, **options):
    return circuit.detector_error_model(
        approximate_disjoint_errors=True, flatten_loops=True, **options
    )


def nonzeros(circuit):
    return sum(line.count(" D") for line in str(model(circuit)).splitlines() if line[:5] == "error")


def graphlike_distance(circuit):
    try:
        return len(model(circuit, decompose_errors=True).shortest_graphlike_error())
    except ValueError:
        return None


def with_noisy_products(circuit):
    noisy = stim.Circuit()
    for each in circuit.flattened():
        targets = each.targets_copy()
        noisy.append(each.name, targets, 0.002 if each.name == "MPP" else each.gate_args_copy())
        if each.name == "MPP":
            noisy.append("DEPOLARIZE1", [t.value for t in targets if not t.is_combiner], 0.002)
    return noisy


def failures(circuits, shots):
    """Decode the same results with the detectors of each circuit."""
    results = circuits[0].compile_sampler(seed=1).sample(shots)
    for circuit in circuits:
        events, flips = circuit.compile_m2d_converter().convert(
            measurements=results, separate_observables=True
        )
        matching = pymatching.Matching(model(circuit, decompose_errors=True))
        yield int((matching.decode_batch(events) != flips).any(axis=1).sum())


def memory(task="surface_code:rotated_memory_x", distance=3, rounds=20):
    noise = ["after_clifford_depolarization", "before_measure_flip_probability"]
    return stim.Circuit.generated(
        task, distance=distance, rounds=rounds, **dict.fromkeys(noise, 0.003)
    )


def lacking(circuit):
    """Stim miscounts where one instruction measures and resets a qubit twice, so each is parted."""
    parted = re.sub(
        r"(?m)^ *(MRX?) (.*)$",
        lambda line: "".join(f"{line[1]} {qubit}\nTICK\n" for qubit in line[2].split()),
        str(circuit),
    )
    return stim.Circuit(parted).missing_detectors().num_detectors


def assert_complete(circuit):
    """Stim refuses a parity that is not deterministic, and lists those that are lacking."""
    circuit.detector_error_model(approximate_disjoint_errors=True)
    assert lacking(circuit) == 0


@pytest.mark.parametrize("name", PUBLISHED)
def test_published_detectors_are_found_again(shared, name):
    published = stim.Circuit.from_file(shared / "data" / f"{name}.stim")
    ours = cellulate.annotate(published, replace=True).circuit
    assert_complete(ours)
    bare = without(published, "DETECTOR|OBSERVABLE_INCLUDE")
    assert cellulate.annotate(bare).observables == published.num_observables
    if name.endswith("noiseless"):
        published, ours = with_noisy_products(published), with_noisy_products(ours)
    assert nonzeros(ours) <= 1.05 * nonzeros(published)
    assert graphlike_distance(ours) == graphlike_distance(published)
    if re.search("floquet|honeycomb|surface-[35]", name):
        theirs, mine = failures([published, ours], 100_000 if "honeycomb" in name else 10_000)
        assert mine <= 1.02 * theirs + 2 * theirs**0.5


@pytest.mark.parametrize("rounds", [2, 3, 4, 7, 50])
@pytest.mark.parametrize(
    "task",
    [
        "repetition_code:memory",
        "surface_code:rotated_memory_x",
        "surface_code:unrotated_memory_z",
        "color_code:memory_xyz",
    ],
)
def test_stims_memories_get_their_detectors_and_observable(task, rounds):
    theirs = memory(task, 5, rounds)
    ours = cellulate.annotate(without(theirs)).circuit
    assert_complete(ours)
    assert nonzeros(ours) <= 1.05 * nonzeros(theirs + theirs.missing_detectors())
    found = cellulate.annotate(without(theirs, "DETECTOR|OBSERVABLE_INCLUDE"))
    assert found.added_observables == 1
    assert cellulate.analyze(found.circuit).distance == cellulate.analyze(ours).distance
    assert without(ours).flattened() == without(theirs).flattened()


@pytest.mark.parametrize(
    ("code", "dead"),
    [
        ("rotated:5", "3 3 3.5 3.5\n2.5 2.5\n2.5 3.5"),
        ("rotated:4", "3.5 3.5\n1.5 2.5\n2.5 2.5 2 2\n1.5 3.5 2 4\n4 4 4.5 3.5\n1.5 3.5 1 4"),
    ],
)
def test_a_chip_with_dead_parts_stays_matchable(code, dead):
    """The smallest regions of its gauge checks are not those that matching needs."""
    parts = [tuple(map(float, line.split())) for line in dead.splitlines()]
    theirs = cellulate.code(code).circuit(0.001, rounds=12, dead=parts)
    ours = cellulate.annotate(theirs, replace=True).circuit
    assert graphlike_distance(ours) == graphlike_distance(theirs)


def lattice_surgery(d):
    """Measure XX of two rotated patches in |+>, by a merge through a column of qubits."""
    width = 2 * d + 1

    def checks(columns):
        for x in range(columns[0] - 1, columns[-1] + 1):
            for y in range(-1, d):
                pauli = "XZ"[(x + y) % 2]
                corners = [(x + i, y + j) for i in (0, 1) for j in (0, 1)]
                inside = [b * width + a for a, b in corners if a in columns and 0 <= b < d]
                at_side = x < columns[0] or x == columns[-1]
                if len(inside) == 4 or (len(inside) == 2 and at_side == (pauli == "Z")):
                    yield "*".join(f"{pauli}{qubit}" for qubit in inside)

    def rounds(products, qubits):
        body = f"DEPOLARIZE1(0.002) {qubits}\nMPP(0.002) {' '.join(products)}\nTICK\n"
        return f"REPEAT {d} {{\n{body}}}\n"

    seam = " ".join(str(y * width + d) for y in range(d))
    data = " ".join(str(qubit) for qubit in range(d * width) if qubit % width != d)
    apart = rounds([*checks(range(d)), *checks(range(d + 1, width))], data)
    merged = rounds(checks(range(width)), f"{data} {seam}")
    return stim.Circuit(
        f"RX {data}\nTICK\n{apart}R {seam}\n{merged}M(0.002) {seam}\nTICK\n{apart}MX(0.002) {data}"
    )


@pytest.mark.parametrize("d", [3, 5])
def test_lattice_surgery_keeps_its_distance(d):
    found = cellulate.annotate(lattice_surgery(d))
    assert_complete(found.circuit)
    assert found.observables == 3  # the X of each patch, and the outcome of the merge
    assert found.graphlike
    assert graphlike_distance(found.circuit) == d


def random_block(rng, qubits, depth):
    lines = ["M 0"]
    for _ in range(rng.randrange(2, 9)):
        a, b, c = rng.sample(range(qubits), 3)
        x, y, z = rng.choices("XYZ", k=3)
        choices = [
            f"{rng.choice(['H', 'S', 'SQRT_X', 'C_XYZ', 'X'])} {a}",
            f"{rng.choice(['CX', 'CZ', 'ISWAP', 'SQRT_YY', 'CXSWAP', 'XCY'])} {a} {b}",
            f"{rng.choice(['M', 'MX', 'MY', 'MR', 'MRX', 'R', 'RX', 'RY'])} {a} {b}",
            f"{rng.choice(['MXX', 'MYY', 'MZZ'])} !{a} {b}",
            f"{rng.choice(['MPP', 'SPP'])} {x}{a}*{y}{b}*{z}{c}",
            f"C{x} rec[-1] {a}",
            f"HERALDED_ERASE(0.01) {a}\nMPAD 1",
            f"DEPOLARIZE2(0.01) {a} {b}\nTICK",
        ]
        if depth and rng.random() < 0.25:
            body = random_block(rng, qubits, depth - 1)
            lines.append(f"REPEAT {rng.choice([1, 2, 5, 17])} {{\n{body}\n}}")
        else:
            lines.append(rng.choice(choices))
    return "\n".join(lines)


@pytest.mark.parametrize("seed", range(100))
def test_any_clifford_circuit_gets_a_basis_of_its_parities(java, seed):
    rng = random.Random(seed)
    given = stim.Circuit(random_block(rng, rng.randrange(3, 6), 2))
    parities = lacking(given.flattened())
    assert java.circuit.Circuit.parse(str(given)).missingDetectors().getAsLong() == parities
    ours = cellulate.annotate(given).circuit
    ours.flattened().detector_error_model(approximate_disjoint_errors=True)
    assert lacking(ours.flattened()) == 0
    assert ours.num_detectors + ours.num_observables == parities
    assert without(ours, "DETECTOR|OBSERVABLE_INCLUDE").flattened() == given.flattened()


@pytest.mark.parametrize("passes", [*range(30, 36), 1_000_000, 1_000_001])
def test_a_parity_that_needs_the_true_number_of_passes_is_found(java, passes):
    """The loop turns five qubits round, so only every fifth pass brings the |+> home."""
    text = "RX 0\nREPEAT {} {{\nSWAP 0 1 1 2 2 3 3 4\nMR 5\n}}\nMX 0\nM 1 2 3 4"
    parities = passes + (5 if passes % 5 == 0 else 3)
    given = java.circuit.Circuit.parse(text.format(passes))
    assert given.missingDetectors().getAsLong() == parities
    ours = stim.Circuit(str(given.annotate().circuit()))
    assert ours.num_detectors + ours.num_observables == parities
    ours.detector_error_model()


@pytest.mark.parametrize("rounds", [20, 101, 10**9])
def test_missing_detectors_are_counted_without_unrolling(java, rounds):
    text = str(memory(rounds=rounds))
    assert java.circuit.Circuit.parse(text).missingDetectors().getAsLong() == 0
    # Some checks lose their detectors in each round but the first.
    some = re.sub(r"(?m)^ +DETECTOR\([02], [04], 0\).*$", "", text)
    lost = stim.Circuit(text).num_detectors - stim.Circuit(some).num_detectors
    assert lost >= rounds - 1
    assert java.circuit.Circuit.parse(some).missingDetectors().getAsLong() == lost


@pytest.mark.parametrize("passes", range(30, 37))
def test_a_detector_may_be_a_sum_of_others_for_some_numbers_of_passes(java, passes):
    """The loop's detectors are a shift register of period 7."""
    loop = "M 0\nDETECTOR rec[-1] rec[-2] rec[-4]"
    text = f"M 0 0 0\nDETECTOR rec[-1]\nREPEAT {passes} {{\n{loop}\n}}\nDETECTOR rec[-1]"
    missing = java.circuit.Circuit.parse(text).missingDetectors().getAsLong()
    assert missing == lacking(stim.Circuit(text).flattened())


def test_a_million_rounds_of_dependent_checks_are_counted(java):
    short, long = (cellulate.code("toric:3").circuit(0.001, rounds=rounds) for rounds in (4, 10**6))
    assert java.circuit.Circuit.parse(str(long)).missingDetectors().getAsLong() == lacking(short)


@pytest.mark.parametrize("passes", [34, 35])
def test_undeclared_logicals_are_counted_by_the_true_number_of_passes(java, passes):
    loop = f"REPEAT {passes} {{\nSWAP 0 1 1 2 2 3 3 4\nMR 5\n}}"
    text = f"RX 0\n{loop}\nMX 0\nM 6\nOBSERVABLE_INCLUDE(0) rec[-1]"
    assert java.circuit.Circuit.parse(text).annotate().warnings().size() == (passes % 5 == 0)


def test_a_million_rounds_stay_a_loop():
    theirs = memory(rounds=1_000_000)
    ours = cellulate.annotate(without(theirs)).circuit
    assert ours.num_detectors == theirs.num_detectors
    assert len(str(ours)) < 4 * len(str(theirs))
    assert ours.detector_error_model().num_errors == theirs.detector_error_model().num_errors


def test_what_is_declared_stays_and_only_the_rest_is_added(cli, tmp_path):
    lines = str(memory(rounds=5).flattened()).splitlines()
    dropped = [i for i, line in enumerate(lines) if line.startswith("DETECTOR")][::3]
    kept = [line for i, line in enumerate(lines) if i not in dropped]
    (tmp_path / "some.stim").write_text("\n".join(kept))
    assert cli.json("analyze", "some.stim")["missingDetectors"] == len(dropped)
    report = cli.json("annotate", "some.stim", "-o", "all.stim")
    assert (report["detectors"], report["added"]) == (40, len(dropped))
    assert (report["observables"], report["graphlike"]) == (1, True)
    written = iter(str(stim.Circuit.from_file(tmp_path / "all.stim")).splitlines())
    assert all(line in written for line in kept)
    whole = cellulate.analyze(tmp_path / "all.stim")
    assert (whole.missing_detectors, whole.distance) == (0, 3)


def test_an_undeclared_logical_is_never_made_a_detector():
    both = cellulate.code("toric:4").circuit(p=0.001, rounds=6)
    one = stim.Circuit(re.sub(r"(?m)^ *OBSERVABLE_INCLUDE\(1\).*$", "", str(both)))
    with pytest.warns(UserWarning, match="1 logical parity beyond its observables"):
        ours = cellulate.annotate(one, replace=True).circuit
    assert ours.missing_detectors().num_detectors == 1
    assert graphlike_distance(ours) == 4


@pytest.mark.parametrize("passes", [1, 100_000])
def test_a_detector_that_is_not_deterministic_is_refused_by_its_line(cli, tmp_path, passes):
    text = f"REPEAT {passes} {{\nH 0\nMR 0\nDETECTOR rec[-1]\n}}\n"
    (tmp_path / "random.stim").write_text(text)
    message = cli("annotate", "random.stim", "-o", "out.stim", status=2).stderr
    assert "random.stim:4" in message
    assert "not deterministic" in message
    assert not (tmp_path / "out.stim").exists()


@pytest.mark.parametrize(("qubits", "passes"), [(5, 34), (5, 35), (11, 1100), (11, 1101)])
def test_a_declared_detector_is_judged_by_the_true_number_of_passes(qubits, passes):
    """Each qubit is compared with its first result, which the loop must bring home."""
    everyone = " ".join(map(str, range(qubits)))
    swaps = " ".join(f"{qubit} {qubit + 1}" for qubit in range(qubits - 1))
    detectors = "".join(f"DETECTOR rec[-{i + 1}] rec[-{i + 1 + qubits}]\n" for i in range(qubits))
    loop = f"REPEAT {passes} {{\nSWAP {swaps}\n}}"
    given = stim.Circuit(f"MX {everyone}\n{loop}\nMX {everyone}\n{detectors}")
    if passes % qubits == 0:
        assert cellulate.annotate(given).added == 0
    else:
        with pytest.raises(ValueError, match="not deterministic"):
            cellulate.annotate(given)


def test_feedback_is_followed():
    text = "RX 0\nR 1 2\nCX 0 1\nM 0\nCX rec[-1] 1\nX_ERROR(0.25) 1\nM 1"
    ours = cellulate.annotate(stim.Circuit(text)).circuit
    events = ours.compile_detector_sampler(seed=1).sample(4000, append_observables=True)
    assert np.mean(events, axis=0).tolist() == [pytest.approx(0.25, abs=0.03)]
