"""The few notions that every layer shares."""

from typing import Literal, NamedTuple

Language = Literal["en", "fr"]
Verdict = Literal["pass", "fail", "open", "n/a"]
Basis = Literal["printed", "derived", "digitised", "older method", "assumed", "given"]
Topic = Literal["lubrication", "temperature", "material", "sealing", "load", "speed", "life", "geometry", "track"]


class Text(NamedTuple):
    """One piece of wording in both languages."""

    en: str
    fr: str

    def say(self, language: Language) -> str:
        return self.fr if language == "fr" else self.en

    def qualified(self, which: "Text") -> "Text":
        return Text(f"{self.en} ({which.en})", f"{self.fr} ({which.fr})")

    @classmethod
    def same(cls, text: str) -> "Text":
        return cls(text, text)
