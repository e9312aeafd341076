"""Every case file runs, and gives what it expects."""

from pathlib import Path

import pytest

import palier
from palier.operations.expectations import unmet_expectations

CASES = sorted((Path(__file__).parent.parent / "cases").rglob("*.yaml"))


@pytest.mark.parametrize("path", CASES, ids=lambda path: path.stem)
def test_case_gives_what_it_expects(path):
    case = palier.load_case(path)
    assert case.expect is not None
    assert unmet_expectations(case) == []


@pytest.mark.parametrize(
    ("expect", "complaint"),
    [
        ({"verdict": "fail"}, "the verdict is pass, not fail"),
        ({"values": {"static_safety": 6.5}}, "static_safety is 6.4, not within 1 % of 6.5"),
        ({"values": {"life_h": 1}}, "life_h is unknown"),
        ({"checks": {"regreasing": "fail"}}, "the check regreasing is pass"),
        ({"options": {"grease": "high_temperature"}}, "the option grease is standard"),
        ({"first": "GIS50"}, "not GIS50"),
        ({"passing": ["GIS2"]}, "GIS2 doesn't pass"),
        ({"failing": ["GIS16"]}, "GIS16 doesn't fail"),
    ],
)
def test_a_wrong_expectation_is_reported(expect, complaint):
    case = {"load": {"radial": "5 kN"}, "motion": {"type": "static"}, "part": "GIS16", "expect": expect}
    [unmet] = unmet_expectations(palier.load_case(case))
    assert complaint in unmet
