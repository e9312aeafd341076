"""HG 1 under shocks, rare motion, heat and cold, at the ends of its method, and on the drawing."""

import math

import pytest

import palier
from duties import STATIC, duty, line, passing, with_verdict

SWING = {"motion.swing": "40 deg", "motion.frequency": "6 /min"}
LIGHT = duty(SWING, load_radial="5 kN")
TURNING = {"load.radial": "2 kN", "motion.speed": "30 rpm"}
ALLOY = {"housing.material": "light_alloy"}
BUSH = "EGB2020-E40"  # 23 mm outside, with 0.01 mm of clearance at least
GATE = {
    "load.radial": "2 kN",
    "load.axial": "1.2 kN",
    "motion.swing": "110 deg",
    "temperature": "-20 to 40 °C",
    "environment.medium": "weather",
    "require.life": "100000 cycles",
}


def said(notes, words):
    return any(words in note.replace("\xa0", " ") for note in notes)


@pytest.mark.parametrize(
    ("part", "peak"), [("GE50-DO", 700), ("GE50-UK-2RS", 230), ("GIKR25-PW", 45), (BUSH, 57), ("EGB2020-E50", 29)]
)
def test_a_shock_meets_the_limits_of_motion_and_a_peak_those_at_rest(part, peak):
    case = duty(LIGHT, load_peak=f"{peak} kN", motion_frequency="2 /min")
    assert line(palier.check(duty(case, load_shock="heavy"), part), "shock_pressure").verdict == "fail"
    at_rest = palier.check(case, part)
    assert (line(at_rest, "static_load").verdict, line(at_rest, "shock_pressure").verdict) == ("pass", "n/a")


@pytest.mark.parametrize("part", ["GE50-DO", "GE25-UK", "GE25-PB", "EGB5040-E50"])
@pytest.mark.parametrize("peak", ["20 kN", "40 kN", "90 kN", "140 kN"])
def test_a_shock_and_a_brief_step_never_pass_one_way_and_fail_the_other(part, peak):
    steps = [{"radial": "5 kN", "share": "99.9 %"}, {"radial": peak, "share": "0.1 %"}]
    cases = duty(LIGHT, load_peak=peak, load_shock="heavy"), duty(SWING, load_steps=steps)
    assert {palier.check(case, part).verdict for case in cases} != {"pass", "fail"}


def test_shocks_dont_raise_what_steel_bears_under_a_steady_load():
    case = duty(SWING, load_radial="100 kN", load_shock="moderate")  # 64 N/mm²
    assert line(palier.check(case, "GE50-DO"), "pressure").verdict == "fail"


@pytest.mark.parametrize(
    "harsh", [{"load.shock": "heavy", "load.peak": "6 kN"}, {"motion.swing": "1 deg", "motion.frequency": "200 /min"}]
)
def test_what_the_life_formula_leaves_out_needs_twice_the_life(harsh):
    case = LIGHT | harsh | {"counterface.material": "hard_chrome", "counterface.rz": "2 um"}
    life = palier.check(case, BUSH).values["life_h"]
    verdicts = [palier.check(duty(case, require_life=f"{share * life:.0f} h"), BUSH).verdict for share in (0.49, 0.51)]
    assert verdicts == ["pass", "open"]


def test_a_gate_gets_one_answer_however_it_is_written():
    rare = duty(GATE, motion_frequency="2 /h")
    timed, by_duty = duty(rare, motion_duration="5 s"), duty(GATE, motion_frequency="6 /min", motion_duty="0.556 %")
    results = [palier.check(case, "EGF25215-E40") for case in (rare, timed, by_duty)]
    assert [result.verdict for result in results] == ["pass"] * 3
    assert results[1].values["life_h"] == pytest.approx(results[2].values["life_h"], rel=0.001)
    unsealed = palier.check(duty(rare, sealing_outside="none"), "EGF25215-E40")
    assert with_verdict(unsealed, "open") == {"life_cycles"}
    assert "motion.duration" in line(unsealed, "life_cycles").message


