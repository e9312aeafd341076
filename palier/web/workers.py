"""The worker processes of a server, and the bounded queue before them."""

import atexit
import os
import pickle
import subprocess
import sys
import threading
import time
from collections import deque
from contextlib import suppress
from dataclasses import dataclass
from queue import Empty, SimpleQueue
from typing import BinaryIO

from palier.web.jobs import KEPT_SECONDS, Job, Progress, Refusal, Task, remove_leftovers
from palier.web.worker import ALIVE, DONE, Order
from palier_solver.case.model import Folders
from palier_solver.errors import InputError
from palier_solver.wording import Text

RETRY_SECONDS = 10

_TICK_SECONDS = 0.1
_IDLE_SECONDS = 120
_UNWANTED_SECONDS = 90  # A browser lets a hidden tab act once a minute.
_MOST_KEPT = 50
# Not multiprocessing, which would run the main script of whoever embeds the application a second time.
_START = "import sys; sys.path[:] = sys.argv[1:]; from palier.web.worker import main; main()"
_TOO_SLOW = Text("this was stopped at the server's time limit of {seconds} s. Split the file, or use the command line.")
_LOST = Text("the process that worked on this has stopped, perhaps for want of memory. Try again, or split the file.")


class BusyError(InputError):
    def __init__(self) -> None:
        problem = Text("the server is busy with other audits and reports. Try again in {seconds} s.")
        super().__init__(problem.filled(seconds=RETRY_SECONDS))


@dataclass(frozen=True)
class Limits:
    jobs: int = 2  # at work at once
    queue: int = 8  # waiting
    time_limit: int = 300  # seconds of work


class _Process:
    def __init__(self, folders: Folders) -> None:
        self._process = subprocess.Popen(
            [sys.executable, "-c", _START, *sys.path],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},  # Its threads would only hold memory.
            creationflags=getattr(subprocess, "BELOW_NORMAL_PRIORITY_CLASS", 0),
        )
        self.idle_since = time.monotonic()
        self._outbox: SimpleQueue[bytes] = SimpleQueue()
        self._news: SimpleQueue[bytes] = SimpleQueue()
        # A pipe can block, and whoever keeps the time must not.
        threading.Thread(target=self._write, daemon=True).start()
        threading.Thread(target=self._read, daemon=True).start()
        self.send(folders)

    def send(self, message: Folders | Order) -> None:
        self._outbox.put(pickle.dumps(message))

    def has_stopped_work(self) -> bool:
        """It has answered, or ended. Waits a moment for that."""
        try:
            news = self._news.get(timeout=_TICK_SECONDS)
        except Empty:
            return False
        if news != DONE:
            self.kill()
        return True

    def is_alive(self) -> bool:
        return self._process.poll() is None

    def kill(self) -> None:
        self._process.kill()
        self._process.wait()
        self._outbox.put(b"")

    def _write(self) -> None:
        assert self._process.stdin
        with suppress(OSError), self._process.stdin as pipe:
            for message in iter(self._outbox.get, b""):
                pipe.write(message)
                pipe.flush()

    def _read(self) -> None:
        assert self._process.stdout
        with self._process.stdout as pipe:
            while news := pipe.read(1):
                if news != ALIVE:
                    self._news.put(news)
        self._news.put(b"")


class Workers:
    """Processes are started when needed. One at most waits for more work, and not for long."""

    def __init__(self, folders: Folders, limits: Limits) -> None:
        self._folders, self._limits = folders, limits
        self._changed = threading.Condition()
        self._queue: deque[Job] = deque()  # The first of them are at work.
        self._admitted = 0
        self._kept: deque[Job] = deque()
        self._spare: _Process | None = None
        self._closed = False
        self._tidier: threading.Thread | None = None

    def submit(self, task: Task, refuse: Refusal, upload: BinaryIO | None = None) -> Job:
        """Both functions are pickled. Raises `BusyError` when the queue is full."""
        with self._changed:
            if self._closed or self._admitted >= self._limits.jobs + self._limits.queue:
                raise BusyError
            self._admitted += 1
            self._start_tidying()
        try:
            job = Job.create(upload)
        except OSError:
            with self._changed:
                self._admitted -= 1
            raise
        with self._changed:
            self._queue.append(job)
        threading.Thread(target=self._see_through, args=[Order(job, task, refuse)], daemon=True).start()
        return job

    def warm_up(self) -> None:
        """Start a process while someone is choosing a file."""
        with self._changed:
            if not (self._spare or self._admitted or self._closed):
                self._spare = _Process(self._folders)
                self._start_tidying()

    def close(self) -> None:
        with self._changed:
            self._closed = True
            self._changed.notify_all()
            self._changed.wait_for(lambda: not self._admitted, timeout=5)
            self._tidy(0, 0)

    def _see_through(self, order: Order) -> None:
        job = order.job
        try:
            with self._changed:
                while self._is_wanted(job) and self._queue.index(job) >= self._limits.jobs:
                    self._changed.wait(_TICK_SECONDS)
            if self._is_wanted(job):
                self._run(order)
        finally:
            if not job.head():
                job.remove()
            with self._changed:
                self._queue.remove(job)
                self._admitted -= 1
                self._kept.append(job)
                self._tidy(_IDLE_SECONDS, KEPT_SECONDS)
                self._changed.notify_all()

    def _run(self, order: Order) -> None:
        with self._changed:
            spare, self._spare = self._spare, None
        if spare and not spare.is_alive():
            spare.kill()
        process = spare if spare and spare.is_alive() else _Process(self._folders)
        job, seconds = order.job, self._limits.time_limit
        deadline, stopped = time.monotonic() + seconds, False
        try:
            job.tell(Progress("working"))
            process.send(order)
            while not stopped and self._is_wanted(job) and time.monotonic() < deadline:
                stopped = process.has_stopped_work()
        finally:
            with self._changed:
                if reused := stopped and process.is_alive() and not self._spare:
                    self._spare, process.idle_since = process, time.monotonic()
            if not reused:
                process.kill()
        if self._is_wanted(job) and not job.head():
            problem, status = (_LOST, 500) if stopped else (_TOO_SLOW.filled(seconds=seconds), 504)
            with suppress(FileNotFoundError):  # cancelled this instant
                job.finish(order.refuse(InputError(problem), status))

    def _is_wanted(self, job: Job) -> bool:
        return not self._closed and job.unwanted_for() < _UNWANTED_SECONDS

    def _start_tidying(self) -> None:
        if not self._tidier:
            self._tidier = threading.Thread(target=self._keep_tidy, daemon=True)
            self._tidier.start()
            atexit.register(self.close)

    def _keep_tidy(self) -> None:
        remove_leftovers()
        with self._changed:
            while not self._changed.wait_for(lambda: self._closed, timeout=10):
                self._tidy(_IDLE_SECONDS, KEPT_SECONDS)

    def _tidy(self, idle_seconds: float, kept_seconds: float) -> None:
        if self._spare and time.monotonic() - self._spare.idle_since >= idle_seconds:
            self._spare.kill()
            self._spare = None
        self._kept = deque(job for job in self._kept if job.folder.exists())
        for position, job in enumerate(reversed(self._kept)):
            if position >= _MOST_KEPT or not kept_seconds or job.unwanted_for() >= kept_seconds:
                job.remove()
