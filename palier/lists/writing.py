"""Writing sheets. Text stays text: no cell becomes a formula."""

import csv
import io
import re
from collections.abc import Callable, Sequence
from functools import partial

from palier.lists.layout import OWN_PREFIX
from palier.lists.sheets import Sheet, Value, letter_of, text_of
from palier_explain.style import Style
from palier_solver.wording import Text

# A signed figure such as "-20 °C" calls nothing, and has to read back as it was.
_FORMULA = re.compile(r"\s*(?:[=@]|[-+](?!$|\s*\d[\d\s.,…]*(?:(?:to|à|bis|\.\.) ?[-+]?[\d\s.,]+)?(?:°?[CF]|%|°)?$))")
_ILLEGAL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_LONGEST_CELL = 32_767
_WIDEST = 70
_SAMPLE = 200


def delimited(sheets: Sequence[Sheet], style: Style, separator: str = "") -> bytes:
    """With the list's own separator, and with the mark by which Excel knows UTF-8."""
    own = sheets[0].separator.strip("\t")
    separator = separator or own or style.say(Text(",", context="separator of a CSV file"))
    stream = io.StringIO()
    writer = csv.writer(stream, delimiter=separator)
    for sheet in sheets:
        if len(sheets) > 1:
            writer.writerow([_as_text(sheet.name, separator)])
        writer.writerows([_as_text(cell, separator) for cell in row] for row in sheet.rows)
    return stream.getvalue().encode("utf-8-sig")


def workbook(sheets: Sequence[Sheet], style: Style) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font

    book, bold = Workbook(write_only=True), Font(bold=True)
    for sheet in sheets:
        page = book.create_sheet(re.sub(r"[\\*?:/\[\]]", " ", _ILLEGAL.sub("", sheet.name))[:31] or OWN_PREFIX)
        sample = sheet.rows[:_SAMPLE]
        header = max(range(len(sample)), key=lambda index: (len(sample[index]), -index))
        for index in range(len(sample[header])):
            longest = max(len(text_of(row[index])) for row in sample[header:] if index < len(row))
            page.column_dimensions[letter_of(index)].width = min(longest, _WIDEST) + 2
        page.freeze_panes = f"A{header + 2}"
        for number, row in enumerate(sheet.rows):
            cells: list[object] = []
            for value in row:
                if isinstance(value, float) or not value:
                    cells.append(None if value == "" else value)
                    continue
                cells.append(cell := WriteOnlyCell(page, _ILLEGAL.sub("?", value)[:_LONGEST_CELL]))
                cell.data_type = "s"
                if number == header:
                    cell.font = bold
            page.append(cells)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def _as_text(value: Value, separator: str) -> str:
    if isinstance(value, float):
        return text_of(value).replace(".", ",") if separator == ";" else text_of(value)
    return f"'{value}" if _FORMULA.match(value) else value


SHEET_WRITERS: dict[str, Callable[[Sequence[Sheet], Style], bytes]] = {
    ".xlsx": workbook,
    ".csv": delimited,
    ".tsv": partial(delimited, separator="\t"),
}
