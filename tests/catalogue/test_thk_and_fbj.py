"""THK's rod ends and spherical plain bearings, and FBJ's inch rod ends, against geometry and strength."""

import math
from collections import Counter
from fractions import Fraction

import pytest

THK = {
    "PHS": 24, "POS": 24, "RBH": 20, "NHS..T": 24, "NOS..T": 24, "HS": 10,
    "PB": 12, "PBA": 10, "NB..T": 5, "HB": 5, "SB": 25, "SA1": 23, "SA1..UU": 23,
}  # fmt: skip


@pytest.fixture(scope="module")
def thk(parts):
    return [p for p in parts if p["maker"] == "thk" and p["family"] in ("rod_end", "spherical")]


@pytest.fixture(scope="module")
def fbj(parts):
    return [p for p in parts if p["maker"] == "fbj"]


def thread_area(p):
    return math.pi / 4 * (p["thread_diameter_mm"] - 0.94 * p["thread_pitch_mm"]) ** 2


def test_every_designation_is_held(thk, fbj):
    assert Counter(p["series"] for p in thk) == THK
    assert Counter(p["series"] for p in fbj) == {"LM": 8, "LF": 8}


def test_the_ball_fits_between_the_bore_and_the_outside(thk, fbj):
    for p in thk + fbj:
        assert p["bore_mm"] < p["ball_diameter_mm"] < p["outer_mm"] - 2, p["designation"]
        assert p["ring_width_mm"] < p["width_mm"] < p["ball_diameter_mm"]


def test_the_face_of_a_thk_ball_is_where_its_width_cuts_the_sphere(thk):
    for p in thk:
        face = math.sqrt(p["ball_diameter_mm"] ** 2 - p["width_mm"] ** 2)
        assert p["face_diameter_mm"] == pytest.approx(face, rel=0.025), p["designation"]


def test_the_tilt_keeps_the_whole_ring_on_the_sphere(thk, fbj):
    for p in thk + fbj:
        edge, ring = (math.degrees(math.asin(p[key] / p["ball_diameter_mm"])) for key in ("width_mm", "ring_width_mm"))
        assert p["tilt_deg"] <= edge - ring, p["designation"]


def test_a_rod_end_is_as_long_as_its_shank_and_half_its_head(thk, fbj):
    for p in (p for p in thk + fbj if p["family"] == "rod_end"):
        assert p["length_mm"] == pytest.approx(p["centre_height_mm"] + p["outer_mm"] / 2, abs=0.06), p["designation"]
        assert p["thread_length_mm"] < p["centre_height_mm"] - p["ball_diameter_mm"] / 2


def test_thk_rates_its_bearings_by_one_pressure_for_each_pair(thk):
    pressures = {"steel": 588, "bronze": 117.6, "zinc_alloy": 117.6, "resin": 58.8, "fluorine_resin": 196}
    for p in (p for p in thk if p["family"] == "spherical"):
        area = p["ball_diameter_mm"] * p["ring_width_mm"]
        assert p["static_n"] / area == pytest.approx(pressures[p["liner"]], rel=0.035), p["designation"]
        assert p["dynamic_n"] == (pytest.approx(p["static_n"] / 25, rel=0.015) if p["liner"] == "steel" else None)


def test_a_male_thread_can_carry_the_printed_load(thk, fbj):
    # N/mm²: the yield strength of S35C, and the tensile strength of an austenitic steel.
    for held, strength in ((thk, 315), (fbj, 500)):
        for p in (p for p in held if p["gender"] == "male"):
            assert p["static_n"] / thread_area(p) < strength, p["designation"]


def test_an_inch_code_gives_the_bore_in_sixteenths_and_the_thread_its_figures(fbj):
    for p in fbj:
        size, per_inch = p["thread"].split("-")
        assert p["inch_size"]
        assert p["bore_mm"] == pytest.approx(int(p["designation"][2:]) / 16 * 25.4, abs=0.001)
        assert p["thread_diameter_mm"] == pytest.approx(25.4 * (0.19 if size == "10" else Fraction(size)), abs=1e-4)
        assert p["thread_pitch_mm"] == pytest.approx(25.4 / int(per_inch), abs=1e-4)
