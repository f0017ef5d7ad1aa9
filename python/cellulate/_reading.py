"""The options that settle a file which could mean two codes."""

from operator import index
from typing import Any

from ._bridge import java
from ._warnings import Listener

# Each keyword with two values: Java's method, and the values for which it takes false and true.
_CHOICES: dict[str, tuple[str, object, object]] = {
    "alist_order": ("withAlistRowsFirst", "columns", "rows"),
    "column_order": ("withInterleavedColumns", "blocks", "interleaved"),
    "matrix_order": ("withZFirst", "xz", "zx"),
    "repeats": ("withRepeatsOnce", "cancel", "once"),
    "first_qubit": ("withQubitsFromOne", 0, 1),
    "weld": ("withWelding", False, True),
    "inverse_names": ("withInverseNames", False, True),
    "split_check": ("withSplitCheck", False, True),
}


def open_options(listener: Listener, **given: Any) -> Any:
    """Return the core's options for keywords of `cellulate.code`, with advice in those words."""
    options = java("io.OpenOptions").defaults().withSpelling(_keyword).withWarnings(listener)
    for keyword, value in given.items():
        if keyword != "header_lines" and keyword not in _CHOICES:
            raise TypeError(f"{keyword!r} is no option of cellulate.code.")
        if value is None:
            continue
        if keyword == "header_lines":
            options = options.withHeaderLines(index(value))
            continue
        method, no, yes = _CHOICES[keyword]
        chosen = value.lower() if isinstance(value, str) else value
        if chosen not in (no, yes):
            raise ValueError(f"{keyword} must be {no!r} or {yes!r}, not {value!r}.")
        options = getattr(options, method)(bool(chosen == yes))
    return options


def _keyword(option: object, value: object) -> str:
    """Spell a reading option as an argument of `cellulate.code`."""
    name, text = str(option), str(value)
    spelled = text if text.isdigit() else repr(text or not name.startswith("no-"))
    return f"{name.removeprefix('no-').replace('-', '_')}={spelled}"
