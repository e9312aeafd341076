"""Influences against closed forms; overturning values and the chart's regions against `check`."""

import math
import random
from xml.etree import ElementTree

import numpy as np
import pytest
import yaml

import palier
from palier.operations.influences import chart_of
from palier.operations.loading import prepare
from palier_explain.style import Style
from palier_solver.case.editing import edited, written
from palier_solver.evaluation.levels import VERDICTS
from palier_solver.evaluation.survey import judge
from palier_solver.evaluation.trace import trace_part
from palier_solver.expert.outlines import outlines
from palier_solver.expert.regions import size_map
from palier_solver.locations import BUILT_IN
from terminal import run


def stored(name):
    return {k: v for k, v in yaml.safe_load((BUILT_IN / "cases" / name).read_text("utf-8")).items() if k != "expect"}


def duty(**keys):
    return edited({}, {key.replace("__", "."): value for key, value in keys.items()})


ROLLING = duty(load__radial="2 kN", motion__velocity="1 m/s", require__life="5000 h")
SWINGING = duty(load__radial="2 kN", motion__swing="20 deg", motion__frequency="150 /min", require__life="8000 h")
TURNING = duty(load__radial="3 kN", motion__speed="20 rpm", require__life="2000 h")
STEPS = [
    {"radial": "3 kN", "share": "30 %", "speed": "200 rpm"},
    {"radial": "1 kN", "share": "70 %", "speed": "600 rpm"},
]


def influences(case, part=None, **more):
    return {each.field: each for each in palier.check(case, part, **more).influences}


def verdict_of(case, part):
    """The verdict of `check` on this one case as it is written, without the reasons."""
    knowledge, loaded = prepare(case, None, None)
    method, position = knowledge.locate(knowledge.find_part(part))
    return VERDICTS[judge(method, knowledge.facts(loaded.facts), np.array([position])).verdicts[0]]


def traced(case, part):
    """What `check` finds, without its searches."""
    knowledge, loaded = prepare(case, None, None)
    return trace_part(knowledge, knowledge.facts(loaded.facts), knowledge.find_part(part))


@pytest.mark.parametrize(("part", "exponent"), [("NATR25", 10 / 3), ("NUTR25", 10 / 3), ("LR5205-2Z", 3)])
def test_a_rollers_life_goes_by_its_exponent_and_inversely_to_speed(part, exponent):
    found = influences(ROLLING, part)
    assert found["load.radial"].elasticity == pytest.approx(-exponent, abs=1e-3)
    assert found["load.radial"].change == pytest.approx(1.1**-exponent - 1, abs=1e-4)
    assert found["motion.velocity"].elasticity == -1
    assert list(found)[:2] == ["load.radial", "motion.velocity"]


def test_the_words_tell_of_a_real_step():
    found = influences(ROLLING, "NATR25")
    assert found["load.radial"].message.split() == ["10", "%", "more", "radial", "load:", "27", "%", "less", "life"]
    assert (found["load.radial"].of, found["temperature.max"].elasticity) == ("life_h", 0)


def test_steps_are_scaled_together():
    found = influences({"load": {"steps": STEPS}}, "NATR25")
    assert (found["load.radial"].elasticity, found["motion.speed"].elasticity) == (-3.333, -1)


def test_a_figure_that_cannot_rise_is_lowered():
    share = influences(edited(ROLLING, {"motion.duty": "100 %"}), "NATR25")["motion.duty"]
    assert (share.elasticity, share.step, share.change) == (-1, -0.1, pytest.approx(1 / 0.9 - 1, abs=1e-4))


def test_temperature_is_told_in_kelvin():
    hot, hotter = (edited(SWINGING, {"temperature": f"{degrees} °C"}) for degrees in (100, 110))
    before, after = (palier.check(case, "GAR25-UK").values["life_h"] for case in (hot, hotter))
    heat = influences(hot, "GAR25-UK")["temperature.max"]
    assert after < before
    assert (heat.step, heat.change) == (10, pytest.approx(after / before - 1, abs=1e-4))
    assert heat.message.split()[:3] == ["10", "K", "hotter:"]
    assert influences(hot, "GAR25-UK", units="inch")["temperature.max"].message.split()[:2] == ["18", "°F"]


