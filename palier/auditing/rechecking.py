"""Whether today's rules still give the verdicts of a saved report."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from palier.auditing.appraisal import Appraisal, Appraiser
from palier.reporting.audit_wording import STATUSES
from palier.reporting.reading import read_stamp
from palier.reporting.stamp import SUBJECTS, Item, Stamp, fingerprints
from palier.results.audit import STATUS_VERDICTS, AuditRow, Remark, Status
from palier.version import __version__
from palier_explain.style import VERDICTS, Style, sentence
from palier_solver.case.editing import edited
from palier_solver.case.fields import Fact
from palier_solver.case.model import Case
from palier_solver.case.reading import CaseReader
from palier_solver.errors import InputError, quoted
from palier_solver.evaluation.bulk import Job
from palier_solver.evaluation.datasheets import DESCRIBED, NAME, is_named, without_figures
from palier_solver.evaluation.fixed_options import with_options
from palier_solver.files.documents import Document
from palier_solver.knowledge import Knowledge
from palier_solver.rulebook.datasheet_parts import MAKER
from palier_solver.wording import Text

_VERSIONS = Text("The report was made with Palier {then}; this is {now}.")
_MARKS = (Text("Fingerprints changed"), Text("Fingerprints unchanged"))
_LACKING = Text(
    "The report was made with a company's own files, which this audit lacks ({files}). Give their folder with --{what}."
)
_EDITED = Text("The case in the report doesn't match its fingerprint: the file was edited. Make the report again.")
_SAME = Text("Today's rules still give the report's verdict: {then}.")
_DIFFERS = Text("The verdict has changed: the report says {then}, and today's rules give {now}. Make the report again.")
_UNCONFIRMED = Text("The report's verdict, {then}, is not confirmed. What is at hand gives {now}.")
_OTHER_CONDITIONS = Text(
    "It passes today only with other parts or conditions than the report states. Make the report again."
)
_MORE_CONDITIONS = Text("They add conditions that the report lacks. In all: {conditions}.")
_STANDS = Text(
    "The report has this row as {then}, for a reason that lies in the list. Audit the list itself to settle it."
)
_GONE = Text("{part} is no longer in the catalogue")


class Rechecked(NamedTuple):
    rows: list[AuditRow]
    notes: list[str]
    shared: Case


def recheck(knowledge: Knowledge, source: Path | bytes, name: str, style: Style) -> Rechecked:
    stamp = read_stamp(source, name)
    today = fingerprints(knowledge, stamp.shared, stamp.items)
    changed = [name for name, mark in today.items() if stamp.fingerprints.get(name) != mark]
    notes = [style.say(_VERSIONS, then=stamp.version, now=__version__)]
    for title, names in zip(_MARKS, (changed, [name for name in today if name not in changed]), strict=True):
        if names:
            notes.append(style.joined(style.say(title), ", ".join(style.say(SUBJECTS[name]) for name in names) + "."))
    doubts = [style.say(_EDITED)] * ("case" in changed)
    for what, mark in today.items():
        saved = stamp.fingerprints.get(what, mark)
        if lacking := [quoted(file) for file in saved.own_files if file not in mark.own_files]:
            doubts.append(style.say(_LACKING, files=", ".join(lacking[:5]), what=what))
    checker = _Checker(knowledge, stamp, doubts, style)
    try:
        shared = knowledge.read_case(Document(stamp.shared))
    except InputError:  # Each row says why.
        shared = Case(data=stamp.shared, facts={}, name=name)
    return Rechecked([checker.row(item) for item in stamp.items], notes, shared)


class _Checker:
    """A row passes only if the report passed it, and today's rules do so under the same conditions."""

    def __init__(self, knowledge: Knowledge, stamp: Stamp, doubts: list[str], style: Style) -> None:
        self._knowledge, self._stamp, self._doubts, self._style = knowledge, stamp, doubts, style
        self._appraiser = Appraiser(knowledge, style)

    def row(self, item: Item) -> AuditRow:
        style = self._style
        stands = style.say(_STANDS, then=style.say(STATUSES[item.status]))
        if item.verdict is None:
            return self._row(item, item.status, [] if item.status == "skipped" else [stands])
        try:
            found, parts = self._today(item)
        except InputError as error:
            return self._row(item, "bad", [sentence(style.say(error.problem)), *self._doubts])
        same = found.verdict == item.verdict
        lead = _UNCONFIRMED if self._doubts else _SAME if same else _DIFFERS
        said = [style.say(lead, then=style.say(VERDICTS[item.verdict]), now=style.say(VERDICTS[found.verdict]))]
        caveats = list(self._doubts)
        if same and found.verdict == "pass":
            if item.status != "pass":
                said = [stands]
            elif not item.options.items() <= found.details["options"].items() or parts != item.text:
                said, caveats = [], [style.say(_OTHER_CONDITIONS), *caveats]
            elif found.details["options"].keys() - item.options.keys():
                said.append(style.say(_MORE_CONDITIONS, conditions="; ".join(found.details["conditions"])))
        passes = same and found.verdict == item.status == "pass" and not caveats
        status: Status = "fail" if found.verdict == "fail" else "pass" if passes else "open"
        return self._row(item, status, [*said, *caveats, *found.reasons], part_verdict=found.verdict, **found.details)

    def _today(self, item: Item) -> tuple[Appraisal, str]:
        """With the parts as the item's text would name them."""
        knowledge, style = self._knowledge, self._style
        if item.designation and item.maker == MAKER:
            return self._of_datasheet(item, item.designation), item.text
        if item.designation:
            catalogue = knowledge.catalogue
            rows = [row for row in catalogue.find(item.designation) if catalogue.text(row, "maker") == item.maker]
            if not rows:
                raise InputError(style.say(_GONE, part=quoted(item.designation)))
            given = self._facts(item, rows[0])
            stated = with_options(knowledge.locate(rows[0])[0], given, item.options if item.verdict == "pass" else {})
            [found] = self._appraiser.appraise([Job(rows[0], stated)])
            if not isinstance(found, InputError) and found.verdict != "pass":
                # It may still pass under other conditions than the report's.
                [found] = self._appraiser.appraise([Job(rows[0], given)])
            if isinstance(found, InputError):
                raise found
            return found, item.text
        from palier.operations.assemblies import checked_assembly
        from palier.operations.select import selection_of

        named = {f"assembly.{member}.part": part for member, part in item.members.items()}
        case = knowledge.read_case(Document(edited(item.case, named)))
        if assembly := knowledge.assembly_of(case.facts):
            result = checked_assembly(
                knowledge, assembly, case, style, item.options if item.verdict == "pass" else None
            )
            if result.verdict != "pass" and item.verdict == "pass":  # It may still pass under other conditions.
                result = checked_assembly(knowledge, assembly, case, style)
            details = result.model_dump(
                include={"margin", "options", "conditions", "cautions", "assumptions", "warnings"}
            )
            parts = ", ".join(dict.fromkeys(member.designation for member in result.members))
            return Appraisal(result.verdict, [result.summary], details=details), parts
        return Appraisal(selection_of(knowledge, case, None, style).verdict, [], details={"options": {}}), item.text

    def _of_datasheet(self, item: Item, name: str) -> Appraisal:
        knowledge = self._knowledge
        shared, own = (CaseReader(Document(data), knowledge.form).read()[0] for data in (self._stamp.shared, item.case))
        given = {**(shared if is_named(shared, item.text) else without_figures(shared)), **own, NAME: name}
        if isinstance(found := self._appraiser.appraise([Job(DESCRIBED, given)])[0], InputError):
            raise found
        return found

    def _facts(self, item: Item, row: int) -> Mapping[str, Fact]:
        knowledge = self._knowledge
        shared, own = (CaseReader(Document(data), knowledge.form).read()[0] for data in (self._stamp.shared, item.case))
        given = {**knowledge.without_readings(shared), **own}
        if not knowledge.has_readings(given):
            return given
        foreign = item.match != "exact" or ("part" in own and knowledge.named_part(own) != row)
        return knowledge.without_readings(given) if foreign else {**given, "part": str(item.designation)}

    def _row(self, item: Item, status: Status, said: list[str], **details: Any) -> AuditRow:
        return AuditRow(
            **item.model_dump(include={"row", "sheet", "item", "quantity", "text", "match", "designation", "maker"}),
            duty=item.case,
            status=status,
            verdict=STATUS_VERDICTS[status],
            saved_status=item.status,
            findings=said,
            remarks=[Remark(kind="verdict", message=message) for message in said],
            **details,
        )
