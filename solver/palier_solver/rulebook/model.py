"""Rules, compiled."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Literal

import numpy as np

from palier_solver.errors import Place
from palier_solver.language.context import PartSet
from palier_solver.language.nodes import OPTION, Citation, Definition, Message, Node, walk
from palier_solver.language.values import Mask, Value
from palier_solver.rulebook.drawing import Line
from palier_solver.rulebook.policy_specs import CostSpec, RoleSpec
from palier_solver.vocabulary import Topic, Verdict
from palier_solver.wording import Text

NoteKind = Literal["cautions", "warnings", "assumptions", "instructions"]


@dataclass(frozen=True, eq=False)
class Check:
    id: str
    topic: Topic
    title: Text
    citation: Citation
    place: Place
    concerns: Node | None  # the parts that its file is about; for others it isn't even listed
    when: Node | None
    require: Node
    otherwise: Literal["fail", "open"]
    open_if: Node | None = None
    settled_by: Sequence[Node] = ()
    reason: Message | None = None
    doubt: Message | None = None
    remedy: Message | None = None
    margin: tuple[Node, Node] | None = None  # the capacity, and the demand on it
    screen: bool = False
    weight: float | None = None  # of a preference: what missing it adds to the logarithm of a part's cost
    fails: Text | None = None
    unsure: Text | None = None

    def title_when(self, verdict: Verdict, *, unmet: bool = False) -> Text:
        """What holds, or what is wrong. `unmet`: the check surely applies, and its requirement is surely false."""
        if verdict == "fail" or (verdict == "open" and unmet and self.otherwise == "open"):
            return self.fails or Text("Not met: {title}", title=self.title)
        if verdict == "open":
            asked = self.fails and Text("{wrong}?", wrong=self.fails)
            return self.unsure or asked or Text("Not settled: {title}", title=self.title)
        return self.title

    @cached_property
    def reads(self) -> frozenset[str]:
        return frozenset().union(*(node.reads for node in (self.when, self.require, self.open_if) if node))


@dataclass(frozen=True, eq=False)
class Choice:
    definition: Definition
    key: str
    options: Sequence[float | str]  # none where it follows from other choices
    when: Node | None
    given: str | None
    shows: Node
    labels: Mapping[str, Text]  # of what it shows
    source: str
    place: Place

    @property
    def name(self) -> str:
        return self.definition.name


@dataclass(frozen=True, eq=False)
class Note:
    id: str
    kind: NoteKind
    when: Node | None
    says: Message
    source: str
    place: Place


@dataclass(frozen=True, eq=False)
class PrintedReadings:
    """Points of a diagram that the maker's own examples give."""

    field: str
    when: Node | None
    at: Sequence[Node]
    points: Sequence[Sequence[float]]  # a figure for each of `at`, then the reading
    source: str


@dataclass(frozen=True, eq=False)
class Ranking:
    title: Text
    by: Sequence[Node]
    merit: bool


@dataclass(frozen=True, eq=False)
class Preference:
    name: str
    worth: float
    conditions: Sequence[Check]
    has: Message | None
    lacks: Message | None
    comparative: bool


@dataclass(frozen=True, eq=False)
class Cost:
    spec: CostSpec
    by: Node


@dataclass(frozen=True, eq=False)
class Role:
    spec: RoleSpec
    when: Node | None


@dataclass(frozen=True, eq=False)
class Policy:
    preferences: Sequence[Preference]
    costs: Sequence[Cost]
    roles: Mapping[str, Role]  # the first is that of the best part


@dataclass(frozen=True, eq=False)
class Rules:
    """All the rules of one method."""

    values: Mapping[str, Definition]
    checks: Sequence[Check]
    choices: Sequence[Choice]
    notes: Sequence[Note]
    rankings: Mapping[str, Ranking]
    places: Mapping[str, Place]  # of the values
    policy: Policy
    printed_readings: Sequence[PrintedReadings]
    drawing: Sequence[Line]


@dataclass(frozen=True, eq=False)
class Method:
    """One maker's way of judging some of its parts, with the rules that hold for all parts.

    Its fields tell whether a case wants any of its parts. Reading anything else fetches its rules, which takes time.
    """

    folder: Path
    title: Text
    part_set: PartSet
    screens: Sequence[Check]  # `checks` has its own copies of them
    ranking_names: Sequence[str]
    source: Rules | Callable[[], Rules]

    @cached_property
    def rules(self) -> Rules:
        return self.source if isinstance(self.source, Rules) else self.source()

    @property
    def values(self) -> Mapping[str, Definition]:
        return self.rules.values

    @property
    def checks(self) -> Sequence[Check]:
        return self.rules.checks

    @property
    def choices(self) -> Sequence[Choice]:
        return self.rules.choices

    @property
    def notes(self) -> Sequence[Note]:
        return self.rules.notes

    @property
    def rankings(self) -> Mapping[str, Ranking]:
        return self.rules.rankings

    @property
    def places(self) -> Mapping[str, Place]:
        return self.rules.places

    @property
    def policy(self) -> Policy:
        return self.rules.policy

    @property
    def printed_readings(self) -> Sequence[PrintedReadings]:
        return self.rules.printed_readings

    @property
    def drawing(self) -> Sequence[Line]:
        return self.rules.drawing

    @property
    def id(self) -> str:
        return self.folder.name

    @cached_property
    def reads(self) -> frozenset[str]:
        return frozenset().union(*(check.reads for check in self.checks))

    @cached_property
    def columns(self) -> frozenset[str]:
        """The keys of the catalogue figures that its checks, other than the screens, can read."""
        roots = (node for c in self.checks if not c.screen for node in (c.when, c.require, c.open_if))
        named = (node.detail for node in walk(roots) if node.op == "name")
        return frozenset(self.part_set.catalogue.columns[d.name].key for d in named if d.role == "figure")

    @cached_property
    def results(self) -> Mapping[str, Definition]:
        return {value.key: value for value in self.values.values() if value.key}

    @cached_property
    def domains(self) -> Mapping[Choice, Value]:
        """Each choice's options, as rules see them."""
        words = self.part_set.word_codes.codes
        return {c: words(c.options) if c.definition.kind == "word" else np.array(c.options) for c in self.choices}

    @cached_property
    def chosen(self) -> frozenset[str]:
        """What a node reads when it depends on a design choice."""
        return frozenset(option_name(choice.name) for choice in self.choices if choice.options)

    @cached_property
    def open_to_choice(self) -> Mask:
        """For each check, whether a design choice can change it."""
        return np.array([not check.reads.isdisjoint(self.chosen) for check in self.checks], dtype=bool)

    @cached_property
    def preferring(self) -> "Method":
        """For parts known to pass: the policy's conditions, and the checks that a design choice could break."""
        conditions = [check for preference in self.policy.preferences for check in preference.conditions]
        checks = [*conditions, *(check for check in self.checks if not check.reads.isdisjoint(self.chosen))]
        return replace(self, source=replace(self.rules, checks=checks))


def places_among(methods: Sequence[Method], parts: int) -> tuple[list[int], list[int]]:
    """By row: the number of a part's method, past the last if it has none, and its position among its parts."""
    numbers, positions = np.full(parts, len(methods)), np.zeros(parts, dtype=np.intp)
    for number, method in enumerate(methods):
        numbers[method.part_set.rows], positions[method.part_set.rows] = number, method.part_set.positions
    return numbers.tolist(), positions.tolist()


def option_name(choice: str) -> str:
    return OPTION + choice
