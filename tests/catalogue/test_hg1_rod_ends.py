"""HG 1's rod ends, against the bearings inside them and against their own geometry."""

from collections import Counter
from math import pi, sqrt

import pytest
from pytest import approx

# fmt: off
COUNTS = {
    "GIR..-UK": 9, "GIR..-UK-2RS": 11, "GIR..-UK-2TS": 8, "GAR..-UK": 9, "GAR..-UK-2RS": 11, "GAR..-UK-2TS": 8,
    "GIKR..-PW": 9, "GIKPR..-PW": 4, "GAKR..-PW": 9, "GIKSR..-PS": 12, "GIKPSR..-PS": 5, "GAKSR..-PS": 12,
    "GIR..-DO": 9, "GIR..-DO-2RS": 11, "GIR..-DO-2TS": 8, "GAR..-DO": 9, "GAR..-DO-2RS": 11, "GAR..-DO-2TS": 8,
    "GIKR..-PB": 9, "GAKR..-PB": 9, "GIHNRK..-LO": 17, "GIHRK..-DO": 13, "GK..-DO": 14, "GF..-DO": 14,
}
# fmt: on
PRINTED = {
    "GAR25-UK": {
        "dynamic_n": 51_100,
        "static_n": 105_000,
        "outer_mm": 64,
        "thread": "M24x2",
        "gender": "male",
        "finish": "zinc",
    },
    "GIKR25-PB": {
        "dynamic_n": 47_100,
        "static_n": 72_900,
        "mass_g": 760,
        "greasing": "funnel_nipple",
        "across_flats_mm": 36,
    },
    "GIKR30-PW": {"thread": "M30x2", "iso_8139": False},
    "GIKPR30-PW": {"thread": "M27x2", "iso_8139": True, "static_n": 95_900},
    "GIKSR6-PS": {"dynamic_n": 7650, "static_n": 3400, "thread_pitch_mm": 1, "finish": "stainless"},
    "GIKPSR5-PS": {"thread": "M4", "thread_pitch_mm": 0.7, "dynamic_n": 6000},
    "GIHNRK250-LO": {
        "static_n": 5_440_000,
        "cylinder_force_n": 3_200_000,
        "clamp_screw": "M36x140",
        "clamp_torque_nm": 2280,
    },
    "GIHRK50-DO": {"static_n": 333_000, "ring_width_mm": 40, "housing_grade": "C45+N"},
    "GIHRK60-DO": {"static_n": 327_000, "thread": "M58x1.5", "housing_grade": "GJS-400-15"},
    "GK80-DO": {"static_n": 624_000, "gender": "weld_on", "thread": None, "hand": None, "shank_diameter_mm": 95},
    "GF120-DO": {"static_n": 3_400_000, "ring_width_max_mm": 95, "radial_clearance_max_mm": 0.165},
}
STEEL_G_MM3 = 7.85e-3


def names(parts):
    return {part["designation"] for part in parts}


@pytest.fixture(scope="module")
def hg1(parts):
    return {part["designation"]: part for part in parts if part["maker"] == "schaeffler"}


@pytest.fixture(scope="module")
def listed(hg1):
    return [part for part in hg1.values() if part["family"] == "rod_end" and part["listed"]]


def test_every_printed_rod_end_is_there(listed):
    assert Counter(part["series"] for part in listed) == COUNTS
    assert len(listed) == 239
    for part in listed:
        assert part["designation"] == part["series"].replace("..", f"{part['bore_mm']:g}")


@pytest.mark.parametrize("name", PRINTED)
def test_printed_figures(hg1, name):
    assert {key: hg1[name][key] for key in PRINTED[name]} == PRINTED[name]


def test_a_rod_end_agrees_with_the_bearing_inside_it(hg1, listed):
    shared = ("bore_mm", "bore_upper_mm", "bore_lower_mm", "width_mm", "width_lower_mm", "ball_diameter_mm", "tilt_deg")
    shared += ("inner_chamfer_mm", "dynamic_n", "radial_clearance_max_mm", "liner", "seal", "maintenance_free")
    assert {part["bearing_series"] for part in listed if part["bearing"] is None} == {"GE..-PS"}
    for part in (p for p in listed if p["bearing"]):
        bearing = hg1[part["bearing"]]
        assert [part[key] for key in shared] == [bearing[key] for key in shared], part["designation"]
        assert (part["bearing_outer_mm"], part["bearing_static_n"]) == (bearing["outer_mm"], bearing["static_n"])
        # Pressing the bearing into the head can only take clearance away.
        assert part["radial_clearance_min_mm"] <= bearing["radial_clearance_min_mm"], part["designation"]


def test_stainless_rod_ends_rate_k_times_their_area(listed):
    """HG 1 has no table of their bearings. K is 100 N/mm² for PTFE film (p. 41), on 90 % of the width as in GE..-PW."""
    for part in (p for p in listed if p["bearing"] is None):
        area = 0.9 * part["ball_diameter_mm"] * part["ring_width_mm"]
        assert part["dynamic_n"] == approx(100 * area, rel=0.015), part["designation"]


def test_small_bearings_yield_before_their_housings(listed):
    weaker = names(p for p in listed if p["bearing"] and p["bearing_static_n"] < p["static_n"])
    assert weaker == {f"GIR{bore}-UK" for bore in (6, 8, 10, 12, 15, 17)} | {"GAR12-UK", "GAR17-UK"}


