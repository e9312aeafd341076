"""Where each size of a part's series passes, over load and speed, with this duty marked."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence

from palier_explain import labels
from palier_explain.drawing import COLOURS
from palier_explain.report.document import Figure, Table, capital
from palier_explain.report.plot import Axis, Plot, Point
from palier_explain.style import VERDICTS, Style
from palier_solver.case.fields import Fact
from palier_solver.expert.regions import Scale, SizeMap, Stretch, size_map
from palier_solver.knowledge import Knowledge
from palier_solver.wording import Text

_INK, _OUTLINE = "#1b1f23", "#4a545e"
_SIZE = (480, 400)
_STAGGER, _IN_A_ROW = 0.06, 5
_OF_SERIES = Text("Where each size passes, whatever size the case asks for.")
_OF_SOME = Text("Where the {shown} nearest of {sizes} sizes pass, whatever size the case asks for.")
_OF_ONE = Text("Where this part passes.")
_HOW = Text("All loads change in proportion, and so do all speeds. Each point has its own design choices.")
READINGS_LEFT_OUT = Text("The case's own factors hold at one duty only, and are left out.")


def size_chart(knowledge: Knowledge, given: Mapping[str, Fact], row: int, style: Style) -> Figure | None:
    """None for a duty that lacks a load or a speed."""
    if (found := size_map(knowledge, given, row)) is None:
        return None
    names = {region.row: knowledge.catalogue.text(region.row, "designation") for region in found.regions}
    shown = len(found.regions)
    what = (
        _OF_ONE
        if shown == 1
        else _OF_SERIES
        if shown == found.sizes
        else _OF_SOME.filled(shown=shown, sizes=found.sizes)
    )
    caption = " ".join(map(style.say, [what, _HOW, *[READINGS_LEFT_OUT] * knowledge.has_readings(given)]))
    return Figure(_plotted(found, names, style).svg(caption), caption, _table(found, names, style))


def _plotted(found: SizeMap, names: Mapping[int, str], style: Style) -> Plot:
    speed, load = found.speed, found.load
    x, y = (Axis(capital(style.say(s.rule.title)), s.rule.unit, s.low, s.high) for s in (speed, load))
    plot, own = Plot(x, y, style, _SIZE), next(region for region in found.regions if region.row == found.row)
    name = names[found.row]
    if found.unfailed != own.loops:
        plot.hatched(found.unfailed, COLOURS["open"][1], style.say(Text("{part} is open"), part=name))
    passes = Text("{part} passes") if own.loops else Text("{part} passes nowhere on this chart")
    plot.region(own.loops, *COLOURS["pass"], style.say(passes, part=name))
    figures = "; ".join(style.quantity(scale.here, scale.rule.unit) for scale in (speed, load))
    plot.dots([(speed.here, load.here)], _INK, style.joined(style.say(Text("this duty")), figures))
    for number, region in enumerate(found.regions if len(found.regions) > 1 else (), 1):
        if region is not own:
            plot.outline(region.loops, _OUTLINE)
        label = names[region.row] if region.loops else style.say(Text("{part} (nowhere)"), part=names[region.row])
        # At low speeds the sizes lie furthest apart, so the numbers stand there, in staggered rows.
        share = _STAGGER * (1 + (number - 1) % _IN_A_ROW)
        plot.numbered(number, label, _edges(region.loops, x, y, share), bold=region is own)
    return plot


def _edges(loops: Sequence[Sequence[Point]], x: Axis, y: Axis, share: float) -> Iterator[list[Point]]:
    """Where a size's number may stand: on its upper edge and its lower one, nearest this share of its width."""
    by_speed: dict[float, list[float]] = {}
    for speed, load in (point for loop in loops for point in loop):
        by_speed.setdefault(speed, []).append(load)
    if not by_speed:
        return
    aim = math.log(min(by_speed)) + share * math.log(max(by_speed) / min(by_speed))
    # A speed with two points is a line of the grid; any other lies on an edge of unknown side.
    speeds = sorted((s for s in by_speed if len(set(by_speed[s])) > 1), key=lambda s: abs(math.log(s) - aim))
    speeds = [speed for speed in speeds if x.low < speed < x.high] or list(by_speed)
    yield [(speed, max(by_speed[speed])) for speed in speeds]
    if min(map(min, by_speed.values())) > y.low * 1.1:
        yield [(speed, min(by_speed[speed])) for speed in speeds]


def _table(found: SizeMap, names: Mapping[int, str], style: Style) -> Table:
    speed, load = found.speed, found.load
    at = [style.say(Text("Passes at {figure}"), figure=style.quantity(s.here, s.rule.unit)) for s in (speed, load)]
    rows = [
        (
            names[region.row],
            style.say(VERDICTS[region.verdict]),
            _stretches(region.loads, load, style),
            _stretches(region.speeds, speed, style),
        )
        for region in found.regions
    ]
    return Table((style.say(labels.PART), style.say(labels.VERDICT), *at), rows, (3, 2, 4, 4))


def _stretches(stretches: Sequence[Stretch], scale: Scale, style: Style) -> str:
    """An end on the chart's frame is no limit, and is marked so."""

    def shown(figure: float, inward: Callable[[float], int]) -> str:
        number, sign = style.converted(figure, scale.rule.unit)
        place = 10.0 ** (math.floor(math.log10(number)) - 2)
        return style.quantity(inward(round(number / place, 6)) * place, "") + f"\u00a0{sign}"

    said = []
    for low, high in stretches:
        start, end = shown(low, math.ceil), shown(high, math.floor)
        if math.isclose(low, scale.low):
            start = style.say(Text("{figure} or less"), figure=start)
        if math.isclose(high, scale.high):
            end = style.say(Text("{figure} or more"), figure=end)
        said.append(style.say(Text("from {low} to {high}"), low=start, high=end))
    return "; ".join(said) or "–"
