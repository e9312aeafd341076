"""What else was considered, and why it was rejected."""

from collections.abc import Iterator, Sequence

from palier.results.selection import Selection
from palier_explain import labels, sentences
from palier_explain.reasons import Reasons
from palier_explain.report.calculation import badge
from palier_explain.report.document import Block, Bullets, Cell, Paragraph, Table, section, two_up
from palier_explain.style import Style, sentence
from palier_solver.case.model import Case
from palier_solver.evaluation.trace import trace_part
from palier_solver.expert.obstacles import find_obstacles
from palier_solver.knowledge import Knowledge
from palier_solver.language.values import allow_nan
from palier_solver.wording import Text

_MOST = 4
_COUNTS = Text("Of the catalogue's {considered} parts, {passing} pass under this case and {open} are open.")
_PART, _MASS, _MARGIN = labels.PART, labels.MASS, labels.MARGIN
_BY_CHECK = Text("Parts rejected, by the check that they miss")


def alternatives(
    knowledge: Knowledge, case: Case, selection: Selection, row: int | None, style: Style
) -> Iterator[Block]:
    """`row` is that of the report's own part."""
    catalogue, candidates = knowledge.catalogue, selection.candidates
    own = None if row is None else (catalogue.text(row, "designation"), catalogue.text(row, "maker"))
    passing = sum(candidate.verdict == "pass" for candidate in candidates)
    yield Paragraph(
        style.say(_COUNTS, considered=selection.considered, passing=passing, open=len(candidates) - passing)
    )
    others = [
        (
            f"{catalogue.makers[c.maker]} {c.designation}",
            *_standing(c.mass_g, c.margin, c.governing_title, style),
            badge(c.verdict, style),
        )
        for c in [c for c in candidates if (c.designation, c.maker) != own][:_MOST]
    ]
    yield from section(3, style.say(Text("Best alternatives")), [_ranked(others, style)])
    header = [style.say(title) for title in (_PART, Text("Why it fails"), _MARGIN)]
    misses = Table(header, list(_misses(knowledge, case, row, style)), (24, 66, 10))
    yield from section(3, style.say(Text("Nearest misses", context="report")), [misses])
    counts = two_up([(selection.rejected_titles[name], str(count)) for name, count in selection.rejected.items()])
    yield from section(3, style.say(_BY_CHECK), [Table((), counts.rows, (42, 8, 42, 8))])


def other_assemblies(selection: Selection, own: list[str], style: Style) -> Iterator[Block]:
    others = [
        (
            " + ".join(f"{part.count or '?'} × {part.designation}".removeprefix("1 × ") for part in assembly.parts),
            *_standing(assembly.mass_g, assembly.margin, assembly.governing_title, style),
            badge(assembly.verdict, style),
        )
        for assembly in selection.assemblies
        if [part.designation for part in assembly.parts] != own
    ]
    yield from section(3, style.say(Text("Best alternatives", context="assemblies")), [_ranked(others[:_MOST], style)])
    misses = Bullets([miss.message for miss in selection.near_misses])
    yield from section(3, style.say(Text("Nearest misses", context="report")), [misses])


def what_to_change(selection: Selection, style: Style) -> Iterator[Block]:
    conflicts = [conflict.message for conflict in selection.conflicts]
    advice = [*(item.message for item in selection.advice), *(item.message for item in selection.paired_advice)]
    yield from section(3, style.say(labels.WHAT_CONFLICTS), [Bullets(conflicts)])
    yield from section(3, style.say(labels.WHAT_TO_CHANGE), [Bullets([*advice, *selection.offers])])


def _standing(mass: float | None, margin: float | None, governing: str, style: Style) -> tuple[str, str, str]:
    return "" if mass is None else style.quantity(mass, "g"), governing, style.margin(margin)


def _ranked(rows: Sequence[Sequence[Cell]], style: Style) -> Table:
    return Table(
        [*map(style.say, (_PART, _MASS, labels.GOVERNING_CHECK, _MARGIN, labels.VERDICT))], rows, (32, 11, 36, 10, 11)
    )


def _misses(knowledge: Knowledge, case: Case, own: int | None, style: Style) -> Iterator[tuple[Cell, ...]]:
    catalogue, given = knowledge.catalogue, knowledge.without_readings(case.facts)
    obstacles = allow_nan(find_obstacles)(knowledge, given)
    for row in [row for row in allow_nan(obstacles.nearest_misses)(_MOST + 1) if row != own][:_MOST]:
        reasons = Reasons(trace_part(knowledge, obstacles.facts, row))
        failed = [finding for finding in reasons.findings if finding.verdict == "fail"]
        said = " ".join(sentence(sentences.explanation(f, style) or style.say(f.title)) for f in failed[:2])
        name = f"{catalogue.makers[reasons.trace.maker]} {reasons.trace.designation}"
        yield name, said, style.margin(failed[0].margin)
