"""Workbooks: .xlsx, .xls and .ods."""

import io
import re
import struct
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

from python_calamine import CalamineWorkbook, SheetTypeEnum

from palier.lists.opendocument import Overlooked, survey_tables
from palier.lists.sheets import MAX_COLUMNS, MAX_UNPACKED_BYTES, Sheet, Value, index_of, refuse_large
from palier_solver.errors import InputError, Place
from palier_solver.wording import Text

_FILLED_CELL = re.compile(rb'<(?:\w+:)?c [^<>]*?\br="([A-Z]{1,3})(\d{1,9})"[^<>]*(?<!/)>')
_ERROR_OR_FORMULA = re.compile(rb' t="e"|<(?:\w+:)?f[ >/]')
# BIFF8: the BOF record of a worksheet; then a BOOLERR or a FORMULA record with an error, and its row and column.
_XLS_SHEET = b"\x09\x08\x10\x00\x00\x06\x10\x00"
_XLS_ERROR = re.compile(rb"\x05\x02\x08\x00(.{4})...\x01|\x06\x00..(.{4})..\x02\x00.\x00\x00\x00\xff\xff", re.DOTALL)
_UNREADABLE = Text(
    "is not a workbook that can be read: it may be damaged or have a password. Save it again as .xlsx or .csv."
)


def read_workbook(data: bytes, name: str) -> list[Sheet]:
    try:
        has_formulas, tables = _inspect(data, name) if data.startswith(b"PK") else (False, _xls_errors(data))
        grids = dict(_grids(data, name))
        for rows, lost in zip(grids.values(), tables, strict=False):
            _restore(rows, lost)
        if has_formulas:
            _show_missing_results(data, grids)
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # A damaged file can make the Rust reader panic, which is no Exception.
        raise InputError(_UNREADABLE, Place(name)) from error
    return [Sheet(title, rows) for title, rows in grids.items()]


def _inspect(data: bytes, name: str) -> tuple[bool, list[Overlooked]]:
    """Refuse what would be too large once unpacked. Say if an .xlsx has formulas or errors, and what an .ods hides."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            limit = MAX_UNPACKED_BYTES // 1024**2
            problem = Text(
                "unpacks to more than the limit of {limit} MB. Save the list alone, in a new workbook.", limit=limit
            )
            raise InputError(problem, Place(name))
        has_formulas, tables = False, []
        for member in archive.namelist():
            if member == "content.xml":
                tables = survey_tables(archive.read(member), name)
            elif member.startswith("xl/worksheets/") and member.endswith(".xml"):
                content, rows, columns = archive.read(member), 0, b"A"
                for cell in _FILLED_CELL.finditer(content):
                    if int(cell[2]) > rows or (len(cell[1]), cell[1]) > (len(columns), columns):
                        rows, columns = max(rows, int(cell[2])), max(columns, cell[1], key=lambda c: (len(c), c))
                        refuse_large(rows, index_of(columns.decode()) + 1, name)
                has_formulas |= _ERROR_OR_FORMULA.search(content) is not None
        return has_formulas, tables


def _xls_errors(data: bytes) -> list[Overlooked]:
    """calamine gives an error as an empty cell, so the records that hold one are looked for in each worksheet."""
    cells = ((found[1] or found[2] for found in _XLS_ERROR.finditer(sheet)) for sheet in data.split(_XLS_SHEET)[1:])
    return [Overlooked([], [struct.unpack("<HH", place) for place in places]) for places in cells]


def _grids(data: bytes, name: str) -> Iterator[tuple[str, list[list[Value]]]]:
    workbook, height = CalamineWorkbook.from_filelike(io.BytesIO(data)), 0
    for described in workbook.sheets_metadata:
        if described.typ != SheetTypeEnum.WorkSheet:
            continue
        sheet = workbook.get_sheet_by_name(described.name)
        last_row, last_column = sheet.end or (-1, -1)
        refuse_large(height := height + last_row + 1, last_column + 1, name)
        rows = [[_value(cell) for cell in row] for row in sheet.to_python(skip_empty_area=False)]
        merged = [(top, bottom, left) for (top, left), (bottom, _) in sheet.merged_cell_ranges or ()]
        _restore(rows, Overlooked(merged, []))
        yield described.name, rows


def _restore(rows: list[list[Value]], lost: Overlooked) -> None:
    """An error stays an error, and a cell that is merged downwards holds for each of its rows."""
    for top, left in lost.errors:
        if top < len(rows) and left < len(rows[top]):
            rows[top][left] = rows[top][left] or "#ERROR"
    for top, bottom, left in lost.merged:
        for row in rows[top + 1 : bottom + 1]:
            if left < len(row):
                row[left] = rows[top][left]


def _value(cell: Any) -> Value:
    return float(cell) if type(cell) in (int, float) else str(cell)


def _show_missing_results(data: bytes, grids: dict[str, list[list[Value]]]) -> None:
    """calamine gives an error, or a formula that was never calculated, as an empty cell, which would get a default."""
    from openpyxl import load_workbook

    with warnings.catch_warnings(action="ignore"):
        results, formulas = (load_workbook(io.BytesIO(data), read_only=True, data_only=only) for only in (True, False))
        for title, rows in grids.items():
            sheets: list[Any] = [results[title], formulas[title]]
            both = (sheet.iter_rows(1, len(rows) or 1, 1, MAX_COLUMNS) for sheet in sheets)
            for row, cells, written in zip(rows, *both, strict=False):
                for index, (result, formula) in enumerate(zip(cells, written, strict=True)):
                    # A formula that gives empty text has a result, whose type says so.
                    lost = formula.data_type == "f" and result.value is None and result.data_type == "n"
                    if lost or result.data_type == "e":
                        row += [""] * (index + 1 - len(row))
                        row[index] = str(formula.value if lost else result.value)
