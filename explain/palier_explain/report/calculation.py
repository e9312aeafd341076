"""Each check with its working: symbols, numbers put in, result, limit and source."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import replace

from palier_explain import labels, sentences
from palier_explain.formulas import COMPARISONS, OPPOSITES, is_formula, names_in
from palier_explain.reasons import Reasons
from palier_explain.report.document import Block, Cell, Heading, Maths, Paragraph, Span, Table, capital, lines, section
from palier_explain.report.maths import METRIC_NOTE, TreeWriter, chain, worked
from palier_explain.style import BASES, VERDICTS, Style
from palier_solver.assembly.tracing import PREFIX
from palier_solver.evaluation.records import Amount, Finding, Quantity, Term
from palier_solver.vocabulary import Verdict
from palier_solver.wording import Text

_WIDTHS = (23, 57, 20)
_SCREENS = Text("It is also what the case asks for")


def badge(verdict: Verdict, style: Style) -> Span:
    return Span(verdict, style.say(VERDICTS[verdict]))


def cited(record: Finding | Quantity, style: Style) -> Span:
    """What is printed goes without saying."""
    basis = style.say(BASES[record.basis]) if record.basis not in (None, "printed") and record.basis else ""
    source = "" if record.basis == "given" else style.source(record.source)
    return Span("small", f"{source} ({basis})" if source and basis else source or basis)


def is_numeric(quantity: Quantity) -> bool:
    value = quantity.amount.value
    return all(isinstance(item, float) for item in (value if isinstance(value, tuple) else (value,)))


def restates(quantity: Quantity) -> bool:
    """It only repeats another quantity, under the same symbol."""
    term = quantity.term
    return term is not None and term.op == "name" and quantity.symbol in (term.symbol, "")


def compared(term: Term | None, style: Style, *, in_full: bool = False) -> Maths | None:
    """A comparison of numbers, with the sign that is true."""
    if term is None or term.op not in COMPARISONS or not all(isinstance(arg.amount.value, float) for arg in term.args):
        return None
    writer, sides = TreeWriter(style), []
    # Both sides have one dimension. A named side spells it as people do, and as the inch system knows it.
    unit = next((arg.amount.unit for arg in term.args if arg.op == "name"), term.args[0].amount.unit)
    for arg in term.args:
        shown = writer.figure(style.amount(Amount(arg.amount.value, unit)))
        steps = worked(arg, style)[: 2 if in_full else 1] if is_formula(arg) else []
        sides.append(json.dumps(chain(style, *steps, shown).tree))
    sign = writer.sign(COMPARISONS[term.op if term.amount.value else OPPOSITES[term.op]])
    return Maths(json.loads(writer.row([sides[0], sign, sides[1]])))


def outcome(finding: Finding, style: Style, *, in_full: bool = False) -> Cell:
    numbers: Cell = compared(finding.term, style, in_full=in_full) or ""
    if numbers and finding.step:
        numbers = (numbers, style.say(Text(" in step {step}"), step=finding.step))
    if finding.verdict == "pass":
        return numbers
    wordy = replace(finding, screen=True) if numbers else finding  # The message of a screen leaves out the numbers.
    said = sentences.message(wordy, style) if finding.reason or finding.gaps or not numbers else ""
    return lines(numbers, said, sentences.remedy(finding, style) if in_full else "")


class Calculation:
    """A value is worked out once, under the first check that needs it. A member leaves out its assembly's statics."""

    def __init__(self, reasons: Reasons, style: Style) -> None:
        self._reasons, self._style = reasons, style
        self._quantities = reasons.trace.quantities
        self._done = {key for key in self._quantities if reasons.trace.maker and key.startswith(PREFIX)}

    def statics(self) -> Table:
        """Of an assembly: all that its members' loads and its checks rest on."""
        rows = [row for quantity in self._reasons.quantities() for row in self._rows(quantity.key)]
        return Table((), rows, _WIDTHS)

    def checks(self, level: int, without: Iterable[str] = ()) -> Iterator[Block]:
        style, brief, left_out = self._style, [], set(without)
        findings = [f for f in self._reasons.findings if f.verdict != "n/a" and f.id not in left_out]
        if style.units != "metric" and findings:
            yield Paragraph(Span("small", style.say(METRIC_NOTE)))
        for finding in findings:
            if finding.verdict == "pass" and finding.screen:
                continue
            rows = self._behind(finding.term)
            if finding.verdict == "pass" and finding.margin is None and len(rows) <= 4:
                brief.append((finding, rows))
                continue
            margin = style.margin(finding.margin)
            yield Heading(level, (style.say(finding.title), " ", badge(finding.verdict, style), f" {margin}"))
            check = Span("strong", style.say(labels.CHECK))
            yield Table((), [*rows, (check, outcome(finding, style, in_full=True), cited(finding, style))], _WIDTHS)
        passed: list[tuple[Cell, ...]] = []
        for finding, rows in brief:
            passed += [*rows, (Span("strong", style.say(finding.title)), self._passed(finding), cited(finding, style))]
        others = Table((), passed, (33, 47, 20))
        if len(brief) + sum(f.screen and f.verdict == "pass" for f in findings) < len(findings):
            yield from section(level, style.say(Text("Other checks")), [others])
        else:
            yield others
        if screens := [style.say(f.title).lower() for f in findings if f.screen and f.verdict == "pass"]:
            yield Paragraph(Span("small", style.joined(style.say(_SCREENS), ", ".join(screens) + ".")))
        results = [
            row for quantity in self._reasons.quantities() if quantity.result for row in self._rows(quantity.key)
        ]
        yield from section(level, style.say(Text("Other results")), [Table((), results, _WIDTHS)])

    def _passed(self, finding: Finding) -> Cell:
        return badge("pass", self._style), " ", outcome(finding, self._style, in_full=True)

    def _behind(self, term: Term | None) -> list[tuple[Cell, ...]]:
        return [row for name in (names_in(term) if term else ()) for row in self._rows(name.name)]

    def _rows(self, key: str) -> list[tuple[Cell, ...]]:
        if key in self._done or key not in self._quantities:
            return []
        self._done.add(key)
        named = quantity = self._quantities[key]
        if not _is_worked(quantity):
            return self._behind(quantity.term)
        symbols, source = [quantity.symbol], quantity
        while (inner := self._alias_of(quantity)) is not None:  # a = b = c takes one line.
            self._done.add(inner.key)
            passed_on = inner.basis == "derived" and inner.term is not None and inner.term.op == "name"
            quantity, source = inner, source if passed_on else inner
            symbols.append(inner.symbol)
        style, term = self._style, quantity.term
        rows, writer = self._behind(term), TreeWriter(style)
        if quantity is named and restates(quantity):
            return rows
        sides = [
            *(writer.symbol(symbol) for symbol in symbols if symbol),
            *(worked(term, style) if term and is_formula(term) else ()),
            *(writer.figure(units.amount(quantity.amount)) for units in (Style(style.language), style)),
        ]
        return [*rows, (capital(style.say(named.title)), chain(style, *sides), cited(source, style))]

    def _alias_of(self, quantity: Quantity) -> Quantity | None:
        """The value that this one only renames, if it is yet to be shown and no doubt is lost by merging them."""
        if quantity.term is None or quantity.term.op != "name" or quantity.term.name in self._done:
            return None
        inner = self._quantities[quantity.term.name]
        certain = quantity.basis in ("printed", "derived", inner.basis)
        return inner if certain and _is_worked(inner) and not restates(inner) else None


def _is_worked(quantity: Quantity) -> bool:
    """The duty and the catalogue's figures have tables of their own."""
    return is_numeric(quantity) and (quantity.role == "value" or (quantity.basis == "derived" and bool(quantity.term)))
