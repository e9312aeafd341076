"""A datasheet in a list, a selection and a saved report."""

import pytest

import palier

HEADER = "Part,Load (kN),motion.type,datasheet.family,Datasheet breaking load (lbf)\n"
SHEET = {"name": "Acme M-8", "family": "rod_end", "bore": "1/2 in", "breaking_load": "9000 lbf"}
DUTY = {"load": {"radial": "5 kN"}, "motion": {"type": "static"}, "require": {"series": "GIS"}}
CASE = {"datasheet": SHEET, "load": DUTY["load"], "motion": DUTY["motion"]}


def audited(tmp_path, text, **options):
    (tmp_path / "list.csv").write_text(text)
    return palier.audit(tmp_path / "list.csv", **options)


def test_each_row_is_judged_on_its_own_figures(tmp_path):
    # A quarter of 4497 lbf is 5001 N.
    loads = [4400, 4497, 9000, 4495, 100, 4600]
    rows = "".join(f"Acme M-8,5,static,rod end,{load}\n" for load in loads)
    found = audited(tmp_path, f"{HEADER}{rows}GIS16,5,static,,\nGIS16,5,static,rod end,100\nX,5,static,,9000\n")
    assert [row.status for row in found.rows] == ["fail", "pass", "pass", "fail", "fail", "pass", "pass", "fail", "bad"]
    assert [row.maker for row in found.rows[5:8]] == ["datasheet", "fli", "datasheet"]
    assert found.rows[2].values["static_safety"] == pytest.approx(9000 * 4.448222 / 4 / 5000)
    assert "Palier holds a part of this name" in found.rows[7].findings[0]


def test_a_row_needs_a_duty_that_is_read_in_full(tmp_path):
    header = "datasheet.name,datasheet.family,datasheet.breaking_load,load,motion.type,Notes\n"
    for duty, status in (("5 kN,static,", "pass"), (",,", "open"), ("5 kN,static,runs at 200 °C", "open")):
        assert [row.status for row in audited(tmp_path, f"{header}Acme M-8,rod_end,40 kN,{duty}\n").rows] == [status]


def test_the_shared_case_s_datasheet_is_for_the_rows_that_name_it(tmp_path):
    found = audited(tmp_path, "Part\nAcme M-8\nAcme M-10\nGIS16\n", case=CASE)
    assert [(row.text, row.maker) for row in found.rows if row.status == "pass"] == [
        ("Acme M-8", "datasheet"),
        ("GIS16", "fli"),
    ]


def test_the_report_on_a_list_is_audited_again(tmp_path):
    found = audited(tmp_path, f"{HEADER}A,5,static,rod end,9000\nB,11,static,rod end,9000\n")
    palier.report(found, format="md").save(tmp_path / "list.md")
    assert [row.status for row in palier.audit(tmp_path / "list.md").rows] == ["pass", "fail"]


def test_the_report_on_a_case_is_audited_again(tmp_path):
    made = palier.report(CASE, format="md")
    assert (made.title, made.verdict) == ("Acme M-8", "pass")
    made.save(tmp_path / "part.md")
    (row,) = palier.audit(tmp_path / "part.md").rows
    assert (row.designation, row.saved_status, row.status) == ("Acme M-8", "pass", "pass")


def test_a_selection_gives_its_verdict_and_is_otherwise_the_same():
    sheet = SHEET | {"breaking_load": "100 lbf", "width": "1 in"}
    plain, beside = palier.select(DUTY), palier.select(DUTY | {"datasheet": sheet})
    assert (beside.datasheet.designation, beside.datasheet.verdict) == ("Acme M-8", "fail")
    assert beside.model_dump(exclude={"datasheet", "assumptions"}) == plain.model_dump(
        exclude={"datasheet", "assumptions"}
    )
