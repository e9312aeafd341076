"""SKF's composite bushes. PCM 202325 E has C = 39 kN, C0 = 120 kN, and v = 0.001048 m/s for each rpm."""

import pytest

import palier
from duties import STATIC, line, with_verdict

PTFE, POM, FLANGED, WASHER = "PCM 202325 E", "PCM 202325 M", "PCMF 303426 E", "PCMW 122401.5 E"
TURNING = {"load.radial": "4875 N", "motion.speed": "10 rpm"}  # 10 N/mm² on either liner
STROKE = {"load.radial": "2 kN", "motion.stroke": "30 mm", "motion.frequency": "10 /min"}
V = 5.82e-7 * 20 * 90 * 10
PTFE_LIFE = 1.262 * 0.997 * 1 * 0.599 * 480 / (10 * V)  # of TURNING, at Ra 0.4


def check(case, part):
    return palier.check(case, part, maker="skf")


def life(case, part):
    return check({"counterface.ra": "0.4 um"} | case, part).values["life_h"]


@pytest.mark.parametrize("part", [PTFE, POM, FLANGED, "PCZ 1216 E", "PCZ 1216 M"])
def test_an_ordinary_duty_passes(part):
    assert check(TURNING | {"require.life": "2000 h"}, part).verdict == "pass"


@pytest.mark.parametrize(
    ("part", "changes", "check_id", "verdict"),
    [
        (PTFE, {"load.peak": "120 kN"}, "static_load", "pass"),
        (PTFE, {"load.peak": "121 kN"}, "static_load", "fail"),
        (PTFE, {"load.peak": "40 kN", "load.shock": "heavy"}, "main.pressure", "fail"),
        (PTFE, {"load.radial": "40 kN", "motion.speed": "2 rpm"}, "main.pressure", "fail"),
        (POM, {"load.radial": "58 kN", "motion.speed": "2 rpm"}, "main.pressure", "pass"),
        (PTFE, {"load.radial": "20 kN", "load.factor": 2}, "main.pressure", "fail"),
        (PTFE, {"motion.speed": "125 rpm"}, "main.pv", "pass"),  # pv 1.31, under the edge at 1.35
        (PTFE, {"motion.speed": "150 rpm"}, "main.pv", "open"),
        (PTFE, {"motion.speed": "200 rpm"}, "main.pv", "fail"),  # 2.10, over range III's 2.04
        (PTFE, {"load.radial": "1 N", "motion.speed": "1850 rpm"}, "main.pv", "open"),
        (PTFE, {"load.radial": "1 N", "motion.speed": "1950 rpm"}, "main.sliding_speed", "fail"),
        (PTFE, {"load.axial": "10 N"}, "axial_load", "fail"),
        (WASHER, {"load.axial": "1 kN"}, "radial_load", "fail"),
        (FLANGED, {"load.axial": "30 kN"}, "flange.pressure", "fail"),
        (FLANGED, {"load.axial": "1 kN", "load.shock": "heavy"}, "axial_shock", "open"),
        (PTFE, {"motion.tilt": "0.04 deg"}, "tilt", "pass"),  # 25 × tan 0.04° = 0.017 mm
        (PTFE, {"motion.tilt": "0.1 deg"}, "tilt", "open"),
        (PTFE, {"motion.tilt": "1 deg"}, "tilt", "fail"),
        (PTFE, {"temperature": "251 °C"}, "hottest", "fail"),
        (POM, {"temperature": "120 °C"}, "hottest", "open"),
        (POM, {"temperature": "131 °C"}, "hottest", "fail"),
        (POM, {"temperature": "-41 °C"}, "coldest", "fail"),
        (PTFE, {"temperature": "200 °C", "load.peak": "61 kN"}, "warm_liner", "open"),
        (POM, {"temperature": "90 °C", "lubrication.grease": "lithium"}, "grease_temperature", "fail"),
        (POM, {"lubrication.grease": "lithium_mos2"}, "grease_additives", "fail"),
        (POM, {"environment.dirt": "heavy", "lubrication.relubricate": False}, "regreasing", "open"),
        (PTFE, {"environment.dirt": "heavy", "sealing.outside": "gap"}, "sealing", "open"),
        (PTFE, {"environment.medium": "weather", "temperature": "150 °C"}, "sealing", "open"),
        (PTFE, {"environment.medium": "water"}, "corrosion", "open"),
        (PTFE, {"environment.ph": 3}, "corrosion", "open"),
        (PTFE, {"environment.medium": "sea_water"}, "corrosion", "fail"),
        (PTFE, {"environment.medium": "water", "counterface.material": "steel"}, "shaft_corrosion", "fail"),
        (PTFE, {"counterface.material": "S355"}, "shaft_surface", "pass"),
        (PTFE, {"counterface.material": "zinc_plated"}, "shaft_surface", "open"),
        (PTFE, {"counterface.ra": "0.5 um"}, "shaft_roughness", "fail"),
        (PTFE, {"counterface.rz": "7 um"}, "shaft_roughness", "fail"),
        (POM, {"counterface.rz": "6 um"}, "shaft_roughness", "pass"),
        (POM, {"counterface.ra": "0.6 um", "counterface.material": "hard_chrome"}, "hard_shaft_roughness", "open"),
        (PTFE, {"fit.shaft": "m6"}, "fits", "open"),
        (PTFE, {"fit.shaft": "f7", "temperature": "160 °C"}, "hot_clearance", "open"),  # 7 × 1.6 µm, of 10
        (PTFE, {"housing.material": "light_alloy", "temperature": "-30 °C"}, "cold_clearance", "fail"),  # 13 µm
        (POM, {"housing.material": "light_alloy", "temperature": "-30 °C"}, "cold_clearance", "pass"),
        (PTFE, {"housing.material": "light_alloy", "temperature": "100 °C"}, "hot_seat", "open"),
        (PTFE, {"housing.outer": "23 mm"}, "housing_wall", "fail"),
    ],
)
def test_limits(part, changes, check_id, verdict):
    assert line(check(TURNING | changes, part), check_id).verdict == verdict


