"""FLURO's parts under the method that FLI prints too, against the arithmetic written out here."""

import math

import pytest
from pytest import approx

import palier
from duties import STATIC, SWING, duty, line

LIGHT = duty(SWING, load_radial="2 kN")
THRUST = duty(SWING, load_radial="0 N", load_axial="20 kN")
TURNING = {"motion.type": "rotation", "motion.swing": None, "motion.frequency": None}


def check(case, part):
    return palier.check(case, part, maker="fluro")


def test_its_rules_cite_fluro_and_not_fli():
    rules = palier.rules("fluro").rules
    assert [rule.id for rule in rules if "FLI" in rule.source and "fli_rod_ends" in rule.file] == []
    assert next(r.source for r in rules if r.id == "housing_strength") == "FLURO main catalogue, p. 20, formula 6"


def test_each_maker_is_named_for_its_own_part():
    hot = duty(LIGHT, temperature="230 °C")
    for maker, name in (("fli", "FLI"), ("fluro", "FLURO")):
        found = line(palier.check(hot, "GIS16", maker=maker), "grease_temperature")
        assert f"{name} names no grease" in found.message
        assert found.source.startswith(name)


@pytest.mark.parametrize("part", ["GI10", "GALS12", "GIXSW20"])
def test_a_part_that_both_sell_gets_the_same_figures(part):
    case = duty(LIGHT, load_direction="alternating", load_axial="300 N", temperature="120 °C")
    assert check(case, part).values == palier.check(case, part, maker="fli").values


def test_life_of_hardened_steel_written_out():
    case = {"load.radial": "25 kN", "load.direction": "alternating", "motion.swing": "40 deg"}
    values = check(case | {"motion.frequency": "6 /min"}, "FPR40CE").values
    # C/F = 100 / 25, so p = 25 N/mm²: f_L = 2.5, f_G = 1.4, f_V = 3. The GE40LO inside has a sphere of 53 mm.
    speed = 0.053 * math.radians(40) * 6 / 60
    assert values["pressure_mpa"] == approx(25)
    assert values["permissible_load_n"] == approx(204000 * 0.5)
    assert values["life_h"] == approx(3 * 2.5 * 1.4 * 3 * 4 / speed, rel=1e-3)


def test_a_thrust_bearing_is_judged_by_its_axial_load():
    result = check(THRUST | {"load.axial": "25 kN"}, "GE20AW")
    speed = 0.060 * math.radians(20) * 30 / 60
    assert result.verdict == "pass"
    assert result.values["life_h"] == approx(3 * 3.5 * 6 / speed, rel=1e-3)  # C/F = 150 / 25
    assert result.values["static_safety"] == approx(380 / 25)


def test_beyond_the_table_of_greasing_gains_the_life_is_cautious():
    case = {"load.radial": "14 kN", "motion.swing": "20 deg", "motion.frequency": "6 /min"}  # p = 46.7 N/mm²
    ratio, speed = 30 / 14, 0.029 * math.radians(20) * 6 / 60
    hours = 3 * (1.2 + 0.1 * (ratio - 2)) * ratio / speed
    verdicts = [check(case | {"require.life": f"{hours * times:.0f} h"}, "GE20E").verdict for times in (0.9, 1.5, 2.1)]
    assert verdicts == ["pass", "open", "fail"]


