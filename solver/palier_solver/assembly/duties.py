"""From the assembly's case to each member's own."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import product
from typing import Any

import numpy as np

from palier_solver.case.fields import Fact
from palier_solver.errors import InputError
from palier_solver.evaluation.amounts import amount_of
from palier_solver.knowledge import Knowledge
from palier_solver.language.compiler import evaluate
from palier_solver.language.context import Context
from palier_solver.language.nodes import Node
from palier_solver.language.values import FALSE, TRUE
from palier_solver.rulebook.assembly_model import SECTION, Assembly, Member, Setting, SharedChoice
from palier_solver.rulebook.model import Method
from palier_solver.wording import Text

PART = "part"

Options = tuple[float | str, ...]


@dataclass(frozen=True)
class Duty:
    given: Mapping[str, Fact]
    settings: Sequence[Setting]  # those that applied
    count: int | None


def free_choices(knowledge: Knowledge, assembly: Assembly, given: Mapping[str, Fact]) -> list[SharedChoice]:
    context = Context(knowledge.part_set, knowledge.facts(given).values)
    return [
        replace(choice, options=[option for option in choice.options if _holds(choice.only_if.get(option), context)])
        for choice in assembly.choices
        if choice.field.name not in given and _holds(choice.when, context)
    ]


def combinations(choices: Sequence[SharedChoice]) -> Iterator[Options]:
    return product(*(choice.options for choice in choices))


def shaping(choices: Sequence[SharedChoice], options: Options) -> dict[str, Fact]:
    """The options that go into the statics."""
    return {choice.field.name: option for choice, option in zip(choices, options, strict=True) if not choice.of_parts}


def shared_by(method: Method, choices: Sequence[SharedChoice], options: Options) -> dict[str, Fact]:
    """The options that fix one of this method's own choices."""
    own = {choice.given for choice in method.choices}
    return {
        c.field.name: option for c, option in zip(choices, options, strict=True) if c.of_parts and c.field.name in own
    }


def duty_of(knowledge: Knowledge, member: Member, given: Mapping[str, Fact], *, checked: bool = True) -> Duty | None:
    """None where the assembly has no such member. A duty that contradicts itself is refused, if it is `checked`."""
    context = Context(knowledge.part_set, knowledge.facts(given).values)
    if not _holds(member.when, context):
        return None
    own = inherited(member, given)
    applied: dict[str, Setting] = {}
    for setting in member.settings:
        if setting.input.name not in applied and _holds(setting.when, context):
            applied[setting.input.name] = setting
            own[setting.input.name] = _value(knowledge, member, setting, context)
    if checked and (conflict := knowledge.conflict_in(knowledge.facts(own))):
        raise _refusal(member, conflict.says, conflict.field)
    count = amount_of(member.count, context).value
    return Duty(own, list(applied.values()), int(count) if isinstance(count, float) else None)


def inherited(member: Member, given: Mapping[str, Any]) -> dict[str, Any]:
    """What a member has from the case as it stands, without the statics."""
    own = {name: v for name, v in given.items() if not _under(name, [SECTION, PART, *member.drops])}
    for target, source in member.takes.items():
        if taken := {
            target + name.removeprefix(source): fact for name, fact in given.items() if _under(name, [source])
        }:
            own = {name: fact for name, fact in own.items() if not _under(name, [target])} | taken
    return own


def distinct_duties(
    knowledge: Knowledge, member: Member, given: Mapping[str, Fact], choices: Sequence[SharedChoice]
) -> Iterator[Duty | None]:
    """A member's duties under the choices that go into the statics."""
    choices, seen = [choice for choice in choices if not choice.of_parts], list[Duty | None]()
    for options in combinations(choices):
        duty = duty_of(knowledge, member, {**given, **shaping(choices, options)})
        if not any(same_duty(duty, earlier) for earlier in seen):
            seen.append(duty)
            yield duty


def same_duty(one: Duty | None, other: Duty | None) -> bool:
    """Compared as text, in which an unknown figure equals itself."""
    return repr(one and one.given) == repr(other and other.given)


def _value(knowledge: Knowledge, member: Member, setting: Setting, context: Context) -> Any:
    """What is unknown is stated as unknown. Left out, it would take its default and might pass."""
    name = setting.input.name
    sure = setting.when is None or np.min(evaluate(setting.when, context)) == TRUE
    if not sure or (value := amount_of(setting.formula, context).value) is None:
        return float("nan") if setting.input.kind == "number" else None
    if isinstance(value, float) and value < 0 and knowledge.form.owners[name].spec.least == 0:
        problem = Text("the statics give a negative {name}. Set its size, with abs().", name=name)
        raise _refusal(member, problem, SECTION)
    return value


def _refusal(member: Member, problem: Text, field: str) -> InputError:
    return InputError(Text("{title}: {problem}", title=member.title, problem=problem), field=field)


def _holds(condition: Node | None, context: Context) -> bool:
    """Only a condition that is known to be false leaves something out."""
    return condition is None or bool(np.max(evaluate(condition, context)) != FALSE)


def _under(name: str, sections: Sequence[str]) -> bool:
    return any(name == section or name.startswith(f"{section}.") for section in sections)
