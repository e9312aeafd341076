"""The parts of a catalogue, held column by column: that is how rules read them, and it loads in no time."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple, overload

import numpy as np
from numpy.typing import NDArray

from palier_solver.vocabulary import Basis
from palier_solver.wording import Text

Cell = float | str | bool


@dataclass(frozen=True)
class Erratum:
    column: str
    printed: str
    used: str
    confidence: str
    evidence: Text


@dataclass
class Part:
    """One row. Its cells, origins and errata go by column key."""

    cells: dict[str, Cell]
    origins: Mapping[str, tuple[str, Basis]]
    errata: dict[str, Erratum]


class Cells(NamedTuple):
    """One column."""

    distinct: list[Cell | None]  # The first is None, for an empty cell.
    picks: NDArray[np.unsignedinteger]  # for each part, which of these it has

    def of(self, rows: Sequence[int] | None = None) -> list[Cell | None]:
        distinct, picks = self
        return [distinct[pick] for pick in (picks if rows is None else picks.take(rows)).tolist()]


class PartTable(Sequence[Part]):
    def __init__(self, parts: Sequence[Part]) -> None:
        by_key: dict[str, dict[int, Cell]] = defaultdict(dict)
        for row, part in enumerate(parts):
            for key, cell in part.cells.items():
                by_key[key][row] = cell
        self._columns = {key: _packed(cells, len(parts)) for key, cells in by_key.items()}
        self._empty = _packed({}, len(parts))
        self.origins = [part.origins for part in parts]
        self.errata = {row: part.errata for row, part in enumerate(parts) if part.errata}

    def column(self, key: str) -> Cells:
        return self._columns.get(key, self._empty)

    def __len__(self) -> int:
        return len(self.origins)

    @overload
    def __getitem__(self, row: int) -> Part: ...
    @overload
    def __getitem__(self, row: slice) -> list[Part]: ...
    def __getitem__(self, row: int | slice) -> Part | list[Part]:
        """A copy, put together from every column. For one figure, ask the catalogue."""
        if isinstance(row, slice):
            return [self[index] for index in range(len(self))[row]]
        row = range(len(self))[row]
        cells = {
            k: cell for k, (distinct, picks) in self._columns.items() if (cell := distinct[picks.item(row)]) is not None
        }
        return Part(cells, self.origins[row], self.errata.get(row, {}))


def _packed(cells: Mapping[int, Cell], parts: int) -> Cells:
    distinct: list[Cell | None] = [None, *dict.fromkeys(cells.values())]
    numbers = {cell: number for number, cell in enumerate(distinct)}
    picks = np.zeros(parts, dtype=np.min_scalar_type(len(distinct)))
    picks[list(cells)] = [numbers[cell] for cell in cells.values()]
    return Cells(distinct, picks)
