"""What a column's heading means. The words are data: the case's fields, and the catalogue's words for lists."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import product
from typing import Literal, NamedTuple

from palier.lists.sheets import Value
from palier_solver.case.fields import CaseField, plain_word
from palier_solver.case.units import find_unit, unit_named
from palier_solver.designations.tokens import capitals
from palier_solver.knowledge import Knowledge
from palier_solver.rulebook.assembly_model import TYPE

PART, MAKER, ITEM, QUANTITY, NOTES, DUTY = "part", "maker", "item", "quantity", "notes", "duty"
JOINT, LOAD_CASE, LEVEL = "joint", "load_case", "level"
RADIAL = "load.radial"
LOADS = "loads"  # what --column calls columns that each hold one load case

_LONGEST = 100
_ASSEMBLY = TYPE.removesuffix("type")  # A row is one part.
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_WIDE_BRACKETS = str.maketrans("（）［］", "()[]")
_PLUS_MINUS = re.compile(r"±|\+/?-")
_BEFORE_UNIT = re.compile(r"[ _,/]+|(?=[/°%])")
_UNEXPLAINED = re.compile(r"[^\W\d]")
_WORD = re.compile(r"[^\W_]+")


class Heading(NamedTuple):
    role: str
    fields: tuple[CaseField, ...] = ()  # of a duty; several where the unit decides, as for a speed
    end: str = ""  # min or max, of a range
    unit: str = ""
    plus_minus: bool = False
    sense: Literal["", "signed", "tension", "compression"] = ""  # of a radial load that may stand beside others

    @property
    def key(self) -> str:
        return ".".join(filter(None, (self.fields[0].key, self.end))) if self.fields else self.role


def units_of(field: CaseField) -> list[str]:
    return [unit for unit in (field.spec.unit, *field.spec.units.values()) if unit]


def fitting(fields: Sequence[CaseField], spelling: str) -> tuple[CaseField, ...]:
    """The fields that can be given in this unit."""
    unit = find_unit(spelling) or unit_named(spelling)
    return tuple(field for field in fields if any(unit_named(own).kind == unit.kind for own in units_of(field)))


class Headings:
    def __init__(self, knowledge: Knowledge) -> None:
        self._words = {role: [*map(plain_word, words)] for role, words in knowledge.names.list_words.items()}
        self.blanks = frozenset(["", *(word.casefold() for word in knowledge.names.list_words.get("blanks", ()))])
        self.fields = {
            key: field
            for key, field in knowledge.form.fields.items()
            if field.spec.role != "note" and field.spec.type != "steps" and not field.spec.per
            if not key.startswith(_ASSEMBLY)
        }
        self._facts = [field for field in self.fields.values() if field.spec.role == "fact"]
        named: dict[str, dict[CaseField, None]] = {}
        for field in self.fields.values():
            for name in _names_of(field):
                named.setdefault(name, {})[field] = None
        self._known = {name: Heading(DUTY, tuple(fields)) for name, fields in named.items()}
        for role in (PART, MAKER, ITEM, QUANTITY, NOTES):
            self._known |= dict.fromkeys([role, *self._words.get(role, ())], Heading(role))
        for role in (JOINT, LOAD_CASE, LEVEL):
            self._known = dict.fromkeys(self._words.get(role, ()), Heading(role)) | self._known
        self._known |= dict(self._loads())
        words = knowledge.names.list_words
        self._harmless = _any_of([*words.get("harmless", ()), *words.get("distributors", ())])
        self._heat_words, self._mass = _any_of(words.get("heat_words", ())), _any_of(words.get("mass", ()))
        self._disowning = re.compile(rf"{_any_of(words.get('disowning', ())).pattern}( \w+)?$")
        self._duty_words = _any_of(knowledge.names.list_words.get("duty_words", ()))
        self._duty_headings = _any_of(knowledge.names.list_words.get("duty_headings", ()))
        self.read = lru_cache(maxsize=4096)(self._read)

    def count_in(self, row: Sequence[Value]) -> int:
        return sum(self.read(cell) is not None for cell in row if isinstance(cell, str) and cell)

    def heads_parts(self, text: str) -> bool:
        heading = self._known.get(plain_word(text)) if len(text) <= _LONGEST else None
        return heading is not None and heading.role in (PART, ITEM)

    def is_end(self, text: str) -> bool:
        """As in "min" or "max (°C)"."""
        word = plain_word(_BRACKETS.sub("", text[:_LONGEST]))
        return any(word in self._words.get(role, ()) for role in ("lowest", "highest"))

    def is_harmless(self, title: str) -> bool:
        """It heads figures that say nothing of the duty, such as prices and lead times."""
        words, unit = _spaced(title[:_LONGEST]), self.unit_in(title)
        if _UNEXPLAINED.search(self._harmless.sub("", words)) or self.is_duty_unit(title) or "±" in title:
            return False
        measured = self.is_duty_unit(unit, "time") and (unit not in ("N", "°") or _BRACKETS.search(title))
        return not measured and bool(self._harmless.search(words) or "#" in title)

    def is_duty_word(self, word: str) -> bool:
        """A figure beside it is part of the duty, even if it looks like a size or a date."""
        heading = self._known.get(name := plain_word(word)) or self._known.get(name.removesuffix("s"))
        specs = [field.spec for field in heading.fields] if heading else []
        return any(s.role != "wish" or s.type == "number" for s in specs) or bool(
            self._duty_headings.search(_spaced(word))
        )

    def unit_in(self, text: str) -> str:
        return next((unit for _, unit in self._splits(text) if find_unit(unit)), "")

    def suggests_duty(self, text: str) -> bool:
        """It may be a fact of the duty, under a heading that is not quite known."""
        words = [plain_word(word) for word in _WORD.findall(text[:_LONGEST])]
        named = (self._known.get(word) for word in words if len(word) > 3)
        specs = (field.spec for heading in named if heading for field in heading.fields)
        # A size or a thread that is left unread misleads no calculation; a life does.
        known = any(spec.role != "wish" or spec.type == "number" for spec in specs)
        hinted = any(hints.search(_spaced(text[:_LONGEST])) for hints in (self._duty_headings, self._duty_words))
        return known or hinted or self.is_duty_unit(self.unit_in(text)) or (len(text) > 1 and self.is_duty_unit(text))

    def has_duty_words(self, text: str) -> bool:
        return self._duty_words.search(_spaced(text)) is not None

    def has_heat_words(self, text: str) -> bool:
        return self._heat_words.search(_spaced(text)) is not None

    def heads_masses(self, title: str) -> bool:
        return self._mass.search(_spaced(title[:_LONGEST])) is not None

    def disowns(self, before: str) -> bool:
        """What stands before a code says that the part is another one, as "similar to" does."""
        return self._disowning.search(_spaced(before[-_LONGEST:])) is not None

    def is_duty_unit(self, spelling: str, *but: str) -> bool:
        """Lengths and shares are left out, since most such columns are sizes and discounts."""
        unit = find_unit(spelling)
        return unit is not None and unit.kind not in ("length", "share", *but) and bool(fitting(self._facts, spelling))

    def _loads(self) -> Iterator[tuple[str, Heading]]:
        radial = Heading(DUTY, (self.fields[RADIAL],))
        nouns = ["", *(name for name, heading in self._known.items() if heading == radial)]
        yield LOADS, radial._replace(sense="signed")
        for sense in ("tension", "compression"):
            for word, noun in product(self._words.get(sense, ()), nouns):
                yield from ((name, radial._replace(sense=sense)) for name in (word + noun, noun + word))

    def _read(self, text: str) -> Heading | None:
        if len(text) > _LONGEST:
            return None
        heading = self._read_plainly(text)
        # "N" and "Line (°C)" only look like the heading of an item's number.
        unit = self.unit_in(text) or text
        return None if heading and heading.role != DUTY and self.is_duty_unit(unit) and unit != "°" else heading

    def _read_plainly(self, text: str) -> Heading | None:
        plus_minus = _PLUS_MINUS.search(text) is not None
        text = " ".join(_PLUS_MINUS.sub("", text).translate(_WIDE_BRACKETS).split())
        named = [(heading, unit) for name, unit in self._splits(text) if (heading := self._named(name))]
        for heading, unit in named:
            if fields := fitting(heading.fields, unit):
                return heading._replace(fields=fields, unit=unit, plus_minus=plus_minus)
        if whole := self._named(text):
            return whole._replace(plus_minus=plus_minus)
        for heading, unit in named:
            if not any(map(units_of, heading.fields)):
                if _BRACKETS.search(text):  # as in "Regreasing (yes/no)"
                    return heading
            elif find_unit(unit):  # A wrong unit, which each cell will be refused for.
                return heading._replace(unit=unit, plus_minus=plus_minus)
        return None

    def _splits(self, text: str) -> Iterator[tuple[str, str]]:
        """Each way to take it as a name and a unit."""
        for found in _BRACKETS.finditer(text):
            unit = found[1].strip()
            lead, _, rest = unit.partition(" ")
            yield text[: found.start()] + text[found.end() :], rest if rest and self._leads(lead) else unit
        for found in _BEFORE_UNIT.finditer(text):
            name, unit = text[: found.start()], text[found.end() :].replace("_", "/")
            stem, _, last = name.rpartition(" ")
            if name and unit:
                yield stem if self._leads(last) else name, unit

    def _leads(self, word: str) -> bool:
        return word.casefold() in self._words.get("before_unit", ())

    def _named(self, text: str) -> Heading | None:
        name = plain_word(text)
        if not name or name in self._known:
            return self._known.get(name)
        if name[-1].isdigit() and name.rstrip("0123456789") in self._words.get(LOAD_CASE, ()):
            return self._known[LOADS]
        for end, role in (("min", "lowest"), ("max", "highest")):
            for word in self._words.get(role, ()):
                heading = self._known.get(name.removeprefix(word)) or self._known.get(name.removesuffix(word))
                spec = heading.fields[0].spec if heading and heading.fields else None
                if heading and spec and spec.type == "range":
                    return heading._replace(end=end)
                # A load is its largest value, and a life that is wanted is its least.
                if heading and spec and spec.type == "number" and (end == "min") == (spec.role == "wish"):
                    return heading
        return None


def _spaced(text: str) -> str:
    return " ".join(_WORD.findall(capitals(text)))


def _any_of(phrases: Sequence[str]) -> re.Pattern[str]:
    patterns = (r"\w*".join(map(_spaced, phrase.split("*"))) for phrase in sorted(phrases, key=len, reverse=True))
    return re.compile(rf"\b(?:{'|'.join(filter(None, patterns)) or '(?!)'})\b")


def _names_of(field: CaseField) -> frozenset[str]:
    """A wish's title counts only if it has headings: in most lists, a "family" or a "series" is something else."""
    spec = field.spec
    plain = spec.role in ("fact", "choice") or spec.headings
    names = [*spec.title.in_all_languages(), *spec.headings] if plain else []
    keys = [field.key] if plain or "." in field.key else []
    return frozenset(map(plain_word, [*keys, *names, *(name + spec.symbol for name in names)]))
