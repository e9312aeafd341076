"""Workbooks (.xlsx, .xls and .ods), and Word documents, which are packed as they are."""

import io
from collections.abc import Iterator
from typing import Any

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from palier.lists.archives import ZIP_MARK, open_archive
from palier.lists.opendocument import survey_tables
from palier.lists.openxml import survey_sheets
from palier.lists.sheets import MAX_CELLS, TOO_LARGE, Overlooked, Sheet, Span, Value, is_too_large
from palier.lists.word_tables import WORD_BODY, read_word
from palier_solver.errors import InputError, Place
from palier_solver.wording import Text

_UNREADABLE = Text(
    "is not a workbook that can be read: it may be damaged or have a password. Save it again as .xlsx or .csv."
)


def read_workbook(data: bytes, name: str) -> list[Sheet]:
    try:
        sheets = list(_sheets(data, name))
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # A damaged file can make the Rust reader panic, which is no Exception.
        raise InputError(_UNREADABLE, Place(name)) from error
    if any(sheet.too_large for sheet in sheets) and not any(sheet.rows for sheet in sheets):
        raise InputError(TOO_LARGE, Place(name))
    return sheets


def _sheets(data: bytes, name: str) -> Iterator[Sheet]:
    """Each file is surveyed first, since calamine lays out a whole sheet as far as its last cell."""
    by_name, in_order = dict[str, Overlooked](), list[Overlooked]()
    if data.startswith(ZIP_MARK):
        with open_archive(data, name) as archive:
            if WORD_BODY in archive.NameToInfo:
                yield read_word(archive, name)
                return
            if "content.xml" in archive.NameToInfo:
                in_order = survey_tables(archive.read("content.xml"), name)
            else:
                by_name = survey_sheets(archive)
    else:
        from palier.lists.legacy_excel import survey_book

        by_name = survey_book(data)
    workbook, cells = CalamineWorkbook.from_filelike(io.BytesIO(data)), 0
    by_name |= dict(zip(workbook.sheet_names, in_order, strict=False))
    for described in workbook.sheets_metadata:
        if described.typ != SheetTypeEnum.WorkSheet:
            continue
        title, hidden = described.name, described.visible != SheetVisibleEnum.Visible
        lost = by_name[title]
        if not lost.too_large and cells <= MAX_CELLS:
            sheet = workbook.get_sheet_by_name(title)
            ends = [sheet.end or (-1, -1), *lost.cells]
            height, width = (max(end[axis] for end in ends) + 1 for axis in (0, 1))
            if not is_too_large(height, width):
                cells += height * width
                rows = [[_value(cell) for cell in row] for row in sheet.to_python(skip_empty_area=False)]
                lost.marks.merged.extend(Span(*start, *end) for start, end in sheet.merged_cell_ranges or ())
                rows += [[] for _ in range(height - len(rows))]
                yield Sheet(title, _restored(rows, lost), marks=lost.marks, hidden=hidden)
                continue
        yield Sheet(title, [], hidden=hidden, too_large=True)


def _restored(rows: list[list[Value]], lost: Overlooked) -> list[list[Value]]:
    """A cell that is merged downwards holds for each of its rows."""
    for (top, left), value in lost.cells.items():
        rows[top] += [""] * (left + 1 - len(rows[top]))
        rows[top][left] = value
    if sum(min(span.bottom, len(rows)) - span.top for span in lost.marks.merged) > MAX_CELLS:
        raise ValueError("merged cells overlap")
    for top, left, bottom, _ in lost.marks.merged:
        for row in rows[top + 1 : bottom + 1]:
            if left < min(len(row), len(rows[top])):
                row[left] = rows[top][left]
    return rows


def _value(cell: Any) -> Value:
    return float(cell) if type(cell) in (int, float) else str(cell)