def test_without_a_life_it_is_the_governing_margin():
    result = palier.check(duty(load__radial="9 kN", motion__type="static"), "GIS16")
    first = result.influences[0]
    assert (first.field, first.elasticity, first.of) == ("load.radial", -1, result.governing)
    assert chart_of(result, Style()) is None


def test_a_datasheets_part_has_them_too():
    roller, bush = (influences(stored(f"datasheet/{name}.yaml")) for name in ("track_roller", "polymer_bush"))
    assert roller["load.radial"].elasticity == -3.333
    assert (bush["load.radial"].elasticity, bush["motion.speed"].elasticity) == (-1, -1)  # its limit of p·v


def test_design_choices_are_held():
    """A larger load gets a shorter greasing interval from `check`, which hides some of what the load does."""
    case = duty(load__radial="25 kN", motion__swing="35 deg", motion__frequency="6 /min", require__life="10000 h")
    case = edited(case, {"load.direction": "alternating"})
    result = palier.check(case, "GE50-DO")
    held = edited(
        case, {"lubrication.every": written(result.values["greasing_every_h"], "h"), "load.radial": "27.5 kN"}
    )
    change = next(each.change for each in result.influences if each.field == "load.radial")
    assert change == pytest.approx(
        palier.check(held, "GE50-DO").values["life_h"] / result.values["life_h"] - 1, abs=1e-4
    )


def test_readings_play_no_part_in_influences():
    case = stored("hg1/gar25_uk.yaml")
    assert case["factors"]
    assert influences(case) == influences(edited(case, {"factors": None}))


@pytest.mark.parametrize(
    ("case", "part"),
    [
        (SWINGING, "GIS16"),
        (TURNING, "EGB2520-E40"),
        (ROLLING, "NUTR25"),
        ({"load": {"steps": STEPS}}, "NATR25"),
        (duty(load__radial="20 kN", motion__swing="90 deg", motion__frequency="0.5 /min"), "GE25-UK"),
    ],
)
def test_each_value_overturns_when_pasted_in_and_a_nearer_one_does_not(case, part):
    result = palier.check(case, part)
    assert len(result.overturns) >= 5
    for turn in result.overturns:
        trace = traced(edited(case, {turn.field: turn.value}), part)
        assert trace.verdict == turn.verdict != result.verdict, turn
        finding = next(finding for finding in trace.findings if finding.id == turn.check)
        assert (finding.verdict, Style().say(finding.title)) == (turn.verdict, turn.fault)
        if turn.field in ("motion.tilt", "load.axial", "load.peak", "temperature.max"):
            figure, unit = turn.value.split()
            nearer = max(0, float(figure) * 0.97 - (0.01 if unit == "deg" else 1))
            assert verdict_of(edited(case, {turn.field: written(nearer, unit)}), part) == result.verdict, turn


@pytest.mark.parametrize("name", ["datasheet/inch_rod_end.yaml", "hg1/ge50_do.yaml"])
def test_they_overturn_a_datasheets_part_and_one_with_readings(name):
    case = stored(name)
    turns = palier.check(case).overturns[::3]
    assert turns
    assert [palier.check(edited(case, {t.field: t.value})).verdict for t in turns] == [t.verdict for t in turns]


def test_the_tilt_that_overturns_is_just_beyond_the_catalogues_and_an_answer_is_not_doubted():
    limit = palier.show("GIS16").parts[0]["tilt_deg"]
    tilts = [turn.value for turn in palier.check(SWINGING, "GIS16").overturns if turn.field == "motion.tilt"]
    assert tilts == [written(limit + 0.1, "deg")]
    answered = edited(SWINGING, {"motion.tilt": "2 deg", "environment.medium": "dry"})
    assert not {"motion.tilt", "environment.medium"} & {t.field for t in palier.check(answered, "GIS16").overturns}


