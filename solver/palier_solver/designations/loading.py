"""Indexing a catalogue's designations, and reading its `*.names.yaml` files."""

import re
from collections.abc import Iterable, Mapping, Sequence

from palier_solver.catalogue import Catalogue, Column
from palier_solver.catalogue.cells import read_cell
from palier_solver.catalogue.loading import holds_names
from palier_solver.designations import wording
from palier_solver.designations.codes import spellings
from palier_solver.designations.model import Claim, Hint, Meaning, Names, Phrase, Sign, Suffix
from palier_solver.designations.specs import CodeSpec, DescriptionSpec, NamesSpec, SignSpec, SuffixSpec
from palier_solver.designations.tokens import key_of, prefix_of, tokens_of
from palier_solver.errors import InputError, Place, quoted, suggestion
from palier_solver.files.documents import Document
from palier_solver.files.specs import read_spec
from palier_solver.memory import gc_paused
from palier_solver.wording import Text

_BARE = re.compile(r"[A-Z]+\d+")
_LETTERS = re.compile(r"[A-Z]+")


@gc_paused()
def load_names(catalogue: Catalogue) -> Names:
    files = [read_spec(path, NamesSpec) for path in catalogue.files if holds_names(path)]
    loader = _Loader(catalogue)
    for spec, document in files:
        loader.declare(spec, document)
    loader.index_parts()
    for spec, document in files:
        loader.add(spec, document)
    return loader.names


