"""Rules and catalogue, loaded together."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, Protocol

import numpy as np

from palier_solver.case.facts import Facts, resolve_facts
from palier_solver.case.fields import Fact
from palier_solver.case.form import Conflict, Form
from palier_solver.case.model import Case, Folders
from palier_solver.case.reading import CaseReader
from palier_solver.catalogue import Catalogue
from palier_solver.files.documents import Document
from palier_solver.language.compiler import evaluate
from palier_solver.language.context import Context, PartSet
from palier_solver.language.values import TRUE, Value, allow_nan
from palier_solver.rulebook.assembly_model import TYPE, Assembly
from palier_solver.rulebook.guidance import Guidance
from palier_solver.rulebook.model import Method, Note, places_among
from palier_solver.rulebook.outline import MethodOutline
from palier_solver.wording import Text

if TYPE_CHECKING:
    from palier_solver.designations.model import Names
    from palier_solver.rulebook.methods import LoadedFile


@dataclass(frozen=True, eq=False)
class Outline:
    """What every command needs of the rules."""

    form: Form
    guidance: Guidance
    part_set: PartSet
    methods: Sequence[MethodOutline]
    notes: Sequence[Note]  # that every method gives
    has_house_assemblies: bool


class Library(Protocol):
    """Where the pieces that few commands need come from."""

    @property
    def rule_files(self) -> Sequence["LoadedFile"]: ...

    def assemblies(self) -> Mapping[str, Assembly]: ...

    def names(self) -> "Names": ...


@dataclass(frozen=True, eq=False)
class Knowledge:
    catalogue: Catalogue
    library: Library
    form: Form
    methods: Sequence[Method]
    guidance: Guidance
    part_set: PartSet  # all parts
    folders: Folders
    of_datasheets: bool = False  # Its parts are those that cases describe, in place of the catalogue's.

    @allow_nan
    def read_case(self, document: Document) -> Case:
        reader = CaseReader(document, self.form)
        given, expect = reader.read()
        if conflict := self.conflict_in(self.facts(given)):
            raise reader.error_in(conflict.field, conflict.says)
        if (assembly := self.assembly_of(given)) and (key := assembly.foreign_key(given, self.form)):
            problem = Text(
                "{key} is not a key of the assembly {given}. Remove it, or change {type}.",
                key=key,
                given=given[TYPE],
                type=TYPE,
            )
            raise reader.error_in(key, problem)
        data = _plain(document.data or {})
        return Case(data=data, facts=given, expect=expect, name=document.name, folders=self.folders)

    @allow_nan
    def conflict_in(self, facts: Facts) -> Conflict | None:
        context = Context(self.part_set, facts.values)
        for conflict in self.form.conflicts:
            truth = evaluate(conflict.when, context)
            if (truth.max() if type(truth) is np.ndarray else truth) == TRUE:
                return conflict
        return None

    @allow_nan
    def facts(self, given: Mapping[str, Fact], *, selecting: bool = False) -> Facts:
        return resolve_facts(given, self.form, self.part_set, selecting=selecting)

    @property
    def rule_files(self) -> Sequence["LoadedFile"]:
        """The rule files as they are written."""
        return self.library.rule_files

    @cached_property
    def assemblies(self) -> Mapping[str, Assembly]:
        """By type."""
        return self.library.assemblies()

    def assembly_of(self, given: Mapping[str, Fact]) -> Assembly | None:
        return self.assemblies[str(given[TYPE])] if given.get(TYPE) else None

    def column(self, name: str) -> Value:
        """One figure of every part, as rules see it."""
        if name not in self._columns:
            self._columns[name] = self.part_set.column(name)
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

    def has_readings(self, names: Iterable[str]) -> bool:
        owners = self.form.owners
        return any(name in owners and owners[name].spec.role == "reading" for name in names)

    def locate(self, row: int) -> tuple[Method, int]:
        """A part's method, and its position among that method's parts."""
        numbers, positions = self._places
        return self.methods[numbers[row]], positions[row]

    def find_part(self, designation: str, makers: Sequence[str] = ()) -> int:
        """The part that a text names, as people write it. `makers` settles a designation that makers share."""
        catalogue = self.catalogue
        if theirs := [row for row in catalogue.find(designation) if catalogue.text(row, "maker") in makers]:
            if len(theirs) == 1:
                return theirs[0]
        elif len(rows := catalogue.meant(designation)) == 1:
            unnamed = catalogue.text(rows[0], "maker") not in catalogue.named_makers
            if unnamed and catalogue.named_makers.isdisjoint(makers):
                return rows[0]
        from palier_solver.designations.matching import one_part

        return one_part(self.names, designation, makers)

    @cached_property
    def names(self) -> "Names":
        if not self.of_datasheets:
            return self.library.names()
        from palier_solver.designations.loading import load_names

        return load_names(self.catalogue)

    @cached_property
    def _places(self) -> tuple[list[int], list[int]]:
        return places_among(self.methods, len(self.catalogue))


def _plain(data: Any) -> Any:
    """A copy that the caller can't change afterwards, and that JSON can hold."""
    if isinstance(data, Mapping):
        return {str(key): _plain(value) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [_plain(item) for item in data]
    return data if data is None or isinstance(data, str | bool | int | float) else str(data)
