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

_LEFT, _TOP, _LINE = 58, 8, 14
_BESIDE, _BELOW = 18, 38  # from the axes to the right edge, and to the legend
_BADGE, _LETTER = 6.5, 7  # the radius of a number's ring, and the width of a capital
_HATCH = 6  # between two strokes, across


class Axis(NamedTuple):
    title: str
    unit: str  # in which the figures come
    low: float
    high: float


class Plot:
    """Each mark may have a line in the legend, which stands below the axes so that no label covers another."""

    def __init__(self, x: Axis, y: Axis, style: Style, size: tuple[int, int] = (340, 236)) -> None:
        self._x, self._y, self._style = x, y, style
        self._width, self._height = size
        self._right, self._bottom = self._width - _BESIDE, self._height - _BELOW
        self._areas: list[str] = []
        self._marks: list[str] = []
        self._legend: list[str] = []
        self._badges: list[str] = []
        self._named: list[tuple[str, str]] = []  # each number's badge, and what it stands for
        self._taken: list[Point] = []  # places that a number must keep clear of

    def area(self, corners: Sequence[Point], fill: str, outline: str, label: str) -> None:
        looks = f'fill="{fill}" stroke="{outline}"'
        self._areas.append(f'<path d="{self._path(corners)}Z" {looks}/>')
        self._explain(f'<rect x="0" y="-4" width="18" height="8" {looks}/>', label)

    def region(self, loops: Sequence[Sequence[Point]], fill: str, outline: str, label: str) -> None:
        """A loop within another is a hole."""
        looks = f'fill="{fill}" stroke="{outline}" stroke-width="2" stroke-linejoin="round"'
        self._areas.append(f'<path d="{self._loops(loops)}" fill-rule="evenodd" {looks}/>' * bool(loops))
        self._explain(f'<rect x="0" y="-4" width="18" height="8" {looks}/>', label, symbols=False)

    def hatched(self, loops: Sequence[Sequence[Point]], colour: str, label: str) -> None:
        looks = f'fill="none" stroke="{colour}" stroke-width="0.6"'
        strokes = _hatching([[self._place(point) for point in loop] for loop in loops])
        self._areas.append(f'<path d="{self._loops(loops)}{strokes}" {looks}/>')
        sample = _hatching([[(0, -4), (18, -4), (18, 4), (0, 4)]])
        self._explain(f'<path d="M0 -4H18V4H0Z{sample}" {looks}/>', label, symbols=False)

    def outline(self, loops: Sequence[Sequence[Point]], colour: str) -> None:
        self._areas.append(
            f'<path d="{self._loops(loops)}" fill="none" stroke="{colour}" stroke-width="0.9"/>' * bool(loops)
        )

    def numbered(self, number: int, label: str, edges: Iterable[Sequence[Point]], *, bold: bool = False) -> None:
        """The number stands once on each edge, at the first of its points that is free."""
        ink, paper = ("#fff", "#1b1f23") if bold else ("#1b1f23", "#fff")
        badge = (
            f'<circle r="{_BADGE}" fill="{paper}" stroke="#1b1f23" stroke-width="0.6"/>'
            f'<text y="3.2" text-anchor="middle" font-size="10" fill="{ink}">{number}</text>'
        )
        self._named.append((badge, printable(label)))
        for edge in edges:
            places = [self._place(point) for point in edge]
            free = (p for p in places if all(math.dist(p, other) > 2 * _BADGE + 1 for other in self._taken))
            x, y = next(free, places[0])
            self._taken.append((x, y))
            self._badges.append(f'<g transform="translate({x:.1f} {y:.1f})">{badge}</g>')

    def line(self, runs: Iterable[Sequence[Point]], colour: str, label: str, *, dashed: bool = False) -> None:
        looks = f'fill="none" stroke="{colour}" stroke-width="1.6"' + ' stroke-dasharray="4 3"' * dashed
        if path := "".join(self._path(run) for run in runs if len(run) > 1):
            self._marks.append(f'<path d="{path}" {looks}/>')
            self._explain(f'<path d="M0 0H18" {looks}/>', label)

    def dots(self, points: Iterable[Point], colour: str, label: str, *, hollow: bool = False) -> None:
        looks = f'r="3.2" fill="{"#fff" if hollow else colour}" stroke="{colour}" stroke-width="1.4"'
        places = [self._place(point) for point in points]
        self._taken += places
        self._marks += [f'<circle cx="{x:.1f}" cy="{y:.1f}" {looks}/>' for x, y in places]
        self._explain(f'<circle cx="9" {looks}/>', label)

    def svg(self, title: str) -> str:
        grid, labels = [], []
        for share, label in self._ticks(self._x, 5):
            x = _LEFT + share * (self._right - _LEFT)
            grid.append(f"M{x:.1f} {_TOP}V{self._bottom}")
            labels.append(f'<text x="{x:.1f}" y="{self._bottom + 13}" text-anchor="middle">{label}</text>')
        for share, label in self._ticks(self._y, 8):
            y = self._bottom - share * (self._bottom - _TOP)
            grid.append(f"M{_LEFT} {y:.1f}H{self._right}")
            labels.append(f'<text x="{_LEFT - 4}" y="{y + 3.5:.1f}" text-anchor="end">{label}</text>')
        key, lines = self._key()
        height = self._height + _LINE * (len(self._legend) + lines) + 4
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {self._width} {height}" width="{self._width}"'
            f' height="{height}" role="img" font-family="{FONT}" font-size="11"><title>{escape(title)}</title>'
            f'<rect width="{self._width}" height="{height}" fill="#fff"/>'
            f'{"".join(self._areas)}<path d="{"".join(grid)}" stroke="#c9ced3" stroke-width="0.5"/>'
            f'<path d="M{_LEFT} {_TOP}H{self._right}V{self._bottom}H{_LEFT}Z" fill="none"'
            ' stroke="#66707a" stroke-width="0.8"/>'
            f'{"".join(self._marks)}{"".join(self._badges)}<g font-size="10">{"".join(labels)}</g>'
            f'<text x="{(_LEFT + self._right) // 2}" y="{self._bottom + 28}" text-anchor="middle">'
            f"{self._title(self._x)}</text>"
            f'<text transform="translate(10 {(_TOP + self._bottom) // 2}) rotate(-90)" text-anchor="middle">'
            f"{self._title(self._y)}</text>{''.join(self._legend)}{key}</svg>"
        )

    def _key(self) -> tuple[str, int]:
        """What the numbers stand for, in as many columns as fit; and how many lines that takes."""
        if not self._named:
            return "", 0
        room = self._width - 14
        columns = max(1, int(room // (28 + _LETTER * max(len(label) for _, label in self._named))))
        lines, top = math.ceil(len(self._named) / columns), self._height + _LINE * len(self._legend) + 6
        entries = (
            f'<g transform="translate({23 + index // lines * (room // columns)} {top + _LINE * (index % lines)})">'
            f'{badge}<text x="15" y="3.5">{escape(label)}</text></g>'
            for index, (badge, label) in enumerate(self._named)
        )
        return "".join(entries), lines

    def _loops(self, loops: Sequence[Sequence[Point]]) -> str:
        return "".join(f"{self._path(loop)}Z" for loop in loops)

    def _explain(self, sample: str, label: str, *, symbols: bool = True) -> None:
        y = self._height + _LINE * len(self._legend) + 6
        words = (with_subscripts if symbols else escape)(printable(label))
        self._legend.append(f'<g transform="translate(14 {y})">{sample}<text x="24" y="3.5">{words}</text></g>')

    def _title(self, axis: Axis) -> str:
        return escape(printable(f"{axis.title} ({self._style.converted(1, axis.unit)[1]})"))

    def _place(self, point: Point) -> Point:
        x, y = (math.log(v / a.low) / math.log(a.high / a.low) for v, a in zip(point, (self._x, self._y), strict=True))
        return _LEFT + x * (self._right - _LEFT), self._bottom - y * (self._bottom - _TOP)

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


def _hatching(loops: Sequence[Sequence[Point]]) -> str:
    """Rising strokes within an odd number of the loops. A pattern would need a reference, and a report holds none."""
    crossings: dict[int, list[Point]] = {}
    for loop in loops:
        for (x0, y0), (x1, y1) in zip(loop, [*loop[1:], loop[0]], strict=True):
            start, end = (x0 + y0) / _HATCH, (x1 + y1) / _HATCH
            for stroke in range(math.ceil(min(start, end)), math.ceil(max(start, end))):
                share = (stroke - start) / (end - start)
                crossings.setdefault(stroke, []).append((x0 + share * (x1 - x0), y0 + share * (y1 - y0)))
    ends = (point for stroke in sorted(crossings) for point in sorted(crossings[stroke]))
    return "".join(f"{'ML'[index % 2]}{x:.1f} {y:.1f}" for index, (x, y) in enumerate(ends))
