"""From folders of rules and tables to `Knowledge`."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from palier_solver.case.form import build_form
from palier_solver.case.model import Folders
from palier_solver.catalogue.loading import load_catalogue
from palier_solver.catalogue.model import Catalogue
from palier_solver.errors import InputError
from palier_solver.knowledge import Knowledge
from palier_solver.language.compiler import evaluate
from palier_solver.language.context import Context, PartSet
from palier_solver.language.nodes import walk
from palier_solver.language.scope import figures_of
from palier_solver.language.values import WordCodes, allow_nan
from palier_solver.locations import BUILT_IN
from palier_solver.rulebook.assembly_model import TYPE
from palier_solver.rulebook.guidance import build_guidance
from palier_solver.rulebook.loading import build_methods, read_rule_files
from palier_solver.rulebook.methods import LoadedFile
from palier_solver.rulebook.spelling import with_stray_words
from palier_solver.wording import Text


def compile_knowledge(folders: Folders) -> Knowledge:
    catalogue = load_catalogue([BUILT_IN / "catalogue", *folders.catalogue])
    return combine(catalogue, [BUILT_IN / "rules", *folders.rules], folders)


@allow_nan
def combine(catalogue: Catalogue, rules: Sequence[Path], folders: Folders) -> Knowledge:
    figures = figures_of(catalogue.columns)
    rule_files = read_rule_files(rules, figures)
    types = _assembly_types(rule_files)
    form = build_form(
        [(c.document, c.spec.fields, c.spec.conflicts) for c in rule_files], catalogue, figures, {TYPE: types}
    )
    part_set = PartSet(catalogue, np.arange(len(catalogue)), WordCodes())
    methods = with_stray_words(build_methods(rule_files, figures, form, part_set), rule_files, catalogue)
    knowledge = Knowledge(catalogue, rules, form, methods, build_guidance(rule_files, form, figures), part_set, folders)
    vars(knowledge)["rule_files"] = rule_files
    if any(rule_file.house and rule_file.spec.assembly for rule_file in rule_files):
        _ = knowledge.assemblies  # A company's faults are reported at once.
    return knowledge


def _assembly_types(rule_files: Sequence[LoadedFile]) -> dict[str, Text]:
    types: dict[str, Text] = {}
    for rule_file in rule_files:
        for name, title in rule_file.spec.assembly.types.items() if rule_file.spec.assembly else ():
            if name in types:
                problem = Text("the assembly type {name} exists already. Rename this one.", name=name)
                raise InputError(problem, rule_file.document.place("assembly", "types", name))
            types[name] = title
    return types


@allow_nan
def ready_for_cache(knowledge: Knowledge) -> Knowledge:
    """With all that depends on the parts alone worked out, and without what is seldom needed."""
    for method in knowledge.methods:
        context, part_set = Context(method.part_set, {}), method.part_set
        nodes = walk(node for check in method.checks for node in (check.when, check.require, check.open_if))
        fixed = [arg for node in nodes if node.reads for arg in node.args if not arg.reads]
        part_set.fixed = {node: evaluate(node, context) for node in fixed}  # without the steps that led to them
    _ = knowledge.catalogue.variant_groups
    del vars(knowledge)["rule_files"]
    return knowledge
