"""Names without their suffixes, or without their size. Each prefix is indexed when it is first met."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from palier_solver.designations.model import Meaning, Names
from palier_solver.designations.tokens import Token, joined, prefix_of, tokens_of


class _Index(NamedTuple):
    stems: dict[str, list[Meaning]]
    sizes: dict[str, set[int]]  # by what follows the size


def stem_meanings(names: Names, key: str) -> Sequence[Meaning]:
    """The names that have further suffixes after this."""
    prefix = prefix_of(key)
    return _index(names, prefix).stems.get(key, ()) if "" != prefix != key and prefix in names.by_prefix else ()


def sizes_of(names: Names, tokens: Sequence[Token]) -> set[int]:
    """The sizes in which a code with these letters and suffixes exists."""
    prefix, at = prefix_of(joined(tokens)), _size_at(tokens)
    return _index(names, prefix).sizes.get(joined(tokens[at + 1 :]), set()) if prefix in names.by_prefix else set()


def _size_at(tokens: Sequence[Token]) -> int:
    return next((index for index, token in enumerate(tokens) if token.is_number), len(tokens))


def _is_sub_size(names: Names, rest: Sequence[Token]) -> bool:
    """AB12-1 is another size than AB12, where AB12-2RS is not."""
    return rest[0].text in ("1", "2") and joined(rest[:2]) not in names.grammar


@lru_cache(maxsize=1024)
def _index(names: Names, prefix: str) -> _Index:
    index = _Index({}, {})
    for meaning in names.by_prefix[prefix]:
        tokens = tokens_of(meaning.spelling)
        at = _size_at(tokens)
        index.sizes.setdefault(joined(tokens[at + 1 :]), set()).add(int(tokens[at].text))
        for end in range(at + 1, len(tokens)):
            if (tokens[end].gap or tokens[end - 1].is_number) and not _is_sub_size(names, tokens[end:]):
                index.stems.setdefault(joined(tokens[:end]), []).append(meaning)
    return index
