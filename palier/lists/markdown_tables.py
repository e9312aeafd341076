"""The tables of a Markdown file, with the text around them. Each line is a row, and keeps its number."""

import html
import re

from palier.lists.sheets import Marks, Sheet, Value, refuse_large

_RULE = re.compile(r"^(?=[^|\n]*\|)(?=[^-\n]*-)[-|: \t]{3,}\r?$", re.MULTILINE)
_BAR = re.compile(r"(?<!\\)\|")
_LINK = re.compile(r"!?\[([^\[\]]{0,500})\]\([^()\s]{0,1000}\)")
_EMPHASIS = re.compile(r"(?<![\w\\])(\*{1,3}|_{1,3}|`)(?=\S)([^*`]{1,200}?)\1(?!\w)")
_BREAK = re.compile(r"<br ?/?>", re.IGNORECASE)
_ESCAPE = re.compile(r"\\([^\w\s])")


def is_markdown(text: str) -> bool:
    return "|" in text and _RULE.search(text) is not None


def read_markdown(text: str, name: str) -> Sheet:
    lines = text.splitlines()
    refuse_large(len(lines), 1, name)
    rows: list[list[Value]] = []
    marks, in_table, width = Marks(), False, 1
    for index, line in enumerate(lines):
        ruled = index + 1 < len(lines) and _RULE.match(lines[index + 1])
        in_table = "|" in line and bool(in_table or ruled or line.lstrip().startswith("|"))
        if _RULE.match(line) or not line.strip():
            rows.append([])
        elif in_table:
            cells = _BAR.split(line.strip().removeprefix("|"))
            while cells and not cells[-1].strip():
                cells.pop()
            refuse_large(len(lines), width := max(width, len(cells)), name)
            rows.append([*map(_plain, cells)])
        else:
            marks.prose.add(index)
            rows.append([_plain(line.lstrip("#> "))])
    return Sheet("", rows, marks=marks)


def _plain(text: str) -> str:
    text = _EMPHASIS.sub(r"\2", _LINK.sub(r"\1", _BREAK.sub(" ", text.strip())))
    return html.unescape(_ESCAPE.sub(r"\1", text))
