"""The verdict of a check, as a level. A part's verdict is the lowest of its checks' levels."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from palier_solver.language.compiler import evaluate
from palier_solver.language.context import AT_BEST, Context
from palier_solver.language.values import FALSE, MAYBE, TRUE, UNKNOWN, Value, anywhere, highest, lowest, worst_step
from palier_solver.rulebook.model import Check
from palier_solver.vocabulary import Verdict

FAIL, OPEN, PASS, NOT_APPLICABLE = FALSE, MAYBE, TRUE, 3
VERDICTS: tuple[Verdict, ...] = ("fail", "open", "pass", "n/a")

Levels = NDArray[np.uint8]


def step_levels(check: Check, context: Context) -> Value:
    applies = TRUE if check.when is None else evaluate(check.when, context)
    for_all = type(applies) is not np.ndarray
    if (applies == FALSE) if for_all else not np.count_nonzero(applies):
        return NOT_APPLICABLE
    level = _met(check, context)
    # What would fail even at best isn't left open: else a duty could be saved by going beyond the method's range.
    if AT_BEST in check.reads and check.otherwise == "fail" and anywhere((level == OPEN) & (applies == TRUE)):
        level = lowest(level, highest(_met(check, context.at_best()), level - (level == OPEN)))
    # Where it isn't known whether the check applies, it can't fail; where it doesn't apply, 3 is above every level.
    if for_all:
        return level if applies == TRUE else highest(level, OPEN)
    floor = TRUE - applies
    floor += floor >> 1
    return np.maximum(level, floor)


def _met(check: Check, context: Context) -> Value:
    level = evaluate(check.require, context)
    if check.otherwise == "open":
        return highest(level, OPEN)
    return level if check.open_if is None else highest(level, lowest(evaluate(check.open_if, context), OPEN))


def level_of(check: Check, context: Context) -> Value:
    """A check must hold in every step of a duty cycle."""
    return worst_step(step_levels(check, context))


def level_matrix(checks: Sequence[Check], context: Context, parts: int) -> Levels:
    """One row for each check, and one column for each part."""
    levels = np.empty((len(checks), parts), dtype=np.uint8)
    for index, check in enumerate(checks):
        levels[index] = level_of(check, context)
    return levels


def overall(levels: Levels) -> Levels:
    return np.asarray(levels.min(axis=0, initial=PASS))


def step_margins(check: Check, context: Context) -> Value:
    """Capacity over demand, less one: 0 at the limit, and unknown where the ratio means nothing."""
    if check.margin is None:
        return UNKNOWN
    capacity, demand = (evaluate(side, context) for side in check.margin)
    margin = _where((demand >= 0) & (capacity >= 0), capacity / demand - 1, UNKNOWN)
    return margin if check.when is None else _where(evaluate(check.when, context) == FALSE, np.inf, margin)


def _where(mask: Value, then: Value, otherwise: Value) -> Value:
    return np.where(mask, then, otherwise) if type(mask) is np.ndarray else then if mask else otherwise


def margin_of(check: Check, context: Context) -> Value:
    return worst_step(step_margins(check, context))
