"""How a recorded load changes: whether it reverses, how often it rises and falls, and what of it counts for wear."""

from typing import NamedTuple

import numpy as np

from palier.histories.cells import Floats
from palier.histories.counting import Cycle, count, holding, noise_band, reversals

LEAST_CHANGE = 0.1  # of the largest load in motion: a smaller change is no cycle of the load
_LEVEL = 0.6  # A load that stays level for this share of the time moves in steps.
_LONG = 1.1  # cycles
_LOPSIDED = 0.1  # of the time, on one side
_NEGLIGIBLE = 0.004  # of the motion: under the largest of the makers' factors, 5, it takes under 2 % off the life


class Changes(NamedTuple):
    direction: str
    cycles: list[Cycle]
    frequency: float  # Hz, where it is fast
    stepwise: bool
    reversals: int  # from one side to the other
    slight: float  # the largest load on the other side, where it is too small to count


def zero_band(load: Floats) -> float:
    """A load this small has no sign."""
    peak = float(np.abs(load).max())
    return min(max(noise_band(load) / 2, 0.01 * peak), 0.05 * peak)


def is_steady(load: Floats) -> bool:
    peak = float(np.abs(load).max())
    return bool(np.ptp(load) <= min(max(noise_band(load), 1e-3 * peak), LEAST_CHANGE * peak))


def changes_of(time: Floats, load: Floats, working: float) -> Changes:
    band = min(zero_band(load), 0.05 * working)
    sides = np.sign(load[np.abs(load) > band])
    crossings = int(np.count_nonzero(np.diff(sides)))
    direction = "alternating" if crossings else "constant" if is_steady(load) else "pulsating"
    slight = 0.0 if crossings else max(0.0, min(float(load.max()), -float(load.min())))
    turns = reversals(load, max(LEAST_CHANGE * working, min(noise_band(load), 2 * LEAST_CHANGE * working)))
    if not turns.size:
        return Changes(direction, [], 0, True, crossings, slight)
    levels = load[turns]
    sizes = np.abs(np.diff(levels))
    level = np.average(holding(time, load, turns, sizes), weights=np.diff(time[turns]))
    # A change is timed where it is half done: the moment of a reversal is vague on a level load.
    of = np.clip(np.searchsorted(turns, np.arange(len(time)), "right") - 1, 0, len(sizes) - 1)
    done = np.clip((load - levels[of]) / np.diff(levels)[of], 0, 1) * (np.arange(len(time)) >= turns[0])
    halfway = np.interp(np.arange(len(sizes)) + 0.5, np.maximum.accumulate(of + done), time)
    frequency = len(sizes) / 2 / float(time[-1])
    if len(halfway) > 4:
        apart = 2 if len(halfway) < 20 else 8
        rates = apart / 2 / (halfway[apart:] - halfway[:-apart])
        # The usual rate among the fast ones, which the jitter of sampling doesn't raise.
        frequency = float(np.median(rates[rates >= 0.9 * np.quantile(rates, 0.95)]))
    return Changes(direction, count(levels), frequency, bool(level >= _LEVEL), crossings, slight)


def seldom_reverses(time: Floats, load: Floats, made: Floats | None) -> bool:
    """It keeps one sign for long. `made` is the part of a cycle of the motion in each interval, where that is known."""
    signed = np.flatnonzero(np.abs(load[:-1]) > zero_band(load))
    starts = np.append(0, np.flatnonzero(np.diff(np.sign(load[signed]))) + 1)
    if len(starts) < 2:
        return True
    stretches = np.add.reduceat((np.diff(time) if made is None else made)[signed], starts)
    if made is None:
        lopsided = min(stretches[::2].sum(), stretches[1::2].sum()) < _LOPSIDED * stretches.sum()
        if lopsided or len(starts) < 3:
            return True
    cycle = 1 if made is not None else 2 * float(np.median(stretches))
    return bool(stretches[stretches > _LONG * cycle].sum() > _NEGLIGIBLE * stretches.sum())


def wearing_load(time: Floats, load: Floats) -> Floats:
    """The size of the load. The makers rate one that swings through zero by its peak, so each such swing counts so."""
    size, signed = np.abs(load), np.flatnonzero(np.abs(load) > zero_band(load))
    crossings = signed[1:][np.diff(np.sign(load[signed])) != 0]
    if not crossings.size:
        return size
    starts = np.append(0, crossings)
    peaks, lengths = np.maximum.reduceat(size, starts), np.diff(np.append(starts, len(load)))
    swings = holding(time, size, np.append(starts, len(load) - 1), peaks) < _LEVEL
    return np.where(np.repeat(swings, lengths), np.repeat(peaks, lengths), size)
