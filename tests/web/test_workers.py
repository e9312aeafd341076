"""Audits and reports in worker processes: the queue, the time limit, progress, and the workers' end."""

import asyncio
import html
import os
import re
import signal
import socket
import subprocess
import sys
import time
import weakref
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

import httpx
import pytest
from playwright.sync_api import expect

import server_load
from palier.web.app import create_app
from palier.web.server import Server

BROWSER = {"Accept": "text/html", "Prefer": "respond-async"}
linux = pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")


def listed(rows, load=40_000):
    """Each row has a duty of its own. At this load it fails, and so needs a search for what would fit."""
    lines = (f"GIS16,{load + row / 100:.2f},20,{10 + row % 97}\n" for row in range(rows))
    return ("list.csv", ("Part,Load (N),Swing (deg),Frequency (/min)\n" + "".join(lines)).encode())


ENDLESS = {"files": {"file": listed(99_000)}}


@contextmanager
def serving(folder, *options):
    """A server whose temporary files are in `folder`."""
    command = [sys.executable, "-m", "palier", "serve", "--port", "0", *options]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, text=True, env=os.environ | {"TMPDIR": str(folder)}
    ) as server:
        try:
            address = re.search(r"http://\S+", server.stdout.readline())[0]
            with httpx.Client(base_url=address, trust_env=False, timeout=120, follow_redirects=True) as client:
                yield server, client
        finally:
            server.terminate()


def eventually(condition):
    deadline = time.monotonic() + 90
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.05)
    return found


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except OSError:
        return False


def cancel(client, progress):
    return client.post(html.unescape(re.search(r'action="(job/cancel[^"]+)', progress.text)[1]))


@linux
def test_a_full_queue_refuses_and_cancelling_makes_room(tmp_path):
    with serving(tmp_path, "--jobs=1", "--queue=1") as (server, client):
        assert server_load.children(server.pid) == []
        working, waiting = (client.post("/audit", headers=BROWSER, **ENDLESS) for _ in range(2))
        assert (working.status_code, waiting.status_code) == (202, 202)
        assert "Waiting for other audits" in waiting.text
        [worker] = server_load.children(server.pid)

        refused = [client.post("/api/report", json={}), client.get("/report"), client.post("/duty", **ENDLESS)]
        assert {(r.status_code, r.headers["retry-after"], "busy" in r.text) for r in refused} == {(503, "10", True)}
        assert client.get("/api/show?text=GIS16").status_code == 200

        assert "Audit a parts list" in cancel(client, waiting).text
        cancel(client, working)
        eventually(lambda: not is_running(worker))
        assert client.get(working.url).status_code == 404

        with pytest.raises(httpx.ReadTimeout):  # A program cancels by hanging up.
            client.post("/api/audit", timeout=httpx.Timeout(60, read=0.5), **ENDLESS)
        eventually(lambda: not list(tmp_path.iterdir()) and not server_load.children(server.pid))

        crashing = client.post("/audit", headers=BROWSER, **ENDLESS)
        os.kill(eventually(lambda: server_load.children(server.pid))[0], signal.SIGKILL)
        eventually(lambda: client.get(crashing.url).status_code == 500)
        assert client.post("/api/audit", files={"file": listed(1)}).json()["verdict"] == "fail"


@linux
def test_the_time_limit_ends_the_worker(tmp_path):
    with serving(tmp_path, "--time-limit=1") as (server, client):
        response = client.post("/api/audit", **ENDLESS)
        assert (response.status_code, "time limit of 1 s" in response.json()["message"]) == (504, True)
        assert server_load.children(server.pid) == []


@linux
@pytest.mark.parametrize("ending", ["SIGINT", "SIGKILL"])
def test_workers_and_their_files_end_with_the_server(tmp_path, ending):
    with serving(tmp_path) as (server, client):
        client.post("/audit", headers=BROWSER, **ENDLESS)
        [worker] = eventually(lambda: server_load.children(server.pid))
        eventually(lambda: not list(tmp_path.glob("*/upload")))
        server.send_signal(getattr(signal, ending))
        eventually(lambda: server.poll() is not None and not is_running(worker) and not list(tmp_path.iterdir()))


@pytest.mark.parametrize("token", ["", "0" * 32, "../etc", "é"])
def test_an_unknown_job_is_said_to_be_gone(client, token):
    response = client.get("/job", params={"id": token})
    assert (response.status_code, "Start it again" in response.text) == (404, True)


def test_progress_is_shown_over_the_form_and_can_be_cancelled(page):
    name, content = listed(15_000)
    content = content.replace(b"\n", b"\n" + b"Hex nut M16,,,\n" * 5000, 1)  # These are soon done.
    page.goto("/?view=audit")
    page.set_input_files("[type=file]", {"name": name, "mimeType": "text/csv", "buffer": content})
    page.get_by_role("button", name="Audit").click()
    expect(page.locator("#job progress")).to_have_attribute("max", "20000")
    with page.expect_response(re.compile("job/cancel")):
        page.get_by_role("button", name="Cancel").click()
    expect(page.locator("#job")).to_have_count(0)
    expect(page.locator("#offline")).to_be_hidden()


def test_without_the_script_the_progress_page_leads_to_the_findings_and_to_a_file(browser, server):
    name, content = listed(3)
    options = {"java_script_enabled": False, "extra_http_headers": {"Prefer": "respond-async"}}
    with browser.new_context(base_url=server, **options) as context:
        context.set_default_timeout(60_000)
        page = context.new_page()
        page.goto("/?view=audit")
        page.set_input_files("[type=file]", {"name": name, "mimeType": "text/csv", "buffer": content})
        page.get_by_role("button", name="Audit").click()
        expect(page.locator(".findings .badge")).to_have_text(["fail"] * 3, timeout=60_000)
        assert "/job?id=" in page.url
        with page.expect_download() as started:
            page.goto('/report?kind=md&part=GIS16&case={"load":{"radial":"5 kN"}}', wait_until="commit")
        assert "GIS16" in started.value.path().read_text("utf-8")


def test_eight_clients_beside_an_audit_get_their_usual_answers():
    with server_load.serving() as (pid, port):
        found = server_load.measure(pid, port, listed(300, load=1000)[1], "csv", requests=3, samples=2)
    assert (found.errors, len(found.crowd)) == ([], 24)


def test_a_large_requests_cycles_are_freed_with_it():
    class Loop:
        def __init__(self):
            self.itself = self

    with create_app().state.service.turn():
        first = weakref.ref([Loop() for _ in range(30_000)][0])  # noqa: RUF015
        assert first()
    assert first() is None


@linux
def test_connections_send_at_once():
    """Without TCP_NODELAY, each request on a kept connection loses 40 ms."""
    server = Server(create_app())
    with socket.create_server(("127.0.0.1", 0)) as listener, ThreadPoolExecutor(1) as pool:
        pool.submit(asyncio.run, server.serve([listener]))
        try:
            eventually(lambda: server.started)
            with socket.create_connection(listener.getsockname()):
                [connection] = eventually(lambda: list(server.server_state.connections))
                assert connection.transport.get_extra_info("socket").getsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY)
        finally:
            server.should_exit = True
