"""Design choices, solved with the part.

numpy tabulates each check over the parts and the options that it depends on. python-constraint then finds, for each
part, the preferred options that satisfy all the tables together. Parts with the same tables share one search.
"""

from collections.abc import Mapping, Sequence
from functools import lru_cache, reduce
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from palier_solver.evaluation.levels import FAIL, OPEN, PASS, Levels, level_of, margin_of
from palier_solver.language.compiler import evaluate
from palier_solver.language.context import Context
from palier_solver.language.nodes import given_name
from palier_solver.language.values import Rows, Value, anywhere
from palier_solver.rulebook.model import Check, Choice, Method, option_name

Shape = tuple[int, ...]

_DOUBT, _FAILURE = 1e3, 1e6  # each outweighs all that is lighter
_PACKED_LEVELS = 6  # so few make a small number, and counting those is faster than hashing


def solve_choices(method: Method, facts: Mapping[str, Value], positions: Rows | int | None) -> Context:
    """A context in which every part has its options: the preferred ones that pass, or else the least bad."""
    return with_choices(method, Context(method.part_set, facts, positions))


def with_choices(method: Method, known: Context) -> Context:
    """The same, for the parts and facts of a context. What it has worked out is kept, unless it rests on an option."""
    facts = known.facts
    fixed = {name: facts[name] for name in method.chosen if name in facts}
    context = known.changed(facts, method.chosen)
    context.options = fixed
    free = [
        c
        for c in method.choices
        if c.options
        and option_name(c.name) not in fixed
        and not (c.given and given_name(c.given) in facts)
        and _may_arise(c, method, context)
    ]
    if not free:
        return context
    domains = [method.domains[choice] for choice in free]
    axes = {
        option_name(choice.name): domain.reshape(-1, *[1] * (len(free) - axis + 1))
        for axis, (choice, domain) in enumerate(zip(free, domains, strict=True))
    }
    context.options = fixed | axes
    checks = [check for check in method.checks if not check.reads.isdisjoint(axes)]
    tables = [table for check in checks if (table := _table(check, context, len(free))) is not None]
    picks: list[Value] = [0] * len(free)
    for group in _linked(tables):
        for axis, pick in _solve_group(group, context, len(free)).items():
            picks[axis] = pick
    context.options = fixed | {name: domain[pick] for name, domain, pick in zip(axes, domains, picks, strict=True)}
    # A value without an axis for any choice is the same under every option.
    context.memo = {node: v for node, v in context.memo.items() if type(v) is not np.ndarray or v.ndim < 3}
    return context


def _may_arise(choice: Choice, method: Method, context: Context) -> bool:
    """A choice that doesn't arise for these parts needs no axis."""
    if choice.when is None or not choice.when.reads.isdisjoint(method.chosen):
        return True
    return anywhere(evaluate(choice.when, context))


class _Table(NamedTuple):
    check: Check
    shape: Shape  # an axis for each free choice, of size 1 where the check doesn't depend on it
    levels: Levels  # a row for each combination of options; a column for each part, or one for all


def _table(check: Check, context: Context, choices: int) -> _Table | None:
    """None if no choice changes the check's verdict."""
    levels = level_of(check, context)
    if type(levels) is not np.ndarray or levels.ndim < 3:
        return None
    shape = (1,) * (choices + 2 - levels.ndim) + levels.shape[:-2]
    levels = levels.reshape(-1, levels.shape[-1])
    levels = levels - (levels > PASS).view(np.uint8)
    return _Table(check, shape, levels) if np.count_nonzero(levels != levels[0]) else None


def _axes(shape: Shape) -> list[int]:
    return [axis for axis, size in enumerate(shape) if size > 1]


def _linked(tables: Sequence[_Table]) -> list[list[_Table]]:
    """Group the tables that share a choice: each group is a problem of its own."""
    groups: list[tuple[set[int], list[_Table]]] = []
    for table in tables:
        axes, members = set(_axes(table.shape)), [table]
        for other in [group for group in groups if group[0] & axes]:
            groups = [group for group in groups if group is not other]
            axes, members = axes | other[0], other[1] + members
        groups.append((axes, members))
    return [members for _, members in groups]


def _solve_group(tables: Sequence[_Table], context: Context, choices: int) -> dict[int, Value]:
    """By axis, the index of each part's option."""
    shapes = tuple(table.shape for table in tables)
    axes = {axis for shape in shapes for axis in _axes(shape)}
    parts = max(table.levels.shape[1] for table in tables)
    weighed = any(table.check.weight is not None for table in tables)
    if parts == 1 and not weighed:
        best = best_options(shapes, b"".join(table.levels.tobytes() for table in tables))
        if isinstance(context.positions, int):
            best = _nearest_miss(tables, best, context, choices)
        return {axis: best[axis] for axis in axes}
    joined = np.concatenate([np.broadcast_to(table.levels, (len(table.levels), parts)) for table in tables])
    distinct, kinds = _distinct_columns(joined)
    solved = _least_weight(tables, distinct) if weighed else np.array([best_options(shapes, c) for c in distinct])
    return {axis: solved[:, axis].take(kinds if parts > 1 else 0) for axis in axes}


