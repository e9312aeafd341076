"""HG 1's spherical plain bearings. Each table is printed in two halves, which the physics ties together."""

from collections import Counter
from math import asin, degrees, pi, sqrt

import pytest
from pytest import approx

# fmt: off
COUNTS = {
    "UK": 9, "UK-2RS": 24, "UK-2TS": 21, "DW": 22, "DW-2RS2": 22, "FW": 8, "FW-2RS": 21, "FW-2TS": 21, "PW": 11,
    "SW": 24, "AW": 28, "DO": 52, "DO-2RS": 24, "DO-2TS": 13, "DO-2RS4": 22, "FO": 28, "FO-2RS": 24, "FO-2TS": 13,
    "LO": 18, "HO": 14, "HO-2RS": 14, "ZO": 19, "PB": 11, "SX": 24, "AX": 20, "DF-G9": 15,
}
# fmt: on
PRINTED = {
    "GE50-UK-2TS": {
        "dynamic_n": 444_000,
        "static_n": 739_000,
        "ball_diameter_mm": 66,
        "mass_g": 550,
        "liner": "elgoglide",
    },
    "GE25-UK": {
        "dynamic_n": 51_100,
        "liner": "ptfe_composite",
        "bore_upper_mm": 0,
        "bore_lower_mm": -0.01,
        "seal": "none",
    },
    "GE50-DO": {"dynamic_n": 157_000, "radial_clearance_min_mm": 0.06, "radial_clearance_c3_max_mm": 0.18},
    "GE50-SW": {
        "design": "angular",
        "dynamic_n": 355_000,
        "width_mm": 20,
        "width_upper_mm": 0.25,
        "inner_width_mm": 19,
    },
    "GE360-AW": {"design": "axial", "dynamic_n": 25_500_000, "static_n": 42_500_000, "x_life": True},
    "GE1000-DW-2RS2": {"dynamic_n": 118_000_000, "mass_g": 1_751_000, "width_lower_mm": -1, "seal": "2RS2"},
    "GE1000-DO-2RS4": {"static_n": 182_500_000, "housing_shoulder_min_mm": 1105, "housing_shoulder_max_mm": 1125},
    "GE220-FW-2TS": {"bore_mm": 220, "dynamic_n": 7_200_000},
    "GE320-DO": {"radial_clearance_min_mm": 0.125, "radial_clearance_max_mm": 0.239},
    "GE63-LO": {"bore_upper_mm": 0.03, "bore_lower_mm": 0, "face_diameter_mm": 71.5, "tilt_deg": 4},
    "GE127-ZO": {"bore_in": 5, "outer_mm": 196.85, "static_n": 4_180_000},
    "GE670-DF-G9": {"dynamic_n": 12_300_000, "outer_lower_mm": -0.08, "liner": "grp_ptfe"},
}

# N/mm², pp. 41 and 398
K = {"elgoglide": 300, "ptfe_composite": 100, "ptfe_film": 100, "steel": 100, "bronze": 50, "grp_ptfe": 80}
STATIC_TO_DYNAMIC = {
    "elgoglide": 5 / 3,
    "ptfe_composite": 2.5,
    "ptfe_film": 2.5,
    "steel": 5,
    "bronze": 2.5,
    "grp_ptfe": 1.5,
}
# The share of sphere diameter x ring width that edges, grooves and seals leave to carry load.
SHARE = {"UK": 0.9, "FW": 0.9, "PW": 0.9, "PB": 1, "DW": 1, "ZO": 0.8, "DF-G9": 0.75}
STEEL_G_MM3 = 7.85e-3


def suffix(part):
    return part["series"].removeprefix("GE..-")


def names(parts):
    return {part["designation"] for part in parts}


def sizes(series, *bores):
    return {f"GE{bore}-{series}" for bore in bores}


@pytest.fixture(scope="module")
def offered(parts):
    return {p["designation"]: p for p in parts if p["maker"] == "schaeffler" and p["family"] == "spherical"}


@pytest.fixture(scope="module")
def listed(offered):
    return [part for part in offered.values() if part["listed"]]


@pytest.fixture(scope="module")
def radial(listed):
    return [part for part in listed if part["design"] == "radial"]


def test_every_printed_bearing_is_there(listed):
    assert Counter(map(suffix, listed)) == COUNTS
    assert Counter(part["design"] for part in listed) == {"radial": 426, "angular": 48, "axial": 48}


@pytest.mark.parametrize("name", PRINTED)
def test_printed_figures(offered, name):
    assert {key: offered[name][key] for key in PRINTED[name]} == PRINTED[name]


def test_the_designation_gives_bore_and_series(listed):
    for part in listed:
        assert part["designation"] == f"GE{int(part['bore_mm'])}-{suffix(part)}"


