"""SKF's, THK's and IKO's roller tables: counts, printed values, twin tables and physics."""

import math
import re
from collections import Counter

import pytest
from pytest import approx

STEEL = 7.85e-3  # g/mm³

PRINTED = [
    ("skf", "361205 R", {"outer_mm": 62, "dynamic_n": 13000, "permissible_dynamic_load_n": 12900, "greasable": False}),
    ("skf", "305705 C-2Z", {"static_n": 11800, "tread": "cylindrical", "crown_radius_mm": None}),
    ("skf", "NUKRE 35 A", {"bore_mm": 16, "eccentric_diameter_mm": 20, "tightening_torque_nm": 58, "mass_g": 180}),
    ("skf", "RNA 2205.2RS", {"bore_mm": 30, "inner_ring": False, "permissible_static_load_n": 24500}),
    ("thk", "CF12VMUUR", {"dynamic_n": 13400, "stud_load_n": 9370, "track_capacity_n": 2450, "finish": "stainless"}),
    ("thk", "CFH10-1-A", {"outer_mm": 26, "eccentricity_mm": 0.3, "thread": "M10x1.25", "greasable": False}),
    ("thk", "NART20MR", {"dynamic_n": None, "static_n": None, "crown_radius_mm": 1000}),
    ("iko", "CF10-1BUURM", {"thread": "M10x1", "seal": "UU", "track_capacity_n": 2030, "finish": "bare"}),
    ("iko", "CFS2F", {"dynamic_n": 230, "static_n": 161, "tightening_torque_nm": 0.091}),
    ("iko", "CRH16VBUUR", {"thread": "5/8-18 UNF", "crown_radius_mm": 300, "permissible_static_load_n": None}),
]


@pytest.fixture(scope="module")
def rollers(parts):
    return [part for part in parts if part["family"] == "track_roller" and part["maker"] in ("skf", "thk", "iko")]


@pytest.fixture(scope="module")
def named(rollers):
    return {(part["maker"], part["designation"]): part for part in rollers}


def test_counts(rollers):
    assert Counter(part["maker"] for part in rollers if part["listed"]) == {"skf": 243, "thk": 1737, "iko": 1393}
    assert Counter(part["series"] for part in rollers if not part["listed"]) == {"3057..C-2Z": 7}


@pytest.mark.parametrize(("maker", "designation", "expected"), PRINTED, ids=[f"{m}-{d}" for m, d, _ in PRINTED])
def test_printed_values(named, maker, designation, expected):
    assert {key: named[maker, designation][key] for key in expected} == approx(expected)


def test_mass_against_volume(rollers):
    for part in rollers:
        head = part["head_width_mm"] or part["width_mm"] - (part["stud_length_mm"] or 0)
        if part["design"] == "stud":
            shank = part["eccentric_diameter_mm"] or part["bore_mm"]
            volume = part["outer_mm"] ** 2 * head + shank**2 * part["stud_length_mm"]
        else:
            volume = (part["outer_mm"] ** 2 - part["bore_mm"] ** 2) * head
        solid = STEEL * math.pi / 4 * volume
        assert 0.55 * solid < part["mass_g"] < 1.15 * solid + 0.5, part["designation"]  # printed to the gram


def test_track_capacities_are_one_hertz_pressure(rollers):
    for part in rollers:
        if capacity := part["track_capacity_n"]:
            if part["tread"] == "cylindrical":
                assert 13 < capacity / (part["outer_mm"] * part["ring_width_mm"]) < 22, part["designation"]
            else:
                crown = (500 / part["crown_radius_mm"]) ** 0.185
                pressure = 310 * (2 / part["outer_mm"]) ** 0.449 * crown * capacity ** (1 / 3)
                assert pressure == approx(1240, rel=0.04), part["designation"]


def test_skf_allows_an_outer_ring_ten_sevenths_as_much_at_rest(rollers):
    for part in rollers:
        if part["maker"] == "skf":
            assert part["permissible_static_load_n"] / part["permissible_dynamic_load_n"] == approx(10 / 7, rel=0.03)


def test_skf_rates_an_eccentric_or_a_missing_inner_ring_as_its_twin(named):
    twins = [
        (part, named["skf", re.sub(r"^R|(?<=KR)E", "", name)])
        for (maker, name), part in named.items()
        if maker == "skf" and re.match(r"R(?!STO 5 )|\w*KRE", name)
    ]
    assert len(twins) == 30 + 24
    for part, twin in twins:
        for key in ("dynamic_n", "static_n", "permissible_dynamic_load_n", "speed_limit_rpm"):
            assert part[key] == twin[key], part["designation"]


def test_thk_and_iko_agree_on_the_cam_followers_that_both_make(named):
    shared = [
        (part, named["iko", name])
        for (maker, name), part in named.items()
        if maker == "thk" and ("iko", name) in named and part["bore_mm"] > 5 and re.match(r"CF[^M]*$", name)
    ]
    assert len(shared) == 15 * 8
    for thk, iko in shared:
        assert (thk["outer_mm"], thk["thread"]) == (iko["outer_mm"], iko["thread"])
        assert (thk["dynamic_n"], thk["static_n"]) == approx((iko["dynamic_n"], iko["static_n"]), rel=0.03)


def test_iko_rates_stainless_steel_a_fifth_lower(named):
    for (maker, name), part in named.items():
        if maker == "iko" and part["finish"] == "stainless":
            carbon = named["iko", re.sub(r"(?<=\d)F", "", name)]
            assert part["dynamic_n"] / carbon["dynamic_n"] == approx(0.8, abs=0.04), name
            assert part["static_n"] / carbon["static_n"] == approx(0.8, abs=0.01), name


def test_an_inch_code_is_the_outside_diameter_in_sixteenths(rollers):
    inch = [part for part in rollers if part["inch_size"]]
    assert {part["series"] for part in inch} == {"CR", "CR..V", "CRH..V", "CRY..V"}
    for part in inch:
        assert part["outer_mm"] == approx(int(re.search(r"\d+", part["designation"])[0]) * 25.4 / 16, abs=0.001)


def test_ikos_printed_limits_bear_out_the_stand_in_for_its_inch_sizes(rollers):
    for part in rollers:
        limit = part["permissible_static_load_n"]
        if part["maker"] == "iko" and limit and part["rolling_elements"] != "roller_full" and part["bore_mm"] >= 3:
            like = 0.65 * part["static_n"]
            if part["design"] == "stud":
                like = min(like, 480 * math.pi * part["bore_mm"] ** 3 / 32 / (part["head_width_mm"] / 2))
            assert like <= 1.02 * limit, part["designation"]
