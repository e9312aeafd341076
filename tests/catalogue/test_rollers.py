"""The roller tables: counts, printed values, twin tables and physics."""

import math
import re
from collections import Counter

import pytest

FAMILIES = {"track_roller", "profile_roller", "v_roller", "stud"}
STEEL = 7.85e-3  # g/mm³
RATINGS = ("dynamic_n", "static_n")
LIMITS = ("permissible_dynamic_load_n", "permissible_static_load_n")

# fmt: off
COUNTS = {
    "schaeffler": {
        "RSTO..-TV": 3, "STO..-TV": 2, "RSTO": 11, "STO": 11, "RNA22..-2RSR": 11, "NA22..-2RSR": 12, "NATR": 10,
        "NATR..-PP": 13, "NATV": 10, "NATV..-PP": 13, "NNTR..-2ZL": 11, "NUTR": 18, "PWTR..-2RS": 18, "KR": 8,
        "KR..-PP": 14, "KRE..-PP": 14, "KR..-SK-PP": 2, "KRV..-PP": 14, "NUKR": 8, "NUKRE": 8, "PWKR..-2RS": 8,
        "PWKRE..-2RS": 8, "LR6..-2RSR": 5, "LR60..-2RSR": 2, "LR2..-2RS": 4, "LR2..-X-2RS": 9, "LR2..-2RSR": 5,
        "LR50..-2RSR": 4, "LR50..-2RS": 8, "LR52..-2Z": 9, "LR52..-X-2Z": 9, "LR52..-2RS": 9, "LR53..-2RS": 6,
        "LR53..-2Z": 5, "ZL52..-DRS": 7, "KR52..-2RS": 7, "ZL2..-DRS": 4, "ZLE52..-2Z": 5, "KLRU..-2Z": 4,
        "KLRZ..-2Z": 1, "KLRZ..-2RSR": 1,
    },
    "fli": {
        "KR..LL": 13, "KRE..LL": 13, "KRV..LL": 13, "LR2..NPP": 8, "LR52..NPPU": 9, "LR53..NPPU": 6, "LR52..KDD": 9,
        "NATR..LL": 12, "NATV..LL": 11, "NUTR": 18, "NUKR": 8, "LFR..ZZ": 12, "LRG..2RZ": 10, "LFZ": 8, "LFE": 8,
        "RV..C": 5, "RV..E": 5, "17C/E": 2, "RPC": 3, "RPE": 3, "34A/36A/50A": 3, "RM..ZZ": 4,
    },
    "unbranded": {"GL": 5, "GL ZX": 5, "GV": 5, "GV ZX": 5},
}
# fmt: on

