"""Expressions whose names are resolved. One tree serves evaluation, questions, the reason graph and typesetting."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from palier_solver.language.dimensions import Powers, powers_of
from palier_solver.vocabulary import Basis
from palier_solver.wording import Text

Kind = Literal["number", "word", "flag", "list"]
Role = Literal["input", "figure", "value", "choice"]

OPTION = "option:"  # before the name of a choice: its option, which a fact of that name fixes
NOTHING: frozenset[str] = frozenset()


@dataclass(eq=False, slots=True)
class Node:
    op: str
    args: tuple["Node", ...] = ()
    detail: Any = None  # a literal, a Definition, a table, a Citation or a Message, by op
    kind: Kind = "number"
    powers: Powers | None = None  # None: a bare number, which takes the unit of what it meets
    words: Mapping[str, Text] | None = None  # all that a word can be, where that is known
    reads: frozenset[str] = NOTHING  # the case fields and choices that it depends on
    stepwise: bool = False  # has one value for each step of a duty cycle
    runner: Any = None  # the compiled form, made on first use

    def __repr__(self) -> str:
        """Nodes are shared, so a tree written out in full can fill the memory of a test that fails."""
        return f"Node({self.op})"

    def __reduce__(self) -> tuple[Any, ...]:
        """Without the runner, and in half the time that pickle's own way with slots takes."""
        return Node, (self.op, self.args, self.detail, self.kind, self.powers, self.words, self.reads, self.stepwise)

    @classmethod
    def over(cls, op: str, *args: "Node", **traits: Any) -> "Node":
        """A node that depends on all that its arguments depend on."""
        reads: frozenset[str] = NOTHING
        for arg in args:  # Most nodes can share the set of one of their arguments.
            reads = reads if arg.reads <= reads else arg.reads if reads <= arg.reads else reads | arg.reads
        return cls(op, args, reads=reads, stepwise=any(arg.stepwise for arg in args), **traits)

    def for_all_steps(self) -> "Node":
        self.stepwise = False
        return self


@dataclass(frozen=True)
class Citation:
    source: str
    basis: Basis


@dataclass(frozen=True, eq=False)
class Message:
    """Wording, and the expressions that fill its `{name}` blanks."""

    text: Text
    blanks: Mapping[str, Node] = field(default_factory=dict)


@dataclass(eq=False)
class Definition:
    """Anything that an expression can name."""

    name: str
    role: Role
    title: Text
    kind: Kind = "number"
    unit: str = ""
    symbol: str = ""
    words: Mapping[str, Text] | None = None
    body: Node | None = None  # of a value or a choice
    reads: frozenset[str] = NOTHING
    stepwise: bool = False
    key: str | None = None  # under which results report it
    horizon: float | None = None
    node: Node = field(init=False)

    def __post_init__(self) -> None:
        powers = powers_of(self.unit)
        self.node = Node("name", (), self, self.kind, powers, self.words, self.reads, self.stepwise)


def given_name(name: str) -> str:
    """The fact that tells whether the case itself gives a field, or any field of a group."""
    return f"given:{name}"


def walk(roots: Iterable[Node | None], *, through_names: bool = True) -> Iterator[Node]:
    """Every node that these expressions can reach, once each."""
    stack, seen = list(roots), set()
    while stack:
        node = stack.pop()
        if node is not None and node not in seen:
            seen.add(node)
            yield node
            stack += [node.detail.body] if node.op == "name" and through_names else node.args
