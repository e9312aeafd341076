"""Choosing among parts."""

from collections.abc import Iterator, Sequence
from typing import Any

from palier.operations.beside_selection import beside_selection
from palier.operations.funnel import funnel
from palier.operations.loading import CaseSource, Dirs, prepare, style_of
from palier.operations.named_part import part_row
from palier.operations.recommendation import promising, recommended
from palier.operations.records import options_of, question
from palier.results.base import Options
from palier.results.selection import Promising, Recommended, Selection
from palier_explain import sentences
from palier_explain.style import Style
from palier_solver.case.model import Case
from palier_solver.evaluation.amounts import assumptions_of
from palier_solver.evaluation.questions import open_questions
from palier_solver.evaluation.ranking import unbeaten
from palier_solver.evaluation.shortlist import Entry, rank
from palier_solver.evaluation.survey import Survey, survey
from palier_solver.evaluation.trace import PartTracer
from palier_solver.evaluation.unused import Judged, unused_keys
from palier_solver.knowledge import Knowledge
from palier_solver.language.context import Context
from palier_solver.language.values import allow_nan
from palier_solver.memory import gc_paused
from palier_solver.wording import Text


def select(
    case: CaseSource,
    *,
    rank: str | None = None,
    lang: str = "en",
    units: str = "metric",
    rules: Dirs = None,
    catalogue: Dirs = None,
) -> Selection:
    """Rank the parts that fit: those that pass, then the open ones, each by `rank` (mass, size, life, margin...).

    >>> case = {"load": {"radial": "5 kN"}, "motion": {"type": "static"}, "require": {"series": "GIS"}}
    >>> select(case).candidates[0].designation
    'GIS5'
    """
    style = style_of(lang, units)
    return selection_of(*prepare(case, rules, catalogue), rank, style)


def survey_case(knowledge: Knowledge, case: Case) -> Survey:
    return survey(knowledge, case.facts, part_row(knowledge, case) if knowledge.has_readings(case.facts) else None)


@gc_paused()
def selection_of(knowledge: Knowledge, case: Case, ranking: str | None, style: Style) -> Selection:
    if assembly := knowledge.assembly_of(case.facts):
        from palier.operations.assemblies import select_assemblies

        return select_assemblies(knowledge, assembly, case, ranking, style)
    found = survey_case(knowledge, case)
    front = unbeaten(found.batches)
    entries = rank(knowledge, found.batches, ranking)
    candidates: list[Any] = list(_candidates(knowledge, entries, front, style))
    questions = [question(field, parts, style) for field, parts in open_questions(knowledge, found)]
    advised = {}
    if not found.count():
        from palier.operations.advice import what_to_change

        advised = what_to_change(knowledge, case, style, all_fail=not candidates, waiting=bool(questions))
    assumed = assumptions_of(
        found.facts, found.methods or knowledge.methods, Context(knowledge.part_set, found.facts.values)
    )
    best = recommended(knowledge, case, found, style)
    hope = None if found.count() else promising(knowledge, case, found, style)
    return Selection(
        verdict=entries[0].verdict if entries else "fail",
        considered=len(knowledge.catalogue),
        recommended=best,
        promising=hope,
        horizons={key: value.horizon for m in found.methods for key, value in m.results.items() if value.horizon},
        datasheet=beside_selection(knowledge, case, style),
        candidates=candidates,
        rejected={check.id: parts for check, parts in found.rejections()},
        rejected_titles={name: style.say(check.title_when("fail")) for name, check in found.checks.items()},
        funnel=funnel(knowledge, found, style),
        questions=questions,
        assumptions=[
            *_unused(knowledge, found, style),
            *(sentences.remark(note, style) for note in assumed),
            *_of_best(knowledge, found, _leading(entries, candidates, best[0] if best else hope), style),
        ],
        **advised,
    )


def _unused(knowledge: Knowledge, found: Survey, style: Style) -> list[str]:
    keys = unused_keys(knowledge, [Judged(batch.method, batch.facts, batch.context) for batch in found.batches])
    said = Text("for this duty, the methods of the listed parts make no use of {keys}", keys=", ".join(keys))
    return [style.say(said)] if keys else []


def _leading(entries: Sequence[Entry], candidates: Sequence[Any], lead: Recommended | Promising | None) -> int | None:
    """The row of the part that the answer leads with, or else of the first."""
    for entry, candidate in zip(entries, candidates, strict=True):
        if not lead or (candidate["maker"], candidate["designation"]) == (lead.maker, lead.designation):
            return entry.row
    return None


@allow_nan
def _of_best(knowledge: Knowledge, found: Survey, row: int | None, style: Style) -> list[str]:
    """What the leading part's own method assumes."""
    if row is None:
        return []
    facts = next(batch.facts for batch in found.batches if row in batch.rows)
    notes = [note for note in PartTracer(knowledge, facts, row).remarks() if note.kind == "assumptions" and note.source]
    lead = style.say(Text("for {part}"), part=knowledge.catalogue.text(row, "designation"))
    return [f"{lead}, {sentences.remark(note, style)}" for note in notes]


def _candidates(
    knowledge: Knowledge, entries: Sequence[Entry], front: set[int], style: Style
) -> Iterator[dict[str, Any]]:
    """As plain data: the `Selection` validates them all in one go."""
    shared: dict[int, tuple[Options, list[str]]] = {}
    worded: dict[int, str] = {}
    catalogue, rows = knowledge.catalogue, [entry.row for entry in entries]
    figures = list(zip(*(catalogue.table.column(key).of(rows) for key in _DESCRIBED), strict=True))
    groups, firsts = catalogue.variant_groups.tolist(), dict[object, int]()
    for index, (row, verdict, governing, margin, values, options, cautions) in enumerate(entries):
        first = firsts.setdefault((groups[row], verdict, *[caution.id for caution in cautions]), index)
        for caution in cautions:
            if id(caution) not in worded:
                worded[id(caution)] = sentences.remark(caution, style)
        if governing and id(governing) not in worded:
            worded[id(governing)] = style.say(governing.title)
        if id(options) not in shared:
            shared[id(options)] = options_of(options), [sentences.condition(option, style) for option in options]
        yield dict(
            zip(_DESCRIBED, figures[index], strict=True),
            unbeaten=row in front,
            verdict=verdict,
            governing=governing and governing.id,
            governing_title=worded[id(governing)] if governing else "",
            margin=margin,
            values=values,
            options=shared[id(options)][0],
            conditions=shared[id(options)][1],
            cautions=[worded[id(caution)] for caution in cautions],
            variant_of=None if first == index else first,
            corrected=[key for key in catalogue.errata(row) if key in knowledge.locate(row)[0].columns],
        )


_DESCRIBED = (
    "designation",
    "maker",
    "series",
    "family",
    "bore_mm",
    "outer_mm",
    "width_mm",
    "mass_g",
    "price",
    "preferred",
)
