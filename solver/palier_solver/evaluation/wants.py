"""What each open part of a batch waits for, and whether the user's answers can supply all of it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from palier_solver.case.fields import CaseField
from palier_solver.case.form import Form
from palier_solver.evaluation.gaps import GapFinder, Prospects, fact_asked, readings_asked
from palier_solver.evaluation.levels import OPEN, step_levels
from palier_solver.evaluation.survey import Batch
from palier_solver.language.nodes import Node
from palier_solver.language.values import Mask, Value


@dataclass(frozen=True)
class Wants:
    """Each mask or count has one entry for each part of the batch."""

    facts: Mapping[CaseField, Mask]
    readings: Mapping[CaseField, Mask]  # figures off a maker's diagram
    others: Any  # how many things no key of the case supplies: a figure of the maker's, or the end of a method
    answerable: Mask  # it is open, and facts alone could make it pass


_FOUND: WeakKeyDictionary[Batch, Wants] = WeakKeyDictionary()


def wants_of(form: Form, batch: Batch) -> Wants:
    """Called under `allow_nan`. The order and the questions of one selection share the result."""
    if batch not in _FOUND:
        _FOUND[batch] = _find(form, batch)
    return _FOUND[batch]


def _find(form: Form, batch: Batch) -> Wants:
    parts, is_open = len(batch.positions), batch.verdicts == OPEN
    finder, prospects = GapFinder(batch.context, batch.facts), Prospects(batch.context, batch.facts, form)
    facts: dict[CaseField, Mask] = {}
    readings: dict[CaseField, Mask] = {}
    others: dict[Node, Mask] = {}
    answerable = is_open.copy()

    def note(masks: dict[Any, Mask], key: object, where: Value) -> None:
        masks[key] = masks.get(key, False) | _in_any_step(where, parts)

    for index in np.flatnonzero(((batch.levels == OPEN) & is_open).any(axis=1)).tolist():
        check = batch.method.checks[index]
        undecided = is_open & (step_levels(check, batch.context) == OPEN)
        answerable &= ~_in_any_step(undecided & ~prospects.of_check(check), parts)
        note(others, check.require, undecided & finder.lacks_nothing(check))
        for node, _, where in finder.of_check(check, undecided):
            if asked := readings_asked(node, form, batch.facts):
                for field in asked:
                    note(readings, field, where)
            elif fact := fact_asked(node.detail if node.op == "name" else None, form):
                note(facts, fact, where)
            else:
                note(others, node, where)
    return Wants(facts, readings, sum(others.values(), np.zeros(parts, dtype=int)), answerable)


def _in_any_step(where: Value, parts: int) -> Mask:
    return np.broadcast_to(where.any(axis=0) if np.ndim(where) > 1 else where, parts)
