"""A history that is made from known steps gives their life: within 10 %, and never more than 2 % above it."""

import numpy as np
import pytest

import palier

PLAIN = [
    ("fli", "GIS16"),
    ("fluro", "GASW16"),
    ("schaeffler", "GE20-DO"),
    ("schaeffler", "GE20-UK"),
    ("schaeffler", "EGB2020-E40"),
    ("skf", "GE 20 ES"),
    ("skf", "GE 20 C"),
    ("skf", "PCM 202325 E"),
    ("thk", "SB25"),
]
ROLLERS = [("schaeffler", "NUKR35"), ("skf", "NUKR 35 A"), ("thk", "NAST25R"), ("iko", "CR16VUUR")]
SHAPES = {
    "sine": lambda phase: -np.cos(2 * np.pi * phase) / 2,
    "centred": lambda phase: np.sin(2 * np.pi * phase) / 2,
    "triangle": lambda phase: 0.5 - np.abs(2 * (phase % 1) - 1),
}
# Load in N, swing in degrees, cycles a minute, seconds.
STEPS = {
    "loads": [(2000, 30, 30, 70), (6000, 30, 30, 20), (4000, 30, 30, 10)],
    "motions": [(1500, 60, 40, 60), (7000, 12, 15, 40), (3000, 30, 60, 20)],
    "rare peak": [(800, 25, 30, 196), (8000, 25, 30, 4)],
}


def as_file(header, *columns):
    return (header + "\n" + "\n".join(",".join(f"{x:.5f}" for x in row) for row in zip(*columns, strict=True))).encode()


def swinging(steps, shape="sine", rate=47):
    """Time, load, angle and phase."""
    load, swing, frequency, seconds = np.array(steps, float).T
    ends = np.cumsum(seconds)
    time = np.arange(0, ends[-1], 1 / rate)
    step = np.searchsorted(ends, time, "right")
    phase = (time - (ends - seconds)[step]) * frequency[step] / 60
    return time, load[step], swing[step] * (SHAPES[shape](phase) + 0.5 * (shape != "centred")), phase


def known(steps, **load):
    total = sum(step[-1] for step in steps)
    listed = [
        {"radial": f"{n} N", "swing": f"{swing} deg", "frequency": f"{f} /min", "share": f"{100 * s / total:.4f} %"}
        for n, swing, f, s in steps
    ]
    return {"load": {"steps": listed, **load}}


def ratios(history, case, parts=PLAIN):
    made = palier.duty(history).case
    # A greasing interval that the solver chose would differ with the life.
    rest = {"lubrication": {"interval": "24 h"}}
    lives = {
        part: [palier.check(c | rest, part[1], maker=part[0]).values.get("life_h") for c in (made, case)]
        for part in parts
    }
    return {part: round(ours / theirs, 3) for part, (ours, theirs) in lives.items() if theirs}


def assert_safe_and_close(history, case, parts=PLAIN):
    found = ratios(history, case, parts)
    assert len(found) >= len(parts) - 1
    assert {part: ratio for part, ratio in found.items() if not 0.9 <= ratio <= 1.02} == {}


@pytest.mark.parametrize(("name", "shape"), [("loads", "sine"), ("motions", "centred"), ("rare peak", "triangle")])
def test_steps_of_a_swing(name, shape):
    time, load, angle, _ = swinging(STEPS[name], shape)
    assert_safe_and_close(as_file("t (s),F (N),angle (deg)", time, load, angle), known(STEPS[name]))


def test_a_noisy_unevenly_sampled_log_in_radians():
    random = np.random.default_rng(1)
    time, load, angle, _ = swinging(STEPS["motions"], rate=200)
    kept = random.random(len(time)) < 0.5
    load, angle = load + random.normal(0, 20, len(time)), angle + random.normal(0, 0.03, len(time))
    history = as_file("t (s),F (kN),angle (rad)", time[kept], load[kept] / 1000, np.radians(angle[kept]))
    assert_safe_and_close(history, known(STEPS["motions"]))


@pytest.mark.parametrize("wave", [np.sin, lambda x: np.sign(np.sin(x))], ids=["sine", "square"])
def test_a_reversing_load_counts_at_its_peaks(wave):
    time, load, angle, phase = swinging(STEPS["loads"])
    history = as_file("t (s),F (N),angle (deg)", time, load * wave(2 * np.pi * phase), angle)
    assert_safe_and_close(history, known(STEPS["loads"], direction="alternating"))


