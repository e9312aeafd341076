"""Many parts, each under its own duty.

Duties that differ only in their figures are judged side by side, with each figure as a column. One part's tracer
then borrows its place in those columns, and works out nothing again.
"""

from collections.abc import Mapping, Sequence
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np

from palier_solver.case.facts import Facts
from palier_solver.case.fields import STEP, Fact
from palier_solver.case.form import Conflict
from palier_solver.evaluation.figures import margin_matrix
from palier_solver.evaluation.levels import FAIL
from palier_solver.evaluation.survey import Batch, judge
from palier_solver.evaluation.terms import TermRecorder
from palier_solver.evaluation.trace import PartTracer, Tracer
from palier_solver.knowledge import Knowledge
from palier_solver.language.compiler import evaluate
from palier_solver.language.context import Context
from palier_solver.language.nodes import Node
from palier_solver.language.values import TRUE, Value, allow_nan, anywhere
from palier_solver.rulebook.model import Note

# Fewer are judged faster one by one.
SMALLEST_GROUP = 4


class Job(NamedTuple):
    row: int
    given: Mapping[str, Fact]


class Verdicts:
    """For each job, by its index. Its methods are called under `allow_nan`."""

    @allow_nan
    def __init__(self, knowledge: Knowledge, jobs: Sequence[Job]) -> None:
        self._knowledge = knowledge
        self._jobs = jobs
        self._slots: dict[int, tuple[_Group, int]] = {}
        self._last: tuple[int, Tracer] | None = None
        alike: dict[object, list[int]] = {}
        for index, (row, given) in enumerate(jobs):
            if dict not in map(type, given.values()) and not _has_steps(names := tuple(given)):
                shape = names, *(float if type(fact) is float else fact for fact in given.values())
                alike.setdefault((knowledge.locate(row)[0], shape), []).append(index)
        for indices in alike.values():
            if len(indices) >= SMALLEST_GROUP and (group := _gather(knowledge, [jobs[index] for index in indices])):
                self._slots |= {index: (group, slot) for slot, index in enumerate(indices)}

    def level(self, index: int) -> int:
        if index not in self._slots:
            return self.tracer(index).level
        group, slot = self._slots[index]
        return int(group.batch.verdicts[slot])

    def conflict(self, index: int) -> Conflict | None:
        if index in self._slots and not self._slots[index][0].may_conflict:
            return None
        return self._knowledge.conflict_in(self.tracer(index).facts)

    def tracer(self, index: int) -> Tracer:
        if self._last is None or self._last[0] != index:
            self._last = index, self._trace(index)
        return self._last[1]

    def _trace(self, index: int) -> Tracer:
        knowledge, job = self._knowledge, self._jobs[index]
        if index in self._slots:
            group, slot = self._slots[index]
            # On its own, a part that fails is given the options that miss by least.
            if group.batch.verdicts[slot] != FAIL or not group.batch.context.options:
                return _GroupMember(knowledge, group, slot, job)
        return PartTracer(knowledge, knowledge.facts(job.given), job.row, brief=True)


@lru_cache(maxsize=1024)
def _has_steps(names: tuple[str, ...]) -> bool:
    return any(name.startswith(STEP) for name in names)


class _Group:
    def __init__(self, batch: Batch, *, may_conflict: bool) -> None:
        self.batch = batch
        self.may_conflict = may_conflict
        self.values = dict(batch.facts.values)
        self.columns = {name: value for name, value in batch.facts.values.items() if type(value) is np.ndarray}

    @cached_property
    def margins(self) -> Any:
        return margin_matrix(self.batch)

    @cached_property
    def notes(self) -> list[tuple[Note, Any]]:
        """Each note that holds for some part, and for which."""
        context, parts = self.batch.context, len(self.batch.positions)
        notes = (note for note in self.batch.method.notes if note.kind != "instructions")
        holding = ((note, note.when is None or evaluate(note.when, context) == TRUE) for note in notes)
        return [(note, np.full(parts, holds).tolist()) for note, holds in holding if anywhere(holds)]


def _gather(knowledge: Knowledge, jobs: Sequence[Job]) -> _Group | None:
    """None where the duties' figures call for different defaults."""
    first = jobs[0].given
    columns = {name: [job.given[name] for job in jobs] for name, fact in first.items() if type(fact) is float}
    varying: Any = {name: np.array(figures) for name, figures in columns.items() if len(set(figures)) > 1}
    facts = knowledge.facts({**first, **varying})
    if facts.uneven:
        return None
    positions = np.array([knowledge.locate(job.row)[1] for job in jobs])
    batch = judge(knowledge.locate(jobs[0].row)[0], facts, positions)
    return _Group(batch, may_conflict=knowledge.conflict_in(facts) is not None)


class _Borrowed(dict[Node, Value]):
    """One part's values, taken from those of its group as they are asked for."""

    def __init__(self, group: Context, slot: int) -> None:
        self._group = group
        self._slot = slot

    def get(self, node: Node, default: Value = None) -> Value:
        value = self._group.memo.get(node)
        if value is None:  # Its other members will ask for it too.
            value = evaluate(node, self._group)
        return value[self._slot] if type(value) is np.ndarray else value


class _GroupMember(Tracer):
    def __init__(self, knowledge: Knowledge, group: _Group, slot: int, job: Job) -> None:
        batch, self._group, self._slot = group.batch, group, slot
        values = group.values | {name: column[slot] for name, column in group.columns.items()}
        options = {name: v[slot] if type(v) is np.ndarray else v for name, v in batch.context.options.items()}
        context = Context(batch.method.part_set, values, int(batch.positions[slot]), options)
        context.memo = _Borrowed(batch.context, slot)
        facts = Facts(job.given, values, batch.facts.defaulted, batch.facts.assumed)
        recorder = TermRecorder(context, facts, job.row, brief=True)
        super().__init__(knowledge, batch.method, facts, context, recorder, batch.levels[:, slot].tolist())

    def margins(self) -> list[float]:
        margins: list[float] = self._group.margins[:, self._slot].tolist()
        return margins

    def notes(self) -> list[Note]:
        return [note for note, holds in self._group.notes if holds[self._slot]]
