"""A suffix that makes a design choice makes it wherever the part is judged."""

import pytest

import palier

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
