"""The studio in headless Chromium, as a user works it."""

from urllib.parse import urlsplit

import pytest
import stim
from playwright.sync_api import expect
from studio_driver import open_family, pixel, serve, settle
from studio_pages import click, download, in_design, run_commands, shows, upload

# Three by three squares, rolled into a tube with two closed rims.
TUBE = "OFF\n12 9 0\n" + "".join(
    [f"{x} {y} {z}\n" for z in range(4) for x, y in [(0, 0), (2, 0), (1, 2)]]
    + [f"4 {a} {b} {b + 3} {a + 3}\n" for a in range(9) for b in [a - a % 3 + (a + 1) % 3]]
)


def test_the_form_and_the_gallery_open_families(page):
    page.click("#open")
    page.select_option("#family", "planar")
    page.get_by_label("dX", exact=True).fill("3")
    page.get_by_label("dZ", exact=True).fill("4")
    page.click("#build")
    shows(page, "[[18,1,3]]")
    page.click("#open")
    expect(page.locator("#gallery small").last).to_have_text("[[5,1,3]]")
    page.get_by_role("button", name="Toric code").click()
    shows(page, "[[50,2,5]]")
    expect(page.locator("#about-z")).to_have_text("weight 5, one of 10")


def test_a_hole_raises_k_an_open_edge_loses_its_qubit_and_both_can_be_undone(page):
    page.click("#pin")
    click(page, "faces", 31)
    shows(page, "[[145,2,4]]")
    expect(page.locator("#figures .better")).to_have_text("+1")
    page.click("#tool-edges")
    ids, is_open = (in_design(page, f"scene.boundary.{part}") for part in ["ids", "kinds"])
    click(page, "boundary", ids[list(is_open).index(0)])
    shows(page, "[[144,")
    page.click("#undo")
    shows(page, "[[145,2,4]]")
    page.reload()
    shows(page, "[[145,2,4]]")
    page.keyboard.press("Control+Shift+Z")
    shows(page, "[[144,")
    page.click("#restore")
    shows(page, "[[145,1,9]]")


def test_a_stroke_punches_every_face_under_it_and_a_click_puts_one_back(page):
    first, middle, last = (pixel(page, "faces", face) for face in [29, 31, 33])
    page.mouse.move(*first)
    page.mouse.down()
    page.mouse.move(*last)
    page.mouse.up()
    shows(page, "[[141,2,")
    page.mouse.click(*middle)
    shows(page, "[[143,3,")


def test_clicks_that_outrun_the_server_hit_the_faces_that_were_clicked(page):
    held = []
    page.route("**/design", lambda route: held.append(route), times=1)
    for place in [pixel(page, "faces", face) for face in [20, 24, 56]]:
        page.mouse.click(*place)
    held[0].continue_()
    shows(page, "[[145,4,")
    assert in_design(page, "recipe.steps") == ["punch=20,24,56"]


def test_a_slow_answer_never_replaces_a_newer_design(page):
    held = []
    page.route("**/design", lambda route: held.append(route), times=1)
    page.mouse.click(*pixel(page, "faces", 31))
    upload(page, "torus.faces", "a b a' b'")
    expect(page.locator("#parameters")).to_have_text("[[2,2,1]]")
    held[0].continue_()
    page.click("#undo")
    shows(page, "[[145,1,9]]")


def test_the_keyboard_alone_edits_and_decodes(page):
    for key in ["f", "ArrowUp", "ArrowLeft", "Enter"]:
        page.keyboard.press(key)
    shows(page, "[[145,2,4]]")
    page.keyboard.press("d")
    settle(page)
    expect(page.locator("#figures dd").nth(3)).to_have_text("4")
    for key in ["z", "ArrowDown", "Enter", "g"]:
        page.keyboard.press(key)
    expect(page.locator("#verdict strong")).to_have_text("Corrected")


def test_the_decoder_mends_two_errors_of_a_logical_but_completes_three(page):
    open_family(page, "toric:5")
    logical = in_design(page, "findings.lightest.x")
    page.click("#tab-decode")
    for qubits, verdict in [(logical[:2], "Corrected"), (logical[2:3], "Logical error")]:
        for qubit in qubits:
            click(page, "qubits", qubit)
        expect(page.locator("#verdict strong")).to_have_text("Detected")
        page.click("#correct")
        expect(page.locator("#verdict strong")).to_have_text(verdict)


def test_a_bad_file_or_edit_shows_its_cause_as_text_and_keeps_the_design(page):
    upload(page, "<b>bad.faces", "a b c\nb d e\nb f g\n")
    expect(page.locator("#problem")).to_contain_text('<b>bad.faces:3: edge "b" is on 3')
    click(page, "faces", 30)
    page.mouse.click(*pixel(page, "faces", 39))
    expect(page.locator("#problem")).to_contain_text("pinch")
    shows(page, "[[145,2,4]]")
    upload(page, "<i>torus.faces", "a b a' b'")
    expect(page.locator("#name")).to_have_text("<i>torus.faces")


def test_downloads_are_what_the_commands_beside_them_write(page, cli, tmp_path):
    click(page, "faces", 31)
    saved = cli.json("params", download(page, "design.json", tmp_path))
    shows(page, "[[{n},{k},{d}]]".format(**saved))
    open_family(page, "planar:3")
    click(page, "faces", 0)
    for name in ["code_Z.mtx", "memory.stim"]:
        file = download(page, name, tmp_path)
        run_commands(page, "#command", cli)
        if name == "memory.stim":
            assert stim.Circuit.from_file(file) == stim.Circuit.from_file(tmp_path / name)
        else:
            assert file.read_text() == (tmp_path / name).read_text()
    assert download(page, "picture.png", tmp_path).read_bytes().startswith(b"\x89PNG")


