"""What matters to a part, in words: the figures that move its life, and the assumptions behind its verdict."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from palier.results.check import CheckResult, Influence, Overturn
from palier_explain.report.document import Figure, capital
from palier_explain.report.size_chart import READINGS_LEFT_OUT, size_chart
from palier_explain.style import Style
from palier_solver.case.editing import written
from palier_solver.expert.influences import CELSIUS, Effect
from palier_solver.expert.overturns import Turn
from palier_solver.vocabulary import Verdict
from palier_solver.wording import Text

WHAT_MATTERS = Text("What matters")
SIZES = Text("Load and speed")

_INFLUENCES = Text("What each figure does")
_IF_WRONG = Text("If an assumption is wrong")
_HELD = Text("One figure at a time, with the same design choices.")
_ANEW = Text(
    "One assumption at a time, with new design choices where they help: less may already change the conditions."
)
_SOONER = Text("The case's own factors are kept; read anew, they may turn the verdict sooner.")
_WOULD: Mapping[Verdict, Text] = {
    "fail": Text("It would fail with {causes}"),
    "open": Text("It would be open with {causes}"),
    "pass": Text("It would pass with {causes}"),
}
# For less, for no change, and for more.
_OF_LIFE = (Text("{share} less life"), Text("the same life"), Text("{share} more life"))
_OF_MARGIN = (
    Text('{share} less reserve in "{check}"'),
    Text('the same reserve in "{check}"'),
    Text('{share} more reserve in "{check}"'),
)
_OF_FIGURE = (Text("{share} less {figure}"), Text("{share} more {figure}"))
_OF_TEMPERATURE = (Text("{degrees} cooler"), Text("{degrees} hotter"))
_NOTICEABLE, _LARGEST = 0.005, 3
_FAHRENHEIT_PER_KELVIN = 1.8


class Listed(NamedTuple):
    title: Text
    items: Sequence[str]
    note: str


def influence(effect: Effect, style: Style) -> Influence:
    rule, rises = effect.rule, effect.step > 0
    if rule.unit == CELSIUS:
        size, sign = (_FAHRENHEIT_PER_KELVIN, "°F") if style.units == "inch" else (1, "K")
        cause = style.say(_OF_TEMPERATURE[rises], degrees=style.quantity(abs(effect.step) * size, sign))
    else:
        cause = style.say(_OF_FIGURE[rises], share=_per_cent(effect.step, style), figure=style.say(rule.title))
    way = 1 if abs(effect.change) <= _NOTICEABLE else 2 * (effect.change > 0)
    share = _per_cent(effect.change, style)
    if isinstance(effect.of, str):
        of, outcome = effect.of, style.say(_OF_LIFE[way], share=share)
    else:
        of, outcome = effect.of.id, style.say(_OF_MARGIN[way], share=share, check=style.say(effect.of.title))
    return Influence(
        field=rule.names[0],
        elasticity=effect.elasticity,
        of=of,
        step=effect.step,
        change=effect.change,
        message=capital(style.joined(cause, outcome)),
    )


def _per_cent(share: float, style: Style) -> str:
    return style.quantity(round(abs(share) * 100), "%")


def overturn(turn: Turn, style: Style) -> Overturn:
    rule, unit = turn.rule, turn.rule.input.unit
    if isinstance(turn.value, str):
        value, said = turn.value, style.say(rule.spec.instead[turn.value])
    else:
        says = rule.spec.says or rule.input.title
        value, said = written(turn.value, unit), style.say(says, value=style.quantity(turn.value, unit))
    fault = style.say(turn.fault) if turn.fault else ""
    return Overturn(
        field=rule.input.name,
        value=value,
        verdict=turn.verdict,
        check=turn.check.id if turn.check else None,
        title=said,
        fault=fault,
        message=_sentence(turn.verdict, [said], fault, style),
    )


def _sentence(verdict: Verdict, causes: Iterable[str], fault: str, style: Style) -> str:
    *first, last = causes
    either = style.say(Text("{first} or {last}"), first=", ".join(first), last=last) if first else last
    return style.say(_WOULD[verdict], causes=either) + (f" ({fault})." if fault else ".")


def matters_in_brief(result: CheckResult, style: Style) -> list[str]:
    """The few largest influences in one line, and a line for each verdict that a wrong assumption would give."""
    largest = [each.message for each in _strongest(result) if abs(each.change) > _NOTICEABLE][:_LARGEST]
    turns = list(_overturn_sentences(result, style, faults=False))
    caveat = [style.say(_SOONER)] if turns and _has_readings(result) else []
    return [*filter(None, [" ".join(f"{said}." for said in largest)]), *turns, *caveat]


def matters_in_full(result: CheckResult, style: Style) -> list[Listed]:
    readings = _has_readings(result)
    moves, turns = [f"{each.message}." for each in _strongest(result)], list(_overturn_sentences(result, style))
    lists = (
        Listed(_INFLUENCES, moves, " ".join(map(style.say, [_HELD, *[READINGS_LEFT_OUT] * readings]))),
        Listed(_IF_WRONG, turns, " ".join(map(style.say, [_ANEW, *[_SOONER] * readings]))),
    )
    return [listed for listed in lists if listed.items]


def chart_of(result: CheckResult, style: Style) -> Figure | None:
    """None for a duty without a load and a speed, and for a member of an assembly."""
    return size_chart(*result._duty, result._reasons.trace.row, style) if result._duty else None


def _has_readings(result: CheckResult) -> bool:
    return result._duty is not None and result._duty[0].has_readings(result._duty[1])


def _strongest(result: CheckResult) -> list[Influence]:
    """By what their steps do, since 10 K can't be set against 10 % by its elasticity."""
    return sorted(result.influences, key=lambda each: -abs(math.log1p(max(each.change, -0.9999))))


def _overturn_sentences(result: CheckResult, style: Style, *, faults: bool = True) -> Iterator[str]:
    """One for each verdict and fault, failures first. Without `faults`, one for each verdict."""
    for verdict in _WOULD:
        causes: dict[str, list[str]] = {}
        for each in result.overturns:
            if each.verdict == verdict:
                causes.setdefault(each.fault * faults, []).append(each.title)
        yield from (_sentence(verdict, said, fault, style) for fault, said in causes.items())
