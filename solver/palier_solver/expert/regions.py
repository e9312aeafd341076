"""Where the sizes of a series pass, over load and speed.

Every point is judged as a case would be, with its own design choices. A grid finds the regions, and halving finds where
their edges cross it. Points are the logarithms of a share of the present speed and of the present load.
"""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from palier_solver.case.facts import Facts
from palier_solver.case.fields import Fact
from palier_solver.catalogue.sizes import sizes_of
from palier_solver.evaluation.levels import FAIL, OPEN, PASS, VERDICTS, Levels, level_matrix, overall
from palier_solver.evaluation.survey import judge
from palier_solver.expert.outlines import outlines
from palier_solver.expert.trials import possible, scaled
from palier_solver.knowledge import Knowledge
from palier_solver.language.context import Context
from palier_solver.language.values import allow_nan
from palier_solver.rulebook.influences import InfluenceRule
from palier_solver.vocabulary import Verdict

Point = tuple[float, float]  # a speed and a load, in the units of the axes
Stretch = tuple[float, float]

_WHOLE, _NEAREST = 20, 9  # a series of more sizes is shown by the nearest, or its lines would run together
_CELLS, _HALVINGS = 32, 4
_SCOUTED = np.arange(-3, 3.1, 0.5)
_AT_ONCE = 1500  # points times steps: every combination of design choices multiplies the memory that they take


class Scale(NamedTuple):
    rule: InfluenceRule  # the figure that names the axis
    here: float  # in this duty; the largest, in a duty cycle
    low: float
    high: float


class Region(NamedTuple):
    row: int
    verdict: Verdict  # at this duty
    loops: Sequence[Sequence[Point]]  # it passes within an odd number of them
    loads: Sequence[Stretch]  # at which it passes, at this duty's speed
    speeds: Sequence[Stretch]  # and at this duty's load


class SizeMap(NamedTuple):
    speed: Scale
    load: Scale
    regions: Sequence[Region]  # smallest first
    row: int  # of the part itself
    unfailed: Sequence[Sequence[Point]]  # where that part passes or is open
    sizes: int  # that the series has


