"""What the readings that one part waits for would have to be, for it to pass.

Trial readings stand side by side on the parts' axis, so that one evaluation tries hundreds of them.
"""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from palier_solver.case.facts import Facts
from palier_solver.case.fields import CaseField
from palier_solver.case.form import SELECTING
from palier_solver.evaluation.amounts import unit_of
from palier_solver.evaluation.levels import FAIL, OPEN, PASS
from palier_solver.evaluation.readings import printed_nearby, span_of
from palier_solver.evaluation.records import Amount, Bound, Neighbour, Threshold
from palier_solver.evaluation.survey import Batch, judge
from palier_solver.evaluation.wants import wants_of
from palier_solver.knowledge import Knowledge
from palier_solver.language.context import Context
from palier_solver.language.values import TRUE, Mask
from palier_solver.rulebook.model import Check, Method

# Every number of two figures that a reading could be. A threshold is one of them, so it is safe as it is printed.
_FIGURES = np.array([float(f"{digits}e{power}") for power in range(-6, 3) for digits in range(10, 100)])
_STAGES = 200


class ReadingTrials:
    """For one open part. Its methods are called under `allow_nan`."""

    def __init__(self, knowledge: Knowledge, facts: Facts, row: int) -> None:
        self._knowledge = knowledge
        self._facts = facts
        self._method, self._position = knowledge.locate(row)
        self._present = judge(self._method, facts, np.array([self._position]))
        self._fields = list(wants_of(knowledge.form, self._present).readings)

    def threshold(self, check: Check, context: Context) -> Threshold | None:
        """None where the check waits for no reading, or for more than readings."""
        if not self._fields or check.reads.isdisjoint(self._names()):
            return None
        index = self._method.checks.index(check)
        low, high = np.array([span_of(field) for field in self._fields]).T
        # Every corner of the readings' spans: those that pass say which way each reading helps.
        is_high = (np.arange(2 ** len(low))[:, None] >> np.arange(len(low))) & 1 == 1
        corners = self._judged(np.where(is_high, high, low))
        if (corners.levels[index] == FAIL).all():
            return Threshold((), suffices=False, neighbours=(), several=len(low) > 1)
        if not (passes := self._passes(corners, index)).any():
            # Where a field serves two diagrams, a check may hold this part's reading to 1.
            high = np.where(low < 1, np.minimum(high, 1), high)
            if not (passes := self._passes(self._judged(np.where(is_high, high, low)), index)).any():
                return None
        rises = [bool(passes[side].sum() >= passes[~side].sum()) for side in is_high.T]
        trials = _path(np.where(rises, low, high), np.where(rises, high, low))
        batch = self._judged(trials)
        passes = self._passes(batch, index)
        if not passes[-1]:
            return None
        first = 0 if passes.all() else len(passes) - int(passes[::-1].argmin())
        symbols = [field.spec.symbol or field.key for field in self._fields]
        bounds = [Bound(*each) for each in zip(symbols, trials[first].tolist(), rises, strict=True)]
        if len(bounds) > 1 and all(rises) and first and (product := self._least_product(trials[first], index)):
            bounds = [Bound(" · ".join(symbols), product, least=True)]
        return Threshold(
            tuple(bounds),
            suffices=bool(batch.verdicts[first:].min() == PASS),
            neighbours=tuple(_neighbours(self._method, self._fields, context)),
            several=len(symbols) > 1,
        )

    def _names(self) -> set[str]:
        names = {field.name for field in self._fields}
        return names | {name for name, default in self._facts.defaulted.items() if default.formula.reads & names}

    def _judged(self, trials: Any) -> Batch:
        """`trials` has a row for each trial, and a column for each reading."""
        figures = {field.name: column for field, column in zip(self._fields, trials.T, strict=True)}
        facts = self._knowledge.facts({**self._facts.given, **figures}, selecting=self._facts.values[SELECTING] == TRUE)
        return judge(self._method, facts, np.full(len(trials), self._position))

    def _passes(self, batch: Batch, index: int) -> Mask:
        """The check passes, and so does every other that any of these readings can pass, or that passes now."""
        able = (batch.levels >= PASS).any(axis=1) | (self._present.levels[:, 0] >= PASS)
        able[index] = True
        return np.asarray((batch.levels >= np.where(able, PASS, OPEN)[:, None]).all(axis=0))

    def _least_product(self, passing: Any, index: int) -> float | None:
        """If only their product counts, it has the same threshold whichever reading is the low one."""
        products = _FIGURES[(passing.prod() / 5 <= _FIGURES) & (passing.prod() * 1.2 >= _FIGURES)]
        count = len(passing)
        trials = np.concatenate([np.where(np.arange(count) == low, products[:, None], 1) for low in range(count)])
        passes = self._passes(self._judged(trials), index).reshape(count, -1) if products.size else None
        if passes is None or (passes != passes[0]).any() or passes[0, 0] or not passes[0, -1]:
            return None
        return float(products[len(products) - int(passes[0, ::-1].argmin())])


def _path(worst: Any, best: Any) -> Any:
    """Readings of two figures that improve together, from the worst to the best: a row for each trial."""
    if len(worst) == 1:
        low, high = sorted((worst[0], best[0]))
        figures = np.unique([low, *_FIGURES[(low < _FIGURES) & (high > _FIGURES)], high])
        return figures[:: 1 if worst[0] < best[0] else -1, None]
    stages = np.geomspace(worst, best, _STAGES)
    return np.array([[float(f"{figure:.2g}") for figure in stage] for stage in stages.tolist()])


def _neighbours(method: Method, fields: Sequence[CaseField], context: Context) -> Iterator[Neighbour]:
    for field in fields:
        for printed, holds, index in printed_nearby(method, field, context):
            if holds.all():
                *point, reading = printed.points[int(np.ravel(index)[0])]
                at = tuple(Amount(figure, unit_of(node)) for figure, node in zip(point, printed.at, strict=True))
                yield Neighbour(field.spec.symbol or field.key, reading, at, printed.source)
                break
