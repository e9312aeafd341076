"""How much each figure of the duty moves a part's life, or else its closest margin. One evaluation tries them all."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from palier_solver.case.facts import Facts
from palier_solver.case.fields import Fact
from palier_solver.evaluation.choices import solve_choices
from palier_solver.evaluation.figures import column, margin_matrix
from palier_solver.evaluation.levels import level_matrix
from palier_solver.evaluation.survey import Batch
from palier_solver.expert.trials import possible, scaled
from palier_solver.knowledge import Knowledge
from palier_solver.language.context import Context
from palier_solver.language.values import allow_nan
from palier_solver.rulebook.influences import InfluenceRule
from palier_solver.rulebook.model import Check

CELSIUS = "°C"

_LIVES = ("life_h", "life_km", "life_cycles")
_ZERO_CELSIUS = 273.15
_STEP, _KELVIN = 0.1, 10.0
# In steps, up and then down. The slope is taken between two small ones, so that a jump at the duty itself isn't in it.
_MOVES = np.array([1e-4, 2e-4, 1, -1e-4, -2e-4, -1])


class Effect(NamedTuple):
    rule: InfluenceRule
    of: str | Check  # the result key of a life, or the check whose margin it is
    elasticity: float
    step: float  # a share of the figure, or kelvin; downward where the figure can't rise
    change: float  # what that step does, as a share


@allow_nan
def influences(knowledge: Knowledge, given: Mapping[str, Fact], row: int) -> list[Effect]:
    """The design choices stay those of the present duty. Readings from diagrams hold there only, and are left out."""
    method, position = knowledge.locate(row)
    chosen = solve_choices(method, knowledge.facts(given).values, position).options
    given = knowledge.without_readings(given)
    present = knowledge.facts(given)
    rules = [rule for rule in knowledge.guidance.influence_rules if _has_figure(rule, present)]
    count = 1 + len(rules) * len(_MOVES)  # The first trial is the duty itself.
    places = np.arange(1, count).reshape(len(rules), len(_MOVES))
    scales: dict[str, Any] = {}
    shifted, ratios = {}, []
    for rule, place in zip(rules, places, strict=True):
        moves, lead = np.zeros(count), rule.names[0]
        moves[place] = _MOVES
        if rule.unit == CELSIUS:
            shifted[lead] = present.values[lead] + _KELVIN * moves
            ratios.append(1 + _KELVIN * _MOVES / (present.values[lead] + _ZERO_CELSIUS))
        else:
            scales |= dict.fromkeys(rule.names, 1 + _STEP * moves)
            ratios.append(1 + _STEP * _MOVES)
    facts, positions = scaled(knowledge, {**given, **shifted}, scales), np.full(count, position)
    context = Context(method.part_set, facts.values, positions, chosen)
    batch = Batch(method, facts, positions, context, level_matrix(method.checks, context, count))
    allowed = possible(knowledge, facts, count)
    for of, figures in _measures(batch):
        gains = np.where(allowed, figures / figures[0], np.nan)[places]
        effects = [effect for each in zip(rules, ratios, gains, strict=True) for effect in _effect(of, *each)]
        # A margin that the duty doesn't move, such as that of a dimension, gives way to the next.
        if isinstance(of, str) or any(effect.change for effect in effects):
            return sorted(effects, key=lambda effect: (-abs(effect.elasticity), -abs(effect.change)))
    return []


def _has_figure(rule: InfluenceRule, facts: Facts) -> bool:
    """A temperature counts even where it is assumed. A share of nothing is nothing."""
    if rule.unit == CELSIUS:
        return bool(np.isfinite(facts.values.get(rule.names[0], np.nan)))
    return any(name in facts.given and np.any(facts.values[name] > 0) for name in rule.names)


def _measures(batch: Batch) -> Iterator[tuple[str | Check, Any]]:
    """The lives that are known, then capacity over demand of each check from the governing one on; each by trial."""
    results = batch.method.results
    for key in _LIVES:
        if key in results and 0 < (lives := column(batch, results[key].node))[0] < np.inf:
            yield key, lives
    reserves = margin_matrix(batch) + 1
    for index in np.lexsort((reserves[:, 0], batch.levels[:, 0])).tolist():
        if reserves[index, 0] > 0:
            yield batch.method.checks[index], reserves[index]


def _effect(of: str | Check, rule: InfluenceRule, ratios: Any, gains: Any) -> Sequence[Effect]:
    """`ratios` are the figure's and `gains` the measure's, against the present duty, for each of the moves."""
    (ups, downs), (rises, falls) = np.log(gains).reshape(2, -1), np.log(ratios).reshape(2, -1)
    slopes = [(logs[1] - logs[0]) / (moves[1] - moves[0]) for logs, moves in ((ups, rises), (downs, falls))]
    size = _KELVIN if rule.unit == CELSIUS else _STEP
    steps = [(step, gain) for step, gain in ((size, gains[2]), (-size, gains[5])) if np.isfinite(gain)]
    slopes = [slope for slope in slopes if np.isfinite(slope)]
    if not slopes or not steps:
        return []
    step, gain = steps[0]
    return [Effect(rule, of, round(float(slopes[0]), 3) + 0.0, step, round(float(gain) - 1, 4) + 0.0)]
