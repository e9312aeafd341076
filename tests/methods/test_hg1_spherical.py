"""HG 1's spherical plain bearings and rod ends. GE50-DO has C = 157 kN, C0 = 785 kN and a sphere of 66 mm."""

import math

import pytest

import palier
from duties import STATIC, SWING, duty, line, passing, with_verdict

SLOW = {"motion.swing": "35 deg", "motion.frequency": "6 /min"}
CRANE = duty(SLOW, load_radial="45 kN", load_direction="alternating")
LIGHT = duty(SLOW, load_radial="5 kN")


@pytest.mark.parametrize(
    "part",
    [
        "GE50-DO",
        "GE50-UK-2RS",
        "GE25-UK",
        "GE25-PW",
        "GE25-PB",
        "GE50-SW",
        "GE50-SX",
        "GE50-LO",
        "GE50-ZO",
        "GE320-DW",
        "GE320-DF-G9",
        "GE1000-DO",
        "GIR25-UK",
        "GAR25-DO",
        "GIKSR25-PS",
        "GIHNRK50-LO",
        "GK50-DO",
        "GAKL25-PB",
    ],
)
def test_an_ordinary_duty_passes(part):
    assert palier.check(duty(SLOW, load_radial="5 kN", motion_frequency="4 /min"), part).verdict == "pass"


