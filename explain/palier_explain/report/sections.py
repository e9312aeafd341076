"""What a calculation starts from, and what a reader must know before relying on it."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

import numpy as np

from palier_explain import figures, labels, sentences
from palier_explain.reasons import Reasons
from palier_explain.report.calculation import is_numeric, restates
from palier_explain.report.document import Block, Bullets, Cell, Paragraph, Span, Table, capital, section, two_up
from palier_explain.report.maths import equation
from palier_explain.style import BASES, Style, sentence
from palier_solver.assembly.tracing import PREFIX
from palier_solver.case.fields import Fact
from palier_solver.catalogue import Catalogue
from palier_solver.evaluation.records import Amount, Finding, Quantity
from palier_solver.knowledge import Knowledge
from palier_solver.wording import Text

_ALWAYS = ("family", "series", "bore", "outer", "width", "mass", "thread", "thread_pitch")
_MAIN_RESULTS = ("life_h", "life_km", "static_safety", "equivalent_load_n", "pressure_mpa", "pv", "hertz_mpa")
_NAMING = ("designation", "maker", "source")
_UNPRINTED = Text("Figures that no catalogue prints")
_DERIVED = Text("Values that follow from printed ones are marked as derived where they are worked out.")


def own_quantities(reasons: Reasons) -> list[Quantity]:
    """Those that are known. A member leaves out its assembly's statics."""
    known = (quantity for quantity in reasons.quantities() if quantity.amount.value is not None)
    return [quantity for quantity in known if not (reasons.trace.maker and quantity.key.startswith(PREFIX))]


def stated(quantity: Quantity, style: Style) -> Cell:
    shown = style.amount(quantity.amount)
    return equation(style, quantity.symbol, shown) if is_numeric(quantity) else shown


def duty(reasons: Reasons, order: Sequence[str], style: Style) -> Iterator[Block]:
    """`order` holds the names of the case's fields."""
    inputs = {q.name: q for q in own_quantities(reasons) if q.role in ("input", "choice")}
    pairs = []
    for quantity in [
        *(inputs[name] for name in order if name in inputs),
        *(q for q in inputs.values() if q.name not in order),
    ]:
        mark = Text("chosen") if quantity.role == "choice" else BASES[quantity.basis or "given"]
        given = quantity.basis == "given"
        if given and quantity.role == "choice":
            continue  # The case's own field stands for it.
        if given or (quantity.symbol and is_numeric(quantity) and not restates(quantity)):
            note = Span("small", "" if given else f" ({style.say(mark)})")
            pairs.append((capital(style.say(quantity.title)), (stated(quantity, style), note)))
    yield two_up(pairs)
    if assumed := reasons.remarks("assumptions", style):
        lead = Span("strong", style.joined(style.say(labels.ASSUMED), "").strip())
        yield Paragraph((lead, " ", " ".join(map(sentence, assumed))))


def given(knowledge: Knowledge, facts: Mapping[str, Fact], style: Style) -> Table:
    """A case as it stands, where no part's calculation shows it."""
    pairs = []
    for name, definition in knowledge.form.inputs.items():
        fact = facts.get(name)
        if fact is not None and not isinstance(fact, dict) and name in knowledge.form.owners:
            value = tuple(fact.ravel().tolist()) if isinstance(fact, np.ndarray) else fact
            amount = Amount(value, definition.unit, knowledge.form.owners[name].words)
            pairs.append((capital(style.say(definition.title)), style.amount(amount)))
    return two_up(pairs)


def results(reasons: Reasons, style: Style) -> Table:
    found = {quantity.result: quantity for quantity in own_quantities(reasons)}
    return two_up(
        [(capital(style.say(found[key].title)), stated(found[key], style)) for key in _MAIN_RESULTS if key in found]
    )


