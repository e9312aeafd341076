"""The parts that a mistyped name may have been meant for. They are suggested, never chosen, and all of its size."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache

from rapidfuzz.distance import OSA

from palier_solver.designations.model import Meaning, Names
from palier_solver.designations.scanning import Code
from palier_solver.designations.stems import stem_meanings
from palier_solver.designations.tokens import Token, joined, key_of, prefix_of, size_of, spelt

_SHORTEST_TYPO = 5  # a shorter word is one slip away from too many names


def near_meanings(names: Names, code: Code) -> list[Meaning]:
    """The names with its letters and its size, the most alike first."""
    key, size = joined(code.tokens), size_of(spelt(code.tokens))
    head = next(joined(code.tokens[: at + 1]) for at, token in enumerate(code.tokens) if token.is_number)
    near = code.meanings or [*names.names.get(head, ()), *stem_meanings(names, head)]
    near = [*names.names.get(key, ()), *(meaning for meaning in near if size_of(meaning.spelling) == size)]
    return sorted(near, key=lambda meaning: OSA.distance(key, key_of(meaning.spelling)))


def typos(names: Names, tokens: Sequence[Token]) -> Iterator[Code]:
    """Words that have the digits of a designation, and one slip in their letters."""
    for start, token in enumerate(tokens[:-1]):
        if token.gap and not token.is_number and tokens[start + 1].is_number:
            for end in range(min(start + 5, len(tokens)), start + 1, -1):
                key = joined(tokens[start:end])
                alike = _by_digits(names).get(_digits(key), ()) if len(key) >= _SHORTEST_TYPO else ()
                if near := [name for name in alike if OSA.distance(key, name, score_cutoff=1) <= 1]:
                    # The same letters in another order are the likeliest slip.
                    near = [name for name in near if sorted(name) == sorted(key)] or near
                    if _of_one_kind(names, meanings := [names.names[name][0] for name in near]):
                        yield Code("miss", tokens[start:end], meanings)
                    break


def _of_one_kind(names: Names, meanings: Sequence[Meaning]) -> bool:
    columns = ("family", "gender", "bore")
    return len({tuple(names.catalogue.cell(m.row, name) for name in columns) for m in meanings}) == 1


def _digits(key: str) -> str:
    return re.sub(r"\D", "", key)


@lru_cache(maxsize=8)
def _by_digits(names: Names) -> dict[str, list[str]]:
    keys: dict[str, list[str]] = {}
    for key, (first, *_) in names.names.items():
        if not (first.source or first.generic) and len(prefix_of(key)) > 1:
            keys.setdefault(_digits(key), []).append(key)
    return keys