@pytest.mark.parametrize("part", ["GE25-DO", "GE25-UK", "GE25-UK-2RS", "EGB2520-E40"])
def test_nothing_fails_on_the_least_speed_of_the_formula(part):
    # Some 0.0001 m/s, which the formula counts as 0.001.
    slow = {"load.radial": "15 kN", "motion.swing": "10 deg", "motion.frequency": "2 /min"}
    slow |= {"lubrication.every": "1 day", "counterface.material": "hard_chrome"}
    life = palier.check(slow, part).values["life_h"]
    verdicts = [palier.check(duty(slow, require_life=f"{times * life} h"), part).verdict for times in (3, 100)]
    assert verdicts == ["open", "fail"]


def test_greasing_goes_by_the_clock():
    case = duty(load_radial="80 kN", load_direction="alternating", motion_swing="60 deg", motion_frequency="2 /min")
    case = duty(case, motion_duty="2 %", require_life="10 year")
    assert palier.check(duty(case, lubrication_every="4 week"), "GE50-DO-2TS").verdict == "pass"
    by_motion = palier.check(duty(case, lubrication_interval="4 week"), "GE50-DO-2TS")
    assert (by_motion.verdict, said(by_motion.cautions, "lubrication.every")) == ("fail", True)
    light = duty(case, load_radial="15 kN", motion_duty="1 %", environment_medium="weather")
    assert palier.check(light, "GE50-DO-2TS").values["greasing_every_h"] == 8766
    hard = duty(case, load_radial="125 kN", motion_swing="10 deg", motion_frequency="6 /min", motion_duty="0.5 %")
    assert palier.check(duty(hard, require_life="1 year", lubrication_every="1 week"), "GE50-DO-2TS").verdict == "pass"


def test_a_grease_collar_is_renewed_daily_by_the_clock():
    case = duty(LIGHT, environment_dirt="heavy", motion_duty="5 %")
    assert palier.check(case, "GF50-DO").values["greasing_every_h"] == 24
    assert line(palier.check(duty(case, lubrication_interval="24 h"), "GF50-DO"), "sealing").verdict == "open"
    assert said(palier.check(duty(STATIC, load_radial="5 kN", environment_dirt="heavy"), "GF50-DO").cautions, "daily")


def test_dust_needs_no_seal_at_rest():
    assert palier.check(duty(STATIC, load_radial="5 kN", environment_dirt="dusty"), "GIR25-UK").verdict == "pass"


def test_heat_shortens_the_greasing_period():
    hot = duty(LIGHT, temperature="160 °C", motion_duty="1 %")  # 8766 h / 2⁴ = 548 h
    assert palier.check(hot, "GE50-DO").values["greasing_every_h"] == 336
    assert with_verdict(palier.check(duty(hot, lubrication_every="4 week"), "GE50-DO"), "open") == {"hot_grease"}


@pytest.mark.parametrize(("peak", "verdict"), [("27 kN", "pass"), ("29 kN", "open")])
def test_a_hot_liner_keeps_a_reserve_at_rest(peak, verdict):
    result = palier.check(duty(STATIC, load_radial=peak, temperature="100 °C"), "EGB2020-E50")  # C0 = 56 kN
    assert line(result, "hot_static_load").verdict == verdict


def test_a_cold_alloy_housing_takes_a_spheres_clearance():
    case = duty(LIGHT, ALLOY, fit_shaft="h6", fit_housing="N7", fit_clearance="CN")
    warm, cold = palier.check(case, "GE20-DO"), palier.check(duty(case, temperature="-55 to 20 °C"), "GE20-DO")
    loss = warm.values["mounted_clearance_min_mm"] - cold.values["mounted_clearance_min_mm"]
    assert loss == pytest.approx(0.9 * 0.81 * 35 * 12e-6 * 75)
    assert (warm.verdict, with_verdict(cold, "fail")) == ("pass", {"clearance"})
    assert said(palier.check(duty(LIGHT, ALLOY, temperature="-30 to 20 °C"), "GE50-UK-2RS").cautions, "preloads")


