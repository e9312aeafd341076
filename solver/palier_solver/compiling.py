"""From folders of rules and tables to `Knowledge`."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from palier_solver.assembly.model import TYPE
from palier_solver.case.form import build_form
from palier_solver.case.model import Folders
from palier_solver.catalogue.loading import load_catalogue
from palier_solver.catalogue.model import Catalogue
from palier_solver.errors import InputError
from palier_solver.expert.playbook import build_playbook
from palier_solver.knowledge import BUILT_IN, Knowledge, quietly
from palier_solver.language.compiler import evaluate
from palier_solver.language.frame import Frame, Stock
from palier_solver.language.nodes import walk
from palier_solver.language.values import Lexicon
from palier_solver.rulebook.loading import build_methods, read_chapters
from palier_solver.rulebook.methods import Chapter
from palier_solver.rulebook.scope import figures_of
from palier_solver.rulebook.spelling import with_stray_words
from palier_solver.vocabulary import Text


def compile_knowledge(folders: Folders) -> Knowledge:
    catalogue = load_catalogue([BUILT_IN / "catalogue", *folders.catalogue])
    return combine(catalogue, [BUILT_IN / "rules", *folders.rules], folders)


@quietly
def combine(catalogue: Catalogue, rules: Sequence[Path], folders: Folders) -> Knowledge:
    figures = figures_of(catalogue.columns)
    chapters = read_chapters(rules, figures)
    types = _assembly_types(chapters)
    form = build_form(
        [(c.document, c.spec.fields, c.spec.conflicts) for c in chapters], catalogue, figures, {TYPE: types}
    )
    stock = Stock(catalogue, np.arange(len(catalogue)), Lexicon())
    methods = with_stray_words(build_methods(chapters, figures, form, stock), chapters, catalogue)
    knowledge = Knowledge(catalogue, rules, form, methods, build_playbook(chapters, form, figures), stock, folders)
    vars(knowledge)["chapters"] = chapters
    if any(chapter.house and chapter.spec.assembly for chapter in chapters):
        _ = knowledge.assemblies  # A company's faults are reported at once.
    return knowledge


def _assembly_types(chapters: Sequence[Chapter]) -> dict[str, Text]:
    types: dict[str, Text] = {}
    for chapter in chapters:
        for name, title in chapter.spec.assembly.types.items() if chapter.spec.assembly else ():
            if name in types:
                problem = f"the assembly type {name} exists already. Rename this one."
                raise InputError(problem, chapter.document.place("assembly", "types", name))
            types[name] = title
    return types


@quietly
def to_keep(knowledge: Knowledge) -> Knowledge:
    """With all that depends on the parts alone worked out, and without what is seldom needed."""
    for method in knowledge.methods:
        frame, stock = Frame(method.stock, {}), method.stock
        nodes = walk(node for check in method.checks for node in (check.when, check.require, check.open_if))
        fixed = [arg for node in nodes if node.reads for arg in node.args if not arg.reads]
        stock.fixed = {node: evaluate(node, frame) for node in fixed}  # without the steps that led to them
    del vars(knowledge)["chapters"]
    return knowledge
