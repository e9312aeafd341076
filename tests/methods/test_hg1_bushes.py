"""HG 1's bushes, washers and strips. A 20 × 20 bush has p = F / 400 mm², and v = 0.001047 m/s for each rpm."""

import pytest

import palier
from duties import STATIC, duty, line, with_verdict

TURNING = {"load.radial": "4 kN", "motion.speed": "10 rpm"}
STROKE = {"load.radial": "4 kN", "motion.stroke": "30 mm", "motion.frequency": "10 /min"}
STRIP = {"contact.length": "100 mm", "contact.width": "20 mm"}
E40, E40B, E50, ZWB, ZGB = "EGB2020-E40", "EGB2020-E40-B", "EGB2020-E50", "ZWB202420", "ZGB30X36X30"
FLANGED = "EGF30260-E40"  # C_a = 35.2 kN, and a flange of 42 mm
E40_LIFE = 1000 / 0.1047 * 0.999 * 0.98  # of TURNING, at Rz 2 and before f_W


@pytest.mark.parametrize("part", [E40, E40B, E50, ZWB, ZGB, FLANGED, "EGBZ1212-E40", "ZWB202420-WA", ZGB + "-W11"])
def test_an_ordinary_duty_passes(part):
    assert palier.check(TURNING, part).verdict == "pass"


@pytest.mark.parametrize(
    ("part", "changes", "check", "verdict"),
    [
        (E40, {"motion.tilt": "0.05 deg"}, "tilt", "pass"),  # 20 × tan 0.05° = 0.0175 mm
        (E40, {"motion.tilt": "0.06 deg"}, "tilt", "fail"),
        (E40, {"load.axial": "10 N"}, "axial_load", "fail"),
        ("EGW20-E40", {"load.axial": "1 kN"}, "radial_load", "fail"),
        (E40, {"load.peak": "100 kN"}, "static_load", "fail"),
        (ZWB, {"load.peak": "72 kN"}, "resting_pressure", "pass"),
        (ZWB, {"load.peak": "73 kN"}, "resting_pressure", "open"),
        (ZWB, {"load.peak": "81 kN"}, "static_load", "fail"),
        (E50, {"load.radial": "29 kN"}, "pressure", "fail"),
        (ZGB + "-W11", {"load.radial": "91 kN"}, "pressure", "fail"),
        (ZGB + "-2RS", {}, "pressure", "open"),
        (ZWB + "-2RS", {"load.radial": "56 kN"}, "unrated_in_motion", "pass"),
        (ZWB + "-2RS", {"load.radial": "57 kN"}, "unrated_in_motion", "fail"),
        (ZWB, {"motion.speed": "175 rpm"}, "sliding_speed", "fail"),
        (E40, {"motion.speed": "3000 rpm", "environment.medium": "oil"}, "sliding_speed", "open"),
        (E40, {"motion.speed": "200 rpm"}, "pv", "fail"),
        (E40, {"motion.speed": "200 rpm", "motion.duty": "10 %"}, "pv", "open"),
        (FLANGED, {"load.axial": "3 kN"}, "flange_pv", "pass"),
        (FLANGED, {"load.axial": "21 kN"}, "flange_pv", "fail"),  # 83.5 × 0.022
        (FLANGED, {"load.axial": "36 kN"}, "flange_pressure", "fail"),
        (FLANGED, {"load.axial": "63 kN"}, "flange_static_load", "fail"),
        (FLANGED, {"load.axial": "1 N", "motion.speed": "1200 rpm"}, "flange_speed", "fail"),
        (E40, {"temperature": "280 °C"}, "hottest", "pass"),
        (E50, {"temperature": "111 °C"}, "hottest", "fail"),
        (ZGB + "-2RS", {"temperature": "101 °C"}, "hottest", "fail"),
        (ZWB, {"temperature": "-21 °C"}, "coldest", "fail"),
        (E40, {"environment.medium": "oil"}, "runs_dry", "open"),
        (ZGB, {"environment.medium": "oil"}, "runs_dry", "fail"),
        (E50, {"lubrication.grease": "lithium_mos2"}, "grease_additives", "fail"),
        (E40, {"environment.medium": "water"}, "medium", "open"),
        (E40, {"environment.medium": "sea_water"}, "medium", "fail"),
        (E40B, {"environment.medium": "steam"}, "medium", "pass"),
        (E50, {"environment.medium": "water"}, "medium", "fail"),
        (ZGB, {"environment.medium": "water"}, "medium", "fail"),
        (ZGB + "-W1", {"environment.medium": "water"}, "medium", "open"),
        (ZWB + "-WA", {"environment.medium": "sea_water"}, "medium", "pass"),
        (E40B, {"environment.ph": 5}, "ph", "pass"),
        (E40B, {"environment.ph": 9.5}, "ph", "fail"),
        (ZWB, {"environment.ph": 3}, "ph", "open"),
        (E40, {"environment.corrosive": True}, "corrosion", "open"),
        (ZGB, {"environment.corrosive": True}, "corrosion", "fail"),
        (ZWB, {"environment.corrosive": True}, "corrosion", "pass"),
        (E40, {"environment.dirt": "heavy", "temperature": "200 °C"}, "sealing", "open"),
        (E40, {"environment.dirt": "dusty", "sealing.outside": "grease_collar"}, "sealing", "open"),
        (
            E40,
            {"environment.dirt": "dusty", "sealing.outside": "shaft_seal", "temperature": "250 °C"},
            "sealing",
            "open",
        ),
        (ZWB, {"counterface.material": "steel"}, "shaft_surface", "open"),
        (ZGB, {"counterface.rz": "4 um"}, "shaft_roughness", "pass"),
        (ZGB, {"counterface.rz": "5 um"}, "shaft_roughness", "fail"),
        (E40, {"counterface.rz": "10 um"}, "shaft_roughness", "open"),
        (E40B, {"environment.medium": "water", "counterface.material": "steel"}, "shaft_corrosion", "fail"),
        (E40, {"fit.shaft": "f7"}, "fits", "pass"),
        (E40, {"fit.shaft": "m6"}, "fits", "open"),
        (E40, {"housing.outer": "22 mm"}, "housing_wall", "fail"),
    ],
)
def test_verdict_of_one_check(part, changes, check, verdict):
    assert line(palier.check(TURNING | changes, part), check).verdict == verdict


