"""THK's two methods. PHS10 has Cs = 13.2 kN; SB25 has C = 15.3 kN, C0 = 381 kN and a sphere of 36 × 18 mm."""

import pytest

import palier
from duties import STATIC, SWING, line, with_verdict

THK = {"require.maker": "thk"}
LINK = THK | SWING | {"load.radial": "1 kN"}
EXAMPLE = THK | {"load.radial": "1.5 kN", "motion.swing": "40 deg", "motion.frequency": "60 /min", "part": "SB25"}
READ = EXAMPLE | {"factors.thk_b5": 2.2}
CYCLES = 2.2 * 3 / (36 * 20) * 10.2e8  # of READ, under a one-way load


@pytest.mark.parametrize("part", ["PHS10", "POS10L", "RBH10", "NHS10T", "HS10", "PB10", "NB14T", "SB25", "SA1 25UU"])
def test_an_ordinary_duty_passes_and_a_wish_for_a_life_is_open(part):
    assert palier.check(LINK, part).verdict == "pass"
    assert with_verdict(palier.check(LINK | {"require.life": "1 h"}, part), "open") == {"life"}


@pytest.mark.parametrize(
    ("direction", "least", "full"), [("constant", 2, 3), ("pulsating", 3, 5), ("alternating", 5, 8)]
)
def test_only_the_top_of_the_range_of_safety_factors_passes_unasked(direction, least, full):
    def verdict(safety, **more):
        case = THK | STATIC | {"load.radial": f"{13200 / safety} N", "load.direction": direction, "part": "PHS10"}
        return palier.check(case | {f"factors.{key}": value for key, value in more.items()}).verdict

    assert [verdict(s) for s in (full + 0.01, full - 0.01, least + 0.01, least - 0.01)] == [
        "pass",
        "open",
        "open",
        "fail",
    ]
    assert verdict(least + 0.01, thk_fs=2) == "pass"
    assert verdict(least - 0.01, thk_fs=2) == "fail"


def test_the_aluminium_rod_end_is_held_to_its_yield_load():
    assert palier.check(LINK, "HS10").values["permissible_load_n"] == pytest.approx(10800 / 3)


@pytest.mark.parametrize(("load", "verdict"), [("2600 N", "pass"), ("2700 N", "fail")])
def test_the_capacity_in_rotation_falls_with_the_cube_root_of_the_speed(load, verdict):
    case = THK | {"load.radial": load, "motion.speed": "125 rpm"}  # 13 200 / 5 = 2640 N
    assert line(palier.check(case, "PHS10"), "seizure").verdict == verdict


