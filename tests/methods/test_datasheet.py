"""Parts that a case describes. Expected values are worked out in each test."""

import math

import pytest

import palier
from palier.operations.loading import prepare

LBF = 4.448222
ROD_END = {"name": "Acme M-8", "family": "rod_end", "bore": "1/2 in", "width": "5/8 in", "breaking_load": "9000 lbf"}
BUSH = {
    "name": "B",
    "family": "bush",
    "bore": 20,
    "width": 15,
    "max_pressure": "50 MPa",
    "max_speed": "1 m/s",
    "max_pv": "0.4 MPa*m/s",
}
ROLLER = {
    "name": "R",
    "family": "track_roller",
    "design": "yoke",
    "bore": 17,
    "outer": 40,
    "width": 21,
    "dynamic_rating": "12 kN",
    "static_rating": "15 kN",
}
DUTIES = {
    "rod_end": {"load.radial": "4 kN", "motion.type": "static"},
    "bush": {"load.radial": "600 N", "motion.speed": "60 rpm"},
    "track_roller": {"load.radial": "2 kN", "motion.velocity": "0.5 m/s"},
}


def case(sheet, duty=None, **figures):
    keys = DUTIES.get(sheet["family"], {}) | (duty or {})
    return {key: value for key, value in keys.items() if value is not None} | {"datasheet": sheet | figures}


def check(sheet, duty=None, **figures):
    return palier.check(case(sheet, duty, **figures))


def verdicts(result):
    return {line.id: line.verdict for line in result.checks}


@pytest.mark.parametrize(
    ("load", "verdict"),
    [
        ({"radial": "2249 lbf"}, "pass"),
        ({"radial": "2251 lbf"}, "fail"),
        ({"radial": "1000 lbf", "peak": "2251 lbf"}, "fail"),
        ({"radial": "1600 lbf", "factor": 1.5}, "fail"),
        ({"radial": "1124 lbf", "direction": "alternating"}, "pass"),
        ({"radial": "1126 lbf", "direction": "alternating"}, "open"),
        ({"radial": "1126 lbf", "shock": "moderate"}, "open"),
        ({"radial": "100 lbf", "shock": "heavy"}, "open"),
    ],
)
def test_a_breaking_load_takes_a_factor_of_four_and_of_eight_when_the_load_changes(load, verdict):
    result = palier.check({"datasheet": ROD_END, "load": load, "motion": {"type": "static"}})
    assert (result.designation, result.maker, result.verdict) == ("Acme M-8", "datasheet", verdict)
    assert result.values["permissible_load_n"] == pytest.approx(9000 * LBF / 4)


@pytest.mark.parametrize(
    ("sheet", "duty", "key", "enough", "too_little"),
    [
        (ROD_END, {"temperature": "20 to 100 °C"}, "temperature", None, "-20 to 80 °C"),
        (ROD_END, {"temperature": "-40 to 20 °C"}, "temperature", "-50 to 80 °C", "-30 to 80 °C"),
        (ROD_END, {"motion.tilt": "5 deg"}, "tilt", "6 deg", "4 deg"),
        (ROD_END, {"load.axial": "500 N"}, "max_axial_load", "2 kN", "400 N"),
        (ROD_END, {"load.radial": "6 kN", "load.direction": "pulsating"}, "fatigue_load", "7 kN", "5 kN"),
        (ROD_END, {"environment.medium": "water"}, "media", "water", None),
        (ROD_END, {"environment.medium": "weather"}, "media", "weather", None),
        (ROD_END, {"environment.medium": "sea_water"}, "media", "sea water", None),
        (ROD_END, {"environment.corrosive": True}, "media", "corrosive", None),
        (ROD_END, {"environment.dirt": "heavy"}, "media", "dirt", None),
        (ROD_END, {"environment.ph": 3}, "ph", "2 to 9", "5 to 9"),
        (BUSH, {"lubrication.relubricate": False}, "maintenance_free", True, False),
        (BUSH, {"environment.medium": "oil"}, "media", ["oil", "water"], None),
        (BUSH | {"max_pv": None}, {}, "max_pv", "5000 psi-fpm", "3000 psi·ft/min"),  # 0.1257 MPa·m/s is 3588
        (BUSH | {"max_speed": None}, {}, "max_speed", "61 rpm", "12 ft/min"),  # 0.0628 m/s is 12.4 ft/min
        (BUSH | {"max_pressure": None}, {}, "max_pressure", "300 psi", "280 psi"),  # 2 MPa is 290 psi
        (BUSH | {"width": None}, {}, "width", "15 mm", "4 mm"),
        (BUSH | {"temperature": "0 to 130 °C"}, {"temperature": "100 °C"}, "full_load_temperature", "100 °C", None),
        (ROLLER, {"motion.velocity": "2 m/s"}, "max_speed", "1000 rpm", "900 rpm"),  # 955 rpm
        (ROLLER, {"temperature": "100 °C"}, "temperature", "-20 to 120 °C", "-20 to 90 °C"),
        (ROLLER, {"load.axial": "100 N"}, "max_axial_load", "1 kN", "50 N"),
        (ROLLER, {"load.peak": "9 kN"}, "max_radial_load", "10 kN", "8 kN"),
        (ROLLER, {"environment.corrosive": True}, "finish", "stainless", "bare"),
        (ROLLER, {"environment.dirt": "heavy"}, "seal", "lip", "none"),
    ],
)
def test_what_the_figures_leave_out_is_open_and_names_the_key_that_settles_it(sheet, duty, key, enough, too_little):
    result = check(sheet, duty)
    assert result.verdict == "open"
    assert any(f"datasheet.{key}" in line.message for line in result.checks if line.verdict == "open")
    for figure, verdict in ((enough, "pass"), (too_little, "fail")):
        if figure is not None:
            assert check(sheet, duty, **{key: figure}).verdict == verdict


