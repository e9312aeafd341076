"""Handing work to a worker, and waiting for it: a program on its connection, a person on a page that shows progress."""

import asyncio
import math
import time
from functools import partial
from typing import BinaryIO

from fastapi import APIRouter, HTTPException, Request, Response
from fastapi.responses import RedirectResponse
from starlette.concurrency import run_in_threadpool

from palier.web.address import Address, Addressed
from palier.web.jobs import Head, Job, Refusal, Task
from palier.web.rendering import Screen
from palier.web.service import Service
from palier.web.workers import RETRY_SECONDS, BusyError
from palier_solver.errors import InputError
from palier_solver.wording import Text

router = APIRouter()

_PATIENCE_SECONDS = 3  # before a browser is sent to the progress page
_POLL_SECONDS = 0.5
_GONE = Text("this work was cancelled, or its result is no longer kept. Start it again.")


async def for_program(request: Request, task: Task, refuse: Refusal, upload: BinaryIO | None = None) -> Response:
    return await _answer(request, task, refuse, upload, None)


async def for_page(request: Request, address: Address, task: Task, upload: BinaryIO | None = None) -> Response:
    """A script that uses the page's routes asks for no HTML, and waits like any program."""
    is_browser = "text/html" in request.headers.get("accept", "")
    return await _answer(request, task, partial(_refusal, address), upload, address if is_browser else None)


async def _answer(
    request: Request, task: Task, refuse: Refusal, upload: BinaryIO | None, shown_at: Address | None
) -> Response:
    service: Service = request.app.state.service
    try:
        job = await run_in_threadpool(service.submit, task, refuse, upload)
    except BusyError as error:
        response = refuse(error, 503)
        response.headers["Retry-After"] = str(RETRY_SECONDS)
        return response
    finally:
        if upload:
            upload.close()
    # The page's script asks so: it shows progress at once, and leaves a file for the browser itself to fetch.
    patience = 0 if request.headers.get("prefer") == "respond-async" else _PATIENCE_SECONDS
    if head := await _wait(request, job, patience if shown_at else math.inf):
        return job.response(head, keep=False)
    if shown_at and Job.find(job.token):
        return RedirectResponse(shown_at.url("job", id=job.token), 303)
    job.remove()
    raise HTTPException(503, "The server is stopping.", {"Retry-After": str(RETRY_SECONDS)})


@router.get("/job")
async def follow(request: Request, address: Addressed, id: str = "", file: str = "") -> Response:
    """The progress, and then the answer. A file gets a page of its own first, which says that it is ready."""
    job = Job.find(id)
    head = await _wait(request, job, _POLL_SECONDS) if job else None
    if not job or not Job.find(id):
        return _refusal(address, InputError(_GONE), 404)
    if not head:
        return _page(address, 202, job=job.token, progress=job.progress())
    if "content-disposition" in head.headers and not file:
        return _page(address, 200, job=job.token, ready=True)
    return job.response(head, keep=True)


@router.post("/job/cancel")
def cancel(address: Addressed, id: str = "") -> Response:
    if job := Job.find(id):
        job.remove()
    return RedirectResponse(address.url("../"), 303)


async def _wait(request: Request, job: Job, seconds: float) -> Head | None:
    start = time.monotonic()
    while Job.find(job.token):
        job.want()
        waited = time.monotonic() - start
        if (head := job.head()) or waited >= seconds or await request.is_disconnected():
            return head
        await asyncio.sleep(min(0.01 + waited / 20, 0.2))
    return None


def _refusal(address: Address, error: InputError, status: int) -> Response:
    return _page(address, status, error=error)


def _page(address: Address, status: int, **shown: object) -> Response:
    response = Screen(address).respond("job.html", status, **shown)
    response.headers["Cache-Control"] = "no-store"
    return response
