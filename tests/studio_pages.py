"""What the tests of the studio do to a page."""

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


def download(page, name, folder):
    page.click("#tab-export")
    with page.expect_download() as arriving:
        page.get_by_role("button", name=name).click()
    arriving.value.save_as(folder / "saved" / name)
    return folder / "saved" / name
