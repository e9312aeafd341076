"""SKF's, THK's and IKO's track rollers.

SKF NUKR 35 A: C = 16,800 N, C0 = 17,600 N, outer ring 8,650 N rolling and 12,200 N at rest, 5,000 rpm.
THK CF12: C = 7,870 N, C0 = 9,790 N, stud 9,370 N, track 7,060 N (2,450 N crowned), 14,000 rpm.
IKO CF12: C = 7,910 N, C0 = 9,790 N, track 7,010 N (2,470 N crowned).
"""

import math

import pytest
from pytest import approx

import palier
from duties import STATIC, duty, line

SLOW = {"motion.speed": "100 rpm", "load.radial": "1 kN"}
EACH = pytest.mark.parametrize("part", ["skf KR 30 PPA", "thk CF12UUR", "iko CF12UUR"])


def check(part, *groups, **keys):
    maker, designation = part.split(" ", 1)
    return palier.check(duty(SLOW, *groups, **keys), designation, maker=maker)


def verdicts(part, check_id, key, values, *groups, **keys):
    return " ".join(line(check(part, *groups, **keys, **{key: value}), check_id).verdict for value in values)


@pytest.mark.parametrize(
    ("part", "millions"),
    [
        ("skf NUKR 35 A", 16.8 ** (10 / 3)),
        ("skf 361205 R", 13**3),
        ("thk CF12", (7.87 / 1.2) ** (10 / 3)),
        ("iko CF12", 7.91 ** (10 / 3)),
    ],
)
def test_life_follows_each_makers_formula(part, millions):
    result = check(part)
    assert result.verdict == "pass"
    assert result.values["life_h"] == approx(millions * 1e6 / (60 * 100))


def test_thks_life_on_a_stroke_with_its_load_factor_read():
    case = duty(load_radial="1 kN", motion_stroke="400 mm", motion_frequency="20 /min", load_shock="moderate")
    case |= {"part": "CF12", "require.maker": "thk", "factors.roller_load": 1.3}
    turns = (7.87 / 1.3) ** (10 / 3) * 1e6
    assert palier.check(case, maker="thk").values["life_h"] == approx(math.pi * 30 * turns / (2 * 400 * 20 * 60))


def test_thks_life_is_open_within_the_range_of_its_load_factor():
    # 88,000 h with a factor of 1.2, and 161,600 h with 1.
    assert verdicts("thk CF12", "life", "require_life", ["87000 h", "160000 h", "163000 h"]) == "pass open fail"


@EACH
def test_a_factor_multiplies_the_load(part):
    factored, multiplied = check(part, load_factor=2).values, check(part, load_radial="2 kN").values
    assert factored["equivalent_load_n"] == approx(2000)
    assert factored["static_safety"] == approx(multiplied["static_safety"])
    assert factored["hertz_mpa"] == approx(multiplied["hertz_mpa"])


def test_steps_count_by_their_turns():
    steps = [
        {"radial": "1 kN", "share": "75 %", "speed": "100 rpm"},
        {"radial": "3 kN", "share": "25 %", "speed": "900 rpm"},
    ]
    values = palier.check(duty(load_steps=steps), "NUKR 35 A", maker="skf").values
    assert values["equivalent_load_n"] == approx((0.25 * 1000 ** (10 / 3) + 0.75 * 3000 ** (10 / 3)) ** 0.3)


def test_skf_holds_a_shock_to_the_rolling_limit_and_a_peak_to_the_static_one():
    part = "skf NUKR 35 A"
    assert verdicts(part, "dynamic_load", "load_radial", ["8600 N", "8700 N"]) == "pass fail"
    assert verdicts(part, "dynamic_load", "load_shock", ["none", "moderate"], load_peak="10 kN") == "pass fail"
    assert verdicts(part, "static_load", "load_peak", ["12.1 kN", "12.3 kN"]) == "pass fail"


def test_skf_lets_only_rollers_pass_their_static_rating():
    # KR 26 B: C0 = 6 kN and 13.2 kN on the ring. 361205 R: 6.8 and 18.6 kN.
    assert verdicts("skf KR 26 B", "static_load", "load_peak", ["5.9 kN", "13 kN", "13.3 kN"]) == "pass open fail"
    assert verdicts("skf 361205 R", "static_load", "load_peak", ["6.7 kN", "6.9 kN"]) == "pass fail"


def test_least_load_fails_only_where_the_maker_prints_it():
    assert verdicts("skf NUKR 35 A", "minimum_load", "load_radial", ["293 N", "295 N"]) == "fail pass"
    assert verdicts("iko CF12", "minimum_load", "load_radial", ["162 N", "164 N"]) == "open pass"


def test_skf_runs_on_a_track_judged_by_its_hertz_pressure():
    result = check("skf KR 30 B", track_material="St52-3")
    assert result.values["hertz_mpa"] == approx(310 * (2 / 30) ** 0.449 * 1000 ** (1 / 3))
    assert line(result, "track_static_pressure").verdict == "pass"
    assert line(check("skf KR 30 B", track_material="St37-2"), "track_static_pressure").verdict == "fail"


