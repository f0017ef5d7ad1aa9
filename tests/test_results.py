"""No result is lost or counted twice, and plots show the rates that sinter would."""

import json
import re
import resource
import shutil
import signal
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import cellulate
import pytest
import sinter

CASES = Path(__file__).parent / "cases"
STORED = Path(__file__).parent / "stored"
PATCH = {"noise": "bit-flip", "p": [0.05, 0.1], "seed": 1, "max_errors": 10**9}


def svg(results, **options):
    return cellulate.plot(results, **options)


def texts(picture):
    return [each.text for each in ElementTree.fromstring(picture).iterfind(".//{*}text")]


def curves(picture):
    return ElementTree.fromstring(picture).findall(".//{*}g[@class='series']")


def row(name, shots, errors, **metadata):
    return sinter.TaskStats(name, "pymatching", metadata, shots=shots, errors=errors)


def test_a_repeated_row_counts_once_and_a_top_up_adds(cli, tmp_path):
    file, short, pasted = (tmp_path / name for name in ("a.csv", "short.csv", "pasted.csv"))
    cellulate.simulate("rotated:3", **PATCH, max_shots=500, out=short)
    for shots in (400, 800):
        cellulate.simulate("rotated:3", **PATCH, max_shots=shots, out=file)
    header, *rows = file.read_text().splitlines(keepends=True)
    pasted.write_text("".join([header, *rows, *rows]))
    whole = cellulate.simulate("rotated:3", **PATCH, max_shots=800)
    for results in (file, [file, file], pasted, [short, file], [file, *whole, *whole]):
        assert svg(results) == svg(whole)
    assert cli("plot", "a.csv", "a.csv", "pasted.csv", "short.csv", "-o", "a.svg").stderr == ""
    assert (tmp_path / "a.svg").read_text() == svg(whole)

    topped = cellulate.simulate("rotated:3", **PATCH, max_shots=2000, out=pasted)
    fresh = cellulate.simulate("rotated:3", **PATCH, max_shots=2000)
    assert [each.errors for each in topped] == [each.errors for each in fresh]
    assert svg(pasted) == svg(fresh)


def test_equal_batches_of_sinter_add_up_and_a_second_copy_of_them_does_not(jar):
    batches = [row("a", 1000, 10, p=0.1)] * 2 + [row("b", 1000, 90, p=0.2)] * 3
    totals = [row("a", 2000, 20, p=0.1), row("b", 3000, 270, p=0.2)]
    assert svg(batches) == svg(totals) == svg(batches * 2)


def marker(results, **options):
    """Return the outline of a plot's one marker, on fixed axes."""
    [curve] = curves(svg(results, x_range=(0.001, 1), y_range=(0.01, 1), **options))
    return curve[-1].get("d")


def marker_at(p, rate):
    return marker(row("exact", 10**15, round(rate * 10**15), p=p))


@pytest.mark.parametrize("metadata", [{"observables": 12}, {"observables": 12, "k": 6}, {"k": 12}])
def test_a_rate_for_each_round_is_sinters(jar, metadata):
    each = sinter.shot_error_rate_to_piece_error_rate(0.6, pieces=10, values=12)
    found = marker(row("a", 1000, 600, p=0.1, r=10, **metadata), per_round=True)
    assert found == marker_at(0.1, each) != marker_at(0.1, 1.01 * each)


def test_a_models_own_observables_count_in_its_rate_for_each_round(cli, tmp_path):
    [point] = cli.json("simulate", CASES / "r=10,p=0.005.dem", "--seed", 1, "-o", "k.csv")
    each = sinter.shot_error_rate_to_piece_error_rate(point["rate"], pieces=10, values=12)
    assert each == pytest.approx(0.058, rel=0.1)
    assert marker(tmp_path / "k.csv", per_round=True) == marker_at(0.005, each)


