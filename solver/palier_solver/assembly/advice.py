"""The least change to one field, or else to two, that makes an assembly pass.

Solving a whole assembly for every trial would take too long. So a change is first sought that mends what is known to
stand in the way: the assembly's own checks, and the members that no part suits. Only then is the changed case solved,
as `select` would solve it. No advice is given without that.
"""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import combinations, product
from typing import NamedTuple

import numpy as np

from palier_solver.assembly.duties import PART, Duty, distinct_duties, free_choices
from palier_solver.assembly.problem import Domain, own_levels
from palier_solver.assembly.search import Solution
from palier_solver.assembly.solving import Solved, solve_assembly
from palier_solver.case.editing import edited
from palier_solver.case.fields import CaseField, Fact
from palier_solver.case.model import Case
from palier_solver.errors import InputError
from palier_solver.evaluation.amounts import amount_of
from palier_solver.evaluation.levels import PASS
from palier_solver.evaluation.survey import survives
from palier_solver.expert.advice import PAIRS_GIVEN, PAIRS_TRIED
from palier_solver.expert.advice_trials import Change, changed_facts, trials_for
from palier_solver.expert.least_change import least_changes
from palier_solver.expert.obstacles import MOST_CHANGES, Obstacles, Pool, find_obstacles, inputs_touched
from palier_solver.knowledge import Knowledge
from palier_solver.language.context import Context
from palier_solver.language.values import allow_nan
from palier_solver.rulebook.assembly_model import SECTION, Member
from palier_solver.rulebook.guidance import AdviceRule
from palier_solver.rulebook.model import Method

# The effort is counted, not timed, so that a case always gets the same advice.
MOST_SOLVED = 40
MOST_SIFTED = 400  # trials of a member's parts


class AssemblyAdvice(NamedTuple):
    changes: tuple[Change, ...]
    passing: Sequence[Solution]  # the lightest of those that then pass


@allow_nan
def advise_assembly(knowledge: Knowledge, solved: Solved, case: Case, *, waiting: bool) -> list[AssemblyAdvice]:
    """While assemblies are `waiting` for a fact, another family would only dodge the question."""
    return _Adviser(knowledge, solved, case, waiting).advise()


