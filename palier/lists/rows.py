"""Reading a list's rows. Each figure goes through the reader of cases, and an error names its cell."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any

from palier.lists.entries import Caption, Entry
from palier.lists.headings import DUTY, ITEM, MAKER, NOTES, PART, QUANTITY, Heading, Headings, fitting
from palier.lists.layout import Column, Layout, LayoutFinder
from palier.lists.sheets import Value, cell_text, letter_of, text_of
from palier_solver.case.fields import Fact
from palier_solver.case.form import Form
from palier_solver.case.quantities import split_quantity
from palier_solver.case.reading import CaseReader
from palier_solver.case.units import find_unit
from palier_solver.errors import InputError, Place, quoted
from palier_solver.files.documents import Document
from palier_solver.files.numerals import ambiguous
from palier_solver.wording import Text

_DECIMAL_COMMA = re.compile(r"\d,(\d{1,2}|\d{4,})(?![\d,])")
_DOTTED_THOUSANDS = re.compile(r"(?<![\d.,])[1-9]\d{0,2}\.\d{3}(?![\d.,])")
_FRACTION = re.compile(r"0?[.,]0*[1-9]\d*|1([.,]0*)?")
_IN_CELL = Text("Cell {cell}: {problem}")
_FRACTION_OR_SHARE = Text(
    '{value} may be {value} % or a fraction shown as {share} %. Write it as text, such as "{share} %".'
)
_DOUBT = Text(
    "Cell {cell} {value} is not read, yet may be part of the duty. Use --column KEY={letter}, or --ignore {letter}."
)
_IN_WORDS = Text(
    "Cell {cell} {value} speaks of the duty, and free text is not read as such. Move that to a column of the duty."
)
_CAPTION = Text(
    "Cell {cell} {value} is not read, yet may hold for this row. Give the figure in a column, or with --case."
)
_SHIFTED = Text("Cell {cell} lies beyond the header, so a cell may hold a bare {separator}. Put that cell in quotes.")
_ABOVE = Text("This row names a part, but stands above the header. Move it below.")
_MISPLACED = Text("The designation is not in its column, {letter}. Move it there.")
_HEADER_AGAIN = Text("The header again.")
_SECOND_HEADER = Text(
    "a second header starts here, with other columns. Put each list on a sheet or in a file of its own."
)


class RowReader:
    def __init__(self, layout: Layout, finder: LayoutFinder, headings: Headings, form: Form, name: str) -> None:
        self._layout, self._finder, self._headings, self._form, self._name = layout, finder, headings, form, name
        self._sheet = sheet = layout.sheet
        self._columns = {role: layout.of(role) for role in (PART, MAKER, ITEM, QUANTITY, DUTY)}
        self._doubtful = [column for column in layout.columns if column.doubtful]
        free = (c for c in layout.columns if not (c.heading or c.doubtful or c.ignored))
        self._asides = [*layout.of(NOTES), *free]
        self._speaks_of_duty = lru_cache(maxsize=16_384)(headings.speaks_of_duty)
        self._header = [] if layout.header is None else _filled(sheet.rows[layout.header])
        self._width = 0 if layout.header is None else len(sheet.rows[layout.header])
        figures = {row[c.position] for row in sheet.rows for c in self._columns[DUTY] if c.position < len(row)}
        self._decimal_commas = sheet.separator == ";" or any(map(_DECIMAL_COMMA.search, map(text_of, figures)))
        self._read = lru_cache(maxsize=4096)(self._read_cell)
        self._captions = list(self._find_captions())

    def entries(self) -> Iterator[Entry]:
        sheet = self._sheet
        for index, row in enumerate(sheet.rows):
            cells = _filled(row)
            if cells and index >= self._layout.first:
                yield self._entry(index + 1, row, cells)
            # A title is a single cell.
            elif len(cells) >= min(2, len(self._header)) and any(map(self._finder.names_a_part, cells)):
                yield Entry(index + 1, sheet.name, " | ".join(cells), broken=_ABOVE)

    def _find_captions(self) -> Iterator[Caption]:
        """The first of each kind: above the header, or alone in its row."""
        layout, seen = self._layout, set[object]()
        for index, row in enumerate(self._sheet.rows):
            if index >= (layout.header or 0) and (index < layout.first or len(row) - row.count("") != 1):
                continue
            text = " ".join(_filled(row))
            for fields in self._headings.facts_in(text):
                assumed = any(field.spec.default or field.spec.default_max for field in fields)
                if assumed and fields not in seen and not self._finder.names_a_part(text):
                    seen.add(fields)
                    cell = f"{letter_of(next(at for at, value in enumerate(row) if value != ''))}{index + 1}"
                    yield Caption(frozenset(f.name for f in fields), _CAPTION.filled(cell=cell, value=quoted(text)))

    def _entry(self, number: int, row: Sequence[Value], cells: Sequence[str]) -> Entry:
        sheet, whole, first = self._sheet, " | ".join(cells), self._columns[PART][0].position
        if broken := sheet.broken.get(number - 1):
            return Entry(number, sheet.name, whole, broken=broken)
        if cells == self._header:
            return Entry(number, sheet.name, whole, skipped=_HEADER_AGAIN)
        if self._headings.read(cell_text(row, first)) and self._headings.count_in(row) >= max(2, len(cells) - 1):
            raise InputError(_SECOND_HEADER, Place(f"{self._name} {sheet.name}".strip(), number))
        text, faults = self._text(row, PART), []
        duty: dict[str, Any] = {}
        facts: dict[str, Fact] = {}
        shifted = bool(sheet.separator and self._width and len(row) > self._width)
        if shifted and self._width == 1:
            text = sheet.separator.join(map(str, row))
        elif shifted:
            cell = f"{letter_of(len(row) - 1)}{number}"
            broken = _SHIFTED.filled(cell=cell, separator=quoted(sheet.separator.replace("\t", "tab")))
        elif not text and any(map(self._finder.names_a_part, cells)):
            broken = _MISPLACED.filled(letter=letter_of(first))
        for column in self._given(row, self._columns[DUTY]):
            try:
                key, written, found = self._read(column.heading, row[column.position])
            except InputError as error:
                faults.append(_IN_CELL.filled(cell=f"{letter_of(column.position)}{number}", problem=error.problem))
            else:
                facts |= found
                duty[key] = {**duty.get(key, {}), **written} if isinstance(written, dict) else written
        for key in [key for key, written in duty.items() if isinstance(written, dict) and len(written) > 1]:
            try:  # Each end is sound, but they may be the wrong way round.
                self._facts(key, duty[key])
            except InputError as error:
                faults.append(error.problem)
        asides = self._given(row, self._asides)
        doubts = [_doubt(_DOUBT, row, column, number) for column in self._given(row, self._doubtful)]
        for column in (*self._columns[PART], *asides):
            if self._speaks_of_duty(cell_text(row, column.position)):
                doubts.append(_doubt(_DOUBT if column in asides else _IN_WORDS, row, column, number))
        return Entry(
            number,
            sheet.name,
            text or whole,
            maker=self._text(row, MAKER),
            item=self._text(row, ITEM),
            quantity=self._text(row, QUANTITY),
            duty=duty,
            facts=facts,
            faults=faults,
            doubts=doubts,
            asides=[(letter_of(column.position), cell_text(row, column.position)) for column in asides],
            captions=self._captions,
            broken=broken,
        )

    def _given(self, row: Sequence[Value], columns: Sequence[Column]) -> list[Column]:
        used = (column for column in columns if column.position < len(row) and row[column.position] != "")
        return [column for column in used if text_of(row[column.position]).casefold() not in self._headings.blanks]

    def _text(self, row: Sequence[Value], role: str) -> str:
        return " | ".join(cell_text(row, column.position) for column in self._given(row, self._columns[role]))

    def _read_cell(self, heading: Heading, value: Value) -> tuple[str, str | dict[str, str], dict[str, Fact]]:
        """The case's key, the value as a case would write it, and its facts."""
        text = text_of(value)
        if heading.fields[0].spec.unit == "%" and _FRACTION.fullmatch(text):
            share = float(text.replace(",", ".")) * 100
            raise InputError(_FRACTION_OR_SHARE.filled(value=text, share=f"{share:g}"))
        if isinstance(value, str) and self._decimal_commas and (dotted := _DOTTED_THOUSANDS.search(text)):
            raise InputError(Text.join(" ", [quoted(text), ambiguous(dotted[0]).problem]))
        if heading.unit and _lacks_unit(text):
            text = f"{text} {heading.unit}"
        if heading.plus_minus and not text.startswith(("±", "+/-", "+-")):
            text = f"±{text}"
        key = (fitting(heading.fields, split_quantity(text)[1]) or heading.fields)[0].key
        written = {heading.end: text} if heading.end else text
        return key, written, self._facts(key, written)

    def _facts(self, key: str, written: object) -> dict[str, Fact]:
        return CaseReader(Document({key: written}), self._form).read()[0]


def _filled(row: Sequence[Value]) -> list[str]:
    return [text for cell in row if cell != "" and (text := text_of(cell))]


def _lacks_unit(text: str) -> bool:
    """A unit such as min-1 ends in a digit too."""
    return text[-1] in "0123456789.,¼½¾⅛⅜⅝⅞" and not find_unit(split_quantity(text)[1])


def _doubt(wording: Text, row: Sequence[Value], column: Column, number: int) -> Text:
    letter = letter_of(column.position)
    return wording.filled(cell=f"{letter}{number}", value=quoted(cell_text(row, column.position)), letter=letter)
