"""FLI's method, against its tables and the arithmetic written out here."""

import math

import pytest
from pytest import approx

import palier
from duties import STATIC, SWING, duty, line, passing, with_verdict

LIGHT = duty(SWING, load_radial="2 kN")


def test_a_greased_part_fails_where_nobody_regreases():
    result = palier.check(duty(LIGHT, lubrication_relubricate=False), "GAS12")
    assert with_verdict(result, "fail") == {"regreasing"}
    assert result.summary == (
        "GAS12 fails: nobody will regrease this joint, and steel on bronze needs regular greasing (FLI GLF-1C, p. A3)."
    )
    assert palier.check(duty(LIGHT, lubrication_relubricate=False), "GKAW12").verdict == "pass"


def test_at_200_degrees_a_ptfe_parts_load_and_life_are_halved():
    cool, hot = (palier.check(duty(LIGHT, temperature=t), "GKAW12").values for t in ("20 °C", "200 °C"))
    assert (cool["permissible_load_n"], hot["permissible_load_n"]) == (23500, 11750)
    assert hot["life_h"] == approx(cool["life_h"] / 2)


@pytest.mark.parametrize("case", [{}, SWING, STATIC, duty(STATIC, load_radial="0 N"), duty(SWING, require_bore=16)])
def test_without_a_load_nothing_passes(case):
    selection = palier.select(case)
    assert selection.verdict == "open"
    assert {candidate.verdict for candidate in selection.candidates} == {"open"}


def test_a_missing_fact_becomes_a_question():
    case = {"family": "rod_end", "require.maker": "fli", "motion.swing": "20 deg"}
    assert {question.field for question in palier.select(case).questions} == {"load.radial", "motion.frequency"}
    assert line(palier.check(case, "GIS16"), "sliding_speed").needs == ["motion.frequency"]


@pytest.mark.parametrize("key", ["load.radial", "load.peak"])
def test_a_bore_and_a_static_load_give_a_shortlist(key):
    case = duty(STATIC, {key: "62 kN"}, require_bore=16, require_maker="fli", family="rod_end")
    assert set(passing(case)) == {"GAXS16", "GIXS16", "GAXSW16", "GIXSW16"}  # 67.5 kN; the next has 60.5


def test_a_peak_load_alone_already_rejects_weak_parts():
    selection = palier.select({"load.peak": "62 kN", "require.bore": 16, "require.maker": "fli", "family": "rod_end"})
    assert {c.designation for c in selection.candidates} == {"GAXS16", "GIXS16", "GAXSW16", "GIXSW16"}
    assert selection.questions[0].field == "motion.type"


@pytest.mark.parametrize(
    ("load", "part", "factor"),
    [
        ({"load.radial": "2 kN"}, "GAS16", 1),
        ({"load.radial": "2 kN", "load.radial_min": "1 kN"}, "GAS16", 0.5),
        ({"load.radial": "2 kN", "load.shock": "moderate"}, "GAS16", 0.5),
        ({"load.radial": "2 kN", "load.direction": "alternating"}, "GIS16", 0.5),
        ({"load.radial": "2 kN", "load.direction": "alternating"}, "GAS16", 0.35),
        (
            {
                "load.direction": "constant",
                "load.steps": [{"radial": "2 kN", "share": "50 %"}, {"radial": "1 kN", "share": "50 %"}],
            },
            "GAS16",
            0.5,
        ),
    ],
)
def test_load_factor(load, part, factor):
    assert palier.check(duty(SWING, load), part).values["permissible_load_n"] == approx(32000 * factor)


@pytest.mark.parametrize(
    ("celsius", "grease"), [(110, "standard"), (111, "high_temperature"), (220, "high_temperature")]
)
def test_the_solver_chooses_the_grease(celsius, grease):
    case = duty(LIGHT, temperature=f"{celsius} °C", require_series=["GIS", "GKIW"], require_bore=20)
    options = {c.designation: (c.verdict, c.options.get("grease")) for c in palier.select(case).candidates}
    assert options == {"GIS20": ("pass", grease), "GKIW20": ("pass", None)}


def test_life_written_out_for_rotation_with_part_time_duty():
    case = {"load.radial": "4.3 kN", "motion.speed": "20 rpm", "motion.duty": "25 %", "temperature": "175 °C"}
    speed = math.pi * 0.02857 * 20 / 60
    # C/F = 5, so p = 10 N/mm²: f_G = 1.5, f_V = 4; f_T = 0.9 halfway from 150 to 200 °C.
    hours = 3 * 1 * 0.9 * 1.5 * 4 * 5 / speed
    values = palier.check(case, "GIS16").values
    assert values["life_h"] == approx(hours * 4, rel=1e-3)
    assert values["life_cycles"] == approx(hours * 60 * 20, rel=1e-3)


def test_a_rare_greasing_earns_no_longer_life():
    often, rarely = (palier.check(duty(LIGHT, lubrication_interval=t), "GIS16") for t in ("100 h", "50000 h"))
    assert often.values["life_h"] == approx(6 * rarely.values["life_h"])


def test_tilt_adds_to_the_sliding_speed():
    result = palier.check(
        {"load.radial": "2 kN", "motion": {"swing": "6 deg", "tilt": "4 deg", "frequency": "1 Hz"}}, "GIS16"
    )
    assert result.values["sliding_speed_m_s"] == approx(0.02857 * math.radians(10), rel=1e-3)


RARE_OVERLOAD = [{"radial": "2 kN", "share": "99 %"}, {"radial": "25 kN", "share": "1 %"}]


