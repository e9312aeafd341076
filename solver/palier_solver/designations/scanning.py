"""Picking the codes, the makers and the telling words out of free text."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal, NamedTuple

from palier_solver.designations.model import Meaning, Names, Phrase
from palier_solver.designations.stems import sizes_of, stem_meanings
from palier_solver.designations.tokens import Token, ends_word, joined, spelt, tokens_of

_LONGEST_CODE, _LONGEST_PHRASE = 12, 6  # in tokens
# What may follow a code without being a suffix: a thread, a count as in x4, or a size as in 40x62 or d=16.
_MEASURE = re.compile(r"M ?\d|X ?\d|\d+([.,]\d+)? ?(X|MM\b)|D ?=")
_SHORT_SUFFIX = re.compile(r"[A-Z]{1,2}\d{0,3}|\d[A-Z]{1,3}\d?")


class Code(NamedTuple):
    """A whole name, one that lacks a suffix, or something that only looks like one of ours."""

    kind: Literal["name", "stem", "miss"]
    tokens: Sequence[Token]
    meanings: Sequence[Meaning] = ()
    after: Sequence[Token] = ()  # the rest of the text


@dataclass
class Scan:
    tokens: Sequence[Token]
    codes: list[Code] = field(default_factory=list)
    phrases: list[Phrase] = field(default_factory=list)
    rest: str = ""  # the text, with a bar in place of each code
    accessory: bool = False  # it reads "nut for ...", so the code that follows is not the item's

    def said(self, role: str) -> list[Phrase]:
        return [phrase for phrase in self.phrases if phrase.role == role]


def scan(names: Names, text: str) -> Scan:
    tokens = tokens_of(text)
    found, start, negated, linked = Scan(tokens), 0, False, False
    while start < len(tokens):
        spans = _spans(tokens, start, _LONGEST_CODE) if tokens[start].gap else []
        code = _code_at(names, tokens, start, spans) if spans else None
        end, phrase = _phrase_among(names, start, spans)
        if code and (code.kind == "name" or start + len(code.tokens) > end or not phrase):
            found.accessory |= linked
            start, negated = start + len(code.tokens), False
            found.codes.append(code._replace(after=tokens[start:]))
            found.rest += " | "
            continue
        role = phrase.role if phrase else None
        found.accessory |= linked and role in ("description", "uncovered")
        if role == "links":
            linked = bool(found.said("not_bearings")) and not found.codes and not found.said("description")
        elif role not in ("maker", "distributors", "fillers"):
            linked = False
        if phrase and not (negated and role == "description"):
            found.phrases.append(phrase)
        found.rest += "".join(token.gap + token.text for token in tokens[start:end])
        start, negated = end, role == "negations"
    return found


def may_name(names: Names, text: str) -> bool:
    """It holds a maker, a code or a suffix."""
    found = scan(names, text)
    words = (*(token.text for token in found.tokens), *(word for _, word in words_of(found.tokens)))
    return bool(found.said("maker") or found.codes or any(len(word) > 1 and word in names.suffixes for word in words))


def words_of(tokens: Sequence[Token]) -> Iterator[tuple[int, str]]:
    """Each word, with the position of its first token."""
    start = 0
    for end in range(1, len(tokens) + 1):
        if ends_word(tokens, end):
            yield start, joined(tokens[start:end])
            start = end


def _spans(tokens: Sequence[Token], start: int, longest: int) -> list[tuple[int, str]]:
    """Each end at which a name could stop, with its key; the longest first."""
    spans, key = [], ""
    for end in range(start + 1, min(start + longest, len(tokens)) + 1):
        key += tokens[end - 1].text
        if ends_word(tokens, end):
            spans.append((end, key))
            if end < len(tokens) and not tokens[end].continues:
                break
    return spans[::-1]


def _phrase_at(names: Names, tokens: Sequence[Token], start: int) -> tuple[int, Phrase | None]:
    return _phrase_among(names, start, _spans(tokens, start, _LONGEST_PHRASE) if tokens[start].gap else [])


def _phrase_among(names: Names, start: int, spans: Sequence[tuple[int, str]]) -> tuple[int, Phrase | None]:
    for end, key in spans:
        if phrase := names.phrases.get(key) or (names.phrases.get(key.removesuffix("S")) if key[3:] else None):
            return end, phrase
    return start + 1, None


def _code_at(names: Names, tokens: Sequence[Token], start: int, spans: Sequence[tuple[int, str]]) -> Code | None:
    if start + 1 < len(tokens) and tokens[start + 1].gap == ". " and tokens[start + 1].is_number:
        return None  # an abbreviation, as in "Pos. 12"
    for kind in ("name", "stem"):
        readings = list(_readings(names, kind, tokens, start, spans))
        if readings:
            end, meanings, forced = readings[0]
            if (last := _past_suffixes(names, tokens, end)) > end:
                return Code("miss", tokens[start:last], meanings)
            # In "AB 16 1 off" the 1 may be a count, though there is a part AB161.
            if readings[1:] and (
                (forced and (start, end) != (0, len(tokens))) or _may_end_in_a_count(names, tokens, end)
            ):
                meanings = [*readings[1][1], *meanings]
            elif readings[1:] and _may_end_in_a_word(names, tokens, end):
                meanings = [*readings[1][1], *(meaning._replace(generic=True) for meaning in meanings)]
            if kind == "name":
                meanings = [*meanings, *_with_stray_suffix(names, tokens, start, end)]
            return Code("name" if kind == "name" else "stem", tokens[start:end], meanings)
    return _lookalike(names, tokens, start, spans)


def _may_end_in_a_count(names: Names, tokens: Sequence[Token], end: int) -> bool:
    """As in "AB12 1 pc", or a CAD program's "AB12_1"."""
    before, last = tokens[end - 2 : end]
    return (
        before.is_number
        and last.is_number
        and (last.gap == "_" or (" " in last.gap and _is_filler(names, tokens, end)))
    )


