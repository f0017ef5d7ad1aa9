"""Named noise, beside its authors' own library, their circuits and sums by hand."""

import random
from pathlib import Path

import cellulate
import pytest
import stim
from error_models import errors, symptoms

CASES = Path(__file__).parent / "cases"
pytestmark = pytest.mark.filterwarnings("ignore:.*has no observable")

P = 0.001
TAG = "[noiseless-virtual]"


def chances(model):
    """Return the chance of each symptom, which is named as in "D0 L0"."""
    return {" ".join(sorted(key)): p for key, p in symptoms(errors(model)).items()}


def assert_same(ours, theirs):
    assert chances(ours) == pytest.approx(chances(theirs), rel=1e-9)


def model_of(source, noise, p=P):
    return cellulate.analyze(source, noise=noise, p=p, seconds=0).error_model


def odd(*flips):
    """Return the chance that an odd number of independent flips happen."""
    bias = 1
    for p in flips:
        bias *= 1 - 2 * p
    return (1 - bias) / 2


@pytest.fixture(scope="module")
def authors():
    """The noise models of Stim's own library for building circuits."""
    models = pytest.importorskip("stimflow").NoiseModel
    return {"si1000": models.si1000(P), "uniform": models.uniform_depolarizing(P)}


@pytest.mark.parametrize(("name", "d"), [("perfect-ends", 3), ("pair-measure", 2)])
def test_distance_under_uniform_noise(cli, name, d):
    file = CASES / f"{name}.stim"
    assert cli.json("analyze", file, "--noise", "uniform", "--p", P)["d"] == d
    assert cellulate.analyze(file, noise="uniform", p=P).distance == d


WAIT, IDLE, DEPOLARIZED = 2 * P * 2 / 3, P / 10 * 2 / 3, P * 2 / 3
BY_HAND = {
    "loop-without-tick": ("si1000", {"L0": odd(2 * P, *[WAIT, IDLE] * 20, IDLE, 5 * P)}),
    "empty-layer": ("uniform", {"L0": odd(P, *[DEPOLARIZED] * 5, P)}),
    "sd6-no-reset": ("sd6", {"D0 L0": P, "L0": odd(P, P)}),
}


@pytest.mark.parametrize("name", BY_HAND)
def test_a_small_model_is_the_sum_of_its_flips(cli, name):
    noise, expected = BY_HAND[name]
    file = CASES / f"{name}.stim"
    cli("analyze", file, "--noise", noise, "--p", P, "-o", "x.dem")
    for model in stim.DetectorErrorModel.from_file(cli.folder / "x.dem"), model_of(file, noise):
        assert chances(model) == pytest.approx(expected, rel=1e-9)


def test_a_qubit_that_is_used_twice_in_a_layer_is_named(cli):
    file = CASES / "tick-each-round.stim"
    refusal = "qubit 2 is used twice in one layer"
    assert refusal in cli("simulate", file, "--noise", "uniform", "--p", P, status=2).stderr
    with pytest.raises(ValueError, match=refusal):
        cellulate.simulate(file, noise="uniform", p=P)


def test_a_qubit_under_the_identity_still_waits(cli):
    plain = model_of(CASES / "all-ticks.stim", "si1000")
    assert_same(model_of(CASES / "explicit-idle.stim", "si1000"), plain)
    cli("analyze", CASES / "explicit-idle.stim", "--noise", "si1000", "--p", P, "-o", "x.dem")
    assert_same(stim.DetectorErrorModel.from_file(cli.folder / "x.dem"), plain)


def random_layers(draw, depth):
    """Return layers on five qubits, with empty ones, loops, tags and stray annotations."""
    lines = []
    for _ in range(draw.randrange(1, 6)):
        if depth > 0 and draw.random() < 0.3:
            lines += ["REPEAT 2 {", *random_layers(draw, depth - 1), "}"]
        if draw.random() < 0.2:
            lines.append(f"{draw.choice(['H', 'S', 'R'])}{TAG} {draw.randrange(5)}")
        free = draw.sample(range(5), draw.randrange(6))
        while free:
            if len(free) > 1 and draw.random() < 0.5:
                form = draw.choice(["CZ {} {}", "ISWAP {} {}", "MZZ {} {}", "MPP Z{}*Z{}"])
                lines.append(form.format(free.pop(), free.pop()))
            else:
                lines.append(f"{draw.choice(['H', 'C_XYZ', 'S', 'R', 'M'])} {free.pop()}")
        lines.append("TICK")
    return draw.choice([lines, lines[:-1], [*lines, "SHIFT_COORDS(1)"]])


