"""Error models that keep their loops, beside Stim's flattened ones."""

import random
from collections import Counter

import cellulate
import pytest
import stim

pytestmark = pytest.mark.filterwarnings("ignore:.*no (observable|noise)")


def memory(kind, distance, rounds, p=0.002):
    return stim.Circuit.generated(
        kind,
        distance=distance,
        rounds=rounds,
        after_clifford_depolarization=p,
        before_measure_flip_probability=p,
        after_reset_flip_probability=p,
    )


def symptom(error):
    named = Counter(str(target) for target in error.targets_copy() if not target.is_separator())
    return frozenset(name for name, times in named.items() if times % 2)


def errors_of(model):
    return [each for each in model.flattened() if each.type == "error"]


def chances(model):
    merged = {}
    for error in errors_of(model):
        p, q = error.args_copy()[0], merged.get(symptom(error), 0)
        merged[symptom(error)] = p * (1 - q) + q * (1 - p)
    return merged


def assert_is_stims(found, circuit):
    ours, theirs = found.error_model, circuit.detector_error_model(flatten_loops=True)
    assert chances(ours) == pytest.approx(chances(theirs), rel=1e-9)
    assert found.errors == ours.num_errors == theirs.num_errors
    assert found.detectors == ours.num_detectors == circuit.num_detectors
    assert found.observables == ours.num_observables == circuit.num_observables
    assert ours.get_detector_coordinates() == circuit.get_detector_coordinates()


def random_loop(rng, depth):
    """Return classical gates, whose permutations make periods above one."""
    lines = []
    for _ in range(rng.randint(2, 6)):
        a, b = rng.sample(range(5), 2)
        noise = f"X_ERROR({rng.choice([0.001, 0.01])}) {a}"
        check = f"DETECTOR({a}, 0.5) rec[-1] rec[-{rng.randint(2, 7)}]"
        lines += rng.choice(
            [
                [noise, f"SWAP {a} {b}", "TICK"],
                [noise, f"CX {a} {b}", f"MR(0.002) {b}", check],
                [noise, f"MR {a}", "OBSERVABLE_INCLUDE(0) rec[-1]"],
                [noise, f"MR {a}", check, "SHIFT_COORDS(0, 1)"],
                [f"DEPOLARIZE2(0.003) {a} {b}", f"CX rec[-2] {a}", "OBSERVABLE_INCLUDE(1) rec[-1]"],
            ]
        )
    lines += ["MR 0", "DETECTOR(9, 0, 1) rec[-1]"]
    if depth > 1:
        lines.insert(rng.randrange(len(lines)), random_loop(rng, depth - 1))
    return "\n".join([f"REPEAT {rng.randint(15, 24) if depth else 401} {{", *lines, "}"])


@pytest.mark.parametrize(
    ("kind", "rounds", "decompose"),
    [
        ("surface_code:rotated_memory_x", 205, False),
        ("surface_code:rotated_memory_x", 205, True),
        ("repetition_code:memory", 205, True),
        ("color_code:memory_xyz", 640, False),
    ],
)
def test_a_long_memory_keeps_its_loop_and_has_stims_errors(kind, rounds, decompose):
    circuit = memory(kind, 3, rounds)
    found = cellulate.analyze(circuit, seconds=0, decompose=decompose)
    assert len(str(found.error_model).splitlines()) < found.errors / 4
    assert_is_stims(found, circuit)


def test_random_and_nested_loops_have_stims_errors():
    rng, kept = random.Random(1), 0
    for case in range(12):
        loops = [random_loop(rng, rng.choice([0, 2])) for _ in range(1 + case % 2)]
        circuit = stim.Circuit(
            "\n".join(["M 0 1 2 3 4 0 1 2", *loops, "M 1 2", "DETECTOR rec[-1] rec[-9]"])
        )
        found = cellulate.analyze(circuit, seconds=0)
        kept += "repeat" in str(found.error_model)
        assert_is_stims(found, circuit)
    assert kept > 2


def channels(model):
    found = []
    for error in errors_of(model):
        if error.tag != "excludes-previous":
            found.append([error.tag])
        found[-1].append((sorted(symptom(error)), round(error.args_copy()[0], 12)))
    return sorted(found)


