"""One figure for each part of a batch: any value, the margins, and the check that governs."""

from typing import Any

import numpy as np

from palier_solver.evaluation.levels import NOT_APPLICABLE, OPEN, margin_of
from palier_solver.evaluation.survey import Batch
from palier_solver.language.compiler import evaluate
from palier_solver.language.nodes import Node


def column(batch: Batch, node: Node) -> Any:
    """One value for each part: the largest, if it differs by step. It may be shared: never write to it."""
    value = evaluate(node, batch.context)
    parts = len(batch.positions)
    if type(value) is not np.ndarray:
        return np.full(parts, value)
    value = value.max(axis=0) if value.ndim > 1 else value
    return value if len(value) == parts else value.repeat(parts)


def margin_matrix(batch: Batch) -> Any:
    """By check, then by part; unknown where there is none."""
    margins = np.full(batch.levels.shape, np.nan)
    applies = (batch.levels != NOT_APPLICABLE).any(axis=1).tolist()
    for index, check in enumerate(batch.method.checks):
        if check.margin is not None and applies[index]:
            margins[index] = margin_of(check, batch.context)
    margins[np.isinf(margins)] = np.nan
    return margins


def governing_checks(batch: Batch) -> tuple[Any, Any]:
    """For each part, the check with the least margin among those that have the part's own verdict; -1 if none."""
    margins = margin_matrix(batch)
    deciding = batch.levels == batch.verdicts
    governing = np.where(deciding, np.nan_to_num(margins, nan=1e300), np.inf).argmin(axis=0)
    least = margins[governing, np.arange(len(governing))]
    passes = batch.verdicts > OPEN
    return np.where(passes & np.isnan(least), -1, governing), least
