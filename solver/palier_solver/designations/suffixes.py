"""Reading a code that no table prints as a name that one does, and suffixes whose meaning is known."""

from collections.abc import Iterator, Sequence
from itertools import permutations
from typing import NamedTuple

from palier_solver.designations.model import Meaning, Names, Suffix
from palier_solver.designations.scanning import Code, words_of
from palier_solver.designations.statements import meets
from palier_solver.designations.stems import stem_meanings
from palier_solver.designations.tokens import joined, size_of, spelt

_MOST_SUFFIXES = 4


class Parse(NamedTuple):
    meanings: Sequence[Meaning]
    whole: bool  # they are those of a name, not of a stem
    words: Sequence[str]  # the suffixes that are left over


def parses(names: Names, code: Code) -> list[Parse]:
    """The best first: whole names before stems, then those that leave the fewest suffixes over."""
    key, size, found = joined(code.tokens), size_of(spelt(code.tokens)), list[Parse]()
    for cut in range(len(key) - 1, 1, -1):
        stems = stem_meanings(names, key[:cut])
        for words in _splits(names, key[cut:], _MOST_SUFFIXES) if stems or key[:cut] in names.names else ():
            found += [*_reordered(names, key[:cut], words), Parse(stems, False, words)]
    kept = [
        parse._replace(
            meanings=[
                meaning
                for meaning in parse.meanings
                if size_of(meaning.spelling) == size and suffixes_of(names, meaning.row, parse.words) is not None
            ]
        )
        for parse in found
    ]
    return sorted((parse for parse in kept if parse.meanings), key=lambda parse: (not parse.whole, len(parse.words)))


def suffixes_of(names: Names, row: int, words: Sequence[str]) -> list[Suffix] | None:
    """What the words mean for this part, or None if one of them is no suffix of such a part."""
    found = [
        next((s for s in names.grammar.get(word, ()) if meets(s.of, names.catalogue, row)), None) for word in words
    ]
    return None if None in found else [suffix for suffix in found if suffix]


def stray_settings(names: Names, code: Code, row: int) -> Iterator[tuple[Suffix, bool]]:
    """Suffixes that set a choice and stand apart from the code, each with whether it surely belongs to it."""
    words = list(words_of(code.after))
    for start, word in words:
        for suffix in suffixes_of(names, row, [word]) or ():
            if suffix.sets:
                same_cell = not any("|" in token.gap for token in code.after[: start + 1])
                yield suffix, same_cell and (start == 0 or any(other in suffix.named_by for _, other in words))


def _splits(names: Names, rest: str, most: int) -> Iterator[list[str]]:
    """Each way of cutting the rest of a code into known suffixes."""
    if rest in names.grammar:
        yield [rest]
    for end in range(len(rest) - 1, 0, -1) if most > 1 else ():
        if rest[:end] in names.grammar:
            yield from ([rest[:end], *others] for others in _splits(names, rest[end:], most - 1))


def _reordered(names: Names, base: str, words: Sequence[str]) -> Iterator[Parse]:
    """People write suffixes in any order, and makers in one."""
    for count in range(len(words), -1, -1):
        for taken in permutations(range(len(words)), count):
            if meanings := names.names.get(base + "".join(words[index] for index in taken)):
                yield Parse(meanings, True, [word for index, word in enumerate(words) if index not in taken])
