"""Shocks, time, heat and the edges of the rollers' methods."""

import math

import pytest
from pytest import approx

import palier
from duties import duty, line, with_verdict

SLOW = {"motion.velocity": "0.3 m/s", "load.radial": "1 kN"}
MODULUS = 210000 / (2 * (1 - 0.3**2))


def check(part, *groups, **keys):
    maker = "unbranded" if part.startswith("G") else "schaeffler"
    return palier.check(duty(*groups, **keys), part, maker=maker)


def cautioned(result, words):
    return any(words in str(caution) for caution in result.cautions)


def test_a_shock_is_held_to_the_rolling_limits_and_a_peak_at_rest_is_not():
    case = duty(SLOW, load_radial="10 kN", load_peak="42 kN", require_life="5000 h")
    shocked, at_rest = check("NUTR50", case, load_shock="heavy"), check("NUTR50", case)
    assert with_verdict(shocked, "fail") == {"dynamic_load", "track_pressure"}
    assert line(shocked, "dynamic_load").limit == 32500
    assert not with_verdict(at_rest, "fail")
    assert shocked.values["life_h"] == approx(at_rest.values["life_h"])


@pytest.mark.parametrize(("peak", "verdict"), [("5 kN", "pass"), ("9 kN", "fail")])
def test_a_shock_and_a_brief_step_get_one_verdict(peak, verdict):
    steps = [{"radial": "1 kN", "share": "99.9 %"}, {"radial": peak, "share": "0.1 %"}]
    assert check("NUKR35", motion_velocity="0.3 m/s", load_steps=steps).verdict == verdict
    assert check("NUKR35", SLOW, load_peak=peak, load_shock="heavy").verdict == verdict


@pytest.mark.parametrize(("load", "verdict"), [(320, "pass"), (200, "open"), (150, "fail")])
def test_a_service_factor_cannot_drive_a_roller(load, verdict):
    result = check("NUKR35", SLOW, load_radial=f"{load} N", load_factor=2)  # 18,700 / 60 = 312 N
    assert line(result, "minimum_load").verdict == verdict


@pytest.mark.parametrize(
    ("shock", "given", "used"), [("heavy", 1, 1.5), ("heavy", 2, 2), ("moderate", 1.1, 1.2), ("none", 1, 1)]
)
def test_a_rack_roller_takes_at_least_the_factor_of_its_shocks(shock, given, used):
    result = check("GV10", SLOW, load_radial="3.5 kN", load_shock=shock, load_factor=given)
    assert result.values["equivalent_load_n"] == approx(used * 3500)
    assert result.verdict == ("pass" if used * 3500 <= 0.7 * 5300 else "fail")


@pytest.mark.parametrize("wish", [{}, {"require.life": "5000 km"}, {"require.static_safety": 2}])
@pytest.mark.parametrize("shock", ["none", "heavy"])
def test_a_factor_and_the_multiplied_load_never_disagree(shock, wish):
    for load in (500, 850, 1100, 1700, 2000):
        with_factor = check("GV10", SLOW, wish, load_radial=f"{load} N", load_shock=shock, load_factor=2)
        multiplied = check("GV10", SLOW, wish, load_radial=f"{2 * load} N", load_shock=shock)
        assert {with_factor.verdict, multiplied.verdict} != {"pass", "fail"}, load


def test_only_gv_is_known_to_take_an_axial_load():
    case = duty(SLOW, load_radial="0 N", load_axial="1 kN")
    assert [check(part, case).verdict for part in ("GV10", "GL10", "GLE15", "GL20ZX")] == ["pass", *["open"] * 3]


def test_many_passes_need_a_reserve_on_the_track():
    case = {"load.radial": "800 N", "motion.stroke": "200 mm", "motion.frequency": "60 /min"}
    case["require.life"] = "70000000 cycles"
    named = check("LR5201-2RS", case, track_material="46Cr2V")  # 796 N/mm², against 850 for 10⁷ passes
    assert named.values["track_passes"] == approx(1.4e8)
    assert with_verdict(named, "open") == {"many_passes"}
    assert line(named, "many_passes").limit == approx(850 / 14 ** (1 / 9))
    assert check("LR5201-2RS", case).options["track_material"] == "Cf53HI"


@pytest.mark.parametrize(
    ("keys", "passes"),
    [
        ({"motion_stroke": "0.5 m", "motion_frequency": "10 /min", "motion_duty": "50 %"}, 1000 * 0.5 * 600 * 2),
        ({"motion_stroke": "0.5 m", "motion_frequency": "5 /min", "motion_duration": "2 s"}, 1000 * 300 * 2),
        ({"motion_speed": "100 rpm", "track_radius": "70 mm"}, 1000 * 6000 * 35 / 140),
        ({"motion_velocity": "1 m/s", "track_circle": "2 m"}, 3.6e6 / (2 * math.pi)),
        ({"motion_velocity": "1 m/s", "track_passes": 5e7}, 5e7),
    ],
)
def test_passes_are_counted_for_every_motion(keys, passes):
    result = check("NUKR35", load_radial="1 kN", require_life="1000 h", **keys)
    assert result.values["track_passes"] == approx(passes)


