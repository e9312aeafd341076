"""From rule files to the pieces of `Knowledge`."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from palier_solver.case.form import build_form
from palier_solver.catalogue.model import Catalogue
from palier_solver.errors import InputError
from palier_solver.knowledge import Outline
from palier_solver.language.context import PartSet
from palier_solver.language.scope import figures_of
from palier_solver.language.values import WordCodes, allow_nan
from palier_solver.rulebook.assembly_building import build_assembly
from palier_solver.rulebook.assembly_model import TYPE, Assembly
from palier_solver.rulebook.guidance import build_guidance
from palier_solver.rulebook.loading import build_rules, outline_methods
from palier_solver.rulebook.methods import LoadedFile
from palier_solver.rulebook.model import Method, Rules
from palier_solver.rulebook.outline import MethodOutline
from palier_solver.rulebook.spelling import stray_word_notes
from palier_solver.wording import Text


@allow_nan
def compile_outline(catalogue: Catalogue, rule_files: Sequence[LoadedFile]) -> Outline:
    """It finds every fault of a company's rules. Those of a built-in method are found when it is compiled."""
    figures = figures_of(catalogue.columns)
    types = _assembly_types(rule_files)
    form = build_form(
        [(c.document, c.spec.fields, c.spec.conflicts) for c in rule_files], catalogue, figures, {TYPE: types}
    )
    part_set = PartSet(catalogue, np.arange(len(catalogue)), WordCodes())
    methods, house_rules = outline_methods(rule_files, figures, form, part_set)
    notes = stray_word_notes(house_rules, rule_files, catalogue)
    for each in (part_set, *(method.part_set for method in methods)):
        each.fixed.clear()
    house_assemblies = any(rule_file.house and rule_file.spec.assembly for rule_file in rule_files)
    return Outline(form, build_guidance(rule_files, form, figures), part_set, methods, notes, house_assemblies)


def compile_rules(outline: Outline, method: MethodOutline, rule_files: Sequence[LoadedFile]) -> Rules:
    rules = build_rules(method, rule_files, figures_of(outline.part_set.catalogue.columns), outline.form)
    return replace(rules, notes=[*rules.notes, *outline.notes])


def compile_assemblies(
    outline: Outline, rule_files: Sequence[LoadedFile], methods: Sequence[Method]
) -> Mapping[str, Assembly]:
    figures = figures_of(outline.part_set.catalogue.columns)
    heads = [rule_file for rule_file in rule_files if rule_file.spec.assembly]
    built = [build_assembly(rule_file, outline.form, figures, methods, outline.part_set) for rule_file in heads]
    return {name: assembly for assembly in built for name in assembly.types}


def _assembly_types(rule_files: Sequence[LoadedFile]) -> dict[str, Text]:
    types: dict[str, Text] = {}
    for rule_file in rule_files:
        for name, title in rule_file.spec.assembly.types.items() if rule_file.spec.assembly else ():
            if name in types:
                problem = Text("the assembly type {name} exists already. Rename this one.", name=name)
                raise InputError(problem, rule_file.document.place("assembly", "types", name))
            types[name] = title
    return types
