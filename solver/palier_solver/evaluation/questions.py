"""The facts that would settle the open parts."""

from collections import Counter

import numpy as np

from palier_solver.case.fields import CaseField
from palier_solver.evaluation.survey import Survey
from palier_solver.evaluation.wants import wants_of
from palier_solver.knowledge import Knowledge
from palier_solver.language.values import allow_nan


@allow_nan
def open_questions(knowledge: Knowledge, survey: Survey, *, settling: bool = True) -> list[tuple[CaseField, int]]:
    """The fields that open parts wait for, with the number of parts, most awaited first.

    With `settling`, a part counts only if answers can make it pass, and not if it needs the maker's word as well.
    """
    waiting: Counter[CaseField] = Counter()
    for batch in survey.batches:
        wants = wants_of(knowledge.form, batch)
        counted = wants.answerable if settling else True
        waiting.update({field: int(np.count_nonzero(parts & counted)) for field, parts in wants.facts.items()})
    order = [*(topic.field for topic in knowledge.guidance.topics), *knowledge.form.fields.values()]
    asked = [(field, parts) for field, parts in waiting.items() if parts and field in order]
    return sorted(asked, key=lambda pair: (-pair[1], order.index(pair[0])))