def _least_weight(tables: Sequence[_Table], columns: Sequence[bytes]) -> Any:
    """For each column, the first options that keep the checks as good as can be, and then miss least of the policy."""
    levels = np.frombuffer(b"".join(columns), dtype=np.uint8).reshape(len(columns), -1)
    by_shape: dict[Shape, Any] = {}
    start = 0
    for table in tables:
        weight, end = table.check.weight, start + len(table.levels)
        weights = np.array([_FAILURE, _DOUBT, 0]) if weight is None else np.array([weight, weight, 0])
        by_shape[table.shape] = by_shape.get(table.shape, 0) + weights[levels[:, start:end]].reshape(-1, *table.shape)
        start = end
    total = reduce(np.add, by_shape.values())  # by column, then an axis for each choice
    first = total.reshape(len(columns), -1).round(6).argmin(axis=1)
    return np.column_stack(np.unravel_index(first, total.shape[1:]))


def _distinct_columns(levels: Levels) -> tuple[list[bytes], Rows]:
    """The distinct columns, and which of them each column is."""
    if len(levels) > _PACKED_LEVELS:
        columns = np.ascontiguousarray(levels.T).view(f"V{len(levels)}").ravel().tolist()
        numbers = {column: number for number, column in enumerate(dict.fromkeys(columns))}
        return list(numbers), np.array([numbers[column] for column in columns], dtype=np.intp)
    codes = levels[0].astype(np.intp)
    for place, row in enumerate(levels[1:], 1):
        codes += row * np.intp(4**place)
    present = np.bincount(codes) > 0
    distinct = [
        bytes(code >> 2 * place & 3 for place in range(len(levels))) for code in np.flatnonzero(present).tolist()
    ]
    return distinct, (present.cumsum() - 1).take(codes)


def _nearest_miss(tables: Sequence[_Table], best: Shape, context: Context, choices: int) -> Shape:
    """For one part that fails a check under every option: of the equally good options, those that miss by least."""
    grids = np.broadcast_arrays(*(table.levels.reshape(table.shape) for table in tables))
    missed = [
        table.check for table, grid in zip(tables, grids, strict=True) if grid[best] == FAIL and table.check.margin
    ]
    margins = [margin for check in missed if np.ndim(margin := margin_of(check, context)) > 2]
    if not margins:
        return best
    as_good = np.all([grid >= grid[best] for grid in grids], axis=0)
    least = np.fmin.reduce(np.broadcast_arrays(*(margin[..., 0, 0] for margin in margins)))
    score = np.where(as_good, np.nan_to_num(least, nan=-2.0), -3.0)
    return tuple(int(index) for index in np.unravel_index(score.argmax(), score.shape))


@lru_cache(maxsize=4096)
def best_options(shapes: tuple[Shape, ...], data: bytes) -> Shape:
    """The index of each choice's option: no failure if possible, then the fewest open checks, then by preference."""
    ends = np.cumsum([np.prod(shape) for shape in shapes])[:-1]
    flat = np.split(np.frombuffer(data, dtype=np.uint8), ends)
    tables = [table.reshape(shape) for table, shape in zip(flat, shapes, strict=True)]
    # Most often every check can have its own best at once, and that search is the narrowest.
    if solutions := _solutions([table == table.max() for table in tables]):
        return min(solutions)
    whole = np.broadcast_shapes(*shapes)
    failures, doubts = (sum(np.broadcast_to(t == level, whole).astype(int) for t in tables) for level in (FAIL, OPEN))
    cost: Any = failures * (len(tables) + 1) + doubts
    if solutions := _solutions([table > FAIL for table in tables]):
        return min(solutions, key=lambda solution: (cost[solution], solution))
    return tuple(int(index) for index in np.unravel_index(cost.argmin(), whole))


def _solutions(allowed: Sequence[Any]) -> list[Shape]:
    whole = np.broadcast_shapes(*(table.shape for table in allowed))
    domains = []
    for axis, size in enumerate(whole):
        possible = np.ones(size, dtype=bool)
        for table in allowed:
            possible &= table.any(axis=tuple(other for other in range(table.ndim) if other != axis))
        if not possible.any():
            return []
        domains.append(np.flatnonzero(possible).tolist())
    if not (linking := [table for table in allowed if len(_axes(table.shape)) > 1 and not table.all()]):
        return list(product(*domains))
    from constraint import Problem  # It brings multiprocessing, which takes longer than most searches.

    problem = Problem()
    for axis, domain in enumerate(domains):
        problem.addVariable(axis, domain)
    for table in linking:
        fits = set(map(tuple, np.argwhere(table.squeeze()).tolist()))
        problem.addConstraint(lambda *options, fits=fits: options in fits, _axes(table.shape))
    return [tuple(solution[axis] for axis in range(len(whole))) for solution in problem.getSolutions()]
