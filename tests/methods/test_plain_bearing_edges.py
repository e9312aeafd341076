"""Where the formulas of SKF and HG 1 end: grit, blows, vibration, heat and a bent shank."""

import math

import pytest

import palier
from duties import STATIC, duty, line

SWING = {"motion.swing": "90 deg", "motion.frequency": "3 /min"}
DIRTY = duty(SWING, load_radial="30 kN", environment_dirt="heavy")
POM = ["EGB8080-E50", "PCM 808580 M"]
FRETTING = duty(load_radial="2 kN", load_direction="constant", motion_swing="0.5 deg", motion_frequency="200 /min")


def check(part, *groups, **keys):
    return palier.check(duty(*groups, part=part, require_maker="skf" if " " in part else "schaeffler", **keys))


def verdict(check_id, part, *groups, **keys):
    return line(check(part, *groups, **keys), check_id).verdict


def with_reserve(reserve, part, case):
    life = check(part, case).values["life_h"]
    return check(part, case, require_life=f"{life / reserve:.0f} h").verdict


def test_no_thin_liner_passes_in_an_excavator_bucket():
    case = duty(DIRTY, load_radial="150 kN", load_peak="250 kN", load_shock="heavy", family="bush", require_bore=80)
    verdicts = {candidate.designation: candidate.verdict for candidate in palier.select(case).candidates}
    assert [verdicts[part] for part in [*POM, "EGB80100-E40"]] == ["open"] * 3


@pytest.mark.parametrize("part", POM)
def test_pom_in_heavy_dirt_is_greased_weekly(part):
    result = check(part, DIRTY)
    assert (result.verdict, result.values["greasing_every_h"]) == ("pass", 168)
    assert not any("One fill" in instruction for instruction in result.instructions)
    assert verdict("grit_flushed", part, DIRTY, lubrication_every="4 week") == "open"
    assert verdict("regreasing", part, DIRTY, lubrication_relubricate=False) == "open"
    assert check(part, DIRTY, environment_dirt="clean", lubrication_relubricate=False).verdict == "pass"


def test_a_grease_collar_is_renewed_daily():
    collar = duty(DIRTY, sealing_outside="grease_collar")
    assert check(POM[1], collar).values["greasing_every_h"] == 24
    assert verdict("sealing", POM[1], collar, lubrication_every="1 week") == "open"


@pytest.mark.parametrize(
    ("part", "case"),
    [
        ("EGB8080-E50", duty(DIRTY, counterface_rz="2 um")),
        ("PCM 202325 E", duty(FRETTING, counterface_ra="0.3 um")),
        ("GE 25 C", FRETTING),
        (
            "PCM 202325 E",
            duty(SWING, load_radial="9 kN", temperature="-60 to 20 °C", factors_c3=1, counterface_ra="0.3 um"),
        ),
    ],
)
def test_what_the_life_leaves_out_needs_a_reserve(part, case):
    assert [with_reserve(reserve, part, case) for reserve in (1.2, 2.1)] == ["open", "pass"]


def test_one_reading_of_c1_does_not_serve_steps_that_differ():
    steps = [{"radial": "1 kN", "share": "50 %"}, {"radial": "30 kN", "share": "50 %"}]
    assert verdict("readings_for_one_duty", "PCM 202325 E", SWING, load_steps=steps, factors_c1=1.3) == "open"
    assert verdict("readings_for_one_duty", "PCM 202325 E", SWING, load_steps=steps, factors_c2=1) == "pass"


def test_heavy_shocks_reach_a_flange():
    case = duty(SWING, load_radial="2 kN", load_peak="4 kN", load_shock="heavy")
    assert verdict("axial_shock", "EGF30260-E40", case, load_axial="1 kN") == "open"
    assert verdict("axial_shock", "EGF30260-E40", case) == "n/a"


@pytest.mark.parametrize("part", ["GE25-DO", "GE 25 ES", "EGB2015-E40"])  # C is 48, 48 and 42 kN
def test_vibration_at_rest_is_held_to_the_dynamic_rating(part):
    case = duty(STATIC, load_direction="alternating", load_frequency="20 Hz")
    assert [verdict("vibration", part, case, load_radial=load) for load in ("40 kN", "50 kN")] == ["pass", "open"]


def test_an_axial_load_bends_a_rod_ends_shank():
    # GAR25-UK: M24x2 with its centre 94 mm from the end, held over 36 mm.
    stress = 20_000 / (math.pi / 4 * (24 - 0.9382 * 2) ** 2) + 32 * 5500 * 58 / (math.pi * (24 - 1.2269 * 2) ** 3)
    case = duty(STATIC, load_radial="20 kN", load_direction="constant")
    result = check("GAR25-UK", case, load_axial="5.5 kN")
    bending = line(result, "axial_bending")
    assert (result.verdict, bending.verdict, bending.value) == ("open", "open", pytest.approx(stress, rel=1e-3))
    assert verdict("axial_bending", "GAR25-UK", case, load_axial="1 kN") == "pass"


def test_heat_shortens_the_life_of_grease_on_an_skf_sphere():
    case = duty(SWING, load_radial="2 kN", motion_duty="1 %", temperature="145 °C")  # a year, halved three times
    assert verdict("hot_grease", "GE 25 ES", case, lubrication_every="1 year") == "open"
    assert check("GE 25 ES", case).values["greasing_every_h"] == 672


def test_a_hot_light_alloy_lets_go_of_an_skf_sphere():
    case = duty(SWING, load_radial="20 kN", housing_material="light_alloy")
    assert [verdict("hot_seat", "GE 60 ES", case, temperature=t) for t in ("60 °C", "140 °C")] == ["pass", "open"]


def test_a_liner_takes_no_tighter_shaft_than_skf_lists():
    case = duty(SWING, load_radial="2 kN")
    assert [verdict("own_fits", "GE 25 C", case, fit_shaft=fit) for fit in ("k6", "m6", "n6")] == [
        "pass",
        "open",
        "open",
    ]


def test_a_reading_of_b2_reaches_a_rod_ends_housing():
    case = duty(SWING, load_radial="2 kN", temperature="60 °C")
    unread, read = (
        check("SA 45 TXE-2LS", case, **keys).values["permissible_load_n"] for keys in ({}, {"factors_b2": 0.9})
    )
    assert read == pytest.approx(0.9 * unread)


def test_a_hot_stainless_shaft_takes_an_skf_bushs_clearance():
    case = duty(SWING, load_radial="2 kN", temperature="100 °C", fit_shaft="f7")  # 10 µm at least; the liner takes 6.4
    assert verdict("hot_clearance", "PCM 202325 E", case, counterface_material="steel") == "pass"
    result = check("PCM 202325 E", case, counterface_material="stainless")
    assert line(result, "hot_clearance").verdict == "open"
    assert result.values["mounted_clearance_min_mm"] == pytest.approx(0.010 - 0.0064 - 20 * 6e-6 * 80)
