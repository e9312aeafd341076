"""Compiling nodes to closures over numpy."""

import operator
from collections.abc import Callable
from functools import partial, reduce
from typing import Any

import numpy as np
from numpy import ndarray

from palier_solver.language.binding import OVER_STEPS
from palier_solver.language.context import Context, Runner
from palier_solver.language.nodes import Definition, Node, given_name
from palier_solver.language.values import (
    FALSE,
    MAYBE,
    TRUE,
    UNKNOWN,
    Value,
    anywhere,
    blank,
    choose,
    compare,
    differ,
    highest,
    lowest,
    over_steps,
    settled,
    truth_of,
    unknown,
    worst_step,
)

# A fact that makes a context stand for every case at once: what depends on the case may then be known or not.
ANY_CASE = "any case"
_ENDLESS = np.float64("inf")

_ARITHMETIC = ("+", "-", "*", "/", "**")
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
    "same": lambda left, right: truth_of((left == right) | ((left != left) & (right != right))),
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
    "clamp": lambda value, low, high: np.minimum(np.maximum(value, low), high),
}


def evaluate(node: Node, context: Context) -> Value:
    """Callers hold `allow_nan`."""
    return (node.runner or runner(node))(context)


def runner(node: Node) -> Runner:
    if node.runner is None:
        constant = node.op in ("literal", "pi", "list", "open", "cite")
        node.runner = _compile(node) if node.reads or constant else _fixed(node)
    compiled: Runner = node.runner
    return compiled


def _fixed(node: Node) -> Runner:
    """A node that doesn't depend on the case is computed once, for the whole set of parts."""
    is_flag = node.kind == "flag"

    def run(context: Context) -> Value:
        whole = context.part_set.fixed.get(node)
        if whole is None:
            whole = _compile(node)(Context(context.part_set, {}))
            # A scalar lets `and`, `or` and `if` skip a whole branch.
            if type(whole) is ndarray and whole.size and _is_even(whole):
                whole = whole[0]
            context.part_set.fixed[node] = whole
        if type(whole) is not ndarray or context.positions is None:
            return whole
        picked = whole[context.positions]
        return settled(picked) if is_flag and type(picked) is ndarray else picked

    return run


def _is_even(column: Value) -> bool:
    first = column[0]
    return not np.count_nonzero(column != first if first == first else column == column)


def _compile(node: Node) -> Runner:
    op, detail = node.op, node.detail
    if op == "name":
        return _name(node, detail)
    if op in ("literal", "pi"):
        if node.kind == "word":
            return lambda context: context.word_codes.code(detail)
        constant = (TRUE if detail else FALSE) if node.kind == "flag" else np.float64(detail)
        return lambda context: constant
    if op == "open":
        return lambda context: blank(node.kind)
    if op == "given":
        return lambda context: context.facts.get(detail, FALSE)
    if op == "external":  # worked out in Python, from more than this context holds
        external: Runner = detail
        return external
    if op == "option":
        return lambda context: context.options.get(detail, UNKNOWN)
    args = [runner(arg) for arg in node.args]
    if op == "cite":
        return args[0]
    if op == "list":
        return lambda context: [item(context) for item in args]
    if op in _ARITHMETIC:
        return _arithmetic(op, *args)
    if op in _COMPARISONS:
        return _comparison(*_COMPARISONS[op], *args)
    if op in ("and", "or"):
        return _logic(args, *((lowest, FALSE) if op == "and" else (highest, TRUE)))
    if op in ("in", "not in"):
        return lambda context: _member(args[0](context), args[1](context), op == "in")
    if op == "if":
        return _branch(node.kind, *args)
    if op == "known":
        return _known(node.args[0], args[0])
    if op in OVER_STEPS:
        return lambda context: over_steps(op, args[0](context), args[1](context))
    if op == "place":
        table, axis = detail
        return lambda context: table.place(axis, args[0](context), context.word_codes)
    if op == "table":
        keys = [
            runner(Node.over("place", key, detail=(detail, axis))) for axis, key in enumerate(node.args[: detail.keys])
        ]
        point = args[-1] if len(args) > detail.keys else lambda context: None
        return lambda context: detail.read([key(context) for key in keys], point(context), context.word_codes)
    if op == "supposing":
        return _supposing(detail, *args)
    if op == "reserve":
        return lambda context: reduce(np.minimum, [ratio(context) for ratio in args], _ENDLESS)
    if op == "ratio":
        return _ratio(*args)
    if op == "per":
        return lambda context: _per(context.facts.get(detail, {}), args[0](context))
    if op in ("min", "max"):
        return reduce(partial(_extreme, op == "min"), args)
    function = _FUNCTIONS[op]
    if len(args) == 1:
        return lambda context: function(args[0](context))
    return lambda context: function(*[arg(context) for arg in args])


