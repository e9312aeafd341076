"""What calamine doesn't tell of an .xls file: its errors, its formulas without a result, its formats and marks."""

import io
import re
import struct
from typing import Any

import xlrd  # type: ignore[import-untyped]

from palier.lists.number_formats import adds_words, as_formatted
from palier.lists.sheets import Overlooked, Uncalculated

# BIFF8: the record that begins a worksheet; and that of a formula whose stored result is empty text.
_SHEET = b"\x09\x08\x10\x00\x00\x06\x10\x00"
_EMPTY_FORMULA = re.compile(rb"\x06\x00..(.{4})..\x03.{5}\xff\xff.{6}(?=(..))", re.DOTALL)
_EMPTY_TEXT, _SHARED = b"\x17\x00", b"\x01"


def survey_book(data: bytes) -> dict[str, Overlooked]:
    book = xlrd.open_workbook(file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    found = {sheet.name: _survey(book, sheet) for sheet in book.sheets()}
    # xlrd doesn't say which cells are formulas. One that has no "" in it was never calculated.
    for overlooked, records in zip(found.values(), data.split(_SHEET)[1:], strict=False):
        for formula in _EMPTY_FORMULA.finditer(records):
            tokens = records[formula.end() + 2 :][: struct.unpack("<H", formula[2])[0]]
            if _EMPTY_TEXT not in tokens and not tokens.startswith(_SHARED):
                overlooked.cells[struct.unpack("<HH", formula[1])] = Uncalculated("=")
    return found


def _survey(book: Any, sheet: Any) -> Overlooked:
    found = Overlooked()
    marks = found.marks
    marks.hidden_rows.update(row for row, info in sheet.rowinfo_map.items() if info.hidden)
    marks.hidden_columns.update(column for column, info in sheet.colinfo_map.items() if info.hidden)
    marks.levels.update((row, info.outline_level) for row, info in sheet.rowinfo_map.items() if info.outline_level)
    marks.comments.update((place, note.text) for place, note in sheet.cell_note_map.items())
    codes = {key: listed.format_str for key, listed in book.format_map.items() if adds_words(listed.format_str or "")}
    for row in range(sheet.nrows):
        for column, cell in enumerate(sheet.row(row)):
            style = book.xf_list[cell.xf_index]
            if cell.ctype == xlrd.XL_CELL_ERROR:
                found.cells[row, column] = "#ERROR"
            elif cell.ctype == xlrd.XL_CELL_NUMBER and style.format_key in codes:
                found.cells[row, column] = as_formatted(cell.value, codes[style.format_key]) or cell.value
            if style.alignment.indent_level:
                marks.indents[row, column] = style.alignment.indent_level
    return found
