"""Opening whatever is to be audited."""

import os
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from palier.lists.archives import WORKBOOK_MARKS
from palier.lists.doubts import Doubts
from palier.lists.entries import CASE_SUFFIXES, Entry, case_entry, case_files, folder_entries
from palier.lists.guard import Guard
from palier.lists.headings import Headings
from palier.lists.html_tables import is_html, read_html
from palier.lists.layout import Layout, LayoutFinder, Overrides
from palier.lists.markdown_tables import is_markdown, read_markdown
from palier.lists.rows import sheet_entries
from palier.lists.sheets import MAX_BYTES, TOO_LARGE, Sheet, cell_text, filled, letter_of, refuse_large
from palier.lists.text_lists import read_text_list
from palier_solver.errors import InputError, Place, quoted, suggestion
from palier_solver.files.disk import decode, read_bytes, refuse_over, suffix_of
from palier_solver.knowledge import Knowledge
from palier_solver.wording import Text

LIST_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv", ".txt", ".md", ".docx", ".html", ".htm")
REPORT_SUFFIXES = (".pdf", ".html", ".htm", ".md", ".docx")
_GUESSED_ENCODINGS = {"cp850": "DOS 850", "mac_roman": "Mac Roman"}
_WRONG_KIND = Text(
    "is not a parts list. Give a .xlsx, .xls, .ods, .csv, .tsv, .docx, .html or .md file, a case file, "
    "or a folder of cases."
)
_NO_TABLE = Text("is not a Palier report, and has no table. Give the file that Palier wrote, or a table of parts.")
_SHEET_TOO_LARGE = Text(
    "The sheet {sheet} is too large to be read. If it lists no parts, name the others with --sheet."
)
_HIDDEN_SHEET = Text("The sheet {sheet} is hidden, and is audited too. To audit one sheet alone, use --sheet.")
_HIDDEN_ROWS = Text("Hidden rows are audited too{where}: {rows}.")
_HIDDEN_COLUMNS = Text("Hidden columns count too{where}: {columns}.")
_ENCODING = Text("The text is read in the code page {encoding}. If its accents look wrong, save it as UTF-8.")
_MOST_NAMED = 20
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
    found = {sheet: finder.layouts(sheet) for sheet in sheets}
    ignored = {sheet: finder.ignored_cells(sheet) for sheet in sheets}
    finder.refuse_unmet()
    if not (layouts := [layout for tables in found.values() for layout in tables]):
        raise InputError(TOO_LARGE if any(sheet.too_large for sheet in sheets) else _NO_COLUMN, Place(name))
    guard, several = Guard(knowledge.names, headings), sum(map(bool, found.values())) > 1
    entries = [
        entry
        for sheet, tables in found.items()
        if tables
        for entry in sheet_entries(tables, finder, Doubts(guard, sheet, ignored[sheet], several), knowledge.form)
    ]
    if not entries:
        raise InputError(_NO_ROWS, Place(name))
    entries += [
        Entry(1, s.name, "", broken=_SHEET_TOO_LARGE.filled(sheet=quoted(s.name))) for s in sheets if s.too_large
    ]
    notes = [_SHEET_LEFT.filled(sheet=quoted(s.name)) for s, tables in found.items() if not tables and s.rows]
    notes += [note for s, tables in found.items() if tables for note in _sheet_notes(s, several)]
    return Source(entries, layouts, [*notes, *(note for layout in layouts for note in _notes(layout, len(layouts)))])


def _sheets(data: bytes, name: str, headings: Headings) -> list[Sheet]:
    """The content decides, since many a program writes text or a web page and calls it .xls."""
    if data.startswith(WORKBOOK_MARKS):
        from palier.lists.workbooks import read_workbook

        sheets = read_workbook(data, name)
    elif is_markdown(text := decode(data, name)) and not (is_html(text) and "<table" in text.lower()):
        sheets = [read_markdown(text, name)]
    elif is_html(text) or (suffix_of(name) in REPORT_SUFFIXES and "<table" in text.lower()):
        sheets = [read_html(text, name)]
    else:
        sheets = [] if suffix_of(name) in REPORT_SUFFIXES else [read_text_list(data, name, headings.count_in)]
    tabled = (row for sheet in sheets for index, row in enumerate(sheet.rows) if index not in sheet.marks.prose)
    if suffix_of(name) in REPORT_SUFFIXES and not any(tabled):
        raise InputError(_NO_TABLE, Place(name))
    return sheets


def _wanted(sheets: list[Sheet], wanted: str | None, name: str) -> list[Sheet]:
    found = [sheet for sheet in sheets if wanted is None or sheet.name.casefold() == wanted.casefold()]
    if wanted is not None and not found:
        cure, title = suggestion(wanted, (sheet.name for sheet in sheets if sheet.name)), quoted(wanted)
        problem = Text("has no sheet {title}. {cure}", title=title, cure=cure)
        raise InputError(problem, Place(name), field="sheet")
    return found


def _sheet_notes(sheet: Sheet, several: bool) -> Iterator[Text]:
    where, marks = f" ({sheet.name})" * several, sheet.marks
    if sheet.encoding in _GUESSED_ENCODINGS:
        yield _ENCODING.filled(encoding=_GUESSED_ENCODINGS[sheet.encoding])
    if sheet.hidden:
        yield _HIDDEN_SHEET.filled(sheet=quoted(sheet.name))
    if rows := [str(at + 1) for at, row in enumerate(sheet.rows) if at in marks.hidden_rows and filled(row)]:
        yield _HIDDEN_ROWS.filled(where=where, rows=", ".join(rows[:_MOST_NAMED]) + "…" * (len(rows) > _MOST_NAMED))
    if used := [at for at in sorted(marks.hidden_columns) if any(cell_text(row, at) for row in sheet.rows)]:
        yield _HIDDEN_COLUMNS.filled(where=where, columns=", ".join(map(letter_of, used)))


def _notes(layout: Layout, tables: int) -> Iterator[Text]:
    alone = layout.start == 0 and layout.end == len(layout.sheet.rows)
    place = layout.sheet.name if alone else f"{layout.sheet.name} {layout.top + 1}–{layout.end}".strip()
    where = f" ({place})" if tables > 1 else ""
    if layout.header is None:
        yield _NO_HEADER.filled(where=where)
    unread = [column for column in layout.columns if not column.heading and not column.is_own]
    if titles := [letter_of(c.position) + (f" {quoted(c.title)}" if c.title else "") for c in unread]:
        yield _UNREAD.filled(where=where, columns=", ".join(titles))
