"""The side of the page that asks, and that lists the answers so far."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import yaml

from palier.interview.engine import Interview, State
from palier.interview.prompts import CHECKLIST, Prompt, with_unit
from palier_explain.style import Style
from palier_solver.case.fields import UNKNOWN, CaseField
from palier_solver.case.form import Form
from palier_solver.case.model import Case
from palier_solver.errors import InputError
from palier_solver.evaluation.records import Amount
from palier_solver.files.documents import parse_document
from palier_solver.knowledge import Knowledge
from palier_solver.rulebook.assembly_model import SECTION, TYPE


@dataclass(frozen=True)
class Given:
    key: str
    title: str
    shown: str | None  # None where the user doesn't know
    editable: bool
    takes_along: Sequence[str] = ()  # the keys that go when this one does


@dataclass(frozen=True)
class Panel:
    prompt: Prompt | None
    typed: str
    answers: Sequence[Given]
    has_readings: bool
    others: Mapping[str, Sequence[tuple[str, str]]]  # by section, the key and title of each field still to be had


def panel(interview: Interview, state: State, case: Case | None, asked: str) -> Panel:
    """`asked` is the field to show in place of the next question. Without a `case`, the answers hold an error."""
    form, style = interview.knowledge.form, interview.style
    prompt = interview.prompt_for(asked) if asked else interview.next_prompt(state) if case else None
    values = _values(state, form)
    answers = [_given(key, value, form, style) for key, value in values.items()]
    given = {answer.key for answer in answers}
    unknown = (form.fields[key] for key in state.passed if key in form.fields and key not in given)
    answers += [Given(field.key, style.say(field.spec.title), None, True) for field in unknown]
    others: dict[str, list[tuple[str, str]]] = {}
    for field in _addable(interview.knowledge, case):
        if field.key not in given:
            others.setdefault(_section(field), []).append((field.key, style.say(field.spec.title)))
    typed = as_typed(values.get(prompt.id)) if prompt else ""
    return Panel(prompt, typed, answers, not given.isdisjoint(form.readings), others)


def typed_answers(state: State, form: Form) -> dict[str, str]:
    """By key, as each would stand in its field."""
    return {key: as_typed(value) for key, value in _values(state, form).items()}


def _values(state: State, form: Form) -> dict[str, Any]:
    return {key: _explicit(value, form.fields.get(key)) for key, value in entries(state.case, form)}


def answered(interview: Interview, state: State, question: str, values: Sequence[str]) -> State:
    """No value is "I don't know"."""
    form = interview.knowledge.form
    return interview.answer(state, question, values if question == CHECKLIST else _value(form, question, values))


def _value(form: Form, question: str, values: Sequence[str]) -> Any:
    """Brackets hold what one line can't: steps, or one end of a range."""
    field = form.fields.get(question)
    value: Any = values[-1] if values else None
    if field and field.spec.type != "text" and value and value.lstrip().startswith(("{", "[")):
        try:
            value = parse_document(value, "").data
        except InputError as error:
            raise InputError(error.problem, field=question) from None
    return value


def entries(data: Mapping[str, Any], form: Form, section: str = "") -> Iterator[tuple[str, Any]]:
    """Each value of a case under its dotted key, known or not."""
    for name, value in data.items():
        if section + name in form.sections and isinstance(value, Mapping):
            yield from entries(value, form, f"{section}{name}.")
        elif value not in (None, "") and name != "format":
            yield section + name, value


def as_typed(value: Any) -> str:
    if isinstance(value, Mapping | list):
        line = yaml.safe_dump(_plain(value), default_flow_style=True, allow_unicode=True, sort_keys=False, width=10**6)
        return line.strip()
    return "" if value is None else str(value).lower() if isinstance(value, bool) else str(value)


def _plain(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {key: _plain(item) for key, item in value.items()}
    return [_plain(item) for item in value] if isinstance(value, list) else value


def _explicit(value: Any, field: CaseField | None) -> Any:
    """A case's bare size is metric, and must stay so when it is shown and sent back on a page in inches."""
    return with_unit(value, field, Style()) if field and field.spec.bare else value


def _given(key: str, value: Any, form: Form, style: Style) -> Given:
    if (field := form.fields.get(key)) is None:
        return Given(key, key, as_typed(value), False)
    shown: str | None = as_typed(value)
    if field.spec.role == "fact" and value == UNKNOWN:
        shown = None
    elif field.spec.type in ("word", "flag") and field.accepts(value):
        fact: Any = field.read(value)[field.name]
        shown = style.amount(Amount(fact, "", field.words))
    elif field.spec.type == "range" and isinstance(value, Mapping) and value.keys() <= {"min", "max"}:
        signs = {"min": "≥", "max": "≤"}
        shown = ", ".join(f"{signs[end]} {as_typed(limit)}" for end, limit in value.items() if limit)
    return Given(key, style.say(field.spec.title), shown, True, form.readings_tied_to(key))


def _addable(knowledge: Knowledge, case: Case | None) -> Iterator[CaseField]:
    assembly = knowledge.assembly_of(case.facts) if case else None
    for field in knowledge.form.fields.values():
        if field.key.startswith(f"{SECTION}.") and field.key != TYPE:
            names = [definition.name for definition, _ in field.inputs()] or [field.name]
            if assembly and not assembly.foreign_key(names, knowledge.form):
                yield field
        elif field.spec.role != "reading":
            yield field


def _section(field: CaseField) -> str:
    return SECTION if field.key.startswith(f"{SECTION}.") else field.spec.role
