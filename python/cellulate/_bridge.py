"""Calls into the Java core: translating its errors, and stopping it on Ctrl-C."""

import functools
import importlib
import os
import threading
from collections.abc import Callable, Iterable, Mapping
from concurrent.futures import ThreadPoolExecutor, wait
from typing import Any, TypeAlias, TypeVar

import jpype

from ._embedding import start_java
from ._progress import Bar, in_notebook

T = TypeVar("T")
FilePath: TypeAlias = "str | os.PathLike[str]"

# Stands for any longer time, so that deadlines cannot overflow.
_CENTURY_SECONDS = 3e9


@functools.cache
def java(name: str) -> Any:
    """Return a Java class. Java starts on first use, so that importing is quick."""
    start_java()
    return jpype.JClass(name if name.startswith("java.") else f"org.cellulate.{name}")


class _Worker:
    """Python hears Ctrl-C on its main thread alone, and not while that thread is in Java."""

    def __init__(self) -> None:
        self._thread_class = java("java.lang.Thread")
        self._pool = ThreadPoolExecutor(1, "cellulate", self._thread_class.attachAsDaemon)
        self._thread = self._pool.submit(self._thread_class.currentThread).result()

    def run(self, work: Callable[[], T]) -> T:
        bar = Bar() if in_notebook() else None
        future = self._pool.submit(self._afresh, work, bar)
        try:
            # Windows delivers Ctrl-C only between waits.
            while wait([future], timeout=0.1).not_done:
                if bar is not None:
                    bar.refresh()
        except BaseException:
            while not future.cancel() and wait([future], timeout=0.01).not_done:
                self._thread.interrupt()
            raise
        finally:
            if bar is not None:
                bar.close()
        return future.result()

    def _afresh(self, work: Callable[[], T], bar: Bar | None) -> T:
        _current.bar = bar
        self._thread_class.interrupted()
        return work()


_worker = functools.cache(_Worker)


_current = threading.local()


def progress() -> Any:
    """Return Java's listener for the work inside `call`, which in a notebook moves a bar."""
    bar = getattr(_current, "bar", None)
    if bar is None:
        return java("Progress").NONE
    return java("Progress").throttled(bar.hear, duration(0.2))


def call(work: Callable[[], T], advice: Mapping[str, str] | None = None) -> T:
    """Run `work`, which calls Java, so that Ctrl-C stops it and its refusals are ValueErrors.

    `advice` is added to a refusal, by the name of its cause.
    """
    start_java()
    refusal, out_of_memory = java("BadInputException"), java("java.lang.OutOfMemoryError")
    try:
        on_main_thread = threading.current_thread() is threading.main_thread()
        return _worker().run(work) if on_main_thread else work()
    except refusal as error:
        cure = (advice or {}).get(type(error.getCause()).__name__.rpartition(".")[2], "")
        raise ValueError(f"{error.getMessage()} {cure}".strip()) from None
    except out_of_memory:
        megabytes = int(java("java.lang.Runtime").getRuntime().maxMemory()) >> 20
        raise MemoryError(
            f"Java's memory limit here is {megabytes:,} MB: choose a smaller size, or raise the "
            "limit, as in CELLULATE_JAVA_OPTS=-Xmx16g."
        ) from None
    except OverflowError:
        raise ValueError("a whole number among the arguments is too large.") from None


def pauli_basis(name: str) -> Any:
    if name.upper() not in ("X", "Z"):
        raise ValueError(f"the basis must be X or Z, not {name!r}.")
    return java("code.Basis").valueOf(name.upper())


def duration(seconds: float) -> Any:
    if not float(seconds) >= 0:
        raise ValueError(f"the time limit must be zero seconds or more, not {float(seconds)}.")
    return java("java.time.Duration").ofNanos(int(min(float(seconds), _CENTURY_SECONDS) * 1e9))


def thread_count(threads: int | None) -> int:
    """Return the threads asked for, which the core checks, or else every core."""
    cores = java("java.lang.Runtime").getRuntime().availableProcessors()
    return int(cores) if threads is None else threads


def extra(name: str) -> Any:
    """Import an optional dependency, or say how to install it."""
    try:
        return importlib.import_module(name)
    except ImportError as error:
        raise ImportError(f"this needs {name}. Install it with: pip install {name}") from error


def java_list(items: Iterable[object]) -> Any:
    return java("java.util.ArrayList")(list(items))


def java_path(path: FilePath) -> Any:
    """Resolve `path` here, since Java does not notice when Python changes its directory."""
    return java("java.io.File")(os.path.abspath(path)).toPath()
