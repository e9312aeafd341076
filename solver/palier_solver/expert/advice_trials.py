"""The values that advice tries for a field, from the smallest change outward."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from palier_solver.case.editing import edited, value_at, written
from palier_solver.case.fields import Fact
from palier_solver.case.model import Case
from palier_solver.catalogue import Catalogue
from palier_solver.errors import InputError
from palier_solver.evaluation.records import Amount
from palier_solver.files.documents import Document
from palier_solver.files.numerals import read_flag
from palier_solver.knowledge import Knowledge
from palier_solver.rulebook.guidance import AdviceRule

_CLOSER = (0.8, 0.6, 0.4, 0.2, 0.1, 0.03, 0.01, 0.001)
_FURTHER = (1.5, 3, 10, 30, 100)
_LARGER = (1.25, 1.6, 2, 3, 5)
_SIZES_TRIED = 12


@dataclass(frozen=True, eq=False)
class Change:
    rule: AdviceRule
    value: Any  # as written in a case; None drops the key
    amount: Amount
    number: float = 0.0


@dataclass(frozen=True, eq=False)
class Trials:
    changes: Sequence[Change]
    start: float = 0.0
    at: Callable[[float], Change] | None = None  # for a figure, which can also stand between two changes


def three_figures(number: float) -> float:
    return float(f"{number:.3g}")


def changed_facts(knowledge: Knowledge, data: Mapping[str, Any], changes: Sequence[Change]) -> dict[str, Fact] | None:
    """Those of the case with the changes pasted in. None if it then contradicts itself."""
    try:
        return knowledge.read_case(Document(edited(data, {c.rule.field.key: c.value for c in changes}))).facts
    except InputError:
        return None


def trials_for(rule: AdviceRule, case: Case, catalogue: Catalogue, rows: Sequence[int]) -> Iterator[Trials]:
    """`rows` are the parts that a change of this field might make pass."""
    field, spec = rule.field, rule.spec
    if spec.nearest and field.spec.type == "thread":
        yield _threads(rule, case, catalogue, rows)
    elif spec.nearest:
        yield from _sizes(rule, case, {catalogue.cell(row, spec.nearest) for row in rows})
    elif spec.toward is not None:
        yield from _figures(rule, case, spec.toward)
    elif spec.larger or spec.among:
        yield from _larger(rule, case)
    elif spec.instead:
        fact = case.facts.get(field.name)
        present = [str(word) for word in (fact if isinstance(fact, tuple) else (fact,))]
        for word in dict.fromkeys(other for stated in present for other in spec.instead.get(stated, ())):
            yield Trials([Change(rule, word, Amount(word, labels=field.words))])
    else:
        value = read_flag(spec.to) if spec.to and field.spec.type == "flag" else spec.to
        yield Trials([Change(rule, value, Amount(value, labels=field.words))])


def _ends(rule: AdviceRule, case: Case) -> dict[str, Any]:
    found = {end: case.facts.get(f"{rule.field.name}.{end}") for end in ("min", "max")}
    return {end: number for end, number in found.items() if number is not None}


def _range(rule: AdviceRule, ends: dict[str, float], number: float) -> Change:
    unit = rule.field.spec.unit
    single = ends.get("min") == ends.get("max")
    value = written(number, unit) if single else {end: written(limit, unit) for end, limit in ends.items()}
    return Change(rule, value, Amount(number, unit), number)


def _sizes(rule: AdviceRule, case: Case, cells: set[Any]) -> Iterator[Trials]:
    ends, sizes = _ends(rule, case), sorted(cell for cell in cells if isinstance(cell, float))
    larger = [size for size in sizes if size > ends.get("max", size)]
    smaller = [size for size in reversed(sizes) if size < ends.get("min", size)]
    for end, listed in (("max", larger), ("min", smaller)):
        moved = ends if ends.get("min") == ends.get("max") else (end,)
        yield Trials([_range(rule, ends | dict.fromkeys(moved, size), size) for size in listed[:_SIZES_TRIED]])


def _threads(rule: AdviceRule, case: Case, catalogue: Catalogue, rows: Sequence[int]) -> Trials:
    key = f"{rule.field.name}.diameter"
    wanted: Any = case.facts[key]
    names = sorted({catalogue.text(row, rule.spec.nearest or "") for row in rows} - {""})
    sizes: dict[str, Any] = {name: rule.field.read(name)[key] for name in names if rule.field.accepts(name)}
    nearest = sorted(sizes, key=lambda name: abs(sizes[name] - wanted))[:_SIZES_TRIED]
    return Trials([Change(rule, name, Amount(name)) for name in nearest])


def _figure(rule: AdviceRule, unit: str, number: float) -> Change:
    return Change(rule, written(number, unit), Amount(number, unit), number)


def _figures(rule: AdviceRule, case: Case, goal: float) -> Iterator[Trials]:
    field = rule.field
    if field.spec.type == "range":
        ends = _ends(rule, case)
        for end, inward in (("max", min), ("min", max)):
            if end in ends and inward(ends[end], goal) == goal != ends[end]:

                def at(number: float, inward: Callable[..., float] = inward) -> Change:
                    return _range(rule, {other: inward(limit, number) for other, limit in ends.items()}, number)

                yield _graded(ends[end], goal, _CLOSER, at)
    elif field.spec.type == "steps":
        yield _steps(rule, case, goal)
    else:
        for definition, _ in field.inputs():
            if isinstance(start := case.facts.get(definition.name), float) and start > goal:
                figure = partial(_figure, rule, definition.unit)
                yield from (
                    _graded(start, goal, ratios, figure) for ratios in (_CLOSER, _FURTHER)[: 1 + rule.spec.or_more]
                )


def _larger(rule: AdviceRule, case: Case) -> Iterator[Trials]:
    for definition, _ in rule.field.inputs():
        if isinstance(start := case.facts.get(definition.name), float) and start > 0:
            figure = partial(_figure, rule, definition.unit)
            listed = Trials([figure(number) for number in rule.spec.among if number > start])
            yield listed if rule.spec.among else _graded(start, 0, _LARGER, figure)


def _steps(rule: AdviceRule, case: Case, goal: float) -> Trials:
    key, unit = rule.spec.scales or "", rule.unit
    steps = value_at(edited(case.data, {}), rule.field.key)
    figures: Any = case.facts[f"step.{key}"]
    largest = max(figures)

    def at(number: float) -> Change:
        scaled = [written(float(f"{figure * number / largest:.4g}"), unit) for figure in figures]
        value = [{**step, key: figure} for step, figure in zip(steps, scaled, strict=True)]
        return Change(rule, value, Amount(number, unit), number)

    return _graded(largest, goal, _CLOSER if largest > goal else (), at)


def _graded(start: float, goal: float, ratios: Sequence[float], at: Callable[[float], Change]) -> Trials:
    return Trials([at(three_figures(goal + (start - goal) * ratio)) for ratio in ratios], start, at)
