"""The commands and links in the docs work as shown."""

import re
import shlex
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
PAGES = [*sorted(ROOT.glob("*.md")), *sorted(ROOT.glob("docs/**/*.md")), *ROOT.glob("gallery/*.md")]


def blocks(page):
    """Return each sh block of a page, with the text block that follows it at once, if any."""
    pattern = r"```sh\n(.*?)```(?:\s*```text\n(.*?)```)?"
    return re.findall(pattern, page.read_text(), flags=re.DOTALL)


def commands(block):
    """Yield each command of a block with its exit status."""
    for line in block.replace("\\\n", " ").splitlines():
        if re.match(r"\s*(\./)?cellulate ", line):
            status = re.search(r"# exits (\d+)", line)
            yield shlex.split(line, comments=True)[1:], int(status[1]) if status else 0


@pytest.mark.parametrize("page", [p for p in PAGES if blocks(p)], ids=lambda p: p.name)
def test_commands_run_and_print_as_shown(page, cli, tmp_path):
    for folder in ["examples", "gallery"]:
        shutil.copytree(ROOT / folder, tmp_path / folder)
    for block, shown in blocks(page):
        runs = [cli(*args, status=status) for args, status in commands(block)]
        printed = "".join(run.stdout + run.stderr for run in runs)
        assert set(shown.splitlines()) - {"", *printed.splitlines()} == set(), printed


def sections(page):
    headings = re.findall(r"^#+ (.*)", page.read_text().lower(), flags=re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda p: p.name)
def test_links_lead_to_files_and_their_sections(page):
    prose = re.sub(r"(?s)```.*?```", "", page.read_text())
    links = re.findall(r'(?:\]\(|src=")(?!https?:)([^)"#\s]*)#?([\w-]*)', prose)
    for target, section in links:
        file = page.parent / target if target else page
        assert file.exists()
        assert not section or section in sections(file), f"{target}#{section}"


def test_the_librarys_examples_print_what_their_comments_say(jar, tmp_path):
    """Each java block stands alone, and sees the exported packages but no others."""
    page = (ROOT / "docs" / "library.md").read_text()
    blocks = re.findall(r"```java\n(.*?)```", page, flags=re.DOTALL)
    module = (ROOT / "core/src/main/java/module-info.java").read_text()
    packages = ["java.nio.file", "java.time", "java.util", *re.findall(r"exports (.+);", module)]
    (tmp_path / "Examples.java").write_text(
        "".join(f"import {package}.*;\n" for package in packages)
        + "class Examples { public static void main(String[] args) throws Exception {\n"
        + "".join(f"{{\n{block}}}\n" for block in blocks)
        + "} }"
    )
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    command = ["java", "-XX:TieredStopAtLevel=1", "-cp", jar, "Examples.java"]
    printed = subprocess.check_output(command, cwd=tmp_path, text=True)
    assert printed.splitlines() == re.findall(r"println\(.*\); +// (.*)", "".join(blocks))


def test_the_tables_of_the_papers_page_are_what_is_computed(java):
    text = (ROOT / "docs" / "papers.md").read_text()
    rows = re.findall(r"^\| `(\S+)` \| (\[\[\S+\]\]) \| ([\d.]+) \|", text, flags=re.MULTILINE)
    assert rows
    for name, parameters, figure in rows:
        assert str(java.distance.Parameters.of(java.io.Codes.open(name).code())) == parameters
        n, k, d = map(int, re.findall(r"\d+", parameters))
        assert figure == f"{k / n if name.startswith('complete') else n / (k * d * d):.3f}"
