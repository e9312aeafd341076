"""One part under one duty, in brief: only the checks that decide are described, since a list has thousands of rows."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import islice
from typing import Any, NamedTuple

from palier.auditing.phrases import Phrases
from palier.operations.records import options_of
from palier.results.audit import Alternative
from palier_explain import figures, sentences
from palier_explain.style import Style
from palier_solver.case.fields import Fact
from palier_solver.catalogue.model import Part
from palier_solver.designations.interchange import drop_ins
from palier_solver.errors import InputError
from palier_solver.evaluation.amounts import amount_of
from palier_solver.evaluation.bulk import Job, Verdicts
from palier_solver.evaluation.datasheets import DESCRIBED, figures_in, holding, part_of, without_figures
from palier_solver.evaluation.levels import FAIL, OPEN, PASS, VERDICTS
from palier_solver.evaluation.records import Finding
from palier_solver.evaluation.trace import Tracer
from palier_solver.knowledge import Knowledge
from palier_solver.language.values import allow_nan
from palier_solver.memory import gc_paused
from palier_solver.rulebook.model import Method
from palier_solver.vocabulary import Verdict
from palier_solver.wording import Text

OVERSIZED = 10  # times what the duty asks, in every check of load and life
MOST_ALTERNATIVES = 3

_VALUES = ("static_safety", "life_h", "life_km")
_OVERSIZED = Text(
    "Grossly oversized: every check of load and life has a reserve of {margin} or more, and {smaller} "
    "would pass. The shaft, the stiffness or a life that is not stated may still call for this size."
)


@dataclass(frozen=True)
class Appraisal:
    verdict: Verdict
    reasons: Sequence[str]
    oversized: str = ""
    alternatives: Sequence[Alternative] = ()
    details: Mapping[str, Any] = field(default_factory=dict)  # by their name in `AuditRow`


class _Draft(NamedTuple):
    row: int
    appraisal: Appraisal
    reserve: float
    others: range  # among the other parts that are tried


class Appraiser:
    def __init__(self, knowledge: Knowledge, style: Style) -> None:
        self._knowledge, self._catalogue, self._style = knowledge, knowledge.catalogue, style
        self._smaller = cache(self._smaller_sizes)
        self._ratings = self._catalogue.cells("static_rating")
        self._kinds = list(zip(*map(self._catalogue.cells, ("series", "maker", "hand", "made_to_order")), strict=True))
        self._series: dict[object, list[int]] = {}
        for row, kind in enumerate(self._kinds):
            self._series.setdefault(kind, []).append(row)
        self._drop_ins = cache(lambda row: {other.row: other for other in drop_ins(knowledge.names, row)})
        self._differences = cache(self._describe_differences)
        self._phrases = Phrases(style)

    @allow_nan
    @gc_paused()
    def appraise(self, jobs: Sequence[Job]) -> list[Appraisal | InputError]:
        """An error stands for a job whose facts contradict each other."""
        if not (cases := [job.given for job in jobs if job.row == DESCRIBED]):
            return self._of_rows(jobs)
        described = self._of_datasheets(cases)
        held = iter(self._of_rows([job for job in jobs if job.row != DESCRIBED]))
        return [next(described if job.row == DESCRIBED else held) for job in jobs]

    def _of_datasheets(self, cases: Sequence[Mapping[str, Fact]]) -> Iterator[Appraisal | InputError]:
        """Their parts form one small catalogue, so that alike duties are still judged side by side."""
        knowledge, parts = self._knowledge, list[Part]()
        rows: dict[object, int | InputError] = {}
        found: list[Job | InputError] = []
        for given in cases:
            if (key := tuple(figures_in(given).items())) not in rows:
                try:
                    parts.append(part_of(knowledge, dict(key)))
                    rows[key] = len(parts) - 1
                except InputError as error:
                    rows[key] = error
            row = rows[key]
            found.append(Job(row, without_figures(knowledge.without_readings(given))) if isinstance(row, int) else row)
        jobs = [job for job in found if isinstance(job, Job)]
        judged = iter(Appraiser(holding(knowledge, parts), self._style)._of_rows(jobs))
        return (next(judged) if isinstance(job, Job) else job for job in found)

    def _of_rows(self, jobs: Sequence[Job]) -> list[Appraisal | InputError]:
        judged, others = Verdicts(self._knowledge, jobs), list[Job]()
        drafts: list[_Draft | InputError] = []
        for index, job in enumerate(jobs):
            if conflict := judged.conflict(index):
                drafts.append(InputError(conflict.says, field=conflict.field))
                continue
            appraisal, reserve, rows = self._appraise(judged.tracer(index), job)
            drafts.append(_Draft(job.row, appraisal, reserve, range(len(others), len(others) + len(rows))))
            if rows:
                plain = self._knowledge.without_readings(job.given)
                others += [Job(row, plain) for row in rows]
        tried = Verdicts(self._knowledge, others)
        return [d if isinstance(d, InputError) else self._completed(d, others, tried) for d in drafts]

    def _appraise(self, tracer: Tracer, job: Job) -> tuple[Appraisal, float, Sequence[int]]:
        """Also the reserve of an oversized part, and the other parts to try: smaller ones, or drop-in ones."""
        style, checks = self._style, zip(tracer.levels.items(), tracer.margins(), strict=True)
        margins = {check: margin for (check, level), margin in checks if level == tracer.level}
        finite = {check: margin for check, margin in margins.items() if math.isfinite(margin)}
        deciding = sorted(finite if tracer.level == PASS else margins, key=lambda c: finite.get(c, math.inf))
        findings = [tracer.finding(check) for check in (deciding if tracer.level == FAIL else deciding[:1])]
        governing = findings[0] if findings else None
        needs = [gap.field for gap in governing.gaps if gap.field] if governing else []
        name, verdict = self._catalogue.text(job.row, "designation"), VERDICTS[tracer.level]
        options, notes = list(self._phrases.options(tracer)), self._phrases.notes(tracer)
        details = {
            "governing": governing and governing.id,
            "margin": governing and governing.margin,
            "needs": needs,
            "values": dict(_values(tracer)),
            "options": options_of(option for option, _ in options),
            "conditions": [said for _, said in options],
            "cautions": notes["cautions"],
            "assumptions": notes["assumptions"],
            "warnings": [*notes["warnings"], *self._corrections(tracer.method, job.row)],
        }
        reasons = [sentences.headline(name, verdict, governing, style), *map(self._also, findings[1:])]
        if tracer.level != PASS and governing:
            reasons[0] = f"{reasons[0]} {sentences.remedy(governing, style)}".strip()
        appraisal = Appraisal(verdict, reasons, details=details)
        if self._knowledge.of_datasheets:
            return appraisal, 0, []
        if tracer.level == PASS:
            reserve = min((margin for check, margin in finite.items() if check.topic in ("load", "life")), default=0)
            return appraisal, reserve, self._smaller_to_try(job.row, reserve)
        if needs and tracer.level == OPEN:  # Another part would wait for the same missing fact.
            return appraisal, 0, []
        any_kind = job.given.get("require.made_to_order")
        return (
            appraisal,
            0,
            [r for r in self._drop_ins(job.row) if any_kind or not self._catalogue.cell(r, "made_to_order")],
        )

    def _completed(self, draft: _Draft, others: Sequence[Job], tried: Verdicts) -> Appraisal:
        style, appraisal = self._style, draft.appraisal
        passing = (index for index in draft.others if tried.level(index) == PASS)
        if appraisal.verdict != "pass":
            found = [
                self._alternative(draft.row, others[i].row, tried.tracer(i)) for i in islice(passing, MOST_ALTERNATIVES)
            ]
            return replace(appraisal, alternatives=found) if found else appraisal
        for index in passing:
            smaller = self._catalogue.text(others[index].row, "designation")
            return replace(
                appraisal, oversized=style.say(_OVERSIZED, margin=style.margin(draft.reserve), smaller=smaller)
            )
        return appraisal

    def _also(self, finding: Finding) -> str:
        style = self._style
        reason = sentences.explanation(finding, style) or style.say(finding.title)
        source = "" if finding.basis == "given" else f" ({style.source(finding.source)})"
        return style.joined(style.say(Text("Also")), f"{reason}{source}.")

    def _corrections(self, method: Method, row: int) -> Iterator[str]:
        if corrected := [key for key in self._catalogue.errata(row) if key in method.columns]:
            titles = [self._style.say(c.title) for c in self._catalogue.columns.values() if c.key in corrected]
            lead = Text("This rests on corrected catalogue figures")
            yield self._style.joined(self._style.say(lead), ", ".join(titles) + ".")

    def _alternative(self, row: int, other: int, tracer: Tracer) -> Alternative:
        return Alternative(
            designation=self._catalogue.text(other, "designation"),
            maker=self._catalogue.text(other, "maker"),
            differences=self._differences(row, other),
            conditions=[said for _, said in self._phrases.options(tracer)],
        )

    def _describe_differences(self, row: int, other: int) -> list[str]:
        return figures.differences(self._catalogue, row, self._drop_ins(row)[other], self._style)

    def _smaller_to_try(self, row: int, reserve: float) -> list[int]:
        """Ratings only suggest a size: first the smallest that keeps a double reserve, then the largest."""
        if reserve + 1 < OVERSIZED:
            return []
        likely = [other for share, other in self._smaller(row) if share * (reserve + 1) >= 2]
        return list(dict.fromkeys([*likely[:1], *likely[-1:]]))

    def _smaller_sizes(self, row: int) -> list[tuple[float, int]]:
        """The sizes of its series that have at most half its static rating, with their share of it; smallest first."""
        rating = self._ratings[row]
        return sorted(
            (theirs / rating, other)
            for other in self._series[self._kinds[row]]
            if isinstance(theirs := self._ratings[other], float) and isinstance(rating, float)
            if 0 < theirs <= rating / 2
        )


def _values(tracer: Tracer) -> Iterator[tuple[str, float]]:
    for key in _VALUES:
        value = (
            amount_of(tracer.method.results[key].node, tracer.context).value if key in tracer.method.results else None
        )
        if isinstance(value, float) and math.isfinite(value):
            yield key, value
