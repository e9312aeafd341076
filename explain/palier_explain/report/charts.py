"""Life against load, and the p-v point within its limits. Every limit comes from a finding."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from palier_explain import labels
from palier_explain.drawing import COLOURS
from palier_explain.formulas import names_in
from palier_explain.reasons import Reasons
from palier_explain.report.document import Figure, Table, capital
from palier_explain.report.plot import Axis, Plot, Point
from palier_explain.style import VERDICTS, Style
from palier_solver.case.fields import Fact
from palier_solver.evaluation.records import Datum, Quantity, Term
from palier_solver.expert.curves import Trial, load_curve, scaled_loads
from palier_solver.knowledge import Knowledge
from palier_solver.wording import Text

_LIVES = ("life_h", "life_km")
_PRESSURE, _SPEED, _PV = "N/mm²", "m/s", "N/mm²·m/s"
_INK = "#1b1f23"
_DUTY = Text("this duty")
_LIFE = Text("Life against load, with all loads in proportion and the same design choices.")
_READINGS = Text(" The point uses the case's own factors, and the curve doesn't.")
_PV_CAPTION = Text("Pressure and sliding speed, within their limits at this duty.")


def _positive(value: Datum) -> list[float]:
    values = value if isinstance(value, tuple) else (value,)
    return [item for item in values if isinstance(item, float) and 0 < item < math.inf]


def life_chart(knowledge: Knowledge, given: Mapping[str, Fact], reasons: Reasons, style: Style) -> Iterator[Figure]:
    quantities = reasons.trace.quantities
    wishes = {
        f.term.args[0].name: f.term.args[1]
        for f in reasons.findings
        if f.topic == "life" and f.term and f.term.op == ">=" and _positive(f.term.args[1].amount.value)
    }
    lives = [q for q in quantities.values() if q.result and _positive(q.amount.value)]
    lives = [q for q in lives if q.key in wishes] + [q for key in _LIVES for q in lives if q.result == key]
    if not lives:
        return
    life, names = lives[0], scaled_loads(knowledge, given)
    behind = reasons.upstream(life.key)
    loads = [q for name in names if (q := quantities.get(f"input:{name}")) and _positive(q.amount.value)]
    if not loads:
        return
    load = max(loads, key=lambda q: (q.key in behind, max(_positive(q.amount.value))))
    here = max(_positive(load.amount.value)), _positive(life.amount.value)[0]
    trials = load_curve(knowledge, given, reasons.trace.row, life.result or "")
    known = [trial for trial in trials if _positive(trial.value)]
    if len(known) < 2:
        return
    wanted = _positive(wishes[life.key].amount.value) if life.key in wishes else []
    heights = [here[1], *wanted, *(trial.value for trial in known)]
    x = Axis(capital(style.say(load.title)), load.amount.unit, here[0] * trials[0].scale, here[0] * trials[-1].scale)
    plot = Plot(
        x, Axis(capital(style.say(life.title)), life.amount.unit, min(heights) / 1.5, max(heights) * 1.5), style
    )
    passing, others = (_runs(trials, here[0], passes=passes) for passes in (True, False))
    plot.line(passing, COLOURS["pass"][1], style.say(Text("the part passes")))
    plot.line(others, "#66707a", style.say(Text("a check fails or is open")), dashed=True)
    for limit in wanted:
        label = style.joined(style.say(Text("wanted")), style.quantity(limit, life.amount.unit))
        plot.line([[(x.low, limit), (x.high, limit)]], COLOURS["fail"][1], label)
    figures = f"{style.quantity(here[0], x.unit)}; {style.amount(life.amount)}"
    plot.dots([here], _INK, style.joined(style.say(_DUTY), figures))
    caption = style.say(_LIFE) + style.say(_READINGS) * _has_readings(knowledge, quantities)
    rows = [
        (
            style.quantity(here[0] * t.scale, x.unit),
            style.quantity(t.value, life.amount.unit),
            style.say(VERDICTS[t.verdict]),
        )
        for t in trials[:: len(trials) // 4]
        if t in known
    ]
    yield Figure(
        plot.svg(caption),
        caption,
        Table((x.title, capital(style.say(life.title)), style.say(labels.VERDICT)), rows, (1, 1, 1)),
    )


def _has_readings(knowledge: Knowledge, quantities: Mapping[str, Quantity]) -> bool:
    return knowledge.has_readings(q.name for q in quantities.values() if q.role == "input" and q.basis == "given")


def _runs(trials: Sequence[Trial], load: float, *, passes: bool) -> Iterator[list[Point]]:
    """A stretch passes only if both its ends do."""

    def drawn(pair: tuple[Trial, Trial]) -> bool:
        return all(_positive(end.value) for end in pair) and all(end.verdict == "pass" for end in pair) == passes

    for wanted, group in groupby(pairwise(trials), drawn):
        if wanted:
            pairs = list(group)
            yield [(load * trial.scale, trial.value) for trial in (pairs[0][0], *(end for _, end in pairs))]


class _Surface(NamedTuple):
    pressure: Quantity
    speed: Quantity
    limits: tuple[float, float, float]  # of p, v and pv

    def points(self) -> list[Point]:
        """One for each step of a duty cycle."""
        values = [
            q.amount.value if isinstance(q.amount.value, tuple) else (q.amount.value,)
            for q in (self.speed, self.pressure)
        ]
        steps = max(map(len, values))
        pairs = zip(*(row * (steps // len(row)) for row in values), strict=True)
        return [(both[0], both[1]) for pair in pairs if len(both := _positive(pair)) == 2]


def _surfaces(reasons: Reasons) -> Iterator[_Surface]:
    """Each check of a pv value leads, through its formula, to a pressure and a speed, and so to their own checks."""
    quantities = reasons.trace.quantities
    upper = [
        (finding.term.args[0], limit)
        for finding in reasons.trace.findings
        if finding.term and finding.term.op in ("<", "<=")
        for limit in _positive(finding.term.args[1].amount.value)
    ]

    def origin(term: Term) -> Term:
        while term.op == "name" and (inner := quantities[term.name].term) and inner.op == "name":
            term = inner
        return term

    def limit_of(term: Term) -> float:
        return min((limit for side, limit in upper if origin(side).name == origin(term).name), default=math.inf)

    for side, limit in upper:
        product = quantities[origin(side).name].term if side.op == "name" else side
        if product and product.op == "*" and all(arg.op == "name" for arg in product.args):
            factors = {name.amount.unit: name for name in names_in(product)}
            if factors.keys() == {_PRESSURE, _SPEED}:
                p, v = factors[_PRESSURE], factors[_SPEED]
                yield _Surface(quantities[p.name], quantities[v.name], (limit_of(p), limit_of(v), limit))


def pv_chart(reasons: Reasons, style: Style) -> Iterator[Figure]:
    found = [surface for surface in _surfaces(reasons) if surface.points()]
    if not found:
        return
    surfaces = [surface for surface in found if surface.limits == found[0].limits]
    points = [point for surface in surfaces for point in surface.points()]
    p_max, v_max, pv_max = found[0].limits
    speeds = [*(v for v, _ in points), *_positive(v_max), *_positive(pv_max / p_max)]
    pressures = [*(p for _, p in points), *_positive(p_max), *_positive(pv_max / v_max)]
    x = Axis(style.say(Text("Sliding speed")), _SPEED, min(speeds) / 4, max(speeds) * 3)
    y = Axis(style.say(Text("Pressure")), _PRESSURE, min(pressures) / 4, max(pressures) * 3)
    top, right = min(p_max, y.high, pv_max / x.low), min(v_max, x.high, pv_max / y.low)
    corners = [
        (x.low, y.low),
        (x.low, top),
        (min(right, pv_max / top), top),
        (right, min(top, pv_max / right)),
        (right, y.low),
    ]
    limits = zip(("p", "v", "pv"), found[0].limits, (_PRESSURE, _SPEED, _PV), strict=True)
    bounds = "; ".join(f"{name} ≤ {style.quantity(limit, unit)}" for name, limit, unit in limits if limit < math.inf)
    plot, rows = Plot(x, y, style), []
    plot.area(corners, *COLOURS["pass"], bounds)
    for index, surface in enumerate(surfaces):
        names = "; ".join(q.symbol or style.say(q.title) for q in (surface.pressure, surface.speed))
        plot.dots(surface.points(), _INK, f"{style.say(_DUTY)} ({names})", hollow=index > 0)
        rows += [(style.quantity(p, _PRESSURE), style.quantity(v, _SPEED), bounds) for v, p in surface.points()]
    caption = style.say(_PV_CAPTION)
    yield Figure(plot.svg(caption), caption, Table((y.title, x.title, style.say(Text("Limits"))), rows, (1, 1, 2)))
