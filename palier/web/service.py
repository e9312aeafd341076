"""The rules and the catalogue, shared by a process's requests."""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Annotated

from fastapi import Depends, HTTPException, Request

from palier.operations.loading import Dirs, knowledge_of
from palier_solver.errors import InputError
from palier_solver.knowledge import Knowledge

# Evaluation fills shared caches as it goes, and none of them is made for threads. More workers give more speed.
_LOCK = threading.Lock()


class Service:
    def __init__(self, rules: Dirs, catalogue: Dirs) -> None:
        self.folders = knowledge_of(rules, catalogue).folders

    @contextmanager
    def turn(self) -> Iterator[Knowledge]:
        """The knowledge, for one request at a time."""
        with _LOCK:
            try:
                knowledge = knowledge_of(*self.folders)
            except InputError as error:  # Someone has edited a company's file since the start: no fault of the request.
                raise HTTPException(503, f"The server's own rules or parts can't be read: {error}") from None
            yield knowledge

    def give_way(self, done: int, total: int) -> None:
        """Called within a turn between the rows of an audit, so that a long list doesn't hold up everyone else."""
        _LOCK.release()
        try:
            time.sleep(0)
        finally:
            _LOCK.acquire()


async def _service(request: Request) -> Service:
    service: Service = request.app.state.service
    return service


Served = Annotated[Service, Depends(_service)]
