"""Choosing and checking whole assemblies."""

from collections import Counter
from collections.abc import Iterator

from palier.operations.assembly_conflicts import conflicts, near_misses
from palier.operations.loading import CaseSource, Dirs, prepare, style_of
from palier.operations.records import check_line, check_result, options_of, question, values_of, working
from palier.results.assembly import AssemblyCandidate, AssemblyResult, Member, Placed
from palier.results.selection import Selection
from palier_explain import sentences
from palier_explain.reasons import Reasons
from palier_explain.style import Style
from palier_solver.assembly.search import Solution
from palier_solver.assembly.solving import Solved, solve_assembly
from palier_solver.assembly.tracing import AssemblyTrace, MemberTrace, trace_assembly
from palier_solver.case.model import Case
from palier_solver.errors import InputError
from palier_solver.evaluation.levels import FAIL
from palier_solver.evaluation.records import Amount, Option
from palier_solver.knowledge import Knowledge
from palier_solver.rulebook.assembly_model import TYPE, Assembly
from palier_solver.wording import Text


def check_assembly(
    case: CaseSource, *, lang: str = "en", units: str = "metric", rules: Dirs = None, catalogue: Dirs = None
) -> AssemblyResult:
    """Check the assembly of a case, with the parts that it names and the best ones for the other places.

    >>> [member.designation for member in check_assembly("cases/tie_rod.yaml").members]
    ['GKAW12', 'GKLAW12']
    """
    knowledge, loaded = prepare(case, rules, catalogue)
    if (assembly := knowledge.assembly_of(loaded.facts)) is None:
        raise InputError(Text("this case has no assembly. Add {type}, or call check.", type=TYPE), field=TYPE)
    return checked_assembly(knowledge, assembly, loaded, style_of(lang, units))


def checked_assembly(knowledge: Knowledge, assembly: Assembly, case: Case, style: Style) -> AssemblyResult:
    solved = solve_assembly(knowledge, assembly, case.facts, most=1)
    named = [any(duty and "part" in duty.given for duty in domain.duties.values()) for domain in solved.tables.domains]
    solutions = solved.outcome.solutions
    if not solutions and any(named):  # Show why the named parts fail.
        solutions = solve_assembly(knowledge, assembly, case.facts, most=1, least=FAIL).outcome.solutions
    traced = _trace(knowledge, solved, case, solutions[0] if solutions else None)
    reasons = Reasons(traced.whole)
    title = style.say(traced.whole.method)
    if solutions:
        verdict = traced.whole.verdict
        summary = sentences.headline(title, verdict, reasons.governing, style)
    elif not solved.outcome.complete:
        verdict, summary = "open", style.say(_STOPPED)
    else:
        verdict = "fail"
        summary = " ".join([style.say(_NONE), *(item.message for item in conflicts(knowledge, solved, traced, style))])
    members = [
        Member(**dict(_placed(member, style)), check=check_result(knowledge, Reasons(member.trace), style))
        for member in traced.members
    ]
    result = AssemblyResult(
        assembly=str(case.facts[TYPE]),
        title=title,
        verdict=verdict,
        summary=summary,
        margin=reasons.governing.margin if solutions and reasons.governing else None,
        values=values_of(reasons.quantities()),
        options=options_of(_options(traced)),
        conditions=_conditions(traced, style),
        cautions=_cautions(traced, style),
        assumptions=reasons.remarks("assumptions", style),
        warnings=reasons.warnings(style) + ([] if solved.outcome.complete else [style.say(_STOPPED)]),
        instructions=reasons.remarks("instructions", style),
        checks=[check_line(finding, style) for finding in reasons.findings],
        workings=[working(quantity, style) for quantity in reasons.workings()],
        members=members,
    )
    result._reasons, result._members = reasons, list(traced.members)
    return result


_NONE = Text("No assembly fits.")
_STOPPED = Text("The search stopped at its bound, so a better assembly may exist.")


def select_assemblies(
    knowledge: Knowledge, assembly: Assembly, case: Case, ranking: str | None, style: Style
) -> Selection:
    solved = solve_assembly(knowledge, assembly, case.facts, ranking)
    traces = [_trace(knowledge, solved, case, solution) for solution in solved.outcome.solutions]
    best = traces[0] if traces else _trace(knowledge, solved, case, None)
    reasons = Reasons(best.whole)
    assumed = [note for trace in (best.whole, *(m.trace for m in best.members)) for note in trace.remarks]
    waiting = Counter(field for trace in traces for field in _awaited(trace))
    hopeless = not traces and solved.outcome.complete
    return Selection(
        verdict=best.whole.verdict if traces else "fail" if hopeless else "open",
        considered=len(knowledge.catalogue),
        candidates=[],
        rejected={},
        rejected_titles={},
        questions=[question(knowledge.form.fields[key], count, style) for key, count in waiting.most_common()],
        assumptions=list(
            dict.fromkeys(sentences.remark(note, style) for note in assumed if note.kind == "assumptions")
        ),
        conflicts=list(conflicts(knowledge, solved, best, style)) if hopeless else [],
        near_misses=near_misses(knowledge, solved, style) if hopeless else [],
        assemblies=[_candidate(knowledge, trace, style) for trace in traces],
        statics=[working(quantity, style) for quantity in reasons.quantities() if quantity.result],
        complete=solved.outcome.complete,
    )


def _trace(knowledge: Knowledge, solved: Solved, case: Case, solution: Solution | None) -> AssemblyTrace:
    choices = solved.tables.choices
    options = solution.options if solution else tuple(choice.options[0] for choice in choices)
    return trace_assembly(knowledge, solved.assembly, case.facts, choices, options, solution.rows if solution else ())


def _awaited(traced: AssemblyTrace) -> list[str]:
    findings = [finding for trace in (traced.whole, *(m.trace for m in traced.members)) for finding in trace.findings]
    return list(dict.fromkeys(gap.field for finding in findings for gap in finding.gaps if gap.field))


def _placed(member: MemberTrace, style: Style) -> Placed:
    trace = member.trace
    return Placed(
        member=member.member.name,
        title=style.say(member.member.title),
        count=member.duty.count,
        designation=trace.designation,
        maker=trace.maker,
        verdict=trace.verdict,
    )


def _options(traced: AssemblyTrace) -> Iterator[Option]:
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


def _conditions(traced: AssemblyTrace, style: Style) -> list[str]:
    return list(dict.fromkeys(sentences.condition(option, style) for option in _options(traced)))


def _cautions(traced: AssemblyTrace, style: Style) -> list[str]:
    notes = (note for trace in (traced.whole, *(member.trace for member in traced.members)) for note in trace.remarks)
    return list(dict.fromkeys(sentences.remark(note, style) for note in notes if note.kind == "cautions"))


def _candidate(knowledge: Knowledge, traced: AssemblyTrace, style: Style) -> AssemblyCandidate:
    masses = [(knowledge.catalogue.cell(member.trace.row, "mass"), member.duty.count) for member in traced.members]
    known = [mass * count for mass, count in masses if isinstance(mass, float) and count]
    governing = Reasons(traced.whole).governing
    return AssemblyCandidate(
        verdict=traced.whole.verdict,
        mass_g=round(sum(known), 6) if len(known) == len(masses) else None,
        margin=governing.margin if governing else None,
        governing_title=style.say(governing.title) if governing else "",
        parts=[_placed(member, style) for member in traced.members],
        options=options_of(_options(traced)),
        conditions=_conditions(traced, style),
        cautions=_cautions(traced, style),
    )
