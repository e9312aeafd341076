"""An assembly's trace, as the records that results are made of."""

from collections.abc import Iterator

from palier.operations.records import options_of
from palier.results.assembly import AssemblyCandidate, Placed
from palier.results.base import Options
from palier_explain import sentences
from palier_explain.reasons import Reasons
from palier_explain.style import Style
from palier_solver.assembly.tracing import AssemblyTrace, MemberTrace
from palier_solver.case.fields import Fact
from palier_solver.evaluation.fixed_options import with_options
from palier_solver.evaluation.records import Amount, Option
from palier_solver.knowledge import Knowledge
from palier_solver.rulebook.model import Method


def placed(member: MemberTrace, style: Style) -> Placed:
    trace = member.trace
    return Placed(
        member=member.member.name,
        title=style.say(member.member.title),
        count=member.duty.count,
        designation=trace.designation,
        maker=trace.maker,
        verdict=trace.verdict,
    )


def options_in(traced: AssemblyTrace) -> Iterator[Option]:
    """An option on which the members differ is named after its member."""
    yield from traced.whole.options
    values: dict[str, list[Amount]] = {}
    for option in (option for member in traced.members for option in member.trace.options):
        values.setdefault(option.key, []).append(option.amount)
    for member in traced.members:
        for option in member.trace.options:
            if all(amount.value == option.amount.value for amount in values[option.key]):
                yield option
            else:
                title = option.title.qualified(member.member.title)
                yield Option(f"{member.member.name}.{option.key}", title, option.amount, option.source, option.given)


def own_options(method: Method, member: str, options: Options) -> dict[str, Fact]:
    """The reverse of `options_in`: what fixes one member's choices. Those that follow from others still do."""
    keys = {choice.key: (f"{member}.{choice.key}", choice.key) for choice in method.choices if choice.options}
    stated = {key: options[name] for key, names in keys.items() for name in reversed(names) if name in options}
    return with_options(method, {}, stated)


def conditions_of(traced: AssemblyTrace, style: Style) -> list[str]:
    return list(dict.fromkeys(sentences.condition(option, style) for option in options_in(traced)))


def cautions_of(traced: AssemblyTrace, style: Style) -> list[str]:
    notes = (note for trace in (traced.whole, *(member.trace for member in traced.members)) for note in trace.remarks)
    return list(dict.fromkeys(sentences.remark(note, style) for note in notes if note.kind == "cautions"))


def candidate(knowledge: Knowledge, traced: AssemblyTrace, style: Style) -> AssemblyCandidate:
    masses = [(knowledge.catalogue.cell(member.trace.row, "mass"), member.duty.count) for member in traced.members]
    known = [mass * count for mass, count in masses if isinstance(mass, float) and count]
    governing = Reasons(traced.whole).governing
    return AssemblyCandidate(
        verdict=traced.whole.verdict,
        mass_g=round(sum(known), 6) if len(known) == len(masses) else None,
        margin=governing.margin if governing else None,
        governing_title=style.say(governing.title) if governing else "",
        parts=[placed(member, style) for member in traced.members],
        options=options_of(options_in(traced)),
        conditions=conditions_of(traced, style),
        cautions=cautions_of(traced, style),
    )
