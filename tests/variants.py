"""Duties for one method, and pairs made from them: one machine written in two ways, or a duty and a harsher one.

A duty is a case with dotted keys. Each pairing gives two duties, or None where it doesn't apply.
"""

import random

from realistic import realistic_duties

LOADS = ("load.radial", "load.radial_min", "load.axial", "load.side", "load.peak")
SPEEDS = ("motion.frequency", "motion.speed", "motion.velocity")
WISHES_KEPT = ("require.life", "require.static_safety")


def duties_for(families, count, seed):
    """Realistic for these families, or for any if none is known here. They name no size, so every part is judged."""
    pool = realistic_duties(60 * count, seed)
    fitting = [duty for duty in pool if duty["family"] in families] or pool
    return [
        {key: value for key, value in duty.items() if key in WISHES_KEPT or not key.startswith(("require.", "family"))}
        for duty in random.Random(seed).choices(fitting, k=count)
    ]


def number(written):
    return float(written.split()[0])


def times(duty, factor, *keys):
    return duty | {key: f"{number(duty[key]) * factor:.10f} {duty[key].split()[1]}" for key in keys if key in duty}


def without(duty, *keys):
    return {key: value for key, value in duty.items() if key not in keys}


def moves(duty):
    return duty["motion.type"] != "static"


def part_time(duty, rng):
    """A quarter of the time for 4000 h is 1000 h of motion."""
    if not moves(duty):
        return None
    share = rng.choice([0.05, 0.25, 0.5])
    duty = {"require.life": "5000 h"} | without(duty, "motion.duty")
    if duty.get("lubrication.relubricate", True):  # Left to choose, the idler machine could be greased more often.
        duty["lubrication.interval"] = rng.choice(["8 h", "40 h", "150 h"])
    return duty | {"motion.duty": f"{100 * share:g} %"}, times(duty, share, "require.life")


def _rare(duty, rng):
    """A machine that makes a few movements an hour: by its share of the time, by its count, and by its count alone."""
    if "motion.frequency" not in duty:
        return None
    seconds, hourly = rng.choice([5, 12, 25]), rng.choice([0.5, 2, 20])
    duty = without(duty, "motion.duty") | {"require.life": rng.choice(["20000 h", "150000 h"])}
    counted = duty | {"motion.frequency": f"{hourly / 60:.10g} /min"}
    by_share = duty | {"motion.frequency": f"{30 / seconds:g} /min", "motion.duty": f"{hourly * seconds / 18:.10g} %"}
    return by_share, counted | {"motion.duration": f"{seconds} s"}, counted


def timed_movement(duty, rng):
    return (ways := _rare(duty, rng)) and ways[:2]


def untimed_movement(duty, rng):
    return (ways := _rare(duty, rng)) and ways[::2]


def brief_step(duty, rng):
    if not moves(duty) or "load.radial" not in duty:
        return None
    peak = times(duty, rng.choice([1.5, 3, 8]), "load.radial")["load.radial"]
    # Off the round figures, where a part stands exactly at a limit and the step's tiny share would tip it.
    duty = times(without(duty, "load.peak", "load.radial_min"), 1.0137, "load.radial")
    duty["load.shock"] = rng.choice(["moderate", "heavy"])
    steps = [{"radial": duty["load.radial"], "share": "100 %"}, {"radial": peak, "share": "0.0000001 %"}]
    return duty | {"load.peak": peak}, without(duty, "load.radial") | {"load.steps": steps}


def service_factor(duty, rng):
    factor = rng.choice([1.25, 2, 4])
    if rng.random() < 0.3 and "load.radial" in duty:
        duty = duty | {"load.side": f"{number(duty['load.radial']) / 20:.1f} N"}
    return duty | {"load.factor": factor}, times(duty, factor, *LOADS)


SAME_MACHINE = (part_time, timed_movement, untimed_movement, brief_step, service_factor)


def _scaled(*keys, most=6):
    def pair(duty, rng):
        return (duty, times(duty, rng.uniform(1.05, most), *keys)) if any(key in duty for key in keys) else None

    return pair


def _along(key, *ladder):
    """Two rungs of a ladder that starts with the mildest. None leaves the key out."""

    def pair(duty, rng):
        rungs = (ladder[index] for index in sorted(rng.sample(range(len(ladder)), 2)))
        return tuple(without(duty, key) | ({} if rung is None else {key: rung}) for rung in rungs)

    return pair


def _beside_radial(key, *shares):
    def pair(duty, rng):
        if "load.radial" not in duty:
            return None
        return _along(key, None, *(f"{number(duty['load.radial']) * share:.1f} N" for share in shares))(duty, rng)

    return pair


def _if_greased(pairing):
    return lambda duty, rng: pairing(without(duty, "lubrication.relubricate"), rng)


HARSHER = {
    "load": _scaled(*LOADS),
    "axial load": _beside_radial("load.axial", 0.02, 0.1, 0.3, 1),
    "side load": _beside_radial("load.side", 0.02, 0.1, 0.5),
    "peak": _beside_radial("load.peak", 1.5, 3, 10),
    "shock": _along("load.shock", "none", "moderate", "heavy"),
    "speed": _scaled(*SPEEDS),
    "heat": _along("temperature", *(f"20 to {celsius} °C" for celsius in (20, 60, 90, 110, 140, 190, 260))),
    "cold": _along("temperature", *(f"{celsius} to 20 °C" for celsius in (20, -5, -25, -35, -45, -70))),
    "dirt": _along("environment.dirt", "clean", "dusty", "heavy"),
    "medium": _along("environment.medium", "dry", "weather", "water", "sea_water"),
    "corrosion": _along("environment.corrosive", False, True),
    "tilt": _along("motion.tilt", None, "0.1 deg", "1 deg", "4 deg", "12 deg"),
    "fixed tilt": _along("motion.mounting_tilt", None, "0.1 deg", "1 deg", "4 deg", "12 deg"),
    "rarer greasing": _if_greased(_along("lubrication.every", "8 h", "48 h", "336 h", "4000 h", "20000 h")),
    "no greasing": _along("lubrication.relubricate", True, False),
    "longer life": _along("require.life", "200 h", "3000 h", "20000 h", "100000 h"),
}
