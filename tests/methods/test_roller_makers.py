"""The same roller at two makers: one maker's silence earns no easier verdict.

THK CF20V: C = 33,200 N, C0 = 64,800 N. INA's KRV52-PP is the same roller.
NART50VR, 50 × 90 mm, is INA's NATV50, and SKF allows that outer ring 50,000 N while it rolls.
"""

import math

import pytest
from pytest import approx

import palier
from duties import STATIC, duty, line
from methods.test_roller_tracks import MODULUS, hertz

ROLLING = {"motion.speed": "100 rpm", "load.radial": "1 kN"}
SHEET = {"name": "R", "family": "track_roller", "design": "yoke", "bore": 17, "outer": 40, "width": 21}
RATED = SHEET | {"dynamic_rating": "12 kN", "static_rating": "15 kN"}


def check(part, *groups, **keys):
    case = duty(ROLLING, *groups, **keys)
    if isinstance(part, dict):
        return palier.check(case | {"datasheet": part})
    maker, designation = part.split(" ", 1)
    return palier.check(case, designation, maker=maker)


def verdicts(part, key, values, *groups, **keys):
    return " ".join(check(part, *groups, **keys, **{key: value}).verdict for value in values)


@pytest.mark.parametrize("part", ["thk CF20VR", "iko CF20VR", "schaeffler KRV52-PP", "skf KRV 52 PPA"])
def test_a_full_complement_skids_under_a_light_return_at_every_maker(part):
    pulsating = {"load.radial": "3 kN", "load.direction": "pulsating"}
    light, pressed = (check(part, pulsating, load_radial_min=least) for least in ("500 N", "1100 N"))
    assert line(light, "least_load").verdict != "pass"
    assert pressed.verdict == "pass"


@pytest.mark.parametrize(
    ("sheet", "least"),
    [
        (RATED, 15000 / 60),
        (SHEET | {"dynamic_rating": "12 kN", "max_radial_load": "6 kN"}, 12000 / 50),
        (SHEET | {"max_radial_load": "6 kN"}, 6000 / 30),
    ],
)
def test_a_datasheet_roller_needs_a_least_load_too(sheet, least):
    loads = [f"{least - 1} N", f"{least + 1} N"]
    assert verdicts(sheet, "load_radial", loads) == "open pass"
    assert verdicts(sheet, "load_radial_min", loads, load_direction="pulsating") == "open pass"
    assert check(sheet, load_direction="pulsating").verdict == "open"


def test_a_datasheet_roller_near_its_speed_limit_under_load_has_a_caution():
    sheet = RATED | {"max_speed": "150 rpm"}
    found = [any("overheat" in c for c in check(sheet, load_radial=load).cautions) for load in ("1 kN", "2 kN")]
    assert found == [False, True]


@pytest.mark.parametrize("part", ["unbranded GV20", "fli RV30C", "fli RM2ZZ", "thk CF12R", RATED])
def test_no_roller_passes_a_load_that_reverses(part):
    assert verdicts(part, "load_direction", ["constant", "alternating"], load_radial="500 N") == "pass open"


@pytest.mark.parametrize("part", ["thk NART50VR", "iko NART50VR"])
def test_an_outer_ring_with_no_rolling_limit_is_held_to_a_like_one(part):
    found = [line(check(part, load_radial=load), "ring_strength").verdict for load in ("30 kN", "51 kN")]
    assert found == ["pass", "open"]


def like_life(part):
    """In hours at 8 kN and 100 rpm, with the 0.44 of its rating that a full-complement yoke roller keeps."""
    maker, designation = part.split()
    rating = palier.show(designation, maker=maker).parts[0]["dynamic_n"]
    return (0.44 * rating / 8000) ** (10 / 3) * 1e6 / (60 * 100)


