"""Comparing results with what a case expects of them."""

import math
from collections.abc import Iterator

from palier.operations.assemblies import check_assembly
from palier.operations.check import check
from palier.operations.select import select
from palier.results.assembly import AssemblyResult
from palier.results.check import CheckResult
from palier.results.selection import Selection
from palier_solver.case.model import Case, Expectation, Expected
from palier_solver.evaluation.datasheets import takes_datasheet
from palier_solver.rulebook.assembly_model import TYPE
from palier_solver.wording import Text

_NONE = Text("none")


def unmet_expectations(case: Case, lang: str = "en") -> list[str]:
    """`verdict`, `values`, `checks` and `options` are about the case's part, or else about the best one."""
    return [problem.say(lang) for problem in _unmet(case, lang)]


def _unmet(case: Case, lang: str) -> list[Text]:
    expect = case.expect
    if expect is None:
        return []
    if TYPE in case.facts:
        return list(_of_assembly(expect, check_assembly(case, lang=lang)))
    unmet: list[Text] = []
    part, maker = case.part, None
    unnamed = part is None and not takes_datasheet(case.facts)
    if unnamed or expect.first or expect.passing or expect.failing:
        selection = select(case)
        unmet += _of_selection(expect, selection)
        if unnamed and not selection.candidates:
            wanted = expect.verdict not in (None, "fail") or expect.values or expect.checks or expect.options
            return [*unmet, Text("no part fits")] if wanted else unmet
        if unnamed:
            part, maker = selection.candidates[0].designation, selection.candidates[0].maker
    return [*unmet, *_of_part(expect, check(case, part, maker=maker, lang=lang))]


def _of_assembly(expect: Expectation, result: AssemblyResult) -> Iterator[Text]:
    """`first` lists the members' parts, joined by ` + `."""
    if expect.first and (parts := " + ".join(member.designation for member in result.members)) != expect.first:
        yield Text("the first assembly is {found}, not {wanted}", found=parts or _NONE, wanted=expect.first)
    yield from _of_part(expect, result)


def _of_selection(expect: Expectation, selection: Selection) -> Iterator[Text]:
    names = [candidate.designation for candidate in selection.candidates]
    passing = {candidate.designation for candidate in selection.candidates if candidate.verdict == "pass"}
    if expect.first and names[:1] != [expect.first]:
        yield Text("the first part is {found}, not {wanted}", found=names[0] if names else _NONE, wanted=expect.first)
    yield from (Text("{part} doesn't pass", part=name) for name in expect.passing if name not in passing)
    yield from (Text("{part} doesn't fail", part=name) for name in expect.failing if name in names)


def _of_part(expect: Expectation, result: CheckResult | AssemblyResult) -> Iterator[Text]:
    if expect.verdict not in (None, result.verdict):
        problem = Text("the verdict is {found}, not {wanted}. {summary}")
        yield problem.filled(found=result.verdict, wanted=expect.verdict, summary=result.summary)
    for key, expected in expect.values.items():
        wanted = expected if isinstance(expected, Expected) else Expected.model_validate({"value": expected})
        found = result.values.get(key, math.nan)
        if not abs(found - wanted.value) <= abs(wanted.value) * float(wanted.within.rstrip(" %")) / 100:
            shown = Text("unknown") if math.isnan(found) else f"{found:.5g}"
            problem = Text("{key} is {found}, not within {within} of {wanted}")
            yield problem.filled(key=key, found=shown, within=wanted.within, wanted=f"{wanted.value:g}")
    verdicts = {line.id: line.verdict for line in result.checks}
    for name, verdict in expect.checks.items():
        if verdicts.get(name) != verdict:
            made = verdicts.get(name) or Text("not made")
            yield Text("the check {name} is {found}, not {wanted}", name=name, found=made, wanted=verdict)
    for name, option in expect.options.items():
        chosen = result.options.get(name)
        if (f"{chosen:g}" if isinstance(chosen, float) else chosen) != option:
            yield Text("the option {name} is {found}, not {wanted}", name=name, found=chosen, wanted=option)
