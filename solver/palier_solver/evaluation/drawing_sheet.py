"""The sheet for the drawing office, filled in for one part."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from palier_solver.case.facts import Facts
from palier_solver.evaluation.amounts import amount_of, statement_of
from palier_solver.evaluation.records import Option, Statement
from palier_solver.evaluation.trace import PartTracer
from palier_solver.knowledge import Knowledge
from palier_solver.language.compiler import evaluate
from palier_solver.language.context import Context
from palier_solver.language.nodes import Node
from palier_solver.language.values import TRUE, allow_nan, anywhere
from palier_solver.rulebook.drawing import Callout, Size
from palier_solver.wording import Text


@dataclass(frozen=True)
class Fit:
    """In millimetres."""

    diameter: float
    tolerance: str
    deviations: tuple[float, float] | None  # upper, then lower


@dataclass(frozen=True)
class SheetEntry:
    fit: Fit | None
    says: Statement | None
    source: str


@dataclass(frozen=True)
class SheetLine:
    """With neither options nor entries, it is needed and the maker gives nothing."""

    title: Text
    options: Sequence[Option]
    entries: Sequence[SheetEntry]


@allow_nan
def drawing_sheet(knowledge: Knowledge, facts: Facts, row: int) -> list[SheetLine]:
    tracer = PartTracer(knowledge, facts, row)
    context, sheet = tracer.context, []
    names = {choice.key: choice.name for choice in tracer.method.choices}
    options = {names[option.key]: option for option in tracer.options()}
    for line in (line for line in tracer.method.drawing if _holds(line.when, context)):
        chosen = [options[name] for name in line.spec.choices if name in options]
        entries = list(_entries([callout for callout in line.callouts if not callout.fallback], context))
        if not chosen and not entries:
            entries = list(_entries([callout for callout in line.callouts if callout.fallback], context))[:1]
        if chosen or entries or line.spec.needed:
            sheet.append(SheetLine(line.spec.title, chosen, entries))
    return sheet


def _holds(condition: Node | None, context: Context) -> bool:
    return condition is None or anywhere(evaluate(condition, context) == TRUE)


def _entries(callouts: Sequence[Callout], context: Context) -> Iterator[SheetEntry]:
    """One whose figures are unknown is left out."""
    for callout in (callout for callout in callouts if _holds(callout.when, context)):
        fit = _fit(callout.size, context) if callout.size else None
        says = statement_of(callout.says, context) if callout.says else None
        if (fit or not callout.size) and not (says and any(blank.value is None for blank in says.amounts.values())):
            yield SheetEntry(fit, says, callout.source)


def _fit(size: Size, context: Context) -> Fit | None:
    diameter, tolerance, upper, lower = (
        amount_of(node, context).value if node else None
        for node in (size.diameter, size.tolerance, size.upper, size.lower)
    )
    deviations = (upper, lower) if isinstance(upper, float) and isinstance(lower, float) else None
    if not isinstance(diameter, float) or ((size.tolerance or size.upper) and not (tolerance or deviations)):
        return None
    return Fit(diameter, str(tolerance or ""), deviations)
