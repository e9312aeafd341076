"""The shortlist."""

from collections.abc import Sequence

from palier.results import Candidate, Selection
from palier.terminal.page import Cell, Page
from palier_explain.style import Style
from palier_solver.case.model import Case
from palier_solver.vocabulary import Text

_COUNTS = Text(
    "Of {considered} parts: {passing} pass, {open} open.",
    "Sur {considered} pièces : {passing} conformes, {open} indécises.",
)


def print_selection(selection: Selection, case: Case, top: int | None, style: Style) -> None:
    page, candidates = Page(style), selection.candidates
    if case.title:
        page.line(case.title, "bold")
    passing = sum(candidate.verdict == "pass" for candidate in candidates)
    if candidates:
        page.line(style.say(_COUNTS, considered=selection.considered, passing=passing, open=len(candidates) - passing))
        page.line()
        print_candidates(page, candidates[:top])
    else:
        page.line(style.say(Text("No part fits.", "Aucune pièce ne convient.")), "bold red")
    if top and len(candidates) > top:
        more = Text("… and {more} more: use --all or --top.", "… et {more} autres : utilisez --all ou --top.")
        page.line(style.say(more, more=len(candidates) - top), "dim")
    print_counsel(page, selection)
    page.bullets(
        Text("To settle the open parts", "Pour trancher les pièces indécises"),
        (f"{q.field} ({q.parts}): {q.question} [{q.example}]" for q in selection.questions),
    )
    if selection.assumptions:
        page.heading(Text("Assumed", "Hypothèses"))
        page.line("; ".join(selection.assumptions))
    if selection.rejected:
        page.heading(
            Text("Parts rejected, by the check that they fail", "Pièces écartées, par vérification non satisfaite")
        )
        rows = [[str(count), selection.rejected_titles[name], name] for name, count in selection.rejected.items()]
        page.table(["", "", ""], rows, "rwl")
    if candidates:
        page.line()
        why = Text(
            "For reasons and warnings: palier check {case} {part}",
            "Raisons et avertissements : palier check {case} {part}",
        )
        page.line(style.say(why, case=case.name or "CASE", part=candidates[0].designation), "dim")


def print_counsel(page: Page, selection: Selection) -> None:
    page.bullets(Text("What conflicts", "Ce qui est incompatible"), (item.message for item in selection.conflicts))
    advice = [*(item.message for item in selection.advice), *(item.message for item in selection.paired_advice)]
    page.bullets(Text("What to change", "Que changer"), [*advice, *selection.offers])
    page.bullets(Text("Nearest misses", "Pièces les plus proches"), (miss.message for miss in selection.near_misses))


def print_candidates(page: Page, candidates: Sequence[Candidate]) -> None:
    style = page.style
    notes = list(dict.fromkeys("; ".join(c.conditions) for c in candidates if c.conditions))
    header: list[Text | str] = [
        Text("Part", "Pièce"),
        Text("Maker", "Fabricant"),
        Text.same("Verdict"),
        page.measured(Text.same("d×D"), "mm"),
        page.measured(Text("Mass", "Masse"), "g"),
        page.measured(Text("Life", "Durée"), "h"),
        page.measured(Text("Life", "Durée"), "km"),
        Text("Price", "Prix"),
        Text("Margin", "Marge"),
        Text("Governing check", "Vérification déterminante"),
        Text("If", "Si"),
    ]
    rows: list[list[Cell]] = [
        [
            c.designation + "+" * c.unbeaten + "*" * bool(c.corrected),
            c.maker,
            page.verdict(c.verdict),
            "×".join(page.figure(size, "mm") or "?" for size in (c.bore_mm, c.outer_mm)),
            page.figure(c.mass_g, "g"),
            page.figure(c.values.get("life_h"), "h"),
            page.figure(c.values.get("life_km"), "km"),
            page.figure(c.price, ""),
            style.margin(c.margin),
            c.governing_title,
            f"({notes.index('; '.join(c.conditions)) + 1})" if c.conditions else "",
        ]
        for c in candidates
    ]
    page.table(header, rows, "lllrrrrrrwl")
    for number, note in enumerate(notes, 1):
        page.line(f"({number}) {note}")
    if any(c.unbeaten for c in candidates):
        mark = Text(
            "+ no other part beats it on mass, size and life together",
            "+ aucune pièce ne la bat à la fois en masse, taille et durée",
        )
        page.line(style.say(mark), "dim")
    if any(c.corrected for c in candidates):
        page.line(
            style.say(Text("* has a corrected catalogue figure", "* comporte une valeur de catalogue corrigée")), "dim"
        )