def test_ikos_life_passes_only_as_far_as_a_like_rollers():
    hours = like_life("iko NART25VR")
    wishes = [f"{share * hours:.0f} h" for share in (0.98, 1.02, 15, 16)]  # 0.44^(-10/3) = 15.4
    assert verdicts("iko NART25VR", "require_life", wishes, load_radial="8 kN", track_passes=10**5) == (
        "pass open open fail"
    )
    assert hours == approx(check("schaeffler NATV25-PP", load_radial="8 kN").values["life_h"], rel=0.1)


def test_thks_own_life_passes_up_to_three_times_a_like_rollers_with_a_caution():
    hours = like_life("thk NART25VR")
    case = {"load.radial": "8 kN", "track.passes": 10**5}
    results = [check("thk NART25VR", case, require_life=f"{share * hours:.0f} h") for share in (0.98, 2.9, 3.1)]
    assert [result.verdict for result in results] == ["pass", "pass", "open"]
    assert [any("like roller" in c for c in result.cautions) for result in results] == [False, True, False]


@pytest.mark.parametrize("part", ["thk CF20R", "iko CF20R", "skf KR 52 PPA"])
def test_a_hardened_track_pits_under_any_makers_roller(part):
    # On a cam of 40 mm, a crown of 500 mm presses with 1,500 N/mm² at 4.6 kN. THK's is of 1,000 mm: 6.8 kN.
    cam = {"track.material": "100Cr6H", "track.radius": "40 mm"}
    light, heavy = (check(part, cam, load_radial=load) for load in ("4.5 kN", "7 kN"))
    assert light.verdict == "pass"
    assert heavy.values["hertz_mpa"] > 1500
    assert heavy.verdict != "pass"


def test_a_track_capacity_passes_where_the_track_is_crossed_seldom_enough():
    # 1,436 N/mm², where 50 HRC bears 980 + 520 × 15 / 23 = 1,319 for 10⁷ passes: 10⁷ (1319 / 1436)⁹ = 4.7 million.
    case = {"load.radial": "8 kN", "track.hardness": "50 HRC"}
    assert verdicts("thk NAST25R", "track_passes", [4_400_000, 5_000_000], case) == "pass open"
    assert check("thk NAST25R", case).verdict == "open"


def test_a_reading_of_the_track_factor_needs_its_hardness():
    case = duty(STATIC, load_radial="4 kN", factors_roller_track=2.32, part="CF12R", require_maker="thk")
    assert [palier.check(case | track).verdict for track in ({}, {"track.hardness": 50})] == ["open", "pass"]


def test_a_cylindrical_tread_needs_a_reserve_for_its_alignment():
    # 1 kN over 14.7 mm gives 378 N/mm². Under 0.03° the load falls to nothing at one edge, and doubles at the other.
    part = "schaeffler LR5201-X-2Z"
    soft = check(part, track_material="St52-3")
    assert (soft.verdict, line(soft, "track_pressure").verdict) == ("open", "pass")
    assert line(soft, "flat_tread").value == approx(soft.values["hertz_mpa"] * math.sqrt(2))
    ratio = math.tan(math.radians(0.03)) * 14.7 / 2 / (3.84e-5 * 2400**0.9 / 14.7**0.8)  # 0.78
    heavier = check(part, load_radial="2400 N")
    assert line(heavier, "flat_tread").value == approx(heavier.values["hertz_mpa"] * math.sqrt(1 + ratio))
    assert check(part).options["track_material"] == "C45V"
    assert line(check(part, track_material="St37-2", load_peak="2500 N"), "flat_tread_static").verdict == "open"


@pytest.mark.parametrize("crown", [20, 50, 180, 400])
def test_a_sharp_crown_follows_hertz(crown):
    found = check(RATED | {"tread": "crowned", "crown_radius": crown}).values["hertz_mpa"]
    assert found == approx(hertz(1000, 2 / 40, 1 / (crown + 0.1)), rel=0.025)


def test_a_crown_never_presses_less_than_the_whole_tread_would():
    narrow = RATED | {"tread": "crowned", "crown_radius": 10000, "ring_width": 8}
    assert check(narrow).values["hertz_mpa"] == approx(math.sqrt(1000 * MODULUS / (math.pi * 20 * 0.8 * 8)))
