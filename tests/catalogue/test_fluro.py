"""FLURO's tables, held to the printed figures, to each other, to FLI's and to physics."""

import math
from collections import Counter, defaultdict
from itertools import pairwise

import pytest
from pytest import approx

STEEL_DENSITY = 7.85e-3  # g/mm³


def disc(diameter):
    return math.pi / 4 * diameter**2


@pytest.fixture(scope="module")
def fluro(parts):
    return {p["designation"]: p for p in parts if p["maker"] == "fluro"}


@pytest.fixture(scope="module")
def listed(fluro):
    return {name: p for name, p in fluro.items() if p["listed"]}


def test_each_printed_row_is_one_listed_part(listed):
    kinds = Counter("hydraulic" if p["hydraulic"] else (p["family"], p["design"]) for p in listed.values())
    assert len(listed) == 1258
    assert (kinds["hydraulic"], kinds["spherical", "angular"], kinds["spherical", "axial"]) == (97, 58, 48)
    assert len({p["series"] for p in listed.values()}) == 69


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("GASW12", {"static_n": 23500, "dynamic_n": 32000, "ball_diameter_mm": 22.22, "speed_limit_rpm": 300}),
        ("GILRSW10NIRO", {"static_n": 17500, "hand": "left", "finish": "stainless", "ball_material": "1.4404"}),
        ("GIS10-2RS", {"bore_mm": 8, "width_mm": 21, "thread": "M10", "tilt_deg": 10, "static_n": 19300}),
        ("GISW16x1.5", {"bore_mm": 16, "thread_pitch_mm": 1.5, "static_n": 32000}),
        ("EI17", {"greasable": False, "dynamic_n": 21200, "bearing": "GE17E", "ball_diameter_mm": 25}),
        ("EI40D", {"static_n": 178000, "dynamic_n": 104000, "thread": "M39x3"}),
        ("EI40D-2RS-M42x3", {"static_n": 102500, "dynamic_n": 175000, "seal": "2RS"}),
        ("GARS3", {"static_n": 1500}),
        ("FPL25CE", {"thread": "M20x1.5", "hand": "left", "made_to_order": True, "clamp_torque_nm": 25}),
        ("FS40N", {"gender": "weld_on", "static_n": 305000, "source": "FLURO main catalogue, p. 96"}),
        ("GE25EC-NIRO-2RSF", {"static_n": 137000, "dynamic_n": 78000, "finish": "stainless"}),
        ("GXS8.19", {"bore_mm": 8, "outer_mm": 19}),
        ("GE25ZO", {"bore_mm": 25.4, "inch_size": True}),
        ("GE28SX", {"width_mm": 16, "inner_width_mm": 15, "dynamic_n": 60000}),
        ("GE40AW", {"width_mm": 32, "static_n": 1640000, "design": "axial"}),
    ],
)
def test_printed_figures(fluro, name, expected):
    assert {key: fluro[name][key] for key in expected} == expected


def test_sizes_that_come_sealed_only_have_no_open_twin(fluro):
    assert {"EI60-2RS", "EA60D-2RS", "GE220E-2RS", "GE55EC-2RS"} <= set(fluro)
    assert not {"EI60", "EA60D", "GE220E", "GE55EC"} & set(fluro)


def test_a_part_that_fli_sells_has_flis_figures(parts, fluro):
    fli = {p["designation"]: p for p in parts if p["maker"] == "fli" and p["family"] == "rod_end"}
    same = ["bore_mm", "width_mm", "ring_width_mm", "outer_mm", "centre_height_mm", "length_mm", "hand", "gender"]
    same += ["thread_diameter_mm", "thread_pitch_mm", "static_n", "dynamic_n", "speed_limit_rpm", "liner", "greasable"]
    agreeing = {name for name, p in fluro.items() if name in fli and all(p[key] == fli[name][key] for key in same)}
    assert {name for name, p in fluro.items() if p["also_sold_by"] == "fli"} == agreeing
    differing = (fluro.keys() & fli.keys()) - agreeing
    assert {name for name in differing if fli[name]["listed"]} == {"GAXSW16", "GIXS12", "GIS5"}


