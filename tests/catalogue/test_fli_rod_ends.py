"""FLI rod ends, held to the printed tables, to each other and to physics."""

import csv
import math
from collections import Counter, defaultdict
from itertools import pairwise
from pathlib import Path

import pytest

CATALOGUE = Path(__file__).parents[2] / "catalogue"
# The dimension tables of the section L edition (FLI rod ends) as printed, misprints included.
SECTION_L = Path(__file__).with_name("fli_rod_ends_section_l.csv")

COUNTS = {
    "GKAW": 15, "GKIW": 18, "GA": 11, "GI": 11, "GAS": 17, "GIS": 17, "GAXS": 11, "GIXS": 11,
    "GAXSW": 12, "GIXSW": 12, "GARSW": 15, "GIRSW": 15, "GARSW..RR": 14, "GIRSW..RR": 14,
}  # fmt: skip
PERMISSIBLE_PRESSURE = {"brass": 50, "bronze": 50, "ptfe": 150}  # N/mm², FLI GLF-1C, table 1
STEEL_DENSITY = 7.85e-3  # g/mm³


def read(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def figure(cell):
    try:
        return float(cell)
    except ValueError:
        return cell or None


def disc(diameter):
    return math.pi / 4 * diameter**2


@pytest.fixture(scope="module")
def rod_ends(parts):
    return {p["designation"]: p for p in parts if p["maker"] == "fli" and p["family"] == "rod_end"}


@pytest.fixture(scope="module")
def listed(rod_ends):
    return {name: p for name, p in rod_ends.items() if p["listed"]}


@pytest.fixture(scope="module")
def size_steps(listed):
    """Each part with the next larger of its series."""
    steps = []
    for series in COUNTS:
        sizes = sorted((p for p in listed.values() if p["series"] == series), key=lambda p: p["bore_mm"])
        steps += [(small, large) for small, large in pairwise(sizes) if small["bore_mm"] < large["bore_mm"]]
    return steps


@pytest.fixture(scope="module")
def twins(listed):
    """Each male part with the female of its size and kind."""
    return [(p, listed[name.replace("A", "I")]) for name, p in listed.items() if p["gender"] == "male"]


@pytest.fixture(scope="module")
def errata():
    return {(r["designation"], r["column"]): r for r in read(CATALOGUE / "fli/rod_ends/errata.csv")}


def test_counts(listed):
    assert Counter(p["series"] for p in listed.values()) == COUNTS
    assert len(listed) == 193


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("GIS16", {"static_n": 32000, "dynamic_n": 21500, "ball_diameter_mm": 28.57, "speed_limit_rpm": 660}),
        ("GKAW12", {"static_n": 23500, "dynamic_n": 32000, "thread": "M12", "speed_limit_rpm": None}),
        ("GKIW161", {"bore_mm": 16, "thread": "M16x1.5", "thread_pitch_mm": 1.5, "across_flats_mm": 22}),
        ("GKIW50", {"collar_diameter_mm": 78, "shank_diameter_mm": 65, "housing_material": "1.0503"}),
        ("GA5", {"bore_mm": 5, "static_n": 4300, "dynamic_n": 2500, "speed_limit_rpm": 900, "liner": "brass"}),
        ("GI25", {"thread": "M24x2", "thread_length_mm": 42, "tilt_deg": 15, "insert_material": "2.0561"}),
        ("GAS2", {"width_mm": 4.5, "ring_width_mm": 3.6, "static_n": 600, "speed_limit_rpm": None, "mass_g": None}),
        ("GIXS30", {"static_n": 184000, "mass_g": 1130, "housing_material": "1.7225", "housing_process": "forged"}),
        ("GAXSW35", {"static_n": 230000, "dynamic_n": 205000, "tilt_deg": 19, "source": "FLI GLF-1C, p. A18"}),
        ("GIRSW4", {"static_n": 2500, "housing_material": "1.4305", "source": "FLI rod ends, GIRSW table"}),
        ("GARSW40RR", {"static_n": 235000, "housing_process": "turned", "ball_material": "1.4034"}),
    ],
)
def test_printed_figures(listed, name, expected):
    assert {key: listed[name][key] for key in expected} == expected


