"""The bushes, thrust washers and strips of Schaeffler HG 1, against its counts, its formulas and physics."""

import math
from bisect import bisect_left
from collections import Counter

import pytest

LISTED = {
    "EGB..-E40": 152, "EGBZ..-E40": 76, "EGB..-E40-B": 58, "EGB..-E50": 62, "EGF..-E40": 35, "EGF..-E40-B": 21,
    "ZWB": 87, "ZGB": 16, "EGW..-E40": 15, "EGW..-E40-B": 15, "EGW..-E50": 12, "EGS..-E40-S3E": 4, "EGS..-E50": 4,
}  # fmt: skip
ON_REQUEST = {"ZWB..-2RS": 87, "ZWB..-WA": 87, "ZGB..-2RS": 16, "ZGB..-W1": 16, "ZGB..-W11": 16}

# Dynamic and static pressure in N/mm²: HG 1, pp. 41, 293, 326, 340, 349 and 358.
PRESSURES = {
    "e40": (140, 250), "e50": (70, 140), "elgotex": (140, 200), "elgotex_wa": (50, 150),
    "elgoglide": (300, 300), "elgoglide_w11": (300, 300),
}  # fmt: skip

# ISO 286, in µm: a figure holds up to and including the size of its step.
STEPS = (3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315)
GRADES = {
    6: (6, 8, 9, 11, 13, 16, 19, 22, 25, 29, 32),
    7: (10, 12, 15, 18, 21, 25, 30, 35, 40, 46, 52),
    8: (14, 18, 22, 27, 33, 39, 46, 54, 63, 72, 81),
    10: (40, 48, 58, 70, 84, 100, 120, 140, 160, 185, 210),
    12: (100, 120, 150, 180, 210, 250, 300, 350, 400, 460, 520),
    13: (140, 180, 220, 270, 330, 390, 460, 540, 630, 720, 810),
}
F_GAP = (6, 10, 13, 16, 20, 25, 30, 36, 43, 50, 56)
P_EXCESS = (6, 12, 15, 18, 22, 26, 32, 37, 43, 50, 56)


def iso(row, size):
    return row[bisect_left(STEPS, size)] / 1000


def to_the_micron(value):
    return pytest.approx(value, abs=1e-4)


def to_three_figures(value):
    return pytest.approx(value, abs=0.501 * 10 ** (math.floor(math.log10(value)) - 2))


def ring(outer, inner):
    return math.pi / 4 * (outer**2 - inner**2)


@pytest.fixture(scope="module")
def bushes(parts):
    families = {"bush", "thrust_washer", "strip"}
    return {p["designation"]: p for p in parts if p["maker"] == "schaeffler" and p["family"] in families}


def of_series(bushes, *series):
    found = [p for p in bushes.values() if p["series"] in series]
    assert {p["series"] for p in found} == set(series)
    return found


def test_counts_per_series(bushes):
    assert Counter(p["series"] for p in bushes.values() if p["listed"]) == LISTED
    assert Counter(p["series"] for p in bushes.values() if not p["listed"]) == ON_REQUEST
    assert all(p["made_to_order"] != p["listed"] for p in bushes.values())


@pytest.mark.parametrize(
    ("designation", "printed"),
    [
        ("EGB300100-E40", {"mass_g": 1790, "outer_mm": 305, "static_n": 7_500_000, "finish": "tin"}),
        ("EGB0406-E40-B-6", {"outer_mm": 6, "backing": "bronze", "operating_clearance_max_mm": None}),
        ("EGBZ1816-E40", {"bore_mm": 28.575, "dynamic_n": 102_000, "recommended_shaft_max_mm": 28.545, "inch": True}),
        ("EGF30260-E40", {"design": "flanged", "dynamic_n": 92_400, "axial_dynamic_n": 35_200}),
        ("EGB4540-E50", {"lubrication_hole_diameter_mm": 5, "outside_chamfer_mm": 1.8, "maintenance_free": False}),
        ("ZWB607060", {"mass_g": 110, "dynamic_n": 504_000, "bore_lower_mm": 0.14}),
        ("ZGB90X105X80", {"mass_g": 1360, "static_n": 2_160_000, "inside_chamfer_max_mm": 1.2}),
        ("EGW10-E40", {"family": "thrust_washer", "width_mm": 1.5, "pin_hole": False, "pin_circle_mm": None}),
        ("EGW48-E50", {"pin_circle_mm": 61, "recess_depth_mm": 1.5, "dynamic_n": 174_000}),
        ("EGS30260-E40-S3E", {"family": "strip", "thickness_mm": 3.065, "usable_width_mm": 243, "static_n": None}),
        ("EGS10080-E50", {"mass_g": 238, "length_mm": 500, "finish": "copper"}),
    ],
)
def test_spot_values(bushes, designation, printed):
    assert {key: bushes[designation][key] for key in printed} == printed