def within(loops, point):
    """By the even-odd rule, on logarithmic axes."""
    x, y = np.log(point)
    crossed = 0
    for loop in loops:
        (x0, y0), (x1, y1) = np.log(loop).T, np.roll(np.log(loop), 1, axis=0).T
        spans = (x0 > x) != (x1 > x)
        crossed += np.count_nonzero(y < y0[spans] + (x - x0[spans]) * (y1 - y0)[spans] / (x1 - x0)[spans])
    return crossed % 2 == 1


def mapped(case, part):
    knowledge, loaded = prepare(case, None, None)
    found = size_map(knowledge, loaded.facts, knowledge.find_part(part))
    return found, {knowledge.catalogue.text(region.row, "designation"): region for region in found.regions}


def at(case, found, speed, load):
    scales = ((found.speed, speed), (found.load, load))
    return edited(case, {s.rule.names[0]: written(float(f"{figure:.5g}"), s.rule.unit) for s, figure in scales})


@pytest.mark.parametrize(("case", "part"), [(SWINGING, "GIS16"), (TURNING, "EGB2520-E40"), (ROLLING, "NUTR25")])
def test_every_region_agrees_with_check(case, part):
    found, regions = mapped(case, part)
    chance = random.Random(1)
    assert len(regions) >= 9
    for name, region in regions.items():
        # Points near the edge on both sides, where a mistake would show, and some from anywhere.
        edge = chance.sample([point for loop in region.loops for point in loop], 12) if region.loops else []
        near = [(x * chance.choice((0.8, 1.25)), y * chance.choice((0.8, 1.25))) for x, y in edge]
        scales = (found.speed, found.load)
        far = [tuple(s.low * (s.high / s.low) ** chance.random() for s in scales) for _ in range(2)]
        seen = set()
        for x, y in near + far:
            sides = {within(region.loops, (x * dx, y * dy)) for dx in (0.93, 1.07) for dy in (0.93, 1.07)}
            if len(sides) == 1 and all(s.low < figure < s.high for s, figure in zip(scales, (x, y), strict=True)):
                seen |= sides
                assert {verdict_of(at(case, found, x, y), name) == "pass"} == sides, (name, x, y)
        assert seen == {bool(region.loops), False}, name


def test_a_roller_has_a_least_load_and_the_table_gives_both_ends():
    found, regions = mapped(ROLLING, "NUTR25")
    [(least, most)] = regions["NUTR25"].loads
    assert least == pytest.approx(palier.show("NUTR25").parts[0]["static_n"] / 60, rel=0.02)
    verdicts = [
        palier.check(at(ROLLING, found, 1, load), "NUTR25").verdict
        for load in (least * 0.97, least * 1.001, most * 0.999, most * 1.03)
    ]
    assert [verdict == "pass" for verdict in verdicts] == [False, True, True, False]
    assert not within(regions["NUTR25"].loops, (1, least / 2))


def test_the_hatched_region_is_open():
    case = duty(load__radial="25 kN", motion__swing="35 deg", motion__frequency="6 /min", require__life="30000 h")
    found, regions = mapped(case, "GE50-DO")
    axes = (np.geomspace(s.low * 1.1, s.high / 1.1, 9) for s in (found.speed, found.load))
    seen = set()
    for x, y in np.reshape(np.meshgrid(*axes), (2, -1)).T.tolist():
        around = [(x * dx, y * dy) for dx in (0.93, 1.07) for dy in (0.93, 1.07)]
        drawn = {within(found.unfailed, point) + within(regions["GE50-DO"].loops, point) * 1 for point in around}
        if len(drawn) == 1:
            seen.add(verdict := ("fail", "open", "pass")[drawn.pop()])
            assert verdict_of(at(case, found, x, y), "GE50-DO") == verdict, (x, y)
    assert seen == {"fail", "open", "pass"}


def test_a_hole_and_an_island_get_loops_of_their_own():
    marked = np.zeros((7, 7), dtype=bool)
    marked[:3, :3], marked[1, 1], marked[3, 3] = True, False, True
    assert sorted(map(len, outlines(marked))) == [4, 4, 12]


