"""The application, for `palier serve` or for `uvicorn --factory palier.web.app:create_app`."""

import os
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from dataclasses import fields

from fastapi import FastAPI, Request, Response
from starlette.datastructures import MutableHeaders
from starlette.exceptions import HTTPException
from starlette.middleware.gzip import GZipMiddleware
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from palier.operations.loading import Dirs
from palier.operations.schemas import case_schema
from palier.version import __version__
from palier.web import api, api_jobs, downloads, loads, pages, uploads, waiting
from palier.web.address import Address, known_language
from palier.web.bodies import status_of
from palier.web.media_types import TypedFiles
from palier.web.rendering import STATIC, Screen
from palier.web.service import Service
from palier.web.workers import Limits
from palier_solver.errors import InputError, quoted
from palier_solver.wording import Text

HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",  # The address holds the case.
}
_NOT_SERVED = Text(
    "nothing answers this method at this address. The page is at /, and /openapi.json describes the API."
)
_BAD_LIMIT = Text("{name} is {said}. Give a whole number, {least} or more.")


def create_app(rules: Dirs = None, catalogue: Dirs = None, limits: Limits | None = None) -> FastAPI:
    """Your own folders default to those in PALIER_RULES and PALIER_CATALOGUE, which are written like PATH.

    The limits default to PALIER_JOBS, PALIER_QUEUE and PALIER_TIME_LIMIT.
    """
    service = Service(
        rules or _folders("PALIER_RULES"), catalogue or _folders("PALIER_CATALOGUE"), limits or limits_set()
    )
    app = FastAPI(
        title="Palier",
        version=__version__,
        summary="Chooses and checks rod ends, plain bearings and track rollers, with reasons.",
        docs_url=None,  # Both stock pages load from the network.
        redoc_url=None,
        lifespan=_lifespan,
        exception_handlers={InputError: _refuse, HTTPException: _not_served},
    )
    app.state.service = service
    app.include_router(api.router)
    app.include_router(api_jobs.router)
    for internal in (pages, uploads, loads, downloads, waiting):
        app.include_router(internal.router, include_in_schema=False)
    app.mount("/static", TypedFiles(directory=STATIC))
    app.add_middleware(GZipMiddleware, compresslevel=3)
    app.add_middleware(_WithHeaders)
    with service.turn() as knowledge:
        app.openapi()["components"]["schemas"]["Case"] = case_schema(knowledge)
    return app


def _folders(setting: str) -> list[str]:
    return [folder for folder in os.environ.get(setting, "").split(os.pathsep) if folder]


def limits_set() -> Limits:
    settings = {}
    for field in fields(Limits):
        setting, least = f"PALIER_{field.name.upper()}", 0 if field.name == "queue" else 1
        if said := os.environ.get(setting, "").strip():
            if not (said.isdecimal() and len(said) < 10 and int(said) >= least):
                raise InputError(_BAD_LIMIT.filled(name=setting, said=quoted(said), least=least))
            settings[field.name] = int(said)
    return Limits(**settings)


@asynccontextmanager
async def _lifespan(app: FastAPI) -> AsyncIterator[None]:
    yield
    app.state.service.workers.close()


class _WithHeaders:
    """Plain ASGI: behind FastAPI's own kind of middleware, a route can't tell that its client has gone."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def sending(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(HEADERS)
            await send(message)

        await self._app(scope, receive, sending)


async def _refuse(request: Request, error: InputError) -> Response:
    return _problem(request, error, status_of(error))


async def _not_served(request: Request, error: HTTPException) -> Response:
    problem = _NOT_SERVED if error.status_code in (404, 405) else error.detail
    response = _problem(request, InputError(problem), error.status_code)
    response.headers.update(error.headers or {})
    return response


def _problem(request: Request, error: InputError, status: int) -> Response:
    if request.scope["path"].startswith("/api/"):
        return api.refusal(known_language(request.query_params.get("lang")), error, status)
    return Screen(Address.salvaged(request)).respond("refusal.html", status, error=error)
