"""A parts list as a grid of cells, whatever file it came from."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from palier_solver.errors import InputError, Place
from palier_solver.wording import Text

MAX_BYTES = 20 * 1024 * 1024
MAX_UNPACKED_BYTES = 100 * 1024 * 1024
MAX_ROWS = 100_000
MAX_COLUMNS = 256
MAX_CELLS = 3_000_000

Value = str | float


@dataclass(frozen=True, eq=False)
class Sheet:
    name: str  # empty for a text file
    rows: Sequence[Sequence[Value]]  # from cell A1
    separator: str = ""  # of a text file
    broken: Mapping[int, Text] = field(default_factory=dict)  # by index, the rows that couldn't be split into cells


def text_of(value: Value) -> str:
    return " ".join(value.split()) if isinstance(value, str) else f"{value:.12g}"


def cell_text(row: Sequence[Value], index: int) -> str:
    return text_of(row[index]) if index < len(row) else ""


def letter_of(index: int) -> str:
    return (letter_of(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def index_of(letters: str) -> int:
    return (index_of(letters[:-1]) + 1 if letters[:-1] else 0) * 26 + ord(letters[-1].upper()) - ord("A")


def refuse_large(rows: int, columns: int, name: str) -> None:
    if rows > MAX_ROWS or columns > MAX_COLUMNS or rows * columns > MAX_CELLS:
        problem = Text(
            "is too large: the limit is {max_rows} rows, {max_columns} columns and {max_cells} cells. Split it, "
            "or delete stray cells far from the list.",
            max_rows=MAX_ROWS,
            max_columns=MAX_COLUMNS,
            max_cells=MAX_CELLS,
        )
        raise InputError(problem, Place(name))
