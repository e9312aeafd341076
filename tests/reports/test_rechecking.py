"""`palier audit` on a saved report."""

import codecs
from pathlib import Path

import pytest

import palier
from palier.reporting.reading import read_stamp
from terminal import run

HERE = Path(__file__).parent
ROOT = HERE.parents[1]
STATIC = {"load": {"radial": "5 kN"}, "motion": {"type": "static"}, "part": "GIS16"}  # a static safety of 6.4


def house(folder, least, newline="\n"):
    folder.mkdir(exist_ok=True)
    rule = f"{{topic: load, title: Reserve, source: Standard 1, require: static_safety >= {least}}}"
    (folder / "reserve.yaml").write_text(f"format: 1\nchecks:\n  reserve: {rule}\n", newline=newline)
    return folder


def saved(case=STATIC, **options):
    return palier.report(case, format="md", **options).content


def audited(content, **options):
    audit = palier.audit(content, name="saved.md", **options)
    return audit.verdict, " ".join([*audit.notes, *audit.rows[0].findings])


@pytest.mark.parametrize("kind", ["pdf", "html", "md"])
def test_a_report_of_format_1_still_opens(kind):
    """These files are never made again: they stand for the reports in users' archives."""
    status, output, _ = run("audit", HERE / f"format_1.{kind}")
    assert status == 0
    assert "still give the report's verdict: pass" in output
    assert read_stamp(HERE / f"format_1.{kind}", f"r.{kind}").items[0].case["load"] == {"radial": "5 kN"}


def test_the_example_report_still_holds():
    assert palier.audit(ROOT / "docs/example-report.pdf").verdict == "pass"


def test_nothing_changed():
    verdict, said = audited(saved())
    assert verdict == "pass"
    assert "unchanged: case, rules, catalogue" in said


def test_a_new_rule_overturns_the_verdict(tmp_path):
    verdict, said = audited(saved(), rules=house(tmp_path, 10))
    assert verdict == "fail"
    assert "Fingerprints changed: rules." in said
    assert "the report says pass, and today's rules give fail" in said


def test_a_new_rule_may_leave_the_verdict(tmp_path):
    verdict, said = audited(saved(), rules=house(tmp_path, 2))
    assert verdict == "pass"
    assert "Fingerprints changed: rules." in said


@pytest.mark.parametrize("least", [2, 10])
def test_without_the_companys_rules_it_never_passes(tmp_path, least):
    verdict, said = audited(saved(rules=house(tmp_path, least)))
    assert verdict == "open"
    assert '"reserve.yaml"' in said
    assert "--rules" in said


def test_without_the_companys_parts_it_says_so(tmp_path):
    (tmp_path / "own.csv").write_text("designation,bore_mm\nOWN1,10\n")
    table = "{file: own.csv, source: made up, traits: {maker: fli, series: OWN, family: bush}}"
    (tmp_path / "own.yaml").write_text(f"format: 1\ntables: [{table}]\n")
    verdict, said = audited(saved(catalogue=tmp_path))
    assert verdict == "open"
    assert "Fingerprints changed: catalogue." in said
    assert "--catalogue" in said


def test_fingerprints_ignore_folders_and_line_endings(tmp_path):
    assert saved(rules=house(tmp_path / "a", 2)) == saved(rules=house(tmp_path / "b", 2, newline="\r\n"))


def test_a_failed_report_does_not_turn_into_a_pass(tmp_path):
    content = saved(rules=house(tmp_path, 10))
    verdict, said = audited(content, rules=house(tmp_path, 2))
    assert verdict == "open"
    assert "the report says fail, and today's rules give pass" in said


def test_a_pass_under_other_conditions_is_open(tmp_path):
    rule = """{topic: lubrication, title: Grease, source: Standard 1, require: 'grease == "high_temperature"'}"""
    scope = 'maker == "fli" and family == "rod_end"'
    (tmp_path / "grease.yaml").write_text(f"format: 1\napplies_to: {scope}\nchecks: {{hot_grease: {rule}}}\n")
    case = ROOT / "cases/fli_example_1.yaml"
    verdict, said = audited(saved(case), rules=tmp_path)
    assert verdict == "open"
    assert "other parts or conditions" in said


def test_an_edited_case_is_noticed():
    verdict, said = audited(saved().replace(b'"5 kN"', b'"4 kN"'))
    assert verdict == "open"
    assert "was edited" in said


def test_a_report_saved_again_by_an_editor_reads_the_same():
    content = saved({**STATIC, "title": "Bielle à rotule"})
    assert audited(codecs.BOM_UTF8 + content.replace(b"\n", b"\r\n")) == audited(content)


def test_factors_stay_with_the_cases_own_part():
    case = ROOT / "cases/hg1/ge50_do.yaml"
    row = palier.audit(saved(case, part="GE50-DO-2RS"), name="saved.md").rows[0]
    assert row.values["life_h"] == palier.check(case, "GE50-DO-2RS").values["life_h"]


def test_an_assembly_is_checked_with_the_reports_parts(tmp_path):
    """Other parts would meet the new rule."""
    content = saved(ROOT / "cases/tie_rod.yaml")
    bore = palier.show(palier.select(ROOT / "cases/tie_rod.yaml").recommended[0].parts[0].designation).parts[0][
        "bore_mm"
    ]
    rule = f"{{topic: load, title: Size, source: Standard 1, require: 'bore != {bore}'}}"
    (tmp_path / "series.yaml").write_text(f"format: 1\nchecks: {{banned: {rule}}}\n")
    assert palier.select(ROOT / "cases/tie_rod.yaml", rules=tmp_path).verdict == "pass"
    assert audited(content, rules=tmp_path)[0] == "fail"


@pytest.mark.parametrize("name", ["press_line.csv", "convoyeur.csv"])
def test_each_row_of_a_list_keeps_its_status(name):
    first = palier.audit(ROOT / "examples" / name, case={"temperature": "40 °C"})
    again = palier.audit(palier.report(first).content, name="saved.pdf")
    assert [(r.row, r.status, r.part_verdict) for r in again.rows] == [
        (r.row, r.status, r.part_verdict) for r in first.rows
    ]


@pytest.mark.parametrize(
    ("name", "content", "problem"),
    [
        ("a.pdf", b"%PDF-1.7\n", "not a Palier report"),
        ("a.html", b"<p>Hello</p>", "not a Palier report"),
        ("a.md", b'<!-- palier-report {"palier_report":1,"ki', "damaged"),
        ("a.md", b'<!-- palier-report {"palier_report":1} -->', "damaged"),
        ("a.md", b'<!-- palier-report {"palier_report":2} -->', "Upgrade"),
    ],
)
def test_what_is_no_report_is_refused(name, content, problem):
    with pytest.raises(palier.InputError, match=problem):
        palier.audit(content, name=name)
