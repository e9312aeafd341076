"""What calamine doesn't tell of an .ods file: its size before it is laid out, its formulas, formats and marks."""

import html
import re
from itertools import product

from palier.lists.number_formats import shown
from palier.lists.sheets import (
    MAX_COLUMNS,
    MAX_ROWS,
    TOO_LARGE,
    Overlooked,
    Span,
    Uncalculated,
    Value,
    is_too_large,
)
from palier_solver.errors import InputError, Place

_ROW = re.compile(r"<table:table-row(?=[ >/])")
_CELL = re.compile(r"<table:(?:covered-)?table-cell\b")
_COLUMN = re.compile(r"<table:table-column ([^<>]*)>")
_ROWS, _COLUMNS, _DOWN, _ACROSS = (
    re.compile(rf'number-{kind}="(\d{{1,12}})"')
    for kind in ("rows-repeated", "columns-repeated", "rows-spanned", "columns-spanned")
)
_HIDDEN = re.compile(r'visibility="(?:collapse|filter)"')
_FORMULA = re.compile(r'table:formula="(?:\w+:)?([^"]*)"')
_NUMBER = re.compile(r'office:value="([-+.\deE]+)"')
_DISPLAYED = re.compile(r"(\D*)\d(?:[\d.,'\s]*\d)?(?:E[-+]?\d+)?(\D.*|)")
_TAG = re.compile(r"<[^<>]*>")
_COMMENT_END = "</office:annotation>"


def survey_tables(content: bytes, name: str) -> list[Overlooked]:
    text = content.decode(errors="replace")
    return [_survey(table, "number:display-factor" in text, name) for table in text.split("<table:table ")[1:]]


def _survey(table: str, scaled: bool, name: str) -> Overlooked:
    """One row or cell can stand for a million, so each filled one is checked against the limits."""
    found, bottom, widest, level, right = Overlooked(), 0, 0, 0, 0
    marks, (head, *rows) = found.marks, _ROW.split(table)
    for attributes in _COLUMN.findall(head):
        left, right = right, right + _count(_COLUMNS, attributes)
        if _HIDDEN.search(attributes):
            marks.hidden_columns.update(range(left, min(right, MAX_COLUMNS)))
    for before, row in zip([head, *rows], rows, strict=False):
        level += before.count("<table:table-row-group") - before.count("</table:table-row-group")
        top, right, (opening, *cells) = bottom, 0, _CELL.split(row)
        bottom += _count(_ROWS, opening)
        if _HIDDEN.search(opening):
            marks.hidden_rows.update(range(top, min(bottom, MAX_ROWS)))
        if level:
            marks.levels.update(dict.fromkeys(range(top, min(bottom, MAX_ROWS)), level))
        for cell in cells:
            attributes, _, body = cell.partition(">")
            left, right = right, right + _count(_COLUMNS, attributes)
            comment, _, body = body.rpartition(_COMMENT_END)
            if comment:
                marks.comments[top, left] = _text(comment.partition("<text:p")[2].partition(">")[2], " ")
            if "value-type" in attributes or "table:formula" in attributes:
                if is_too_large(bottom, widest := max(widest, right)):
                    raise InputError(TOO_LARGE, Place(name))
                if "spanned" in attributes:
                    down, across = _count(_DOWN, attributes), _count(_ACROSS, attributes)
                    marks.merged.append(Span(top, left, top + down - 1, left + across - 1))
                if value := _overlooked(attributes, body, scaled):
                    found.cells.update(dict.fromkeys(product(range(top, bottom), range(left, right)), value))
    return found


def _overlooked(attributes: str, body: str, scaled: bool) -> Value | None:
    """The file holds each cell as it is displayed, so its format need not be read."""
    if 'value-type="error"' in attributes:
        return "#ERROR"
    # A formula that gives empty text has a paragraph to show for it.
    if (formula := _FORMULA.search(attributes)) and "value-type" not in attributes and "<text:p" not in body:
        return Uncalculated(html.unescape(formula[1]))
    if not (number := _NUMBER.search(attributes)) or '"currency"' in attributes:
        return None
    if not (displayed := _DISPLAYED.fullmatch(_text(body)[:100])):
        return None
    value = shown(displayed[1], float(number[1]) * (100 if '"percentage"' in attributes else 1), displayed[2])
    # Where a format may divide the number, only the displayed figure goes with the unit.
    return displayed[0] if value and scaled else value


def _text(markup: str, gap: str = "") -> str:
    return html.unescape(_TAG.sub(gap, markup)).strip()


def _count(pattern: re.Pattern[str], attributes: str) -> int:
    return int(found[1]) if (found := pattern.search(attributes)) else 1
