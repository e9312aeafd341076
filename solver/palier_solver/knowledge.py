"""Rules and catalogue, loaded together."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from palier_solver.assembly.building import build_assembly
from palier_solver.assembly.model import TYPE, Assembly
from palier_solver.case.facts import Facts, resolve_facts
from palier_solver.case.fields import Fact
from palier_solver.case.form import Conflict, Form, build_form
from palier_solver.case.model import Case, Folders
from palier_solver.case.reading import CaseReader
from palier_solver.catalogue import Catalogue, load_catalogue
from palier_solver.documents import Document
from palier_solver.expert.playbook import Playbook, build_playbook
from palier_solver.language.compiler import evaluate
from palier_solver.language.frame import Frame, Stock
from palier_solver.language.values import TRUE, Lexicon, Value
from palier_solver.rulebook.loading import build_methods, read_chapters
from palier_solver.rulebook.methods import Chapter
from palier_solver.rulebook.model import Method
from palier_solver.rulebook.scope import figures_of
from palier_solver.vocabulary import Text

if TYPE_CHECKING:
    from palier_solver.designations.model import Names

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries the rules and the catalogue inside this package; a checkout reads them in place.
BUILT_IN = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent.parent

quietly = np.errstate(all="ignore")


@dataclass(frozen=True, eq=False)
class Knowledge:
    catalogue: Catalogue
    chapters: Sequence[Chapter]
    form: Form
    methods: Sequence[Method]
    playbook: Playbook
    stock: Stock  # all parts
    folders: Folders

    @quietly
    def read_case(self, document: Document) -> Case:
        reader = CaseReader(document, self.form)
        given, expect = reader.read()
        if conflict := self.conflict_in(self.facts(given)):
            raise reader.error_in(conflict.field, conflict.says)
        if (assembly := self.assembly_of(given)) and (key := assembly.foreign_key(given, self.form)):
            problem = Text(
                f"{key} is not a key of the assembly {given[TYPE]}. Remove it, or change {TYPE}.",
                f"{key} n'est pas une clé de l'ensemble {given[TYPE]}. Retirez-la, ou changez {TYPE}.",
            )
            raise reader.error_in(key, problem)
        data = _plain(document.data or {})
        return Case(data=data, facts=given, expect=expect, name=document.name, folders=self.folders)

    @quietly
    def conflict_in(self, facts: Facts) -> Conflict | None:
        frame = Frame(self.stock, facts.values)
        for conflict in self.form.conflicts:
            truth = evaluate(conflict.when, frame)
            if (truth.max() if type(truth) is np.ndarray else truth) == TRUE:
                return conflict
        return None

    @quietly
    def facts(self, given: Mapping[str, Fact], *, selecting: bool = False) -> Facts:
        return resolve_facts(given, self.form, self.stock, selecting=selecting)

    @cached_property
    def assemblies(self) -> Mapping[str, Assembly]:
        """By type. Compiled on first use, since most commands need none."""
        figures = figures_of(self.catalogue.columns)
        chapters = [chapter for chapter in self.chapters if chapter.spec.assembly]
        built = [build_assembly(chapter, self.form, figures, self.methods, self.stock) for chapter in chapters]
        return {name: assembly for assembly in built for name in assembly.types}

    def assembly_of(self, given: Mapping[str, Fact]) -> Assembly | None:
        return self.assemblies[str(given[TYPE])] if TYPE in given else None

    def column(self, name: str) -> Value:
        """One figure of every part, as rules see it."""
        if name not in self._columns:
            self._columns[name] = self.stock.column(name)
        return self._columns[name]

    @cached_property
    def _columns(self) -> dict[str, Value]:
        return {}

    def named_part(self, given: Mapping[str, Fact]) -> int:
        makers = given.get("require.maker")
        return self.find_part(str(given["part"]), [str(maker) for maker in makers] if isinstance(makers, tuple) else [])

    def without_readings(self, given: Mapping[str, Fact]) -> dict[str, Fact]:
        """Readings from a diagram hold for one part at one duty, and for no other."""
        owners = self.form.owners
        return {name: v for name, v in given.items() if name not in owners or owners[name].spec.role != "reading"}

    def locate(self, row: int) -> tuple[Method, int]:
        """A part's method, and its position among that method's parts."""
        owner, position = self._places[:, row].tolist()
        return self.methods[owner], position

    def find_part(self, designation: str, makers: Sequence[str] = ()) -> int:
        """The part that a text names, as people write it. `makers` settles a designation that makers share."""
        if len(rows := self.catalogue.find(designation)) == 1:
            return rows[0]
        from palier_solver.designations.matching import one_part

        return one_part(self.names, designation, makers)

    @cached_property
    def names(self) -> "Names":
        from palier_solver.designations.loading import load_names

        return load_names(self.catalogue)

    @cached_property
    def _places(self) -> Any:
        places = np.zeros((2, len(self.catalogue)), dtype=np.intp)
        for index, method in enumerate(self.methods):
            places[0, method.stock.rows] = index
            places[1, method.stock.rows] = np.arange(len(method.stock))
        return places


def load_knowledge(folders: Folders) -> Knowledge:
    catalogue = load_catalogue([BUILT_IN / "catalogue", *folders.catalogue])
    return combine(catalogue, [BUILT_IN / "rules", *folders.rules], folders)


@quietly
def combine(catalogue: Catalogue, rules: Sequence[Path], folders: Folders) -> Knowledge:
    figures = figures_of(catalogue.columns)
    chapters = read_chapters(rules, figures)
    types = {name: title for c in chapters if c.spec.assembly for name, title in c.spec.assembly.types.items()}
    form = build_form(
        [(c.document, c.spec.fields, c.spec.conflicts) for c in chapters], catalogue, figures, {TYPE: types}
    )
    stock = Stock(catalogue, np.arange(len(catalogue)), Lexicon())
    methods = build_methods(chapters, figures, form, stock)
    knowledge = Knowledge(catalogue, chapters, form, methods, build_playbook(chapters, form, figures), stock, folders)
    if any(chapter.house and chapter.spec.assembly for chapter in chapters):
        _ = knowledge.assemblies  # A company's faults are reported at once.
    return knowledge


def _plain(data: Any) -> Any:
    """A copy that the caller can't change afterwards, and that JSON can hold."""
    if isinstance(data, Mapping):
        return {str(key): _plain(value) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [_plain(item) for item in data]
    return data if data is None or isinstance(data, str | bool | int | float) else str(data)
