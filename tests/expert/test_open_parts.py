"""Open, but useful: what would do, which part is nearest, what is worth asking, and what went unused."""

import re

import pytest

import palier

SWING = {"load.radial": "5 kN", "motion.swing": "30 deg", "motion.frequency": "10 /min", "require.life": "10000 h"}
COLD = {
    "part": "GE60-UK-2TS",
    "load.radial": "50 kN",
    "motion.swing": "30 deg",
    "motion.frequency": "1 /min",
    "temperature": "-21 to 40 °C",
    "require.life": "1000 h",
}


def said(case, check="life"):
    return next(line.message for line in palier.check(case).checks if line.id == check).replace("\xa0", " ")


def test_one_degree_colder_says_which_reading_would_do():
    # At -20 °C it lasts 154 263 h with f_ϑ = 0.6, so 1000 h take 0.6 · 1000 / 154 263 = 0.00389.
    assert "passes if f_ϑ is at least 0.0039; Schaeffler HG 1 reads 0.6 at -20 °C" in said(COLD)
    assert "at least 0.0039" in palier.check(COLD).summary
    assert b"at least 0.0039" in palier.report(COLD, format="html").content
    assert palier.check(COLD | {"factors.f_theta": 0.0039}).verdict == "pass"
    assert palier.check(COLD | {"factors.f_theta": 0.0038}).verdict != "pass"


def test_several_factors_are_given_as_their_product():
    # p = 5000 N / (20 mm · 15 mm) = 16.67 N/mm² and v = 0.001745 m/s, so 10 000 h take 10 000 · pv / 7000 = 0.0416.
    case = SWING | {"part": "ZWB202415"}
    assert "passes if f_p · f_pv* · f_ϑ · f_R · f_B · f_β is at least 0.042" in said(case)
    assert "f_β = 0.75 at 30°" in said(case)
    readings = {"f_p": 1, "f_pv_star": 0.7, "f_theta": 1, "f_R": 0.5, "f_B": 0.6, "f_beta": 0.2}
    assert palier.check(case | {"factors": readings}).verdict == "pass"


@pytest.mark.parametrize(
    ("case", "keys"),
    [
        ({"part": "GE 30 C", "load.axial": "500 N", "temperature": "100 °C"}, {"b_2": "b2", "y": "y"}),
        ({"part": "GE 25 TXE-2LS"}, {"b_4": "b4"}),
        ({"part": "SB25", "require.maker": "thk", "require.life": "5000 h"}, {"b_5": "thk_b5"}),
    ],
)
def test_the_figures_pass_when_pasted_in_for_any_maker(case, keys):
    case = SWING | {"require.maker": "skf"} | case
    bounds = dict(re.findall(r"(\w+) is at (?:least|most) (\d+(?:\.\d+)?)", said(case)))
    assert bounds.keys() == keys.keys()
    assert palier.check(case | {"factors": {keys[symbol]: bounds[symbol] for symbol in keys}}).verdict == "pass"


def test_a_part_that_no_reading_can_save_says_so():
    assert "no reading" in said(SWING | {"part": "SB25", "require.maker": "thk", "require.life": "90000 h"})


def test_a_duty_beyond_the_method_fails_where_it_would_at_best():
    wet = SWING | {"part": "EGB2020-E40", "environment.medium": "water", "counterface.material": "stainless"}
    assert "Even at best" in said(wet | {"require.life": "100000 h"})
    assert palier.check(wet | {"require.life": "100000 h"}).verdict == "fail"
    assert palier.check(wet | {"require.life": "10 h"}).verdict == "open"


def test_open_parts_go_by_nearness_unless_a_ranking_is_named():
    case = SWING | {"require.series": "ZWB", "require.life": "200000 h"}
    by_mass = palier.select(case, rank="mass").candidates
    assert [part.mass_g for part in by_mass] == sorted(part.mass_g for part in by_mass)
    first = palier.select(case).candidates[0]

    def needed(part):
        return float(re.search(r"at least (\d+(?:\.\d+)?)", said(case | {"part": part.designation}))[1])

    # HG 1's example reads 0.99 · 0.9 · 1 · 0.82 · 0.7 · 0.75 = 0.38.
    assert needed(first) <= 0.39 < needed(by_mass[0])


def test_passing_parts_keep_their_order():
    case = SWING | {"require.bore": 20}
    plain, by_mass = (
        [part.designation for part in palier.select(case, rank=rank).candidates if part.verdict == "pass"]
        for rank in (None, "mass")
    )
    assert plain == by_mass != []


def test_a_question_counts_only_the_parts_that_its_answer_can_settle():
    case = {"load.radial": "5 kN", "motion.swing": "30 deg", "require.life": "100 h", "require.bore": 20}
    [asked] = palier.select(case | {"require.series": "GE..-UK"}).questions
    assert (asked.field, asked.parts) == ("motion.frequency", 1)
    # The life of ELGOTEX needs readings, whatever the frequency.
    elgotex = palier.select(case | {"require.series": "ZWB"})
    assert (elgotex.verdict, elgotex.questions) == ("open", [])


def test_a_fact_without_a_bearing_is_reported_by_check_and_by_select():
    case = {"load.radial": "2 kN", "motion.speed": "20 rpm", "track.radius": "80 mm", "require.bore": 20}
    assert any("no use of track.radius" in warning for warning in palier.check(case, "EGB2020-E40").warnings)
    assert not any("no use of" in warning for warning in palier.check(case, "NUTR20").warnings)
    assert "no use of track.radius" in palier.select(case | {"family": "bush"}).assumptions[0]
    assert not any("no use of" in line for line in palier.select(case).assumptions)
