"""Whether an answer could still change a verdict, a caution or the recommendation."""

from collections.abc import Container, Mapping
from functools import cached_property
from itertools import chain

import numpy as np

from palier_solver.case.fields import CaseField, Fact
from palier_solver.evaluation.levels import FAIL, PASS, level_of
from palier_solver.evaluation.survey import Batch, judge, screen
from palier_solver.expert.obstacles import depending_on, inputs_touched
from palier_solver.knowledge import Knowledge
from palier_solver.language.compiler import evaluate
from palier_solver.language.context import Context
from palier_solver.language.nodes import Node
from palier_solver.language.values import TRUE, Rows, allow_nan
from palier_solver.rulebook.model import Method


class Relevance:
    """Failing parts count too: an answer such as a part-time duty can bring one back."""

    def __init__(self, knowledge: Knowledge, given: Mapping[str, Fact], decided: Container[CaseField] = ()) -> None:
        self._decided = decided
        self._knowledge = knowledge
        self._given = knowledge.without_readings(given)
        self._facts = knowledge.facts(self._given, selecting=True)

    @cached_property
    def _wanted(self) -> list[tuple[Method, Rows]]:
        screened = ((method, screen(method, self._facts)) for method in self._knowledge.methods)
        return [(method, positions) for method, positions in screened if len(positions)]

    @cached_property
    def _batches(self) -> list[Batch]:
        return [judge(method, self._facts, positions) for method, positions in self._wanted]

    @allow_nan
    def share(self, condition: Node) -> float:
        """Of the parts of the wanted kind, those for which a condition on their figures holds."""
        rows = [method.part_set.rows[positions] for method, positions in self._wanted]
        if not rows:
            return 0.0
        return float(np.mean(evaluate(condition, Context(self._knowledge.part_set, {}, np.concatenate(rows))) == TRUE))

    @allow_nan
    def matters(self, field: CaseField) -> bool:
        """The field is given as unknown, which stands for every answer at once. It matters if a rule notices."""
        if field in self._decided:
            return False
        facts = self._knowledge.facts({**self._given, **field.as_unknown()}, selecting=True)
        touched = inputs_touched(self._knowledge.form, self._facts, [field])
        for batch in self._batches:
            method, depends = batch.method, depending_on(batch.method, touched)
            alive = batch.levels[~depends].min(axis=0, initial=PASS) > FAIL
            context = Context(method.part_set, facts.values, batch.positions, batch.context.options)
            for index in np.flatnonzero(depends).tolist() if alive.any() else ():
                after = np.minimum(level_of(method.checks[index], context), PASS)
                if (alive & (after != np.minimum(batch.levels[index], PASS))).any():
                    return True
            if _sways_recommendation(batch, context, touched):
                return True
        return False


def _sways_recommendation(batch: Batch, unknown: Context, touched: set[str]) -> bool:
    """A caution or a preference notices it, for a part that passes."""
    if not (passes := batch.verdicts == PASS).any():
        return False
    cautions = (note.when for note in batch.method.notes if note.kind == "cautions" and note.when)
    wishes = (check for wish in batch.method.policy.preferences for check in wish.conditions if check.reads & touched)
    changes = chain(
        (evaluate(when, unknown) != evaluate(when, batch.context) for when in cautions if when.reads & touched),
        (np.minimum(level_of(c, unknown), PASS) != np.minimum(level_of(c, batch.context), PASS) for c in wishes),
    )
    return any(np.any(passes & changed) for changed in changes)
