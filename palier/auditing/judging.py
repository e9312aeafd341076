"""From an entry to its findings."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache, partial
from typing import Any, NamedTuple

from palier.auditing.appraisal import Appraisal, Appraiser
from palier.auditing.datasheet_rows import ALSO_HELD, row_figures
from palier.lists.entries import Entry
from palier.results.audit import STATUS_VERDICTS, Alternative, AuditRow, Remark, RemarkKind, Status
from palier_explain import figures
from palier_explain.style import Style, sentence
from palier_solver.case.editing import edited
from palier_solver.case.fields import MAX_TEXT, Fact
from palier_solver.case.form import MARKS
from palier_solver.case.model import Case
from palier_solver.designations.matching import identify
from palier_solver.designations.model import Identity
from palier_solver.designations.scanning import may_name
from palier_solver.designations.settings import settled_facts
from palier_solver.designations.statements import contradictions
from palier_solver.designations.wording import NO_DESIGNATION, short_name
from palier_solver.errors import InputError, quoted
from palier_solver.evaluation.bulk import Job
from palier_solver.evaluation.datasheets import DESCRIBED, NAME, without_figures
from palier_solver.knowledge import Knowledge
from palier_solver.rulebook.datasheet_parts import MAKER
from palier_solver.wording import Text

_NO_DUTY = Text("No duty is given, so it is not checked. Add the load and the motion in columns, or with --case.")
_NO_PART = Text("This case names no part. Add one under part, or use palier select.")
_ABOUT_EQUIVALENT = Text("This is about the equivalent; for the listed part, ask its maker. {reason}")
_WHICH_PART = Text("The row stays open until it is known whether the designation or the description is right.")
_OTHER_PART = Text("Cell {cell} {value} points to another part or maker. Correct the row, or use --ignore {letter}.")
_PARENT = Text("A group: its duty holds for the rows under it.")
_REVERSES = Text("Its loads act both ways, so they count as alternating.")
_VARIES = Text("Its loads differ, so they count as pulsating.")
_DIRECTION, _ALTERNATING = "load.direction", "alternating"
_SELDOM = "load.seldom_reverses"
_ADDRESS = re.compile(r"(https?://|www\.)\S+")
_MOST_DOUBTS = 8
_ROWS_AT_ONCE = 1000


class _Pending(NamedTuple):
    job: Job
    finish: Callable[[Appraisal | InputError], AuditRow]


class Judge:
    def __init__(self, knowledge: Knowledge, shared: Mapping[str, Fact], style: Style) -> None:
        self._knowledge, self._catalogue, self._style = knowledge, knowledge.catalogue, style
        self._shared = knowledge.without_readings(shared)
        self._appraiser = Appraiser(knowledge, style)
        self._identify = lru_cache(maxsize=16_384)(partial(identify, knowledge.names))
        self._may_name = lru_cache(maxsize=16_384)(partial(may_name, knowledge.names))

    def rows(self, entries: Sequence[Entry]) -> Iterator[tuple[int, AuditRow]]:
        """Each with its entry's index. Alike duties are judged side by side, so they are first brought together."""
        alike: dict[object, list[int]] = {}
        for index, entry in enumerate(entries):
            words = (fact for fact in entry.facts.values() if isinstance(fact, str | bool))
            alike.setdefault((*entry.facts, *words), []).append(index)
        order = [index for indices in alike.values() for index in indices]
        for start in range(0, len(order), _ROWS_AT_ONCE):
            begun = {index: self._begin(entries[index]) for index in order[start : start + _ROWS_AT_ONCE]}
            found = iter(self._appraiser.appraise([row.job for row in begun.values() if isinstance(row, _Pending)]))
            for index, row in begun.items():
                yield index, row.finish(next(found)) if isinstance(row, _Pending) else row

    def _begin(self, entry: Entry) -> AuditRow | _Pending:
        if entry.broken:
            return self._row(entry, "bad", self._remarks("input", [entry.broken]))
        if entry.skipped:
            return self._row(entry, "skipped", self._remarks("input", [entry.skipped]))
        if entry.case and self._knowledge.assembly_of(entry.facts):
            return self._of_assembly(entry, entry.case)
        if entry.case and not entry.text:
            return self._row(entry, "open", self._remarks("name", [_NO_PART]))
        if entry.is_parent and (entry.facts or entry.faults):
            return self._row(entry, "skipped", self._remarks("input", [_PARENT]))
        entry = self._with_direction(entry)
        if stated := row_figures(self._shared, entry):
            return self._of_datasheet(entry, stated)
        owners = self._knowledge.form.owners
        given = {
            name: fact for name, fact in {**self._shared, **entry.facts}.items() if name in owners or name in MARKS
        }
        preferred = makers if isinstance(makers := given.get("require.maker"), tuple) else ()
        try:
            identity = self._identify(entry.text, entry.maker, preferred)
        except InputError as error:
            return self._row(entry, "bad", self._remarks("input", [error.problem]))
        # Whoever gives a load for a name that Palier doesn't know expects an answer about it.
        if identity.subject == "unrecognised" and (entry.facts or entry.faults or entry.case):
            identity = Identity("unknown", notes=(NO_DESIGNATION,))
        remarks = self._remarks("name", identity.notes)
        if identity.subject not in ("bearing", "uncovered"):
            return self._row(entry, "open" if entry.case else "skipped", remarks)
        if identity.match in ("exact", "equivalent"):
            if identity.settings:  # A suffix such as C3 outranks the shared case, and must agree with the row's cells.
                try:
                    own = settled_facts(identity, self._knowledge.form, entry.facts)
                except InputError as error:
                    return self._row(entry, "bad", [*remarks, *self._remarks("input", [error.problem])])
                if given:
                    given, entry = {**given, **own}, replace(entry, duty=_with_keys(entry, dict(identity.settings)))
            return self._of_part(entry, identity, given, remarks)
        candidates = [short_name(self._catalogue, row) for row in (*identity.rows, *identity.suggestions)]
        remarks += self._remarks("input", entry.faults)
        return self._row(entry, "bad" if entry.faults else "open", remarks, match=identity.match, candidates=candidates)

    def _with_direction(self, entry: Entry) -> Entry:
        """Loads of both signs make an alternating one, and loads of several sizes at least a pulsating one."""
        stated = entry.facts.get(_DIRECTION)
        if len(entry.signs) > 1 and stated != _ALTERNATING:
            direction, remark = _ALTERNATING, _REVERSES
        elif entry.varies and not stated and self._shared.get(_DIRECTION) in (None, "constant"):
            direction, remark = "pulsating", _VARIES
        else:
            return entry
        own = {_DIRECTION: direction}
        # Load cases of both signs don't say how often the load passes from one to the other.
        unsure = direction == _ALTERNATING and self._shared.get(_DIRECTION) != _ALTERNATING
        facts = {**({_SELDOM: True} if unsure else {}), **entry.facts, **own}
        return replace(entry, duty={**entry.duty, **own}, facts=facts, remarks=[*entry.remarks, remark])

    def _of_part(
        self, entry: Entry, identity: Identity, given: Mapping[str, Fact], remarks: list[Remark]
    ) -> AuditRow | _Pending:
        catalogue, style, row = self._catalogue, self._style, identity.rows[0]
        named = {"designation": catalogue.text(row, "designation"), "maker": catalogue.text(row, "maker")}

        def done(status: Status, **details: Any) -> AuditRow:
            candidates = [short_name(catalogue, other) for other in identity.suggestions]
            return self._row(entry, status, remarks, match=identity.match, candidates=candidates, **named, **details)

        wrong = [
            figures.contradiction(catalogue, row, c, style) for c in contradictions(identity.statements, catalogue, row)
        ]
        remarks += self._remarks("contradiction", wrong)
        if given and entry.captions:
            entry = replace(entry, doubts=_doubts(entry, given))
        remarks += self._remarks("input", [*entry.faults, *entry.doubts])
        if entry.faults:
            return done("bad")
        if not given:
            remarks += self._remarks("verdict", [_NO_DUTY])
            return done("open")
        exact = identity.match == "exact"
        # Readings from a diagram hold for the very part that the row names.
        if self._knowledge.has_readings(given):
            given = {**given, "part": named["designation"]} if exact else self._knowledge.without_readings(given)
        return _Pending(Job(row, given), partial(self._finish, entry, row, named, exact, bool(wrong), remarks, done))

    def _of_datasheet(self, entry: Entry, stated: Mapping[str, Fact]) -> AuditRow | _Pending:
        owners, named = self._knowledge.form.owners, {"designation": str(stated[NAME]), "maker": MAKER}
        facts = without_figures({**self._shared, **entry.facts})
        given = {name: fact for name, fact in facts.items() if name in owners or name in MARKS}
        doubts = _doubts(entry, given)
        entry = replace(entry, text=entry.text or named["designation"], doubts=doubts, asides=())
        remarks = self._remarks("name", [ALSO_HELD] if self._catalogue.find(entry.text) else [])
        remarks += self._remarks("input", [*entry.faults, *doubts])

        def done(status: Status, **details: Any) -> AuditRow:
            return self._row(entry, status, remarks, match="exact", **named, **details)

        if entry.faults:
            return done("bad")
        if not given:
            remarks += self._remarks("verdict", [_NO_DUTY])
            return done("open")
        return _Pending(
            Job(DESCRIBED, {**given, **stated}),
            partial(self._finish, entry, DESCRIBED, named, True, False, remarks, done),
        )

    def _other_parts(self, entry: Entry, row: int, maker: str) -> Iterator[Text]:
        """The unread cells that, read with the designation, would make it another part."""
        for letter, written, harmless in entry.asides:
            text = _ADDRESS.sub("", written)
            both = f"{entry.text} | {text}"[: MAX_TEXT - len(entry.maker)]
            other = self._may_name(text[:MAX_TEXT]) and self._identify(both, entry.maker, (maker,)).match != "exact"
            coded = not harmless and any(map(str.isdigit, text))
            other = other or (not any(map(str.isdigit, text)) and self._gives_other_pair(entry, both, row, maker))
            if other or (coded and self._identify(text[:MAX_TEXT]).subject == "uncovered"):
                yield _OTHER_PART.filled(cell=f"{letter}{entry.row}", value=quoted(written), letter=letter)

    def _gives_other_pair(self, entry: Entry, text: str, row: int, maker: str) -> bool:
        """It gives the part another sliding pair, as "PTFE" may under "Material"."""
        wrong = contradictions(self._identify(text, entry.maker, (maker,)).statements, self._catalogue, row)
        return any("liner" in contradiction.columns for contradiction in wrong)

    def _finish(
        self,
        entry: Entry,
        row: int,
        named: Mapping[str, str],
        exact: bool,
        wrong: bool,
        remarks: list[Remark],
        done: Callable[..., AuditRow],
        found: Appraisal | InputError,
    ) -> AuditRow:
        style = self._style
        if isinstance(found, InputError):
            remarks += self._remarks("input", [found.problem])
            return done("bad")
        # Looked for only where it decides, since it takes as long as naming the part.
        alternatives = list(self._other_parts(entry, row, named["maker"])) if exact and found.verdict == "pass" else []
        remarks += self._remarks("input", alternatives)
        lead = found.reasons[0] if exact else style.say(_ABOUT_EQUIVALENT, reason=found.reasons[0])
        remarks += self._remarks("verdict", [lead, *found.reasons[1:]])
        remarks += self._remarks("verdict", entry.remarks)
        if found.verdict == "pass" and wrong:
            remarks += self._remarks("verdict", [_WHICH_PART])
        status: Status = "fail" if found.verdict == "fail" else "open"
        if found.verdict == "pass" and exact and not (wrong or entry.doubts or alternatives):
            status = "pass"
            remarks += self._remarks("oversized", filter(None, [found.oversized]))
        # No part is offered as passing a duty that was read in part only.
        others = [] if entry.doubts else _alternatives(found, named, exact)
        return done(
            status,
            part_verdict=found.verdict,
            replacements=others,
            alternatives=[other.designation for other in others],
            **found.details,
        )

    def _of_assembly(self, entry: Entry, case: Case) -> AuditRow:
        from palier.operations.assemblies import checked_assembly

        assembly = self._knowledge.assembly_of(case.facts)
        assert assembly is not None
        try:
            result = checked_assembly(self._knowledge, assembly, case, self._style)
        except InputError as error:
            return self._row(entry, "bad", self._remarks("input", [error.problem]))
        members = ", ".join(dict.fromkeys(member.designation for member in result.members))
        return self._row(
            replace(entry, text=members),
            "pass" if result.verdict == "pass" else "fail" if result.verdict == "fail" else "open",
            self._remarks("verdict", [result.summary]),
            match="exact" if members else "unknown",
            part_verdict=result.verdict,
            **result.model_dump(
                include={"margin", "values", "options", "conditions", "cautions", "assumptions", "warnings"}
            ),
        )

    def _remarks(self, kind: RemarkKind, texts: Iterable[Text | str]) -> list[Remark]:
        said = (text if isinstance(text, str) else self._style.say(text) for text in texts)
        return [Remark(kind=kind, message=sentence(message) if kind == "input" else message) for message in said]

    def _row(self, entry: Entry, status: Status, remarks: list[Remark], **details: Any) -> AuditRow:
        return AuditRow(
            row=entry.row,
            sheet=entry.sheet,
            item=entry.item,
            quantity=entry.quantity,
            text=entry.text,
            duty=dict(entry.duty),
            status=status,
            verdict=STATUS_VERDICTS[status],
            remarks=remarks,
            findings=[remark.message for remark in remarks],
            **details,
        )


def _doubts(entry: Entry, given: Mapping[str, Fact]) -> list[Text]:
    return list(dict.fromkeys(caption.doubt for caption in entry.captions if not caption.met_by(given)))[:_MOST_DOUBTS]


def _with_keys(entry: Entry, keys: Mapping[str, object]) -> Mapping[str, object]:
    """A row's duty has dotted keys, and a case file's has nested ones."""
    return edited(entry.duty, keys) if entry.case else {**entry.duty, **keys}


def _alternatives(found: Appraisal, named: Mapping[str, str], exact: bool) -> list[Alternative]:
    if exact or found.verdict != "pass":
        return list(found.alternatives)
    return [Alternative(**named, differences=[], conditions=found.details["conditions"])]
