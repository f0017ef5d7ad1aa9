"""The studio for a student and for an architect, in headless Chromium."""

import pytest
import sinter
from playwright.sync_api import expect
from studio_driver import open_family, pixel, settle
from studio_pages import click, in_design, shows

COLOUR_AT = """([x, y]) => {
  const canvas = document.getElementById("canvas");
  const { left, top } = canvas.getBoundingClientRect();
  const copy = new OffscreenCanvas(1, 1).getContext("2d");
  copy.drawImage(canvas, Math.round(left - x), Math.round(top - y));
  return [...copy.getImageData(0, 0, 1, 1).data.slice(0, 3)];
}"""
X, Z, CHAIN = [0xD5, 0x5E, 0], [0, 0x72, 0xB2], [0xE9, 0xB8, 0xD4]


def expect_colour(page, place, colour):
    page.wait_for_function(
        f"([place, colour]) => String(({COLOUR_AT})(place)) === String(colour)", arg=[place, colour]
    )


def errors(page):
    settle(page)
    return page.evaluate("async () => (await import('./js/session.js')).errors().x")


def test_errors_are_steps_of_the_history(page):
    open_family(page, "toric:5")
    page.click("#tool-x")
    for qubit in [12, 30]:
        click(page, "qubits", qubit)
    page.click("#undo")
    assert errors(page) == [12]
    shows(page, "[[50,2,5]]")
    page.click("#redo")
    open_family(page, "toric:4")
    assert errors(page) == []
    page.click("#undo")
    assert errors(page) == [12, 30]
    page.reload()
    expect(page.locator("#verdict")).to_contain_text("light 4 checks")


def test_the_legend_names_what_is_shown_and_checks_can_be_seen(page):
    expect(page.locator("#legend")).to_contain_text("open boundary")
    open_family(page, "toric:5")
    expect(page.locator("#legend")).to_contain_text("glued sides")
    expect(page.locator("#legend")).not_to_contain_text("boundary")
    for box in ["#show-x", "#show-z"]:
        page.uncheck(box)
    expect_colour(page, pixel(page, "checks", 12), X)
    expect_colour(page, pixel(page, "checks", 25 + 12), Z)


def test_a_qubit_in_both_logicals_has_both_colours(page):
    lightest = in_design(page, "findings.lightest")
    [shared] = set(lightest["x"]) & set(lightest["z"])
    x, y = pixel(page, "qubits", shared)
    expect_colour(page, [x - 3, y - 8], X)
    expect_colour(page, [x + 3, y - 8], Z)


def test_only_the_chain_of_a_logical_error_glows(page):
    open_family(page, "toric:5")
    logical = in_design(page, "findings.lightest.x")
    page.click("#tool-x")
    for qubit in [*logical[:3], 33]:
        click(page, "qubits", qubit)
    with page.expect_response(lambda r: "decoder" in (r.request.post_data or "")) as answer:
        page.click("#correct")
    assert sorted(answer.value.json()["chain"]["x"]) == sorted(logical)
    x, y = pixel(page, "qubits", logical[1])
    expect_colour(page, [x + 10, y + 10], CHAIN)


def test_each_disabled_tool_says_why(page):
    for code in ["toric:3", "rotated:3", "stabilizers:XZZXI,IXZZX,XIXZZ,ZXIXZ"]:
        open_family(page, code)
        disabled = page.locator("#tools [aria-disabled=true]").all()
        assert {tool.get_attribute("title")[:6] for tool in disabled} == {"Only a"}
    page.click("#dual", force=True)
    expect(page.locator("#problem")).to_contain_text("Only a CSS code has a dual.")


def test_the_lesson_can_be_followed_to_its_end(page):
    def step(parameters):
        page.click("#lesson-next")
        shows(page, parameters)
        expect(page.locator("#lesson-task")).not_to_contain_text("✓")

    def done():
        expect(page.locator("#lesson-task")).to_contain_text("✓")

    page.click("#learn")
    shows(page, "[[50,2,5]]")
    step("[[50,2,5]]")
    click(page, "qubits", 12)
    page.click("#correct")
    done()
    step("[[50,2,5]]")
    (x, y), (right, _) = pixel(page, "faces", 11), pixel(page, "faces", 12)
    for edge in range(3):
        page.mouse.click(x + (edge - 0.5) * (right - x), y)
    page.click("#correct")
    done()
    step("[[145,1,9]]")
    click(page, "faces", 31)
    done()
    step("[[49,1,7]]")
    click(page, "cells", 44)
    done()
    page.click("#lesson-next")
    expect(page.locator("#lesson")).to_be_hidden()


