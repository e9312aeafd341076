"""INA's method. NUKR35: C = 15,300 N, C0 = 18,700 N, F_r,per = 8,500 N, F_0r,per = 16,800 N, 6,500 rpm."""

import math

import pytest
from pytest import approx

import palier
from duties import STATIC, SWING, duty, line, passing

SLOW = {"motion.velocity": "0.2 m/s", "load.radial": "1 kN"}


def check(part, *groups, maker="schaeffler", **keys):
    return palier.check(duty(*groups, **keys), part, maker=maker)


def test_life_in_travel_stroke_and_rotation_follows_the_printed_formulas():
    turns = (15300 / 2500) ** (10 / 3)
    travel = check("NUKR35", load_radial="2500 N", motion_velocity="30 m/min").values
    assert travel["life_km"] == approx(0.0314 * 35 * turns * 100, rel=1e-3)
    assert travel["life_h"] == approx(52.36 * 35 / 30 * turns, rel=1e-3)
    stroke = check("NUKR35", load_radial="2500 N", motion_stroke="0.4 m", motion_frequency="25 /min").values
    assert stroke["life_h"] == approx(26.18 * 35 / (0.4 * 25) * turns, rel=1e-3)
    assert stroke["roller_speed_rpm"] == approx(400 * 25 / 35)  # a crank peaks at π H f
    rotation = check("NUKR35", load_radial="2500 N", motion_speed="200 rpm", motion_duty="50 %").values
    assert rotation["life_h"] == approx(2 * 1e6 * turns / (60 * 200))


def test_a_distance_needs_no_speed_and_balls_take_the_cube():
    result = check("LR5201-2RS", load_radial="1 kN", require_life="100000 km")
    assert result.values["life_km"] == approx(math.pi * 35 * 8.7**3)
    assert line(result, "life_distance").verdict == "fail"


def test_steps_count_by_their_turns():
    steps = [
        {"radial": "1 kN", "share": "75 %", "speed": "100 rpm"},
        {"radial": "3 kN", "share": "25 %", "speed": "900 rpm"},
    ]
    load = (0.25 * 1000 ** (10 / 3) + 0.75 * 3000 ** (10 / 3)) ** 0.3
    values = check("NUKR35", load_steps=steps).values
    assert values["equivalent_load_n"] == approx(load)
    assert values["life_h"] == approx(1e6 * (15300 / load) ** (10 / 3) / (60 * 300))


def test_the_steps_of_a_stroke_count_by_their_own_speeds():
    steps = [
        {"radial": "1 kN", "share": "75 %", "velocity": "0.1 m/s"},
        {"radial": "3 kN", "share": "25 %", "velocity": "0.9 m/s"},
    ]
    values = check("NUKR35", load_steps=steps, motion_stroke="0.9 m", motion_frequency="10 /min").values
    assert values["equivalent_load_n"] == approx((0.25 * 1000 ** (10 / 3) + 0.75 * 3000 ** (10 / 3)) ** 0.3)


def test_a_working_load_is_a_rolling_one_unless_the_roller_is_said_to_stand():
    assert check("NUKR35", load_radial="8600 N").verdict == "fail"
    assert check("NUKR35", load_peak="8600 N").verdict == "open"
    assert check("NUKR35", STATIC, load_radial="8600 N").verdict == "pass"


def test_a_brief_step_is_not_hidden_in_the_mean():
    def steps(load, **more):
        return [{"radial": "1 kN", "share": "99 %"}, {"radial": load, "share": "1 %", **more}]

    def verdict(check_id, cycle):
        return line(check("NUKR35", motion_speed="50 rpm", load_steps=cycle), check_id).verdict

    assert verdict("dynamic_load", steps("9 kN")) == "fail"
    assert verdict("speed_limit", steps("1 kN", speed="7000 rpm")) == "fail"
    assert verdict("minimum_load", steps("0 N")) == "fail"
    assert verdict("minimum_load", steps("0 N", speed="0 rpm")) == "pass"


