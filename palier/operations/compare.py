"""Parts side by side under one duty."""

from collections.abc import Iterator, Sequence

from pydantic import Field

from palier.operations.check import check_part
from palier.operations.loading import CaseSource, Dirs, prepare, style_of
from palier.operations.named_part import as_named, part_row
from palier.results.base import Record, Result
from palier.results.check import CheckResult
from palier_explain import labels
from palier_explain.parting import Side, fork_of
from palier_explain.reasons import worst_first
from palier_explain.style import VERDICTS, Style
from palier_solver.errors import InputError
from palier_solver.evaluation.records import Amount
from palier_solver.knowledge import Knowledge
from palier_solver.vocabulary import Verdict
from palier_solver.wording import Text

MOST_PARTS = 8

_HOW_MANY = Text("name 2 to {most_parts} parts to compare.", most_parts=MOST_PARTS)
_NOT_COMPARED = ("designation", "source", "listed", "left_hand")


class Aspect(Record):
    section: str = Field(description="verdict, checks, results, options or figures")
    id: str
    title: str
    cells: list[str] = Field(description="One for each part; empty where it has none.")
    differs: bool


class Contrast(Record):
    name: str = Field(description="A catalogue column, a design choice, a value, or method.")
    title: str
    cells: list[str] = Field(description="The worse part's, then the better one's.")


class Parting(Record):
    """Where one part's reasons leave those of the best."""

    worse: int = Field(description="An index into parts.")
    better: int
    check: str = Field(description="The id of the worse part's check.")
    title: str
    causes: list[Contrast] = Field(description="One or two, the weightier first.")
    way: list[Contrast] = Field(description="From the first cause to the check.")
    message: str


class Comparison(Result):
    verdict: Verdict = Field(description="That of the best part.")
    parts: list[CheckResult]
    aspects: list[Aspect]
    partings: list[Parting] = Field(default_factory=list)


def compare(
    case: CaseSource,
    parts: Sequence[str],
    *,
    lang: str = "en",
    units: str = "metric",
    rules: Dirs = None,
    catalogue: Dirs = None,
) -> Comparison:
    """Check several parts and set them side by side. `maker:NAME` settles a designation that makers share.

    One part alone is set beside its twins at other makers.

    >>> aspects = compare("cases/fli_example_1.yaml", ["GIS16", "GIXS16"]).aspects
    >>> [aspect.differs for aspect in aspects if aspect.id in ("bore", "static_rating")]
    [False, True]
    """
    style = style_of(lang, units)
    if isinstance(parts, str) or not 1 <= len(parts) <= MOST_PARTS:
        raise InputError(_HOW_MANY, field="part")
    knowledge, loaded = prepare(case, rules, catalogue)
    named = [name.rpartition(":") for name in parts]
    cases = [as_named(knowledge, loaded, name, maker or None) for maker, _, name in named]
    rows = [part_row(knowledge, own, name, maker or None) for own, (maker, _, name) in zip(cases, named, strict=True)]
    if len(rows) == 1:
        if not (twins := knowledge.catalogue.twins.get(rows[0])):
            raise InputError(Text.join(" ", [_HOW_MANY, Text("This one has no twin at another maker.")]), field="part")
        rows += twins
        cases *= len(rows)
    checked = [check_part(knowledge, own, row, style) for own, row in zip(cases, rows[:MOST_PARTS], strict=False)]
    cells: dict[tuple[str, str], tuple[str, list[str]]] = {}
    for index, result in enumerate(checked):
        for section, name, title, cell in _cells(knowledge, result, style):
            cells.setdefault((section, name), (title, [""] * len(checked)))[1][index] = cell
    # A check is named for what is wrong with the part that fares worst on it.
    for finding in reversed(worst_first(finding for result in checked for finding in result._reasons.findings)):
        if (key := ("checks", finding.id)) in cells:
            cells[key] = style.say(finding.title), cells[key][1]
    sections = ("verdict", "results", "options", "checks", "figures")
    aspects = [
        Aspect(section=section, id=name, title=title, cells=row, differs=len(set(row)) > 1)
        for (section, name), (title, row) in sorted(cells.items(), key=lambda item: sections.index(item[0][0]))
        if any(row)
    ]
    best = min(range(len(checked)), key=lambda index: _standing(checked[index]))
    partings = list(_partings(knowledge, checked, best, style))
    return Comparison(verdict=checked[best].verdict, parts=checked, aspects=aspects, partings=partings)


def _standing(result: CheckResult) -> tuple[int, float]:
    return ("pass", "open", "fail").index(result.verdict), -(result.margin or 0)


def _partings(knowledge: Knowledge, checked: Sequence[CheckResult], best: int, style: Style) -> Iterator[Parting]:
    names, sides = [result.designation for result in checked], []
    for name, result in zip(names, checked, strict=True):
        maker = f"{knowledge.catalogue.makers[result.maker]} " if names.count(name) > 1 else ""
        sides.append(Side(maker + name, result._reasons, _figures(knowledge, result)))
    for index, side in enumerate(sides):
        if index != best and (fork := fork_of(side, sides[best], style)):
            causes, way = (
                [Contrast(name=d.name, title=d.title, cells=[d.worse, d.better]) for d in differences]
                for differences in (fork.causes, fork.way)
            )
            check, title = fork.check.id, style.say(fork.check.title)
            yield Parting(
                worse=index, better=best, check=check, title=title, causes=causes, way=way, message=fork.message
            )


def _figures(knowledge: Knowledge, result: CheckResult) -> dict[str, Amount]:
    catalogue, row = knowledge.catalogue, result._reasons.trace.row
    figures = {name: Amount(catalogue.cell(row, name), c.unit, c.values) for name, c in catalogue.columns.items()}
    return figures | {"maker": Amount(catalogue.makers[result.maker])}


def _cells(knowledge: Knowledge, result: CheckResult, style: Style) -> Iterator[tuple[str, str, str, str]]:
    reasons = result._reasons
    yield (
        "verdict",
        "verdict",
        style.say(Text("Verdict")),
        f"{style.say(VERDICTS[result.verdict])} {style.margin(result.margin)}".strip(),
    )
    yield "verdict", "cautions", style.say(labels.CAUTIONS), " ".join(result.cautions)
    for quantity in reasons.quantities():
        if quantity.result and quantity.amount.value is not None:
            yield "results", quantity.result, style.say(quantity.title), style.amount(quantity.amount)
    for limit in result.headroom:
        yield "results", limit.key, limit.title, style.quantity(limit.value, limit.unit)
    for option in reasons.trace.options:
        yield "options", option.key, style.say(option.title), style.amount(option.amount)
    for line in result.checks:
        if line.verdict != "n/a" and (line.verdict != "pass" or line.margin is not None):
            yield (
                "checks",
                line.id,
                line.title,
                f"{style.say(VERDICTS[line.verdict])} {style.margin(line.margin)}".strip(),
            )
    for name, column in knowledge.catalogue.columns.items():
        if name not in _NOT_COMPARED and (cell := knowledge.catalogue.cell(reasons.trace.row, name)) is not None:
            shown = style.amount(Amount(cell, column.unit, column.values))
            yield (
                "figures",
                name,
                style.say(column.title),
                knowledge.catalogue.makers[shown] if name == "maker" else shown,
            )
