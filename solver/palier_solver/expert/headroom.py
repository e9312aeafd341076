"""How far one figure of the duty can rise, all else the same, before a part stops passing.

Trial figures stand side by side on the parts' axis, so that one evaluation tries dozens of them.
"""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np

from palier_solver.case.facts import Facts
from palier_solver.case.fields import Fact
from palier_solver.evaluation.levels import PASS
from palier_solver.evaluation.survey import Batch, judge
from palier_solver.expert.playbook import Gauge
from palier_solver.knowledge import Knowledge, quietly
from palier_solver.language.compiler import evaluate
from palier_solver.language.frame import Frame
from palier_solver.language.values import TRUE
from palier_solver.rulebook.model import Check

_TRIALS = 96


class Limit(NamedTuple):
    gauge: Gauge
    value: float
    check: Check  # the first that stops passing beyond it


@quietly
def headroom(knowledge: Knowledge, given: Mapping[str, Fact], row: int) -> list[Limit]:
    """Readings from diagrams hold at one duty only, so they are left out."""
    given = knowledge.without_readings(given)
    frame = Frame(knowledge.stock, knowledge.facts(given).values)
    gauges = [g for g in knowledge.playbook.gauges if g.when is None or np.min(evaluate(g.when, frame)) == TRUE]
    return [limit for gauge in gauges for limit in _limit(knowledge, given, row, gauge, frame.facts)]


def _limit(
    knowledge: Knowledge, given: Mapping[str, Fact], row: int, gauge: Gauge, facts: Mapping[str, Any]
) -> Iterator[Limit]:
    method, position = knowledge.locate(row)
    lead, *followers = gauge.spec.varies
    stated = [name for name in gauge.spec.varies if name in given]
    present = float(np.max([np.max(facts.get(name, np.nan)) for name in stated or [lead]]))

    def tried(trials: Any) -> Facts:
        changed: dict[str, Any] = {name: facts[name] * trials / present for name in stated}
        if not any(name in given for name in followers):
            changed[lead] = trials
        return knowledge.facts({**given, **changed})

    def judged(trials: Any) -> Batch:
        return judge(method, tried(trials), np.full(len(trials), position))

    low, high = gauge.spec.span
    trials = np.geomspace(low, high, _TRIALS) if low > 0 else np.linspace(low, high, _TRIALS)
    trials = np.unique(np.append(_rounded(trials), [present] if np.isfinite(present) else []))
    batch = judged(trials)
    passes = batch.verdicts == PASS
    if not passes.any():
        return
    # From the present figure if it passes, since a limit must not lie beyond a gap; else from the largest that does.
    here = np.flatnonzero(passes & (trials == present))
    start = int(here[0] if here.size else np.flatnonzero(passes)[-1])
    while not passes[start:].all():
        beyond = start + int(passes[start:].argmin())
        last, first_miss = trials[beyond - 1], trials[beyond]
        between = _rounded(np.linspace(last, first_miss, _TRIALS))
        between = between[(between > last) & (between < first_miss)]
        if not between.size:
            # A largest load below the case's least one is no duty at all.
            if last >= present or not knowledge.conflict_in(tried(np.array([last]))):
                yield Limit(gauge, float(last), method.checks[int(batch.levels[:, beyond].argmin())])
            return
        trials, start = np.unique([last, *between, first_miss]), 0
        batch = judged(trials)
        passes = batch.verdicts == PASS


def _rounded(numbers: Any) -> Any:
    """To four figures, so that a limit of exactly 32 000 N is found as that."""
    return np.array([round(float(f"{number:.4g}"), 7) for number in numbers.tolist()])
