"""Seeded duties of every family, made up to resemble real ones: most are plain, some have complications."""

import math
import random

# By family: its share of the duties, its motions, the range of its main load in N, and its usual bores.
FAMILIES = {
    "rod_end": (5, ["swing"] * 6 + ["static", "rotation"], (200, 40_000), [8, 10, 12, 16, 20, 25, 30]),
    "spherical": (4, ["swing"] * 6 + ["static", "rotation"], (2000, 200_000), [12, 20, 25, 30, 40, 50, 80]),
    "bush": (4, ["swing"] * 3 + ["rotation"] * 3 + ["stroke", "static"], (200, 30_000), [10, 12, 16, 20, 25, 30, 40]),
    "thrust_washer": (1, ["swing", "rotation"], (300, 15_000), [12, 18, 20, 26, 32]),
    "strip": (0.3, ["stroke", "static"], (1000, 50_000), []),
    "track_roller": (4, ["travel"] * 2 + ["stroke", "rotation"], (300, 20_000), [10, 12, 16, 20]),
    "profile_roller": (1.5, ["travel", "stroke"], (100, 3000), []),
    "v_roller": (1.5, ["travel", "stroke"], (100, 5000), []),
}


def realistic_duties(count, seed=1):
    """Each is a case with dotted keys."""
    rng = random.Random(seed)
    return [_duty(rng) for _ in range(count)]


def _duty(rng):
    def between(low, high):
        return f"{float(f'{math.exp(rng.uniform(math.log(low), math.log(high))):.2g}'):g}"

    def sometimes(chance, key, value):
        if rng.random() < chance:
            duty[key] = value

    [family] = rng.choices(list(FAMILIES), [traits[0] for traits in FAMILIES.values()])
    _, motions, loads, bores = FAMILIES[family]
    motion, newtons, rolls = rng.choice(motions), float(between(*loads)), family.endswith("roller")
    duty = {"family": family, "motion.type": motion}
    duty["load.axial" if family == "thrust_washer" else "load.radial"] = f"{newtons:g} N"
    duty |= {
        "static": {},
        "swing": {"motion.swing": f"{between(5, 90)} deg", "motion.frequency": f"{between(1, 90)} /min"},
        "rotation": {"motion.speed": f"{between(20, 600) if rolls else between(2, 100)} rpm"},
        "stroke": {
            "motion.stroke": f"{between(200, 1500) if rolls else between(5, 50)} mm",
            "motion.frequency": f"{between(2, 30)} /min",
        },
        "travel": {"motion.velocity": f"{between(0.1, 2)} m/s"},
    }[motion]
    if family == "strip":
        duty |= {"contact.length": f"{between(40, 200)} mm", "contact.width": f"{between(15, 60)} mm"}
    if motion != "static":
        sometimes(0.7, "require.life", f"{between(500, 20_000)} h")
        sometimes(0.1, "motion.duty", f"{rng.choice([10, 25, 50])} %")
    if bores:
        sometimes(0.25 if rolls else 0.7, "require.bore", f"{rng.choice(bores)} mm")
    if family in ("rod_end", "spherical", "bush"):
        sometimes(0.35, "load.direction", rng.choice(["pulsating", "alternating", "alternating"]))
        if "load.direction" in duty:
            sometimes(0.6, "load.frequency", f"{between(0.05, 1)} Hz")
        if duty.get("load.direction") == "pulsating":
            sometimes(0.7, "load.radial_min", f"{newtons / 4:g} N")
    if family in ("rod_end", "spherical", "v_roller"):
        sometimes(0.2, "load.axial", f"{newtons / 10:g} N")
    if family in ("rod_end", "spherical"):
        sometimes(0.25, "motion.tilt", f"{between(1, 8)} deg")
    if family == "rod_end":
        sometimes(0.5, "require.gender", rng.choice(["female", "male"]))
        sometimes(0.05, "require.hand", "left")
    if family == "bush":
        sometimes(0.2, "counterface.material", rng.choice(["steel", "hard_chrome", "stainless"]))
    if family == "track_roller":
        sometimes(0.4, "require.design", rng.choice(["stud", "yoke"]))
        sometimes(0.3, "track.material", rng.choice(["St52-3", "42CrMo4V", "100Cr6H"]))
        sometimes(0.2, "track.radius", f"{between(60, 400)} mm")
    if family != "thrust_washer":
        sometimes(0.12, "load.peak", f"{newtons * 2.5:g} N")
    sometimes(0.08, "load.shock", "moderate")
    sometimes(0.3, "temperature", f"{rng.choice([-20, 0, 20])} to {rng.choice([40, 60, 80, 120])} °C")
    sometimes(0.3, "lubrication.relubricate", False)
    sometimes(0.12, "environment.medium", "weather")
    sometimes(0.05, "environment.corrosive", True)
    sometimes(0.15, "environment.dirt", rng.choice(["dusty", "dusty", "heavy"]))
    sometimes(0.08, "require.outer", f"0 to {rng.choice([40, 62, 90])} mm")
    sometimes(0.1, "require.static_safety", "2")
    return duty
