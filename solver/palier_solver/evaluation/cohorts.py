"""Many parts, each under its own duty.

Duties that differ only in their figures are judged side by side, with each figure as a column. One part's examination
then borrows its place in those columns, and works out nothing again.
"""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from palier_solver.case.facts import Facts
from palier_solver.case.fields import STEP, Fact
from palier_solver.case.form import Conflict
from palier_solver.evaluation.figures import margin_matrix
from palier_solver.evaluation.levels import FAIL
from palier_solver.evaluation.survey import Batch, judge
from palier_solver.evaluation.terms import TermRecorder
from palier_solver.evaluation.trace import Examination, Inquiry
from palier_solver.knowledge import Knowledge, quietly
from palier_solver.language.compiler import evaluate
from palier_solver.language.frame import Frame
from palier_solver.language.nodes import Node
from palier_solver.language.values import TRUE, Value, anywhere
from palier_solver.rulebook.model import Note

# Fewer are judged faster one by one.
SMALLEST_COHORT = 4


class Job(NamedTuple):
    row: int
    given: Mapping[str, Fact]


class Verdicts:
    """For each job, by its index. Its methods are called under `quietly`."""

    @quietly
    def __init__(self, knowledge: Knowledge, jobs: Sequence[Job]) -> None:
        self._knowledge = knowledge
        self._jobs = jobs
        self._seats: dict[int, tuple[_Cohort, int]] = {}
        self._last: tuple[int, Inquiry] | None = None
        alike: dict[object, list[int]] = {}
        for index, (row, given) in enumerate(jobs):
            if not any(name.startswith(STEP) or type(fact) is dict for name, fact in given.items()):
                shape = tuple((name, float if type(fact) is float else fact) for name, fact in given.items())
                alike.setdefault((knowledge.locate(row)[0], shape), []).append(index)
        for indices in alike.values():
            if len(indices) >= SMALLEST_COHORT and (cohort := _gather(knowledge, [jobs[index] for index in indices])):
                self._seats |= {index: (cohort, seat) for seat, index in enumerate(indices)}

    def level(self, index: int) -> int:
        if index not in self._seats:
            return self.examination(index).level
        cohort, seat = self._seats[index]
        return int(cohort.batch.verdicts[seat])

    def conflict(self, index: int) -> Conflict | None:
        if index in self._seats and not self._seats[index][0].may_conflict:
            return None
        return self._knowledge.conflict_in(self.examination(index).facts)

    def examination(self, index: int) -> Inquiry:
        if self._last is None or self._last[0] != index:
            self._last = index, self._examine(index)
        return self._last[1]

    def _examine(self, index: int) -> Inquiry:
        knowledge, job = self._knowledge, self._jobs[index]
        if index in self._seats:
            cohort, seat = self._seats[index]
            # On its own, a part that fails is given the options that miss by least.
            if cohort.batch.verdicts[seat] != FAIL or not cohort.batch.frame.options:
                return _Seated(knowledge, cohort, seat, job)
        return Examination(knowledge, knowledge.facts(job.given), job.row, brief=True)


class _Cohort:
    def __init__(self, batch: Batch, *, may_conflict: bool) -> None:
        self.batch = batch
        self.may_conflict = may_conflict
        self.columns = {name: value for name, value in batch.facts.values.items() if type(value) is np.ndarray}

    @cached_property
    def margins(self) -> Any:
        return margin_matrix(self.batch)

    @cached_property
    def notes(self) -> list[tuple[Note, Any]]:
        """Each note that holds for some part, and for which."""
        frame, parts = self.batch.frame, len(self.batch.positions)
        notes = (note for note in self.batch.method.notes if note.kind != "instructions")
        holding = ((note, note.when is None or evaluate(note.when, frame) == TRUE) for note in notes)
        return [(note, np.broadcast_to(holds, parts).tolist()) for note, holds in holding if anywhere(holds)]


def _gather(knowledge: Knowledge, jobs: Sequence[Job]) -> _Cohort | None:
    """None where the duties' figures call for different defaults."""
    first = jobs[0].given
    columns = {name: [job.given[name] for job in jobs] for name, fact in first.items() if type(fact) is float}
    varying: Any = {name: np.array(figures) for name, figures in columns.items() if len(set(figures)) > 1}
    facts = knowledge.facts({**first, **varying})
    if facts.uneven:
        return None
    positions = np.array([knowledge.locate(job.row)[1] for job in jobs])
    batch = judge(knowledge.locate(jobs[0].row)[0], facts, positions)
    return _Cohort(batch, may_conflict=knowledge.conflict_in(facts) is not None)


class _Borrowed(dict[Node, Value]):
    """One part's values, taken from those of its cohort as they are asked for."""

    def __init__(self, shared: Mapping[Node, Value], seat: int) -> None:
        self._shared = shared
        self._seat = seat

    def get(self, node: Node, default: Value = None) -> Value:
        value = self._shared.get(node)
        return super().get(node) if value is None else value[self._seat] if type(value) is np.ndarray else value


class _Seated(Inquiry):
    def __init__(self, knowledge: Knowledge, cohort: _Cohort, seat: int, job: Job) -> None:
        batch, self._cohort, self._seat = cohort.batch, cohort, seat
        values = {**batch.facts.values, **{name: column[seat] for name, column in cohort.columns.items()}}
        options = {name: value[seat] if np.ndim(value) else value for name, value in batch.frame.options.items()}
        frame = Frame(batch.method.stock, values, int(batch.positions[seat]), options)
        frame.memo = _Borrowed(batch.frame.memo, seat)
        facts = Facts(job.given, values, batch.facts.defaulted, batch.facts.assumed)
        recorder = TermRecorder(frame, facts, job.row, brief=True)
        super().__init__(knowledge, batch.method, facts, frame, recorder, batch.levels[:, seat].tolist())

    def margins(self) -> list[float]:
        margins: list[float] = self._cohort.margins[:, self._seat].tolist()
        return margins

    def notes(self) -> list[Note]:
        return [note for note, holds in self._cohort.notes if holds[self._seat]]
