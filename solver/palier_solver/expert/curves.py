"""One result of one part as its loads rise and fall together. The trials stand side by side on the parts' axis."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from palier_solver.case.fields import Fact
from palier_solver.evaluation.figures import column
from palier_solver.evaluation.levels import VERDICTS, level_matrix, overall
from palier_solver.evaluation.survey import Batch, judge
from palier_solver.knowledge import Knowledge
from palier_solver.language.context import Context
from palier_solver.language.values import allow_nan
from palier_solver.vocabulary import Verdict

_SCALES = 2.0 ** np.linspace(-2, 2, 81)


class Trial(NamedTuple):
    scale: float  # of the case's loads
    value: float  # NaN where the method gives none
    verdict: Verdict


def scaled_loads(knowledge: Knowledge, given: Mapping[str, Fact]) -> list[str]:
    """The forces and moments that the case gives."""
    inputs = knowledge.form.inputs
    return [
        name
        for name in given
        if name.startswith(("load.", "step.")) and name in inputs and inputs[name].unit in ("N", "Nm")
    ]


@allow_nan
def load_curve(knowledge: Knowledge, given: Mapping[str, Fact], row: int, key: str) -> list[Trial]:
    """The design choices stay those of the present duty. Readings from diagrams hold there only, and are left out."""
    method, position = knowledge.locate(row)
    present, positions = knowledge.facts(given), np.full(len(_SCALES), position)
    chosen = judge(method, present, positions).context.options
    scaled: dict[str, Any] = {name: present.values[name] * _SCALES for name in scaled_loads(knowledge, given)}
    facts = knowledge.facts({**knowledge.without_readings(given), **scaled})
    context = Context(method.part_set, facts.values, positions, chosen)
    levels = level_matrix(method.checks, context, len(positions))
    values = column(Batch(method, facts, positions, context, levels), method.results[key].node)
    verdicts = (VERDICTS[level] for level in overall(levels).tolist())
    return list(map(Trial, _SCALES.tolist(), values.tolist(), verdicts))
