"""A parts list as a grid of cells, whatever file it came from."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from palier_solver.errors import InputError, Place
from palier_solver.wording import Text

MAX_BYTES = 20 * 1024 * 1024
MAX_UNPACKED_BYTES = 100 * 1024 * 1024
MAX_ROWS = 100_000
MAX_COLUMNS = 256
MAX_CELLS = 3_000_000
MAX_SHEETS = 1000
TOO_LARGE = Text(
    "is too large: the limit is {max_rows} rows, {max_columns} columns and {max_cells} cells. Split it, "
    "or delete stray cells far from the list.",
    max_rows=MAX_ROWS,
    max_columns=MAX_COLUMNS,
    max_cells=MAX_CELLS,
)

Value = str | float
Position = tuple[int, int]  # row and column, from 0


class Shown(str):
    """A number with the words that its format adds, as in "90 kN". Its point is a decimal one."""

    __slots__ = ()


class Uncalculated(str):
    """A formula whose result the file doesn't hold."""

    __slots__ = ()


class Span(NamedTuple):
    """Merged cells. Both ends are included."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass(frozen=True)
class Marks:
    """What a file says of its cells, beside their content."""

    merged: list[Span] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    levels: dict[int, int] = field(default_factory=dict)  # of grouped rows
    indents: dict[Position, int] = field(default_factory=dict)
    comments: dict[Position, str] = field(default_factory=dict)
    prose: set[int] = field(default_factory=set)  # the rows that are a document's paragraphs


@dataclass(frozen=True)
class Overlooked:
    """What calamine doesn't tell of a sheet."""

    marks: Marks = field(default_factory=Marks)
    cells: dict[Position, Value] = field(default_factory=dict)  # those that it would give as empty or as a bare number
    too_large: bool = False


@dataclass(frozen=True, eq=False)
class Sheet:
    name: str  # empty for a text file
    rows: Sequence[Sequence[Value]]  # from cell A1
    separator: str = ""  # of a text file
    broken: Mapping[int, Text] = field(default_factory=dict)  # by index, the rows that couldn't be split into cells
    marks: Marks = field(default_factory=Marks)
    hidden: bool = False
    too_large: bool = False  # so it has no rows
    encoding: str = ""  # of a text file


def text_of(value: Value) -> str:
    return " ".join(value.split()) if isinstance(value, str) else f"{value:.12g}"


def cell_text(row: Sequence[Value], index: int) -> str:
    return text_of(row[index]) if index < len(row) else ""


def letter_of(index: int) -> str:
    return (letter_of(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def index_of(letters: str) -> int:
    return (index_of(letters[:-1]) + 1 if letters[:-1] else 0) * 26 + ord(letters[-1].upper()) - ord("A")


def cell_name(row: int, column: int) -> str:
    return f"{letter_of(column)}{row + 1}"


def filled(row: Sequence[Value]) -> list[str]:
    return [text for cell in row if cell != "" and (text := text_of(cell))]


def is_too_large(rows: int, columns: int) -> bool:
    """To be held at all. A sheet that is no list, such as a calendar, may be wider than a list."""
    return rows > MAX_ROWS or rows * columns > MAX_CELLS


def refuse_large(rows: int, columns: int, name: str) -> None:
    if columns > MAX_COLUMNS or is_too_large(rows, columns):
        raise InputError(TOO_LARGE, Place(name))
