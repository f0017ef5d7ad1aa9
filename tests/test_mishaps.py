"""Mishaps that only a real process meets: full disks, closed pipes, signals and the launcher's."""

import fcntl
import json
import os
import pty
import resource
import select
import shutil
import signal
import struct
import subprocess
import termios
import time
from pathlib import Path

import pytest

ENDLESS_SWEEP = "simulate toric:16 --noise bit-flip --p 0.001 --max-shots 1e12"


@pytest.fixture
def start(root, jar, tmp_path):
    """Starts a launcher in the test's folder, and ends whatever is left running."""
    started = []

    def run(line, launcher=root / "cellulate", env=None, **options):
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
        command = [launcher, *line.split()]
        env = {**os.environ, **(env or {})}
        started.append(subprocess.Popen(command, cwd=tmp_path, env=env, text=True, **options))
        return started[-1]

    yield run
    for process in started:
        with process:
            process.kill()


def finish(process, status):
    out, err = process.communicate(timeout=120)
    assert process.returncode == status, err
    return out, err


def leave_no_room():
    resource.setrlimit(resource.RLIMIT_FSIZE, (0, 0))


def heed_ctrl_c():
    signal.signal(signal.SIGINT, signal.SIG_DFL)


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="there is no /dev/full")
@pytest.mark.parametrize("line", ["params toric:3", "export toric:40", "--help"])
def test_a_full_disk_under_standard_output_is_no_success(start, line):
    with open("/dev/full", "w") as full:
        _, err = finish(start(line, stdout=full), 2)
    assert err.startswith("cellulate: cannot write to standard output: ")
    assert err.count("\n") == 1


@pytest.mark.parametrize(
    "line",
    [
        "export toric:30 -o old.npz",
        "draw toric:9 -o old.svg",
        "draw toric:3 -o old.pdf",
        "circuit rotated:3 --p 0.001 -o old.stim",
    ],
)
def test_a_write_that_runs_out_of_room_leaves_the_old_file_alone(start, tmp_path, line):
    old = tmp_path / line.split()[-1]
    old.write_text("old")
    assert finish(start(line, preexec_fn=leave_no_room), 2)[1].startswith(
        f"cellulate: cannot write {old.name}: "
    )
    assert list(tmp_path.iterdir()) == [old]
    assert old.read_text() == "old"


@pytest.mark.parametrize(
    "line",
    [
        "yield rotated:3 --dropout 0.01 --samples 5",
        "footprint rotated:3 --noise sd6 --p 0.003 --seconds 0",
    ],
)
def test_a_table_and_its_plot_each_outlive_the_loss_of_the_other(start, tmp_path, line):
    line += " -o plot.svg"
    out, err = finish(start(line, preexec_fn=leave_no_room), 2)
    assert "95% interval" in out
    assert "cannot write plot.svg" in err

    process = start(line)
    process.stdout.close()
    assert process.wait() == 141
    assert "</svg>" in (tmp_path / "plot.svg").read_text()


def test_ctrl_c_prints_the_estimates_so_far_and_keeps_them_saved(start, tmp_path):
    saved = tmp_path / "rates.json"
    process = start(
        "estimate rotated:3 rotated:25 --noise bit-flip --p 0.02 --json -o rates.json",
        preexec_fn=heed_ctrl_c,
    )
    while not saved.exists():
        assert process.poll() is None
        time.sleep(0.005)
    process.send_signal(signal.SIGINT)
    out, err = finish(process, 130)
    assert json.loads(out)[0]["converged"]
    assert json.loads(out)[0] == json.loads(saved.read_text())[0]
    assert "\tat " not in err


@pytest.mark.parametrize("language", ["en", "tr"])
def test_a_closed_pipe_ends_the_command_quietly_in_any_language(start, language):
    process = start("export toric:200", env={"LC_ALL": "C.UTF-8", "LANGUAGE": language})
    process.stdout.close()
    assert process.stderr.read() == ""
    assert process.wait() == 141


def test_ctrl_c_during_a_write_leaves_the_old_file_and_no_draft(start, tmp_path):
    old = tmp_path / "old.json"
    old.write_text("old")
    process = start("export toric:700 -o old.json", preexec_fn=heed_ctrl_c)
    while not any(tmp_path.glob(".*.part")):
        assert process.poll() is None
        time.sleep(0.005)
    process.send_signal(signal.SIGINT)
    assert finish(process, 130) == ("", "")
    assert list(tmp_path.iterdir()) == [old]
    assert old.read_text() == "old"


