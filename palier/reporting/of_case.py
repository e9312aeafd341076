"""The report on a case: its part, its assembly, or the lack of either."""

from collections.abc import Iterable, Iterator, Mapping, Sequence, Sized
from dataclasses import replace
from typing import Any, Literal

from palier.operations.assemblies import reported_assembly
from palier.operations.check import check_part
from palier.operations.datasheet import own_part
from palier.operations.influences import WHAT_MATTERS
from palier.operations.named_part import as_named, facts_for, part_row
from palier.operations.select import selection_of
from palier.reporting import alternatives, why_chosen
from palier.reporting.stamp import Item, Stamp, fingerprints, stamped
from palier.reporting.what_matters import what_matters
from palier.results.assembly import AssemblyResult
from palier.results.check import CheckResult
from palier.results.selection import Selection
from palier_explain import labels
from palier_explain.reasons import Reasons, worst_first
from palier_explain.report import charts, front, sections
from palier_explain.report.calculation import Calculation, badge
from palier_explain.report.document import (
    Block,
    Bullets,
    Document,
    Figures,
    Heading,
    PageBreak,
    Paragraph,
    Span,
    Table,
    capital,
    section,
)
from palier_explain.report.drawing_sheet import sheet_table
from palier_explain.report.outline import outline
from palier_explain.report.plot import FONT
from palier_explain.sketching import assembly_sketch, part_sketch
from palier_explain.style import Style, sentence
from palier_solver.case.editing import without_expectations
from palier_solver.case.fields import Fact
from palier_solver.case.inch import in_inch_units
from palier_solver.case.model import Case
from palier_solver.evaluation.datasheets import takes_datasheet
from palier_solver.evaluation.drawing_sheet import drawing_sheet
from palier_solver.evaluation.fixed_options import with_options
from palier_solver.evaluation.records import Finding
from palier_solver.knowledge import Knowledge
from palier_solver.vocabulary import Verdict
from palier_solver.wording import Text

_KIND = Text("Justification report")
_NOTHING = Text("No part of the catalogue fits this case.")
_READ_ON = Text("Read before signing.")
_TO_READ = (
    Text("Assumptions"),
    labels.WARNINGS,
    Text("Corrected catalogue figures"),
    Text("Figures that no catalogue prints"),
)
_NO_CONDITIONS = Text("None beyond the duty and its assumptions.")
_HEADROOM_NOTE = Text("These limits leave out the case's own factors, which hold at one duty only.")
_NOT_TO_SCALE = Text("Not to scale. Where a load varies, its largest figure is shown.")
_SHEET = Text("For the drawing office")
_NOT_YET = Text("The verdict is open. Settle the open points before you release a drawing.")
_DUTY = Text("Duty and assumptions")
_CHARTS = Text("Charts")
_GRAPH = Text("Reason graph")
_REJECTED = Text("What was rejected, and why")
_CAVEATS = Text("Points to note")
_CARE = Text("Mounting and lubrication")


