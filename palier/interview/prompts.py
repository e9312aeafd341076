"""Questions, worded from the rules' own fields."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, Literal

from pydantic import Field

from palier.results.base import Record
from palier_explain.style import Style
from palier_solver.case.fields import CaseField
from palier_solver.case.quantities import split_quantity
from palier_solver.case.units import unit_named, units_like
from palier_solver.errors import InputError, quoted
from palier_solver.rulebook.guidance import Topic
from palier_solver.wording import Text

CHECKLIST = "checklist"

# Kinds of unit with one usual reading. A force, a temperature or a stroke must still carry its own.
_IMPLIED = ("angle", "rate", "share")
_YES_NO = {"true": Text("yes"), "false": Text("no")}
_GROUPS = {
    "load": Text("Load and motion"),
    "motion": Text("Load and motion"),
    "require": Text("Size and make"),
}
_SURROUNDINGS = Text("Surroundings")


class Answer(Record):
    value: str
    label: str
    group: str = ""


class Prompt(Record):
    id: str = Field(description="A dotted case key, or checklist.")
    kind: Literal["one", "many", "text"] = Field(description="Pick one answer, tick several, or type.")
    title: str
    question: str
    why: str
    unit: str = Field(description="The usual units, for a typed answer.")
    example: str
    answers: list[Answer]


def field_prompt(field: CaseField, topic: Topic | None, style: Style) -> Prompt:
    spec = field.spec
    words = (topic.spec.answers if topic else {}) or (_YES_NO if spec.type == "flag" else field.words)
    return Prompt(
        id=field.key,
        kind="one" if words else "text",
        title=style.say(spec.title),
        question=style.say(spec.question or spec.title),
        why=style.say(spec.why) if spec.why else "",
        unit=", ".join(_units(field, style)),
        example="" if words else _example(field, style),
        answers=[Answer(value=word, label=style.say(label)) for word, label in words.items()],
    )


def _units(field: CaseField, style: Style) -> list[str]:
    units = [style.converted(1, unit)[1] for unit in field.spec.units.values() or [field.spec.unit] if unit]
    return units_like(unit_named("N"))[:2] if units == ["N"] else units


def _example(field: CaseField, style: Style) -> str:
    """In the unit that the question shows, to two figures where it is converted."""
    spec, to = field.spec, style.say(Text(" to "))
    sign = style.converted(1, spec.unit)[1]
    if sign == Style().converted(1, spec.unit)[1] or spec.per or not field.accepts(spec.example):
        return spec.example.replace(" to ", to)
    ends = (style.converted(end, spec.unit)[0] for end in field.read(spec.example).values() if isinstance(end, float))
    return f"{to.join(dict.fromkeys(style.number(float(f'{end:.2g}')) for end in ends))} {sign}"


def with_unit(value: Any, field: CaseField, style: Style) -> Any:
    """A bare number takes the unit that its question shows, where that can't be mistaken."""
    if isinstance(value, Mapping) and field.spec.type == "range":
        return {end: with_unit(limit, field, style) for end, limit in value.items()}
    if not isinstance(value, str):
        return value
    text, unit = value.strip(), field.spec.unit
    if not text[-1:].isdigit() or (split_quantity(text.lstrip("±"))[1] and field.spec.type != "range"):
        return text
    kind, sign = unit_named(unit).kind, style.converted(1, unit)[1]
    whole = f"{text} {unit if kind == 'angle' else sign}"
    if field.spec.bare or kind in _IMPLIED:
        return whole
    if sign != unit and field.accepts(whole):  # The reader of cases would suggest a metric unit for this figure.
        said, cure = f"{field.key} {quoted(text)}", quoted(whole)
        problem = Text("{said} has no unit. Write {cure}.", said=said, cure=cure)
        raise InputError(problem, field=field.key)
    return text


def ticks_of(topic: Topic) -> Iterator[tuple[str, str | None, Text]]:
    """Each line that a field has on the checklist: its id, the answer that it gives if any, and its wording."""
    if topic.spec.tick:
        yield topic.field.key, None, topic.spec.tick
    yield from ((f"{topic.field.key}={word}", word, label) for word, label in topic.spec.ticks.items())


def checklist_prompt(topics: Sequence[Topic], style: Style) -> Prompt:
    answers = [
        Answer(
            value=tick,
            label=style.say(label),
            group=style.say(_GROUPS.get(topic.field.name.partition(".")[0], _SURROUNDINGS)),
        )
        for topic in topics
        for tick, _, label in ticks_of(topic)
    ]
    groups = list(dict.fromkeys(answer.group for answer in answers))
    why = Text("Each of these can change which parts fit. What you leave unticked is taken as not so.")
    return Prompt(
        id=CHECKLIST,
        kind="many",
        title=style.say(Text("particulars")),
        question=style.say(Text("Which of these are true?")),
        why=style.say(why),
        unit="",
        example="",
        answers=sorted(answers, key=lambda answer: groups.index(answer.group)),
    )
