"""A table with a row, or a column, for each load case."""

from dataclasses import replace
from typing import Any

import numpy as np

from palier.histories.cells import Floats
from palier.histories.draft import SELDOM, SELDOM_REVERSES, Draft, Trace, step_keys, surrounding_keys
from palier.histories.forces import AXES, resolved
from palier.histories.headings import FORCES
from palier.histories.steps import Moments, condense
from palier.histories.table import Column, Table
from palier_explain.style import Style
from palier_solver.errors import quoted
from palier_solver.wording import Text

MOST_CASES = 100  # as many as a case has steps
_MOTIONS = ("swing", "frequency", "speed", "velocity", "stroke")
_SENSES = {
    word: sign
    for sign, words in (
        (1, ",tension,tensile,pull,traction,zug,+"),
        (-1, "compression,compressive,push,druck,-"),
        (0, "alternating,reversing,alternée,alterné,wechselnd,±,+/-"),
    )
    for word in words.split(",")
}
_EMPTY = Text("column {column} is empty in this row. Fill it in, or leave the column out with --ignore {letter}.")
_NO_TIME = Text(
    "column {column} needs the time of each row. Add a column of times, or give --rate. If it is a movement from end "
    "to end, say so with --column {role}={letter}."
)


def from_load_cases(table: Table, axis: str | None, style: Style) -> Draft:
    for column in table.all("angle", "position"):
        role = "swing" if column.role == "angle" else "stroke"
        raise table.error(_NO_TIME.filled(column=column.name, role=role, letter=column.letter))
    notes: list[Text] = []
    if (bare := np.all([np.isnan(column.values) for column in table.all(*FORCES)], axis=0)).any():
        raise table.error(Text("this row has no load. Give one, or delete the row."), bare.argmax())
    for column in table.all(*AXES, *_MOTIONS, "axial", "mean", "amplitude", "range"):
        _refuse_empty(table, column)
    forces = resolved(table, axis, notes)
    signed = np.column_stack(_signed_loads(table, forces.radial, notes))  # rows × loads
    signed = _with_senses(table, signed)
    radial = np.nan_to_num(np.abs(signed)).max(axis=1)
    axial = None if forces.axial is None else np.abs(forces.axial)
    motion = {role: np.abs(found.values) for role in _MOTIONS if (found := table.one(role))}
    time = _times(table, motion, style, notes)
    labels = _labels(table)
    leading = signed if radial.any() or forces.axial is None else forces.axial[:, None]
    worst = int(np.nan_to_num(np.abs(leading)).max(axis=1).argmax())
    said = Text("The largest load is {load}, in {case}.", case=quoted(labels[worst]))
    notes.insert(0, said.filled(load=style.quantity(float(np.nanmax(np.abs(leading))), "N")))
    if time is None:
        fastest = {name: figures.max(keepdims=True) for name, figures in motion.items() if figures.any()}
        keys = step_keys(np.ones(1), radial.max(keepdims=True), _largest(axial), fastest)
        if leading.size > 1:
            notes.append(Text("The table gives no shares, so the worst of each column is taken to act all the time."))
        if len(radial) > MOST_CASES:
            notes.append(Text("If these rows are samples in time, give their rate with --rate."))
    else:
        ones = np.ones(len(time))
        cases = Moments(time, radial, 0 * ones if axial is None else axial, ones, ones)
        keys = _steps(table, cases, axial is not None, motion, notes)
    keys |= _direction(leading, time, notes) | surrounding_keys(table)
    if keys.get("load.direction") == "pulsating" and "load.steps" in keys and leading.shape[1] == 1:
        del keys["load.direction"]  # Beside steps, it would say that the load pulsates within each of them.
    if forces.axial_unknown:
        keys["load.axial"] = "unknown"
    traces = [Trace(Text("radial load"), "N", loads) for loads in signed.T]
    traces += [] if forces.axial is None else [Trace(Text("axial load"), "N", forces.axial)]
    return Draft(keys, notes, traces, labels=labels)


def _largest(figures: Floats | None) -> Floats | None:
    return None if figures is None else figures.max(keepdims=True)


def _refuse_empty(table: Table, column: Column) -> None:
    if (empty := np.isnan(column.values)).any():
        raise table.error(_EMPTY.filled(column=column.name, letter=column.letter), empty.argmax())


def _labels(table: Table) -> list[str]:
    words = next((column.words for column in table.all("label")), [""] * len(table.lines))
    return [word or f"#{row}" for row, word in enumerate(words, 1)]


