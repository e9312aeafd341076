"""Indexing a catalogue's designations, and reading its `*.names.yaml` files."""

import re
from collections.abc import Iterable, Sequence

from palier_solver.catalogue import Catalogue, Column
from palier_solver.catalogue.cells import read_cell
from palier_solver.catalogue.loading import holds_names
from palier_solver.designations.codes import spellings
from palier_solver.designations.model import Claim, Meaning, Names, Phrase, Sign
from palier_solver.designations.specs import CodeSpec, NamesSpec, SignSpec
from palier_solver.designations.tokens import key_of, tokens_of
from palier_solver.errors import InputError, Place, quoted, suggestion
from palier_solver.files.documents import Document
from palier_solver.files.specs import read_spec
from palier_solver.wording import Text


def load_names(catalogue: Catalogue) -> Names:
    files = [read_spec(path, NamesSpec) for path in catalogue.files if holds_names(path)]
    loader = _Loader(catalogue)
    for spec, _ in files:
        loader.declare(spec)
    for spec, document in files:
        loader.add(spec, document)
    return loader.names


class _Loader:
    def __init__(self, catalogue: Catalogue) -> None:
        self.names = Names(catalogue, dict(catalogue.makers))
        self._catalogue = catalogue
        self._notes: dict[str, Text] = {}
        self._series: dict[str, list[int]] = {}
        for maker, name in catalogue.makers.items():
            self._phrases([maker, name], Phrase("maker", maker))
        for row in range(len(catalogue)):
            self._series.setdefault(catalogue.text(row, "series"), []).append(row)
            self._index(Meaning(row, catalogue.text(row, "designation"), frozenset({catalogue.text(row, "maker")})))

    def declare(self, spec: NamesSpec) -> None:
        self._notes |= spec.notes
        for maker, written in spec.makers.items():
            self.names.makers.setdefault(maker, written[0] if written else maker)
            self._phrases(written, Phrase("maker", maker))

    def add(self, spec: NamesSpec, document: Document) -> None:
        names = self.names
        for index, code in enumerate(spec.codes):
            self._add_code(code, document.place("codes", index))
        for role in ("not_bearings", "totals", "links", "negations", "fillers"):
            self._phrases(getattr(spec.words, role), Phrase(role))
        for role, written in spec.lists:
            names.list_words.setdefault(role, []).extend(written)
        names.suffixes.update(map(key_of, spec.words.suffixes))
        for index, description in enumerate(spec.descriptions):
            place = document.place("descriptions", index)
            means = {
                name: frozenset(read_cell(value, self._column(name, place), place) for value in values)
                for name, values in description.means.items()
            }
            for words in description.words:
                self._phrases([words], Phrase("description", claims=tuple(Claim(words, *m) for m in means.items())))
        for index, sign in enumerate(spec.uncovered):
            self._phrases(sign.words, Phrase("uncovered", says=sign.says))
            names.uncovered += _signs(sign.patterns, sign, document.place("uncovered", index))
        for index, sign in enumerate(spec.traps):
            plain = [r"\b" + " ".join(token.text for token in tokens_of(word)) + r"\b" for word in sign.words]
            names.traps += _signs([*sign.patterns, *plain], sign, document.place("traps", index))
        for index, rule in enumerate(spec.interchange):
            place = document.place("interchange", index)
            for name in (*rule.same, *rule.alike, *rule.compare):
                self._column(name, place)
            _require(rule.families, self._column("family", place).values, "family", place)
            names.interchange |= dict.fromkeys(rule.families, rule)

    def _add_code(self, code: CodeSpec, place: Place) -> None:
        _require(code.series, self._series, "series", place)
        _require(code.by, self.names.makers, "maker", place)
        _require(code.notes, self._notes, "note", place)
        notes = tuple(self._notes[note] for note in code.notes)
        rows = [row for series in code.series for row in self._series[series]]
        written = list(spellings(code, rows, self._catalogue, place))
        if not written:
            raise InputError(Text("this code fits no part. Check its series, sizes and columns."), place)
        for spelling, row in written:
            makers = frozenset([*code.by, self._catalogue.text(row, "maker")] if code.same_part else code.by)
            self._index(Meaning(row, spelling, makers, code.same_part, code.needs_maker, notes, code.source))

    def _index(self, meaning: Meaning) -> None:
        names, tokens = self.names, tokens_of(meaning.spelling)
        runs = [token.text for token in tokens]
        names.names.setdefault("".join(runs), []).append(meaning)
        size = next((index for index, token in enumerate(tokens) if token.is_number), None)
        if size is None or meaning.needs_maker:
            return
        shape = "".join([*runs[:size], "#", *runs[size + 1 :]])
        names.shapes.setdefault(shape, []).append((int(runs[size]), meaning))
        if size:
            names.prefixes.add("".join(runs[:size]))
            for end in range(size + 1, len(tokens)):
                if tokens[end].gap or end == size + 1:
                    names.stems.setdefault("".join(runs[:end]), []).append(meaning)
                if not tokens[end].is_number:
                    names.suffixes.add(runs[end])

    def _phrases(self, written: Iterable[str], phrase: Phrase) -> None:
        self.names.phrases |= dict.fromkeys(map(key_of, written), phrase)

    def _column(self, name: str, place: Place) -> Column:
        _require([name], self._catalogue.columns, "column", place)
        return self._catalogue.columns[name]


def _require(wanted: Iterable[str], known: Iterable[str], kind: str, place: Place) -> None:
    for name in wanted:
        if name not in known:
            raise InputError(
                Text("no {kind} is called {name}. {cure}", kind=kind, name=quoted(name), cure=suggestion(name, known)),
                place,
            )


def _signs(patterns: Sequence[str], sign: SignSpec, place: Place) -> list[Sign]:
    try:
        return [Sign(re.compile(pattern), sign.says) for pattern in patterns]
    except re.error as error:
        raise InputError(
            Text("{pattern} is not a regular expression ({msg}).", pattern=quoted(error.pattern), msg=error.msg), place
        ) from None
