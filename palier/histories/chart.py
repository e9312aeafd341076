"""A drawing of the loads as they were read, above the steps that were made of them."""

import math
from collections.abc import Iterator, Sequence
from html import escape

import numpy as np

from palier.histories.cells import Floats
from palier.histories.draft import Draft, Trace
from palier_explain.style import Style
from palier_solver.wording import Text

_WIDTH, _LEFT, _RIGHT = 960, 76, 24
_PLOT, _ABOVE, _BELOW = 150, 34, 28
_INK, _QUIET, _LINE, _BLUE, _AMBER, _RED = "#1b2530", "#586574", "#dde2e8", "#1a5aa6", "#b97800", "#b3261e"
_SPAN = _WIDTH - _LEFT - _RIGHT
_MOST_LABELS = 12


class _Panel:
    """One pair of axes. Its figures are metric, and its ticks are round in the reader's units."""

    def __init__(self, row: int, figures: Floats, unit: str, style: Style) -> None:
        self.top, self.unit, self.style = row * (_ABOVE + _PLOT + _BELOW) + _ABOVE, unit, style
        low, high = float(np.nanmin(figures)), float(np.nanmax(figures))
        low, high = (min(low, 0), max(high, 0)) if unit == "N" else (low, high)
        margin = 0.07 * max(high - low, 1e-3 * abs(high), 1e-6)
        self.low, self.high = low - margin * (low != 0), high + margin

    def y(self, value: float) -> float:
        return round(self.top + _PLOT * (self.high - value) / (self.high - self.low), 1)

    def frame(self, title: Text, legend: Sequence[tuple[str, str]]) -> Iterator[str]:
        scale, sign = self.style.converted(1, self.unit)
        said = self.style.say(title)
        yield _text(_LEFT, self.top - 12, f"{said[:1].upper()}{said[1:]} ({sign})", "start", _INK, ' font-weight="600"')
        keys = "".join(f'<tspan dx="16" fill="{colour}">■ {escape(label)}</tspan>' for label, colour in legend)
        yield f'<text x="{_LEFT + _SPAN}" y="{self.top - 12}" text-anchor="end">{keys}</text>'
        for tick in _ticks(self.low * scale, self.high * scale, 4):
            yield self.level(tick / scale, _QUIET if tick == 0 else _LINE)
            yield _text(_LEFT - 8, self.y(tick / scale) + 4, self.style.number(tick), "end")

    def level(self, value: float, colour: str, more: str = "") -> str:
        return f'<path d="M{_LEFT} {self.y(value)}h{_SPAN}" stroke="{colour}"{more}/>'

    def bar(self, start: float, end: float, value: float, colour: str) -> str:
        """From one share of the width to another, and never too thin to see."""
        top, bottom = sorted((self.y(0), self.y(value)))
        place = f'x="{_LEFT + _SPAN * start:.1f}" y="{top}" width="{max(_SPAN * (end - start), 1.5):.1f}"'
        return f'<rect {place} height="{bottom - top:.1f}" fill="{colour}"/>'

    def below(self, share: float, label: str) -> str:
        return _text(_LEFT + _SPAN * share, self.top + _PLOT + 17, label, "middle")


def chart(draft: Draft, steps: Sequence[tuple[float, float]], style: Style) -> str:
    """`steps` has the radial load and the share of each."""
    rows = 1 if draft.time is None else len(draft.traces)
    marks = list(_cases(draft, style)) if draft.time is None else list(_history(draft, draft.time, steps, style))
    if len(steps) > 1:
        marks += _steps(rows, steps, style)
    height = (rows + (len(steps) > 1)) * (_ABOVE + _PLOT + _BELOW)
    title = escape(style.say(Text("The loads as they were read, and what was made of them")))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {height}" role="img" font-size="12" '
        f'font-family="Segoe UI, Roboto, Liberation Sans, Arial, sans-serif"><title>{title}</title>'
        f'<rect width="{_WIDTH}" height="{height}" fill="#fff"/>{"".join(marks)}</svg>\n'
    )


