import math
import re

import pytest
from pytest import approx

import palier

SWINGING = {"motion.swing": "60 deg", "motion.frequency": "2 /min", "require.bore": 25}


def pivot(load, **keys):
    return SWINGING | {"load": load, "assembly": {"type": "pivot", "span": "200 mm", **keys}}


@pytest.mark.parametrize(
    ("load", "keys", "near", "far"),
    [
        ({"radial": "4 kN"}, {"overhang": "100 mm"}, 4000 * 300 / 200, 4000 * 100 / 200),
        ({"radial": "4 kN"}, {"overhang": "-50 mm"}, 4000 * 150 / 200, 4000 * 50 / 200),
        ({"radial": "4 kN"}, {"overhang": "100 mm", "moment": "100 Nm"}, 6000 + 100 / 0.2, 2000 + 100 / 0.2),
        (None, {"moment": "300 Nm"}, 300 / 0.2, 300 / 0.2),
    ],
)
def test_reactions(load, keys, near, far):
    result = palier.check_assembly(pivot(load, **keys))
    assert result.verdict == "pass"
    assert [member.check.values["equivalent_load_n"] for member in result.members] == approx([near, far])


def test_the_moment_stays_when_the_force_is_least():
    bearing = {"part": "GE25-DO"}
    load = {"radial": "4 kN", "radial_min": "1 kN"}
    result = palier.check_assembly(pivot(load, overhang="100 mm", moment="100 Nm", near=bearing, far=bearing))
    # The shaft's least load comes first in the workings, and the bearing's own last.
    least = [[w.shown for w in m.check.workings if w.name == "load.radial_min"][-1] for m in result.members]
    assert [int(shown.split()[0]) for shown in least] == [1500 + 500, 500 + 500]


def test_a_peak_load_is_levered_like_the_running_one():
    case = pivot({"radial": "1 kN", "peak": "20 kN"}, overhang="200 mm")
    assert palier.check_assembly(case).verdict == "fail"  # 4000 Nm bends a 25 mm shaft at 2600 N/mm²
    near = palier.check_assembly(case | {"require.bore": 50, "require.maker": "schaeffler"}).members[0].check
    rating = palier.parts(near.designation).parts[0]["static_n"]
    assert near.values["static_safety"] == approx(rating / 40_000)


@pytest.mark.parametrize(
    ("thrust", "kinds"),
    [
        ("flange", [("bush", "flanged"), ("bush", "plain")]),
        ("washer", [("bush", "plain"), ("bush", "plain"), ("thrust_washer", "axial")]),
        ("sphere", [("spherical", "radial"), ("spherical", "radial")]),
        ("axial_bearing", [("bush", "plain"), ("bush", "plain"), ("spherical", "axial")]),
    ],
)
def test_each_way_to_carry_the_axial_load(thrust, kinds):
    result = palier.check_assembly(pivot({"radial": "4 kN", "axial": "1 kN"}, overhang="50 mm", thrust=thrust))
    parts = [palier.parts(member.designation).parts[0] for member in result.members]
    assert result.verdict == "pass"
    assert [(part["family"], part["design"]) for part in parts] == kinds
    assert all(part["bore_mm"] >= 25 for part in parts)
    assert len({part["maintenance_free"] for part in parts}) == 1
    carriers = [
        m.member for m in result.members for w in m.check.workings if w.name == "load.axial" and w.shown[0] != "0"
    ]
    assert carriers == ["near" if len(kinds) == 2 else "thrust_bearing"]


def test_both_bushes_get_the_shaft_that_the_more_loaded_needs():
    case = pivot({"radial": "8 kN"}, overhang="20 mm", near={"part": "EGB2520-E40"}, far={"part": "EGB2520-E40"})
    on_steel = palier.check_assembly(case).members[0].check.values["life_h"]
    result = palier.check_assembly(case | {"require.life": f"{on_steel * 1.5:.0f} h"})  # f_W: 0.5 on steel, 1 on chrome
    assert [member.check.options["shaft_surface"] for member in result.members] == ["hard_chrome", "hard_chrome"]


def test_bearings_with_no_room_name_the_conflict():
    selection = palier.select(pivot({"radial": "4 kN"}, overhang="5 mm", span="8 mm"))
    assert (selection.verdict, [conflict.checks for conflict in selection.conflicts]) == ("fail", [["room"]])


def test_without_the_overhang_nothing_passes():
    selection = palier.select(pivot({"radial": "4 kN"}))
    assert (selection.verdict, selection.questions[0].field) == ("open", "assembly.overhang")


@pytest.mark.parametrize(
    ("overhang", "moment"),
    [("150 mm", 2000 * 0.150), ("-50 mm", 2000 * 0.050 * 0.150 / 0.200), ("-260 mm", 2000 * 0.060)],
)
def test_the_shaft_is_bent_by_its_largest_moment(overhang, moment):
    result = palier.check_assembly(pivot({"radial": "2 kN", "factor": 1.2}, overhang=overhang))
    stress = 1.2 * moment * 1000 / (math.pi * 25**3 / 32)
    assert [r.values["pin_bending_mpa"] for r in (result, *(m.check for m in result.members))] == approx([stress] * 3)


def test_an_overhung_load_gets_a_shaft_that_holds():
    case = pivot({"radial": "5 kN"}, overhang="150 mm", span="100 mm")
    assert palier.select(case | {"require.bore": 10}).verdict == "fail"  # 7600 N/mm²
    assert palier.check_assembly(case | {"require.bore": None}).values["pin_bending_mpa"] <= 0.6 * 1000
    mild = palier.check_assembly(case | {"require.bore": None, "pin.material": "S235"})
    assert mild.values["pin_bending_mpa"] <= 0.3 * 360


def test_an_idle_bearing_is_no_fault():
    result = palier.check_assembly(pivot({"radial": "5 kN"}, overhang="0 mm"))
    assert (result.verdict, result.values["far_load_n"]) == ("pass", 0)


def test_a_bore_without_a_washer_or_a_flange_is_named():
    case = pivot({"radial": "0 N", "axial": "3240 N"}, overhang="0 mm", span="400 mm", moment="3.6 kNm")
    flange, washer, _ = palier.select(case | {"family": "bush", "require.bore": 90}).conflicts
    assert re.search("flange.*No such part is made.*90", flange.message)
    assert re.search("No washer .* is made for that bore", washer.message)