def test_thks_safety_ranges():
    # CF12V has needles for 19.8 kN on the same stud. NAST25 has C0 = 28.4 kN.
    loads = ["4.6 kN", "4.8 kN", "9.4 kN"]
    assert verdicts("thk CF12V", "stud_strength", "load_peak", loads) == "pass open fail"
    assert verdicts("thk CF12V", "stud_strength", "load_peak", loads, load_shock="moderate") == "open fail fail"
    loads = ["5.6 kN", "9.4 kN", "9.5 kN"]
    assert verdicts("thk NAST25", "static_reserve", "load_peak", loads) == "pass pass open"
    assert verdicts("thk NAST25", "static_reserve", "load_peak", loads, load_shock="heavy") == "pass open fail"


def test_ikos_stud_gives_way_before_its_needles():
    # CF6V: C0 = 8,500 N, and 1,950 N on the stud.
    assert verdicts("iko CF6V", "static_load", "load_peak", ["1900 N", "2000 N"]) == "pass fail"
    assert verdicts("iko CF6V", "dynamic_load", "load_radial", ["1290 N", "1310 N"]) == "pass open"


def test_an_inch_stud_with_no_printed_strength_is_held_to_its_bending_stress():
    limit = 480 / 1.5 * math.pi * 11.112**3 / 32 / (17.3 / 2)
    assert check("iko CR16V").values["permissible_static_load_n"] == approx(limit)
    assert verdicts("iko CR16V", "static_load", "load_peak", ["4.9 kN", "5.1 kN", "23 kN"]) == "pass open fail"


@pytest.mark.parametrize(
    ("part", "track", "capacity"),
    [
        ("thk CF12R", {"track.hardness": "30 HRC"}, 2450 * (981 / 1245) ** 3),
        ("thk CF12", {"track.hardness": "30 HRC"}, 7060 * (981 / 1245) ** 2),
        ("iko CF12R", {"track.hardness": 50}, 2470 * 2.8),
        ("iko CF12", {"track.material": "100Cr6H"}, 7010 * 3.39),
        ("iko CF12", {"track.hardness": 40, "track.radius": "15 mm"}, 7010 / 2),
        ("iko CF12", {"track.hardness": 40, "track.radius": "-100 mm"}, 7010),
    ],
)
def test_track_capacity(part, track, capacity):
    result = check(part, track, load_radial="700 N")
    assert result.values["track_capacity_n"] == approx(capacity)
    assert result.verdict == "pass"
    assert line(check(part, track, load_peak=f"{1.01 * capacity:.0f} N"), "track_capacity").verdict == "fail"


@EACH
def test_a_soft_track_is_judged_by_its_pressure(part):
    assert line(check(part, track_material="S235"), "track_static_pressure").verdict == "fail"


def test_a_softer_track_never_bears_more():
    # 0.37 × 13,600 N at 20 HRC. The Hertz pressure alone would let the softer Cf56V pass.
    case = duty(STATIC, load_radial="10 kN")
    grades = ("Cf56V", "C60V", "Cf53HI")
    found = [palier.check(case | {"track.material": grade}, "NURT17", maker="iko").verdict for grade in grades]
    assert found == ["fail", "fail", "pass"]


@EACH
def test_a_hardness_that_the_material_lacks_is_never_believed(part):
    assert check(part, track_material="S355", track_hardness="58 HRC").verdict != "pass"


def test_a_stated_hardness_limits_the_grade_under_any_roller():
    # 1,160 N/mm² needs a hardened track.
    case = {"load.radial": "2 kN"}
    assert [check("skf KR 30 B", case, track_hardness=hrc).verdict for hrc in (25, 60)] == ["open", "pass"]


def test_speed_limits():
    assert verdicts("skf NUKR 35 A", "speed_limit", "motion_speed", ["5000 rpm", "5100 rpm"]) == "pass fail"
    assert verdicts("thk CF12UU", "speed_limit", "motion_speed", ["9700 rpm", "9900 rpm"]) == "pass fail"
    assert verdicts("thk NART10UUR", "speed_limit", "motion_speed", ["5900 rpm", "6100 rpm"]) == "pass fail"
    speeds = ["690 rpm", "710 rpm", "7100 rpm"]  # 84,000 / 12, and a tenth of it
    assert verdicts("iko CF12", "speed_limit", "motion_speed", speeds) == "pass open fail"


@pytest.mark.parametrize(
    ("part", "temperatures", "expected"),
    [
        ("skf KR 30 PPA", [-31, -25, 100, 101], "fail open pass fail"),
        ("skf NUKR 35 A", [-25, 120, 141], "open open fail"),
        ("thk CF12UU", [-21, 80, 81], "open pass fail"),
        ("thk CF12", [81], "open"),
        ("iko CF12UU", [-21, 120, 121], "fail pass fail"),
        ("iko CF5UU", [80, 81], "pass fail"),
        ("iko CF4", [100, 105, 111], "pass open fail"),
    ],
)
def test_temperature(part, temperatures, expected):
    found = [check(part, load_radial="400 N", temperature=f"{degrees} °C").verdict for degrees in temperatures]
    assert " ".join(found) == expected