@pytest.mark.parametrize(
    ("part", "changes", "check", "verdict"),
    [
        ("GAS5", {"load.radial": "200 N"}, "grease_nipple", "fail"),
        ("GIS16", {"temperature": "221 °C"}, "grease_temperature", "open"),
        ("GKIW16", {"environment.medium": "oil"}, "runs_dry", "fail"),
        ("GI16", {"temperature": "201 °C"}, "hottest", "fail"),
        ("GKIW16", {"temperature": "251 °C"}, "hottest", "fail"),
        ("GIS16", {"temperature": {"min": "-51 °C"}}, "coldest", "fail"),
        ("GKIW16", {"temperature": {"min": "-150 °C"}}, "coldest", "pass"),
        ("GIS16", {"environment.corrosive": True}, "corrosion", "fail"),
        ("GIS16", {"environment.ph": 3}, "corrosion", "fail"),
        ("GIRSW16", {"environment.corrosive": True}, "corrosion", "open"),
        ("GIRSW16RR", {"environment.corrosive": True}, "corrosion", "pass"),
        ("GIRSW16RR", {"environment.medium": "sea_water"}, "medium", "open"),
        ("GIRSW16RR", {"environment.medium": "water", "require.life": "1 h"}, "life", "open"),
        ("GIS16", {"environment.medium": "weather"}, "weather", "open"),
        ("GIS16", {"environment.dirt": "heavy"}, "sealing", "open"),
        ("GIS16", {"motion.tilt": "15 deg"}, "tilt", "pass"),
        ("GIS16", {"motion.tilt": "15.1 deg"}, "tilt", "fail"),
        ("GIS16", {"motion.type": "travel"}, "kind_of_motion", "fail"),
        ("GIS16", {"load.peak": "32 kN"}, "housing_strength", "pass"),
        ("GIS16", {"load.peak": "32.1 kN"}, "housing_strength", "fail"),
        ("GIS16", {"load.peak": "31.5 kN", "load.axial": "1 kN"}, "combined_load", "fail"),
        ("GIS16", {"load.axial": "1.01 kN"}, "combined_load", "open"),
        ("GIS16", {"load.axial": "6.5 kN"}, "axial_load", "fail"),  # 0.2 × 32 kN
        ("GI16", {"load.axial": "14.8 kN"}, "axial_load", "pass"),  # 0.4 × 37 kN
        ("GIS16", {"load.shock": "heavy"}, "shock_stated", "open"),
        ("GIS16", {"load.radial": "10.8 kN"}, "load_ratio", "fail"),
        ("GKIW16", {"load.radial": "19 kN"}, "rating_within_housing", "fail"),  # 1.75 × 19 > 32
        ("GIXSW16", {"load.radial": "16 kN", "temperature": "250 °C"}, "pressure", "fail"),  # 45.7 > 0.3 × 150
        ("GIXS16", {"load.radial": None, "load.steps": RARE_OVERLOAD}, "step_pressure", "fail"),
        ("GIS16", {"motion.swing": "100 deg", "motion.frequency": "310 /min"}, "sliding_speed", "fail"),
        ("GIS16", {"motion.swing": "100 deg", "motion.frequency": "140 /min"}, "pv", "fail"),  # 4.65 × 0.116
        ("GI16", {"motion.type": "rotation", "motion.speed": "351 rpm"}, "speed_limit", "fail"),
        ("GKIW16", {"motion.type": "rotation", "motion.speed": "10 rpm"}, "speed_limit", "open"),
        ("GIXSW16", {"motion.type": "rotation", "motion.speed": "200 rpm"}, "lasting_rotation", "open"),
        ("GIS16", {"require.static_safety": 16.1}, "static_safety", "fail"),
        ("GIS16", {"require.life": "1e6 h"}, "life", "fail"),
        ("GIS16", {"require.life": "1e9 cycles"}, "life_cycles", "fail"),
        ("GIS16", {"require.life": "1 km"}, "life_distance", "open"),
    ],
)
def test_limits(part, changes, check, verdict):
    found = line(palier.check(LIGHT | changes, part), check)
    assert found.verdict == verdict, found.message


def test_warnings_name_the_shank_corrections_and_unused_keys():
    warnings = " ".join(palier.check(duty(LIGHT, track_radius="1 m"), "GIRSW16").warnings)
    assert "side load bends the thread" in warnings
    assert "corrected figure: sliding pair is taken as steel on PTFE tape" in warnings
    assert "no use of track.radius" in warnings


@pytest.mark.parametrize(
    ("wishes", "expected"),
    [
        ({"thread": "M10"}, ["GKIW10"]),
        ({"thread": "m10 x 1,25"}, ["GKIW101"]),
        ({"thread": "M20"}, []),
        ({"thread": "M20x1.5", "hand": "left"}, ["GKLIW20"]),
        ({"bore": {"min": 30}, "outer": {"max": "80 mm"}}, ["GKIW30", "GKIW35"]),
        ({"width": "31 mm"}, ["GKIW25"]),
        ({"gender": "male"}, []),
    ],
)
def test_wishes(wishes, expected):
    assert passing(duty(STATIC, load_radial="1 kN", require={"series": "gkiw", **wishes})) == expected


@pytest.mark.parametrize(
    ("grease", "temperature", "verdict"), [("lithium", 110, "pass"), ("lithium", 150, "fail"), ("special", 150, "pass")]
)
def test_a_grease_that_the_case_names_must_stand_the_heat(grease, temperature, verdict):
    case = duty(LIGHT, lubrication_grease=grease, temperature=f"{temperature} °C")
    assert palier.check(case, "GIS16").verdict == verdict


def test_a_named_left_hand_part_is_taken_as_it_is():
    assert palier.check(LIGHT, "GILS16").verdict == "pass"
    assert palier.check(duty(LIGHT, require_hand="right"), "GILS16").verdict == "fail"
