"""What differs on users' machines: no Typst, a registry that mistypes scripts, code pages, and missing wheels."""

import importlib.util
import json
import mimetypes
import os
import socket
import subprocess
import sys
from pathlib import Path

import pytest
from fastapi.testclient import TestClient

from palier.web.app import create_app, limits_set
from palier.web.workers import Limits
from palier_solver.errors import InputError
from terminal import run

ROOT = Path(__file__).parent.parent
CASE = ROOT / "cases/fli_example_1.yaml"


@pytest.fixture
def launcher():
    spec = importlib.util.spec_from_file_location("run", ROOT / "run.py")
    spec.loader.exec_module(module := importlib.util.module_from_spec(spec))
    return module


def test_without_typst_only_pdf_is_refused(monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "typst", None)
    for source in (CASE, ROOT / "examples/press_line.csv"):
        status, _, error = run("report", source, "-o", tmp_path / "report.pdf")
        assert (status, "needs Typst" in error, ".docx" in error) == (2, True, True)
    assert not list(tmp_path.iterdir())
    assert [run("report", CASE, "-o", tmp_path / f"report.{kind}")[0] for kind in ("docx", "html", "md")] == [0, 0, 0]

    page = TestClient(create_app()).get('/?view=part&part=GIS16&case={"load":{"radial":"5 kN"}}').text
    assert ("kind=pdf" in page, "kind=docx" in page, "No PDF" in page) == (False, True, True)


def test_static_files_have_their_types_whatever_the_system_says(monkeypatch):
    mimetypes.init()
    for suffix in (".js", ".css", ".svg"):
        monkeypatch.setitem(mimetypes.types_map, suffix, "text/plain")
    assert mimetypes.guess_type("page.js")[0] == "text/plain"
    client = TestClient(create_app())
    types = [client.get(f"/static/{name}").headers["content-type"] for name in ("page.js", "page.css", "icon.svg")]
    assert [said.partition(";")[0] for said in types] == ["text/javascript", "text/css", "image/svg+xml"]


def test_json_survives_a_legacy_code_page():
    arguments = ["show", "Gelenkköpfe ≤ 😀", "--json", "--lang=fr"]
    settings = os.environ | {"PYTHONIOENCODING": "cp1252"}
    printed = subprocess.run([sys.executable, "-m", "palier", *arguments], env=settings, capture_output=True).stdout
    assert json.loads(printed.decode("cp850")) == json.loads(run(*arguments)[1])
    assert json.loads(printed)["text"] == "Gelenkköpfe ≤ 😀"


def test_set_up_falls_back_to_unpinned_versions_and_says_so(launcher, capsys):
    asked = []

    def pip(*arguments):
        asked.append(arguments)
        return (1, ["ERROR: No matching distribution found for numpy"]) if "constraints.txt" in arguments else (0, [])

    launcher.pip = pip
    launcher.install(".")
    assert [("constraints.txt" in each, "--only-binary" in each) for each in asked] == [(True, True), (False, True)]
    said = capsys.readouterr()
    assert (said.out, "numpy" in said.err, "unpinned" in said.err) == ("", True, True)

    launcher.pip = lambda *_: (1, ["ERROR: no route"])
    with pytest.raises(SystemExit, match=r"no route\nSetup failed"):
        launcher.install(".")


def test_with_no_argument_the_page_is_opened_on_a_free_port(launcher):
    started = []
    launcher.set_up, launcher.module = lambda: None, lambda *arguments, cwd: started.append(arguments)
    with socket.create_server(("127.0.0.1", 0)) as taken:
        launcher.USUAL_PORT = port = taken.getsockname()[1]
        launcher.main([])
    launcher.main([])
    assert started == [("palier", "serve", "--open", "--port", number) for number in ("0", str(port))]


@pytest.mark.skipif(os.name != "posix", reason="needs echo")
def test_open_gives_the_browser_the_pages_address():
    command = [sys.executable, "-m", "palier", "serve", "--port=0", "--open"]
    with subprocess.Popen(command, env=os.environ | {"BROWSER": "echo"}, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout.readline().split()[3] == server.stdout.readline().strip()
        finally:
            server.terminate()


def test_the_servers_limits_can_be_set(monkeypatch):
    monkeypatch.setenv("PALIER_QUEUE", "0")
    monkeypatch.setenv("PALIER_TIME_LIMIT", "60")
    assert limits_set() == Limits(queue=0, time_limit=60)
    monkeypatch.setenv("PALIER_JOBS", "0")
    with pytest.raises(InputError, match=r"PALIER_JOBS.*1 or more"):
        limits_set()