@pytest.mark.parametrize(
    ("part", "changes", "check", "verdict"),
    [
        ("GE50-DO", {"motion.tilt": "6.5 deg"}, "tilt", "fail"),
        ("GE50-DO", {"load.peak": "784 kN"}, "static_load", "pass"),
        ("GE50-DO", {"load.peak": "785 kN"}, "static_load", "fail"),
        ("GIR6-UK", {"load.radial": "1 kN", "load.peak": "9.5 kN"}, "static_load", "fail"),  # the bearing has 9 kN
        ("GE50-DO", {"load.axial": "1.5 kN"}, "axial_load", "pass"),
        ("GE50-DO", {"load.axial": "1.6 kN"}, "axial_load", "open"),
        ("GE50-DO", {"load.radial": "0 N", "load.axial": "1 kN"}, "axial_load", "fail"),
        ("GE50-DO", {"load.axial": "19 kN"}, "axial_load", "open"),
        ("GE50-DO", {"load.axial": "20 kN"}, "axial_load", "fail"),  # 0.3 / 2.46 of C is 19.2 kN
        ("GE50-SW", {"load.axial": "15 kN"}, "axial_load", "pass"),
        ("GE50-SW", {"load.axial": "16 kN"}, "axial_load", "open"),
        ("GE50-AW", {}, "axial_load", "fail"),
        ("GE50-AW", {"load.axial": "10 kN"}, "axial_load", "pass"),
        ("GE50-AW", {"load.axial": "10 kN", "load.shock": "heavy"}, "axial_shock", "open"),
        ("GE50-AX", {"load.axial": "10 kN", "load.direction": "alternating"}, "one_way_thrust", "fail"),
        ("GE50-DO", {"load.radial": "95 kN"}, "pressure", "fail"),  # 60.5 N/mm²
        ("GE50-DO", {"load.radial": "95 kN", "load.direction": "alternating"}, "pressure", "pass"),
        ("GE50-DO", {"load.radial": "95 kN", "load.direction": "pulsating"}, "load_ratio", "open"),  # 1.65 < 1.7
        ("GE50-UK-2RS", {"load.radial": "230 kN"}, "pressure", "pass"),  # 300 × 230 / 444 = 155 N/mm²
        ("GE50-UK-2RS", {"load.radial": "230 kN", "load.direction": "alternating"}, "pressure", "fail"),
        ("GE50-UK-2RS-W11", {"load.radial": "150 kN"}, "pressure", "fail"),  # 101 N/mm²
        ("GE50-UK-2RS-W1", {}, "static_load", "open"),
        ("GE50-UK-2RS-W1", {"load.peak": "920 kN"}, "unrated_at_rest", "pass"),  # 500 × 66 × 28 = 924 kN
        ("GE50-UK-2RS-W1", {"load.peak": "930 kN"}, "unrated_at_rest", "fail"),
        ("GE50-DO", {"motion.frequency": "150 /min"}, "sliding_speed", "fail"),  # 0.1008 m/s
        ("GE50-DO", {"load.radial": "50 kN", "motion.frequency": "20 /min"}, "pv", "fail"),  # 31.8 × 0.0134
        ("GE50-DO", {"temperature": "200 °C"}, "hottest", "pass"),
        ("GE50-DO-2RS", {"temperature": "131 °C"}, "hottest", "fail"),
        ("GE50-UK-2TS", {"temperature": "101 °C"}, "hottest", "fail"),
        ("GE320-DO-2RS4", {"temperature": "125 °C"}, "hottest", "fail"),
        ("GE320-DO-2RS4", {"temperature": "-35 °C"}, "coldest", "fail"),
        ("GIKSR25-PS", {"temperature": "-11 °C"}, "coldest", "fail"),
        ("GE320-DF-G9", {"temperature": "60 °C"}, "warm_plastic", "pass"),
        ("GE320-DF-G9", {"temperature": "60 °C", "load.radial": "1600 kN"}, "warm_plastic", "open"),
        ("GE50-DO", {"lubrication.relubricate": False}, "regreasing", "fail"),
        ("GE12-DO", {}, "grease_nipple", "fail"),
        ("GE50-DO", {"load.radial": "45 kN", "lubrication.interval": "200 h"}, "greasing_interval", "fail"),
        ("GE50-DO", {"load.radial": "90 kN", "motion.swing": "3 deg"}, "greasing_interval", "open"),
        ("GE50-DO", {"lubrication.grease": "lithium"}, "grease_for_steel", "open"),
        ("GE25-PB", {"lubrication.grease": "lithium_mos2"}, "grease_additives", "fail"),
        ("GE25-PB", {"lubrication.grease": "lithium", "temperature": "150 °C"}, "grease_temperature", "open"),
        ("GE50-UK-2RS", {"environment.medium": "oil"}, "runs_dry", "fail"),
        ("GIR25-UK", {"environment.corrosive": True}, "corrosion", "fail"),
        ("GE50-DO", {"environment.ph": 3}, "corrosion", "fail"),
        ("GE50-UK-2TS", {"environment.medium": "water"}, "corrosion", "open"),
        ("GIKSR25-PS", {"environment.corrosive": True}, "corrosion", "pass"),
        ("GIKSR25-PS", {"environment.medium": "water"}, "medium", "pass"),
        ("GIKSR25-PS", {"environment.medium": "steam"}, "medium", "open"),
        ("GIR25-UK-2RS", {"environment.dirt": "dusty"}, "sealing", "pass"),
        ("GIR25-UK-2RS", {"environment.medium": "weather"}, "sealing", "open"),
        ("GE50-SW", {"environment.dirt": "heavy", "temperature": "140 °C"}, "sealing", "open"),
        ("GE50-DO", {"fit.shaft": "r6", "fit.housing": "N7", "fit.clearance": "CN"}, "clearance", "fail"),
        ("GE25-PB", {"fit.shaft": "n6"}, "clearance", "fail"),
        ("GE50-DO", {"housing.outer": "70 mm"}, "housing_wall", "fail"),
        # GAR25-UK has C0 = 105 kN: 35 kN under a changing load, and half of all that in frost.
        ("GAR25-UK", {"load.radial": "36 kN", "load.direction": "pulsating"}, "housing_strength", "fail"),
        ("GAR25-UK", {"load.peak": "52 kN", "temperature": "-5 °C"}, "housing_temperature", "pass"),
        ("GAR25-UK", {"load.peak": "53 kN", "temperature": "-5 °C"}, "housing_temperature", "open"),
    ],
)
def test_verdict_of_one_check(part, changes, check, verdict):
    assert line(palier.check(LIGHT | changes, part), check).verdict == verdict


@pytest.mark.parametrize("motion", [{"motion.velocity": "1 m/s"}, {"motion.stroke": "5 mm"}])
def test_a_sphere_guides_nothing_along_a_line(motion):
    assert with_verdict(palier.check(duty(motion, load_radial="5 kN"), "GE50-UK-2RS"), "fail") == {"kind_of_motion"}


@pytest.mark.parametrize(
    ("part", "factor"),
    [("GIR25-UK", 2.25), ("GIKR25-PW", 2.25), ("GAR25-UK", 3), ("GIR25-DO", 3), ("GIHNRK25-LO", 2), ("GF25-DO", 2.75)],
)
def test_a_changing_load_divides_what_the_housing_carries(part, factor):
    steady, changing = (
        palier.check(LIGHT | {"load.direction": direction}, part).values["permissible_load_n"]
        for direction in ("constant", "alternating")
    )
    assert steady / changing == pytest.approx(factor)


