"""Why an assembly has its verdict. The statics stand in each member's trace, upstream of its loads."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from palier_solver.assembly.duties import Duty, Options, duty_of, same_duty, shaping, shared_by
from palier_solver.assembly.problem import ABSENT, figures_of
from palier_solver.case.fields import Fact
from palier_solver.evaluation.amounts import amount_of
from palier_solver.evaluation.levels import PASS, VERDICTS
from palier_solver.evaluation.records import Amount, Finding, Gap, Option, Quantity, Trace
from palier_solver.evaluation.terms import TermRecorder, Uses
from palier_solver.evaluation.trace import Tracer, trace_part
from palier_solver.knowledge import Knowledge
from palier_solver.language.context import Context
from palier_solver.language.values import allow_nan
from palier_solver.rulebook.assembly_model import TYPE, Assembly, Member, SharedChoice
from palier_solver.wording import Text

PREFIX = "assembly/"
STATICS = "statics"


@dataclass(frozen=True)
class MemberTrace:
    member: Member
    duty: Duty
    trace: Trace
    fixed: Mapping[str, Fact]  # the design choices in its duty


@dataclass(frozen=True)
class AssemblyTrace:
    whole: Trace  # the statics, the assembly's own checks, and one finding for each member
    members: Sequence[MemberTrace]
    given: Mapping[str, Fact]  # the case, with the options that go into the statics


@allow_nan
def trace_assembly(
    knowledge: Knowledge,
    assembly: Assembly,
    stated: Mapping[str, Fact],
    choices: Sequence[SharedChoice],
    options: Options,
    rows: Sequence[int] = (),
    own: Mapping[str, Mapping[str, Fact]] | None = None,
    known: dict[str, Trace] | None = None,
) -> AssemblyTrace:
    """Without rows, only the statics and the checks that read no part. `own` fixes each member's own choices.

    `known` keeps the traces of parts from one call to the next, since the assemblies of a list share most of them.
    """
    known = {} if known is None else known
    given = {**stated, **shaping(choices, options)}
    present = {member: row for member, row in zip(assembly.members, rows, strict=False) if row != ABSENT}
    facts = knowledge.facts(given)
    for member, row in present.items():
        facts = replace(facts, values={**facts.values, **figures_of(knowledge, member, row)})
    context = Context(knowledge.part_set, facts.values)
    recorder = TermRecorder(context, facts, ABSENT, PREFIX)
    tracer = Tracer(knowledge, assembly.statics, facts, context, recorder)
    checks = [c for c in assembly.statics.checks if all(member in present for member in assembly.links.get(c, ()))]
    findings = [tracer.finding(check) for check in checks]
    tracer.record_results()
    members = []
    for member, row in present.items():
        duty = duty_of(knowledge, member, given)
        assert duty is not None
        shared = shared_by(knowledge.locate(row)[0], choices, options)
        fixed = {**(own or {}).get(member.name, {}), **shared}
        duty = replace(duty, given={**duty.given, **fixed})
        if (key := repr((row, duty.given))) not in known:
            known[key] = trace_part(knowledge, knowledge.facts(duty.given), row)
        members.append(MemberTrace(member, duty, _after_statics(tracer, member, duty, known[key], stated), fixed))
        findings.append(_summary(tracer, members[-1]))
    quantities = dict(recorder.quantities)
    for member, row in present.items():
        for name, column in member.figures.items():
            if (key := f"{PREFIX}input:{name}") in quantities:
                figure = knowledge.catalogue.figure(row, column)
                quantities[key] = replace(quantities[key], role="figure", basis=figure.basis, source=figure.source)
    for key in quantities.keys() & {f"{PREFIX}input:{choice.field.name}" for choice in choices}:
        quantities[key] = replace(quantities[key], role="choice", basis="derived", source=STATICS)
    title = assembly.types[str(given[TYPE])]
    verdict = VERDICTS[min([PASS, *(VERDICTS.index(finding.verdict) for finding in findings)])]
    shaped = [
        Option(c.field.key, c.field.spec.title, Amount(option, c.field.spec.unit, c.field.words), STATICS, given=False)
        for c, option in zip(choices, options, strict=True)
        if not c.of_parts and _matters(knowledge, assembly, given, c)
    ]
    whole = Trace(ABSENT, title.en, "", title, verdict, findings, quantities, shaped, list(tracer.remarks()), [])
    return AssemblyTrace(whole, members, given)


def _matters(knowledge: Knowledge, assembly: Assembly, given: Mapping[str, Fact], choice: SharedChoice) -> bool:
    """One choice can make a figure idle, as where there are no rollers to preload."""
    others = [option for option in choice.options if option != given[choice.field.name]]
    if choice.field.words or not others:
        return True
    other = {**given, choice.field.name: others[0]}
    return not all(same_duty(duty_of(knowledge, m, given), duty_of(knowledge, m, other)) for m in assembly.members)


def _after_statics(tracer: Tracer, member: Member, duty: Duty, trace: Trace, stated: Mapping[str, Fact]) -> Trace:
    knowledge, recorder = tracer.knowledge, tracer.recorder
    own, upstream = dict(trace.quantities), set()
    gaps: dict[str, tuple[Gap, ...]] = {}
    for setting in duty.settings:
        uses = Uses()
        term = recorder.term(setting.formula, uses)
        if (key := f"input:{setting.input.name}") in own:
            own[key] = replace(own[key], basis="derived", source=STATICS, term=term, uses=tuple(uses.keys))
            upstream |= _behind(recorder.quantities, list(uses.keys))
        undecided = setting.when if setting.when and amount_of(setting.when, tracer.context).value is None else None
        if undecided or term.amount.value is None:
            key = knowledge.form.owners[setting.input.name].key
            gaps[key] = tracer.gaps_of(undecided or setting.formula, member.title)
    # The case can't give a load that the statics would set, so a part that lacks it waits for what they lack.
    awaited = {gap.field for finding in trace.findings for gap in finding.gaps}
    for setting in (setting for setting in member.settings if setting.input.name not in duty.given):
        key = knowledge.form.owners[setting.input.name].key
        if key in awaited and amount_of(setting.formula, tracer.context).value is None:
            gaps.setdefault(key, tracer.gaps_of(setting.formula, member.title))
    # A load that the statics can't give waits for the statics' own inputs, and not for load.radial.
    findings = [
        replace(f, gaps=tuple(new for gap in f.gaps for new in gaps.get(gap.field, (gap,)))) for f in trace.findings
    ]
    statics = {key: replace(q, result=None) for key, q in recorder.quantities.items() if key in upstream}
    unused = [key for key in trace.unused if key in stated]
    return replace(trace, quantities=statics | own, findings=findings, unused=unused)


def _behind(quantities: Mapping[str, Quantity], keys: Sequence[str]) -> set[str]:
    return set(keys).union(*(_behind(quantities, quantities[key].uses) for key in keys))


def _summary(tracer: Tracer, traced: MemberTrace) -> Finding:
    """The member's governing check, as one check of the assembly."""
    trace, uses = traced.trace, Uses()
    for setting in traced.duty.settings:
        tracer.recorder.term(setting.formula, uses)
    deciding = [finding for finding in trace.findings if finding.verdict == trace.verdict]
    governing = min(deciding, key=lambda finding: (finding.margin is None, finding.margin or 0))
    title = governing.title.qualified(Text.verbatim(trace.designation))
    return replace(governing, id=traced.member.name, title=title, uses=tuple(uses.keys), screen=False)
