"""Getting `Knowledge`: each piece from the cache if possible, and otherwise by compiling it.

Every command needs the catalogue and the outline of the rules. A method's rules, the assemblies and the names are
each fetched on first use, so a case pays only for what it can reach.
"""

from collections.abc import Mapping, Sequence
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
import pydantic

from palier_solver.cache import Cache
from palier_solver.case.model import Folders
from palier_solver.catalogue import Catalogue, load_catalogue
from palier_solver.errors import InputError
from palier_solver.files.disk import files_under
from palier_solver.knowledge import Knowledge, Outline
from palier_solver.language.scope import figures_of
from palier_solver.locations import BUILT_IN, PACKAGE
from palier_solver.memory import gc_paused
from palier_solver.rulebook.assembly_model import Assembly
from palier_solver.rulebook.model import Method, Rules
from palier_solver.wording import Text

if TYPE_CHECKING:  # What compiles is imported only when the cache lacks something.
    from palier_solver.designations.model import Names
    from palier_solver.rulebook.loading import Parsed
    from palier_solver.rulebook.methods import LoadedFile

_RULES, _CATALOGUE = BUILT_IN / "rules", BUILT_IN / "catalogue"
_VERSIONS = f"{np.__version__} {pydantic.VERSION}"
_READ_SUFFIXES = (".yaml", ".yml", ".csv", ".tsv", ".txt", ".json", "")


@gc_paused()
def load_knowledge(folders: Folders) -> Knowledge:
    tables, rules = _own_files(folders.catalogue), _own_files(folders.rules)
    of_rules = Cache([_RULES], rules)
    of_all = Cache([_RULES, _CATALOGUE, PACKAGE], [*tables, *rules], f"{_VERSIONS} {folders}")
    of_catalogue = Cache([_CATALOGUE, PACKAGE], tables, f"{_VERSIONS} {folders.catalogue}")

    def watched(catalogue: Catalogue) -> Catalogue:
        """A manifest may name a table outside its folder, and a change there would go unseen."""
        known = set(tables)
        if tables and not all(path in known or path.is_relative_to(_CATALOGUE) for path in catalogue.files):
            of_all.switch_off()
            of_catalogue.switch_off()
        return catalogue

    catalogue = of_catalogue.get("parts", lambda: watched(load_catalogue([_CATALOGUE, *folders.catalogue]).indexed()))
    library = _Library(catalogue, [_RULES, *folders.rules], of_all, of_catalogue, of_rules)
    return library.knowledge(folders)


def combine(catalogue: Catalogue, rules: Sequence[Path], folders: Folders) -> Knowledge:
    """Any catalogue under any rules, without the cache."""
    unkept = Cache([])
    unkept.switch_off()
    return _Library(catalogue, rules, unkept, unkept, unkept).knowledge(folders)


def _own_files(folders: Sequence[Path]) -> list[Path]:
    """Without the makers' PDFs and the like, which may lie beside the tables."""
    return [path for folder in folders for path in files_under(folder) if path.suffix.lower() in _READ_SUFFIXES]


class _Library:
    def __init__(
        self, catalogue: Catalogue, rule_folders: Sequence[Path], of_all: Cache, of_catalogue: Cache, of_rules: Cache
    ) -> None:
        self._catalogue, self._rule_folders = catalogue, rule_folders
        self._of_all, self._of_catalogue, self._of_rules = of_all, of_catalogue, of_rules
        self._rules: dict[int, Rules] = {}
        self._outline = outline = of_all.get("outline", self._compile_outline, {"catalogue": catalogue})
        self._methods = [
            Method(m.folder, m.title, m.part_set, m.screens, m.ranking_names, partial(self._rules_of, index))
            for index, m in enumerate(outline.methods)
        ]
        readings = [name for name, field in outline.form.owners.items() if field.spec.role == "reading"]
        for method, outlined in zip(self._methods, outline.methods, strict=True):
            outlined.opinion.link(method, self._methods, readings)

    def knowledge(self, folders: Folders) -> Knowledge:
        outline = self._outline
        knowledge = Knowledge(
            self._catalogue, self, outline.form, self._methods, outline.guidance, outline.part_set, folders
        )
        if outline.has_house_assemblies:
            _ = knowledge.assemblies  # A company's faults are reported at once.
        return knowledge

    @cached_property
    def rule_files(self) -> Sequence["LoadedFile"]:
        from palier_solver.rulebook.loading import read_rule_files

        with gc_paused():
            rule_files = read_rule_files(self._rule_folders, figures_of(self._catalogue.columns), self._parsed())
        if not self._of_rules.is_current():  # Some methods would follow the old rules, and some the new.
            raise InputError(Text("the rule files have changed since Palier started. Start it again."))
        return rule_files

    @gc_paused()
    def names(self) -> "Names":
        from palier_solver.designations.loading import load_names

        return self._of_catalogue.get("names", partial(load_names, self._catalogue), {"catalogue": self._catalogue})

    @gc_paused()
    def assemblies(self) -> Mapping[str, Assembly]:
        def compiled() -> Mapping[str, Assembly]:
            from palier_solver.compiling import compile_assemblies

            return compile_assemblies(self._outline, self.rule_files, self._methods)

        return self._of_all.get("assemblies", compiled, self._shared)

    @gc_paused()
    def _rules_of(self, index: int) -> Rules:
        def compiled() -> Rules:
            from palier_solver.compiling import compile_rules

            return compile_rules(self._outline, self._outline.methods[index], self.rule_files)

        if index not in self._rules:  # Of two threads that make them at once, both take the first.
            self._rules.setdefault(index, self._of_all.get(f"method-{index}", compiled, self._shared))
        return self._rules[index]

    def _compile_outline(self) -> Outline:
        from palier_solver.compiling import compile_outline

        return compile_outline(self._catalogue, self.rule_files)

    def _parsed(self) -> "Parsed":
        """The built-in files are the same under any house rules and any catalogue."""
        from palier_solver.rulebook.loading import parse_rule_files

        parse = partial(parse_rule_files, self._rule_folders[0])
        return (
            Cache([_RULES, PACKAGE], [], _VERSIONS).get("files", parse) if self._rule_folders[0] == _RULES else parse()
        )

    @cached_property
    def _shared(self) -> Mapping[str, object]:
        """What the later pieces refer to in the outline."""
        outline = self._outline
        return {
            "part_set": outline.part_set,
            **{f"opinion {index}": method.opinion for index, method in enumerate(outline.methods)},
            **{f"field {key}": field for key, field in outline.form.fields.items()},
            **{f"input {name}": definition for name, definition in outline.form.inputs.items()},
            **{f"node {name}": definition.node for name, definition in outline.form.inputs.items()},
        }