@pytest.mark.parametrize("language", ["de", "tr"])
def test_the_language_changes_neither_numbers_nor_letter_case(start, language):
    env = {"CELLULATE_JAVA_OPTS": f"-Duser.language={language}"}
    out, _ = finish(start("params KLEIN:3 --seconds 0.5", env=env), 0)
    assert out.startswith("[[18,2,3]]  klein:3")
    assert "0.1111" in out


def test_a_small_heap_is_named_with_the_way_to_raise_it(start):
    _, err = finish(start("params toric:1000", env={"CELLULATE_JAVA_OPTS": "-Xmx256m"}), 2)
    assert "memory limit" in err
    assert "CELLULATE_JAVA_OPTS=-Xmx" in err


def test_the_progress_bar_fits_a_narrow_terminal_and_ticks_while_the_count_stands_still(start):
    screen, terminal = pty.openpty()
    fcntl.ioctl(terminal, termios.TIOCSWINSZ, struct.pack("4H", 24, 50, 0, 0))
    start(ENDLESS_SWEEP, stderr=terminal)
    os.close(terminal)
    shown = b""
    with open(screen, "rb", buffering=0) as reader:
        while shown.count(b"\r") < 2:
            assert select.select([reader], [], [], 60)[0], "the bar is not redrawn"
            shown += reader.read(1000)
    bar = shown.split(b"\r")[1]
    assert b"%" in bar
    assert len(bar) < 50


class Checkout:
    """A checkout with spaces in its path, whose Maven only notes each build and copies the jar."""

    def __init__(self, folder, root, jar):
        self.root = folder / "my codes" / "a checkout"
        self.source = self.root / "core/src/main/Source.java"
        self.source.parent.mkdir(parents=True)
        self.source.touch()
        shutil.copy(root / "cellulate", self.root)
        (self.root / "python").symlink_to(root / "python")
        self.link = folder / "link"
        self.link.symlink_to("my codes/a checkout/cellulate")
        maven = folder / "mvn"
        maven.write_text(
            '#!/bin/sh\necho >>builds; mkdir -p cli/target; cp "$JAR" cli/target/cellulate.jar\n'
        )
        maven.chmod(0o755)
        path = f"{folder}{os.pathsep}{os.environ['PATH']}"
        self.options = {"launcher": self.link, "env": {"PATH": path, "JAR": str(jar)}}

    def builds(self):
        return len((self.root / "builds").read_text())


@pytest.fixture
def checkout(tmp_path, root, jar):
    return Checkout(tmp_path, root, jar)


def test_two_first_runs_build_once_and_a_deleted_file_builds_again(start, checkout):
    for process in [start("params toric:3", **checkout.options) for _ in range(2)]:
        assert finish(process, 0)[0].startswith("[[18,2,3]]")
    assert checkout.builds() == 1

    copied = checkout.root / "core/target/classes/deleted.txt"
    copied.parent.mkdir(parents=True)
    copied.touch()
    checkout.source.unlink()
    finish(start("--version", **checkout.options), 0)
    assert checkout.builds() == 2
    assert not copied.exists()


def test_a_build_that_fails_names_the_options_that_maven_was_given(start, checkout):
    (checkout.link.parent / "mvn").write_text("#!/bin/sh\nexec java -version\n")
    checkout.options["env"]["JAVA_TOOL_OPTIONS"] = "-Xmx16"
    assert "unset JAVA_TOOL_OPTIONS" in finish(start("--version", **checkout.options), 2)[1]


def test_a_lock_is_awaited_aloud_and_taken_over_once_its_owner_has_gone(start, checkout):
    lock = checkout.root / ".build" / "lock"
    lock.parent.mkdir()
    with subprocess.Popen(["cat"], stdin=subprocess.PIPE) as owner:
        lock.symlink_to(str(owner.pid))
        process = start("--version", **checkout.options)
        assert f"waiting for process {owner.pid}" in process.stderr.readline()
    assert finish(process, 0)[0].startswith("cellulate ")
    assert not lock.is_symlink()
