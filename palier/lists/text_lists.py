"""Delimited text. Unlike a catalogue's table, a list may have title rows, short rows and broken ones."""

import csv
import io
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import islice

from palier.lists.sheets import Sheet, Value, refuse_large
from palier_solver.files.disk import decoded
from palier_solver.wording import Text

_SEPARATORS = "\t;,|"
_DECLARED = re.compile(r'"?sep=(.)"?\s*', re.IGNORECASE)
_SAMPLE = 60
_BROKEN = Text("Its quotes don't close, so it can't be split into cells. Close them, or save the list as .xlsx.")


def read_text_list(data: bytes, name: str, headings_in: Callable[[Sequence[Value]], int]) -> Sheet:
    """The separator is the one that shows the most headings."""
    text, encoding = decoded(data, name)
    refuse_large(max(text.count("\n"), text.count("\r")), 1, name)
    lines = io.StringIO(text, newline=None).readlines()

    def merit(separator: str) -> tuple[int, int]:
        sample = [row or [] for row, _ in islice(_records(lines, separator), _SAMPLE)]
        return max(map(headings_in, sample), default=0), sum(len(row) > 1 for row in sample)

    if lines and (declared := _DECLARED.fullmatch(lines[0])) and declared[1] in _SEPARATORS:
        separator, lines = declared[1], lines[1:]
    else:
        # Where nothing tells, the file is a single column, and the comma is what its reader will expect.
        separator = max(_SEPARATORS, key=merit) if any(map(text.__contains__, _SEPARATORS)) else ","
    rows: list[Sequence[Value]] = []
    broken, width = {}, 0
    for row, line in _records(lines, separator):
        if row is None:
            broken[len(rows)] = _BROKEN
        rows.append(cells := [line.strip()] if row is None else row)
        while cells and not cells[-1].strip():
            cells.pop()
        refuse_large(len(rows), width := max(width, len(cells)), name)
    return Sheet("", rows, separator, broken, encoding=encoding)


def _records(lines: Sequence[str], separator: str) -> Iterator[tuple[list[str] | None, str]]:
    """Each row with its first line. An open quote spoils that line alone, and swallows none of the next ones."""
    start = 0
    while start < len(lines):
        rest = (lines[index] for index in range(start, min(start + _SAMPLE, len(lines))))
        padded = (re.sub(rf'" +(?={re.escape(separator)}|$)', '"', line) if '" ' in line else line for line in rest)
        reader = csv.reader(padded, delimiter=separator, strict=True, skipinitialspace=True)
        try:
            row = next(reader)
        except csv.Error:
            yield None, lines[start]
            start += 1
        else:
            # The reader drops the first cell's indent, which may put the row under another.
            if row and (indent := len(lines[start]) - len(lines[start].lstrip(" "))):
                row[0] = " " * indent + row[0]
            yield row, lines[start]
            start += reader.line_num
