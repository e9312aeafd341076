"""The least change to one field, or else to two, that makes a part pass.

Each trial is the case with the change pasted in and read afresh, so what advice promises is what `select` then gives.
"""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import combinations, product
from typing import NamedTuple

from palier_solver.case.editing import edited
from palier_solver.case.fields import Fact
from palier_solver.case.model import Case
from palier_solver.evaluation.levels import OPEN, PASS
from palier_solver.evaluation.ranking import ranked_rows
from palier_solver.evaluation.survey import survey, survives
from palier_solver.expert.advice_trials import Change, changed_facts, trials_for
from palier_solver.expert.least_change import least_changes
from palier_solver.expert.obstacles import MOST_CHANGES, Obstacles, Pool
from palier_solver.rulebook.guidance import AdviceRule

PAIRS_TRIED = 12
PAIRS_GIVEN = 3


class Advice(NamedTuple):
    changes: tuple[Change, ...]
    parts: int
    first: int  # the row of the best of them


class Adviser:
    def __init__(self, case: Case, obstacles: Obstacles, *, waiting: bool = False) -> None:
        """While parts are `waiting` for a fact, another family would only dodge the question."""
        self._case = case
        self._obstacles = obstacles
        self._knowledge = knowledge = obstacles.knowledge
        self._data = edited(case.data, dict.fromkeys(knowledge.form.readings))
        stated = {knowledge.form.owners[name] for name in case.facts if name in knowledge.form.owners}
        advice_rules = [rule for rule in knowledge.guidance.advice_rules if rule.field in stated or rule.spec.unasked]
        self._rules = [rule for rule in advice_rules if not (waiting and rule.spec.instead)]

    def advise(self) -> list[Advice]:
        singles = [advice for rule in self._rules for advice in self._search((rule,))]
        if singles:
            return singles
        pairs = [(pair, self._pool(pair)) for pair in combinations(self._rules, MOST_CHANGES)]
        found: list[Advice] = []
        for pair in [pair for pair, pool in pairs if pool][:PAIRS_TRIED]:
            if len(found) < PAIRS_GIVEN and (advice := next(self._search(pair), None)):
                found.append(advice)
        return found

    def _pool(self, advice_rules: Sequence[AdviceRule]) -> Pool:
        return self._obstacles.helped_by(rule.field for rule in advice_rules)

    def _search(self, advice_rules: Sequence[AdviceRule]) -> Iterator[Advice]:
        if not (pool := self._pool(advice_rules)):
            return
        rows = [int(row) for method, positions in pool for row in method.part_set.rows[positions]]
        options = [list(trials_for(rule, self._case, self._knowledge.catalogue, rows)) for rule in advice_rules]
        for series in product(*options):
            if all(t.changes for t in series) and (changes := least_changes(series, partial(self._works, pool=pool))):
                yield self._outcome(changes, PASS)

    def offers(self) -> Iterator[Advice]:
        """What the case didn't ask for, such as variants made on request, where it would bring open parts only."""
        for rule in self._rules:
            if rule.spec.unasked and rule.field.name not in self._case.facts:
                changes = tuple(next(trials_for(rule, self._case, self._knowledge.catalogue, [])).changes)
                if (offer := self._outcome(changes, OPEN, new_only=True)).parts:
                    yield offer

    def _outcome(self, changes: tuple[Change, ...], level: int, *, new_only: bool = False) -> Advice:
        def rows(given: dict[str, Fact] | None) -> list[int]:
            ranked = ranked_rows(self._knowledge, survey(self._knowledge, given or {}).batches)
            return [row for row, reached in ranked if reached == level]

        known = set(rows(changed_facts(self._knowledge, self._data, ()))) if new_only else set()
        found = [row for row in rows(changed_facts(self._knowledge, self._data, changes)) if row not in known]
        return Advice(changes, len(found), found[0] if found else -1)

    def _works(self, changes: Sequence[Change], pool: Pool) -> bool:
        if (given := changed_facts(self._knowledge, self._data, changes)) is None:
            return False
        facts = self._knowledge.facts(given, selecting=True)
        return any(survives(method, facts, positions, PASS) for method, positions in pool)
