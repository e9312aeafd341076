"""Solving an assembly's case, and naming what conflicts when nothing fits."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from palier_solver.assembly.problem import ABSENT, Domain, Link, Tables, only, tabulate
from palier_solver.assembly.search import MAX_TRIALS, Outcome, search
from palier_solver.case.fields import Fact
from palier_solver.evaluation.levels import FAIL, OPEN
from palier_solver.evaluation.ranking import rankings
from palier_solver.expert.conflicts import minimal_conflicts
from palier_solver.knowledge import Knowledge
from palier_solver.rulebook.assembly_model import Assembly, SharedChoice

# Heavier than any part, so that a part of unknown mass comes last.
_UNKNOWN_MASS = 1e8


@dataclass(frozen=True)
class Solved:
    assembly: Assembly
    tables: Tables
    outcome: Outcome


def solve_assembly(
    knowledge: Knowledge,
    assembly: Assembly,
    given: Mapping[str, Fact],
    ranking: str | None = None,
    *,
    most: int = 10,
    bound: int = MAX_TRIALS,
    least: int = OPEN,
    made: Mapping[str, float | str | bool] | None = None,
) -> Solved:
    """By total mass; under another ranking, by the sum of the parts' places in it."""
    tables = tabulate(knowledge, assembly, given, ranking, made)
    by_mass = ranking in (None, rankings(knowledge)[0])
    weights = [_masses(knowledge, domain) if by_mass else _places(domain) for domain in tables.domains]
    return Solved(assembly, tables, search(tables, weights, most, bound=bound, least=least))


def _places(domain: Domain) -> dict[int, float]:
    return {row: float(place) for place, row in enumerate(domain.rows)}


def _masses(knowledge: Knowledge, domain: Domain) -> dict[int, float]:
    count = next((duty.count for duty in domain.duties.values() if duty), None) or 1
    masses = {row: 0.0 if row == ABSENT else knowledge.catalogue.cell(row, "mass") for row in domain.rows}
    return {row: count * m if isinstance(m, float) else _UNKNOWN_MASS + i for i, (row, m) in enumerate(masses.items())}


def alternatives(tables: Tables) -> list[tuple[SharedChoice, str, Tables]]:
    """The tables under each word of the first choice that shapes the assembly. Each can fail for its own reason."""
    axis = next((n for n, choice in enumerate(tables.choices) if choice.field.words and not choice.of_parts), None)
    if axis is None:
        return []

    def under(word: float | str) -> Tables:
        return only(tables, [options for options in tables.domains[0].levels if options[axis] == word])

    return [(tables.choices[axis], str(word), under(word)) for word in tables.choices[axis].options]


def empty_domains(tables: Tables) -> list[Domain]:
    """The members for which no part will do, whatever the others are."""
    return [d for d in tables.domains if all(level == FAIL for at in d.levels.values() for level in at.values())]


def conflicting_links(tables: Tables) -> Sequence[Sequence[Link]]:
    """The smallest sets of links that can't hold together. An empty set: the members agree on no shared choice."""
    level = [dict.fromkeys(domain.rows, 0.0) for domain in tables.domains]

    def impossible(kept: frozenset[Link]) -> bool:
        outcome = search(tables, level, 1, without=set(tables.links) - kept, first=True)
        return outcome.complete and not outcome.solutions

    return minimal_conflicts(tables.links, impossible)
