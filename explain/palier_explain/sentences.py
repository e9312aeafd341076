"""Findings, gaps and corrections, as an engineer would say them."""

from collections.abc import Iterator

from palier_explain.formulas import COMPARISONS, OPPOSITES, Writer, names_in
from palier_explain.style import Style, sentence
from palier_solver.evaluation.records import Amount, Finding, Gap, Option, Quantity, Remark, Term, Threshold
from palier_solver.wording import Text

_GAPS = {
    "fact": Text("the case doesn't give {field} ({title})"),
    "figure": Text("the catalogue gives no {title} for this part ({source}); ask the maker"),
    "table": Text(
        "there is no {title} for {at}, which is outside its table ({source}); change the duty or ask the maker"
    ),
    "uncovered": Text("the method gives no {title} for this duty; ask the maker"),
}
_CORRECTED = Text(
    "This rests on a corrected figure: {title} is taken as {used}, where the catalogue has {printed}. {evidence}"
)


def comparison(term: Term, style: Style, *, titles: bool = False) -> str:
    """`F_e = 3280 N ≤ F_r,adm = 11 750 N`, with the sign that is true; empty if the term compares no numbers."""
    if term.op not in COMPARISONS or not all(isinstance(arg.amount.value, float) for arg in term.args):
        return ""
    sign = COMPARISONS[term.op if term.amount.value else OPPOSITES[term.op]]
    if any(
        a.amount.horizon and all(float(str(b.amount.value)) > a.amount.horizon for b in term.args) for a in term.args
    ):
        return "; ".join(_side(arg, style, titles) for arg in term.args)  # `over 5 ≥ 8` would read as false.
    return f" {sign} ".join(_side(arg, style, titles) for arg in term.args)


def _side(term: Term, style: Style, titles: bool) -> str:
    amount = style.amount(term.amount)
    if not any(names_in(term)):
        return amount
    if term.title and (titles or not term.symbol):
        return f"{style.say(term.title)} {amount}"
    return f"{Writer(style).write(term)} = {amount}"


def explanation(finding: Finding, style: Style, *, titles: bool = True) -> str:
    """Why a check has its verdict, without a capital or a full stop."""
    if finding.term is None:
        return style.say(Text("doesn't apply to this part and duty"))
    numbers = comparison(finding.term, style, titles=titles)
    if numbers and finding.step:
        numbers += style.say(Text(" in step {step}"), step=finding.step)
    reason = style.statement(finding.reason) if finding.reason else ""
    gaps = [gap_clause(gap, style) for gap in finding.gaps]
    if finding.at_best:
        numbers = style.say(Text("even at best, {comparison}"), comparison=numbers) if numbers else ""
    hints = list(_would_do(finding.threshold, style)) if finding.threshold else []
    clauses = [clause for clause in ("" if finding.screen and reason else numbers, reason, *gaps, *hints) if clause]
    return style.say(Text("; ", context="between clauses")).join(clauses or _facts(finding.term, style))


def _would_do(threshold: Threshold, style: Style) -> Iterator[str]:
    if not threshold.bounds:
        yield style.say(Text("but no reading within the accepted range would pass it"))
        return
    least, most = Text("{symbol} is at least {figure}"), Text("{symbol} is at most {figure}")
    bounds = [
        style.say(least if bound.least else most, symbol=bound.symbol, figure=style.number(bound.figure))
        for bound in threshold.bounds
    ]
    lead = Text("it passes if {readings}") if threshold.suffices else Text("this check passes if {readings}")
    yield style.say(lead, readings=style.listed(bounds))
    by_book: dict[str, list[str]] = {}
    for neighbour in threshold.neighbours:
        reading = f"{neighbour.symbol} = " * threshold.several + style.number(neighbour.reading)
        point = style.listed([style.amount(amount) for amount in neighbour.at])
        said = style.say(Text("{reading} at {point}"), reading=reading, point=point)
        by_book.setdefault(neighbour.source.partition(",")[0], []).append(said)
    for book, readings in by_book.items():
        yield style.say(Text("{book} reads {readings}"), book=style.source(book), readings=style.listed(readings))


def _facts(term: Term, style: Style) -> list[str]:
    named = {name.name: name for name in names_in(term) if name.title and name.amount.value is not None}
    return [style.joined(style.say(name.title), style.amount(name.amount)) for name in named.values() if name.title]


def message(finding: Finding, style: Style) -> str:
    return sentence(explanation(finding, style) or style.say(finding.title))


def remedy(finding: Finding, style: Style) -> str:
    return style.statement(finding.remedy) if finding.remedy else ""


def gap_clause(gap: Gap, style: Style) -> str:
    if gap.statement:
        return style.statement(gap.statement)
    at = ", ".join(_side(term, style, titles=True) for term in gap.at)
    title, source = style.say(gap.title), style.source(gap.source)
    return style.say(_GAPS[gap.kind], field=gap.field, title=title, at=at, source=source)


def headline(designation: str, verdict: str, governing: Finding | None, style: Style) -> str:
    """The verdict and its first reason, in one sentence."""
    if verdict == "pass":
        passes = style.say(Text("{part} passes."), part=designation)
        if governing is None:
            return passes
        closest = Text(' The closest check is "{title}", at {margin}.')
        return passes + style.say(closest, title=style.say(governing.title), margin=style.margin(governing.margin))
    assert governing is not None
    lead = Text("{part} fails") if verdict == "fail" else Text("{part} is open")
    source = "" if governing.gaps or governing.basis == "given" else f" ({style.source(governing.source)})"
    reason = explanation(governing, style) or style.say(governing.title)
    return style.joined(style.say(lead, part=designation), f"{reason}{source}.")


def correction(quantity: Quantity, style: Style) -> str:
    assert quantity.erratum is not None
    printed = quantity.erratum.printed
    try:
        printed = style.quantity(float(printed), quantity.amount.unit) if quantity.amount.unit else printed
    except ValueError:
        printed = printed or style.say(Text("nothing legible"))
    printed = style.amount(Amount(printed, labels=quantity.amount.labels))
    title, evidence = style.say(quantity.title), sentence(style.say(quantity.erratum.evidence))
    return style.say(_CORRECTED, title=title, used=style.amount(quantity.amount), printed=printed, evidence=evidence)


def remark(note: Remark, style: Style) -> str:
    said = style.statement(note.says)
    if note.kind == "assumptions" or note.source.startswith(("the ", "statics")):
        return said
    return f"{said.removesuffix('.')} ({style.source(note.source)})."


def caution(said: str, style: Style) -> str:
    """Where it stands among other remarks, without a heading of its own."""
    return style.joined(style.say(Text("Caution")), said)


def condition(option: Option, style: Style) -> str:
    return style.joined(style.say(option.title), style.amount(option.amount))


def unused(keys: list[str], style: Style) -> str:
    text = Text("For this duty, the part's method makes no use of {keys}.")
    return style.say(text, keys=", ".join(keys))
