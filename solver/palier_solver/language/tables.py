"""Tables: a lookup by words, or a curve that says what happens beyond its ends."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from palier_solver.language.values import UNKNOWN, Lexicon, Value

End = Literal["hold", "open"]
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
            index = np.searchsorted(self.x, point, side="right") - 1
        else:
            index = np.searchsorted(self.x, point, side="left")
        index = np.clip(index, 0, len(self.x) - 1)
        inside = self.x[index] == point if self.between == "exact" else point == point
        found = np.where(inside, self.y[index], UNKNOWN)
        return np.where(point < self.x[0], first, np.where(point > self.x[-1], last, found))[()]


Entry = Curve | float | str | None


@dataclass(frozen=True, eq=False)
class Table:
    """Its node's arguments are the keys, then the point at which to read a curve."""

    rows: Mapping[tuple[str, ...], Entry]
    keys: int

    def read(self, keys: Sequence[Value], point: Value, lexicon: Lexicon) -> Value:
        if not any(type(key) is np.ndarray for key in keys):
            if any(key != key for key in keys):
                return UNKNOWN
            return _value(self.rows.get(tuple(lexicon.word(key) for key in keys)), point, lexicon)
        result: Value = UNKNOWN
        for words, entry in self.rows.items():
            match: Value = True
            for key, word in zip(keys, words, strict=True):
                match = match & (key == lexicon.code(word))
            if match.any():
                result = np.where(match, _value(entry, point, lexicon), result)
        return result


def _value(entry: Entry, point: Value, lexicon: Lexicon) -> Value:
    if isinstance(entry, Curve):
        return entry.at(point)
    return UNKNOWN if entry is None else lexicon.code(entry) if isinstance(entry, str) else np.float64(entry)
