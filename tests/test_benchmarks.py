"""The benchmarks' floor is an independent calculation of FLI's method, so it is a test too. Nothing here is timed."""

import pytest

from fli_rules import CHECKS, DUTIES, plain_rows, seeded_catalogue
from matrix import InPalier, assert_agreement
from peers import by_hand


def test_palier_agrees_with_numpy_by_hand_on_every_verdict():
    catalogue = seeded_catalogue(1000)
    palier, floor = InPalier(catalogue), by_hand.prepare(plain_rows(catalogue))
    assert_agreement(palier, {"numpy": floor})
    seen = [{level for duty in DUTIES for level in palier.compared(duty)[row].tolist()} for row in range(len(CHECKS))]
    assert all(2 in levels and levels & {0, 1} for levels in seen)
    with pytest.raises(AssertionError, match="housing_strength"):
        assert_agreement(palier, {"wrong": lambda duty: floor(duty | {"peak": 2 * duty["peak"]})})
