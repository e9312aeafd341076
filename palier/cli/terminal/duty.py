"""What was made of a file of loads."""

from pathlib import Path

from palier.cli.terminal.page import Page
from palier.results.duty import Duty
from palier_explain import labels
from palier_explain.style import Style
from palier_solver.wording import Text


def print_duty(duty: Duty, name: str, output: Path | None, style: Style) -> None:
    page = Page(style)
    page.line(name, "bold")
    page.table(["", ""], duty._figures, "lw")
    if duty._steps:
        page.line()
        header, *rows = duty._steps
        page.table(header, rows, "r" * len(header))
    page.bullets(labels.NOTES, duty.notes)
    page.line()
    written = Text("The case is in {file}. Add what the file can't say, then run: palier select {file}", file=output)
    page.line(style.say(written if output else Text("Write the case with -o case.yaml.")))
