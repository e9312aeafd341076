"""What expressions mean, for one part and for a column of parts alike."""

from textwrap import dedent

import numpy as np
import pytest
from pytest import approx

from palier_solver.evaluation.levels import VERDICTS
from palier_solver.evaluation.survey import judge
from palier_solver.files.documents import Document
from toy import check, requiring, toy

STEPS = {"load.steps": [{"radial": "500 N", "share": "75 %"}, {"radial": "2000 N", "share": "25 %"}]}


def verdicts(knowledge, case):
    """Of the first check, for parts A, B and C, whose ratings are 1000 N, 4000 N and unknown."""
    facts = knowledge.facts(knowledge.read_case(Document(case)).facts)
    column = [VERDICTS[level] for level in judge(knowledge.methods[0], facts, np.arange(3)).levels[0]]
    assert column == [check(knowledge, case, part).checks[0].verdict for part in "ABC"]
    return " ".join(column)


@pytest.mark.parametrize(
    ("require", "extra", "expected"),
    [
        ("static_rating >= 2000", "", "fail pass open"),
        ("not static_rating < 2000", "", "fail pass open"),
        ("static_rating != 1000", "", "fail pass open"),
        ("static_rating not in [1000, 3]", "", "fail pass open"),
        ("static_rating > 2000 or bore > 25", "", "fail pass pass"),
        ("static_rating > 2000 and bore < 25", "", "fail pass fail"),
        ("load.radial <= static_rating", "", "open open open"),
        ("max(load.radial, 0) >= 0", "", "open open open"),
        ("0 * load.radial == 0", "", "open open open"),
        ("known(static_rating)", "", "pass pass fail"),
        ("(1 if static_rating > 2000 else 2) == 1", "", "fail pass open"),
        ("(1 if load.radial > 2000 else 1) == 1", "", "pass pass pass"),
        ("15 < bore <= 20", "", "fail pass fail"),
        ('liner in ["ptfe", "steel"]', "", "pass fail pass"),
        ("bore / 0 > 9 ** 9 ** 2", "", "pass pass pass"),
        ("(bore - 20) / (bore - 20) > 0", "", "pass open pass"),
        ("sqrt(bore / bore - 2) > 0", "", "open open open"),
        ("false", ", when: static_rating > 2000", "n/a fail open"),
        ("true", ", when: static_rating > 2000", "n/a pass pass"),
        ("bore > 15", ", when: load.radial > 0", "open pass pass"),
        ("bore > 15", ", otherwise: open, reason: ask", "open pass pass"),
        ("bore > 50", ", open_if: static_rating > 2000, doubt: ask", "fail open open"),
    ],
)
def test_an_unknown_is_never_a_pass(tmp_path, require, extra, expected):
    assert verdicts(toy(tmp_path, requiring(require, extra)), {}) == expected


@pytest.mark.parametrize(
    ("require", "expected"),
    [
        ("step.radial <= static_rating", "fail pass open"),
        ("mean(step.radial) <= static_rating", "pass pass open"),
        ("mean(step.radial) == 875 and total(step.radial) == 2500 and smallest(step.radial) == 500", "pass pass pass"),
        ("largest(step.radial / static_rating) <= 0.5", "fail pass open"),
    ],
)
def test_duty_cycles(tmp_path, require, expected):
    assert verdicts(toy(tmp_path, requiring(require)), STEPS) == expected


def test_the_worst_step_governs(tmp_path):
    [line] = check(toy(tmp_path, requiring("step.radial <= static_rating")), STEPS, "A").checks
    assert (line.margin, line.value, line.limit) == (-0.5, 2000, 1000)
    assert "in step 2" in line.message


@pytest.mark.parametrize(
    ("between", "below", "above", "expected"),
    [
        ("linear", "hold", "open", [1, 1.5, None]),
        ("linear", "open", "hold", [None, 1.5, 2]),
        ("up", "hold", "open", [1, 2, None]),
        ("down", "open", "hold", [None, 1, 2]),
        ("exact", "open", "open", [None, None, None]),
    ],
)
def test_table_ends(tmp_path, between, below, above, expected):
    table = f"at: bore, x_unit: mm, x: [15, 25], y: [1, 2], between: {between}, below: {below}, above: {above}"
    knowledge = toy(tmp_path, f"tables:\n  t: {{title: T, source: made up, key: t, {table}}}\n" + requiring("t > 0"))
    results = [check(knowledge, {}, part) for part in "ABC"]
    assert [result.values.get("t") for result in results] == expected
    assert verdicts(knowledge, {}) == " ".join("open" if value is None else "pass" for value in expected)
    assert all("outside its table" in r.checks[0].message for r in results if r.verdict == "open")


