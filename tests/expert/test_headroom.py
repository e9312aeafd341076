import math

from hypothesis import assume, given, settings
from hypothesis import strategies as st
from pytest import approx

import palier
from duties import STATIC, duty
from strategies import FAMILIES, duties, written


def limits(case, part):
    return {limit.key: (limit.value, limit.check) for limit in palier.check(case, part).headroom}


def with_radial(case, newtons):
    load = dict(case["load"])
    if "steps" in load:
        figures = [float(step["radial"].split()[0]) for step in load["steps"]]
        scaled = [f"{figure * newtons / max(figures)!r} N" for figure in figures]
        load["steps"] = [step | {"radial": figure} for step, figure in zip(load["steps"], scaled, strict=True)]
    else:
        load["radial"] = f"{newtons!r} N"
    return case | {"load": load}


@settings(max_examples=20)
@given(duties, st.sampled_from(FAMILIES), st.randoms(use_true_random=False))
def test_a_part_passes_just_below_its_largest_load_and_not_just_above(base, family, random):
    case = written(base) | {"family": family}
    fits = [candidate for candidate in palier.select(case).candidates if candidate.verdict == "pass"]
    assume(fits)
    part = random.choice(fits)

    def checked(duty):
        return palier.check(duty, part.designation, maker=part.maker)

    largest = checked(case).values["max_radial_load_n"]
    assert checked(with_radial(case, 0.99 * largest)).verdict == "pass"
    assert checked(with_radial(case, 1.02 * largest)).verdict != "pass"


def test_limits_written_out():
    case = {"load.radial": "2 kN", "motion.speed": "10 rpm"}
    assert limits(case, "GIS16") == {
        "max_radial_load_n": (21500 / 2, "load_ratio"),
        # pv = 0.5 at p = 50 × 2 / 21.5 N/mm², on a ball of 28.57 mm.
        "max_speed_rpm": (approx(0.5 / (50 * 2 / 21.5) / (math.pi * 0.02857) * 60, rel=1e-3), "pv"),
        "max_temperature_c": (220, "grease_temperature"),
    }


def test_a_part_that_fails_or_has_no_load_yet_still_has_its_largest_load():
    for case in (duty(STATIC, load_radial="90 kN"), STATIC):
        assert limits(case, "GIS16")["max_radial_load_n"] == (32000, "housing_strength")


def test_a_part_that_no_load_can_save_has_none():
    assert limits(duty(STATIC, load_radial="1 kN", lubrication_relubricate=False), "GIS16") == {}


def test_no_largest_load_is_given_below_the_least_one():
    """GIS16 carries half of its 32 kN under a pulsating load."""
    case = duty(STATIC, load_radial="60 kN")
    assert limits(case | {"load.radial_min": "10 kN"}, "GIS16")["max_radial_load_n"][0] == approx(16000)
    assert "max_radial_load_n" not in limits(case | {"load.radial_min": "50 kN"}, "GIS16")
