"""The studio, beside a Python session."""

import atexit
import html
import json
import subprocess
import sys
import tempfile
from pathlib import Path

from ._code import Code
from ._sources import CodeLike


class Studio:
    """A studio that runs in a process of its own, until it is closed or Python ends.

    Attributes:
        url: The address to open in a browser.
    """

    def __init__(self, _process: "subprocess.Popen[str]", _url: str) -> None:
        self._process = _process
        self.url = _url
        atexit.register(self.close)

    def close(self) -> None:
        """Stop the studio."""
        atexit.unregister(self.close)
        self._process.terminate()
        self._process.communicate()

    def __enter__(self) -> "Studio":
        return self

    def __exit__(self, *unused: object) -> None:
        self.close()

    def _repr_html_(self) -> str:
        return f'<a href="{html.escape(self.url)}" target="_blank">Open the studio</a>'

    def __repr__(self) -> str:
        return f"<cellulate.Studio at {self.url}>"


def studio(code: "CodeLike | None" = None, *, port: int = 7713) -> Studio:
    """Start the editor, as `cellulate studio` does, on a code if one is given. Port 0 is any."""
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile("w+") as said:
        if isinstance(code, Code):
            file = Path(folder, "design.json")
            code.save(file)
            code = file
        command = [sys.executable, "-m", "cellulate", "studio", "--json", f"--port={int(port)}"]
        command += [] if code is None else ["--", str(code)]
        # In a session of its own, so that the Ctrl-C that stops a cell leaves it running.
        process = subprocess.Popen(
            command, stdout=subprocess.PIPE, stderr=said, text=True, start_new_session=True
        )
        line = process.stdout.readline() if process.stdout else ""
        if not line:
            process.communicate()
            said.seek(0)
            raise ValueError(
                said.read().strip().removeprefix("cellulate: ").replace("--port", "port")
            )
    return Studio(process, json.loads(line)["url"])
