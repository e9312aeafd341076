"""The record that a report carries: a comment in HTML and Markdown, an attachment in a PDF."""

import re
import zlib
from itertools import islice

MOST_BYTES = 20 * 1024 * 1024

_OPENING, _CLOSING = "<!-- palier-report ", " -->"
_ATTACHMENT = re.compile(rb"/EmbeddedFile\b.{0,2000}?stream\r?\n", re.DOTALL)
_MARK = b'"palier_report"'


def as_comment(record: str) -> str:
    """These characters stand only inside JSON strings, where an escape keeps them from ending the comment."""
    safe = record.replace("<", "\\u003c").replace(">", "\\u003e").replace("--", "-\\u002d")
    return f"{_OPENING}{safe}{_CLOSING}"


def record_in_text(text: str) -> str | None:
    _, found, rest = text.rpartition(_OPENING)
    return rest.partition(_CLOSING)[0] if found else None


def record_in_pdf(data: bytes) -> str | None:
    """An attachment is always a stream of its own, so finding it needs no PDF parser."""
    for found in islice(_ATTACHMENT.finditer(data), 20):
        try:
            content = zlib.decompressobj().decompress(data[found.end() :], MOST_BYTES)
        except zlib.error:
            content = data[found.end() :].partition(b"endstream")[0]
        if _MARK in content[:40]:
            return content.decode(errors="replace")
    return None