def test_a_peak_load_alone_rejects_and_a_static_load_passes():
    names = {c.designation for c in palier.select({"load.peak": "149 kN", "require.bore": 20}).candidates}
    assert "GE20-FO" in names  # C0 = 241 kN
    assert "GE20-DO" not in names  # C0 = 148 kN
    assert "GE20-FO" in passing(duty(STATIC, load_peak="149 kN", require_bore=20))


def test_an_axial_load_alone_passes_an_axial_bearing():
    result = palier.check(duty(SLOW, load_axial="100 kN", require_life="1000 h"), "GE50-AW")
    assert (result.verdict, result.values["equivalent_load_n"]) == ("pass", 100_000)
    assert "no radial load" in result.assumptions


@pytest.mark.parametrize("part", ["GE320-DW", "GE320-DW-2RS2", "GE50-AX", "GE320-DF-G9"])
def test_a_series_without_a_life_formula_is_open_on_a_life(part):
    load = {"load.axial" if part.endswith("AX") else "load.radial": "5 kN"}
    assert palier.check(duty(SLOW, load), part).verdict == "pass"
    assert with_verdict(palier.check(duty(SLOW, load, require_life="1 h"), part), "open") == {"life"}


@pytest.mark.parametrize(
    ("part", "changes"),
    [
        ("GE50-SW", {"temperature": "-25 °C"}),
        ("GE50-SW", {"temperature": "-45 °C", "factors": {"f_p": 1, "f_pv_star": 1, "f_theta": 1, "f_beta": 1}}),
        ("GE50-SW", {"load.radial": "130 kN", "load.direction": "alternating", "load.frequency": "0.1 Hz"}),
        ("GE25-UK", {"load.direction": "alternating", "load.frequency": "20 Hz"}),
        ("GIKSR25-PS", {"environment.medium": "water"}),
    ],
)
def test_outside_the_life_formulas_the_life_is_open(part, changes):
    assert line(palier.check(LIGHT | changes | {"require.life": "1 h", "part": part}), "life").verdict == "open"


def test_older_life_of_ptfe_film():
    p, v = 100 * 5000 / 7750, 2.909e-4 * 12.7 * 20 * 30  # GE6-PW at 5 kN; v in mm/s
    life = 14 * 2.1048 / 2.255 ** (v * 1.0305**p / 109.771) * 32897507 / p**1.69947 / (60 * v)
    assert palier.check(duty(SWING, load_radial="5 kN"), "GE6-PW").values["life_h"] == pytest.approx(life, 0.001)


@pytest.mark.parametrize("part", ["GE20-PW", "GIKSR20-PS", "GE20-UK"])
@pytest.mark.parametrize("load", ["2 kN", "6 kN"])
def test_the_older_method_never_outlasts_hg1_with_every_factor_at_one(part, load):
    values = palier.check(duty(SWING, load_radial=load), part).values
    assert 0.9 < values["life_h"] / (1000 / values["pv"]) < 1


def test_a_brief_light_step_doesnt_soften_a_failure():
    # At 66 N/mm² the older method gives some 8000 h, and the idle step adds a tenth.
    steps = [{"radial": "98 kN", "share": "90 %"}, {"radial": "0 kN", "share": "10 %"}]
    case = duty(SWING, load_steps=steps, require_life="100000 h")
    assert line(palier.check(case, "GE50-UK-2RS"), "life").verdict == "fail"


def test_a_tilt_adds_sliding_but_spreads_no_grease():
    straight, tilted = (
        palier.check(CRANE | {"motion.swing": "9 deg", "motion.frequency": "20 /min", "motion.tilt": tilt}, "GE50-DO")
        for tilt in ("0 deg", "6 deg")
    )
    # The angle slid through grows from 9° to 15°, and the life goes as 1 / √v.
    once = "life_greased_once_h"
    assert tilted.values[once] / straight.values[once] == pytest.approx(math.sqrt(9 / 15))
    assert tilted.values["life_h"] < straight.values["life_h"]


def test_a_tilt_without_a_swing_counts_as_the_swing():
    tilting, swinging = (
        palier.check(CRANE | motion, "GE50-DO").values["life_h"]
        for motion in ({"motion.swing": "0 deg", "motion.tilt": "5 deg"}, {"motion.swing": "10 deg"})
    )
    assert tilting == pytest.approx(swinging)


@pytest.mark.parametrize(("part", "loosened"), [("GE25-PB", True), ("GE500-DO", True), ("GE50-DO", False)])
def test_no_greased_bearing_passes_with_a_negative_worst_clearance(part, loosened):
    result = palier.check(duty(STATIC, load_radial="5 kN"), part)
    assert (result.verdict, result.values["mounted_clearance_min_mm"] > 0) == ("pass", True)
    assert any("where Schaeffler recommends" in said for said in result.warnings) == loosened


