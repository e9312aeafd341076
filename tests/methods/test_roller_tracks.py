"""The track under a roller."""

import math

import numpy as np
import pytest
from pytest import approx

import palier
from duties import STATIC, duty, line

CAM = {"motion.velocity": "0.2 m/s", "load.radial": "2500 N", "track.radius": "80 mm"}
FLAT = {"motion.velocity": "0.2 m/s", "load.radial": "1 kN"}
MODULUS = 210000 / (2 * (1 - 0.3**2))


def check(part, *groups, **keys):
    return palier.check(duty(*groups, **keys), part, maker="schaeffler")


def hertz(load, along, across):
    """Hertz's elliptical contact of two steel bodies, from the sums of their curvatures."""
    low, high = sorted((along / 2, across / 2))
    angles = (np.arange(2000) + 0.5) * math.pi / 4000
    narrow, round_ = 1e-4, 0.9999
    for _ in range(40):
        ratio = math.sqrt(narrow * round_)
        root = np.sqrt(1 - (1 - ratio**2) * np.sin(angles) ** 2)
        first, second = (1 / root).mean() * math.pi / 2, root.mean() * math.pi / 2
        too_narrow = (second / ratio**2 - first) / (first - second) > high / low
        narrow, round_ = (ratio, round_) if too_narrow else (narrow, ratio)
    major = (3 * load * second / (2 * math.pi * ratio**2 * MODULUS * (low + high))) ** (1 / 3)
    return 1.5 * load / (math.pi * major**2 * ratio)


@pytest.mark.parametrize("radius", [0.6, 2, 7, 20, 80, 1e6, -80, -25, -21.3, -19, -18.2])
def test_a_crowned_tread_is_within_2_percent_of_hertz(radius):
    values = check("KR35", FLAT, track_radius=f"{radius} mm").values
    assert values["hertz_mpa"] == approx(hertz(1000, 2 / 35 + 1 / radius, 1 / 500), rel=0.02)


def test_a_cylinder_has_line_contact_and_a_wide_crown_has_its_correction():
    cylinder = check("LR5201-X-2Z", FLAT).values["hertz_mpa"]
    assert cylinder == approx(math.sqrt(1000 * MODULUS / (math.pi * 17.5 * (15.9 - 2 * 0.6))))
    wide = check("NNTR50X130X65-2ZL", FLAT, load_radial="20 kN").values["hertz_mpa"]
    assert wide == approx(hertz(20000, 2 / 130, 1 / 500) * (500 / 10000) ** 0.185, rel=0.02)


@pytest.mark.parametrize(
    ("spelling", "limit"),
    [
        *((name, 980) for name in ("42 CrMo 4 V", "42CrMo4V", "42crmo4", "1.7225", 1.7225)),
        ("1.1213", 710),  # Cf 53, in the weaker of its two states
        ("Cf 53 HI", 1500),
        ("1.0420", 380),
        (1.042, 380),
        ("GGG 40", 490),
        ("GG-40", 600),
        ("S355", 480),
    ],
)
def test_material_names(spelling, limit):
    found = line(check("NUKR35", CAM, track_material=spelling), "track_pressure")
    assert (found.limit, found.verdict) == (limit, "pass" if limit > 1063 else "fail")


@pytest.mark.parametrize(
    ("part", "material", "factor"),
    [("KR35", "GG-20", 0.74), ("LR5201-X-2Z", "GG-20", 0.8), ("KR35", "GGG-50", 0.94), ("KR35", "GS-60", 1)],
)
def test_cast_iron_lowers_the_pressure(part, material, factor):
    on_steel = check(part, FLAT).values["hertz_mpa"]
    assert check(part, FLAT, track_material=material).values["hertz_mpa"] == approx(factor * on_steel)


@pytest.mark.parametrize(
    ("part", "case", "material"),
    [
        ("LR5208-X-2Z", FLAT, "St37-2"),  # 176 N/mm²
        ("NUKR35", FLAT, "Cf56V"),  # 729 N/mm²
        ("NUKR35", CAM, "Cf53HI"),
        ("NUKR35", STATIC | {"load.radial": "1 kN"}, "St44-2"),
    ],
)
def test_the_plainest_steel_that_holds_is_chosen(part, case, material):
    result = check(part, case)
    assert (result.verdict, result.options["track_material"]) == ("pass", material)


def test_where_no_steel_holds_the_failure_names_the_hardest():
    found = line(check("NUKR35", CAM, load_radial="8 kN", track_radius="20 mm"), "track_pressure")
    assert (found.verdict, found.limit) == ("fail", 1500)
    assert "induction-hardened" in found.message


def test_a_peak_is_held_to_the_static_limit():
    results = [check("NUKR35", FLAT, load_peak=peak, track_material="C60V") for peak in ("9 kN", "12 kN")]
    assert [line(result, "track_static_pressure").verdict for result in results] == ["pass", "fail"]  # 1,600 N/mm²


def test_a_hardening_steel_needs_its_state():
    assert check("NUKR35", CAM, track_material="100Cr6").verdict == "open"
    assert check("NUKR35", CAM, track_material="100 Cr 6 H").verdict == "pass"


def test_hardening_depth():
    curvature = 2 / 35 + 1 / 80
    cased = check("NUKR35", CAM, track_material="16MnCr5E").values
    pressure = cased["hertz_mpa"]
    assert cased["hardening_depth_mm"] == approx(2.73e-5 * pressure / curvature)
    induced = check("NUKR35", CAM, track_material="Cf53HI").values["hardening_depth_mm"]
    assert induced == approx(1e-5 * (4.4 * pressure**2 / 730 - 3.5 * pressure) / curvature)
    assert check("NUKR35", FLAT, track_material="Cf53HI").values["hardening_depth_mm"] == 0.3


def test_a_roller_must_fit_in_a_concave_track():
    assert check("NUKR35", FLAT, track_radius="-17.5 mm").verdict == "fail"
    assert check("NUKR35", FLAT, track_radius="-30 mm").verdict == "pass"
