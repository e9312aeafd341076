"""Values that the rules need and that tell a reader nothing."""

from collections.abc import Iterator, Mapping

from palier_explain.formulas import COMPARISONS, names_in
from palier_solver.evaluation.records import Quantity, Term

_LOGIC = frozenset({*COMPARISONS, "and", "or", "not", "in", "not in"})


def repeated_by(quantity: Quantity) -> Term | None:
    """The one that it merely repeats, as the mean of one step does.

    To take one figure for another can be a judgement or a design choice, and then it says something.
    """
    term, value = quantity.term, quantity.amount.value
    is_chosen = quantity.role == "choice" and quantity.basis != "given"
    if term is None or term.op == "table" or is_chosen or quantity.basis == "assumed":
        return None
    names = list(names_in(term))
    by_chance = term.op != "name" and (value is None or value in (0, 1))
    return names[0] if len(names) == 1 and names[0].amount.value == value and not by_chance else None


def is_switch(quantity: Quantity) -> bool:
    """A yes or no that the rules work out in order to pick a formula."""
    is_flag = isinstance(quantity.amount.value, bool) or (quantity.term is not None and quantity.term.op in _LOGIC)
    return quantity.role == "value" and is_flag


def repetitions(quantities: Mapping[str, Quantity], key: str) -> Iterator[Quantity]:
    """This quantity, then the one that it repeats, and so on down to the one that says something."""
    yield (quantity := quantities[key])
    if other := repeated_by(quantity):
        yield from repetitions(quantities, other.name)