def loaded_area(part):
    """The projected areas of HG 1, figure 7 and the formulas under it."""
    if part["design"] == "axial":
        return ring(part["outer_mm"], part["bore_mm"])
    if part["design"] == "flanged":
        return part["bore_mm"] * (part["width_mm"] - part["flange_radius_mm"] - part["flange_thickness_mm"])
    # These two are rated on their widths as rounded to 4.76 and 9.53 mm, which tips the third figure.
    if part["inch"] and part["designation"] not in {"EGBZ0303-E40", "EGBZ2006-E40"}:
        return part["bore_in"] * part["width_in"] * 25.4**2
    return part["bore_mm"] * part["width_mm"]


@pytest.mark.parametrize(("key", "which", "rated"), [("dynamic_n", 0, 549 + 119), ("static_n", 1, 549 + 103)])
def test_rating_is_pressure_times_area(bushes, key, which, rated):
    known = [p for p in bushes.values() if p[key] is not None]
    assert len(known) == rated
    odd = {p["designation"] for p in known if p[key] != to_three_figures(PRESSURES[p["liner"]][which] * loaded_area(p))}
    assert odd == set()


def test_flange_rating_is_pressure_times_flat_area(bushes):
    for p in of_series(bushes, "EGF..-E40", "EGF..-E40-B"):
        area = ring(p["flange_diameter_mm"], p["outer_mm"] + 2 * p["flange_radius_mm"])
        assert p["axial_dynamic_n"] == to_three_figures(140 * area), p["designation"]
        assert p["axial_static_n"] == to_three_figures(250 * area), p["designation"]


def code_from_dimensions(p):
    prefix, _, suffix = p["series"].partition("..")
    bore, outer, width = p["bore_mm"], p["outer_mm"], p["width_mm"]
    match prefix:
        case "EGB":
            size = f"{bore:02.0f}{width:02.0f}"
        case "EGBZ":
            size = f"{p['bore_in'] * 16:02g}{p['width_in'] * 16:02g}"
        case "EGF":
            size = f"{bore:02g}{width * 10:03g}"
        case "EGW":
            size = f"{bore:g}"
        case "EGS":
            size = f"{round(p['thickness_mm'] * 2) * 5}{width:03g}"
        case "ZWB":
            size = f"{bore:g}{outer:g}{width:g}"
        case "ZGB":
            size = f"{bore:g}X{outer:g}X{width:g}"
    return prefix + size + suffix


def test_designation_spells_the_dimensions(bushes):
    # Its last figure marks an outside diameter of 6 mm, where the other 4 mm bushes have 5.5.
    assert {name for name, p in bushes.items() if name != code_from_dimensions(p)} == {"EGB0406-E40-B-6"}


def test_inch_sizes_agree_with_millimetres(bushes):
    for p in of_series(bushes, "EGBZ..-E40"):
        # 23/32 in is printed as 18.258 mm, 2 µm too much. Widths have two decimals.
        for size, slack in (("bore", 0.001), ("outer", 0.002), ("width", 0.0051)):
            assert p[f"{size}_mm"] == pytest.approx(25.4 * p[f"{size}_in"], abs=slack), p["designation"]
    assert {p["series"] for p in bushes.values() if p["inch"]} == {"EGBZ..-E40"}