def with_detectors(circuit):
    """Close a circuit with a reading of its whole state, and add every detector that it has."""
    state = stim.TableauSimulator(seed=0)
    state.do(circuit)
    closed = circuit + stim.Circuit("TICK")
    for stabilizer in state.canonical_stabilizers():
        closed.append("MPP", stim.target_combined_paulis(stabilizer))
    return closed + closed.missing_detectors()


@pytest.mark.parametrize("noise", ["si1000", "uniform"])
def test_random_circuits_get_the_authors_noise(authors, noise):
    for seed in range(60):
        lines = ["MPP Z0*Z1*Z2 Z3", "TICK", "R 4", "CZ 0 1", "TICK"]
        lines += random_layers(random.Random(seed), 2)
        circuit = with_detectors(stim.Circuit("\n".join([*lines, "TICK", "H 0 1 2 3 4"])))
        theirs = authors[noise].noisy_circuit_skipping_mpp_boundaries(circuit)
        assert theirs.num_detectors > 0
        assert_same(model_of(circuit, noise), theirs.detector_error_model())


@pytest.mark.parametrize("noise", ["si1000", "uniform"])
@pytest.mark.parametrize("rounds", [1, 2, 13])
@pytest.mark.parametrize(
    ("code", "dead"),
    [("rotated:3", None), ("xzzx:3", None), ("rotated:5", [(3, 3), (4, 4, 4.5, 4.5)])],
)
def test_our_memories_have_the_authors_noise_looped_or_unrolled(authors, code, dead, rounds, noise):
    ours = cellulate.code(code).circuit(P, noise=noise, rounds=rounds, basis="X", dead=dead)
    for clean in ours.without_noise(), ours.without_noise().flattened():
        theirs = authors[noise].noisy_circuit(clean)
        assert_same(ours.detector_error_model(), theirs.detector_error_model())


def test_a_published_sd6_circuit_gets_its_own_model_back(shared):
    file = shared / "data" / "honeycomb" / "4x6-sd6.stim"
    published = stim.Circuit.from_file(file)
    own = published.detector_error_model()
    assert_same(model_of(file, "sd6", 0.0001), own)
    # Only its loop is noisy. Stripped of noise, it needs tags to say so.
    clean = published.without_noise()
    (loop,) = [at for at, each in enumerate(clean) if each.name == "REPEAT"]
    start, end = (f"REPEAT{TAG} 1 {{\n{part}\n}}" for part in (clean[:loop], clean[loop + 1 :]))
    tagged = stim.Circuit(f"{start}\n{clean[loop : loop + 1]}\n{end}")
    assert_same(model_of(tagged, "sd6", 0.0001), own)


@pytest.mark.parametrize("task", ["surface_code:rotated_memory_x", "repetition_code:memory"])
def test_circuit_noise_is_that_of_stims_generator(task):
    kinds = [
        "after_clifford_depolarization",
        "before_round_data_depolarization",
        "after_reset_flip_probability",
        "before_measure_flip_probability",
    ]
    theirs = stim.Circuit.generated(task, distance=3, rounds=4, **dict.fromkeys(kinds, P))
    assert_same(model_of(theirs.without_noise(), "circuit"), theirs.detector_error_model())


def test_a_trailing_comma_is_read(cli):
    file = CASES / "trailing-comma.stim"
    cli("analyze", file, "-o", "x.dem")
    written = stim.DetectorErrorModel.from_file(cli.folder / "x.dem")
    for model in written, cellulate.analyze(file).error_model:
        assert model.get_detector_coordinates() == {0: [1, 2, 0]}


@pytest.mark.parametrize("inside", ["1,2,", ",", "", " ", ",1", "1, ,2", "+1,-.5,1.,1E2"])
def test_blank_arguments_are_read_as_stim_reads_them(java, inside):
    circuit = f"\fM 0\n\vDETECTOR({inside}) rec[-1]\n"
    assert stim.Circuit(str(java.circuit.Circuit.parse(circuit))) == stim.Circuit(circuit)
    model = f"shift_detectors({inside}) 0\ndetector({inside}) D0\n"
    ours = stim.DetectorErrorModel(str(java.noise.ErrorModel.parse(model)))
    theirs = stim.DetectorErrorModel(model)
    assert ours.get_detector_coordinates() == theirs.get_detector_coordinates()
