"""Parsing an expression against a short whitelist. Python's parser reads it; nothing ever runs it."""

import ast
import math
import warnings
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from palier_solver.wording import Text

MAX_LENGTH = 2000
MAX_DEPTH = 40

_OPERATORS: dict[type[ast.AST], str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Pow: "**",
    ast.USub: "neg",
    ast.Not: "not",
    ast.And: "and",
    ast.Or: "or",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
    ast.In: "in",
    ast.NotIn: "not in",
}


class ExpressionError(Exception):
    """A fault in an expression. The loader adds the file, line and rule."""

    def __init__(self, problem: Text) -> None:
        super().__init__(problem.en)
        self.problem = problem


class Syntax(NamedTuple):
    op: str
    args: tuple["Syntax", ...] = ()
    token: str | float = ""


@lru_cache(maxsize=8192)
def parse(text: str) -> Syntax:
    if len(text) > MAX_LENGTH:
        raise ExpressionError(
            Text(
                "the expression is longer than {max_length} characters. Split it into named values.",
                max_length=MAX_LENGTH,
            )
        )
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(" ".join(text.split()), mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        cure = Text("Write numbers without their unit, words in quotes, and == for equality.")
        raise ExpressionError(
            Text(
                "the expression can't be read ({error}). {cure}",
                error=getattr(error, "msg", Text("too deep")),
                cure=cure,
            )
        ) from None
    return _convert(tree.body, 0)


def _convert(node: ast.expr, depth: int) -> Syntax:
    if depth > MAX_DEPTH:
        raise ExpressionError(Text("the expression is nested too deeply. Split it into named values."))

    def each(*children: ast.expr) -> tuple[Syntax, ...]:
        return tuple(_convert(child, depth + 1) for child in children)

    match node:
        case ast.Constant(value=bool(flag)):
            return Syntax("name", token=str(flag).lower())
        case ast.Constant(value=int(number) | float(number)) if number < 1e300 and math.isfinite(number):
            return Syntax("number", token=float(number))
        case ast.Constant(value=str(word)):
            return Syntax("word", token=word)
        case ast.UnaryOp(op=ast.USub(), operand=ast.Constant(value=int() | float())) if (
            literal := each(node.operand)[0]
        ).op == "number":
            return Syntax("number", token=-float(literal.token))
        case ast.Name() | ast.Attribute() if name := _dotted(node):
            return Syntax("name", token=name)
        case ast.BinOp() if type(node.op) in _OPERATORS:
            return Syntax(_OPERATORS[type(node.op)], each(node.left, node.right))
        case ast.UnaryOp() if type(node.op) in _OPERATORS:
            return Syntax(_OPERATORS[type(node.op)], each(node.operand))
        case ast.BoolOp():
            return Syntax(_OPERATORS[type(node.op)], each(*node.values))
        case ast.Compare() if all(type(op) in _OPERATORS for op in node.ops):
            pairs = pairwise(each(node.left, *node.comparators))
            links = tuple(Syntax(_OPERATORS[type(op)], pair) for op, pair in zip(node.ops, pairs, strict=True))
            return links[0] if len(links) == 1 else Syntax("and", links)
        case ast.IfExp():
            return Syntax("if", each(node.test, node.body, node.orelse))
        case ast.List(elts=[_, *_]) | ast.Tuple(elts=[_, *_]):
            return Syntax("list", each(*node.elts))
        case ast.Call(func=ast.Name(id=function), keywords=[]):
            return Syntax("call", each(*node.args), function)
    raise ExpressionError(
        Text(
            "`{node}` is not allowed. Use numbers, names, + - * / **, comparisons, and, or, not, if.",
            node=ast.unparse(node)[:60],
        )
    )


def _dotted(node: ast.expr) -> str:
    parts = []
    while isinstance(node, ast.Attribute):
        parts.append(node.attr)
        node = node.value
    return ".".join([node.id, *reversed(parts)]) if isinstance(node, ast.Name) else ""
