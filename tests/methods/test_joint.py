"""The pin, the shank and the thread, which hold for every maker."""

import math
from pathlib import Path

import pytest
import yaml
from pytest import approx

import palier
from duties import STATIC, SWING, duty, line, with_verdict

RULES = Path(__file__).parents[2] / "rules"
MODULUS = math.pi * 20**3 / 32  # GE20-DO is 16 mm wide


def test_no_pin_saves_a_4_mm_bush_at_5_kn():
    result = palier.check(duty(SWING, load_radial="5 kN"), "EGB0410-E40")
    assert result.values["pin_bending_mpa"] == approx(5000 * (10 + 4) / 8 / (math.pi * 4**3 / 32))
    assert "pin_yield" in with_verdict(result, "fail")


# The lever is 4.5 mm, so 10 kN gives 57.3 N/mm². An alternating load may take 0.15 of the tensile strength.
@pytest.mark.parametrize(
    ("kilonewtons", "changes", "material"),
    [
        (9, {}, "S235"),
        (10, {}, "C45"),
        (20, {}, "8.8"),
        (25, {}, "42CrMo4"),
        (30, {}, "12.9"),
        (10, {"environment.corrosive": True}, "1.4404"),
        (20, {"counterface.material": "stainless"}, "1.4057"),
        (9, {"load.factor": 2}, "8.8"),
        (9, {"load.peak": "45 kN"}, "C45"),  # 258 N/mm² at rest
    ],
)
def test_the_plainest_pin_that_holds_is_chosen(kilonewtons, changes, material):
    result = palier.check(
        duty(STATIC, changes, load_radial=f"{kilonewtons} kN", load_direction="alternating"), "GE20-DO"
    )
    assert (result.options["pin_material"], line(result, "pin_yield").verdict) == (material, "pass")
    assert not any("Its pin" in caution for caution in result.cautions)


def test_between_fatigue_and_yield_a_part_passes_with_a_caution_unless_the_pin_is_described():
    case = duty(STATIC, load_radial="40 kN", load_direction="alternating")  # 229 N/mm², against 0.15 × 1200
    result = palier.check(case, "GE20-DO")
    assert (result.verdict, result.options["pin_material"]) == ("pass", "12.9")
    assert any("Its pin" in caution for caution in result.cautions)
    assert with_verdict(palier.check(case | {"pin.mounting": "fork"}, "GE20-DO"), "fail") == {"pin_size"}


def test_an_overhung_pin():
    pin = {"mounting": "overhung", "gap": "12 mm", "material": "S355"}
    result = palier.check(duty(STATIC, load_radial="5 kN", pin=pin), "GE20-DO")
    stress = 5000 * (12 + 16 / 2) / MODULUS
    assert result.values["pin_shear_mpa"] == approx(4 / 3 * 5000 / (math.pi * 10**2))
    assert line(result, "pin_strength").margin == approx(0.3 * 470 / stress - 1)


def test_a_shaft_that_turns_under_a_steady_load_is_bent_to_and_fro():
    case = duty(load_radial="8 kN", motion_speed="1 rpm", pin_material="C45")
    stress = 8000 * (20 + 20) / 8 / MODULUS
    for rotating, share in ((False, 0.15), (True, 0.3)):
        result = palier.check(case | {"load.rotating": rotating}, "EGB2020-E40")
        assert line(result, "pin_strength").margin == approx(share * 580 / stress - 1)


@pytest.mark.parametrize(("material", "surface"), [("1.4301", "stainless"), ("C45", "steel")])
def test_the_pin_and_the_surface_in_a_bush_agree(material, surface):
    case = duty(SWING, load_radial="1 kN")
    assert palier.check(case | {"pin.material": material}, "EGB2020-E40").options["shaft_surface"] == surface
    assert palier.check(case | {"counterface.material": surface}, "EGB2020-E40").options["pin_material"] == material


def test_thin_cheeks_are_crushed():
    case = duty(STATIC, load_radial="20 kN", pin_cheek="3 mm")  # 167 N/mm², against 0.35 × 360 in S235
    forks = (None, "S235", "C45")
    verdicts = [palier.check(case | {"pin.fork_material": fork}, "GE20-DO").verdict for fork in forks]
    assert verdicts == ["open", "fail", "pass"]