@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ({}, 1),
        ({"load.rotating": True}, 1.5),
        ({"temperature": "150 °C"}, 0.351),
        ({"counterface.ra": "0.2 um"}, 0.966 / 0.599),
        ({"motion.duty": "25 %"}, 4),
        ({"part": PTFE, "require.maker": "skf", "factors.c1": 1, "factors.c4": 0.5}, 0.5 / 1.262 / 0.599),
    ],
)
def test_the_life_of_ptfe(changes, factor):
    assert life(TURNING | changes, PTFE) == pytest.approx(PTFE_LIFE * factor, rel=1e-3)


def test_rz_stands_for_the_ra_that_skf_pairs_with_it():
    result = check(TURNING | {"counterface.rz": "2 um"}, PTFE)
    assert result.values["life_h"] == pytest.approx(PTFE_LIFE * 0.804 / 0.599, rel=1e-3)


def test_a_small_swing_counts_by_half_its_angle_and_keeps_the_load_in_one_zone():
    case = {"load.radial": "4875 N", "motion.swing": "60 deg", "motion.frequency": "30 /min", "load.rotating": True}
    assert life(case, PTFE) == pytest.approx(PTFE_LIFE, rel=1e-3)


def test_pom_wears_with_the_cube_of_a_pv_above_one():
    speed = 12 * V
    c2 = 0.985 - 0.013 * (speed - 0.1) / 0.1
    expected = 1.201 * c2 * 0.988 * 0.699 * 1900 / (10 * speed) ** 3
    assert life(TURNING | {"motion.speed": "120 rpm"}, POM) == pytest.approx(expected, rel=1e-3)


