"""Workbooks: .xlsx, .xls and .ods."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

from python_calamine import CalamineWorkbook, SheetTypeEnum

from palier.auditing.sheets import MAX_COLUMNS, MAX_UNPACKED_BYTES, Sheet, Value, index_of, refuse_large
from palier_solver.errors import InputError, Place
from palier_solver.vocabulary import Text

_FILLED_CELL = re.compile(rb'<(?:\w+:)?c [^<>]*?\br="([A-Z]{1,3})(\d{1,9})"[^<>]*(?<!/)>')
_ERROR_OR_FORMULA = re.compile(rb' t="e"|<(?:\w+:)?f[ >/]')
_ODS_ROW = re.compile(rb"<table:table-row\b")
_ODS_CELL = re.compile(rb"<table:(?:covered-)?table-cell\b([^<>]*)>")
_ODS_ROWS, _ODS_COLUMNS = (re.compile(rb'number-%b-repeated="(\d{1,12})"' % kind) for kind in (b"rows", b"columns"))
_UNREADABLE = Text(
    "is not a workbook that can be read: it may be damaged or have a password. Save it again as .xlsx or .csv.",
    "n'est pas un classeur lisible : il est peut-être abîmé ou protégé. Enregistrez-le de nouveau en .xlsx ou .csv.",
)


def read_workbook(data: bytes, name: str) -> list[Sheet]:
    try:
        has_formulas = data.startswith(b"PK") and _inspect(data, name)
        grids = dict(_grids(data, name))
        if has_formulas:
            _show_missing_results(data, grids)
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # A damaged file can make the Rust reader panic, which is no Exception.
        raise InputError(_UNREADABLE, Place(name)) from error
    return [Sheet(title, rows) for title, rows in grids.items()]


def _inspect(data: bytes, name: str) -> bool:
    """Refuse what would be too large once it is unpacked and laid out; and say if it has formulas or errors."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            limit = MAX_UNPACKED_BYTES // 1024**2
            problem = Text(
                f"unpacks to more than the limit of {limit} MB. Save the list alone, in a new workbook.",
                f"dépasse la limite de {limit} Mo une fois décompressé. Enregistrez la liste seule.",
            )
            raise InputError(problem, Place(name))
        has_formulas = False
        for member in archive.namelist():
            if member == "content.xml":
                for table in archive.read(member).split(b"<table:table "):
                    _measure_ods(table, name)
            elif member.startswith("xl/worksheets/") and member.endswith(".xml"):
                content, rows, columns = archive.read(member), 0, b"A"
                for cell in _FILLED_CELL.finditer(content):
                    if int(cell[2]) > rows or (len(cell[1]), cell[1]) > (len(columns), columns):
                        rows, columns = max(rows, int(cell[2])), max(columns, cell[1], key=lambda c: (len(c), c))
                        refuse_large(rows, index_of(columns.decode()) + 1, name)
                has_formulas |= _ERROR_OR_FORMULA.search(content) is not None
        return has_formulas


def _measure_ods(table: bytes, name: str) -> None:
    """One row or cell of an .ods file can stand for a million."""
    rows = widest = 0
    for row in _ODS_ROW.split(table)[1:]:
        rows += _repeats(_ODS_ROWS, row.partition(b">")[0])
        columns = 0
        for attributes in _ODS_CELL.findall(row):
            columns += _repeats(_ODS_COLUMNS, attributes)
            if b"value-type" in attributes:
                refuse_large(rows, widest := max(widest, columns), name)


def _repeats(pattern: re.Pattern[bytes], attributes: bytes) -> int:
    return int(found[1]) if (found := pattern.search(attributes)) else 1


def _grids(data: bytes, name: str) -> Iterator[tuple[str, list[list[Value]]]]:
    workbook, height = CalamineWorkbook.from_filelike(io.BytesIO(data)), 0
    for described in workbook.sheets_metadata:
        if described.typ != SheetTypeEnum.WorkSheet:
            continue
        sheet = workbook.get_sheet_by_name(described.name)
        last_row, last_column = sheet.end or (-1, -1)
        refuse_large(height := height + last_row + 1, last_column + 1, name)
        rows = [[_value(cell) for cell in row] for row in sheet.to_python(skip_empty_area=False)]
        # A cell that is merged downwards holds for each of its rows.
        for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
            for row in rows[top + 1 : bottom + 1] if left <= last_column else ():
                row[left] = rows[top][left]
        yield described.name, rows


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
