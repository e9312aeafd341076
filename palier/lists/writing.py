"""Writing sheets. Text stays text: no cell becomes a formula."""

import csv
import io
import re
from collections.abc import Callable, Sequence
from functools import partial

from palier.lists.headers import OWN_PREFIX
from palier.lists.sheets import Sheet, Value, letter_of, text_of
from palier_explain.style import Style
from palier_solver.wording import Text

# A signed figure such as "-20 °C" calls nothing, and has to read back as it was.
_FIGURE = r"\s*\d[\d\s.,…]*(?:(?:to|à|bis|\.\.|[-/]) ?[-+]?[\d\s.,]+)?(?:°?[CF]|%|°|k?N)?"
_FORMULA = re.compile(rf"\s*(?:[=@]|[-+](?!$|{_FIGURE}$))")
_ILLEGAL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_LONGEST_CELL = 32_767
_WIDEST = 70
_DEEPEST = 7
_SAMPLE = 200


def delimited(sheets: Sequence[Sheet], style: Style, separator: str = "") -> bytes:
    """With the list's own separator, and with the mark by which Excel knows UTF-8."""
    own = sheets[0].separator.strip("\t")
    separator = separator or own or style.say(Text(",", context="separator of a CSV file"))
    stream = io.StringIO()
    writer = csv.writer(stream, delimiter=separator)
    sheets = [sheet for sheet in sheets if not sheet.hidden] or sheets  # Text can't hide one.
    for sheet in sheets:
        if len(sheets) > 1:
            writer.writerow([_as_text(sheet.name, separator)])
        writer.writerows([_as_text(cell, separator) for cell in row] for row in sheet.rows)
    return stream.getvalue().encode("utf-8-sig")


def workbook(sheets: Sequence[Sheet], style: Style) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.comments import Comment
    from openpyxl.styles import Alignment, Font

    book, bold = Workbook(write_only=True), Font(bold=True)
    for sheet in sheets:
        page = book.create_sheet(re.sub(r"[\\*?:/\[\]]", " ", _ILLEGAL.sub("", sheet.name))[:31] or OWN_PREFIX)
        sample = sheet.rows[:_SAMPLE]
        header = max(range(len(sample)), key=lambda index: (len(sample[index]), -index))
        for index in range(len(sample[header])):
            longest = max(len(text_of(row[index])) for row in sample[header:] if index < len(row))
            page.column_dimensions[letter_of(index)].width = min(longest, _WIDEST) + 2
        marks = sheet.marks
        if sheet.hidden and not all(other.hidden for other in sheets):
            page.sheet_state = "hidden"
        for index in marks.hidden_columns:
            page.column_dimensions[letter_of(index)].hidden = True
        for index in marks.hidden_rows:
            page.row_dimensions[index + 1].hidden = True
        for index, level in marks.levels.items():
            page.row_dimensions[index + 1].outlineLevel = min(level, _DEEPEST)
        page.freeze_panes = f"A{header + 2}"
        for number, row in enumerate(sheet.rows):
            cells: list[object] = []
            for index, value in enumerate(row):
                comment = marks.comments.get((number, index))
                if (isinstance(value, float) or not value) and not comment:
                    cells.append(None if value == "" else value)
                    continue
                cells.append(cell := WriteOnlyCell(page, value if isinstance(value, float) else _storable(value)))
                cell.data_type = "n" if isinstance(value, float) else "s"
                if comment:
                    cell.comment = Comment(_storable(comment), "")
                if indent := marks.indents.get((number, index)):
                    cell.alignment = Alignment(indent=min(indent, _WIDEST))
                if number == header:
                    cell.font = bold
            page.append(cells)
    book.active = next((index for index, sheet in enumerate(sheets) if not sheet.hidden), 0)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def _storable(text: str) -> str:
    return _ILLEGAL.sub("?", text)[:_LONGEST_CELL]


def _as_text(value: Value, separator: str) -> str:
    if isinstance(value, float):
        return text_of(value).replace(".", ",") if separator == ";" else text_of(value)
    return f"'{value}" if _FORMULA.match(value) else value


SHEET_WRITERS: dict[str, Callable[[Sequence[Sheet], Style], bytes]] = {
    ".xlsx": workbook,
    ".csv": delimited,
    ".tsv": partial(delimited, separator="\t"),
}
