"""What a report says."""

import json
import math
import re
import xml.etree.ElementTree as ET
from pathlib import Path

import pytest

import palier
from palier.operations.loading import prepare
from palier_explain.report.maths import TreeWriter
from palier_explain.style import Style
from palier_solver.evaluation.records import Amount, Term
from palier_solver.expert.curves import load_curve

ROOT = Path(__file__).parents[2]
CASES = sorted((ROOT / "cases").rglob("*.yaml"))
LINKAGE = ROOT / "cases/fli_example_1.yaml"
STATIC = {"load": {"radial": "5 kN"}, "motion": {"type": "static"}}


def markdown(*arguments, **options):
    text = palier.report(*arguments, format="md", **options).content.decode()
    return text.partition("<!--")[0].replace("\u00a0", " ")


def page_one(text):
    return text.partition("| Approved by")[0]


def test_page_one_names_the_project_and_the_verdict():
    case = {**STATIC, "project": "Press 4", "author": "Design office", "revision": "C", "date": "2026-03-02"}
    first = page_one(markdown(case, "GIS16"))
    assert "| Press 4 | Design office | C | 2026-03-02 |" in first
    assert "> ## PASS" in first
    assert re.search(r"5000 N ≤ F<sub>r,adm</sub> = 32 000 N \| \*\*×6.4", first)  # FLI rod ends: C0 = 32 kN


@pytest.mark.parametrize(
    ("case", "banner", "reason"),
    [
        ({**STATIC, "load": {"radial": "50 kN"}}, "FAIL: not to be used", "50 000 N &gt;"),
        ({"load": {"radial": "5 kN"}}, "OPEN: not shown to be adequate", "doesn't give motion.type"),
    ],
)
def test_a_verdict_other_than_pass_heads_page_one(case, banner, reason):
    first = page_one(markdown(case, "GIS16"))
    assert f"> ## {banner}" in first
    assert reason in first
    assert "PASS" not in first


def test_a_check_reads_symbols_numbers_result_limit_and_source():
    """FLI's example 1: 32 kN, halved for an alternating load."""
    text = markdown(LINKAGE, "GIS16")
    assert (
        "C<sub>0</sub> · f<sub>B</sub> · f<sub>T</sub> = 32 000 N · 0.5 · 1 = 16 000 N | FLI rod ends, formula 6"
        in text
    )
    assert "F<sub>r,max</sub> = 2000 N ≤ F<sub>r,adm</sub> = 16 000 N" in text


def test_inch_reports_put_in_metric_numbers_and_convert_the_result():
    text = markdown(LINKAGE, "GIS16", lang="fr", units="inch")
    assert "32 000 N · 0,5 · 1 = 16 000 N = 3597 lbf" in text  # 16 000 / 4.448 22
    assert "CONFORME" in text


def test_both_sides_of_a_comparison_are_converted():
    line = re.search(r"p<sub>a</sub> · v<sub>a</sub>.*", markdown(ROOT / "cases/hg1/egf30260_e40.yaml", units="inch"))
    assert line[0].count("psi·ft/min") == 2


def test_a_maker_narrows_the_selection():
    case = {**STATIC, "family": "rod_end", "require": {"bore": "16 mm"}}
    assert [palier.report(case, maker=m, format="md").title.split()[0] for m in ("fli", "schaeffler")] == [
        "FLI",
        "Schaeffler",
    ]


def test_when_nothing_fits_it_says_so_and_what_to_change():
    text = markdown({**STATIC, "load": {"radial": "500 kN"}, "require": {"series": "GIS", "bore": "16 mm"}})
    assert "FAIL" in page_one(text)
    assert "What to change" in page_one(text)
    assert "| FLI GIS16 |" in text


def test_factors_that_are_not_printed_are_listed():
    listed = markdown(ROOT / "cases/hg1/turntable_washer.yaml").partition("### Figures that no catalogue prints")[2]
    assert re.search(r"f<sub>v</sub>.* \| digitised \|", listed)


def test_the_pv_chart_takes_its_limits_from_the_rules():
    """Schaeffler HG 1, p. 50, for steel on steel."""
    assert "p ≤ 100 N/mm²; v ≤ 0.1 m/s; pv ≤ 0.4 N/mm²·m/s" in markdown(ROOT / "cases/hg1/ge50_do.yaml")


def test_a_roller_bearings_life_falls_with_the_load_to_the_power_ten_thirds():
    knowledge, case = prepare(ROOT / "cases/ina_cam_follower.yaml")
    curve = {
        trial.scale: trial.value
        for trial in load_curve(knowledge, case.facts, knowledge.find_part("INA NUKR35"), "life_km")
    }
    assert curve[1] == pytest.approx(math.pi * 35 * (15_300 / 2500) ** (10 / 3), rel=1e-3)
    assert curve[1] / curve[2] == pytest.approx(2 ** (10 / 3), rel=1e-3)


def test_the_curve_passes_only_as_far_as_the_part_does():
    knowledge, case = prepare({**STATIC, "load": {"radial": "16 kN"}})
    trials = load_curve(knowledge, case.facts, knowledge.find_part("GIS16"), "static_safety")
    assert max(trial.scale for trial in trials if trial.verdict == "pass") == 2  # C0 = 32 kN


def test_a_quotient_within_a_fraction_keeps_its_brackets():
    one, two, three = (Term("literal", Amount(float(n))) for n in (1, 2, 3))
    divisor = Term("/", Amount(0.0), (two, Term("*", Amount(0.0), (two, three))))
    tree = json.loads(TreeWriter(Style()).write(Term("/", Amount(0.0), (one, divisor))))
    product = ["row", ["text", "2"], ["sign", "·"], ["text", "3"]]
    assert tree == ["frac", ["text", "1"], ["row", ["text", "2"], ["sign", "/"], ["group", product]]]


@pytest.mark.parametrize("path", CASES, ids=lambda path: path.stem)
def test_every_example_gives_a_sound_page_whose_audit_agrees(path):
    made = palier.report(path, format="html")
    page = made.content.decode()
    for fragment in re.findall(r"<svg.*?</svg>|<math.*?</math>", page, re.S):
        ET.fromstring(fragment.replace("&nbsp;", " "))
    assert "Reason graph" in page
    assert not re.search(r"\b(nan|inf|None)\b(?! beyond)", page.partition("<!--")[0])
    assert not re.search(r"<script|\b(src|href)=|url\(|@import", page)
    assert palier.audit(made.content, name="saved.html").verdict == made.verdict
