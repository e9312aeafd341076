"""A time history of force, and of motion if there is one, as the keys of a case."""

import math
from typing import Any, NamedTuple

import numpy as np

from palier.histories import movements
from palier.histories.cells import Floats
from palier.histories.counting import count, noise_band, reversals
from palier.histories.draft import SELDOM, SELDOM_REVERSES, Draft, Trace, force, step_keys, surrounding_keys, written
from palier.histories.forces import AXES, Forces, resolved
from palier.histories.load_changes import Changes, changes_of, is_steady, seldom_reverses, wearing_load
from palier.histories.movements import Flags, Motion
from palier.histories.sampling import sampled
from palier.histories.steps import Moments, condense
from palier.histories.table import Table
from palier_explain.style import Style
from palier_solver.wording import Text

_LARGEST_SWING = 3600
_FEW_SAMPLES = 5  # in a movement
_SLOW = 0.1  # Hz: where the motion isn't recorded, level loads that change no faster are steps of a duty cycle
_NOT_IN_TIME = ("sense", "swing", "frequency", "share", "cycles", "duration", "min", "mean", "amplitude", "range")
_NO_MOTION = Text(
    "The file gives no motion, so the loads are weighted by time. That holds only if the joint moves evenly "
    "throughout. Add the motion to the case."
)


class Moving(NamedTuple):
    type: str  # motion.type; empty where none is recorded
    motion: Motion
    trace: Trace | None = None


def from_history(table: Table, axis: str | None, rate: float | None, noise: float | None, style: Style) -> Draft:
    for column in table.all(*_NOT_IN_TIME):
        problem = Text(
            "column {column} doesn't belong in a time history. Say what it holds with --column, or leave it out "
            "with --ignore {letter}. If the rows are load cases, give their times with --column duration=…"
        )
        raise table.error(problem.filled(column=column.name, letter=column.letter))
    notes: list[Text] = []
    table, time = sampled(table, rate, style, notes)
    said = Text("The record has {samples} samples over {time}. It is taken to repeat for the whole life.")
    notes.insert(0, said.filled(samples=style.number(len(time)), time=style.quantity(float(time[-1]), "s")))
    forces = _forces(table, axis, notes)
    radial, axial = (np.zeros(len(time)) if load is None else load for load in (forces.radial, forces.axial))
    moving = _moving(table, time, noise, style, notes)
    moments = _moments(time, radial, axial, moving.motion)
    keys: dict[str, Any] = {"motion.type": moving.type} if moving.type else {}
    if moving.type == "static":
        keys |= step_keys(np.ones(1), np.abs(radial).max(keepdims=True), np.abs(axial).max(keepdims=True), {})
    else:
        keys |= _steps(condense(moments), float(np.abs(axial).max()), moving, float(time[-1]), notes)
    if forces.axial is None:
        keys.pop("load.axial")
    if forces.axial_unknown:
        keys["load.axial"] = "unknown"
    if radial.any():
        keys["load.peak"] = force(np.abs(radial).max())
    # The larger of the two loads says how the load changes, unless it is steady and the other isn't.
    loads = [(forces.along if forces.along is not None else radial, moments.radial), (axial, moments.axial)]
    (leading, working), (other, _) = sorted(loads, key=lambda pair: -np.abs(pair[0]).max())
    changes = changes_of(time, leading, float(working.max()) or float(np.abs(leading).max()))
    if changes.direction == "constant" and np.ptp(other) > 0.1 * np.abs(leading).max():
        changes = changes_of(time, np.abs(other), float(np.abs(leading).max()))
    if changes.direction != "alternating" and min(other.max(), -other.min()) > 0.05 * np.abs(leading).max():
        notes.append(Text("The smaller of the radial and axial loads reverses. The direction is that of the larger."))
    keys |= _change_keys(changes, moments, moving, style, notes) | surrounding_keys(table)
    if changes.reversals and moving.type != "static" and seldom_reverses(time, leading, _cycles_made(moving)):
        keys[SELDOM] = True
        notes.append(SELDOM_REVERSES)
    if changes.direction == "pulsating" and "load.steps" in keys and changes.stepwise and "load.frequency" not in keys:
        del keys["load.direction"]  # Beside steps, it would say that the load pulsates within each of them.
    traces = [Trace(Text("radial load"), "N", radial)]
    traces += [] if forces.axial is None else [Trace(Text("axial load"), "N", axial)]
    return Draft(keys, notes, [*traces, *filter(None, [moving.trace])], time, moving.motion.resting)


def _cycles_made(moving: Moving) -> Floats | None:
    """In each interval. A turn counts as a cycle."""
    motion = moving.motion
    if motion.span is not None and moving.type in ("swing", "stroke"):
        return np.asarray(motion.distance / (2 * np.maximum(motion.span, 1e-9)))
    return motion.distance / 360 if moving.type == "rotation" else None