@pytest.mark.parametrize(
    ("degrees", "verdict", "loose"), [(30, "pass", False), (60, "pass", True), (150, "open", True)]
)
def test_a_hot_alloy_housing_lets_go_of_a_sphere(degrees, verdict, loose):
    # N7 grips the 75 mm ring by 0.0175 mm, and the alloy grows by 0.0009 mm for each kelvin.
    result = palier.check(duty(LIGHT, ALLOY, temperature=f"{degrees} °C"), "GE50-DO")
    assert (line(result, "hot_seat").verdict, said(result.cautions, "comes loose")) == (verdict, loose)


@pytest.mark.parametrize(
    ("changes", "loss", "undersize"),
    [
        ({"temperature": "220 °C"}, 0.016, 0.01),
        ({"temperature": "220 °C", "counterface.material": "stainless"}, 0.016 + 20 * 6e-6 * 200, 0.05),
        ({"temperature": "-50 to 20 °C"} | ALLOY, 23 * 12e-6 * 70, 0.01),
    ],
)
def test_temperature_takes_a_bushs_clearance(changes, loss, undersize):
    fixed = palier.check(duty(TURNING, changes, fit_shaft="f7"), BUSH)
    assert fixed.values["mounted_clearance_min_mm"] == pytest.approx(0.01 - loss)
    assert with_verdict(fixed, "open") == {"clearance"}
    free = palier.check(TURNING | changes, BUSH)
    assert free.verdict == "pass"
    assert 0.01 - loss + free.options["shaft_undersize_mm"] >= 0
    assert free.options["shaft_undersize_mm"] <= undersize


def test_a_hot_alloy_housing_is_bored_smaller_for_a_bush():
    case = duty(TURNING, ALLOY, temperature="120 °C")
    assert said(palier.check(case, BUSH).cautions, "0.023 mm smaller")
    assert with_verdict(palier.check(duty(case, fit_housing="M7"), BUSH), "open") == {"hot_seat"}


def test_a_large_tilt_needs_a_reserve_and_never_fails_for_want_of_it():
    case = duty(load_radial="150 kN", motion_swing="20 deg", motion_frequency="5 /min", motion_tilt="16 deg")
    results = [palier.check(duty(case, require_life=f"{h} h"), "GE50-FW-2RS") for h in (6000, 20_000, 50_000, 55_000)]
    # The older method alone gives 20 760 h, and may be 2.5 times too low.
    assert [line(result, "life").verdict for result in results] == ["pass", "open", "open", "fail"]
    assert said(results[0].cautions, "so large a tilt")


def test_one_reading_takes_the_older_method_below_minus_twenty():
    case = duty(LIGHT, part="GE60-UK-2TS", require_life="1000 h")
    cold = duty(case, temperature="-21 to 40 °C")
    assert palier.check(cold).verdict == "open"
    read, edge = palier.check(cold | {"factors": {"f_theta": 0.3}}), palier.check(duty(case, temperature="-20 °C"))
    assert read.values["life_h"] == pytest.approx(edge.values["life_h"] * 0.3 / 0.6)


@pytest.mark.parametrize(("radial", "axial"), [("2500 kN", "250 kN"), ("6 kN", "10 kN")])
def test_a_thrust_bearing_fails_under_a_radial_load(radial, axial):
    result = palier.check(duty(SWING, load_radial=radial, load_axial=axial), "GE200-AW")
    assert line(result, "axial_load").verdict == "fail"


@pytest.mark.parametrize(("part", "alone"), [("GE80-SX", False), ("GE80-SW", False), ("GE80-DO", True)])
def test_an_angular_bearing_needs_a_partner(part, alone):
    assert said(palier.check(LIGHT, part).cautions, "opposed partner") != alone


