import math

import pytest
from pytest import approx

import palier
from palier.interview.engine import Interview, State
from palier.operations.loading import knowledge_of, style_of

CYLINDER = {"type": "cylinder", "piston": "80 mm", "rod": "56 mm", "pressure": "210 bar"}
MAST = {"type": "mast", "weight": "20 kN", "reach": "600 mm", "wheelbase": "500 mm"}
SWING = {"swing": "30 deg", "frequency": "2 /min"}


def test_the_eye_carries_the_push_as_an_alternating_load():
    result = palier.check_assembly({"assembly": CYLINDER, "motion": SWING, "require.series": "GIHNRK..-LO"})
    push, pull = 21 * math.pi * 40**2, 21 * math.pi * (40**2 - 28**2)
    assert (result.values["push_n"], result.values["pull_n"]) == approx((push, pull))
    [eye] = result.members
    alone = {"load": {"radial": f"{push:.1f} N", "direction": "alternating"}, "motion": SWING}
    expected = palier.check(alone, eye.designation).values
    for key in ("equivalent_load_n", "permissible_load_n", "life_h"):
        assert eye.check.values[key] == approx(expected[key], rel=1e-4)


def test_a_long_piston_rod_buckles():
    selection = palier.select({"assembly": CYLINDER | {"rod": "36 mm", "length": "2 m"}, "motion": SWING})
    euler = math.pi**2 * 210_000 * math.pi * 36**4 / 64 / 2000**2
    assert [conflict.checks for conflict in selection.conflicts] == [["buckling"]]
    assert {line.name: line.value for line in selection.statics}["buckling_safety"] == approx(euler / 105_557.5)


def test_a_mast_with_its_load_to_one_side():
    keys = {"offset_side": "100 mm", "gauge": "800 mm", "acceleration": "0.980665 m/s2"}
    result = palier.check_assembly({"assembly": MAST | keys, "motion.velocity": "0.3 m/s"})
    assert result.values["heaviest_roller_n"] == approx(22_000 * 600 / 500 * (400 + 100) / 800)
    assert result.values["guide_roller_n"] == approx(22_000 * 100 / 500)
    assert [member.member for member in result.members] == ["roller", "guide"]


@pytest.mark.parametrize(
    ("case", "words"),
    [
        ({"assembly": CYLINDER, "load.radial": "1 kN"}, "the pressure gives"),
        ({"assembly": CYLINDER | {"rod": "90 mm"}}, "thinner"),
        ({"assembly": MAST | {"force_side": "1 kN"}}, "not a key of the assembly mast"),
    ],
)
def test_a_figure_that_would_go_unchecked_is_refused(case, words):
    with pytest.raises(palier.InputError, match=words):
        palier.load_case(case)


@pytest.mark.parametrize(
    ("assembly", "motion"), [(CYLINDER, SWING | {"type": "swing"}), (MAST, {"type": "travel", "velocity": "0.3 m/s"})]
)
def test_the_interview_reaches_a_pass(assembly, motion):
    answers = {f"assembly.{key}": value for key, value in assembly.items()}
    answers |= {f"motion.{key}": value for key, value in motion.items()}
    interview = Interview(knowledge_of(None, None), style_of("en", "metric"))
    state = interview.answer(State(), "assembly.type", assembly["type"])
    while prompt := interview.next_prompt(state):
        state = interview.answer(state, prompt.id, answers.get(prompt.id))
    assert palier.select(state.case).verdict == "pass"


def test_a_company_adds_a_check_to_an_assembly(tmp_path):
    rule = "{topic: load, title: Low pressure, require: assembly.pressure <= 160, source: Standard 4}"
    (tmp_path / "limit.yaml").write_text(f"format: 1\nextends: [cylinder]\nchecks:\n  low_pressure: {rule}\n")
    selection = palier.select({"assembly": CYLINDER, "motion": SWING}, rules=tmp_path)
    assert [conflict.checks for conflict in selection.conflicts] == [["low_pressure"]]
