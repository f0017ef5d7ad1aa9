"""The commands and links in the docs work as shown."""

import re
import shlex
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")), *ROOT.glob("gallery/*.md")]


def commands(page):
    """Yield each command of a page's sh blocks with its exit status. A bash block is not run."""
    for block in re.findall(r"```sh\n(.*?)```", page.read_text(), flags=re.DOTALL):
        for line in block.replace("\\\n", " ").splitlines():
            if re.match(r"\s*(\./)?cellulate ", line):
                status = re.search(r"# exits (\d+)", line)
                yield shlex.split(line, comments=True)[1:], int(status[1]) if status else 0


@pytest.mark.parametrize("page", [p for p in PAGES if any(commands(p))], ids=lambda p: p.name)
def test_commands_run_as_shown(page, cli, tmp_path):
    for folder in ["examples", "gallery"]:
        shutil.copytree(ROOT / folder, tmp_path / folder)
    for args, status in commands(page):
        cli(*args, status=status)


@pytest.mark.parametrize("page", PAGES, ids=lambda p: p.name)
def test_links_lead_to_files(page):
    targets = re.findall(r"\]\((?!https?:|#)([^)#\s]+)", page.read_text())
    assert [target for target in targets if not (page.parent / target).exists()] == []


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
