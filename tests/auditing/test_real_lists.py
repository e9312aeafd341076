"""Lists as drawing offices, stores and buyers keep them."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

import palier
from parts_lists import audited, said

SAVED = Path(__file__).parent / "saved"
HEADER, ROW = "Part,Load (kN),Swing (deg),Frequency (/min)", "GE25-UK,10,20,10"
SWING = {"load": {"radial": "2 kN"}, "motion": {"swing": "20 deg", "frequency": "5 /min"}}
ROLLING = {"load": {"radial": "1.2 kN"}, "motion": {"velocity": "0.05 m/s"}}


def found(text, **options):
    return [row.status for row in audited(text.encode(), **options).rows if row.status != "skipped"]


@pytest.mark.parametrize(
    ("name", "case", "words"),
    [
        ("one_size_missing.csv", SWING, [["1720DU is", "2015DU is", "1210DU is"], ["EGB2015-E40 is", "not that size"]]),
        ("fitted_and_suggested.csv", ROLLING, [["several parts", "LR202-2RSR is", "6202-2RS: Not covered"]] * 2),
        ("inch_cf_codes.csv", ROLLING, [["inch part"]] * 5),
    ],
)
def test_every_code_gets_a_finding_and_none_passes(name, case, words):
    for row, wanted in zip(palier.audit(SAVED / name, case=case).rows, words, strict=True):
        assert (row.status, row.designation, [word for word in wanted if word not in said(row)]) == ("open", None, [])


def test_names_as_people_write_them():
    rows = {row.text: row for row in palier.audit(SAVED / "missed_names.csv").rows}
    assert {row.status for row in rows.values()} == {"open"}
    alike = {"POS5": "GAS5", "POS5L": "GALS5", "SI3T/K": "GIS3", "NUTR20X": "NUTR20", "GE45GS": "GE45-FO"}
    assert {text: rows[text].designation for text in alike} == alike
    words = {
        "NUTR20X": "cylindrical",
        "GE12-2RS": "ambiguous",
        "Festo SGS-M10x1,25": "GIKPR10-PW",
        "DualVee W2": "RM2",
        "KGLM-03": "Not covered",
        "CF 10-1 BUURM": "fine thread",
    }
    assert [text for text, word in words.items() if word not in said(rows[text])] == []


@pytest.mark.parametrize(
    ("name", "statuses"),
    [
        ("nomenclature-fr.csv", "pass skipped fail fail open open skipped"),
        ("parts-list.csv", "open open open open open open skipped"),
        ("saved_by_writer.docx", "pass fail fail fail open bad"),
    ],
)
def test_whole_lists(name, statuses):
    assert [row.status for row in palier.audit(SAVED / name).rows] == statuses.split()


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Weight (kg)", "9000"),
        ("Mass", "9 t"),
        ("Total weight", "9000 kg"),
        ("Unit", "kip"),
        ("Unit", "t"),
        ("Standard", "-196C"),
        ("Location", "furnace door"),
        ("Einbauort", "Härteofen"),
        ("Notes", "in acid bath"),
        ("Notes", "load doubled since rebuild"),
        ("Status", "overloaded"),
        ("Material", "steel/steel"),
    ],
)
def test_duty_under_a_heading_that_looks_harmless(heading, cell):
    text = f"{HEADER},{heading}\n{ROW},{cell}\n{ROW},"
    assert (found(text), found(text, ignore="E")) == (["open", "pass"], ["pass", "pass"])


@pytest.mark.parametrize("line", [",x10,,", ",(× 1000),,", "Double all loads", "Kiln door linkage"])
def test_a_line_that_changes_the_duty(line):
    assert found(f"{HEADER}\n{line}\n{ROW}")[-1] == "open"


def test_a_temperature_accounts_for_a_hot_place():
    assert found(f"Kiln door\n{HEADER},Temperature (°C)\n{ROW},80\n{ROW},") == ["pass", "open"]


@pytest.mark.parametrize("words", ["not", "similar to", "replaces INA", "Ersatz für", "rotule équivalent à"])
def test_a_part_that_is_only_like_the_one_named(words):
    (row,) = audited(f"{HEADER}\n{words} {ROW}".encode()).rows
    assert (row.status, "another one than it names" in said(row)) == ("open", True)


@pytest.mark.parametrize(
    "text",
    [
        "Description,RS Stock No.,Farnell order code,McMaster #\nGE25-UK,749-1234,1234567,63195K16",
        "ITEM NO.,DESCRIPTION,Default/QTY.,Mass,Material\n1,GE25-UK,2,120,steel/PTFE",
        "Pos.;Benennung;Menge;ME;Werk;Dispo;Gültig ab\n0010;Gelenklager GE25-UK;2,000;ST;1000;101;01.02.2024",
        "Product,Quantity,Cost,Sales Price,Availability,Free to Use\nGE25-UK,2.00,24.50,31.00,12,12",
        "Part,Min qty,Max qty,Reorder point,Safety stock,Annual usage\nGE25-UK,1,5,2,1,12",
        "Part,Vendor,Vendor P/N,Qty to order,Datasheet\nGE25-UK,Grainger,5JEK2,8,https://example.com/ge25.pdf",
        "Part,Weight (kg),Weight (g),Unit\nGE25-UK,0.12,1200,kg",
        'ACME Machines\n"12 High Street, Leeds LS1 4AB"\nPart,Qty\nGE25-UK,2',
    ],
)
def test_an_ordinary_list_passes(text):
    assert found(text, case=SWING) == ["pass"]


@pytest.mark.skipif(os.name == "nt", reason="Windows has no C locale")
def test_accented_file_names_in_the_c_locale(tmp_path):
    (tmp_path / "pièces.csv").write_text(f"{HEADER}\n{ROW}", "utf-8")
    (tmp_path / "relevé.csv").write_text("t (s),F (N)\n0,0\n1,6000\n2,0", "utf-8")
    settings = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    for command in ("audit pièces.csv -o résultat.json", "duty relevé.csv -o durée.yaml"):
        words = [str(tmp_path / word) if "." in word else word for word in command.split()]
        subprocess.run([sys.executable, "-m", "palier", *words], env=settings, capture_output=True, check=True)
    assert json.loads((tmp_path / "résultat.json").read_bytes())["rows"][0]["status"] == "pass"
    assert "6000 N" in (tmp_path / "durée.yaml").read_text("utf-8")
