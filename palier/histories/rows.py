"""A file of loads as rows of cells, and the header among them."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from itertools import chain, islice
from typing import NamedTuple

from palier.histories.cells import is_figure
from palier.histories.headings import FORCES, HARMLESS, read_heading
from palier.lists.archives import WORKBOOK_MARKS
from palier.lists.sheets import MAX_COLUMNS, Value, cell_text, text_of
from palier_solver.errors import InputError, Place, quoted, suggestion
from palier_solver.files.disk import decode
from palier_solver.wording import Text

MAX_BYTES = 128 * 1024 * 1024
MAX_ROWS = 2_000_000

_HEAD = 200  # the rows among which the header is looked for
_SEPARATORS = "\t;,| "
_DECLARED = re.compile(r'"?sep=(.)"?\s*', re.IGNORECASE)
_BEFORE_UNIT = re.compile(r"(?<=[^\s)\]]) (?=[(\[])")
_QUALIFIERS = ("x", "y", "z", "min", "max", "mean", "amplitude", "tension", "compression", "axial")
_TOO_LARGE = Text(
    "is too large: the limit is {max_rows} rows and {max_columns} columns. Export one typical stretch of it.",
    max_rows=MAX_ROWS,
    max_columns=MAX_COLUMNS,
)

Row = Sequence[Value]


class Header(NamedTuple):
    titles: Sequence[str]
    first: int  # the index of its first row
    end: int  # the index of the first row of figures
    merit: int


class Rows(NamedTuple):
    header: Header
    head: Sequence[Row]  # the first rows of the file
    body: Iterator[Row]  # all rows below the header
    separator: str = ""
    notes: Sequence[Text] = ()


def read_rows(data: bytes, name: str, sheet: str | None) -> Rows:
    if not data.strip():
        raise InputError(Text("is empty. Check that it was saved."), Place(name))
    return _of_workbook(data, name, sheet) if data.startswith(WORKBOOK_MARKS) else _of_text(decode(data, name), name)


def _of_workbook(data: bytes, name: str, wanted: str | None) -> Rows:
    from palier.lists.workbooks import read_workbook

    sheets = {sheet.name: sheet.rows for sheet in read_workbook(data, name)}
    named = [title for title in sheets if wanted is None or title.casefold() == wanted.casefold()]
    if not named:
        cure = suggestion(wanted or "", sheets)
        raise InputError(Text("has no sheet {title}. {cure}", title=quoted(wanted), cure=cure), Place(name), "sheet")
    headers = {title: _header(sheets[title][:_HEAD]) for title in named}
    loaded = [title for title in named if headers[title].merit]
    if len(loaded) > 1:
        problem = Text("has loads on several sheets: {sheets}. Choose one with --sheet.")
        raise InputError(problem.filled(sheets=", ".join(map(quoted, loaded))), Place(name), "sheet")
    title = (loaded or named)[0]
    left = ", ".join(quoted(other) for other in named if other != title and sheets[other])
    notes = [Text("Sheets that are not read: {sheets}.", sheets=left)] if left else []
    return Rows(headers[title], sheets[title][:_HEAD], iter(sheets[title][headers[title].end :]), "", notes)


def _of_text(text: str, name: str) -> Rows:
    """The separator is the one that shows the best header."""
    if max(text.count("\n"), text.count("\r")) > MAX_ROWS + _HEAD:
        raise InputError(_TOO_LARGE, Place(name))
    lines = _lines(text)
    start = list(islice(lines, _HEAD))
    separators = [mark for mark in _SEPARATORS if any(mark in line for line in start)] or [","]
    if start and (declared := _DECLARED.fullmatch(start[0])) and declared[1] in _SEPARATORS:
        separators, start[0] = [declared[1]], "\n"

    def merit(separator: str) -> tuple[int, int]:
        rows = [row[:MAX_COLUMNS] for line in start for row in _split(iter([line[:20_000]]), separator, strict=False)]
        header = _header(rows)
        whole = sum(len(row) > 1 and all(is_figure(cell) for cell in row if cell) for row in rows[header.end :][:5])
        return header.merit if separator != " " or whole else 0, whole

    separator = max(separators, key=merit)
    rows = _checked(_split(chain(start, lines), separator, strict=True), name)
    head = list(islice(rows, _HEAD))
    header = _header(head)
    return Rows(header, head, chain(head[header.end :], rows), separator)


def _lines(text: str) -> Iterator[str]:
    """Through bytes, since a StringIO would take four of them for each character."""
    return io.TextIOWrapper(io.BytesIO(text.encode(errors="replace")), encoding="utf-8", newline=None)


def _split(lines: Iterator[str], separator: str, *, strict: bool) -> Iterator[list[str]]:
    if separator == " ":
        lines = (_BEFORE_UNIT.sub("", line.strip().lstrip("#%")).lstrip() for line in lines)
    return csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)


def _checked(rows: Iterator[list[str]], name: str) -> Iterator[Row]:
    line = 0
    try:
        for line, row in enumerate(rows, 1):
            if len(row) > MAX_COLUMNS and any(row[MAX_COLUMNS:]):
                raise InputError(_TOO_LARGE, Place(name, line))
            yield row
    except csv.Error as error:
        problem = Text("this is not valid CSV ({error}). Check the quotes.", error=error)
        raise InputError(problem, Place(name, line + 1)) from None


def _header(rows: Sequence[Row]) -> Header:
    """The one to three rows of words, right above figures, that name a load and the most besides."""
    found: list[Header] = []
    words: list[int] = []
    for index, row in enumerate(rows):
        if any(map(is_figure, row)):
            found += [_joined(rows, words[-depth:], index) for depth in range(1, min(3, len(words)) + 1)]
            found += [] if found else [Header([], index, index, 0)]
            words = []
        elif any(map(text_of, row)):
            words.append(index)
    return max(found, key=lambda header: header.merit, default=Header([], len(rows), len(rows), 0))


def _joined(rows: Sequence[Row], indexes: Sequence[int], end: int) -> Header:
    width = max(len(rows[index]) for index in indexes)
    stacks = [[cell_text(rows[index], column) for index in indexes] for column in range(width)]
    if len(indexes) > 1 and width > 1 and not any(stack[0] for stack in stacks[1:]) and not _is_group(stacks):
        return Header([], indexes[0], end, 0)  # A title stands over the first column, and says nothing of it.
    for column in range(1, width if len(indexes) > 1 else 0):
        if not stacks[column][0] and read_heading(stacks[column][1]).role in _QUALIFIERS:
            stacks[column][0] = stacks[column - 1][0]
    titles = [" ".join(filter(None, stack)) for stack in stacks]
    headings = [read_heading(title) for title in titles]
    roles = {heading.role for heading in headings} - {"", HARMLESS}
    merit = len(roles) + sum(heading.unit is not None for heading in headings) if roles & set(FORCES) else 0
    return Header(titles, indexes[0], end, merit)


def _is_group(stacks: Sequence[Sequence[str]]) -> bool:
    return all(read_heading(stack[1]).role in _QUALIFIERS for stack in stacks[:2])
