"""Finding the cycles of a sampled signal: its noise, its reversals, and their rainflow count (ASTM E1049)."""

import math
from typing import NamedTuple

import numpy as np
import rainflow
from numpy.typing import NDArray

from palier.histories.cells import Floats

Indexes = NDArray[np.intp]

_ORDER = 6  # Differences of this order leave little of a smooth signal, even at ten samples a cycle.
_NOISE_SPAN = 10  # standard deviations, from the lowest to the highest of a million samples
_PIECES = 24


class Cycle(NamedTuple):
    span: float
    times: float  # 1, or 0.5
    start: int  # among the reversals
    end: int


def noise_band(values: Floats) -> float:
    """The width of the band that noise alone would fill. A short record has no noise to tell from its signal."""
    if len(values) < 50:
        return 0.0
    deviation = np.median(np.abs(np.diff(values, _ORDER))) / 0.6745 / math.sqrt(math.comb(2 * _ORDER, _ORDER))
    return _NOISE_SPAN * float(deviation)


def reversals(values: Floats, gate: float) -> Indexes:
    """The samples at which it turns back by more than `gate`, between its first and last extremes. None, if steady."""
    changing = np.flatnonzero(np.diff(values))
    if not changing.size or np.ptp(values) <= gate:
        return np.empty(0, np.intp)
    rising = values[changing + 1] > values[changing]
    turns = np.concatenate([[0], changing[:-1][rising[1:] != rising[:-1]] + 1, [changing[-1] + 1]])
    levels = values[turns]
    first = int(np.argmax(np.maximum.accumulate(levels) - np.minimum.accumulate(levels) > gate))
    sign = 1 if levels[first] > levels[0] else -1
    kept, extreme = [int(np.argmin(sign * levels[:first])), first], levels[first]
    for index, level in enumerate(levels[first:].tolist(), first):
        if (onward := sign * (level - extreme)) > 0:
            kept[-1], extreme = index, level
        elif -onward > gate:
            kept.append(index)
            sign, extreme = -sign, level
    return np.asarray(turns[kept], np.intp)


def count(levels: Floats | Indexes) -> list[Cycle]:
    """The cycles of a series of reversals, the inner ones first."""
    if len(levels) == 2:  # The library drops the last of only two points.
        return [Cycle(abs(float(levels[1] - levels[0])), 0.5, 0, 1)]
    return [Cycle(span, n, start, end) for span, _, n, start, end in rainflow.extract_cycles(levels.tolist())]


def spans_along(levels: Floats, distances: Floats) -> Floats:
    """The range of the cycle under way at each distance along the path through these reversals.

    A ripple on a long movement is a small cycle, and the path on either side of it belongs to the long one.
    """
    tick = float(np.ptp(levels)) / 1e7  # Whole numbers, so that one cycle ends exactly where the next starts.
    whole = np.rint((levels - levels[0]) / tick).astype(np.intp)
    path = np.concatenate([[0], np.cumsum(np.abs(np.diff(whole)))]).tolist()
    cycles = count(whole)
    marks: list[tuple[float, float]] = []  # from where on each range holds
    starts: list[tuple[float, float]] = []
    closed: list[tuple[float, float]] = []  # the start and end of each full cycle that no other is known to hold
    for span, _, start, _ in (cycle for cycle in cycles if cycle.times == 1):
        end = path[start] + 2 * span
        while closed and closed[-1][0] > path[start]:
            inner_start, inner_end = closed.pop()
            end += inner_end - inner_start
            marks.append((inner_end, span))
        closed.append((path[start], end))
        starts.append((path[start], span))
    halves = np.array(sorted((path[cycle.start], cycle.span) for cycle in cycles if cycle.times < 1))
    ends = np.array([end for _, end in closed])
    around = halves[np.searchsorted(halves[:, 0], ends, "right") - 1, 1]
    events = np.array([*marks, *zip(ends, around, strict=True), *halves, *starts])  # At one place, the last one holds.
    events = events[np.argsort(events[:, 0], kind="stable")]
    return np.asarray(events[np.searchsorted(events[:, 0], distances / tick, "right") - 1, 1] * tick)


def holding(time: Floats, values: Floats, edges: Indexes, sizes: Floats) -> Floats:
    """For each stretch between two edges, the share of its time in which the signal stays level, beside its size."""
    area = np.concatenate([[0], np.cumsum(np.diff(time) * (values[1:] + values[:-1]) / 2)])
    long = np.flatnonzero(np.diff(edges) >= 3)
    start, length = time[edges[long], None], np.diff(time[edges])[long, None]
    cuts = start + length * np.linspace(0, 1, _PIECES + 1)  # stretches × cuts
    means = np.diff(np.interp(cuts, time, area)) / (length / _PIECES)
    shares = np.zeros(len(sizes))
    shares[long] = np.mean(np.abs(np.diff(means)) <= 0.02 * sizes[long, None], axis=1)
    return shares
