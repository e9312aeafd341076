"""The assembly that Palier would build: what matters in it, and that its report holds."""

from functools import cache
from math import pi

import pytest

import palier
from palier_solver.case.editing import edited

CASES = {
    "cylinder": {
        "assembly": {
            "type": "cylinder",
            "piston": "100 mm",
            "rod": "63 mm",
            "pressure": "180 bar",
            "length": "1200 mm",
        },
        "motion": {"swing": "40 deg", "frequency": "2 /min"},
        "environment": {"medium": "weather"},
    },
    "carriage": {
        "assembly": {"type": "carriage", "weight": "500 kg", "wheelbase": "600 mm", "force_side": "400 N"},
        "motion": {"velocity": "1 m/s"},
        "require": {"life": "10000 km"},
    },
    "mast": {
        "assembly": {"type": "mast", "weight": "15 kN", "reach": "600 mm", "wheelbase": "450 mm"},
        "motion": {"velocity": "0.4 m/s"},
        "require": {"life": "3000 km"},
    },
    "door": {
        "assembly": {"type": "pivot", "span": "1600 mm", "moment": "600 Nm"},
        "load": {"axial": "1200 N"},
        "motion": {"swing": "100 deg", "frequency": "0.5 /min", "duration": "4 s"},
    },
    "turnbuckle": {
        "assembly": {"type": "tie_rod", "length": "800 mm", "rod": "20 mm", "tension_only": True},
        "load": {"radial": "15 kN"},
        "motion": {"type": "static"},
    },
    "greased": {
        "assembly": {
            "type": "tie_rod",
            "tension_only": True,
            "right": {"swing": "60 deg"},
            "left": {"swing": "10 deg"},
        },
        "load": {"radial": "20 kN", "direction": "pulsating", "shock": "moderate", "peak": "30 kN"},
        "motion": {"frequency": "5 /min"},
        "require": {"maker": "schaeffler", "life": "2000 h"},
        "lubrication": {"relubricate": True},
    },
}


@cache
def selected(name):
    return palier.select(CASES[name])


@pytest.mark.parametrize("name", CASES)
def test_the_best_assembly_keeps_its_reserve_and_says_why(name):
    found = selected(name).recommended
    best = found[0]
    assert best.role == "best"
    assert len({each.designation for each in found}) == len(found) <= 3
    assert best.designation == " + ".join(part.designation for part in best.parts)
    assert all(part.verdict == "pass" for each in found for part in each.parts)
    assert not {"load_reserve", "life_reserve", "static_safety", "track_reserve", "works_alone"} & set(best.lacks)
    assert all(value >= 2 for key, value in best.values.items() if key.endswith("static_safety"))
    assert best.margin >= 0.12  # the least that the policy asks of any check, which is that on the track
    assert all(2 <= len(each.why) <= 3 for each in found)
    assert "lighter" in best.why[-1]


@pytest.mark.parametrize("name", ["carriage", "door", "greased"])
def test_the_report_takes_the_recommendation_and_passes_its_audit(name, tmp_path):
    best = selected(name).recommended[0]
    palier.report(CASES[name], format="md").save(tmp_path / "report.md")
    [row] = palier.audit(tmp_path / "report.md").rows
    assert row.status == "pass"
    assert row.text == ", ".join(dict.fromkeys(part.designation for part in best.parts))
    assert (row.options, row.margin) == (best.options, best.margin)


def test_the_list_and_check_still_take_the_lightest():
    selection = selected("turnbuckle")
    masses = [assembly.mass_g for assembly in selection.assemblies]
    lightest = [part.designation for part in selection.assemblies[0].parts]
    assert masses == sorted(masses)
    assert [member.designation for member in palier.check_assembly(CASES["turnbuckle"]).members] == lightest
    assert [part.designation for part in selection.recommended[0].parts] != lightest


def test_an_assembly_of_one_part_gets_what_that_part_would_get_alone():
    alone = {key: value for key, value in CASES["mast"].items() if key != "assembly"}
    part = palier.select(edited(alone, {"load.radial": "10 kN", "family": "track_roller"})).recommended[0]
    whole = selected("mast").recommended[0]  # 15 kN × 600 / (2 × 450) on each roller
    assert (whole.designation, whole.options) == (part.designation, part.options)
    assert whole.values["life_km"] == pytest.approx(part.values["life_km"])


def test_a_cylinder_outdoors_gets_a_sealed_eye():
    assert "sealed against dirt and water" in " ".join(selected("cylinder").recommended[0].why)


def test_a_door_gets_two_like_bearings_on_a_shaft_with_a_reserve():
    best = selected("door").recommended[0]
    near, far = (part.designation for part in best.parts[:2])
    assert near == far
    assert not {"shaft_reserve", "no_caution"} & set(best.lacks)


def test_a_rod_that_only_just_escapes_buckling_is_held_against_it():
    euler = pi**2 * 210_000 * (pi * 16**4 / 64) / 1000**2
    case = {"assembly": {"type": "tie_rod", "length": "1000 mm", "rod": "16 mm"}, "motion.type": "static"}
    tight, ample = (palier.select(case | {"load.radial": f"{euler / s:.0f} N"}).recommended[0] for s in (3.32, 4))
    assert "load_reserve" in tight.lacks
    assert "its rod is only 1.1 times" in tight.why[1]
    assert "load_reserve" not in ample.lacks


def test_a_carriage_near_to_tipping_is_told_so():
    # The far rollers lift when the load stands over the near ones, 200 mm off centre.
    case = edited(
        CASES["carriage"], {"assembly.force_side": None, "assembly.gauge": "400 mm", "require.maker": "schaeffler"}
    )
    near, central = (palier.select(edited(case, {"assembly.offset_side": e})) for e in ("170 mm", "150 mm"))
    assert "steady" in near.recommended[0].lacks
    assert "steady" not in central.recommended[0].lacks


def test_where_none_passes_the_most_promising_says_what_it_waits_for():
    selection = palier.select(
        {"assembly": {"type": "tie_rod", "length": "500 mm"}, "load.radial": "5 kN", "motion.type": "static"}
    )
    assert (selection.recommended, selection.promising.needs) == ([], ["assembly.rod"])
    assert len(selection.promising.parts) == 2
