import csv
import json

import pytest
from openpyxl import load_workbook

import palier
from terminal import run

HEADER = "Part,Load (kN),Motion,Temperature (°C),Notes\n"
SOUND, NUT = "GIS16,5,static,-20 to 60,[bold]x\n", "Nut,,,,=SUM(B2:B3)\n"


@pytest.fixture
def listed(tmp_path):
    path = tmp_path / "list.csv"
    path.write_text(HEADER + SOUND + NUT + "@x,,,,-2+3|cmd\n", "utf-8")
    return path


@pytest.mark.parametrize(
    ("rows", "status"),
    [(SOUND + NUT, 0), (NUT, 0), (SOUND + "GIS16\n", 3), (SOUND + "GIS16,x\n", 3), ("GIS16\nGIS16,900,static\n", 1)],
)
def test_exit_status(listed, rows, status):
    listed.write_text(HEADER + rows, "utf-8")
    assert run("audit", listed)[0] == status


def test_json_keeps_the_contract(listed):
    row = json.loads(run("audit", listed, "--json")[1])["rows"][0]
    expected = {"row": 2, "text": "GIS16", "match": "exact", "designation": "GIS16", "maker": "fli", "verdict": "pass"}
    assert expected.items() <= row.items()
    assert (row["findings"][0][:12], row["alternatives"]) == ("GIS16 passes", [])


def test_a_workbook_keeps_the_users_columns_as_text(listed):
    run("audit", listed, "-o", output := listed.with_name("out.xlsx"))
    sheet = load_workbook(output).active
    assert [cell.value for cell in sheet[1]][:6] == [*HEADER.strip().split(","), "Palier verdict"]
    assert (sheet["E3"].value, sheet["E3"].data_type) == ("=SUM(B2:B3)", "s")
    assert sheet["F2"].value == "pass"


def test_a_csv_disarms_formulas_and_keeps_figures(listed):
    run("audit", listed, "-o", output := listed.with_name("out.csv"))
    rows = list(csv.reader(output.read_text("utf-8-sig").splitlines()))
    assert (rows[1][3], rows[2][4], rows[3][0], rows[3][4]) == ("-20 to 60", "'=SUM(B2:B3)", "'@x", "'-2+3|cmd")


@pytest.mark.parametrize("suffix", [".csv", ".tsv", ".xlsx"])
def test_an_output_can_be_audited_again(listed, suffix):
    first, second = (listed.with_name(name + suffix) for name in ("first", "second"))
    assert run("audit", listed, "-o", first)[0] == run("audit", first, "-o", second, "--lang", "fr")[0] == 0
    assert len(palier.audit(first).sheets[0].columns) == len(palier.audit(second).sheets[0].columns)


@pytest.mark.parametrize("options", [["-o", "list.csv"], ["--template"], ["-o", "out.doc"], ["--column", "part"]])
def test_a_refusal_loses_nothing(listed, options, monkeypatch):
    monkeypatch.chdir(listed.parent)
    before = listed.read_bytes()
    assert run("audit", listed, *options)[:2] == (2, "")
    assert (listed.read_bytes(), list(listed.parent.iterdir())) == (before, [listed])


@pytest.mark.parametrize("options", [[], ["--lang", "fr"], ["--units", "inch"]])
def test_every_column_of_the_template_is_read(tmp_path, options):
    run("audit", path := tmp_path / "blank.xlsx", "--template", *options)
    book = load_workbook(path)
    book.active["B2"] = "GIS16"
    book.save(path)
    holds = [column.holds for column in palier.audit(path).sheets[0].columns]
    assert None not in holds
    assert {"part", "load.radial", "motion.speed", "motion.velocity", "require.life"} <= set(holds)


@pytest.mark.parametrize("lang", ["en", "fr"])
def test_alternatives_come_with_their_conditions(listed, lang):
    # The seals end at 130 °C, and the same bearing without them at 200 °C.
    listed.write_text(HEADER + "GE25-UK-2RS,10,static,160\n", "utf-8")
    status, output, _ = run("audit", listed, "--lang", lang, "-o", written := listed.with_name("out.tsv"))
    other = palier.audit(listed, lang=lang).rows[0].replacements[0]
    assert (status, other.designation, "GE25-UK (schaeffler" in output) == (1, "GE25-UK", True)
    assert other.conditions[0] in written.read_text("utf-8")


def test_a_long_list_prints_its_failures_first(listed):
    listed.write_text(HEADER + NUT * 150 + "GIS16,900,static\n", "utf-8")
    output = run("audit", listed)[1]
    assert output.splitlines()[2].split()[:4] == ["152", "GIS16", "GIS16", "fail"]
    assert "Rows: 151." in output
