"""Finding rules that can never do anything, whatever the case."""

from collections.abc import Sequence

import numpy as np

from palier_solver.errors import Place
from palier_solver.knowledge import Knowledge, quietly
from palier_solver.language.compiler import ANY_CASE, evaluate
from palier_solver.language.frame import Frame
from palier_solver.language.nodes import Node
from palier_solver.language.values import MAYBE, TRUE
from palier_solver.rulebook.model import Check, Note
from palier_solver.rulebook.scope import given_name
from palier_solver.rulebook.spelling import stray_words


@quietly
def dead_rules(knowledge: Knowledge) -> list[tuple[Place, str]]:
    """With every fact unknown, a condition that is still false for every part is false in every case."""
    anything = {ANY_CASE: MAYBE} | {given_name(group): MAYBE for group in knowledge.form.groups}
    reached: dict[tuple[Place, str], bool] = {}
    for method in knowledge.methods:
        frame = Frame(method.stock, anything)
        rules: Sequence[Check | Note] = [*method.checks, *method.notes]
        for rule in rules if len(method.stock) else ():
            possible = rule.when is None or _may_hold(rule.when, frame)
            reached[rule.place, rule.id] = reached.get((rule.place, rule.id), False) or possible
    dead = [(place, f"no part can reach {name}. Check its when.") for (place, name), met in reached.items() if not met]
    for chapter in knowledge.chapters:
        if chapter.concerns and not _may_hold(chapter.concerns, Frame(knowledge.stock, {})):
            dead = [(place, problem) for place, problem in dead if place.file != chapter.document.name]
            dead.append((chapter.document.place("applies_to"), "no part can reach this file. Check applies_to."))
        elif (spec := chapter.spec.method) and spec.applies_to:
            method = next(method for method in knowledge.methods if method.folder == chapter.path.parent)
            if not len(method.stock):
                problem = "no part can reach this method. Check applies_to, and give its parts with --catalogue."
                dead.append((chapter.document.place("method"), problem))
    strays = stray_words(knowledge.methods, knowledge.chapters, knowledge.catalogue)
    return sorted({*dead, *((stray.place, stray.problem.en) for stray in strays)})


def _may_hold(condition: Node, frame: Frame) -> bool:
    """A condition on the parts alone that is merely unknown for some holds for none."""
    return bool(np.any(evaluate(condition, frame) >= (MAYBE if condition.reads else TRUE)))
