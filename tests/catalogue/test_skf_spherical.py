"""SKF's spherical plain bearings and rod ends, against physics and against twin tables."""

from collections import Counter
from math import asin, degrees, pi, sqrt

import pytest
from pytest import approx

# C over the projected area dk × C, in N/mm²: SKF's K, less what grooves and edges take.
RATED = {
    ("steel", False): (84, 87),
    ("steel", True): (79, 82),
    ("ptfe_composite", False): (84, 91),
    ("ptfe_fabric", False): (237, 273),
    ("ptfe_fabric", True): (118, 122),
    ("grp_ptfe", False): (57, 73),
}
# K0 / K, from p. 45.
STATIC_OVER_DYNAMIC = {
    ("steel", False): 5,
    ("steel", True): 3,
    ("ptfe_composite", False): 2.5,
    ("ptfe_fabric", False): 5 / 3,
    ("ptfe_fabric", True): 2,
    ("grp_ptfe", False): 1.5,
}


@pytest.fixture(scope="module")
def skf(parts):
    return {p["designation"]: p for p in parts if p["maker"] == "skf" and p["family"] in ("spherical", "rod_end")}


@pytest.fixture(scope="module")
def radial(skf):
    return [p for p in skf.values() if p["family"] == "spherical" and p["design"] == "radial"]


@pytest.fixture(scope="module")
def rod_ends(skf):
    return [p for p in skf.values() if p["family"] == "rod_end"]


def test_every_designation_is_held(skf):
    assert len(skf) == 857
    assert Counter(p["design"] for p in skf.values()) == {"radial": 831, "angular": 13, "axial": 13}


@pytest.mark.parametrize(
    ("part", "figures"),
    [
        ("GE 25 ES", {"dynamic_n": 48_000, "ball_diameter_mm": 35.5, "radial_clearance_min_mm": 0.05}),
        ("GEH 20 ES-2LS", {"seal": "2LS", "radial_clearance_min_mm": 0.05}),
        ("GE 60 TXG3E-2LS", {"dynamic_n": 695_000, "finish": "stainless", "greasable": False}),
        ("GEZM 600 ES-2RS", {"bore_mm": 152.4, "tilt_deg": 5, "inch_size": True, "housing_shoulder_min_mm": 197.5}),
        ("GEZM 208 ES-2LS", {"dynamic_n": 345_000}),
        ("GEG 20 ES", {"width_mm": 20, "bore_upper_mm": 0.021}),
        ("SIL 12 E", {"hand": "left", "thread_pitch_mm": 1.75, "greasable": False}),
        ("SIKB 10 F/VZ019", {"thread": "M10x1.25", "left_hand": None, "iso_8139": True}),
        ("SIR 60 ES", {"hydraulic": True, "clamp_torque_nm": None}),
        ("SCF 120 ES", {"gender": "weld_on", "static_n": 3_250_000, "housing_material": None}),
    ],
)
def test_printed_figures(skf, part, figures):
    assert {key: skf[part][key] for key in figures} == figures


def test_designation_names_the_bore(skf):
    for name, p in skf.items():
        size = int(name.split()[1])
        bore = 25.4 * (size // 100 + size % 100 / 16) if p["inch_size"] else size
        assert p["bore_mm"] == approx(bore), name


def test_ratings_follow_the_projected_area(radial):
    for p in radial:
        kind = p["liner"], p["inch_size"]
        least, most = RATED[kind]
        assert least <= p["dynamic_n"] / (p["ball_diameter_mm"] * p["ring_width_mm"]) <= most, p["designation"]
        assert p["static_n"] / p["dynamic_n"] == approx(STATIC_OVER_DYNAMIC[kind], rel=0.03), p["designation"]


def test_tilt_and_shoulder_follow_the_sphere(radial):
    for p in radial:
        if p["face_diameter_mm"] is None:
            sphere, width = p["ball_diameter_mm"], p["width_mm"]
            tilt = degrees(asin(width / sphere) - asin(p["ring_width_mm"] / sphere))
            assert tilt - 2 <= p["tilt_deg"] <= tilt + 0.5, p["designation"]
            assert p["shaft_shoulder_max_mm"] == approx(sqrt(sphere**2 - width**2), rel=0.015), p["designation"]


def test_diameters_stand_in_order(radial):
    names = [
        "bore",
        "shaft_shoulder_min",
        "shaft_shoulder_max",
        "housing_shoulder_min",
        "housing_shoulder_max",
        "outer",
    ]
    for p in radial:
        diameters = [p[f"{name}_mm"] for name in names]
        assert diameters == sorted(diameters), p["designation"]
        assert p["radial_clearance_min_mm"] < p["radial_clearance_max_mm"]


def test_mass_is_that_of_a_steel_ring(skf):
    for p in skf.values():
        if p["family"] == "spherical":
            ring = 0.00785 * pi / 4 * (p["outer_mm"] ** 2 - p["bore_mm"] ** 2) * p["ring_width_mm"]
            assert 0.85 < p["mass_g"] / ring < 1.4, p["designation"]


def test_rod_end_holds_the_bearing_of_its_name(skf, rod_ends):
    twins = [(p, skf.get("GE " + p["designation"].split(" ", 1)[1])) for p in rod_ends if p["dimension_series"] == "E"]
    assert len(twins) == 178
    for end, bearing in twins:
        assert end["dynamic_n"] == approx(bearing["dynamic_n"], rel=0.01), end["designation"]
        assert (end["width_mm"], end["ball_diameter_mm"]) == (bearing["width_mm"], bearing["ball_diameter_mm"])
        assert end["outer_mm"] > bearing["outer_mm"]


def test_rod_end_is_as_long_as_its_head_and_shank(rod_ends):
    for p in rod_ends:
        assert 0 <= p["length_mm"] - p["centre_height_mm"] - p["outer_mm"] / 2 <= 0.07 * p["outer_mm"] + 2, p[
            "designation"
        ]


def test_male_thread_carries_the_static_rating(rod_ends):
    for p in rod_ends:
        if p["gender"] == "male":
            stress_area = pi / 4 * (p["thread_diameter_mm"] - 0.9382 * p["thread_pitch_mm"]) ** 2
            assert 90 < p["static_n"] / stress_area < 420, p["designation"]
