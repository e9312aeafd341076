"""An assembly as tables: the parts that each member can be under each combination of choices, and the links."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from palier_solver.assembly.duties import (
    PART,
    Duty,
    Options,
    combinations,
    duty_of,
    free_choices,
    same_duty,
    shaping,
    shared_by,
)
from palier_solver.case.fields import Fact
from palier_solver.evaluation.levels import PASS, level_of
from palier_solver.evaluation.ranking import ranked_rows
from palier_solver.evaluation.survey import Batch, judge, survey
from palier_solver.knowledge import Knowledge
from palier_solver.language.context import Context
from palier_solver.language.values import Rows, allow_nan
from palier_solver.rulebook.assembly_model import Assembly, Member, SharedChoice
from palier_solver.rulebook.model import Check

ABSENT = -1  # the row of a member that the chosen options do without


@dataclass(frozen=True)
class Domain:
    member: Member
    rows: Sequence[int]  # best first
    levels: Mapping[Options, Mapping[int, int]]  # preferred options first; a row that is not listed is no candidate
    duties: Mapping[Options, Duty | None]


@dataclass(frozen=True, eq=False)
class Link:
    check: Check
    domains: Sequence[int]
    levels: Any  # an axis for each domain, by position in its rows


@dataclass(frozen=True)
class Tables:
    choices: Sequence[SharedChoice]
    domains: Sequence[Domain]
    links: Sequence[Link]
    level: int  # of the checks that read no part


@allow_nan
def tabulate(
    knowledge: Knowledge,
    assembly: Assembly,
    given: Mapping[str, Fact],
    ranking: str | None = None,
    made: Mapping[str, float | str | bool] | None = None,
) -> Tables:
    """`made` are design choices that are already made, by their keys in results."""
    choices = [_as_made(choice, made or {}) for choice in free_choices(knowledge, assembly, given)]
    domains = [_domain(knowledge, member, given, choices, ranking) for member in assembly.members]
    facts = knowledge.facts(given).values
    links = [link_of(knowledge, check, members, domains, facts) for check, members in assembly.links.items()]
    return Tables(choices, domains, links, min([PASS, *own_levels(knowledge, assembly, facts).values()]))


def _as_made(choice: SharedChoice, made: Mapping[str, float | str | bool]) -> SharedChoice:
    """An option that is no longer on offer is chosen anew."""
    stated = [option for key, option in made.items() if not choice.keys.isdisjoint((key, key.partition(".")[2]))]
    return replace(choice, options=[option for option in choice.options if option in stated] or choice.options)


def own_levels(knowledge: Knowledge, assembly: Assembly, facts: Mapping[str, Any]) -> dict[Check, int]:
    """Of the assembly's checks that read no part."""
    context = Context(knowledge.part_set, facts)
    return {check: int(level_of(check, context)) for check in assembly.statics.checks if check not in assembly.links}


def only(tables: Tables, kept: Sequence[Options]) -> Tables:
    """The tables under some combinations of the shared choices."""
    domains = [
        replace(domain, levels={o: domain.levels[o] for o in kept}, duties={o: domain.duties[o] for o in kept})
        for domain in tables.domains
    ]
    return replace(tables, domains=domains)


def among(tables: Tables, places: Sequence[Sequence[int]]) -> Tables:
    """The tables with only some parts of each member, by their places in its rows."""
    domains = []
    for domain, own in zip(tables.domains, places, strict=True):
        rows = [domain.rows[place] for place in own]
        kept = {id(at): {row: at[row] for row in rows if row in at} for at in domain.levels.values()}
        domains.append(replace(domain, rows=rows, levels={o: kept[id(at)] for o, at in domain.levels.items()}))
    links = [replace(link, levels=link.levels[np.ix_(*(places[d] for d in link.domains))]) for link in tables.links]
    return replace(tables, domains=domains, links=links)


