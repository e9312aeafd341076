"""The names that a catalogue knows, and what a piece of text turns out to name."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal, NamedTuple

from palier_solver.catalogue import Catalogue, Cell
from palier_solver.designations.tokens import key_of
from palier_solver.wording import Text

if TYPE_CHECKING:
    from palier_solver.designations.specs import InterchangeSpec

Match = Literal["exact", "equivalent", "ambiguous", "unknown"]
# What the text is about: a bearing of our kinds, one of another kind, some other item, a sum, or nothing recognised.
Subject = Literal["bearing", "uncovered", "other", "total", "unrecognised"]
Role = Literal[
    "maker", "distributors", "description", "uncovered", "not_bearings", "totals", "links", "negations", "fillers"
]


class Meaning(NamedTuple):
    """One part that a name can stand for."""

    row: int
    spelling: str
    makers: frozenset[str]
    same_part: bool = True
    needs_maker: bool = False
    notes: tuple[Text, ...] = ()
    source: Text | None = None
    generic: bool = False  # other makers use this code too


class Claim(NamedTuple):
    """Words that say something of a part: its figure in this column is one of these."""

    words: str
    column: str
    values: frozenset[Cell]
    binding: bool = True  # if not, it helps to find parts and contradicts none


class Suffix(NamedTuple):
    word: str
    of: tuple[Claim, ...]
    means: tuple[Claim, ...]
    sets: Mapping[str, str]
    named_by: frozenset[str]
    fine_thread: bool
    same_part: bool
    says: Text


class Hint(NamedTuple):
    """A pattern that describes a part, or gives one of its figures."""

    pattern: re.Pattern[str]
    claims: tuple[Claim, ...]
    measures: str
    families: frozenset[str]


class Phrase(NamedTuple):
    role: Role
    maker: str = ""
    claims: tuple[Claim, ...] = ()
    says: tuple[Text, ...] = ()


class Sign(NamedTuple):
    pattern: re.Pattern[str]
    says: tuple[Text, ...]
    by: frozenset[str] = frozenset()


@dataclass(eq=False)
class Names:
    """Names and phrases go by `key_of`."""

    catalogue: Catalogue
    makers: dict[str, str] = field(default_factory=dict)  # each one's usual name
    names: dict[str, list[Meaning]] = field(default_factory=dict)
    by_prefix: dict[str, list[Meaning]] = field(default_factory=dict)  # by the letters before the size
    resellers: set[str] = field(default_factory=set)
    suffixes: set[str] = field(default_factory=set)  # the words that are known to be one
    grammar: dict[str, list[Suffix]] = field(default_factory=dict)  # those whose meaning is known
    tails: list[re.Pattern[str]] = field(default_factory=list)
    hints: list[Hint] = field(default_factory=list)
    phrases: dict[str, Phrase] = field(default_factory=dict)
    uncovered: list[Sign] = field(default_factory=list)
    traps: list[Sign] = field(default_factory=list)
    interchange: dict[str, "InterchangeSpec"] = field(default_factory=dict)  # by family
    list_words: dict[str, list[str]] = field(default_factory=dict)  # by their key in `ListSpec`

    def knows_maker(self, written: str) -> bool:
        return (phrase := self.phrases.get(key_of(written))) is not None and phrase.role == "maker"


class Thread(NamedTuple):
    written: str
    diameter: float
    pitch: float | None


@dataclass(frozen=True)
class Statements:
    """What a text says of its part, beside the name."""

    claims: tuple[Claim, ...] = ()
    sizes: tuple[tuple[float, ...], ...] = ()  # as in 20 x 35 x 16
    diameters: tuple[float, ...] = ()
    threads: tuple[Thread, ...] = ()
    inch: bool = False  # it gives a size in inches


@dataclass(frozen=True)
class Identity:
    match: Match
    subject: Subject = "bearing"
    rows: tuple[int, ...] = ()  # the part, or the meanings of an ambiguous name
    suggestions: tuple[int, ...] = ()
    code: str = ""  # the name within the text
    notes: tuple[Text, ...] = ()  # the first says what was found, unless the match is exact
    statements: Statements = Statements()
    settings: tuple[tuple[str, str], ...] = ()  # the keys of a case that its suffixes settle, with their values
    generic: bool = False  # only the maker is missing: the suggestions are the parts with this code
