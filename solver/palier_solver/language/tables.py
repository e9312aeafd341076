"""Tables: a lookup by words, or a curve that says what happens beyond its ends."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from palier_solver.language.values import UNKNOWN, Value, WordCodes

End = Literal["hold", "open", "hold at best"]
Between = Literal["linear", "up", "down", "exact"]


@dataclass(frozen=True, eq=False)
class Curve:
    x: NDArray[np.float64]
    y: NDArray[np.float64]
    between: Between
    below: End
    above: End

    def at(self, point: Value) -> Value:
        # np.interp alone would hold both ends without a word.
        first = self.y[0] if self.below == "hold" else UNKNOWN
        last = self.y[-1] if self.above == "hold" else UNKNOWN
        if self.between == "linear":
            return np.interp(point, self.x, self.y, first, last)
        if self.between == "down":
            index = self.x.searchsorted(point, side="right") - 1
        else:
            index = self.x.searchsorted(point, side="left")
        if type(point) is not np.ndarray:
            if not self.x[0] <= point <= self.x[-1]:
                return first if point < self.x[0] else last if point > self.x[-1] else UNKNOWN
            return UNKNOWN if self.between == "exact" and self.x[index] != point else self.y[index]
        inside = self.x.take(index, mode="clip") == point if self.between == "exact" else point == point
        found = np.where(inside, self.y.take(index, mode="clip"), UNKNOWN)
        return np.where(point < self.x[0], first, np.where(point > self.x[-1], last, found))


Entry = Curve | float | str | None


class Table:
    """Its node's arguments are the keys, then the point at which to read a curve.

    The entries stand in a grid with an axis for each key. The last place on each axis is for any other word, and is
    unknown. Where a key depends on the part alone, its places are found once and kept, like any such value.
    """

    def __init__(self, rows: Mapping[tuple[str, ...], Entry], keys: int) -> None:
        self.keys = keys
        self._entries = [None, *dict.fromkeys(rows.values())]
        self._places = [
            {word: n for n, word in enumerate(dict.fromkeys(row[axis] for row in rows))} for axis in range(keys)
        ]
        self._grid = np.zeros([len(places) + 1 for places in self._places], dtype=np.intp)
        numbers = {entry: number for number, entry in enumerate(self._entries)}
        for words, entry in rows.items():
            self._grid[tuple(places[word] for places, word in zip(self._places, words, strict=True))] = numbers[entry]

    def place(self, axis: int, key: Value, word_codes: WordCodes) -> Value:
        places = self._places[axis]
        if type(key) is not np.ndarray:
            return len(places) if key != key else places.get(word_codes.word(key), len(places))
        found = np.full(key.shape, len(places), dtype=np.intp)
        for word, place in places.items():
            found[key == word_codes.code(word)] = place
        return found

    def read(self, places: Sequence[Value], point: Value, word_codes: WordCodes) -> Value:
        varying = [place for place in places if type(place) is np.ndarray]
        if not varying:
            return _value(self._entries[self._grid[tuple(places)]], point, word_codes)
        if len(varying) == 1:
            numbers = self._grid[tuple(slice(None) if place is varying[0] else place for place in places)].tolist()
            which = varying[0]
        else:
            numbers, which = list(range(len(self._entries))), self._grid[tuple(places)]
        if type(point) is not np.ndarray:
            return np.array([_value(self._entries[number], point, word_codes) for number in numbers]).take(which)
        result: Value = UNKNOWN
        for place, number in enumerate(numbers):
            if number and (count := np.count_nonzero(match := which == place)):
                read = _value(self._entries[number], point, word_codes)
                result = read if count == match.size else np.where(match, read, result)
        return result


def _value(entry: Entry, point: Value, word_codes: WordCodes) -> Value:
    if isinstance(entry, Curve):
        return entry.at(point)
    return UNKNOWN if entry is None else word_codes.code(entry) if isinstance(entry, str) else np.float64(entry)
