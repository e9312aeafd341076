"""Deciding which part a text names. Where it could be several, none is chosen."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import lru_cache

from palier_solver.case.fields import MAX_TEXT
from palier_solver.designations import wording
from palier_solver.designations.model import Identity, Meaning, Names, Statements
from palier_solver.designations.nearness import near_parts, typos
from palier_solver.designations.scanning import Code, Scan, scan
from palier_solver.designations.statements import answers_to, contradictions, of_family, statements_in
from palier_solver.designations.tokens import spelt
from palier_solver.errors import InputError, quoted
from palier_solver.wording import Text


def identify(names: Names, text: str, maker: str = "", preferred: Sequence[str] = ()) -> Identity:
    """`maker` is who is said to make the part, in any spelling. `preferred` ids settle a name that makers share."""
    if len(text) + len(maker) > MAX_TEXT:
        problem = Text("the name of a part is over {max_text} characters. Shorten it.", max_text=MAX_TEXT)
        raise InputError(problem, field="part")
    found = scan(names, text)
    identity = _Matcher(names, text, found, maker.strip(), preferred).identity()
    spaced = " ".join(token.text for token in found.tokens)
    traps = [trap.says for trap in names.traps if identity.subject == "bearing" and trap.pattern.search(spaced)]
    return replace(identity, notes=tuple(dict.fromkeys([*identity.notes, *traps])))


def one_part(names: Names, text: str, preferred: Sequence[str] = ()) -> int:
    """The very part that a text names. Anything less is refused, with what the text may mean."""
    identity = identify(names, text, preferred=preferred)
    notes = list(identity.notes)
    if identity.match == "exact":
        row = identity.rows[0]
        if not (wrong := next(contradictions(identity.statements, names.catalogue, row), None)):
            return row
        notes = [
            wording.CONTRADICTED.filled(stated=quoted(wrong.stated), part=names.catalogue.text(row, "designation"))
        ]
    elif identity.match == "equivalent":
        cure = Text("To check that part instead, name it: {part}.")
        notes = [notes[0], cure.filled(part=wording.short_name(names.catalogue, identity.rows[0]))]
    elif len({names.catalogue.text(row, "designation") for row in identity.rows}) == 1:
        cure = Text("Choose with --maker, or with require.maker in the case.")
        notes = [notes[0], cure]
    elif not identity.code:
        notes.insert(0, wording.UNKNOWN.filled(code=quoted(text)))
    raise InputError(Text.join(" ", notes), field="part")


class _Matcher:
    def __init__(self, names: Names, text: str, found: Scan, maker: str, preferred: Sequence[str]) -> None:
        self._names, self._catalogue = names, names.catalogue
        self._text, self._found, self._preferred = text, found, preferred
        self._said = statements_in(found)
        stated = [phrase.maker for phrase in scan(names, maker).said("maker")] or [maker] if maker else []
        # A maker that is stated apart outranks one that the text merely mentions.
        self._makers = stated or [phrase.maker for phrase in found.said("maker")]

    def identity(self) -> Identity:
        found = self._found
        if found.accessory:
            return Identity("unknown", "other", notes=(wording.OTHER,))
        codes = [code._replace(meanings=self._meant(code.meanings)) for code in found.codes if self._credible(code)]
        codes = [code for code in codes if code.meanings or code.kind == "miss"]
        if named := [code for code in codes if code.kind == "name"]:
            return self._of_names(named, [code for code in codes if code.kind != "name"])
        spaced = " ".join(token.text for token in found.tokens)
        signs = [sign.says for sign in self._names.uncovered if sign.pattern.search(spaced)]
        if reasons := [*signs, *(phrase.says for phrase in found.said("uncovered"))]:
            return Identity("unknown", "uncovered", notes=(wording.UNCOVERED.filled(why=reasons[0]),))
        likely = any(code.meanings or not code.tokens[1].gap for code in codes)
        if found.said("not_bearings") and not likely and not self._about_a_bearing():
            return Identity("unknown", "other", notes=(wording.OTHER,))
        if code := next(iter(codes), None) or next(typos(self._names, found.tokens), None):
            return self._of_incomplete(code)
        return self._of_words()

    def _about_a_bearing(self) -> bool:
        claims = [phrase.claims for phrase in self._found.said("description")]
        return any(not own or any(claim.column == "family" for claim in own) for own in claims)

    def _credible(self, code: Code) -> bool:
        """Amid other words, a name as short as 50A may be a fuse's rating."""
        if not code.tokens[0].is_number or len(spelt(code.tokens)) > 4 or len(code.tokens) == len(self._found.tokens):
            return True
        return self._about_a_bearing() or any(maker in m.makers for m in code.meanings for maker in self._makers)

    def _meant(self, meanings: Sequence[Meaning]) -> Sequence[Meaning]:
        if theirs := [meaning for meaning in meanings if not meaning.makers.isdisjoint(self._makers)]:
            meanings = theirs
        else:
            meanings = [meaning for meaning in meanings if not meaning.needs_maker]
            unnamed = self._catalogue.named_makers.difference(self._preferred)
            meanings = [m for m in meanings if not (m.same_part and m.makers <= unnamed)] or meanings
        meanings = [meaning for meaning in meanings if meaning.same_part] or meanings
        return [m for m in meanings if m.same_part and not m.makers.isdisjoint(self._preferred)] or meanings

    def _is_ours(self, meaning: Meaning) -> bool:
        """Where a text names two makers, either one's part may be the one that is fitted."""
        return meaning.same_part and meaning.makers.issuperset(self._makers)

    def _of_names(self, codes: Sequence[Code], others: Sequence[Code]) -> Identity:
        meanings = [meaning for code in codes for meaning in code.meanings]
        rows = list(dict.fromkeys(meaning.row for meaning in meanings))
        # A second code that can't be this part may be the one that is meant.
        alternatives = [code for code in others if code.meanings and rows[0] not in [m.row for m in code.meanings]]
        written = " / ".join(dict.fromkeys(spelt(code.tokens) for code in [*codes, *alternatives]))
        if len(rows) > 1 or alternatives:
            return self._ambiguous(
                written, [*meanings, *(meaning for code in alternatives for meaning in code.meanings)]
            )
        # Where a text gives our name and another maker's, either part may be the one that is fitted.
        meaning = next((meaning for meaning in meanings if not self._is_ours(meaning)), meanings[0])
        row = self._in_hand(meaning.row)
        part = wording.with_maker(self._catalogue, row)
        notes = [*meaning.notes, *([wording.SOURCE.filled(source=meaning.source)] if meaning.source else [])]
        if self._is_ours(meaning):
            lead = [wording.LEFT_HAND] if row != meaning.row else [wording.OTHER_NAME] if meaning.source else []
            notes = [*(text.filled(code=written, part=part) for text in lead), *notes]
            return Identity("exact", rows=(row,), code=written, notes=tuple(notes), statements=self._said)
        if not meaning.same_part and not of_family(self._said.claims, self._catalogue, row):
            return Identity("unknown", code=written, notes=(wording.OTHER_FAMILY.filled(code=written, part=part),))
        strangers = [maker for maker in self._makers if not (meaning.same_part and maker in meaning.makers)]
        makers = [self._names.makers.get(maker, maker) for maker in strangers[:1] if len(codes) == 1]
        theirs = spelt(next(code for code in codes if meaning in code.meanings).tokens)
        notes.insert(0, wording.EQUIVALENT.filled(code=" ".join([*makers, theirs]), part=part))
        return Identity("equivalent", rows=(row,), code=theirs, notes=tuple(notes), statements=self._said)

    def _in_hand(self, row: int) -> int:
        """The left-hand variant, where the text asks for one in words."""
        catalogue = self._catalogue
        if any(claim.column == "hand" and "left" in claim.values for claim in self._said.claims):
            variants = catalogue.find(catalogue.text(row, "left_hand"))
            return next((v for v in variants if catalogue.cell(v, "maker") == catalogue.cell(row, "maker")), row)
        return row

    def _of_incomplete(self, code: Code) -> Identity:
        written = spelt(code.tokens)
        if code.kind == "stem":
            standard = [m for m in code.meanings if not self._catalogue.cell(m.row, "made_to_order")] or code.meanings
            if len({meaning.row for meaning in standard}) > 1:
                return self._ambiguous(written, standard)
            return self._unknown(written, [standard[0].row])
        return self._unknown(written, near_parts(self._names, code))

    def _of_words(self) -> Identity:
        found, said = self._found, self._said
        if self._about_a_bearing():
            sized = said.sizes or said.threads or said.diameters
            rows = _described(self._names, said) if sized and any(c.column == "family" for c in said.claims) else []
            if len(rows) > 1:
                return self._ambiguous(quoted(self._text), [Meaning(row, "", frozenset()) for row in rows])
            return self._unknown("", rows)
        if found.said("totals"):
            return Identity("unknown", "total", notes=(wording.TOTAL,))
        if found.said("maker"):
            return self._unknown("", [])
        return Identity("unknown", "unrecognised", notes=(wording.UNRECOGNISED,))

    def _ambiguous(self, written: str, meanings: Sequence[Meaning]) -> Identity:
        rows = tuple(dict.fromkeys(meaning.row for meaning in meanings))
        lead = wording.AMBIGUOUS.filled(code=written, parts=wording.listed(self._catalogue, rows))
        return Identity("ambiguous", rows=rows, code=written, notes=(lead, wording.WRITE_IN_FULL))

    def _unknown(self, written: str, near: Iterable[int]) -> Identity:
        rows = tuple(near)
        notes = [wording.UNKNOWN.filled(code=quoted(written)) if written else wording.NO_DESIGNATION]
        notes += [wording.NEAR.filled(parts=wording.listed(self._catalogue, rows))] if rows else []
        return Identity("unknown", suggestions=rows, code=written, notes=tuple(notes))


@lru_cache(maxsize=1024)
def _described(names: Names, said: Statements) -> Sequence[int]:
    catalogue = names.catalogue
    any_hand = any(claim.column == "hand" for claim in said.claims)
    return [
        row
        for row in range(len(catalogue))
        if (any_hand or catalogue.cell(row, "listed")) and answers_to(said, catalogue, row)
    ]
