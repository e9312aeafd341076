from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import palier

CASES = Path(__file__).parents[2] / "cases"
MOVING = {"motion.velocity": "0.5 m/s"}
FRAME = {"type": "carriage", "wheelbase": "600 mm", "gauge": "400 mm"}


def carriage(**keys):
    return MOVING | {"assembly": FRAME | keys}


@pytest.mark.parametrize("rollers", [4, 6, 10])
def test_resting_loads_are_those_of_a_rigid_plate_on_equal_springs(rollers):
    case = carriage(
        rollers=rollers, weight="1000 kg", force_down="2 kN", force_along="1 kN", height="200 mm",
        offset_along="40 mm", offset_side="30 mm", roll="50 Nm",
    )  # fmt: skip
    down = 9806.65 + 2000
    x, y = (grid.ravel() for grid in np.meshgrid(np.linspace(-0.3, 0.3, rollers // 2), [-0.2, 0.2]))
    # Of all the forces in equilibrium, equal springs take those of least energy.
    forces = np.linalg.pinv([np.ones(rollers), x, y]) @ [down, down * 0.04 + 1000 * 0.2, down * 0.03 + 50]
    values = palier.check_assembly(case).values
    assert (values["heaviest_roller_n"], values["lightest_roller_n"]) == approx((forces.max(), forces.min()))


def test_a_flat_carriage_takes_its_weight_axially():
    case = carriage(
        layout="flat", weight="400 N", force_side="600 N", offset_along="100 mm", height="50 mm", preload="0 N"
    )
    result = palier.check_assembly(case | {"require.series": ["GL", "GLE"]})
    assert result.values["heaviest_roller_n"] == approx(600 / 2 + 600 * 0.1 / 0.6)
    assert result.values["axial_roller_n"] == approx(400 / 4 + 600 * 0.05 / 0.4 / 2 + 400 * 0.1 / 0.6 / 2)
    assert [(m.designation, m.count) for m in result.members] == [("GL10", 2), ("GLE10", 2)]


def test_profile_rollers_get_both_studs_and_the_preload_that_makes_them_roll():
    case = carriage(layout="upright", weight="1 kN") | {"family": "profile_roller", "require.guide_diameter": 10}
    result = palier.check_assembly(case)
    concentric, eccentric = result.members
    assert (result.verdict, concentric.designation) == ("pass", eccentric.designation)
    assert result.options["concentric.stud"].startswith("LFZ")
    assert result.options["eccentric.stud"].startswith("LFE")
    assert result.options["assembly.preload"] > eccentric.check.values["minimum_load_n"]
    assert result.values["heaviest_roller_n"] == 500 + result.options["assembly.preload"]


@pytest.mark.parametrize(
    "loads",
    [
        {"layout": "flat", "weight": "0 N", "force_side": "1 kN"},
        {"layout": "upright", "weight": "200 N", "pitch": "300 Nm"},
    ],
)
def test_the_roller_that_the_load_relieves_must_roll_too(loads):
    roller = {"part": "LRG12-35-10-2RZ"}  # it skids below 5,200 / 60 = 87 N
    case = carriage(concentric=roller, eccentric=roller, **loads)
    assert palier.check_assembly(case).options["assembly.preload"] == 100
    assert palier.check_assembly(case | {"assembly": case["assembly"] | {"preload": "50 N"}}).verdict == "fail"


def test_both_rows_share_one_track_that_suits_the_more_loaded():
    case = carriage(layout="upright", weight="5 kN") | {"family": "track_roller", "require.outer": 35}
    result = palier.check_assembly(case)
    alone = MOVING | {"load.radial": f"{result.values['heaviest_roller_n']} N"}
    needed = palier.check(alone, result.members[0].designation, maker=result.members[0].maker).options["track_material"]
    assert [member.check.options["track_material"] for member in result.members] == [needed, needed]


def test_a_carriage_that_tips_names_the_conflict():
    selection = palier.select(carriage(weight="500 kg", offset_side="250 mm"))
    assert (selection.verdict, [conflict.checks for conflict in selection.conflicts]) == ("fail", [["stays_down"]])


def test_a_missing_gauge_is_asked_for_and_nothing_passes():
    selection = palier.select(carriage(weight="500 kg", offset_side="20 mm", gauge=None))
    assert (selection.verdict, [question.field for question in selection.questions]) == ("open", ["assembly.gauge"])


def test_a_rack_takes_the_rollers_to_its_own_size():
    case = palier.load_case(CASES / "rack_drive.yaml").data
    geared = palier.check_assembly(case | {"assembly": case["assembly"] | {"pinion": "60 mm"}})
    assert geared.values["pinion_torque_nm"] == approx(1500 * 0.030)
    assert geared.verdict == "open"  # until the case gives the torque graph's readings
    strong = case | {"rack": {"max_force": dict.fromkeys([10, 15, 20, 25, 35], "9 kN")}}
    # P = 1.2 × 1.42 kN; size 10 lasts 1.225 × (10.8 / 1.71)³ × 100 km = 30 900 km.
    assert palier.check_assembly(strong).members[0].designation == "GL10"


def test_a_rack_too_weak_in_every_size_names_the_conflict():
    case = palier.load_case(CASES / "rack_drive.yaml").data
    selection = palier.select(case | {"rack": {"max_force": dict.fromkeys([10, 15, 20, 25, 35], "1 kN")}})
    assert selection.verdict == "fail"
    assert {"rack.force", "rack.max_force"} <= set(selection.conflicts[0].fields)