@pytest.mark.parametrize(
    ("name", "flags", "options", "shown"),
    [
        (
            "stability.csv",
            ["--x", "r", "--label", "{{d}} = {d}"],
            {"x": "r", "label": "{{d}} = {d}"},
            "{d} = 4",
        ),
        (
            "round.csv",
            ["--per-round", "--rounds-key", "round"],
            {"per_round": True, "rounds_key": "round"},
            "logical error rate per round",
        ),
        ("huge-count.csv", [], {}, "physical error rate p"),
    ],
)
def test_other_peoples_files_plot(cli, tmp_path, name, flags, options, shown):
    cli("plot", CASES / name, *flags, "-o", "a.svg")
    picture = svg(CASES / name, **options)
    assert picture == (tmp_path / "a.svg").read_text()
    assert shown in texts(picture)
    assert len(curves(picture)) == 1


@pytest.mark.parametrize(
    ("results", "options", "cause"),
    [
        (CASES / "stability.csv", {}, "--x: d, pd, pm or r"),
        (CASES / "round.csv", {"per_round": True}, "--rounds-key"),
        (CASES / "round.csv", {"label": "{e}"}, "no result has the key"),
        (CASES / "round.csv", {"label": "{d"}, "stray brace"),
        (row("a", 99, 1, p=0.1, r=2, cycles=9), {"per_round": True}, "r or cycles"),
        (row("a", 99, 1, noise=0.1, error_rate=0.2), {}, "noise or error_rate"),
    ],
)
def test_a_key_that_is_missing_or_doubtful_is_refused(jar, results, options, cause):
    with pytest.raises(ValueError, match=cause):
        svg(results, **options)


def test_the_codes_of_a_family_are_one_curve_against_their_distance(jar):
    codes = ["toric:3", "toric:4", "rotated:3", "rotated:5"]
    points = cellulate.simulate(codes, noise="phenomenological", p=[0.01, 0.02], max_shots=300)
    for x in ("d", "n"):
        picture = svg(points, x=x)
        assert len(curves(picture)) == 4
        assert "toric, p=0.02" in texts(picture)


def crossing(name, threshold, key="p", **metadata):
    return [
        row(
            f"{name}{d}{p}",
            10**6,
            round(1e6 / (1 + 9 * (p / threshold) ** -d)),
            d=d,
            **{key: p},
            **metadata,
        )
        for d in (3, 5, 7)
        for p in (0.008, 0.009, 0.01, 0.011, 0.012)
    ]


def test_a_threshold_is_fitted_along_any_key(jar):
    found = cellulate.threshold(crossing("a", 0.01, "pm", p=0.001), x="pm", label="d = {d}")
    assert found.threshold == pytest.approx(0.01, rel=1e-3)
    assert found.label == "d = 3, 5, 7"


@pytest.mark.filterwarnings("ignore:some points have the same metadata")
@pytest.mark.parametrize("recorded", [{}, {"observables": 1}])
def test_old_and_new_ids_plot_apart_and_a_threshold_says_how_to_choose(cli, tmp_path, recorded):
    both = crossing("old", 0.0095) + crossing("new", 0.0105, **recorded)
    assert len(curves(svg(both))) == 6
    lines = [sinter.CSV_HEADER, *(each.to_csv_line() for each in both)]
    (tmp_path / "both.csv").write_text("\n".join(lines))
    advice = cli("threshold", "both.csv", status=2).stderr
    condition, key = re.search(r"--where '?([^',]+).* --by (\w+)", advice).groups()
    new = cli.json("threshold", "both.csv", "--where", condition)["threshold"]
    assert new == pytest.approx(0.0105, rel=1e-3)
    each = sorted(fit.threshold for fit in cellulate.threshold(both, by=key))
    assert each == pytest.approx([0.0095, 0.0105], rel=1e-3)


def test_the_legend_of_estimates_is_dashed_and_hollow(jar):
    picture = svg(STORED / "estimates.json")
    assert 'stroke-dasharray="none"' not in picture
    assert 'stroke="none"' not in picture