@pytest.mark.parametrize(
    ("part", "case", "failed"),
    [
        (E40, STROKE | {"motion.stroke": "50 mm"}, set()),
        (E40, STROKE | {"motion.stroke": "51 mm"}, {"stroke"}),
        (E50, STROKE | {"motion.stroke": "500 mm"}, set()),
        (E40, {"load.radial": "1 kN", "motion.velocity": "0.1 m/s"}, {"endless_travel"}),
        (FLANGED, STROKE, {"kind_of_motion"}),
        ("EGS15260-E40-S3E", TURNING, {"kind_of_motion"}),
    ],
)
def test_kinds_of_motion(part, case, failed):
    assert with_verdict(palier.check(case, part), "fail") == failed


@pytest.mark.parametrize(
    ("part", "case", "life"),
    [
        (E40, TURNING, E40_LIFE * 0.5),
        (E40, TURNING | {"counterface.material": "anodised"}, E40_LIFE * 0.2),
        (E40, TURNING | {"load.rotating": True}, E40_LIFE * 0.5 * 2),
        (E40, TURNING | {"temperature": "150 °C"}, E40_LIFE * 0.5 * 0.47),
        (E40B, TURNING | {"environment.medium": "weather"}, E40_LIFE * 0.2),  # on hard chrome
        (E40, STROKE, 1000 / (10 * 0.01) * 0.999 * 0.98 * 0.5 * 0.65 * 20 / 50),
        (E50, TURNING, 2500 / 0.1047 * 0.99 * 0.998 * 0.99),
        # The older method at its least pressure, 25 N/mm², with v = 15.71 mm/s and Rz 1.
        (ZGB, TURNING, 10 * 1.6228 / 1.004243 ** (15.71 * 2.79) * 687_400 / (60 * 0.7579 * 1.0093**180 * 15.71)),
    ],
)
def test_life(part, case, life):
    assert palier.check(case, part).values["life_h"] == pytest.approx(life, rel=0.005)


