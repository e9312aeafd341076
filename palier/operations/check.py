"""Checking one part."""

from collections.abc import Mapping

from palier.operations.assemblies import checked_assembly
from palier.operations.datasheet import own_part
from palier.operations.influences import influence, overturn
from palier.operations.loading import CaseSource, Dirs, prepare, style_of
from palier.operations.named_part import as_named, facts_for, part_row
from palier.operations.records import check_result
from palier.results.assembly import AssemblyResult
from palier.results.base import Options
from palier.results.check import CheckResult
from palier_explain.reasons import Reasons
from palier_explain.style import Style
from palier_solver.case.fields import Fact
from palier_solver.case.model import Case
from palier_solver.evaluation.datasheets import takes_datasheet
from palier_solver.evaluation.fixed_options import with_options
from palier_solver.evaluation.trace import trace_part
from palier_solver.expert.headroom import headroom
from palier_solver.expert.influences import influences
from palier_solver.expert.overturns import overturns
from palier_solver.knowledge import Knowledge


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
    """Check one part, by default the case's own or that of its datasheet. `lang` and `units` change only the wording.

    >>> result = check("cases/fli_example_1.yaml", "GIS16")
    >>> result.verdict, result.values["static_safety"]
    ('pass', 16.0)
    """
    style = style_of(lang, units)
    knowledge, loaded = prepare(case, rules, catalogue)
    return _check_named(knowledge, loaded, part, maker, style)


def check_case(
    knowledge: Knowledge, case: Case, part: str | None, maker: str | None, style: Style
) -> CheckResult | AssemblyResult:
    """Whatever the case describes: one part, or an assembly."""
    if (assembly := knowledge.assembly_of(case.facts)) and not part:
        return checked_assembly(knowledge, assembly, case, style)
    return _check_named(knowledge, case, part, maker, style)


def _check_named(knowledge: Knowledge, case: Case, part: str | None, maker: str | None, style: Style) -> CheckResult:
    if takes_datasheet(case.facts, part):
        return check_part(*own_part(knowledge, case, maker), 0, style)
    case = as_named(knowledge, case, part, maker)
    return check_part(knowledge, case, part_row(knowledge, case, part, maker), style)


def check_part(knowledge: Knowledge, case: Case, row: int, style: Style, options: Options | None = None) -> CheckResult:
    """With what matters to it. `options` are design choices that are already made."""
    duty = facts_for(knowledge, case, row)
    given = with_options(knowledge.locate(row)[0], duty, options or {})
    result = judge_part(knowledge, given, row, style)
    result._duty = knowledge, duty
    matters = {
        "influences": [influence(effect, style) for effect in influences(knowledge, given, row)],
        "overturns": [overturn(turn, style) for turn in overturns(knowledge, duty, row, result.verdict)],
    }
    return result.model_copy(update=matters)


def judge_part(knowledge: Knowledge, given: Mapping[str, Fact], row: int, style: Style) -> CheckResult:
    """Without the search for what matters, where nobody would see it."""
    reasons = Reasons(trace_part(knowledge, knowledge.facts(given), row))
    return check_result(knowledge, reasons, style, headroom(knowledge, given, row))
