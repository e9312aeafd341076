"""Which parts are variants of one another, and which are twins at other makers."""

from collections.abc import Callable, Mapping, Sequence
from operator import ne
from typing import Any

from palier_solver.catalogue.manifest import LikenessSpec

Cells = Callable[[str], Sequence[Any]]


def _keys(cells: Cells, specs: Sequence[LikenessSpec], names: Sequence[str]) -> list[tuple[Any, ...]]:
    """Each part's figures in these columns, with words that are alike made one."""
    columns = []
    for name in names:
        first = {word: group[0] for spec in specs for group in spec.alike.get(name, ()) for word in group}
        columns.append([first.get(cell, cell) for cell in cells(name)])
    return list(zip(*columns, strict=True))


def schools(cells: Cells, specs: Sequence[LikenessSpec]) -> list[str]:
    """Each part's maker, with makers that sell the same parts made one."""
    return [key[0] for key in _keys(cells, specs, ["maker"])]


def variant_groups(cells: Cells, specs: Sequence[LikenessSpec]) -> list[int]:
    """For each part, the row of the first of its variants."""
    names = [name for spec in specs for name in spec.variants] or ["maker", "designation"]
    first: dict[tuple[Any, ...], int] = {}
    return [first.setdefault(key, row) for row, key in enumerate(_keys(cells, specs, names))]


def twins(cells: Cells, specs: Sequence[LikenessSpec]) -> Mapping[int, Sequence[int]]:
    """By row, the closest twin at each other maker. A variant made on request is nobody's twin."""
    makers, families, on_request = cells("maker"), cells("family"), cells("made_to_order")
    found: dict[int, list[int]] = {}
    for rule in (rule for spec in specs for rule in spec.twins):
        keys, traits = _keys(cells, specs, ["family", *rule.same]), list(zip(*map(cells, rule.closest), strict=True))
        rows = [row for row, family in enumerate(families) if family in rule.families]
        offered: dict[tuple[Any, ...], dict[str, list[int]]] = {}
        for row in (row for row in rows if not on_request[row]):
            offered.setdefault(keys[row], {}).setdefault(makers[row], []).append(row)
        closest: dict[tuple[Any, ...], list[int]] = {}  # Parts that are alike in all this have the same twins.
        for row in rows:
            if (kind := (keys[row], makers[row], traits[row] if traits else ())) not in closest:
                others = (theirs for maker, theirs in offered.get(keys[row], {}).items() if maker != makers[row])
                closest[kind] = [_closest(row, theirs, traits) for theirs in others]
            if closest[kind]:
                found[row] = closest[kind]
    return found


def _closest(row: int, others: Sequence[int], traits: Sequence[tuple[Any, ...]]) -> int:
    if not traits:
        return others[0]
    return min(others, key=lambda other: [*map(ne, traits[row], traits[other])])