def test_the_size_wanted_does_not_hide_the_others_and_variants_are_alike():
    _, regions = mapped(edited(SWINGING, {"require.bore": "16 mm"}), "GIS16")
    assert regions["GIS20"].verdict == "pass"
    assert all(name.endswith("-PP") for name in mapped(ROLLING, "NATR25-PP")[1])


def test_a_duty_cycle_is_marked_at_its_largest_figures():
    found, regions = mapped({"load": {"steps": STEPS}}, "NATR25")
    assert (found.speed.here, found.load.here) == (600, 3000)
    [(_, most)] = regions["NATR25"].loads
    for share, passes in ((0.99, True), (1.03, False)):
        steps = [{**s, "radial": f"{round(most * share * k)} N"} for s, k in zip(STEPS, (1, 1 / 3), strict=True)]
        assert (verdict_of({"load": {"steps": steps}}, "NATR25") == "pass") == passes


def test_the_chart_is_in_the_readers_units_and_a_name_stays_text():
    case = edited(stored("datasheet/track_roller.yaml"), {"datasheet.name": "<b>R&D_1</b>"})
    chart = chart_of(palier.check(case), Style("en", "inch"))
    said = "".join(ElementTree.fromstring(chart.svg).itertext())
    assert all(words in said for words in ("Radial load (lbf)", "(ft/min)", "<b>R&D_1</b> passes"))
    assert [row[:2] for row in chart.table.rows] == [("<b>R&D_1</b>", "pass")]


def test_a_part_that_passes_nowhere_says_so():
    result = palier.check(edited(SWINGING, {"motion.tilt": "40 deg"}), "GIS16")
    chart = chart_of(result, Style())
    assert "GIS16 passes nowhere" in chart.svg
    assert {row[1:] for row in chart.table.rows} == {("fail", "–", "–")}
    assert all(math.isfinite(each.elasticity) for each in result.influences)


@pytest.mark.parametrize(
    ("section", "said"),
    [
        ("influences: {load.radail: {}}", 'Did you mean "load.radial"'),
        ("what_if: {motion.tilt: {instead: {a: b}}}", "takes toward and says"),
        ("what_if: {load.shock: {instead: {mild: mild shocks}}}", "not an answer"),
        ("what_if: {load.shock: {instead: {heavy: blows}, assumption: usual_frok}}", 'Did you mean "usual_fork"'),
    ],
)
def test_a_mistake_in_these_sections_is_named(tmp_path, section, said):
    (tmp_path / "house.yaml").write_text(f"format: 1\n{section}\n")
    with pytest.raises(palier.InputError, match=said):
        palier.check(SWINGING, "GIS16", rules=[tmp_path])


def test_the_command_tells_what_matters_and_writes_the_chart(tmp_path):
    case, chart = tmp_path / "roller.yaml", tmp_path / "sizes.svg"
    case.write_text(yaml.safe_dump(ROLLING))
    status, said, *_ = run("check", case, "NUTR25", "--chart", chart)
    assert status == 0
    assert "10 % more radial load: 27 % less life" in said
    assert "It would fail with a tilt of" in said
    assert "NUTR25 passes" in "".join(ElementTree.parse(chart).getroot().itertext())


@pytest.mark.parametrize(("motion", "name"), [({"type": "static"}, "a.svg"), ({"velocity": "1 m/s"}, "a.png")])
def test_a_chart_that_cannot_be_drawn_is_refused(tmp_path, motion, name):
    case = tmp_path / "roller.yaml"
    case.write_text(yaml.safe_dump({"load": {"radial": "2 kN"}, "motion": motion}))
    assert run("check", case, "NUTR25", "--chart", tmp_path / name)[0] == 2
    assert not (tmp_path / name).exists()


@pytest.mark.parametrize("ending", ["md", "html"])
def test_a_report_tells_what_matters(tmp_path, ending):
    case, report = tmp_path / "roller.yaml", tmp_path / f"roller.{ending}"
    case.write_text(yaml.safe_dump(ROLLING))
    run("report", case, "NUTR25", "-o", report)
    said = report.read_text("utf-8").replace("\xa0", " ")
    for words in ("27 % less life", "(Too hot)", "Where each size passes", "Passes at 1 m/s"):
        assert words in said