def volume_cm3(p):
    if p["family"] == "strip":
        return p["thickness_mm"] * p["width_mm"] * p["length_mm"] / 1000
    flange = ring(p["flange_diameter_mm"], p["outer_mm"]) * p["flange_thickness_mm"] if p["design"] == "flanged" else 0
    return (ring(p["outer_mm"], p["bore_mm"]) * p["width_mm"] + flange) / 1000


def test_mass_agrees_with_volume(bushes):
    # In g/cm³. The liner, chamfers and pockets keep a part below its solid backing: steel 7.85, bronze 8.8.
    densities = {
        ("e40", "steel"): (6.2, 7.85), ("e40", "bronze"): (7, 8.8), ("e50", "steel"): (5, 6.6),
        ("elgoglide", "steel"): (6.6, 7.85), ("elgotex", "glass_fibre"): (1.7, 2),
    }  # fmt: skip
    for p in of_series(bushes, *LISTED):
        low, high = (density * volume_cm3(p) for density in densities[p["liner"], p["backing"]])
        # Small masses are rounded to 0.1 g, and inch and ZWB ones to the gram, up or down.
        step = 1 if p["inch"] or p["series"] == "ZWB" else 0.1
        assert low - step <= p["mass_g"] <= high + step, p["designation"]


def test_bronze_backed_twin_differs_only_in_mass(bushes):
    bronze = of_series(bushes, "EGB..-E40-B", "EGF..-E40-B", "EGW..-E40-B")
    alone = {
        p["designation"]
        for p in bronze
        if p["designation"].removesuffix("-B") not in bushes.keys() - {p["designation"]}
    }
    assert alone == {"EGB0406-E40-B-6", "EGB1005-E40-B", "EGB6050-E40-B", "EGF18100-E40-B"}
    # Bronze is a tenth heavier, and has its own outside tolerance (HG 1, p. 305).
    own = {"designation", "series", "source", "backing", "finish", "mass_g"}
    own |= {"outer_upper_mm", "outer_lower_mm"}
    for p in bronze:
        if p["designation"] not in alone:
            steel = bushes[p["designation"].removesuffix("-B")]
            assert {key for key in p if p[key] != steel[key]} <= own, p["designation"]
            assert p["mass_g"] == pytest.approx(1.095 * steel["mass_g"], rel=0.02, abs=0.11), p["designation"]


def test_only_the_smallest_e50_bushes_lack_a_lubrication_hole(bushes):
    e50 = of_series(bushes, "EGB..-E50")
    without = {p["designation"] for p in e50 if not p["lubrication_hole"]}
    assert without == {"EGB0808-E50", "EGB0810-E50", "EGB0812-E50", "EGB1008-E50"}
    assert all(p["lubrication_hole"] == p["greasable"] == (p["lubrication_hole_diameter_mm"] is not None) for p in e50)
    assert all(p["maintenance_free"] == (p["liner"] != "e50") for p in bushes.values())


def test_pin_hole_lies_within_the_washer(bushes):
    for p in of_series(bushes, "EGW..-E40", "EGW..-E40-B", "EGW..-E50"):
        assert (p["recess_diameter_mm"], p["recess_depth_mm"]) == (p["outer_mm"], p["width_mm"] - 0.5)
        if p["pin_hole"]:
            circle, hole = p["pin_circle_mm"], p["pin_hole_diameter_mm"]
            assert p["bore_mm"] < circle - hole < circle + hole < p["outer_mm"], p["designation"]


