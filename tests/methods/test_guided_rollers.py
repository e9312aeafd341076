"""Rollers on round shafts and V rails."""

import math

import pytest
from pytest import approx

import palier
from duties import duty, line, passing

SLOW = {"motion.velocity": "0.5 m/s", "load.radial": "500 N"}
LRG = "LRG12-35-10-2RZ"
RACK = {"family": "v_roller", "load.radial": "1.5 kN", "load.factor": 1.3, "require.life": "100000 km"}


@pytest.mark.parametrize(
    ("part", "check_id", "verdict", "keys"),
    [
        (LRG, "dynamic_load", "pass", {"load_radial": "4900 N"}),
        (LRG, "dynamic_load", "fail", {"load_radial": "4000 N", "load_factor": 1.3}),
        (LRG, "travel_speed", "pass", {"motion_velocity": "10 m/s"}),
        (LRG, "travel_speed", "fail", {"motion_velocity": "10.1 m/s"}),
        (LRG, "guide_diameter", "fail", {"require_guide_diameter": "12 mm"}),
        (LRG, "guide_material", "pass", {"track_material": "Cf53HI"}),
        (LRG, "guide_material", "open", {"track_material": "St37-2"}),
        (LRG, "guide_surface", "pass", {"counterface_material": "hard_chrome"}),
        (LRG, "guide_surface", "open", {"counterface_material": "anodised"}),
        (LRG, "minimum_load", "fail", {"load_radial": "86 N"}),  # 5,200 / 60 = 86.7
        (LRG, "straight_guide", "open", {"track_radius": "500 mm"}),
        (LRG, "aligned", "open", {"motion_tilt": "0.1 deg"}),
        ("LFR5301-10ZZ", "ring_strength", "open", {"load_radial": "7 kN"}),  # its LRG twin takes 6,500 N
        ("LFR5207-30ZZ", "ring_strength", "pass", {"load_radial": "5 kN"}),
        ("LFR5207-30ZZ", "ring_strength", "open", {"load_radial": "8 kN"}),
        ("LFR5207-30ZZ", "stud", "fail", {"require_stud": "eccentric"}),
        ("RM2ZZ", "speed_limit", "fail", {"motion_speed": "19000 rpm"}),
        ("RV30C", "static_load", "pass", {"load_peak": "960 N"}),
        ("RV30C", "static_load", "fail", {"load_peak": "970 N"}),
        ("RV30C", "axial_load", "pass", {"load_axial": "387 N"}),
        ("RV30C", "axial_load", "fail", {"load_axial": "390 N"}),
        ("RV30C", "combined_load", "pass", {"load_axial": "180 N"}),  # 500 / 960 + 180 / 387 = 0.986
        ("RV30C", "combined_load", "open", {"load_axial": "190 N"}),
        ("RV30C", "ordinary_speed", "open", {"motion_velocity": "2 m/s"}),
        ("RV30C", "life_distance", "open", {"require_life": "1 km"}),
        ("RV30C", "bore", "open", {"require_bore": "8 mm"}),
        ("34A", "floating", "pass", {}),
        ("34A", "floating", "fail", {"load_axial": "10 N"}),
        ("GV20", "outer", "open", {"require_outer": {"max": "60 mm"}}),
        ("GV20", "static_load", "pass", {"load_peak": "5.5 kN"}),  # 0.7 × 9,500 / 1.2 = 5,542 N
        ("GV20", "static_load", "open", {"load_peak": "5.6 kN"}),
        ("GV20", "static_load", "fail", {"load_peak": "5.6 kN", "load_factor": 1.2}),
        ("GV20", "static_load", "fail", {"load_peak": "6.7 kN"}),  # 6,650 N with the least factor, 1
        ("GV20", "ordinary_speed", "pass", {"motion_velocity": "5 m/s"}),
        ("GV20", "ordinary_speed", "open", {"motion_velocity": "6 m/s"}),
        ("GV20", "ordinary_temperature", "pass", {"temperature": "80 °C"}),
        ("GV20", "ordinary_temperature", "open", {"temperature": "90 °C"}),
        ("GV20", "corrosion", "fail", {"environment_corrosive": True}),
        ("GV20ZX", "corrosion", "open", {"environment_corrosive": True}),
        ("GV20", "rack_conditions", "pass", {"rack_force": "1 kN"}),
        ("GV20", "rack_conditions", "open", {"rack_force": "1 kN", "load_shock": "moderate"}),
        ("RM4ZZ", "rack_rail", "fail", {"rack_force": "1 kN"}),
        ("LFZ12", "stud_rating", "open", {}),
    ],
)
def test_check(part, check_id, verdict, keys):
    assert line(palier.check(duty(SLOW, **keys), part), check_id).verdict == verdict


def test_a_profile_roller_rolls_on_its_groove_and_names_its_stud():
    result = palier.check(SLOW, "LRG 12-35-10 2RZ")
    assert (result.verdict, result.options["stud"]) == ("pass", "LFZ12")
    assert result.values["life_km"] == approx(math.pi * (2 * 20.65 - 10) * (8550 / 500) ** 3)
    assert palier.check(duty(SLOW, require_stud="eccentric"), LRG).options["stud"] == "LFE12"


def test_the_stud_wanted_sorts_every_kind_of_roller():
    fixed, adjustable = (set(passing(duty(SLOW, require_stud=stud))) for stud in ("concentric", "eccentric"))
    assert {"KR22", "NATR10", "RPC24", "GV10"} <= fixed - adjustable
    assert {"KRE22-PP", "RPE24", "GVE10"} <= adjustable - fixed
    assert LRG in fixed & adjustable


def test_studs_are_listed_only_when_asked_for():
    def listed(**keys):
        return {candidate.designation for candidate in palier.select(duty(SLOW, **keys)).candidates}

    assert "LFZ12" not in listed()
    assert "LFZ12" in listed(family="stud")


@pytest.mark.parametrize(("shock", "factor"), [("none", 1.2), ("moderate", 1.5), ("heavy", 2.5)])
def test_v_roller_figures(shock, factor):
    result = palier.check(duty(SLOW, load_radial="2 kN", load_axial="0.2 kN", load_shock=shock), "GV25")
    load = factor * (2000 + 3 * 200)
    assert result.verdict == "pass"
    assert result.values["equivalent_load_n"] == approx(load)
    assert result.values["static_safety"] == approx(0.7 * 15000 / load)
    assert result.values["life_km"] == approx(2.199 * (27000 / load) ** 3 * 100)
    assert result.values["life_h"] == approx(result.values["life_km"] / 1.8)
    assert any("M12x60" in text and "83" in text for text in result.instructions)


@pytest.mark.parametrize("motion", [{}, {"motion.type": "travel"}, {"motion.velocity": "2 m/s"}])
def test_the_printed_size_comes_first_with_or_without_a_motion(motion):
    assert passing(RACK | motion)[0] == "GL20"


@pytest.mark.parametrize(("demand", "graph", "unit"), [("force", "max_force", "N"), ("torque", "max_torque", "Nm")])
def test_a_larger_rack_takes_the_rollers_with_it(demand, graph, unit):
    case = RACK | {f"rack.{demand}": f"60 {unit}"}
    assert line(palier.check(case, "GV20"), f"rack_{demand}").needs == [f"rack.{graph}"]
    case[f"rack.{graph}"] = {20: f"50 {unit}", 25: f"90 {unit}"}
    assert passing(case)[0] == "GL25"
    assert [palier.check(case, part).verdict for part in ("GV20", "GV25", "GV35")] == ["fail", "pass", "open"]
