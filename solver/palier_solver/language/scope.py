"""The names that a method's rules can use, bound on demand so that files may stand in any order."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from palier_solver.catalogue import Column
from palier_solver.errors import InputError, Place, quoted, suggestion
from palier_solver.files.documents import Document
from palier_solver.language.binding import Binder
from palier_solver.language.context import AT_BEST
from palier_solver.language.nodes import Definition, Kind, Message, Node, given_name
from palier_solver.language.syntax import ExpressionError
from palier_solver.wording import Text

_KINDS: dict[str, Kind] = {"number": "number", "text": "word", "flag": "flag"}


def figures_of(columns: Mapping[str, Column]) -> dict[str, Definition]:
    return {
        name: Definition(name, "figure", c.title, _KINDS[c.type], c.unit, c.symbol, c.values or None)
        for name, c in columns.items()
    }


@dataclass
class Scope:
    outer: Mapping[str, Definition]  # case fields and catalogue columns
    groups: frozenset[str] = frozenset()  # what given() accepts
    sources: Mapping[str, str] = field(default_factory=dict)  # what this method cites in place of a rule's source
    pending: dict[str, Callable[[], Definition]] = field(default_factory=dict)
    bound: dict[str, Definition] = field(default_factory=dict)
    # By case field: the value through which rules read it, and the file that reads the field itself.
    stand_ins: dict[str, tuple[str, Document]] = field(default_factory=dict)
    reserve: Callable[[Sequence[str]], Node] | None = None  # only a method has checks to take it from
    _binding: list[str] = field(default_factory=list)

    def find(self, name: str) -> Definition | None:
        if name in self.bound:
            return self.bound[name]
        if name not in self.pending:
            return self.outer.get(name)
        if name in self._binding:
            loop = " → ".join([*self._binding[self._binding.index(name) :], name])
            raise ExpressionError(Text("these values form a cycle: {loop}. Break it.", loop=loop))
        self._binding.append(name)
        self.bound[name] = self.pending[name]()
        self._binding.pop()
        return self.bound[name]


@dataclass(frozen=True)
class Site:
    """One rule in its file: it resolves the rule's names, and gives errors their file, line and rule."""

    scope: Scope
    document: Document
    path: tuple[str | int, ...]
    prefixes: tuple[str, ...] = ("",)  # tried in turn before each name

    @property
    def place(self) -> Place:
        return self.document.place(*self.path)

    def resolve(self, name: str) -> Node:
        if (stand_in := self.scope.stand_ins.get(name)) and stand_in[1] is not self.document:
            return (self.scope.find(stand_in[0]) or self.scope.outer[name]).node
        for prefix in self.prefixes:
            if definition := self.scope.find(prefix + name):
                return definition.node
        if name == AT_BEST:
            return Node("given", detail=AT_BEST, kind="flag", reads=frozenset({AT_BEST}))
        is_word = any(name in (definition.words or ()) for definition in self.scope.outer.values())
        known = [*self.scope.pending, *self.scope.outer]
        cure = Text("If it is a word, put it in quotes.") if is_word else suggestion(name, known)
        raise ExpressionError(Text("the name {name} is unknown. {cure}", name=quoted(name), cure=cure))

    def given(self, name: str) -> Node:
        if name not in self.scope.groups:
            raise ExpressionError(
                Text("{name} is not a case field. {cure}", name=quoted(name), cure=suggestion(name, self.scope.groups))
            )
        return Node("given", detail=given_name(name), kind="flag", reads=frozenset({given_name(name)}))

    def field(self, name: str) -> Node:
        """A case field itself, and not the value that stands for it."""
        self.given(name)
        return self.scope.outer[name].node if name in self.scope.outer else self.resolve(name)

    def reserve(self, topics: Sequence[str]) -> Node:
        if self.scope.reserve is None:
            raise ExpressionError(Text("reserve() needs the checks of a method, and there are none here."))
        return self.scope.reserve(topics)

    def cited(self, source: str) -> str:
        return self.scope.sources.get(source, source)

    def inside(self, *path: str | int) -> "Site":
        return Site(self.scope, self.document, (*self.path, *path), self.prefixes)

    def error(self, problem: Text, *path: str | int) -> InputError:
        rule = ".".join(str(key) for key in self.path[:2])
        return InputError(
            Text("in {rule}, {problem}", rule=rule, problem=problem), self.document.place(*self.path, *path)
        )

    @contextmanager
    def at(self, *path: str | int) -> Iterator[None]:
        try:
            yield
        except ExpressionError as error:
            raise self.error(error.problem, *path) from None
        except RecursionError:
            raise self.error(Text("values depend on each other too deeply. Merge some."), *path) from None

    def bind(self, key: str, text: str, kind: Kind | None = None, *, empirical: bool = False) -> Node:
        with self.at(key):
            return Binder(self, empirical=empirical).bind(text, kind)

    def condition(self, key: str, text: str | None) -> Node | None:
        return None if text is None else self.bind(key, text, "flag")

    def message(self, key: str, text: Text) -> Message:
        with self.at(key):
            return Message(text, {name: self.resolve(name) for name in text.blank_names()})

    def optional_message(self, key: str, text: Text | None) -> Message | None:
        return None if text is None else self.message(key, text)


def all_of(*conditions: Any) -> Node | None:
    nodes: list[Node] = [node for node in conditions if node is not None]
    return Node.over("and", *nodes, kind="flag") if len(nodes) > 1 else nodes[0] if nodes else None
