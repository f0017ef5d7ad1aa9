"""The studio keeps what it has measured or found, and its commands make what it shows."""

import json
import shlex

import pytest
import sinter
import stim
from dead_parts import parts_used
from playwright.sync_api import expect
from studio_driver import open_family, serve, settle
from studio_pages import click, download, in_design, run_commands, save, shows, upload

# Four qubits with one X check and two Z checks, and the same with the types exchanged.
ONE_CHECK, TWO_CHECKS = "1,1,1,1\n", "1,1,0,0\n0,0,1,1\n"

# Three squares in a row, bent so that the ends meet: a tube if they are joined, and else a disc.
STRIP = "OFF\n8 3 0\n" + "".join(
    [f"{x} {y} {z}\n" for x, y in [(0, 0), (2, 0), (1, 2), (0, 0)] for z in [0, 1]]
    + [f"4 {a} {a + 2} {a + 3} {a + 1}\n" for a in [0, 2, 4]]
)


def run_curve(page):
    page.click("#tab-measure")
    with page.expect_response("**/curve"):
        page.click("#curve-run")
    expect(page.locator("#curve-run")).to_have_text("Run")


def choose_curve(page, noise, shots=100):
    page.click("#tab-measure")
    page.select_option("#noise", noise)
    page.fill("#shots", str(shots))


def rows(page, folder):
    return sinter.read_stats_from_csv_files(save(page, page.locator("#curve-csv"), folder))


def search(page, distance):
    page.click("#tab-search")
    page.fill("#search-distance", str(distance))
    page.fill("#search-seconds", "1")
    with page.expect_response("**/search"):
        page.click("#search-run")
    expect(page.locator("#search-run")).to_have_text("Search")
    expect(page.locator("#problem")).to_be_hidden()


def adopt(page):
    page.click("#adopt")
    shows(page, page.inner_text("#best-parameters"))
    return in_design(page, "recipe.chip.cells")


def draw_die(page, columns, rows):
    page.click("#tab-search")
    page.fill("#die-columns", str(columns))
    page.fill("#die-rows", str(rows))
    page.click("#die-new")
    settle(page)


def kill(page, *parts):
    page.click("#tool-dead")
    settle(page)
    for part in parts:
        click(page, "parts", part)


def drop(page, files):
    given = [{"name": name, "mimeType": "", "buffer": text.encode()} for name, text in files]
    page.set_input_files("#files", given)


def test_an_exported_circuit_has_the_distance_on_show_and_the_noise_that_is_chosen(
    page, cli, root, tmp_path
):
    chip = (root / "gallery" / "chip-d5.chip").read_text()
    (tmp_path / "chip-d5.chip").write_text(chip)
    upload(page, "chip-d5.chip", chip)
    expect(page.locator("#cost-distance")).to_have_text("5")
    usual = stim.Circuit.from_file(download(page, "memory.stim", tmp_path))
    assert len(usual.shortest_graphlike_error()) == 5
    expect(page.locator("#circuit-about")).to_contain_text("Circuit distance: 5")
    cli("circuit", "chip-d5.chip", "--p", 0.001, "-o", "usual.stim")
    assert usual == stim.Circuit.from_file(tmp_path / "usual.stim")

    open_family(page, "rotated:3")
    page.select_option("#circuit-noise", "si1000")
    page.select_option("#circuit-basis", "X")
    page.fill("#circuit-rounds", "2")
    chosen = stim.Circuit.from_file(download(page, "memory.stim", tmp_path))
    assert "CZ" in str(chosen)
    expect(page.locator("#circuit-about")).to_contain_text("si1000 noise, basis X, 2 rounds")
    run_commands(page, "#command", cli)
    assert chosen == stim.Circuit.from_file(tmp_path / "memory.stim")


