"""Turning evaluated values back into numbers, words and flags."""

from collections.abc import Iterable, Iterator

import numpy as np

from palier_solver.case.facts import Facts
from palier_solver.evaluation.records import Amount, Remark, Single, Statement
from palier_solver.language.compiler import evaluate
from palier_solver.language.context import Context
from palier_solver.language.dimensions import spell
from palier_solver.language.nodes import Message, Node
from palier_solver.language.values import MAYBE, TRUE, Value, WordCodes
from palier_solver.rulebook.model import Method


def decode(value: Value, kind: str, word_codes: WordCodes) -> Single:
    if kind == "flag":
        return None if value == MAYBE else bool(value == TRUE)
    if value != value:
        return None
    return float(value) if kind == "number" else word_codes.word(value)


def unit_of(node: Node) -> str:
    """A power with a broken or computed exponent has a unit that no one would write."""
    unit = str(node.detail.unit) if node.op == "name" else spell(node.powers or frozenset())
    return "" if "^" in unit else unit


def amount_of(node: Node, context: Context, step: int | None = None) -> Amount:
    """The value of a node for one part: at one step of the duty cycle, or at each."""
    value, labels = evaluate(node, context), node.words or {}
    if node.kind == "list":
        kind = node.args[0].kind if node.args else "word"
        return Amount(value and tuple(decode(item, kind, context.word_codes) for item in value), "", labels)
    if type(value) is np.ndarray:
        steps = tuple(decode(item, node.kind, context.word_codes) for item in value.flat)
        alike = len(set(steps)) == 1
        return Amount(steps[0] if alike else steps if step is None else steps[step], unit_of(node), labels)
    return as_amount(value, node, context.word_codes)


def as_amount(value: Value, node: Node, word_codes: WordCodes) -> Amount:
    horizon = node.detail.horizon if node.op == "name" else None
    return Amount(decode(value, node.kind, word_codes), unit_of(node), node.words or {}, horizon)


def statement_of(message: Message, context: Context, step: int | None = None) -> Statement:
    return Statement(message.text, {name: amount_of(node, context, step) for name, node in message.blanks.items()})


def inputs_read(facts: Facts, methods: Iterable[Method]) -> set[str]:
    """The inputs that these methods can read, themselves or through a default."""
    read = set[str]().union(*(method.reads for method in methods))
    for name, default in reversed(list(facts.defaulted.items())):
        if name in read:
            read |= default.formula.reads | (default.when.reads if default.when else set())
    return read


def assumptions_of(facts: Facts, methods: Iterable[Method], context: Context) -> Iterator[Remark]:
    """The defaults that stand in for facts, among those that these methods read."""
    for name, message in assumed_defaults(facts, methods):
        yield Remark(name, "assumptions", statement_of(message, context))


def assumed_defaults(facts: Facts, methods: Iterable[Method]) -> list[tuple[str, Message]]:
    if (key := tuple(methods)) not in facts.assumed:
        read = inputs_read(facts, key)
        texts = {d.assumption.text: name for name, d in facts.defaulted.items() if d.assumption and name in read}
        facts.assumed[key] = list(texts.values())
    return [(name, message) for name in facts.assumed[key] if (message := facts.defaulted[name].assumption)]
