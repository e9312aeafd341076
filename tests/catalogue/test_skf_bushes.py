"""SKF's composite bushes, washers and strips, against their codes, SKF's pressures and physics."""

import math
from collections import Counter

import pytest

RATED_PRESSURE = {"ptfe_composite": 80, "pom_composite": 120}


@pytest.fixture(scope="module")
def held(parts):
    return [p for p in parts if p["maker"] == "skf" and p["family"] in ("bush", "thrust_washer", "strip")]


@pytest.fixture(scope="module")
def bushes(held):
    return [p for p in held if p["family"] == "bush"]


def ring(outer, inner):
    return math.pi / 4 * (outer**2 - inner**2)


def test_every_designation_is_held(held):
    counts = Counter(p["series"].split("..")[0] for p in held)
    assert counts == {"PCM": 288, "PCZ": 155, "PCMF": 35, "PCMW": 25, "PCMS": 10}


def test_the_suffix_names_the_liner_and_the_prefix_the_inch_sizes(held):
    for p in held:
        prefix, _, suffix = p["designation"].split()
        assert p["liner"] == {"E": "ptfe_composite", "M": "pom_composite"}[suffix[0]]
        assert p["inch_size"] == (prefix == "PCZ")


def test_the_code_spells_the_size(held):
    for p in held:
        prefix, digits, suffix = p["designation"].split()
        if prefix == "PCZ":
            assert digits == "".join(f"{round(p[key] / 25.4 * 16):02}" for key in ("bore_mm", "width_mm"))
        elif prefix != "PCMS":
            head = f"{p['bore_mm']:02.0f}{p['outer_mm'] - 0.5 * ('VB055' in suffix):02.0f}"
            assert digits.startswith(head)
            assert float(digits.removeprefix(head)) == p["width_mm"]


def test_the_ratings_are_the_rated_pressures_on_the_projected_area(held):
    # SKF takes up to 9 % off for chamfers. PCZ 0608 M is printed a fifth lower, which is on the safe side.
    for p in held:
        if p["family"] == "strip":
            assert (p["dynamic_n"], p["static_n"]) == (None, None)
            continue
        if p["family"] == "thrust_washer":
            area = ring(p["outer_mm"], p["bore_mm"])
        elif p["design"] == "flanged":
            area = p["bore_mm"] * (p["width_mm"] - p["flange_thickness_mm"] - 1)
        else:
            area = p["bore_mm"] * p["width_mm"]
        least = 0.78 if p["designation"] == "PCZ 0608 M" else 0.9
        assert least < p["dynamic_n"] / area / RATED_PRESSURE[p["liner"]] < 1.04, p["designation"]
        assert 0.9 < p["static_n"] / area / 250 < 1.04, p["designation"]


def test_a_flange_is_rated_on_no_more_than_its_face(bushes):
    for p in (p for p in bushes if p["design"] == "flanged"):
        face = ring(p["flange_diameter_mm"], p["outer_mm"])
        assert 0.4 < p["axial_static_n"] / 250 / face < 1
        assert p["axial_dynamic_n"] / p["axial_static_n"] == pytest.approx(80 / 250, rel=0.03)


def test_the_mass_is_that_of_a_steel_ring(held):
    for p in (p for p in held if p["family"] != "strip"):
        volume = ring(p["outer_mm"], p["bore_mm"]) * p["width_mm"]
        if p["design"] == "flanged":
            volume += ring(p["flange_diameter_mm"], p["outer_mm"]) * p["flange_thickness_mm"]
        assert 5 < 1000 * p["mass_g"] / volume < 9.1, p["designation"]


def test_the_clearance_is_the_fitted_bore_less_the_shaft(bushes):
    for p in bushes:
        least = p["fitted_bore_min_mm"] - p["recommended_shaft_max_mm"]
        most = p["fitted_bore_max_mm"] - p["recommended_shaft_min_mm"]
        assert p["operating_clearance_min_mm"] == pytest.approx(least, abs=0.0035), p["designation"]
        assert p["operating_clearance_max_mm"] == pytest.approx(most, abs=0.0035), p["designation"]


def test_only_pom_bushes_have_a_grease_hole(bushes):
    for p in bushes:
        assert p["greasable"] == (p["lubrication_hole_diameter_mm"] is not None)
        if p["liner"] == "ptfe_composite":
            assert not p["greasable"]
        elif p["bore_mm"] >= 10 and p["width_mm"] >= 12:
            assert p["greasable"]
