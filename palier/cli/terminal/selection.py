"""The shortlist."""

from collections.abc import Sequence

from palier.cli.terminal.page import Cell, Page
from palier.results.assembly import AssemblyCandidate
from palier.results.selection import Candidate, Selection
from palier_explain import labels
from palier_explain.style import Style
from palier_solver.case.model import Case
from palier_solver.wording import Text

_IF = Text("If")
_COUNTS = Text("Of {considered} parts: {passing} pass, {open} open.")
_STOPPED = Text(
    "The search stopped at its bound, so other assemblies may exist. Narrow the case with a maker, a series or a size."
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
    elif selection.assemblies:
        print_assemblies(page, selection.assemblies[:top])
    elif selection.statics or not selection.complete:
        page.line(style.say(Text("No assembly was found.")), "bold red")
    else:
        page.line(style.say(Text("No part fits.")), "bold red")
    if top and len(candidates) > top:
        more = Text("… and {more} more: use --all or --top.")
        page.line(style.say(more, more=len(candidates) - top), "dim")
    if not selection.complete:
        page.line(style.say(_STOPPED), "yellow")
    page.bullets(labels.STATICS, (style.joined(step.title, step.shown) for step in selection.statics))
    print_advice(page, selection)
    page.bullets(
        Text("To settle the open parts"),
        (f"{q.field} ({q.parts}): {q.question} [{q.example}]" for q in selection.questions),
    )
    if selection.assumptions:
        page.heading(labels.ASSUMED)
        page.line("; ".join(selection.assumptions))
    if selection.rejected:
        page.heading(Text("Parts rejected, by the check that they fail"))
        rows = [[str(count), selection.rejected_titles[name], name] for name, count in selection.rejected.items()]
        page.table(["", "", ""], rows, "rwl")
    if candidates or selection.assemblies:
        page.line()
        why = Text("For reasons and warnings: palier check {case} {part}")
        page.line(style.say(why, case=case.name or "CASE", part=candidates[0].designation if candidates else ""), "dim")


def print_advice(page: Page, selection: Selection) -> None:
    page.bullets(labels.WHAT_CONFLICTS, (item.message for item in selection.conflicts))
    advice = [*(item.message for item in selection.advice), *(item.message for item in selection.paired_advice)]
    page.bullets(labels.WHAT_TO_CHANGE, [*advice, *selection.offers])
    page.bullets(labels.NEAREST_MISSES, (miss.message for miss in selection.near_misses))


def print_assemblies(page: Page, assemblies: Sequence[AssemblyCandidate]) -> None:
    titles = {part.member: part.title for assembly in assemblies for part in assembly.parts}
    notes = _footnotes(assemblies)
    rows: list[list[Cell]] = []
    for assembly in assemblies:
        names = {
            part.member: f"{part.count or '?'} × {part.designation}".removeprefix("1 × ") for part in assembly.parts
        }
        makers = ", ".join(dict.fromkeys(part.maker for part in assembly.parts))
        figures = [page.figure(assembly.mass_g, "g"), page.style.margin(assembly.margin), assembly.governing_title]
        note = notes.get("; ".join(assembly.conditions), "")
        rows.append(
            [*(names.get(member, "–") for member in titles), makers, page.verdict(assembly.verdict), *figures, note]
        )
    header: list[Text | str] = [title[:1].upper() + title[1:] for title in titles.values()]
    header += [
        labels.MAKER,
        labels.VERDICT,
        page.measured(labels.MASS, "g"),
        labels.MARGIN,
        labels.GOVERNING_CHECK,
        _IF,
    ]
    page.table(header, rows, "l" * len(titles) + "llrrwl")
    for conditions, mark in notes.items():
        page.line(f"{mark} {conditions}")


def _footnotes(rows: Sequence[Candidate | AssemblyCandidate]) -> dict[str, str]:
    distinct = dict.fromkeys("; ".join(row.conditions) for row in rows if row.conditions)
    return {conditions: f"({number})" for number, conditions in enumerate(distinct, 1)}


def print_candidates(page: Page, candidates: Sequence[Candidate]) -> None:
    style = page.style
    notes = _footnotes(candidates)
    header: list[Text | str] = [
        labels.PART,
        "",
        labels.MAKER,
        labels.VERDICT,
        page.measured(Text.verbatim("d×D"), "mm"),
        page.measured(labels.MASS, "g"),
        page.measured(labels.LIFE, "h"),
        page.measured(labels.LIFE, "km"),
        labels.PRICE,
        labels.MARGIN,
        labels.GOVERNING_CHECK,
        _IF,
    ]
    rows: list[list[Cell]] = [
        [
            c.designation,
            "+" * c.unbeaten + "*" * bool(c.corrected),
            c.maker,
            page.verdict(c.verdict),
            "×".join(page.figure(size, "mm") or "?" for size in (c.bore_mm, c.outer_mm)).replace("?×?", ""),
            page.figure(c.mass_g, "g"),
            page.figure(c.values.get("life_h"), "h"),
            page.figure(c.values.get("life_km"), "km"),
            page.figure(c.price, ""),
            style.margin(c.margin),
            c.governing_title,
            notes.get("; ".join(c.conditions), ""),
        ]
        for c in candidates
    ]
    page.table(header, rows, "llllrrrrrrwl")
    for conditions, mark in notes.items():
        page.line(f"{mark} {conditions}")
    if any(c.unbeaten for c in candidates):
        best = Text("+ no other part beats it on mass, size and life together")
        page.line(style.say(best), "dim")
    if any(c.corrected for c in candidates):
        page.line(style.say(Text("* has a corrected catalogue figure")), "dim")