def test_a_circuit_that_is_given_too_few_layers_says_what_it_loses(page, tmp_path):
    open_family(page, "mixed-holes:2,2,2")
    page.click("#tab-export")
    page.fill("#circuit-layers", "4")
    circuit = stim.Circuit.from_file(download(page, "memory.stim", tmp_path))
    assert len(circuit.shortest_graphlike_error()) < 5
    expect(page.locator("#circuit-warning")).to_contain_text("loses distance")
    expect(page.locator("#command")).to_contain_text("--layers 4")


def test_a_code_in_disguise_has_a_circuit_to_download(page, tmp_path):
    open_family(page, "xzzx:3")
    circuit = stim.Circuit.from_file(download(page, "memory.stim", tmp_path))
    assert len(circuit.shortest_graphlike_error()) == 3


def test_a_curve_fills_in_and_can_be_stopped(page):
    open_family(page, "optimal-toric:3")
    page.click("#tab-measure")
    page.click("#curve-run")
    expect(page.locator("#curve-status")).to_contain_text("Done")
    # With half the qubits erased, the best decoder fails on this code with chance 0.5978.
    point = page.locator("#chart title", has_text="p = 0.5:").text_content()
    assert float(point.split()[3]) == pytest.approx(0.5978, abs=0.07)
    open_family(page, "toric:40")
    page.click("#curve-run")
    expect(page.locator("#curves li")).to_have_count(2)
    page.get_by_role("button", name="Stop").click()
    expect(page.locator("#curve-status")).to_contain_text("Stopped")


def test_a_chip_is_switched_by_hand_and_then_improved_by_a_search(page):
    open_family(page, "rotated:7")
    click(page, "cells", 44)
    shows(page, "[[49,2,")
    page.click("#tab-search")
    page.fill("#search-distance", "3")
    page.click("#search-run")
    expect(page.locator("#best-parameters")).to_contain_text(",3]]")
    page.get_by_role("button", name="Stop").click()
    expect(page.locator("#search-status")).to_contain_text("Stopped")
    page.click("#adopt")
    shows(page, page.inner_text("#best-parameters"))


def test_a_click_kills_or_revives_a_part_and_the_distance_follows(page, tmp_path):
    def keeps(damage, figures):
        expect(page.locator("#damage")).to_have_text(f"With {damage}")
        expect(page.locator("#die-figures dd")).to_have_text(list(map(str, figures)))

    expect(page.locator("#tool-dead")).to_be_disabled()
    open_family(page, "rotated:7")
    page.click("#tool-dead")
    settle(page)
    keeps("0 dead qubits and 0 dead couplers", [1, 7, 7])
    # The 49 data qubits come first, then 64 measure qubits, then four couplers for each data qubit.
    middle, coupler = 24, 49 + 64 + 4 * 8 + 3
    click(page, "parts", coupler)
    keeps("0 dead qubits and 1 dead coupler", [1, 7, 7])
    click(page, "parts", middle)
    keeps("1 dead qubit and 1 dead coupler", [1, 6, 6])
    expect(page.locator("#target")).to_have_text("Revive the qubit at 4 4")
    assert in_design(page, "scene.merges.length") == 4
    assert in_design(page, "die.lightest.x.length") >= 6

    page.click("#tab-export")
    assert download(page, "dead.txt", tmp_path).read_text() == "4 4\n2 2 2.5 2.5\n"
    circuit = stim.Circuit.from_file(download(page, "memory.stim", tmp_path))
    assert len(circuit.shortest_graphlike_error()) == 6
    expect(page.locator("#command")).to_contain_text("--dead dead.txt")
    page.click("#tab-measure")
    page.select_option("#noise", "circuit")
    page.click("#curve-run")
    expect(page.locator("#curves")).to_contain_text("dead parts")
    expect(page.locator("#curve-command")).to_contain_text("Save dead.txt first.")
    page.get_by_role("button", name="Stop").click()
    page.click("#tab-inspect")

    click(page, "parts", middle)
    keeps("0 dead qubits and 1 dead coupler", [1, 7, 7])
    page.click("#undo")
    keeps("1 dead qubit and 1 dead coupler", [1, 6, 6])
    page.reload()
    keeps("1 dead qubit and 1 dead coupler", [1, 6, 6])
    page.click("#revive")
    keeps("0 dead qubits and 0 dead couplers", [1, 7, 7])

    settle(page)
    page.mouse.move(*pixel(page, "parts", 21))
    page.mouse.down()
    page.mouse.move(*pixel(page, "parts", 27))
    page.mouse.up()
    expect(page.locator("#die-figures dd")).to_have_text(["0", "0", "0"])
    expect(page.locator("#warnings")).to_contain_text("is cut in two")


def test_an_uploaded_mesh_and_its_edits_outlive_the_server(jar, tab, root):
    with serve(root / "examples" / "klein.faces") as address:
        tab.goto(address)
        expect(tab.locator("#name")).to_contain_text("klein.faces")
        upload(tab, "tube.off", TUBE)
        expect(tab.locator("#parameters")).to_have_text("[[21,1,3]]")
        tab.click("#refine")
        shows(tab, "[[78,1,6]]")
        tab.reload()
        shows(tab, "[[78,1,6]]")
        tab.goto("about:blank")
    with serve(port=urlsplit(address).port):
        tab.goto(address)
        shows(tab, "[[78,1,6]]")
        # The page would go on to ask a server that has gone.
        tab.goto("about:blank")
