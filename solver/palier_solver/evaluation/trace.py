"""Judging one part, and recording why."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np

from palier_solver.case.facts import Facts
from palier_solver.evaluation.amounts import amount_of, assumptions_of, statement_of
from palier_solver.evaluation.choices import solve_choices
from palier_solver.evaluation.gaps import GapFinder, Origin
from palier_solver.evaluation.levels import (
    FAIL,
    NOT_APPLICABLE,
    OPEN,
    PASS,
    VERDICTS,
    level_of,
    margin_of,
    step_levels,
    step_margins,
)
from palier_solver.evaluation.records import Datum, Finding, Gap, Option, Remark, Statement, Trace
from palier_solver.evaluation.terms import TermRecorder, Uses
from palier_solver.evaluation.thresholds import ReadingTrials
from palier_solver.evaluation.unmet import is_unmet
from palier_solver.evaluation.unused import Judged, unused_keys
from palier_solver.knowledge import Knowledge
from palier_solver.language.binding import STEP_SHARE
from palier_solver.language.compiler import evaluate
from palier_solver.language.context import Context
from palier_solver.language.nodes import Definition, Message, Node
from palier_solver.language.values import FALSE, TRUE, allow_nan, anywhere
from palier_solver.rulebook.model import Check, Choice, Method, Note
from palier_solver.wording import Text


class Tracer:
    """A method's checks in one context, described on demand. Its methods are called under `allow_nan`."""

    def __init__(
        self,
        knowledge: Knowledge,
        method: Method,
        facts: Facts,
        context: Context,
        recorder: TermRecorder,
        levels: Iterable[int] = (),
    ) -> None:
        self.knowledge = knowledge
        self.method = method
        self.facts = facts
        self.context = context
        self.recorder = recorder
        levels = levels or [int(level_of(check, context)) for check in method.checks]
        self.levels = dict(zip(method.checks, levels, strict=True))
        self.level = min([PASS, *self.levels.values()])

    def margins(self) -> list[float]:
        """In the order of the checks; not finite where there is none."""
        applying = (level != NOT_APPLICABLE and check.margin and check for check, level in self.levels.items())
        return [float(margin_of(check, self.context)) if check else math.nan for check in applying]

    def notes(self) -> list[Note]:
        """Those that hold. A brief tracer has no use for instructions."""
        wanted = (note for note in self.method.notes if note.kind != "instructions" or not self.recorder.brief)
        return [note for note in wanted if note.when is None or anywhere(evaluate(note.when, self.context) == TRUE)]

    def finding(self, check: Check) -> Finding:
        level, uses = self.levels[check], Uses()
        title = check.title_when(VERDICTS[level], unmet=level == OPEN and bool(is_unmet(check, self.context)))
        head = (check.id, check.topic, title, VERDICTS[level], check.citation.source, check.citation.basis)
        if level == NOT_APPLICABLE:
            return Finding(*head, check.screen)
        step, margin = self._worst_step(check)
        if level == PASS and self.recorder.brief:  # A sentence gives no figures for what passes.
            return Finding(*head, check.screen, margin=margin if math.isfinite(margin) else None)
        if check.when is not None and not self.recorder.brief:
            self.recorder.term(check.when, uses, step)
        term = self.recorder.term(check.require, uses, step)
        reason = check.reason if term.amount.value is False else None
        softened: Datum = False
        if check.open_if is not None and term.amount.value is False:
            softened = self.recorder.term(check.open_if, uses, step).amount.value
            reason = check.doubt if softened else reason
        gaps = self._open_gaps(check, level) if level == OPEN else ()
        at_best = level == FAIL and (term.amount.value is None or softened is None)
        if at_best:
            gaps = self._open_gaps(check, level)
            best = TermRecorder(self.context.at_best(), self.facts, -1, brief=True)
            term = best.term(check.require, Uses(), step)
        return Finding(
            *head,
            screen=check.screen,
            term=term,
            uses=tuple(uses.keys),
            margin=margin if math.isfinite(margin) else None,
            step=None if step is None else step + 1,
            reason=self._statement(reason, step),
            remedy=self._statement(check.remedy if term.amount.value is False else None, step),
            gaps=gaps,
            at_best=at_best,
        )

    def _worst_step(self, check: Check) -> tuple[int | None, float]:
        """The step that governs, if they differ, and its margin."""
        margins = step_margins(check, self.context)
        if type(self.facts.values.get(STEP_SHARE)) is not np.ndarray:
            return None, float(margins)
        levels, margins = np.broadcast_arrays(np.ravel(step_levels(check, self.context)), np.ravel(margins))
        worst = int(np.lexsort((margins, levels))[0])
        return worst if len(levels) > 1 else None, float(margins[worst])

    def options(self) -> Iterator[Option]:
        return filter(None, map(self.option, self.method.choices))

    def option(self, choice: Choice) -> Option | None:
        """None where the choice doesn't arise."""
        amount = amount_of(choice.shows, self.context)
        if amount.value is None or amount_of(choice.definition.node, self.context).value is None:
            return None
        given = choice.given in self.facts.given
        return Option(choice.key, choice.definition.title, replace(amount, labels=choice.labels), choice.source, given)

    def remarks(self) -> Iterator[Remark]:
        yield from assumptions_of(self.facts, [self.method], self.context)
        for note in self.notes():
            yield Remark(note.id, note.kind, statement_of(note.says, self.context), note.source)

    def record_results(self) -> None:
        for result in self.method.results.values():
            if amount_of(result.node, self.context).value is not None:
                self.recorder.quantity(result)

    def gaps_of(self, node: Node, title: Text) -> tuple[Gap, ...]:
        return self._gaps(GapFinder(self.context, self.facts).of(node, None, np.True_), title, "")

    def concerns(self, check: Check) -> bool:
        return check.concerns is None or evaluate(check.concerns, self.context) != FALSE

    def _statement(self, message: Message | None, step: int | None) -> Statement | None:
        return None if message is None else statement_of(message, self.context, step)

    def _open_gaps(self, check: Check, level: int) -> tuple[Gap, ...]:
        origins = GapFinder(self.context, self.facts).of_check(check, step_levels(check, self.context) == level)
        return self._gaps(origins, check.title, check.citation.source)

    def _gaps(self, origins: Iterable[Origin], title: Text, source: str) -> tuple[Gap, ...]:
        gaps: list[Gap] = []
        for node, owner, _ in origins:
            about = (owner.title, self.recorder.quantity(owner).source) if owner else (title, source)
            if (gap := self._gap(node, *about)) not in gaps:
                gaps.append(gap)
        return tuple(gaps)

    def _gap(self, node: Node, title: Text, source: str) -> Gap:
        if node.op == "name":
            definition: Definition = node.detail
            if definition.role == "input" and (field := self.knowledge.form.owners.get(definition.name)):
                return Gap("fact", field.spec.title, field=field.key)
            if self.knowledge.of_datasheets and (field := self.knowledge.form.fillers.get(definition.name)):
                return Gap("fact", field.spec.title, field=field.key)
            return Gap("figure", definition.title, source=self.recorder.quantity(definition).source or source)
        if node.op == "open" and node.detail is not None:
            return Gap("stated", title, statement=statement_of(node.detail, self.context))
        if node.op == "table":
            return Gap("table", title, at=tuple(self.recorder.term(arg, Uses()) for arg in node.args), source=source)
        return Gap("uncovered", title, source=source)


