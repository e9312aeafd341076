"""Why a check is open: the places where what is unknown comes from."""

from collections.abc import Iterator

import numpy as np

from palier_solver.case.facts import Facts
from palier_solver.language.compiler import evaluate
from palier_solver.language.context import Context
from palier_solver.language.nodes import Definition, Node
from palier_solver.language.values import FALSE, MAYBE, TRUE, Value, anywhere, unknown
from palier_solver.rulebook.model import Check

# The node at which something becomes unknown, the value that it belongs to, and the parts and steps concerned.
Origin = tuple[Node, Definition | None, Value]


class GapFinder:
    def __init__(self, context: Context, facts: Facts) -> None:
        self._context = context
        self._facts = facts
        self._seen: dict[Node, Value] = {}

    def of_check(self, check: Check, where: Value) -> Iterator[Origin]:
        if check.when is not None:
            yield from self.of(check.when, None, where)
            where = where & (evaluate(check.when, self._context) != FALSE)
        yield from self.of(check.require, None, where)
        for node in (check.open_if, *check.settled_by):
            if node is not None:
                yield from self.of(node, None, where & (evaluate(check.require, self._context) == FALSE))

    def of(self, node: Node, owner: Definition | None, where: Value) -> Iterator[Origin]:
        where = where & self._unknown(node)
        if not anywhere(where):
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

    def _unknown(self, node: Node) -> Value:
        return unknown(evaluate(node, self._context), node.kind)

    def _unknown_in_any_step(self, arg: Node, parent: Node) -> Value:
        missing = self._unknown(arg)
        if arg.stepwise and not parent.stepwise and np.ndim(missing) > 1:
            return missing.any(axis=0)
        return missing
