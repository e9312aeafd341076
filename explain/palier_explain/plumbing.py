"""Values that the rules need and that tell a reader nothing."""

from collections.abc import Iterator, Mapping

from palier_solver.evaluation.records import Quantity


def repeats_another(quantity: Quantity) -> bool:
    """To take one figure for another can be a judgement or a design choice, and then it says something."""
    term = quantity.term
    return (
        term is not None
        and term.op == "name"
        and term.amount.value == quantity.amount.value
        and quantity.role != "choice"
        and quantity.basis != "assumed"
    )


def is_switch(quantity: Quantity) -> bool:
    """A yes or no that the rules work out in order to pick a formula."""
    return quantity.role == "value" and isinstance(quantity.amount.value, bool)


def repetitions(quantities: Mapping[str, Quantity], key: str) -> Iterator[Quantity]:
    """This quantity, then the one that it repeats, and so on down to the one that says something."""
    yield (quantity := quantities[key])
    if quantity.term and repeats_another(quantity):
        yield from repetitions(quantities, quantity.term.name)
