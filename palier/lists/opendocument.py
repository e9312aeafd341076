"""What calamine doesn't tell of an .ods file: its size before it is laid out, its merged cells and its errors."""

import re
from typing import NamedTuple

from palier.lists.sheets import refuse_large

_ROW = re.compile(rb"<table:table-row[ >]")
_CELL = re.compile(rb"<table:(?:covered-)?table-cell\b([^<>]*)>")
_ROWS, _COLUMNS, _SPAN = (
    re.compile(rb'number-%b="(\d{1,12})"' % kind) for kind in (b"rows-repeated", b"columns-repeated", b"rows-spanned")
)


class Overlooked(NamedTuple):
    merged: list[tuple[int, int, int]]  # first row, last row and column
    errors: list[tuple[int, int]]


def survey_tables(content: bytes, name: str) -> list[Overlooked]:
    return [_survey(table, name) for table in content.split(b"<table:table ")[1:]]


def _survey(table: bytes, name: str) -> Overlooked:
    """One row or cell can stand for a million, so each filled one is checked against the limits."""
    found, bottom, widest = Overlooked([], []), 0, 0
    for row in _ROW.split(table)[1:]:
        top, right = bottom, 0
        bottom += _count(_ROWS, row.partition(b">")[0])
        for attributes in _CELL.findall(row):
            left, right = right, right + _count(_COLUMNS, attributes)
            if b"value-type" in attributes:
                refuse_large(bottom, widest := max(widest, right), name)
                if (span := _count(_SPAN, attributes)) > 1:
                    found.merged.append((top, top + span - 1, left))
                if b'value-type="error"' in attributes:
                    found.errors.extend((down, across) for down in range(top, bottom) for across in range(left, right))
    return found


def _count(pattern: re.Pattern[bytes], attributes: bytes) -> int:
    return int(found[1]) if (found := pattern.search(attributes)) else 1