def test_steps_wear_each_by_its_own_curves():
    steps = [{"radial": "4 kN", "share": "90 %"}, {"radial": "32 kN", "share": "10 %"}]
    hard = E40_LIFE / 8 * 0.55 * 0.9725  # f_p at 80 N/mm², and f_pv at 0.838
    life = palier.check({"load.steps": steps, "motion.speed": "10 rpm"}, E40).values["life_h"]
    assert life == pytest.approx(0.5 / (0.9 / E40_LIFE + 0.1 / hard), rel=0.005)


@pytest.mark.parametrize(
    ("part", "case"),
    [
        (E50, STROKE),
        (E50, TURNING | {"load.radial": "1 kN", "require.life": "30000 h"}),  # pv is under the formula's range
        (ZWB, TURNING),
        (ZGB, STROKE),
        (ZGB + "-W11", TURNING),
        (ZWB + "-WA", TURNING),
        (E40B, TURNING | {"environment.medium": "steam"}),
        ("EGS15260-E40-S3E", STROKE | STRIP),
        ("EGS10080-E50", STROKE | STRIP),
    ],
)
def test_only_the_life_is_open_where_hg1_gives_none(part, case):
    result = palier.check({"require.life": "1 h"} | case, part)
    assert (result.verdict, with_verdict(result, "open")) == ("open", {"life"})


def test_an_idle_step_under_the_formulas_range_doesnt_soften_a_failure():
    steps = [{"radial": "4 kN", "share": "50 %"}, {"radial": "0 kN", "share": "50 %"}]
    # The loaded half alone ends the life at 2 × 23 400 h; the idle half, counted at pv = 0.1, brings it to 24 000 h.
    verdicts = [
        palier.check({"load.steps": steps, "motion.speed": "10 rpm", "require.life": life}, E50).verdict
        for life in ("23000 h", "40000 h", "48000 h")
    ]
    assert verdicts == ["pass", "open", "fail"]


def test_an_unrated_shaft_isnt_chosen_to_escape_a_short_life():
    result = palier.check(TURNING | {"load.radial": "30 kN", "require.life": "20000 h"}, ZGB)
    assert (with_verdict(result, "fail"), result.options["shaft_surface"]) == ({"life"}, "hard_chrome")


def test_a_strip_is_rated_by_its_area_in_contact():
    assert "contact.length" in line(palier.check(STROKE, "EGS10080-E50"), "pressure").message
    result = palier.check(STROKE | STRIP, "EGS10080-E50")
    assert (result.verdict, result.values["pressure_mpa"], result.values["static_safety"]) == ("pass", 2, 70)


def test_an_axial_load_alone_passes_a_washer():
    result = palier.check(duty(STATIC, load_axial="5 kN"), "EGW20-E40")
    assert result.verdict == "pass"
    assert "no radial load" in result.assumptions


def test_friction_torque_counts_both_faces():
    values = palier.check(TURNING | {"load.axial": "1 kN"}, FLANGED).values
    assert values["friction_torque_nm"] == pytest.approx(0.15 * (4000 * 0.015 + 1000 * 0.021))


def test_mounted_clearance_is_the_printed_one():
    values = palier.check(TURNING, E40).values
    assert (values["mounted_clearance_min_mm"], values["mounted_clearance_mm"]) == pytest.approx((0.01, 0.061))


@pytest.mark.parametrize(
    ("part", "changes", "options"),
    [
        (E40, {}, {"shaft_surface": "steel", "shaft_roughness_um": 2, "shaft_fit": "f7", "housing_fit": "H7"}),
        (E40, {"require.life": "9000 h"}, {"shaft_surface": "hard_chrome"}),
        (E40, {"housing.material": "light_alloy"}, {"housing_fit": "M7"}),
        (E40, {"environment.dirt": "dusty"}, {"outside_seal": "gap"}),
        (E40, {"environment.dirt": "heavy"}, {"outside_seal": "shaft_seal"}),
        (E40B, {"environment.medium": "sea_water"}, {"shaft_surface": "stainless"}),
        (E50, {"lubrication.relubricate": False}, {"grease": "lithium", "shaft_fit": "h8"}),
        (ZWB, {}, {"shaft_surface": "hard_chrome", "shaft_roughness_um": 1, "shaft_fit": "h7"}),
    ],
)
def test_design_choices(part, changes, options):
    result = palier.check(TURNING | changes, part)
    assert result.verdict == "pass"
    assert {key: result.options[key] for key in options} == options
