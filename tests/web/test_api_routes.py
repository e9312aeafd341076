"""The routes for show, parts, audit, report and duty answer as their commands do."""

import json
from io import BytesIO
from pathlib import Path

import jsonschema
import pytest
from openpyxl import load_workbook

from terminal import run

ROOT = Path(__file__).parents[2]
LIST, HISTORY = ROOT / "examples/press_line.csv", ROOT / "examples/press_history.csv"
CASE = ROOT / "cases/fli_example_1.yaml"
BARE = ("list.csv", b"Part\nGIS16\n")


def conforms(client, response):
    document = client.get("/openapi.json").json()
    answers = document["paths"][response.request.url.path][response.request.method.lower()]["responses"]
    schema = answers[str(response.status_code)]["content"]["application/json"]["schema"]
    jsonschema.validate(response.json(), schema | {"components": document["components"]})
    return response.text


@pytest.mark.parametrize(
    ("path", "command"),
    [
        ("show?text=SKF+GE+30+ES&lang=fr&units=inch", ["show", "SKF GE 30 ES", "--lang=fr", "--units=inch"]),
        ("show?text=nothing+like+it", ["show", "nothing like it"]),
        ("parts?series=GIS&series=GAS&bore=10..12", ["parts", "--series=GIS", "--series=GAS", "--bore=10..12"]),
    ],
)
def test_looking_up(client, path, command):
    assert conforms(client, client.get(f"/api/{path}")) == run(*command, "--json")[1]


@pytest.mark.parametrize(("command", "file"), [("audit", LIST), ("duty", HISTORY)])
def test_a_file_comes_in_a_form_or_as_the_body(client, monkeypatch, command, file):
    monkeypatch.chdir(file.parent)
    printed = run(command, file.name, "--json", "--lang=de")[1]
    in_a_form = client.post(f"/api/{command}?lang=de", files={"file": (file.name, file.read_bytes())})
    assert conforms(client, in_a_form) == printed
    assert client.post(f"/api/{command}?lang=de&name={file.name}", content=file.read_bytes()).text == printed


def test_an_audit_takes_a_shared_case_as_a_field_or_a_file(client):
    def verdict(**sent):
        return client.post("/api/audit", **sent).headers["palier-verdict"]

    def duty(load):  # FLI GLF-1C, p. A15: GIS16 has C0 = 32 kN.
        return json.dumps({"load": {"radial": load}, "motion": {"type": "static"}})

    assert verdict(files={"file": BARE}, data={"case": duty("5 kN")}) == "pass"
    assert verdict(files={"file": BARE, "case": ("duty.json", duty("40 kN").encode("utf-16"))}) == "fail"


def test_an_audits_options_and_another_format(client):
    listed = b"Ref,F,Motion,Force (kN)\nGIS16,40,static,1\n"
    query = {"name": "a.csv", "format": "xlsx", "column": ["part=A", "load.radial (kN)=B"], "ignore": "D"}
    response = client.post("/api/audit", params=query, content=listed)
    assert response.headers["content-disposition"] == 'attachment; filename="a-palier.xlsx"'
    assert "fail" in list(load_workbook(BytesIO(response.content)).active.values)[1]


@pytest.mark.parametrize(("kind", "part", "verdict"), [("pdf", "GIS16", "pass"), ("md", "GIS5", "fail")])
def test_a_report_has_the_commands_bytes(client, tmp_path, kind, part, verdict):
    run("report", CASE, part, "-o", written := tmp_path / f"report.{kind}")
    response = client.post(f"/api/report?part={part}&format={kind}", content=CASE.read_bytes())
    assert (response.status_code, response.headers["palier-verdict"]) == (200, verdict)
    assert response.content == written.read_bytes()


@pytest.mark.parametrize(
    ("path", "sent", "field", "cure"),
    [
        ("show", None, "text", "Add ?text="),
        ("show?text=GIS16&text=GIS5", None, "text", "Keep one"),
        ("show?text=" + "G" * 2001, None, "text", "Shorten"),
        ("parts?boer=16", None, "boer", '"bore"'),
        ("parts?bore=wide", None, "bore", "wide"),
        ("parts?family=rodend2", None, "family", "rod_end"),
        ("audit", {"content": BARE[1]}, "name", "Add ?name="),
        ("audit?format=exe", {"files": {"file": BARE}}, "format", "xlsx"),
        ("audit?column=B", {"files": {"file": BARE}}, "column", "KEY=COLUMN"),
        ("audit", {"files": {"list": BARE}}, "file", "Choose one"),
        ("audit", {"files": [("file", BARE), ("file", BARE)]}, "file", "Keep one"),
        ("audit", {"files": {"file": BARE}, "data": {"csae": "{}"}}, "csae", "file and case"),
        ("audit", {"files": {"file": BARE}, "data": {"case": str(CASE)}}, "case", "Send one"),
        (f"audit?name={LIST}", {"content": b""}, None, "is empty"),
        ("report?format=exe", {"json": {}}, "format", "pdf"),
        ("report?part=GIZ16", {"json": {"load": {"radial": "1 kN"}}}, "part", "GIS16"),
        ("report?lang=fr", {"json": {"laod": 1}}, "laod", "Vouliez-vous dire"),
        ("duty?rate=fast", {"files": {"file": BARE}}, "rate", "fast"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_refusal_names_its_field_and_cure(client, path, sent, field, cure):
    response = client.post(f"/api/{path}", **sent) if sent else client.get(f"/api/{path}")
    assert (response.status_code, response.json()["field"]) == (422, field)
    assert cure in response.json()["message"]


def test_sizes(client):
    file, case = b" " * (20 * 1024 * 1024 + 1), " " * (256 * 1024 + 1)
    responses = [
        client.post("/api/audit?name=a.csv", content=iter([file])),
        client.post("/api/audit", files={"file": ("a.csv", file)}),
        client.post("/api/audit", files={"file": BARE}, data={"case": case}),
        client.post("/api/report", content=case),
    ]
    assert [response.status_code for response in responses] == [413] * 4
