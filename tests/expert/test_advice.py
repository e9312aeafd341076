import copy

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import palier
from duties import STATIC, SWING, duty, passing
from strategies import FAMILIES, duties, spread, written

GIS = {"require.series": "GIS", "require.maker": "fli"}


def pasted(case, changes):
    """As a person would edit the file: written apart from the product's own editing."""
    case = copy.deepcopy(case)
    for change in changes:
        section, _, key = change.field.partition(".")
        holder, key = (case[section], key) if key and section in case else (case, change.field)
        holder.pop(key, None)
        if change.value is not None:
            holder[key] = change.value
    return case


def advised(case):
    return [(advice.field, advice.value, advice.parts) for advice in palier.select(case).advice]


@settings(max_examples=20)
@given(duties, st.sampled_from(FAMILIES), st.sampled_from([None, 6, 12, 13, 20, 50]), spread(1, 30))
def test_every_piece_of_advice_gives_the_parts_that_it_promised(base, family, bore, factor):
    case = written(base, lambda number, unit: (number * factor if unit == "N" else number, unit))
    case |= {"family": family, "require.bore": bore}
    selection = palier.select(case)
    promises = [([advice], advice.parts) for advice in selection.advice]
    promises += [(advice.changes, advice.parts) for advice in selection.paired_advice]
    assert not (promises and selection.verdict == "pass")
    for changes, parts in promises:
        assert len(passing(pasted(case, changes))) == parts > 0
        assert all(change.value is not None for change in changes if change.field.startswith(("load", "motion")))


def test_the_nearest_bores_and_the_largest_load():
    # GIS carries 23.5 kN at 12 mm, 21 kN at 14 mm, where its steel changes, and 32 kN at 16 mm.
    case = duty(STATIC, GIS, load_radial="23 kN", require_bore="14 mm")
    assert advised(case) == [
        ("require.bore", "16 mm", 1),
        ("require.bore", "12 mm", 1),
        ("require.series", None, len(passing(case | {"require.series": None}))),
        ("require.maker", None, 1),  # FLURO's sealed GIS16 has this bore.
        ("load.radial", "21000 N", 1),
    ]
    selection = palier.select(case)
    assert selection.advice[0].message == "With a bore of 16\u00a0mm, 1 part passes: GIS16."
    assert [set(conflict.fields) for conflict in selection.conflicts] == [
        {"load.radial", "require.series", "require.maker", "require.bore"}
    ]
    [miss] = selection.near_misses
    assert (miss.designation, miss.checks, miss.margin) == ("GIS14", ["housing_strength"], approx(21 / 23 - 1))


def test_regreasing():
    case = duty(SWING, GIS, load_radial="2 kN", require_bore=16, lubrication_relubricate=False)
    assert ("lubrication.relubricate", True, 1) in advised(case)


def test_the_best_life_on_offer():
    case = duty(GIS, load_radial="2 kN", motion_swing="20 deg", motion_frequency="150 /min", require_bore=16)
    # The first example's 33 298 h, halved for a load that doesn't reverse.
    assert ("require.life", "16600 h", 1) in advised(duty(case, require_life="1e6 h"))


def test_a_fine_thread_and_a_milder_temperature():
    case = duty(STATIC, GIS, load_radial="1 kN")
    assert ("require.thread", "M20x1.5", 1) in advised(duty(case, require_thread="M20"))
    cold = duty(case, require_bore=16, temperature={"min": "-80 °C", "max": "60 °C"})
    assert ("temperature", {"min": "-50 °C", "max": "60 °C"}, 1) in advised(cold)


def test_a_duty_cycle_is_scaled_as_a_whole():
    steps = [{"radial": "32 kN", "share": "50 %"}, {"radial": "8 kN", "share": "50 %"}]
    scaled = [{"radial": "16000 N", "share": "50 %"}, {"radial": "4000 N", "share": "50 %"}]
    assert ("load.steps", scaled, 1) in advised(duty(STATIC, GIS, load_steps=steps, require_bore=16))


def test_pairs_where_no_single_change_helps():
    case = duty(SWING, GIS, load_radial="2 kN", require_bore=15, lubrication_relubricate=False)
    case |= {"family": "rod_end", "require.maker": "fli"}
    selection = palier.select(case)
    pairs = [{change.field: change.value for change in advice.changes} for advice in selection.paired_advice]
    assert selection.advice == []
    assert {"require.bore": "16 mm", "lubrication.relubricate": True} in pairs


@pytest.mark.parametrize("hazard", [{"environment.corrosive": True}, {"environment.medium": "weather"}])
def test_no_advice_only_stops_a_check_from_applying(hazard):
    selection = palier.select(duty(SWING, GIS, hazard, load_radial="2 kN", require_bore=16))
    changed = {c.field for advice in selection.paired_advice for c in advice.changes} | {
        a.field for a in selection.advice
    }
    assert changed
    assert changed.isdisjoint(hazard)


@pytest.mark.parametrize(
    ("field", "value", "rest"),
    [
        ("track.material", "GG-15", {"family": "track_roller", "motion.velocity": "1 m/s", "require.bore": 16}),
        ("counterface.rz", "12 um", {"family": "bush", "motion.speed": "10 rpm", "require.life": "2000 h"}),
        ("lubrication.grease", "lithium", {"require.series": "GIS", "motion.speed": "10 rpm", "temperature": "150 °C"}),
    ],
)
def test_a_choice_that_the_case_fixes_may_be_left_to_the_solver(field, value, rest):
    case = rest | {"load.radial": "5 kN"}
    advice = {advice.field: advice for advice in palier.select(case | {field: value}).advice}[field]
    assert (advice.value, advice.parts) == (None, len(passing(case)))


def test_another_family_is_no_answer_to_an_open_question():
    load = {"radial": "2 kN", "frequency": "0.2 Hz"}
    motion = {"swing": "20 deg", "frequency": "150 /min"}
    selection = palier.select({"family": "spherical", "load": load, "motion": motion, "require.bore": 12})
    assert "load.direction" in [question.field for question in selection.questions]
    assert "family" not in [advice.field for advice in selection.advice]
