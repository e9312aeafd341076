"""Design choices, solved with the part.

numpy tabulates each check over the parts and the options that it depends on. python-constraint then finds, for each
part, the preferred options that satisfy all the tables together. Parts with the same tables share one search.
"""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any

import numpy as np
from constraint import Problem

from palier_solver.evaluation.levels import FAIL, OPEN, PASS, Levels, level_of
from palier_solver.language.frame import Frame
from palier_solver.language.values import Rows, Value
from palier_solver.rulebook.model import Check, Choice, Method, option_name
from palier_solver.rulebook.scope import given_name

Shape = tuple[int, ...]


def solve_choices(method: Method, facts: Mapping[str, Value], positions: Rows | int | None) -> Frame:
    """A frame in which every part has its options: the preferred ones that pass, or else the least bad."""
    stock = method.stock
    free = [choice for choice in method.choices if not (choice.given and given_name(choice.given) in facts)]
    if not free:
        return Frame(stock, facts, positions)
    parts = 1 if isinstance(positions, int) else len(stock if positions is None else positions)
    domains = [_domain(choice, method) for choice in free]
    axes = {
        option_name(choice.name): domain.reshape(-1, *[1] * (len(free) - axis + 1))
        for axis, (choice, domain) in enumerate(zip(free, domains, strict=True))
    }
    trial = Frame(stock, facts, positions, axes)
    tables = [_table(check, trial, len(free), parts) for check in method.checks if not check.reads.isdisjoint(axes)]
    picks = np.zeros((len(free), parts), dtype=np.intp)
    for group in _linked([table for table in tables if table is not None]):
        picks += _solve_group(group, parts)
    chosen = [domain[pick] for domain, pick in zip(domains, picks, strict=True)]
    options = {name: values[0] if parts == 1 else values for name, values in zip(axes, chosen, strict=True)}
    frame = Frame(stock, facts, positions, options)
    frame.memo = {node: value for node, value in trial.memo.items() if node.reads.isdisjoint(axes)}
    return frame


def _domain(choice: Choice, method: Method) -> Any:
    if choice.definition.kind == "word":
        return method.stock.lexicon.codes(choice.options)
    return np.array(choice.options, dtype=np.float64)


def _table(check: Check, frame: Frame, choices: int, parts: int) -> Levels | None:
    """The check's levels with the parts first, then an axis for each choice; None if no choice changes them."""
    levels = level_of(check, frame)
    if np.ndim(levels) < 3:
        return None
    shape = (1,) * (choices + 2 - levels.ndim) + levels.shape[:-2]
    levels = np.minimum(levels, PASS).astype(np.uint8, copy=False).reshape(-1, levels.shape[-1])
    if (levels == levels[0]).all():
        return None
    return np.broadcast_to(levels.T, (parts, len(levels))).reshape(parts, *shape)


def _axes(shape: Shape) -> list[int]:
    return [axis for axis, size in enumerate(shape) if size > 1]


def _linked(tables: Sequence[Levels]) -> list[list[Levels]]:
    """Group the tables that share a choice: each group is a problem of its own."""
    groups: list[tuple[set[int], list[Levels]]] = []
    for table in tables:
        axes, members = set(_axes(table.shape[1:])), [table]
        for other in [group for group in groups if group[0] & axes]:
            groups = [group for group in groups if group is not other]
            axes, members = axes | other[0], other[1] + members
        groups.append((axes, members))
    return [members for _, members in groups]


def _solve_group(tables: Sequence[Levels], parts: int) -> Rows:
    shapes = tuple(table.shape[1:] for table in tables)
    joined = np.concatenate([table.reshape(parts, -1) for table in tables], axis=1)
    data, width = joined.tobytes(), joined.shape[1]
    return np.array([best_options(shapes, data[start : start + width]) for start in range(0, len(data), width)]).T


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
    problem = Problem()
    for axis, size in enumerate(whole):
        possible = np.ones(size, dtype=bool)
        for table in allowed:
            possible &= np.moveaxis(table, axis, 0).reshape(table.shape[axis], -1).any(axis=1)
        if not possible.any():
            return []
        problem.addVariable(axis, np.flatnonzero(possible).tolist())
    for table in allowed:
        if len(axes := _axes(table.shape)) > 1 and not table.all():
            fits = set(map(tuple, np.argwhere(table.squeeze()).tolist()))
            problem.addConstraint(lambda *options, fits=fits: options in fits, axes)
    return [tuple(solution[axis] for axis in range(len(whole))) for solution in problem.getSolutions()]
