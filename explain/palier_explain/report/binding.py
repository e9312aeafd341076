"""One PDF from pieces that were laid out apart."""

from collections.abc import Callable, Iterator
from io import BytesIO
from typing import Any

from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.generic import ArrayObject, DictionaryObject, NameObject, StreamObject


def bound(bodies: Iterator[bytes], margins: Callable[[int], bytes]) -> bytes:
    """The first body gives the title and the attachment. Headers and footers come last: they count the pages."""
    writer = PdfWriter(clone_from=BytesIO(next(bodies)))
    for body in bodies:
        writer.append(BytesIO(body))
    call = StreamObject()
    call.set_data(b"q /Margins Do Q\n")
    called = writer._add_object(call)
    # Each is drawn as a form of its own, since `merge_page` would parse all that the page holds.
    for page, margin in zip(writer.pages, PdfReader(BytesIO(margins(len(writer.pages)))).pages, strict=True):
        shared: Any = page["/Resources"]
        forms = _dictionary(**{key[1:]: form for key, form in shared.get("/XObject", {}).items()})
        forms[NameObject("/Margins")] = writer._add_object(_as_form(margin, writer))
        page[NameObject("/Resources")] = DictionaryObject(shared | _dictionary(XObject=forms))
        page[NameObject("/Contents")] = ArrayObject([called, page.raw_get("/Contents")])
    writer.write(file := BytesIO())
    return file.getvalue()


def _as_form(page: PageObject, writer: PdfWriter) -> StreamObject:
    contents: Any = page["/Contents"]
    form = StreamObject()
    form.set_data(contents.get_data())
    resources = page["/Resources"].clone(writer)
    form.update(_dictionary(Subtype=NameObject("/Form"), BBox=page.mediabox, Resources=resources))
    return form.flate_encode()


def _dictionary(**entries: object) -> DictionaryObject:
    return DictionaryObject({NameObject(f"/{key}"): value for key, value in entries.items()})
