"""Reading the cells of a duty. Each figure goes through the reader of cases, and an error names its cell."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

from palier.lists.headings import DUTY, RADIAL, Heading, fitting
from palier.lists.layout import Column, Layout
from palier.lists.sheets import Shown, Uncalculated, Value, cell_name, text_of
from palier_solver.case.fields import Fact
from palier_solver.case.form import WEIGHED, Form
from palier_solver.case.quantities import is_weight, plainly_decimal, split_quantity
from palier_solver.case.reading import CaseReader
from palier_solver.case.units import find_unit
from palier_solver.errors import InputError, quoted
from palier_solver.files.documents import Document
from palier_solver.files.numerals import ambiguous
from palier_solver.wording import Text

NO_RESULT = Text("its formula has no stored result. Open the file in a spreadsheet, recalculate it and save it.")
IN_CELL = Text("Cell {cell}: {problem}")

_LEAST = "load.radial_min"
_SIGNED = (RADIAL, _LEAST, "load.axial", "load.peak", "load.side")
_DECIMAL_COMMA = re.compile(r"\d,(\d{1,2}|\d{4,})(?![\d,])")
_DECIMAL_POINT = re.compile(r"\d\.(\d{1,2}|\d{4,})(?![\d.])|(\b0|\d{4})\.\d")
_DOTTED_THOUSANDS = re.compile(r"(?<![\d.,])[1-9]\d{0,2}\.\d{3}(?![\d.,])")
_FRACTION = re.compile(r"0?[.,]0*[1-9]\d*|1([.,]0*)?")
_SIGN = re.compile(r"(?P<both>±|\+/?-)\s*|[-−–]\s*(?=[\d.,])")
_CURLY = re.compile(r"[“”„‘«] ?(.+?) ?[”“’‘»]")
_FRACTION_OR_SHARE = Text(
    '{value} may be {value} % or a fraction shown as {share} %. Write it as text, such as "{share} %".'
)


class _Cell(NamedTuple):
    key: str
    written: str | dict[str, str]  # as a case would write it
    facts: dict[str, Fact]
    signs: tuple[int, ...]


@dataclass
class Duty:
    written: dict[str, Any] = field(default_factory=dict)
    facts: dict[str, Fact] = field(default_factory=dict)
    faults: list[Text] = field(default_factory=list)
    signs: set[int] = field(default_factory=set)  # of its radial loads
    loads: dict[str, float] = field(default_factory=dict)  # their sizes, by the heading of each


class DutyReader:
    def __init__(self, layout: Layout, form: Form) -> None:
        self._rows, self._form = layout.sheet.rows, form
        rows = self._rows[layout.first : layout.end]
        typed = {
            at: "\n".join({cell for row in rows if at < len(row) and type(cell := row[at]) is str})
            for at in (column.position for column in layout.of(DUTY))
        }
        self._decimal_commas = layout.sheet.separator == ";" or any(map(_DECIMAL_COMMA.search, typed.values()))
        # Beside 12.5, the point of 35.125 parts no thousands.
        self._decimal_points = {at for at, cells in typed.items() if _DECIMAL_POINT.search(cells)}
        self._read = lru_cache(maxsize=4096, typed=True)(self._read_cell)

    def read(self, cells: Iterable[tuple[int, Column]]) -> Duty:
        """Each cell by its row and its column."""
        duty = Duty()
        for index, column in cells:
            at = column.position
            try:
                key, written, facts, signs = self._read(
                    column.heading, self._rows[index][at], at in self._decimal_points
                )
            except InputError as error:
                duty.faults.append(IN_CELL.filled(cell=cell_name(index, at), problem=error.problem))
                continue
            if key == RADIAL and isinstance(size := facts.get(RADIAL), float):
                is_largest = all(size >= other for other in duty.loads.values())
                duty.loads[column.title or cell_name(index, at)] = size
                duty.signs.update(signs if size else ())
                if not is_largest:
                    duty.facts |= {WEIGHED: True} if WEIGHED in facts else {}
                    continue
            duty.facts |= facts
            duty.written[key] = {**duty.written.get(key, {}), **written} if isinstance(written, dict) else written
        for key in [key for key, written in duty.written.items() if isinstance(written, dict) and len(written) > 1]:
            try:  # Each end is sound, but they may be the wrong way round.
                self._facts(key, duty.written[key])
            except InputError as error:
                duty.faults.append(error.problem)
        return duty

    def _read_cell(self, heading: Heading, value: Value, decimal_points: bool) -> _Cell:
        if isinstance(value, Uncalculated):
            raise InputError(NO_RESULT)
        text = curly[1] if (curly := _CURLY.fullmatch(text_of(value))) else text_of(value)
        exact, spec = isinstance(value, float | Shown), heading.fields[0].spec
        if spec.unit == "%" and _FRACTION.fullmatch(text):
            share = float(text.replace(",", ".")) * 100
            raise InputError(_FRACTION_OR_SHARE.filled(value=text, share=f"{share:g}"))
        if not exact and self._decimal_commas and (dotted := _DOTTED_THOUSANDS.search(text)):
            raise InputError(Text.join(" ", [quoted(text), ambiguous(dotted[0]).problem]))
        if heading.unit and _lacks_unit(text):
            text = f"{text} {heading.unit}"
        if heading.plus_minus and not text.startswith(("±", "+/-", "+-")):
            text = f"±{text}"
        fields = heading.fields[1:] and fitting(heading.fields, split_quantity(text)[1])
        key = (fields or heading.fields)[0].key
        signs: tuple[int, ...] = (-1,) if heading.sense == "compression" else (1,)
        if key in _SIGNED and (sign := _SIGN.match(text)) and (key in (RADIAL, _LEAST) or not sign["both"]):
            text, signs = text[sign.end() :], (1, -1) if sign["both"] else (-1,)
            key = RADIAL if key == _LEAST else key  # A least load below zero is a load the other way.
        if (exact or decimal_points) and _DOTTED_THOUSANDS.search(text):
            digits, unit = split_quantity(text)
            text = f"{plain} {unit}" if (plain := plainly_decimal(digits, unit)) != digits else text
        written = {heading.end: text} if heading.end else text
        return _Cell(key, written, self._facts(key, written), signs)

    def _facts(self, key: str, written: object) -> dict[str, Fact]:
        own = self._form.fields[key]
        if own.spec.type == "number" and isinstance(written, str) and not is_weight(written, own.spec):
            try:  # Most cells are these. The reader of cases, which is slower, words the error.
                return own.read(written)
            except InputError:
                pass
        return CaseReader(Document({key: written}), self._form, strict=True).read()[0]


def _lacks_unit(text: str) -> bool:
    """A unit such as min-1 ends in a digit too."""
    return text[-1] in "0123456789.,¼½¾⅛⅜⅝⅞" and not find_unit(split_quantity(text)[1])
