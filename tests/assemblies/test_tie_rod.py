import json
import math
from pathlib import Path

import networkx as nx
import pytest
from pytest import approx

import palier
from terminal import run

CASE = Path(__file__).parents[2] / "cases/tie_rod.yaml"
AT_REST = {"assembly.type": "tie_rod", "motion.type": "static", "require.maker": "fli"}


def test_each_end_carries_the_levers_force_with_its_own_motion():
    right, left = (member.check for member in palier.check_assembly(CASE).members)
    force = 240 / (0.080 * math.sin(math.radians(60)))
    assert right.values["equivalent_load_n"] == left.values["equivalent_load_n"] == approx(force)
    assert right.values["sliding_speed_m_s"] == approx(0.02222 * math.radians(30), rel=1e-3)
    assert left.values["sliding_speed_m_s"] == approx(0.02222 * math.radians(math.hypot(10, 6)), rel=1e-3)


def test_the_statics_stand_in_the_reason_graph():
    graph = palier.check_assembly(CASE).members[0].check.graph
    assert nx.is_path(graph, ["assembly/input:assembly.torque", "assembly/value:rod_force", "input:load.radial"])
    assert nx.has_path(graph, "assembly/input:assembly.lever", "check:housing_strength")


def test_bores_that_no_one_thread_serves_name_the_conflict():
    case = AT_REST | {"load.radial": "1 kN", "assembly.right.bore": 10, "assembly.left.bore": 16}
    selection = palier.select(case)
    assert (selection.verdict, [conflict.checks for conflict in selection.conflicts]) == ("fail", [["same_thread"]])
    assert "Both ends have the same thread" in palier.check_assembly(case).summary


def test_an_end_that_nothing_suits_names_its_member():
    [conflict] = palier.select(AT_REST | {"load.radial": "60 kN", "assembly.left.bore": 10}).conflicts
    assert conflict.member == "left"
    assert {"load.radial", "require.bore"} <= set(conflict.fields)


def test_named_parts_are_checked_and_the_others_chosen():
    case = AT_REST | {"load.radial": "22 kN", "require.series": "GIS", "assembly.right.part": "GIS16"}
    assert [member.designation for member in palier.check_assembly(case).members] == ["GIS16", "GILS16"]
    weak = palier.check_assembly(case | {"assembly.right.part": "GIS14", "assembly.left.part": "GILS14"})
    assert (weak.verdict, weak.members[0].check.governing) == ("fail", "housing_strength")
    assert palier.check_assembly(case | {"assembly.left.part": "GIS16"}).verdict == "fail"  # not left-hand


def test_a_missing_lever_is_asked_for():
    selection = palier.select(AT_REST | {"assembly.torque": "100 Nm"})
    assert (selection.verdict, [question.field for question in selection.questions]) == ("open", ["assembly.lever"])


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"assembly.weight": "90 kg"}, "assembly.weight is not a key of the assembly tie_rod"),
        ({"assembly.torque": "9 Nm", "load.radial": "1 kN"}, "Keep one of the two"),
        ({"assembly.type": None, "assembly.torque": "9 Nm"}, "has no type"),
        ({"part": "GIS16"}, "assembly.right.part"),
    ],
)
def test_a_case_that_would_leave_a_load_unchecked_is_refused(changes, words):
    with pytest.raises(palier.InputError, match=words):
        palier.load_case(AT_REST | changes)


def test_commands(tmp_path):
    assert "GKAW12 GKLAW12 fli pass" in " ".join(run("select", CASE)[1].split())
    status, output, _ = run("check", CASE, "--graph", tmp_path / "why.svg")
    assert status == 0
    assert "sin(60°)" in output
    assert "force in the rod" in (tmp_path / "why.svg").read_text("utf-8")
    assert len(json.loads(run("check", CASE, "--json")[1])["members"]) == 2
    assert run("check", CASE, "GIS16")[0] == 2


def test_a_crank_alternates_the_load_on_two_matching_ends():
    rod = {
        "type": "tie_rod",
        "torque": "300 Nm",
        "lever": "50 mm",
        "right": {"speed": "30 rpm"},
        "left": {"swing": "40 deg"},
    }
    result = palier.check_assembly({"assembly": rod})
    assert (result.verdict, len({member.maker for member in result.members})) == ("pass", 1)
    for member in result.members:
        assert {w.shown for w in member.check.workings if w.name == "load.direction"} == {"alternating"}


TUBE = {
    "assembly.length": "600 mm",
    "assembly.rod": "16 mm",
    "assembly.rod_bore": "12 mm",
    "assembly.rod_material": "S355",
}
EULER = math.pi**2 * 210_000 * math.pi * (16**4 - 12**4) / 64 / 600**2  # 12.7 kN


@pytest.mark.parametrize(
    ("load", "force", "verdict"),
    [
        ({"radial": "4 kN"}, 4000, "pass"),
        ({"radial": "4.3 kN"}, 4300, "fail"),
        ({"radial": "4 kN", "factor": 1.5}, 6000, "fail"),
        ({"radial": "1 kN", "peak": "5 kN"}, 5000, "fail"),
    ],
)
def test_a_tube_keeps_a_safety_of_three_against_buckling(load, force, verdict):
    result = palier.check_assembly(AT_REST | TUBE | {"load": load})
    assert (result.verdict, result.values["buckling_safety"]) == (verdict, approx(EULER / force))


def test_a_rod_that_only_pulls_is_held_to_its_strength():
    pulling = AT_REST | TUBE | {"assembly.tension_only": True}
    assert palier.check_assembly(pulling | {"load.radial": "6 kN"}).verdict == "pass"
    [conflict] = palier.select(pulling | {"load.radial": "22 kN"}).conflicts  # 250 N/mm², against 355 / 1.5
    assert conflict.checks == ["rod_strength"]


def test_a_rod_that_is_not_described_is_not_passed_in_silence():
    case = AT_REST | {"load.radial": "1 kN"}
    assert any("buckling" in caution for caution in palier.select(case).assemblies[0].cautions)
    selection = palier.select(case | {"assembly.length": "600 mm"})
    assert (selection.verdict, [question.field for question in selection.questions]) == ("open", ["assembly.rod"])
