"""The parts that fit where another one does."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from palier_solver.catalogue import Cell
from palier_solver.designations.model import Names


class DropIn(NamedTuple):
    row: int
    differs: Sequence[str]  # the columns in which it is known to differ


@lru_cache(maxsize=8192)
def drop_ins(names: Names, row: int) -> Sequence[DropIn]:
    """Standard parts first, then those that differ in the fewest dimensions, then in the fewest other ways."""
    catalogue, seat = names.catalogue, _slot(names, row)
    if seat is None:
        return []
    compared = names.interchange[catalogue.text(row, "family")].compare
    own = {name: cell for name in compared if (cell := catalogue.cell(row, name)) is not None}
    found = [
        DropIn(other, [name for name, cell in own.items() if catalogue.cell(other, name) not in (None, cell)])
        for other in _by_seat(names)[seat]
        if other != row
    ]
    return sorted(
        found,
        key=lambda part: (
            bool(catalogue.cell(part.row, "made_to_order")),
            sum(catalogue.columns[name].unit == "mm" for name in part.differs),
            len(part.differs),
        ),
    )


def _slot(names: Names, row: int) -> tuple[Cell | None, ...] | None:
    """The figures that two parts must share, or None where one that matters is unknown."""
    catalogue = names.catalogue
    family = catalogue.text(row, "family")
    if (rule := names.interchange.get(family)) is None:
        return None
    same = [catalogue.cell(row, name) for name in rule.same]
    return None if None in same else (family, *same, *(catalogue.cell(row, name) for name in rule.alike))


@lru_cache(maxsize=8)
def _by_seat(names: Names) -> dict[object, list[int]]:
    seats: dict[object, list[int]] = {}
    for row in range(len(names.catalogue)):
        seats.setdefault(_slot(names, row), []).append(row)
    return seats