@pytest.mark.parametrize(
    ("part", "changes", "said"),
    [
        ("GE320-DF-G9", {"load.direction": "alternating"}, "only under conditions"),
        ("GE50-UK-2TS", {"sealing.outside": "grease_collar"}, "grease cuts the life"),
    ],
)
def test_notes(part, changes, said):
    result = palier.check(LIGHT | changes, part)
    assert any(said in note for note in [*result.cautions, *result.warnings])


@pytest.mark.parametrize(("hours", "interval"), [(None, 168), (5000, 48), (10000, 16), (13000, 8)])
def test_the_longest_interval_that_reaches_the_life_is_chosen(hours, interval):
    # One fill lasts 472 h, and L = 472 × 5.64 × (0.121 × (472 / l_w - 1) + 1.28): 6250 h at 48, 12 590 h at 16.
    result = palier.check(CRANE | ({"require.life": f"{hours} h"} if hours else {}), "GE50-DO")
    assert (result.verdict, result.options["greasing_interval_h"]) == ("pass", interval)


def test_a_rare_greasing_earns_nothing():
    values = palier.check(CRANE | {"lubrication.interval": "300 h"}, "GE50-DO").values
    assert values["life_h"] == values["life_greased_once_h"] == pytest.approx(472, rel=0.01)


def test_a_step_at_rest_wears_nothing():
    steps = [{"radial": "45 kN", "share": "25 %"}, {"radial": "45 kN", "share": "75 %", "swing": "0 deg"}]
    case = duty(SLOW, load_steps=steps, load_direction="alternating")
    assert palier.check(case, "GE50-DO").values["life_greased_once_h"] == pytest.approx(4 * 472, rel=0.01)


def test_speed_and_friction_torque_in_rotation():
    values = palier.check({"load.radial": "10 kN", "motion.speed": "10 rpm"}, "GE50-DO").values
    assert values["sliding_speed_m_s"] == pytest.approx(66 * math.pi * 10 / 60_000)
    assert values["friction_torque_nm"] == pytest.approx(10_000 * 0.22 * 0.033)


@pytest.mark.parametrize(
    ("part", "changes", "options"),
    [
        ("GE50-DO", {}, {"housing_fit": "M7", "shaft_fit": "m6", "clearance_group": "CN"}),
        ("GE50-DO", {"fit.clearance": "C2", "housing.outer": 80}, {"housing_fit": "K7", "shaft_fit": "h6"}),
        # 0.9 × (0.037 × 0.79 + 0.046 × 0.85) = 0.061 mm, where CN has 0.06 mm.
        ("GE60-DO", {"housing.material": "light_alloy"}, {"housing_fit": "N7", "clearance_group": "C3"}),
        ("GE50-LO", {}, {"shaft_fit": "r6"}),
        ("GE25-PB", {}, {"housing_fit": "H7", "shaft_fit": "h6"}),  # K7/m6 can take more than its 0.006 mm
        # Even at mid-tolerance r6 takes 0.9 × 0.0295 × 0.79 = 0.021 mm, where C2 has 0.015 mm.
        ("GE50-LO", {"fit.clearance": "C2"}, {"shaft_fit": "h6"}),
        ("GE50-UK-2RS", {}, {"housing_fit": "K7", "shaft_fit": "j6"}),
        ("GE50-UK-2RS", {"load.direction": "alternating"}, {"housing_fit": "M7", "shaft_fit": "m6"}),
        ("GE50-SX", {}, {"housing_fit": "M7", "shaft_fit": "n6"}),
        ("GE50-DO", {"temperature": "150 °C"}, {"grease": "special_mos2"}),
        ("GE50-DO", {"environment.dirt": "heavy"}, {"outside_seal": "tpu_ring"}),
        ("GE50-SW", {"environment.dirt": "heavy"}, {"outside_seal": "v_ring"}),
        ("GE50-SW", {"environment.dirt": "heavy", "temperature": "110 °C"}, {"outside_seal": "two_part"}),
        ("GE50-DO-2TS", {"environment.dirt": "heavy"}, {"outside_seal": "none"}),
        ("GF50-DO", {"environment.dirt": "heavy"}, {"outside_seal": "grease_collar", "greasing_interval_h": 24}),
    ],
)
def test_design_choices(part, changes, options):
    result = palier.check(LIGHT | changes, part)
    assert result.verdict == "pass"
    assert {key: result.options[key] for key in options} == options
