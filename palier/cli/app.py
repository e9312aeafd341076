"""The command line."""

import atexit
import codecs
import gc
import io
import json
import os
import sys
from itertools import pairwise
from typing import Annotated

import typer

from palier.cli.commands import ask, audit, check, compare, duty, parts, report, rules, select, serve, show
from palier.cli.options import BAD_INPUT
from palier.version import __version__
from palier_solver.errors import InputError
from palier_solver.wording import ENGLISH, LANGUAGES

app = typer.Typer(
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
    epilog="Exit status: 0 pass, 1 fail or nothing fits, 2 bad input, 3 open.",
)
app.command()(select.select)
app.command()(ask.ask)
app.command()(check.check)
app.command()(compare.compare)
app.command()(show.show)
app.command()(parts.parts)
app.command()(audit.audit)
app.command()(duty.duty)
app.command()(report.report)
app.command()(serve.serve)
app.add_typer(rules.app, name="rules")


def _print_version(asked: bool) -> None:
    if asked:
        print(f"palier {__version__}")
        raise typer.Exit


@app.callback()
def palier(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version and exit.")
    ] = False,
) -> None:
    """Choose and check rod ends, plain bearings and track rollers from the makers' catalogues, with reasons."""


def _set_encodings() -> None:
    for stream in (sys.stdout, sys.stderr):
        if not isinstance(stream, io.TextIOWrapper):
            continue
        # Whatever Python writes, a shell on Windows reads a pipe in its own code page.
        legacy = codecs.lookup(stream.encoding).name != "utf-8" or (os.name == "nt" and not stream.isatty())
        if legacy and stream is sys.stdout and "--json" in sys.argv:
            codecs.register_error("json_escape", _json_escape)
            stream.reconfigure(encoding="ascii", errors="json_escape")
        else:  # Piped output on Windows would otherwise refuse ≤ and β.
            stream.reconfigure(encoding="utf-8", errors="replace")


def _json_escape(error: UnicodeError) -> tuple[str, int]:
    """In JSON, whatever isn't ASCII stands within a string, where an escape means the same."""
    assert isinstance(error, UnicodeEncodeError)
    return json.dumps(error.object[error.start : error.end])[1:-1], error.end


def main() -> None:
    # Rules and results are long-lived: frequent collections would only walk over them. Only a server outlives garbage.
    gc.set_threshold(100_000 if "serve" in sys.argv else 2_000_000)
    atexit.register(gc.freeze)  # So would those that Python makes on its way out.
    _set_encodings()
    try:
        app(prog_name="palier")
    except InputError as error:
        asked = (lang for lang in LANGUAGES if f"--lang={lang}" in sys.argv or ("--lang", lang) in pairwise(sys.argv))
        print(error.say(next(asked, ENGLISH)), file=sys.stderr)
        sys.exit(BAD_INPUT)
