"""Deciding which part a text names. Where it could be several, none is chosen."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from palier_solver.case.fields import MAX_TEXT
from palier_solver.designations import wording
from palier_solver.designations.describing import described
from palier_solver.designations.model import Identity, Names, Sign
from palier_solver.designations.nearness import typos
from palier_solver.designations.resolving import Resolver
from palier_solver.designations.scanning import Code, Scan, scan
from palier_solver.designations.settings import refuse_settings
from palier_solver.designations.statements import contradictions, statements_in
from palier_solver.designations.stems import sizes_of
from palier_solver.designations.tokens import size_of, spaced, spelt
from palier_solver.errors import InputError, quoted
from palier_solver.wording import Text


def identify(names: Names, text: str, maker: str = "", preferred: Sequence[str] = ()) -> Identity:
    """`maker` is who is said to make the part, in any spelling. `preferred` ids settle a name that makers share."""
    if len(text) + len(maker) > MAX_TEXT:
        problem = Text("the name of a part is over {max_text} characters. Shorten it.", max_text=MAX_TEXT)
        raise InputError(problem, field="part")
    found = scan(names, text)
    return _Matcher(names, text, found, _makers(names, found, maker.strip()), preferred).identity()


def very_part(names: Names, text: str, maker: str = "", preferred: Sequence[str] = ()) -> Identity:
    """The very part that a text names. Anything less is refused, with what the text may mean."""
    identity, catalogue = identify(names, text, maker, preferred), names.catalogue
    notes = list(identity.notes)
    choose = Text("Choose with --maker, or with require.maker in the case.")
    if identity.match == "exact":
        row = identity.rows[0]
        if not (wrong := next(contradictions(identity.statements, catalogue, row), None)):
            return identity
        notes = [wording.CONTRADICTED.filled(stated=quoted(wrong.stated), part=catalogue.text(row, "designation"))]
    elif identity.match == "equivalent":
        cure = Text(
            "To check that part instead, name it: {part}.", part=wording.short_name(catalogue, identity.rows[0])
        )
        notes = [notes[0], choose] if identity.generic else [*notes, cure]
    elif len({catalogue.text(row, "designation") for row in identity.rows}) == 1:
        notes = [notes[0], choose]
    elif not identity.code and identity.subject != "uncovered":
        notes.insert(0, wording.UNKNOWN.filled(code=quoted(text)))
    raise InputError(Text.join(" ", notes), field="part")


def one_part(names: Names, text: str, preferred: Sequence[str] = ()) -> int:
    """For a caller that can't follow what a suffix sets."""
    identity = very_part(names, text, preferred=preferred)
    refuse_settings(identity, names.catalogue, {})
    return identity.rows[0]


def _makers(names: Names, found: Scan, stated: str) -> list[str]:
    """A maker that is stated apart outranks one that the text mentions, and any maker outranks a seller."""
    apart = scan(names, stated) if stated else Scan(())
    stranger = [stated] if stated and not apart.said("distributors") else []
    both = [[phrase.maker for phrase in apart.said("maker")] or stranger, [p.maker for p in found.said("maker")]]
    proper = [[maker for maker in makers if maker not in names.resellers] for makers in both]
    return next((makers for makers in (*proper, *both) if makers), [])


