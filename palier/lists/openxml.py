"""What calamine doesn't tell of an .xlsx file: its size before it is laid out, its formulas, formats and marks."""

import io
import posixpath
import re
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from palier.lists.archives import attribute, tag_of
from palier.lists.number_formats import PERCENT_FORMATS, adds_words, as_formatted
from palier.lists.sheets import (
    MAX_COLUMNS,
    MAX_SHEETS,
    Overlooked,
    Position,
    Uncalculated,
    Value,
    index_of,
    is_too_large,
)

_WORKBOOK = "xl/workbook.xml"
_FILLED_CELL = re.compile(rb'<(?:\w+:)?c [^<>]*?\br="([A-Z]{1,3})(\d{1,9})"[^<>]*(?<!/)>')
_WORTH_A_LOOK = re.compile(rb' t="e"|<(?:\w+:)?f[ >/]| hidden="[1t]| outlineLevel="[1-9]')
_TRUE = ("1", "true")


class _Styles(NamedTuple):
    """Those that matter, by their number."""

    formats: dict[str, str]
    indents: dict[str, int]


def survey_sheets(archive: ZipFile) -> dict[str, Overlooked]:
    workbook, related = fromstring(archive.read(_WORKBOOK)), _related(archive, _WORKBOOK)
    # A library that writes formulas can't calculate them. It stores 0, and asks for a calculation on opening.
    pending = any(
        settings.get("fullCalcOnLoad") in _TRUE or settings.get("calcCompleted", "1") not in _TRUE
        for settings in _all(workbook, "calcPr")
    )
    styles, by_path = _styles(archive), dict[str, Overlooked]()
    paths = {sheet.get("name", ""): related[attribute(sheet, "id")][1] for sheet in _all(workbook, "sheet")}
    for path in list(dict.fromkeys(paths.values()))[:MAX_SHEETS]:
        content = archive.read(path)
        by_path[path] = found = Overlooked(too_large=_is_too_large(content))
        if not found.too_large and (any(styles) or _WORTH_A_LOOK.search(content)):
            _survey(content, styles, pending, found)
        found.marks.comments.update(_comments(archive, path))
    return {title: by_path.get(path) or Overlooked(too_large=True) for title, path in paths.items()}


def _all(element: Element, tag: str) -> Iterator[Element]:
    return element.iterfind(f".//{{*}}{tag}")


def _related(archive: ZipFile, path: str) -> dict[str, tuple[str, str]]:
    """By id, the kind and the path of each part that this one uses."""
    folder, name = posixpath.split(path)
    if (listing := f"{folder}/_rels/{name}.rels") not in archive.NameToInfo:
        return {}
    return {
        link.get("Id", ""): (
            posixpath.basename(link.get("Type", "")),
            posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/"),
        )
        for link in fromstring(archive.read(listing))
    }


def _styles(archive: ZipFile) -> _Styles:
    styles = _Styles({}, {})
    if "xl/styles.xml" not in archive.NameToInfo:
        return styles
    root = fromstring(archive.read("xl/styles.xml"))
    codes = {str(number): code for number, code in PERCENT_FORMATS.items()}
    codes |= {f.get("numFmtId", ""): f.get("formatCode", "") for f in root.iterfind("{*}numFmts/{*}numFmt")}
    for index, style in enumerate(root.iterfind("{*}cellXfs/{*}xf")):
        if adds_words(code := codes.get(style.get("numFmtId", ""), "")):
            styles.formats[str(index)] = code
        if indent := sum(int(alignment.get("indent", 0)) for alignment in _all(style, "alignment")):
            styles.indents[str(index)] = indent
    return styles


def _is_too_large(content: bytes) -> bool:
    rows, columns = 0, b"A"
    for cell in _FILLED_CELL.finditer(content):
        if int(cell[2]) > rows or (len(cell[1]), cell[1]) > (len(columns), columns):
            rows, columns = max(rows, int(cell[2])), max(columns, cell[1], key=lambda c: (len(c), c))
            if is_too_large(rows, index_of(columns.decode()) + 1):
                return True
    return False


def _survey(content: bytes, styles: _Styles, pending: bool, found: Overlooked) -> None:
    marks, row = found.marks, -1
    for _, element in iterparse(io.BytesIO(content)):
        if element.tag.endswith("}col") and element.get("hidden") in _TRUE:
            marks.hidden_columns.update(
                range(int(element.get("min", 1)) - 1, min(int(element.get("max", 0)), MAX_COLUMNS))
            )
        if not element.tag.endswith("main}row"):
            continue
        row, column = int(element.get("r", row + 2)) - 1, -1
        if element.get("hidden") in _TRUE:
            marks.hidden_rows.add(row)
        if level := int(element.get("outlineLevel", 0)):
            marks.levels[row] = level
        for cell in element:
            column = index_of(name.rstrip("0123456789")) if (name := cell.get("r")) else column + 1
            if len(cell):
                if (style := cell.get("s", "0")) in styles.indents:
                    marks.indents[row, column] = styles.indents[style]
                if value := _overlooked(cell, styles.formats.get(style), pending):
                    found.cells[row, column] = value
        element.clear()


def _overlooked(cell: Element, code: str | None, pending: bool) -> Value | None:
    parts, kind = {tag_of(part): part.text or "" for part in cell}, cell.get("t", "n")
    result = parts.get("v", "")
    if kind == "e":
        return result or "#ERROR"
    # A formula that gives empty text has a result, whose type says so.
    if "f" in parts and ((not result and kind == "n") or (pending and result in ("", "0", "0.0"))):
        return Uncalculated(f"={parts['f']}")
    return as_formatted(float(result), code) if code and result and kind == "n" else None


def _comments(archive: ZipFile, sheet: str) -> Iterator[tuple[Position, str]]:
    for path in {path for kind, path in _related(archive, sheet).values() if kind == "comments"}:
        for comment in _all(fromstring(archive.read(path)), "comment") if path in archive.NameToInfo else ():
            if place := re.match(r"([A-Z]{1,3})(\d+)", comment.get("ref", "")):
                yield (int(place[2]) - 1, index_of(place[1])), "".join(run.text or "" for run in _all(comment, "t"))
