"""What must hold for every part under any duty."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import palier
from palier.operations.loading import prepare
from palier_solver.evaluation.levels import FAIL, PASS, overall
from palier_solver.evaluation.survey import judge
from realistic import realistic_duties
from strategies import duties, spread, written

# A roller skids under too little load, so more load rightly cures these.
MINIMUM_LOAD_CHECKS = {"minimum_load"}


def verdicts(case, ignoring=frozenset()):
    knowledge, loaded = prepare(case)
    facts = knowledge.facts(loaded.facts)
    levels = np.zeros(len(knowledge.catalogue), dtype=int)
    for method in knowledge.methods:
        if len(method.part_set):
            batch = judge(method, facts, np.arange(len(method.part_set)))
            levels[batch.rows] = overall(batch.levels[[check.id not in ignoring for check in method.checks]])
    return levels


def cured(before, after):
    catalogue = prepare({})[0].catalogue
    return [catalogue.text(row, "designation") for row in np.flatnonzero((before == FAIL) & (after == PASS))]


@given(duties, spread(1.01, 20))
def test_more_load_never_turns_fail_into_pass(duty, factor):
    heavier = written(duty, lambda number, unit: (number * factor if unit == "N" else number, unit))
    assert cured(verdicts(written(duty), MINIMUM_LOAD_CHECKS), verdicts(heavier)) == []


@given(duties, spread(21, 300))
def test_warming_never_turns_fail_into_pass(duty, celsius):
    cool, warm = (written(duty | {"temperature": (t, "°C")}) for t in (20, celsius))
    assert cured(verdicts(cool), verdicts(warm)) == []


OTHER_UNITS = {
    "N": lambda n: (n / 4.4482216152605, "lbf"),
    "mm": lambda n: (n / 25.4, "in"),
    "°C": lambda n: (n * 1.8 + 32, "°F"),
    "deg": lambda n: (math.radians(n), "rad"),
    "/min": lambda n: (n / 60, "Hz"),
    "Hz": lambda n: (n * 60, "/min"),
    "rpm": lambda n: (n, "tr/min"),
    "m/s": lambda n: (n * 60, "m/min"),
    "h": lambda n: (n * 60, "min"),
    "%": lambda n: (n, "%"),
}


@settings(max_examples=20)
@given(duties)
def test_a_change_of_units_changes_nothing(duty):
    converted = written(duty, lambda number, unit: OTHER_UNITS[unit](number))
    assert palier.load_case(converted).facts == palier.load_case(written(duty)).facts
    quoted = {"conflicts": {"__all__": {"message"}}}  # it quotes the case as it was written
    quoted |= {"recommended": True, "promising": True, "assumptions": True}  # a case in inches favours inch parts
    first, second = (palier.select(case).model_dump(exclude=quoted) for case in (converted, written(duty)))
    assert first == second


@settings(max_examples=30)
@given(duties, st.randoms(use_true_random=False))
def test_select_and_check_agree(duty, random):
    case = palier.load_case(written(duty))
    candidates = palier.select(case).candidates
    for candidate in random.sample(candidates, min(3, len(candidates))):
        result = palier.check(case, candidate.designation, maker=candidate.maker)
        assert (result.verdict, result.options) == (candidate.verdict, candidate.options)
        assert result.governing == candidate.governing
        assert all(math.isclose(result.values[key], value, rel_tol=1e-9) for key, value in candidate.values.items())


@settings(max_examples=30)
@given(duties, st.randoms(use_true_random=False))
def test_every_open_or_failed_check_says_why(duty, random):
    knowledge, case = prepare(written(duty))
    for row in random.sample(range(len(knowledge.catalogue)), 4):
        name, maker = (knowledge.catalogue.text(row, column) for column in ("designation", "maker"))
        result = palier.check(case, name, maker=maker)
        for finding in result._reasons.findings:
            if finding.verdict == "open":
                assert finding.gaps or finding.reason, (name, finding.id)
        assert "{" not in "".join(check.message + check.remedy for check in result.checks)


HARSH = {"load.axial": "3 kN", "load.peak": "90 kN", "load.shock": "heavy", "load.direction": "alternating"}
HARSH |= {"motion.tilt": "9 deg", "temperature": "-70 to 190 °C", "environment.medium": "sea_water"}
HARSH |= {"environment.corrosive": True, "environment.dirt": "heavy", "environment.ph": 2, "track.radius": "20 mm"}
HARSH |= {"lubrication.relubricate": False}


@pytest.mark.parametrize("key", HARSH)
def test_a_part_passes_on_an_unknown_fact_only_if_it_would_on_a_harsh_one(key):
    for duty in realistic_duties(25, seed=4):
        duty.pop("load.radial_min", None)
        unknown, harsh = (verdicts(duty | {key: value}) for value in ("unknown", HARSH[key]))
        assert cured(np.where(harsh < PASS, FAIL, harsh), unknown) == [], duty


@pytest.mark.parametrize("key", HARSH)
def test_an_unknown_fact_can_be_checked_advised_on_and_reported(key):
    case = {
        "load.radial": "5 kN",
        "motion.speed": "20 rpm",
        "require.life": "1000 h",
        "require.bore": 20,
        key: "unknown",
    }
    assert key in {question.field for question in palier.select(case).questions}
    for part in ("GIS20", "GE20-DO", "EGB2020-E40", "NUTR20"):
        assert b"<html" in palier.report(case, part, format="html").content