def test_every_part_has_a_left_hand_twin(rod_ends, listed):
    assert len(rod_ends) == 2 * len(listed)
    for right in listed.values():
        left = rod_ends[right["left_hand"]]
        assert (right["hand"], left["hand"], left["listed"]) == ("right", "left", False)
        assert left["designation"].replace("L", "") == right["designation"]
        assert (left["static_n"], left["thread"]) == (right["static_n"], right["thread"])
    assert {"GKLAW5", "GKLIW101", "GAL8", "GILS16", "GALXSW12", "GALRSW5RR", "GILRSW5RR"} <= set(rod_ends)


def test_lubrication(listed):
    for name, p in listed.items():
        assert (p["liner"] == "ptfe") == ("W" in name) == p["maintenance_free"], name
    assert not any(p["greasable"] for p in listed.values() if p["maintenance_free"])
    no_nipple = {name for name, p in listed.items() if not p["maintenance_free"] and not p["greasable"]}
    assert no_nipple == {"GA5", "GAS2", "GAS3", "GAS5", "GIS2", "GIS3", "GIS5"}


def test_only_size_4_is_on_request(listed):
    assert {name for name, p in listed.items() if p["delivery_on_request"]} == {"GARSW4", "GIRSW4"}


def test_finish_follows_the_materials(listed):
    numbers = {row["number"] for row in read(CATALOGUE / "materials.csv")}
    finishes = {(False, False): "bare", (True, False): "stainless_housing", (True, True): "stainless"}
    for name, p in listed.items():
        assert {p["housing_material"], p["insert_material"], p["ball_material"]} <= numbers, name
        # Material numbers 1.40xx to 1.45xx are the stainless steels.
        stainless = tuple("1.40" <= p[key] < "1.46" for key in ("housing_material", "ball_material"))
        assert p["finish"] == finishes[stainless], name


@pytest.mark.parametrize("key", ["dynamic_n", "mass_g", "outer_mm", "width_mm", "ring_width_mm", "length_mm"])
def test_figures_grow_with_size(size_steps, key):
    shrinking = [b["designation"] for a, b in size_steps if a[key] is not None and b[key] < a[key]]
    assert shrinking == []


def test_static_rating_drops_only_where_the_housing_steel_changes(size_steps):
    drops = [(a, b) for a, b in size_steps if b["static_n"] <= a["static_n"]]
    assert {b["designation"] for _, b in drops} == {"GKAW14", "GKIW14", "GA14", "GI14", "GAS14", "GIS14"}
    assert {(a["housing_material"], b["housing_material"]) for a, b in drops} == {("1.0718", "1.0402")}


def test_limiting_speed_falls_with_size(size_steps):
    key = "speed_limit_rpm"
    rising = {b["designation"] for a, b in size_steps if a[key] is not None and b[key] >= a[key]}
    assert rising == {"GIS6"}  # GIS5 is printed with 1200, below the 1500 of GIS6: on the safe side


def test_dynamic_rating_is_pressure_times_projected_area(listed):
    # The share of the sphere's projection that FLI counts as bearing depends on the insert.
    shares = {"brass": (0.73, 0.77), "bronze": (0.98, 1.02), "ptfe": (0.67, 0.89)}
    for name, p in listed.items():
        share = p["dynamic_n"] / (PERMISSIBLE_PRESSURE[p["liner"]] * p["ball_diameter_mm"] * p["ring_width_mm"])
        low, high = shares[p["liner"]]
        assert low <= share <= high, name


def test_static_rating_stresses_the_weakest_section_as_its_steel_allows(listed):
    # Plausibility bounds in N/mm², near each steel's yield strength; not catalogue figures.
    yields = {"1.0402": 350, "1.0503": 450, "1.0718": 450, "1.4305": 450, "1.4057": 600, "1.7225": 750}
    for name, p in listed.items():
        eye = (p["outer_mm"] - p["ball_diameter_mm"]) * p["ring_width_mm"]
        if p["gender"] == "male":
            shank = disc(p["thread_diameter_mm"] - 0.9382 * p["thread_pitch_mm"])  # ISO 898-1 stress area
        else:
            shank = disc(p["shank_diameter_mm"]) - disc(p["thread_diameter_mm"])
        assert 0.2 < p["static_n"] / min(eye, shank) / yields[p["housing_material"]] < 1, name