PRINTED = [
    (
        "schaeffler",
        "NUKR35",
        {
            "bore_mm": 16,
            "outer_mm": 35,
            "ring_width_mm": 18,
            "dynamic_n": 15300,
            "static_n": 18700,
            "permissible_dynamic_load_n": 8500,
            "permissible_static_load_n": 16800,
            "speed_limit_rpm": 6500,
            "thread": "M16x1.5",
            "tightening_torque_nm": 58,
            "grease_adapter": "AP8",
            "grease_quantity_g": 1.1,
            "tread": "optimised",
            "eccentricity_mm": None,
        },
    ),
    (
        "schaeffler",
        "PWKRE90-2RS",
        {"mass_g": 2020, "dynamic_n": 62000, "eccentricity_mm": 1.5, "greased_through": "ends"},
    ),
    ("schaeffler", "KR19-SK-PP", {"thread": "M8", "thread_pitch_mm": 1.25, "hexagon_socket_mm": 4, "greasable": False}),
    ("schaeffler", "KRV62-PP", {"mass_g": 787, "static_n": 75000, "grease_adapter": "AP14", "grease_quantity_g": 3.2}),
    (
        "schaeffler",
        "RSTO5-TV",
        {"bore_mm": 7, "mass_g": 8.5, "inner_ring": False, "cage": "plastic", "axial_guidance": "none"},
    ),
    ("schaeffler", "NNTR120X290X135-2ZL", {"mass_g": 52800, "crown_radius_mm": 15000, "static_n": 1400000}),
    (
        "schaeffler",
        "LR5208-X-2Z",
        {"permissible_dynamic_load_n": 21100, "fatigue_limit_n": 1360, "tread": "cylindrical"},
    ),
    (
        "schaeffler",
        "ZLE5207-2Z",
        {"bore_mm": 35, "tightening_torque_nm": 540, "dynamic_n": 31000, "tapped_hole": "M8x1"},
    ),
    (
        "schaeffler",
        "KLRU12X35X12-2Z",
        {
            "outer_mm": 34.8,
            "crown_radius_mm": 300,
            "permissible_dynamic_load_n": 340,
            "dynamic_n": None,
            "inner_bearing_dynamic_rating_n": 5100,
            "tyre": "polyamide",
        },
    ),
    (
        "fli",
        "NUKR35",
        {
            "dynamic_n": 15000,
            "mass_g": 177,
            "tightening_torque_nm": 58,
            "permissible_dynamic_load_n": None,
            "twin": "NUKR35",
            "twin_permissible_dynamic_load_n": 8500,
            "twin_permissible_static_load_n": 16800,
        },
    ),
    ("fli", "KR16LL", {"dynamic_n": 3100, "fatigue_limit_n": 410, "mass_g": 19, "greased_through": "head"}),
    ("fli", "LR5303NPPU", {"dynamic_n": 14620, "twin": "LR5303-2RS", "twin_permissible_dynamic_load_n": 11300}),
    (
        "fli",
        "LFR5204-16ZZ",
        {"bore_mm": 20, "guide_diameter_mm": 16, "width_mm": 22.6, "static_n": 9500, "greasable": True},
    ),
    ("fli", "LRG12-42-10-2RZ", {"dynamic_n": 13600, "permissible_dynamic_load_n": 6500, "eccentric_stud": "LFE12/M12"}),
    (
        "fli",
        "LFE12X45-A1",
        {"bore_mm": 12, "thread": "M10", "length_mm": 50, "eccentricity_mm": 0.75, "stud_shape": "F"},
    ),
    ("fli", "RV58E", {"permissible_dynamic_load_n": 3500, "permissible_axial_load_n": 1600, "dynamic_n": None}),
    ("fli", "RM2ZZ", {"bore_mm": 9.525, "outer_mm": 30.73, "dynamic_n": 4700, "speed_limit_rpm": 18000}),
    ("unbranded", "GV25", {"size_factor": 2.199, "dynamic_n": 27000, "static_n": 15000, "tightening_torque_nm": 83}),
    ("unbranded", "GLE35", {"size_factor": 3.142, "dynamic_n": 43000, "eccentric": True, "listed": False}),
]


@pytest.fixture(scope="module")
def rollers(parts):
    return [part for part in parts if part["family"] in FAMILIES and part["maker"] in COUNTS]


@pytest.fixture(scope="module")
def listed(rollers):
    return [part for part in rollers if part["listed"]]


@pytest.fixture(scope="module")
def named(rollers):
    return {(part["maker"], part["designation"]): part for part in rollers}


def twins(listed, maker, pattern, replacement):
    """Pairs each of a maker's parts that matches the pattern with the part that the replacement names."""
    own = {part["designation"]: part for part in listed if part["maker"] == maker}
    matches = [re.fullmatch(pattern, name) for name in own]
    return [(own[match[0]], own[match.expand(replacement)]) for match in matches if match]


def figures(part, *keys):
    return {key: part[key] for key in keys}


@pytest.mark.parametrize(("maker", "total"), [("schaeffler", 331), ("fli", 183), ("unbranded", 20)])
def test_counts(listed, maker, total):
    counts = Counter(part["series"] for part in listed if part["maker"] == maker)
    assert counts == COUNTS[maker]
    assert counts.total() == total


def test_parts_that_are_only_named(rollers):
    part_set = Counter(part["series"] for part in rollers if not part["listed"] and not part["made_to_order"])
    assert part_set == {
        "PWTR..-2RS": 18,
        "PWKR..-2RS": 8,
        "SLRG..2RS": 10,
        "LFZ..-RB": 8,
        "LFE..-RB": 8,
        "GLE": 5,
        "GVE": 5,
    }
    assert all((part["finish"] == "corrotect") == part["designation"].endswith("-RR") for part in rollers)


@pytest.mark.parametrize(("maker", "designation", "expected"), PRINTED, ids=[f"{m}-{d}" for m, d, _ in PRINTED])
def test_printed_values(named, maker, designation, expected):
    assert figures(named[maker, designation], *expected) == pytest.approx(expected)


def test_only_ina_says_that_ratings_replace_a_missing_limit(rollers):
    for part in rollers:
        if part["family"] == "track_roller":
            assert part["ratings_are_limits"] == (part["maker"] == "schaeffler" and part["tyre"] == "steel")
            assert part["ratings_are_limits"] or part[LIMITS[0]] or part["twin_" + LIMITS[0]], part["designation"]


