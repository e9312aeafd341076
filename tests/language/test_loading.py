"""One broken rule file for each kind of mistake."""

import pytest

from palier import InputError
from toy import requiring, toy

VALUE = "title: T, source: made up"
CURVE = "tables:\n  t:\n    title: T\n    source: made up\n    at: bore\n    x_unit: mm\n"


@pytest.mark.parametrize(
    ("rules", "line", "words"),
    [
        (
            requiring("static_ratin > 0"),
            4,
            'in checks.c, the name "static_ratin" is unknown. Did you mean "static_rating"',
        ),
        (requiring("static_rating > bore"), 4, "two different units meet: N and mm"),
        (requiring("static_rating + bore > 0"), 4, "two different units meet"),
        (requiring("static_rating / bore > load.radial"), 4, "N/mm and N"),
        (requiring('liner == "bronz"'), 4, 'liner is never "bronz". Did you mean "bronze"'),
        (requiring("bore"), 4, "bore is a number, where true or false is needed"),
        (requiring("liner > 1"), 4, "liner is a word"),
        (requiring("given(bore)"), 4, "not a case field"),
        (requiring("bore >"), 4, "can't be read"),
        (requiring("bore > 0", ", reason: '{bor}'"), 4, 'the name "bor" is unknown'),
        (requiring("bore > 0", ", otherwise: open"), 4, "needs a reason"),
        (requiring("bore > 0", ", open_if: true"), 4, "open_if and doubt go together"),
        (requiring("bore > 0", ", sorce: x"), 4, "checks.c.sorce is not a known key"),
        ("checks:\n  c: {topic: load, title: T, require: bore > 0}", 4, "checks.c.source is missing"),
        ("checks:\n  c: {topic: load, title: {fr: T}, source: made up, require: true}", 4, "or {en: ..., fr: ...}"),
        ("values:\n  a: {title: T, is: 1}", 4, "in values.a, the source is missing"),
        (f"values:\n  a: {{{VALUE}, is: b}}\n  b: {{{VALUE}, is: a}}", 5, "cycle: a → b → a"),
        (f"values:\n  a: {{{VALUE}, is: 1}}\n  a: {{{VALUE}, is: 2}}", 5, 'duplicate key "a"'),
        (f"values:\n  a: {{{VALUE}, is: 1}}\ntables:\n  a: {{{VALUE}, by: liner, rows: {{}}}}", 4, "is a duplicate"),
        (f"values:\n  a: {{{VALUE}, unit: N, is: 2 * bore}}", 4, "this gives mm, and the unit declared is N"),
        (f"values:\n  a: {{{VALUE}, cases: [{{is: 1}}, {{when: true, is: 2}}]}}", 4, "only the last case"),
        (f"values:\n  a: {{{VALUE}, unit: N, key: a, is: step.radial}}", 4, "can't differ by step"),
        (
            CURVE + "    x: [1, 3, 2]\n    y: [1, 2, 3]\n    below: hold\n    above: open",
            9,
            "in tables.t, the table is unsorted",
        ),
        (CURVE + "    x: [1, 2]\n    y: [1, 2, 3]\n    below: hold\n    above: open", 10, "one y for each x"),
        (CURVE + "    x: [1, 2]\n    y: [1, .nan]\n    below: hold\n    above: open", 10, "is not a number"),
        (CURVE + "    x: [1, 2]\n    y: [1, 2]\n    below: hold", 4, "beyond both ends"),
        (f"tables:\n  t: {{{VALUE}, by: liner, rows: {{ptef: 1}}}}", 4, 'liner is never "ptef"'),
    ],
    ids=lambda value: str(value)[-40:],
)
def test_a_mistake_names_file_line_and_rule(tmp_path, rules, line, words):
    with pytest.raises(InputError) as raised:
        toy(tmp_path, rules)
    assert f"toy.yaml, line {line}: " in str(raised.value)
    assert words in str(raised.value)


@pytest.mark.parametrize(
    "expression",
    [
        '__import__("pathlib").Path("PROOF").touch()',
        'open("PROOF", "w")',
        'eval("1")',
        "bore.__class__ == 1",
        "(lambda: 1)()",
        "[x for x in [1]]",
        "[1][0] == 1",
        'f"{bore}" == "a"',
        "(a := 1) > 0",
        "-" * 500 + "1 > 0",
        "1 + " * 600 + "1 > 0",
    ],
    ids=lambda expression: expression[:30],
)
def test_a_rule_file_cannot_run_code(tmp_path, monkeypatch, expression):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(InputError, match=r"toy\.yaml, line 4"):
        toy(tmp_path, requiring(expression))
    assert not (tmp_path / "PROOF").exists()
