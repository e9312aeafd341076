"""What a text says that was not read. A figure counts unless the catalogue's words show it to be harmless."""

import re
from collections.abc import Iterator
from enum import Enum
from functools import lru_cache
from typing import NamedTuple

from palier.lists.entries import SOME_TEMPERATURE
from palier.lists.headings import Headings
from palier_solver.case.fields import MAX_TEXT, plain_word
from palier_solver.case.units import Unit, convert, find_unit, unit_named
from palier_solver.designations.model import Names
from palier_solver.errors import InputError, quoted
from palier_solver.files.numerals import read_number
from palier_solver.wording import Text

_DIGIT = re.compile(r"[\d¼½¾]")
_NUMBER = r"\d+(?:[.,']\d+| \d{3}(?!\d))*(?:e[-+]?\d+)?"
_UNIT = r"[°º˚] ?[CF]\b|deg ?[CF]\b|[°º℃℉]|[^\W\d_]*/[a-z]+|[^\W\d_]+\b"
_QUANTITY = re.compile(rf"(?<![\w.,])(?P<number>(?:[-−–] ?)?{_NUMBER}) ?[(\[]?(?P<unit>{_UNIT})", re.IGNORECASE)
_OTHER_END = re.compile(r"\d\W{0,3}(\w{1,3}\W{1,2})?$")
_TOKEN = re.compile(r"[^\W_]+(?:[-./,_'][^\W_]+)*")
_WORD = re.compile(r"[^\W_]+")
_LETTERS = re.compile(r"[^\W\d_]+")
_CODE = re.compile(r"(?!\d+[eE][-+]?\d\b)\d+-?(?:[A-Z]{1,3}|[^\W\d_]+[-./_]?\d.*)")
_TIMES = re.compile(r"x[\d.,]+|[\d.,]+x", re.IGNORECASE)
_MASS = re.compile(rf"(?P<number>{_NUMBER}) ?(?P<unit>[^\W\d_]*)")
_KILOGRAMS = {"kg": 1, "t": 1000, "tonnes": 1000, "tons": 1000, "lb": 0.4536, "lbs": 0.4536}
_LOOK_BACK = 2  # words


class Strictness(Enum):
    UNITS = 1  # a plain number is harmless, as in a column of prices
    HEADING = 2  # so is a symbol, such as L10h
    ALL = 3


class Unread(NamedTuple):
    start: int
    degrees: float | None = None  # in °C, of a temperature
    rating: bool = False  # it follows the name of a machine


