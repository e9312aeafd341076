"""Why a check is open: the places where what is unknown comes from."""

import re
from collections.abc import Iterator
from functools import reduce

import numpy as np

from palier_solver.case.facts import Facts
from palier_solver.case.fields import CaseField
from palier_solver.case.form import Form
from palier_solver.language.compiler import evaluate
from palier_solver.language.context import Context
from palier_solver.language.nodes import Definition, Node
from palier_solver.language.values import FALSE, MAYBE, TRUE, Value, anywhere, unknown
from palier_solver.rulebook.model import Check

# The node at which something becomes unknown, the value that it belongs to, and the parts and steps concerned.
Origin = tuple[Node, Definition | None, Value]

_KEY = re.compile(r"\w+(?:\.\w+)+")


def fact_asked(definition: Definition | None, form: Form) -> CaseField | None:
    """The field that would give this input for all parts at once. A reading holds for one part, and isn't asked for."""
    field = form.owners.get(definition.name) if definition and definition.role == "input" else None
    return field if field and field.spec.role != "reading" else None


def readings_asked(origin: Node, form: Form, facts: Facts) -> list[CaseField]:
    """The numeric readings that a gap is for want of: it is the field itself, or its wording names their keys."""
    if origin.op == "name" and origin.detail.role == "input":
        named = [form.owners.get(origin.detail.name)]
    elif origin.op == "open" and origin.detail is not None:
        named = [form.fields.get(key) for key in _KEY.findall(origin.detail.text.en)]
    else:
        return []
    readings = (field for field in named if field and field.spec.role == "reading" and field.spec.type == "number")
    return [field for field in readings if field.name not in facts.given and not field.spec.per]


class _Missing(dict[Node, Value]):
    """Where each node is unknown, worked out on first use."""

    def __init__(self, context: Context) -> None:
        self._context = context

    def __missing__(self, node: Node) -> Value:
        missing = unknown(evaluate(node, self._context), node.kind)
        self[node] = np.False_ if not anywhere(missing) else missing if type(missing) is np.ndarray else np.True_
        return self[node]


class GapFinder:
    def __init__(self, context: Context, facts: Facts) -> None:
        self._context = context
        self._facts = facts
        self._missing = _Missing(context)
        self._seen: dict[Node, Value] = {}

    def of_check(self, check: Check, where: Value) -> Iterator[Origin]:
        if check.when is not None:
            yield from self.of(check.when, None, where)
            where = where & (evaluate(check.when, self._context) != FALSE)
        yield from self.of(check.require, None, where)
        for node in (check.open_if, *check.settled_by):
            if node is not None:
                yield from self.of(node, None, where & (evaluate(check.require, self._context) == FALSE))

    def lacks_nothing(self, check: Check) -> Value:
        """Where the check, if it is open, is so with every figure in hand."""
        nodes = (check.when, check.require, check.open_if, *check.settled_by)
        return np.logical_not(reduce(np.logical_or, (self._missing[node] for node in nodes if node is not None)))

    def of(self, node: Node, owner: Definition | None, where: Value) -> Iterator[Origin]:
        if (missing := self._missing[node]) is np.False_ or not anywhere(where := where & missing):
            return
        if node.op == "name":
            yield from self._of_name(node, owner, where)
        elif node.op == "supposing":
            yield from self.of(node.args[1], owner, where)
        elif node.op == "if":
            condition, then, otherwise = node.args
            truth = evaluate(condition, self._context)
            for branch, state in ((condition, MAYBE), (then, TRUE), (otherwise, FALSE)):
                if anywhere(taken := where & (truth == state)):
                    yield from self.of(branch, owner, taken)
        else:
            # A reduction over steps is unknown if any step is, and its mask covers them all.
            own = where
            for arg in node.args:
                yield from self.of(arg, owner, where)
                own = own & np.logical_not(self._unknown_in_any_step(arg, node))
            if anywhere(own):
                yield node, owner, own

    def _of_name(self, node: Node, owner: Definition | None, where: Value) -> Iterator[Origin]:
        seen = self._seen.get(node, False)
        if not anywhere(where := where & np.logical_not(seen)):
            return
        self._seen[node] = where | seen
        definition: Definition = node.detail
        default = self._facts.defaulted.get(definition.name) if definition.role == "input" else None
        if default is not None:
            yield from self.of(default.formula, owner, where)
        elif definition.body is not None and definition.role != "input":
            yield from self.of(definition.body, definition, where)
        else:
            yield node, owner, where

    def _unknown_in_any_step(self, arg: Node, parent: Node) -> Value:
        missing = self._missing[arg]
        if arg.stepwise and not parent.stepwise and np.ndim(missing) > 1:
            return missing.any(axis=0)
        return missing


class Prospects:
    """Where facts that the case leaves out could decide what is unknown. No fact supplies a figure of the maker's."""

    def __init__(self, context: Context, facts: Facts, form: Form) -> None:
        self._context = context
        self._facts = facts
        self._form = form
        self._missing = _Missing(context)
        self._found: dict[tuple[Node, int], Value] = {}

    def of_check(self, check: Check) -> Value:
        """Where the answers could make an open check pass, or show that it doesn't apply."""
        hope = self._could_be(check.require, TRUE)
        if anywhere(unmet := evaluate(check.require, self._context) == FALSE):
            for node in check.settled_by:
                hope = hope | (unmet & self._could_be(node, MAYBE))
        return hope if check.when is None else hope | self._could_be(check.when, FALSE)

    def _could_be(self, node: Node, wanted: int) -> Value:
        """Where it is unknown now, and could become `wanted`. MAYBE stands for any known value."""
        if (node, wanted) not in self._found:
            missing = self._missing[node]
            self._found[node, wanted] = missing & self._supplied(node, wanted) if anywhere(missing) else np.False_
        return self._found[node, wanted]

    def _supplied(self, node: Node, wanted: int) -> Value:
        if node.op == "name":
            return self._of_name(node.detail, wanted)
        if node.op in ("cite", "not"):
            return self._could_be(node.args[0], TRUE - wanted if node.op == "not" else wanted)
        if node.op == "supposing":
            return self._could_be(node.args[1], wanted)
        if node.op == "if":
            condition, then, otherwise = node.args
            truth, hope = evaluate(condition, self._context), self._could_be(condition, MAYBE)
            for branch, state in ((then, TRUE), (otherwise, FALSE)):
                if anywhere(taken := truth == state):
                    hope = hope | (taken & self._could_be(branch, wanted))
            return hope
        logical = node.op in ("and", "or")
        hopes = [self._could_be(arg, wanted if logical else MAYBE) for arg in node.args]
        hope = reduce(np.logical_or, hopes, np.False_)
        if not logical or wanted == (TRUE if node.op == "and" else FALSE):  # No one operand can decide.
            for arg, own in zip(node.args, hopes, strict=True):
                hope = hope & (own | ~self._missing[arg])
        return hope.any(axis=0) if hope.ndim > 1 and not node.stepwise else hope

    def _of_name(self, definition: Definition, wanted: int) -> Value:
        if definition.role != "input":
            return definition.body is not None and self._could_be(definition.body, wanted)
        if default := self._facts.defaulted.get(definition.name):
            return self._could_be(default.formula, wanted)
        return fact_asked(definition, self._form) is not None
