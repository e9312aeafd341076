"""The parts that answer to a description in words."""

from collections.abc import Sequence
from functools import lru_cache

from palier_solver.catalogue import Cell
from palier_solver.designations.model import Names, Statements
from palier_solver.designations.statements import answers_to


@lru_cache(maxsize=1024)
def described(names: Names, said: Statements) -> Sequence[int]:
    """None unless the words give a kind of part and a size."""
    catalogue = names.catalogue
    kinds = [claim.values for claim in said.claims if claim.column == "family"]
    measured = any(catalogue.columns[claim.column].type == "number" for claim in said.claims)
    if not kinds or not (said.sizes or said.threads or said.diameters or measured):
        return []
    hands = (None, "right", "left") if any(claim.column == "hand" for claim in said.claims) else (None, "right")
    # "Spherical bearing" is said of rod ends too, but they count only where nothing else fits.
    for families in (frozenset.intersection(*kinds), frozenset.union(*kinds)):
        rows = [
            row
            for family in families
            for row in _of_family(names, family)
            if catalogue.cell(row, "hand") in hands and answers_to(said, catalogue, row)
        ]
        if rows:
            break
    return likeliest(names, sorted(rows))


def likeliest(names: Names, rows: Sequence[int]) -> list[int]:
    """Parts made to order and inch sizes count only where there is no other. Each maker's first ones lead."""
    catalogue = names.catalogue
    for column in ("inch_size", "made_to_order"):
        rows = [row for row in rows if not catalogue.cell(row, column)] or rows
    seen: dict[str, int] = {}
    places: dict[int, int] = {}
    for row in dict.fromkeys(rows):
        maker = catalogue.text(row, "maker")
        places[row] = seen[maker] = seen.get(maker, 0) + 1
    return sorted(places, key=lambda row: (places[row], catalogue.text(row, "maker") in catalogue.named_makers))


@lru_cache(maxsize=64)
def _of_family(names: Names, family: Cell) -> list[int]:
    return [row for row, own in enumerate(names.catalogue.cells("family")) if own == family]
