"""A suffix that makes a design choice makes it wherever the part is judged."""

import pytest

import palier
from palier.operations.loading import knowledge_of

CASE = {"load": {"radial": "1 kN"}, "motion": {"type": "static"}, "fit": {"shaft": "m6", "housing": "M7"}}


@pytest.mark.parametrize("group", ["C2", "CN", "C3"])
@pytest.mark.parametrize("written", ["GE20-DO-{}", "SKF GE 20 ES/{}", "GE20-DO ({})", "GE20-DO, radial clearance {}"])
def test_check_takes_the_clearance_from_the_name(written, group):
    named = palier.check(CASE, written.format(group))
    stated = palier.check({**CASE, "fit.clearance": group}, named.designation, maker=named.maker)
    assert (named.verdict, named.values, named.options) == (stated.verdict, stated.values, stated.options)


def test_less_clearance_fails_where_the_solver_would_choose_more():
    assert [palier.check(CASE, name).verdict for name in ("GE20-DO", "GE20-DO-C3", "GE20-DO-C2")] == [
        "pass",
        "pass",
        "fail",
    ]
    assert palier.check({**CASE, "part": "GE20-DO-C2"}).verdict == "fail"


def test_a_suffix_that_the_case_contradicts_is_refused():
    with pytest.raises(palier.InputError, match=r"GE20-DO-C2 has fit\.clearance C2, but C3 is given"):
        palier.check({**CASE, "fit.clearance": "C3"}, "GE20-DO-C2")


def test_a_report_and_its_stamp_keep_the_suffix(tmp_path):
    made = palier.report(CASE, part="GE20-DO-C2", format="md")
    assert made.verdict == "fail"
    assert [row.status for row in palier.audit(made.content, name="report.md").rows] == ["fail"]


def test_an_audit_takes_the_clearance_from_the_name():
    rows = "Designation,fit.clearance\nGE20-DO-C3,\nGE20-DO-C2,\nGE20ES-C2,\nGE20-DO-C2,C3\n"
    found = palier.audit(rows.encode(), name="list.csv", case=CASE)
    assert [row.status for row in found.rows] == ["pass", "fail", "fail", "bad"]


def test_parts_are_compared_each_with_its_own_suffix():
    verdict = palier.compare(CASE, ["GE20-DO-C3", "GE20-DO-C2"]).aspects[0]
    assert verdict.differs


def test_a_member_of_an_assembly_is_never_judged_without_its_suffix():
    with pytest.raises(palier.InputError, match=r"give fit\.clearance: C2 beside it"):
        knowledge_of().named_part({"part": "GE20-DO-C2"})