def test_a_radial_bearing_rates_k_times_its_area(radial):
    def expected(part):
        if suffix(part) in SHARE:
            return approx(SHARE[suffix(part)], rel=0.013)
        if part["bore_mm"] >= 320:  # grooves and seals take less of the ring as it widens
            low, high = {"none": (0.85, 0.95), "2RS2": (0.83, 0.92), "2RS4": (0.75, 0.86)}[part["seal"]]
            return approx((low + high) / 2, abs=(high - low) / 2)
        if part["liner"] == "steel":
            return approx(0.85, rel=0.013)
        return approx(0.65 if part["ring_width_mm"] <= 12 else 0.75 if part["ring_width_mm"] <= 20 else 0.8, rel=0.013)

    for part in radial:
        area = part["ball_diameter_mm"] * part["ring_width_mm"]
        assert part["dynamic_n"] / K[part["liner"]] / area == expected(part), part["designation"]


def test_angular_and_axial_bearings_rate_k_times_their_area(listed):
    for part in listed:
        area = part["dynamic_n"] / K[part["liner"]]
        if part["design"] == "angular":
            assert 0.77 < area / (part["ball_diameter_mm"] * part["ring_width_mm"]) < 0.86, part["designation"]
        elif part["design"] == "axial":
            ring = pi / 4 * (part["shaft_washer_outer_mm"] ** 2 - part["outer_ring_bore_mm"] ** 2)
            assert 0.63 < area / ring < 0.88, part["designation"]


def test_the_static_rating_follows_the_dynamic_one(listed):
    for part in listed:
        ratio = 3 if suffix(part) == "ZO" else STATIC_TO_DYNAMIC[part["liner"]]
        assert part["static_n"] / part["dynamic_n"] == approx(ratio, rel=0.006), part["designation"]


def test_sealed_bearings_have_the_size_of_their_unsealed_twins(offered, listed):
    geometry = ("outer_mm", "width_mm", "ring_width_mm", "ball_diameter_mm", "tilt_deg", "shaft_shoulder_max_mm")
    pairs = [(p, offered.get(p["designation"].removesuffix("-" + p["seal"]))) for p in listed if p["seal"] != "none"]
    pairs = [(sealed, plain) for sealed, plain in pairs if plain]
    assert len(pairs) == 139
    for sealed, plain in pairs:
        assert [sealed[key] for key in geometry] == [plain[key] for key in geometry], sealed["designation"]
        if sealed["liner"] != plain["liner"]:
            assert (sealed["liner"], plain["liner"]) == ("elgoglide", "ptfe_composite")
        elif sealed["dimension_series"] == "C":  # large bearings give up sliding area to their seals
            assert 0.83 < sealed["dynamic_n"] / plain["dynamic_n"] < 0.94, sealed["designation"]
        else:
            assert sealed["dynamic_n"] == plain["dynamic_n"], sealed["designation"]
    assert names(sealed for sealed, plain in pairs if sealed["mass_g"] > plain["mass_g"]) == {"GE850-DW-2RS2"}


def test_one_dimension_series_has_one_geometry_whatever_the_liner(listed):
    geometry = ("outer_mm", "width_mm", "ring_width_mm", "ball_diameter_mm", "tilt_deg", "housing_shoulder_min_mm")
    first, other_shoulder = {}, set()
    for part in listed:
        if part["standard"] != "none":
            twin = first.setdefault((part["design"], part["dimension_series"], part["bore_mm"]), part)
            assert [part[key] for key in geometry] == [twin[key] for key in geometry], part["designation"]
            if part["shaft_shoulder_max_mm"] != twin["shaft_shoulder_max_mm"]:
                other_shoulder.add(part["designation"])
    assert other_shoulder == {"GE60-AX"}  # 109 mm, against 108 mm for GE60-AW


def test_mass_follows_volume(listed):
    def solid_mass(part):
        bore, outer, width, ring = (part[f"{key}_mm"] for key in ("bore", "outer", "width", "ring_width"))
        if part["design"] != "radial":
            return STEEL_G_MM3 * pi / 4 * (outer**2 - bore**2) * width
        sphere = part["ball_diameter_mm"] ** 2 - (width**2 + width * ring + ring**2) / 3
        overhang = (max(sphere, (part["face_diameter_mm"] or 0) ** 2) - bore**2) * (width - ring)
        return STEEL_G_MM3 * pi / 4 * ((outer**2 - bore**2) * ring + overhang)

    least = {"radial": 0.87, "angular": 0.92, "axial": 0.81}
    odd = [p for p in listed if not least[p["design"]] < p["mass_g"] / solid_mass(p) < 1.1]
    # GE57-ZO is printed at 1.6 kg, where solid steel gives 1.36 kg. GE6-DO is printed to one figure.
    assert names(odd) == {"GE57-ZO", "GE6-DO"}


