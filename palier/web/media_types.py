"""The media type of each file that is served. Python's own guess asks the Windows registry, which may say anything."""

from pathlib import PurePath

from starlette.responses import FileResponse, Response
from starlette.staticfiles import StaticFiles
from starlette.types import Scope

from palier.reporting.report import MEDIA_TYPES as OF_REPORTS

MEDIA_TYPES = OF_REPORTS | {
    "css": "text/css; charset=utf-8",
    "csv": "text/csv; charset=utf-8",
    "js": "text/javascript; charset=utf-8",
    "json": "application/json",
    "svg": "image/svg+xml",
    "tsv": "text/tab-separated-values; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "yaml": "application/yaml",
}


def media_type_of(name: str) -> str:
    return MEDIA_TYPES.get(PurePath(name).suffix[1:].lower(), "application/octet-stream")


class TypedFiles(StaticFiles):
    async def get_response(self, path: str, scope: Scope) -> Response:
        response = await super().get_response(path, scope)
        if isinstance(response, FileResponse):
            response.headers["Content-Type"] = media_type_of(path)
        return response
