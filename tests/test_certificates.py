"""Certificates, checked against Stim's error models by examples/check_certificate.py."""

import copy
import json
import runpy
from pathlib import Path

import cellulate
import pytest
import stim

ROOT = Path(__file__).resolve().parent.parent
check = runpy.run_path(str(ROOT / "examples" / "check_certificate.py"))["check"]


def certified(folder, code, **options):
    """Return Stim's model of a memory, the certificate, and the number of faults in the witness."""
    design, file = cellulate.code(code), folder / "proof.json"
    options = {"noise": "si1000", "rounds": 3, **options}
    report = design.circuit_report(0.001, certificate=file, **options)
    model = design.circuit(0.001, **options).detector_error_model()
    return model, json.loads(file.read_text()), len(report["faults"])


def analyzed(folder, model):
    found = cellulate.analyze(model, certificate=folder / "proof.json")
    return json.loads((folder / "proof.json").read_text()), found.distance


@pytest.mark.parametrize(
    ("code", "basis", "distance"),
    [
        ("rotated:2", "Z", 2),
        ("rotated:7", "X", 7),
        ("xzzx:5", "Z", 5),
        ("toric:6", "Z", 6),
        ("optimal-toric:5", "Z", 5),
        ("klein:5", "X", 5),
        ("mixed-holes:2,2,2", "X", 4),
        ("diamond-holes:1,1,2", "X", 12),
        ("diamond-holes:1,1,2", "Z", 12),
    ],
)
def test_the_certificate_of_a_memory_meets_its_witness(tmp_path, code, basis, distance):
    model, certificate, witness = certified(tmp_path, code, basis=basis)
    assert check(model, certificate) == witness == distance


def test_a_refined_hyperbolic_code_has_a_certificate(cli):
    cli("edit", "hyperbolic:4,5,(a^2*b^2)^3", "refine=2", "-o", "refined.json")
    memory = ["--noise", "si1000", "--p", 0.001, "--rounds", 2, "--basis", "X", "-o", "memory.stim"]
    report = cli.json("circuit", "refined.json", *memory, "--certificate", "proof.json")
    model = stim.Circuit.from_file(cli.folder / "memory.stim").detector_error_model()
    certificate = json.loads((cli.folder / "proof.json").read_text())
    assert check(model, certificate) == len(report["faults"]) == 8


def test_observables_that_do_not_fit_one_label_get_several_parts(tmp_path):
    model, certificate, _ = certified(tmp_path, "diamond-holes:8,8,1", rounds=1)
    assert [len(part["observables"]) for part in certificate["parts"]] == [53, 11]
    assert check(model, certificate) == 4


def test_a_model_without_coordinates_is_certified_unfolded(tmp_path):
    whole, _, _ = certified(tmp_path, "mixed-holes:1,1,3")
    model = stim.DetectorErrorModel(
        "\n".join(str(e) for e in whole.flattened() if e.type == "error")
    )
    certificate, distance = analyzed(tmp_path, model)
    assert all(len(node) == 1 for node in certificate["parts"][0]["nodes"])
    assert check(model, certificate) == distance >= 6


def test_lattice_surgery_has_a_certificate(cli):
    protocol = ROOT / "examples" / "surgery.protocol"
    cli("circuit", protocol, "--p", 0.001, "-o", "surgery.stim", "--certificate", "proof.json")
    model = stim.Circuit.from_file(cli.folder / "surgery.stim").detector_error_model()
    assert check(model, json.loads((cli.folder / "proof.json").read_text())) == 3


def test_a_long_loop_is_certified_unrolled(tmp_path):
    circuit = stim.Circuit.generated(
        "repetition_code:memory", distance=5, rounds=300, after_clifford_depolarization=0.01
    )
    certificate, distance = analyzed(tmp_path, circuit)
    assert check(circuit.detector_error_model(), certificate) == distance == 5


def test_the_stored_certificate_still_checks_and_is_what_analyze_writes(cli):
    stored = ROOT / "tests" / "stored"
    model = stim.DetectorErrorModel.from_file(stored / "proof.dem")
    cli("analyze", stored / "proof.dem", "--certificate", "proof.json")
    old, new = (
        json.loads(f.read_text()) for f in (stored / "proof.json", cli.folder / "proof.json")
    )
    assert check(model, old) == check(model, new) == 5