@pytest.mark.parametrize(
    ("part", "expected"),
    [
        ("skf KR 30 B", "fail"),
        ("skf 305803 C-2Z", "open"),
        ("thk CF12", "fail"),
        ("thk CFN12R-A", "open"),
        ("iko CF12", "fail"),
        ("iko NUCF12R", "open"),
    ],
)
def test_no_axial_load_passes(part, expected):
    assert check(part, load_axial="50 N").verdict == expected


@EACH
def test_tilt_moves_a_crown_toward_its_edge(part):
    # The contact reaches the edge of a 14 mm tread at atan(7 / 500) = 0.8°.
    assert verdicts(part, "tilt", "motion_tilt", ["0.2 deg", "0.5 deg", "0.9 deg"]) == "pass open fail"


def test_a_cylindrical_tread_passes_no_tilt():
    assert check("iko CF12", motion_tilt="0.05 deg").verdict == "open"


@EACH
def test_greasing_runs_by_the_clock_and_sooner_when_hot(part):
    every = ["20 week", "30 week"]
    assert verdicts(part, "regreasing_interval", "lubrication_every", every) == "pass open"
    assert verdicts(part, "regreasing_interval", "lubrication_every", every, temperature="80 °C") == "open open"
    rare = check(part, lubrication_interval="2000 h", motion_duty="1 %")
    assert line(rare, "regreasing_interval").verdict == ("fail" if part.startswith("thk") else "open")


@EACH
def test_one_fill_lasts_one_period(part):
    lives = ["4000 h", "5000 h"]
    assert verdicts(part, "regreasing", "require_life", lives, lubrication_relubricate=False) == "pass open"


def test_skfs_ball_rollers_are_greased_for_life_up_to_70_degrees():
    case = {"lubrication.relubricate": False, "require.life": "10000 h"}
    assert [check("skf 361205 R", case, temperature=t).verdict for t in ("70 °C", "75 °C")] == ["pass", "open"]


def test_surroundings():
    assert [check(f"thk CF12{kind}", environment_dirt="dusty").verdict for kind in ("", "UU")] == ["open", "pass"]
    parts = ("iko CF12BUUR", "iko CF12FBUUR")
    assert [check(part, environment_corrosive=True).verdict for part in parts] == ["fail", "pass"]
    assert check("iko CF12FBUUR", environment_medium="water").verdict == "open"


def test_a_missing_figure_never_passes():
    assert check("thk NART20MR").verdict == "open"
    no_capacity = palier.check(duty(STATIC, load_radial="20 kN", track_material="S235"), "CR48VUU", maker="iko")
    assert line(no_capacity, "track_static_pressure").verdict == "fail"


@pytest.mark.parametrize("maker", ["skf", "thk", "iko"])
def test_a_carriage_runs_on_each_makers_rollers(maker):
    carriage = {"type": "carriage", "weight": "400 kg", "wheelbase": "600 mm", "gauge": "400 mm"}
    case = {"assembly": carriage, "motion": {"velocity": "0.3 m/s"}, "require": {"maker": maker, "life": "5000 km"}}
    result = palier.check_assembly(case)
    [roller] = result.members
    assert (result.verdict, roller.maker, roller.count) == ("pass", maker, 4)
    assert roller.check.values["life_km"] >= 5000


@pytest.mark.parametrize("part", ["skf RSTO 10", "thk RNAST10", "iko RNAST10"])
def test_the_axle_of_a_roller_without_an_inner_ring_is_a_raceway(part):
    assert verdicts(part, "axle_roughness", "counterface_ra", ["0.2 um", "0.8 um"]) == "pass fail"
    assert verdicts(part, "axle_material", "counterface_material", ["steel", "stainless", "S355"]) == "pass open fail"


@pytest.mark.parametrize("part", ["skf KR 30 B", "thk CF12R", "iko CF12R"])
def test_many_passes_need_a_reserve_on_the_track(part):
    # 919 N/mm², where 42CrMo4V bears 980 for 10 million passes, and 980 / 10^(1/9) = 759 for ten times as many.
    results = [check(part, track_material="42CrMo4V", track_passes=passes) for passes in (10**7, 10**8)]
    assert [result.verdict for result in results] == ["pass", "open"]


@pytest.mark.parametrize("part", ["skf 305703 C-2Z", "thk CF12", "iko CF12"])
def test_a_cylindrical_tread_skids_on_a_small_circle(part):
    assert verdicts(part, "circle_grip", "track_circle", ["500 mm", "50000 mm"]) == "open pass"


@pytest.mark.parametrize("part", ["skf KR 30 B", "thk CF12R", "iko CF12R"])
def test_a_shock_reaches_the_track(part):
    steady = check(part, track_material="42CrMo4V")
    shocked = check(part, track_material="42CrMo4V", load_peak="2.5 kN", load_shock="moderate")
    assert (steady.verdict, shocked.verdict) == ("pass", "fail")
