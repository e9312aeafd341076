"""What one part's evaluation leaves behind: plain records, from which every explanation is written."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from palier_solver.catalogue import Erratum
from palier_solver.language.nodes import Role
from palier_solver.rulebook.model import NoteKind
from palier_solver.vocabulary import Basis, Topic, Verdict
from palier_solver.wording import Text

Single = float | str | bool | None
Datum = Single | tuple[Single, ...]  # a tuple: one for each step, or the words of a list


@dataclass(frozen=True)
class Amount:
    """A value, ready to be shown. None is unknown."""

    value: Datum
    unit: str = ""
    labels: Mapping[str, Text] = field(default_factory=dict)  # of its words
    horizon: float | None = None  # beyond it, the value is shown only as over it


@dataclass(frozen=True)
class Term:
    """An expression as it was evaluated: of each `if`, only the branch that was taken."""

    op: str  # an operator, a function, or: name, literal, pi, list, table, open
    amount: Amount
    args: tuple["Term", ...] = ()
    name: str = ""  # the key of the quantity that it names
    symbol: str = ""
    title: Text | None = None


@dataclass(frozen=True)
class Statement:
    """Wording, with the amounts that fill its blanks."""

    text: Text
    amounts: Mapping[str, Amount] = field(default_factory=dict)


@dataclass(frozen=True)
class Gap:
    """Something unknown that leaves a check open."""

    kind: Literal["fact", "figure", "table", "stated", "uncovered"]
    title: Text
    field: str = ""  # of the case, for a missing fact
    statement: Statement | None = None  # the rule's own words, for a stated gap
    at: tuple[Term, ...] = ()  # where a table was read
    source: str = ""


@dataclass(frozen=True)
class Quantity:
    """An input, a catalogue figure, a computed value or a design choice."""

    key: str  # its role and name: a value may have the name of a column
    name: str
    role: Role
    title: Text
    symbol: str
    amount: Amount
    basis: Basis | None
    source: str = ""
    term: Term | None = None
    uses: tuple[str, ...] = ()  # the keys of the quantities in its formula and in the conditions that chose it
    erratum: Erratum | None = None
    result: str | None = None  # its key in results


@dataclass(frozen=True)
class Bound:
    symbol: str  # of a reading, or of a product of readings
    figure: float
    least: bool


@dataclass(frozen=True)
class Neighbour:
    """A reading that the maker prints for a duty near this one."""

    symbol: str
    reading: float
    at: tuple[Amount, ...]
    source: str


@dataclass(frozen=True)
class Threshold:
    """What the readings that a check waits for would have to be."""

    bounds: tuple[Bound, ...]  # none where it would fail at any reading
    suffices: bool  # the part then passes, and not this check alone
    neighbours: tuple[Neighbour, ...]
    several: bool


@dataclass(frozen=True)
class Finding:
    """The outcome of one check."""

    id: str
    topic: Topic
    title: Text
    verdict: Verdict
    source: str
    basis: Basis
    screen: bool = False
    term: Term | None = None
    uses: tuple[str, ...] = ()
    margin: float | None = None
    step: int | None = None  # the step that governs, counted from 1
    reason: Statement | None = None
    remedy: Statement | None = None
    gaps: tuple[Gap, ...] = ()
    threshold: Threshold | None = None
    at_best: bool = False  # it fails with the most favourable figures in its gaps, and `term` holds those


@dataclass(frozen=True)
class Remark:
    id: str
    kind: NoteKind
    says: Statement
    source: str = ""


@dataclass(frozen=True)
class Option:
    """A design choice that the verdict depends on."""

    key: str
    title: Text
    amount: Amount
    source: str
    given: bool


@dataclass(frozen=True)
class Trace:
    row: int
    designation: str
    maker: str
    method: Text
    verdict: Verdict
    findings: Sequence[Finding]
    quantities: Mapping[str, Quantity]  # each after those that it uses
    options: Sequence[Option]
    remarks: Sequence[Remark]
    unused: Sequence[str]  # keys that the case gives and that have no bearing on this part