@pytest.mark.parametrize(
    ("load", "cycles", "verdict"),
    [("600 N", 10000, "pass"), ("2 kN", 10000, "open"), ("6 kN", 10000, "fail"), ("2 kN", 4000000, "fail")],
)
def test_few_passes_are_open_between_the_rolling_and_the_static_limit(load, cycles, verdict):
    case = {"motion.stroke": "5 m", "motion.frequency": "2 /h", "motion.velocity": "0.2 m/s", "track.material": "S355"}
    result = check("PWTR2562-2RS-RR", case, load_radial=load, require_life=f"{cycles} cycles")
    assert line(result, "track_pressure").verdict == verdict  # 464, 694 and 1,000 N/mm², against 480 and 980


@pytest.mark.parametrize(
    ("part", "keys", "verdict"),
    [
        ("NATV5", {}, "pass"),
        ("NATV5", {"temperature": "140 °C"}, "open"),
        ("NATV5", {"temperature": "85 °C", "require_life": "950 h"}, "pass"),  # half of 1,920 h
        ("NATV5", {"temperature": "85 °C", "require_life": "970 h"}, "open"),
        ("NATV5", {"require_life": "50000 h", "motion_duty": "1 %"}, "open"),  # 500 h of motion, in six years
        ("LR5201-2RS", {"temperature": "115 °C", "require_life": "2400 h"}, "pass"),  # 20,000 h / 8
        ("LR5201-2RS", {"temperature": "115 °C", "require_life": "2600 h"}, "open"),
    ],
)
def test_one_fill_of_grease(part, keys, verdict):
    case = duty(SLOW, motion_velocity="0.1 m/s", lubrication_relubricate=False, require_life="1900 h")
    assert line(check(part, case, **keys), "regreasing").verdict == verdict


@pytest.mark.parametrize(
    ("keys", "every"), [({}, 1344), ({"motion_duty": "1 %"}, 8766), ({"temperature": "130 °C"}, 84)]
)
def test_greasing_is_planned_by_the_clock(keys, every):
    assert check("NUKR35", SLOW, **keys).values["greasing_every_h"] == every  # 1,920 h of motion, and 120 h when hot


@pytest.mark.parametrize(
    ("keys", "verdict"),
    [
        ({"lubrication_every": "3000 h"}, "fail"),
        ({"lubrication_every": "3000 h", "motion_duty": "50 %"}, "pass"),
        ({"lubrication_interval": "1500 h", "motion_duty": "50 %"}, "pass"),
        ({"lubrication_interval": "1500 h", "motion_duty": "1 %"}, "open"),
        ({"lubrication_every": "1500 h", "temperature": "100 °C"}, "open"),
    ],
)
def test_a_stated_greasing_is_held_to_both_clocks(keys, verdict):
    assert check("NUKR35", SLOW, **keys).verdict == verdict


def test_a_food_grade_grease_is_not_what_a_roller_comes_with():
    assert with_verdict(check("NUKR35", SLOW, lubrication_grease="food_grade"), "open") == {"food_grease"}


@pytest.mark.parametrize("tilt", ["motion_tilt", "motion_mounting_tilt"])
def test_the_edge_of_a_tilted_cylinder_carries_twice_the_pressure(tilt):
    case = duty(SLOW, load_radial="1.5 kN", **{tilt: "0.1 deg"})
    stiffness = 1500 / 14.7 / (3.84e-5 * 1500**0.9 / 14.7**0.8)
    edge_load = math.sqrt(2 * 1500 * stiffness * math.radians(0.1))  # N/mm, at the top of a triangle
    result = check("LR5202-X-2Z", case)
    assert with_verdict(result, "open") == {"edge_pressure"}
    assert line(result, "edge_pressure").value == approx(math.sqrt(edge_load * MODULUS / (math.pi * 20)), rel=1e-3)
    assert check("LR5202-X-2Z", case, track_material="St52-3").verdict == "open"
    hardened = check("LR5202-X-2Z", case, track_material="Cf53HI")
    assert hardened.verdict == "pass" and cautioned(hardened, "edge")
    assert check("LR5202-2Z", case).verdict == "pass"


