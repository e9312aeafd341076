"""A newcomer's mistakes in a company's own rules. None may leave a rule out in silence, or lead to a pass."""

import json

import pytest
from pytest import approx

import palier
from duties import STATIC, duty, line
from toy import requiring

LOADED = duty(STATIC, load_radial="1 kN")
HARMLESS = "format: 1\n" + requiring("bore > 0").replace("c:", "harmless:", 1)
STRICT = "format: 1\n" + requiring("bore > 100")
HINGE = """
assembly:
  types: {hinge: The hinge}
  members:
    top: {title: top, sets: {require.family: '["bush"]', SETS}}
fields:
  assembly.door: {unit: N, title: door}
  assembly.wind: {unit: N, title: wind}
"""
DOOR = duty(STATIC, assembly_type="hinge", assembly_door="2 kN", require_bore=10)


def folder_of(tmp_path, text):
    (tmp_path / "own.yaml").write_text("format: 1\n" + text)
    return tmp_path


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("rules/strict.yaml.txt", STRICT),
        ("rules/strict.json", json.dumps({"format": 1, "checks": {}})),
        ("rules/cases/strict.yaml", STRICT),
        ("food/strict.yaml", STRICT),
    ],
)
def test_a_rule_file_that_would_go_unread_is_refused(tmp_path, name, text):
    for path, content in (("rules/a.yaml", HARMLESS), ("rules/notes.txt", "See: a: b"), ("jobs/a.yaml", "title: T")):
        (tmp_path / path).parent.mkdir(exist_ok=True)
        (tmp_path / path).write_text(content)
    assert palier.check(LOADED, "GIS16", rules=tmp_path).verdict == "pass"
    (tmp_path / name).parent.mkdir(exist_ok=True)
    (tmp_path / name).write_text(text)
    with pytest.raises(palier.InputError, match=r"strict\..*would not be read"):
        palier.check(LOADED, "GIS16", rules=tmp_path)


def test_rules_in_a_linked_folder_count_once(tmp_path):
    for name, text in (("own", HARMLESS), ("shared", STRICT)):
        (tmp_path / name).mkdir()
        (tmp_path / name / "a.yaml").write_text(text)
    try:
        (tmp_path / "own/shared").symlink_to(tmp_path / "shared", target_is_directory=True)
        (tmp_path / "shared/back").symlink_to(tmp_path / "own", target_is_directory=True)
    except OSError:
        pytest.skip("this user can't make links")
    assert palier.check(LOADED, "GIS16", rules=tmp_path / "own").verdict == "fail"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (requiring("false", ', when: maker == "FLI"'), 'Write "fli"'),
        ('applies_to: series in ["gis"]\n' + requiring("false"), 'line 2: no part has the series "gis". Write "GIS"'),
        (requiring('"GIS 16" != designation'), 'Write "GIS16"'),
        (requiring("finish != zinc"), "put it in quotes"),
        (requiring("load.radial <= 10 kN"), "without their unit"),
        (requiring("false", ", when: given(assembly.lever)"), "can't read the keys under assembly"),
        ("fields: {require.static_safety: {title: T, default: 3}}", "its default would be ignored"),
        (HINGE.replace("{hinge", "{tie_rod").replace("SETS", "load.radial: 1"), "tie_rod exists already"),
    ],
)
def test_a_rule_that_could_never_act_is_refused(tmp_path, text, words):
    with pytest.raises(palier.InputError, match=words):
        palier.check(LOADED, "GIS16", rules=folder_of(tmp_path, text))


def test_a_word_that_no_part_has_is_named_in_the_results(tmp_path):
    rules = folder_of(tmp_path, 'applies_to: maker == "ina"\n' + requiring("false"))
    for result in (palier.check(LOADED, "GIS16", rules=rules), palier.select(LOADED, rules=rules)):
        assert any('maker "ina"' in assumption for assumption in result.assumptions)


@pytest.mark.parametrize("name", ["life: {", "life: {fallback: true, ", "doubled: {key: life_h, "])
def test_a_house_value_cannot_replace_a_makers_life(tmp_path, name):
    rules = folder_of(tmp_path, f"values:\n  {name}title: T, unit: h, is: 2 * running_life, source: ours}}")
    case = duty(load_radial="2 kN", motion_swing="20 deg", motion_frequency="150 /min", require_life="20000 h")
    result = palier.check(case, "GIS16", rules=rules)
    assert line(result, "life").verdict == "fail"
    assert result.values["life_h"] == approx(palier.check(case, "GIS16").values["life_h"])


@pytest.mark.parametrize(
    "sets",
    [
        "load.radial: [{when: assembly.wind < 10, is: assembly.door}, {is: 1000 * assembly.door}]",
        """load.radial: assembly.door, load.shock: '"none" if assembly.wind < 10 else "heavy"'""",
    ],
)
def test_a_member_waits_for_what_its_duty_depends_on(tmp_path, sets):
    rules = folder_of(tmp_path, HINGE.replace("SETS", sets))
    selection = palier.select(DOOR, rules=rules)
    assert (selection.verdict, selection.questions[0].field) == ("open", "assembly.wind")
    assert palier.check_assembly(DOOR, rules=rules).verdict == "open"
    assert palier.select(DOOR | {"assembly.wind": "5 N"}, rules=rules).verdict == "pass"


@pytest.mark.parametrize(
    ("sets", "more", "words"),
    [
        ("load.radial: assembly.door, load.axial: -1000 * assembly.door", {}, "negative load.axial"),
        ("load.radial: assembly.door", {"load.steps": [{"radial": "1 N", "share": "100 %"}]}, "in place of"),
    ],
)
def test_a_members_duty_is_held_to_the_rules_of_a_case(tmp_path, sets, more, words):
    with pytest.raises(palier.InputError, match=words):
        palier.select(DOOR | more, rules=folder_of(tmp_path, HINGE.replace("SETS", sets)))
