"""One part's checks, printed from its reason graph."""

from palier.cli.terminal.page import COLOURS, Cell, Page
from palier.cli.terminal.what_matters import print_what_matters
from palier.operations.records import working
from palier.results.assembly import AssemblyResult
from palier.results.check import CheckResult
from palier_explain import labels, sentences
from palier_explain.reasons import Reasons
from palier_explain.style import BASES, Style, sentence
from palier_solver.assembly.tracing import PREFIX
from palier_solver.evaluation.records import Finding, Quantity
from palier_solver.wording import Text


def print_check(result: CheckResult | AssemblyResult, style: Style) -> None:
    page, reasons = Page(style), result._reasons
    page.line(result.summary, COLOURS[result.verdict])
    if isinstance(result, CheckResult):
        page.line(style.joined(style.say(labels.METHOD), result.method), "dim")
    page.bullets(labels.CAUTIONS, result.cautions)
    page.line()
    print_findings(page, reasons)
    page.bullets(labels.CONDITIONS, result.conditions)
    page.bullets(labels.HEADROOM, (limit.message for limit in result.headroom))
    if isinstance(result, CheckResult):
        print_what_matters(page, result, brief=False)
    page.bullets(labels.WARNINGS, result.warnings)
    page.bullets(labels.ASSUMED, result.assumptions)
    page.bullets(labels.FITTING_AND_CARE, result.instructions)
    print_workings(page, reasons)
    for member in result.members if isinstance(result, AssemblyResult) else ():
        page.heading(Text.verbatim(f"═══ {sentence(member.title).removesuffix('.')} ({member.count or '?'} ×) ═══"))
        print_check(member.check, style)


def print_findings(page: Page, reasons: Reasons) -> None:
    style = page.style
    rows: list[list[Cell]] = [
        [page.verdict(finding.verdict), _account(finding, style), style.margin(finding.margin), _cited(finding, style)]
        for finding in reasons.findings
        if finding.verdict != "n/a"
    ]
    page.table([labels.VERDICT, labels.CHECK, labels.MARGIN, labels.SOURCE], rows, "lwrw")


def print_workings(page: Page, reasons: Reasons) -> None:
    """A member of an assembly leaves out the statics, which stand above it."""
    style = page.style
    rows = []
    for quantity in reasons.workings():
        values = quantity.amount.value if isinstance(quantity.amount.value, tuple) else (quantity.amount.value,)
        if all(isinstance(value, float) for value in values) and (
            not reasons.trace.maker or not quantity.key.startswith(PREFIX)
        ):
            step = working(quantity, style)
            sides = dict.fromkeys(side for side in (step.symbol, step.formula, step.numbers, step.shown) if side)
            rows.append([step.title, " = ".join(sides), _cited(quantity, style)])
    if rows:
        page.heading(labels.CALCULATION)
        page.table([labels.QUANTITY, labels.VALUE, labels.SOURCE], rows, "www")


def _account(finding: Finding, style: Style) -> str:
    if finding.verdict == "pass":
        numbers = sentences.comparison(finding.term, style) if finding.term and not finding.screen else ""
        details = [numbers]
    else:
        details = [sentence(sentences.explanation(finding, style)), sentences.remedy(finding, style)]
    return "\n".join([style.say(finding.title), *(f"  {detail}" for detail in details if detail)])


def _cited(record: Finding | Quantity, style: Style) -> str:
    basis, source = style.say(BASES[record.basis]) if record.basis else "", style.source(record.source)
    return f"{source} ({basis})" if source and basis and record.basis != "given" else basis or source