def test_a_wide_crown_runs_off_its_edge():
    case = duty(SLOW, load_radial="20 kN", track_material="C60V")  # 742 N/mm² against 780
    assert check("NNTR50X130X65-2ZL", case).verdict == "pass"
    assert with_verdict(check("NNTR50X130X65-2ZL", case, motion_tilt="0.25 deg"), "open") == {"edge_pressure"}


@pytest.mark.parametrize("name", ["C45", "1.0503", "Ck45", "C60", "42CrMo4", "Cf53"])
def test_a_steel_is_tempered_only_if_the_case_says_so(name):
    assert with_verdict(check("KR47-PP", SLOW, track_material=name), "open") == {"track_treatment"}  # 623 N/mm²
    assert check("LR5208-X-2Z", SLOW, track_material=name).verdict == "pass"  # 176, which St 37 bears


@pytest.mark.parametrize("name", ["C45V", "C45+QT", "42CrMo4+QT"])
def test_a_tempered_steel_passes(name):
    assert check("KR47-PP", SLOW, track_material=name).verdict == "pass"


@pytest.mark.parametrize("name", ["aluminium", "6082", "stainless", "1.4301", "316L"])
def test_a_track_without_a_printed_pressure_is_open(name):
    result = check("KR47-PP", SLOW, track_material=name)
    assert (result.verdict, with_verdict(result, "open")) == ("open", {"track_listed"})


@pytest.mark.parametrize(
    ("part", "circle", "verdict"),
    [("LR5201-2Z", "3 m", "pass"), ("LR5201-2Z", "1 m", "open"), ("LR5201-X-2Z", "3 m", "open")],
)
def test_a_roller_skids_on_a_circle(part, circle, verdict):
    # The crown's contact is 4.3 mm long: 4.3 / 3,000 is 0.08°, and INA's limit is 1.4e-4 × 857 = 0.12°.
    result = check(part, SLOW, track_circle=circle)
    assert (result.verdict, line(result, "circle_grip").verdict) == (verdict, verdict)
    assert cautioned(result, "skids")


def test_a_guided_roller_is_open_on_a_circle_and_has_no_hertz_pressure():
    result = palier.check(duty(SLOW, track_circle="3 m"), "LRG12-35-10-2RZ")
    assert with_verdict(result, "open") == {"straight_guide"}
    assert "hertz_mpa" not in result.values


@pytest.mark.parametrize(("ra", "verdict"), [("0.4 µm", "pass"), ("0.5 µm", "fail")])
def test_a_raceway_is_ground_to_ra_0_4(ra, verdict):
    assert line(check("RSTO10", SLOW, counterface_ra=ra), "axle_roughness").verdict == verdict


@pytest.mark.parametrize(
    ("part", "words"),
    [
        ("KRE16-PP", ["9 mm H7", "0.015 mm", "M6, class 8, to ISO 4032"]),  # the eccentric, not the 6 mm stud
        ("NUKR35", ["16 mm H7", "0.018 mm", "M16x1.5, class 8, to ISO 8673", "58 Nm"]),
        ("NUTR50", ["50 mm g6", "-0.025 mm to -0.009 mm"]),
        ("RSTO10", ["14 mm k5", "0.001 mm to 0.009 mm", "round within 0.002 mm"]),
        ("LR5201-2RS", ["12 mm h6", "-0.011 mm to 0 mm"]),
    ],
)
def test_the_drawing_gets_its_seat_and_its_nut(part, words):
    text = " ".join(check(part, SLOW).instructions).replace("\u2212", "-").replace("\u00a0", " ")
    assert [word for word in words if word not in text] == []


@pytest.mark.parametrize(
    ("part", "stud", "tread", "bore", "width", "clearance"),
    [
        ("KRE16-PP", -0.036, -0.05, None, None, 0.025),  # 9 h9, C2
        ("NUTR50", None, -0.05, -0.012, -0.25, 0.035),  # 32 h12, C2
        ("NNTR50X130X65-2ZL", None, -0.16, -0.012, None, 0.035),  # 130 h10
        ("STO15", None, -0.05, -0.008, None, 0.045),  # CN
        ("LR5202-X-2Z", None, -0.011, -0.008, None, 0.018),
        ("ZL202-DRS", 0.023, -0.05, None, None, None),  # 16 r6
    ],
)
def test_the_rollers_own_tolerances(part, stud, tread, bore, width, clearance):
    names = ["stud_lower", "tread_lower", "ring_bore_lower", "ring_width_lower", "radial_clearance_max"]
    found = check(part, SLOW).values
    assert [found.get(f"{name}_mm") for name in names] == [stud, tread, bore, width, clearance]


def test_the_effort_of_a_track_rises_with_its_treatment():
    results = [check("NUKR35", SLOW, track_material=name) for name in ("S355", "GGG-50", "C45V", "Cf53HI")]
    assert [result.values["track_effort"] for result in results] == [0, 1, 1, 2]
