"""How far one figure of the duty can rise before an assembly stops passing, with its parts and their shared choices."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from palier_solver.assembly.duties import duty_of, inherited
from palier_solver.assembly.problem import figures_of
from palier_solver.assembly.tracing import AssemblyTrace, MemberTrace
from palier_solver.errors import InputError
from palier_solver.evaluation.levels import FAIL, NOT_APPLICABLE, level_matrix
from palier_solver.evaluation.survey import judge
from palier_solver.expert.headroom import Limit, limits_of
from palier_solver.knowledge import Knowledge
from palier_solver.language.compiler import evaluate
from palier_solver.language.context import Context
from palier_solver.language.values import allow_nan
from palier_solver.rulebook.assembly_model import Assembly


@allow_nan
def assembly_headroom(knowledge: Knowledge, assembly: Assembly, traced: AssemblyTrace) -> list[Limit]:
    if not traced.members:
        return []
    given = knowledge.without_readings(traced.given)
    present = {member.member for member in traced.members}
    figures = {n: f for m in traced.members for n, f in figures_of(knowledge, m.member, m.trace.row).items()}
    own = [check for check in assembly.statics.checks if present.issuperset(assembly.links.get(check, ()))]

    def levels(changed: Mapping[str, Any], trials: int) -> Any:
        context = Context(knowledge.part_set, {**knowledge.facts({**given, **changed}).values, **figures})
        of_members = (_of_member(knowledge, member, given, changed, context, trials) for member in traced.members)
        return np.concatenate([level_matrix(own, context, trials), *of_members])

    theirs = (check for member in traced.members for check in knowledge.locate(member.trace.row)[0].checks)
    return limits_of(knowledge, given, [*own, *theirs], levels)


def _of_member(
    knowledge: Knowledge,
    traced: MemberTrace,
    given: Mapping[str, Any],
    changed: Mapping[str, Any],
    context: Context,
    trials: int,
) -> Any:
    """By check, then by trial. Trials whose duties differ only in their figures are judged side by side."""
    member, (method, position) = traced.member, knowledge.locate(traced.trace.row)
    forms = [s.when for s in member.settings if s.when] + [s.formula for s in member.settings if s.input.kind == "word"]
    marks = [np.broadcast_to(np.ravel(evaluate(node, context))[-trials:], trials) for node in forms]
    _, kinds = np.unique(np.nan_to_num(np.array([np.zeros(trials), *marks]), nan=-1), axis=1, return_inverse=True)
    levels = np.full((len(method.checks), trials), NOT_APPLICABLE, dtype=np.uint8)
    for kind in np.unique(kinds):
        alike = np.flatnonzero(kinds.ravel() == kind)
        one = {name: _single(figures[..., alike[0]]) for name, figures in changed.items()}
        try:
            duty = duty_of(knowledge, member, {**given, **one}, checked=False)
        except InputError:
            duty = None
        if duty is None:
            levels[:, alike] = FAIL
            continue
        many = {name: figures[..., alike] for name, figures in changed.items()}
        own = {**traced.fixed, **duty.given, **inherited(member, {**given, **many})}
        for setting in duty.settings:
            value = evaluate(setting.formula, context)
            varies = setting.input.kind == "number" and np.size(value) >= trials
            own[setting.input.name] = value[..., alike] if varies else duty.given[setting.input.name]
        levels[:, alike] = judge(method, knowledge.facts(own), np.full(len(alike), position)).levels
    return levels


def _single(figures: Any) -> Any:
    """As a case gives it: one number, or one for each step."""
    return tuple(figures.tolist()) if np.ndim(figures) else float(figures)
