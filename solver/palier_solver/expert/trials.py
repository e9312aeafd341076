"""Duties that stand side by side on the parts' axis: which of them a case could state, and their verdicts."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from palier_solver.case.facts import Facts
from palier_solver.knowledge import Knowledge
from palier_solver.language.compiler import evaluate
from palier_solver.language.context import Context
from palier_solver.language.values import TRUE, Mask


def scaled(knowledge: Knowledge, given: Mapping[str, Any], scales: Mapping[str, Any]) -> Facts:
    """`scales` has a factor for each trial, by input. Those that the case leaves out follow by their defaults."""
    present = knowledge.facts(given).values
    changed = {name: present[name] * scale for name, scale in scales.items() if given.get(name) is not None}
    return knowledge.facts({**given, **changed})


def possible(knowledge: Knowledge, facts: Facts, trials: int) -> Mask:
    """A case is refused where its figures conflict, or one is out of its field's range."""
    context, form = Context(knowledge.part_set, facts.values), knowledge.form
    refused = [evaluate(conflict.when, context) == TRUE for conflict in form.conflicts]
    given: Mapping[str, Any] = facts.given
    for name, figures in given.items():
        field = form.owners.get(name)
        if type(figures) is np.ndarray and field and field.spec.most is not None:
            refused.append(figures > field.spec.most)
    allowed = np.ones(trials, dtype=bool)
    for mask in refused:  # each by step and trial, by trial, or one for all
        allowed &= ~np.asarray(mask.any(axis=0) if np.ndim(mask) > 1 else mask)
    return allowed
