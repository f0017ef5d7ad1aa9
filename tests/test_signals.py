"""A Python process that has used Cellulate keeps its signals."""

import signal
import subprocess
import sys
from pathlib import Path

import pytest

HANDLERS = """
import os, signal, sys, threading, time
import cellulate

# A Java in the process that runs the tests blocks SIGQUIT, and this one inherits that.
signal.pthread_sigmask(signal.SIG_SETMASK, [])
heard = set()
names = ["SIGHUP", "SIGINT", "SIGQUIT", "SIGTERM", "SIGUSR1", "SIGPIPE"]
names += ["SIGUSR2"] * (sys.platform == "linux")
for name in names:
    signal.signal(getattr(signal, name), lambda number, _: heard.add(signal.Signals(number).name))
first_use = threading.Thread(target=cellulate.code, args=["toric:3"])
first_use.{start}()
while first_use.is_alive():
    time.sleep(0.01)
for name in names:
    signal.raise_signal(getattr(signal, name))
print(sorted(set(names) - heard), cellulate.code("toric:3").distance, os.getpid(), flush=True)
signal.signal(signal.SIGTERM, signal.SIG_DFL)
signal.raise_signal(signal.SIGTERM)
"""

POOLS = """
import multiprocessing
import cellulate

def distance(size):
    try:
        return cellulate.code(f"toric:{size}").distance
    except RuntimeError as error:
        return "spawn" in str(error)

if __name__ == "__main__":
    # Leaving a pool sends SIGTERM to its workers.
    for method in ["fork", "spawn", "fork"]:
        with multiprocessing.get_context(method).Pool(1) as pool:
            print(pool.map(distance, [3, 4]))
        distance(2)
"""


def run(text, folder):
    (folder / "script.py").write_text(text)
    command = [sys.executable, "-W", "ignore::DeprecationWarning", "script.py"]
    done = subprocess.run(
        command, cwd=folder, capture_output=True, text=True, timeout=120, check=False
    )
    assert (done.stderr, [file.name for file in folder.iterdir()]) == ("", ["script.py"])
    return done


@pytest.mark.parametrize("start", ["run", "start"], ids=["main thread", "another thread"])
def test_handlers_run_and_sigterm_ends_the_process_without_a_trace(start, tmp_path):
    done = run(HANDLERS.format(start=start), tmp_path)
    unheard, distance, process = done.stdout.rsplit(maxsplit=2)
    assert (unheard, distance, done.returncode) == ("[]", "3", -signal.SIGTERM)
    assert not Path(f"/tmp/.java_pid{process}").exists()


def test_pools_end_quietly_and_a_fork_after_first_use_is_refused(tmp_path):
    done = run(POOLS, tmp_path)
    assert (done.stdout, done.returncode) == ("[3, 4]\n[3, 4]\n[True, True]\n", 0)
