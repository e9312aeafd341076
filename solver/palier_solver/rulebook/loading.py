"""Reading folders of rule files, and sharing the catalogue's parts out among their methods.

A file with a `method` makes its folder a method. A file serves the methods in or below its own folder. It serves all
methods where there is none, and when it stands in the top folder.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from palier_solver.case.form import Form
from palier_solver.errors import InputError, Place, quoted, suggestion
from palier_solver.files.specs import read_spec, refuse_unread, yaml_files
from palier_solver.language.compiler import evaluate
from palier_solver.language.context import Context, PartSet
from palier_solver.language.nodes import Definition, Node, given_name
from palier_solver.language.scope import Scope, Site
from palier_solver.language.values import FALSE, TRUE, Mask, Value
from palier_solver.rulebook.assembly_model import SECTION
from palier_solver.rulebook.datasheet_parts import DatasheetParts
from palier_solver.rulebook.methods import LoadedFile, MethodBuilder
from palier_solver.rulebook.model import Method
from palier_solver.rulebook.second_opinion import SecondOpinion
from palier_solver.rulebook.specs import MethodSpec, RuleFile
from palier_solver.wording import Text

CASES_FOLDER = "cases"


def read_rule_files(folders: Sequence[Path], figures: Mapping[str, Definition]) -> list[LoadedFile]:
    """The rule files of the built-in folder, which comes first, and of the company's."""
    rule_files = []
    for position, folder in enumerate(folders):
        found = yaml_files(folder)
        paths = [path for path in found if not is_example(path, folder)]
        refuse_unread(
            (path for path in found if path not in paths),
            Text("{cases_folder} is for examples. Move it", cases_folder=CASES_FOLDER),
        )
        if not paths:
            raise InputError(Text("holds no rule file. Rule files end in .yaml."), Place(str(folder)))
        for path in paths:
            spec, document = read_spec(path, RuleFile)
            top = path.parent == folder
            if spec.policy and position and not top:
                raise InputError(
                    Text("a policy holds for all parts. Move it to the top folder."), document.place("policy")
                )
            if top and spec.method:
                problem = Text(
                    "a method needs a subfolder of its own, since the files here hold for all parts. Move it."
                )
                raise InputError(problem, document.place("method"))
            if spec.policy and spec.applies_to:
                problem = Text(
                    "a policy holds for all parts. Give each preference its own when, in place of applies_to."
                )
                raise InputError(problem, document.place("applies_to"))
            concerns = Site(Scope(figures), document, ("applies_to",)).condition("", spec.applies_to)
            rule_files.append(LoadedFile(spec, document, path, position > 0, top, concerns))
    return _with_extensions(rule_files)


def _with_extensions(rule_files: Sequence[LoadedFile]) -> list[LoadedFile]:
    types = {file: file.spec.assembly.types.keys() for file in rule_files if file.spec.assembly}
    known = [name for names in types.values() for name in names]
    for file in rule_files:
        for name in file.spec.extends:
            if name not in known:
                problem = Text("{name} is not an assembly. {cure}", name=quoted(name), cure=suggestion(name, known))
                raise InputError(problem, file.document.place("extends"))
        if file.spec.extends and (file.spec.assembly or file.spec.method):
            problem = Text("a file that extends an assembly holds no method or assembly of its own. Split it.")
            raise InputError(problem, file.document.place("extends"))
    return [
        replace(file, extended_by=[other for other in rule_files if types[file] & other.spec.extends])
        if file in types
        else file
        for file in rule_files
    ]


def is_example(path: Path, folder: Path) -> bool:
    return CASES_FOLDER in path.relative_to(folder).parts[:-1]


def build_methods(
    rule_files: Sequence[LoadedFile], figures: Mapping[str, Definition], form: Form, whole: PartSet
) -> list[Method]:
    rule_files = [rule_file for rule_file in rule_files if not (rule_file.spec.assembly or rule_file.spec.extends)]
    heads = [(rule_file, rule_file.spec.method) for rule_file in rule_files if rule_file.spec.method]
    folders = [rule_file.path.parent for rule_file, _ in heads]
    serves = {c: [f for f in folders if not c.top and f.is_relative_to(c.path.parent)] for c in rule_files}
    methods, opinions = [], []
    for (head, spec), covered in zip(heads, _share_out(heads, figures, whole), strict=True):
        folder = head.path.parent
        if folders.count(folder) > 1:
            raise InputError(Text("this folder has two methods. Give each its own."), head.document.place("method"))
        part_set = PartSet(whole.catalogue, np.flatnonzero(covered), whole.word_codes)
        if spec.applies_to and not head.house and not len(part_set):
            site = Site(Scope(figures), head.document, ("method",))
            part_set = DatasheetParts(whole, site.bind("applies_to", spec.applies_to))
        own = [c for c in rule_files if folder in serves[c] or (not serves[c] and _touches(c.concerns, part_set))]
        # The rules for all parts come first, then the method's, then the company's.
        own.sort(key=lambda rule_file: (rule_file.house, bool(serves[rule_file])))
        opinions.append(opinion := SecondOpinion())
        scope = Scope({**opinion.names, **figures, **form.inputs}, form.groups, sources=spec.sources)
        methods.append(MethodBuilder(scope, own).build(folder, spec.title, part_set))
        _refuse_assembly_keys(methods[-1])
    readings = [name for name, field in form.owners.items() if field.spec.role == "reading"]
    for method, opinion in zip(methods, opinions, strict=True):
        opinion.link(method, methods, readings)
    return methods


def _refuse_assembly_keys(method: Method) -> None:
    """A member's duty has none, so the check would never apply."""
    for check in method.checks:
        if any(name.removeprefix(given_name("")).partition(".")[0] == SECTION for name in check.reads):
            problem = Text(
                "a part's check can't read the keys under {section}. Move it to the file of an assembly",
                section=SECTION,
            )
            raise InputError(
                Text("in checks.{id}, {problem}, or refuse such cases under conflicts.", id=check.id, problem=problem),
                check.place,
            )


def _truth(condition: Node, part_set: PartSet) -> Value:
    return np.broadcast_to(evaluate(condition, Context(part_set, {})), len(part_set))


def _touches(condition: Node | None, part_set: PartSet) -> bool:
    part_set = part_set.blanks if isinstance(part_set, DatasheetParts) else part_set
    return condition is None or bool((_truth(condition, part_set) != FALSE).any())


def _share_out(
    heads: Sequence[tuple[LoadedFile, MethodSpec]], figures: Mapping[str, Definition], whole: PartSet
) -> list[Mask]:
    owner = np.full(len(whole), -1)
    for index, (head, spec) in sorted(enumerate(heads), key=lambda item: item[1][1].applies_to is None):
        site = Site(Scope(figures), head.document, ("method",))
        condition = site.condition("applies_to", spec.applies_to)
        if condition is None and head.house:
            raise site.error(Text("applies_to is missing. Say which parts this method judges."))
        covered = owner < 0 if condition is None else _truth(condition, whole) == TRUE
        if (shared := np.flatnonzero(covered & (owner >= 0))).size:
            part, other = whole.catalogue.text(shared[0], "designation"), heads[owner[shared[0]]][0].path
            raise site.error(
                Text("{part} already has a method, in {other}. Narrow applies_to.", part=part, other=other),
                "applies_to",
            )
        owner[covered] = index
    return [owner == index for index in range(len(heads))]
