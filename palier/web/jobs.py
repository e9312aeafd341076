"""A long piece of work as a private temporary folder, so that any process of the server can tell how it stands."""

import json
import os
import re
import secrets
import shutil
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO, Literal, NamedTuple

from starlette.responses import Response, StreamingResponse

from palier_solver.case.model import Folders
from palier_solver.errors import InputError

KEPT_SECONDS = 600

_PREFIX = "palier-job-"
_TOKEN = re.compile(r"[0-9a-f]{32}")
_CHUNK_BYTES = 256 * 1024


class Work(NamedTuple):
    """What a task is given, in its worker."""

    folders: Folders
    content: bytes  # of the upload, if any
    progress: Callable[[int, int], None]


Task = Callable[[Work], Response]
Refusal = Callable[[InputError, int], Response]


class Progress(NamedTuple):
    stage: Literal["waiting", "working"] = "waiting"
    done: int = 0
    total: int = 0
    seconds: int = 0  # of work


class Head(NamedTuple):
    status: int
    headers: dict[str, str]


@dataclass(frozen=True)
class Job:
    token: str  # Whoever has it may read the answer.

    @classmethod
    def create(cls, upload: BinaryIO | None) -> "Job":
        job = cls(secrets.token_hex(16))
        job.folder.mkdir(mode=0o700)
        try:
            with (job.folder / "upload").open("wb") as copy:
                if upload:
                    shutil.copyfileobj(upload, copy)
            job.want()
        except OSError:
            job.remove()
            raise
        return job

    @classmethod
    def find(cls, token: str) -> "Job | None":
        with suppress(OSError):
            if _TOKEN.fullmatch(token) and _is_ours(cls(token).folder):
                return cls(token)
        return None

    @property
    def folder(self) -> Path:
        return Path(tempfile.gettempdir(), _PREFIX + self.token)

    def take_upload(self) -> bytes:
        content = (self.folder / "upload").read_bytes()
        (self.folder / "upload").unlink()
        return content

    def want(self) -> None:
        """Someone is still waiting for it."""
        with suppress(OSError):
            (self.folder / "wanted").touch()

    def unwanted_for(self) -> float:
        """In seconds; endless once it is removed."""
        try:
            return time.time() - (self.folder / "wanted").stat().st_mtime
        except OSError:
            return float("inf")

    def tell(self, progress: Progress) -> None:
        with suppress(OSError):  # Windows refuses while someone reads it. The next telling will do.
            self._write("progress", progress)

    def progress(self) -> Progress:
        try:
            return Progress(*json.loads((self.folder / "progress").read_bytes()))
        except OSError:
            return Progress()

    def finish(self, response: Response) -> None:
        (self.folder / "upload").unlink(missing_ok=True)
        (self.folder / "body").write_bytes(response.body)
        self._write("head", Head(response.status_code, dict(response.headers)))

    def head(self) -> Head | None:
        """Of the answer, once there is one."""
        try:
            return Head(*json.loads((self.folder / "head").read_bytes()))
        except OSError:
            return None

    def response(self, head: Head, *, keep: bool) -> Response:
        """Sent piece by piece, since findings can run to hundreds of megabytes."""
        body = (self.folder / "body").open("rb")

        def pieces() -> Iterator[bytes]:
            with body:
                yield from iter(lambda: body.read(_CHUNK_BYTES), b"")
            if not keep:
                self.remove()

        return StreamingResponse(pieces(), head.status, head.headers | {"cache-control": "no-store"})

    def remove(self) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)

    def _write(self, name: str, record: tuple[object, ...]) -> None:
        """Whole or not at all."""
        draft = self.folder / f"{name}.draft"
        draft.write_text(json.dumps(record), "ascii")
        draft.replace(self.folder / name)


def remove_leftovers() -> None:
    """What a server left that was killed outright."""
    for folder in Path(tempfile.gettempdir()).glob(f"{_PREFIX}*"):
        with suppress(OSError):
            if (job := Job.find(folder.name.removeprefix(_PREFIX))) and (
                min(job.unwanted_for(), time.time() - folder.stat().st_mtime) > 2 * KEPT_SECONDS
            ):
                job.remove()


def _is_ours(folder: Path) -> bool:
    """Other users of the machine may write in the temporary folder too."""
    owner = folder.lstat().st_uid
    return not hasattr(os, "getuid") or owner == os.getuid()
