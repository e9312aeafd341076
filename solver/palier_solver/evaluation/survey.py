"""Judging many parts at once: screen them, check them in numpy, then solve the survivors' design choices."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import compress

import numpy as np

from palier_solver.case.facts import Facts
from palier_solver.case.fields import Fact
from palier_solver.evaluation.choices import solve_choices, with_choices
from palier_solver.evaluation.levels import FAIL, PASS, Levels, level_matrix, level_of, overall
from palier_solver.knowledge import Knowledge
from palier_solver.language.context import Context
from palier_solver.language.values import Mask, Rows, allow_nan
from palier_solver.rulebook.model import Check, Method


@dataclass(frozen=True, eq=False)
class Batch:
    """Some parts of one method, judged."""

    method: Method
    facts: Facts
    positions: Rows
    context: Context
    levels: Levels  # by check, then by part

    @property
    def rows(self) -> Rows:
        return self.method.part_set.rows[self.positions]

    @cached_property
    def verdicts(self) -> Levels:
        return overall(self.levels)


@dataclass(eq=False)
class Survey:
    """The parts that no check rejects, and how many each check did reject."""

    facts: Facts
    batches: list[Batch] = field(default_factory=list)
    rejected: Counter[str] = field(default_factory=Counter)
    checks: dict[str, Check] = field(default_factory=dict)  # those that rejected a part
    removed: dict[Check, list[Rows]] = field(default_factory=dict)  # the catalogue's rows that each check rejected
    methods: list[Method] = field(default_factory=list)  # those that had a part past the screen

    def count(self, level: int = PASS) -> int:
        return sum(int(np.count_nonzero(batch.verdicts == level)) for batch in self.batches)

    def rejections(self) -> list[tuple[Check, int]]:
        """The screens in the order in which they apply, then the checks that reject most."""
        pairs = [(self.checks[name], parts) for name, parts in self.rejected.items()]
        return sorted(pairs, key=lambda pair: (0, pair[0].place) if pair[0].screen else (1, -pair[1]))

    def reject(self, check: Check, rows: Rows) -> None:
        if len(rows):
            self.rejected[check.id] += len(rows)
            self.removed.setdefault(check, []).append(rows)
            self.checks.setdefault(check.id, check)


@allow_nan
def judge(method: Method, facts: Facts, positions: Rows) -> Batch:
    """Every verdict of every check, for these parts."""
    context = solve_choices(
        method, facts.values, None if np.array_equal(positions, method.part_set.positions) else positions
    )
    return Batch(method, facts, positions, context, level_matrix(method.checks, context, len(positions)))


@allow_nan
def survey(knowledge: Knowledge, given: Mapping[str, Fact], named: int | None = None) -> Survey:
    """`named` is the row of the one part for which the case's readings hold."""
    result = Survey(knowledge.facts(knowledge.without_readings(given), selecting=True))
    home, place = knowledge.locate(named) if named is not None and knowledge.has_readings(given) else (None, -1)
    for method in knowledge.methods:
        positions = screen(method, result.facts, result)
        if len(positions):
            result.methods.append(method)
        if method is home and place in positions:
            result.batches += _sift(method, knowledge.facts(given, selecting=True), np.array([place]), result)
            positions = positions[positions != place]
        result.batches += _sift(method, result.facts, positions, result)
    return result


@allow_nan
def screen(method: Method, facts: Facts, tally: Survey | None = None) -> Rows:
    """The parts of the kind and size wanted. Each of the others is counted under the first wish that it misses."""
    context = Context(method.part_set, facts.values)
    wanted = np.ones(len(method.part_set), dtype=bool)
    left = len(wanted)
    for check in method.screens:
        if left:
            level = level_of(check, context)
            if type(level) is np.ndarray or level == FAIL:
                if tally:
                    tally.reject(check, method.part_set.rows[wanted & (level == FAIL)])
                wanted &= level != FAIL
                left = int(np.count_nonzero(wanted))
    return np.flatnonzero(wanted)


@allow_nan
def survives(method: Method, facts: Facts, positions: Rows, level: int) -> bool:
    """Whether any of these parts reaches this level. It stops at the first check that leaves none."""
    if not len(positions):
        return False
    context, able = Context(method.part_set, facts.values, positions), np.ones(len(positions), dtype=bool)
    for check in method.checks:
        if not np.count_nonzero(able):
            return False
        if check.reads.isdisjoint(method.chosen):
            able &= level_of(check, context) >= level
    return bool(able.any() and (not method.choices or judge(method, facts, positions[able]).verdicts.max() >= level))


def _sift(method: Method, facts: Facts, positions: Rows, tally: Survey) -> Iterator[Batch]:
    if not len(positions):
        return
    # The checks that no design choice can change come first, so that choices are solved for their survivors alone.
    checks, open_to_choice = list(method.checks), method.open_to_choice
    context = Context(method.part_set, facts.values, None if len(positions) == len(method.part_set) else positions)
    levels = np.full((len(checks), len(positions)), PASS, dtype=np.uint8)
    levels[~open_to_choice] = level_matrix([*compress(checks, ~open_to_choice)], context, len(positions))
    if not (kept := _survivors(checks, levels, method.part_set.rows[positions], tally)).any():
        return
    positions, levels, context = positions[kept], levels[:, kept], with_choices(method, context.narrowed(kept))
    levels[open_to_choice] = level_matrix([*compress(checks, open_to_choice)], context, len(positions))
    if (kept := _survivors(checks, levels, method.part_set.rows[positions], tally)).any():
        yield Batch(method, facts, positions[kept], context.narrowed(kept), np.ascontiguousarray(levels[:, kept]))


def _survivors(checks: list[Check], levels: Levels, rows: Rows, tally: Survey) -> Mask:
    failed = levels == FAIL
    for index in np.flatnonzero(failed.any(axis=1)).tolist():
        tally.reject(checks[index], rows[failed[index]])
    return np.asarray(overall(levels) != FAIL)
