"""Files that the page sends: a case to open, and a parts list to audit. None is kept."""

from collections.abc import Awaitable, Callable, Mapping
from functools import partial
from typing import Annotated

from fastapi import APIRouter, Depends, Request, Response
from fastapi.responses import RedirectResponse
from starlette.concurrency import run_in_threadpool

from palier.interview.engine import State
from palier.lists.sheets import MAX_BYTES
from palier.operations.loading import knowledge_of
from palier.reporting.audit_wording import most_urgent
from palier.web.address import Address, Addressed
from palier.web.bodies import Upload, case_document, read_upload
from palier.web.downloads import attachment, findings_name
from palier.web.jobs import Work
from palier.web.pages import whole_page
from palier.web.service import Served, Service
from palier.web.waiting import for_page
from palier_solver.case.editing import edited
from palier_solver.case.reading import MAX_CASE_BYTES
from palier_solver.errors import InputError
from palier_solver.files.documents import Document

router = APIRouter()

_MOST_ROWS = 300


def _upload(limit: int) -> Callable[[Request], Awaitable[Upload | InputError]]:
    """A refusal is handed on, so that it can be shown beside its field."""

    async def read(request: Request) -> Upload | InputError:
        try:
            return await read_upload(request, limit)
        except InputError as error:
            return error

    return read


@router.post("/open")
def open_case(
    service: Served, address: Addressed, upload: Annotated[Upload | InputError, Depends(_upload(MAX_CASE_BYTES))]
) -> Response:
    with service.turn() as knowledge:
        try:
            if isinstance(upload, InputError):
                raise upload
            with upload.file:
                case = knowledge.read_case(case_document(upload.file.read(), upload.name, "file"))
            state = State(case=edited(case.data, {"expect": None, "format": None}))
            return RedirectResponse(address.afresh().holding(state).url(), 303)
        except InputError as error:
            return whole_page(knowledge, address.showing(), error, file_error=error)


@router.post("/audit")
async def audit(
    request: Request,
    address: Addressed,
    service: Served,
    upload: Annotated[Upload | InputError, Depends(_upload(MAX_BYTES))],
) -> Response:
    """The findings on the page, or as a file when the form names a kind."""
    address = address.showing("audit")
    if isinstance(upload, InputError):
        return await run_in_threadpool(_refused, service, address, upload)
    fields = {name: value.strip() for name, value in upload.fields.items() if value.strip()}
    return await for_page(request, address, partial(_findings, address, upload.name, fields), upload.file)


def _refused(service: Service, address: Address, error: InputError) -> Response:
    with service.turn() as knowledge:
        return whole_page(knowledge, address, error, file_error=error)


def _findings(address: Address, name: str, fields: Mapping[str, str], work: Work) -> Response:
    from palier.auditing import audit as running
    from palier.auditing.writers import WRITERS, writer_for

    style, knowledge = address.style, knowledge_of(*work.folders)
    try:
        written = findings_name(name, fields.get("kind", ""))
        writer = writer_for(written, WRITERS) if "kind" in fields else None
        named = (item.rpartition("=") for item in _listed(fields.get("column", "")))
        result = running.audit(
            work.content,
            name=name,
            case=knowledge.read_case(Document(address.state.case if "share" in fields else {})),
            columns={key.strip() or "part": column.strip() for key, _, column in named},
            ignore=_listed(fields.get("ignore", "")),
            sheet=fields.get("sheet"),
            progress=work.progress,
            lang=style.language,
            units=style.units,
        )
        if writer:
            return attachment(written, writer(result, style))
    except InputError as error:
        return whole_page(knowledge, address, error, file_error=error)
    rows = result.rows
    if len(rows) > _MOST_ROWS:
        rows = most_urgent(rows, _MOST_ROWS)
    return whole_page(knowledge, address, audit=result, rows=rows)


def _listed(text: str) -> list[str]:
    return [item.strip() for item in text.replace(";", ",").split(",") if item.strip()]