class Guard:
    def __init__(self, names: Names, headings: Headings) -> None:
        self.headings, words = headings, names.list_words
        self._labels, self._machines, self._footnotes, self._ends = (
            {plain_word(word) for role in roles for word in words.get(role, ())}
            for roles in (["labels"], ["machines"], ["footnotes"], ["lowest", "highest", "before_unit"])
        )
        self._harmless = [_compiled(pattern) for pattern in words.get("harmless_figures", ())]
        self._heaviest = read_number(words.get("heaviest", ["1e9"])[-1])
        self._is_duty_word = lru_cache(maxsize=4096)(headings.is_duty_word)
        self._unexplained = lru_cache(maxsize=1)(self._without_harmless)
        self._plain = lru_cache(maxsize=4096)(plain_word)
        self._unit = lru_cache(maxsize=4096)(self._duty_unit)
        self.unread = lru_cache(maxsize=32_768)(self._unread)

    def is_footnote(self, text: str) -> bool:
        first = _WORD.search(text)
        return text.startswith(("*", "(", "†")) or bool(first and plain_word(first[0]) in self._footnotes)

    def may_be_a_group(self, text: str) -> bool:
        """As "Oven door" and "Drive assembly" may."""
        return any(
            plain_word(word) in self._labels or self._is_duty_word(word) for word in _LETTERS.findall(text[:200])
        )

    def is_unit_of_load(self, text: str) -> bool:
        """As under "Unit". N may be a no, and goods are sold by the kilogram or the pound."""
        unit = find_unit(text)
        return text == "t" or bool(
            unit and unit.kind == "force" and len(text) > 1 and not self.headings.heads_masses(text)
        )

    def is_too_heavy(self, text: str, title: str) -> bool:
        """For a bearing's own mass. A figure without a unit may be in grams."""
        if not (figure := _MASS.fullmatch(text)):
            return False
        units = (word.casefold() for word in _LETTERS.findall(figure["unit"] or title))
        kilograms = next((_KILOGRAMS[unit] for unit in units if unit in _KILOGRAMS), 0)
        try:
            return kilograms * read_number(figure["number"]) > self._heaviest
        except InputError:  # "1,500" is a mass of 1.5 kg on most lists
            return False

    def _unread(self, text: str, strictness: Strictness) -> tuple[Unread, ...]:
        if len(text) > MAX_TEXT or self.headings.has_duty_words(text):
            return (Unread(0),)
        heat = (Unread(0, SOME_TEMPERATURE),) if self.headings.has_heat_words(text) else ()
        if not _DIGIT.search(text):
            return heat
        found, rest = [], text
        for quantity in _QUANTITY.finditer(text):
            if (unit := self._unit(quantity["unit"])) and not _is_suffix(quantity, strictness):
                found.append(self._quantity(text, quantity, unit))
                rest = _blanked(rest, quantity)
        found += self._figures(text, rest, strictness)
        return tuple(found) if any(unread.degrees is not None for unread in found) else (*found, *heat)

    def _duty_unit(self, spelling: str) -> Unit | None:
        """A time may be a lead time, but not in hours."""
        unit = find_unit(spelling)
        return unit if unit and (unit.name == "h" or self.headings.is_duty_unit(spelling, "time")) else None

    def _quantity(self, text: str, quantity: re.Match[str], unit: Unit) -> Unread:
        start = quantity.start()
        if unit.kind != "temperature":
            before = [plain_word(word) for word in _WORD.findall(_QUANTITY.sub("", text[:start]))]
            of_machine = not self._machines.isdisjoint(before[-_LOOK_BACK:])
            words = _LETTERS.findall(_QUANTITY.sub("", text))
            return Unread(start, rating=of_machine and not any(map(self._is_duty_word, words)))
        if _OTHER_END.search(text[:start]):
            return Unread(start)
        try:
            return Unread(start, convert(read_number(quantity["number"]), unit, unit_named("°C")))
        except InputError:
            return Unread(start)

    def _without_harmless(self, text: str) -> str:
        rest = text
        for pattern in self._harmless:
            for harmless in pattern.finditer(text):
                rest = _blanked(rest, harmless)
        return rest

    def _qualifies_duty(self, word: str, before: list[str], after: list[str]) -> bool:
        """As in "load x3", "3x overload" and "300 mm stroke", which would pass for counts and a size."""
        if _TIMES.fullmatch(word):
            return any(map(self._is_duty_word, [*before[-1:], *after[:1]]))
        return word[0].isdigit() and len(after) == 2 and bool(find_unit(after[0])) and self._is_duty_word(after[1])

    def _figures(self, text: str, rest: str, strictness: Strictness) -> Iterator[Unread]:
        """Those without a unit of the duty. `rest` is the text without those that have one."""
        for token in _TOKEN.finditer(rest):
            start, word = token.start(), token[0]
            if not _DIGIT.search(word):
                continue
            before = [w for w in _WORD.findall(text[max(0, start - 40) : start]) if self._plain(w) not in self._ends]
            before = before[-_LOOK_BACK:]
            labelled = bool(before) and self._plain(before[-1]) in self._labels
            after = _WORD.findall(text[token.end() : token.end() + 24])[:2]
            if strictness is Strictness.ALL and self._qualifies_duty(word, before, after):
                yield Unread(start)
            elif lead := _LETTERS.match(word):  # a code, unless it is a symbol with its figure, as in T300
                symbol = strictness is Strictness.ALL and self._is_duty_word(lead[0]) and not labelled
                if symbol and re.fullmatch(r"[-_]?\d{2,}[^\W\d_]*", word[lead.end() :]):
                    yield Unread(start)
            elif not labelled and strictness is not Strictness.HEADING and any(map(self._is_duty_word, before[-1:])):
                yield Unread(start)
            elif strictness is not Strictness.UNITS:
                after = after[:1]
                measured = any(len(w) > 1 and (find_unit(w) or self._is_duty_word(w)) for w in after) or after == ["t"]
                numbered = len(word) == 1 and before and not any(map(self._is_duty_word, before))
                doubtful = (measured or not (labelled or numbered)) and not _is_code(word)
                if doubtful and _DIGIT.search(self._unexplained(rest)[start : token.end()]):
                    yield Unread(start)


def _is_suffix(quantity: re.Match[str], strictness: Strictness) -> bool:
    """A lone letter may be no unit, as in "line 2 C" and in the code 4711C."""
    text, (start, end), digits = quantity.string, quantity.span(), len(quantity["number"])
    if digits > 2 and not quantity["number"][0].isdigit() and quantity["unit"] in ("C", "F"):  # -196C
        return False
    if len(quantity["unit"]) > 1 or quantity["unit"] in "°º℃℉":
        return False
    within_code = "-" in (text[start - 1 : start], text[end : end + 1]) and " " not in quantity[0]
    coded = within_code or (digits > 3 and quantity["unit"] in "CFK" and " " not in quantity[0])
    return (digits == 1 and quantity["unit"] != "N") or (coded and strictness is Strictness.UNITS)


def _is_code(word: str) -> bool:
    """As 2RS and 42CrMo4 are, and 90kg is not."""
    return bool(_CODE.fullmatch(word)) and not find_unit(word.lstrip("0123456789-"))


def _blanked(text: str, found: re.Match[str]) -> str:
    return text[: found.start()] + " " * len(found[0]) + text[found.end() :]


def _compiled(pattern: str) -> re.Pattern[str]:
    try:
        return re.compile(pattern, re.IGNORECASE)
    except re.error:
        problem = Text("{pattern} under harmless_figures is not a regular expression.", pattern=quoted(pattern))
        raise InputError(problem) from None
