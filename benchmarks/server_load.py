"""Eight clients beside a long audit, on a server that this script starts on 127.0.0.1 and stops.

python run.py bench server_load
"""

import re
import socket
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from http.client import HTTPConnection
from pathlib import Path

from timing import against, milliseconds

ROOT = Path(__file__).resolve().parent.parent
CASE = (ROOT / "examples/feed_linkage.yaml").read_bytes()
CLIENTS = 8
MIX = [
    ("POST", "/api/select", CASE),
    ("POST", "/api/check?part=GKIW16", CASE),
    ("GET", "/api/show?text=GE+30+ES", None),
    ("GET", "/api/parts?family=rod_end&bore=16", None),
    ("GET", "/", None),
]
SELECT = MIX[0]


@dataclass
class Figures:
    idle: list  # the seconds of each select, with the server to itself
    beside: list  # the same beside the audit
    crowd: list  # of each request of the eight clients, beside the audit
    errors: list
    audit_seconds: float  # beside the one client
    server_mb: float
    worker_mb: float


@contextmanager
def serving():
    command = [sys.executable, "-m", "palier", "serve", "--port", "0"]
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield server.pid, int(re.search(r"127\.0\.0\.1:(\d+)", server.stdout.readline())[1])
        finally:
            server.terminate()


def peak_megabytes(pid):
    """Linux tells; elsewhere, and for a process that has gone, this is 0."""
    with suppress(OSError, TypeError):
        return int(re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{pid}/status").read_text())[1]) / 1024
    return 0


def children(pid):
    found = []
    for stat in Path("/proc").glob("[0-9]*/stat"):
        with suppress(OSError):
            if stat.read_text().rpartition(")")[2].split()[1] == str(pid):
                found.append(int(stat.parent.name))
    return found


def measure(pid, port, listed, kind, requests, samples):
    """One client selects beside an audit. Then eight send `requests` each, while the audit is repeated.

    An answer must be the one that the idle server gave.
    """
    errors, expected, peaks = [], {}, [0]
    audited, served = threading.Event(), threading.Event()

    def client(asked, pause=0, until=None):
        times = []
        with closing(HTTPConnection("127.0.0.1", port, timeout=400)) as connection:
            connection.connect()
            connection.sock.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            for method, path, body in asked:
                start = time.perf_counter()
                connection.request(method, path, body)
                response = connection.getresponse()
                content = response.read()
                times.append(time.perf_counter() - start)
                if response.status != 200 or expected.setdefault(path, content) != content:
                    errors.append((path, response.status, content[:200]))
                if until and until.wait(pause):
                    break
        return times

    def audit():
        try:
            return client([("POST", f"/api/audit?name=list.csv&format={kind}", listed)])[0]
        finally:
            audited.set()

    def audit_until_served():
        audit()
        while not served.is_set():
            audit()

    def watch(audits):
        while wait([audits], 0.2).not_done:
            peaks.extend(map(peak_megabytes, children(pid)))

    client(MIX)
    idle = client([SELECT] * min(samples, 30))
    with ThreadPoolExecutor(CLIENTS + 2) as pool:
        pool.submit(watch, first_audit := pool.submit(audit))
        beside = client([SELECT] * samples, 0.25, audited)
        audit_seconds = first_audit.result()
        pool.submit(watch, further := pool.submit(audit_until_served))
        mixes = ([MIX[(first + step) % len(MIX)] for step in range(requests)] for first in range(CLIENTS))
        try:
            crowd = [seconds for times in pool.map(client, mixes) for seconds in times]
        finally:
            served.set()
        further.result()
    return Figures(idle, beside, crowd, errors, audit_seconds, peak_megabytes(pid), max(peaks))


def report():
    from whole import write_list

    rows, requests = 5000, 25
    with tempfile.TemporaryDirectory() as folder:
        write_list(path := Path(folder, "list.csv"), rows)
        listed = path.read_bytes()
    with serving() as (pid, port):
        found = measure(pid, port, listed, "pdf", requests, samples=1000)
    idle = statistics.median(found.idle)
    print("| Run | Time |\n|---|---|")
    for name, seconds in {
        "`select` on the idle server, median": idle,
        f"`select` beside the audit, median of {len(found.beside)}": statistics.median(found.beside),
        f"a request of {CLIENTS} clients beside it, median of {len(found.crowd)}": statistics.median(found.crowd),
        "the slowest of those": max(found.crowd),
    }.items():
        print(f"| {name} | {milliseconds(seconds)} |")
    print(f"| the audit of {rows} rows, as PDF | {found.audit_seconds:.0f} s |")
    print("\n| Figure | Measured | Target | |\n|---|---|---|---|")
    against("the slowest `select` beside the audit, against idle", max(found.beside) / idle, 25)
    against("errors", len(found.errors), 0, unit="")
    if found.server_mb:
        against("the server's peak memory", found.server_mb, 400, unit=" MB")
        against("the worker's peak memory", found.worker_mb, 500, unit=" MB")
    if found.errors:
        sys.exit(f"Errors: {found.errors[:5]}")


if __name__ == "__main__":
    report()
