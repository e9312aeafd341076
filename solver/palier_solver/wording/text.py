"""One message, which is put into a language only when someone reads it."""

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any

from palier_solver.wording.translations import ENGLISH, LANGUAGES, Language, translations

BLANK = re.compile(r"\{([\w.]+)\}")


class Text:
    """A message in English, and what fills its `{name}` blanks. A blank may be a `Text` too.

    `context` tells apart two meanings of one English text. With `plural`, the blank `n` is the count.

    >>> Text("{n} part passes", plural="{n} parts pass", n=2).say("en")
    '2 parts pass'
    """

    __slots__ = ("blanks", "context", "inline", "message", "plural")

    def __init__(self, message: str, /, *, context: str = "", plural: str = "", **blanks: object) -> None:
        self.message = message
        self.context = context
        self.plural = plural
        self.blanks = blanks
        self.inline: Mapping[Language, str] | None = None

    @classmethod
    def verbatim(cls, message: str, inline: Mapping[Language, str] | None = None) -> "Text":
        """A name, or someone's own words with any translations of their own. It is never looked up."""
        text = cls(message)
        text.inline = inline or {}
        return text

    @classmethod
    def join(cls, separator: "Text | str", parts: "Iterable[Text | str]") -> "Text":
        named = {f"part{index}": part for index, part in enumerate(parts)}
        return cls.verbatim("{separator}".join(f"{{{name}}}" for name in named)).filled(separator=separator, **named)

    def filled(self, **blanks: object) -> "Text":
        text = Text(self.message, context=self.context, plural=self.plural, **(self.blanks | blanks))
        text.inline = self.inline
        return text

    def qualified(self, which: "Text") -> "Text":
        return _QUALIFIED.filled(text=self, which=which)

    def say(self, language: Language, /, **blanks: object) -> str:
        """A blank that nothing fills stays as it is. What fills one is never searched for blanks."""
        blanks = self.blanks | blanks if blanks else self.blanks
        said = self._translated(language, blanks.get("n"))
        if not blanks:
            return said
        pieces = list(_pieces(said))
        for index in range(1, len(pieces), 2):
            value = blanks.get(pieces[index], f"{{{pieces[index]}}}")
            pieces[index] = value.say(language) if type(value) is Text else str(value)
        return "".join(pieces)

    @property
    def en(self) -> str:
        return self.say(ENGLISH)

    def in_all_languages(self) -> list[str]:
        """For reading users' files, which may be in any of them."""
        return [self.say(language) for language in LANGUAGES]

    def blank_names(self) -> list[str]:
        """Those of a translation in `locales` are the English ones: `python run.py translations` sees to that."""
        return list(dict.fromkeys(BLANK.findall(" ".join([self.message, *(self.inline or {}).values()]))))

    def _translated(self, language: Language, count: Any) -> str:
        if self.inline is not None:
            return self.inline.get(language, self.message)
        if language == ENGLISH or not self.message:
            return self.plural if self.plural and count != 1 else self.message
        known = translations(language)
        if self.plural and self.context:
            return known.npgettext(self.context, self.message, self.plural, count)
        if self.plural:
            return known.ngettext(self.message, self.plural, count)
        return known.pgettext(self.context, self.message) if self.context else known.gettext(self.message)

    def _key(self) -> tuple[object, ...]:
        return self.message, self.context, tuple((self.inline or {}).items()), tuple(self.blanks.items())

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Text) and self._key() == other._key()

    def __hash__(self) -> int:
        return hash(self.message)

    def __repr__(self) -> str:
        return f"Text({self.en!r})"


_QUALIFIED = Text.verbatim("{text} ({which})")


@lru_cache(maxsize=4096)
def _pieces(template: str) -> list[str]:
    """Plain text and the names of blanks, in turn."""
    return BLANK.split(template)
