"""Writing out an evaluated expression, in symbols or with the numbers put in."""

from collections.abc import Iterator, Sequence

from palier_explain.style import Style
from palier_solver.evaluation.records import Term
from palier_solver.wording import Text

COMPARISONS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}
OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
WORDS = {
    "and": Text("and"),
    "or": Text("or"),
    "not": Text("not"),
    "in": Text("is one of"),
    "not in": Text("is none of"),
    "if": Text("if"),
    "else": Text("else"),
    "mean": Text("mean"),
    "largest": Text.verbatim("max"),
    "smallest": Text.verbatim("min"),
    "total": Text.verbatim("Σ"),
    "table": Text("table"),
    "same": Text("same"),
    "known": Text("known"),
    "clamp": Text("clamp"),
}
_BINDING = {
    "if": 0,
    "or": 1,
    "and": 2,
    "not": 3,
    "in": 4,
    "not in": 4,
    "+": 5,
    "-": 5,
    "*": 6,
    "/": 6,
    "neg": 7,
    "**": 8,
}
_BINDING |= dict.fromkeys(COMPARISONS, 4)
_TIGHTEST = 9


class Writer:
    """Plain text. A notation with its own markup overrides the pieces."""

    def __init__(self, style: Style, *, numbers: bool = False) -> None:
        self.style = style
        self.numbers = numbers

    def write(self, term: Term) -> str:
        op, args = term.op, term.args
        if op == "name" and not self.numbers:
            return (
                self.symbol(term.symbol) if term.symbol else self.words(self.style.say(term.title or Text.verbatim("")))
            )
        if op == "pi":
            return self.symbol("π")
        if not args or op == "list":
            return self.value(term)
        if op == "if":
            condition, then, otherwise = (self._operand(arg, 1) for arg in args)
            return self.row([then, self._word("if"), condition, self._word("else"), otherwise])
        if op in ("neg", "not"):
            return self.prefixed(
                self.sign("−") if op == "neg" else self._word(op), self._operand(args[0], _BINDING[op])
            )
        if op == "**":
            return self.power(self._operand(args[0], _TIGHTEST, whole=True), args[1])
        if op == "/":
            return self.fraction(*args)
        if op in _BINDING:
            sign = self._word(op) if op in WORDS else self.sign({"*": "·", "-": "−"}.get(op) or COMPARISONS.get(op, op))
            pieces = [self._operand(args[0], _BINDING[op])]
            for arg in args[1:]:
                pieces += [sign, self._operand(arg, _BINDING[op] + (op == "-"), later=True)]
            return self.row(pieces)
        if op == "sqrt":
            return self.root(self.write(args[0]))
        shown = args[:1] if op == "mean" else args
        return self.call(self.style.say(WORDS[op]) if op in WORDS else op, [self.write(arg) for arg in shown])

    def _operand(self, term: Term, binding: int, *, whole: bool = False, later: bool = False) -> str:
        text, value = self.write(term), term.amount.value
        is_number = not term.args and (self.numbers or term.op != "name")
        loose = _BINDING.get(term.op, _TIGHTEST) < binding
        if is_number and isinstance(value, float):
            loose = (value < 0 and binding > 4 and (later or whole)) or (whole and bool(term.amount.unit))
        elif is_number:
            loose = isinstance(value, tuple)
        elif term.op == "name" and binding > 5:
            loose = not term.symbol or ("/" in term.symbol and not term.symbol.startswith("("))
        return self.bracket(text) if loose else text

    def _word(self, word: str) -> str:
        return self.words(self.style.say(WORDS[word]))

    def symbol(self, symbol: str) -> str:
        return symbol

    def words(self, words: str) -> str:
        return words

    def sign(self, sign: str) -> str:
        return sign

    def value(self, term: Term) -> str:
        return self.words(self.style.amount(term.amount))

    def row(self, pieces: Sequence[str]) -> str:
        return " ".join(pieces)

    def prefixed(self, sign: str, operand: str) -> str:
        return sign + " " * sign.isalpha() + operand

    def bracket(self, inner: str) -> str:
        return f"({inner})"

    def fraction(self, above: Term, below: Term) -> str:
        return f"{self._operand(above, _BINDING['/'])} / {self._operand(below, _BINDING['/'] + 1, later=True)}"

    def power(self, base: str, exponent: Term) -> str:
        raised = self._operand(exponent, _TIGHTEST)
        return base + {"2": "²", "3": "³"}.get(raised, f"^{raised}")

    def root(self, inner: str) -> str:
        return f"√({inner})"

    def call(self, name: str, arguments: Sequence[str]) -> str:
        return f"{name}({'; '.join(arguments)})"


def names_in(term: Term) -> Iterator[Term]:
    if term.op == "name":
        yield term
    for arg in term.args:
        yield from names_in(arg)


def is_formula(term: Term | None) -> bool:
    """False for a constant, which needs no working."""
    return term is not None and any(names_in(term))
