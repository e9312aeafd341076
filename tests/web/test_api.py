import json
import os
import re
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import httpx
import jsonschema
import pytest
import yaml

from terminal import run

CASES = Path(__file__).parents[2] / "cases"
LIMIT = 256 * 1024
AT_REST = {"load": {"radial": "5 kN"}, "motion": {"type": "static"}}


def case(name):
    return yaml.safe_load((CASES / f"{name}.yaml").read_text("utf-8"))


@pytest.mark.parametrize(
    ("command", "name", "query"),
    [
        ("select", "fli_example_1", {}),
        ("select", "fli_example_2", {"rank": "life", "lang": "fr", "units": "inch"}),
        ("select", "tie_rod", {}),
        ("check", "fli_example_1", {}),
        ("check", "fli_example_1", {"part": "GIS5", "lang": "fr"}),
        ("check", "ina_cam_follower", {"part": "NUKR35", "maker": "fli"}),
        ("check", "tie_rod", {}),
    ],
)
def test_it_returns_the_command_lines_json_as_openapi_describes_it(client, command, name, query):
    arguments = [f"--{key}={value}" if key != "part" else value for key, value in query.items()]
    response = client.post(f"/api/{command}", params=query, json=case(name))
    assert response.status_code == 200
    assert response.text == run(command, CASES / f"{name}.yaml", *arguments, "--json")[1]

    document = client.get("/openapi.json").json()
    operation = document["paths"][f"/api/{command}"]["post"]
    for described, value in ((operation["requestBody"], case(name)), (operation["responses"]["200"], response.json())):
        schema = described["content"]["application/json"]["schema"] | {"components": document["components"]}
        jsonschema.validate(value, schema)
        assert not jsonschema.Draft202012Validator(schema).is_valid({"laod": 1})


def test_only_the_api_is_public(client):
    assert list(client.get("/openapi.json").json()["paths"]) == [
        f"/api/{name}" for name in ("select", "check", "show", "parts", "audit", "report", "duty")
    ]
    assert [client.get(path).status_code for path in ("/docs", "/redoc")] == [404, 404]
    wrong = client.get("/api/select")
    assert (wrong.status_code, wrong.headers["allow"]) == (405, "POST")
    assert "/openapi.json" in wrong.json()["message"]


@pytest.mark.parametrize(
    ("body", "field", "cure"),
    [
        ('{"load": {"radial": 25}}', "load.radial", '"25 kN"'),
        ('{"load": {"radail": "2 kN"}}', "load.radail", 'Did you mean "radial"'),
        ('{"load": {"factor": NaN}}', "load.factor", "number"),
        ('{"load": {"factor": 1e999}}', "load.factor", "1e999"),
        ('{"title": "a", "title": "b"}', "body", "Keep one"),
        ('{"title": ' + "[" * 5000 + "]" * 5000 + "}", "body", "nest"),
        ('{"title": "\\ud800"}', "body", "not valid"),
        ('{"load": ', "body", "close each bracket"),
        ("", "body", "Send one"),
        ("[]", "body", "Send one"),
        (b"\x00\x81\xff" * 9, "body", "UTF-8"),
        (json.dumps(str(CASES / "fli_example_1.yaml")), "body", "Send one"),
        ('{"rules": "own"}', "rules", "unknown key"),
    ],
    ids=lambda value: repr(value)[:30],
)
def test_a_bad_body_is_refused_with_its_field_and_cure(client, body, field, cure):
    for path in ("/api/select", "/api/check?part=GIS16"):
        response = client.post(path, content=body)
        assert (response.status_code, response.json()["field"]) == (422, field)
        assert cure in response.json()["message"]