@pytest.mark.parametrize(
    "family", ["rod_end", "spherical", "bush", "thrust_washer", "strip", "track_roller", "profile_roller", "v_roller"]
)
def test_a_part_without_figures_never_passes(family):
    load = {"axial" if family == "thrust_washer" else "radial": "1 N"}
    result = palier.check({"datasheet": {"family": family}, "load": load, "motion": {"type": "static"}})
    assert result.verdict == "open"
    assert "datasheet." in result.summary


def test_a_medium_that_is_not_listed_stays_open():
    assert check(BUSH, {"environment.medium": "steam"}, media="water").verdict == "open"


def test_a_rod_end_needs_more_than_a_breaking_load_to_move_and_more_than_a_pressure_to_hold():
    swing = {"motion.type": None, "motion.swing": "20 deg", "motion.frequency": "1 /min"}
    assert "datasheet.dynamic_rating" in check(ROD_END, swing).summary
    assert check(ROD_END, swing, dynamic_rating="8.1 kN").verdict == "pass"
    assert check(ROD_END, swing, dynamic_rating="5 kN").verdict == "open"
    assert check(ROD_END, swing, dynamic_rating="3 kN").verdict == "fail"
    assert "datasheet.breaking_load" in check(ROD_END, breaking_load=None, max_pressure="500 MPa").summary


def test_an_estimated_sphere_can_pass_but_never_fail():
    sheet = {"family": "spherical", "bore": 20, "width": 16, "max_pressure": "50 MPa"}
    duty = {"load.radial": "15 kN", "motion.type": "static"}  # 72 N/mm² on 0.65 × 20 × 16, and 43 on 29 × 12
    assert check(sheet, duty).verdict == "open"
    assert check(sheet, duty, ball_diameter=29, ring_width=12).verdict == "pass"
    assert check(sheet, duty, ball_diameter=24, ring_width=12).verdict == "fail"


def test_a_sliding_part_has_no_life_and_a_roller_has_its_rating_life():
    assert verdicts(check(BUSH, {"require.life": "1 h"}, dynamic_rating="50 kN"))["life"] == "open"
    balls, needles = (math.pi * 40 * 6**exponent for exponent in (3, 10 / 3))  # 27 143 and 49 323 km
    wish = {"require.life": "40000 km"}
    for elements, life, verdict in (("ball", balls, "fail"), (None, balls, "open"), ("needles", needles, "pass")):
        result = check(ROLLER, wish, rolling_elements=elements)
        assert (result.values["life_km"], result.verdict) == (pytest.approx(life), verdict)


def test_each_step_and_each_shock_meets_the_limits_of_motion():
    steps = [{"radial": "600 N", "share": "99 %"}, {"radial": "600 N", "share": "1 %", "speed": "200 rpm"}]
    assert verdicts(check(BUSH, {"load.radial": None, "load.steps": steps}))["pv"] == "fail"  # 2 × 0.209 > 0.4
    assert verdicts(check(BUSH, {"load.peak": "2 kN"}))["pv"] == "pass"
    assert verdicts(check(BUSH, {"load.peak": "2 kN", "load.shock": "heavy"}))["pv"] == "fail"  # 6.67 × 0.0628


