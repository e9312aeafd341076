"""The keys of a case that have no bearing on some parts, found by leaving each one out."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from palier_solver.case.facts import Facts
from palier_solver.case.fields import CaseField
from palier_solver.case.form import SELECTING
from palier_solver.evaluation.choices import solve_choices
from palier_solver.evaluation.levels import NOT_APPLICABLE, step_levels
from palier_solver.knowledge import Knowledge
from palier_solver.language.compiler import evaluate
from palier_solver.language.context import Context
from palier_solver.language.nodes import Node
from palier_solver.language.values import TRUE, Value, allow_nan, anywhere
from palier_solver.rulebook.model import Method

_COMPARISONS = ("<", "<=", ">", ">=")


class Judged(NamedTuple):
    """One part, or a batch of them, with its design choices made."""

    method: Method
    facts: Facts
    context: Context


@allow_nan
def unused_keys(knowledge: Knowledge, judged: Sequence[Judged]) -> list[str]:
    """Without one of these, every check, result, option and note of every part would be the same."""
    owners, unused = knowledge.form.owners, []
    for field in dict.fromkeys(owners[name] for each in judged for name in each.facts.given if name in owners):
        if field.spec.role == "note" or field.spec.required or field.spec.type == "steps":
            continue
        others: dict[int, Facts] = {}
        for method, facts, context in judged:
            if id(facts) not in others:
                others[id(facts)] = _without(knowledge, facts, field)
            if _matters(method, context, others[id(facts)].values, field):
                break
        else:
            unused.append(field.key)
    return sorted(unused)


def _without(knowledge: Knowledge, facts: Facts, field: CaseField) -> Facts:
    """A fact that only confirms its default is compared with not knowing it."""
    selecting, unknown = facts.values[SELECTING] == TRUE, field.as_unknown()
    rest = {name: fact for name, fact in facts.given.items() if name not in unknown}
    left_out = knowledge.facts(rest, selecting=selecting)
    if all(name in left_out.defaulted and _same(left_out.values[name], facts.values.get(name)) for name in unknown):
        return knowledge.facts(rest | unknown, selecting=selecting)
    return left_out


def _matters(method: Method, context: Context, values: Mapping[str, Value], field: CaseField) -> bool:
    changed = {name for name in {*values, *context.facts} if not _same(values.get(name), context.facts.get(name))}
    # A screen may apply in `select` alone.
    if field.spec.role == "wish" and any(check.screen and check.reads & changed for check in method.checks):
        return True
    if any(_differences(method, context, context.changed(values, changed), changed)):
        return True
    # It may still have ruled out the options that would have been preferred.
    if not any(check.reads & changed and check.reads & method.chosen for check in method.checks):
        return False
    other = solve_choices(method, values, context.positions)
    return any(anywhere(_differs(choice.definition.node, context, other)) for choice in method.choices)


def _differences(method: Method, context: Context, other: Context, changed: set[str]) -> Iterator[bool]:
    for check in method.checks:
        if check.reads & changed:
            levels = step_levels(check, context)
            yield anywhere(levels != step_levels(check, other))
            if anywhere(applies := levels != NOT_APPLICABLE):
                yield from (anywhere(applies & _differs(side, context, other)) for side in _compared(check.require))
    shown = [*(result.node for result in method.results.values()), *(choice.shows for choice in method.choices)]
    yield from (anywhere(_differs(node, context, other)) for node in shown if node.reads & changed)
    for note in method.notes:
        if note.when is not None and note.when.reads & changed:
            yield anywhere((evaluate(note.when, context) == TRUE) != (evaluate(note.when, other) == TRUE))
        for node in (node for node in note.says.blanks.values() if node.reads & changed and node.kind != "list"):
            holds = note.when is None or evaluate(note.when, context) == TRUE
            yield anywhere(holds) and anywhere(holds & _differs(node, context, other))


def _compared(node: Node) -> Iterator[Node]:
    """The figures that a requirement holds against each other."""
    if node.op in _COMPARISONS:
        yield from node.args
    elif node.op in ("and", "or", "not"):
        yield from (side for arg in node.args for side in _compared(arg))


def _differs(node: Node, context: Context, other: Context) -> Value:
    left, right = evaluate(node, context), evaluate(node, other)
    return (left != right) & ((left == left) | (right == right))


def _same(left: Any, right: Any) -> bool:
    if type(left) is np.ndarray or type(right) is np.ndarray:
        return left is not None and right is not None and np.array_equal(left, right, equal_nan=True)
    return bool(left == right or (left != left and right != right))