def _signed_loads(table: Table, resultant: Floats | None, notes: list[Text]) -> list[Floats]:
    """Tension is positive. A column of compression counts as such whatever its sign."""
    plain = table.all("force", "max", "min", "tension")
    if resultant is not None:  # Beside its components, a force is their size, and its sign says nothing.
        plain = [replace(column, values=np.copysign(column.values, resultant)) for column in plain]
    loads = [column.values for column in plain] + [-np.abs(column.values) for column in table.all("compression")]
    mean, varying = table.one("mean"), table.one("amplitude", "range")
    if varying:
        if varying.role == "range" and not mean:
            raise table.error(Text("column {column} is a range, and needs a mean. Add one.", column=varying.name))
        if not mean:
            notes.append(Text("Column {column} has no mean, so it is taken about zero.", column=varying.name))
        half, middle = np.abs(varying.values) / (2 if varying.role == "range" else 1), mean.values if mean else 0
        if not mean and loads:
            raise table.error(Text("an amplitude needs its mean. Name it, as in --column mean=B."))
        loads += [middle + half, middle - half]
    elif mean:
        loads.append(mean.values)
        if len(loads) == 1:
            notes.append(Text("Column {column} is a mean. Add the largest load as load.peak.", column=mean.name))
    return loads + ([] if resultant is None else [resultant]) or [np.zeros(len(table.lines))]


def _with_senses(table: Table, loads: Floats) -> Floats:
    """A column of words may give each load its sign, or both."""
    if (column := table.one("sense")) is None:
        return loads
    signs = []
    for row, word in enumerate(column.words):
        if (found := _SENSES.get(word.casefold())) is None:
            problem = Text("{cell} in column {column} {problem}", cell=quoted(word), column=column.name)
            cure = Text("is no direction. Write tension, compression or alternating, or give --ignore {letter}.")
            raise table.error(problem.filled(problem=cure.filled(letter=column.letter)), row)
        signs.append(found)
    sign = np.array(signs)[:, None]
    signed = np.where(sign < 0, -np.abs(loads), loads)
    return signed if sign.all() else np.hstack([signed, np.where(sign == 0, -loads, np.nan)])


def _times(table: Table, motion: dict[str, Floats], style: Style, notes: list[Text]) -> Floats | None:
    """In any unit. A case without a share is rare, but still has to be borne."""
    if (column := table.one("share", "duration", "cycles")) is None:
        return None
    time = np.nan_to_num(column.values)
    if (time < 0).any() or not time.any():
        problem = Text("column {column} needs figures above zero. Correct it.", column=column.name)
        raise table.error(problem, time.argmin())
    if not time.all():
        notes.append(Text("A load case without a share is taken as very rare. It must still be borne."))
    total = float(time.sum())
    if column.role == "share":
        total *= 100 if total <= 1.005 else 1  # A spreadsheet keeps 25 % as 0.25.
        if total > 101:
            problem = Text("the shares in column {column} add up to {total}. Correct them.", column=column.name)
            raise table.error(problem.filled(total=style.quantity(total, "%")))
        if total < 99.5:
            said = Text(
                "The shares add up to {total}, and are scaled to 100 %. If it rests meanwhile, add motion.duty."
            )
            notes.append(said.filled(total=style.quantity(total, "%")))
    elif column.role == "cycles":
        said = Text("The cycles add up to {total}. If that is the life wanted, give it as require.life.")
        notes.append(said.filled(total=style.number(total)))
        if (rate := motion.get("frequency", motion.get("speed"))) is not None:
            time = np.divide(time, rate, out=np.zeros(len(time)), where=rate > 0)
    return np.maximum(time, 1e-6 * (time.sum() or 1))


def _steps(
    table: Table, cases: Moments, has_axial: bool, motion: dict[str, Floats], notes: list[Text]
) -> dict[str, Any]:
    motion = {name: figures for name, figures in motion.items() if figures.any()}
    if (strokes := motion.get("stroke")) is not None and np.ptp(strokes):
        notes.append(Text("A case has one stroke, so the longest is taken, at each step's own speed."))
        motion["stroke"] = np.full(len(strokes), strokes.max())
        if "frequency" in motion:
            motion["frequency"] = motion["frequency"] * strokes / strokes.max()
    if len(cases.time) > MOST_CASES:
        if any(np.ptp(figures) for figures in motion.values()):
            problem = Text("has more than {most} load cases with motions of their own. Merge some.", most=MOST_CASES)
            raise table.error(problem)
        cases = condense(cases)
        motion = {name: np.full(len(cases.time), figures[0]) for name, figures in motion.items()}
    if "swing" in motion and "frequency" not in motion and "speed" in motion:
        problem = Text("a swing has a frequency, and no speed. Say so with --column frequency={letter}.")
        raise table.error(problem.filled(letter=table.all("speed")[0].letter))
    return step_keys(cases.time, cases.radial, cases.axial if has_axial else None, motion)


def _direction(signed: Floats, time: Floats | None, notes: list[Text]) -> dict[str, Any]:
    """One figure alone doesn't say whether the load changes, and the case says what it then assumes."""
    loads = signed[~np.isnan(signed)]
    if loads.min() < 0 < loads.max():
        pulls, pushes = (np.nan_to_num(signed) * sign > 0 for sign in (1, -1))
        weights = np.ones(len(signed)) if time is None else time
        if weights[pulls.any(axis=1) != pushes.any(axis=1)].any():
            notes.append(SELDOM_REVERSES)
            return {"load.direction": "alternating", SELDOM: True}
        return {"load.direction": "alternating"}
    if np.ptp(loads):
        notes.append(
            Text("The loads have one sign. If some are sizes of a load that reverses, give --direction alternating.")
        )
        return {"load.direction": "pulsating"}
    return {}
