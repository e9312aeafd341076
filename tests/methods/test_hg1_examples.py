"""HG 1's worked examples with their readings taken away, wholly or in part. cases/hg1 has them with the readings."""

from pathlib import Path

import pytest
import yaml

import palier
from duties import line
from palier_solver.errors import InputError

EXAMPLES = Path(__file__).parents[2] / "cases/hg1"


def example(name, *without):
    case = yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8"))
    del case["expect"]
    for key in without:
        del (case if key in case else case["factors"])[key]
    return case


@pytest.mark.parametrize(("name", "printed"), [("ge50_do", 12291), ("egf30260_e40", 560)])
def test_our_own_curves_give_the_printed_life(name, printed):
    result = palier.check(example(name, "factors"))
    assert result.verdict == "pass"
    assert result.values["life_h"] == pytest.approx(printed, rel=0.06)


def test_bronze_comes_out_on_the_safe_side():
    result = palier.check(example("gikr25_pb", "factors"))
    assert result.verdict == "pass"
    assert 0.8 * 7524 < result.values["life_h"] < 7524


@pytest.mark.parametrize(
    ("name", "named"),
    [
        ("ge50_uk_2ts", ["figure 13 (p. 56) at p = 111", "pv* = 0.1", "-20 °C", "1.2°", "β = 12°", "figure 27"]),
        ("ge50_sw", ["figure 13 (p. 56) at p = 66", "pv* = 0.06", "figure 25", "figure 26", "0.2 Hz"]),
        ("gar25_uk", ["at p = 38.5", "figure 16 (p. 58) at v = 0.0033", "figure 17 (p. 59) at pv = 0.1", "100 °C"]),
        ("zwb607060", ["at p = 33.3", "pv* = 0.04", "figure 18", "Rz = 1.6", "B/d = 1", "β = 30°"]),
    ],
)
def test_an_open_life_names_the_figures_and_where_to_read_them(name, named):
    result = palier.check(example(name, "factors"))
    assert (result.verdict, line(result, "life").verdict) == ("open", "open")
    message = " ".join(line(result, "life").message.split())
    assert [text for text in named if text not in message] == []


def test_the_older_method_gives_the_life_that_its_own_catalogue_prints():
    assert palier.check(example("gar25_uk", "factors")).values["life_h"] == pytest.approx(5316, rel=0.01)


@pytest.mark.parametrize(("hours", "verdict"), [(5000, "pass"), (13000, "open"), (14000, "fail")])
def test_the_older_method_fails_only_beyond_two_and_a_half_times_its_life(hours, verdict):
    assert palier.check(example("gar25_uk", "factors") | {"require": {"life": f"{hours} h"}}).verdict == verdict


def test_with_some_readings_only_the_missing_ones_are_asked_for():
    result = palier.check(example("ge50_sw", "f_alpha", "f_Hz"))
    message = line(result, "life").message
    assert (result.verdict, "life_h" in result.values) == ("open", False)
    assert ("figure 25" in message, "figure 27" in message, "figure 13" in message) == (True, True, False)


def test_readings_need_a_part():
    with pytest.raises(InputError, match="Add part"):
        palier.load_case(example("ge50_do", "part"))


def test_the_reading_for_an_interval_needs_that_interval():
    result = palier.check(example("ge50_do", "lubrication"))
    assert result.verdict == "open"
    assert "lubrication.interval" in line(result, "life").message


def test_readings_for_the_bore_leave_the_flange_its_own_curves():
    case = example("egf30260_e40") | {"load": {"radial": "1 kN", "axial": "7.5 kN"}}
    # p = 140 × 7500 / 35 200 = 29.83 and v = 0.055, so pv = 1.64: f_p = 0.99, f_v = 0.995 and f_pv = 0.642.
    assert palier.check(case).values["life_h"] == pytest.approx(1000 / 1.64 * 0.99 * 0.995 * 0.642 * 0.97 * 0.5, 0.01)


def test_readings_serve_every_step_and_the_result_says_so():
    steps = [{"radial": "120 kN", "share": "50 %"}, {"radial": "60 kN", "share": "50 %"}]
    whole, stepped = (palier.check(example("zwb607060") | extra) for extra in ({}, {"load": {"steps": steps}}))
    assert stepped.values["life_h"] == pytest.approx(whole.values["life_h"] / 0.75)
    assert any("least favourable" in said for said in stepped.assumptions)


@pytest.mark.parametrize(("name", "load"), [("ge50_do", 25), ("egf30260_e40", 14), ("gar25_uk", 16)])
@pytest.mark.parametrize(("second", "verdict"), [(1, "pass"), (1.2, "open")])
def test_a_reading_that_palier_can_work_out_holds_for_one_duty_only(name, load, second, verdict):
    case = example(name)
    del case["load"]["radial"]
    case["load"]["steps"] = [
        {"radial": f"{load} kN", "share": "50 %"},
        {"radial": f"{load * second} kN", "share": "50 %"},
    ]
    assert line(palier.check(case), "readings_for_one_duty").verdict == verdict


def test_the_calculation_lists_a_reading_once():
    workings = palier.check(example("ge50_do")).workings
    assert [step.shown for step in workings if step.symbol == "f_p"] == ["0.29"]
