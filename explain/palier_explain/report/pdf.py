"""A document as PDF. Typst gets it as JSON, so no text is ever read as markup."""

import json
from dataclasses import fields, is_dataclass
from pathlib import Path
from typing import Any

import typst

from palier_explain.report.document import Document, printable

_TEMPLATE = Path(__file__).with_name("report.typ")


def as_pdf(document: Document) -> bytes:
    """With Typst's own fonts alone, and no date, the bytes are the same on every machine."""
    inputs = {"document": json.dumps(_data(document)), "record": document.record}
    content = typst.compile(_TEMPLATE, root=_TEMPLATE.parent, ignore_system_fonts=True, sys_inputs=inputs, format="pdf")
    assert isinstance(content, bytes)
    return content


def _data(item: object) -> Any:
    if is_dataclass(item):
        return {"kind": type(item).__name__} | {field.name: _data(getattr(item, field.name)) for field in fields(item)}
    if isinstance(item, list | tuple):
        return [_data(part) for part in item]
    return printable(item) if isinstance(item, str) else item
