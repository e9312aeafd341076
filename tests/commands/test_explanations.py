"""Why a part has its verdict, why this one and not that one, and how the rules thinned the catalogue."""

import json
from collections import Counter
from pathlib import Path

import pytest
import yaml

import palier
from palier.operations.loading import knowledge_of
from palier_explain.leverage import leverage
from palier_explain.steps import unfold, walk
from palier_explain.style import Style
from terminal import run

ROOT = Path(__file__).parents[2]
# FLI GLF-1C, p. A8, example 1: GIS16 lasts about 32 500 h, at C/F = 21 500 N / 2000 N.
FEED = {
    "family": "rod_end",
    "load": {"radial": "2 kN", "direction": "alternating"},
    "motion": {"type": "swing", "swing": "20 deg", "frequency": "150 /min"},
    "require": {"bore": "16 mm", "life": "50000 h"},
}
NO_FREQUENCY = FEED | {"motion": {"type": "swing", "swing": "20 deg"}}
DRY = {
    "load": {"radial": "2 kN"},
    "motion": {"swing": "20 deg", "frequency": "30 /min"},
    "lubrication": {"relubricate": False},
}
AT_REST = {"load": {"radial": "25 kN"}, "motion": {"type": "static"}}
WITH_A_PART = [
    path for path in sorted((ROOT / "cases").rglob("*.yaml")) if "part" in yaml.safe_load(path.read_text("utf-8"))
]


def steps_of(result):
    return [list(walk([*check.terms, *check.conditions])) for check in unfold(result._reasons, Style())]


def path_of(result):
    return [step.quantity.name for step in steps_of(result)[0] if step.decides and not step.repeated]


def titles(result):
    return {line.id: line.title for line in result.checks}


def test_the_deciding_path_runs_from_the_failure_to_the_answers_behind_it():
    path = path_of(palier.check(FEED, "GIS16"))
    assert path == ["running_life", "life_greased_once", "load_ratio", "load.radial", "require.life.hours"]


def test_the_path_of_an_open_check_ends_at_what_is_missing():
    path = path_of(palier.check(NO_FREQUENCY, "GIS16"))
    assert path[-1] == "motion.frequency"
    assert "load.radial" not in path


def test_a_members_path_runs_through_the_statics():
    tie_rod = palier.check_assembly(ROOT / "cases/tie_rod.yaml")
    assert "assembly.torque" in path_of(tie_rod.members[0].check)


def test_leverage_is_the_exponent_of_the_formula():
    """FLI's formula 11: G = 3 f_L f_T f_G (C/F) / v."""
    term = palier.check(FEED, "GIS16")._reasons.trace.quantities["value:life_greased_once"].term
    assert (leverage(term)["value:load_ratio"], leverage(term)["value:sliding_speed"]) == (1, -1)


@pytest.mark.parametrize("path", WITH_A_PART, ids=lambda path: path.stem)
def test_each_quantity_is_unfolded_once_and_says_where_it_comes_from(path):
    steps = [step for check in steps_of(palier.check(path)) for step in check]
    unfolded = Counter(step.quantity.key for step in steps if not step.repeated)
    assert set(unfolded.values()) == {1}
    assert {step.quantity.key for step in steps} == set(unfolded)
    assert [step.title for step in steps if not step.origin and step.quantity.amount.value is not None] == []


def test_a_stand_in_shows_only_when_it_changes_the_figure():
    plain = palier.check(FEED, "GIS16")
    factored = palier.check(FEED | {"load": {"radial": "2 kN", "factor": 1.5}}, "GIS16")
    assert {"radial_load", "step_frequency", "pauses", "greasing_stated"}.isdisjoint(w.name for w in plain.workings)
    assert "value:radial_load" in plain.graph
    assert [w.shown for w in factored.workings if w.name == "radial_load"] == ["3000\u00a0N"]
    assert "radial_load" in path_of(factored)
    assert "radial_load" not in path_of(plain)


def test_every_symbol_in_a_formula_has_its_line():
    result = palier.check(FEED, "GIS16")
    assert {"F_e", "F_r", "C/F", "v_m", "L"} <= {step.symbol for step in result.workings}


@pytest.mark.parametrize("arguments", [("cases/fli_example_1.yaml", "GIS16"), ("cases/hg1/gar25_uk.yaml",)])
def test_a_pass_fits_one_screen_and_all_gives_the_rest(arguments):
    case, *part = arguments
    brief, full = (run("check", ROOT / case, *part, *flag)[1] for flag in ((), ("--all",)))
    assert len(brief.splitlines()) <= 40 < len(full.splitlines())
    assert max(map(len, brief.splitlines())) <= 120
    assert ("[your answer]" in brief, "Calculation" in brief, "Calculation" in full) == (True, False, True)


