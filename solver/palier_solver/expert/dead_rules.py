"""Finding rules that can never do anything, whatever the case."""

from collections.abc import Sequence

import numpy as np

from palier_solver.errors import Place
from palier_solver.knowledge import Knowledge
from palier_solver.language.compiler import ANY_CASE, evaluate
from palier_solver.language.context import Context
from palier_solver.language.nodes import Node, given_name
from palier_solver.language.values import MAYBE, TRUE, allow_nan
from palier_solver.rulebook.datasheet_parts import families_of
from palier_solver.rulebook.model import Check, Note
from palier_solver.rulebook.spelling import stray_words
from palier_solver.wording import Text


@allow_nan
def dead_rules(knowledge: Knowledge) -> list[tuple[Place, Text]]:
    """With every fact unknown, a condition that is still false for every part is false in every case."""
    anything = {ANY_CASE: MAYBE} | {given_name(group): MAYBE for group in knowledge.form.groups}
    reached: dict[tuple[Place, str], bool] = {}
    for method in knowledge.methods:
        context = Context(method.part_set, anything)
        rules: Sequence[Check | Note] = [*method.checks, *method.notes]
        for rule in rules if len(method.part_set) else ():
            possible = rule.when is None or _may_hold(rule.when, context)
            reached[rule.place, rule.id] = reached.get((rule.place, rule.id), False) or possible
    dead = [
        (place, Text("no part can reach {name}. Check its when.", name=name))
        for (place, name), met in reached.items()
        if not met
    ]
    for rule_file in knowledge.rule_files:
        if rule_file.concerns and not _may_hold(rule_file.concerns, Context(knowledge.part_set, {})):
            dead = [(place, problem) for place, problem in dead if place.file != rule_file.document.name]
            dead.append(
                (rule_file.document.place("applies_to"), Text("no part can reach this file. Check applies_to."))
            )
        elif (spec := rule_file.spec.method) and spec.applies_to:
            method = next(method for method in knowledge.methods if method.folder == rule_file.path.parent)
            if not len(method.part_set) and not families_of(method.part_set):
                problem = Text("no part can reach this method. Check applies_to, and give its parts with --catalogue.")
                dead.append((rule_file.document.place("method"), problem))
    strays = stray_words(knowledge.methods, knowledge.rule_files, knowledge.catalogue)
    return sorted(
        {*dead, *((stray.place, stray.problem) for stray in strays)}, key=lambda fault: (fault[0], fault[1].en)
    )


def _may_hold(condition: Node, context: Context) -> bool:
    """A condition on the parts alone that is merely unknown for some holds for none."""
    return bool(np.any(evaluate(condition, context) >= (MAYBE if condition.reads else TRUE)))
