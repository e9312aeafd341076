"""Cases whose figures could be read in more than one way."""

import pytest

import palier
from duties import SWING, duty, line
from terminal import run

HALF = {"radial": "2 kN", "share": "50 %"}


@pytest.mark.parametrize(
    ("case", "part"),
    [
        (duty(SWING, load_radial="2 kN", motion_stroke="500 mm"), "EGB2020-E40"),
        (duty(SWING, load_radial="2 kN", motion_type="swing", motion_speed="5000 rpm"), "GE20-UK"),
        (duty(SWING, load_steps=[HALF, HALF | {"speed": "5000 rpm"}]), "GIS16"),
        (duty(SWING, load_radial="2 kN", motion_type="rotation", motion_speed="5 rpm"), "GIS16"),
        (duty(load_radial="2 kN", motion_speed="5 rpm", motion_velocity="50 m/s"), "EGB2020-E40"),
    ],
)
def test_a_motion_that_the_method_would_ignore_leaves_the_part_open(case, part):
    result = palier.check(case, part)
    assert (result.verdict, line(result, "one_motion").verdict) == ("open", "open")


def test_one_end_of_a_tie_rod_may_turn_while_the_case_swings():
    case = duty(SWING, load_radial="500 N", assembly_type="tie_rod") | {"assembly.right.speed": "10 rpm"}
    assert palier.check_assembly(case).verdict == "pass"


def test_a_least_load_above_the_one_that_the_statics_give_is_refused():
    case = duty(SWING, assembly_type="tie_rod", assembly_torque="20 Nm", assembly_lever="50 mm")  # 400 N
    with pytest.raises(palier.InputError, match="radial_min is above"):
        palier.select(case | {"load.radial_min": "90 kN"})


def test_the_ends_of_a_range_may_be_dotted():
    nested = palier.load_case({"temperature": {"min": "0 °C", "max": "60 °C"}, "require": {"bore": {"min": 10}}})
    dotted = palier.load_case({"temperature.min": "0 °C", "temperature.max": "60 °C", "require": {"bore.min": 10}})
    assert dotted.facts == nested.facts


@pytest.mark.parametrize(
    ("case", "words"),
    [
        ({"temperature": "20 °C", "temperature.max": "60 °C"}, "duplicate"),
        ({"temperature.max": "60 °C", "temperature": "20 °C"}, "duplicate"),
        ({"temperature.max": "0 °C", "temperature.min": "60 °C"}, "minimum above"),
        ({"motion.speed": "1.500 rpm"}, "ambiguous"),
        ({"load.radial": "1.500 daN"}, "ambiguous"),
        ({"motion.duty": 0.25}, 'Write "25 %"'),
        (None, "a path or a mapping"),
        ([{"load.radial": "1 kN"}], "a path or a mapping"),
    ],
)
def test_refused(case, words):
    with pytest.raises(palier.InputError, match=words):
        palier.load_case(case)


def test_an_error_is_in_the_language_asked_for(tmp_path):
    (tmp_path / "case.yaml").write_text("load: {radial: 25}")
    status, _, errors = run("select", tmp_path / "case.yaml", "--lang", "fr")
    assert (status, "ligne 1" in errors, "n'a pas d'unité" in errors) == (2, True, True)