@pytest.mark.parametrize(("shape", "noise"), [("sine", 0.02), ("triangle", 0)])
def test_a_load_at_rest_is_a_peak_and_wears_nothing(shape, noise):
    """Each movement takes 2 s, under 3 kN; then it rests for 8 s, under 9 kN."""
    time = np.arange(0, 200, 0.02)
    angle = 40 * SHAPES[shape]((time // 10 + np.minimum(time % 10 / 2, 1)) / 2)
    angle += np.random.default_rng(2).normal(0, noise, len(time))
    load = np.where((time % 10 > 2.5) & (time % 10 < 9.5), 9000, 3000)
    case = {
        "load": {"radial": "3 kN", "peak": "9 kN", "direction": "pulsating"},
        "motion": {"swing": "40 deg", "frequency": "3 /min", "duration": "2 s"},
    }
    assert_safe_and_close(as_file("t (s),F (N),angle (deg)", time, load, angle), case)


@pytest.mark.parametrize("recorded", ["speed (rpm)", "angle (deg)", "position (m)"])
def test_steps_of_a_roller(recorded):
    time = np.arange(0, 100, 0.01)
    step = np.searchsorted([50, 70, 80], time, "right")
    load, speed = np.array([1000, 2500, 1500, 500])[step], np.array([300, 60, 500, 0])[step]
    turns = np.cumsum(speed) / 6000
    motion = {"speed (rpm)": speed, "angle (deg)": turns * 360 % 360, "position (m)": turns / 10}[recorded]
    steps = [
        {"radial": f"{n} N", "share": f"{share} %"}
        | ({"velocity": f"{rpm / 600:.5f} m/s"} if "position" in recorded else {"speed": f"{rpm} rpm"})
        for n, rpm, share in ((1000, 300, 62.5), (2500, 60, 25), (1500, 500, 12.5))
    ]
    case = {"load": {"steps": steps}, "motion": {"duty": "80 %"}}
    assert_safe_and_close(as_file(f"t (s),F (N),{recorded}", time, load, motion), case, ROLLERS)


def test_a_stroke():
    time, load, position, _ = swinging([(1000, 200, 20, 60), (2500, 200, 10, 60)])
    steps = [{"radial": f"{n} N", "frequency": f"{f} /min", "share": "50 %"} for n, f in ((1000, 20), (2500, 10))]
    case = {"load": {"steps": steps}, "motion": {"stroke": "200 mm"}}
    parts = [*ROLLERS, ("schaeffler", "EGB2020-E40")]
    assert_safe_and_close(as_file("t (s),F (N),position (mm)", time, load, position), case, parts)


def test_more_steps_than_a_case_is_given():
    random = np.random.default_rng(3)
    steps = [(random.integers(500, 7000), random.integers(15, 60), random.choice([20, 30, 40]), 12) for _ in range(60)]
    time, load, angle, _ = swinging(steps)
    assert_safe_and_close(as_file("t (s),F (N),angle (deg)", time, load, angle), known(steps))


GREASED = [("fli", "GIS16"), ("schaeffler", "GE20-DO"), ("skf", "GE 20 ES"), ("thk", "SB25")]


@pytest.mark.parametrize(("reversing", "motion"), [(2, True), (70, True), (2, False), (70, False)])
def test_a_load_that_reverses_in_some_cycles_earns_no_longer_life(reversing, motion):
    steps = [(4000, 30, 30, 100)]
    time, load, angle, phase = swinging(steps)
    load = np.where(time < reversing, load * np.sign(np.sin(2 * np.pi * phase)), load)
    history = as_file("t (s),F (N),angle (deg)", time, load, angle) if motion else as_file("t (s),F (N)", time, load)
    made = palier.duty(history).case["load"]
    assert (made["direction"], made["seldom_reverses"]) == ("alternating", True)
    assert "seldom_reverses" not in palier.duty(history, direction="alternating").case["load"]
    if motion:
        assert_safe_and_close(history, known(steps, direction="pulsating"), GREASED)


def test_a_rare_reversal_still_tires_the_housing():
    def permissible(**load):
        case = {"load": {"radial": "4 kN", **load}, "motion": {"swing": "30 deg", "frequency": "30 /min"}}
        return palier.check(case, "GAS16").values["permissible_load_n"]

    seldom = permissible(direction="alternating", seldom_reverses=True)
    assert seldom == permissible(direction="alternating") < permissible(direction="pulsating")