def test_a_washer_slides_at_its_mean_diameter_with_its_own_constant():
    speed = 5.82e-7 * 18 * 90 * 10
    case = {"load.radial": "0 N", "load.axial": "3.5 kN", "motion.speed": "10 rpm"}
    assert life(case, WASHER) == pytest.approx(1.262 * 0.997 * 0.599 * 300 / (10 * speed), rel=1e-3)


def test_the_face_that_wears_first_sets_the_life_of_a_flanged_bush():
    speed = 5.82e-7 * 36 * 90 * 10
    case = {"load.radial": "1 kN", "load.axial": "7250 N", "motion.speed": "10 rpm"}  # C_a / 4
    assert life(case, FLANGED) == pytest.approx(1.2 * 0.997 * 0.599 * 300 / (20 * speed), rel=1e-3)


def test_steps_add_their_wear_and_a_step_at_rest_adds_none():
    steps = [
        {"radial": "4875 N", "speed": "10 rpm", "share": "25 %"},
        {"radial": "9750 N", "speed": "10 rpm", "share": "25 %"},
        {"radial": "60 kN", "speed": "0 rpm", "share": "50 %"},
    ]
    heavy = PTFE_LIFE / 2 * 1.2 / 1.262
    assert life({"load.steps": steps}, PTFE) == pytest.approx(1 / (0.25 / PTFE_LIFE + 0.25 / heavy), rel=1e-3)
    assert check({"load.steps": steps}, PTFE).verdict == "pass"


def test_a_creeping_duty_gets_the_life_at_the_edge_of_range_one_and_never_fails_on_it():
    case = {"load.radial": "19.5 kN", "motion.speed": "0.1 rpm", "counterface.ra": "0.4 um"}
    assert life(case, PTFE) == pytest.approx(1.017 * 0.997 * 0.599 * 480 / (40 * 0.002), rel=1e-3)
    assert line(check(case | {"require.life": "20000 h"}, PTFE), "life").verdict == "open"


@pytest.mark.parametrize("harsh", [{"temperature": "-20 to 20 °C"}, {"environment.dirt": "dusty"}])
def test_what_the_formula_leaves_out_needs_twice_the_life(harsh):
    case = TURNING | harsh | {"counterface.ra": "0.4 um"}  # 3450 h
    assert with_verdict(check(case | {"require.life": "3000 h"}, PTFE), "open") == {"life_reserve"}
    assert check(case | {"require.life": "1700 h"}, PTFE).verdict == "pass"


def test_heavy_dirt_needs_four_times_the_life():
    case = TURNING | {"environment.dirt": "heavy", "counterface.ra": "0.4 um"}
    assert with_verdict(check(case | {"require.life": "900 h"}, PTFE), "open") == {"life_reserve"}
    assert check(case | {"require.life": "850 h"}, PTFE).verdict == "pass"


def test_linear_motion_is_checked_but_has_no_life():
    assert check(STROKE, PTFE).verdict == "pass"
    assert with_verdict(check(STROKE | {"require.life": "1 h"}, POM), "open") == {"life"}
    assert with_verdict(check(STROKE | {"motion.stroke": "300 mm"}, PTFE), "open") == {"stroke"}
    assert "kind_of_motion" in with_verdict(check(STROKE, FLANGED), "fail")


def test_a_strip_is_rated_on_the_area_in_contact():
    strip, patch = "PCMS 2005001.5 M", {"contact.length": "100 mm", "contact.width": "20 mm"}
    assert check(STROKE, strip).verdict == "open"
    result = check(STROKE | patch, strip)
    assert (result.verdict, result.values["pressure_mpa"]) == ("pass", pytest.approx(1))


def test_a_vibrating_load_at_rest_is_held_to_the_dynamic_rating():
    case = STATIC | {"load.radial": "50 kN", "load.direction": "alternating"}
    assert line(check(case, PTFE), "vibration").verdict == "open"
    assert line(check(case | {"load.frequency": "20 Hz"}, PTFE), "vibration").verdict == "fail"
    assert check(case | {"load.frequency": "0.01 Hz"}, PTFE).verdict == "pass"