def _history(draft: Draft, time: Floats, steps: Sequence[tuple[float, float]], style: Style) -> Iterator[str]:
    length = float(time[-1])
    for row, trace in enumerate(draft.traces):
        panel, peak = _Panel(row, trace.values, trace.unit, style), _peak(trace)
        rests = list(_rests(draft, time, panel))
        legend = [(_peak_label(peak, style), _RED)] if trace.unit == "N" else []
        legend += [(style.say(Text("steps", context="chart")), _AMBER)] if row == 0 and len(steps) > 1 else []
        legend += [(style.say(Text("at rest")), "#8793a1")] if rests else []
        yield from rests
        yield from panel.frame(trace.title, legend)
        yield from (panel.below(t / length, style.quantity(t, "s")) for t in _ticks(0, length, 8))
        # The least and the greatest of each column of pixels, so that no peak is lost.
        across = _LEFT + _SPAN * time / length
        starts = np.flatnonzero(np.diff(np.floor(across * 2), prepend=-1))
        lows, highs = np.minimum.reduceat(trace.values, starts), np.maximum.reduceat(trace.values, starts)
        rising = trace.values[np.append(starts[1:], len(time)) - 1] >= trace.values[starts]
        pairs = zip(across[starts], np.where(rising, lows, highs), np.where(rising, highs, lows), strict=True)
        points = " ".join(f"{x:.1f},{panel.y(first)} {x:.1f},{panel.y(last)}" for x, first, last in pairs)
        yield f'<polyline points="{points}" fill="none" stroke="{_BLUE}" stroke-width="1.3" stroke-linejoin="round"/>'
        for load in {load for load, share in steps if share > 0.001} if row == 0 and len(steps) > 1 else ():
            yield panel.level(math.copysign(load, peak), _AMBER, ' stroke-dasharray="2 4" opacity=".6"')
        if trace.unit == "N":
            yield panel.level(peak, _RED, ' stroke-dasharray="6 4"')


def _rests(draft: Draft, time: Floats, panel: _Panel) -> Iterator[str]:
    if draft.resting is None:
        return
    rested = np.append(0, np.cumsum(np.diff(time) * draft.resting))
    mostly = np.diff(np.interp(np.linspace(0, time[-1], _SPAN + 1), time, rested)) > 0.5 * time[-1] / _SPAN
    for start, end in np.flatnonzero(np.diff(mostly, prepend=False, append=False)).reshape(-1, 2):
        yield f'<rect x="{_LEFT + start}" y="{panel.top}" width="{end - start}" height="{_PLOT}" fill="#e9edf2"/>'


def _cases(draft: Draft, style: Style) -> Iterator[str]:
    loads = np.nan_to_num(np.column_stack([trace.values for trace in draft.traces]))  # cases × loads
    panel, peak = _Panel(0, loads, "N", style), float(loads.flat[np.abs(loads).argmax()])
    colours = [_BLUE if trace.title == draft.traces[0].title else "#1f7238" for trace in draft.traces]
    legend = dict.fromkeys(
        (style.say(trace.title), colour) for trace, colour in zip(draft.traces, colours, strict=True)
    )
    yield from panel.frame(Text("load cases"), [*legend, (_peak_label(peak, style), _RED)])
    groups = np.array_split(np.arange(len(loads)), min(len(loads), 200))
    width = min(0.8 / len(groups) / len(colours), 0.08)
    for place, rows in enumerate(groups):
        middle = (place + 0.5) / len(groups)
        for index, colour in enumerate(colours):
            start, figures = middle + width * (index - len(colours) / 2), loads[rows, index]
            yield from (panel.bar(start, start + width * 0.94, end, colour) for end in {figures.min(), figures.max()})
        if place % math.ceil(len(groups) / _MOST_LABELS) == 0:
            room, label = 130 // min(len(groups), _MOST_LABELS), draft.labels[rows[0]]
            yield panel.below(middle, label if len(label) <= room else f"{label[: room - 1]}…")
    yield panel.level(peak, _RED, ' stroke-dasharray="6 4"')


def _steps(row: int, steps: Sequence[tuple[float, float]], style: Style) -> Iterator[str]:
    panel, done = _Panel(row, np.array([load for load, _ in steps]), "N", style), 0.0
    yield from panel.frame(Text("radial load of the steps, by their share of the time"), [])
    yield from (panel.below(share / 100, style.quantity(share, "%")) for share in range(0, 101, 20))
    for load, share in sorted(steps, reverse=True):
        yield panel.bar(done, done + share / 100 - 0.001, load, _AMBER)
        done += share / 100


def _peak(trace: Trace) -> float:
    return float(trace.values[np.abs(trace.values).argmax()])


def _peak_label(peak: float, style: Style) -> str:
    return style.say(Text("peak {load}", load=style.quantity(abs(peak), "N")))


def _ticks(low: float, high: float, about: int) -> list[float]:
    power = 10.0 ** math.floor(math.log10((high - low) / about))
    step = next(power * n for n in (1, 2, 5, 10) if power * n * 1.4 >= (high - low) / about)
    return [n * step for n in range(math.ceil(low / step), math.floor(high / step + 1e-9) + 1)]


def _text(x: float, y: float, text: str, anchor: str, colour: str = _QUIET, more: str = "") -> str:
    plain = escape("".join(char if char.isprintable() or (char.isspace() and char > "~") else "?" for char in text))
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{colour}"{more}>{plain}</text>'
