"""The tables of a web page, with the text around them. Many a program exports such a page and calls it .xls."""

import re
from html.parser import HTMLParser

from palier.lists.document_grid import DocumentGrid
from palier.lists.sheets import Sheet, refuse_large
from palier_solver.errors import InputError, Place
from palier_solver.wording import Text

_MARKUP = re.compile(r"\s*<(?:[!?]|(?:html|head|meta|body|table|div|style|h\d|p)\b)", re.IGNORECASE)
_BLOCKS = frozenset({"p", "div", "br", "li", "caption", "h1", "h2", "h3", "h4", "h5", "h6"})
_UNSEEN = frozenset({"script", "style", "title", "xml"})
_DAMAGED = Text("is not a web page that can be read. Open it in a spreadsheet, and save it as .xlsx or .csv.")


def is_html(text: str) -> bool:
    return _MARKUP.match(text) is not None


def read_html(text: str, name: str) -> Sheet:
    if "urn:schemas-microsoft-com:office:spreadsheet" in text[:2000] and "<Workbook" in text[:2000]:
        raise InputError(_DAMAGED, Place(name))
    parser = _Parser(name)
    try:
        # The parser is never closed: that takes very long on a tag that doesn't end.
        parser.feed(f"{text}\n</table><p>")
    except AssertionError:
        raise InputError(_DAMAGED, Place(name)) from None
    if parser.rawdata:
        raise InputError(_DAMAGED, Place(name))
    return parser.grid.sheet()


class _Parser(HTMLParser):
    """End tags may be left out. A table within a cell, as in a page's layout, ends that cell's row."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.grid, self._name = DocumentGrid(name), name
        self._text: list[str] = []
        self._cells: list[tuple[str | None, int, int]] = []
        self._spans: tuple[int, int] | None = None  # of the open cell
        self._unseen = ""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._break_at(tag)
        if tag in _UNSEEN:
            self._unseen = tag
        elif tag in ("td", "th"):
            across, down = (dict(attrs).get(name) or "" for name in ("colspan", "rowspan"))
            self._spans = _count(across), _count(down)
        elif tag == "sup":
            self._text.append("^")  # 10 with a raised 6 is not 106.

    def handle_endtag(self, tag: str) -> None:
        self._break_at(tag)
        if tag == self._unseen:
            self._unseen = ""
        elif tag == "table":
            self.grid.end_table()

    def handle_data(self, data: str) -> None:
        if not self._unseen:
            self._text.append(data)

    def _break_at(self, tag: str) -> None:
        if tag in _BLOCKS and self._spans:
            self._text.append(" ")
        elif tag in _BLOCKS or tag in ("td", "th", "tr", "table"):
            # Only no-break spaces show as an indent.
            text, self._text = "".join(self._text).strip(" \t\r\n"), []
            if self._spans:
                self._cells.append((text, *self._spans))
                refuse_large(1, len(self._cells), self._name)
            else:
                self.grid.paragraph(text)
            self._spans = None
            if tag in ("tr", "table") and self._cells:
                self.grid.row(self._cells)
                self._cells = []


def _count(text: str) -> int:
    return max(1, int(found[0])) if (found := re.match(r"[0-9]{1,6}", text.strip())) else 1
