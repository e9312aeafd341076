"""How near each open part is to a pass."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from palier_solver.case.form import Form
from palier_solver.evaluation.levels import OPEN, level_of, margin_of
from palier_solver.evaluation.readings import expected_reading, with_readings
from palier_solver.evaluation.survey import Batch
from palier_solver.evaluation.wants import Wants, wants_of
from palier_solver.language.context import Context
from palier_solver.language.values import Mask, allow_nan


class Nearness(NamedTuple):
    """One figure for each part of a batch; less is nearer. Both are 0 for a part that is not open."""

    wanting: Any  # how many things it waits for. Its readings count as one, since one look at the catalogue gives all
    shortfall: Any  # the share by which a capacity would have to grow; without bound where only the maker can tell


@allow_nan
def nearness(form: Form, batch: Batch) -> Nearness:
    """A missing reading is put at what the maker prints nearby, so a part that would pass at that lacks nothing."""
    is_open, shortfall = batch.verdicts == OPEN, np.zeros(len(batch.positions))
    if not is_open.any():
        return Nearness(shortfall, shortfall)
    wants = wants_of(form, batch)
    context = _as_expected(batch, wants)
    for index in np.flatnonzero((batch.levels == OPEN).any(axis=1)).tolist():
        check = batch.method.checks[index]
        unmet = (batch.levels[index] == OPEN) & (level_of(check, context) <= OPEN)
        lack = 1 / (1 + margin_of(check, context)) - 1
        lack = np.where(lack > 0, lack, np.where(wants.answerable, 0, np.inf))
        shortfall = np.maximum(shortfall, np.where(unmet & is_open, lack, 0))
    wanting = sum(wants.facts.values(), wants.others) + np.any([*wants.readings.values()], axis=0)
    return Nearness(wanting, shortfall)


def nearest_open(form: Form, batches: Sequence[Batch]) -> list[tuple[Batch, Mask]]:
    """The open parts that want the fewest things, by batch; of those, the ones that lack nothing else, if any do.

    The least shortfall is no guide among the others: it always belongs to the largest part.
    """
    found = [(batch, batch.verdicts == OPEN, nearness(form, batch)) for batch in batches]
    pairs = (zip(near.wanting[kept].tolist(), near.shortfall[kept].tolist(), strict=True) for _, kept, near in found)
    wanting, shortfall = min((pair for some in pairs for pair in some), default=(-1, -1))
    most = np.inf if shortfall else 0
    masks = ((batch, kept & (near.wanting == wanting) & (near.shortfall <= most)) for batch, kept, near in found)
    return [(batch, mask) for batch, mask in masks if mask.any()]


def _as_expected(batch: Batch, wants: Wants) -> Context:
    if not wants.readings:
        return batch.context
    figures = {
        field: np.where(parts, expected_reading(batch.method, field, batch.context), np.nan)
        for field, parts in wants.readings.items()
    }
    return with_readings(batch.context, batch.facts, figures)
