"""Readings that a case lacks: what the maker prints nearby, and how a part fares with a figure put in."""

from collections.abc import Iterator, Mapping

import numpy as np

from palier_solver.case.facts import Facts
from palier_solver.case.fields import CaseField
from palier_solver.case.form import prefixes
from palier_solver.language.compiler import evaluate
from palier_solver.language.context import Context
from palier_solver.language.nodes import given_name
from palier_solver.language.values import FALSE, TRUE, UNKNOWN, Value, anywhere
from palier_solver.rulebook.model import Method, PrintedReadings

# Where a field sets no bound of its own.
_LEAST, _MOST = 1e-5, 1e3


def span_of(field: CaseField) -> tuple[float, float]:
    return max(field.spec.least or 0, _LEAST), field.spec.most or _MOST


def printed_nearby(
    method: Method, field: CaseField, context: Context
) -> Iterator[tuple[PrintedReadings, Value, Value]]:
    """Each list of printed readings that holds for some part, for which, and the index of each part's nearest point."""
    for printed in method.printed_readings:
        if printed.field == field.name:
            holds = np.True_ if printed.when is None else _largest(evaluate(printed.when, context)) == TRUE
            if anywhere(holds):
                here = _largest(evaluate(printed.at[0], context))
                distances = np.abs(np.subtract.outer(here, [point[0] for point in printed.points]))
                yield printed, holds & (here == here), distances.argmin(axis=-1)


def expected_reading(method: Method, field: CaseField, context: Context) -> Value:
    """The nearest printed one, or else the factor that changes nothing."""
    figure: Value = UNKNOWN
    for printed, holds, index in printed_nearby(method, field, context):
        figure = np.where(holds & np.isnan(figure), np.take([point[-1] for point in printed.points], index), figure)
    return np.where(np.isnan(figure), np.clip(1, *span_of(field)), figure)


def with_readings(context: Context, facts: Facts, figures: Mapping[CaseField, Value]) -> Context:
    """The same parts and options, as if the case gave these figures. Where one is unknown, it is left out."""
    values = dict(facts.values)
    for field, figure in figures.items():
        values[field.name] = figure
        for mark in map(given_name, prefixes(field.name)):
            values[mark] = np.maximum(values.get(mark, FALSE), np.where(np.isnan(figure), FALSE, TRUE)).astype(np.uint8)
    changed = {name for name, value in values.items() if value is not facts.values.get(name)}
    for name, default in facts.defaulted.items():
        if name not in facts.given and default.formula.reads & changed:
            values[name] = evaluate(default.formula, Context(context.part_set, values))
            changed.add(name)
    return context.changed(values, changed)


def _largest(value: Value) -> Value:
    return value.max(axis=0) if np.ndim(value) > 1 else value
