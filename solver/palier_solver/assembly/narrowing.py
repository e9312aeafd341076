"""Which parts can stand in an assembly at all, and the least that an assembly with each of them weighs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Any

import numpy as np

from palier_solver.assembly.problem import Domain, Link


@dataclass(frozen=True)
class Narrowed:
    """Each sequence is by member, and then by a part's place in that member's rows."""

    supports: Sequence[Sequence[int]]  # a bit for each combination of options under which the part will do
    pairs: Mapping[tuple[int, int], Any]  # for two members, which of their parts go together
    floors: Sequence[Any]  # infinite for a part that stands in no assembly


def narrow(domains: Sequence[Domain], links: Sequence[Link], weights: Sequence[Any], level: int) -> Narrowed:
    supports = [_supports(domain, level) for domain in domains]
    alive = [np.array([bool(bits) for bits in own], dtype=bool) for own in supports]
    pairs = {(a, b): _agreeing(supports[a], supports[b]) for a, b in combinations(range(len(domains)), 2)}
    for link in links:
        allowed = alive[link.domains[0]] if len(link.domains) == 1 else pairs[link.domains[0], link.domains[1]]
        allowed &= link.levels >= level
    sides = [side for (a, b), table in pairs.items() for side in ((a, b, table), (b, a, table.T))]
    floors = [np.where(living, own, np.inf) for living, own in zip(alive, weights, strict=True)]
    # A part that drops out can leave another without a partner, so repeat until none does.
    while True:
        partners = [np.where(np.isfinite(floor), own, np.inf) for floor, own in zip(floors, weights, strict=True)]
        floors = [own.copy() for own in partners]
        for member, other, table in sides:
            floors[member] += np.broadcast_to(partners[other], table.shape).min(axis=1, where=table, initial=np.inf)
        if all(np.array_equal(np.isfinite(a), np.isfinite(b)) for a, b in zip(floors, partners, strict=True)):
            return Narrowed(supports, pairs, floors)


def _supports(domain: Domain, level: int) -> list[int]:
    tables = {id(levels): levels for levels in domain.levels.values()}  # options that change nothing share one
    bits = dict.fromkeys(tables, 0)
    for bit, levels in enumerate(domain.levels.values()):
        bits[id(levels)] |= 1 << bit
    supports = dict.fromkeys(domain.rows, 0)
    for key, levels in tables.items():
        for row, reached in levels.items():
            if reached >= level:
                supports[row] |= bits[key]
    return list(supports.values())


def _agreeing(first: Sequence[int], second: Sequence[int]) -> Any:
    """Whether two parts will do under one and the same combination of options."""
    kinds = [{bits: kind for kind, bits in enumerate(dict.fromkeys(side))} for side in (first, second)]
    table = np.array([bool(a & b) for a in kinds[0] for b in kinds[1]], dtype=bool).reshape(*map(len, kinds))
    for axis, side in enumerate((first, second)):
        table = table.take(np.array([kinds[axis][bits] for bits in side], dtype=np.intp), axis=axis)
    return table
