"""The names that a catalogue knows, and what a piece of text turns out to name."""

import re
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from palier_solver.catalogue import Catalogue, Cell
from palier_solver.designations.specs import InterchangeSpec
from palier_solver.wording import Text

Match = Literal["exact", "equivalent", "ambiguous", "unknown"]
# What the text is about: a bearing of our kinds, one of another kind, some other item, a sum, or nothing recognised.
Subject = Literal["bearing", "uncovered", "other", "total", "unrecognised"]


class Meaning(NamedTuple):
    """One part that a name can stand for."""

    row: int
    spelling: str
    makers: frozenset[str]
    same_part: bool = True
    needs_maker: bool = False
    notes: tuple[Text, ...] = ()
    source: Text | None = None


class Claim(NamedTuple):
    """Words that say something of a part: its figure in this column is one of these."""

    words: str
    column: str
    values: frozenset[Cell]


class Phrase(NamedTuple):
    role: Literal["maker", "description", "uncovered", "not_bearings", "totals", "links", "negations", "fillers"]
    maker: str = ""
    claims: tuple[Claim, ...] = ()
    says: Text | None = None


class Sign(NamedTuple):
    pattern: re.Pattern[str]
    says: Text


@dataclass(eq=False)
class Names:
    """Names, stems, shapes and phrases go by `key_of`."""

    catalogue: Catalogue
    makers: dict[str, str] = field(default_factory=dict)  # each one's usual name
    names: dict[str, list[Meaning]] = field(default_factory=dict)
    stems: dict[str, list[Meaning]] = field(default_factory=dict)  # names without some of their suffixes
    shapes: dict[str, list[tuple[int, Meaning]]] = field(default_factory=dict)  # names without their size, and sizes
    prefixes: set[str] = field(default_factory=set)
    suffixes: set[str] = field(default_factory=set)
    phrases: dict[str, Phrase] = field(default_factory=dict)
    uncovered: list[Sign] = field(default_factory=list)
    traps: list[Sign] = field(default_factory=list)
    interchange: dict[str, InterchangeSpec] = field(default_factory=dict)  # by family
    list_words: dict[str, list[str]] = field(default_factory=dict)  # by their key in `ListSpec`


@dataclass(frozen=True)
class Statements:
    """What a text says of its part, beside the name."""

    claims: tuple[Claim, ...] = ()
    sizes: tuple[tuple[float, ...], ...] = ()  # as in 20 x 35 x 16
    diameters: tuple[float, ...] = ()
    threads: tuple[tuple[float, float | None], ...] = ()  # diameter and pitch


@dataclass(frozen=True)
class Identity:
    match: Match
    subject: Subject = "bearing"
    rows: tuple[int, ...] = ()  # the part, or the meanings of an ambiguous name
    suggestions: tuple[int, ...] = ()
    code: str = ""  # the name within the text
    notes: tuple[Text, ...] = ()  # the first says what was found, unless the match is exact
    statements: Statements = Statements()