@pytest.mark.parametrize("key", ["dynamic_n", "outer_mm", "width_mm", "ring_width_mm", "ball_diameter_mm"])
def test_figures_grow_with_size(listed, key):
    series = defaultdict(list)
    for p in sorted(listed.values(), key=lambda p: p["bore_mm"]):
        series[p["series"], p["seal"]].append(p)
    steps = [(a, b) for sizes in series.values() for a, b in pairwise(sizes) if a["bore_mm"] < b["bore_mm"]]
    # Up to 7 % less is printed where a large bearing gets a slimmer section.
    assert [b["designation"] for a, b in steps if b[key] < 0.93 * a[key]] == []


def test_the_sphere_fits_between_bore_and_outside(listed):
    for name, p in listed.items():
        if p["design"] == "radial":
            assert max(p["bore_mm"], p["ring_width_mm"]) < p["ball_diameter_mm"] < p["outer_mm"], name
        if p["face_diameter_mm"] and p["dimension_series"] != "W" and "HO" not in name:  # those have a wide inner ring
            assert math.hypot(p["face_diameter_mm"], p["width_mm"]) == approx(p["ball_diameter_mm"], rel=0.025), name


def test_the_dynamic_rating_stays_within_the_pressure_of_the_pair(fluro):
    allowed = {
        "brass": 50,
        "bronze": 50,
        "steel": 100,
        "ptfe": 150,
        "ptfe_sealed": 150,
        "ptfe_glass": 50,
    }  # N/mm², p. 18
    for name, p in fluro.items():
        if p["design"] == "radial":
            pressure = p["dynamic_n"] / (p["ball_diameter_mm"] * p["ring_width_mm"])
            # The stainless GE bearings are printed with up to 190 N/mm², and the sealed ones with 160.
            most = 195 if "NIRO" in name else 1.1 * allowed[p["liner"]]
            assert 0.28 * allowed[p["liner"]] < pressure <= most, name


def test_the_static_rating_stresses_the_shank_as_steel_allows(fluro):
    for name, p in fluro.items():
        if p["gender"] == "male":
            section = disc(p["thread_diameter_mm"] - 0.9382 * p["thread_pitch_mm"])  # ISO 898-1 stress area
        elif p["gender"] == "female":
            section = disc(p["shank_diameter_mm"]) - disc(p["thread_diameter_mm"])
        else:
            continue
        assert 45 < p["static_n"] / section < 560, name


def test_length_is_about_centre_height_plus_half_the_head(listed):
    for name, p in listed.items():
        if p["family"] == "rod_end":
            within = 0.06 * p["length_mm"] if p["hydraulic"] else 0.5  # a hydraulic head is thicker at its crown
            assert p["length_mm"] == approx(p["centre_height_mm"] + p["outer_mm"] / 2, abs=within), name


def test_inch_sizes_agree_with_their_millimetres(fluro):
    inch = [p for p in fluro.values() if p["inch_size"]]
    assert len(inch) == 68
    for p in inch:
        for key in ("bore", "outer", "width", "ring_width"):
            assert p[f"{key}_mm"] == approx(25.4 * p[f"{key}_in"], abs=0.03), p["designation"]


def test_a_radial_bearing_weighs_about_as_much_as_a_steel_ring(listed):
    for name, p in listed.items():
        if p["family"] == "spherical" and p["design"] == "radial" and p["bore_mm"] >= 6:
            ring = (disc(p["outer_mm"]) - disc(p["bore_mm"])) * STEEL_DENSITY
            assert 0.85 * ring * p["ring_width_mm"] < p["mass_g"] < 1.2 * ring * p["width_mm"], name