def part(catalogue: Catalogue, reasons: Reasons, style: Style) -> Iterator[Block]:
    """Its main sizes, and the figures that the calculation reads."""
    trace = reasons.trace
    read = {q.name for q in own_quantities(reasons) if q.role == "figure" and is_numeric(q)}
    read |= {q.name for q in own_quantities(reasons) if q.role == "figure" and q.amount.labels}
    source, pairs = catalogue.text(trace.row, "source"), []
    described = catalogue.cell(trace.row, "from_datasheet")  # All that the case gives of it is then shown.
    for name, column in catalogue.columns.items():
        figure = catalogue.figure(trace.row, name)
        listed = figure.basis in ("given", "assumed") if described else name in read or name in _ALWAYS
        if name in _NAMING or figure.value is None or not listed:
            continue
        shown = figures.shown(catalogue, trace.row, name, style)
        notes = [style.source(figure.source)] * (figure.source != source)
        if figure.basis != "printed":
            notes.append(style.say(Text("corrected") if figure.erratum else BASES[figure.basis]))
        value = equation(style, column.symbol, shown) if column.type == "number" else shown
        pairs.append((capital(style.say(column.title)), (value, Span("small", f" ({'; '.join(notes)})" * bool(notes)))))
    lead = Text(", from {source}. Method: {method}.")
    name = f"{catalogue.makers[trace.maker]} {trace.designation}".strip()
    yield Paragraph(
        (Span("strong", name), style.say(lead, source=style.source(source), method=style.say(trace.method)))
    )
    yield two_up(pairs)


def unprinted(reasons: Reasons) -> list[Quantity | Finding]:
    """The factors and limits that Palier had to read from a curve, take from an older method, or assume."""
    doubtful = ("digitised", "older method", "assumed")
    findings = [finding for finding in reasons.findings if finding.verdict != "n/a"]
    screening = reasons.behind(f.id for f in findings if f.screen) - reasons.behind(
        f.id for f in findings if not f.screen
    )
    used = [q for q in own_quantities(reasons) if q.role != "input" and q.key not in screening]
    used = [quantity for quantity in used if quantity.amount.value is not False]
    renamed = {(q.key, q.basis) for q in used}
    used = [q for q in used if not (q.term and (q.term.name, q.basis) in renamed)]
    records: list[Quantity | Finding] = [*(q for q in used if not q.erratum and not restates(q)), *findings]
    return [record for record in records if record.basis in doubtful]


def caveats(every: Iterable[tuple[str, Reasons]], level: int, style: Style) -> Iterator[Block]:
    """Each set of reasons comes with the name of its part, where there are several."""
    points: list[str] = []
    warnings: list[str] = []
    corrections: list[str] = []
    rows: list[tuple[Cell, ...]] = []
    for name, reasons in every:

        def named(text: str, name: str = name) -> str:
            return style.joined(name, text) if name else capital(text)

        for finding in reasons.findings:
            if finding.verdict == "open":
                said = f"{sentences.message(finding, style)} {sentences.remedy(finding, style)}".strip()
                points.append(named(f"{style.say(finding.title)}. {said}"))
        corrected = reasons.corrections(style)
        corrections += map(named, corrected)
        warnings += (named(said) for said in reasons.warnings(style) if said not in corrected)
        for record in unprinted(reasons):
            value = stated(record, style) if isinstance(record, Quantity) else style.say(Text("criterion"))
            basis, source = style.say(BASES[record.basis or "assumed"]), Span("small", style.source(record.source))
            rows.append((named(style.say(record.title)), value, basis, source))
    for title, items in (
        (Text("Open points"), points),
        (labels.WARNINGS, warnings),
        (Text("Corrected catalogue figures"), corrections),
    ):
        yield from section(level, style.say(title), [Bullets(list(dict.fromkeys(items)))])
    if rows:
        header = (labels.QUANTITY, labels.VALUE, Text("Basis"), labels.SOURCE)
        table = Table([style.say(title) for title in header], rows, (36, 24, 15, 25))
        yield from section(level, style.say(_UNPRINTED), [table, Paragraph(Span("small", style.say(_DERIVED)))])