def test_an_estimate_without_time_has_no_rate_and_status_3(cli):
    words = "rotated:3", "--noise", "si1000", "--p", 0.001, "--rounds", 4, "--seconds", 0
    for command in ("estimate", "footprint"):
        [found] = json.loads(cli(command, *words, "--json", status=3).stdout)
        assert (found["rate"], found["interval"], found["converged"]) == (None, [0, 1], False)
    heading, cells = map(str.split, cli("estimate", *words, status=3).stdout.splitlines())
    assert heading[:6] == ["code", "noise", "p", "basis", "rounds", "decoder"]
    assert (cells[1], cells[4]) == ("si1000", "4")
    assert "Time ran out" in cli("footprint", *words, "--target", 1e-9, status=3).stdout
    with pytest.warns(UserWarning, match="not converged"):
        [design] = cellulate.footprint("rotated:3", noise="si1000", p=0.001, seconds=0)
    assert design.rate is None


def test_the_better_estimate_stays_unless_it_is_overwritten(cli, tmp_path):
    file = tmp_path / "e.json"
    words = "estimate", "rotated:3", "--noise", "bit-flip", "--p", 0.1, "-o", file, "--precision"
    narrow = cli.json(*words, 0.02)
    assert "keeps its old estimate" in cli(*words, 0.25).stderr
    settings = {"noise": "bit-flip", "p": 0.1, "precision": 0.25, "out": file}
    with pytest.warns(UserWarning, match="keeps its old estimate"):
        cellulate.estimate("rotated:3", **settings)
    assert json.loads(file.read_text()) == narrow

    [wide] = cellulate.estimate("rotated:3", **settings, overwrite=True)
    assert [each["rate"] for each in json.loads(file.read_text())] == [wide.rate]
    assert "is replaced" in cli(*words, 0.9, "--overwrite").stderr


def test_two_runs_with_one_file_keep_all_their_points(root, cli, tmp_path):
    words = "--noise bit-flip --p 0.1:0.3:200 --precision 0.5 --seconds 3000 -o e.json"
    runs = [
        subprocess.Popen(
            [root / "cellulate", "estimate", code, *words.split()],
            cwd=tmp_path,
            stdout=subprocess.DEVNULL,
        )
        for code in ("rotated:3", "toric:3")
    ]
    assert [run.wait() for run in runs] == [0, 0]
    saved = json.loads((tmp_path / "e.json").read_text())
    assert len({point["id"] for point in saved}) == len(saved) == 400


def test_estimates_that_cannot_be_saved_are_still_printed(root, jar, tmp_path):
    def leave_no_room():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (0, 0))

    file = Path(shutil.copy(STORED / "estimates.json", tmp_path))
    words = "estimate rotated:3 --noise bit-flip --p 0.1,0.2 --json -o"
    done = subprocess.run(
        [root / "cellulate", *words.split(), file],
        preexec_fn=leave_no_room,
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode == 2
    assert f"cannot write {file}" in done.stderr
    assert [point["converged"] for point in json.loads(done.stdout)] == [True, True]
    assert file.read_text() == (STORED / "estimates.json").read_text()


def test_a_long_memory_has_the_footprint_of_a_short_one(cli):
    words = "footprint rotated:3 --noise si1000 --p 0.003 --target 0.012 --precision 0.1 --seed 1"
    [long] = cli.json(*words.split(), "--rounds", 100)
    [short] = cellulate.footprint("rotated:3", noise="si1000", p=0.003, precision=0.1, seed=1)
    # The first and last rounds add about 3% to the rate of 10 rounds.
    assert [long["rate"], short.rate] == pytest.approx([1.66e-2] * 2, rel=0.1)
    assert long["reachesTarget"] is False


def test_the_help_of_footprint_lists_only_what_it_takes(cli):
    text = cli("footprint", "--help").stdout
    assert "10 in a footprint" in " ".join(text.split())
    assert not re.search(r"--basis|\.stim|erasure", text)
