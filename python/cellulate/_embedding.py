"""Starts Java inside this process, and leaves the process's signals as they were."""

import functools
import os
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

import jpype

from ._runtime import JAR, find_runtime

_starting = threading.Lock()


def start_java() -> None:
    """Make sure that Java runs here, or raise RuntimeError with the reason that it cannot."""
    with _starting:
        owner = _start()
    if owner != os.getpid():
        raise RuntimeError("Java does not survive a fork. Start processes with 'spawn'.")


@functools.cache
def _start() -> int:
    """Return the process that Java runs in."""
    if jpype.isJVMStarted():
        jpype.addClassPath(str(JAR))
        return os.getpid()
    runtime = find_runtime(embedded=True)
    library = next(runtime.home.glob("*/server/*jvm.*"), None)
    try:
        with _signals_kept():
            jpype.startJVM(
                *runtime.options,
                jvmpath=None if library is None else str(library),
                classpath=[str(JAR)],
                interrupt=False,
            )
    except (RuntimeError, OSError) as error:
        raise RuntimeError(
            f"the Java in {runtime.home} cannot start inside Python: {error}\n"
            "It must be built for the same processor as Python, and CELLULATE_JAVA_OPTS may hold "
            "only options of the virtual machine itself, each as one word."
        ) from error
    return os.getpid()


@contextmanager
def _signals_kept() -> Iterator[None]:
    """Guard the signals that Java takes in spite of -Xrs."""
    taken = [each for each in signal.Signals if each.name in ("SIGINT", "SIGPIPE", "SIGXFSZ")]
    handlers = {each: signal.getsignal(each) for each in taken}
    # Java would pause its threads with SIGUSR2, which batch systems send as a warning.
    variable = "_JAVA_SR_SIGNUM"
    moved = sys.platform == "linux" and variable not in os.environ
    if moved:
        os.environ[variable] = str(signal.SIGRTMAX - 4)
    try:
        yield
    finally:
        if moved:
            del os.environ[variable]
        if threading.current_thread() is threading.main_thread():
            for each, handler in handlers.items():
                if handler is not None:
                    signal.signal(each, handler)
