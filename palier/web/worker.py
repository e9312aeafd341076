"""A worker process. It reads orders from its standard input, and leaves each answer in its job's folder."""

import gc
import os
import pickle
import signal
import threading
import time
from contextlib import suppress
from io import BufferedReader
from typing import BinaryIO, NamedTuple

from palier.operations.loading import knowledge_of
from palier.web.bodies import status_of
from palier.web.jobs import Job, Progress, Refusal, Task, Work
from palier_solver.case.model import Folders
from palier_solver.errors import InputError

# What it tells the server.
ALIVE, DONE = b".", b"!"

_BEAT_SECONDS = 0.25
# Only its end gives a process's memory back. So little work leaves it small, and spares the next job a start.
_MOST_WORK_SECONDS = 1.5


class Order(NamedTuple):
    job: Job
    task: Task
    refuse: Refusal


class _Worker:
    def __init__(self, folders: Folders, server: BinaryIO) -> None:
        self._folders, self._server = folders, server
        self._job: Job | None = None
        self._progress, self._start = Progress("working"), 0.0

    def serve(self, orders: BufferedReader) -> None:
        threading.Thread(target=self._beat, daemon=True).start()
        try:
            knowledge_of(*self._folders)
        except InputError:
            return  # The server reads the same files, and says what is wrong with them.
        worked = 0.0
        while worked < _MOST_WORK_SECONDS and orders.peek(1):
            order: Order = pickle.load(orders)
            start = time.process_time()
            self._carry_out(order)
            worked += time.process_time() - start
            if worked < _MOST_WORK_SECONDS:
                self._server.write(DONE)

    def _carry_out(self, order: Order) -> None:
        self._progress, self._start, self._job = Progress("working"), time.monotonic(), order.job
        try:
            response = order.task(Work(self._folders, order.job.take_upload(), self._note))
        except InputError as error:
            response = order.refuse(error, status_of(error))
        self._job = None
        with suppress(FileNotFoundError):  # cancelled this instant
            order.job.finish(response)

    def _note(self, done: int, total: int) -> None:
        self._progress = Progress("working", done, total)

    def _beat(self) -> None:
        """However the server ends, its end of the pipe closes, and writing to it fails."""
        while True:
            if job := self._job:
                job.tell(self._progress._replace(seconds=int(time.monotonic() - self._start)))
            try:
                self._server.write(ALIVE)
            except OSError:
                if job:
                    job.remove()
                os._exit(1)
            time.sleep(_BEAT_SECONDS)


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C reaches the server too, which ends its workers.
    if hasattr(os, "nice"):
        os.nice(5)
    gc.set_threshold(100_000)  # Rules and findings are long-lived: frequent collections would only walk over them.
    server = os.fdopen(os.dup(1), "wb", buffering=0)
    os.dup2(2, 1)  # Whatever a library prints must not pass for a message.
    with open(0, "rb") as orders:
        _Worker(pickle.load(orders), server).serve(orders)
    os._exit(0)  # Freeing a long audit's objects one by one would take seconds.