def test_male_and_female_share_their_head(twins):
    head = ["bore_mm", "width_mm", "ring_width_mm", "outer_mm", "face_diameter_mm", "thread", "dynamic_n", "liner"]
    assert len(twins) == 95
    for male, female in twins:
        assert [male[key] for key in head] == [female[key] for key in head], male["designation"]
    assert {m["designation"] for m, f in twins if m["speed_limit_rpm"] != f["speed_limit_rpm"]} == {"GAS5"}


def test_male_is_weaker_only_where_its_thread_governs(twins):
    assert all(m["static_n"] <= f["static_n"] for m, f in twins)
    weaker = {m["designation"] for m, f in twins if m["bore_mm"] > 12 and m["static_n"] < f["static_n"]}
    assert weaker == {"GA16", "GKAW25"}  # 36500 against 37000, and 61000 against 62000: both kept as printed


def test_length_is_centre_height_plus_half_the_head(listed):
    for name, p in listed.items():
        assert p["length_mm"] == p["centre_height_mm"] + p["outer_mm"] / 2, name


def test_ball_faces_lie_on_the_sphere(listed):
    for name, p in listed.items():
        assert math.hypot(p["face_diameter_mm"], p["width_mm"]) == pytest.approx(p["ball_diameter_mm"], abs=0.1), name


def test_thread_matches_the_bore_and_stops_short_of_the_head(listed):
    for name, p in listed.items():
        assert p["thread_diameter_mm"] == {25: 24, 35: 36, 40: 42, 50: 48}.get(p["bore_mm"], p["bore_mm"]), name
        if p["thread_length_mm"] is not None:
            assert p["thread_length_mm"] <= p["centre_height_mm"] - p["outer_mm"] / 2, name


def test_series_agree_on_the_thread_length_of_a_size(listed):
    assert {name for name, p in listed.items() if p["thread_length_mm"] is None} == {"GIS2", "GIS3"}
    lengths = defaultdict(list)
    for p in listed.values():
        if p["thread_length_mm"] is not None:
            lengths[p["gender"], p["bore_mm"]].append(p["thread_length_mm"])
    for (gender, bore), found in lengths.items():
        # Male threads are printed up to 2 mm apart: GA14 has 36, the other series 38.
        assert max(found) - min(found) <= (2 if gender == "male" else 0), (gender, bore)


def test_mass_is_that_of_the_volume_in_steel(listed):
    for name, p in listed.items():
        if name in {"GAS2", "GIS2"}:  # mass unknown
            continue
        head = disc(p["outer_mm"]) * p["ring_width_mm"] - disc(p["bore_mm"]) * p["width_mm"]
        ball_ends = disc(p["face_diameter_mm"]) * (p["width_mm"] - p["ring_width_mm"])
        section = disc(p["thread_diameter_mm"])
        if p["gender"] == "female":
            section = disc((p["shank_diameter_mm"] + p["collar_diameter_mm"]) / 2) - section
        shank = section * (p["centre_height_mm"] - p["outer_mm"] / 2)
        assert p["mass_g"] == pytest.approx((head + ball_ends + shank) * STEEL_DENSITY, rel=0.25), name


def test_every_difference_from_the_other_edition_is_an_erratum(listed, errata):
    rows = read(SECTION_L)
    assert len(rows) == 115
    overruled = set()
    for row in rows:
        name = row["designation"]
        for key, cell in row.items():
            if listed[name][key] != figure(cell):
                assert errata[name, key]["printed"] == cell
                overruled.add((name, key))
    assert overruled == {
        ("GKAW40", "ring_width_mm"),
        ("GAXSW14", "thread"),
        ("GIXSW14", "thread"),
        ("GARSW4", "bore_mm"),
    }


def test_errata_that_quote_the_other_edition_agree_with_it(errata):
    section_l = {row["designation"]: row for row in read(SECTION_L)}
    quoting = [r for r in errata.values() if "table, prints" in r["evidence"]]
    assert len(quoting) == 18  # the cells in which the two editions differ, or that ours lacks
    for record in quoting:
        assert record["printed"] != record["used"] == section_l[record["designation"]][record["column"]]
