"""The search for whole assemblies: one python-constraint problem, with a variable for each part and each shared choice.

A choice that concerns one part alone, such as its grease, is already solved in that part's table.
"""

from bisect import insort
from collections.abc import Callable, Collection, Mapping, Sequence
from itertools import combinations
from typing import Any, NamedTuple

from constraint import Constraint, Problem

from palier_solver.assembly.duties import Options
from palier_solver.assembly.problem import Domain, Link, Tables
from palier_solver.evaluation.levels import OPEN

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
        self._weights = weights
        self._most = most
        self._trials_left = bound
        self._links = links
        self._places = [{row: place for place, row in enumerate(domain.rows)} for domain in tables.domains]
        self.best: list[Solution] = []

    def at_level(self, level: int, *, first: bool) -> None:
        tables, problem = self._tables, Problem()
        names = [domain.member.name for domain in tables.domains]
        shared = [choice.field.name for choice in tables.choices]
        supports = [_supports(domain, level) for domain in tables.domains]
        if not all(supports):
            return
        # The solver takes values from the end of a domain, and asks its constraints in this order.
        for name, rows, weights, places in zip(names, supports, self._weights, self._places, strict=True):
            problem.addVariable(name, [row for *_, row in sorted((-weights[r], -places[r], r) for r in rows)])
        for name, choice in zip(shared, tables.choices, strict=True):
            problem.addVariable(name, list(reversed(choice.options)))
        lightest = [min(weights[row] for row in rows) for rows, weights in zip(supports, self._weights, strict=True)]
        problem.addConstraint(_WorthTrying(lambda chosen: self._promising(names, lightest, level, chosen)), names)
        for link in self._links:
            allowed = _allows((link.levels >= level).tolist(), [self._places[index] for index in link.domains])
            problem.addConstraint(self._counted(allowed), [names[index] for index in link.domains])
        for one, other in combinations(range(len(names)), 2) if shared else ():
            problem.addConstraint(self._counted(_agree(supports[one], supports[other])), [names[one], names[other]])
        for name, domain in zip(names, tables.domains, strict=True) if shared else ():
            problem.addConstraint(self._counted(_fits(domain.levels, level)), [name, *shared])
        for found in problem.getSolutionIter():
            self._keep(tuple(found[name] for name in names), tuple(found[name] for name in shared), level)
            if first:
                return

    def _counted(self, test: Callable[..., bool]) -> Callable[..., bool]:
        def counted(*values: Any) -> bool:
            self._trials_left -= 1
            if self._trials_left < 0:
                raise _BoundReached
            return test(*values)

        return counted

    def _promising(
        self, names: Sequence[str], lightest: Sequence[float], level: int, chosen: Mapping[str, int]
    ) -> bool:
        if len(self.best) < self._most:
            return True
        members = zip(names, lightest, self._weights, strict=True)
        weight = sum(weights[chosen[name]] if name in chosen else least for name, least, weights in members)
        return (-level, round(weight, 6)) <= self.best[-1].cost[:2]

    def _keep(self, rows: tuple[int, ...], options: Options, level: int) -> None:
        weight = sum(weights[row] for weights, row in zip(self._weights, rows, strict=True))
        places = [places[row] for places, row in zip(self._places, rows, strict=True)]
        preference = [
            choice.options.index(option) for choice, option in zip(self._tables.choices, options, strict=True)
        ]
        solution = Solution((-level, round(weight, 6), sum(places), *places, *preference), level, rows, options)
        twin = next((other for other in self.best if other.rows == rows), None)
        if twin is None or solution.cost < twin.cost:
            self.best = [other for other in self.best if other is not twin]
            insort(self.best, solution)
            del self.best[self._most :]


def _supports(domain: Domain, level: int) -> dict[int, int]:
    """For each part that can reach the level, one bit for each combination of options under which it does."""
    supports: dict[int, int] = {}
    for bit, levels in enumerate(domain.levels.values()):
        for row, reached in levels.items():
            if reached >= level:
                supports[row] = supports.get(row, 0) | 1 << bit
    return supports


def _agree(first: Mapping[int, int], second: Mapping[int, int]) -> Callable[..., bool]:
    """Implied by the other constraints, but it prunes before any option is tried."""
    return lambda one, other: bool(first[one] & second[other])


def _fits(levels: Mapping[Options, Mapping[int, int]], level: int) -> Callable[..., bool]:
    return lambda row, *options: levels[options].get(row, -1) >= level


def _allows(table: Any, places: Sequence[Mapping[int, int]]) -> Callable[..., bool]:
    if len(places) == 1:
        return lambda row: bool(table[places[0][row]])
    return lambda first, second: bool(table[places[0][first]][places[1][second]])


class _WorthTrying(Constraint):  # type: ignore[misc]
    """Unlike a plain function, it is also asked about partial assignments."""

    def __init__(self, test: Callable[[Mapping[str, int]], bool]) -> None:
        self._test = test

    def __call__(self, variables: object, domains: object, assignments: Any, forwardcheck: bool = False) -> bool:
        return self._test(assignments)
