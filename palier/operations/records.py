"""The solver's findings, as the records that results are made of."""

import math
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from palier.results.base import Options
from palier.results.check import CheckLine, CheckResult, Headroom, Working
from palier.results.selection import Question
from palier_explain import sentences
from palier_explain.formulas import COMPARISONS, Writer, is_formula
from palier_explain.style import Style
from palier_solver.case.fields import CaseField
from palier_solver.evaluation.records import Datum, Finding, Option, Quantity
from palier_solver.expert.headroom import Limit
from palier_solver.knowledge import Knowledge
from palier_solver.wording import Text

if TYPE_CHECKING:  # It brings networkx, which `select` does without.
    from palier_explain.reasons import Reasons


def check_result(knowledge: Knowledge, reasons: "Reasons", style: Style, limits: Sequence[Limit] = ()) -> CheckResult:
    trace, governing = reasons.trace, reasons.governing
    result = CheckResult(
        designation=trace.designation,
        maker=trace.maker,
        series=knowledge.catalogue.text(trace.row, "series"),
        method=style.say(trace.method),
        verdict=trace.verdict,
        summary=reasons.headline(style),
        governing=governing.id if governing else None,
        margin=governing.margin if governing else None,
        values=values_of(reasons.quantities()) | {limit.rule.key: limit.value for limit in limits},
        options=options_of(trace.options),
        conditions=reasons.conditions(style),
        cautions=reasons.remarks("cautions", style),
        assumptions=reasons.remarks("assumptions", style),
        warnings=reasons.warnings(style),
        instructions=reasons.remarks("instructions", style),
        headroom=[headroom_line(limit, style) for limit in limits],
        checks=[check_line(finding, style) for finding in reasons.findings],
        workings=[working(quantity, style) for quantity in reasons.workings()],
    )
    result._reasons = reasons
    return result


def _finite(value: Datum) -> float | None:
    return value if isinstance(value, float) and math.isfinite(value) else None


def values_of(quantities: Iterable[Quantity]) -> dict[str, float]:
    numbers = ((quantity.result, _finite(quantity.amount.value)) for quantity in quantities)
    return {key: number for key, number in numbers if key and number is not None}


def headroom_line(limit: Limit, style: Style) -> Headroom:
    rule, title = limit.rule, style.say(limit.rule.spec.title)
    set_by = Text('{value}, set by "{check}"')
    said = style.say(set_by, value=style.quantity(limit.value, rule.unit), check=style.say(limit.check.title))
    message = style.joined(title, said)
    return Headroom(key=rule.key, title=title, value=limit.value, unit=rule.unit, check=limit.check.id, message=message)


def check_line(finding: Finding, style: Style) -> CheckLine:
    sides = [arg.amount for arg in finding.term.args] if finding.term and finding.term.op in COMPARISONS else []
    return CheckLine(
        id=finding.id,
        topic=finding.topic,
        verdict=finding.verdict,
        title=style.say(finding.title),
        message=sentences.message(finding, style),
        source=style.source(finding.source),
        basis=finding.basis,
        margin=finding.margin,
        value=_finite(sides[0].value) if sides else None,
        limit=_finite(sides[1].value) if sides else None,
        unit=sides[0].unit if sides else "",
        remedy=sentences.remedy(finding, style),
        needs=[gap.field for gap in finding.gaps if gap.field],
    )


def working(quantity: Quantity, style: Style) -> Working:
    term = quantity.term if is_formula(quantity.term) else None
    return Working(
        name=quantity.name,
        role=quantity.role,
        title=style.say(quantity.title),
        symbol=quantity.symbol,
        shown=style.amount(quantity.amount),
        value=_finite(quantity.amount.value),
        formula=Writer(style).write(term) if term and term.op != "table" else "",
        # Some formulas hold in the catalogue's units only, so the numbers put in stay metric.
        numbers=Writer(Style(style.language), numbers=True).write(term) if term and term.args else "",
        basis=quantity.basis,
        source=style.source(quantity.source),
    )


def options_of(options: Iterable[Option]) -> Options:
    return {option.key: value for option in options if isinstance(value := option.amount.value, float | str | bool)}


def question(field: CaseField, parts: int, style: Style) -> Question:
    spec = field.spec
    why = style.say(spec.why) if spec.why else ""
    return Question(
        field=field.key, question=style.say(spec.question or spec.title), why=why, example=spec.example, parts=parts
    )