def test_metric_clearance_follows_from_wall_and_fits(bushes):
    """Housing less two walls less shaft (HG 1, p. 81), with the fits of p. 102."""
    odd = set()
    for p in of_series(bushes, "EGB..-E40", "EGB..-E40-B", "EGB..-E50", "EGF..-E40", "EGF..-E40-B"):
        bore, outer = p["bore_mm"], p["outer_mm"]
        assert outer - bore == 2 * p["thickness_mm"]
        shaft_grade = 8 if p["liner"] == "e50" or bore >= 80 else 7 if bore >= 5 else 6
        gap = iso(F_GAP, bore) if shaft_grade == 7 else 0
        play = iso(GRADES[shaft_grade], bore) + iso(GRADES[7 if outer > 5.5 else 6], outer)
        least = gap - 2 * p["thickness_upper_mm"]
        most = gap + play - 2 * p["thickness_lower_mm"]
        if (p["operating_clearance_min_mm"], p["operating_clearance_max_mm"]) != to_the_micron((least, most)):
            odd.add(p["designation"])
    assert odd == {"EGB0406-E40-B-6"}  # the table has no row for it


def test_inch_clearance_is_fitted_bore_less_shaft(bushes):
    for p in of_series(bushes, "EGBZ..-E40"):
        least = p["fitted_bore_min_mm"] - p["recommended_shaft_max_mm"]
        most = p["fitted_bore_max_mm"] - p["recommended_shaft_min_mm"]
        printed = (p["operating_clearance_min_mm"], p["operating_clearance_max_mm"])
        assert printed == pytest.approx((least, most), abs=0.0011), p["designation"]
        assert p["recommended_housing_min_mm"] < p["outer_mm"] < p["recommended_housing_max_mm"], p["designation"]


def test_zwb_tolerances_and_clearance_follow_iso_286(bushes):
    for p in of_series(bushes, "ZWB"):
        for size, grade in (("bore", 10), ("outer", 8), ("width", 13)):
            band = p[f"{size}_upper_mm"] - p[f"{size}_lower_mm"]
            assert band == to_the_micron(iso(GRADES[grade], p[f"{size}_mm"])), p["designation"]
        # In an H7 housing the bore shrinks by the whole interference; the shaft is h7 (HG 1, p. 88).
        least = p["bore_lower_mm"] - p["outer_upper_mm"]
        most = p["bore_upper_mm"] - p["outer_lower_mm"] + iso(GRADES[7], p["outer_mm"])
        fitted = (p["fitted_bore_min_mm"] - p["bore_mm"], p["fitted_bore_max_mm"] - p["bore_mm"])
        assert fitted == to_the_micron((least, most)), p["designation"]
        clearance = (p["operating_clearance_min_mm"], p["operating_clearance_max_mm"])
        assert clearance == to_the_micron((least, most + iso(GRADES[7], p["bore_mm"]))), p["designation"]


def test_zgb_tolerances_follow_iso_286(bushes):
    odd = set()
    for p in of_series(bushes, "ZGB"):
        assert p["bore_upper_mm"] == iso(GRADES[8], p["bore_mm"]), p["designation"]
        assert p["width_lower_mm"] == -iso(GRADES[12], p["width_mm"]), p["designation"]
        lower = iso(P_EXCESS, p["outer_mm"])
        p7 = (lower, lower + iso(GRADES[7], p["outer_mm"]))
        if (p["outer_lower_mm"], p["outer_upper_mm"]) != to_the_micron(p7):
            odd.add(p["designation"])
    # Its 80 mm is printed with the p7 of the next step. Kept: the tighter fit is the safer for the clearance.
    assert odd == {"ZGB70X80X70"}


@pytest.mark.parametrize(
    ("series", "traits"),
    [
        ("ZWB..-2RS", {"seal": "2RS", "liner": "elgotex", "dynamic_n": None, "static_n": None}),
        ("ZGB..-2RS", {"seal": "2RS", "liner": "elgoglide", "dynamic_n": None, "static_n": None}),
        ("ZGB..-W1", {"backing": "stainless", "liner": "elgoglide", "static_n": None}),
        ("ZGB..-W11", {"backing": "steel", "liner": "elgoglide_w11"}),
        ("ZWB..-WA", {"liner": "elgotex_wa", "mass_g": None, "operating_clearance_min_mm": None}),
    ],
)
def test_variant_has_a_standard_size_and_no_figure_that_the_catalogue_withholds(bushes, series, traits):
    for p in of_series(bushes, series):
        assert bushes[p["designation"].split("-")[0]]["listed"]
        assert {key: p[key] for key in traits} == traits
