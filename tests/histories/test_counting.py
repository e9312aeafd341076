from collections import Counter

import numpy as np
import pytest

import palier
from palier.histories.counting import count, reversals, spans_along

# ASTM E1049, figure 6: the peaks and valleys, and the cycles of each range.
POINTS = [-2, 1, -3, 5, -1, 3, -4, 4, -2]
CYCLES = {3: 0.5, 4: 1.5, 6: 0.5, 8: 1.0, 9: 0.5}


def counted(values, gate=0):
    values, cycles = np.array(values, float), Counter()
    for cycle in count(values[reversals(values, gate)]):
        cycles[round(cycle.span)] += cycle.times
    return cycles


def test_the_example_of_astm_e1049():
    assert counted(POINTS) == CYCLES


def test_the_example_among_noise():
    dense = np.interp(np.linspace(0, 8, 8001), range(9), POINTS)
    assert counted(dense + np.random.default_rng(0).normal(0, 0.02, 8001), gate=0.2) == CYCLES


def test_the_example_as_a_file():
    duty = palier.duty(("Time (s),Force (kN)\n" + "".join(f"{t},{f}\n" for t, f in enumerate(POINTS))).encode())
    assert "Cycles of the load, by rainflow count: 4. The largest spans 9000\xa0N." in duty.notes
    load = duty.case["load"]
    assert (load["peak"], load["direction"], load["frequency"]) == ("5000 N", "alternating", "0.5 Hz")


@pytest.mark.parametrize(("values", "cycles"), [([3, 3, 3], {}), ([0, 0, 2, 2], {2: 0.5}), ([0, 2, 2, 0], {2: 1})])
def test_level_stretches(values, cycles):
    assert counted(values) == cycles


def test_a_ripple_is_a_small_cycle_within_a_long_one():
    assert spans_along(np.array([0.0, 6, 5, 10, 0]), np.array([3, 6.5, 7.5, 9, 15])) == pytest.approx(
        [10, 1, 1, 10, 10]
    )


def test_each_cycle_gets_its_own_distance():
    walk = np.cumsum(np.random.default_rng(0).integers(-5, 6, 400)).astype(float)
    levels = walk[reversals(walk, 0)]
    spans = spans_along(levels, np.arange(np.abs(np.diff(levels)).sum()) + 0.5)
    assert Counter(np.rint(spans)) == {span: 2 * span * times for span, times in counted(walk).items()}