@pytest.mark.parametrize(
    ("path", "field", "cure"),
    [
        ("select?rank=mas", "rank", '"mass"'),
        ("select?lang=xx", "lang", "en, de or fr"),
        ("select?units=si", "units", "metric or inch"),
        ("select?rules=own", "rules", "unknown parameter"),
        ("check", "part", "Add ?part="),
        ("check?prat=GIS16", "prat", '"part"'),
        ("check?part=GIS16&part=GIS5", "part", "Keep one"),
        ("check?part=GIZ16", "part", "GIS16"),
        ("check?part=GIZ16&lang=fr", "part", "Vouliez-vous dire"),
        ("check?part=GIS16&maker=schaeffler", "maker", "leave it out"),
        ("check?part=GIS16&maker=nobody", "maker", "fli"),
    ],
)
def test_a_bad_parameter_is_refused_with_its_name_and_cure(client, path, field, cure):
    response = client.post(f"/api/{path}", json=AT_REST)
    assert (response.status_code, response.json()["field"]) == (422, field)
    assert cure in response.json()["message"]


def test_json_as_programs_write_it_reads_the_same(client):
    duty = AT_REST | {"title": "Bielle é/😀", "temperature": "50 °C"}
    plain = json.dumps(duty, ensure_ascii=False)
    bodies = [plain.encode(), plain.encode("utf-8-sig"), plain.encode("utf-16")]
    bodies.append(json.dumps(duty, indent="\t").replace("/", "\\/").replace("\n", "\r\n"))
    responses = [client.post("/api/check?part=GIS16", content=body) for body in bodies]
    assert {(response.status_code, response.text) for response in responses} == {(200, responses[0].text)}


@pytest.mark.parametrize("chunked", [False, True])
@pytest.mark.parametrize(("size", "status"), [(LIMIT, 200), (LIMIT + 1, 413)])
def test_the_limit_on_a_body(client, chunked, size, status):
    body = json.dumps(AT_REST).encode().ljust(size)
    response = client.post("/api/check?part=GIS16", content=iter([body[:999], body[999:]]) if chunked else body)
    assert ("content-length" in response.request.headers) != chunked
    assert response.status_code == status
    assert ("256 kB" in response.text) == (status == 413)


def test_simultaneous_requests_get_their_own_answers(client):
    def safety(kilonewtons):
        duty = AT_REST | {"load": {"radial": f"{kilonewtons} kN"}}
        return client.post("/api/check?part=GIS16", json=duty).json()["values"]["static_safety"]

    loads = range(1, 17)
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(safety, loads)) == pytest.approx([32 / load for load in loads])  # C0 is 32 kN.


def test_it_listens_on_this_machine_only(server):
    assert server.startswith("http://127.0.0.1:")


def test_a_port_in_use_is_bad_input():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        status, _, error = run("serve", "--port", taken.getsockname()[1])
    assert status == 2
    assert "another --port" in error


def test_uvicorn_serves_the_factory_in_two_workers_with_own_rules(tmp_path):
    rules = tmp_path / "house.yaml"
    rules.write_text("format: 1\nfields:\n  line: {role: note, type: text, title: production line}\n")
    command = [sys.executable, "-m", "uvicorn", "--factory", "palier.web.app:create_app", "--workers=2", "--port=0"]
    settings = os.environ | {"PALIER_RULES": str(tmp_path)}
    with subprocess.Popen(command, env=settings, stderr=subprocess.PIPE, text=True) as process:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+", process.stderr.readline())[0]
            for _ in range(2):
                assert "complete" in next(line for line in process.stderr if "complete" in line or "Error" in line)
            with httpx.Client(base_url=address, trust_env=False, timeout=120) as client:
                assert "line" in client.get("/openapi.json").json()["components"]["schemas"]["Case"]["properties"]
                assert client.post("/api/check?part=GIS16", json=AT_REST | {"line": "3"}).status_code == 200
                assert "Production line" in client.get("/").text

                rules.write_text("format: 1\nfields: [")
                broken = client.post("/api/select", json=AT_REST)
                assert broken.status_code == 503
                assert "house.yaml" in broken.json()["message"]
        finally:
            process.terminate()
