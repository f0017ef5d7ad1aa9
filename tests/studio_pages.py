"""What the tests of the studio do to a page."""

import shlex

from playwright.sync_api import expect
from studio_driver import pixel, settle

expect.set_options(timeout=30_000)


def shows(page, parameters):
    settle(page)
    expect(page.locator("#parameters")).to_contain_text(parameters)


def click(page, layer, number):
    page.mouse.click(*pixel(page, layer, number))
    settle(page)


def in_design(page, expression):
    return page.evaluate(f"async () => (await import('./js/session.js')).design().{expression}")


def upload(page, name, text):
    page.set_input_files("#files", {"name": name, "mimeType": "", "buffer": text.encode()})


def save(page, control, folder):
    """Click a control, and return the file that it downloads."""
    with page.expect_download() as arriving:
        control.click()
    file = folder / arriving.value.suggested_filename
    arriving.value.save_as(file)
    return file


def download(page, name, folder):
    page.click("#tab-export")
    return save(page, page.get_by_role("button", name=name), folder / "saved")


def run_commands(page, block, cli, *more):
    """Save the files that a block of commands asks for, run it, and return what it last prints."""
    for link in page.locator(f"{block} a").all():
        save(page, link, cli.folder)
    *first, last = (shlex.split(line)[1:] for line in page.inner_text(f"{block} pre").splitlines())
    for words in first:
        cli(*words)
    return cli(*last, *more).stdout
