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
from palier_solver.files.documents import Document
from palier_solver.files.specs import read_spec, refuse_unread, yaml_files
from palier_solver.language.compiler import evaluate
from palier_solver.language.context import Context, PartSet
from palier_solver.language.nodes import Definition, Node, given_name
from palier_solver.language.scope import Scope, Site
from palier_solver.language.values import FALSE, TRUE, Mask, Value
from palier_solver.rulebook.assembly_model import SECTION
from palier_solver.rulebook.datasheet_parts import DatasheetParts
from palier_solver.rulebook.methods import LoadedFile, MethodBuilder
from palier_solver.rulebook.model import Rules
from palier_solver.rulebook.outline import MethodOutline
from palier_solver.rulebook.second_opinion import SecondOpinion
from palier_solver.rulebook.specs import MethodSpec, RuleFile
from palier_solver.wording import Text

CASES_FOLDER = "cases"


Parsed = Mapping[Path, tuple[RuleFile, Document]]


def parse_rule_files(folder: Path) -> Parsed:
    found = yaml_files(folder)
    paths = [path for path in found if not is_example(path, folder)]
    refuse_unread(
        (path for path in found if path not in paths),
        Text("{cases_folder} is for examples. Move it", cases_folder=CASES_FOLDER),
    )
    if not paths:
        raise InputError(Text("holds no rule file. Rule files end in .yaml."), Place(str(folder)))
    return {path: read_spec(path, RuleFile) for path in paths}


def read_rule_files(folders: Sequence[Path], figures: Mapping[str, Definition], first: Parsed) -> list[LoadedFile]:
    """The rule files of the built-in folder, which comes first and is parsed already, and of the company's."""
    rule_files = []
    for position, folder in enumerate(folders):
        for path, (spec, document) in (parse_rule_files(folder) if position else first).items():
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


def outline_methods(
    all_files: Sequence[LoadedFile], figures: Mapping[str, Definition], form: Form, whole: PartSet
) -> tuple[list[MethodOutline], list[Rules]]:
    """The methods, and the company's rules as each of them reads them."""
    rule_files = [rule_file for rule_file in all_files if not (rule_file.spec.assembly or rule_file.spec.extends)]
    heads = [(rule_file, rule_file.spec.method) for rule_file in rule_files if rule_file.spec.method]
    folders = [rule_file.path.parent for rule_file, _ in heads]
    below: dict[Path, list[Path]] = {}
    for folder in folders:
        for above in (folder, *folder.parents):
            below.setdefault(above, []).append(folder)
    serves = {c: set() if c.top else set(below.get(c.path.parent, ())) for c in rule_files}
    methods, house_rules = [], []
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
        method = MethodOutline(
            folder, spec.title, part_set, [*map(all_files.index, own)], spec.sources, SecondOpinion()
        )
        builder = _builder(method, all_files, figures, form)
        if any(rule_file.house for rule_file in own):
            # A company's method fills values that the shared rules read, so they must all be bound to it.
            house_rules.append(builder.rules(house_only=not head.house))
            _refuse_assembly_keys(house_rules[-1])
        methods.append(replace(method, screens=builder.screens(), ranking_names=builder.ranking_names()))
    return methods, house_rules


def build_rules(
    method: MethodOutline, all_files: Sequence[LoadedFile], figures: Mapping[str, Definition], form: Form
) -> Rules:
    rules = _builder(method, all_files, figures, form).rules()
    _refuse_assembly_keys(rules)
    return rules


def _builder(
    method: MethodOutline, all_files: Sequence[LoadedFile], figures: Mapping[str, Definition], form: Form
) -> MethodBuilder:
    scope = Scope({**method.opinion.names, **figures, **form.inputs}, form.groups, sources=method.sources)
    return MethodBuilder(scope, [all_files[index] for index in method.files])


def _refuse_assembly_keys(rules: Rules) -> None:
    """A member's duty has none, so the check would never apply."""
    reads = frozenset().union(*(check.reads for check in rules.checks))
    keys = {name for name in reads if name.removeprefix(given_name("")).partition(".")[0] == SECTION}
    for check in rules.checks:
        if not keys.isdisjoint(check.reads):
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