def test_exclusive_cases_stay_together_in_a_loop():
    circuit = stim.Circuit("""
        M 3 4
        REPEAT 300 {
            HERALDED_ERASE(0.01) 1
            DETECTOR rec[-1]
            E(0.01) X0
            ELSE_CORRELATED_ERROR(0.02) X1 X2
            CX 0 3 1 3 1 4 2 4
            MR(0.01) 3 4
            DETECTOR rec[-1] rec[-4]
            DETECTOR rec[-2] rec[-5]
        }
        M 0
        OBSERVABLE_INCLUDE(0) rec[-1]
    """)
    looped, flat = (
        cellulate.analyze(each, seconds=0).error_model for each in (circuit, circuit.flattened())
    )
    assert "repeat" in str(looped)
    assert channels(looped) == channels(flat)


def test_a_long_file_of_whole_errors_is_split_in_its_loop():
    whole = memory("surface_code:rotated_memory_z", 3, 210).detector_error_model()
    split = cellulate.analyze(whole, seconds=0, decompose=True).error_model
    assert "repeat" in str(split)
    assert chances(split) == pytest.approx(chances(whole))
    parts = (part for error in errors_of(split) for part in error.target_groups())
    assert max(sum(target.is_relative_detector_id() for target in part) for part in parts) == 2


@pytest.mark.parametrize("weak", ["first", "last"])
def test_a_witness_in_a_long_model_is_a_logical_at_its_true_ticks(weak):
    flip = "E(0.01) X0 X1"
    circuit = stim.Circuit(f"""
        M 3 4
        {flip if weak == "first" else ""}
        REPEAT 100000 {{
            TICK
            X_ERROR(0.01) 0 1 2
            CX 0 3 1 3 1 4 2 4
            MR(0.01) 3 4
            DETECTOR rec[-1] rec[-3]
            DETECTOR rec[-2] rec[-4]
        }}
        TICK
        {flip if weak == "last" else ""}
        M(0.01) 0 1 2
        DETECTOR rec[-1] rec[-2] rec[-4]
        DETECTOR rec[-2] rec[-3] rec[-5]
        OBSERVABLE_INCLUDE(0) rec[-3]
    """)
    found = cellulate.analyze(circuit)
    assert found.distance == len(circuit.shortest_graphlike_error()) == 2
    detector, ticks = ("D0", {0, 1}) if weak == "first" else ("D200000", {100001})
    assert {each["symptom"] for each in found.witness} == {detector, f"{detector} L0"}
    assert {each["tick"] for each in found.witness} == ticks


def test_a_distance_that_grows_with_the_passes_is_that_of_them_all():
    chain = "error(0.1) D0 L0\nrepeat 300 {\nerror(0.1) D0 D1\nshift_detectors 1\n}\nerror(0.1) D0"
    assert cellulate.analyze(stim.DetectorErrorModel(chain)).distance == 302


def test_a_logical_may_take_a_case_from_each_pass_of_a_loop_with_no_shift():
    cases = "".join(f"error[excludes-previous](0.001) D{each}\n" for each in range(3))
    channel = f"repeat 200 {{\nerror(0.001) D0 D1 D2 L0\n{cases}}}\n"
    five = "".join(f"error(0.1) {each}\n" for each in ["D3 L0", "D3 D4", "D4 D5", "D5 D6", "D6"])
    assert cellulate.analyze(stim.DetectorErrorModel(channel + five)).distance == 4


def test_a_million_rounds_convert_and_only_unrolling_is_refused(cli):
    cli("circuit", "rotated:11", "--rounds", 10**6, "--p", 0.001, "-o", "long.dem")
    model = stim.DetectorErrorModel.from_file(cli.folder / "long.dem")
    report = cli.json("analyze", "long.dem", "-o", "again.dem")
    assert (report["detectors"], report["errors"]) == (120 * 10**6, model.num_errors)
    assert report["d"] == 11
    assert stim.DetectorErrorModel.from_file(cli.folder / "again.dem") == model
    with pytest.raises(ValueError, match=r"needs the model unrolled.*Use fewer rounds"):
        cellulate.analyze(model, count=True)


def test_a_random_detector_in_a_long_loop_is_named_by_its_true_number():
    circuit = stim.Circuit("""
        REPEAT 500 {
            RX 0
            M 0
            DETECTOR rec[-1]
        }
        REPEAT 900000000 {
            MR 1
            DETECTOR rec[-1]
        }
    """)
    with pytest.raises(ValueError, match=":4: detector D499 is not deterministic"):
        cellulate.analyze(circuit, seconds=0)
