"""Judging one part, and recording why."""

import math
from collections.abc import Iterator

import numpy as np

from palier_solver.case.facts import Facts
from palier_solver.evaluation.amounts import amount_of, assumptions_of, inputs_read, statement_of
from palier_solver.evaluation.choices import solve_choices
from palier_solver.evaluation.gaps import GapFinder
from palier_solver.evaluation.levels import (
    NOT_APPLICABLE,
    OPEN,
    PASS,
    VERDICTS,
    level_of,
    step_levels,
    step_margins,
)
from palier_solver.evaluation.records import Finding, Gap, Option, Remark, Statement, Trace
from palier_solver.evaluation.terms import TermRecorder, Uses
from palier_solver.knowledge import Knowledge, quietly
from palier_solver.language.compiler import evaluate
from palier_solver.language.nodes import Definition, Message, Node
from palier_solver.language.values import FALSE, TRUE
from palier_solver.rulebook.model import Check
from palier_solver.rulebook.scope import given_name


class Examination:
    """One part under one case, with its design choices made. Its methods are called under `quietly`."""

    def __init__(self, knowledge: Knowledge, facts: Facts, row: int) -> None:
        self.knowledge = knowledge
        self.facts = facts
        self.row = row
        self.method, position = knowledge.locate(row)
        self.frame = solve_choices(self.method, facts.values, position)
        self.levels = {check: int(level_of(check, self.frame)) for check in self.method.checks}
        self.level = min(PASS, *self.levels.values())
        self.recorder = TermRecorder(self.frame, facts, row)

    def finding(self, check: Check) -> Finding:
        frame, level, uses = self.frame, self.levels[check], Uses()
        head = (check.id, check.topic, check.title, VERDICTS[level], check.citation.source, check.citation.basis)
        if level == NOT_APPLICABLE:
            return Finding(*head, check.screen)
        levels, margins = np.broadcast_arrays(np.ravel(step_levels(check, frame)), np.ravel(step_margins(check, frame)))
        worst = int(np.lexsort((margins, levels))[0])
        step = worst if len(levels) > 1 else None
        if check.when is not None:
            self.recorder.term(check.when, uses, step)
        term = self.recorder.term(check.require, uses, step)
        reason = check.reason if term.amount.value is False else None
        if check.open_if is not None and term.amount.value is False:
            softened = self.recorder.term(check.open_if, uses, step).amount.value
            reason = check.doubt if softened else reason
        margin = float(margins[worst])
        return Finding(
            *head,
            screen=check.screen,
            term=term,
            uses=tuple(uses.keys),
            margin=margin if math.isfinite(margin) else None,
            step=None if step is None else step + 1,
            reason=self._statement(reason, step),
            remedy=self._statement(check.remedy if term.amount.value is False else None, step),
            gaps=self._gaps(check) if level == OPEN else (),
        )

    def options(self) -> Iterator[Option]:
        for choice in self.method.choices:
            amount = amount_of(choice.shows, self.frame)
            if amount.value is not None and amount_of(choice.definition.node, self.frame).value is not None:
                given = choice.given in self.facts.given
                yield Option(choice.key, choice.definition.title, amount, choice.source, given)

    def remarks(self) -> Iterator[Remark]:
        yield from assumptions_of(self.facts, [self.method], self.frame)
        for note in self.method.notes:
            if note.when is None or np.max(evaluate(note.when, self.frame)) == TRUE:
                yield Remark(note.id, note.kind, statement_of(note.says, self.frame), note.source)

    def unused(self) -> Iterator[str]:
        """Called once the findings are recorded, since a reading counts only if a formula took it."""
        method, owners = self.method, self.knowledge.form.owners
        read = inputs_read(self.facts, [method]).union(
            *(value.reads for value in method.values.values()), *(note.when.reads for note in method.notes if note.when)
        )
        for name in self.facts.given.keys() & owners.keys():
            if owners[name].spec.role == "reading":
                used = f"input:{name}" in self.recorder.quantities
            else:
                used = name in read or given_name(owners[name].name) in read
            if not used:
                yield owners[name].key

    def concerns(self, check: Check) -> bool:
        return check.concerns is None or evaluate(check.concerns, self.frame) != FALSE

    def _statement(self, message: Message | None, step: int | None) -> Statement | None:
        return None if message is None else statement_of(message, self.frame, step)

    def _gaps(self, check: Check) -> tuple[Gap, ...]:
        gaps: list[Gap] = []
        where = step_levels(check, self.frame) == OPEN
        for node, owner, _ in GapFinder(self.frame, self.facts).of_check(check, where):
            if (gap := self._gap(node, owner, check)) not in gaps:
                gaps.append(gap)
        return tuple(gaps)

    def _gap(self, node: Node, owner: Definition | None, check: Check) -> Gap:
        if node.op == "name":
            definition: Definition = node.detail
            if definition.role == "figure":
                return Gap("figure", definition.title, source=self.recorder.quantity(definition).source)
            field = self.knowledge.form.owners[definition.name]
            return Gap("fact", field.spec.title, field=field.key)
        title = owner.title if owner else check.title
        if node.op == "open" and node.detail is not None:
            return Gap("stated", title, statement=statement_of(node.detail, self.frame))
        source = self.recorder.quantity(owner).source if owner else check.citation.source
        if node.op == "table":
            return Gap("table", title, at=tuple(self.recorder.term(arg, Uses()) for arg in node.args), source=source)
        return Gap("uncovered", title, source=source)


@quietly
def trace_part(knowledge: Knowledge, facts: Facts, row: int) -> Trace:
    exam = Examination(knowledge, facts, row)
    findings = [exam.finding(check) for check in exam.method.checks if exam.concerns(check)]
    for result in exam.method.results.values():
        if amount_of(result.node, exam.frame).value is not None:
            exam.recorder.quantity(result)
    catalogue = knowledge.catalogue
    return Trace(
        row=row,
        designation=catalogue.text(row, "designation"),
        maker=catalogue.text(row, "maker"),
        method=exam.method.title,
        verdict=VERDICTS[exam.level],
        findings=findings,
        quantities=exam.recorder.quantities,
        options=list(exam.options()),
        remarks=list(exam.remarks()),
        unused=sorted(set(exam.unused())),
    )
