"""A history's rows put on a sound axis of time, with a figure in every cell."""

from dataclasses import replace

import numpy as np

from palier.histories.cells import Floats
from palier.histories.headings import KINDS
from palier.histories.movements import unwrapped
from palier.histories.table import Column, Table
from palier_explain.style import Style
from palier_solver.wording import Text

_GAP = 10  # usual intervals
_BACKWARDS = Text(
    "the time in column {column} goes back here. Keep one run, in order. If these are the times that load cases "
    "last, say so with --column duration={letter}."
)


def sampled(table: Table, rate: float | None, style: Style, notes: list[Text]) -> tuple[Table, Floats]:
    """The table, and a time for each row that starts at zero and always rises."""
    if len(table.lines) < 2:
        raise table.error(Text("has one sample, and a history needs more. Check that it is the right file."))
    if (clock := table.one("time")) is None:
        time = np.arange(len(table.lines)) / (rate or 1)
    else:
        if rate:
            raise table.error(Text("has its own times in column {column}. Leave --rate out.", column=clock.name))
        if (empty := np.isnan(clock.values)).any():
            raise table.error(Text("this row has no time. Give it one, or delete the row."), empty.argmax())
        time = np.abs(clock.values - clock.values[0])  # Some loggers write the newest row first.
        forward = np.diff(clock.values) * (1 if (np.diff(clock.values) > 0).any() else -1)
        if (forward < 0).any() or not time[-1]:
            raise table.error(_BACKWARDS.filled(column=clock.name, letter=clock.letter), forward.argmin() + 1)
        time = _without_gaps(_spread(time, table, notes), style, notes)
    return replace(table, columns=[_completed(column, time, notes) for column in table.columns]), time


def _spread(time: Floats, table: Table, notes: list[Text]) -> Floats:
    """Two rows of one time mark a sudden change, unless the clock is coarser than the logger."""
    repeated = np.diff(time) == 0
    if not repeated.any():
        return time
    figures = [column.values for column in table.columns if KINDS[column.role] == "force"]
    corners = repeated.mean() <= 0.5 and not any(np.diff(values)[~repeated].any() for values in figures)
    if repeated.mean() < 0.4 or (corners and len(time) < 400):
        return np.asarray(time + np.append(0, np.cumsum(repeated)) * np.diff(time)[~repeated].min() * 1e-4)
    notes.append(Text("Several rows share each time, so they are spread evenly."))
    ticks = np.flatnonzero(~repeated) + 1
    # The first and last ticks of the clock are only partly in the record.
    ticks = ticks if len(ticks) > 1 else np.append(0, ticks)
    step, rows = np.median(np.diff(time[ticks]) / np.diff(ticks)), np.arange(len(time))
    spread = np.interp(rows, ticks, time[ticks]) + step * (rows - rows.clip(ticks[0], ticks[-1]))
    return np.asarray(spread - spread[0])


def _without_gaps(time: Floats, style: Style, notes: list[Text]) -> Floats:
    """Nothing is known of a gap in an even record. Counted as a rest, it would lengthen the life."""
    interval = np.diff(time)
    usual = float(np.median(interval))
    gaps = interval > _GAP * usual
    if len(time) < 50 or not gaps.any() or np.mean(np.abs(interval / usual - 1) < 0.6) < 0.9:
        return time
    said = Text(
        "{n} gap in the record, of {time}, is left out. If the joint rested then, lower motion.duty.",
        plural="{n} gaps in the record, of {time} in all, are left out. If the joint rested then, lower motion.duty.",
        n=int(gaps.sum()),
    )
    notes.append(said.filled(time=style.quantity(float(interval[gaps].sum()), "s")))
    return np.append(0, np.cumsum(np.where(gaps, usual, interval)))


def _completed(column: Column, time: Floats, notes: list[Text]) -> Column:
    if not KINDS[column.role]:
        return column
    known = ~np.isnan(column.values)
    values = column.values[known]
    if column.role == "angle" and (smooth := unwrapped(values)) is not None:
        notes.append(Text("The angle leaps by a full turn, and is read as running on."))
        values = smooth
    if not known.all():
        said = Text(
            "{n} empty cell of column {column} is filled in from its neighbours.",
            plural="{n} empty cells of column {column} are filled in from their neighbours.",
            n=int((~known).sum()),
        )
        notes.append(said.filled(column=column.name))
        values = np.interp(time, time[known], values)
    return replace(column, values=values)
