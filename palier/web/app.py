"""The application, for `palier serve` or for `uvicorn --factory palier.web.app:create_app`."""

import os
from collections.abc import Awaitable, Callable

from fastapi import FastAPI, Request, Response
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException
from starlette.middleware.gzip import GZipMiddleware

from palier.operations.loading import Dirs
from palier.operations.schemas import case_schema
from palier.version import __version__
from palier.web import api, downloads, loads, pages, uploads
from palier.web.address import Address, known_language
from palier.web.bodies import status_of
from palier.web.rendering import STATIC, Screen
from palier.web.service import Service
from palier_solver.errors import InputError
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


def create_app(rules: Dirs = None, catalogue: Dirs = None) -> FastAPI:
    """Your own folders default to those in PALIER_RULES and PALIER_CATALOGUE, which are written like PATH."""
    service = Service(rules or _folders("PALIER_RULES"), catalogue or _folders("PALIER_CATALOGUE"))
    app = FastAPI(
        title="Palier",
        version=__version__,
        summary="Chooses and checks rod ends, plain bearings and track rollers, with reasons.",
        docs_url=None,  # Both stock pages load from the network.
        redoc_url=None,
        exception_handlers={InputError: _refuse, HTTPException: _not_served},
    )
    app.state.service = service
    app.include_router(api.router)
    for internal in (pages, uploads, loads, downloads):
        app.include_router(internal.router, include_in_schema=False)
    app.mount("/static", StaticFiles(directory=STATIC))
    app.add_middleware(GZipMiddleware, compresslevel=3)
    app.middleware("http")(_with_headers)
    with service.turn() as knowledge:
        app.openapi()["components"]["schemas"]["Case"] = case_schema(knowledge)
    return app


def _folders(setting: str) -> list[str]:
    return [folder for folder in os.environ.get(setting, "").split(os.pathsep) if folder]


async def _with_headers(request: Request, answer: Callable[[Request], Awaitable[Response]]) -> Response:
    response = await answer(request)
    response.headers.update(HEADERS)
    return response


async def _refuse(request: Request, error: InputError) -> Response:
    return _problem(request, error, status_of(error))


async def _not_served(request: Request, error: HTTPException) -> Response:
    problem = _NOT_SERVED if error.status_code in (404, 405) else error.detail
    response = _problem(request, InputError(problem), error.status_code)
    response.headers.update(error.headers or {})
    return response


def _problem(request: Request, error: InputError, status: int) -> Response:
    if request.scope["path"].startswith("/api/"):
        message = error.problem.say(known_language(request.query_params.get("lang")))
        return api.as_response(api.Problem(field=error.field, message=message), status)
    return Screen(Address.salvaged(request)).respond("refusal.html", status, error=error)
