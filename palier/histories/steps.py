"""Many moments of a duty as a few steps that wear a part at least as fast."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from palier.histories.cells import Floats
from palier.histories.counting import Indexes

MOST_STEPS = 20  # and the extremes

# Loads are averaged by this power, which is above that of any maker's life formula: a step never flatters its moments.
_POWER = 6
_MOST_CLASSES = 300
_FINEST = 0.01
_NEGLIGIBLE = 1e-4  # the variance, in logarithms, that a merger may hide even when the steps are few
_LEAST_SHARE = 1e-6


class Moments(NamedTuple):
    """Arrays of one length. A figure that isn't recorded is 1 throughout, and a load 0."""

    time: Floats
    radial: Floats
    axial: Floats
    span: Floats
    speed: Floats

    def taken(self, rows: Indexes | np.ndarray) -> "Moments":
        return Moments(*(figures[rows] for figures in self))


def condense(moments: Moments) -> Moments:
    """The steps, heaviest first. They keep the time and the distance slid, and each extreme that a limit may meet."""
    classes, width = moments, _FINEST
    while classes is moments or len(classes.time) > _MOST_CLASSES:
        cells = np.floor(_features(classes) / width).astype(np.int64)
        key = np.ravel_multi_index(tuple((cells - cells.min(axis=0)).T), tuple(np.ptp(cells, axis=0) + 1))
        classes, width = _pooled(classes, np.unique(key, return_inverse=True)[1]), width * 1.4
    steps = _merged(classes)
    for extreme in _extremes(moments, steps):
        steps = Moments(*map(np.append, steps, extreme))
    return steps.taken(np.lexsort((-steps.speed, -steps.axial, -steps.radial)))


def _features(moments: Moments) -> Floats:
    """Moments × four logarithms. Loads far below the largest do little harm, so they count as alike."""
    floor = 0.05 * max(moments.radial.max(), moments.axial.max(), 1e-9)
    speed = np.maximum(moments.speed, 1e-4 * moments.speed.max())
    figures = np.column_stack([moments.radial + floor, moments.axial + floor, np.sqrt(moments.span), speed])
    return np.asarray(np.log(figures))


def _pooled(moments: Moments, groups: Indexes) -> Moments:
    slid = moments.time * moments.speed
    time, distance = np.bincount(groups, moments.time), np.bincount(groups, slid)
    radial, axial = ((np.bincount(groups, slid * load**_POWER) / distance) ** (1 / _POWER) for load in moments[1:3])
    span = distance / np.bincount(groups, slid / moments.span)  # so that the number of cycles is kept too
    return Moments(np.asarray(time, float), radial, axial, span, distance / time)


def _merged(steps: Moments) -> Moments:
    """Ward's method: merge the two steps whose merger hides the least, by their shares of the time and of the wear."""
    while (size := len(steps.time)) > 1:
        wear = steps.time * steps.speed * ((steps.radial + steps.axial) ** 2 + 1e-18)
        weight, features = (steps.time / steps.time.sum() + wear / wear.sum()) / 2, _features(steps)
        apart = ((features[:, None] - features) ** 2).sum(axis=2)  # steps × steps
        cost = apart * np.outer(weight, weight) / np.add.outer(weight, weight)
        np.fill_diagonal(cost, np.inf)
        first, second = sorted(divmod(int(cost.argmin()), size))
        if size <= MOST_STEPS and cost[first, second] > _NEGLIGIBLE:
            break
        groups = np.arange(size) - (np.arange(size) > second)
        groups[second] = first
        steps = _pooled(steps, groups)
    return steps


def _extremes(moments: Moments, steps: Moments) -> list[Moments]:
    """The moments of highest load, pv, speed and swing, and of least load and swing, where no step reaches them."""
    # Grease spreads as badly as the least swing lets it; a stray ripple is too rare to be that.
    cycles = moments.time * moments.speed / (2 * moments.span)
    narrow = max(
        np.quantile(moments.span, share, weights=weights, method="inverted_cdf")
        for share, weights in ((0.005, moments.time), (min(1.25 / cycles.sum(), 0.25), cycles))
    )
    found: list[Moments] = []
    measures: tuple[tuple[Callable[[Moments], Floats], float], ...] = (
        (lambda m: m.radial, 1e-6),
        (lambda m: m.axial, 1e-6),
        (lambda m: m.radial * m.speed, 0.005),
        (lambda m: m.speed, 0.005),
        (lambda m: m.span, 0.02),
        (lambda m: -np.maximum(m.span, narrow), 0.005),
        (lambda m: -m.radial, 0.1),
    )
    for measure, slack in measures:
        figures = measure(moments)
        top = figures.max()
        if max(measure(known).max() for known in (steps, *found)) < top - slack * abs(top) - 1e-9:
            reaching = np.flatnonzero(figures == top)
            moment = moments.taken(reaching[[np.argmax((moments.speed * (moments.radial + 1))[reaching])]])
            # Its wear is in the steps already. It is here for the limits, which know no share.
            found.append(moment._replace(time=np.array([_LEAST_SHARE * steps.time.sum()])))
    return found