def test_a_part_fails_a_load_or_a_motion_that_its_family_cannot_take():
    washer = {"family": "thrust_washer", "bore": 30, "outer": 50, "max_pressure": "25 MPa"}
    assert check(washer, {"load.radial": "1 N", "load.axial": "1 N", "motion.type": "static"}).verdict == "fail"
    assert check(BUSH, {"load.axial": "1 N"}, design="plain").verdict == "fail"
    assert check(ROD_END, {"motion.type": "travel"}).verdict == "fail"


def test_the_pin_and_the_track_are_checked():
    pin = {"load.radial": "9 kN", "pin.mounting": "overhung", "pin.material": "S235"}
    result = check(ROD_END, pin)
    assert result.values["pin_bending_mpa"] == pytest.approx(9000 * 15.875 / 2 / (math.pi * 12.7**3 / 32))
    assert (verdicts(result)["static_load"], result.verdict) == ("pass", "fail")
    assert verdicts(check(ROLLER, {"track.material": "St37-2"}))["track_pressure"] == "fail"


@pytest.mark.parametrize(
    ("thread", "diameter", "pitch"),
    [
        ("1/2-20 UNF", 12.7, 25.4 / 20),
        ("#10-32", 4.826, 25.4 / 32),
        ("10-32", 4.826, 25.4 / 32),
        ("1-14", 25.4, 25.4 / 14),
        ("1 1/4-12 UNF-2A", 31.75, 25.4 / 12),
        (".375-24", 9.525, 25.4 / 24),
        ("M12x1.25", 12, 1.25),
    ],
)
def test_threads_are_read_as_datasheets_write_them(thread, diameter, pitch):
    facts = palier.load_case(case(ROD_END, thread=thread)).facts
    assert (facts["datasheet.thread.diameter"], facts["datasheet.thread.pitch"]) == pytest.approx(
        (diameter, pitch), abs=0.001
    )


@pytest.mark.parametrize(
    ("written", "field"),
    [
        ({"datasheet": {"bore": 12}}, "datasheet.family"),
        ({"datasheet": {"family": "stud"}}, "datasheet.family"),
        (case(ROD_END, breaking_load=9000), "datasheet.breaking_load"),
        (case(ROD_END, breaking_load="0 N"), "datasheet.breaking_load"),
        (case(ROD_END, static_rating="50 kN"), "datasheet.breaking_load"),
        (case(BUSH, outer=19), "datasheet.bore"),
        (case(ROLLER, max_pv="1 MPa*m/s"), "datasheet.family"),
        (case(BUSH, tread="crowned"), "datasheet.family"),
        (case(ROD_END, {"assembly.type": "tie_rod"}), "assembly.type"),
    ],
)
def test_figures_that_cannot_be_right_are_refused(written, field):
    with pytest.raises(palier.InputError) as refused:
        palier.check(written)
    assert refused.value.field == field


def test_every_figure_is_marked_as_given():
    figures = [q for q in check(BUSH)._reasons.quantities() if q.role == "figure" and isinstance(q.amount.value, float)]
    assert {q.name: q.basis for q in figures} == dict.fromkeys(
        ["bore", "width", "stated_pressure", "stated_velocity_limit", "stated_pv"], "given"
    )


def test_a_named_part_comes_before_the_datasheet():
    assert palier.check(case(ROD_END), "acme m8").maker == "datasheet"
    other = palier.check(case(ROD_END), "GIS16")
    assert other.maker == "fli"
    assert any("datasheet.breaking_load" in warning for warning in other.warnings)


def test_nothing_of_one_datasheet_stays_behind():
    knowledge = prepare({})[0]
    check(ROD_END)
    words, parts = len(knowledge.part_set.word_codes._words), len(knowledge.catalogue)
    assert check(ROD_END, name="Other", breaking_load="1 kN").verdict == "fail"
    assert check(ROD_END).verdict == "pass"
    assert (len(knowledge.part_set.word_codes._words), len(knowledge.catalogue)) == (words, parts)


def test_a_company_s_rules_apply_to_it(tmp_path):
    (tmp_path / "house.yaml").write_text(
        'format: 1\napplies_to: family == "rod_end"\nchecks:\n'
        "  big_pins: {topic: geometry, title: Pins of 16 mm or more, require: bore >= 16, source: ours}\n"
    )
    assert verdicts(palier.check(case(ROD_END), rules=tmp_path))["big_pins"] == "fail"


@pytest.mark.parametrize(
    ("thread", "verdict"), [("M12", "pass"), ("M12x1.75", "pass"), ("M12x1.25", "fail"), ("1/2-20", "fail")]
)
def test_its_thread_is_held_to_the_one_wanted(thread, verdict):
    assert check(ROD_END, {"require.thread": "M12"}, thread=thread).verdict == verdict
