"""What moves a part's life or margin most, and what would overturn its verdict."""

from palier.cli.terminal.page import Page
from palier.operations.influences import WHAT_MATTERS, matters_in_brief, matters_in_full
from palier.results.check import CheckResult


def print_what_matters(page: Page, result: CheckResult, *, brief: bool) -> None:
    if brief:
        page.bullets(WHAT_MATTERS, matters_in_brief(result, page.style))
        return
    for listed in matters_in_full(result, page.style):
        page.bullets(listed.title, listed.items)
        page.indented(listed.note, "dim")
