"""Shocks, the user's factor, pauses and the two clocks, under the method of FLI and FLURO."""

import math

import pytest
from pytest import approx

import palier
from duties import STATIC, SWING, duty, line, with_verdict

SLOW = {"motion.swing": "20 deg", "motion.frequency": "10 /min"}
# GIS16 under 1 kN: C/F = 21.5, so f_G = 2.5, and regular greasing gains 6.
ONE_FILL = 3 * 2.5 * 21.5 / (0.02857 * math.radians(20) * 10 / 60)


@pytest.fixture(params=["fli", "fluro"])
def check(request):
    return lambda case, part: palier.check(case, part, maker=request.param)


def test_the_users_factor_multiplies_the_load():
    case = duty(SLOW, load_direction="alternating")
    factored = palier.check(duty(case, load_radial="8 kN", load_factor=2.5), "GKAW12")
    multiplied = palier.check(duty(case, load_radial="20 kN"), "GKAW12")
    assert "housing_strength" in with_verdict(factored, "fail")  # 20 kN > 0.35 × 23.5 kN
    assert factored.values["pressure_mpa"] == multiplied.values["pressure_mpa"] == approx(150 * 20 / 32)


@pytest.mark.parametrize(("peak", "verdict"), [("21 kN", "pass"), ("22 kN", "fail")])  # C = 21.5 kN
def test_a_shock_in_motion_is_held_to_the_dynamic_rating_however_it_is_written(check, peak, verdict):
    steps = [{"radial": "2 kN", "share": "99.9 %"}, {"radial": peak, "share": "0.1 %"}]
    assert check(duty(SLOW, load_radial="2 kN", load_peak=peak, load_shock="heavy"), "GIXS16").verdict == verdict
    assert check(duty(SLOW, load_steps=steps), "GIXS16").verdict == verdict


def test_a_peak_without_shocks_acts_at_rest(check):
    assert check(duty(SLOW, load_radial="2 kN", load_peak="30 kN"), "GIXS16").verdict == "pass"


@pytest.mark.parametrize("load", ["5 kN", "15 kN"])
def test_a_pause_counts_alike_as_a_step_and_as_a_duty(check, load):
    steps = [{"radial": load, "share": "10 %"}, {"radial": "0 N", "share": "90 %", "frequency": "0 /min"}]
    stepped = check(duty(SLOW, load_steps=steps), "GIXS16")
    plain = check(duty(SLOW, load_radial=load, load_direction="pulsating", motion_duty="10 %"), "GIXS16")
    assert stepped.verdict == plain.verdict == ("pass" if load == "5 kN" else "fail")  # C/F = 21.5 / 15 < 2
    for key in ("pressure_mpa", "life_h", "life_cycles"):
        assert stepped.values.get(key) == approx(plain.values.get(key))


@pytest.mark.parametrize("key", ["lubrication.interval", "lubrication.every"])
def test_a_greasing_every_three_years_earns_no_factor(check, key):
    result = check(duty(SLOW, {key: "3 year"}, load_radial="1 kN", require_life="300000 h"), "GIS16")
    assert result.values["life_h"] == approx(ONE_FILL, rel=1e-3)
    assert (result.verdict, line(result, "grease_age").verdict) == ("fail", "open")


def test_hours_of_motion_are_turned_into_time_by_the_clock(check):
    case = duty(SLOW, load_radial="1 kN", motion_duty="1 %")
    rare, monthly = (check(case | {f"lubrication.{key}": "4 week"}, "GIS16") for key in ("interval", "every"))
    assert (rare.verdict, rare.values["life_h"]) == ("open", approx(100 * ONE_FILL, rel=1e-3))  # once in 7.7 years
    assert (monthly.verdict, monthly.values["life_h"]) == ("pass", approx(600 * ONE_FILL, rel=1e-3))


@pytest.mark.parametrize(
    ("changes", "hours"),
    [
        ({"motion.duty": "1 %"}, 8766),
        ({"environment.dirt": "dusty"}, 2191.5),
        ({"lubrication.interval": "10 h", "motion.duty": "10 %"}, 100),
        ({"temperature": "140 °C"}, 168),  # 8766 h / 2 ** (70 / 15) = 345 h
        ({"motion.frequency": "300 /min"}, 168),  # a sixth of the life of one fill is 539 h
    ],
)
def test_the_greasing_that_the_life_presumes_is_stated_by_the_clock(check, changes, hours):
    assert check(duty(SLOW, changes, load_radial="1 kN"), "GIS16").values["greasing_every_h"] == hours


@pytest.mark.parametrize(("every", "verdict"), [("1 week", "pass"), ("6 month", "open")])
def test_hot_grease_must_be_renewed_sooner(check, every, verdict):
    result = check(duty(SLOW, load_radial="1 kN", temperature="140 °C", lubrication_every=every), "GIS16")
    assert line(result, "regular_greasing").verdict == result.verdict == verdict


def test_three_greasings_in_the_life_of_one_fill_gain_three_at_most(check):
    case = duty(SLOW, load_radial="1 kN", motion_frequency="300 /min", lubrication_every=f"{ONE_FILL / 90:.1f} h")
    assert check(case, "GIS16").values["life_h"] == approx(3 * ONE_FILL / 30, rel=1e-3)


def test_a_tiny_fast_swing_gets_a_caution(check):
    case = {"motion.swing": "0.2 deg", "motion.frequency": "3000 /min", "require.life": "20000 h"}
    result = check(duty(case, load_radial="1.5 kN", load_direction="alternating"), "GAS6")
    assert "fretting" in " ".join(result.cautions).lower()


@pytest.mark.parametrize(("load", "verdict"), [("11 kN", "pass"), ("12 kN", "open"), ("16.1 kN", "fail")])
def test_a_male_thread_under_a_pulsating_load_is_open_between_the_rule_and_the_example(check, load, verdict):
    # 0.35 and 0.5 of 32 kN
    assert check(duty(STATIC, load_radial=load, load_direction="pulsating"), "GAS16").verdict == verdict


@pytest.mark.parametrize(("load", "verdict"), [("14 kN", "pass"), ("15 kN", "fail")])  # 0.4 × 37 kN
def test_at_rest_an_axial_load_alone_is_held_to_formula_1(check, load, verdict):
    result = check(duty(STATIC, load_radial="0 N", load_axial=load), "GI16")
    assert line(result, "axial_load").verdict == verdict
    assert with_verdict(result, "open") == {"thread_bending"}  # 14 kN at 64 mm bend an M16 at 3700 N/mm²


def test_ptfe_on_a_ball_that_may_be_chromed_is_open_above_150_degrees():
    result = palier.check(duty(SWING, load_radial="2 kN", temperature="160 °C"), "GIRSW16", maker="fli")
    assert with_verdict(result, "open") == {"chromed_ball"}


@pytest.mark.parametrize(("share", "verdict"), [(0.45, "pass"), (0.55, "open"), (1.1, "fail")])
def test_unsealed_in_dust_only_half_the_life_is_relied_on(check, share, verdict):
    case = duty(SLOW, load_radial="1 kN", environment_dirt="dusty", require_life=f"{share * 6 * ONE_FILL:.0f} h")
    assert check(case, "GIS16").verdict == verdict


def test_a_fixed_tilt_uses_up_the_angle_but_slides_nothing(check):
    case = duty(SLOW, load_radial="1 kN", motion_mounting_tilt="14 deg")
    assert check(case, "GIS16").values["life_h"] == approx(6 * ONE_FILL, rel=1e-3)
    assert with_verdict(check(duty(case, motion_tilt="2 deg"), "GIS16"), "fail") == {"tilt"}  # 15° at most
