"""The sheet for the drawing office. Deviations are those of ISO 286-2."""

from pathlib import Path

import pytest

import palier
from palier.operations.loading import prepare
from palier.operations.named_part import part_row
from palier_explain.report.document import Document
from palier_explain.report.drawing_sheet import sheet_table
from palier_explain.report.markdown import as_markdown
from palier_explain.style import Style
from palier_solver.evaluation.drawing_sheet import drawing_sheet

ROOT = Path(__file__).parents[2]
SWING = {"load": {"radial": "1 kN"}, "motion": {"type": "swing", "swing": "30 deg", "frequency": "6/min"}}
TRAVEL = {"load": {"radial": "200 N"}, "motion": {"type": "rotation", "speed": "100 rpm"}}


def sheet(case, part, maker=None, style=None, rules=None):
    knowledge, read = prepare(case, rules, None)
    lines = drawing_sheet(knowledge, knowledge.facts(read.facts), part_row(knowledge, read, part, maker))
    text = as_markdown(Document("en", "", "", "pass", None, "", [sheet_table(lines, style or Style())], "")).decode()
    rows = (line.replace("\u00a0", " ").replace("**", "").split(" | ") for line in text.splitlines())
    return {row[0].removeprefix("| "): row[1] for row in rows if len(row) == 3}


@pytest.mark.parametrize(
    ("case", "part", "maker", "line", "expected"),
    [
        (SWING, "GE50-DO", "schaeffler", "Shaft or pin seat", "Ø50 m6, +0.025/+0.009 (50.009 to 50.025 mm)"),
        (SWING, "GE50-DO", "schaeffler", "Housing seat", "Ø75 M7, 0/−0.030 (74.970 to 75.000 mm)"),
        (SWING, "GE 50 ES", "skf", "Shaft or pin seat", "Ø50 m6, +0.025/+0.009"),
        (SWING, "GE20EC", "fluro", "Shaft or pin seat", "Ø20 g6, −0.007/−0.020"),
        (SWING, "EGB2020-E40", "schaeffler", "Shaft or pin seat", "Ø20 f7, −0.020/−0.041"),
        (SWING, "PCM 202320 E", "skf", "Housing seat", "Ø23 H7, +0.021/0"),
        (SWING, "GIS16", "fli", "Shaft or pin seat", "Ø16 mm – tolerance not given by the maker"),
        (SWING, "GIS16", "fli", "Tightening", "not given by the maker"),
        (TRAVEL, "KRE35-PP", "schaeffler", "Housing seat", "Ø20 H7, +0.021/0"),  # the eccentric's, not the stud's
        (TRAVEL, "NATR 20", "skf", "Shaft or pin seat", "Ø20 g6, −0.007/−0.020"),
        (TRAVEL, "CFS4", "iko", "Housing seat", "Ø4 H6, +0.008/0"),
        (TRAVEL, "CR16", "iko", "Housing seat", "F7, +0.034/+0.016"),
        (TRAVEL, "CF12", "thk", "Housing seat", "Ø12 H7, +0.018/0"),
        ({**SWING, "fit": {"clearance": "C3"}}, "GE50-DO", "schaeffler", "Order code", "GE50-DO-C3"),
        ({**SWING, "fit": {"clearance": "C3"}}, "GE 50 ES", "skf", "Order code", "GE 50 ES/C3"),
        ({**SWING, "lubrication": {"every": "1 week"}}, "GE50-DO", "schaeffler", "Greasing plan", "weekly"),
        (SWING, "GIHRK50-DO", "schaeffler", "Tightening", "four stages"),
    ],
)
def test_a_line_of_the_sheet(case, part, maker, line, expected):
    assert expected in sheet(case, part, maker)[line]


def test_a_hot_light_alloy_housing_shifts_the_limits():
    case = {**SWING, "temperature": {"max": "120 °C"}, "housing": {"material": "light_alloy"}}
    # HG 1, p. 86: 0.1 % of 23 mm for 100 K, off M7, which is 0/−0.021.
    assert sheet(case, "EGB2020-E40")["Housing seat"].startswith("Ø23, −0.023/−0.044")


def test_the_limits_are_in_the_readers_units_and_the_size_stays_metric():
    seats = sheet(SWING, "GE50-DO", "schaeffler", Style("fr", "inch")).values()
    assert any("Ø50 m6, +0,025/+0,009 (1,9689" in seat for seat in seats)  # 50.009 / 25.4


def test_a_part_that_fails_gets_no_sheet():
    case = {"load": {"radial": "50 kN"}, "motion": {"type": "static"}, "require": {"series": "GIS"}}
    assert b"For the drawing office" not in palier.report(case, "GIS5", format="md").content


def test_a_company_adds_lines_and_is_told_of_a_wrong_one(tmp_path):
    rules = (
        "format: 1\ndrawing: {paint: {title: paint}}\ncallouts: {mask: {line: %s, says: Mask the bore., source: WS 4}}"
    )
    (tmp_path / "sheet.yaml").write_text(rules % "paint")
    assert sheet(SWING, "GIS16", rules=tmp_path)["Paint"] == "Mask the bore."
    (tmp_path / "sheet.yaml").write_text(rules % "piant")
    with pytest.raises(palier.InputError, match=r'line 3.*Did you mean "paint"'):
        sheet(SWING, "GIS16", rules=tmp_path)
