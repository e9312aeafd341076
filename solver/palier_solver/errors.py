"""The error that bad input raises, and the place that it points to."""

from collections.abc import Iterable
from difflib import get_close_matches
from typing import NamedTuple

from palier_solver.vocabulary import Language, Text


class Place(NamedTuple):
    file: str = ""
    line: int | None = None

    def say(self, language: Language = "en") -> str:
        line = f"{Text('line', 'ligne').say(language)} {self.line}" if self.line else ""
        return ", ".join(part for part in (self.file, line) if part)


NOWHERE = Place()


class InputError(ValueError):
    """A case, rule file, catalogue or argument that Palier refuses. The message says what, where and what to do."""

    def __init__(self, problem: Text | str, place: Place = NOWHERE, field: str | None = None) -> None:
        self.problem = problem if isinstance(problem, Text) else Text.same(problem)
        self.place = place
        self.field = field
        super().__init__(self.say("en"))

    def say(self, language: Language) -> str:
        return ": ".join(part for part in (self.place.say(language), self.problem.say(language)) if part)


def quoted(value: object) -> str:
    """Someone's text, made short and printable for a message."""
    text = "".join(char if char.isprintable() or char in "\u00a0\u202f" else "?" for char in str(value)[:61])
    return f'"{text[:60]}…"' if len(text) > 60 else f'"{text}"'


def suggestion(word: str, known: Iterable[str]) -> Text:
    """A sentence that offers the nearest known word, or lists them when they are few."""
    words = {name.casefold(): name for name in known}
    if near := get_close_matches(word[:80].casefold(), words, n=1):
        return Text(f'Did you mean "{words[near[0]]}"?', f'Vouliez-vous dire "{words[near[0]]}" ?')
    if 0 < len(words) <= 30:
        listed = ", ".join(words.values())
        return Text(f"Use one of: {listed}.", f"Valeurs possibles : {listed}.")
    return Text("Check its spelling.", "Vérifiez l'orthographe.")
