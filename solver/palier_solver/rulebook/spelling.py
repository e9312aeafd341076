"""Words that a rule compares with a column of free text, such as the series, and that no part has.

The rule then never fires. Such a word can't always be refused: its parts may be in a catalogue that isn't loaded.
"""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from palier_solver.case.fields import plain_word
from palier_solver.catalogue import Catalogue
from palier_solver.errors import InputError, Place, quoted
from palier_solver.language.nodes import Message, Node, walk
from palier_solver.rulebook.methods import LoadedFile
from palier_solver.rulebook.model import Method, Note, Rules
from palier_solver.wording import Text


class Stray(NamedTuple):
    place: Place
    column: str
    word: str

    @property
    def problem(self) -> Text:
        word = quoted(self.word)
        return Text("no part has the {column} {word}. Check its spelling.", column=self.column, word=word)


def stray_words(
    methods: Sequence[Method | Rules], rule_files: Sequence[LoadedFile], catalogue: Catalogue
) -> list[Stray]:
    """In the rules of these files."""
    files = {rule_file.document.name for rule_file in rule_files}
    roots: list[tuple[Place, list[Node | None]]] = [(c.document.place("applies_to"), [c.concerns]) for c in rule_files]
    for method in methods:
        roots += [(check.place, [check.when, check.require, check.open_if]) for check in method.checks]
        roots += [(c.place, [c.when, c.require]) for wish in method.policy.preferences for c in wish.conditions[:1]]
        roots += [(note.place, [note.when]) for note in method.notes]
        roots += [(method.places[name], [value.body]) for name, value in method.values.items()]
    cells = cache(lambda column: set(catalogue.cells(column)))
    strays: dict[tuple[str, str, str], Stray] = {}
    for place, nodes in roots:
        for column, word in _compared(nodes) if place.file in files else ():
            if word not in cells(column):
                strays.setdefault((place.file, column, word), Stray(place, column, word))
    return list(strays.values())


def stray_word_notes(methods: Sequence[Rules], rule_files: Sequence[LoadedFile], catalogue: Catalogue) -> list[Note]:
    """A company's word that is a part's but for capitals and spacing is refused. Every result names the others."""
    notes: list[Note] = []
    for stray in stray_words(methods, [rule_file for rule_file in rule_files if rule_file.house], catalogue):
        for cell in dict.fromkeys(catalogue.cells(stray.column)):
            if cell is not None and plain_word(str(cell)) == plain_word(stray.word):
                raise InputError(
                    Text(
                        "no part has the {column} {word}. Write {cell}.",
                        column=stray.column,
                        word=quoted(stray.word),
                        cell=quoted(cell),
                    ),
                    stray.place,
                )
        word = quoted(stray.word.replace("{", "").replace("}", ""))
        says = Text(
            "a house rule's {column} {word}, which no part has, is spelt as meant", column=stray.column, word=word
        )
        source = Path(stray.place.file).name
        notes.append(Note(f"stray_word_{len(notes) + 1}", "assumptions", None, Message(says, {}), source, stray.place))
    return notes


def _compared(nodes: Iterable[Node | None]) -> Iterator[tuple[str, str]]:
    for node in walk(nodes, through_names=False):
        for named, other in (node.args, node.args[::-1]) if node.op in ("==", "!=", "in", "not in") else ():
            if named.op == "name" and named.detail.role == "figure" and named.kind == "word" and not named.words:
                yield from ((named.detail.name, item.detail) for item in other.args or (other,) if item.op == "literal")
