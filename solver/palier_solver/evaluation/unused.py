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
    owners = knowledge.form.owners
    given = dict.fromkeys(owners[name] for each in judged for name in each.facts.given if name in owners)
    fields = (f for f in given if f.spec.role != "note" and not f.spec.required and f.spec.type != "steps")
    idle = [field for field in fields if not _any_part_notices(knowledge, judged, field)]
    # Two facts with the same effect hide each other, so each is tried again without the rest.
    unused = [
        field
        for field in idle
        if len(idle) == 1 or not _any_part_notices(knowledge, judged, field, [f for f in idle if f is not field])
    ]
    return sorted(field.key for field in unused)


def _any_part_notices(
    knowledge: Knowledge, judged: Sequence[Judged], field: CaseField, dropped: Sequence[CaseField] = ()
) -> bool:
    pairs: dict[int, tuple[Facts, Facts]] = {}  # Most batches share their facts.
    for method, facts, context in judged:
        if id(facts) not in pairs:
            base = _leaving_out(knowledge, facts, dropped) if dropped else facts
            pairs[id(facts)] = base, _without(knowledge, base, field)
        base, other = pairs[id(facts)]
        before = context.changed(base.values, _changed(base.values, facts.values)) if dropped else context
        if _matters(method, before, other.values, field):
            return True
    return False


def _leaving_out(knowledge: Knowledge, facts: Facts, fields: Sequence[CaseField]) -> Facts:
    names = {name for field in fields for name in field.as_unknown()}
    rest = {name: fact for name, fact in facts.given.items() if name not in names}
    return knowledge.facts(rest, selecting=facts.values[SELECTING] == TRUE)


def _without(knowledge: Knowledge, facts: Facts, field: CaseField) -> Facts:
    """A fact that only confirms its default is compared with not knowing it."""
    left_out, unknown = _leaving_out(knowledge, facts, [field]), field.as_unknown()
    if all(name in left_out.defaulted and _same(left_out.values[name], facts.values.get(name)) for name in unknown):
        return knowledge.facts({**left_out.given, **unknown}, selecting=facts.values[SELECTING] == TRUE)
    return left_out


def _changed(values: Mapping[str, Value], others: Mapping[str, Value]) -> set[str]:
    return {name for name in {*values, *others} if not _same(values.get(name), others.get(name))}


def _matters(method: Method, context: Context, values: Mapping[str, Value], field: CaseField) -> bool:
    changed = _changed(values, context.facts)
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
