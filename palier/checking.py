"""Checking one part."""

import math
from collections.abc import Iterable, Sequence

from palier.library import CaseSource, Dirs, prepare, style_of
from palier.results import AssemblyResult, CheckLine, CheckResult, Headroom, Working
from palier.selecting import options_of, part_row
from palier_explain import sentences
from palier_explain.formulas import COMPARISONS, Writer, is_formula
from palier_explain.reasons import Reasons
from palier_explain.style import Style
from palier_solver.case.fields import Fact
from palier_solver.case.model import Case
from palier_solver.evaluation.records import Datum, Finding, Quantity
from palier_solver.evaluation.trace import trace_part
from palier_solver.expert.headroom import Limit, headroom
from palier_solver.knowledge import Knowledge
from palier_solver.vocabulary import Text


def check(
    case: CaseSource,
    part: str | None = None,
    *,
    maker: str | None = None,
    lang: str = "en",
    units: str = "metric",
    rules: Dirs = None,
    catalogue: Dirs = None,
) -> CheckResult:
    """Check one part, by default the case's own. `lang` and `units` change the wording, never the figures.

    >>> result = check("cases/fli_example_1.yaml", "GIS16")
    >>> result.verdict, result.values["static_safety"]
    ('pass', 16.0)
    """
    style = style_of(lang, units)
    knowledge, loaded = prepare(case, rules, catalogue)
    return check_part(knowledge, loaded, part_row(knowledge, loaded, part, maker), style)


def check_case(
    knowledge: Knowledge, case: Case, part: str | None, maker: str | None, style: Style
) -> CheckResult | AssemblyResult:
    """Whatever the case describes: one part, or an assembly."""
    if (assembly := knowledge.assembly_of(case.facts)) and not part:
        from palier.assembling import checked_assembly

        return checked_assembly(knowledge, assembly, case, style)
    return check_part(knowledge, case, part_row(knowledge, case, part, maker), style)


def check_part(knowledge: Knowledge, case: Case, row: int, style: Style) -> CheckResult:
    return check_result(knowledge, explain_part(knowledge, case, row), style, headroom(knowledge, case.facts, row))


def facts_for(knowledge: Knowledge, case: Case, row: int) -> dict[str, Fact]:
    """Readings from diagrams count for the case's own part alone."""
    own = knowledge.has_readings(case.facts) and row == part_row(knowledge, case)
    return case.facts if own else knowledge.without_readings(case.facts)


def explain_part(knowledge: Knowledge, case: Case, row: int) -> Reasons:
    return Reasons(trace_part(knowledge, knowledge.facts(facts_for(knowledge, case, row)), row))


def check_result(knowledge: Knowledge, reasons: Reasons, style: Style, limits: Sequence[Limit] = ()) -> CheckResult:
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
        values=values_of(reasons.quantities()) | {limit.gauge.key: limit.value for limit in limits},
        options=options_of(trace.options),
        conditions=reasons.conditions(style),
        assumptions=reasons.remarks("assumptions", style),
        warnings=reasons.warnings(style),
        instructions=reasons.remarks("instructions", style),
        headroom=[_headroom(limit, style) for limit in limits],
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


def _headroom(limit: Limit, style: Style) -> Headroom:
    gauge, title = limit.gauge, style.say(limit.gauge.spec.title)
    set_by = Text('{value}, set by "{check}"', "{value}, fixée par « {check} »")
    said = style.say(set_by, value=style.quantity(limit.value, gauge.unit), check=style.say(limit.check.title))
    message = style.joined(title, said)
    return Headroom(
        key=gauge.key, title=title, value=limit.value, unit=gauge.unit, check=limit.check.id, message=message
    )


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
        formula=Writer(style).write(term) if term and term.op != "table" else "",
        # Some formulas hold in the catalogue's units only, so the numbers put in stay metric.
        numbers=Writer(Style(style.language), numbers=True).write(term) if term and term.args else "",
        basis=quantity.basis,
        source=style.source(quantity.source),
    )
