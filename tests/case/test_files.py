"""Case files, as people save them and as they get them wrong."""

import codecs
import json

import pytest

import palier
from terminal import run

CLEAN = "title: Bielle réglée\nload:\n  radial: 1,5 kN\nlubrication: {relubricate: no}\ntemperature: 50 °C\n"
FACTS = {"title": "Bielle réglée", "load.radial": 1500, "lubrication.relubricate": False}
FACTS |= {"temperature.min": 50, "temperature.max": 50}

BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12)
)


@pytest.mark.parametrize(
    "data",
    [
        CLEAN.encode(),
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        codecs.BOM_UTF16_BE + CLEAN.encode("utf-16-be"),
        CLEAN.encode("utf-16-le"),
        CLEAN.encode("cp1252"),
        CLEAN.replace("\n", "\r\n").encode(),
        CLEAN.replace(": ", "\xa0:\xa0").replace("  ", "\xa0\xa0").encode(),
        f"---\n{CLEAN}...\n".encode(),
    ],
)
def test_any_ordinary_encoding_reads_like_the_clean_file(tmp_path, data):
    (tmp_path / "case.yaml").write_bytes(data)
    assert palier.load_case(tmp_path / "case.yaml").facts == FACTS


def test_json_with_tabs_and_an_escaped_emoji(tmp_path):
    (tmp_path / "case.json").write_text(json.dumps({"title": "🔩", "require": {"bore": 15.875}}, indent="\t"))
    case = palier.load_case(tmp_path / "case.json")
    assert (case.title, case.facts["require.bore.max"]) == ("🔩", 15.875)


@pytest.mark.parametrize(
    ("text", "line", "cure"),
    [
        ("title: x\nload:\n  radiel: 2 kN\n", 3, 'Did you mean "radial"?'),
        ("title: x\nradial: 2 kN\n", 2, 'Did you mean "load.radial"?'),
        ("title: x\nload:\n  radial: 25\n", 3, 'load.radial "25" has no unit. Write "25 N" or "25 kN".'),
        ("load:\n  radial: 25 mm\n", 2, "Use one of: N, kN"),
        ("load:\n  radial: -2 kN\n", 2, "without a sign"),
        ("load:\n  radial: .nan\n", 2, "is not a number"),
        ("title: x\nload: 2 kN\n", 2, "Write load: {radial: 2 kN}"),
        ("title: x\nload: {radial: 1,5 kN}\n", 2, "a comma splits a number"),
        ("title: x\ntemperature: {min: 60 °C, max: 20 °C}\n", 2, "Swap min and max"),
        ("load:\n  radial: 1 kN\n  radial_min: 2 kN\n", 3, "Swap the two"),
        ("load:\n  steps:\n  - {radial: 1 kN, share: 50 %}\n  - {radial: 2 kN, share: 40 %}\n", 2, "add up to 100 %"),
        ("load:\n  steps:\n  - {radial: 1 kN, share: 50 %}\n  - {radial: 2 kN}\n", 4, "load.steps.2 has no share"),
        ("load:\n  radial: 1 kN\n  steps: [{radial: 9 kN, share: 100 %}]\n", 2, "Keep one of the two"),
        ("motion:\n  type: static\n  speed: 100 rpm\n", 2, "Change the type"),
        ("title: x\nload: {radial: 2 kN\nmotion: {}\n", 3, "close each bracket"),
        ("load:\n\tradial: 2 kN\n", 2, "Indent with spaces"),
        ("load:\n  radial: 1 kN\n  radial: 2 kN\n", 3, 'duplicate key "radial", first given on line 2'),
        ("load: {radial: 1 kN}\nload.radial: 2 kN\n", 2, "is a duplicate"),
        ("title: a\n---\ntitle: b\n", 2, "Keep one per file"),
        ("title: !!python/object/apply:os.getcwd []\n", 1, "is not allowed"),
        ("title: &a [*a]\n", 1, "has no anchor"),
        (BOMB, 5, "Write the values out"),
        ("title: " + "[" * 50 + "]" * 50, 1, "Check the brackets"),
        ("- a list\n", 1, "a case is a set of keys"),
        ("title: x\nformat: 2\n", 2, "update Palier"),
        ("expect:\n  verdict: good\n", 2, "expect.verdict"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_bad_case_exits_2_with_file_line_and_cure(tmp_path, text, line, cure):
    path = tmp_path / "crane.yaml"
    path.write_text(text, encoding="utf-8")
    status, output, errors = run("select", path, "--json")
    assert (status, output) == (2, "")
    assert errors.startswith(f"{path}, line {line}: ")
    assert cure in errors


@pytest.mark.parametrize(
    ("data", "cause"),
    [(b"#" * (256 * 1024 + 1), "the limit is 256 kB"), (bytes(range(256)), "not a text file"), (None, "can't be read")],
    ids=["large", "binary", "absent"],
)
def test_a_file_that_is_no_case(tmp_path, data, cause):
    if data:
        (tmp_path / "crane.yaml").write_bytes(data)
    status, _, errors = run("select", tmp_path / "crane.yaml")
    assert status == 2
    assert "crane.yaml" in errors
    assert cause in errors