@pytest.mark.parametrize(
    ("part", "changes", "check", "verdict"),
    [
        ("PHS10", {"load.radial": "3 kN", "motion.frequency": "125 /min"}, "seizure", "open"),
        ("PHS10", {"load.peak": "3 kN"}, "static_load", "open"),  # a peak makes the load a changing one
        ("PHS10", {"load.factor": 7}, "static_load", "fail"),
        ("PHS10", {"load.axial": "1 N"}, "axial_load", "fail"),
        ("PHS10", {"motion.tilt": "8 deg"}, "tilt", "pass"),
        ("PHS10", {"motion.tilt": "9 deg"}, "tilt", "open"),
        ("PHS10", {"motion.tilt": "26 deg"}, "tilt", "fail"),
        ("SA1 25UU", {"motion.tilt": "5 deg"}, "tilt", "fail"),
        ("NHS10T", {"motion.frequency": "3500 /min"}, "sliding_speed", "open"),
        ("PHS10", {"load.shock": "heavy", "load.peak": "1.2 kN"}, "impact", "open"),
        ("RBH10", {"load.shock": "moderate", "temperature": "-10 °C"}, "impact", "open"),
        ("RBH10", {"temperature": "80 °C"}, "hottest", "open"),
        ("PHS10", {"temperature": "300 °C"}, "hottest", "fail"),
        ("PHS10", {"temperature": "-25 °C"}, "coldest", "open"),
        ("PHS10", {"lubrication.relubricate": False}, "regreasing", "fail"),
        ("PHS10", {"lubrication.every": "3 years"}, "grease_age", "open"),
        ("PHS10", {"lubrication.grease": "lithium_mos2"}, "grease_additives", "open"),
        ("NHS10T", {"environment.medium": "oil"}, "runs_dry", "open"),
        ("PHS10", {"environment.medium": "water"}, "corrosion", "fail"),
        ("HS10", {"environment.corrosive": True}, "corrosion", "open"),
        ("PHS10", {"environment.dirt": "dusty"}, "sealing", "open"),
        ("SA1 25UU", {"environment.dirt": "dusty", "sealing.outside": "none"}, "sealing", "pass"),
        ("SA1 25UU", {"environment.dirt": "heavy", "sealing.outside": "none"}, "sealing", "open"),
        ("PB10", {"fit.shaft": "m6", "fit.housing": "M7"}, "fits", "open"),
        ("SB25", {"fit.shaft": "g6", "fit.housing": "M7"}, "fits", "pass"),
        ("SB25", {"housing.material": "light_alloy", "temperature": "-20 °C"}, "light_alloy_seat", "open"),
        ("SB25", {"load.peak": "127 kN"}, "static_load", "pass"),
        ("SB25", {"load.peak": "128 kN"}, "static_load", "fail"),
        ("SB25", {"load.peak": "50 kN", "load.shock": "heavy"}, "moving_load", "open"),
        ("SB25", {"load.axial": "550 N"}, "static_load", "open"),  # past the table of Y
        ("SB25", {"load.axial": "580 N"}, "axial_load", "fail"),
        ("SB25", {"motion.frequency": "480 /min"}, "sliding_speed", "fail"),  # 100.5 mm/s
        ("SB25", {"load.radial": "11 kN", "motion.frequency": "120 /min"}, "pv", "fail"),  # 17 × 25.1 mm/s
        (
            "SB25",
            {"load.radial": "11 kN", "motion.frequency": "120 /min", "load.direction": "alternating"},
            "pv",
            "open",
        ),
        ("SB25", {"temperature": "180 °C"}, "hottest", "pass"),
        ("SA1 25UU", {"temperature": "81 °C"}, "hottest", "fail"),
        ("SB25", {"temperature": "-31 °C"}, "coldest", "fail"),
        ("SB25", {"lubrication.relubricate": False}, "regreasing", "open"),
    ],
)
def test_limits(part, changes, check, verdict):
    assert line(palier.check(LINK | changes, part), check).verdict == verdict


@pytest.mark.parametrize("part", ["PHS10", "SB25"])
def test_a_sphere_guides_no_stroke(part):
    case = THK | {"load.radial": "1 kN", "motion.stroke": "10 mm", "motion.frequency": "1 /min"}
    assert "kind_of_motion" in with_verdict(palier.check(case, part), "fail")


@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ({}, 1),
        ({"load.direction": "alternating"}, 5),
        ({"temperature": "160 °C"}, 0.7),
        ({"lubrication.relubricate": False}, 0.08),
        ({"lubrication.interval": "60 h"}, 1),  # G / 40 is 64.9 h
        ({"lubrication.interval": "70 h"}, 0.08),
        ({"lubrication.every": "1 week"}, 0.08),
        ({"lubrication.every": "1 week", "motion.duty": "30 %"}, 1),
        ({"motion.tilt": "4 deg"}, 20 / (20**2 + 4**2) ** 0.5),
        ({"motion.mounting_tilt": "4 deg"}, 1),
        ({"load.axial": "375 N"}, 1500 / (1500 + 1.5 * 375)),  # Fa / Fr = 0.25 reads the column of 0.3
    ],
)
def test_the_life_of_a_steel_bearing(changes, factor):
    assert palier.check(READ | changes).values["life_cycles"] == pytest.approx(CYCLES * factor)


def test_a_large_sphere_needs_its_size_factor_read():
    case = READ | {"part": "SB50", "require.life": "1 h"}
    assert with_verdict(palier.check(case), "open") == {"life"}
    cycles = 1.5 * 2.2 * 3 / (72 * 20) * 61000 / 1500 * 1e8
    assert palier.check(case | {"factors.thk_b4": 1.5}).values["life_cycles"] == pytest.approx(cycles)