def test_the_brief_check_keeps_every_caution_condition_and_fault(tmp_path):
    case = FEED | {"lubrication": {"relubricate": False}, "temperature": "300 °C"}
    (tmp_path / "case.json").write_text(json.dumps(case))
    result = palier.check(case, "GIS16")
    wrong = [line.title for line in result.checks if line.verdict in ("fail", "open")]
    output = " ".join(run("check", tmp_path / "case.json", "GIS16")[1].split())
    assert len(wrong) > 2
    assert [s for s in (*wrong, *result.cautions, *result.conditions) if " ".join(s.split()) not in output] == []


def test_every_built_in_check_has_a_name_for_its_failure():
    knowledge = knowledge_of(None, None)
    checks = [
        check
        for path in (ROOT / "rules").rglob("*.yaml")
        for check in yaml.safe_load(path.read_text("utf-8")).get("checks", {}).values()
    ]
    assert [check["title"] for check in checks if check.get("fails", check["title"]) == check["title"]] == []
    # A rule that takes another's keys must not keep its names with a title of its own.
    for method in knowledge.methods:
        names = {check.title: (check.fails, check.unsure) for check in method.checks}
        assert [check.id for check in method.checks if names[check.title] != (check.fails, check.unsure)] == []


def test_a_check_is_named_for_what_is_wrong():
    passing = FEED | {"require": {"life": "1000 h"}}
    named = [titles(palier.check(case, "GIS16"))["life"] for case in (passing, FEED, NO_FREQUENCY)]
    assert named == ["Life as wanted", "Life too short", "Life not established"]
    assert palier.select(FEED).rejected_titles["life"] == "Life too short"
    rows = palier.compare(FEED | {"require": {"life": "40000 h"}}, ["GIS20", "GIS16"]).aspects
    assert [row.title for row in rows if row.id == "life"] == ["Life too short"]


@pytest.mark.parametrize("case", [NO_FREQUENCY, FEED | {"load": {"radial": "2 kN", "shock": "moderate"}}])
def test_the_shortlist_names_an_open_check_as_check_does(case):
    firsts = {c.governing_title: c for c in reversed(palier.select(case).candidates) if c.verdict == "open"}
    assert firsts
    for title, candidate in firsts.items():
        assert titles(palier.check(case, candidate.designation, maker=candidate.maker))[candidate.governing] == title


def test_a_companys_check_is_named_soundly(tmp_path):
    plain = {"topic": "temperature", "title": "Cool enough", "require": "temperature.max <= 60", "source": "Standard 1"}
    named = plain | {"fails": "Too warm"}
    checks = {"plain": plain, "named": named, "asks": named | {"otherwise": "open", "reason": "ask us"}}
    (tmp_path / "own.yaml").write_text(yaml.safe_dump({"format": 1, "checks": checks}))
    hot, unknown = (
        titles(palier.check(AT_REST | {"temperature": temperature}, "GIS16", rules=tmp_path))
        for temperature in ("80 °C", "unknown")
    )
    assert [hot[name] for name in checks] == ["Not met: Cool enough", "Too warm", "Too warm"]
    assert [unknown[name] for name in checks] == ["Not settled: Cool enough", "Too warm?", "Too warm?"]


@pytest.mark.parametrize(
    ("case", "parts", "cause"),
    [
        (DRY, ["GIS16", "GKIW16"], "liner"),
        (FEED | {"require": {"life": "40000 h"}}, ["GIS16", "GIS20"], "dynamic_rating"),
        (FEED | {"require": {"life": "20000 h"}}, ["GIKR16-PB", "GIS16"], "method"),
        (AT_REST, ["GIS12", "GIS16"], "static_rating"),
        (AT_REST | {"require": {"bore": "16 mm"}}, ["GIS20", "GIS16"], "bore"),
    ],
)
def test_two_parts_part_ways_at_the_figure_that_differs(case, parts, cause):
    for order in (parts, parts[::-1]):
        [parting] = palier.compare(case, order).partings
        assert [order[parting.worse], order[parting.better]] == parts
        assert parting.causes[0].name == parting.way[0].name == cause
        assert parting.message.startswith(f"{parts[0]} fails and {parts[1]} passes because of the")


def test_a_higher_rating_is_not_blamed_for_a_check_that_only_one_method_makes():
    case = yaml.safe_load((ROOT / "tests/recommendation/duties/cylinder_eye.yaml").read_text("utf-8")) | {
        "expect": None
    }
    [parting] = palier.compare(case, ["schaeffler:GIR40-UK-2RS", "fluro:EA40D-2RS"]).partings
    assert (parting.worse, [cause.name for cause in parting.causes]) == (0, ["method"])


def test_a_part_has_no_parting_from_itself():
    assert palier.compare(DRY, ["GKIW16", "GKIW16"]).partings == []


def test_the_funnel_accounts_for_every_part_once():
    selection, catalogue = palier.select(FEED), knowledge_of(None, None).catalogue
    left = selection.considered
    for step in selection.funnel:
        left -= step.removed
        assert step.left == left
    assert left == len(selection.candidates)
    for step in selection.funnel[-3:]:
        designation, maker = (catalogue.text(step._rows[0], column) for column in ("designation", "maker"))
        failed = [line.title for line in palier.check(FEED, designation, maker=maker).checks if line.verdict == "fail"]
        assert step.title in failed