def test_the_static_rating_follows_the_section_of_the_eye(listed):
    def stress(part):
        return part["static_n"] / ((part["outer_mm"] - part["bearing_outer_mm"]) * part["ring_width_mm"])

    usual = {  # N/mm², per grade
        "C45+QT": (235, 335),
        "C45+N": (200, 230),
        "S355J2G3": (185, 235),
        "GJS-400-15": (160, 170),
        "X8CrNiS18-9": (100, 120),
    }
    odd = [p for p in listed if not usual[p["housing_grade"]][0] < stress(p) < usual[p["housing_grade"]][1]]
    # In these a thin male shank breaks before the eye.
    assert names(odd) == {"GAR6-UK", "GAR6-DO", "GAKSR5-PS", "GAKSR6-PS", "GAKSR8-PS", "GAKSR10-PS"}


def test_sealed_rod_ends_have_the_housing_of_their_unsealed_twins(hg1, listed):
    housing = ("outer_mm", "ring_width_mm", "thread", "centre_height_mm", "length_mm", "thread_length_mm", "static_n")
    pairs = [(p, hg1.get(p["designation"].removesuffix("-" + p["seal"]))) for p in listed if p["seal"] != "none"]
    pairs = [(sealed, plain) for sealed, plain in pairs if plain]
    assert len(pairs) == 20
    for sealed, plain in pairs:
        assert [sealed[key] for key in housing] == [plain[key] for key in housing], sealed["designation"]
    heavier = names(sealed for sealed, plain in pairs if sealed["mass_g"] > plain["mass_g"])
    assert heavier == {"GIR25-UK-2RS"}  # 650 g, against 600 g for GIR25-UK and 660 g for GIR25-DO


def test_greased_and_maintenance_free_rod_ends_share_their_housings(hg1, listed):
    housing = ("outer_mm", "thread", "centre_height_mm", "length_mm", "thread_length_mm", "collar_height_mm")
    weakened = set()
    for part in (p for p in listed if not p["maintenance_free"] and not p["hydraulic"]):
        twin = hg1[part["designation"].replace("-DO", "-UK").replace("-PB", "-PW")]
        assert [part[key] for key in housing] == [twin[key] for key in housing], part["designation"]
        assert part["static_n"] <= twin["static_n"], part["designation"]
        if part["static_n"] < twin["static_n"]:
            weakened.add((part["dimension_series"], part["bore_mm"], part["greasing"]))
    assert weakened == {("E", 25, "nipple"), ("E", 30, "nipple")}


def test_lengths_add_up_and_the_face_lies_on_the_sphere(listed):
    for part in listed:
        above_centre = part["length_mm"] - part["centre_height_mm"]
        boss = 0.06 * part["outer_mm"] if part["housing_grade"] == "GJS-400-15" else 0.5  # cast heads are taller
        assert 0 <= above_centre - part["outer_mm"] / 2 <= boss, part["designation"]
        if part["dimension_series"] != "W":
            face = sqrt(part["ball_diameter_mm"] ** 2 - part["width_mm"] ** 2)
            assert part["face_diameter_mm"] == approx(face, abs=0.15), part["designation"]


def test_mass_follows_volume(listed):
    def solid_mass(part):
        head, width = part["outer_mm"], part["ring_width_mm"]
        shank = part["shank_diameter_mm"] or part["thread_diameter_mm"]
        section = pi / 4 * shank**2 if shank else head * width
        volume = pi / 4 * (head**2 - part["bore_mm"] ** 2) * width + section * (part["centre_height_mm"] - head / 2)
        if part["gender"] == "female":
            volume -= pi / 4 * part["thread_diameter_mm"] ** 2 * part["thread_length_mm"]
        return STEEL_G_MM3 * volume

    # The model leaves out the clamp of a hydraulic rod end.
    odd = [p for p in listed if not 0.8 < p["mass_g"] / solid_mass(p) < (1.4 if p["clamp_screw"] else 1.2)]
    assert names(odd) == {"GAKSR5-PS", "GAKSR8-PS", "GAKSR10-PS"}  # printed to one figure: 0.01, 0.03, 0.05 kg


def test_left_hand_rod_ends(hg1, listed):
    left = [part for part in hg1.values() if part["family"] == "rod_end" and part["hand"] == "left"]
    right_only = {part["series"] for part in listed if part["left_hand"] is None}
    assert right_only == {"GIKPR..-PW", "GIKPSR..-PS", "GK..-DO", "GF..-DO"}
    assert len(left) == 239 - 4 - 5 - 14 - 14
    assert {"GIL6-UK", "GAL17-UK-2RS", "GIKL6-PW", "GAKSL5-PS", "GIHNLK12-LO", "GIHLK20-DO"} <= names(left)
    assert Counter(part["series"] for part in left if part["made_to_order"]) == {"GIHNRK..-LO": 17, "GIHRK..-DO": 13}


def test_footnotes(listed):
    small = {f"{series}{bore}-DO" for series in ("GIR", "GAR") for bore in (6, 8, 10, 12)}
    small_weld_on = {"GK10-DO", "GK12-DO", "GK15-DO"}
    dry = names(p for p in listed if not p["maintenance_free"] and not p["greasable"])
    assert dry == small | small_weld_on | {"GIHNRK12-LO"}
    assert all(p["greasable"] == (p["greasing"] != "none") for p in listed)
    assert {p["bore_mm"] for p in listed if p["greasing"] == "hole"} == {15, 17, 20}
    large = {"GIHNRK70-LO", "GIHNRK250-LO", "GF90-DO", "GF100-DO", "GF110-DO", "GF120-DO"}
    assert names(p for p in listed if p["delivery_on_request"]) == small_weld_on | large
