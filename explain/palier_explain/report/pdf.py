"""A document as PDF. Typst gets it as JSON, so no text is ever read as markup."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import fields, is_dataclass, replace
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from palier_explain.report.document import Block, Document, Table, printable
from palier_solver.errors import InputError
from palier_solver.wording import Text

_TEMPLATE = Path(__file__).with_name("report.typ")
_NO_TYPST = Text(
    "a PDF needs Typst, which is not installed here (there is none for Windows on ARM). "
    "Write a .docx or .html report, and print that as PDF."
)
# Typst takes some 350 bytes of memory for each character of a table's JSON: this is 80 MB, or about 30 pages.
_PIECE_CHARACTERS = 200_000
_CACHED_COMPILATIONS = 11


def has_typst() -> bool:
    return find_spec("typst") is not None


def require_typst() -> None:
    if not has_typst():
        raise InputError(_NO_TYPST, field="format")


def as_pdf(document: Document) -> bytes:
    """With Typst's own fonts alone, and no date, the bytes are the same on every machine."""
    require_typst()
    pieces = list(_pieces(document.blocks))
    if len(pieces) == 1:
        return _compiled(document, "whole")
    from palier_explain.report.binding import bound

    bodies = (
        _compiled(replace(document, blocks=blocks, record="" if index else document.record), "body")
        for index, blocks in enumerate(pieces)
    )
    return bound(bodies, lambda pages: _compiled(replace(document, blocks=(), record=""), "margins", pages))


def _pieces(blocks: Sequence[Block]) -> Iterator[list[Block]]:
    """Cut between the rows of long tables, so that no document needs more memory than a piece does."""
    piece: list[Block] = []
    for block in blocks:
        if isinstance(block, Table):
            start = size = 0
            for index, row in enumerate(block.rows):
                if size > _PIECE_CHARACTERS:
                    yield [*piece, replace(block, rows=block.rows[start:index])]
                    piece, start, size = [], index, 0
                # Even an empty cell is laid out.
                size += len(json.dumps(_data(row), ensure_ascii=False)) + 100 * len(row)
            block = replace(block, rows=block.rows[start:])
        piece.append(block)
    yield piece


def _compiled(document: Document, layer: str, pages: int = 0) -> bytes:
    import typst

    shown = _data(replace(document, record="")) | {"layer": layer, "pages": pages}
    content = typst.compile(
        _TEMPLATE,
        root=_TEMPLATE.parent,
        ignore_system_fonts=True,
        sys_inputs={"document": json.dumps(shown), "record": document.record},
        format="pdf",
        pdf_tags=layer == "whole",  # The tags of pieces can't be joined.
    )
    if layer != "whole":
        for _ in range(_CACHED_COMPILATIONS):  # Typst frees a layout only when that many others have gone by.
            typst.compile(b"", ignore_system_fonts=True, format="pdf")
    assert isinstance(content, bytes)
    return content


def _data(item: object) -> Any:
    if is_dataclass(item):
        return {"kind": type(item).__name__} | {field.name: _data(getattr(item, field.name)) for field in fields(item)}
    if isinstance(item, list | tuple):
        return [_data(part) for part in item]
    return printable(item) if isinstance(item, str) else item
