"""The limits that `ulimit` or a batch system has put on this process."""

import ctypes
import os
import sys
from pathlib import Path

if sys.platform != "win32":
    import resource

_FEW_THREADS = 1024

# What real work takes, beyond a Java that has just started.
_MARGIN_BYTES = 256 << 20

_M_ARENA_MAX = -8


def are_tight() -> bool:
    """Say whether a limit might keep Java from starting."""
    if sys.platform == "win32":
        return False
    space, data, threads = (
        resource.getrlimit(kind)[0]
        for kind in (resource.RLIMIT_AS, resource.RLIMIT_DATA, resource.RLIMIT_NPROC)
    )
    return {space, data} != {resource.RLIM_INFINITY} or 0 <= threads < _FEW_THREADS


def address_space(*, embedded: bool) -> int | None:
    """Return the bytes in which Java must be able to start, if `ulimit -v` is in force."""
    if sys.platform != "linux":
        return None
    free = resource.getrlimit(resource.RLIMIT_AS)[0]
    if free == resource.RLIM_INFINITY:
        return None
    if embedded:
        free -= int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize()
    return max(free - _MARGIN_BYTES, free // 2)


def economize(room: int) -> list[str]:
    """Stop reserving address space that is never used, and return Java's options for that."""
    # glibc would take 64 MB for each thread: in the processes that follow, and in this one.
    os.environ["MALLOC_ARENA_MAX"] = "1"
    if mallopt := getattr(ctypes.CDLL(None), "mallopt", None):
        mallopt(_M_ARENA_MAX, 1)
    return [
        f"-XX:ErgoHeapSizeLimit={room // 2}",
        "-XX:CompressedClassSpaceSize=64m",
        "-XX:ReservedCodeCacheSize=64m",
    ]


def limit_address_space(room: int) -> None:
    resource.setrlimit(resource.RLIMIT_AS, (room, room))
