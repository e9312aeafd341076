"""How a joint moves between each two samples: how far, how fast, and within how large a swing."""

from dataclasses import dataclass, field

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from palier.histories.cells import Floats
from palier.histories.counting import Indexes, noise_band, reversals, spans_along

Flags = NDArray[np.bool_]

_MOST_NOISE = 0.05  # of the range: anything larger is taken for motion
_SLICES = 20


@dataclass(frozen=True, eq=False)
class Motion:
    """In degrees or millimetres, and seconds. Each array has a figure for each interval between samples."""

    distance: Floats
    speed: Floats  # to and fro, it is the mean over a movement, as in the makers' formulas
    resting: Flags
    span: Floats | None = None  # None where it runs on and on
    turns: Indexes = field(default_factory=lambda: np.empty(0, np.intp))
    rests_each_time: bool = False


def gate_of(position: Floats) -> float:
    """Movements up to this size are noise, or the flicker of a sensor's last digit."""
    steps, whole = np.abs(np.diff(position)), float(np.ptp(position))
    digit = float(steps[steps > 0].min()) if whole else 0.0
    return min(max(noise_band(position), 2.5 * digit if digit < whole / 200 else 0), _MOST_NOISE * whole)


def unwrapped(angle: Floats) -> Floats | None:
    """The angle without its leaps from 360° to 0°, if it has any."""
    steps = np.diff(angle)
    leaps = np.abs(steps) > 180
    if not leaps.any() or not 270 <= np.ptp(angle) <= 361:
        return None
    smooth = np.unwrap(angle, period=360)
    travel = np.abs(np.diff(smooth))
    return smooth if travel[~leaps].sum() >= travel[leaps].sum() else None


def at_speed(time: Floats, speed: Floats) -> Motion:
    """From a recorded speed, whatever its sign."""
    size = np.abs(speed)
    size[size <= min(noise_band(speed) / 2, _MOST_NOISE * size.max())] = 0
    mean = (size[1:] + size[:-1]) / 2
    return Motion(mean * np.diff(time), np.maximum(size[1:], size[:-1]), mean == 0)


