"""Running the command line in this process."""

import io
from contextlib import redirect_stderr, redirect_stdout
from unittest.mock import patch

from palier.cli import main


def run(*arguments, typed=""):
    """The exit status, the standard output and the standard error."""
    output, errors = io.StringIO(), io.StringIO()
    with (
        patch("sys.argv", ["palier", *map(str, arguments)]),
        patch("sys.stdin", io.StringIO(typed)),
        redirect_stdout(output),
        redirect_stderr(errors),
    ):
        try:
            main()
        except SystemExit as stop:
            return stop.code, output.getvalue(), errors.getvalue()
    raise AssertionError("the command didn't exit")