def _forces(table: Table, axis: str | None, notes: list[Text]) -> Forces:
    forces = resolved(table, axis, notes)
    pull, push = table.one("tension"), table.one("compression")
    if pull and push and not table.all("force", "max", *AXES):
        pulls = np.abs(pull.values) >= np.abs(push.values)
        return forces._replace(radial=np.where(pulls, pull.values, -np.abs(push.values)))
    if (column := table.one("force", "max", "tension", "compression")) is None:
        return forces
    if forces.radial is None:
        return forces._replace(radial=column.values)
    whole = np.hypot(forces.radial, 0 if forces.axial is None else forces.axial)
    if (np.abs(column.values) > whole + 0.02 * whole.max()).any():
        problem = Text("column {column} is larger than its components. Leave out one or the other with --ignore.")
        raise table.error(problem.filled(column=column.name))
    notes.append(Text("Column {column} is not used: the components say more.", column=column.name))
    return forces


def _moving(table: Table, time: Floats, noise: float | None, style: Style, notes: list[Text]) -> Moving:
    interval = np.diff(time)
    still = Motion(interval, np.ones(len(interval)), np.zeros(len(interval), bool))
    place = table.one("angle", "position", "stroke")
    if (column := place or table.one("speed", "velocity")) is None:
        notes.append(_NO_MOTION)
        return Moving("", still)
    turning = column.role in ("angle", "speed")
    unit, position = "deg" if turning else "mm", column.values
    if place:
        trace = Trace(Text("angle") if turning else Text("position", context="motion"), unit, position)
        for speed_column in table.all("speed", "velocity"):
            if (speed_column.role == "speed") != turning:
                table.one(place.role, speed_column.role)
            notes.append(Text("Column {column} is not used: the position says more.", column=speed_column.name))
        gate = movements.gate_of(position) if noise is None else noise
    else:
        trace = Trace(Text("speed", context="motion"), "rpm" if turning else "m/s", column.values)
        speed = column.values * (6 if turning else 1000)
        position = np.append(0, np.cumsum(interval * (speed[1:] + speed[:-1]) / 2))
        gate = min(0.005 * float(np.ptp(position)), movements.gate_of(speed) * 20 * float(np.median(interval)))
        gate = gate if noise is None else noise
    levels = position[reversals(position, gate)]
    if not levels.size:
        notes.append(Text("Column {column} shows no motion, so the joint is taken to be at rest.", column=column.name))
        return Moving("static", still, trace)
    if len(reversals(position, 0)) > len(levels):
        said = Text("Movements of up to {size} are taken for noise. If they are real, give --noise 0.")
        notes.append(said.filled(size=style.quantity(float(f"{gate:.2g}"), unit)))
    if noise is None and noise_band(position) > 0.5 * np.ptp(position):
        said = Text("Column {column} looks like noise, and is read as motion. If it is noise, give --noise {size}.")
        notes.append(said.filled(column=column.name, size=math.ceil(np.ptp(position))))
    one_way = abs(levels[-1] - levels[0]) >= 0.9 * np.abs(np.diff(levels)).sum()
    if (one_way and (not turning or not place or np.ptp(levels) >= 300)) or (
        turning and np.ptp(levels) > _LARGEST_SWING
    ):
        motion = movements.running(time, position, gate) if place else movements.at_speed(time, speed)
        return (
            Moving("rotation" if turning else "travel", motion, trace) if motion.distance.any() else Moving("", still)
        )
    motion, cycles = movements.to_and_fro(time, position, gate), count(levels)
    said = Text("Cycles of the motion, by rainflow count: {count}. The largest spans {size}.")
    size = style.quantity(float(f"{max(cycle.span for cycle in cycles):.4g}"), unit)
    notes.append(said.filled(count=style.number(sum(cycle.times for cycle in cycles)), size=size))
    if np.median(np.diff(motion.turns)) < _FEW_SAMPLES:
        notes.append(Text("A movement has few samples, so peaks of load and speed may lie between them."))
    return Moving("swing" if turning else "stroke", motion, trace)


def _moments(time: Floats, radial: Floats, axial: Floats, motion: Motion) -> Moments:
    """Two for each interval in which it slides, with the load at either end. Time is shared out as the distance is."""
    sliding = np.flatnonzero(motion.distance > 1e-12 * motion.distance.max())
    first, last = _inner_samples(motion.resting)
    ends, twice = np.concatenate([first[sliding], last[sliding]]), np.tile(sliding, 2)
    loads = []
    for load in (radial, axial):
        size = np.full(len(load), np.mean(load**6) ** (1 / 6)) if is_steady(load) else np.abs(load)
        at_rest = np.append(motion.resting, True) & np.append(True, motion.resting)
        # A peak at rest wears nothing, and must not stand for the swing of the load around it.
        swung = wearing_load(time, np.where(at_rest, 0, load)) if load.min() < 0 < load.max() else size
        loads.append(swung[ends])
    span = np.ones(len(twice)) if motion.span is None else np.maximum(motion.span[twice], 1e-9)
    return Moments(motion.distance[twice] / motion.speed[twice] / 2, loads[0], loads[1], span, motion.speed[twice])


