"""What the contenders share: the checks to agree on, the duties, and a seeded catalogue of rod ends."""

from dataclasses import replace

import numpy as np

from palier.operations.loading import knowledge_of
from palier_solver.catalogue.model import Part

FAIL, OPEN, PASS, NA = range(4)

# The checks of FLI's printed method that these duties bring into play, and the wishes for life and static safety.
CHECKS = [
    *("tilt", "regreasing", "grease_nipple", "grease_temperature", "hottest", "coldest", "corrosion"),
    *("housing_strength", "combined_load", "axial_load", "load_ratio", "rating_within_housing", "pressure"),
    *("sliding_speed", "lasting_rotation", "speed_limit", "pv", "static_safety", "life"),
]

# The first is timed. The others only have to agree, so that no contender can leave a branch out.
_TIMED = {"radial": 9000.0, "axial": 1500.0, "peak": 14000.0, "alternating": True, "rotating": False}
_TIMED |= {"swing": 24.0, "rate": 90.0, "tilt": 3.0, "coldest": -20.0, "hottest": 130.0}
_TIMED |= {"relubricate": True, "corrosive": False, "life": 2500.0, "safety": 2.0}
DUTIES = [
    _TIMED,
    _TIMED | {"rotating": True, "rate": 160.0, "axial": 0.0, "alternating": False, "hottest": 230.0, "tilt": 14.5},
    _TIMED | {"radial": 1200.0, "axial": 700.0, "relubricate": False, "corrosive": True, "coldest": -70.0},
    _TIMED | {"radial": 800.0, "axial": 0.0, "tilt": 0.0, "swing": 170.0, "rate": 200.0, "hottest": 60.0},
]


def as_case(duty):
    turning = {"speed": f"{duty['rate']} rpm"}
    swinging = {"swing": f"{duty['swing']} deg", "frequency": f"{duty['rate']} /min"}
    return {
        "load": {key: f"{duty[key]} N" for key in ("radial", "axial", "peak")}
        | {"direction": "alternating" if duty["alternating"] else "constant"},
        "motion": (turning if duty["rotating"] else swinging) | {"tilt": f"{duty['tilt']} deg"},
        "temperature": {"min": f"{duty['coldest']} °C", "max": f"{duty['hottest']} °C"},
        "lubrication": {"relubricate": duty["relubricate"]},
        "environment": {"corrosive": duty["corrosive"]},
        "require": {"life": f"{duty['life']} h", "static_safety": duty["safety"]},
    }


def seeded_catalogue(size):
    """FLI's rod ends drawn at random, each with its ratings and its ball changed by up to 20 %."""
    real = knowledge_of().catalogue
    kinds = zip(real.cells("maker"), real.cells("family"), strict=True)
    models = [real.parts[row].cells for row, kind in enumerate(kinds) if kind == ("fli", "rod_end")]
    rng = np.random.default_rng(1)
    picks, factors = rng.integers(len(models), size=size).tolist(), rng.uniform(0.8, 1.2, (size, 3)).tolist()
    parts = []
    for number, (pick, scales) in enumerate(zip(picks, factors, strict=True)):
        scaled = zip(("static_n", "dynamic_n", "ball_diameter_mm"), scales, strict=True)
        cells = models[pick] | {key: round(models[pick][key] * scale, 3) for key, scale in scaled}
        parts.append(Part(cells | {"designation": f"P{number}"}, {}, {}))
    return replace(real, parts=parts)


def plain_rows(catalogue):
    """The figures that the peers need. A limiting speed that isn't printed is -1."""
    return [
        {
            "liner": cells["liner"],
            "series": cells["series"],
            "male": cells["gender"] == "male",
            "finish": cells["finish"],
            "greasable": cells["greasable"],
            "c0": cells["static_n"],
            "c": cells["dynamic_n"],
            "ball": cells["ball_diameter_mm"],
            "tilt": cells["tilt_deg"],
            "limit": cells.get("speed_limit_rpm", -1.0),
        }
        for cells in (part.cells for part in catalogue.parts)
    ]
