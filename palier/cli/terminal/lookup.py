"""One part's figures, or the parts that a name can mean."""

from palier.cli.terminal.catalogue import print_part_table
from palier.cli.terminal.page import Page
from palier.operations.show import FigureLine, Lookup
from palier_explain import labels
from palier_explain.style import BASES, Style, sentence
from palier_solver.catalogue import Catalogue
from palier_solver.wording import Text

_CORRECTED = Text("{title} is taken as {used}, where the catalogue has {printed}. {evidence}")


def print_lookup(found: Lookup, catalogue: Catalogue, style: Style) -> None:
    page = Page(style)
    for note in found.notes:
        page.line(note)
    if found.notes and found.parts:
        page.line()
    if found.match == "ambiguous":
        print_part_table(page, found.parts, catalogue)
    elif found.parts:
        part = found.parts[0]
        source = style.source(part["source"])
        page.line(f"{catalogue.makers[part['maker']]} {part['designation']} ({source})", "bold")
        rows = [[line.title, line.symbol, line.shown, _cited(line, source, style)] for line in found.figures]
        header: list[Text | str] = [
            Text("Figure"),
            "",
            labels.VALUE,
            Text("Other source"),
        ]
        page.table(header, rows, "wlww")
        page.bullets(
            Text("Corrected figures"),
            (_correction(line, style) for line in found.figures if line.evidence),
        )
        if found.twins:
            page.heading(labels.TWINS)
            print_part_table(page, [part, *found.twins], catalogue)
        _print_interchangeable(page, found)


def _print_interchangeable(page: Page, found: Lookup) -> None:
    style = page.style
    if not found.interchangeable:
        page.line()
        page.line(style.say(Text("No other part is known to fit in its place.")))
        return
    page.heading(labels.INTERCHANGEABLE)
    rows = [
        [part.designation + "*" * part.made_to_order, part.maker, "; ".join(part.differences)]
        for part in found.interchangeable
    ]
    page.table([labels.PART, labels.MAKER, Text("Differences")], rows, "llw")
    if any(part.made_to_order for part in found.interchangeable):
        page.line(style.say(Text("* made on request")), "dim")


def _cited(line: FigureLine, usual: str, style: Style) -> str:
    basis = "" if line.basis == "printed" else f"({style.say(BASES[line.basis])})"
    return f"{'' if line.source == usual else line.source} {basis}".strip()


def _correction(line: FigureLine, style: Style) -> str:
    printed = line.printed or style.say(Text("nothing legible"))
    evidence = sentence(line.evidence or "")
    return sentence(style.say(_CORRECTED, title=line.title, used=line.shown, printed=printed, evidence=evidence))
