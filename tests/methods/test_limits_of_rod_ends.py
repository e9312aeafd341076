"""Duties that lie inside a maker's formulas, and outside what those formulas can vouch for."""

import math

import pytest
from pytest import approx

import palier
from duties import STATIC, SWING, duty, line, with_verdict

SPHERE = {"name": "S", "family": "spherical", "bore": 20, "width": 16, "max_speed": "1 m/s", "max_pv": "5 MPa*m/s"}
INCH_END = {"name": "E", "family": "rod_end", "bore": "1/2 in", "width": "5/8 in", "static_rating": "16 kN"}


def fluro(case, part):
    return palier.check(case, part, maker="fluro")


def test_a_rating_above_the_permissible_pressure_is_held_to_the_area():
    # GE25EC-NIRO prints 96 kN on 35.5 × 16 mm, which is 169 N/mm². Its pair bears 150, so 85.2 kN.
    result = fluro(duty(SWING, load_radial="50 kN"), "GE25EC-NIRO")
    assert result.values["pressure_mpa"] == approx(50000 / (35.5 * 16))
    assert line(result, "load_ratio").verdict == "fail"  # 1.70, where the printed rating gives 1.92


@pytest.mark.parametrize(("heavy", "verdict"), [("8 kN", "pass"), ("9 kN", "open")])
def test_the_heaviest_step_is_held_to_the_pv_limit(heavy, verdict):
    # GIS16 slides at 0.025 m/s, so pv = 0.5 at 20 N/mm², which is 8.6 kN. The mean load stays below 3 kN.
    steps = [{"radial": heavy, "share": "5 %"}, {"radial": "2 kN", "share": "95 %"}]
    result = fluro(duty(load_steps=steps, motion_swing="20 deg", motion_frequency="150 /min"), "GIS16")
    assert (line(result, "pv").verdict, line(result, "step_pv").verdict) == ("pass", verdict)


@pytest.mark.parametrize(
    ("part", "changes", "reserve"),
    [
        ("GE20EC", {}, 1),
        ("GE20EC", {"load.direction": "alternating"}, 2),
        ("GE20EC", {"load.direction": "alternating", "environment.dirt": "dusty"}, 4),
        ("GE25SW", {}, 2),
        ("GE20AW", {"load.radial": "0 N", "load.axial": "20 kN"}, 2),
    ],
)
def test_each_thing_that_the_life_formula_leaves_out_doubles_the_reserve(part, changes, reserve):
    case = duty(SWING, load_radial="4 kN") | changes
    hours = fluro(case, part).values["life_h"] / reserve
    verdicts = [fluro(case | {"require.life": f"{hours * share:.0f} h"}, part).verdict for share in (0.95, 1.05)]
    assert verdicts == ["pass", "open" if reserve > 1 else "fail"]


def test_a_liner_for_one_way_loads_gets_a_caution_when_the_load_reverses():
    case = duty(load_radial="4 kN", load_direction="alternating", motion_swing="45 deg", motion_frequency="4 /min")
    cautioned = [any("one direction" in text for text in fluro(case, part).cautions) for part in ("EI20D", "EI20")]
    assert cautioned == [True, False]


@pytest.mark.parametrize("part", ["GISW20", "GIS20"])
@pytest.mark.parametrize(("frequency", "verdict"), [("280 /min", "pass"), ("900 /min", "open")])
def test_a_shaken_joint_has_no_life(part, frequency, verdict):
    case = duty(load_radial="1.5 kN", load_direction="alternating", motion_swing="2 deg", require_life="1000 h")
    assert fluro(case | {"motion.frequency": frequency}, part).verdict == verdict


def test_the_instruction_gives_the_interval_that_the_life_presumes():
    result = fluro(duty(SWING, load_radial="5 kN", environment_dirt="heavy"), "GE30E-2RS")
    assert result.values["greasing_every_h"] == 24
    assert any("then every 24" in text for text in result.instructions)


