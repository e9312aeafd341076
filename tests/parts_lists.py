"""One table in each kind of file."""

import csv
import html
import io

from openpyxl import Workbook

import palier

HEADER = ["Item", "Designation", "Qty", "Radial load (kN)", "Swing (deg)", "Frequency (/min)"]
# GIS20 has C0 = 44 kN and ends at 250 °C: it passes this, and fails at 90 kN or at 300 °C.
SOUND = [1, "GIS20", 2, 3, 24, 90]


def as_csv(rows, separator=","):
    csv.writer(stream := io.StringIO(), delimiter=separator).writerows(rows)
    return stream.getvalue().encode()


def as_xlsx(rows, edit=None):
    book = Workbook()
    for row in rows:
        book.active.append([None if cell == "" else cell for cell in row])
    if edit:
        edit(book.active)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def as_html(rows):
    cells = ("".join(f"<td>{html.escape(str(cell))}" for cell in row or [""]) for row in rows)
    return f"<html><table><tr>{'<tr>'.join(cells)}</table>".encode()


def as_markdown(rows):
    lines = [f"| {' | '.join(map(str, row))} |" for row in rows]
    return "\n".join([lines[0], "|---|---|", *lines[1:]]).encode()


def as_docx(rows, above=""):
    import docx

    document = docx.Document()
    document.add_paragraph(above)
    table = document.add_table(len(rows), max(map(len, rows)))
    for row, written in zip(rows, table.rows, strict=True):
        for value, cell in zip(row, written.cells, strict=False):
            cell.text = str(value)
    document.save(stream := io.BytesIO())
    return stream.getvalue()


WRITERS = {"csv": as_csv, "xlsx": as_xlsx, "html": as_html, "md": as_markdown, "docx": as_docx}


def audited(rows, kind="csv", **options):
    return palier.audit(rows if isinstance(rows, bytes) else WRITERS[kind](rows), name=f"list.{kind}", **options)


def bearings(rows, kind="csv", **options):
    return [row for row in audited(rows, kind, **options).rows if row.designation]


def statuses(rows, kind="csv", **options):
    return [row.status for row in bearings(rows, kind, **options)]


def said(row):
    return " ".join(row.findings)