@pytest.mark.parametrize(
    ("part", "changes", "check_id", "verdict"),
    [
        ("GE20E", {"temperature": "201 °C"}, "hottest", "fail"),
        ("GE20E-2RS", {"temperature": "131 °C"}, "hottest", "fail"),
        ("GE20E-2RS", {"temperature": {"min": "-31 °C"}}, "coldest", "fail"),
        ("GISW16-2RS", {"temperature": "121 °C"}, "hottest", "fail"),
        ("GE20EC", {"temperature": "151 °C"}, "hottest", "fail"),
        ("GIRSW16", {"temperature": "151 °C"}, "hottest", "fail"),
        ("GE20EC-NIRO", {"temperature": "250 °C"}, "hottest", "pass"),
        ("GIOW16", {"temperature": {"min": "-76 °C"}}, "coldest", "fail"),
        ("GE20E", {"motion.swing": "100 deg", "motion.frequency": "180 /min"}, "sliding_speed", "fail"),  # 0.152 m/s
        ("GE20E", TURNING | {"motion.speed": "67 rpm"}, "sliding_speed", "fail"),  # 0.102 m/s
        ("GE20E", TURNING | {"motion.speed": "5 rpm"}, "speed_limit", "open"),
        ("GIS16", TURNING | {"motion.speed": "200 rpm"}, "lasting_rotation", "open"),
        ("GIOW16", TURNING | {"motion.speed": "1 rpm"}, "no_full_turns", "fail"),
        ("GIOW16", {"motion.swing": "120 deg"}, "no_full_turns", "open"),
        ("GIO16", {}, "grease_nipple", "open"),
        ("EI17", {}, "grease_nipple", "fail"),
        ("GIO16", {"load.axial": "500 N", "load.direction": "alternating"}, "one_way_axial", "open"),
        ("EI10D", {"load.peak": "22 kN"}, "housing_strength", "fail"),  # the housing has 23.4 kN, the bearing 21
        ("GE20E", {"load.peak": "147 kN"}, "static_load", "fail"),
        ("GE20E", {"load.peak": "74 kN", "load.direction": "alternating"}, "static_load", "fail"),
        ("GE20E", {"load.peak": "31 kN", "load.shock": "heavy"}, "step_pressure", "fail"),  # C = 30 kN
        ("EI20", {"load.axial": "6.3 kN"}, "axial_load", "fail"),  # 0.1 × 62.5 kN
        ("GE20E", {"load.axial": "7 kN"}, "axial_load", "pass"),  # 0.05 × 146 kN
        ("GE20E", {"load.axial": "8 kN"}, "axial_load", "open"),
        ("GE20E", {"load.axial": "60 kN"}, "axial_load", "fail"),
        ("FPR20N", {"load.axial": "5 kN"}, "axial_load", "open"),
        ("GE20AX", {}, "radial_on_thrust", "fail"),
        ("GE20AX", {"load.axial": "20 kN"}, "radial_on_thrust", "open"),
        ("GE20AX", THRUST | {"load.direction": "alternating"}, "one_way_thrust", "fail"),
        ("GE20AX", THRUST | {"load.axial": "43 kN"}, "load_ratio", "fail"),  # C = 84 kN
        ("GE20AX", THRUST | {"load.axial": "430 kN"}, "axial_load", "fail"),  # C0 = 425 kN
        ("EI20", {"environment.medium": "weather"}, "weather", "open"),
        ("EI20-2RS", {"environment.medium": "weather"}, "weather", "pass"),
        ("GE20E-2RS", {"environment.medium": "weather"}, "weather", "pass"),
        ("GE20E-2RS", {"environment.medium": "weather", "lubrication.every": "1 week"}, "weather", "open"),
        ("EI20-2RS", {"environment.corrosive": True}, "corrosion", "fail"),
        ("EI20D-NIRO", {"environment.corrosive": True}, "corrosion", "pass"),
        ("GLRS20R", {"environment.corrosive": True}, "corrosion", "open"),
        ("EI20-2RS", {"environment.dirt": "heavy"}, "sealing", "pass"),
        ("EI20-2RS", {"environment.dirt": "heavy", "lubrication.every": "1 week"}, "sealing", "open"),
        ("EI20D-2RS", {"environment.dirt": "heavy"}, "sealing", "open"),
        ("GE20E", {"fit.shaft": "m6"}, "clearance", "open"),
        ("GE20E", {"fit.clearance": "C2"}, "clearance", "open"),
        ("GE20E", {"housing.outer": "35 mm"}, "housing_wall", "fail"),
        ("GE20E", {"housing.material": "light_alloy", "temperature": "-45 to 70 °C"}, "alloy_seat", "open"),
        ("GE20EC", {"housing.material": "light_alloy", "temperature": "120 °C"}, "alloy_seat", "open"),
    ],
)
def test_limits(part, changes, check_id, verdict):
    found = line(check(LIGHT | changes, part), check_id)
    assert found.verdict == verdict, found.message


@pytest.mark.parametrize(
    ("part", "changes", "fits"),
    [
        ("GE20E", {}, ("K7", "g6")),
        ("GE20LO", {"load.direction": "alternating", "housing.material": "light_alloy"}, ("N7", "j6")),
        ("GLXS20", {}, ("J7", "h6")),
        ("GLXSW20", {"load.direction": "alternating"}, ("M7", "k6")),
    ],
)
def test_fits(part, changes, fits):
    options = check(duty(STATIC, changes, load_radial="2 kN"), part).options
    assert (options["housing_fit"], options["shaft_fit"]) == fits


@pytest.mark.parametrize(
    ("part", "changes", "words"),
    [
        ("GE80SX", {}, "faces the other way"),
        ("GISW10-2RS", {}, "smaller than the size in its code"),
        ("GIRSW16R", {"environment.corrosive": True}, "insert is of bronze"),
        ("GE20EC", {"load.direction": "alternating"}, "hammers a PTFE liner"),
        ("GE20E", {"environment.dirt": "dusty"}, "no seals"),
    ],
)
def test_cautions(part, changes, words):
    assert words in " ".join(check(LIGHT | changes, part).cautions)