def test_a_proof_by_exhaustive_search_is_reported_but_has_no_certificate(cli):
    done = cli(
        "circuit", "color:5", "--p", 0.001, "--certificate", "proof.json", "--json", status=2
    )
    assert json.loads(done.stdout)["circuitDistance"] >= 4
    assert "no short certificate" in done.stderr
    assert not (cli.folder / "proof.json").exists()


def test_a_certificate_never_replaces_the_model(cli):
    model = cli.folder / "model.dem"
    model.write_text("error(0.1) L0")
    assert "would overwrite" in cli("analyze", model, "--certificate", model, status=2).stderr
    with pytest.raises(ValueError, match="would overwrite"):
        cellulate.analyze(model, certificate=model)
    assert model.read_text() == "error(0.1) L0"


@pytest.fixture(scope="module")
def holes(tmp_path_factory):
    return certified(tmp_path_factory.mktemp("holes"), "mixed-holes:2,2,2", rounds=2)[:2]


def bump(values, index):
    values[index] += 1


TAMPERINGS = {
    "a later version": lambda whole, part: whole.update(version=2),
    "a higher bound": lambda whole, part: bump(whole, "bound"),
    "no parts": lambda whole, part: whole["parts"].clear(),
    "an observable less": lambda whole, part: part["observables"].pop(),
    "an emptied node": lambda whole, part: part["nodes"][5].clear(),
    "a hook less": lambda whole, part: part["hooks"].pop(),
    "a false hook": lambda whole, part: part["hooks"].append([0, 10, 20, 30]),
    "no balls but the first": lambda whole, part: part.update(balls=part["balls"][:1]),
    "a deeper centre": lambda whole, part: bump(part["balls"][0]["depths"], 0),
    "a deeper node": lambda whole, part: bump(part["balls"][0]["depths"], 1),
    "a wrong label": lambda whole, part: bump(part["balls"][0]["labels"], 1),
    "wrong last labels": lambda whole, part: part.update(labels=range(len(part["labels"]))),
}


@pytest.mark.parametrize("tampering", TAMPERINGS)
def test_a_tampered_certificate_fails(holes, tampering):
    model, certificate = holes[0], copy.deepcopy(holes[1])
    TAMPERINGS[tampering](certificate, certificate["parts"][0])
    with pytest.raises(ValueError, match="the certificate fails"):
        check(model, certificate)


def ring(*errors):
    """A ring of ten edges, and more errors, each as its detectors."""
    lines = ["error(0.1) D9 D0 L0", *(f"error(0.1) D{i} D{i + 1}" for i in range(9))]
    lines += ["error(0.1) " + " ".join(f"D{d}" for d in error) for error in errors]
    return stim.DetectorErrorModel("\n".join(lines))


@pytest.mark.parametrize(
    ("bridges", "hooks", "reason"),
    [
        ([], [[0, 1, 4, 5]], "bridges"),
        ([[0, 10], [10, 3], [1, 11], [11, 4]], [[0, 1, 2, 3], [1, 2, 3, 4]], "partners"),
    ],
)
def test_hooks_that_shorten_a_logical_cannot_be_passed_off_as_needless(
    tmp_path, bridges, hooks, reason
):
    false, graphlike = analyzed(tmp_path, ring(*bridges))
    false["parts"][0]["hooks"] = hooks
    model = ring(*bridges, *hooks)
    assert cellulate.analyze(model).distance == graphlike - 1
    with pytest.raises(ValueError, match=reason):
        check(model, false)


def test_an_error_of_three_edges_is_certified_as_a_clique(tmp_path):
    model = ring([0, 1, 2, 3, 4, 5], [0, 5])
    certificate, distance = analyzed(tmp_path, model)
    assert check(model, certificate) == distance == 6
    bump(certificate["parts"][0]["cliques"][0]["labels"], 0)
    with pytest.raises(ValueError, match="clique's labels"):
        check(model, certificate)
