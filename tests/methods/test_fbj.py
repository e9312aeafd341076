"""FBJ's inch rod ends. LM8 is printed with 6000 lbf, so it may carry 1500 lbf."""

import pytest

import palier
from duties import STATIC, SWING, passing, with_verdict

STRUT = STATIC | {"require.maker": "fbj", "load.radial": "700 lbf"}


def test_the_printed_load_takes_a_safety_factor_of_four():
    assert palier.check(STRUT, "LM8").values["permissible_load_n"] == pytest.approx(1500 * 4.44822, rel=1e-4)
    assert passing(STRUT | {"load.radial": "1499 lbf", "require.gender": "male"}) == ["LM8", "LM10", "LM12"]


@pytest.mark.parametrize(
    ("changes", "verdict", "check"),
    [
        ({"load.peak": "1501 lbf"}, "fail", "static_load"),
        ({"load.factor": 2.2}, "fail", "static_load"),
        ({"require.static_safety": 2.2}, "fail", "static_safety"),
        ({"load.radial": "751 lbf", "load.direction": "alternating"}, "open", "changing_load"),
        (SWING | {"motion.type": "swing"}, "open", "at_rest"),
        ({"motion.type": "travel", "motion.velocity": "1 m/s"}, "fail", "kind_of_motion"),
        ({"load.axial": "10 N"}, "open", "axial_load"),
        ({"load.axial": "7 kN"}, "fail", "axial_load"),
        ({"motion.tilt": "11 deg"}, "open", "tilt"),
        ({"motion.tilt": "21 deg"}, "fail", "tilt"),
        ({"temperature": "-30 °C"}, "open", "temperature"),
        ({"temperature": "100 °C"}, "open", "temperature"),
        ({"environment.medium": "sea_water"}, "open", "medium"),
        ({"environment.dirt": "heavy"}, "open", "sealing"),
    ],
)
def test_limits(changes, verdict, check):
    result = palier.check(STRUT | changes, "LM8")
    assert result.verdict == verdict
    assert check in with_verdict(result, verdict)


def test_a_light_reversing_load_outdoors_passes():
    changes = {"load.direction": "alternating", "environment.medium": "weather", "motion.tilt": "10 deg"}
    assert palier.check(STRUT | changes, "LM8").verdict == "pass"
