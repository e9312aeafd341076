"""A company's own rules, lists and makers, added with no Python."""

import json
import shutil
from pathlib import Path

import jsonschema
import pytest
import yaml

import palier
from duties import STATIC, duty, line, with_verdict
from palier.interview.engine import Interview, State
from palier.operations.loading import knowledge_of
from palier_explain.style import Style
from terminal import run
from toy import requiring

ROOT = Path(__file__).parent.parent
COMPANY = ROOT / "docs/made-up-company"
OWN = {"rules": COMPANY / "rules", "catalogue": COMPANY / "catalogue"}
FLAGS = ["--rules", COMPANY, "--catalogue", COMPANY]
FILLER = COMPANY / "rules/cases/filler.yaml"
NAMES = set((ROOT / "catalogue").rglob("*.names.yaml"))
MANIFESTS = set((ROOT / "catalogue").rglob("*.yaml")) - NAMES


def test_the_made_up_maker_is_selected_and_explained_beside_the_real_ones():
    passers = [c for c in palier.select(FILLER, **OWN).candidates if c.verdict == "pass"]
    assert passers[0].designation == "AC12"
    assert {"acme", "fli", "fluro", "schaeffler"} == {candidate.maker for candidate in passers}
    status, output, _ = run("check", FILLER, "--all", *FLAGS)
    assert status == 0
    assert "Acme catalogue (made up), formula 3" in " ".join(output.split())


def test_house_rules_hold_for_every_maker_under_their_own_source():
    zinc = line(palier.check(FILLER, "GIR12-UK", **OWN), "no_zinc_near_food")
    assert (zinc.verdict, zinc.source) == ("fail", "Made-up house standard, section 5")
    case = duty(STATIC, load_radial="11 kN")  # 32 / 11 is under 3
    assert with_verdict(palier.check(case, "GIS16", **OWN), "fail") == {"least_static_safety"}
    assert palier.check(case, "GIS16").verdict == "pass"


def test_a_case_remembers_the_rules_that_it_was_read_with():
    assert palier.check(palier.load_case(FILLER, **OWN), "AC12Z").governing == "no_zinc_near_food"
    with pytest.raises(palier.InputError, match=r"environment\.food"):
        palier.load_case(FILLER)


def test_a_house_field_comes_up_in_the_interview():
    state = State(case={"family": "rod_end", "load.radial": "1 kN", **STATIC}, passed=["require.bore"])
    prompt = Interview(knowledge_of(**OWN), Style("fr")).next_prompt(state)
    assert ("environment.food=true", "Elle travaille en zone alimentaire") in [
        (a.value, a.label) for a in prompt.answers
    ]


def test_ranking_by_price_and_by_preference():
    def first(ranking):
        return [candidate.designation for candidate in palier.select(FILLER, rank=ranking, **OWN).candidates[:3]]

    assert first("price") == ["GIS12", "GKIW12", "AC12"]
    assert first("preferred")[0] == "GIRSW12RR"
    status, _, errors = run("select", ROOT / "cases/fli_example_1.yaml", "--rank", "price")
    assert (status, "--catalogue" in errors) == (2, True)


def test_a_makers_parts_without_its_method_never_pass():
    result = palier.check(duty(STATIC, load_radial="1 N"), "AC12", catalogue=OWN["catalogue"])
    assert (result.verdict, result.governing) == ("open", "method")


def test_a_house_rule_cannot_switch_a_built_in_one_off(tmp_path):
    (tmp_path / "own.yaml").write_text(
        "format: 1\nvalues:\n  permissible_load: {title: T, unit: N, is: 1e9, source: ours}\n"
        "checks:\n  housing_strength: {topic: load, title: T, source: ours, require: permissible_load > 1e8}\n"
    )
    result = palier.check(duty(STATIC, load_radial="40 kN"), "GIS16", rules=tmp_path)
    assert (line(result, "housing_strength").verdict, line(result, "house.housing_strength").verdict) == (
        "fail",
        "pass",
    )


def test_an_edited_rule_file_is_read_again(tmp_path):
    for limit, verdict in ((10, "pass"), (100, "fail")):
        (tmp_path / "own.yaml").write_text("format: 1\n" + requiring(f"bore > {limit}"))
        assert palier.check(duty(STATIC, load_radial="1 kN"), "GIS16", rules=tmp_path).verdict == verdict


def test_rules_check_runs_the_examples():
    status, output, _ = run("rules", "check", COMPANY)
    assert (status, output) == (0, "Rule files: 3, all valid. Examples run: 1. Problems: 0.\n")


@pytest.mark.parametrize(
    ("name", "text", "status", "words"),
    [
        ("a.yaml", requiring("true", ", when: bore > 5000"), 1, "a.yaml, line 3: no part can reach c"),
        ("a.yaml", "applies_to: bore > 5000\n" + requiring("true"), 1, "line 2: no part can reach this file"),
        ("a.yaml", requiring('series != "GISS"'), 1, 'no part has the series "GISS"'),
        ("m/a.yaml", "method: {title: T, applies_to: bore > 5000}\n", 1, "no part can reach this method"),
        ("cases/b.yaml", "part: AC8\nexpect: {verdict: pass}\n", 1, "b.yaml: the verdict is open, not pass"),
        ("a.yaml", requiring("static_safty > 3"), 2, 'Did you mean "static_safety"'),
        ("m/a.yaml", "method: {title: T, applies_to: bore > 5}\n", 2, "already has a method"),
    ],
)
def test_rules_check_finds(tmp_path, name, text, status, words):
    folder = shutil.copytree(OWN["rules"], tmp_path / "rules")
    (folder / name).parent.mkdir(exist_ok=True)
    (folder / name).write_text("format: 1\n" + text)
    found = run("rules", "check", folder, "--catalogue", OWN["catalogue"])
    assert found[0] == status
    assert words in found[1] + found[2]


@pytest.mark.parametrize(
    ("kind", "files", "bad"),
    [
        ("case", [*(ROOT / "cases").glob("*.yaml"), FILLER], {"load": {"radiel": "1 kN"}}),
        ("rules", [*(ROOT / "rules").rglob("*.yaml"), OWN["rules"] / "house.yaml"], {"format": 1, "checks": {"c": {}}}),
        ("catalogue", [*MANIFESTS, *OWN["catalogue"].glob("*.yaml")], {"tables": [{}]}),
        ("names", NAMES, {"format": 1, "code": {}}),
    ],
)
def test_the_schemas_accept_our_files_and_refuse_a_bad_one(kind, files, bad):
    validator = jsonschema.Draft202012Validator(json.loads(run("rules", "schema", kind, *FLAGS)[1]))
    for path in files:
        data = json.loads(json.dumps(yaml.load(path.read_text("utf-8"), yaml.CSafeLoader)))
        assert [(path.name, error.json_path) for error in validator.iter_errors(data)] == []
    assert not validator.is_valid(bad)
