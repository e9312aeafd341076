"""The values that advice tries for a field, from the smallest change outward."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from palier_solver.case.editing import edited, value_at, written
from palier_solver.case.model import Case
from palier_solver.catalogue import Catalogue
from palier_solver.evaluation.records import Amount
from palier_solver.expert.playbook import Lever
from palier_solver.numerals import read_flag

_CLOSER = (0.8, 0.6, 0.4, 0.2, 0.1, 0.03, 0.01, 0.001)
_FURTHER = (1.5, 3, 10, 30, 100)
_SIZES_TRIED = 12


@dataclass(frozen=True, eq=False)
class Change:
    lever: Lever
    value: Any  # as written in a case; None drops the key
    amount: Amount
    number: float = 0.0


@dataclass(frozen=True, eq=False)
class Ladder:
    rungs: Sequence[Change]
    start: float = 0.0
    at: Callable[[float], Change] | None = None  # for a figure, which can also stand between two rungs


def three_figures(number: float) -> float:
    return float(f"{number:.3g}")


def ladders(lever: Lever, case: Case, catalogue: Catalogue, rows: Sequence[int]) -> Iterator[Ladder]:
    """`rows` are the parts that a change of this field might make pass."""
    field, spec = lever.field, lever.spec
    if spec.nearest and field.spec.type == "thread":
        yield _threads(lever, case, catalogue, rows)
    elif spec.nearest:
        yield from _sizes(lever, case, {catalogue.cell(row, spec.nearest) for row in rows})
    elif spec.toward is not None:
        yield from _figures(lever, case, spec.toward)
    elif spec.instead:
        fact = case.facts.get(field.name)
        present = [str(word) for word in (fact if isinstance(fact, tuple) else (fact,))]
        for word in dict.fromkeys(other for stated in present for other in spec.instead.get(stated, ())):
            yield Ladder([Change(lever, word, Amount(word, labels=field.words))])
    else:
        value = read_flag(spec.to) if spec.to and field.spec.type == "flag" else spec.to
        yield Ladder([Change(lever, value, Amount(value, labels=field.words))])


def _ends(lever: Lever, case: Case) -> dict[str, Any]:
    found = {end: case.facts.get(f"{lever.field.name}.{end}") for end in ("min", "max")}
    return {end: number for end, number in found.items() if number is not None}


def _range(lever: Lever, ends: dict[str, float], number: float) -> Change:
    unit = lever.field.spec.unit
    single = ends.get("min") == ends.get("max")
    value = written(number, unit) if single else {end: written(limit, unit) for end, limit in ends.items()}
    return Change(lever, value, Amount(number, unit), number)


def _sizes(lever: Lever, case: Case, cells: set[Any]) -> Iterator[Ladder]:
    ends, sizes = _ends(lever, case), sorted(cell for cell in cells if isinstance(cell, float))
    larger = [size for size in sizes if size > ends.get("max", size)]
    smaller = [size for size in reversed(sizes) if size < ends.get("min", size)]
    for end, listed in (("max", larger), ("min", smaller)):
        moved = ends if ends.get("min") == ends.get("max") else (end,)
        yield Ladder([_range(lever, ends | dict.fromkeys(moved, size), size) for size in listed[:_SIZES_TRIED]])


def _threads(lever: Lever, case: Case, catalogue: Catalogue, rows: Sequence[int]) -> Ladder:
    key = f"{lever.field.name}.diameter"
    wanted: Any = case.facts[key]
    names = sorted({catalogue.text(row, lever.spec.nearest or "") for row in rows} - {""})
    sizes: dict[str, Any] = {name: lever.field.read(name)[key] for name in names if lever.field.accepts(name)}
    nearest = sorted(sizes, key=lambda name: abs(sizes[name] - wanted))[:_SIZES_TRIED]
    return Ladder([Change(lever, name, Amount(name)) for name in nearest])


def _figures(lever: Lever, case: Case, goal: float) -> Iterator[Ladder]:
    field = lever.field
    if field.spec.type == "range":
        ends = _ends(lever, case)
        for end, inward in (("max", min), ("min", max)):
            if end in ends and inward(ends[end], goal) == goal != ends[end]:

                def at(number: float, inward: Callable[..., float] = inward) -> Change:
                    return _range(lever, {other: inward(limit, number) for other, limit in ends.items()}, number)

                yield _graded(ends[end], goal, _CLOSER, at)
    elif field.spec.type == "steps":
        yield _steps(lever, case, goal)
    else:
        for definition, _ in field.inputs():
            if isinstance(start := case.facts.get(definition.name), float) and start > goal:

                def figure(number: float, unit: str = definition.unit) -> Change:
                    return Change(lever, written(number, unit), Amount(number, unit), number)

                yield from (
                    _graded(start, goal, ratios, figure) for ratios in (_CLOSER, _FURTHER)[: 1 + lever.spec.or_more]
                )


def _steps(lever: Lever, case: Case, goal: float) -> Ladder:
    key, unit = lever.spec.scales or "", lever.unit
    steps = value_at(edited(case.data, {}), lever.field.key)
    figures: Any = case.facts[f"step.{key}"]
    largest = max(figures)

    def at(number: float) -> Change:
        scaled = [written(float(f"{figure * number / largest:.4g}"), unit) for figure in figures]
        value = [{**step, key: figure} for step, figure in zip(steps, scaled, strict=True)]
        return Change(lever, value, Amount(number, unit), number)

    return _graded(largest, goal, _CLOSER if largest > goal else (), at)


def _graded(start: float, goal: float, ratios: Sequence[float], at: Callable[[float], Change]) -> Ladder:
    return Ladder([at(three_figures(goal + (start - goal) * ratio)) for ratio in ratios], start, at)
