"""Opening whatever is to be audited."""

import os
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from palier.lists.entries import CASE_SUFFIXES, Entry, case_entry, case_files, folder_entries
from palier.lists.headings import Headings
from palier.lists.layout import Layout, LayoutFinder, Overrides
from palier.lists.rows import RowReader
from palier.lists.sheets import MAX_BYTES, Sheet, letter_of, refuse_large
from palier.lists.text_lists import read_text_list
from palier_solver.errors import InputError, Place, quoted, suggestion
from palier_solver.files.disk import read_bytes, refuse_over, suffix_of
from palier_solver.knowledge import Knowledge
from palier_solver.wording import Text

LIST_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv", ".txt")
REPORT_SUFFIXES = (".pdf", ".html", ".htm", ".md")
_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_WRONG_KIND = Text(
    "is not a parts list. Give a .xlsx, .xls, .ods, .csv or .tsv file, a case file, or a folder of cases."
)
_NO_CASES = Text("holds no case file. Add some, or name a parts list.")
_NO_COLUMN = Text('has no column of designations. Head it "Designation", or name it with --column part=B.')
_NO_ROWS = Text("has no row below its header. Add the parts.")
_SHEET_LEFT = Text("The sheet {sheet} is not read: it has no column of designations.")
_UNREAD = Text("Columns that are not read{where}: {columns}.")
_NO_HEADER = Text("No header row is found{where}.")


class Source(NamedTuple):
    entries: Sequence[Entry]
    layouts: Sequence[Layout] = ()
    notes: Sequence[Text] = ()


def read_source(
    knowledge: Knowledge, source: Path | bytes, name: str, overrides: Overrides, sheet: str | None
) -> Source:
    if isinstance(source, Path) and os.path.isdir(source):
        if not (paths := case_files(source)):
            raise InputError(_NO_CASES, Place(name))
        refuse_large(len(paths), 1, name)
        return Source(list(folder_entries(knowledge, source, paths)))
    suffix = suffix_of(name)
    data = read_bytes(source, MAX_BYTES) if isinstance(source, Path) else source
    refuse_over(MAX_BYTES, len(data), Place(name))
    if not data.strip():
        raise InputError(Text("is empty. Check that it was saved."), Place(name))
    if suffix in CASE_SUFFIXES:
        return Source([case_entry(knowledge, data, name, 1)])
    if suffix not in LIST_SUFFIXES:
        raise InputError(_WRONG_KIND, Place(name))
    headings = Headings(knowledge)
    sheets = _wanted(_sheets(data, name, headings), sheet, name)
    finder = LayoutFinder(knowledge.names, headings, overrides, name)
    found = {sheet: finder.layout(sheet) for sheet in sheets}
    finder.refuse_unmet()
    if not (layouts := [layout for layout in found.values() if layout]):
        raise InputError(_NO_COLUMN, Place(name))
    readers = (RowReader(layout, finder, headings, knowledge.form, name) for layout in layouts)
    if not (entries := [entry for reader in readers for entry in reader.entries()]):
        raise InputError(_NO_ROWS, Place(name))
    notes = [_SHEET_LEFT.filled(sheet=quoted(s.name)) for s, layout in found.items() if not layout and s.rows]
    return Source(entries, layouts, [*notes, *(note for layout in layouts for note in _notes(layout, len(layouts)))])


def _sheets(data: bytes, name: str, headings: Headings) -> list[Sheet]:
    """The content decides, since many a program writes text and calls it .xls."""
    if data.startswith(_WORKBOOK_MARKS):
        from palier.lists.workbooks import read_workbook

        return read_workbook(data, name)
    return [read_text_list(data, name, headings.count_in)]


def _wanted(sheets: list[Sheet], wanted: str | None, name: str) -> list[Sheet]:
    found = [sheet for sheet in sheets if wanted is None or sheet.name.casefold() == wanted.casefold()]
    if wanted is not None and not found:
        cure, title = suggestion(wanted, (sheet.name for sheet in sheets if sheet.name)), quoted(wanted)
        problem = Text("has no sheet {title}. {cure}", title=title, cure=cure)
        raise InputError(problem, Place(name), field="sheet")
    return found


def _notes(layout: Layout, sheets: int) -> Iterator[Text]:
    where = f" ({layout.sheet.name})" if sheets > 1 else ""
    if layout.header is None:
        yield _NO_HEADER.filled(where=where)
    unread = [column for column in layout.columns if not column.heading and not column.is_own]
    if titles := [letter_of(c.position) + (f" {quoted(c.title)}" if c.title else "") for c in unread]:
        yield _UNREAD.filled(where=where, columns=", ".join(titles))
