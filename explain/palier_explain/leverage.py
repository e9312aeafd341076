"""How hard each term pulls on its formula. It orders an explanation, and no figure that is shown comes from it."""

from collections import defaultdict
from collections.abc import Iterator

from palier_explain.formulas import COMPARISONS
from palier_solver.evaluation.records import Amount, Term

# A trace holds the point at which a table was read, but not its slope there.
_THROUGH_A_TABLE = 0.3
_AS_FIRST = frozenset({"neg", "abs", "largest", "smallest", "mean", "total"})
_PICKING = frozenset({"min", "max", "clamp"})


def size_of(amount: Amount) -> float | None:
    """A number, or the largest of those of a duty cycle's steps."""
    values = amount.value if isinstance(amount.value, tuple) else (amount.value,)
    numbers = [value for value in values if isinstance(value, float)]
    return max(numbers) if numbers and len(numbers) == len(values) else None


def leverage(term: Term, *, guessing: bool = True) -> dict[str, float]:
    """By key, the per cent by which the result moves for each per cent of that quantity.

    Without `guessing`, a quantity that enters by a table or a function has none.
    """
    pulls: dict[str, float] = defaultdict(float)
    for key, pull in _pulls(term, 1, _THROUGH_A_TABLE * guessing):
        pulls[key] += pull
    return dict(pulls)


def _pulls(term: Term, pull: float, guess: float) -> Iterator[tuple[str, float]]:
    if term.op == "name":
        yield term.name, pull
    for index, arg in enumerate(term.args):
        yield from _pulls(arg, pull * _share(term, index, guess), guess)


def _share(term: Term, index: int, guess: float) -> float:
    op, whole, own = term.op, size_of(term.amount), size_of(term.args[index].amount)
    if op in COMPARISONS:
        return 1 if (index == 0) == (op in (">", ">=")) else -1
    if whole is None or op == "*":
        return 1
    if op == "/":
        return -1 if index else 1
    if op in ("+", "-") and own is not None and whole:
        return own / whole * (-1 if op == "-" and index else 1)
    if op == "**" and index == 0:
        return size_of(term.args[1].amount) or 0
    if op in _PICKING:
        return own == whole
    if op in _AS_FIRST:
        return index == 0
    return 0.5 if op == "sqrt" else guess
