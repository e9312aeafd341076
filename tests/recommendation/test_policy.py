"""How the policy is weighed, and what a company can do with it."""

from pathlib import Path

import pytest

import palier
from terminal import run

ROOT = Path(__file__).parent.parent.parent
COMPANY = ROOT / "docs/made-up-company"
STAY = {"family": "rod_end", "load": {"radial": "11.8 kN"}, "motion": {"type": "static"}}
CYLINDER = {
    "load": {"radial": "60 kN", "direction": "alternating"},
    "motion": {"swing": "30 deg", "frequency": "4 /min"},
    "require": {"series": "GE..-DO", "bore": "60 mm", "life": "9000 h"},
}


def with_policy(tmp_path, policy):
    (tmp_path / "policy.yaml").write_text(f"format: 1\npolicy: {policy}\n")
    return tmp_path


def test_a_safety_of_one_is_listed_first_and_never_recommended():
    selection = palier.select(STAY)
    assert selection.candidates[0].margin < 0.25
    for part in selection.recommended:
        assert part.margin >= 0.25
        assert part.values["static_safety"] >= 2
        assert 2 <= len(part.why) <= 3
    assert selection.recommended[0].why[-1].startswith("The lighter ")


def test_a_lighter_part_is_not_blamed_for_what_the_best_lacks_too():
    selection = palier.select(ROOT / "examples/feed_linkage.yaml")
    best = selection.recommended[0]
    assert "second_opinion" in best.lacks
    assert best.why[-1].endswith("passes too, but it falls further short on the same points.")
    assert {note.split(",")[0] for note in selection.assumptions if note.startswith("for ")} == {
        "for this duty",
        f"for {best.designation}",
    }


def test_a_short_life_is_not_recommended_when_none_is_asked():
    case = {"family": "track_roller", "load": {"radial": "2 kN"}, "motion": {"velocity": "1 m/s"}}
    selection = palier.select(case)
    assert selection.candidates[0].values["life_h"] < 2000
    assert all(part.values["life_h"] >= 10_000 for part in selection.recommended)


def test_the_greasing_is_solved_for_the_reserve_and_the_report_keeps_it():
    selection = palier.select(CYLINDER)
    least, best = selection.candidates[0], selection.recommended[0]
    assert least.designation == best.designation
    assert least.values["life_h"] < 1.25 * 9000 <= best.values["life_h"]
    assert best.options["greasing_every_h"] < least.options["greasing_every_h"]
    pasted = CYLINDER | {"lubrication": {"every": f"{best.options['greasing_every_h']} h"}}
    assert palier.check(pasted, best.designation).values["life_h"] == pytest.approx(best.values["life_h"])
    report = palier.report(CYLINDER, format="md").content
    assert best.conditions[0].partition(":")[2].encode() in report
    [row] = palier.audit(report, name="report.md").rows
    assert (row.verdict, row.options) == ("pass", best.options)


@pytest.mark.parametrize(("load", "inch"), [("5 kN", False), ("1124 lbf", True)])
def test_the_part_is_in_the_cases_own_units(load, inch):
    case = {"family": "bush", "load": {"radial": load}, "motion": {"swing": "30 deg", "frequency": "10 /min"}}
    best = palier.select(case).recommended[0]
    assert palier.show(best.designation, maker=best.maker).parts[0]["inch_size"] is inch


def test_where_no_part_has_everything_the_nearest_says_what_it_lacks():
    case = STAY | {"require": {"series": "GI", "bore": "10 mm", "maker": "fli"}, "load": {"radial": "12 kN"}}
    [best] = palier.select(case).recommended
    assert "static_safety" in best.lacks
    assert best.why[1].startswith("Against it: ")


def test_where_none_passes_it_leads_with_an_open_part_and_what_would_settle_it():
    selection = palier.select({"family": "rod_end", "load": {"radial": "5 kN"}, "motion": {"swing": "20 deg"}})
    assert (selection.recommended, selection.promising.needs) == ([], ["motion.frequency"])
    assert (
        palier.check(
            STAY | {"load": {"radial": "5 kN"}}, selection.promising.designation, maker=selection.promising.maker
        ).margin
        > 0.25
    )


def test_the_made_up_company_replaces_part_of_the_policy_and_gets_another_part(tmp_path):
    case = COMPANY / "rules/cases/filler.yaml"
    released = ROOT / "tests/released/company"
    before, after = (palier.select(case, rules=folder, catalogue=folder) for folder in (released, COMPANY))
    assert [c.designation for c in before.candidates] == [c.designation for c in after.candidates]
    assert (before.recommended[0].designation, after.recommended[0].designation) == ("GIRSW12RR", "GKIW12")


def test_a_policy_changes_no_verdict_and_can_ask_for_more(tmp_path):
    rules = with_policy(tmp_path, "{preferences: {static_safety: {worth: 1000, require: static_safety >= 6}}}")
    own, usual = palier.select(STAY, rules=rules), palier.select(STAY)
    assert own.candidates == usual.candidates
    assert usual.recommended[0].values["static_safety"] < 6 <= own.recommended[0].values["static_safety"]


@pytest.mark.parametrize(
    ("preference", "said"),
    [
        ("{worth: 5}", "give one of"),
        ("{worth: 5, reserve: 2}", "give one of"),
        ("{worth: 5, require: boer > 1}", "bore"),
    ],
)
def test_a_faulty_preference_is_refused_with_its_place(tmp_path, preference, said):
    with pytest.raises(palier.InputError, match=f"policy.yaml, line 2.*{said}"):
        palier.select(STAY, rules=with_policy(tmp_path, f"{{preferences: {{own: {preference}}}}}"))


def test_the_terminal_leads_with_it_and_folds_the_same_part_of_two_makers():
    _, output, _ = run("select", ROOT / "cases/fli_example_1.yaml", "--all")
    assert output.index("Best choice") < output.index("Verdict")
    assert "\n  fluro GIXS16" in output
    assert output.count("pin material: S235") <= 4
