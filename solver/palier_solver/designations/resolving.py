"""What one code names, given the makers and the words that stand beside it."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from palier_solver.designations import wording
from palier_solver.designations.describing import likeliest
from palier_solver.designations.interchange import drop_ins, other_threads, share_a_seat
from palier_solver.designations.model import Claim, Identity, Meaning, Names, Statements, Suffix
from palier_solver.designations.nearness import near_meanings
from palier_solver.designations.scanning import Code
from palier_solver.designations.statements import answers_to, contradictions, has_fraction, meets, of_family
from palier_solver.designations.stems import sizes_of
from palier_solver.designations.suffixes import Parse, parses, stray_settings, suffixes_of
from palier_solver.designations.tokens import joined, key_of, size_of, spelt
from palier_solver.errors import quoted
from palier_solver.wording import Text

_MOST_SUGGESTED = 4


class Resolver:
    def __init__(self, names: Names, said: Statements, makers: Sequence[str], preferred: Sequence[str]) -> None:
        self._names, self._catalogue = names, names.catalogue
        self._said, self._makers, self._preferred = said, makers, preferred

    def identity(self, code: Code) -> Identity | None:
        """None for a short code that nothing marks as a bearing's."""
        written = spelt(code.tokens)
        if code.kind != "name" and has_fraction(written):
            return self._inch(written)
        readings = [Parse(code.meanings, code.kind == "name", ())] if code.kind != "miss" else []
        if self._is_hyphenated_otherwise(code):
            readings = [*(read for read in parses(self._names, code) if read.whole and read.words), *readings]
        elif not readings or (self._makers and not any(map(self._is_ours, code.meanings))):
            readings += parses(self._names, code)
        readings = [read._replace(meanings=meant) for read in readings if (meant := self._meant(read))]
        if not readings:
            return self.of_miss(code) if code.kind == "miss" and self._in_series(code) else None
        theirs = (read for read in readings if self._makers and read.whole and any(map(self._is_ours, read.meanings)))
        wanted = (read for read in readings if read.whole and any(map(self._is_preferred, read.meanings)))
        read = next(theirs, None) or next(wanted, readings[0])
        return self._of_name(code, read) if read.whole else self._of_stem(written, read)

    def ambiguous(self, written: str, rows: Iterable[int]) -> Identity:
        rows = tuple(dict.fromkeys(rows))
        lead = wording.AMBIGUOUS.filled(code=written, parts=wording.listed(self._catalogue, rows))
        return Identity("ambiguous", rows=rows, code=written, notes=(lead, wording.WRITE_IN_FULL))

    def unknown(self, written: str, near: Iterable[int]) -> Identity:
        rows = tuple(near)
        notes = [wording.UNKNOWN.filled(code=quoted(written)) if written else wording.NO_DESIGNATION]
        notes += [wording.NEAR.filled(parts=wording.listed(self._catalogue, rows))] if rows else []
        return Identity("unknown", suggestions=rows, code=written, notes=tuple(notes))

    def _in_series(self, code: Code) -> bool:
        return not code.meanings or any(map(self._may_be, code.meanings))

    def _is_theirs(self, meaning: Meaning) -> bool:
        return not meaning.makers.isdisjoint(self._makers)

    def _is_ours(self, meaning: Meaning) -> bool:
        """Where a text names two makers, either one's part may be the one that is fitted."""
        return meaning.same_part and meaning.makers.issuperset(self._makers)

    def _is_preferred(self, meaning: Meaning) -> bool:
        return meaning.same_part and not meaning.makers.isdisjoint(self._preferred)

    def _may_be(self, meaning: Meaning) -> bool:
        if not meaning.needs_maker or self._is_theirs(meaning) or self._is_preferred(meaning):
            return True
        family = self._catalogue.cell(meaning.row, "family")
        return any(claim.column == "family" and family in claim.values for claim in self._said.claims)

    def _meant(self, read: Parse) -> list[Meaning]:
        meanings = [meaning for meaning in read.meanings if self._may_be(meaning)]
        if theirs := [meaning for meaning in meanings if self._is_theirs(meaning)]:
            meanings = theirs
        if not read.whole:
            return [m for m in meanings if self._is_preferred(m) or (theirs and m.same_part)] or meanings
        if len(meanings) == 1:
            return meanings
        # Each way of reading the text keeps its own meanings.
        by_key: dict[str, list[Meaning]] = {}
        for meaning in meanings:
            by_key.setdefault(key_of(meaning.spelling), []).append(meaning)
        meanings = [meaning for group in by_key.values() for meaning in self._foremost(group)]
        firm = [m for m in meanings if not m.generic and m.same_part]
        return [m for m in meanings if not m.generic] if firm and not (theirs or self._preferred) else meanings

    def _foremost(self, meanings: Sequence[Meaning]) -> Sequence[Meaning]:
        firm = [m for m in meanings if m.same_part and (not m.generic or self._is_theirs(m))]
        elder = [m for m in firm if self._is_theirs(m) or not m.makers <= self._catalogue.named_makers]
        return [m for m in meanings if self._is_preferred(m)] or elder or firm or meanings

    def _is_hyphenated_otherwise(self, code: Code) -> bool:
        """AB20-A is one maker's AB20 with a suffix, and not the AB 20 A that another prints."""
        last = code.tokens[-1]
        if code.kind != "name" or last.gap != "-" or last.text not in self._names.grammar or last.text[1:]:
            return False
        named = self._catalogue.named_makers
        return all(m.same_part and m.makers <= named and "-" not in m.spelling for m in code.meanings)

    def _is_generic(self, meaning: Meaning) -> bool:
        return meaning.generic and not (self._is_theirs(meaning) or self._is_preferred(meaning))

    def _of_name(self, code: Code, read: Parse) -> Identity:
        catalogue, written = self._catalogue, spelt(code.tokens)
        generic = [meaning.row for meaning in read.meanings if self._is_generic(meaning)]
        meaning = next((meaning for meaning in read.meanings if not meaning.same_part), read.meanings[0])
        ours = self._is_ours(meaning) and not generic
        if not ours and (refusal := self._ruled_out(written, read.meanings)):
            return refusal
        rows = list(dict.fromkeys(m.row for m in read.meanings))
        one_code = len(rows) == 1 or len({key_of(m.spelling) for m in read.meanings}) == 1
        if rows[1:] and (ours or not one_code or not all(share_a_seat(self._names, meaning.row, row) for row in rows)):
            return self.ambiguous(written, rows)
        suffixes = suffixes_of(self._names, meaning.row, read.words) or []
        for suffix, sure in stray_settings(self._names, code, meaning.row):
            if not sure:
                doubt = wording.STRAY_SUFFIX.filled(suffix=suffix.word, code=written)
                return Identity("unknown", suggestions=(meaning.row,), code=written, notes=(doubt,))
            suffixes.append(suffix)
        settings = tuple(dict.fromkeys(pair for suffix in suffixes for pair in suffix.sets.items()))
        claims = [claim for suffix in suffixes for claim in suffix.means]
        row = self._in_hand(meaning.row, [*claims, *self._said.claims])
        if len(dict(settings)) < len(settings) or not meets([c for c in claims if c.column == "hand"], catalogue, row):
            return self.unknown(written, [row])
        notes = [wording.SUFFIX.filled(suffix=suffix.word, meaning=suffix.says) for suffix in suffixes]
        notes += [*meaning.notes, *([wording.SOURCE.filled(source=meaning.source)] if meaning.source else [])]
        found = Identity("exact", rows=(row,), code=written, statements=self._said, settings=settings)
        if ours and all(suffix.same_part for suffix in suffixes):
            lead = [wording.LEFT_HAND] if row != meaning.row else [wording.OTHER_NAME] if meaning.source else []
            part = wording.with_maker(catalogue, row)
            return replace(found, notes=(*(text.filled(code=written, part=part) for text in lead), *notes))
        return self._equivalent(replace(found, notes=tuple(notes)), meaning, generic, suffixes)

    def _ruled_out(self, written: str, meanings: Sequence[Meaning]) -> Identity | None:
        """A code that several makers use is not ours where the text speaks of another kind of part."""
        catalogue, rows = self._catalogue, [meaning.row for meaning in meanings]
        if self._said.inch and not any(catalogue.cell(row, "inch_size") for row in rows):
            return self._inch(written)
        if any(of_family(self._said.claims, catalogue, row) for row in rows):
            return None
        other = wording.OTHER_FAMILY.filled(code=written, part=wording.with_maker(catalogue, rows[0]))
        return Identity("unknown", code=written, notes=(other, wording.DATASHEET))

    def _inch(self, written: str) -> Identity:
        notes = (wording.INCH.filled(code=written), wording.DATASHEET)
        return Identity("unknown", "uncovered", code=written, notes=notes)

    def _equivalent(
        self, found: Identity, meaning: Meaning, generic: Sequence[int], suffixes: Sequence[Suffix]
    ) -> Identity:
        catalogue, notes = self._catalogue, list(found.notes)
        if (row := self._with_thread(found.rows[0], any(suffix.fine_thread for suffix in suffixes))) is None:
            return replace(self.unknown(found.code, []), notes=(wording.NO_SUCH_SIZE.filled(code=found.code),))
        held = [self._in_hand(other, [_hand_of(catalogue.cell(row, "hand"))]) for other in generic]
        part, others = wording.with_maker(catalogue, row), list[int]()
        if held and not self._makers and all(suffix.same_part for suffix in suffixes):
            lead = [
                wording.GENERIC.filled(code=found.code, parts=wording.listed(catalogue, held)),
                wording.STAND_IN.filled(part=part),
            ]
            found = replace(found, generic=True, suggestions=tuple(held))
            return replace(found, match="equivalent", rows=(row,), notes=(*lead, *notes))
        strangers = [maker for maker in self._makers if not (meaning.same_part and maker in meaning.makers)]
        code = " ".join([*(self._names.makers.get(maker, maker) for maker in strangers[:1]), found.code])
        claims = [claim for suffix in suffixes for claim in suffix.means]
        fitting = (other.row for other in drop_ins(self._names, row) if meets(claims, catalogue, other.row))
        offer: Text | None = None
        if not catalogue.makers.keys().isdisjoint(strangers):
            others, offer = [r for r in fitting if catalogue.cell(r, "maker") in strangers], wording.MAKERS_OWN
        elif not meets(claims, catalogue, row):
            others, offer = list(fitting), wording.WITH_SUFFIX
        if offer and (others := others[:_MOST_SUGGESTED]):
            notes.append(offer.filled(parts=wording.listed(catalogue, others)))
        notes.insert(0, wording.EQUIVALENT.filled(code=code, part=part))
        return replace(found, match="equivalent", rows=(row,), suggestions=tuple(others), notes=tuple(notes))

    def _with_thread(self, row: int, fine: bool) -> int | None:
        """An equivalent has the thread that the code or the text asks for, where some part of its size does."""
        catalogue, stated = self._catalogue, Statements(threads=self._said.threads)
        if fine:
            size, pitch = catalogue.cell(row, "thread_diameter"), catalogue.cell(row, "thread_pitch")
            same = [r for r in other_threads(self._names, row) if catalogue.cell(r, "thread_diameter") == size]
            pitches = {r: cell for r in same if isinstance(cell := catalogue.cell(r, "thread_pitch"), float)}
            coarse = max(pitches.values(), default=pitch)
            return next((other for other, cell in pitches.items() if cell != coarse), None)
        if any(contradictions(stated, catalogue, row)):
            return next((r for r in other_threads(self._names, row) if answers_to(stated, catalogue, r)), row)
        return row

    def _in_hand(self, row: int, claims: Sequence[Claim]) -> int:
        """The left-hand variant, where a suffix or the text asks for one."""
        catalogue = self._catalogue
        if any(claim.column == "hand" and "left" in claim.values for claim in claims):
            variants = catalogue.find(catalogue.text(row, "left_hand"))
            return next((v for v in variants if catalogue.cell(v, "maker") == catalogue.cell(row, "maker")), row)
        return row

    def _of_stem(self, written: str, read: Parse) -> Identity:
        if refusal := self._ruled_out(written, read.meanings):
            return refusal
        catalogue = self._catalogue
        rows = self._of_kind(meaning.row for meaning in read.meanings)
        claims = [claim for suffix in suffixes_of(self._names, rows[0], read.words) or () for claim in suffix.means]
        rows = [self._in_hand(row, [*claims, *self._said.claims]) for row in rows]
        # One part alone that has the suffix or fits the words doesn't show that it is the one meant.
        for said in (Statements(tuple(claims)), self._said):
            fitting = [row for row in rows if answers_to(said, catalogue, row)]
            rows = fitting if len(set(fitting)) > 1 else rows
        # Nor does the one standard part, where the others are made to order.
        if (standard := likeliest(self._names, rows))[1:] or any(catalogue.cell(row, "inch_size") for row in rows):
            rows = standard
        rows = list(dict.fromkeys(rows))
        return self.ambiguous(written, rows) if rows[1:] else self.unknown(written, rows)

    def of_miss(self, code: Code) -> Identity:
        written = spelt(code.tokens)
        near = [meaning for meaning in near_meanings(self._names, code) if self._may_be(meaning)]
        near = [meaning for meaning in near if meaning.same_part and self._is_theirs(meaning)] or near
        rows = self._of_kind(meaning.row for meaning in near)
        if self._said.inch and not any(self._catalogue.cell(row, "inch_size") for row in rows):
            return self._inch(written)
        sizes = sizes_of(self._names, code.tokens)
        if sizes and size_of(written) not in sizes and joined(code.tokens) not in self._names.names:
            unknown = self.unknown(written, [])
            return replace(unknown, notes=(*unknown.notes, wording.NO_SUCH_SIZE.filled(code=written)))
        if not (code.meanings or self._said.inch):
            rows = [row for row in rows if not self._catalogue.cell(row, "inch_size")]
        kept = set(likeliest(self._names, rows))
        # Series with one prefix and size differ in their seats, so only the nearest's seat is kept.
        rows = [row for row in dict.fromkeys(rows) if row in kept]
        rows = [row for row in rows if share_a_seat(self._names, rows[0], row)]
        return self.unknown(written, rows[:_MOST_SUGGESTED])

    def _of_kind(self, rows: Iterable[int]) -> list[int]:
        return [row for row in rows if of_family(self._said.claims, self._catalogue, row)]


def _hand_of(cell: object) -> Claim:
    return Claim("", "hand", frozenset({str(cell)}))