class PartTracer(Tracer):
    """One part under one case, with its design choices made."""

    def __init__(self, knowledge: Knowledge, facts: Facts, row: int, *, brief: bool = False) -> None:
        method, position = knowledge.locate(row)
        self._row = row
        context = solve_choices(method, facts.values, position)
        super().__init__(knowledge, method, facts, context, TermRecorder(context, facts, row, brief=brief))

    def finding(self, check: Check) -> Finding:
        """Where the part is open for want of readings, a full finding says which would do."""
        finding = super().finding(check)
        if self.recorder.brief or self.level != OPEN or not finding.gaps:
            return finding
        return replace(finding, threshold=self._trials.threshold(check, self.context))

    @cached_property
    def _trials(self) -> ReadingTrials:
        return ReadingTrials(self.knowledge, self.facts, self._row)


@allow_nan
def trace_part(knowledge: Knowledge, facts: Facts, row: int) -> Trace:
    tracer = PartTracer(knowledge, facts, row)
    findings = [tracer.finding(check) for check in tracer.method.checks if tracer.concerns(check)]
    tracer.record_results()
    catalogue = knowledge.catalogue
    return Trace(
        row=row,
        designation=catalogue.text(row, "designation"),
        maker=catalogue.text(row, "maker"),
        method=tracer.method.title,
        verdict=VERDICTS[tracer.level],
        findings=findings,
        quantities=tracer.recorder.quantities,
        options=list(tracer.options()),
        remarks=list(tracer.remarks()),
        unused=unused_keys(knowledge, [Judged(tracer.method, facts, tracer.context)]),
    )