class _Loader:
    def __init__(self, catalogue: Catalogue) -> None:
        self.names = Names(catalogue, dict(catalogue.makers))
        self._catalogue = catalogue
        self._notes: dict[str, Text] = {}
        self._series: dict[str, list[int]] = {}
        self._own: set[tuple[str, str]] = set()  # by maker and series
        self._short: set[tuple[str, str]] = set()
        for maker, name in catalogue.makers.items():
            self._phrases([maker, name], Phrase("maker", maker))
        for row, series in enumerate(catalogue.cells("series")):
            self._series.setdefault(str(series or ""), []).append(row)

    def index_parts(self) -> None:
        catalogue = self._catalogue
        alone = {maker: frozenset({maker}) for maker in catalogue.makers}
        columns = (map(str, catalogue.cells(name)) for name in ("designation", "maker", "series"))
        for row, (designation, maker, series) in enumerate(zip(*columns, strict=True)):
            key, generic = key_of(designation), maker in catalogue.named_makers and (maker, series) not in self._own
            short = (maker, series) in self._short
            bare = short and _BARE.fullmatch(key) is not None
            meaning = Meaning(row, designation, alone[maker], needs_maker=bare, generic=generic or bare)
            self._index(key, meaning, by_prefix=not short)

    def declare(self, spec: NamesSpec, document: Document) -> None:
        for maker, series in spec.series.items():
            place = document.place("series", maker)
            _require([maker], self._catalogue.makers, "maker", place)
            _require([*series.own, *series.short], self._series, "series", place)
            self._own.update((maker, name) for name in series.own)
            self._short.update((maker, name) for name in series.short)
        self._notes |= spec.notes
        for maker, written in spec.makers.items():
            self.names.makers.setdefault(maker, written[0] if written else maker)
            self._phrases(written, Phrase("maker", maker))

    def add(self, spec: NamesSpec, document: Document) -> None:
        names = self.names
        for index, code in enumerate(spec.codes):
            self._add_code(code, document.place("codes", index))
        for role in ("distributors", "not_bearings", "totals", "links", "negations", "fillers"):
            self._phrases(getattr(spec.words, role), Phrase(role))
        for role, written in spec.lists:
            names.list_words.setdefault(role, []).extend(written)
        names.list_words.setdefault("distributors", []).extend(spec.words.distributors)
        names.suffixes.update(map(key_of, spec.words.suffixes))
        names.tails += _compiled(spec.words.tails, document.place("words", "tails"))
        _require(spec.resellers, names.makers, "maker", document.place("resellers"))
        names.resellers.update(spec.resellers)
        for index, suffix in enumerate(spec.suffixes):
            self._add_suffix(suffix, document.place("suffixes", index))
        for index, description in enumerate(spec.descriptions):
            self._add_description(description, document.place("descriptions", index))
        for index, sign in enumerate(spec.uncovered):
            says = (wording.UNCOVERED.filled(why=sign.says), *[wording.DATASHEET] * sign.datasheet)
            self._phrases(sign.words, Phrase("uncovered", says=says))
            names.uncovered += self._signs(sign.patterns, sign, says, document.place("uncovered", index))
        for index, sign in enumerate(spec.traps):
            plain = [r"\b" + " ".join(token.text for token in tokens_of(word)) + r"\b" for word in sign.words]
            names.traps += self._signs([*sign.patterns, *plain], sign, (sign.says,), document.place("traps", index))
        for index, rule in enumerate(spec.interchange):
            place = document.place("interchange", index)
            for name in (*rule.same, *rule.alike, *rule.within, *rule.compare):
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
            key = key_of(spelling)
            # A cross-reference gives way to the maker's real part.
            held = (m.makers for m in self.names.names.get(key, ()) if m.same_part and not code.same_part)
            if (left := makers.difference(*held)) or not makers:
                meaning = Meaning(row, spelling, left, code.same_part, code.needs_maker, notes, code.source)
                self._index(key, meaning, by_prefix=not code.needs_maker)

    def _add_suffix(self, spec: SuffixSpec, place: Place) -> None:
        for word in spec.writes:
            of, means = (self._claims(word, columns, place) for columns in (spec.of, spec.means))
            named_by = frozenset(map(key_of, spec.named_by))
            suffix = Suffix(word, of, means, spec.sets, named_by, spec.fine_thread, spec.same_part, spec.says)
            self.names.grammar.setdefault(key_of(word), []).append(suffix)
            self.names.suffixes.add(key_of(word))

    def _add_description(self, spec: DescriptionSpec, place: Place) -> None:
        for words in spec.words:
            self._phrases([words], Phrase("description", claims=self._claims(words, spec.means, place)))
        _require(spec.families, self._column("family", place).values, "family", place)
        hinted = tuple(claim._replace(binding=False) for claim in self._claims("", spec.means, place))
        for pattern in _compiled(spec.patterns, place):
            if spec.measures and not (self._column(spec.measures, place) and pattern.groups):
                problem = Text("{pattern} needs a group for its figure.", pattern=quoted(pattern.pattern))
                raise InputError(problem, place)
            self.names.hints.append(Hint(pattern, hinted, spec.measures, frozenset(spec.families)))

    def _claims(self, words: str, columns: Mapping[str, Sequence[str]], place: Place) -> tuple[Claim, ...]:
        return tuple(
            Claim(words, name, frozenset(read_cell(value, self._column(name, place), place) for value in values))
            for name, values in columns.items()
        )

    def _signs(self, patterns: Sequence[str], spec: SignSpec, says: tuple[Text, ...], place: Place) -> list[Sign]:
        _require(spec.by, self.names.makers, "maker", place)
        return [Sign(pattern, says, frozenset(spec.by)) for pattern in _compiled(patterns, place)]

    def _index(self, key: str, meaning: Meaning, *, by_prefix: bool) -> None:
        self.names.names.setdefault(key, []).append(meaning)
        if by_prefix and (prefix := prefix_of(key)) != key:
            self.names.by_prefix.setdefault(prefix, []).append(meaning)
            if prefix:
                self.names.suffixes.update(_LETTERS.findall(meaning.spelling.upper())[1:])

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


def _compiled(patterns: Sequence[str], place: Place) -> list[re.Pattern[str]]:
    try:
        return [re.compile(pattern) for pattern in patterns]
    except re.error as error:
        raise InputError(
            Text("{pattern} is not a regular expression ({msg}).", pattern=quoted(error.pattern), msg=error.msg), place
        ) from None