def test_a_sealed_bush_runs_dry_outdoors_and_is_open_under_water():
    case = duty(TURNING, counterface_material="stainless", require_life="1000 h")
    outdoors = duty(case, environment_medium="weather")
    dry = palier.check(case, "EGB3030-E40")
    sealed, bare = (palier.check(duty(outdoors, sealing_outside=s), "EGB3030-E40") for s in ("shaft_seal", "none"))
    assert sealed.values["life_h"] == dry.values["life_h"] == pytest.approx(5 * bare.values["life_h"])
    assert [said(result.warnings, "a fifth") for result in (sealed, bare)] == [False, True]
    assert with_verdict(palier.check(duty(case, environment_medium="water"), "EGB3030-E40-B"), "open") == {"life"}


def test_elgoglide_without_its_seals_goes_to_150_degrees():
    case = duty(SWING, load_radial="100 kN", lubrication_relubricate=False, family="spherical")
    case = duty(case, require_bore=60, require_design="radial", require_made_to_order=True, require_maker="schaeffler")
    assert passing(duty(case, temperature="140 °C")) == ["GE60-UK-2RS unsealed", "GE60-FW-2RS unsealed"]
    assert passing(duty(case, temperature="151 °C")) == []


@pytest.mark.parametrize(
    ("load", "frequency", "friction"), [(40, 4, 0.07), (40, 20, 0.1), (10, 4, 0.1), (2, 4, 0.15), (0.4, 4, 0.25)]
)
def test_the_friction_of_e40_follows_pressure_and_speed(load, frequency, friction):
    case = duty(load_radial=f"{load} kN", motion_swing="45 deg", motion_frequency=f"{frequency} /min")
    assert math.isclose(palier.check(case, "EGB3015-E40").values["friction_torque_nm"], friction * load * 15)


@pytest.mark.parametrize(
    ("part", "motion", "frets"),
    [
        ("GAS6", {"motion.swing": "0.2 deg", "motion.frequency": "3000 /min"}, True),
        ("GE25-UK", {"motion.swing": "1 deg", "motion.frequency": "100 /min"}, True),
        ("GE25-UK", {"motion.swing": "1 deg", "motion.frequency": "2 /min"}, False),
        ("GE25-DO", {"motion.swing": "1 deg", "motion.frequency": "2 /min"}, True),
        ("GE25-DO", SWING, False),
        (BUSH, {"motion.stroke": "0.3 mm", "motion.frequency": "600 /min"}, True),
        (BUSH, STATIC | {"load.direction": "alternating", "load.frequency": "50 Hz"}, True),
    ],
)
def test_fretting_gets_a_caution(part, motion, frets):
    assert said(palier.check(duty(motion, load_radial="1 kN"), part).cautions, "fret") == frets


@pytest.mark.parametrize(
    ("part", "words"),
    [
        ("GE340-DF-G9", "heat it to 75 °C"),
        ("GE50-UK-2TS", "heat it to 100 °C"),
        ("GE50-DO", "heat it to 130 °C"),
        ("GE50-DO", "round to 0.0055 mm and parallel to 0.011 mm, and its shoulder true to 0.025 mm"),  # IT5, IT7
        ("GE50-DO", "round to 0.0095 mm and parallel to 0.019 mm, and its shoulder true to 0.03 mm"),  # IT6, IT7 at 75
        ("GIHNRK32-LO", "first to 1.2 Nm, the second to 21 Nm, the first to 64 Nm"),
        ("GIHRK60-DO", "in turn to 46 Nm"),
        (BUSH, "chamfer of 0.8 mm ± 0.3 mm"),
        ("EGF30260-E40", "chamfer of 2.2 mm ± 0.2 mm"),
        ("ZGB30X36X30", "mandrel 0.3 mm to 0.5 mm smaller than 30 mm"),
        ("EGB6060-E40", "bored 0.25 mm to 0.28 mm over 65 mm"),
    ],
)
def test_instructions_hold_the_figures_for_the_drawing(part, words):
    assert said(palier.check(LIGHT, part).instructions, words)
