"""Which of the parts that pass a good engineer would take. The judgement is the policy's; this only weighs it.

A part's score is the logarithm of its cost, such as its mass, plus that of the worth of each preference that it misses.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from palier_solver.case.facts import Facts
from palier_solver.case.form import INCH_CASE
from palier_solver.evaluation.amounts import statement_of
from palier_solver.evaluation.choices import solve_choices, with_choices
from palier_solver.evaluation.figures import column
from palier_solver.evaluation.levels import NOT_APPLICABLE, PASS, level_matrix, level_of, margin_of
from palier_solver.evaluation.records import Statement
from palier_solver.evaluation.shortlist import Entry, entries_of
from palier_solver.evaluation.survey import Batch, judge
from palier_solver.knowledge import Knowledge
from palier_solver.language.context import Context
from palier_solver.language.values import FALSE, TRUE, Mask, allow_nan
from palier_solver.rulebook.model import Cost, Method, Preference, Role

# A part without the figure that counts, such as a price, stands this far behind the dearest that has it.
_UNKNOWN_COST = 2.0
_ROUNDING = 9  # so that equal parts tie, and the catalogue's order decides


class Merit(NamedTuple):
    preference: Preference
    says: Statement


@dataclass(frozen=True)
class Pick:
    role: str
    spec: Role
    entry: Entry
    has: Sequence[Merit]  # most worth first
    lacks: Sequence[Merit]
    cost: Cost
    cheapest: bool
    # The row of the part of least cost, and the main thing that only it lacks: None if it lacks the same, but by more.
    cheaper: tuple[int, Merit | None] | None


class Appraised:
    """Parts side by side, each with the options that suit the policy best."""

    @allow_nan
    def __init__(self, parts: Sequence[tuple[Batch, Mask]], *, inch: bool) -> None:
        self._batches = [_preferred(batch, kept, inch) for batch, kept in parts]
        self._methods = [batch.method for batch, _ in parts]
        self._places = [(index, at) for index, batch in enumerate(self._batches) for at in range(len(batch.positions))]
        self.policy = self._methods[0].policy
        self.rows = np.concatenate([batch.rows for batch in self._batches])
        self._misses = [_misses(method, batch) for method, batch in zip(self._methods, self._batches, strict=True)]
        figures = [self._column([m.policy.costs[i].by for m in self._methods]) for i in range(len(self.policy.costs))]
        self.cost = next((c for c, f in zip(self.policy.costs, figures, strict=True) if (f > 0).any()), None)
        self.costs = _completed(figures, len(self.rows))

    def scores(self, heeds: float = 1) -> Any:
        return np.round(np.log(self.costs) + self.missed(heeds), _ROUNDING)

    def missed(self, heeds: float) -> Any:
        """For each part, the weight of what it misses among the preferences worth this much or more."""
        counted = ([wish.worth >= heeds for wish in method.policy.preferences] for method in self._methods)
        return np.concatenate([misses[rows].sum(axis=0) for misses, rows in zip(self._misses, counted, strict=True)])

    def worded_misses(self, index: int) -> float:
        """The weight of what one part misses among the preferences that can say so."""
        number, at = self._places[index]
        return float(self._misses[number][[bool(w.lacks) for w in self._methods[number].policy.preferences], at].sum())

    def fit_for(self, role: str) -> Mask:
        conditions = [method.policy.roles[role].when for method in self._methods]
        return np.asarray(self._column(conditions) == TRUE) if conditions[0] else np.ones(len(self.rows), dtype=bool)

    def settled(self, index: int) -> tuple[Method, Facts, int]:
        """One part's method, the facts with its options fixed, and its position."""
        number, at = self._places[index]
        batch = self._batches[number]
        options = {name: value[at] if np.ndim(value) else value for name, value in batch.context.options.items()}
        facts = replace(batch.facts, values={**batch.facts.values, **options})
        return self._methods[number], facts, int(batch.positions[at])

    def merits(self, index: int) -> tuple[list[Merit], list[Merit]]:
        method, facts, position = self.settled(index)
        return merits_in(method.policy.preferences, solve_choices(method, facts.values, position))

    def _column(self, nodes: Sequence[Any]) -> Any:
        return np.concatenate([column(batch, node) for batch, node in zip(self._batches, nodes, strict=True)])


