"""The tables of a Word document, with the paragraphs around them."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, fromstring
from zipfile import ZipFile

from palier.lists.archives import attribute, tag_of
from palier.lists.document_grid import DocumentGrid
from palier.lists.sheets import Sheet

WORD_BODY = "word/document.xml"

_ASIDES = re.compile(r"word/(footnotes|endnotes|comments)\.xml")
_SIGNS = {"p": " ", "br": " ", "tab": " ", "noBreakHyphen": "-"}
_SYMBOL_FONT = {"F0B0": "°", "F0B1": "±", "F02D": "-", "F0B4": "×"}


def read_word(archive: ZipFile, name: str) -> Sheet:
    grid = DocumentGrid(name)
    for block in _within(fromstring(archive.read(WORD_BODY)), "p", "tbl"):
        if tag_of(block) == "p":
            grid.paragraph(_text(block))
            continue
        for row in _within(block, "tr"):
            skipped = [("", _number(before), 1) for before in row.iterfind("{*}trPr/{*}gridBefore")]
            grid.row([*skipped, *map(_cell, _within(row, "tc"))])
        grid.end_table()
    for member in filter(_ASIDES.fullmatch, archive.namelist()):
        for paragraph in _within(fromstring(archive.read(member)), "p"):
            grid.paragraph(_text(paragraph))
    return grid.sheet()


def _within(element: Element, *tags: str) -> Iterator[Element]:
    """The outermost, through wrappers such as content controls."""
    for child in element:
        yield from [child] if tag_of(child) in tags else _within(child, *tags)


def _cell(cell: Element) -> tuple[str | None, int, int]:
    continued = any(attribute(merge, "val") != "restart" for merge in cell.iterfind("{*}tcPr/{*}vMerge"))
    across = max(map(_number, cell.iterfind("{*}tcPr/{*}gridSpan")), default=1)
    return None if continued else _text(cell).removeprefix(" "), across, 1


def _number(element: Element) -> int:
    return max(1, int(attribute(element, "val") or 1))


def _text(element: Element) -> str:
    """Deleted text has a tag of its own, and is left out."""
    pieces = []
    for part in element.iter():
        if (tag := tag_of(part)) == "sym":
            pieces.append(_SYMBOL_FONT.get(attribute(part, "char").upper(), "?"))
        elif tag == "vertAlign" and attribute(part, "val") == "superscript":
            pieces.append("^")  # 10 with a raised 6 is not 106.
        else:
            pieces.append(part.text or "" if tag == "t" else _SIGNS.get(tag, ""))
    return "".join(pieces)