def test_the_commands_for_a_saved_chip_give_the_design_on_show(page, cli, tmp_path):
    open_family(page, "rotated:5")
    click(page, "cells", 8 * 3 + 3)
    page.click("#dual")
    settle(page)
    on_show = in_design(page, "findings.params")
    assert on_show["dX"] != on_show["dZ"]
    saved = download(page, "design.chip", tmp_path).read_text()
    found = json.loads(run_commands(page, "#command", cli, "--json"))
    assert (found["dX"], found["dZ"]) == (on_show["dX"], on_show["dZ"])
    assert (tmp_path / "design.chip").read_text() == saved
    checks = download(page, "code.stabilizers", tmp_path).read_text()
    run_commands(page, "#command", cli)
    assert (tmp_path / "code.stabilizers").read_text() == checks


@pytest.mark.parametrize(
    ("source", "file"), [("design.chip", "design.chip"), ("edited.json", "code.stabilizers")]
)
def test_no_command_or_download_replaces_the_file_that_was_opened(
    page, cli, tmp_path, source, file
):
    cli("export", "rotated:3,5", "-o", source)
    opened = (tmp_path / source).read_text()
    upload(page, source, opened)
    shows(page, "[[15,1,3]]")
    page.click("#dual")
    settle(page)
    saved = download(page, file, tmp_path)
    for _ in range(2):
        run_commands(page, "#command", cli)
    assert (tmp_path / source).read_text() == opened
    assert (tmp_path / saved.name).read_text() == saved.read_text()


def test_the_commands_repeat_the_options_that_the_studio_was_started_with(cli, tab, tmp_path):
    (tmp_path / "strip.off").write_text("a title\n" + STRIP)
    with serve(tmp_path / "strip.off", "--header-lines", 1, "--no-weld") as address:
        tab.goto(address)
        shows(tab, "[[10,0")
        tab.click("#tab-export")
        assert "[[10,0" in run_commands(tab, "#command", cli)
        tab.goto("about:blank")


def test_curves_outlast_a_reload_and_another_noise_and_name_what_the_command_samples(
    page, cli, tmp_path
):
    choose_curve(page, "si1000")
    for code in ["rotated:3", "toric:3"]:
        open_family(page, code)
        run_curve(page)
    page.reload()
    open_family(page, "planar:3")
    run_curve(page)
    expect(page.locator("#chart circle")).to_have_count(33)
    point = json.loads(run_commands(page, "#curve-command", cli, "--json"))[0]
    conditions = "si1000, basis {basis}, 3 rounds, {decoder}".format(**point)
    expect(page.locator("#curves small")).to_have_text([conditions] * 3)

    choose_curve(page, "erasure")
    run_curve(page)
    expect(page.locator("#curves li")).to_have_count(4)
    expect(page.locator("#chart circle")).to_have_count(11)
    page.get_by_role("button", name="Show [[9,1,3]]").click()
    expect(page.locator("#chart circle")).to_have_count(33)
    assert len(rows(page, tmp_path)) == 44


def test_files_with_one_name_have_a_curve_each(page, tmp_path):
    choose_curve(page, "bit-flip")
    for checks in ["XXXX\nZZII\nIIZZ", "ZZZZ\nXXII\nIIXX"]:
        with page.expect_response("**/count"):
            upload(page, "code.stabilizers", checks)
        shows(page, "[[4,1,2]]")
        run_curve(page)
    expect(page.locator("#curves li")).to_have_count(2)
    names = {row.json_metadata["code"] for row in rows(page, tmp_path)}
    assert names == {"code.stabilizers", "code.stabilizers (2)"}


def test_another_run_adds_to_a_curve_and_takes_nothing_from_it(page, tmp_path):
    open_family(page, "toric:3")
    for shots in [200, 50, 300]:
        choose_curve(page, "bit-flip", shots)
        run_curve(page)
        assert {row.shots for row in rows(page, tmp_path)} == {max(shots, 200)}
    page.fill("#p-from", "0.12")
    page.fill("#p-to", "0.22")
    run_curve(page)
    expect(page.locator("#curves li")).to_have_count(1)
    assert [row.shots for row in rows(page, tmp_path)] == [300] * 21


