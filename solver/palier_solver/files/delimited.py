"""Delimited text, with the separator that a spreadsheet chose."""

import csv
import io

from palier_solver.errors import InputError, Place
from palier_solver.wording import Text


def read_rows(text: str, name: str) -> tuple[list[str], list[tuple[int, list[str]]]]:
    """The header, and each row that holds anything with its line number, padded to the header's width."""
    first = text.lstrip().partition("\n")[0]
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=max(",;\t", key=first.count), strict=True)
    try:
        rows = [(reader.line_num, [cell.strip() for cell in row]) for row in reader]
    except csv.Error as error:
        raise InputError(
            Text("this is not valid CSV ({error}). Check the quotes.", error=error), Place(name, reader.line_num)
        ) from None
    rows = [(line, row) for line, row in rows if any(row)]
    if not rows:
        raise InputError(Text("is empty. It needs a header row."), Place(name))
    header = [cell.lower() for cell in rows[0][1]]
    while not header[-1]:
        header.pop()
    if repeated := [key for key in header if header.count(key) > 1]:
        raise InputError(
            Text('the column "{repeated}" stands twice. Keep one.', repeated=repeated[0]), Place(name, rows[0][0])
        )
    width = len(header)
    for line, row in rows[1:]:
        if len(row) < width or any(row[width:]):
            problem = Text(
                "this row has {count} cells and the header {width}. Quote any cell that holds the separator.",
                count=len(row),
                width=width,
            )
            raise InputError(problem, Place(name, line))
    return header, [(line, row[:width]) for line, row in rows[1:]]