def test_fli_claims_little_more_than_its_ina_twin(listed, named):
    pairs = [(part, named["schaeffler", part["twin"]]) for part in listed if part["twin_maker"] == "schaeffler"]
    assert len(pairs) == 120
    for fli, ina in pairs:
        same = ("bore_mm", "outer_mm", "width_mm", "design", "eccentric", "thread", "tightening_torque_nm")
        assert figures(fli, *same) == figures(ina, *same), fli["designation"]
        # KRV16LL's static rating is 6 % above INA's, and KRV80LL's 29 % below: both are kept as printed.
        high = 1.07 if fli["designation"] == "KRV16LL" else 1.04
        low = 0.7 if fli["designation"] == "KRV80LL" else 0.82
        assert all(low <= fli[key] / ina[key] <= high for key in RATINGS), fli["designation"]
        assert fli["speed_limit_rpm"] <= ina["speed_limit_rpm"], fli["designation"]
        assert fli["mass_g"] == pytest.approx(ina["mass_g"], rel=0.11), fli["designation"]
        assert fli["twin_" + LIMITS[0]] == (ina[LIMITS[0]] or min(ina["dynamic_n"], ina["static_n"]))
        assert fli["twin_" + LIMITS[1]] == (ina[LIMITS[1]] or ina["static_n"])


def test_ina_stud_rollers_are_rated_as_their_yoke_twins(named):
    needles = {16: 5, 19: 6, 30: 10, 35: 15, 40: 17, 47: 20}
    cylinders = {35: 15, 40: 17, 47: 20, 52: 25, 62: 30, 72: 35}
    pairs = [(f"{s}{d}-PP", f"{y}{b}-PP") for d, b in needles.items() for s, y in (("KR", "NATR"), ("KRV", "NATV"))]
    pairs += [(f"NUKR{d}", f"NUTR{b}") for d, b in cylinders.items()]
    pairs += [(f"PWKR{d}-2RS", f"PWTR{b}-2RS") for d, b in cylinders.items()]
    pairs += [(s.format(n), f"LR520{n}-2RS") for n in range(1, 8) for s in ("KR520{}-2RS", "ZL520{}-DRS")]
    pairs += [(f"ZLE520{n}-2Z", f"LR520{n}-2Z") for n in (1, 2, 4, 5, 7)]
    pairs += [(f"ZL20{n}-DRS", f"LR20{n}-2RSR") for n in range(2, 6)]
    keys = ("outer_mm", *RATINGS, *LIMITS, "fatigue_limit_n")
    faster = set()
    for stud, yoke in pairs:
        assert figures(named["schaeffler", stud], *keys) == figures(named["schaeffler", yoke], *keys), stud
        if named["schaeffler", stud]["speed_limit_rpm"] > named["schaeffler", yoke]["speed_limit_rpm"]:
            faster.add(stud)
    assert faster == {"NUKR72", "PWKR72-2RS"}  # printed with the speed of size 62, by FLI too


@pytest.mark.parametrize(
    ("maker", "pattern", "replacement", "count"),
    [
        ("schaeffler", r"(KR|NUKR|PWKR)E(.*)", r"\1\2", 30),
        ("fli", r"KRE(.*)", r"KR\1", 13),
        ("fli", r"(RV\d+|17)E", r"\1C", 6),
        ("fli", r"RPE(.*)", r"RPC\1", 3),
    ],
)
def test_an_eccentric_changes_no_rating(listed, maker, pattern, replacement, count):
    pairs = twins(listed, maker, pattern, replacement)
    assert len(pairs) == count
    keys = ("bore_mm", "outer_mm", *RATINGS, *LIMITS, "speed_limit_rpm", "tightening_torque_nm", "hexagon_socket_mm")
    for eccentric, concentric in pairs:
        assert figures(eccentric, *keys) == figures(concentric, *keys), eccentric["designation"]
        assert (eccentric["eccentric"], concentric["eccentric"]) == (True, False)
        assert eccentric["eccentricity_mm"] > 0
        assert concentric["eccentricity_mm"] is None


@pytest.mark.parametrize(("maker", "count"), [("schaeffler", 37), ("fli", 24)])
def test_a_full_complement_carries_more_and_turns_slower(listed, maker, count):
    pairs = twins(listed, maker, r"KRV(.*)", r"KR\1") + twins(listed, maker, r"NATV(.*)", r"NATR\1")
    assert len(pairs) == count
    for full, caged in pairs:
        assert all(1 < full[key] / caged[key] < 2.2 for key in RATINGS), full["designation"]
        assert full["speed_limit_rpm"] < caged["speed_limit_rpm"], full["designation"]


