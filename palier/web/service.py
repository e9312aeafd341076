"""The rules, the catalogue and the workers, shared by a process's requests."""

import ctypes
import gc
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Annotated, BinaryIO

from fastapi import Depends, HTTPException, Request

from palier.operations.loading import Dirs, knowledge_of
from palier.web.jobs import Job, Refusal, Task
from palier.web.workers import Limits, Workers
from palier_solver.errors import InputError
from palier_solver.knowledge import Knowledge
from palier_solver.memory import gc_paused

# Evaluation fills shared caches as it goes, and none of them is made for threads. More processes give more speed.
_LOCK = threading.Lock()
_MOST_YOUNG_OBJECTS = 20_000
_M_ARENA_MAX = -8  # glibc's malloc.h


class Service:
    def __init__(self, rules: Dirs, catalogue: Dirs, limits: Limits) -> None:
        _share_one_heap()
        self.folders = knowledge_of(rules, catalogue).folders
        self.workers = Workers(self.folders, limits)

    @contextmanager
    def turn(self) -> Iterator[Knowledge]:
        """The knowledge, for one request at a time."""
        with _LOCK, _tidily():
            try:
                knowledge = knowledge_of(*self.folders)
            except InputError as error:  # Someone has edited a company's file since the start: no fault of the request.
                raise HTTPException(503, f"The server's own rules or parts can't be read: {error}") from None
            yield knowledge

    def submit(self, task: Task, refuse: Refusal, upload: BinaryIO | None) -> Job:
        with self.turn():
            pass  # A worker could do nothing with files that can't be read.
        return self.workers.submit(task, refuse, upload)


@contextmanager
def _tidily() -> Iterator[None]:
    """A large page leaves cycles that hold megabytes of arrays. Collected right after it, they are young and cheap."""
    with gc_paused():
        try:
            yield
        finally:
            if gc.get_count()[0] > _MOST_YOUNG_OBJECTS:
                gc.collect(0)


def _share_one_heap() -> None:
    """glibc gives each thread a heap, which stays as large as its largest request. Ours take turns anyway."""
    if sys.platform == "linux":
        with suppress(AttributeError):  # another C library
            ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)


async def _service(request: Request) -> Service:
    service: Service = request.app.state.service
    return service


Served = Annotated[Service, Depends(_service)]