def _arithmetic(op: str, left: Runner, right: Runner) -> Runner:
    if op == "+":
        return lambda context: left(context) + right(context)
    if op == "-":
        return lambda context: left(context) - right(context)
    if op == "*":
        return lambda context: left(context) * right(context)
    if op == "/":
        return lambda context: left(context) / right(context)
    return lambda context: left(context) ** right(context)


def _extreme(least: bool, left: Runner, right: Runner) -> Runner:
    of_arrays, beats = (np.minimum, operator.lt) if least else (np.maximum, operator.gt)

    def run(context: Context) -> Value:
        first, second = left(context), right(context)
        if type(first) is ndarray or type(second) is ndarray:
            return of_arrays(first, second)
        return first if first != first or beats(first, second) else second  # Either's NaN comes through.

    return run


def _comparison(holds: Callable[..., Value], fails: Callable[..., Value], left: Runner, right: Runner) -> Runner:
    def run(context: Context) -> Value:
        first, second = left(context), right(context)
        if type(first) is ndarray or type(second) is ndarray:
            return compare(holds, fails, first, second)
        return TRUE if holds(first, second) else FALSE if fails(first, second) else MAYBE

    return run


def _name(node: Node, definition: Definition) -> Runner:
    name, missing = definition.name, blank(definition.kind)
    if definition.role == "figure":
        return lambda context: context.part_set.column(name)
    if definition.body is None:
        return lambda context: context.facts.get(name, missing)
    body = definition.body  # It is compiled only if a case reaches it.

    def remembered(context: Context) -> Value:
        value = context.memo.get(node)
        if value is None:
            value = context.memo[node] = (body.runner or runner(body))(context)
        return value

    return remembered


def _known(node: Node, operand: Runner) -> Runner:
    def run(context: Context) -> Value:
        if node.reads and ANY_CASE in context.facts:
            return MAYBE
        missing = unknown(operand(context), node.kind)
        return truth_of(~missing) if type(missing) is ndarray else FALSE if missing else TRUE

    return run


def _supposing(name: str, figure: Runner, result: Runner) -> Runner:
    def run(context: Context) -> Value:
        facts = {**context.facts, name: figure(context), given_name(name): TRUE}
        return result(Context(context.part_set, facts, context.positions, context.options))

    return run


def _ratio(applies: Runner, capacity: Runner, demand: Runner) -> Runner:
    """Of one check, in its worst step. It has no bound where the check doesn't apply or nothing is asked of it."""

    def run(context: Context) -> Value:
        if not anywhere((truth := applies(context)) != FALSE):
            return _ENDLESS
        asked = demand(context)
        return worst_step(np.where((truth == FALSE) | (asked <= 0), _ENDLESS, capacity(context) / asked)[()])

    return run


def _logic(operands: list[Runner], combine: Callable[[Value, Value], Value], decisive: int) -> Runner:
    neutral = TRUE - decisive

    def run(context: Context) -> Value:
        result: Value = neutral
        for operand in operands:
            value = operand(context)
            if type(value) is not ndarray:
                if value == decisive:
                    return decisive
                if value == neutral:
                    continue
            result = value if result is neutral else combine(result, value)
            if result is not value and type(result) is ndarray:
                result = settled(result)
                if type(result) is not ndarray and result == decisive:
                    return decisive
        return result

    return run


def _branch(kind: str, condition: Runner, then: Runner, otherwise: Runner) -> Runner:
    def run(context: Context) -> Value:
        truth = condition(context)
        if type(truth) is ndarray:
            if not np.count_nonzero(truth):
                return otherwise(context)
        elif truth != MAYBE:
            return then(context) if truth else otherwise(context)
        return choose(truth, then(context), otherwise(context), kind)

    return run


def _member(value: Value, items: list[Value] | None, wanted: bool) -> Value:
    if items is None:
        return MAYBE
    if type(value) is not ndarray:
        return MAYBE if value != value else TRUE if (value in items) == wanted else FALSE
    found = reduce(operator.or_, [value == item for item in items])
    return settled((found if wanted else ~found).view(np.uint8) * np.uint8(TRUE) * (value == value) + (value != value))


def _per(readings: dict[float, float], key: Value) -> Value:
    result: Value = UNKNOWN
    for listed, reading in readings.items():
        result = np.where(key == listed, reading, result)[()]
    return result
