"""Compiling nodes to closures over numpy."""

import operator
from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np

from palier_solver.language.binding import OVER_STEPS
from palier_solver.language.frame import Frame, Runner
from palier_solver.language.nodes import Definition, Node
from palier_solver.language.values import (
    FALSE,
    MAYBE,
    TRUE,
    UNKNOWN,
    Value,
    blank,
    choose,
    compare,
    differ,
    highest,
    lowest,
    over_steps,
    unknown,
)

# A fact that makes a frame stand for every case at once: what depends on the case may then be known or not.
ANY_CASE = "any case"

_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "**": operator.pow}
# The test that makes a comparison true, and the one that makes it false.
_COMPARISONS: dict[str, tuple[Callable[[Any, Any], Any], Callable[[Any, Any], Any]]] = {
    "<": (operator.lt, operator.ge),
    "<=": (operator.le, operator.gt),
    ">": (operator.gt, operator.le),
    ">=": (operator.ge, operator.lt),
    "==": (operator.eq, differ),
    "!=": (differ, operator.eq),
}
_FUNCTIONS: dict[str, Callable[..., Value]] = {
    "neg": operator.neg,
    "not": lambda truth: TRUE - truth,
    "same": lambda left, right: _truth((left == right) | ((left != left) & (right != right))),
    "abs": abs,
    "floor": np.floor,
    "ceil": np.ceil,
    "sqrt": np.sqrt,
    "exp": np.exp,
    "ln": np.log,
    "log10": np.log10,
    "sin": lambda angle: np.sin(np.radians(angle)),
    "cos": lambda angle: np.cos(np.radians(angle)),
    "tan": lambda angle: np.tan(np.radians(angle)),
    "atan": lambda ratio: np.degrees(np.arctan(ratio)),
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "clamp": lambda value, low, high: np.minimum(np.maximum(value, low), high),
}


def evaluate(node: Node, frame: Frame) -> Value:
    """Callers hold `np.errstate(all="ignore")`: a result that is not a number is an unknown like any other."""
    return (node.runner or runner(node))(frame)


def runner(node: Node) -> Runner:
    if node.runner is None:
        compute = _compile(node)
        constant = node.op in ("literal", "pi", "list", "open", "cite")
        node.runner = compute if node.reads or constant else _fixed(node, compute)
    compiled: Runner = node.runner
    return compiled


def _fixed(node: Node, compute: Runner) -> Runner:
    """A node that doesn't depend on the case is computed once, for the whole stock."""

    def run(frame: Frame) -> Value:
        whole = frame.stock.fixed.get(node)
        if whole is None:
            whole = compute(Frame(frame.stock, {}))
            # A scalar lets `and`, `or` and `if` skip a whole branch.
            if type(whole) is np.ndarray and whole.size and ((whole == whole[0]).all() or (whole != whole).all()):
                whole = whole[0]
            frame.stock.fixed[node] = whole
        return whole if frame.positions is None or type(whole) is not np.ndarray else whole[frame.positions]

    return run


def _compile(node: Node) -> Runner:
    op, detail = node.op, node.detail
    if op == "name":
        return _name(node, detail)
    if op in ("literal", "pi"):
        if node.kind == "word":
            return lambda frame: frame.lexicon.code(detail)
        constant = (TRUE if detail else FALSE) if node.kind == "flag" else np.float64(detail)
        return lambda frame: constant
    if op == "open":
        return lambda frame: blank(node.kind)
    if op == "given":
        return lambda frame: frame.facts.get(detail, FALSE)
    if op == "option":
        return lambda frame: frame.options.get(detail, UNKNOWN)
    args = [runner(arg) for arg in node.args]
    if op == "cite":
        return args[0]
    if op == "list":
        return lambda frame: [item(frame) for item in args]
    if op in _ARITHMETIC:
        apply, (left, right) = _ARITHMETIC[op], args
        return lambda frame: apply(left(frame), right(frame))
    if op in _COMPARISONS:
        (holds, fails), (left, right) = _COMPARISONS[op], args
        return lambda frame: compare(holds, fails, left(frame), right(frame))
    if op in ("and", "or"):
        return _logic(args, *((lowest, FALSE) if op == "and" else (highest, TRUE)))
    if op in ("in", "not in"):
        return lambda frame: _member(args[0](frame), args[1](frame), op == "in")
    if op == "if":
        return _branch(node.kind, *args)
    if op == "known":
        return _known(node.args[0], args[0])
    if op in OVER_STEPS:
        return lambda frame: over_steps(op, args[0](frame), args[1](frame))
    if op == "place":
        table, axis = detail
        return lambda frame: table.place(axis, args[0](frame), frame.lexicon)
    if op == "table":
        keys = [
            runner(Node.over("place", key, detail=(detail, axis))) for axis, key in enumerate(node.args[: detail.keys])
        ]
        point = args[-1] if len(args) > detail.keys else lambda frame: None
        return lambda frame: detail.read([key(frame) for key in keys], point(frame), frame.lexicon)
    if op == "per":
        return lambda frame: _per(frame.facts.get(detail, {}), args[0](frame))
    function = _FUNCTIONS[op]
    if len(args) == 1:
        return lambda frame: function(args[0](frame))
    return lambda frame: function(*[arg(frame) for arg in args])


def _name(node: Node, definition: Definition) -> Runner:
    name, missing = definition.name, blank(definition.kind)
    if definition.role == "figure":
        return lambda frame: frame.stock.column(name)
    if definition.body is None:
        return lambda frame: frame.facts.get(name, missing)
    body = runner(definition.body)

    def remembered(frame: Frame) -> Value:
        value = frame.memo.get(node)
        if value is None:
            value = frame.memo[node] = body(frame)
        return value

    return remembered


def _known(node: Node, operand: Runner) -> Runner:
    def run(frame: Frame) -> Value:
        if node.reads and ANY_CASE in frame.facts:
            return MAYBE
        return _truth(np.logical_not(unknown(operand(frame), node.kind)))

    return run


def _logic(operands: list[Runner], combine: Callable[[Value, Value], Value], decisive: int) -> Runner:
    neutral = TRUE - decisive

    def run(frame: Frame) -> Value:
        result: Value = neutral
        for operand in operands:
            value = operand(frame)
            if type(value) is not np.ndarray:
                if value == decisive:
                    return decisive
                if value == neutral:
                    continue
            result = value if result is neutral else combine(result, value)
        return result

    return run


def _branch(kind: str, condition: Runner, then: Runner, otherwise: Runner) -> Runner:
    def run(frame: Frame) -> Value:
        truth = condition(frame)
        if type(truth) is np.ndarray:
            if not np.count_nonzero(truth):
                return otherwise(frame)
        elif truth != MAYBE:
            return then(frame) if truth else otherwise(frame)
        return choose(truth, then(frame), otherwise(frame), kind)

    return run


def _member(value: Value, items: list[Value] | None, wanted: bool) -> Value:
    if items is None:
        return MAYBE
    if type(value) is not np.ndarray:
        return MAYBE if value != value else TRUE if (value in items) == wanted else FALSE
    found = reduce(operator.or_, [value == item for item in items])
    truth = _truth(found if wanted else ~found)
    truth[value != value] = MAYBE
    return truth


def _truth(holds: Value) -> Value:
    return holds.view(np.uint8) * np.uint8(TRUE) if type(holds) is np.ndarray else TRUE if holds else FALSE


def _per(readings: dict[float, float], key: Value) -> Value:
    result: Value = UNKNOWN
    for listed, reading in readings.items():
        result = np.where(key == listed, reading, result)[()]
    return result