def test_a_reading_replaces_a_missing_factor_for_the_cases_own_part_only(tmp_path):
    rules = """
        fields:
          readings.k: {role: reading, title: k}
        values:
          k: {title: k, key: k, given: readings.k, open: "read figure 3 at {bore}"}
        checks:
          c: {topic: life, title: T, source: made up, require: k > 0.5}
    """
    knowledge, case = toy(tmp_path, rules), {"readings.k": 0.8, "part": "A"}
    own, other = check(knowledge, case, "A"), check(knowledge, case, "B")
    assert (own.verdict, own.workings[-1].basis) == ("pass", "given")
    assert (other.verdict, other.checks[0].message) == ("open", "Read figure 3 at 20\u00a0mm.")


def test_each_counts_a_file_once_for_each_surface(tmp_path):
    (tmp_path / "rules/toy").mkdir(parents=True)
    (tmp_path / "rules/toy/faces.yaml").write_text(
        "format: 1\neach:\n  journal: {title: bore}\n  flange: {title: flange, when: 'design == \"flanged\"'}\n"
        "values:\n  use: {title: use, key: use, is: carried / static_rating, source: made up}\n" + requiring("use <= 1")
    )
    rules = """
        values:
          journal.carried: {title: T, unit: N, is: load.radial, source: made up}
          flange.carried: {title: T, unit: N, is: load.axial, source: made up}
    """
    knowledge, case = toy(tmp_path, rules), {"load": {"radial": "1 kN", "axial": "6 kN"}}
    flanged = check(knowledge, case, "B")
    assert flanged.values == approx({"journal_use": 0.25, "flange_use": 1.5})
    assert [(line.title, line.verdict) for line in flanged.checks] == [
        ("Not met: T (flange)", "fail"),
        ("T (bore)", "pass"),
    ]
    assert check(knowledge, case, "A").verdict == "pass"


def test_a_doubt_names_what_would_settle_it(tmp_path):
    rules = requiring("bore > 15", ", open_if: bore > 5, doubt: it may do, settled_by: exact")
    knowledge = toy(tmp_path, rules + "values:\n  exact: {title: exact figure, open: read figure 3}\n")
    assert "it may do; read figure 3" in check(knowledge, {}, "A").checks[0].message
    assert "figure 3" not in check(knowledge, {}, "B").checks[0].message


def value(knowledge, case, part, name):
    return check(knowledge, case, part).values.get(name)


RATED = """
checks:
  strong: {topic: load, title: T, source: made up, require: step.radial <= static_rating}
  wide: {topic: load, title: T, source: made up, when: bore > 15, require: bore >= 16}
  fast: {topic: speed, title: T, source: made up, require: bore <= 11}
values:
  least: {title: T, source: made up, key: least, is: 'reserve("load")'}
  other: {title: T, source: made up, key: other, is: 'supposing(load.axial, 300, static_rating / load.axial)'}
"""


def test_the_reserve_is_that_of_the_closest_check_that_applies_in_its_worst_step(tmp_path):
    knowledge = toy(tmp_path, RATED)
    assert [value(knowledge, STEPS, part, "least") for part in "ABC"] == [1000 / 2000, 20 / 16, None]


def test_a_supposed_figure_replaces_the_cases_own_and_leaves_it_alone(tmp_path):
    knowledge = toy(tmp_path, RATED)
    result = check(knowledge, {"load": {"radial": "1 N", "axial": "50 N"}}, "A")
    assert result.values["other"] == approx(1000 / 300)
    assert result.values["least"] == 1000


def test_a_choice_may_follow_from_another(tmp_path):
    rules = """
    choices:
      shims: {title: T, source: made up, unit: mm, options: [1, 2, 3]}
      stack: {title: T, source: made up, unit: mm, is: bore + shims}
    """
    knowledge = toy(tmp_path, dedent(rules) + requiring("stack >= 12"))
    assert [check(knowledge, {}, part).options for part in "AB"] == [
        {"shims_mm": 2, "stack_mm": 12},
        {"shims_mm": 1, "stack_mm": 21},
    ]
