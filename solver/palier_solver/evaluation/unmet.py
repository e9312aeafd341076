"""Telling a requirement that is not met from one that can't be judged."""

from palier_solver.language.compiler import evaluate
from palier_solver.language.context import Context
from palier_solver.language.values import FALSE, TRUE, Value, highest, worst_step
from palier_solver.rulebook.model import Check


def is_unmet(check: Check, context: Context) -> Value:
    """Where the check surely applies and its requirement is surely false, in some step."""
    applies = TRUE if check.when is None else evaluate(check.when, context)
    return worst_step(highest(evaluate(check.require, context), TRUE - applies)) == FALSE
