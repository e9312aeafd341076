"""The parts that a mistyped name may have been meant for. They are suggested, and never chosen."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache

from rapidfuzz import process
from rapidfuzz.distance import OSA

from palier_solver.designations.model import Names
from palier_solver.designations.scanning import Code
from palier_solver.designations.tokens import Token

_MOST = 4
_SHORTEST_TYPO = 5  # a shorter word is one slip away from too many names


def near_parts(names: Names, code: Code) -> list[int]:
    """What it names without its last suffixes, or else the neighbouring sizes and similar spellings."""
    rows = [m.row for m in code.meanings if not names.catalogue.cell(m.row, "made_to_order")]
    key = "".join(token.text for token in code.tokens)
    similar = [names.names[name][0].row for name in _similar(names, key, 2 if len(key) > 6 else 1)]
    rows = [*similar[:1], *rows] if rows else [*_neighbours(names, code.tokens), *similar]
    return list(dict.fromkeys(rows))[:_MOST]


def typos(names: Names, tokens: Sequence[Token]) -> Iterator[Code]:
    """Words that have the digits of a designation, and one slip in their letters."""
    for start, token in enumerate(tokens[:-1]):
        if token.gap and not token.is_number and tokens[start + 1].is_number:
            for end in range(min(start + 5, len(tokens)), start + 1, -1):
                key = "".join(token.text for token in tokens[start:end])
                alike = _by_digits(names).get(_digits(key), ()) if len(key) >= _SHORTEST_TYPO else ()
                if near := [name for name in alike if OSA.distance(key, name, score_cutoff=1) <= 1]:
                    yield Code("miss", tokens[start:end], [names.names[name][0] for name in near])
                    break


def _neighbours(names: Names, tokens: Sequence[Token]) -> list[int]:
    at = next(index for index, token in enumerate(tokens) if token.is_number)
    shape = "".join("#" if index == at else token.text for index, token in enumerate(tokens))
    size, sizes = int(tokens[at].text), names.shapes.get(shape, [])
    below = max((pair for pair in sizes if pair[0] <= size), key=lambda pair: pair[0], default=None)
    above = min((pair for pair in sizes if pair[0] > size), key=lambda pair: pair[0], default=None)
    return [pair[1].row for pair in (below, above) if pair]


def _similar(names: Names, key: str, slips: int) -> list[str]:
    found = process.extract(key, _designations(names), scorer=OSA.distance, score_cutoff=slips, limit=_MOST)
    return [name for name, _, _ in found]


def _digits(key: str) -> str:
    return re.sub(r"\D", "", key)


@lru_cache(maxsize=8)
def _designations(names: Names) -> list[str]:
    return [key for key, meanings in names.names.items() if not meanings[0].source]


@lru_cache(maxsize=8)
def _by_digits(names: Names) -> dict[str, list[str]]:
    keys: dict[str, list[str]] = {}
    for key in _designations(names):
        keys.setdefault(_digits(key), []).append(key)
    return keys
