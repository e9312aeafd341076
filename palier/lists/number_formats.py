"""What a number format adds to a number: a cell that holds 90 may show "90 kN"."""

import operator
import re
from functools import lru_cache
from typing import NamedTuple

from palier.lists.sheets import Shown

PERCENT_FORMATS = {9: "0%", 10: "0.00%"}  # built into every workbook, by their number

_LONGEST = 255
_TOKEN = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|General|[Ee][-+]|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[([<>]=?|=|<>)(-?\d+(?:\.\d+)?)\]")
_COMPARE = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_TELLING = re.compile(r"[^\W\d_]|[°%±\"]")
_MONEY = re.compile(r"\b(EUR|USD|CHF|GBP)\b")


class _Section(NamedTuple):
    condition: tuple[str, float] | None
    before: str
    after: str
    scale: float


def adds_words(code: str) -> bool:
    return any(_tells(section.before, section.after) for section in _sections(code))


def as_formatted(number: float, code: str) -> Shown | None:
    """None where the format adds nothing that matters. The number is not rounded."""
    if not (sections := _sections(code)):
        return None
    if any(section.condition for section in sections):
        met = (s for s in sections if not s.condition or _COMPARE[s.condition[0]](number, s.condition[1]))
        section = next(met, sections[-1])
    else:
        section = sections[1] if number < 0 and len(sections) > 1 else sections[0]
    return shown(section.before, number * section.scale, section.after)


def shown(before: str, number: float, after: str) -> Shown | None:
    if not _tells(before, after):
        return None
    return Shown(f"{before.strip('+-−( ')}{number:.12g} {after.strip(') ')}".strip())


def _tells(before: str, after: str) -> bool:
    return bool(_TELLING.search(before + after)) and not _MONEY.search(f"{before} {after}")


@lru_cache(maxsize=512)
def _sections(code: str) -> list[_Section]:
    """Those for numbers. A date's has no placeholder for a digit."""
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:_LONGEST]):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    return [section for tokens in sections[:3] if (section := _section(tokens))]


def _section(tokens: list[str]) -> _Section | None:
    digits = [at for at, token in enumerate(tokens) if token in ("0", "#", "?") or token.lower() == "general"]
    if not digits or {"s", "y"} & set(tokens):
        return None
    rest, scale = tokens[digits[-1] + 1 :], 100.0 if "%" in tokens else 1.0
    while rest[:1] in ([","], ["."]):  # Each comma after the digits shows thousands.
        scale /= 1000 if rest.pop(0) == "," else 1
    conditions = [(found[1], float(found[2])) for token in tokens if (found := _CONDITION.fullmatch(token))]
    return _Section(conditions[0] if conditions else None, _literal(tokens[: digits[0]]), _literal(rest), scale)


def _literal(tokens: list[str]) -> str:
    printed = (token for token in tokens if token[0] not in "[_*")
    return "".join(token[1:] if token[0] == "\\" else token.strip('"') for token in printed)