def running(time: Floats, position: Floats, gate: float) -> Motion:
    """Rotation or travel. The speed is taken over enough samples to drown the noise."""
    steps = np.abs(np.diff(position))
    width = int(np.clip(np.ceil(15 * gate / np.mean(steps)), 1, max(1, len(steps) // 100)))
    edges = np.append(np.arange(0, len(steps) - width + 1, width), len(steps))
    covered = np.abs(np.diff(position[edges]))
    speed = np.repeat(np.where(covered > gate * (width > 1), covered, 0) / np.diff(time[edges]), np.diff(edges))
    return Motion(speed * np.diff(time), speed, speed == 0)


def to_and_fro(time: Floats, position: Floats, gate: float) -> Motion:
    """A movement runs from one reversal to the next."""
    turns = reversals(position, gate)
    levels, interval = position[turns], np.diff(time)
    lengths = np.abs(np.diff(levels))
    starts = np.concatenate([[0], np.cumsum(lengths)])
    # The movement of each sample, and the distance covered up to it. Noise adds none, since it never goes back.
    of = np.clip(np.searchsorted(turns, np.arange(len(time)), "right") - 1, 0, len(lengths) - 1)
    onward = np.clip((position - levels[of]) * np.sign(np.diff(levels))[of], 0, lengths[of])
    onward[: turns[0]] = 0
    path, of = np.maximum.accumulate(starts[of] + onward), of[:-1]
    distance = np.diff(path)
    noise = min(noise_band(position), gate)
    noisy = noise > 0.002 * lengths
    resting = _rests(time, path, starts, of)
    shift, beyond = _apexes(time, position, turns, resting)
    true_lengths = lengths + beyond[1:] + beyond[:-1]
    taken = np.bincount(of, interval * ~resting, len(lengths))
    paused = np.bincount(of, resting, len(lengths)) > 0
    speeds = true_lengths / np.maximum(taken + np.diff(shift), taken / 2)
    speeds = _evened(speeds, np.where(noisy | paused, 0.15, 0.01))
    # The record cuts its first and last movements short, and a leap in it is no movement that could be timed.
    whole = np.bincount(of, _leaps(distance / interval), len(lengths)) == 0
    middle = (path[1:] + path[:-1]) / 2
    # Among equal movements rainflow may pair any two, so one that goes straight back is a swing of its own length.
    equal = np.isclose(lengths[1:], lengths[:-1], 0.03, 0)
    regular = np.append(equal, False) | np.append(False, equal)
    spans = np.where(regular[of], lengths[of], spans_along(levels, middle)) * (true_lengths / lengths)[of]
    for end, neighbour in ((0, 1), (len(lengths) - 1, len(lengths) - 2)) if len(lengths) > 2 else ():
        if lengths[end] < 0.98 * lengths[neighbour] and not paused[end]:
            whole[end], spans[of == end] = False, true_lengths[neighbour]
    if lengths[whole].sum() >= 0.45 * starts[-1]:
        speeds = np.minimum(speeds, speeds[whole].max())
    # A lone step back between two well-sampled movements is a joint in the record, and no swing.
    samples = np.diff(turns)
    for lone in np.flatnonzero((samples[1:-1] == 1) & (samples[:-2] > 8) & (samples[2:] > 8)) + 1:
        spans[turns[lone]] = max(spans[turns[lone]], min(lengths[lone - 1], lengths[lone + 1]))
    mixed = _between_regimes(true_lengths, speeds)[of]
    like = np.where(mixed, of + np.where(middle - starts[of] < lengths[of - 1] / 2, -1, 1), of)
    spans[mixed] = true_lengths[like[mixed]]
    spans = np.maximum(spans - 0.3 * noise, spans / 2)  # The samples at a reversal are those that noise put furthest.
    distance *= (true_lengths / lengths)[of]
    return Motion(distance, speeds[like], resting, spans, turns, bool(paused.mean() > 0.4))


def _between_regimes(lengths: Floats, speeds: Floats) -> Flags:
    """The movements that are half of the one before and half of the one after: the motion changed at its centre."""
    both = np.stack([lengths, lengths / speeds])  # length and time × movements
    before, own, after = both[:, :-2], both[:, 1:-1], both[:, 2:]
    mixed = np.zeros(len(lengths), bool)
    mixed[1:-1] = np.isclose(own, (before + after) / 2, np.array([[0.04], [0.15]]), 0).all(axis=0)
    mixed[1:-1] &= ~np.isclose(before, after, 0.1, 0).all(axis=0)
    return mixed


def _rests(time: Floats, path: Floats, starts: Floats, of: Indexes) -> Flags:
    """A sine lingers at each end without resting. A rest takes far longer than the next twentieth of the way does."""
    lengths, interval, distance = np.diff(starts), np.diff(time), np.diff(path)
    timed = np.flatnonzero(np.bincount(of, minlength=len(lengths)) >= 4)
    inner = starts[timed, None] + lengths[timed, None] * np.arange(1, _SLICES) / _SLICES  # movements × cuts
    after = np.searchsorted(path, inner).clip(1, len(path) - 1)
    passed = time[after] - interval[after - 1] * (path[after] - inner) / np.maximum(distance[after - 1], 1e-300)
    bounds = time[np.searchsorted(of, np.arange(len(lengths) + 1))]
    taken = np.diff(np.column_stack([bounds[timed], passed, bounds[timed + 1]]))  # movements × slices
    usual = np.median(taken, axis=1, keepdims=True)
    padded = np.pad(taken, ((0, 0), (1, 1)))
    slow, pace = np.zeros((len(lengths), _SLICES), bool), np.zeros(len(lengths))
    slow[timed] = (taken > 3 * np.maximum(np.maximum(padded[:, :-2], padded[:, 2:]), usual)) | (taken > 7 * usual)
    pace[timed] = lengths[timed] / _SLICES / np.maximum(usual[:, 0], 1e-12)
    place = (path[:-1] - starts[of]) / lengths[of] * _SLICES
    below, above = (np.clip(place + side, 0, _SLICES - 1).astype(np.intp) for side in (-1e-6, 1e-6))
    resting = (slow[of, below] | slow[of, above]) & (distance < 0.02 * pace[of] * interval)
    # In a table of corner points, a rest is one long interval.
    resting |= (
        (distance == 0) & ((pace[of] == 0) | (interval > 0.1 * np.diff(bounds)[of])) & (len(time) < 8 * len(starts))
    )
    return resting if interval[resting].sum() > 0.02 * interval.sum() else np.zeros(len(interval), bool)


def _apexes(time: Floats, position: Floats, turns: Indexes, resting: Flags) -> tuple[Floats, Floats]:
    """How much later, and how much further, each reversal is than the sample nearest to it."""
    shift, beyond = np.zeros(len(turns)), np.zeros(len(turns))
    apart = np.diff(turns) >= 3
    inner = np.flatnonzero(apart[1:] & apart[:-1]) + 1
    inner = inner[~resting[turns[inner] - 1] & ~resting[turns[inner]] & ~resting[turns[inner] + 1]]
    near = turns[inner, None] + np.arange(-2, 3)  # reversals × five samples
    t = time[near] - time[turns[inner], None]
    x = (position[near] - position[turns[inner], None]) * np.sign(np.diff(position[turns]))[inner - 1, None]
    slopes = np.diff(x) / np.diff(t)
    with np.errstate(all="ignore"):
        bend = (slopes[:, 2] - slopes[:, 1]) / (t[:, 3] - t[:, 1])
        round_at = (t[:, 1] - slopes[:, 1] / bend) / 2
        sharp_at = (x[:, 3] - x[:, 1] + slopes[:, 0] * t[:, 1] - slopes[:, 3] * t[:, 3]) / (slopes[:, 0] - slopes[:, 3])
        # At a sharp corner, one side runs straight up to the last sample.
        sharp = np.isclose(slopes[:, 0], slopes[:, 1], 0.05, 0) | np.isclose(slopes[:, 2], slopes[:, 3], 0.05, 0)
        at = np.where(sharp, sharp_at, round_at)
        height = np.where(sharp, x[:, 1] + slopes[:, 0] * (sharp_at - t[:, 1]), -bend * round_at**2)
    sound = (at > t[:, 1]) & (at < t[:, 3]) & (height >= 0) & (height <= -x.min(axis=1))
    shift[inner[sound]], beyond[inner[sound]] = at[sound], height[sound]
    return shift, beyond


def _evened(speeds: Floats, tolerance: Floats) -> Floats:
    """Noise and sampling blur the moment of a reversal. The movements on either side show what the speed was."""
    if len(speeds) < 7:
        return speeds
    near = sliding_window_view(np.pad(speeds, 3, mode="reflect"), 7)  # movements × neighbours
    alike = np.abs(near / speeds[:, None] - 1) <= tolerance[:, None]
    return np.asarray(alike.sum(axis=1) / (alike / near).sum(axis=1))


def _leaps(speed: Floats) -> Flags:
    near = sliding_window_view(np.pad(speed, 3, mode="reflect"), 7)
    others = np.maximum(near[:, :3].max(axis=1), near[:, 4:].max(axis=1))
    return np.asarray((speed > 2.5 * others) & (others > 0) & (speed > 1.5 * np.quantile(speed, 0.9)))
