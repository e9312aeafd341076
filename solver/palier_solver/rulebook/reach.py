"""Finding rules that can never do anything, whatever the case."""

from collections.abc import Iterator, Sequence

import numpy as np

from palier_solver.errors import Place, quoted
from palier_solver.knowledge import Knowledge, quietly
from palier_solver.language.compiler import ANY_CASE, evaluate
from palier_solver.language.frame import Frame
from palier_solver.language.nodes import Node, walk
from palier_solver.language.values import MAYBE, TRUE
from palier_solver.rulebook.model import Check, Method, Note
from palier_solver.rulebook.scope import given_name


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
    return sorted({*dead, *(found for method in knowledge.methods for found in _idle_words(knowledge, method))})


def _may_hold(condition: Node, frame: Frame) -> bool:
    """A condition on the parts alone that is merely unknown for some holds for none."""
    return bool(np.any(evaluate(condition, frame) >= (MAYBE if condition.reads else TRUE)))


def _idle_words(knowledge: Knowledge, method: Method) -> Iterator[tuple[Place, str]]:
    """A column of free text, such as the series, compared with a word that no part has."""
    roots = [(check.place, [check.when, check.require, check.open_if]) for check in method.checks]
    roots += [(note.place, [note.when]) for note in method.notes]
    roots += [(method.places[name], [value.body]) for name, value in method.values.items()]
    for place, nodes in roots:
        for node in walk(nodes, through_names=False):
            if node.op in ("==", "!=", "in", "not in") and node.args[0].op == "name":
                column, other = node.args[0].detail, node.args[1]
                if column.role == "figure" and column.kind == "word" and not column.words:
                    cells = set(knowledge.catalogue.cells(column.name))
                    for word in (literal.detail for literal in other.args or (other,) if literal.op == "literal"):
                        if word not in cells:
                            yield place, f"no part has the {column.name} {quoted(word)}. Check its spelling."
