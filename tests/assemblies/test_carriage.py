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


def blamed(case):
    selection = palier.select(case)
    assert selection.verdict == "fail"
    return [check for conflict in selection.conflicts for check in conflict.checks]


def statics(case):
    return {line.name: line.value for line in palier.select(case).statics}


TALL = {"type": "carriage", "weight": "200 kg", "height": "600 mm", "wheelbase": "400 mm"}  # tips at g / 3


@pytest.mark.parametrize(
    ("motion", "stated", "acceleration"),
    [
        ({"stroke": "1 m", "frequency": "30 /min"}, None, 4 * 1 / 1**2),
        ({"stroke": "1 m", "frequency": "30 /min"}, "1 m/s2", 4 * 1 / 1**2),
        ({"stroke": "1 m", "frequency": "1 /min", "duration": "1 s"}, None, 4 * 1 / 1**2),
        ({"stroke": "1 m", "frequency": "30 /min", "velocity": "1.25 m/s"}, None, 1.25 / 0.2),  # ramps of 0.2 s
        ({"velocity": "1 m/s"}, "3.4 m/s²", 3.4),
    ],
)
def test_acceleration_tips_a_tall_carriage(motion, stated, acceleration):
    case = {"assembly": TALL | {"acceleration": stated}, "motion": motion}
    assert blamed(case) == ["stays_down"]
    assert statics(case)["lightest"] == approx(200 * 9.80665 / 4 - 200 * acceleration * 0.6 / 0.4 / 2)


def test_a_service_factor_never_holds_a_carriage_down():
    case = MOVING | {"assembly": TALL | {"acceleration": "3.2 m/s2"}}
    assert [palier.check_assembly(case | {"load.factor": factor}).verdict for factor in (1, 1.2)] == ["pass", "open"]


def test_a_force_that_holds_it_down_may_be_absent():
    keys = {"weight": "500 N", "force_down": "6 kN", "force_along": "600 N", "height": "600 mm"}
    assert blamed(carriage(**keys)) == ["stays_down_light"]
    assert statics(carriage(**keys))["least_when_light"] == approx(500 / 4 - 600 / 2)
    assert palier.check_assembly(carriage(**keys, force_down_stays=True)).verdict == "pass"


def test_an_empty_return_can_skid():
    case = carriage(weight="2 t", roller={"part": "NUKR35"}) | {"require.maker": "schaeffler"}
    assert palier.check_assembly(case).verdict == "pass"
    empty = palier.check_assembly(case | {"assembly": case["assembly"] | {"empty_weight": "10 kg"}})
    assert (empty.verdict, empty.values["least_roller_n"]) == ("fail", approx(10 * 9.80665 / 4))


def test_the_eccentric_row_is_loaded_most_when_the_carriage_is_empty():
    case = carriage(layout="upright", weight="1 kN", empty_weight="200 N", pitch="240 Nm", preload="100 N")
    assert statics(case)["on_eccentric"] == approx(240 / 0.6 - 200 / 2 + 100)


def test_rollers_that_would_overlap_fail():
    case = carriage(rollers=8, weight="30 kN", wheelbase="60 mm") | {"require.life": "5000 km"}
    assert blamed(case) == ["rollers_apart"]


def test_side_guide_rollers_take_what_needle_rollers_cannot():
    case = carriage(weight="800 kg", force_along="200 N", offset_side="50 mm") | {"require.series": "NUKR"}
    result = palier.check_assembly(case)
    assert (result.verdict, [member.member for member in result.members]) == ("pass", ["roller", "guide"])
    assert result.values["guide_roller_n"] == approx(200 * 50 / 600 + result.options["assembly.preload"])


def test_heavy_shocks_get_a_question_that_can_be_answered():
    case = carriage(weight="800 kg") | {"load.shock": "heavy", "require.maker": "schaeffler"}
    assert [question.field for question in palier.select(case).questions] == ["assembly.shock_factor"]
    result = palier.check_assembly(case | {"assembly": case["assembly"] | {"shock_factor": 3}})
    roller = result.members[0]
    rating = next(
        p for p in palier.parts(roller.designation, maker="schaeffler").parts if p["designation"] == roller.designation
    )
    assert result.verdict == "pass"
    assert roller.check.values["static_safety"] == approx(rating["static_n"] / (3 * 800 * 9.80665 / 4))


@pytest.mark.parametrize(("concentric", "eccentric"), [("GL10", "GVE10"), ("17C", "RPE17")])
def test_rollers_for_two_rails_fail(concentric, eccentric):
    case = carriage(layout="upright", weight="200 N", concentric={"part": concentric}, eccentric={"part": eccentric})
    assert blamed(case) == ["matched_rollers"]
