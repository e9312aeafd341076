"""Cases at the edges of the methods. The right answers are model-written, and were checked against the catalogues.

Each kind has its own tests, with other parts and figures, beside those of its method.
"""

from pathlib import Path

import pytest

import palier

HERE = Path(__file__).parent
# The verdict of the case's part, and words that its summary, cautions or conditions must hold.
PARTS = {
    "shock_while_swinging": ("fail", "shock"),
    "shock_while_rolling": ("fail", "32\xa0500"),
    "service_factor_ignored": ("fail", "20\xa0000"),
    "service_factor_too_low": ("fail", "static factor"),
    "greased_once_in_23_years": ("pass", "by the clock"),
    "greased_monthly": ("fail", "lubrication.every"),
    "greased_weekly_would_do": ("pass", "by the clock"),
    "greased_every_3_years": ("fail", "life"),
    "gate_opened_twice_an_hour": ("pass", "seal"),
    "track_with_many_passes": ("pass", "harden"),
    "track_with_few_passes": ("open", "10 million passes"),
    "thousand_years": ("pass", "guide only"),
    "cold_alloy_housing": ("fail", "-0.013"),
    "hot_and_never_regreased": ("open", "one fill"),
    "one_degree_colder": ("open", "0.0039"),
    "large_tilt": ("open", "tilt"),
    "tilted_cylindrical_tread": ("open", "edge"),
    "fretting": ("open", "fretting"),
    "gl_under_axial_load": ("open", "flat"),
    "plain_c45": ("open", "heat-treated"),
    "thrust_bearing_under_radial_load": ("fail", "direction"),
    "sealed_bush_outdoors": ("pass", "seal"),
    "bush_under_water": ("open", "water"),
}
SELECTIONS = {
    "carriage_tips_over": "fail",
    "carriage_without_its_down_force": "fail",
    "rollers_overlap": "fail",
    "rollers_for_two_rails": "fail",
    "gl_with_gv": "fail",
    "post_on_two_bushes": "fail",
    "carriage_with_drive": "pass",
    "carriage_with_shocks": "pass",
    "load_over_one_bearing": "pass",
    "overhung_pivot": "pass",
    "crank_rod": "pass",
    "unsealed_at_140": "pass",
}


def case(name):
    return HERE / f"{name}.yaml"


@pytest.mark.parametrize(("name", "expected"), PARTS.items())
def test_the_verdict_of_the_named_part(name, expected):
    result, (verdict, words) = palier.check(case(name)), expected
    assert result.verdict == verdict
    assert words in " ".join([result.summary, *result.cautions, *result.conditions])


@pytest.mark.parametrize(("name", "verdict"), SELECTIONS.items())
def test_the_verdict_of_the_selection(name, verdict):
    selection = palier.select(case(name))
    assert (selection.verdict, bool(selection.recommended), selection.questions) == (verdict, verdict == "pass", [])


def test_greasing_goes_by_the_clock():
    assert palier.check(case("greased_once_in_23_years")).values["greasing_every_h"] <= 8766
    assert palier.check(case("greased_weekly_would_do")).values["greasing_every_h"] >= 168
    monthly = palier.load_case(case("greased_monthly")).data | {"lubrication": {"every": "4 week"}}
    result = palier.check(monthly)
    assert (result.verdict, result.options["greasing_interval_h"]) == ("pass", pytest.approx(672 * 0.02))


def test_one_gate_gets_one_life_however_its_pauses_are_written():
    gate = palier.load_case(case("gate_opened_twice_an_hour")).data
    timed = gate | {"motion": {"swing": "110 deg", "frequency": "2 /h", "duration": "5 s"}}
    by_duty = gate | {"motion": {"swing": "110 deg", "frequency": "6 /min", "duty": f"{100 / 180:.6f} %"}}
    one, other = (palier.check(written).values for written in (timed, by_duty))
    assert (one["life_cycles"], one["life_h"]) == pytest.approx((other["life_cycles"], other["life_h"]), rel=1e-4)
    assert one["life_h"] == pytest.approx(one["life_cycles"] / 2)


def test_no_pin_of_4_mm_passes_under_5_kn():
    assert min(c.bore_mm for c in palier.select(case("4_mm_pin")).candidates if c.family == "bush") > 4


@pytest.mark.parametrize("name", ["m5_at_12_kn", "no_life_asked", "single_angular_bearing"])
def test_what_barely_passes_is_not_recommended(name):
    selection = palier.select(case(name))
    assert selection.candidates[0].designation not in [part.designation for part in selection.recommended]
    assert (selection.recommended[0].lacks, selection.recommended[0].cautions) == ([], [])


def test_mounting_heat_and_friction():
    assert "130" not in " ".join(palier.check(case("mounting_heat")).instructions)
    friction = next(step for step in palier.check(case("bush_friction")).workings if step.symbol.startswith("μ"))
    assert 0.04 <= friction.value <= 0.07