def merits_in(preferences: Sequence[Preference], context: Context) -> tuple[list[Merit], list[Merit]]:
    """What one part or one assembly has, and what it lacks. Most worth first."""
    has, lacks = [], []
    for wish in sorted(preferences, key=lambda wish: -wish.worth):
        level = min((int(level_of(check, context)) for check in wish.conditions), default=NOT_APPLICABLE)
        if level < PASS and wish.lacks:
            lacks.append(Merit(wish, statement_of(wish.lacks, context)))
        elif level == PASS and wish.has:
            has.append(Merit(wish, statement_of(wish.has, context)))
    return has, lacks


def _preferred(batch: Batch, kept: Mask, inch: bool) -> Batch:
    facts = replace(batch.facts, values={**batch.facts.values, INCH_CASE: TRUE if inch else FALSE})
    method, positions = batch.method.preferring, batch.positions[kept]
    context = with_choices(method, batch.context.narrowed(kept).changed(facts.values, [INCH_CASE]))
    conditions = [check for check in method.checks if check.weight is not None]
    return Batch(method, facts, positions, context, level_matrix(conditions, context, len(positions)))


def _misses(method: Method, batch: Batch) -> Any:
    """By preference, then by part. A condition that is missed by far weighs up to twice one that is just missed."""
    misses = np.zeros((len(method.policy.preferences), len(batch.positions)))
    unmet = iter(batch.levels < PASS)
    for row, wish in zip(misses, method.policy.preferences, strict=True):
        for check in wish.conditions:
            if (missed := next(unmet)).any():
                shortfall = np.clip(np.nan_to_num(-margin_of(check, batch.context)), 0, 1)
                row += missed * (check.weight or 0) * (1 + shortfall)
    return misses


def _completed(figures: Sequence[Any], parts: int) -> Any:
    """The first figure that any part has. Those that lack it come behind, in the order of the next."""
    costs = np.ones(parts)
    for figure in reversed(figures):
        if (known := figure > 0).all():
            costs = figure
        elif known.any():
            costs = np.where(known, figure, _UNKNOWN_COST * figure[known].max() * costs / costs[~known].min())
    return costs


@allow_nan
def recommend(knowledge: Knowledge, batches: Sequence[Batch], *, inch: bool) -> list[Pick]:
    """One part for each role that a part unlike the others can fill, the best first."""
    passing = [(batch, batch.verdicts == PASS) for batch in batches if batch.verdicts.max() == PASS]
    if not passing or not (parts := Appraised(passing, inch=inch)).cost:
        return []
    variants = knowledge.catalogue.variant_groups[parts.rows]
    chosen: dict[str, int] = {}
    for name, role in parts.policy.roles.items():
        able = parts.fit_for(name)
        for best in list(chosen.values())[:1]:
            if role.when and able[best]:
                able[:] = False
            serious = parts.missed(role.spec.needs)
            able &= (serious <= serious[best] + 1e-9) & (parts.costs <= role.spec.most * parts.costs[best])
            able &= ~np.isin(variants, variants[list(chosen.values())])
        if able.any():
            order = np.lexsort((parts.rows, parts.scores(), parts.scores(role.spec.heeds), ~able))
            chosen[name] = int(order[0])
    return [_pick(parts, parts.cost, name, index) for name, index in chosen.items()]


def _pick(parts: Appraised, cost: Cost, role: str, index: int) -> Pick:
    method, facts, position = parts.settled(index)
    [entry] = entries_of(judge(method, facts, np.array([position])))
    has, lacks = parts.merits(index)
    cheapest = bool(parts.costs[index] <= parts.costs.min())
    cheaper = None if cheapest else _cheaper(parts, index, lacks)
    against = [merit for merit in lacks if not merit.preference.comparative]
    return Pick(role, parts.policy.roles[role], entry, has, against, cost, cheapest, cheaper)


def _cheaper(parts: Appraised, index: int, own: Sequence[Merit]) -> tuple[int, Merit | None] | None:
    """None if the cheapest lacks nothing: it is then the best part, and the role says why another is offered."""
    least = int(np.lexsort((parts.rows, parts.scores(), parts.costs))[0])
    shared = {merit.preference.name for merit in own}
    merit = next((merit for merit in parts.merits(least)[1] if merit.preference.name not in shared), None)
    worse = merit or parts.worded_misses(least) > parts.worded_misses(index)
    return (int(parts.rows[least]), merit) if worse else None


def scores_by_row(parts: Sequence[tuple[Batch, Mask]], *, inch: bool) -> Mapping[int, float]:
    """The lower, the more the policy likes a part."""
    appraised = Appraised(parts, inch=inch)
    return dict(zip(appraised.rows.tolist(), appraised.scores().tolist(), strict=True))
