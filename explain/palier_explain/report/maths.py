"""Evaluated expressions as trees for typesetting.

A node is `["row", *nodes]`, `["frac" | "sub" | "sup", node, node]`, `["root" | "group", node]`, or a leaf:
`["var" | "text" | "sign" | "word" | "mark", text]`. Signs and words have space around them, and marks have none.
"""

import json
import re
from collections.abc import Sequence
from typing import Any

from palier_explain.formulas import Writer
from palier_explain.report.document import Maths, printable
from palier_explain.style import Style
from palier_solver.evaluation.records import Term
from palier_solver.wording import Text

LEAVES = ("var", "text", "sign", "word", "mark")

# A line can't break inside a fraction, a root or tall brackets, so longer ones are written flat.
_WIDEST = 46
_PRODUCT = 6  # how tightly it binds, as in formulas.py
_SYMBOL = re.compile(r"([^_/()]+)?(?:_([^/()]+))?([/()])?")
_INSTANCE = re.compile(r"(\(.*\))(,\w+)$")  # f_p(p),a is f_p,a(p)


def _node(kind: str, *children: str) -> str:
    return f'["{kind}",{",".join(children)}]'


def _leaf(kind: str, text: str) -> str:
    return json.dumps([kind, printable(text)])


def width(tree: Sequence[Any]) -> int:
    """Roughly, in characters."""
    kind, *children = tree
    if kind in LEAVES:
        return len(children[0]) + (kind in ("sign", "word"))
    return (max if kind == "frac" else sum)(map(width, children)) + 2 * (kind in ("root", "group"))


def _wide(written: str) -> bool:
    return width(json.loads(written)) > _WIDEST


class TreeWriter(Writer):
    """Each piece is a node, as JSON."""

    _stacked = False

    def _small(self, term: Term) -> str:
        """Within a fraction or an exponent, where another stacked fraction would be too small to read."""
        outer, self._stacked = self._stacked, True
        written = self.write(term)
        self._stacked = outer
        return written

    def _operand(self, term: Term, binding: int, *, whole: bool = False, later: bool = False) -> str:
        flat_quotient = self._stacked and term.op == "/" and binding == _PRODUCT
        return super()._operand(term, binding + flat_quotient, whole=whole, later=later)

    def symbol(self, symbol: str) -> str:
        pieces = []
        for base, below, mark in _SYMBOL.findall(_INSTANCE.sub(r"\2\1", symbol)):
            if base or below:
                letter = _leaf("var", base)
                pieces.append(_node("sub", letter, _leaf("text", below.replace("_", ","))) if below else letter)
            if mark:
                pieces.append(_leaf("mark", mark))
        return self.row(pieces)

    def words(self, words: str) -> str:
        """A list of figures or a long name may break between its parts."""
        parts = words.split(" ")
        if len(words) <= _WIDEST:
            return _leaf("text", words)
        return self.row([_leaf("word", part) for part in parts])

    def _word(self, word: str) -> str:
        return _leaf("word", Writer(self.style)._word(word))

    def sign(self, sign: str) -> str:
        return _leaf("sign", sign)

    def value(self, term: Term) -> str:
        return self.figure(self.style.amount(term.amount))

    def figure(self, shown: str) -> str:
        return self.words(re.sub(r"(?<![^ ])-(?=\d)", "−", shown))

    def row(self, pieces: Sequence[str]) -> str:
        flat: list[Any] = []
        for tree in map(json.loads, pieces):
            flat += tree[1:] if tree[0] == "row" else [tree]
        return json.dumps(flat[0] if len(flat) == 1 else ["row", *flat])

    def prefixed(self, sign: str, operand: str) -> str:
        kind, text = json.loads(sign)
        return self.row([_leaf("mark" if kind == "sign" else kind, text), operand])

    def bracket(self, inner: str) -> str:
        return self.row([_leaf("mark", "("), inner, _leaf("mark", ")")]) if _wide(inner) else _node("group", inner)

    def fraction(self, above: Term, below: Term) -> str:
        top, bottom = self._small(above), self._small(below)
        if self._stacked or _wide(top) or _wide(bottom):
            return self.row(
                [self._operand(above, _PRODUCT), self.sign("/"), self._operand(below, _PRODUCT + 1, later=True)]
            )
        return _node("frac", top, bottom)

    def power(self, base: str, exponent: Term) -> str:
        raised, tree = self._small(exponent), json.loads(base)
        if tree[0] != "row":
            return _node("sup", base, raised)
        return self.row([*map(json.dumps, tree[1:-1]), _node("sup", json.dumps(tree[-1]), raised)])

    def root(self, inner: str) -> str:
        return self.row([_leaf("mark", "√"), self.bracket(inner)]) if _wide(inner) else _node("root", inner)

    def call(self, name: str, arguments: Sequence[str]) -> str:
        pieces = [piece for argument in arguments for piece in (_leaf("mark", ";"), argument)][1:]
        return self.row([_leaf("text", name), self.bracket(self.row(pieces))])


def chain(style: Style, *sides: str) -> Maths:
    """Written pieces with `=` between them, each once."""
    writer = TreeWriter(style)
    pieces = [piece for side in dict.fromkeys(filter(None, sides)) for piece in (writer.sign("="), side)][1:]
    return Maths(json.loads(writer.row(pieces)))


def equation(style: Style, symbol: str, shown: str) -> Maths:
    writer = TreeWriter(style)
    return chain(style, writer.symbol(symbol) if symbol else "", writer.figure(shown))


def worked(term: Term, style: Style) -> list[str]:
    """In symbols, then with the numbers put in. Both stay metric: some formulas hold in no other units."""
    metric = Style(style.language)
    symbols, numbers = TreeWriter(metric).write(term), TreeWriter(metric, numbers=True).write(term)
    if term.op == "table":
        return [numbers]
    return [symbols, numbers] if term.args else [symbols] if term.symbol else []


METRIC_NOTE = Text(
    "Numbers are put in with the catalogue's metric units, in which some formulas alone hold. Results are converted."
)
