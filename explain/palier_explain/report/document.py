"""A report as blocks and runs of text, in no format. Every string is plain text, which the renderers escape."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from palier_solver.vocabulary import Verdict
from palier_solver.wording import Language

FIGURE_SHARE = 42  # per cent of the width, for a figure beside text

_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Maths:
    tree: Sequence[Any]  # its nodes are described in maths.py


@dataclass(frozen=True)
class Span:
    looks: Literal["strong", "small", "code"] | Verdict
    text: str


@dataclass(frozen=True)
class Lines:
    lines: Sequence["Cell"]


Cell = str | Maths | Span | Lines | tuple["Cell", ...]


@dataclass(frozen=True)
class Heading:
    level: int  # 1 is the title
    text: Cell


@dataclass(frozen=True)
class Paragraph:
    text: Cell


@dataclass(frozen=True)
class Bullets:
    items: Sequence[Cell]


@dataclass(frozen=True)
class Table:
    header: Sequence[str]  # may be empty
    rows: Sequence[Sequence[Cell]]
    widths: Sequence[int]  # in proportion


@dataclass(frozen=True)
class Banner:
    verdict: Verdict
    word: str
    lines: Sequence[str]


@dataclass(frozen=True)
class Figure:
    svg: str
    caption: str
    table: Table | None = None  # the same, for a reader of plain text


@dataclass(frozen=True)
class Figures:
    figures: Sequence[Figure]  # side by side


@dataclass(frozen=True)
class Beside:
    """Text on the left, and a figure on the right."""

    blocks: Sequence["Block"]
    figure: Figure


@dataclass(frozen=True)
class PageBreak:
    """A heading follows it."""


@dataclass(frozen=True)
class Signatures:
    """It closes page one."""

    table: Table


Block = Heading | Paragraph | Bullets | Table | Banner | Figures | Beside | PageBreak | Signatures


@dataclass(frozen=True)
class Document:
    language: Language
    title: str
    author: str
    verdict: Verdict
    badge: Span  # the verdict, for every page
    footer: str
    blocks: Sequence[Block]
    record: str  # JSON, carried in the file and not shown


def printable(text: str) -> str:
    return _UNPRINTABLE.sub(" ", text)


def capital(text: str) -> str:
    """A first word that may be a symbol, such as pv, keeps its case."""
    first = text.partition(" ")[0]
    return text if first == "pv" or not first.islower() else text[:1].upper() + text[1:]


def lines(*cells: Cell) -> Lines:
    return Lines([cell for cell in cells if (cell.text if isinstance(cell, Span) else cell)])


def section(level: int, title: str, blocks: Iterable[Block]) -> list[Block]:
    """Nothing, if it would be empty."""
    kept = [
        b for b in blocks if not (isinstance(b, Bullets) and not b.items) and not (isinstance(b, Table) and not b.rows)
    ]
    return [Heading(level, title), *kept] if kept else []


def two_up(pairs: Sequence[tuple[Cell, Cell]]) -> Table:
    """Names and values in two columns, read downward."""
    half = (len(pairs) + 1) // 2
    right = [*pairs[half:], ("", "")]
    return Table((), [(*a, *b) for a, b in zip(pairs[:half], right, strict=False)], (26, 24, 26, 24))
