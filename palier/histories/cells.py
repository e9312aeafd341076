"""A column's cells as numbers: all at once where they are plain, and one by one where they aren't."""

import math
import re
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from palier.histories.headings import unit_of
from palier.lists.sheets import Value
from palier_solver.case.quantities import split_quantity
from palier_solver.case.units import Unit
from palier_solver.errors import InputError
from palier_solver.files.numerals import read_number
from palier_solver.wording import Text

Floats = NDArray[np.float64]

_EMPTY = frozenset({"", "-", "–", "—", "nan", "na", "n/a", "null", "none"})
_CLOCK = re.compile(
    r"(?:(\d{1,4}[-./ ]\w{1,9}[-./ ]\d{1,4}|[a-z]{3,9} \d\d?,? \d{4})[T ,]*)?"
    r"(?:(?:(\d{1,4}):)?(\d\d?):(\d\d(?:[.,]\d+)?) ?([AP]M)? ?(?:Z|UTC|[-+]\d\d:?\d\d)?)?",
    re.IGNORECASE | re.ASCII,
)
# A mark is a decimal one if it can't stand between thousands.
_DECIMAL = {
    mark: re.compile(
        rf"\d[{other}]\d{{3}}[{mark}]\d|"
        rf"(?:(?<![\d.,:])(?:0|\d{{4,}})[{mark}]\d|(?<![.,:\d])\d+[{mark}](?:\d\d?|\d{{4,}})(?![\d.,]))"
    )
    for mark, other in ((".", ","), (",", "."))
}
_THOUSANDS = re.compile(r"[-+−–]?[1-9]\d{0,2}(?:([.,])\d{3})(?:\1\d{3})*")
_AMBIGUOUS = Text("may have a decimal mark or thousands. Say which the decimal mark is: --decimal point, or comma.")
_NO_SECONDS = Text("may be hours and minutes, or minutes and seconds. Write the times as 10:30:00, or in seconds.")
_OTHER_UNIT = Text("has a unit that doesn't fit this column. Correct it.")
_DAY = 86400


class CellError(Exception):
    def __init__(self, index: int, problem: Text) -> None:
        self.index, self.problem = index, problem


def is_figure(cell: Value) -> bool:
    if not isinstance(cell, str):
        return True
    digits, spelling = split_quantity(cell[:60])
    has_unit = unit_of(spelling) is not None and not spelling.startswith("/")
    return (bool(digits) and (not spelling or has_unit)) or _is_clock(cell)


def decimal_mark(cells: Sequence[Value]) -> str:
    """The mark that these cells prove to be the decimal one; empty if they prove neither, or both."""
    text = "\n".join(cell for cell in cells if isinstance(cell, str))
    proven = [mark for mark, pattern in _DECIMAL.items() if mark in text and pattern.search(text)]
    return proven[0] if len(proven) == 1 else ""


def _is_clock(cell: Value) -> bool:
    return isinstance(cell, str) and ":" in cell and _CLOCK.fullmatch(cell.strip()) is not None


class ColumnReader:
    """Reads one column, some rows at a time, into its own unit. An empty cell is NaN."""

    def __init__(self, kind: str, unit: Unit | None) -> None:
        self.kind, self.unit = kind, unit
        self.clock = False  # it holds times of day, which are read as seconds
        self.bare = False  # some figure has no unit of its own
        self.grouped = ""  # a figure whose only mark was taken to stand between thousands
        self._date, self._days, self._last = "", 0, -math.inf

    def read(self, cells: Sequence[Value], mark: str) -> Floats:
        try:
            numbers = self._plain(cells, mark)
        except ValueError:
            numbers = np.empty(len(cells))
            for index, cell in enumerate(cells):
                try:
                    numbers[index] = self._single(cell, mark)
                except InputError as error:
                    raise CellError(index, error.problem) from None
        if (huge := np.flatnonzero(np.abs(numbers) > 1e15)).size:
            raise CellError(int(huge[0]), Text("is too large. Check the figure."))
        return numbers

    def _plain(self, cells: Sequence[Value], mark: str) -> Floats:
        if not all(type(cell) is str for cell in cells):
            raise ValueError
        text = "\0".join(map(str, cells))
        if "_" in text or any(other in text for other in ".," if other != mark):
            raise ValueError
        numbers = np.array([cell or "nan" for cell in text.replace(",", ".").split("\0")], dtype=float)
        self.bare |= not np.isnan(numbers).all()
        return numbers

    def _single(self, cell: Value, mark: str) -> float:
        if not isinstance(cell, str):
            self.bare = True
            return cell
        if (text := cell.strip()).casefold() in _EMPTY:
            return math.nan
        if self.kind == "time" and (":" in text or self.clock) and (clock := _CLOCK.fullmatch(text)):
            return self._seconds(clock)
        digits, spelling = split_quantity(text[:80])
        if not digits or (spelling and unit_of(spelling) is None):
            raise InputError(Text("is not a number. Correct it, or delete the row."))
        if thousands := _THOUSANDS.fullmatch(digits):
            if not mark and digits.count(thousands[1]) == 1:
                raise InputError(_AMBIGUOUS)
            if thousands[1] == mark and digits.count(mark) == 1:
                digits += "0"
            else:
                self.grouped, digits = text, digits.replace(thousands[1], "")
        number = read_number(digits)
        if (unit := unit_of(spelling) if spelling else None) is None:
            self.bare = True
            return number
        if unit.kind != self.kind:
            raise InputError(_OTHER_UNIT)
        if self.unit is None:
            if self.bare:
                raise InputError(Text("has a unit, and the figures above it have none. Give theirs with --unit."))
            self.unit = unit
        return (number * unit.scale + unit.offset - self.unit.offset) / self.unit.scale

    def _seconds(self, clock: re.Match[str]) -> float:
        """Each new date counts as the next day. So 01/02 needs no guess, and a weekend is never taken for a rest."""
        date, hours, minutes, seconds, half = clock.groups()
        if minutes and not hours and (date or half or seconds.isdigit()):
            if not date and not half:
                raise InputError(_NO_SECONDS)
            hours, minutes, seconds = minutes, seconds[:2], "0"
        hour = int(hours or 0) % 12 + 12 * (half.upper() == "PM") if half else int(hours or 0)
        moment = 3600 * hour + 60 * int(minutes or 0) + float((seconds or "0").replace(",", "."))
        self._days += bool(self._date and date != self._date if date else moment < self._last - _DAY / 2)
        self.clock, self._date, self._last = True, date or "", moment
        return moment + _DAY * self._days
