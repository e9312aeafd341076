"""Reading folders of rule files, and sharing the catalogue's parts out among their methods.

A file with a `method` makes its folder a method. A file serves the methods in or below its own folder. It serves all
methods where there is none, and when it stands in the top folder.
"""

from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np

from palier_solver.assembly.model import SECTION
from palier_solver.case.form import Form
from palier_solver.errors import InputError, Place
from palier_solver.language.compiler import evaluate
from palier_solver.language.frame import Frame, Stock
from palier_solver.language.nodes import Definition, Node
from palier_solver.language.values import FALSE, TRUE, Mask, Value
from palier_solver.rulebook.methods import Chapter, MethodBuilder
from palier_solver.rulebook.model import Method
from palier_solver.rulebook.scope import Scope, Site, given_name
from palier_solver.rulebook.specs import MethodSpec, RuleFile
from palier_solver.schema import read_spec, refuse_unread, yaml_files

CASES_FOLDER = "cases"


def read_chapters(folders: Sequence[Path], figures: Mapping[str, Definition]) -> list[Chapter]:
    """The rule files of the built-in folder, which comes first, and of the company's."""
    chapters = []
    for position, folder in enumerate(folders):
        found = yaml_files(folder)
        paths = [path for path in found if not is_example(path, folder)]
        refuse_unread((path for path in found if path not in paths), f"{CASES_FOLDER} is for examples. Move it")
        if not paths:
            raise InputError("holds no rule file. Rule files end in .yaml.", Place(str(folder)))
        for path in paths:
            spec, document = read_spec(path, RuleFile)
            top = path.parent == folder
            if top and spec.method:
                problem = "a method needs a subfolder of its own, since the files here hold for all parts. Move it."
                raise InputError(problem, document.place("method"))
            concerns = Site(Scope(figures), document, ("applies_to",)).condition("", spec.applies_to)
            chapters.append(Chapter(spec, document, path, position > 0, top, concerns))
    return chapters


def is_example(path: Path, folder: Path) -> bool:
    return CASES_FOLDER in path.relative_to(folder).parts[:-1]


def build_methods(
    chapters: Sequence[Chapter], figures: Mapping[str, Definition], form: Form, whole: Stock
) -> list[Method]:
    chapters = [chapter for chapter in chapters if not chapter.spec.assembly]
    heads = [(chapter, chapter.spec.method) for chapter in chapters if chapter.spec.method]
    folders = [chapter.path.parent for chapter, _ in heads]
    serves = {c: [f for f in folders if not c.top and f.is_relative_to(c.path.parent)] for c in chapters}
    methods = []
    for (head, spec), covered in zip(heads, _share_out(heads, figures, whole), strict=True):
        folder = head.path.parent
        if folders.count(folder) > 1:
            raise InputError("this folder has two methods. Give each its own.", head.document.place("method"))
        stock = Stock(whole.catalogue, np.flatnonzero(covered), whole.lexicon)
        own = [c for c in chapters if folder in serves[c] or (not serves[c] and _touches(c.concerns, stock))]
        # The rules for all parts come first, then the method's, then the company's.
        own.sort(key=lambda chapter: (chapter.house, bool(serves[chapter])))
        scope = Scope({**figures, **form.inputs}, form.groups)
        methods.append(MethodBuilder(scope, own).build(folder, spec.title, stock))
        _refuse_assembly_keys(methods[-1])
    return methods


def _refuse_assembly_keys(method: Method) -> None:
    """A member's duty has none, so the check would never apply."""
    for check in method.checks:
        if any(name.removeprefix(given_name("")).partition(".")[0] == SECTION for name in check.reads):
            problem = f"a part's check can't read the keys under {SECTION}. Move it to the file of an assembly"
            raise InputError(f"in checks.{check.id}, {problem}, or refuse such cases under conflicts.", check.place)


def _truth(condition: Node, stock: Stock) -> Value:
    return np.broadcast_to(evaluate(condition, Frame(stock, {})), len(stock))


def _touches(condition: Node | None, stock: Stock) -> bool:
    return condition is None or bool((_truth(condition, stock) != FALSE).any())


def _share_out(
    heads: Sequence[tuple[Chapter, MethodSpec]], figures: Mapping[str, Definition], whole: Stock
) -> list[Mask]:
    owner = np.full(len(whole), -1)
    for index, (head, spec) in sorted(enumerate(heads), key=lambda item: item[1][1].applies_to is None):
        site = Site(Scope(figures), head.document, ("method",))
        condition = site.condition("applies_to", spec.applies_to)
        if condition is None and head.house:
            raise site.error("applies_to is missing. Say which parts this method judges.")
        covered = owner < 0 if condition is None else _truth(condition, whole) == TRUE
        if (shared := np.flatnonzero(covered & (owner >= 0))).size:
            part, other = whole.catalogue.text(shared[0], "designation"), heads[owner[shared[0]]][0].path
            raise site.error(f"{part} already has a method, in {other}. Narrow applies_to.", "applies_to")
        owner[covered] = index
    return [owner == index for index in range(len(heads))]
