"""Advice must work when it is pasted in, and a limit must be where `check` changes its verdict."""

from math import pi

import pytest

import palier
from palier_solver.assembly import advice as advising
from palier_solver.case.editing import edited

STRUT = {
    "assembly": {"type": "tie_rod", "length": "1200 mm", "rod": "12 mm"},
    "load": {"radial": "8 kN"},
    "motion": {"type": "static"},
    "require": {"maker": "fli"},
}
TIPPING = {
    "assembly": {"type": "carriage", "weight": "1000 N", "wheelbase": "400 mm", "offset_along": "300 mm"},
    "motion": {"velocity": "0.2 m/s"},
    "require": {"maker": "schaeffler"},
}
MAST = {
    "assembly": {"type": "mast", "weight": "30 kN", "reach": "900 mm", "wheelbase": "300 mm"},
    "motion": {"velocity": "0.4 m/s"},
    "require": {"life": "3000 km"},
}


def advice_on(case):
    selection = palier.select(case)
    assert selection.verdict != "pass"
    for item in selection.advice:
        assert palier.check_assembly(edited(case, {item.field: item.value})).verdict == "pass", item.message
    return {item.field: item.value for item in selection.advice}


def figure(written):
    return float(written.split()[0])


def test_a_slender_strut_is_told_the_rod_and_the_load_that_euler_allows():
    def safe_load(diameter):
        return pi**2 * 210_000 * (pi * diameter**4 / 64) / 1200**2 / 3

    advice = advice_on(STRUT)
    assert safe_load(22) < 8000 < safe_load(25)
    assert advice["assembly.rod"] == "25 mm"
    assert figure(advice["load.radial"]) == pytest.approx(safe_load(12), rel=0.005)
    assert "assembly.rod_material" not in advice  # A stronger steel is no stiffer.


def test_a_carriage_that_tips_is_told_to_bring_its_load_between_the_rollers():
    advice = advice_on(TIPPING)
    assert 600 <= figure(advice["assembly.wheelbase"]) < 700
    assert 170 < figure(advice["assembly.offset_along"]) <= 200
    assert "assembly.weight" not in advice


def test_a_named_roller_that_is_too_weak_is_relieved_or_replaced():
    advice = advice_on(edited(MAST, {"assembly.roller.part": "INA NUTR20"}))
    assert advice["assembly.roller.part"] is None
    # The rollers' load goes with weight × reach / wheelbase, so each must change by the same factor.
    factors = [300 / figure(advice["assembly.wheelbase"]), figure(advice["assembly.reach"]) / 900]
    assert factors == pytest.approx([figure(advice["assembly.weight"]) / 30_000] * 2, rel=0.02)


def test_two_faults_get_two_changes():
    case = edited(STRUT, {"require.bore": "11 mm"})
    selection = palier.select(case)
    assert selection.paired_advice
    assert not selection.advice
    for pair in selection.paired_advice:
        assert palier.check_assembly(edited(case, {c.field: c.value for c in pair.changes})).verdict == "pass"


def test_the_effort_for_advice_is_bounded(monkeypatch):
    calls, solve = [], advising.solve_assembly
    monkeypatch.setattr(advising, "MOST_SOLVED", 1)
    monkeypatch.setattr(advising, "solve_assembly", lambda *a, **k: calls.append(a) or solve(*a, **k))
    assert len(palier.select(STRUT).advice) == len(calls) == 1


def test_a_cylinder_takes_the_pressure_at_which_its_rod_buckles():
    cylinder = {"type": "cylinder", "piston": "80 mm", "rod": "36 mm", "pressure": "30 bar", "length": "1500 mm"}
    result = palier.check_assembly({"assembly": cylinder | {"eye": {"part": "GIHNRK32-LO"}}, "motion.type": "static"})
    force = pi**2 * 210_000 * (pi * 36**4 / 64) / 1500**2 / 3.5
    [limit] = [limit for limit in result.headroom if limit.key == "max_pressure_bar"]
    assert (limit.check, limit.value) == ("buckling", result.values["max_pressure_bar"])
    assert limit.value == pytest.approx(10 * force / (pi * 40**2), rel=1e-3)


STEPS = [{"radial": "3 kN", "share": "30 %"}, {"radial": "1 kN", "share": "70 %"}]
LINK = {"assembly.type": "tie_rod", "load.steps": STEPS, "motion": {"swing": "20 deg", "frequency": "30 /min"}}


@pytest.mark.parametrize(
    ("case", "key", "field", "unit"),
    [
        ("cases/tie_rod.yaml", "max_torque_nm", "assembly.torque", "Nm"),
        ("cases/tie_rod.yaml", "max_frequency_per_min", "motion.frequency", "/min"),
        ("cases/tie_rod.yaml", "max_temperature_c", "temperature", "°C"),
        ("cases/carriage.yaml", "max_weight_kg", "assembly.weight", "kg"),
        ("cases/rack_drive.yaml", "max_weight_n", "assembly.weight", "N"),
        ("cases/pivot.yaml", "max_radial_load_n", "load.radial", "N"),
        (LINK, "max_radial_load_n", "load.steps", "N"),
    ],
)
def test_the_same_parts_pass_at_a_limit_and_not_beyond_it(case, key, field, unit):
    result = palier.check_assembly(case)
    kept = {f"assembly.{member.member}.part": f"{member.maker} {member.designation}" for member in result.members}
    kept["track.material"] = result.options.get("track_material")
    kept["counterface.rz"] = (rz := result.options.get("shaft_roughness_um")) and f"{rz} µm"
    kept["counterface.material"] = result.options.get("shaft_surface")

    def verdict(number):
        value = f"{number:.6g} {unit}"
        if field == "load.steps":
            value = [STEPS[0] | {"radial": value}, STEPS[1] | {"radial": f"{number / 3 - 0.01:.2f} N"}]
        return palier.check_assembly(edited(palier.load_case(case).data, kept | {field: value})).verdict

    assert verdict(result.values[key]) == "pass"
    assert verdict(result.values[key] * 1.01) != "pass"
