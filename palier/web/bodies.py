"""Reading what a request sends, up to a limit."""

from collections.abc import AsyncGenerator, Mapping
from typing import Any, NamedTuple

from fastapi import Request
from starlette.datastructures import UploadFile
from starlette.formparsers import MultiPartException, MultiPartParser
from starlette.requests import ClientDisconnect

from palier_solver.errors import InputError, Place
from palier_solver.files.disk import decode
from palier_solver.files.documents import Document, parse_document
from palier_solver.wording import Text

# What a form may add to its file: boundaries, headings and a few short fields.
_FORM_BYTES = 16 * 1024
_NO_FILE = Text("no file came with the form. Choose one.")
_BOTH = Text("the form has both a file and a pasted table. Remove one.")
_PASTED = "table.txt"
_NO_CASE = Text('a case is a set of keys, such as {"load": {"radial": "2 kN"}}. Send one.')


class TooLargeError(InputError):
    def __init__(self, limit: int, field: str) -> None:
        problem = Text(
            "this is too large: the limit is {limit} kB. Check that it is the right file, or split it.",
            limit=limit // 1024,
        )
        super().__init__(problem, field=field)


class Upload(NamedTuple):
    name: str
    content: bytes
    fields: Mapping[str, str]


def status_of(error: InputError | None) -> int:
    return 200 if error is None else 413 if isinstance(error, TooLargeError) else 422


async def read_body(request: Request, limit: int, field: str = "body", slack: int = 0) -> bytes:
    """Counted as it arrives, since a chunked body doesn't state its length."""
    stated = request.headers.get("content-length", "")
    if stated.isdecimal() and (len(stated) > 18 or int(stated) > limit + slack):
        raise TooLargeError(limit, field)
    body = bytearray()
    try:
        async for chunk in request.stream():
            body += chunk
            if len(body) > limit + slack:
                raise TooLargeError(limit, field)
    except ClientDisconnect:
        problem = Text("the request was cut short. Send it again.")
        raise InputError(problem, field=field) from None
    return bytes(body)


async def read_upload(request: Request, limit: int) -> Upload:
    """The form's file, or else the table that was pasted into it."""
    body = await read_body(request, limit, "file", _FORM_BYTES)

    async def stream() -> AsyncGenerator[bytes, None]:
        yield body

    try:
        form = await MultiPartParser(request.headers, stream(), max_files=1, max_fields=20, max_part_size=limit).parse()
    except (MultiPartException, KeyError, ValueError):
        raise InputError(_NO_FILE, field="file") from None
    try:
        file = form.get("file")
        fields = {key: value for key, value in form.items() if isinstance(value, str)}
        pasted, chosen = fields.pop("pasted", ""), isinstance(file, UploadFile) and file.filename
        if pasted.strip():
            if chosen:
                raise InputError(_BOTH, field="file")
            return Upload(_PASTED, pasted.encode(errors="replace"), fields)
        if not isinstance(file, UploadFile) or not file.filename:
            raise InputError(_NO_FILE, field="file")
        if len(content := await file.read()) > limit:
            raise TooLargeError(limit, "file")
        return Upload(file.filename[-200:], content, fields)
    finally:
        await form.close()


def case_document(source: bytes | str, name: str, field: str) -> Document:
    """Always a mapping, so that nothing further on can take a text for the path of a file."""
    try:
        document = parse_document(source if isinstance(source, str) else decode(source, name or field), name)
    except InputError as error:
        raise InputError(error.problem, error.place, field) from None
    data: Any = document.data
    if not isinstance(data, Mapping):
        raise InputError(_NO_CASE, Place(name), field)
    return document