def test_shoulders_and_tilt_follow_from_the_sphere(radial):
    odd = set()
    for part in radial:
        ball, width, ring = part["ball_diameter_mm"], part["width_mm"], part["ring_width_mm"]
        assert part["bore_mm"] < part["shaft_shoulder_max_mm"] < ball < part["outer_mm"], part["designation"]
        assert 1 < part["housing_shoulder_min_mm"] / sqrt(ball**2 - ring**2) < 1.09, part["designation"]
        if part["face_diameter_mm"] is None:  # no cylindrical extensions: the sphere runs out at the faces
            free_tilt = degrees(asin(width / ball) - asin(ring / ball))
            assert free_tilt - 1 < part["tilt_deg"] < free_tilt + 0.5, part["designation"]
            if part["shaft_shoulder_max_mm"] != approx(sqrt(ball**2 - width**2), abs=0.1):
                odd.add(part["designation"])
    assert odd == {"GE44-ZO"}  # 50.9 mm, where the sphere gives 50.7 mm


def test_inches_agree_with_millimetres(radial):
    for part in (p for p in radial if suffix(p) == "ZO"):
        for key in ("bore", "outer", "width", "ring_width"):
            assert part[f"{key}_in"] * 25.4 == approx(part[f"{key}_mm"], abs=0.001), part["designation"]


def test_every_bearing_has_its_tolerances_and_clearance(listed):
    for part in listed:
        for key in ("bore", "outer", "width", "ring_width"):
            assert -0.07 * part[f"{key}_mm"] < part[f"{key}_lower_mm"] <= 0 <= part[f"{key}_upper_mm"]
        if part["design"] == "radial":
            assert 0 <= part["radial_clearance_min_mm"] < part["radial_clearance_max_mm"], part["designation"]
        if part["radial_clearance_c2_max_mm"] is not None:
            assert part["radial_clearance_c2_max_mm"] == part["radial_clearance_min_mm"], part["designation"]
            assert part["radial_clearance_c3_min_mm"] == part["radial_clearance_max_mm"], part["designation"]


def test_footnotes_on_greasing(offered, listed):
    dry = names(p for p in listed if not p["maintenance_free"] and not p["greasable"])
    assert dry == sizes("DO", 6, 8, 10, 12) | sizes("FO", 6, 8, 10) | {"GE12-LO"}
    assert {suffix(p) for p in listed if p["maintenance_free"] and p["greasable"]} == {"DF-G9"}
    ways = [offered[name]["greasing"] for name in ("GE12-FO", "GE15-FO", "GE50-SX", "GE50-AX")]
    assert ways == ["outer_ring", "both_rings", "outer_ring", "housing_washer"]


def test_delivery_on_request_follows_the_footnote_of_each_designation(listed):
    on_request = Counter(suffix(part) for part in listed if part["delivery_on_request"])
    whole_tables = {series: COUNTS[series] for series in ("DW", "DW-2RS2", "PW", "DO-2RS4", "ZO", "PB")}
    sealed = {"UK-2TS": 7, "FW-2RS": 5, "FW-2TS": 7, "FO-2RS": 4}
    assert on_request == whole_tables | sealed | {"SW": 8, "AW": 11, "DO": 28, "FO": 19, "LO": 4, "SX": 9, "AX": 10} | {
        "DF-G9": 7
    }


def test_variants_are_made_to_order_and_claim_no_rating_that_hg1_withholds(offered):
    variants = [part for part in offered.values() if not part["listed"] and part["special_design"] != "unsealed"]
    assert Counter(part["special_design"] for part in variants) == {"W1": 211, "W3": 211, "W11": 183}
    for part in variants:
        base = offered[part["designation"].removesuffix("-" + part["special_design"])]
        assert part["made_to_order"] and base["maintenance_free"] and not base["made_to_order"]
        assert part["static_n"] is None
        if part["special_design"] == "W11":
            assert (base["liner"], part["liner"]) == ("elgoglide", "elgoglide_w11")
            assert part["dynamic_n"] == base["dynamic_n"]
        else:
            assert part["dynamic_n"] is None
            assert (part["finish"] == "stainless") == (part["special_design"] == "W1")


def test_every_elgoglide_bearing_with_2rs_seals_comes_without_them(offered):
    sealed = [part for part in offered.values() if part["listed"] and part["series"] in ("GE..-UK-2RS", "GE..-FW-2RS")]
    assert len(sealed) == 45
    for part in sealed:
        bare = offered[part["designation"] + " unsealed"]
        assert (bare["seal"], bare["made_to_order"], bare["dynamic_n"]) == ("none", True, part["dynamic_n"])
