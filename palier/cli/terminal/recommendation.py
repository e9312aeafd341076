"""What a selection leads with."""

from palier.cli.terminal.page import Page
from palier.results.selection import Selection
from palier_explain import labels, sentences


def print_recommended(page: Page, selection: Selection) -> None:
    style = page.style
    for part in selection.recommended:
        page.line(style.joined(part.role_title, f"{part.designation} ({part.maker})"), "bold green")
        if len(part.parts) > 1 or any(placed.count != 1 for placed in part.parts):
            places = (f"{placed.count or '?'} × {placed.designation} ({placed.title})" for placed in part.parts)
            page.indented(", ".join(places), "dim")
        page.indented(" ".join(part.why))
        if part.conditions:
            page.indented(style.joined(style.say(labels.CONDITIONS), "; ".join(part.conditions) + "."), "dim")
        for caution in part.cautions:
            page.indented(sentences.caution(caution, style), "yellow")
    if promising := selection.promising:
        page.line(
            style.joined(style.say(labels.MOST_PROMISING), f"{promising.designation} ({promising.maker})"),
            "bold yellow",
        )
        page.indented(promising.message)
    if selection.recommended or promising:
        page.line()
