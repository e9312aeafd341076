"""The facts that would settle the open parts."""

from collections import Counter

import numpy as np

from palier_solver.case.fields import CaseField
from palier_solver.evaluation.gaps import GapFinder
from palier_solver.evaluation.levels import OPEN
from palier_solver.evaluation.survey import Survey
from palier_solver.knowledge import Knowledge
from palier_solver.language.values import Value, allow_nan


@allow_nan
def open_questions(knowledge: Knowledge, survey: Survey) -> list[tuple[CaseField, int]]:
    """The fields that open parts wait for, with the number of parts, most awaited first."""
    owners = knowledge.form.owners
    waiting: Counter[CaseField] = Counter()
    for batch in survey.batches:
        finder = GapFinder(batch.context, batch.facts)
        masks: dict[CaseField, Value] = {}
        for index in np.flatnonzero((batch.levels == OPEN).any(axis=1)).tolist():
            for node, _, where in finder.of_check(batch.method.checks[index], batch.levels[index] == OPEN):
                if node.op == "name" and node.detail.role == "input":
                    field = owners[node.detail.name]
                    masks[field] = masks.get(field, False) | (where.any(axis=0) if where.ndim > 1 else where)
        waiting.update({field: int(np.count_nonzero(mask)) for field, mask in masks.items()})
    order = [*(topic.field for topic in knowledge.guidance.topics), *knowledge.form.fields.values()]
    asked = [(field, parts) for field, parts in waiting.items() if field in order]
    return sorted(asked, key=lambda pair: (-pair[1], order.index(pair[0])))
