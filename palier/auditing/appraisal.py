"""One part under one duty, in brief: only the checks that decide are described, since a list has thousands of rows."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import islice
from typing import Any

from palier.auditing.results import Alternative
from palier.selecting import options_of
from palier_explain import figures, sentences
from palier_explain.style import Style
from palier_solver.case.facts import Facts
from palier_solver.case.fields import Fact
from palier_solver.designations.interchange import DropIn, drop_ins
from palier_solver.errors import InputError
from palier_solver.evaluation.amounts import amount_of
from palier_solver.evaluation.levels import FAIL, OPEN, PASS, VERDICTS, level_of, margin_of
from palier_solver.evaluation.records import Finding
from palier_solver.evaluation.trace import Examination
from palier_solver.knowledge import Knowledge, quietly
from palier_solver.language.frame import Frame
from palier_solver.rulebook.model import Check, Method
from palier_solver.vocabulary import Text, Verdict

OVERSIZED = 10  # times what the duty asks, in every check of load and life
MOST_ALTERNATIVES = 3

_VALUES = ("static_safety", "life_h", "life_km")
_OVERSIZED = Text(
    "Grossly oversized: every check of load and life has a reserve of {margin} or more, and {smaller} would pass. "
    "The shaft, the stiffness or a life that is not stated may still call for this size.",
    "Très surdimensionné : chaque vérification de charge et de durée a une réserve d'au moins {margin}, et {smaller} "
    "conviendrait. L'arbre, la rigidité ou une durée non indiquée peuvent toutefois imposer cette taille.",
)


@dataclass(frozen=True)
class Appraisal:
    verdict: Verdict
    reasons: Sequence[str]
    oversized: str = ""
    alternatives: Sequence[Alternative] = ()
    details: Mapping[str, Any] = field(default_factory=dict)  # by their name in `AuditRow`


class Appraiser:
    def __init__(self, knowledge: Knowledge, style: Style) -> None:
        self._knowledge, self._catalogue, self._style = knowledge, knowledge.catalogue, style
        self._done: dict[tuple[int, str], Appraisal] = {}
        self._smaller = lru_cache(maxsize=None)(self._smaller_sizes)
        self._series: dict[object, list[int]] = {}
        for row, series in enumerate(self._catalogue.cells("series")):
            self._series.setdefault(series, []).append(row)
        self._screening = lru_cache(maxsize=None)(_screening)

    def appraise(self, row: int, given: Mapping[str, Fact]) -> Appraisal:
        """Raises `InputError` where the facts contradict each other."""
        key = row, repr(given)
        if key not in self._done:
            self._done[key] = self._appraise(row, given)
        return self._done[key]

    @quietly
    def _appraise(self, row: int, given: Mapping[str, Fact]) -> Appraisal:
        knowledge, style = self._knowledge, self._style
        facts = knowledge.facts(given)
        if conflict := knowledge.conflict_in(facts):
            raise InputError(conflict.says, field=conflict.field)
        exam = Examination(knowledge, facts, row, brief=True)
        margins = {c: float(margin_of(c, exam.frame)) for c, level in exam.levels.items() if level == exam.level}
        finite = {check: margin for check, margin in margins.items() if math.isfinite(margin)}
        deciding = sorted(finite if exam.level == PASS else margins, key=lambda c: finite.get(c, math.inf))
        findings = [exam.finding(check) for check in (deciding if exam.level == FAIL else deciding[:1])]
        governing = findings[0] if findings else None
        needs = [gap.field for gap in governing.gaps if gap.field] if governing else []
        name, verdict = self._catalogue.text(row, "designation"), VERDICTS[exam.level]
        options, remarks = list(exam.options()), list(exam.remarks(instructions=False))
        details = {
            "governing": governing and governing.id,
            "margin": governing and governing.margin,
            "needs": needs,
            "values": dict(_values(exam)),
            "options": options_of(options),
            "conditions": [sentences.condition(option, style) for option in options],
            "assumptions": [sentences.remark(note, style) for note in remarks if note.kind == "assumptions"],
            "warnings": [
                *(sentences.remark(note, style) for note in remarks if note.kind == "warnings"),
                *self._corrections(exam),
            ],
        }
        reasons = [sentences.headline(name, verdict, governing, style), *map(self._also, findings[1:])]
        if exam.level != PASS and governing:
            reasons[0] = f"{reasons[0]} {sentences.remedy(governing, style)}".strip()
        if len(plain := knowledge.without_readings(given)) < len(given):
            facts = knowledge.facts(plain)
        first = governing.id if governing else ""
        if exam.level == PASS:
            return Appraisal(verdict, reasons, self._oversized(row, facts, finite), details=details)
        # Another part would wait for the same missing fact.
        alternatives = [] if needs and exam.level == OPEN else self._alternatives(row, facts, first)
        return Appraisal(verdict, reasons, alternatives=alternatives, details=details)

    def _also(self, finding: Finding) -> str:
        style = self._style
        reason = sentences.explanation(finding, style) or style.say(finding.title)
        source = "" if finding.basis == "given" else f" ({style.source(finding.source)})"
        return style.joined(style.say(Text("Also", "De plus")), f"{reason}{source}.")

    def _corrections(self, exam: Examination) -> Iterator[str]:
        corrected = [key for key in self._catalogue.parts[exam.row].errata if key in exam.method.columns]
        if titles := [self._style.say(c.title) for c in self._catalogue.columns.values() if c.key in corrected]:
            lead = Text("This rests on corrected catalogue figures", "Ceci repose sur des valeurs corrigées")
            yield self._style.joined(self._style.say(lead), ", ".join(titles) + ".")

    def _alternatives(self, row: int, facts: Facts, first: str) -> list[Alternative]:
        others = {
            other.row: other
            for other in drop_ins(self._knowledge.names, row)
            if not self._catalogue.cell(other.row, "made_to_order") or facts.given.get("require.made_to_order")
        }
        passing = islice(self._passing(others, facts, first), MOST_ALTERNATIVES)
        return [self._alternative(row, others[exam.row], exam) for exam in passing]

    def _alternative(self, row: int, other: DropIn, exam: Examination) -> Alternative:
        return Alternative(
            designation=self._catalogue.text(other.row, "designation"),
            maker=self._catalogue.text(other.row, "maker"),
            differences=figures.differences(self._catalogue, row, other, self._style),
            conditions=[sentences.condition(option, self._style) for option in exam.options()],
        )

    def _oversized(self, row: int, facts: Facts, margins: Mapping[Check, float]) -> str:
        sizing = [check for check in margins if check.topic in ("load", "life")]
        tightest = min(sizing, key=margins.__getitem__, default=None)
        if tightest is None or margins[tightest] + 1 < OVERSIZED:
            return ""
        # Ratings only suggest a size: first the smallest that keeps a double reserve, then the largest.
        sizes = self._smaller(row)
        likely = [other for share, other in sizes if share * (margins[tightest] + 1) >= 2]
        tried = dict.fromkeys([*likely[:1], *likely[-1:]])
        for exam in self._passing(tried, facts, tightest.id):
            smaller = self._catalogue.text(exam.row, "designation")
            return self._style.say(_OVERSIZED, margin=self._style.margin(margins[tightest]), smaller=smaller)
        return ""

    def _smaller_sizes(self, row: int) -> list[tuple[float, int]]:
        """The sizes of its series that have at most half its static rating, with their share of it; smallest first."""
        catalogue, rating = self._catalogue, self._catalogue.cell(row, "static_rating")
        alike = ("maker", "hand", "made_to_order")
        own = [catalogue.cell(row, name) for name in alike]
        return sorted(
            (theirs / rating, other)
            for other in self._series[catalogue.text(row, "series")]
            if isinstance(theirs := catalogue.cell(other, "static_rating"), float) and isinstance(rating, float)
            if 0 < theirs <= rating / 2 and [catalogue.cell(other, name) for name in alike] == own
        )

    def _passing(self, rows: Iterable[int], facts: Facts, first: str) -> Iterator[Examination]:
        """Most parts fall at the check that decided for their neighbour, so that one is tried first, and alone."""
        for row in rows:
            method, position = self._knowledge.locate(row)
            frame = Frame(method.stock, facts.values, position)
            if all(level_of(check, frame) >= PASS for check in self._screening(method, first)):
                exam = Examination(self._knowledge, facts, row)
                if exam.level == PASS:
                    yield exam


def _screening(method: Method, first: str) -> list[Check]:
    """That check; or, in a method without it, all those that no design choice can change."""
    fixed = [check for check in method.checks if check.reads.isdisjoint(method.chosen)]
    return [check for check in fixed if check.id == first] or fixed


def _values(exam: Examination) -> Iterator[tuple[str, float]]:
    for key in _VALUES:
        value = amount_of(exam.method.results[key].node, exam.frame).value if key in exam.method.results else None
        if isinstance(value, float) and math.isfinite(value):
            yield key, value
