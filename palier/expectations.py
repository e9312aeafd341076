"""Comparing results with what a case expects of them."""

import math
from collections.abc import Iterator

from palier.assembling import check_assembly
from palier.checking import check
from palier.results import AssemblyResult, CheckResult, Selection
from palier.selecting import select
from palier_solver.assembly.model import TYPE
from palier_solver.case.model import Case, Expectation, Expected


def unmet_expectations(case: Case) -> list[str]:
    """`verdict`, `values`, `checks` and `options` are about the case's part, or else about the best one."""
    expect = case.expect
    if expect is None:
        return []
    if TYPE in case.facts:
        return list(_of_assembly(expect, check_assembly(case)))
    unmet: list[str] = []
    part, maker = case.part, None
    if part is None or expect.first or expect.passing or expect.failing:
        selection = select(case)
        unmet += _of_selection(expect, selection)
        if part is None and not selection.candidates:
            wanted = expect.verdict not in (None, "fail") or expect.values or expect.checks or expect.options
            return [*unmet, "no part fits"] if wanted else unmet
        if part is None:
            part, maker = selection.candidates[0].designation, selection.candidates[0].maker
    return [*unmet, *_of_part(expect, check(case, part, maker=maker))]


def _of_assembly(expect: Expectation, result: AssemblyResult) -> Iterator[str]:
    """`first` lists the members' parts, joined by ` + `."""
    if expect.first and (parts := " + ".join(member.designation for member in result.members)) != expect.first:
        yield f"the first assembly is {parts or 'none'}, not {expect.first}"
    yield from _of_part(expect, result)


def _of_selection(expect: Expectation, selection: Selection) -> Iterator[str]:
    names = [candidate.designation for candidate in selection.candidates]
    passing = {candidate.designation for candidate in selection.candidates if candidate.verdict == "pass"}
    if expect.first and names[:1] != [expect.first]:
        yield f"the first part is {names[0] if names else 'none'}, not {expect.first}"
    yield from (f"{name} doesn't pass" for name in expect.passing if name not in passing)
    yield from (f"{name} doesn't fail" for name in expect.failing if name in names)


def _of_part(expect: Expectation, result: CheckResult | AssemblyResult) -> Iterator[str]:
    if expect.verdict not in (None, result.verdict):
        yield f"the verdict is {result.verdict}, not {expect.verdict}. {result.summary}"
    for key, expected in expect.values.items():
        wanted = expected if isinstance(expected, Expected) else Expected.model_validate({"value": expected})
        found = result.values.get(key, math.nan)
        if not abs(found - wanted.value) <= abs(wanted.value) * float(wanted.within.rstrip(" %")) / 100:
            shown = "unknown" if math.isnan(found) else f"{found:.5g}"
            yield f"{key} is {shown}, not within {wanted.within} of {wanted.value:g}"
    verdicts = {line.id: line.verdict for line in result.checks}
    for name, verdict in expect.checks.items():
        if verdicts.get(name) != verdict:
            yield f"the check {name} is {verdicts.get(name, 'not made')}, not {verdict}"
    for name, option in expect.options.items():
        chosen = result.options.get(name)
        if (f"{chosen:g}" if isinstance(chosen, float) else chosen) != option:
            yield f"the option {name} is {chosen}, not {option}"