def _inner_samples(resting: Flags) -> tuple[np.ndarray, np.ndarray]:
    """The samples at the ends of each interval. In a long movement, one taken at rest is left to the rest."""
    index = np.arange(len(resting))
    before = np.maximum.accumulate(np.where(resting, index, -1))
    after = np.minimum.accumulate(np.where(resting, index, len(resting))[::-1])[::-1]
    long = after - before > 8
    return index + (long & (index == before + 1) & (before >= 0)), index + 1 - (
        long & (index == after - 1) & (after < len(resting))
    )


def _steps(steps: Moments, peak_axial: float, moving: Moving, length: float, notes: list[Text]) -> dict[str, Any]:
    duty = float(steps.time.sum()) / length
    if not moving.motion.resting.any() or duty > 1:  # It covers the distance of the record in the time of the record.
        steps, duty = steps._replace(speed=steps.speed * max(duty, 1)), 1
    if peak_axial > 1.05 * steps.axial.max():  # A case has no key for an axial load at rest.
        rare = steps.taken(np.array([steps.speed.argmin()]))._replace(axial=np.array([peak_axial]))
        steps = Moments(*map(np.append, steps, rare._replace(time=rare.time * 1e-6)))
    keys: dict[str, Any] = {}
    motion: dict[str, Floats] = {}
    if moving.type in ("swing", "stroke"):
        span = steps.span
        if moving.type == "stroke":
            if span.min() < 0.9 * span.max():
                notes.append(Text("A case has one stroke, so the longest is taken, at each step's own speed."))
            span = np.full(len(span), span.max())
        frequency = 30 * steps.speed / span
        each_time = moving.motion.rests_each_time and np.ptp(frequency) <= 0.02 * frequency.max()
        if each_time or frequency.max() < 1:
            keys["motion.duration"] = written(30 / frequency.max(), "s")
            frequency, duty = frequency * duty, 1
        motion = {moving.type: span, "frequency": frequency}
    elif moving.type:
        motion = {"speed": steps.speed / 6} if moving.type == "rotation" else {"velocity": steps.speed / 1000}
    if duty < 0.995:
        keys["motion.duty"] = written(100 * duty, "%")
    if moving.type and len(steps.time) > 1:
        notes.append(Text("Each load counts by the distance slid under it. A load at rest counts for the peak only."))
    if (steps.time < 2e-6 * steps.time.sum()).any():
        notes.append(
            Text("A step of {share} holds an extreme of the record, which the limits must meet.", share="0.0001 %")
        )
    return step_keys(steps.time, steps.radial, steps.axial, motion) | keys


def _change_keys(changes: Changes, moments: Moments, moving: Moving, style: Style, notes: list[Text]) -> dict[str, str]:
    keys = {"load.direction": changes.direction}
    cycles, running = sum(cycle.times for cycle in changes.cycles), float(moments.time.sum())
    # Cycles or turns of the motion in each second, where it has any.
    pace = moments.speed / (2 * moments.span if moving.type in ("swing", "stroke") else 360)
    made = float(moments.time @ pace) if moving.type in ("swing", "stroke", "rotation") else None
    if changes.slight:
        said = Text("The load reaches {load} on the other side, which is too little to count as reversing.")
        notes.append(said.filled(load=style.quantity(float(f"{changes.slight:.3g}"), "N")))
    if changes.reversals:
        notes.append(Text("Where the load swings through zero, each swing counts at its peak, as the makers rate it."))
    if not cycles:
        return keys
    said = Text("Cycles of the load, by rainflow count: {count}. The largest spans {size}.")
    size = style.quantity(float(f"{max(cycle.span for cycle in changes.cycles):.5g}"), "N")
    notes.append(said.filled(count=style.number(cycles), size=size))
    slow = (cycles <= 1.5 or changes.frequency <= _SLOW) if made is None else cycles <= made / 3
    if moving.type != "static" and slow and changes.stepwise:
        notes.append(Text("The load holds each level for a while, so it is given as steps, without a frequency."))
        return keys
    # Wear counts the hours of motion, so rests don't thin out the changes that come with the movements.
    frequency = max(changes.frequency, 0 if made is None else min(cycles / running, float(pace.max())))
    if made is not None and abs(frequency / pace.max() - 1) < 0.03:  # It keeps time with the motion.
        frequency = float(np.average(pace[pace > 0.9 * pace.max()], weights=moments.time[pace > 0.9 * pace.max()]))
    return keys | {"load.frequency": written(frequency, "Hz", 3)}
