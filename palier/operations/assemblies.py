"""Choosing and checking whole assemblies."""

from collections import Counter
from collections.abc import Sequence

from palier.operations.assembly_advice import what_to_change
from palier.operations.assembly_conflicts import conflicts, near_misses
from palier.operations.assembly_recommendation import promising, recommended
from palier.operations.assembly_records import candidate, cautions_of, conditions_of, options_in, own_options, placed
from palier.operations.loading import CaseSource, Dirs, prepare, style_of
from palier.operations.records import check_line, check_result, headroom_line, options_of, question, values_of, working
from palier.results.assembly import AssemblyResult, Member
from palier.results.base import Options
from palier.results.selection import Conflict, Selection
from palier_explain import sentences
from palier_explain.reasons import Reasons
from palier_explain.style import Style
from palier_solver.assembly.duties import PART
from palier_solver.assembly.headroom import assembly_headroom
from palier_solver.assembly.problem import ABSENT
from palier_solver.assembly.recommending import promising_assembly, recommend_assemblies
from palier_solver.assembly.search import Solution
from palier_solver.assembly.solving import Solved, solve_assembly
from palier_solver.assembly.tracing import AssemblyTrace, trace_assembly
from palier_solver.case.fields import CaseField
from palier_solver.case.inch import in_inch_units
from palier_solver.case.model import Case
from palier_solver.errors import InputError
from palier_solver.evaluation.levels import FAIL, PASS
from palier_solver.evaluation.records import Trace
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


def reported_assembly(
    knowledge: Knowledge, assembly: Assembly, case: Case, selection: Selection, style: Style
) -> AssemblyResult:
    """Where the case leaves a part to choose: the recommended assembly with its options, or else the most promising."""
    traced = selection._leading
    if traced is None or all(PART in member.duty.given for member in traced.members):
        return checked_assembly(knowledge, assembly, case, style)
    return _result(knowledge, assembly, case, traced, style, complete=selection.complete)


def checked_assembly(
    knowledge: Knowledge, assembly: Assembly, case: Case, style: Style, options: Options | None = None
) -> AssemblyResult:
    """`options` are design choices that are already made."""
    solved = solve_assembly(knowledge, assembly, case.facts, most=1, made=options)
    named = [any(duty and "part" in duty.given for duty in domain.duties.values()) for domain in solved.tables.domains]
    solutions = solved.outcome.solutions
    if not solutions and any(named):  # Show why the named parts fail.
        solutions = solve_assembly(knowledge, assembly, case.facts, most=1, least=FAIL).outcome.solutions
    traced = _trace(knowledge, solved, case, solutions[0] if solutions else None, options)
    complete = solved.outcome.complete
    against = conflicts(knowledge, solved, traced, style) if complete and not solutions else ()
    return _result(knowledge, assembly, case, traced, style, complete=complete, against=list(against))


