"""The parts that fit where another one does."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from palier_solver.catalogue import Catalogue, Cell
from palier_solver.designations.model import Names

# With the columns that are compared, these tell a part from its maker's order codes for the same thing.
_DISTINCT = ("maker", "static_rating", "dynamic_rating", "made_to_order")


class DropIn(NamedTuple):
    row: int
    differs: Sequence[str]  # the columns in which it is known to differ


@lru_cache(maxsize=8192)
def drop_ins(names: Names, row: int) -> Sequence[DropIn]:
    """Standard parts first, then those that differ in the fewest dimensions, then in the fewest other ways."""
    catalogue = names.catalogue
    if (seat := _seat(names, row)) is None:
        return []
    rule = names.interchange[catalogue.text(row, "family")]
    compared = [*rule.within, *rule.compare]
    own = {name: cell for name in compared if (cell := catalogue.cell(row, name)) is not None}
    distinct: dict[object, int] = {}
    fitting = _by_seat(names, catalogue.text(row, "family"))[seat]
    for other in sorted(fitting, key=lambda other: len(catalogue.text(other, "designation"))):
        if other != row and _within(names, row, other):
            distinct.setdefault(tuple(catalogue.cell(other, name) for name in (*_DISTINCT, *compared)), other)
    found = [
        DropIn(other, [name for name, cell in own.items() if _differ(cell, catalogue.cell(other, name))])
        for other in sorted(distinct.values())
    ]
    return sorted(
        found,
        key=lambda part: (
            bool(catalogue.cell(part.row, "made_to_order")),
            sum(catalogue.columns[name].unit == "mm" for name in part.differs),
            len(part.differs),
        ),
    )


@lru_cache(maxsize=8192)
def share_a_seat(names: Names, one: int, other: int) -> bool:
    """With the same thread, too."""
    seat, cell = _seat(names, one), names.catalogue.cell
    fits = seat is not None and seat == _seat(names, other) and _within(names, one, other)
    return one == other or (fits and cell(one, "thread_pitch") == cell(other, "thread_pitch"))


@lru_cache(maxsize=8192)
def other_threads(names: Names, row: int) -> Sequence[int]:
    """The parts that would be drop-ins but for their thread; those with its sliding pair first."""
    catalogue, family = names.catalogue, names.catalogue.text(row, "family")
    if (seat := _seat(names, row)) is None:
        return []
    rows = [
        other
        for theirs, others in _by_seat(names, family).items()
        if theirs and theirs[0] == seat[0]
        for other in others
        if catalogue.cell(other, "hand") == catalogue.cell(row, "hand") and _within(names, row, other)
    ]
    columns = ("maintenance_free", "seal", "made_to_order", "liner", "maker")
    return sorted(
        rows, key=lambda other: [catalogue.cell(other, name) != catalogue.cell(row, name) for name in columns]
    )


def _differ(own: Cell, theirs: Cell | None) -> bool:
    if isinstance(own, float) and isinstance(theirs, float):
        return abs(own - theirs) > 0.0051  # makers round inch sizes to two decimals or to three
    return theirs is not None and theirs != own


def _within(names: Names, row: int, other: int) -> bool:
    catalogue = names.catalogue
    for name, allowed in names.interchange[catalogue.text(row, "family")].within.items():
        own, theirs = catalogue.cell(row, name), catalogue.cell(other, name)
        if not (isinstance(own, float) and isinstance(theirs, float) and abs(own - theirs) <= allowed):
            return False
    return True


_Seat = tuple[tuple[Cell | None, ...], tuple[Cell | None, ...]]


def _seat(names: Names, row: int) -> _Seat | None:
    """The figures that two parts must share, or None where one that matters is unknown."""
    catalogue = names.catalogue
    family = catalogue.text(row, "family")
    if (rule := names.interchange.get(family)) is None:
        return None
    same = [_rounded(catalogue, row, name) for name in rule.same]
    return None if None in same else ((family, *same), tuple(catalogue.cell(row, name) for name in rule.alike))


def _rounded(catalogue: Catalogue, row: int, name: str) -> Cell | None:
    """So that 22.225 and 22.23 are one size."""
    cell = catalogue.cell(row, name)
    return round(cell + 1e-6, 2) if isinstance(cell, float) else cell


@lru_cache(maxsize=64)
def _by_seat(names: Names, family: str) -> dict[_Seat | None, list[int]]:
    seats: dict[_Seat | None, list[int]] = {}
    for row, own in enumerate(names.catalogue.cells("family")):
        if own == family:
            seats.setdefault(_seat(names, row), []).append(row)
    return seats