def test_an_inner_ring_adds_only_mass(listed):
    pairs = twins(listed, "schaeffler", r"R(NA22.*|STO(?!5-).*)", r"\1")
    assert len(pairs) == 24
    keys = ("outer_mm", *RATINGS, "speed_limit_rpm")
    for without, ringed in pairs:
        assert figures(without, *keys) == figures(ringed, *keys)
        assert without["bore_mm"] == ringed["inner_raceway_mm"] > ringed["bore_mm"]
        assert without["mass_g"] < ringed["mass_g"]


def test_a_thicker_outer_ring_carries_more(listed):
    pairs = twins(listed, "fli", r"NUTR2(\d\d)", r"NUTR3\1")
    assert len(pairs) == 9
    for thin, thick in pairs:
        assert thin["bore_mm"] == thick["bore_mm"]
        assert all(thin[key] < thick[key] for key in (*RATINGS, "mass_g")), thin["designation"]


def test_speed_never_rises_with_the_bore(listed):
    for maker, series in {(part["maker"], part["series"]) for part in listed if part["speed_limit_rpm"]}:
        sizes = [part for part in listed if (part["maker"], part["series"]) == (maker, series)]
        speeds = [part["speed_limit_rpm"] for part in sorted(sizes, key=lambda p: (p["bore_mm"], p["outer_mm"]))]
        assert speeds == sorted(speeds, reverse=True), series


def solid_mass(part):
    """The mass of the part's outline in solid steel."""
    outer, bore, ring = part["outer_mm"], part["bore_mm"], part["ring_width_mm"]
    shank = bore**2 * (part["width_mm"] - ring) if part["design"] == "stud" else -(bore**2) * ring
    return STEEL * math.pi / 4 * (outer**2 * ring + shank)


def test_mass_against_volume(listed):
    weighed = [part for part in listed if part["mass_g"] and part["tyre"] == "steel"]
    assert len(weighed) > 460
    odd = {part["designation"] for part in weighed if not 0.55 <= part["mass_g"] / solid_mass(part) <= 1.1}
    assert odd == {
        *("LR604-2RSR", "LR605-2RSR", "LR50/6-2RSR", "LR5001-2RS"),  # masses are printed in steps of 10 g
        *("ZLE5201-2Z", "ZLE5202-2Z"),  # heavier than their outline here, which leaves out the stud's collar
        "ZL5207-DRS",  # its stud is drilled for M16
    }


def test_profile_rollers_name_studs_that_fit(rollers, named):
    fitted = [part for part in rollers if part["concentric_stud"]]
    assert len(fitted) == 9 + 9 + 10 + 10
    for part in fitted:
        for key, eccentric in (("concentric_stud", False), ("eccentric_stud", True)):
            expected = {"family": "stud", "eccentric": eccentric, **figures(part, "bore_mm", "finish")}
            assert figures(named["fli", part[key]], *expected) == expected, part["designation"]


def test_lfr_and_lrg_have_the_same_dimensions(listed, named):
    pairs = [(part, named["fli", part["twin"]]) for part in listed if part["twin_maker"] == "fli"]
    assert len(pairs) == 9
    keys = ("bore_mm", "outer_mm", "width_mm", "ring_width_mm", "guide_diameter_mm", "guide_distance_mm", "mass_g")
    for lfr, lrg in pairs:
        assert figures(lfr, *keys) == figures(lrg, *keys)
        assert all(lfr[key] <= 1.05 * lrg[key] for key in RATINGS)


def test_lengths_of_the_rail_rollers_add_up(listed):
    drawn = [part for part in listed if part["drawing_p_mm"]]
    assert len(drawn) == 21
    keys = ("drawing_a_mm", "ring_width_mm", "drawing_s_mm", "drawing_n_mm", "drawing_p_mm")
    odd = {part["designation"] for part in drawn if abs(sum(part[key] for key in keys) - part["length_mm"]) > 0.01}
    assert odd == {"RPC35", "RPE35"}  # 44 mm against a printed 40.65, and nothing tells which figure is wrong


def test_zx_carries_three_quarters_of_the_plain_roller(listed):
    pairs = twins(listed, "unbranded", r"(G[LV]\d+)ZX", r"\1")
    assert len(pairs) == 10
    for zx, plain in pairs:
        keys = ("roller_size", "size_factor", "tightening_torque_nm")
        assert figures(zx, *keys) == figures(plain, *keys)
        # Where the sheet crosses the GL and GV figures, the lower is used for both.
        assert 0.69 <= zx["dynamic_n"] / plain["dynamic_n"] <= 0.751, zx["designation"]
        tolerance = 0.025 if zx["roller_size"] == 10 else 0.005  # size 10 is printed as 4.1 kN, against 5.3
        assert zx["static_n"] / plain["static_n"] == pytest.approx(0.75, abs=tolerance)
