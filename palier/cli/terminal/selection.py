"""The shortlist."""

import shlex
from collections.abc import Mapping, Sequence

from palier.cli.terminal.page import Cell, Page
from palier.cli.terminal.recommendation import print_recommended
from palier.operations.shortlist import folded, shared_by_all, variant_names
from palier.results.assembly import AssemblyCandidate
from palier.results.selection import Candidate, Selection
from palier_explain import labels, sentences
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
    if selection.datasheet:
        page.line(selection.datasheet.summary, "bold")
        page.line(
            style.say(
                Text("That is the datasheet's part: palier check gives its reasons. The catalogue's parts follow.")
            )
        )
        page.line()
    print_recommended(page, selection)
    lines = folded(candidates)
    if candidates:
        page.line(style.say(_COUNTS, considered=selection.considered, passing=passing, open=len(candidates) - passing))
        page.line()
        print_candidates(page, lines[:top], selection.horizons)
    elif selection.assemblies:
        print_assemblies(page, selection.assemblies[:top])
    elif selection.statics or not selection.complete:
        page.line(style.say(Text("No assembly was found.")), "bold red")
    else:
        page.line(style.say(Text("No part fits.")), "bold red")
    if top and len(lines) > top:
        more = Text("… and {more} more: use --all or --top.")
        page.line(style.say(more, more=sum(len(line) for line in lines[top:])), "dim")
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
    print_funnel(page, selection)
    if candidates or selection.assemblies:
        page.line()
        why = Text("For reasons and warnings: palier check {case} {part}")
        page.line(style.say(why, case=case.name or "CASE", part=_first_part(selection)), "dim")


def print_funnel(page: Page, selection: Selection) -> None:
    rows = [[step.title, f"−{step.removed}", str(step.left), ", ".join(step.checks)] for step in selection.funnel]
    if rows:
        page.heading(labels.FUNNEL)
        page.table([Text("Ruled out for"), labels.PARTS, Text("Left", context="remaining"), labels.CHECK], rows, "wrrw")


def _first_part(selection: Selection) -> str:
    """As `check` needs it written. An assembly has none."""
    first = next(iter(selection.recommended), None) or selection.promising
    return f"{shlex.quote(first.designation)} --maker {first.maker}" if first and selection.candidates else ""


def print_advice(page: Page, selection: Selection) -> None:
    page.bullets(labels.WHAT_CONFLICTS, (item.message for item in selection.conflicts))
    advice = [*(item.message for item in selection.advice), *(item.message for item in selection.paired_advice)]
    page.bullets(labels.WHAT_TO_CHANGE, [*advice, *selection.offers])
    page.bullets(labels.NEAREST_MISSES, (miss.message for miss in selection.near_misses))


def print_assemblies(page: Page, assemblies: Sequence[AssemblyCandidate]) -> None:
    titles = {part.member: part.title for assembly in assemblies for part in assembly.parts}
    marks, notes = _footnotes(assemblies)
    rows: list[list[Cell]] = []
    for assembly, note in zip(assemblies, marks, strict=True):
        names = {
            part.member: f"{part.count or '?'} × {part.designation}".removeprefix("1 × ") for part in assembly.parts
        }
        makers = ", ".join(dict.fromkeys(part.maker for part in assembly.parts))
        figures = [page.figure(assembly.mass_g, "g"), page.style.margin(assembly.margin), assembly.governing_title]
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
    _print_notes(page, notes)


def _footnotes(rows: Sequence[Candidate | AssemblyCandidate]) -> tuple[list[str], list[tuple[str, str, bool]]]:
    """Each row's marks; and each note's mark, its words, and whether it is a caution. A shared one has no mark."""
    said = [[*row.conditions, *row.cautions] for row in rows]
    shared, cautions = shared_by_all(said), {caution for row in rows for caution in row.cautions}
    own = dict.fromkeys(note for notes in said for note in notes if note not in shared)
    marks = {note: f"{number}{'!' * (note in cautions)}" for number, note in enumerate(own, 1)}
    notes = [(marks.get(note, ""), note, note in cautions) for note in (*shared, *own)]
    return [" ".join(marks[note] for note in notes if note in own) for notes in said], notes


def _print_notes(page: Page, notes: Sequence[tuple[str, str, bool]]) -> None:
    style = page.style
    if shared := [note for mark, note, is_caution in notes if not mark and not is_caution]:
        page.line(style.joined(style.say(labels.FOR_ALL), "; ".join(shared)))
    if numbered := [f"({mark})\u00a0{note}" for mark, note, is_caution in notes if mark and not is_caution]:
        page.line("; ".join(numbered))
    for mark, note, is_caution in notes:
        if is_caution:
            page.line(f"({mark}) " * bool(mark) + sentences.caution(note, style), "yellow")


def print_candidates(page: Page, lines: Sequence[Sequence[Candidate]], horizons: Mapping[str, float]) -> None:
    style, candidates = page.style, [line[0] for line in lines]
    marks, notes = _footnotes(candidates)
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
            "\n  ".join([c.designation, *variant_names(c, others, style)]),
            "+" * c.unbeaten + "*" * bool(c.corrected),
            c.maker,
            page.verdict(c.verdict),
            "×".join(page.figure(size, "mm") or "?" for size in (c.bore_mm, c.outer_mm)).replace("?×?", ""),
            page.figure(c.mass_g, "g"),
            style.up_to(c.values["life_h"], horizons.get("life_h"), style.number) if "life_h" in c.values else "",
            page.figure(c.values.get("life_km"), "km"),
            page.figure(c.price, ""),
            style.margin(c.margin),
            c.governing_title,
            mark,
        ]
        for c, (_, *others), mark in zip(candidates, lines, marks, strict=True)
    ]
    page.table(header, rows, "llllrrrrrrww")
    _print_notes(page, notes)
    if any(c.unbeaten for c in candidates):
        best = Text("+ no other part beats it on mass, size and life together")
        page.line(style.say(best), "dim")
    if any(c.corrected for c in candidates):
        page.line(style.say(Text("* has a corrected catalogue figure")), "dim")