def test_a_thk_rod_end_is_held_to_the_usual_limits_of_heat_and_swing():
    def opens(load, swing, frequency):
        case = duty(load_radial=load, motion_swing=swing, motion_frequency=frequency)
        return with_verdict(palier.check(case, "PHS10", maker="thk"), "open")

    # The sphere is 19.05 × 10.5 mm. 90° at 120 /min is 0.06 m/s, so pv = 0.5 at 1670 N.
    assert (opens("1.6 kN", "90 deg", "120 /min"), opens("2.5 kN", "90 deg", "120 /min")) == (set(), {"pv"})
    assert opens("100 N", "90 deg", "600 /min") == {"sliding_speed"}  # 0.3 m/s


def test_an_interval_is_not_passed_for_want_of_thk_s_diagram():
    case = duty(load_radial="1.5 kN", motion_swing="40 deg", motion_frequency="60 /min", lubrication_every="26 week")
    for reading in ({}, {"factors.thk_b5": 2.2}):  # with the reading, it needs grease every 65 h
        assert (
            line(palier.check(case | reading | {"part": "SB25", "require.maker": "thk"}), "regreasing").verdict
            == "open"
        )


@pytest.mark.parametrize(
    ("load", "figures", "verdict"),
    [("3.9 kN", {}, "pass"), ("4.1 kN", {}, "open"), ("4.1 kN", {"max_radial_load": "16 kN"}, "pass")],
)
def test_the_static_capacity_of_an_inch_rod_end_may_be_its_breaking_load(load, figures, verdict):
    assert palier.check(duty(STATIC, load_radial=load, datasheet=INCH_END | figures)).verdict == verdict


@pytest.mark.parametrize(("load", "verdict"), [("14 kN", "pass"), ("16 kN", "open"), ("31 kN", "fail")])
def test_a_sphere_passes_on_half_of_its_dynamic_rating(load, verdict):
    sheet = SPHERE | {"dynamic_rating": "30 kN", "static_rating": "146 kN"}
    assert palier.check(duty(SWING, load_radial=load, datasheet=sheet)).verdict == verdict


def test_a_narrow_ring_counts_though_the_ball_is_not_given():
    sheet = SPHERE | {"ring_width": 4, "max_pressure": "50 MPa"}
    result = palier.check(duty(SWING, load_radial="8 kN", datasheet=sheet))
    assert (result.values["pressure_mpa"], result.verdict) == (approx(8000 / (26 * 4)), "open")


def test_a_changing_load_leaves_less_for_the_axial_one():
    sheet = INCH_END | {"bore": 12, "width": 16, "static_rating": "12 kN", "max_axial_load": "1 kN"}
    case = duty(STATIC, load_radial="3.6 kN", load_axial="600 N", datasheet=sheet)
    assert palier.check(case).verdict == "pass"  # 0.3 + 0.6
    assert with_verdict(palier.check(case | {"load.direction": "alternating"}), "open") == {
        "combined_load"
    }  # 0.9 + 0.6


def test_an_axial_load_bends_the_thread():
    modulus = math.pi * (12 - 1.2269 * 1.75) ** 3 / 32  # M12, 50 mm from the centre of GI12's ball
    case = duty(STATIC, load_radial="0 N")
    at = {stress: case | {"load.axial": f"{stress * modulus / 50:.0f} N"} for stress in (150, 165, 1050, 1100)}
    assert [fluro(at[stress], "GI12").verdict for stress in (1050, 1100)] == ["pass", "open"]
    assert any("bends its thread" in text for text in fluro(at[1050], "GI12").cautions)
    mild = [fluro(at[stress] | {"shank.mate": "S235"}, "GI12") for stress in (150, 165)]  # 235 / 1.5 = 157
    assert [line(result, "mate_strength").verdict for result in mild] == ["pass", "open"]


@pytest.mark.parametrize(("load", "verdict"), [("2 kN", "pass"), ("10 kN", "open")])
def test_a_hot_aluminium_shaft_passes_only_when_lightly_loaded(load, verdict):
    # 10 kN bend it at 64 N/mm², against a fifth of 250.
    case = duty(SWING, load_radial=load, temperature="150 °C", counterface_material="hard_anodised")
    assert line(palier.check(case, "EGB2020-E40"), "chosen_pin_temperature").verdict == verdict
