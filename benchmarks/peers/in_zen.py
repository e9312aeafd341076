"""FLI's rules as one expression node of zen-engine, evaluated once for each part."""

import json
from itertools import pairwise

import numpy as np
import zen

from fli_rules import CHECKS


def curve(x, xs, ys):
    """Held at both ends."""
    pieces = [
        f"{x} <= {x1} ? {y0} + ({x} - {x0}) * {y1 - y0:.6g} / {x1 - x0:.6g} : "
        for (x0, x1), (y0, y1) in zip(pairwise(xs), pairwise(ys), strict=True)
    ]
    return f"({x} <= {xs[0]} ? {ys[0]} : {''.join(pieces)}{ys[-1]})"


def within(value, limit):
    return f"({value} <= {limit} ? 2 : 0)"


def known(level):
    """Beyond the axial factor's table a check is open, unless it fails at the table's end."""
    return f"min([{level}, $.known ? 2 : 1])"


HEAT, RATIOS = [80, 100, 150, 200, 250], [1.5, 2, 3, 4, 6, 8, 10, 15, 20]
AXIAL = ([0.1, 0.2, 0.3, 0.4, 0.5], [0.8, 1, 1.5, 2.5, 3])
LEVELS = {
    "tilt": within("d.tilt", "p.tilt"),
    "regreasing": "$.dry ? 3 : d.relubricate ? 2 : 0",
    "grease_nipple": "$.dry ? 3 : p.greasable ? 2 : 0",
    "grease_temperature": "$.dry ? 3 : d.hottest <= 220 ? 2 : 1",
    "hottest": within("d.hottest", "(p.liner == 'brass' ? 200 : 250)"),
    "coldest": within("($.dry ? -150 : -50)", "d.coldest"),
    "corrosion": "d.corrosive ? (p.finish == 'stainless' ? 2 : p.finish == 'stainless_housing' ? 1 : 0) : 3",
    "housing_strength": within("$.peak", "$.allowed"),
    "combined_load": f"d.axial == 0 ? 3 : {known(within('$.worst', '$.allowed'))}",
    "axial_load": "d.axial == 0 ? 3 : " + within("d.axial", "$.allowed * (p.series in ['GI', 'GA'] ? 0.4 : 0.2)"),
    "load_ratio": known(within("$.least", "$.ratio")),
    "rating_within_housing": known(within("$.least * $.load", "p.c0")),
    "pressure": known(within("$.pressure", "($.dry ? 150 * $.heat : 50)")),
    "sliding_speed": within("$.speed", "(d.rotating ? ($.dry ? 0.35 : 1) : 0.25)"),
    "lasting_rotation": "$.dry and d.rotating ? ($.speed <= 0.25 ? 2 : 1) : 3",
    "speed_limit": f"d.rotating ? (p.limit < 0 ? 1 : {within('d.rate', 'p.limit')}) : 3",
    "pv": known(within("$.pressure * $.speed", "($.dry ? 1.3 : 0.5)")),
    "static_safety": known(within("d.safety * $.worst", "p.c0 * $.heat")),
    "life": f"$.ratio >= 1.5 ? {known(within('d.life', '$.life'))} : 1",
}
STEPS = {
    "dry": "p.liner == 'ptfe'",
    "peak": "max([d.radial, d.peak])",
    "share": "d.axial / d.radial",
    "peak_share": "d.axial / $.peak",
    "known": "$.share <= 0.5",
    "load": f"d.radial + min([d.axial, d.radial / 2]) * {curve('$.share', *AXIAL)}",
    "worst": f"max([$.load, $.peak + min([d.axial, $.peak / 2]) * {curve('$.peak_share', *AXIAL)}])",
    "heat": f"$.dry ? {curve('d.hottest', HEAT, [1, 1, 0.8, 0.5, 0.3])}"
    f" : {curve('d.hottest', HEAT, [1, 1, 1, 0.8, 0.5])}",
    "allowed": "p.c0 * $.heat * (d.alternating ? (p.male ? 0.35 : 0.5) : 1)",
    "least": "$.dry ? 1.75 : 2",
    "ratio": "p.c / $.load",
    "pressure": "($.dry ? 150 : 50) / $.ratio",
    "speed": "p.ball * (d.rotating ? 180 : d.angle) * d.rate / 3438000",
    "sliding": f"$.dry ? {curve('$.ratio', RATIOS, [1.5, 2, 2.5, 3, 3.5, 4, 4.3, 4.7, 5])}"
    f" : {curve('$.ratio', RATIOS, [1.1, 1.2, 1.3, 1.4, 1.6, 1.8, 2.1, 2.4, 2.5])}",
    "gain": f"$.dry or not p.greasable or not d.relubricate ? 1 : {curve('$.pressure', [5, 10, 25, 40], [6, 4, 3, 2])}",
    "life": "3 * ($.dry or not d.alternating ? 1 : 2) * $.heat * $.sliding * $.gain * $.ratio / $.speed",
    "levels": f"[{', '.join(f'({LEVELS[check]})' for check in CHECKS)}]",
}


def prepare(rows):
    expressions = [{"id": key, "key": key, "value": value} for key, value in STEPS.items()]
    nodes = [
        {"id": "in", "name": "in", "type": "inputNode"},
        {"id": "rules", "name": "rules", "type": "expressionNode", "content": {"expressions": expressions}},
        {"id": "out", "name": "out", "type": "outputNode"},
    ]
    edges = [{"id": a + b, "sourceId": a, "targetId": b} for a, b in pairwise(["in", "rules", "out"])]
    decision = zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))

    def evaluate(duty):
        duty = duty | {"angle": float(np.hypot(duty["swing"], 2 * duty["tilt"]))}  # It has no square root.
        return np.array([decision.evaluate({"p": row, "d": duty})["result"]["levels"] for row in rows], np.uint8).T

    return evaluate
