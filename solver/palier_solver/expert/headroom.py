"""How far one figure of the duty can rise, all else the same, before a part stops passing.

Trial figures stand side by side on the parts' axis, so that one evaluation tries dozens of them.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from palier_solver.case.fields import Fact
from palier_solver.evaluation.levels import PASS, Levels, overall
from palier_solver.evaluation.survey import judge
from palier_solver.knowledge import Knowledge
from palier_solver.language.compiler import evaluate
from palier_solver.language.context import Context
from palier_solver.language.values import TRUE, allow_nan
from palier_solver.rulebook.guidance import HeadroomRule
from palier_solver.rulebook.model import Check

_TRIALS = 96

# From the changed inputs and the number of trials in them: the levels by check, then by trial.
Judge = Callable[[Mapping[str, Any], int], Levels]


class Limit(NamedTuple):
    rule: HeadroomRule
    value: float
    check: Check  # the first that stops passing beyond it


@allow_nan
def headroom(knowledge: Knowledge, given: Mapping[str, Fact], row: int) -> list[Limit]:
    """Readings from diagrams hold at one duty only, so they are left out."""
    given = knowledge.without_readings(given)
    method, position = knowledge.locate(row)

    def levels(changed: Mapping[str, Any], trials: int) -> Levels:
        return judge(method, knowledge.facts({**given, **changed}), np.full(trials, position)).levels

    return limits_of(knowledge, given, method.checks, levels)


def limits_of(knowledge: Knowledge, given: Mapping[str, Fact], checks: Sequence[Check], levels: Judge) -> list[Limit]:
    context = Context(knowledge.part_set, knowledge.facts(given).values)
    headroom_rules = [
        g for g in knowledge.guidance.headroom_rules if g.when is None or np.min(evaluate(g.when, context)) == TRUE
    ]
    return [
        Limit(rule, value, checks[check])
        for rule in headroom_rules
        for value, check in _limit(knowledge, given, levels, rule, context.facts)
    ]


def _limit(
    knowledge: Knowledge, given: Mapping[str, Fact], judged: Judge, rule: HeadroomRule, facts: Mapping[str, Any]
) -> Iterator[tuple[float, int]]:
    """The limit if there is one, and the index of the check that sets it."""
    lead, *followers = rule.spec.varies
    stated = [name for name in rule.spec.varies if name in given]
    present = float(np.max([np.max(facts.get(name, np.nan)) for name in stated or [lead]]))

    def tried(trials: Any) -> dict[str, Any]:
        changed: dict[str, Any] = {name: facts[name] * trials / present for name in stated}
        if not any(name in given for name in followers):
            changed[lead] = trials
        return changed

    low, high = rule.spec.span
    trials = np.geomspace(low, high, _TRIALS) if low > 0 else np.linspace(low, high, _TRIALS)
    trials = np.unique(np.append(_rounded(trials), [present] if np.isfinite(present) else []))
    levels = judged(tried(trials), len(trials))
    passes = overall(levels) == PASS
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
            if last >= present or not knowledge.conflict_in(knowledge.facts({**given, **tried(np.array([last]))})):
                yield float(last), int(levels[:, beyond].argmin())
            return
        trials, start = np.unique([last, *between, first_miss]), 0
        levels = judged(tried(trials), len(trials))
        passes = overall(levels) == PASS


def _rounded(numbers: Any) -> Any:
    """To four figures, so that a limit of exactly 32 000 N is found as that."""
    return np.array([round(float(f"{number:.4g}"), 7) for number in numbers.tolist()])