def _may_end_in_a_word(names: Names, tokens: Sequence[Token], end: int) -> bool:
    """As in "AB12 a spare"."""
    more = end < len(tokens) and tokens[end].gap == " " and not tokens[end].is_number
    return (
        more
        and " " in tokens[end - 1].gap
        and _is_filler(names, tokens, end - 1)
        and not _phrase_at(names, tokens, end)[1]
    )


def _is_filler(names: Names, tokens: Sequence[Token], at: int) -> bool:
    phrase = _phrase_at(names, tokens, at)[1] if at < len(tokens) else None
    return phrase is not None and phrase.role == "fillers"


def _with_stray_suffix(names: Names, tokens: Sequence[Token], start: int, end: int) -> Iterator[Meaning]:
    """In "AB16 (2X)" or "AB16, sealed 2X", the part may be AB16-2X."""
    key = joined(tokens[start:end])
    for _, word in words_of(tokens[end:]):
        yield from names.names.get(key + word, ()) if len(word) > 1 and not word.isdigit() else ()


def _readings(
    names: Names, kind: str, tokens: Sequence[Token], start: int, spans: Sequence[tuple[int, str]]
) -> Iterator[tuple[int, Sequence[Meaning], bool]]:
    """The names that start here, and whether each joins two numbers that its own spelling doesn't part."""
    for end, key in spans:
        if meanings := names.names.get(key) if kind == "name" else stem_meanings(names, key):
            breaks = _breaks(tokens[start:end])
            own = _breaks(tokens_of(meanings[0].spelling)) if breaks else {}
            forced = [gap for at, gap in breaks.items() if at not in own]
            if not any("." in gap or "/" in gap for gap in forced):
                yield end, meanings, bool(forced)


def _breaks(tokens: Sequence[Token]) -> dict[int, str]:
    """The gaps between two numbers, by their position in the key."""
    breaks, at = {}, 0
    for before, token in pairwise(tokens):
        at += len(before.text)
        if before.is_number and token.is_number:
            breaks[at] = token.gap
    return breaks


def _past_suffixes(names: Names, tokens: Sequence[Token], end: int) -> int:
    """A suffix makes another part, so a name followed by one that we don't know is not that name."""
    while end < len(tokens) and tokens[end].continues:
        spans = _spans(tokens, end, _LONGEST_CODE)
        another = any(key in names.names or stem_meanings(names, key) for _, key in spans)
        if not spans or another or _MEASURE.match(spelt(tokens[end : end + 4])):
            break
        last, word = spans[-1]
        if any(tail.match(tokens[end].gap + spelt(tokens[end:])) for tail in names.tails):
            break
        if _phrase_at(names, tokens, end)[1] or tokens[end].gap.strip(" ") == "." != tokens[end].gap:
            break
        attached = " " not in tokens[end].gap and (len(word) <= 4 or not word.isalpha())
        if not (attached or word in names.suffixes or _SHORT_SUFFIX.fullmatch(word)):
            break
        end = last
    return end


def _lookalike(names: Names, tokens: Sequence[Token], start: int, spans: Sequence[tuple[int, str]]) -> Code | None:
    first, following = tokens[start], tokens[start + 1 : start + 2]
    if not spans or not following or not following[0].continues or first.is_number == following[0].is_number:
        return None
    if first.is_number:
        known = len(first.text) > 2 and len(following[0].text) > 1 and bool(sizes_of(names, [first, *following]))
    else:
        known = first.text in names.by_prefix
    if not known or spans[0][0] < start + 2:
        return None
    end = min(end for end, _ in spans if end >= start + 2)
    return Code("miss", tokens[start : _past_suffixes(names, tokens, end)])
