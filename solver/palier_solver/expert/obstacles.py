"""What stands between each part and a pass, and which fields have a say in it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from palier_solver.case.facts import Facts
from palier_solver.case.fields import CaseField, Fact
from palier_solver.case.form import Form, prefixes
from palier_solver.evaluation.figures import governing_checks
from palier_solver.evaluation.levels import FAIL, PASS, level_matrix
from palier_solver.evaluation.survey import Batch, judge
from palier_solver.knowledge import Knowledge
from palier_solver.language.context import Context
from palier_solver.language.nodes import given_name
from palier_solver.language.values import Mask, Rows
from palier_solver.rulebook.model import Method

MOST_CHANGES = 2

Pool = list[tuple[Method, Rows]]


@dataclass(frozen=True)
class Obstacles:
    knowledge: Knowledge
    facts: Facts
    batches: Sequence[Batch]

    def helped_by(self, fields: Iterable[CaseField]) -> Pool:
        """The parts whose every unmet check depends on these fields. No other can be made to pass by them."""
        touched = inputs_touched(self.knowledge.form, self.facts, fields)
        pool = []
        for batch in self.batches:
            stuck = (batch.levels[~depending_on(batch.method, touched)] < PASS).any(axis=0)
            if not stuck.all():
                pool.append((batch.method, batch.positions[~stuck]))
        return pool

    def nearest_misses(self, most: int) -> list[int]:
        """The rows of the failing parts of the wanted kind with the fewest failures, then the smallest shortfall."""
        misses = []
        for batch in self.batches:
            failed = batch.levels == FAIL
            screened = failed[[check.screen for check in batch.method.checks]].any(axis=0)
            margins = np.nan_to_num(governing_checks(batch)[1], nan=-1.0)
            for part in np.flatnonzero(failed.any(axis=0) & ~screened).tolist():
                misses.append((int(failed[:, part].sum()), -float(margins[part]), int(batch.rows[part])))
        return [row for *_, row in sorted(misses)[:most]]


def inputs_touched(form: Form, facts: Facts, fields: Iterable[CaseField]) -> set[str]:
    """The inputs that change with these fields, themselves or through a default."""
    fields = list(fields)
    if any(field.spec.type == "steps" for field in fields):
        fields += form.steps.values()
    touched = {definition.name for field in fields for definition, _ in field.inputs()}
    touched |= {given_name(prefix) for name in list(touched) for prefix in prefixes(name)}
    for name, defaults in form.defaults.items():
        nodes = (node for default in defaults for node in (default.when, default.formula) if node)
        if (name not in facts.given or name in facts.defaulted) and any(node.reads & touched for node in nodes):
            touched.add(name)
    return touched


def depending_on(method: Method, touched: set[str]) -> Mask:
    """Which checks depend on these inputs, themselves or by competing for a design choice with one that does."""
    reached = set(touched)
    while choices := {name for c in method.checks if c.reads & reached for name in c.reads & method.chosen} - reached:
        reached |= choices
    return np.array([not check.reads.isdisjoint(reached) for check in method.checks])


def find_obstacles(knowledge: Knowledge, given: Mapping[str, Fact]) -> Obstacles:
    facts, batches = knowledge.facts(given, selecting=True), []
    for method in knowledge.methods:
        levels = level_matrix(method.screens, Context(method.part_set, facts.values), len(method.part_set))
        missed = (levels == FAIL).sum(axis=0)
        if (positions := np.flatnonzero(missed <= MOST_CHANGES)).size:
            batches.append(judge(method, facts, positions))
    return Obstacles(knowledge, facts, batches)
