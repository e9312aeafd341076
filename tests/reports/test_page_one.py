"""Page one's reasons and sketches."""

import base64
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

import palier
from palier.operations.check import check_case
from palier.operations.loading import prepare
from palier_explain.sketching import assembly_sketch
from palier_explain.style import Style

ROOT = Path(__file__).parents[2]
STATIC = {"load": {"radial": "5 kN"}, "motion": {"type": "static"}, "require": {"series": "GIS"}}


def page_one(*arguments):
    return palier.report(*arguments, format="md").content.decode().partition("| Approved by")[0]


def labels(svg):
    texts = ElementTree.fromstring(svg).iterfind(".//{*}text")
    return {"".join(text.itertext()).replace("\u00a0", " ").strip() for text in texts}


def test_without_a_part_it_gives_the_recommendations_reasons():
    best, first = palier.select(STATIC).recommended[0], page_one(STATIC)
    assert f"# FLI {best.designation}\n" in first
    assert all(said in first for said in ["No part was named", *best.why])


def test_a_named_part_stands_beside_the_recommended_one_with_its_sketch():
    first = page_one(STATIC, "GIS30")
    assert f"Palier would take FLI {palier.select(STATIC).recommended[0].designation}." in first
    assert "No part was named" not in first
    assert "d = 30 mm" in labels(base64.b64decode(re.search(r"base64,([^\"]+)", first)[1]))


def test_markdown_has_its_charts():
    text = palier.report(ROOT / "cases/hg1/ge50_do.yaml", format="md").content.decode()
    charts = re.findall(r"base64,([^\"]+)", text.partition("## Charts")[2].partition("\n## ")[0])
    assert any("Life (h)" in labels(base64.b64decode(chart)) for chart in charts)


@pytest.mark.parametrize(
    ("duty", "assembly", "expected"),
    [
        ({}, {"type": "tie_rod", "torque": "100 Nm", "lever": "50 mm"}, {"F = 2000 N", "r = 50 mm"}),
        # 1000 N × (200 + 100) / 200, and 1000 N × 100 / 200
        ({"radial": "1 kN"}, {"type": "pivot", "span": "200 mm", "overhang": "100 mm"}, {"F1 = 1500 N", "F2 = 500 N"}),
    ],
)
def test_an_assemblys_sketch_shows_its_forces(duty, assembly, expected):
    case = {"load": duty, "motion": {"type": "static"}, "assembly": assembly, "require": {"maker": "schaeffler"}}
    result = check_case(*prepare(case, None, None), None, None, Style())
    assert expected <= labels(assembly_sketch(result.assembly, result._reasons.trace, Style()))