class CaseReport:
    def __init__(self, knowledge: Knowledge, case: Case, style: Style) -> None:
        self._knowledge, self._case, self._style = knowledge, case, style

    def document(self, part: str | None, maker: str | None) -> Document:
        knowledge, case, style = self._knowledge, self._case, self._style
        if (assembly := knowledge.assembly_of(case.facts)) and not part:
            selection = self._selection()
            return self._of_assembly(reported_assembly(knowledge, assembly, case, selection, style), selection)
        if takes_datasheet(case.facts, part):
            own = own_part(knowledge, case, maker)
            result, selection = check_part(*own, 0, style), self._selection()
            return self._of_part(result, selection, why_chosen.of_named(knowledge, result, "", selection, style), own)
        if part or case.part:
            self._case = case = as_named(knowledge, case, part, maker)
            row = part_row(knowledge, case, part, maker)
            result, selection, merits = check_part(knowledge, case, row, style), self._selection(), ""
            if result.verdict == "pass":
                settled = _settled(knowledge, case, result)
                merits = why_chosen.merits_of(knowledge, settled, row, style, inch=in_inch_units(case.data))
            return self._of_part(result, selection, why_chosen.of_named(knowledge, result, merits, selection, style))
        if not (selection := self._selection()).candidates:
            return self._of_nothing(selection)
        best = next(iter(selection.recommended), None)
        named = best or selection.promising or selection.candidates[0]
        row = part_row(knowledge, case, named.designation, named.maker)
        chosen = check_part(knowledge, case, row, style, best.options if best else None)
        return self._of_part(chosen, selection, why_chosen.of_selected(selection, style))

    def _selection(self) -> Selection:
        return selection_of(self._knowledge, self._case, None, self._style)

    def _of_part(
        self, result: CheckResult, selection: Selection, why: Sequence[str], own: tuple[Knowledge, Case] | None = None
    ) -> Document:
        """`own` holds a datasheet's part, and its duty. Palier knows too little of it for a drawing sheet."""
        (knowledge, case), style, reasons = own or (self._knowledge, self._case), self._style, result._reasons
        name = f"{knowledge.catalogue.makers[result.maker]} {result.designation}".strip()
        headroom: list[Block] = [Bullets([sentence(limit.message) for limit in result.headroom])]
        if result.headroom and knowledge.has_readings(case.facts):
            headroom.append(Paragraph(style.say(_HEADROOM_NOTE)))
        sketch = part_sketch(knowledge.catalogue, reasons.trace.row, style, FONT)
        first = [
            front.banner(result.verdict, [result.summary], style),
            *front.beside(
                [*self._why(Text("Why this part"), why), *self._conditions(result.conditions, [reasons])],
                sketch,
                style.say(labels.SKETCH_NOTE),
            ),
            *front.margins(reasons.findings, style),
            *self._results(reasons),
            *self._section(3, labels.HEADROOM, headroom),
        ]
        given = facts_for(knowledge, case, reasons.trace.row)
        sheet = drawing_sheet(knowledge, knowledge.facts(_settled(knowledge, case, result)), reasons.trace.row)
        drawn = [
            Heading(3, name),
            sheet_table(sheet, style),
            *front.beside([], sketch, style.say(labels.SKETCH_NOTE)),
        ]
        body = [
            *self._sheet(result.verdict, [] if own else drawn),
            *self._section(2, _DUTY, self._duty(reasons)),
            *self._section(2, Text("The part"), sections.part(knowledge.catalogue, reasons, style)),
            *self._section(2, labels.CHECKS, Calculation(reasons, style).checks(3)),
            *self._section(2, WHAT_MATTERS, what_matters(result, style)),
            *self._section(2, _CHARTS, self._charts(given, reasons, knowledge)),
            *self._section(2, _GRAPH, (Figures([figure]) for figure in outline(reasons, style))),
            *self._section(
                2,
                _REJECTED,
                [
                    *alternatives.alternatives(
                        self._knowledge, case, selection, None if own else reasons.trace.row, style
                    ),
                    *alternatives.what_to_change(selection, style),
                ],
            ),
            *self._section(2, _CAVEATS, sections.caveats([("", reasons)], 3, style)),
            *self._section(2, _CARE, [Bullets([sentence(said) for said in result.instructions])]),
        ]
        found = {"designation": result.designation, "maker": result.maker, "options": result.options}
        return self._document("part", name, first, body, result.verdict, text=result.designation, **found)

    def _of_assembly(self, result: AssemblyResult, selection: Selection) -> Document:
        knowledge, style, whole = self._knowledge, self._style, result._reasons
        makers, members = knowledge.catalogue.makers, result.members
        every = [("", whole), *((f"{m.designation} ({m.title})", m.check._reasons) for m in members)]
        names = {m.member: f"{makers[m.maker]} {m.designation}" for m in members}
        header = [*map(style.say, (Text("Place"), Text("Qty"), labels.PART, labels.VERDICT))]
        rows = [(capital(m.title), str(m.count or "?"), names[m.member], badge(m.verdict, style)) for m in members]
        chosen = any("part" not in traced.duty.given for traced in result._members)
        first = [
            front.banner(result.verdict, [result.summary], style),
            *self._section(3, labels.PARTS, [Table(header, rows, (30, 8, 51, 11))]),
            *front.beside(
                [
                    *self._why(Text("Why these parts"), why_chosen.of_assembly(result, chosen, selection, style)),
                    *self._conditions(result.conditions, [reasons for _, reasons in every]),
                ]
                if members
                else [],
                assembly_sketch(result.assembly, whole.trace, style, FONT),
                style.say(_NOT_TO_SCALE),
            ),
            *front.margins(_all_findings(result), style),
            *self._section(3, labels.HEADROOM, [Bullets([sentence(limit.message) for limit in result.headroom])]),
        ]
        sheets: list[Block] = []
        for member, traced in zip(members, result._members, strict=True):
            sheet = drawing_sheet(knowledge, knowledge.facts(traced.duty.given), traced.trace.row)
            title = style.joined(capital(member.title), f"{member.count or '?'} × {names[member.member]}")
            sheets += [Heading(3, title), sheet_table(sheet, style)]
        statics = Calculation(whole, style)
        body = [
            *self._sheet(result.verdict, sheets),
            *self._section(2, _DUTY, self._duty(whole)),
            *self._section(2, labels.STATICS, [statics.statics()]),
            *self._section(2, Text("Checks of the assembly"), statics.checks(3, names)),
        ]
        for member, traced in zip(members, result._members, strict=True):
            reasons = member.check._reasons
            blocks = [
                *sections.part(knowledge.catalogue, reasons, style),
                *self._section(3, _DUTY, sections.duty(reasons, list(knowledge.form.inputs), style)),
                *Calculation(reasons, style).checks(3),
                *self._charts(traced.duty.given, reasons, knowledge),
            ]
            body += section(2, style.joined(capital(member.title), member.designation), blocks)
        governing = next((m for m in members if whole.governing and m.member == whole.governing.id), None)
        graph = outline(governing.check._reasons if governing else whole, style)
        care = [*result.instructions]
        for said in dict.fromkeys(said for member in members for said in member.check.instructions):
            whose = dict.fromkeys(m.designation for m in members if said in m.check.instructions)
            care.append(
                said if len(whose) == len({m.designation for m in members}) else style.joined(", ".join(whose), said)
            )
        others = alternatives.other_assemblies(selection, [member.designation for member in members], style)
        body += [
            *self._section(2, _GRAPH, (Figures([figure]) for figure in graph if members)),
            *self._section(2, _REJECTED, [*others, *alternatives.what_to_change(selection, style)]),
            *self._section(2, _CAVEATS, sections.caveats(every, 3, style)),
            *self._section(2, _CARE, [Bullets([sentence(said) for said in care])]),
        ]
        text = ", ".join(dict.fromkeys(member.designation for member in members))
        found = {"text": text, "members": names, "options": result.options}
        return self._document("assembly", text or capital(result.title), first, body, result.verdict, **found)

    def _of_nothing(self, selection: Selection) -> Document:
        knowledge, case, style = self._knowledge, self._case, self._style
        first = [front.banner("fail", [style.say(_NOTHING)], style), *alternatives.what_to_change(selection, style)]
        body = [
            *self._section(
                2,
                _DUTY,
                [
                    sections.given(knowledge, case.facts, style),
                    Paragraph(" ".join(map(sentence, selection.assumptions))),
                ],
            ),
            *self._section(2, _REJECTED, alternatives.alternatives(knowledge, case, selection, None, style)),
        ]
        return self._document("selection", style.say(Text("no part")), first, body, "fail", text="")

    def _document(
        self,
        kind: Literal["part", "assembly", "selection"],
        name: str,
        first: Iterable[Block],
        body: Iterable[Block],
        verdict: Verdict,
        **found: Any,
    ) -> Document:
        case, style = self._case, self._style
        title, author = style.joined(case.title, name) if case.title else capital(name), case.note("author")
        data = without_expectations(case.data)
        items = [
            Item.model_validate({"item": case.title, "case": data, "status": verdict, "verdict": verdict, **found})
        ]
        stamp = Stamp(kind=kind, verdict=verdict, fingerprints=fingerprints(self._knowledge, {}, items), items=items)
        notes = {key: fact for key, fact in case.facts.items() if isinstance(fact, str)}
        blocks = [*front.opening(_KIND, title, notes, style), *first, front.signatures(author, style), *body]
        return stamped(title, author, blocks, stamp, style)

    def _section(self, level: int, title: Text, blocks: Iterable[Block]) -> list[Block]:
        return section(level, self._style.say(title), blocks)

    def _why(self, title: Text, said: Sequence[str]) -> list[Block]:
        return self._section(3, title, map(Paragraph, said))

    def _sheet(self, verdict: Verdict, blocks: Sequence[Block]) -> list[Block]:
        """Nobody should draw what fails."""
        if verdict == "fail" or not blocks:
            return []
        warning = [Paragraph(Span("strong", self._style.say(_NOT_YET)))] * (verdict != "pass")
        return [*self._section(2, _SHEET, [*warning, *blocks]), PageBreak()]

    def _results(self, reasons: Reasons) -> list[Block]:
        return self._section(3, Text("Main results"), [sections.results(reasons, self._style)])

    def _conditions(self, conditions: Sequence[str], every: Sequence[Reasons]) -> Iterator[Block]:
        style = self._style
        listed = (
            Bullets([capital(sentence(said)) for said in conditions])
            if conditions
            else Paragraph(style.say(_NO_CONDITIONS))
        )
        if cautions := dict.fromkeys(said for reasons in every for said in reasons.remarks("cautions", style)):
            yield from self._section(3, labels.CAUTIONS, [Bullets(list(cautions))])
        yield from self._section(3, labels.CONDITIONS, [listed])
        corrections = {said for reasons in every for said in reasons.corrections(style)}
        counts: tuple[Sized, ...] = (
            {said for reasons in every for said in reasons.remarks("assumptions", style)},
            {said for reasons in every for said in reasons.warnings(style)} - corrections,
            corrections,
            {record.title for reasons in every for record in sections.unprinted(reasons)},
        )
        said = [style.joined(style.say(title), f"{len(n)}.") for title, n in zip(_TO_READ, counts, strict=True) if n]
        if said:
            yield Paragraph((Span("strong", style.say(_READ_ON)), " ", " ".join(said)))

    def _duty(self, reasons: Reasons) -> Iterator[Block]:
        if notes := self._case.note("notes"):
            yield Paragraph(notes)
        yield from sections.duty(reasons, list(self._knowledge.form.inputs), self._style)

    def _charts(self, given: Mapping[str, Fact], reasons: Reasons, knowledge: Knowledge) -> Iterator[Block]:
        style = self._style
        if figures := [*charts.life_chart(knowledge, given, reasons, style), *charts.pv_chart(reasons, style)]:
            yield Figures(figures)


def _settled(knowledge: Knowledge, case: Case, result: CheckResult) -> Mapping[str, Fact]:
    """The part's duty, with the design choices of its verdict."""
    row = result._reasons.trace.row
    return with_options(knowledge.locate(row)[0], facts_for(knowledge, case, row), result.options)


def _all_findings(result: AssemblyResult) -> list[Finding]:
    """The assembly's own, and every one of each member."""
    places = {member.member for member in result.members}
    findings = [finding for finding in result._reasons.findings if finding.id not in places]
    for member in result.members:
        findings += (
            replace(finding, title=finding.title.qualified(Text.verbatim(f"{member.designation}, {member.title}")))
            for finding in member.check._reasons.findings
        )
    return worst_first(findings)
