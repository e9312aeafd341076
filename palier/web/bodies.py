"""Reading what a request sends, up to a limit."""

from collections.abc import AsyncGenerator, Mapping
from io import BytesIO
from tempfile import SpooledTemporaryFile
from typing import Any, BinaryIO, NamedTuple, cast

from fastapi import Request
from starlette.datastructures import UploadFile
from starlette.formparsers import MultiPartException, MultiPartParser
from starlette.requests import ClientDisconnect

from palier_solver.case.reading import MAX_CASE_BYTES
from palier_solver.errors import InputError, Place
from palier_solver.files.disk import decode
from palier_solver.files.documents import Document, parse_document
from palier_solver.wording import Text

GIVEN_TWICE = Text("{name} is given twice. Keep one.")

# What a form may add to its file: a case, boundaries, headings and a few short fields.
_FORM_BYTES = MAX_CASE_BYTES + 16 * 1024
_IN_MEMORY_BYTES = 1024 * 1024
_PASTED_BYTES = 21 * 1024 * 1024  # A field is held in memory. This lets the longest parts list meet its own limit.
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
    file: BinaryIO  # on disk if it is long, and gone once it is closed
    fields: Mapping[str, str]


def status_of(error: InputError | None) -> int:
    return 200 if error is None else 413 if isinstance(error, TooLargeError) else 422


async def read_body(request: Request, limit: int) -> bytes:
    return b"".join([chunk async for chunk in _chunks(request, limit, "body")])


async def read_file(request: Request, limit: int, name: str) -> Upload:
    """A body that is the file itself."""
    spooled = UploadFile(cast(BinaryIO, SpooledTemporaryFile(_IN_MEMORY_BYTES)))  # noqa: SIM115
    async for chunk in _chunks(request, limit, "body"):
        await spooled.write(chunk)
    await spooled.seek(0)
    return Upload(name[-200:], spooled.file, {})


async def read_upload(request: Request, limit: int) -> Upload:
    """The form's file, or else the table that was pasted into it. A second file counts as a field, if it is short."""
    chunks = _chunks(request, limit, "file", _FORM_BYTES)
    try:
        parser = MultiPartParser(request.headers, chunks, max_files=2, max_fields=20, max_part_size=_PASTED_BYTES)
        form = await parser.parse()
    except InputError:
        raise
    except (MultiPartException, KeyError, ValueError):
        raise InputError(_NO_FILE, field="file") from None
    fields = {}
    for key, value in form.multi_items():
        if len(form.getlist(key)) > 1:
            raise InputError(GIVEN_TWICE.filled(name=key[:60]), field=key[:60])
        if isinstance(value, str):
            fields[key] = value
        elif key != "file":
            if (value.size or 0) > MAX_CASE_BYTES:
                raise TooLargeError(MAX_CASE_BYTES, key[:60])
            fields[key] = decode(await value.read(), key[:60])
    file, pasted = form.get("file"), fields.pop("pasted", "")
    if not isinstance(file, UploadFile) or not file.filename:
        if not pasted.strip():
            raise InputError(_NO_FILE, field="file")
        if len(content := pasted.encode(errors="replace")) > limit:
            raise TooLargeError(limit, "file")
        return Upload(_PASTED, BytesIO(content), fields)
    if pasted.strip():
        raise InputError(_BOTH, field="file")
    if (file.size or 0) > limit:
        raise TooLargeError(limit, "file")
    return Upload(file.filename[-200:], file.file, fields)


async def _chunks(request: Request, limit: int, field: str, slack: int = 0) -> AsyncGenerator[bytes, None]:
    """Counted as they arrive, since a chunked body doesn't state its length."""
    stated = request.headers.get("content-length", "")
    if stated.isdecimal() and (len(stated) > 18 or int(stated) > limit + slack):
        raise TooLargeError(limit, field)
    size = 0
    try:
        async for chunk in request.stream():
            size += len(chunk)
            if size > limit + slack:
                raise TooLargeError(limit, field)
            yield chunk
    except ClientDisconnect:
        problem = Text("the request was cut short. Send it again.")
        raise InputError(problem, field=field) from None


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