def test_neither_a_seventh_curve_nor_a_second_tab_removes_any_work(browser, url):
    with browser.new_context() as shared:
        first, second = shared.new_page(), shared.new_page()
        for page, sizes in [(first, [2, 3, 4]), (second, [5, 6, 7, 8])]:
            page.bring_to_front()
            page.goto(url)
            settle(page)
            choose_curve(page, "erasure", 10)
            for size in sizes:
                upload(page, f"torus{size}.faces", "a b a' b'")
                expect(page.locator("#name")).to_have_text(f"torus{size}.faces")
                run_curve(page)
        expect(first.locator("#curves li")).to_have_count(7)
        first.reload()
        expect(first.locator("#curves li")).to_have_count(7)
        expect(first.locator("#name")).to_have_text("torus4.faces")


def test_a_curve_that_is_removed_while_it_runs_stays_away(page):
    open_family(page, "toric:40")
    page.click("#tab-measure")
    page.click("#curve-run")
    page.get_by_role("button", name="Remove").click()
    expect(page.locator("#curve-status")).to_contain_text("Stopped")
    expect(page.locator("#curves li")).to_have_count(0)


def test_what_the_first_release_stored_still_opens(page, root, tmp_path):
    stored = json.loads((root / "tests" / "stored" / "studio.json").read_text())
    drop(page, [("x_checks.csv", ONE_CHECK), ("code_z.csv", TWO_CHECKS)])
    shows(page, "[[4,1,2]]")
    page.evaluate("localStorage.clear(); sessionStorage.clear()")
    page.evaluate("stored => { Object.assign(localStorage, stored) }", stored)
    page.reload()
    expect(page.locator("#name")).to_have_text("css:x_checks.csv,code_z.csv")
    page.click("#restore")
    shows(page, "[[9,1,3]]")
    page.click("#tab-measure")
    expect(page.locator("#curves li")).to_contain_text("bit-flip")
    expect(page.locator("#chart circle")).to_have_count(11)
    page.fill("#shots", "10")
    run_curve(page)
    assert sorted(row.shots for row in rows(page, tmp_path)) == [10] * 11 + [100] * 11


def test_a_saving_stays_with_its_design(page):
    saving = page.locator("#cost-saving")
    open_family(page, "rotated:3")
    page.click("#pin")
    page.click("#cost-run")
    open_family(page, "toric:3")
    expect(page.locator("#cost-run")).to_have_text("Measure saving")
    expect(saving).to_have_text("–")
    page.click("#restore")
    expect(saving).to_contain_text("±")
    measured = saving.inner_text()
    assert float(measured.split(" ± ")[0]) == pytest.approx(1, abs=0.15)
    kill(page)
    expect(saving).to_have_text(measured)
    kill(page, 0)
    expect(saving).to_have_text("–")
    page.click("#undo")
    expect(saving).to_have_text(measured)
    page.reload()
    expect(saving).to_have_text(measured)


@pytest.mark.parametrize("for_the_saving", [False, True])
def test_a_search_outlasts_a_reload_and_its_command_repeats_it(page, cli, tmp_path, for_the_saving):
    open_family(page, "rotated:9")
    page.click("#tab-search")
    page.set_checked("#search-saving", for_the_saving)
    search(page, 3)
    open_family(page, "toric:3")
    page.reload()
    page.click("#tab-search")
    found = adopt(page)
    run_commands(page, "#search-command", cli)
    out = shlex.split(page.inner_text("#search-command pre"))[-1]
    assert (tmp_path / out).read_text() == found


def test_a_search_avoids_the_parts_that_were_killed(page, cli, tmp_path):
    def used():
        return parts_used(stim.Circuit.from_file(download(page, "memory.stim", tmp_path)))

    def dead():
        lines = in_design(page, "die.parts").splitlines()
        return {tuple(map(float, line.split())) for line in lines}

    # The die has 95 data qubits, then 116 measure qubits, then four couplers for each data qubit.
    draw_die(page, 10, 8)
    kill(page, 47, 95 + 40, 95 + 116 + 4 * 60)
    killed = dead()
    assert sorted(len(part) for part in killed) == [2, 2, 4]
    page.click("#tool-cells")
    click(page, "cells", 12 + 5)
    assert dead() == killed
    search(page, 2)
    found = adopt(page)
    run_commands(page, "#search-command", cli)
    assert next(tmp_path.glob("best-*.chip")).read_text() == found
    assert used().isdisjoint(killed)

    kill(page, 30)
    killed |= dead()
    search(page, 2)
    adopt(page)
    assert len(killed) == 4 and used().isdisjoint(killed)