@pytest.mark.parametrize(
    ("part", "check_id", "verdict", "keys"),
    [
        ("NUKR35", "dynamic_load", "pass", {"load_radial": "8500 N"}),
        ("NUKR35", "dynamic_load", "fail", {"load_radial": "8501 N"}),
        ("LR5201-2RS", "dynamic_load", "fail", {"load_radial": "5300 N"}),  # C0 = 5,200 N caps C = 8,700 N
        ("NUKR35", "static_load", "pass", {"load_peak": "16800 N"}),
        ("NUKR35", "static_load", "fail", {"load_peak": "16900 N"}),
        ("NUKR35", "static_reserve", "pass", {"load_peak": "9350 N"}),
        ("NUKR35", "static_reserve", "open", {"load_peak": "9400 N"}),
        ("NUKR35", "static_reserve", "fail", {"load_peak": "18800 N"}),
        ("NUKR35", "minimum_load", "pass", {"load_radial": "312 N"}),  # 18,700 / 60 = 311.7
        ("NUKR35", "minimum_load", "fail", {"load_radial": "311 N"}),
        ("NUKR35", "least_load", "pass", {"load_radial_min": "400 N"}),
        ("NUKR35", "least_load", "fail", {"load_radial_min": "100 N"}),
        ("NUKR35", "least_load", "open", {"load_direction": "pulsating"}),
        ("NUKR35", "stays_on_track", "open", {"load_direction": "alternating"}),
        ("NUKR35", "shock_stated", "open", {"load_shock": "heavy"}),
        ("NUKR35", "axial_load", "fail", {"load_axial": "200 N"}),
        ("LR5201-2RS", "axial_load", "open", {"load_axial": "200 N"}),
        ("NUKR35", "speed_limit", "pass", {"motion_speed": "6500 rpm"}),
        ("NUKR35", "speed_limit", "fail", {"motion_velocity": "12 m/s"}),  # 6,548 rpm
        ("NUKR35", "speed_under_load", "pass", {"load_radial": "2500 N", "motion_speed": "3200 rpm"}),
        ("NUKR35", "speed_under_load", "open", {"load_radial": "2500 N", "motion_speed": "3300 rpm"}),
        ("NUKR35", "speed_under_load", "open", {"load_radial": "4000 N", "motion_speed": "700 rpm"}),
        ("NUKR35", "short_stroke", "pass", {"motion_stroke": "10 mm"}),  # 32.7°
        ("NUKR35", "short_stroke", "open", {"motion_stroke": "2 mm"}),
        ("NUKR35", "short_stroke", "open", {"motion_type": "stroke"}),
        ("NUKR35", "tilt", "pass", {"motion_tilt": "0.25 deg"}),
        ("NUKR35", "tilt", "fail", {"motion_tilt": "0.3 deg"}),
        ("LR5201-X-2Z", "tilt", "fail", {"motion_tilt": "0.15 deg"}),
        ("NUKR35", "skew", "pass", {"track_skew": "0.09 deg"}),  # 1.4e-4 × 729 N/mm² = 0.102°
        ("NUKR35", "skew", "fail", {"track_skew": "0.11 deg"}),
        ("NUKR35", "corrosion", "fail", {"environment_corrosive": True}),
        ("NUKR35", "corrosion", "fail", {"environment_ph": 4}),
        ("NUKR35-RR", "corrosion", "pass", {"environment_corrosive": True}),
        ("NUKR35-RR", "medium", "pass", {"environment_ph": 9}),
        ("NUKR35-RR", "medium", "open", {"environment_ph": 2}),
        ("NUKR35-RR", "medium", "open", {"environment_medium": "sea_water"}),
        ("NUKR35", "weather", "open", {"environment_medium": "weather"}),
        ("NUKR35-RR", "weather", "pass", {"environment_medium": "weather"}),
        ("STO15", "dust", "fail", {"environment_dirt": "dusty"}),
        ("KR35", "dust", "pass", {"environment_dirt": "dusty"}),
        ("KR35", "sealing", "fail", {"environment_dirt": "heavy"}),
        ("NUKR35", "sealing", "open", {"environment_dirt": "heavy"}),
        ("KR35-PP", "sealing", "pass", {"environment_dirt": "heavy"}),
        # C0 / P = 18.7 and 109 rpm, under a tenth of the limit: one year, or 1,920 h.
        ("NUKR35", "regreasing", "pass", {"lubrication_relubricate": False, "require_life": "1900 h"}),
        ("NUKR35", "regreasing", "open", {"lubrication_relubricate": False, "require_life": "1400 km"}),
        ("NUKR35", "regreasing", "open", {"lubrication_relubricate": False}),
        ("KR19-SK-PP", "regreasing", "open", {"require_life": "5000 h"}),
        ("NUKR35", "regreasing_interval", "pass", {"lubrication_interval": "1920 h"}),
        ("NUKR35", "regreasing_interval", "fail", {"lubrication_interval": "2000 h"}),
        ("RSTO15", "axle_material", "pass", {"counterface_material": "steel"}),
        ("RSTO15", "axle_material", "open", {"counterface_material": "stainless"}),
        ("RNA2202-2RSR", "axle_material", "fail", {"counterface_material": "anodised"}),
        ("RSTO15", "axle_roughness", "pass", {"counterface_rz": "2 um"}),
        ("RSTO15", "axle_roughness", "fail", {"counterface_rz": "4 um"}),
        ("KLRU12X47X20-2Z", "warm_tyre", "pass", {"temperature": "40 °C"}),
        ("KLRZ10X30X10-2Z", "warm_tyre", "open", {"temperature": "41 °C"}),
        ("KLRU12X47X20-2Z", "ordinary_speed", "open", {"motion_velocity": "3 m/s"}),
    ],
)
def test_check(part, check_id, verdict, keys):
    assert line(check(part, SLOW, **keys), check_id).verdict == verdict


