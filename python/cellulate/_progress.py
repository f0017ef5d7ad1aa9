"""A progress bar in a notebook, for work that has taken more than a second."""

import html
import importlib
import sys
import time
from typing import Any

_DELAY_SECONDS = 1.0


def in_notebook() -> bool:
    ipython = sys.modules.get("IPython")
    return ipython is not None and hasattr(ipython.get_ipython(), "kernel")


class Bar:
    """Hears from any of Java's threads, and is drawn by the one that waits for them."""

    def __init__(self) -> None:
        self._begun = time.monotonic()
        self._latest: tuple[str, int, int] | None = None
        self._shown: Any = None

    def hear(self, stage: object, done: int, total: int) -> None:
        self._latest = str(stage), int(done), int(total)

    def refresh(self) -> None:
        latest, self._latest = self._latest, None
        if latest is not None and time.monotonic() - self._begun > _DELAY_SECONDS:
            stage, done, total = latest
            self._show(f'<progress value="{done}" max="{total}"></progress> {html.escape(stage)}')

    def close(self) -> None:
        if self._shown is not None:
            self._show("")

    def _show(self, markup: str) -> None:
        display = importlib.import_module("IPython.display").display
        bundle = {"text/html": markup, "text/plain": ""}
        if self._shown is None:
            self._shown = display(bundle, raw=True, display_id=True)
        else:
            self._shown.update(bundle, raw=True)
