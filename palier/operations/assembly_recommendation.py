"""The recommended assemblies, in words."""

from collections.abc import Iterator, Sequence

from palier.operations.assembly_records import candidate, placed
from palier.operations.recommendation import for_and_against
from palier.operations.records import values_of
from palier.results.selection import Promising, Recommended
from palier_explain import sentences
from palier_explain.reasons import Reasons
from palier_explain.style import Style
from palier_solver.assembly.problem import ABSENT
from palier_solver.assembly.recommending import AssemblyPick, Merits
from palier_solver.assembly.tracing import AssemblyTrace
from palier_solver.designations.wording import short_name
from palier_solver.expert.recommendation import Merit
from palier_solver.knowledge import Knowledge


def recommended(knowledge: Knowledge, pick: AssemblyPick, style: Style) -> Recommended:
    found = candidate(knowledge, pick.traced, style)
    return Recommended(
        designation=_designation(pick.traced),
        maker=_makers(pick.traced),
        role=pick.role,
        role_title=style.say(pick.spec.spec.title),
        why=list(_why(knowledge, pick, style)),
        lacks=[name for name, (merit, *_) in _lacking(pick.merits).items() if not merit.preference.comparative],
        cautions=found.cautions,
        margin=found.margin,
        values=_values(pick.traced),
        options=found.options,
        conditions=found.conditions,
        parts=found.parts,
    )


def promising(traced: AssemblyTrace, style: Style) -> Promising:
    finding = Reasons(traced.whole).governing
    assert finding is not None
    headline = sentences.headline(style.say(traced.whole.method), "open", finding, style)
    return Promising(
        designation=_designation(traced),
        maker=_makers(traced),
        needs=[gap.field for gap in finding.gaps if gap.field],
        message=f"{headline} {sentences.remedy(finding, style)}".strip(),
        parts=[placed(member, style) for member in traced.members],
    )


def _designation(traced: AssemblyTrace) -> str:
    return " + ".join(member.trace.designation for member in traced.members)


def _makers(traced: AssemblyTrace) -> str:
    return ", ".join(dict.fromkeys(member.trace.maker for member in traced.members))


def _values(traced: AssemblyTrace) -> dict[str, float]:
    """The statics, and each member's under its name. One on which the members agree also stands without."""
    own = {member.member.name: values_of(Reasons(member.trace).quantities()) for member in traced.members}
    every = [item for values in own.values() for item in values.items()]
    agreed = {key: value for key, value in every if all(other == value for name, other in every if name == key)}
    named = {f"{member}.{key}": value for member, values in own.items() for key, value in values.items()}
    return agreed | values_of(Reasons(traced.whole).quantities()) | named


def _why(knowledge: Knowledge, pick: AssemblyPick, style: Style) -> Iterator[str]:
    lacking = _lacking(pick.merits)
    own = [style.say(pick.spec.spec.says)] if pick.spec.spec.says else []
    has = [style.statement(merit.says) for merit in _shared(pick.merits) if merit.preference.name not in lacking]
    serious = [name for name, (merit, *_) in lacking.items() if not merit.preference.comparative]
    against = [said for name in serious for said in _clauses(pick.merits, name, style)]
    yield from for_and_against([*own, *has], against, style)
    if pick.cheaper is None:
        yield style.say(pick.cost.spec.cheapest_assembly or pick.cost.spec.cheapest)
        return
    rows, theirs = pick.cheaper
    ours = {(of.member, merit.preference.name) for of in pick.merits for merit in of.lacks}
    only_theirs = [
        of._replace(lacks=[merit for merit in of.lacks if (of.member, merit.preference.name) not in ours])
        for of in theirs
    ]
    told = only_theirs if _lacking(only_theirs) else theirs
    for name in list(_lacking(told))[:1]:
        parts = " + ".join(short_name(knowledge.catalogue, row) for row in rows if row != ABSENT)
        yield style.say(pick.cost.spec.cheaper, part=parts, lacks=_clauses(told, name, style)[0])


def _lacking(merits: Sequence[Merits]) -> dict[str, list[Merit]]:
    """By preference, most worth first."""
    found: dict[str, list[Merit]] = {}
    for merit in sorted((merit for of in merits for merit in of.lacks), key=lambda merit: -merit.preference.worth):
        found.setdefault(merit.preference.name, []).append(merit)
    return found


def _clauses(merits: Sequence[Merits], name: str, style: Style) -> list[str]:
    """What the whole lacks, and what its weakest member does. Those that lack it are named, unless all do."""
    lacks = [(of.member, merit) for of in merits for merit in of.lacks if merit.preference.name == name]
    said = [style.statement(merit.says) for member, merit in lacks if member is None]
    if of_members := [(member, merit) for member, merit in lacks if member]:
        clause = style.statement(min((merit for _, merit in of_members), key=_figures).says)
        whose = ", ".join(
            style.say(member.title) for member, merit in of_members if style.statement(merit.says) == clause
        )
        said.append(clause if len(of_members) == len(merits) - 1 else f"{clause} ({whose})")
    return list(dict.fromkeys(said))


def _shared(merits: Sequence[Merits]) -> list[Merit]:
    """Of each preference, the clause with the least figure, since an assembly is as good as its weakest part."""
    found: dict[str, Merit] = {}
    for merit in sorted((merit for of in merits for merit in of.has), key=_figures):
        found.setdefault(merit.preference.name, merit)
    order = [merit.preference.name for of in merits for merit in of.has]
    return sorted(found.values(), key=lambda merit: (-merit.preference.worth, order.index(merit.preference.name)))


def _figures(merit: Merit) -> list[float]:
    return [amount.value for amount in merit.says.amounts.values() if isinstance(amount.value, float)]