@pytest.mark.parametrize(
    ("maker", "part", "low", "high"),
    [
        ("schaeffler", "NUKR35", -30, 140),
        ("schaeffler", "PWKR35-2RS", -30, 120),
        ("schaeffler", "STO6-TV", -30, 120),
        ("schaeffler", "NATR15-PP", -30, 100),
        ("schaeffler", "LR5201-2Z", -20, 120),
        ("schaeffler", "KLRU12X35X12-2Z", -20, 80),
        ("fli", "KR35LL", -30, 100),
        ("fli", "NUKR35", -20, 100),
        ("fli", "LFR5201-10ZZ", -20, 80),
        ("fli", "LRG12-35-10-2RZ", -35, 120),
    ],
)
def test_temperature_range(maker, part, low, high):
    for beyond, verdict in ((0, "pass"), (1, "fail")):
        result = check(part, SLOW, maker=maker, temperature=f"{low - beyond} to {high + beyond} °C")
        assert line(result, "hottest").verdict == line(result, "coldest").verdict == verdict


def test_a_light_load_fails_and_says_why():
    result = check("NUKR90", SLOW)
    assert result.verdict == "fail"
    assert "skid" in result.summary


def test_a_plastic_tyre_is_held_to_its_own_limit_and_has_no_life():
    part = "KLRU08X28X11-2Z"  # its inner bearing has C = 3,200 N
    assert check(part, SLOW, load_radial="250 N").verdict == "pass"
    assert check(part, SLOW, load_radial="260 N").verdict == "fail"
    assert check(part, STATIC, load_radial="260 N").verdict == "fail"
    assert line(check(part, SLOW, load_radial="200 N", require_life="10 h"), "life").verdict == "open"


def test_fli_is_open_above_its_twin_and_fails_above_its_own_rating():
    verdicts = [check("NUKR35", SLOW, maker="fli", load_radial=f"{load} N") for load in (8400, 8600, 15100)]
    assert [line(result, "ring_strength").verdict for result in verdicts] == ["pass", "open", "open"]
    assert [line(result, "dynamic_load").verdict for result in verdicts] == ["pass", "pass", "fail"]
    at_rest = [check("NUKR52", STATIC, maker="fli", load_radial=load) for load in ("34 kN", "35 kN")]
    assert [line(result, "ring_static_strength").verdict for result in at_rest] == ["pass", "open"]


def test_an_unstated_tread_is_open_between_the_two_tilts():
    results = [check("NUTR202", SLOW, maker="fli", motion_tilt=f"{tilt} deg") for tilt in (0.1, 0.2, 0.3)]
    assert [line(result, "tilt").verdict for result in results] == ["pass", "open", "fail"]


def test_friction_greasing_and_fitting_figures():
    result = check("NUKR35", load_radial="2500 N", motion_speed="1000 rpm")
    torque = 0.003 * 2500 * (16 + 35) / 2 / 2
    assert result.values["friction_torque_nm"] == approx(torque / 1000)
    assert result.values["rolling_resistance_n"] == approx(2 * (0.05 * 2500 + torque) / 35)
    assert result.values["regreasing_period_h"] == 640  # C0 / P = 7.5, at 15 % of the limiting speed
    said = " ".join(result.instructions).replace("\xa0", " ")
    assert all(figure in said for figure in ("58 Nm", "AP8", "1.1 g", "40 pulses", "640 h"))


def test_a_bare_needle_roller_passes_on_conditions():
    assert {"axle", "side_guidance"} <= check("RSTO15", SLOW).options.keys()
    assert check("NATR15", SLOW).options.keys() == {
        "track_material",
        "pin_material",
        "greasing_every_h",
        "greasing_interval_h",
    }


def test_a_roller_is_no_pivot():
    assert line(check("NUKR35", SWING, load_radial="1 kN"), "kind_of_motion").verdict == "fail"


@pytest.mark.parametrize("keys", [{"family": "track_roller"}, {"track_radius": "80 mm"}])
def test_a_roller_that_is_wanted_under_a_swing_asks_for_its_stroke(keys):
    result = check("NUKR35", SWING, load_radial="1 kN", **keys)
    assert (result.verdict, line(result, "kind_of_motion").verdict) == ("open", "open")


def test_a_bore_and_a_peak_load_already_sort_the_rollers():
    case = duty(family="track_roller", require_bore="16 mm", load_peak="6 kN")
    left = {candidate.designation for candidate in palier.select(case).candidates}
    assert "NUKR35" in left
    assert "ZL202-DRS" not in left  # C0 = 3,350 N
    assert "NUKR35" in passing(case | STATIC)


def test_corrotect_variants_come_when_asked_for():
    case = duty(SLOW, family="track_roller", environment_corrosive=True, require_maker=["schaeffler", "fli"])
    assert {name[:4] for name in passing(case)} == {"PWTR", "PWKR"}
    assert "NUKR35-RR" in passing(case | {"require.made_to_order": True})
