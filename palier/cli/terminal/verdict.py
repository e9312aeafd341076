"""A verdict and what decides it, on one screen."""

from collections.abc import Iterator, Sequence

from palier.cli.terminal.page import COLOURS, Cell, Page
from palier.cli.terminal.what_matters import print_what_matters
from palier.results.assembly import AssemblyResult
from palier.results.check import CheckResult
from palier_explain import labels, sentences
from palier_explain.reasons import Reasons
from palier_explain.steps import Step, origin, unfold
from palier_explain.style import Style, sentence
from palier_solver.evaluation.records import Finding
from palier_solver.wording import Text

_CLOSEST = 3  # checks that are shown of those that pass, where nothing is wrong
_EXPLAINED = 3  # of those that are wrong; the others are only named
_ONLY_WITH_ALL = Text("--all adds the rest: checks {checks}, warnings {warnings}, fitting notes {notes}, calculation.")


def print_verdict(result: CheckResult | AssemblyResult, style: Style) -> None:
    page = Page(style)
    members = result.members if isinstance(result, AssemblyResult) else []
    page.line(result.summary, COLOURS[result.verdict])
    if isinstance(result, CheckResult):
        page.line(style.joined(style.say(labels.METHOD), result.method), "dim")
    for member in members:
        page.line(style.joined(sentence(member.title)[:-1], f"{member.count or '?'} × {member.designation}"))
    page.bullets(labels.CAUTIONS, result.cautions)
    page.bullets(labels.CONDITIONS, result.conditions)
    _print_checks(page, _that_matter(result._reasons, len(members)))
    # A member's graph holds the statics too, so its path runs on to the loads on the whole.
    governing = result._reasons.governing
    deciding = next((member.check for member in members if governing and member.member == governing.id), result)
    _print_path(page, deciding._reasons)
    if isinstance(result, CheckResult):
        print_what_matters(page, result, brief=True)
    page.line()
    results = [result, *(member.check for member in members)]
    if assumed := list(dict.fromkeys(said for each in results for said in each.assumptions)):
        page.line(style.joined(style.say(labels.ASSUMED), "; ".join(assumed) + "."))
    if isinstance(result, CheckResult) and (unused := result._reasons.trace.unused):
        page.line(sentences.unused(list(unused), style), "yellow")
    counts = {
        "checks": sum(line.verdict != "n/a" for each in results for line in each.checks) - len(members),
        "warnings": sum(len(each.warnings) for each in results),
        "notes": sum(len(each.instructions) for each in results),
    }
    page.line(style.say(_ONLY_WITH_ALL, **counts), "dim")


def _that_matter(reasons: Reasons, members: int) -> list[Finding]:
    """All that is wrong, or else the closest."""
    wrong = [finding for finding in reasons.findings if finding.verdict in ("fail", "open")]
    close = [finding for finding in reasons.findings if finding.verdict == "pass" and finding.margin is not None]
    return wrong or close[: max(_CLOSEST, members)]


def _print_checks(page: Page, findings: Sequence[Finding]) -> None:
    style = page.style
    rows: list[list[Cell]] = []
    for index, finding in enumerate(findings):
        title = style.say(finding.title)
        if finding.verdict == "pass":
            numbers = sentences.comparison(finding.term, style) if finding.term else ""
            rows.append([page.verdict("pass"), style.margin(finding.margin), title, numbers])
        else:
            details = [sentence(sentences.explanation(finding, style)), sentences.remedy(finding, style)]
            said = "\n  ".join([title, *filter(None, details if index < _EXPLAINED else ())])
            rows.append([page.verdict(finding.verdict), style.margin(finding.margin), said, ""])
    if rows:
        page.heading(labels.CHECKS)
        page.table(["", "", "", ""], rows, "lrww")


def _print_path(page: Page, reasons: Reasons) -> None:
    style = page.style
    if not (checks := unfold(reasons, style)) or not (first := checks[0]).decides:
        return
    page.heading(labels.WHAT_DECIDES)
    page.branch("", style.say(first.finding.title), origin(first.finding, style))
    for lines, step in _branches([*first.terms, *first.conditions], "", every=first.terms):
        sides = dict.fromkeys(side for side in (*step.symbols, step.formula, step.numbers, step.shown) if side)
        page.branch(lines, style.joined(step.title, " = ".join(sides)), step.origin)


def _branches(steps: Sequence[Step], above: str, every: Sequence[Step] = ()) -> Iterator[tuple[str, Step]]:
    shown = [step for step in steps if (step.decides and not step.repeated) or step in every]
    for step in shown:
        is_last = step is shown[-1]
        yield above + ("└─ " if is_last else "├─ "), step
        yield from _branches([*step.terms, *step.conditions], above + ("   " if is_last else "│  "))
