"""A real server on 127.0.0.1, and a real browser."""

import os
import re
import shutil
import subprocess
import sys

import httpx
import pytest

# Left to itself, Chromium calls its maker's servers.
QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


@pytest.fixture(scope="session")
def server():
    """The address that `palier serve` prints, without its last slash."""
    command = [sys.executable, "-m", "palier", "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield re.search(r"(http://\S+)/", process.stdout.readline())[1]
        finally:
            process.terminate()


@pytest.fixture
def client(server):
    with httpx.Client(base_url=server, trust_env=False, timeout=120, follow_redirects=True) as client:
        yield client


@pytest.fixture(scope="module")
def browser():
    if not (chromium := shutil.which(os.environ.get("PALIER_CHROMIUM") or "chromium")):
        reason = "no browser: install Chromium, or give its path in PALIER_CHROMIUM"
        if os.environ.get("CI") or os.environ.get("PALIER_REQUIRE_BROWSER"):
            pytest.fail(reason)
        pytest.skip(reason)
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=QUIET)


@pytest.fixture
def page(browser, server):
    """The test fails on a console error or a request to another host. `page.refusals` counts expected 422s."""
    from playwright.sync_api import expect

    expect.set_options(timeout=60_000)
    context = browser.new_context(base_url=server, viewport={"width": 1360, "height": 860}, locale="en-GB")
    context.set_default_timeout(60_000)
    errors, requests = [], []
    context.on("request", lambda request: requests.append(request.url))
    page = context.new_page()
    page.refusals = 0
    page.on("console", lambda message: errors.append(message.text) if message.type == "error" else None)
    page.on("pageerror", lambda error: errors.append(str(error)))
    yield page
    context.close()
    refusals = [error for error in errors if "responded with a status of 422" in error]
    assert (errors, len(refusals)) == (refusals, page.refusals)
    assert requests
    assert [url for url in requests if not url.startswith(f"{server}/")] == []
