"""A chart on logarithmic axes, as SVG that is the same on every machine."""

import math
from collections.abc import Iterable, Sequence
from html import escape
from typing import NamedTuple

from palier_explain.drawing import with_subscripts
from palier_explain.report.document import printable
from palier_explain.style import Style

FONT = "Libertinus Serif, Times New Roman, Liberation Serif, serif"

Point = tuple[float, float]

_WIDTH, _HEIGHT, _LEFT, _RIGHT, _TOP, _BOTTOM, _LINE = 340, 236, 58, 322, 8, 198, 14


class Axis(NamedTuple):
    title: str
    unit: str  # in which the figures come
    low: float
    high: float


class Plot:
    """Each mark may have a line in the legend, which stands below the axes so that no label covers another."""

    def __init__(self, x: Axis, y: Axis, style: Style) -> None:
        self._x, self._y, self._style = x, y, style
        self._areas: list[str] = []
        self._marks: list[str] = []
        self._legend: list[str] = []

    def area(self, corners: Sequence[Point], fill: str, outline: str, label: str) -> None:
        looks = f'fill="{fill}" stroke="{outline}"'
        self._areas.append(f'<path d="{self._path(corners)}Z" {looks}/>')
        self._explain(f'<rect x="0" y="-4" width="18" height="8" {looks}/>', label)

    def line(self, runs: Iterable[Sequence[Point]], colour: str, label: str, *, dashed: bool = False) -> None:
        looks = f'fill="none" stroke="{colour}" stroke-width="1.6"' + ' stroke-dasharray="4 3"' * dashed
        if path := "".join(self._path(run) for run in runs if len(run) > 1):
            self._marks.append(f'<path d="{path}" {looks}/>')
            self._explain(f'<path d="M0 0H18" {looks}/>', label)

    def dots(self, points: Iterable[Point], colour: str, label: str, *, hollow: bool = False) -> None:
        looks = f'r="3.2" fill="{"#fff" if hollow else colour}" stroke="{colour}" stroke-width="1.4"'
        self._marks += [f'<circle cx="{x:.1f}" cy="{y:.1f}" {looks}/>' for x, y in map(self._place, points)]
        self._explain(f'<circle cx="9" {looks}/>', label)

    def svg(self, title: str) -> str:
        grid, labels = [], []
        for share, label in self._ticks(self._x, 5):
            x = _LEFT + share * (_RIGHT - _LEFT)
            grid.append(f"M{x:.1f} {_TOP}V{_BOTTOM}")
            labels.append(f'<text x="{x:.1f}" y="{_BOTTOM + 13}" text-anchor="middle">{label}</text>')
        for share, label in self._ticks(self._y, 8):
            y = _BOTTOM - share * (_BOTTOM - _TOP)
            grid.append(f"M{_LEFT} {y:.1f}H{_RIGHT}")
            labels.append(f'<text x="{_LEFT - 4}" y="{y + 3.5:.1f}" text-anchor="end">{label}</text>')
        height = _HEIGHT + _LINE * len(self._legend) + 4
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {height}" width="{_WIDTH}"'
            f' height="{height}" role="img" font-family="{FONT}" font-size="11"><title>{escape(title)}</title>'
            f'{"".join(self._areas)}<path d="{"".join(grid)}" stroke="#c9ced3" stroke-width="0.5"/>'
            f'<path d="M{_LEFT} {_TOP}H{_RIGHT}V{_BOTTOM}H{_LEFT}Z" fill="none" stroke="#66707a" stroke-width="0.8"/>'
            f'{"".join(self._marks)}<g font-size="10">{"".join(labels)}</g>'
            f'<text x="{(_LEFT + _RIGHT) // 2}" y="{_BOTTOM + 28}" text-anchor="middle">{self._title(self._x)}</text>'
            f'<text transform="translate(10 {(_TOP + _BOTTOM) // 2}) rotate(-90)" text-anchor="middle">'
            f"{self._title(self._y)}</text>{''.join(self._legend)}</svg>"
        )

    def _explain(self, sample: str, label: str) -> None:
        y = _HEIGHT + _LINE * len(self._legend) + 6
        words = with_subscripts(printable(label))
        self._legend.append(f'<g transform="translate(14 {y})">{sample}<text x="24" y="3.5">{words}</text></g>')

    def _title(self, axis: Axis) -> str:
        return escape(printable(f"{axis.title} ({self._style.converted(1, axis.unit)[1]})"))

    def _place(self, point: Point) -> Point:
        x, y = (math.log(v / a.low) / math.log(a.high / a.low) for v, a in zip(point, (self._x, self._y), strict=True))
        return _LEFT + x * (_RIGHT - _LEFT), _BOTTOM - y * (_BOTTOM - _TOP)

    def _path(self, points: Sequence[Point]) -> str:
        return "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in map(self._place, points))

    def _ticks(self, axis: Axis, most: int) -> list[tuple[float, str]]:
        """Round figures in the reader's units, each with its share of the axis."""
        low, high = (self._style.converted(end, axis.unit)[0] for end in (axis.low, axis.high))
        decades = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
        for digits in ((1, 2, 5), (1, 3), (1,)):
            ticks = [tick for d in decades for digit in digits if low <= (tick := digit * 10.0**d) <= high]
            if len(ticks) <= most + 1:
                break
        ticks = ticks[:: math.ceil(len(ticks) / (most + 1)) or 1]
        return [(math.log(tick / low) / math.log(high / low), self._label(tick)) for tick in ticks]

    def _label(self, tick: float) -> str:
        if 1e-4 <= tick < 1e6:
            return self._style.number(tick)
        digit, power = f"{tick:.0e}".split("e")
        return f'{f"{digit}·" * (digit != "1")}10<tspan dy="-4" font-size="7.5">{int(power)}</tspan>'
