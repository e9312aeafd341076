"""Which of the passing assemblies a good engineer would take, by the policy for parts and the assembly's own.

An assembly's score is the sum of its parts' costs, each multiplied by what that part misses, and then multiplied by
what the whole misses. The search weighs each part under the shared choices that suit it best. The assemblies that it
finds are then scored under choices on which their members agree.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from math import inf
from typing import Any, NamedTuple

import numpy as np

from palier_solver.assembly.duties import Duty, Options, same_duty, shaping, shared_by
from palier_solver.assembly.problem import ABSENT, Tables, among, figures_of, link_of, only
from palier_solver.assembly.search import search
from palier_solver.assembly.solving import Solved
from palier_solver.assembly.tracing import AssemblyTrace, trace_assembly
from palier_solver.case.facts import Facts
from palier_solver.case.fields import Fact
from palier_solver.case.form import INCH_CASE
from palier_solver.evaluation.amounts import decode
from palier_solver.evaluation.levels import OPEN, PASS, level_of
from palier_solver.evaluation.nearness import nearness
from palier_solver.evaluation.survey import Batch, judge
from palier_solver.expert.recommendation import Appraised, Merit, merits_in
from palier_solver.knowledge import Knowledge
from palier_solver.language.context import Context
from palier_solver.language.values import FALSE, TRUE, Mask, allow_nan
from palier_solver.rulebook.assembly_model import Member
from palier_solver.rulebook.model import Check, Cost, Method, Role, option_name

_SHORTLIST = 12  # the assemblies that each search hands on to be scored exactly
_TRIALS = 30_000  # for each search
_ROUNDING = 1e-9


class Merits(NamedTuple):
    member: Member | None  # None for the whole
    has: Sequence[Merit]
    lacks: Sequence[Merit]


@dataclass(frozen=True)
class AssemblyPick:
    role: str
    spec: Role
    traced: AssemblyTrace
    merits: Sequence[Merits]
    cost: Cost
    cheaper: tuple[Sequence[int], Sequence[Merits]] | None  # the rows of the one of least cost, unless this is it


@dataclass(frozen=True, eq=False)
class _Shape:
    """The assembly under one setting of the choices that go into its statics."""

    tables: Tables
    facts: Facts
    duties: Sequence[Duty | None]  # by member

    def count(self, member: int) -> int:
        duty = self.duties[member]
        return (duty and duty.count) or 1


class _Scored(NamedTuple):
    score: float
    cost: float
    serious: float  # the weight of what it misses among the preferences that its role can't do without
    rows: tuple[int, ...]
    options: Options
    shape: _Shape


@allow_nan
def recommend_assemblies(
    knowledge: Knowledge, solved: Solved, given: Mapping[str, Fact], *, inch: bool
) -> list[AssemblyPick]:
    """One assembly for each role that one unlike the others can fill, the best first."""
    return _Judge(knowledge, solved, given, PASS, inch).picks()


@allow_nan
def promising_assembly(
    knowledge: Knowledge, solved: Solved, given: Mapping[str, Fact], *, inch: bool
) -> AssemblyTrace | None:
    """Of the open assemblies whose parts are nearest to a pass, the one that the policy likes best."""
    return _Judge(knowledge, solved, given, OPEN, inch).favourite()


class _Judge:
    def __init__(self, knowledge: Knowledge, solved: Solved, given: Mapping[str, Fact], level: int, inch: bool) -> None:
        self._knowledge, self._assembly, self._given = knowledge, solved.assembly, given
        self._tables, self._level, self._inch = solved.tables, level, inch
        self._shapes = list(self._able_shapes())
        self._wishes = self._assembly.statics.policy.preferences
        values, domains = knowledge.facts(given).values, self._tables.domains
        self._wished = [link_of(knowledge, c, of, domains, values) for c, of in self._assembly.wished_links.items()]
        # Members and shapes with one duty share one appraisal. `_places` holds, for each, where its parts stand in it.
        self._places: dict[tuple[_Shape, int], dict[int, int]] = {}
        wanted: list[tuple[Duty, set[int], dict[int, int]]] = []
        for shape in self._shapes:
            for member, duty in enumerate(shape.duties):
                if duty:
                    if not (entry := next((entry for entry in wanted if same_duty(entry[0], duty)), None)):
                        wanted.append(entry := (duty, set(), {}))
                    entry[1].update(self._able_rows(shape.tables, member))
                    self._places[shape, member] = entry[2]
        batches: list[tuple[Batch, Mask]] = []
        start = 0
        for duty, rows, places in wanted:
            facts = knowledge.facts(duty.given)
            for method, own in self._by_method(sorted(rows)).items():
                batches.append(self._unjudged(method, facts, own))
                places.update(zip(own, range(start, start + len(own)), strict=True))
                start += len(own)
        self._batches = batches
        self._parts = Appraised(batches, inch=inch) if batches else None

    def picks(self) -> list[AssemblyPick]:
        if not (parts := self._parts) or not parts.cost:
            return []
        groups = self._knowledge.catalogue.variant_groups
        chosen: dict[str, tuple[_Scored, AssemblyTrace, Sequence[Merits]]] = {}
        for name, role in parts.policy.roles.items():
            able, most, serious = parts.fit_for(name), inf, inf
            for best, *_ in list(chosen.values())[:1]:
                own = self._indices(best)
                if role.when and able[own].all():
                    able = np.zeros_like(able)
                missed = parts.missed(role.spec.needs)
                able = able & (missed <= missed[own].max() + _ROUNDING)
                most = role.spec.most * best.cost
                serious = self._scored(parts, [(best.shape, best.rows)], role)[0].serious + _ROUNDING
            taken = {tuple(groups[row] for row in found.rows if row != ABSENT) for found, *_ in chosen.values()}
            weights = np.where(able & (parts.costs <= most), np.exp(parts.scores(role.spec.heeds)), inf)
            for found in self._scored(parts, self._shortlist(weights), role):
                new = tuple(groups[row] for row in found.rows if row != ABSENT) not in taken
                if new and found.cost <= most and found.serious <= serious:
                    traced, merits = self._settled(found)
                    if traced.whole.verdict == "pass":
                        chosen[name] = found, traced, merits
                        break
            if not chosen:
                return []
        first = next(iter(parts.policy.roles.values()))
        lightest = self._scored(parts, self._shortlist(parts.costs, wished=False), first)
        least = min(lightest, key=lambda found: round(found.cost, 6), default=chosen[next(iter(chosen))][0])
        cheaper = least.rows, self._merits(least)[1]
        return [
            AssemblyPick(name, parts.policy.roles[name], traced, merits, parts.cost, cheaper if dearer else None)
            for name, (found, traced, merits) in chosen.items()
            for dearer in [found.cost > least.cost * (1 + _ROUNDING)]
        ]

    def favourite(self) -> AssemblyTrace | None:
        if not (parts := self._parts):
            return None
        form, first = self._knowledge.form, next(iter(parts.policy.roles.values()))
        near = [nearness(form, judge(batch.method, batch.facts, batch.positions)) for batch, _ in self._batches]
        wanting = np.concatenate([np.broadcast_to(own.wanting, len(own.shortfall)) for own in near])
        shortfall = np.concatenate([own.shortfall for own in near])
        steps = sorted({*zip(wanting.tolist(), shortfall.tolist(), strict=True)})
        # The nearest parts may have no partners, so twice as many steps of nearness are let in each time.
        for reach in dict.fromkeys(min(2**n, len(steps)) for n in range(len(steps).bit_length() + 1)):
            most, short = steps[reach - 1]
            able = (wanting < most) | ((wanting == most) & (shortfall <= short))
            for found in self._scored(parts, self._shortlist(np.where(able, np.exp(parts.scores()), inf)), first):
                return self._trace(found, {})
        return None

    def _able_shapes(self) -> Iterator[_Shape]:
        """Each with a part for every member, but for one whose duties are those of an earlier one."""
        tables, seen = self._tables, list[Sequence[Duty | None]]()
        by_shape: dict[tuple[Fact, ...], list[Options]] = {}
        for options in tables.domains[0].levels:
            by_shape.setdefault(tuple(shaping(tables.choices, options).values()), []).append(options)
        for variants in by_shape.values():
            own, duties = only(tables, variants), [domain.duties[variants[0]] for domain in tables.domains]
            if any(all(map(same_duty, duties, earlier)) for earlier in seen):
                continue
            seen.append(duties)
            if all(self._able_rows(own, member) for member in range(len(duties))):
                yield _Shape(
                    own, self._knowledge.facts({**self._given, **shaping(tables.choices, variants[0])}), duties
                )

    def _able_rows(self, tables: Tables, member: int) -> set[int]:
        levels = tables.domains[member].levels.values()
        return {row for own in levels for row, level in own.items() if level >= self._level}

    def _by_method(self, rows: Sequence[int]) -> dict[Method, list[int]]:
        found: dict[Method, list[int]] = {}
        for row in rows:
            found.setdefault(self._knowledge.locate(row)[0], []).append(row)
        return found

    def _unjudged(self, method: Method, facts: Facts, rows: Sequence[int]) -> tuple[Batch, Mask]:
        """The tables hold these parts' verdicts already."""
        positions = np.array([self._knowledge.locate(row)[1] for row in rows])
        context, levels = Context(method.part_set, facts.values, positions), np.empty((0, len(rows)), dtype=np.uint8)
        return Batch(method, facts, positions, context, levels), np.ones(len(rows), dtype=bool)

    def _indices(self, found: _Scored) -> list[int]:
        return [self._places[found.shape, member][row] for member, row in enumerate(found.rows) if row != ABSENT]

    def _shortlist(self, weights: Any, *, wished: bool = True) -> list[tuple[_Shape, tuple[int, ...]]]:
        """The best; and the best that also meet what the policy wishes of parts together."""
        found: dict[tuple[_Shape, tuple[int, ...]], None] = {}
        own = {shape: [self._weights(shape, m, weights) for m in range(len(shape.duties))] for shape in self._shapes}
        floors = {shape: sum(member.min() for member in members) for shape, members in own.items()}
        for more in ([], self._wished)[: 1 + bool(wished and self._wished)]:
            best: list[tuple[float, _Shape, tuple[int, ...]]] = []
            limit = inf
            for shape in sorted(self._shapes, key=floors.__getitem__):
                room = limit - floors[shape]
                if not np.isfinite(floors[shape]) or room < 0:
                    break
                places = [np.flatnonzero(np.isfinite(w) & (w - w.min() <= room)).tolist() for w in own[shape]]
                tables = replace(shape.tables, links=[*shape.tables.links, *more], level=self._level)
                by_row = [
                    dict(zip(d.rows, w.tolist(), strict=True)) for d, w in zip(tables.domains, own[shape], strict=True)
                ]
                outcome = search(among(tables, places), by_row, _SHORTLIST, bound=_TRIALS, least=self._level)
                best += ((solution.cost[1], shape, solution.rows) for solution in outcome.solutions)
                best.sort(key=lambda entry: entry[0])
                least = sorted({rows: weight for weight, _, rows in reversed(best)}.values())
                limit = least[_SHORTLIST - 1] * (1 + _ROUNDING) + 1e-6 if len(least) >= _SHORTLIST else inf
            found |= dict.fromkeys((shape, rows) for weight, shape, rows in best if weight <= limit)
        return list(found)

    def _weights(self, shape: _Shape, member: int, weights: Any) -> Any:
        """By place in the member's rows. Infinite for a part that won't do."""
        rows = shape.tables.domains[member].rows
        if shape.duties[member] is None:
            return np.where(np.array(rows) == ABSENT, 0.0, inf)
        places = np.array([self._places[shape, member].get(row, -1) for row in rows])
        return np.where(places >= 0, shape.count(member) * weights[places], inf)

    def _scored(self, parts: Appraised, listed: Sequence[tuple[_Shape, tuple[int, ...]]], role: Role) -> list[_Scored]:
        """Each under the shared choices that suit all its members best. The least score first."""
        allowed = [
            [options for options in shape.tables.domains[0].levels if self._agree(shape.tables, rows, options)]
            for shape, rows in listed
        ]
        trials: dict[tuple[_Shape, int], dict[tuple[int, Options], int]] = {}
        for (shape, rows), variants in zip(listed, allowed, strict=True):
            for member, row in enumerate(rows):
                if row != ABSENT:
                    trials.setdefault((shape, member), {}).update(dict.fromkeys(((row, o) for o in variants), 0))
        batches, start = [], 0
        for (shape, member), places in trials.items():
            for method, own in self._by_method(sorted({row for row, _ in places})).items():
                pairs = [pair for pair in places if pair[0] in own]
                batches.append(self._under(method, shape.duties[member], pairs))
                places.update(zip(pairs, range(start, start + len(pairs)), strict=True))
                start += len(pairs)
        if not batches:
            return []
        exact = Appraised(batches, inch=self._inch)
        heeded, serious, every = (exact.missed(worth) for worth in (role.spec.heeds, role.spec.needs, 1))
        scored = []
        for (shape, rows), variants in zip(listed, allowed, strict=True):
            present = [(member, row) for member, row in enumerate(rows) if row != ABSENT]
            costs = np.array([shape.count(m) * parts.costs[self._places[shape, m][row]] for m, row in present])
            at = np.array([[trials[shape, m][row, options] for m, row in present] for options in variants])
            totals = np.log(np.exp(every[at]) @ costs).round(9)  # by variant
            best, missed = int(totals.argmin()), self._missed(shape, rows)
            score = np.log(np.exp(heeded[at[best]]) @ costs) + sum(w for worth, w in missed if worth >= role.spec.heeds)
            lacking = serious[at[best]].max() + sum(w for worth, w in missed if worth >= role.spec.needs)
            found = _Scored(round(score, 9), costs.sum(), lacking, rows, variants[best], shape)
            scored.append((found.score, round(totals[best] + sum(w for _, w in missed), 9), found))
        return [found for *_, found in sorted(scored, key=lambda entry: entry[:2])]

    def _agree(self, tables: Tables, rows: Sequence[int], options: Options) -> bool:
        return all(d.levels[options].get(row, -1) >= self._level for d, row in zip(tables.domains, rows, strict=True))

    def _under(self, method: Method, duty: Duty | None, pairs: Sequence[tuple[int, Options]]) -> tuple[Batch, Mask]:
        """Parts side by side, each under its shared options. To the policy these are choices, and not facts."""
        assert duty is not None
        names = {choice.given: choice for choice in method.choices if choice.options}
        shared = [shared_by(method, self._tables.choices, options) for _, options in pairs]
        fixed: dict[str, Any] = {}
        for field in shared[0].keys() & names.keys():
            column: Any = [own[field] for own in shared]
            words = names[field].definition.kind == "word"
            fixed[option_name(names[field].name)] = (
                method.part_set.word_codes.codes(column) if words else np.array(column)
            )
        return self._unjudged(method, self._knowledge.facts({**duty.given, **fixed}), [row for row, _ in pairs])

    def _whole(self, shape: _Shape, rows: Sequence[int]) -> tuple[Context, set[Check]]:
        """The statics with these parts' figures, and the policy's conditions that read a member which is absent."""
        values = {**shape.facts.values, INCH_CASE: TRUE if self._inch else FALSE}
        present = {member: row for member, row in zip(self._assembly.members, rows, strict=True) if row != ABSENT}
        for member, row in present.items():
            values |= figures_of(self._knowledge, member, row)
        idle = {check for check, members in self._assembly.wished_links.items() if not present.keys() >= set(members)}
        return Context(self._knowledge.part_set, values), idle

    def _missed(self, shape: _Shape, rows: Sequence[int]) -> list[tuple[float, float]]:
        """The worth and the weight of each of the assembly's own conditions that it misses."""
        context, idle = self._whole(shape, rows)
        conditions = ((wish.worth, check) for wish in self._wishes for check in wish.conditions if check not in idle)
        return [(worth, check.weight or 0) for worth, check in conditions if level_of(check, context) < PASS]

    def _merits(self, found: _Scored) -> tuple[dict[str, Any], list[Merits]]:
        """With each member's own options, as the policy would have them."""
        context, idle = self._whole(found.shape, found.rows)
        merits = [Merits(None, *merits_in([w for w in self._wishes if idle.isdisjoint(w.conditions)], context))]
        options: dict[str, Any] = {}
        for member, duty, row in zip(self._assembly.members, found.shape.duties, found.rows, strict=True):
            if row != ABSENT:
                method = self._knowledge.locate(row)[0]
                part = Appraised([self._under(method, duty, [(row, found.options)])], inch=self._inch)
                merits.append(Merits(member, *part.merits(0)))
                values, codes = part.settled(0)[1].values, method.part_set.word_codes
                options[member.name] = {
                    name: decode(values[name], choice.definition.kind, codes)
                    for choice in method.choices
                    if (name := option_name(choice.name)) in values
                }
        return options, merits

    def _settled(self, found: _Scored) -> tuple[AssemblyTrace, Sequence[Merits]]:
        options, merits = self._merits(found)
        return self._trace(found, options), merits

    def _trace(self, found: _Scored, own: Mapping[str, Mapping[str, Fact]]) -> AssemblyTrace:
        choices = self._tables.choices
        return trace_assembly(self._knowledge, self._assembly, self._given, choices, found.options, found.rows, own)
