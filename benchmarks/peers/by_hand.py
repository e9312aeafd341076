"""The floor: FLI's rules written straight in numpy, with all that depends on the part alone worked out beforehand."""

import math

import numpy as np

from fli_rules import CHECKS, FAIL, NA, OPEN, PASS

HEAT = [80, 100, 150, 200, 250]
RATIOS = [1.5, 2, 3, 4, 6, 8, 10, 15, 20]
NEED_THE_AXIAL_FACTOR = (
    "combined_load",
    "load_ratio",
    "rating_within_housing",
    "pressure",
    "pv",
    "static_safety",
    "life",
)


def prepare(rows):
    part = {key: np.array([row[key] for row in rows]) for key in rows[0]}
    dry = part["liner"] == "ptfe"
    c0, c, ball, limit = part["c0"], part["c"], part["ball"], part["limit"]
    only_greased, only_dry = np.where(dry, NA, FAIL).astype(np.uint8), np.where(dry, FAIL, NA).astype(np.uint8)
    nipple = np.maximum(part["greasable"].astype(np.uint8) * PASS, only_greased)
    rust = np.select([part["finish"] == "stainless", part["finish"] == "stainless_housing"], [PASS, OPEN], FAIL)
    hottest, coldest = np.where(part["liner"] == "brass", 200.0, 250.0), np.where(dry, -150.0, -50.0)
    pair, least, pv_allowed = np.where(dry, 150.0, 50.0), np.where(dry, 1.75, 2.0), np.where(dry, 1.3, 0.5)
    reversing, turning_allowed = np.where(part["male"], 0.35, 0.5), np.where(dry, 0.35, 1.0)
    share, regreasable = np.where(np.isin(part["series"], ["GI", "GA"]), 0.4, 0.2), ~dry & part["greasable"]
    reversing_gain, unprinted = np.where(dry, 1.0, 2.0), limit < 0

    def level(holds):
        return holds.view(np.uint8) * np.uint8(PASS)

    def axial_factor(ratio):
        return np.interp(ratio, [0.1, 0.2, 0.3, 0.4, 0.5], [0.8, 1, 1.5, 2.5, 3])

    def evaluate(duty):
        matrix = np.empty((len(CHECKS), len(c)), dtype=np.uint8)
        out = dict(zip(CHECKS, matrix, strict=True))
        radial, axial, hot, rotating = duty["radial"], duty["axial"], duty["hottest"], duty["rotating"]
        peak = max(radial, duty["peak"])
        load = radial + axial_factor(axial / radial) * min(axial, radial / 2)
        worst = np.maximum(load, peak + axial_factor(axial / peak) * min(axial, peak / 2))
        dry_heat = np.interp(hot, HEAT, [1, 1, 0.8, 0.5, 0.3])
        heat = np.where(dry, dry_heat, np.interp(hot, HEAT, [1, 1, 1, 0.8, 0.5]))
        hot_rating = c0 * heat
        allowed = hot_rating * reversing if duty["alternating"] else hot_rating
        speed = ball * ((180 if rotating else math.hypot(duty["swing"], 2 * duty["tilt"])) * duty["rate"] / 3_438_000)

        out["tilt"][:] = level(duty["tilt"] <= part["tilt"])
        out["regreasing"][:] = np.maximum(only_greased, PASS if duty["relubricate"] else FAIL)
        out["grease_nipple"][:] = nipple
        out["grease_temperature"][:] = np.maximum(only_greased, PASS if hot <= 220 else OPEN)
        out["hottest"][:] = level(hot <= hottest)
        out["coldest"][:] = level(duty["coldest"] >= coldest)
        out["corrosion"][:] = rust if duty["corrosive"] else NA
        out["housing_strength"][:] = level(peak <= allowed)
        out["axial_load"][:] = level(axial <= share * allowed) if axial else NA
        out["sliding_speed"][:] = level(speed <= (turning_allowed if rotating else 0.25))
        out["lasting_rotation"][:] = np.maximum(only_dry, (speed <= 0.25) + np.uint8(1)) if rotating else NA
        out["speed_limit"][:] = level(duty["rate"] <= limit) + unprinted if rotating else NA
        ratio = c / load
        pressure = pair / ratio
        sliding = np.where(
            dry,
            np.interp(ratio, RATIOS, [1.5, 2, 2.5, 3, 3.5, 4, 4.3, 4.7, 5]),
            np.interp(ratio, RATIOS, [1.1, 1.2, 1.3, 1.4, 1.6, 1.8, 2.1, 2.4, 2.5]),
        )
        life = 3 * heat * sliding * ratio / speed
        if duty["alternating"]:
            life *= reversing_gain
        if duty["relubricate"]:
            life *= np.where(regreasable, np.interp(pressure, [5, 10, 25, 40], [6, 4, 3, 2]), 1)
        out["combined_load"][:] = level(worst <= allowed) if axial else NA
        out["load_ratio"][:] = level(ratio >= least)
        out["rating_within_housing"][:] = level(least * load <= c0)
        out["pressure"][:] = level(pressure <= np.where(dry, 150 * dry_heat, 50))
        out["pv"][:] = level(pressure * speed <= pv_allowed)
        out["static_safety"][:] = level(hot_rating >= duty["safety"] * worst)
        out["life"][:] = np.where(ratio < 1.5, OPEN, level(life >= duty["life"]))
        if axial / radial > 0.5:  # Beyond the table a check is open, unless it fails at the table's end.
            for name in NEED_THE_AXIAL_FACTOR:
                np.minimum(out[name], OPEN, out=out[name])
        return matrix

    return evaluate
