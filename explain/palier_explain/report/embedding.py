"""The record that a report carries: a comment in HTML and Markdown, an attachment in a PDF, a part of a Word file."""

import re
import zlib
from html import escape, unescape
from io import BytesIO
from itertools import islice
from zipfile import BadZipFile, ZipFile

MOST_BYTES = 20 * 1024 * 1024
WORD_NAMESPACE = "urn:palier:report"

_OPENING, _CLOSING = "<!-- palier-report ", " -->"
_ATTACHMENT = re.compile(rb"/EmbeddedFile\b.{0,2000}?stream\r?\n", re.DOTALL)
_WORD_ITEM = re.compile(r"customXml/item\d+\.xml", re.IGNORECASE)
_WORD_RECORD = re.compile(rf"[^\0]{{0,200}}?{WORD_NAMESPACE}[^<>]{{0,200}}>([^<]*)")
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


def as_word_item(record: str) -> bytes:
    """Word and LibreOffice keep such a part through editing and saving."""
    return f'<record xmlns="{WORD_NAMESPACE}">{escape(record, quote=False)}</record>'.encode()


def record_in_word(data: bytes) -> str | None:
    try:
        with ZipFile(BytesIO(data)) as archive:
            for name in islice(filter(_WORD_ITEM.fullmatch, archive.namelist()), 20):
                content = archive.open(name).read(MOST_BYTES)
                text = content.decode("utf-16" if content.startswith(b"\xff\xfe") else "utf-8", errors="replace")
                if found := _WORD_RECORD.match(text):
                    return unescape(found[1])
    except (BadZipFile, zlib.error, EOFError, RuntimeError, ValueError):
        return None
    return None