def _result(
    knowledge: Knowledge,
    assembly: Assembly,
    case: Case,
    traced: AssemblyTrace,
    style: Style,
    *,
    complete: bool,
    against: Sequence[Conflict] = (),
) -> AssemblyResult:
    reasons = Reasons(traced.whole)
    title = style.say(traced.whole.method)
    if traced.members:
        verdict = traced.whole.verdict
        summary = sentences.headline(title, verdict, reasons.governing, style)
    elif not complete:
        verdict, summary = "open", style.say(_STOPPED)
    else:
        verdict, summary = "fail", " ".join([style.say(_NONE), *(item.message for item in against)])
    members = [
        Member(**dict(placed(member, style)), check=check_result(knowledge, Reasons(member.trace), style))
        for member in traced.members
    ]
    limits = assembly_headroom(knowledge, assembly, traced)
    result = AssemblyResult(
        assembly=str(case.facts[TYPE]),
        title=title,
        verdict=verdict,
        summary=summary,
        margin=reasons.governing.margin if traced.members and reasons.governing else None,
        values=values_of(reasons.quantities()) | {limit.rule.key: limit.value for limit in limits},
        options=options_of(options_in(traced)),
        conditions=conditions_of(traced, style),
        cautions=cautions_of(traced, style),
        assumptions=reasons.remarks("assumptions", style),
        warnings=reasons.warnings(style) + ([] if complete else [style.say(_STOPPED)]),
        instructions=reasons.remarks("instructions", style),
        headroom=[headroom_line(limit, style) for limit in limits],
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
    traces = _listed(knowledge, solved, case)
    best = traces[0] if traces else _trace(knowledge, solved, case, None)
    reasons = Reasons(best.whole)
    assumed = [note for trace in (best.whole, *(m.trace for m in best.members)) for note in trace.remarks]
    waiting = _waiting(knowledge, traces)
    hopeless = not traces and solved.outcome.complete
    verdict = best.whole.verdict if traces else "fail" if hopeless else "open"
    inch = in_inch_units(case.data)
    picks = recommend_assemblies(knowledge, solved, case.facts, inch=inch) if verdict == "pass" else []
    hopeful = promising_assembly(knowledge, solved, case.facts, inch=inch) if traces and verdict == "open" else None
    advised = verdict != "pass" and solved.outcome.complete
    selection = Selection(
        verdict=verdict,
        considered=len(knowledge.catalogue),
        recommended=[recommended(knowledge, pick, style) for pick in picks],
        promising=promising(hopeful, style) if hopeful else None,
        candidates=[],
        rejected={},
        rejected_titles={},
        questions=[question(field, count, style) for field, count in waiting],
        assumptions=list(
            dict.fromkeys(sentences.remark(note, style) for note in assumed if note.kind == "assumptions")
        ),
        conflicts=list(conflicts(knowledge, solved, best, style)) if hopeless else [],
        near_misses=near_misses(knowledge, solved, style) if hopeless else [],
        assemblies=[candidate(knowledge, trace, style) for trace in traces],
        statics=[working(quantity, style) for quantity in reasons.quantities() if quantity.result],
        complete=solved.outcome.complete,
        **what_to_change(knowledge, solved, case, style, waiting=bool(waiting)) if advised else {},
    )
    selection._leading = picks[0].traced if picks else hopeful
    return selection


def assembly_questions(knowledge: Knowledge, assembly: Assembly, case: Case) -> list[tuple[CaseField, int]]:
    """The `questions` of a selection, without the work for the rest of it."""
    solved = solve_assembly(knowledge, assembly, case.facts)
    if all(solution.level == PASS for solution in solved.outcome.solutions):
        return []
    return _waiting(knowledge, _listed(knowledge, solved, case))


def _listed(knowledge: Knowledge, solved: Solved, case: Case) -> list[AssemblyTrace]:
    known: dict[str, Trace] = {}
    return [_trace(knowledge, solved, case, solution, known=known) for solution in solved.outcome.solutions]


def _waiting(knowledge: Knowledge, traces: Sequence[AssemblyTrace]) -> list[tuple[CaseField, int]]:
    counts = Counter(key for trace in traces for key in _awaited(trace))
    return [(knowledge.form.fields[key], count) for key, count in counts.most_common()]


def _trace(
    knowledge: Knowledge,
    solved: Solved,
    case: Case,
    solution: Solution | None,
    made: Options | None = None,
    known: dict[str, Trace] | None = None,
) -> AssemblyTrace:
    choices, rows = solved.tables.choices, solution.rows if solution else ()
    own = {
        member.name: own_options(knowledge.locate(row)[0], member.name, made or {})
        for member, row in zip(solved.assembly.members, rows, strict=False)
        if row != ABSENT
    }
    options = solution.options if solution else tuple(choice.options[0] for choice in choices)
    return trace_assembly(knowledge, solved.assembly, case.facts, choices, options, rows, own, known)


def _awaited(traced: AssemblyTrace) -> list[str]:
    findings = [finding for trace in (traced.whole, *(m.trace for m in traced.members)) for finding in trace.findings]
    return list(dict.fromkeys(gap.field for finding in findings for gap in finding.gaps if gap.field))
