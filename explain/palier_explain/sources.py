"""Sources in French. The phrases of sources.fr.csv are translated, and titles stay as they are."""

import csv
import re
from functools import cache, lru_cache
from pathlib import Path

# On its own, a word such as "and" may belong to a title; before a number it doesn't.
_LINKS = ("and", "to", "for")
_NAMED_TABLE = re.compile(r"(?<=, )([^,;]+?) (tables?)$")


@cache
def _glossary() -> tuple[dict[str, str], re.Pattern[str]]:
    with Path(__file__).with_name("sources.fr.csv").open(encoding="utf-8", newline="") as stream:
        phrases = {row["en"]: row["fr"] for row in csv.DictReader(stream)}
    longest_first = sorted(phrases, key=len, reverse=True)
    patterns = (re.escape(phrase) + r"(?= [A-Z]* ?\d| [A-Z]\w?$)" * (phrase in _LINKS) for phrase in longest_first)
    return phrases, re.compile(rf"\b(?:{'|'.join(patterns)})\b")


@lru_cache(maxsize=1024)
def source_in_french(source: str) -> str:
    phrases, pattern = _glossary()
    return pattern.sub(lambda found: phrases[found[0]], _NAMED_TABLE.sub(r"\2 \1", source))