@pytest.mark.parametrize(("side", "verdict"), [(100, "pass"), (620, "open"), (3000, "fail")])
def test_a_side_load_bends_the_shank(side, verdict):
    result = palier.check(duty(STATIC, load_radial="2 kN", load_side=f"{side} N", shank_length="25 mm"), "GAS10")
    stress = 2000 / 57.99 + 32 * side * 25 / (math.pi * 8.160**3)
    assert result.values["shank_stress_mpa"] == approx(stress, rel=1e-3)
    limits = {"pass": stress < 17_400 / 57.99, "open": stress < 355, "fail": True}
    assert line(result, "shank_bending").verdict == next(word for word, holds in limits.items() if holds) == verdict


def test_the_sphere_carries_the_side_load_too():
    result = palier.check(duty(SWING, load_radial="300 N", load_side="400 N"), "GAS16")
    assert result.values["equivalent_load_n"] == approx(500)


@pytest.mark.parametrize(("part", "check"), [("GE20-DO", "side_without_shank"), ("GK20-DO", "shank_known")])
def test_a_side_load_without_a_thread_is_not_ignored(part, check):
    assert with_verdict(palier.check(duty(STATIC, load_radial="2 kN", load_side="100 N"), part), "open") == {check}


@pytest.mark.parametrize(("mate", "needed"), [("S235", 10), ("S355", 9), ("42CrMo4", 8), ("6082-T6", 20)])
def test_engagement(mate, needed):
    case = duty(STATIC, load_radial="2 kN", shank_mate=mate)
    verdicts = [palier.check(case | {"shank.engagement": length}, "GAS10").verdict for length in (needed, needed - 0.5)]
    assert verdicts == ["pass", "fail"]


def test_the_rods_own_thread():
    case = duty(STATIC, load_radial="10 kN")  # 172 N/mm² on M10
    verdicts = [
        line(palier.check(case | {"shank.mate": m}, "GIS10"), "mate_strength").verdict for m in ("S235", "S355")
    ]
    assert verdicts == ["fail", "pass"]


@pytest.mark.parametrize(("newtons", "tires"), [(1600, False), (1700, True)])  # M8: 54.2 / 1.2 × 36.6 mm² = 1653 N
def test_an_alternating_load_tires_the_thread(newtons, tires):
    result = palier.check(duty(STATIC, load_radial=f"{newtons} N", load_direction="alternating"), "GAS8")
    assert any("may tire" in caution for caution in result.cautions) == tires


@pytest.mark.parametrize(
    ("text", "inches", "count"),
    [
        ("1/2-20", 0.5, 20), ('1/2"-20 UNF-2A', 0.5, 20), ("1/2 UNF", 0.5, 20), ("3/8 UNC", 0.375, 16),
        ("#10-32", 0.19, 32), ("10-32 UNF", 0.19, 32), ("#10 UNC", 0.19, 24), ("1-14", 1, 14),
        ("1 1/4-12", 1.25, 12), ("1-1/4 UNC", 1.25, 7), (".375-24", 0.375, 24),
    ],
)  # fmt: skip
def test_inch_threads_are_read(text, inches, count):
    facts = palier.load_case({"require.thread": text}).facts
    read = facts["require.thread.diameter"], facts["require.thread.pitch"]
    assert read == approx((25.4 * inches, 25.4 / count), abs=1e-3)


@pytest.mark.parametrize("text", ["1/2", "16", "16x1.5", "1/0-20", "0/2-20", "11/16 UNF", "#10-2"])
def test_a_thread_without_a_known_pitch_is_refused(text):
    with pytest.raises(palier.InputError, match="1/2-20"):
        palier.load_case({"require.thread": text})


def test_an_inch_thread_finds_its_parts():
    assert {part["thread"].split()[0] for part in palier.parts(thread="7/16 UNF").parts} == {"7/16-20"}


def test_rods_and_pins_have_the_same_strengths():
    def rows(path, table):
        spec = yaml.safe_load((RULES / path).read_text("utf-8"))["tables"][table]
        x, y = ({name: row for names, row in spec[axis].items() for name in names.split(" | ")} for axis in "xy")
        return {name: (x[name], y[name]) for name in y}

    pins = rows("joint/1_materials.yaml", "pin_yield")
    assert all(pins[name] == row for name, row in rows("assemblies/1_rod.yaml", "rod_yield").items())