def _domain(
    knowledge: Knowledge,
    member: Member,
    given: Mapping[str, Fact],
    choices: Sequence[SharedChoice],
    ranking: str | None,
) -> Domain:
    shapes: dict[tuple[Fact, ...], list[Options]] = {}
    for options in combinations(choices):
        shapes.setdefault(tuple(shaping(choices, options).values()), []).append(options)
    levels: dict[Options, dict[int, int]] = {}
    duties: dict[Options, Duty | None] = {}
    places: dict[int, tuple[int, int]] = {}
    judged: list[list[Options]] = []
    for variants in shapes.values():
        duty = duty_of(knowledge, member, {**given, **shaping(choices, variants[0])})
        duties |= dict.fromkeys(variants, duty)
        if twins := next((earlier for earlier in judged if same_duty(duties[earlier[0]], duty)), None):
            levels |= {options: levels[twin] for options, twin in zip(variants, twins, strict=True)}
            continue
        judged.append(variants)
        if duty is None:
            levels |= {options: {ABSENT: PASS} for options in variants}
            places[ABSENT] = (-PASS, -1)
            continue
        batches = _candidates(knowledge, duty)
        levels |= _levels(knowledge, duty, batches, choices, variants)
        for place, (row, level) in enumerate(ranked_rows(knowledge, batches, ranking)):
            places[row] = min((-level, place), places.get(row, (0, place)))
    in_order = {options: levels[options] for options in combinations(choices)}
    return Domain(member, sorted(places, key=places.__getitem__), in_order, duties)


def _candidates(knowledge: Knowledge, duty: Duty) -> list[Batch]:
    """A part that the case names stays even if it fails, so that its failure can be shown."""
    if PART not in duty.given:
        return survey(knowledge, duty.given).batches
    method, position = knowledge.locate(knowledge.named_part(duty.given))
    return [judge(method, knowledge.facts(duty.given), np.array([position]))]


def _levels(
    knowledge: Knowledge,
    duty: Duty,
    batches: Sequence[Batch],
    choices: Sequence[SharedChoice],
    variants: Sequence[Options],
) -> dict[Options, dict[int, int]]:
    """Each part under each variant of the choices that parts share, all side by side in one evaluation."""
    levels: dict[Options, dict[int, int]] = {options: {} for options in variants}
    for batch in batches:
        fixed = [shared_by(batch.method, choices, options) for options in variants]
        verdicts, parts = np.tile(batch.verdicts, len(variants)), len(batch.positions)
        if fixed[0]:
            encoded = [knowledge.facts(options).values for options in fixed]
            trials: Any = {name: np.repeat([values[name] for values in encoded], parts) for name in fixed[0]}
            facts = knowledge.facts({**duty.given, **trials}, selecting=PART not in duty.given)
            verdicts = judge(batch.method, facts, np.tile(batch.positions, len(variants))).verdicts
        for options, reached in zip(variants, verdicts.reshape(len(variants), parts).tolist(), strict=True):
            levels[options].update(zip(batch.rows.tolist(), reached, strict=True))
    return levels


def figures_of(knowledge: Knowledge, member: Member, row: int) -> dict[str, Any]:
    """The member's figures that checks read."""
    return {name: knowledge.column(column)[row] for name, column in member.figures.items()}


def link_of(
    knowledge: Knowledge, check: Check, members: Sequence[Member], domains: Sequence[Domain], facts: Mapping[str, Any]
) -> Link:
    indices = [index for index, domain in enumerate(domains) if domain.member in members]
    kinds = [_kinds(knowledge, check, domains[index]) for index in indices]
    grids = np.meshgrid(*(rows for rows, _ in kinds), indexing="ij")
    values = dict(facts)
    for index, grid in zip(indices, grids, strict=True):
        figures = domains[index].member.figures
        values |= {name: knowledge.column(figures[name])[grid.ravel()] for name in check.reads & figures.keys()}
    levels = np.broadcast_to(level_of(check, Context(knowledge.part_set, values)), grids[0].size)
    absent = np.any([grid == ABSENT for grid in grids], axis=0)
    levels = np.where(absent, PASS, np.minimum(levels, PASS).reshape(absent.shape)).astype(np.uint8)
    for axis, (_, kind_of_row) in enumerate(kinds):
        levels = levels.take(kind_of_row, axis=axis)
    return Link(check, indices, levels)


def _kinds(knowledge: Knowledge, check: Check, domain: Domain) -> tuple[Rows, Rows]:
    """One row for each distinct set of the figures that the check reads, and which of them each row has."""
    rows = np.array(domain.rows, dtype=np.intp)
    columns = [knowledge.column(column)[rows] for name, column in domain.member.figures.items() if name in check.reads]
    figures = np.nan_to_num(np.column_stack([rows == ABSENT, *columns]).astype(float), nan=-np.inf)
    _, first, kind_of_row = np.unique(figures, axis=0, return_index=True, return_inverse=True)
    return rows[first], kind_of_row.ravel()
