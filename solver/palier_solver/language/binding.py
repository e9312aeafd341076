"""Resolving an expression's names, and checking its types and units."""

import math
from collections.abc import Iterable, Sequence
from typing import Protocol

from palier_solver.errors import quoted, suggestion
from palier_solver.language.dimensions import PLAIN, Powers, multiply, powers_of, raise_to, spell
from palier_solver.language.nodes import Kind, Node
from palier_solver.language.syntax import ExpressionError, Syntax, parse
from palier_solver.wording import Text

STEP_SHARE = "step.share"
OVER_STEPS = ("largest", "smallest", "mean", "total")

# The least and the most arguments of each function.
_FUNCTIONS = {
    **dict.fromkeys(("min", "max"), (2, 20)),
    **dict.fromkeys(("abs", "floor", "ceil", "sqrt", "exp", "ln", "log10", "sin", "cos", "tan", "atan"), (1, 1)),
    **dict.fromkeys(("given", "known", *OVER_STEPS), (1, 1)),
    "clamp": (3, 3),
    "same": (2, 2),
    "reserve": (1, 9),
    "supposing": (3, 3),
}
_KINDS = {"number": Text("a number"), "word": Text("a word"), "flag": Text("true or false"), "list": Text("a list")}


class Names(Protocol):
    def resolve(self, name: str) -> Node: ...

    def given(self, name: str) -> Node: ...

    def field(self, name: str) -> Node: ...

    def reserve(self, topics: Sequence[str]) -> Node: ...