def test_dead_parts_stay_where_they_are_when_a_chip_grows_or_becomes_its_dual(page, cli):
    open_family(page, "rotated:3")
    kill(page, 4)
    assert in_design(page, "die.parts") == "2 2\n"
    page.click("#dual")
    page.click("#tool-cells")
    click(page, "cells", 6 * 2)
    assert in_design(page, "die.parts") == "3 2\n"
    page.click("#tab-measure")
    page.click("#curve-run")
    expect(page.locator("#problem")).to_contain_text("for circuit noise alone")
    page.click("#tab-export")
    assert json.loads(run_commands(page, "#command", cli, "--json"))["deadQubits"] == 1


def test_a_second_search_is_of_the_die_and_not_of_the_first_result(page):
    draw_die(page, 9, 7)
    die = in_design(page, "recipe.chip.cells")
    search(page, 2)
    first = adopt(page)
    page.reload()
    settle(page)
    search(page, 6)
    # The distance 6 patch takes all seven rows, and the first chip has holes in them.
    assert ",1,6]]" in page.inner_text("#best-parameters")
    page.locator("#searches button").click()
    assert adopt(page) == first
    page.click("#die-show")
    settle(page)
    assert in_design(page, "recipe.chip.cells") == die


@pytest.mark.parametrize("step", [1, -1])
def test_two_matrices_are_x_and_z_as_their_names_say(page, step):
    drop(page, [("x_checks.csv", ONE_CHECK), ("code_z.csv", TWO_CHECKS)][::step])
    shows(page, "[[4,1,2]]")
    assert in_design(page, "checks") == {"X checks": 1, "Z checks": 2}


def test_the_studio_asks_which_matrix_is_x_where_the_names_do_not_say(page, cli, tmp_path):
    files = [("a.csv", TWO_CHECKS), ("b.csv", ONE_CHECK)]
    drop(page, files)
    expect(page.locator("#problem")).to_contain_text("which holds the X checks")
    shows(page, "[[145,1,9]]")
    page.get_by_role("button", name="b.csv").click()
    shows(page, "[[4,1,2]]")
    page.reload()
    settle(page)
    assert in_design(page, "checks") == {"X checks": 1, "Z checks": 2}
    for name, text in files:
        (tmp_path / name).write_text(text)
    download(page, "checks.json", tmp_path)
    run_commands(page, "#command", cli)
    assert json.loads((tmp_path / "checks.json").read_text())["checks"]["X"] == [[0, 1, 2, 3]]


@pytest.mark.parametrize(("choice", "code"), [("--weld", "[[9,1,2]]"), ("--no-weld", "[[10,0")])
def test_a_reader_that_refuses_to_guess_offers_its_choices(page, cli, tmp_path, choice, code):
    (tmp_path / "strip.off").write_text(STRIP)
    upload(page, "strip.off", STRIP)
    page.get_by_role("button", name=choice).click()
    shows(page, code)
    page.click("#tab-export")
    assert code in run_commands(page, "#command", cli)


def test_the_commands_for_a_saved_design_read_its_file(page, cli):
    click(page, "faces", 31)
    page.click("#tab-export")
    page.set_input_files(
        "#files", save(page, page.get_by_role("button", name="design.json"), cli.folder)
    )
    expect(page.locator("#name")).to_have_text("design.json")
    assert "[[145,2,4]]" in run_commands(page, "#command", cli)


def test_a_blank_field_is_refused_and_not_guessed(page):
    page.click("#tool-x")
    click(page, "qubits", 12)
    page.fill("#scatter-p", "")
    page.click("#scatter")
    settle(page)
    expect(page.locator("#verdict")).to_contain_text("Detected")
    page.click("#open")
    page.select_option("#family", "planar")
    page.get_by_label("dX", exact=True).fill("")
    page.get_by_label("dZ", exact=True).fill("4")
    page.click("#build")
    expect(page.locator("#opener-problem")).to_contain_text("dX")
