"""The search for whole assemblies: a python-constraint problem with a variable for each member.

Members must agree on the choices that they share. A choice that concerns one part alone, such as its grease, is already
solved in that part's table.
"""

from bisect import insort
from collections.abc import Callable, Collection, Mapping, Sequence
from functools import reduce
from operator import and_
from typing import Any, NamedTuple

import numpy as np
from constraint import Constraint, Problem

from palier_solver.assembly.duties import Options
from palier_solver.assembly.narrowing import Narrowed, narrow
from palier_solver.assembly.problem import Link, Tables
from palier_solver.evaluation.levels import OPEN

_FIRST_WIDTH = 32
_ROUNDING = 1e-5
MAX_TRIALS = 300_000

Cost = tuple[float, ...]


class Solution(NamedTuple):
    cost: Cost
    level: int
    rows: tuple[int, ...]  # by member
    options: Options


class Outcome(NamedTuple):
    solutions: list[Solution]
    complete: bool  # false when the bound was reached: better assemblies may exist


class _BoundReached(Exception):
    pass


def search(
    tables: Tables,
    weights: Sequence[Mapping[int, float]],
    most: int,
    *,
    bound: int = MAX_TRIALS,
    least: int = OPEN,
    without: Collection[Link] = (),
    first: bool = False,
) -> Outcome:
    """The `most` assemblies of least total weight that reach the level `least`, those that pass first.

    `first` stops at any one solution.
    """
    run = _Search(tables, weights, most, bound, [link for link in tables.links if link not in without])
    try:
        for level in range(tables.level, least - 1, -1):
            if len(run.best) < most:
                run.at_level(level, first=first)
    except _BoundReached:
        return Outcome(run.best, complete=False)
    return Outcome(run.best, complete=True)


class _Search:
    def __init__(
        self, tables: Tables, weights: Sequence[Mapping[int, float]], most: int, bound: int, links: Sequence[Link]
    ) -> None:
        self._tables = tables
        self._weights = [[own[row] for row in domain.rows] for own, domain in zip(weights, tables.domains, strict=True)]
        self._most = most
        self._trials_left = bound
        self._links = links
        self._options = list(tables.domains[0].levels)
        self.best: list[Solution] = []

    def at_level(self, level: int, *, first: bool) -> None:
        """Among the most promising parts first, and then among more, until no part left out could do better."""
        narrowed = narrow(self._tables.domains, self._links, [np.array(own) for own in self._weights], level)
        if not all(np.isfinite(floors).any() for floors in narrowed.floors):
            return
        floors = np.sort(np.concatenate([own[np.isfinite(own)] for own in narrowed.floors]))
        width = _FIRST_WIDTH
        while True:
            limit = floors[min(width, len(floors)) - 1] + _ROUNDING
            self._among([np.flatnonzero(own <= limit) for own in narrowed.floors], narrowed, level, first=first)
            width = int(np.searchsorted(floors, limit, side="right"))
            if (first and self.best) or width == len(floors) or not self._could_count(level, floors[width]):
                return
            width *= 2

    def _among(self, places: Sequence[Any], narrowed: Narrowed, level: int, *, first: bool) -> None:
        if not all(len(own) for own in places):
            return
        problem, members = Problem(), list(range(len(places)))
        floors = [own.tolist() for own in narrowed.floors]
        # The solver takes values from the end of a domain, and asks its constraints in this order.
        for member, own in enumerate(places):
            problem.addVariable(member, sorted(own.tolist(), key=floors[member].__getitem__)[::-1])
        lightest = [min(weights[place] for place in own) for own, weights in zip(places, self._weights, strict=True)]

        def promising(chosen: Mapping[int, int]) -> bool:
            weight = sum(self._weights[m][chosen[m]] if m in chosen else lightest[m] for m in members)
            return self._could_count(level, max(weight, *(floors[m][place] for m, place in chosen.items())))

        def shared(*chosen: int) -> int:
            return reduce(and_, (narrowed.supports[member][place] for member, place in enumerate(chosen)))

        problem.addConstraint(_WorthTrying(promising), members)
        for pair, table in narrowed.pairs.items():
            problem.addConstraint(self._counted(table.item), pair)
        if len(members) > 2:
            problem.addConstraint(self._counted(shared), members)
        for found in problem.getSolutionIter():
            chosen = [found[member] for member in members]
            bits = shared(*chosen)
            self._keep(chosen, self._options[(bits & -bits).bit_length() - 1], level)  # the lowest bit is preferred
            if first:
                return

    def _counted(self, test: Callable[..., object]) -> Callable[..., bool]:
        def counted(*values: Any) -> bool:
            self._trials_left -= 1
            if self._trials_left < 0:
                raise _BoundReached
            return bool(test(*values))

        return counted

    def _could_count(self, level: int, weight: float) -> bool:
        return len(self.best) < self._most or (-level, weight - _ROUNDING) <= self.best[-1].cost[:2]

    def _keep(self, places: Sequence[int], options: Options, level: int) -> None:
        rows = tuple(domain.rows[place] for domain, place in zip(self._tables.domains, places, strict=True))
        if all(other.rows != rows for other in self.best):
            weight = sum(weights[place] for weights, place in zip(self._weights, places, strict=True))
            insort(self.best, Solution((-level, round(weight, 6), sum(places), *places), level, rows, options))
            del self.best[self._most :]


class _WorthTrying(Constraint):  # type: ignore[misc]
    """Unlike a plain function, it is also asked about partial assignments."""

    def __init__(self, test: Callable[[Mapping[int, int]], bool]) -> None:
        self._test = test

    def __call__(self, variables: object, domains: object, assignments: Any, forwardcheck: bool = False) -> bool:
        return self._test(assignments)