class Binder:
    """Turns text into nodes. An empirical formula holds in its stated units only, so they go unchecked."""

    def __init__(self, names: Names, *, empirical: bool = False) -> None:
        self._names = names
        self._empirical = empirical

    def bind(self, text: str, kind: Kind | None = None) -> Node:
        node = self._node(parse(text))
        return expect(node, kind) if kind else node

    def branch(self, condition: Node, then: Node, otherwise: Node) -> Node:
        expect(condition, "flag")
        known = [node for node in (then, otherwise) if node.op != "open"] or [then]
        expect(known[-1], known[0].kind)
        if known[0].kind == "list":
            raise ExpressionError(Text("a list can only stand after `in`."))
        for node in (then, otherwise):
            node.kind = known[0].kind
        listed = {word: title for node in known for word, title in (node.words or {}).items()}
        words = listed if all(node.words is not None or _literal(node) in listed for node in known) else None
        powers = self.common_unit(known)
        return Node.over("if", condition, then, otherwise, kind=then.kind, powers=powers, words=words)

    def common_unit(self, nodes: Iterable[Node]) -> Powers | None:
        units = list(dict.fromkeys(node.powers for node in nodes if node.powers is not None))
        if len(units) > 1 and not self._empirical:
            first, second = (spell(powers) or Text("a plain number") for powers in units[:2])
            raise ExpressionError(
                Text(
                    "two different units meet: {first} and {second}. If the formula converts units, or holds in given "
                    "units only, make it a value with `empirical: true`.",
                    first=first,
                    second=second,
                )
            )
        return units[0] if len(units) == 1 else None

    def _node(self, syntax: Syntax) -> Node:
        op, token = syntax.op, syntax.token
        if op == "number":
            return Node("literal", detail=token)
        if op == "word":
            return Node("literal", detail=token, kind="word")
        if op == "name":
            return self._name(str(token))
        if op == "call":
            return self._call(str(token), syntax.args)
        args = [self._node(arg) for arg in syntax.args]
        if op == "if":
            return self.branch(*args)
        if op == "list":
            if any(arg.op != "literal" or arg.kind != args[0].kind for arg in args):
                raise ExpressionError(Text("a list holds only numbers, or only words in quotes."))
            return Node.over("list", *args, kind="list")
        if op in ("and", "or", "not"):
            return Node.over(op, *(expect(arg, "flag") for arg in args), kind="flag")
        if op in ("==", "!=", "in", "not in"):
            return self._match(op, *args)
        for arg in args:
            expect(arg, "number")
        if op in ("<", "<=", ">", ">="):
            self.common_unit(args)
            return Node.over(op, *args, kind="flag")
        return Node.over(op, *args, powers=self._arithmetic_unit(op, args))

    def _name(self, name: str) -> Node:
        if name in ("true", "false"):
            return Node("literal", detail=name == "true", kind="flag")
        return Node("pi", detail=math.pi) if name == "pi" else self._names.resolve(name)

    def _match(self, op: str, left: Node, right: Node) -> Node:
        if op in ("in", "not in"):
            expect(right, "list")
        others = right.args if right.op == "list" else (right,)
        if left.kind in ("flag", "list") or (op in ("==", "!=") and right.kind == "list"):
            raise ExpressionError(
                Text("`{op}` compares numbers or words. A flag is written alone, or after `not`.", op=op)
            )
        for other in others:
            expect(left, "word" if other.kind == "list" else other.kind)
            for named, literal in ((left, other), (other, left)):
                if literal.op == "literal" and literal.kind == "word":
                    check_word(literal.detail, named)
        if left.kind == "number":
            self.common_unit((left, *others))
        return Node.over(op, left, right, kind="flag")

    def _arithmetic_unit(self, op: str, args: Sequence[Node]) -> Powers | None:
        if op in ("+", "-", "neg"):
            return self.common_unit(args)
        left, right = args
        if op == "**":
            if left.powers in (None, PLAIN):
                return left.powers if right.powers is None else PLAIN
            if right.op == "literal":
                return raise_to(left.powers or PLAIN, right.detail)
            return frozenset({(f"({spell(left.powers or PLAIN)})^x", 1.0)})
        if left.powers is None and right.powers is None:
            return None
        return multiply(left.powers or PLAIN, raise_to(right.powers or PLAIN, 1 if op == "*" else -1))

    def _call(self, function: str, arguments: Sequence[Syntax]) -> Node:
        if function not in _FUNCTIONS:
            raise ExpressionError(
                Text(
                    "{function} is not a function. {cure}",
                    function=quoted(function),
                    cure=suggestion(function, _FUNCTIONS),
                )
            )
        least, most = _FUNCTIONS[function]
        if not least <= len(arguments) <= most:
            exactly = Text("{function}() takes {n} argument.", plural="{function}() takes {n} arguments.")
            problem = Text("{function}() takes {n} or more arguments.") if most > least else exactly
            raise ExpressionError(problem.filled(function=function, n=least))
        if function == "given":
            if arguments[0].op != "name":
                raise ExpressionError(Text("given() takes the name of a case field."))
            return self._names.given(str(arguments[0].token))
        if function == "reserve":
            return self._names.reserve([str(argument.token) for argument in arguments])
        if function == "supposing":
            return self._supposing(*arguments)
        args = [self._node(argument) for argument in arguments]
        if function == "known" and args[0].kind != "list":
            return Node.over("known", *args, kind="flag")
        if function == "same":
            return Node.over("same", *self._match("==", *args).args, kind="flag")
        if function in OVER_STEPS:
            if function in ("mean", "total") or args[0].kind != "flag":
                expect(args[0], "number")
            share = self._names.resolve(STEP_SHARE)
            return Node.over(function, args[0], share, kind=args[0].kind, powers=args[0].powers).for_all_steps()
        powers = self.common_unit([expect(arg, "number") for arg in args])
        if function == "sqrt":
            powers = powers and raise_to(powers, 0.5)
        elif function in ("exp", "ln", "log10", "sin", "cos", "tan", "atan"):
            powers = powers_of("deg") if function == "atan" else PLAIN
        return Node.over(function, *args, powers=powers)

    def _supposing(self, name: Syntax, figure: Syntax, result: Syntax) -> Node:
        field, supposed = expect(self._names.field(str(name.token)), "number"), self._node(figure)
        self.common_unit((field, expect(supposed, "number")))
        inner = self._node(result)
        return Node.over("supposing", supposed, inner, detail=field.detail.name, kind=inner.kind, powers=inner.powers)


def expect(node: Node, kind: Kind) -> Node:
    if node.kind != kind:
        subject = node.detail.name if node.op == "name" else Text("this")
        raise ExpressionError(
            Text(
                "{subject} is {found}, where {needed} is needed.",
                subject=subject,
                found=_KINDS[node.kind],
                needed=_KINDS[kind],
            )
        )
    return node


def check_word(word: str, node: Node) -> None:
    """A misspelt word would never match, and its rule would never fire."""
    if node.words and word not in node.words:
        subject = node.detail.name if node.op == "name" else Text("this")
        raise ExpressionError(
            Text(
                "{subject} is never {word}. {cure}",
                subject=subject,
                word=quoted(word),
                cure=suggestion(word, node.words),
            )
        )


def _literal(node: Node) -> object:
    """What a constant holds, with or without a citation around it."""
    if node.op == "cite":
        return _literal(node.args[0])
    return node.detail if node.op == "literal" else None