def test_a_patch_has_its_cost_and_saves_nothing_on_itself(page):
    open_family(page, "rotated:3")
    expect(page.locator("#cost dd")).to_have_text(["17", "3", "–"])
    page.click("#cost-run")
    expect(page.locator("#cost-status")).to_contain_text("Done")
    assert float(page.inner_text("#cost-saving").split(" ± ")[0]) == pytest.approx(1, abs=0.12)
    open_family(page, "toric:4")
    expect(page.locator("#cost dd")).to_have_text(["64", "4", "–"])


def test_a_search_keeps_to_the_die_that_was_drawn(page):
    page.click("#tab-search")
    page.fill("#die-columns", "9")
    page.fill("#die-rows", "7")
    page.click("#die-new")
    settle(page)
    click(page, "cells", 11 * 4 + 5)
    page.fill("#search-distance", "2")
    page.fill("#search-seconds", "1")
    page.click("#search-run")
    expect(page.locator("#search-status")).to_contain_text("Done")
    page.click("#adopt")
    shows(page, page.inner_text("#best-parameters"))
    rows = [row for row in in_design(page, "recipe.chip.cells").split() if set(row) <= set("XZ.")]
    assert (len(rows), len(rows[0]), rows[3][4]) == (7, 9, ".")


def test_curves_are_named_apart_enlarge_survive_a_reload_and_download(page):
    open_family(page, "planar:3")
    page.click("#tab-measure")
    page.select_option("#noise", "bit-flip")
    page.select_option("#curve-decoder", "union-find")
    page.fill("#shots", "200")
    for face in [0, 2]:
        click(page, "faces", face)
        page.click("#curve-run")
        expect(page.locator("#curves li").last).to_contain_text(
            f"punch={face} bit-flip, union-find"
        )
        expect(page.locator("#curve-run")).to_have_text("Run")
        page.click("#undo")
        settle(page)
    page.reload()
    page.click("#tab-measure")
    small = page.locator("#chart").bounding_box()["width"]
    page.click("#enlarge")
    assert page.locator("#chart").bounding_box()["width"] > 2 * small
    expect(page.locator("#chart circle")).to_have_count(22)
    files = {}
    for kind in ["csv", "svg", "pdf"]:
        with page.expect_download() as arriving:
            page.click(f"#curve-{kind}")
        files[kind] = arriving.value.path()
    stats = sinter.read_stats_from_csv_files(files["csv"])
    assert {(each.json_metadata["code"], each.shots, each.decoder) for each in stats} == {
        (f"planar:3 punch={face}", 200, "union-find") for face in [0, 2]
    }
    assert "punch=2" in files["svg"].read_text() and files["pdf"].read_bytes()[:4] == b"%PDF"


def test_a_mesh_turns_and_a_click_then_hits_what_has_come_into_view(page, root):
    page.set_input_files("#files", root / "examples" / "doughnut.off")
    expect(page.locator("#tool-turn")).to_be_enabled()
    hidden = set(in_design(page, "scene.behind.ids"))
    page.keyboard.press("u")
    for _ in range(5):
        page.keyboard.press("ArrowRight")
    settle(page)
    assert hidden != set(in_design(page, "scene.behind.ids"))
    nearest = in_design(page, "scene.faces.ids.at(-1)")
    page.click("#tool-faces")
    click(page, "faces", nearest)
    assert in_design(page, "recipe.steps") == [f"punch={nearest}"]


def test_a_hole_shows_after_the_dual(page):
    open_family(page, "toric:5")
    click(page, "faces", 12)
    page.click("#dual")
    settle(page)
    places = {pixel(page, "boundary", edge) for edge in in_design(page, "scene.boundary.ids")}
    assert len(places) == 4


def test_a_click_sends_a_small_change_that_gives_the_whole_scene(page):
    open_family(page, "toric:30")
    for face in [400, 130]:
        with page.expect_response("**/design") as answer:
            click(page, "faces", face)
    assert len(answer.value.body()) < 20_000
    arrays = """async () =>
      Object.values((await import("./js/session.js")).design().scene.arrays).map(String)"""
    patched = page.evaluate(arrays)
    page.reload()
    settle(page)
    assert page.evaluate(arrays) == patched


@pytest.mark.parametrize("width", [760, 390])
def test_every_control_fits_a_narrow_window(page, width):
    page.set_viewport_size({"width": width, "height": 800})
    for tab in ["inspect", "decode", "measure", "search", "export"]:
        page.click(f"#tab-{tab}")
        assert page.evaluate("document.documentElement.scrollWidth") <= width
    page.click("#tool-faces")
    page.wait_for_timeout(200)
    click(page, "faces", 31)
    shows(page, "[[145,2,4]]")
