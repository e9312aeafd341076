"""The recommended parts, in words."""

from collections.abc import Iterator, Sequence

from palier.operations.records import options_of
from palier.results.selection import Promising, Recommended
from palier_explain import sentences
from palier_explain.style import Style, sentence
from palier_solver.case.inch import in_inch_units
from palier_solver.case.model import Case
from palier_solver.catalogue import Catalogue
from palier_solver.designations.wording import short_name
from palier_solver.evaluation.levels import OPEN
from palier_solver.evaluation.nearness import nearest_open
from palier_solver.evaluation.survey import Survey
from palier_solver.evaluation.trace import PartTracer
from palier_solver.expert.recommendation import Merit, Pick, recommend, scores_by_row
from palier_solver.knowledge import Knowledge
from palier_solver.language.values import allow_nan
from palier_solver.wording import Text

_MOST_CLAUSES = 4


def recommended(knowledge: Knowledge, case: Case, found: Survey, style: Style) -> list[Recommended]:
    picks = recommend(knowledge, found.batches, inch=in_inch_units(case.data))
    return [_described(knowledge.catalogue, pick, style) for pick in picks]


def _described(catalogue: Catalogue, pick: Pick, style: Style) -> Recommended:
    entry = pick.entry
    return Recommended(
        designation=catalogue.text(entry.row, "designation"),
        maker=catalogue.text(entry.row, "maker"),
        role=pick.role,
        role_title=style.say(pick.spec.spec.title),
        why=list(_why(catalogue, pick, style)),
        lacks=[merit.preference.name for merit in pick.lacks],
        cautions=[sentences.remark(caution, style) for caution in entry.cautions],
        margin=entry.margin,
        values=dict(entry.values),
        options=options_of(entry.options),
        conditions=[sentences.condition(option, style) for option in entry.options],
    )


def _why(catalogue: Catalogue, pick: Pick, style: Style) -> Iterator[str]:
    own = [style.say(pick.spec.spec.says)] if pick.spec.spec.says else []
    yield from for_and_against([*own, *clauses_of(pick.has, style)], clauses_of(pick.lacks, style), style)
    if pick.cheapest:
        yield style.say(pick.cost.spec.cheapest)
    elif pick.cheaper:
        row, merit = pick.cheaper
        lacks = style.statement(merit.says) if merit else style.say(Text("it falls further short on the same points"))
        yield style.say(pick.cost.spec.cheaper, part=short_name(catalogue, row), lacks=lacks)


def for_and_against(has: Sequence[str], lacks: Sequence[str], style: Style) -> Iterator[str]:
    """A sentence for each side that has clauses."""
    if has:
        yield sentence(style.listed(has[:_MOST_CLAUSES]))
    if lacks:
        yield style.say(Text("Against it: {lacks}.", lacks=style.listed(lacks[:_MOST_CLAUSES])))


def clauses_of(merits: Sequence[Merit], style: Style) -> list[str]:
    return [style.statement(merit.says) for merit in merits]


@allow_nan
def promising(knowledge: Knowledge, case: Case, found: Survey, style: Style) -> Promising | None:
    """Of the open parts that are nearest to a pass, the one that the policy likes best."""
    if not (nearest := nearest_open(knowledge.form, found.batches)):
        return None
    scores = scores_by_row(nearest, inch=in_inch_units(case.data))
    row = min(scores, key=lambda row: (scores[row], row))
    tracer = PartTracer(knowledge, next(batch.facts for batch, _ in nearest if row in batch.rows), row)
    finding = tracer.finding(next(check for check, level in tracer.levels.items() if level == OPEN))
    catalogue = knowledge.catalogue
    headline = sentences.headline(short_name(catalogue, row), "open", finding, style)
    return Promising(
        designation=catalogue.text(row, "designation"),
        maker=catalogue.text(row, "maker"),
        needs=[gap.field for gap in finding.gaps if gap.field],
        message=f"{headline} {sentences.remedy(finding, style)}".strip(),
    )
