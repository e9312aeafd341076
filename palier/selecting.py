"""Choosing among parts."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from palier.library import CaseSource, Dirs, prepare, style_of
from palier.results import Options, Question, Selection
from palier_explain import sentences
from palier_explain.style import Style
from palier_solver.case.fields import CaseField
from palier_solver.case.model import Case
from palier_solver.documents import Document
from palier_solver.errors import InputError
from palier_solver.evaluation.amounts import assumptions_of
from palier_solver.evaluation.questions import open_questions
from palier_solver.evaluation.ranking import unbeaten
from palier_solver.evaluation.records import Option
from palier_solver.evaluation.shortlist import Entry, rank
from palier_solver.evaluation.survey import Survey, survey
from palier_solver.evaluation.trace import Examination
from palier_solver.knowledge import Knowledge, quietly
from palier_solver.language.frame import Frame
from palier_solver.memory import uncollected
from palier_solver.vocabulary import Text

_MAKER = "require.maker"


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


@uncollected()
def selection_of(knowledge: Knowledge, case: Case, ranking: str | None, style: Style) -> Selection:
    if assembly := knowledge.assembly_of(case.facts):
        from palier.assembling import select_assemblies

        return select_assemblies(knowledge, assembly, case, ranking, style)
    found = survey_case(knowledge, case)
    front = unbeaten(found.batches)
    entries = rank(knowledge, found.batches, ranking)
    candidates: list[Any] = list(_candidates(knowledge, entries, front, style))
    questions = [question(field, parts, style) for field, parts in open_questions(knowledge, found)]
    counselled = {}
    if not found.count():
        from palier.advising import counsel

        counselled = counsel(knowledge, case, style, all_fail=not candidates, waiting=bool(questions))
    assumed = assumptions_of(
        found.facts, found.methods or knowledge.methods, Frame(knowledge.stock, found.facts.values)
    )
    return Selection(
        verdict=entries[0].verdict if entries else "fail",
        considered=len(knowledge.catalogue),
        candidates=candidates,
        rejected={check.id: parts for check, parts in found.rejections()},
        rejected_titles={name: style.say(check.title) for name, check in found.checks.items()},
        questions=questions,
        assumptions=[*(sentences.remark(note, style) for note in assumed), *_of_best(knowledge, found, entries, style)],
        **counselled,
    )


@quietly
def _of_best(knowledge: Knowledge, found: Survey, entries: Sequence[Entry], style: Style) -> list[str]:
    """What the first part's own method assumes."""
    if not entries:
        return []
    row = entries[0].row
    facts = next(batch.facts for batch in found.batches if row in batch.rows)
    notes = [
        note for note in Examination(knowledge, facts, row).remarks() if note.kind == "assumptions" and note.source
    ]
    lead = style.say(Text("for {part}", "pour {part}"), part=knowledge.catalogue.text(row, "designation"))
    return [f"{lead}, {sentences.remark(note, style)}" for note in notes]


def part_row(knowledge: Knowledge, case: Case, part: str | None = None, maker: str | None = None) -> int:
    """The part that someone names, or else the case's own."""
    if knowledge.assembly_of(case.facts):
        problem = Text(
            "this case is an assembly, whose parts are checked together. Name each in the case, as"
            " assembly.MEMBER.part, and give no PART; from Python, call check_assembly.",
            "ce cas est un ensemble, dont les pièces se vérifient ensemble. Nommez chacune dans le cas, sous"
            " assembly.MEMBRE.part.",
        )
        raise InputError(problem, field="part")
    if not (name := part or case.part):
        problem = Text(
            "no part is named. Name one after the case, or under part in the case.",
            "aucune pièce n'est nommée. Nommez-en une après le cas, ou sous la clé part.",
        )
        raise InputError(problem, field="part")
    facts = knowledge.read_case(Document({_MAKER: maker})).facts if maker else case.facts
    makers = facts.get(_MAKER)
    row = knowledge.find_part(name, [str(item) for item in makers] if isinstance(makers, tuple) else [])
    actual = knowledge.catalogue.text(row, "maker")
    if maker and isinstance(makers, tuple) and actual not in makers:
        problem = Text(
            f"{maker} makes no {name}; {actual} does. Correct the maker, or leave it out.",
            f"{name} est fabriqué par {actual}, et non par {maker}. Corrigez le fabricant, ou omettez-le.",
        )
        raise InputError(problem, field="maker")
    return row


def options_of(options: Iterable[Option]) -> Options:
    return {option.key: value for option in options if isinstance(value := option.amount.value, float | str | bool)}


def _candidates(
    knowledge: Knowledge, entries: Sequence[Entry], front: set[int], style: Style
) -> Iterator[dict[str, Any]]:
    """As plain data: the `Selection` validates them all in one go."""
    shared: dict[int, tuple[Options, list[str]]] = {}
    for row, verdict, governing, margin, values, options in entries:
        if id(options) not in shared:
            shared[id(options)] = options_of(options), [sentences.condition(option, style) for option in options]
        part = knowledge.catalogue.parts[row]
        yield dict(
            zip(_DESCRIBED, map(part.cells.get, _DESCRIBED), strict=True),
            unbeaten=row in front,
            verdict=verdict,
            governing=governing and governing.id,
            governing_title=governing.title.say(style.language) if governing else "",
            margin=margin,
            values=values,
            options=shared[id(options)][0],
            conditions=shared[id(options)][1],
            corrected=[key for key in part.errata if key in knowledge.locate(row)[0].columns],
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


def question(field: CaseField, parts: int, style: Style) -> Question:
    spec = field.spec
    why = style.say(spec.why) if spec.why else ""
    return Question(
        field=field.key, question=style.say(spec.question or spec.title), why=why, example=spec.example, parts=parts
    )
