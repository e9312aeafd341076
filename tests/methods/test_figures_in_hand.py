"""Figures as people have them: Ra, structural steel, a food-grade grease, a fixed misalignment."""

import pytest

import palier
from duties import duty, line

BUSH = "EGB2020-E40"
TURNING = {"load.radial": "4 kN", "motion.speed": "10 rpm", "counterface.material": "hard_chrome"}
SWINGING = {"load.radial": "20 kN", "motion.swing": "10 deg", "motion.frequency": "6 /min"}


def life(case):
    return palier.check(case, BUSH).values["life_h"]


def test_ra_counts_as_seven_and_a_half_times_as_much_rz():
    assert life(duty(TURNING, counterface_ra="0.4 um")) == life(duty(TURNING, counterface_rz="3 um")) < life(TURNING)
    assert line(palier.check(duty(TURNING, counterface_ra="1.6 um"), BUSH), "shaft_roughness").verdict == "open"
    assert (
        line(palier.check(duty(TURNING, counterface_ra="0.8 um"), "ZGB30X36X30"), "shaft_roughness").verdict == "fail"
    )


def test_the_rougher_of_ra_and_rz_counts():
    rough = life(duty(TURNING, counterface_rz="6 um"))
    assert life(duty(TURNING, counterface_ra="0.8 um", counterface_rz="2 um")) == rough
    assert life(duty(TURNING, counterface_ra="0.2 um", counterface_rz="6 um")) == rough


@pytest.mark.parametrize("steel", ["S235", "S355", "S355J2", "St37"])
def test_structural_steel_is_unalloyed_steel(steel):
    case = duty(TURNING, counterface_material=steel)
    assert life(case) == pytest.approx(life(TURNING) / 2, rel=1e-3)
    assert line(palier.check(duty(case, environment_corrosive=True), BUSH), "shaft_corrosion").verdict == "fail"


def test_a_food_grade_grease_suits_bronze_and_leaves_steel_open():
    case = duty(SWINGING, load_radial="5 kN", lubrication_grease="food_grade")
    assert palier.check(case, "GE25-PB").verdict == "pass"
    assert line(palier.check(case, "GE25-DO"), "grease_for_steel").verdict == "open"


def test_a_fixed_misalignment_uses_up_tilt_and_adds_no_sliding():
    running = duty(SWINGING, motion_tilt="2 deg")  # GE50-DO tilts by 6°
    within, beyond = (palier.check(duty(running, motion_mounting_tilt=t), "GE50-DO") for t in ("4 deg", "4.5 deg"))
    assert (line(within, "tilt").verdict, line(beyond, "tilt").verdict) == ("pass", "fail")
    assert within.values["sliding_speed_m_s"] == palier.check(running, "GE50-DO").values["sliding_speed_m_s"]
    assert line(palier.check(duty(TURNING, motion_mounting_tilt="0.1 deg"), BUSH), "tilt").verdict == "fail"
