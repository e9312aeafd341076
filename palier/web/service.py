"""The rules, the catalogue and the workers, shared by a process's requests."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Annotated, BinaryIO

from fastapi import Depends, HTTPException, Request

from palier.operations.loading import Dirs, knowledge_of
from palier.web.jobs import Job, Refusal, Task
from palier.web.workers import Limits, Workers
from palier_solver.errors import InputError
from palier_solver.knowledge import Knowledge

# Evaluation fills shared caches as it goes, and none of them is made for threads. More processes give more speed.
_LOCK = threading.Lock()


class Service:
    def __init__(self, rules: Dirs, catalogue: Dirs, limits: Limits) -> None:
        self.folders = knowledge_of(rules, catalogue).folders
        self.workers = Workers(self.folders, limits)

    @contextmanager
    def turn(self) -> Iterator[Knowledge]:
        """The knowledge, for one request at a time."""
        with _LOCK:
            try:
                knowledge = knowledge_of(*self.folders)
            except InputError as error:  # Someone has edited a company's file since the start: no fault of the request.
                raise HTTPException(503, f"The server's own rules or parts can't be read: {error}") from None
            yield knowledge

    def submit(self, task: Task, refuse: Refusal, upload: BinaryIO | None) -> Job:
        with self.turn():
            pass  # A worker could do nothing with files that can't be read.
        return self.workers.submit(task, refuse, upload)


async def _service(request: Request) -> Service:
    service: Service = request.app.state.service
    return service


Served = Annotated[Service, Depends(_service)]