@allow_nan
def size_map(knowledge: Knowledge, given: Mapping[str, Fact], row: int) -> SizeMap | None:
    """None without a load and a speed. It leaves out the wishes for a size, and readings, which hold at one duty."""
    wishes = tuple(f"{rule.field.name}." for rule in knowledge.guidance.advice_rules if rule.spec.nearest)
    given = {name: fact for name, fact in knowledge.without_readings(given).items() if not name.startswith(wishes)}
    present = knowledge.facts(given)
    speed, load = (_naming(knowledge, present, axis) for axis in ("speed", "load"))
    if not speed or not load:
        return None
    method = knowledge.locate(row)[0]
    series = [other for other in sizes_of(knowledge.catalogue, row) if knowledge.locate(other)[0] is method]
    shown = len(series) if len(series) <= _WHOLE else _NEAREST
    first = max(0, min(series.index(row) - shown // 2, len(series) - shown))
    rows = np.array(series[first : first + shown])
    plane = _Plane(knowledge, given, row)
    xs, ys = _grid(plane, rows, row)
    levels = plane.over(rows, xs, ys)
    own = int(np.flatnonzero(rows == row)[0])
    wanted = [*((index, PASS) for index in range(len(rows))), (own, OPEN)]
    *passing, unfailed = _edges(plane, [(rows[i], level, levels[i] >= level) for i, level in wanted], xs, ys)
    here = np.array([speed[1], load[1]])

    def figures(points: Any) -> list[Point]:
        return [(x, y) for x, y in (here * 10.0**points).tolist()]

    regions = [
        Region(
            int(rows[index]),
            VERDICTS[levels[index][xs == 0, ys == 0].item()],
            [figures(loop.points) for loop in loops],
            *(_stretches(loops, axis, here[axis]) for axis in (1, 0)),
        )
        for index, loops in enumerate(passing)
    ]
    scales = (Scale(*named, *(named[1] * 10.0 ** grid[[0, -1]]).tolist()) for named, grid in ((speed, xs), (load, ys)))
    return SizeMap(next(scales), next(scales), regions, row, [figures(loop.points) for loop in unfailed], len(series))


def _naming(knowledge: Knowledge, facts: Facts, axis: str) -> tuple[InfluenceRule, float] | None:
    """The first figure of this axis that the case gives."""
    for rule in knowledge.guidance.influence_rules:
        if rule.axis == axis and any(facts.given.get(name) is not None for name in rule.names):
            figures = [np.ravel(facts.values[name]) for name in rule.names if name in facts.values]
            if (largest := float(np.fmax.reduce(np.concatenate(figures)))) > 0:
                return rule, largest
    return None


class _Plane:
    """The verdicts of one method's parts at any points."""

    def __init__(self, knowledge: Knowledge, given: Mapping[str, Fact], row: int) -> None:
        self._knowledge, self._given, self._method = knowledge, given, knowledge.locate(row)[0]
        self._fixed = [check for check in self._method.checks if check.reads.isdisjoint(self._method.chosen)]
        steps = max(
            (len(fact) for name, fact in given.items() if isinstance(fact, tuple) and "step." in name), default=1
        )
        self._at_once = max(1, _AT_ONCE // steps)

    def over(self, rows: Any, xs: Any, ys: Any) -> Levels:
        """By part, speed and load."""
        grids = np.meshgrid(rows, xs, ys, indexing="ij")
        return self.at(grids[0].ravel(), np.column_stack([grids[1].ravel(), grids[2].ravel()])).reshape(grids[0].shape)

    def at(self, rows: Any, points: Any) -> Levels:
        """A duty that no case could state counts as failed."""
        method, positions = self._method, np.searchsorted(self._method.part_set.rows, rows)
        facts = self._facts(points)
        unchosen = overall(level_matrix(self._fixed, Context(method.part_set, facts.values, positions), len(rows)))
        left = np.flatnonzero((unchosen != FAIL) & possible(self._knowledge, facts, len(rows)))
        levels = np.full(len(rows), FAIL, dtype=np.uint8)
        for start in range(0, len(left), self._at_once):
            some = left[start : start + self._at_once]
            levels[some] = judge(method, self._facts(points[some]), positions[some]).verdicts
        return levels

    def _facts(self, points: Any) -> Facts:
        speed, load = 10.0**points.T
        by_axis = {"speed": speed, "load": load, "time": 1 / speed}
        rules = self._knowledge.guidance.influence_rules
        scales = {name: by_axis[rule.axis] for rule in rules if rule.axis for name in rule.names}
        return scaled(self._knowledge, self._given, scales)


def _grid(plane: _Plane, rows: Any, row: int) -> tuple[Any, Any]:
    """Wide enough for the limits of the sizes, as a rough look finds them, with the duty on one of its points."""
    levels = plane.over(rows, _SCOUTED, _SCOUTED)
    found = levels == PASS if (levels[rows == row] == PASS).any() else levels > FAIL
    top_speeds, top_loads = (np.where(found.any(axis=axis), _SCOUTED, -np.inf).max(axis=1) for axis in (2, 1))
    anywhere = np.isfinite(top_loads)
    top_speed = top_speeds[anywhere & (rows == row)].sum()  # The duty's own, if the part is nowhere.
    xs = _through_zero(min(0, top_speed) - 1.25, min(2.5, max(0, top_speed) + 0.75))
    ys = _through_zero(min(-1.25, top_loads[anywhere].min(initial=0) - 0.5), top_loads[anywhere].max(initial=0) + 0.5)
    return xs, ys


def _through_zero(low: float, high: float) -> Any:
    cell = (high - low) / _CELLS
    return np.arange(np.floor(low / cell), np.ceil(high / cell) + 1) * cell


class _Loop(NamedTuple):
    points: Any  # by point, then speed and load
    along: Any  # for each, the axis along which it was sought


def _edges(plane: _Plane, wanted: Sequence[tuple[int, int, Any]], xs: Any, ys: Any) -> list[list[_Loop]]:
    """For each part, the level that it must reach and where on the grid it does. Points stay on the side that does."""
    found = [(index, np.array(loop)) for index, (*_, marked) in enumerate(wanted) for loop in outlines(marked)]
    loops: list[list[_Loop]] = [[] for _ in wanted]
    if not found:
        return loops
    crossings = np.concatenate([loop for _, loop in found])  # by crossing, inside and outside, then the two indices
    rows, levels = np.concatenate([[wanted[index][:2]] * len(loop) for index, loop in found]).T
    inside, outside = (
        np.column_stack([xs.take(end[:, 0], mode="clip"), ys.take(end[:, 1], mode="clip")])
        for end in crossings.swapaxes(0, 1)
    )
    sought = np.flatnonzero((inside != outside).any(axis=1))  # The others lie on the frame.
    for _ in range(_HALVINGS if len(sought) else 0):
        middle = (inside[sought] + outside[sought]) / 2
        reached = plane.at(rows[sought], middle) >= levels[sought]
        inside[sought[reached]], outside[sought[~reached]] = middle[reached], middle[~reached]
    along = (crossings[:, 0] != crossings[:, 1]).argmax(axis=1)
    cuts = np.cumsum([len(loop) for _, loop in found])[:-1]
    for (index, _), points, axes in zip(found, np.split(inside, cuts), np.split(along, cuts), strict=True):
        loops[index].append(_Loop(points, axes))
    return loops


def _stretches(loops: Sequence[_Loop], axis: int, here: float) -> list[Stretch]:
    """Where the line through the duty along this axis lies within the loops."""
    on_line = (loop.points[(loop.along == axis) & (loop.points[:, 1 - axis] == 0), axis] for loop in loops)
    ends = sorted(float(here * 10.0**end) for points in on_line for end in points)
    return list(zip(ends[::2], ends[1::2], strict=True))
