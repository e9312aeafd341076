"""One field of a case: the inputs that it gives to rules, and the reading of its value."""

import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from palier_solver.case.quantities import read_quantity
from palier_solver.case.ranges import range_ends
from palier_solver.case.specs import DefaultSpec, FieldSpec
from palier_solver.case.threads import read_thread
from palier_solver.errors import InputError, suggestion
from palier_solver.files.documents import parse_document
from palier_solver.files.numerals import read_flag, read_number
from palier_solver.language.nodes import Definition, Kind
from palier_solver.wording import Text

MAX_TEXT = 2000
STEP = "step."
DATASHEET = "datasheet."
UNKNOWN = "unknown"  # for a fact: it is not the default, but its value isn't known

Fact = float | bool | str | tuple[str, ...] | tuple[float | None, ...] | dict[float, float] | None

_ENDS = {"min": Text("lowest"), "max": Text("highest")}
_THREAD_PARTS = {"diameter": Text("diameter"), "pitch": Text("pitch")}


def plain_word(word: str) -> str:
    """A word without the case, accents, spacing and punctuation that people vary."""
    return "".join(char for char in unicodedata.normalize("NFKD", word).casefold() if char.isalnum())


@dataclass(frozen=True, eq=False)
class CaseField:
    name: str
    spec: FieldSpec
    words: Mapping[str, Text]

    @property
    def key(self) -> str:
        return self.spec.key or self.name

    def inputs(self) -> Iterator[tuple[Definition, list[DefaultSpec]]]:
        """The names under which rules see this field, each with its defaults."""
        spec = self.spec
        if spec.type == "range":
            for end, defaults in (("min", spec.default_min), ("max", spec.default_max)):
                yield self._input("number", spec.unit, end, _ENDS[end]), defaults
        elif spec.type == "thread":
            yield from ((self._input("number", "mm", part, title), []) for part, title in _THREAD_PARTS.items())
        elif spec.units:
            yield from ((self._input("number", unit, part), []) for part, unit in spec.units.items())
        elif spec.type != "text":
            kind: Kind = "list" if spec.many else "number" if spec.type == "steps" else spec.type
            yield self._input(kind, spec.unit), spec.default

    def _input(self, kind: Kind, unit: str, part: str = "", qualifier: Text | None = None) -> Definition:
        name, title, symbol = f"{self.name}.{part}" if part else self.name, self.spec.title, self.spec.symbol
        if qualifier:
            title = title.qualified(qualifier)
            symbol = symbol and f"{symbol}{',' if '_' in symbol else '_'}{part}"
        words, stepwise = self.words or None, self.name.startswith(STEP)
        return Definition(name, "input", title, kind, unit, symbol, words, None, frozenset({name}), stepwise)

    def read(self, value: Any) -> dict[str, Fact]:
        """The facts that a value gives. An error continues a sentence that names the field and the value."""
        spec = self.spec
        if spec.role == "fact" and not spec.per and isinstance(value, str) and value.strip().casefold() == UNKNOWN:
            return self.as_unknown()
        if spec.many:
            if isinstance(value, str):
                value = [value] if value in self.words or self._spelt(value) else as_text(value).split(",")
            if not isinstance(value, list | tuple) or not value:
                raise InputError(Text("needs one word or a list of words."))
            return {self.name: tuple(dict.fromkeys(self._word(as_text(item)) for item in value))}
        if spec.per:
            if isinstance(value, str):  # typed on one line, in the interview
                value = parse_document("{" + as_text(value).strip("{}") + "}", "").data
            if not isinstance(value, Mapping):
                raise InputError(Text("needs a figure for each {per}.", per=spec.per))
            return {self.name: {read_number(as_text(k)): self.number(v) for k, v in value.items() if v is not None}}
        text = as_text(value)
        match spec.type:
            case "flag":
                return {self.name: read_flag(text)}
            case "word":
                return {self.name: self._word(text)}
            case "text":
                return {self.name: text}
            case "thread":
                return self._thread(text)
            case "range":
                return {f"{self.name}.{end}": self.number(part) for end, part in range_ends(text).items()}
        number, unit = read_quantity(text, spec)
        part = next((f".{part}" for part, listed in spec.units.items() if listed == unit), "")
        return {self.name + part: number}

    def as_unknown(self) -> dict[str, Fact]:
        return {definition.name: None for definition, _ in self.inputs()}

    def accepts(self, value: Any) -> bool:
        try:
            self.read(value)
        except InputError:
            return False
        return True

    def number(self, value: Any) -> float:
        return read_quantity(as_text(value), self.spec).value

    def _word(self, text: str) -> str:
        word = text if text in self.words else self._spelt(text)
        if word is None:
            cure = suggestion(text, self.words)
            raise InputError(Text("is unknown. {cure}", cure=cure))
        return word

    def _spelt(self, text: str) -> str | None:
        plain = plain_word(text)
        return self._spellings.get(plain) or self._translated_spellings.get(plain)

    @cached_property
    def _spellings(self) -> dict[str, str]:
        titles = {plain_word(title.en): word for word, title in self.words.items()}
        aliases = {plain_word(alias): word for word, names in self.spec.aliases.items() for alias in names}
        return titles | aliases | {plain_word(word): word for word in self.words}

    @cached_property
    def _translated_spellings(self) -> dict[str, str]:
        return {plain_word(said): word for word, title in self.words.items() for said in title.in_all_languages()}

    def _thread(self, text: str) -> dict[str, Fact]:
        sizes = zip(_THREAD_PARTS, read_thread(text), strict=True)
        return {f"{self.name}.{part}": size for part, size in sizes if size is not None}


def as_text(value: Any) -> str:
    if isinstance(value, Mapping | list | tuple) or value is None:
        raise InputError(Text("needs a single value here."))
    text = str(value).strip() if not isinstance(value, int) or abs(value) < 10**20 else "1e20"
    if len(text) > MAX_TEXT:
        raise InputError(Text("is over {max_text} characters. Shorten it.", max_text=MAX_TEXT))
    return text.encode(errors="replace").decode()
