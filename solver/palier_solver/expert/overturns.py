"""Which assumption would overturn a part's verdict if it were wrong, and at what value.

Each trial is judged as the case would be with that one key added: the design choices are made anew.
"""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np

from palier_solver.case.facts import Facts
from palier_solver.case.fields import Fact
from palier_solver.evaluation.choices import solve_choices
from palier_solver.evaluation.figures import governing_checks
from palier_solver.evaluation.levels import FAIL, OPEN, PASS, VERDICTS
from palier_solver.evaluation.survey import Batch, judge
from palier_solver.evaluation.unmet import is_unmet
from palier_solver.expert.trials import possible
from palier_solver.knowledge import Knowledge
from palier_solver.language.compiler import evaluate
from palier_solver.language.context import Context
from palier_solver.language.values import FALSE, TRUE, Mask, allow_nan, anywhere
from palier_solver.rulebook.influences import WhatIfRule
from palier_solver.rulebook.model import Check, Method
from palier_solver.vocabulary import Verdict
from palier_solver.wording import Text

_COARSE, _FINE = 40, 64  # trials on the way out, then between the two of them where the verdict turns


class Turn(NamedTuple):
    rule: WhatIfRule
    value: float | str  # a figure in the field's unit, or one of the rule's words
    verdict: Verdict
    check: Check | None  # the one that then fails or is open
    fault: Text | None  # its name then


@allow_nan
def overturns(knowledge: Knowledge, given: Mapping[str, Fact], row: int, verdict: Verdict) -> list[Turn]:
    """`verdict` is the part's under this duty."""
    method, position = knowledge.locate(row)
    facts = knowledge.facts(given)
    context = solve_choices(method, facts.values, position)
    turns: list[Turn] = []
    for rule in knowledge.guidance.what_if_rules:
        if _is_assumed(rule, method, facts, context):
            doubt = _Doubt(knowledge, given, row, rule, VERDICTS.index(verdict))
            turns += doubt.of_words(facts) if rule.spec.instead else doubt.of_figure(_start(rule, method, context))
    return turns


def _is_assumed(rule: WhatIfRule, method: Method, facts: Facts, context: Context) -> bool:
    if rule.input.name in facts.given or (rule.when is not None and np.min(evaluate(rule.when, context)) != TRUE):
        return False
    notes = (note for note in method.notes if note.kind == "assumptions" and note.id == rule.spec.assumption)
    holding = (note.when is None or anywhere(evaluate(note.when, context) == TRUE) for note in notes)
    return not rule.spec.assumption or any(holding)


def _start(rule: WhatIfRule, method: Method, context: Context) -> float:
    """The figure that is assumed."""
    if rule.spec.start is not None:
        return rule.spec.start
    if stand_in := method.values.get(rule.spec.stand_in or ""):
        return float(np.max(evaluate(stand_in.node, context)))
    return float(np.max(context.facts.get(rule.input.name, np.nan)))


class _Doubt:
    """Other values for one field."""

    def __init__(self, knowledge: Knowledge, given: Mapping[str, Fact], row: int, rule: WhatIfRule, level: int) -> None:
        self._knowledge, self._given, self._rule, self._level = knowledge, given, rule, level
        self._method, self._position = knowledge.locate(row)

    def of_words(self, present: Facts) -> Iterator[Turn]:
        name, words = self._rule.input.name, list(self._rule.spec.instead)
        facts: list[Any] = [self._rule.field.read(word)[name] for word in words]
        if self._rule.input.kind == "flag":
            codes: Any = np.where(facts, TRUE, FALSE).astype(np.uint8)
        else:
            codes = self._knowledge.part_set.word_codes.codes(facts)
        batch, turned = self._judged(codes)
        for index in np.flatnonzero(turned & (codes != present.values.get(name))).tolist():
            yield self._turn(batch, index, words[index])

    def of_figure(self, start: float) -> Iterator[Turn]:
        step = self._rule.spec.step
        for bound in self._rule.spec.toward:
            goal = min(bound, start * self._rule.spec.within) if self._rule.spec.within else bound
            if not abs(goal - start) > step:
                continue
            # Close together near the start, and near the goal too where that is the smaller figure.
            moves = np.sign(goal - start) * np.geomspace(step, abs(goal - start), _COARSE)
            trials = self._on_the_way(np.append(start + moves, goal - moves[:-1] if goal < start else ()), start, goal)
            batch, turned = self._judged(trials)
            if not turned.any():
                continue
            first = int(turned.argmax())
            last = float(trials[first - 1]) if first else start
            finer = self._on_the_way(np.linspace(last, trials[first], _FINE), last, goal)
            if len(finer) > 1:
                trials, (batch, turned) = finer, self._judged(finer)
                first = int(turned.argmax())
            yield self._turn(batch, first, float(trials[first]))

    def _on_the_way(self, figures: Any, start: float, goal: float) -> Any:
        """As round figures that a person would write, each once, from just beyond `start` toward `goal`."""
        step = self._rule.spec.step
        rounded = {float(f"{round(figure / step) * step:.3g}") for figure in figures.tolist()}
        beyond = (figure for figure in rounded if (figure - start) * (goal - start) > 0)
        return np.array(sorted(beyond, reverse=goal < start))

    def _judged(self, trials: Any) -> tuple[Batch, Mask]:
        facts = self._knowledge.facts({**self._given, self._rule.input.name: trials})
        batch = judge(self._method, facts, np.full(len(trials), self._position))
        # A failure that only turns into a doubt is no better news.
        turned = batch.verdicts == PASS if self._level == FAIL else batch.verdicts != self._level
        return batch, turned & possible(self._knowledge, facts, len(trials)) if turned.any() else turned

    def _turn(self, batch: Batch, index: int, value: float | str) -> Turn:
        level = int(batch.verdicts[index])
        if level == PASS:
            return Turn(self._rule, value, VERDICTS[level], None, None)
        worst = np.flatnonzero(batch.levels[:, index] == level)
        check = self._method.checks[int(worst[0] if len(worst) == 1 else governing_checks(batch)[0][index])]
        unmet = level == OPEN and np.broadcast_to(is_unmet(check, batch.context), len(batch.positions))[index]
        return Turn(self._rule, value, VERDICTS[level], check, check.title_when(VERDICTS[level], unmet=bool(unmet)))
