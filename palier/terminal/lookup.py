"""One part's figures, or the parts that a name can mean."""

from palier.showing import FigureLine, Lookup
from palier.terminal.catalogue import print_part_table
from palier.terminal.page import Page
from palier_explain.style import BASES, Style, sentence
from palier_solver.catalogue import Catalogue
from palier_solver.vocabulary import Text

_CORRECTED = Text(
    "{title} is taken as {used}, where the catalogue has {printed}. {evidence}",
    "{title} vaut ici {used}, le catalogue indiquant {printed}. {evidence}",
)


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
            Text("Figure", "Grandeur"),
            "",
            Text("Value", "Valeur"),
            Text("Other source", "Autre source"),
        ]
        page.table(header, rows, "wlww")
        page.bullets(
            Text("Corrected figures", "Valeurs corrigées"),
            (_correction(line, style) for line in found.figures if line.evidence),
        )
        _print_interchangeable(page, found)


def _print_interchangeable(page: Page, found: Lookup) -> None:
    style = page.style
    if not found.interchangeable:
        page.line()
        page.line(
            style.say(Text("No other part is known to fit in its place.", "Aucune pièce interchangeable connue."))
        )
        return
    page.heading(
        Text("Interchangeable, with their own ratings", "Interchangeables, avec leurs propres charges de base")
    )
    rows = [
        [part.designation + "*" * part.made_to_order, part.maker, "; ".join(part.differences)]
        for part in found.interchangeable
    ]
    page.table([Text("Part", "Pièce"), Text("Maker", "Fabricant"), Text("Differences", "Différences")], rows, "llw")
    if any(part.made_to_order for part in found.interchangeable):
        page.line(style.say(Text("* made on request", "* fabriquée sur demande")), "dim")


def _cited(line: FigureLine, usual: str, style: Style) -> str:
    basis = "" if line.basis == "printed" else f"({style.say(BASES[line.basis])})"
    return f"{'' if line.source == usual else line.source} {basis}".strip()


def _correction(line: FigureLine, style: Style) -> str:
    printed = line.printed or style.say(Text("nothing legible", "une valeur illisible"))
    evidence = sentence(line.evidence or "")
    return sentence(style.say(_CORRECTED, title=line.title, used=line.shown, printed=printed, evidence=evidence))