class _Adviser:
    def __init__(self, knowledge: Knowledge, solved: Solved, case: Case, waiting: bool) -> None:
        self._knowledge, self._assembly, self._tables = knowledge, solved.assembly, solved.tables
        self._data = edited(case.data, dict.fromkeys(knowledge.form.readings))
        self._facts = knowledge.facts(knowledge.without_readings(case.facts))
        self._case = case.model_copy(update={"facts": {**self._defaults(), **case.facts}})
        stated = {knowledge.form.owners[name] for name in self._case.facts if name in knowledge.form.owners}
        stated |= {field for field in knowledge.form.fields.values() if field.name in case.facts}  # a named part
        advice_rules = [rule for rule in knowledge.guidance.advice_rules if rule.field in stated or rule.spec.unasked]
        advice_rules.sort(key=lambda rule: not rule.field.key.startswith(SECTION))  # The effort may run out.
        self._rules = [rule for rule in advice_rules if not (waiting and rule.spec.instead)]
        self._unmet = [c for c, at in own_levels(knowledge, self._assembly, self._facts.values).items() if at < PASS]
        self._blocked = {d.member: self._obstacles(d) for d in self._tables.domains if not _has_passing(d)}
        self._solves_left, self._sifts_left = MOST_SOLVED, MOST_SIFTED
        self._solutions: dict[str, Sequence[Solution]] = {}

    def advise(self) -> list[AssemblyAdvice]:
        if singles := [advice for rule in self._rules for advice in self._search((rule,))]:
            return singles
        found: list[AssemblyAdvice] = []
        pairs = [pair for pair in combinations(self._rules, MOST_CHANGES) if self._pools(pair) is not None]
        for pair in pairs[:PAIRS_TRIED]:
            if len(found) < PAIRS_GIVEN and (advice := next(self._search(pair), None)):
                found.append(advice)
        return found

    def _defaults(self) -> dict[str, Fact]:
        """What the assembly takes for granted, such as four rollers, is a design like any other."""
        context, inputs = Context(self._knowledge.part_set, self._facts.values), self._knowledge.form.inputs
        names = (name for name in self._facts.defaulted if name.startswith(f"{SECTION}."))
        values = {name: amount_of(inputs[name].node, context).value for name in names if name in self._assembly.reads}
        return {name: value for name, value in values.items() if value and isinstance(value, float | str)}

    def _obstacles(self, domain: Domain) -> list[Obstacles]:
        """Of a member for which no part passes: under its first and its last duty. None for a part that is named."""
        duties = list({id(duty): duty for duty in domain.duties.values() if duty and PART not in duty.given}.values())
        return [find_obstacles(self._knowledge, duty.given) for duty in (*duties[:1], *duties[1:][-1:])]

    def _pools(self, advice_rules: Sequence[AdviceRule]) -> dict[Member, Pool | None] | None:
        """For each blocked member, the parts that these fields might help. None if they can't mend the assembly."""
        fields = [rule.field for rule in advice_rules]
        touched = inputs_touched(self._knowledge.form, self._facts, fields)
        if any(check.reads.isdisjoint(touched) for check in self._unmet):
            return None
        pools: dict[Member, Pool | None] = {}
        for member, obstacles in self._blocked.items():
            if not obstacles or (member.when and member.when.reads & touched):
                pools[member] = None
                continue
            helped: dict[Method, set[int]] = {}
            for found in obstacles:
                for method, positions in found.helped_by(self._reached(member, fields, touched)):
                    helped.setdefault(method, set()).update(positions.tolist())
            if not helped:
                return None
            pools[member] = [(method, np.array(sorted(positions))) for method, positions in helped.items()]
        return pools

    def _reached(self, member: Member, fields: Sequence[CaseField], touched: set[str]) -> list[CaseField]:
        """The fields of a member's duty that change with these."""
        form, names = self._knowledge.form, {field.name for field in fields}
        settings = [s for s in member.settings if s.formula.reads & touched or (s.when and s.when.reads & touched)]
        taken = [field for field in form.fields.values() if member.takes.get(field.name) in names]
        return [*fields, *taken, *(form.owners[setting.input.name] for setting in settings)]

    def _search(self, advice_rules: Sequence[AdviceRule]) -> Iterator[AssemblyAdvice]:
        if (pools := self._pools(advice_rules)) is None:
            return
        rows = [int(row) for pool in pools.values() for method, at in pool or () for row in method.part_set.rows[at]]
        catalogue = self._knowledge.catalogue
        options = [list(trials_for(rule, self._case, catalogue, rows or self._kindred())) for rule in advice_rules]
        mends = partial(self._mends, pools)
        for series in product(*options):
            if not all(trials.changes for trials in series):
                continue
            # Where only the links stand in the way, there is nothing quicker to ask.
            if self._unmet or self._blocked:
                if not (changes := least_changes(series, mends)):
                    continue
                if self._passing(changes):
                    yield AssemblyAdvice(changes, self._passing(changes))
                    continue
            # One trial of a large change shows whether the field is worth the others.
            farthest = [trials.changes[-1 if trials.at is None else len(trials.changes) // 2] for trials in series]
            hopeful = any(rule.spec.nearest for rule in advice_rules) or self._works(pools, farthest)
            if hopeful and (changes := least_changes(series, partial(self._works, pools))):
                yield AssemblyAdvice(changes, self._passing(changes))

    def _works(self, pools: Mapping[Member, Pool | None], changes: Sequence[Change]) -> bool:
        return self._mends(pools, changes) and bool(self._passing(changes))

    def _kindred(self) -> list[int]:
        """The parts of the series that are in the running, from which other sizes are taken."""
        series = self._knowledge.column("series")
        rows = [row for domain in self._tables.domains for row in domain.rows if row >= 0]
        return np.flatnonzero(np.isin(series, series[rows])).tolist()

    def _mends(self, pools: Mapping[Member, Pool | None], changes: Sequence[Change]) -> bool:
        knowledge, assembly = self._knowledge, self._assembly
        if not self._solves_left or (given := changed_facts(self._knowledge, self._data, changes)) is None:
            return False
        if min(own_levels(knowledge, assembly, knowledge.facts(given).values).values(), default=PASS) < PASS:
            return False
        choices = free_choices(knowledge, assembly, given)
        try:
            return all(
                any(self._suited(duty, pool) for duty in distinct_duties(knowledge, member, given, choices))
                for member, pool in pools.items()
            )
        except InputError:
            return False

    def _suited(self, duty: Duty | None, pool: Pool | None) -> bool:
        knowledge = self._knowledge
        if duty is None:
            return True
        if PART in duty.given:
            method, position = knowledge.locate(knowledge.named_part(duty.given))
            return survives(method, knowledge.facts(duty.given), np.array([position]), PASS)
        self._sifts_left -= 1
        facts = knowledge.facts(duty.given, selecting=True)
        pool = pool or [(method, method.part_set.positions) for method in knowledge.methods]
        return self._sifts_left >= 0 and any(survives(method, facts, positions, PASS) for method, positions in pool)

    def _passing(self, changes: Sequence[Change]) -> Sequence[Solution]:
        key = repr(sorted((change.rule.field.key, repr(change.value)) for change in changes))
        if (
            key not in self._solutions
            and self._solves_left
            and (given := changed_facts(self._knowledge, self._data, changes))
        ):
            self._solves_left -= 1
            try:
                self._solutions[key] = solve_assembly(
                    self._knowledge, self._assembly, given, least=PASS
                ).outcome.solutions
            except InputError:
                self._solutions[key] = ()
        return self._solutions.get(key, ())


def _has_passing(domain: Domain) -> bool:
    return any(level >= PASS for levels in domain.levels.values() for level in levels.values())
