"""The error that bad input raises, and the place that it points to."""

from collections.abc import Iterable
from difflib import get_close_matches
from typing import NamedTuple

from palier_solver.wording import Language, Text


class Place(NamedTuple):
    file: str = ""
    line: int | None = None

    @property
    def text(self) -> Text:
        line = Text("line {line}", line=self.line) if self.line else ""
        return Text.join(", ", filter(None, (self.file, line)))

    def say(self, language: Language = "en") -> str:
        return self.text.say(language)


NOWHERE = Place()


class InputError(ValueError):
    """A case, rule file, catalogue or argument that Palier refuses. The message says what, where and what to do."""

    def __init__(self, problem: Text | str, place: Place = NOWHERE, field: str | None = None) -> None:
        self.problem = problem if isinstance(problem, Text) else Text.verbatim(problem)
        self.place = place
        self.field = field
        super().__init__(self.say("en"))

    @property
    def text(self) -> Text:
        return Text.join(": ", [self.place.text, self.problem]) if any(self.place) else self.problem

    def say(self, language: Language) -> str:
        return self.text.say(language)


def quoted(value: object) -> str:
    """Someone's text, made short and printable for a message."""
    text = "".join(char if char.isprintable() or char in "\u00a0\u202f" else "?" for char in str(value)[:61])
    return f'"{text[:60]}…"' if len(text) > 60 else f'"{text}"'


def suggestion(word: str, known: Iterable[str]) -> Text:
    """A sentence that offers the nearest known word, or lists them when they are few."""
    words = {name.casefold(): name for name in known}
    if near := get_close_matches(word[:80].casefold(), words, n=1):
        return Text('Did you mean "{words}"?', words=words[near[0]])
    if 0 < len(words) <= 30:
        listed = ", ".join(words.values())
        return Text("Use one of: {listed}.", listed=listed)
    return Text("Check its spelling.")
