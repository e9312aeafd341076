"""Assemblies, compiled."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from palier_solver.case.fields import CaseField
from palier_solver.case.form import Form
from palier_solver.language.nodes import Definition, Node, given_name
from palier_solver.rulebook.model import Check, Method
from palier_solver.wording import Text

SECTION = "assembly"
TYPE = "assembly.type"


@dataclass(frozen=True, eq=False)
class Setting:
    """One input of a member's duty. Of several for one input, the first whose `when` holds counts."""

    input: Definition
    formula: Node
    when: Node | None


@dataclass(frozen=True, eq=False)
class Member:
    name: str
    title: Text
    when: Node | None
    count: Node
    drops: Sequence[str]
    takes: Mapping[str, str]
    settings: Sequence[Setting]
    figures: Mapping[str, str]  # the column behind each name, such as left.thread, that the checks read


@dataclass(frozen=True, eq=False)
class SharedChoice:
    field: CaseField
    options: Sequence[float | str]
    when: Node | None
    of_parts: bool  # the parts' own methods have it; otherwise it shapes the assembly
    only_if: Mapping[float | str, Node]
    keys: frozenset[str]  # under which results give it


@dataclass(frozen=True, eq=False)
class Assembly:
    types: Mapping[str, Text]
    statics: Method  # its values, checks and notes
    members: Sequence[Member]
    choices: Sequence[SharedChoice]
    links: Mapping[Check, Sequence[Member]]  # the checks that read parts, and whose
    reads: frozenset[str]
    wished_links: Mapping[Check, Sequence[Member]]  # the same, of the conditions of its policy

    def foreign_key(self, given: Iterable[str], form: Form) -> str | None:
        """A force that belongs to another kind of assembly would go unchecked."""
        read = {name.removeprefix(given_name("")) for name in self.reads} | {TYPE}
        keys = ((name, form.owners[name].key if name in form.owners else name) for name in given)
        return next((key for name, key in keys if key.startswith(f"{SECTION}.") and read.isdisjoint((name, key))), None)
