"""The `cellulate` command."""

import locale
import os
import signal
import subprocess
import sys

from ._runtime import JAR, find_runtime


def terminal_options() -> list[str]:
    """Tell Java where a progress bar can go, which it cannot find out by itself."""
    if not sys.stderr.isatty():
        return []
    columns = os.get_terminal_size(sys.stderr.fileno()).columns or 80
    return ["-Dcellulate.terminal=true", f"-Dcellulate.columns={columns}"]


def main() -> int:
    """Run the command line with this process's arguments."""
    try:
        runtime = find_runtime(embedded=False)
    except RuntimeError as error:
        print(f"cellulate: {error}", file=sys.stderr)
        return 2
    java = str(runtime.java)
    command = [java, *terminal_options(), *runtime.options, "-jar", str(JAR), *sys.argv[1:]]
    if sys.platform == "win32":
        # Windows cannot replace a process. Ctrl-C reaches Java too, which ends in its own time.
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        return subprocess.call(command)
    # Java reads file names in the locale's encoding, and so loses accents in any but UTF-8.
    if locale.nl_langinfo(locale.CODESET) != "UTF-8":
        os.environ["LC_ALL"] = "C.UTF-8"
    os.execv(java, command)


if __name__ == "__main__":
    sys.exit(main())