class _Matcher:
    def __init__(self, names: Names, text: str, found: Scan, makers: Sequence[str], preferred: Sequence[str]) -> None:
        self._names, self._catalogue = names, names.catalogue
        self._text, self._found, self._makers = text, found, makers
        self._spaced = " ".join(token.text for token in found.tokens)
        self._said = statements_in(names, found)
        self._resolver = Resolver(names, self._said, makers, preferred)

    def identity(self) -> Identity:
        found = self._identity()
        if found.subject not in ("bearing", "uncovered"):
            return found
        notes = list(found.notes)
        if found.subject == "bearing":
            notes += [note for trap, _ in self._signs(self._names.traps, self._spaced) for note in trap.says]
        if found.match != "exact" and (found.subject == "bearing" or wording.DATASHEET in notes):
            notes = self._with_maker_not_held(found, notes)
        return replace(found, notes=tuple(dict.fromkeys(notes))) if notes != list(found.notes) else found

    def _with_maker_not_held(self, found: Identity, notes: list[Text]) -> list[Text]:
        absent = [maker for maker in self._makers if maker not in self._catalogue.makers and maker != "unnamed"]
        plainly = [wording.MAKER_NOT_HELD.filled(maker=self._names.makers.get(m, m)) for m in absent[:1]]
        if plainly and found.match == "unknown" and found.subject == "bearing":
            notes = [*plainly, *(note for note in notes if note != wording.NO_DESIGNATION)]
        offer = absent or (self._makers and found.match != "ambiguous")
        return [*(n for n in notes if n != wording.DATASHEET), *plainly, wording.DATASHEET] if offer else notes

    def _identity(self) -> Identity:
        found, resolver = self._found, self._resolver
        if found.accessory:
            return Identity("unknown", "other", notes=(wording.OTHER,))
        codes = [(code, own) for code in found.codes if self._credible(code) and (own := resolver.identity(code))]
        named = [own for code, own in codes if own.match in ("exact", "equivalent") or code.kind == "name"]
        apart = list(self._signs(self._names.uncovered, spaced(found.rest)))
        if not any(own.match == "exact" for own in named) and not (named and apart):
            for sign, _ in self._signs(self._names.uncovered, self._spaced):
                return Identity("unknown", "uncovered", notes=sign.says)
        if named:
            rivals = [own for code, own in codes if own not in named and self._is_rival(code)]
            return self._of_all([*named, *rivals, *(self._uncovered(*pair) for pair in apart[:1])])
        for phrase in found.said("uncovered"):
            return Identity("unknown", "uncovered", notes=phrase.says)
        likely = any(code.meanings or not code.tokens[1].gap for code, _ in codes)
        if found.said("not_bearings") and not likely and not self._about_a_bearing():
            return Identity("unknown", "other", notes=(wording.OTHER,))
        if codes:
            return self._of_all([own for code, own in codes if self._is_rival(code)] or [codes[0][1]])
        return self._of_short_code() or self._of_typo() or self._of_words()

    def _signs(self, signs: Sequence[Sign], text: str) -> Iterator[tuple[Sign, str]]:
        for sign in signs if text.strip("| ") else ():
            if (not sign.by or not sign.by.isdisjoint(self._makers)) and (found := sign.pattern.search(text)):
                yield sign, found[0]

    def _uncovered(self, sign: Sign, runs: str) -> Identity:
        as_written = re.search(r"\W*".join(map(re.escape, runs.split())), spelt(self._found.tokens))
        written = as_written[0] if as_written else runs
        lead = Text.join(": ", [Text.verbatim(written), sign.says[0]])
        return Identity("unknown", "uncovered", code=written, notes=(lead, *sign.says[1:]))

    def _about_a_bearing(self) -> bool:
        general = any(not phrase.claims for phrase in self._found.said("description"))
        return general or any(claim.column == "family" for claim in self._said.claims)

    def _credible(self, code: Code) -> bool:
        """Amid other words, a name as short as 50A may be a fuse's rating."""
        if not code.tokens[0].is_number or len(spelt(code.tokens)) > 4 or len(code.tokens) == len(self._found.tokens):
            return True
        return self._about_a_bearing() or any(maker in m.makers for m in code.meanings for maker in self._makers)

    def _is_rival(self, code: Code) -> bool:
        """It is a bearing's code, though not a part that we hold, and no drawing number that begins like one."""
        size, sizes = size_of(spelt(code.tokens)) or 0, sizes_of(self._names, code.tokens)
        return bool(code.meanings) or (bool(sizes) and min(sizes) / 2 <= size <= 2 * max(sizes))

    def _of_all(self, found: Sequence[Identity]) -> Identity:
        """Codes that lead to one part are one name. Otherwise each gets its own finding."""
        single = [own for own in found if own.match in ("exact", "equivalent")]
        rows = {own.rows[0] for own in single}
        # An incomplete code beside a whole one may be its short form.
        others = [own for own in found if own not in single and (own.match != "ambiguous" or rows.isdisjoint(own.rows))]
        settings = tuple(dict.fromkeys(pair for own in single for pair in own.settings))
        if len(rows) == 1 and not others and len(dict(settings)) == len(settings):
            # Where a text gives our name and another maker's, either part may be the one that is fitted.
            return replace(next((own for own in single if own.match != "exact"), single[0]), settings=settings)
        each = list({own.code: own for own in (*single, *others)}.values())
        if len(each) == 1:
            return each[0]
        written = " / ".join(own.code for own in each)
        notes = [wording.SEVERAL.filled(codes=written), *(note for own in each for note in self._finding(own))]
        parts = tuple(dict.fromkeys(row for own in each for row in own.rows))
        if parts[1:]:
            return Identity("ambiguous", rows=parts, code=written, notes=tuple(notes))
        return Identity("unknown", suggestions=parts, code=written, notes=tuple(notes))

    def _finding(self, own: Identity) -> Sequence[Text]:
        if own.match == "exact":
            return [wording.NAMES_PART.filled(code=own.code, part=wording.with_maker(self._catalogue, own.rows[0]))]
        return own.notes[: 2 if own.match == "unknown" else 1]

    def _of_short_code(self) -> Identity | None:
        for code in self._found.codes:
            rows = tuple(meaning.row for meaning in code.meanings if meaning.same_part and meaning.needs_maker)
            alone = len(code.tokens) == len(self._found.tokens)
            if rows and code.kind == "name" and (alone or self._about_a_bearing() or self._makers):
                written = spelt(code.tokens)
                if self._makers or self._said.claims:  # They speak of another maker or kind, or it would have counted.
                    return self._resolver.unknown(written, [])
                note = wording.SHORT.filled(code=written, parts=wording.listed(self._catalogue, rows))
                return Identity("unknown", suggestions=rows, code=written, notes=(note,))
        return None

    def _of_typo(self) -> Identity | None:
        if any(maker not in self._catalogue.makers for maker in self._makers) or described(self._names, self._said):
            return None
        code = next(typos(self._names, self._found.tokens), None)
        return self._resolver.of_miss(code) if code else None

    def _of_words(self) -> Identity:
        if self._about_a_bearing():
            rows = described(self._names, self._said)
            theirs = [row for row in rows if self._catalogue.cell(row, "maker") in self._makers] or rows
            if theirs[1:]:
                return self._resolver.ambiguous(quoted(self._text), theirs)
            unknown = self._resolver.unknown("", theirs)
            return unknown if rows else replace(unknown, notes=(*unknown.notes, wording.DATASHEET))
        if self._found.said("totals"):
            return Identity("unknown", "total", notes=(wording.TOTAL,))
        if self._found.said("maker") or (self._names.makers.keys() - self._names.resellers).intersection(self._makers):
            return self._resolver.unknown("", [])
        return Identity("unknown", "unrecognised", notes=(wording.UNRECOGNISED,))
