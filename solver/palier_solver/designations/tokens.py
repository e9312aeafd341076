"""Text as runs of letters and runs of digits, without the case, accents and look-alike letters that people vary."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

_LOOKALIKES = str.maketrans("АВЕКМНОРСТУХΑΒΕΖΗΙΚΜΝΟΡΤΥΧ×*⌀∅Φ‐‑‒–—―−", "ABEKMHOPCTYXABEZHIKMNOPTYXXXØØØ-------")
_TOKEN = re.compile(r"([^A-Z0-9]*)([A-Z]+|[0-9]+)")
_WITHIN_A_CODE = re.compile(r"[ _./-]{0,3}")
_RUN_OR_BAR = re.compile(r"[A-Z]+|[0-9]+|\|")
_NUMBER = re.compile(r"[0-9]+")
_NO_RUN = re.compile(r"[^A-Z0-9]+")


class Token(NamedTuple):
    gap: str  # what stands before it; a space for the first
    text: str

    @property
    def is_number(self) -> bool:
        return self.text[0] <= "9"

    @property
    def continues(self) -> bool:
        """It may belong to the same code as the token before it: no comma or bracket parts them."""
        return _WITHIN_A_CODE.fullmatch(self.gap) is not None


def capitals(text: str) -> str:
    if not text.isascii():
        letters = unicodedata.normalize("NFKD", text.replace("™", " "))
        text = "".join(char for char in letters if unicodedata.category(char) not in ("Mn", "Cf"))
    return " ".join(text.upper().translate(_LOOKALIKES).split())


def tokens_of(text: str) -> list[Token]:
    return [Token(*found) for found in _TOKEN.findall(" " + capitals(text))]


def key_of(text: str) -> str:
    """What all spellings of one name have in common."""
    return _NO_RUN.sub("", capitals(text))


def spaced(text: str) -> str:
    """Text that is in capitals already, as patterns see it: `GE 20 KRR B`. A bar stays."""
    return " ".join(_RUN_OR_BAR.findall(text))


def prefix_of(key: str) -> str:
    """The letters before the size."""
    return key[: found.start()] if (found := _NUMBER.search(key)) else key


def size_of(text: str) -> int | None:
    return int(found[0]) if (found := _NUMBER.search(text)) else None


def spelt(tokens: Sequence[Token]) -> str:
    return "".join(token.gap + token.text for token in tokens)[len(tokens[0].gap) :] if tokens else ""


def joined(tokens: Sequence[Token]) -> str:
    return "".join(token.text for token in tokens)


def ends_word(tokens: Sequence[Token], end: int) -> bool:
    return end == len(tokens) or bool(tokens[end].gap)
