"""Auditing a parts list."""

import os
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import get_args

from palier.auditing.joints import judged_together
from palier.auditing.judging import Judge
from palier.auditing.saved_reports import is_report
from palier.lists.layout import Layout, Overrides
from palier.lists.reading import REPORT_SUFFIXES, read_source
from palier.lists.sheets import MAX_BYTES, letter_of
from palier.operations.loading import CaseSource, Dirs, PathName, prepare, style_of
from palier.results.audit import Audit, AuditRow, ListColumn, ListSheet, Status
from palier_solver.case.editing import without_expectations
from palier_solver.errors import InputError, Place
from palier_solver.files.disk import read_bytes, suffix_of
from palier_solver.vocabulary import Verdict
from palier_solver.wording import Text

_WORST_FIRST: tuple[Verdict, ...] = ("fail", "open", "pass", "n/a")
_SHARED_ASSEMBLY = Text(
    "this case is an assembly, and rows share the duty of one part. Give such a case, or audit this one alone."
)
_OWN_CASE = Text("is a report, and carries its own case. Leave out --case, --column, --ignore and --sheet.")
_READINGS_LEFT = Text("The shared case's factors are not used: readings from a diagram hold for one part at one duty.")


def audit(
    source: PathName | bytes,
    *,
    name: str | None = None,
    case: CaseSource | None = None,
    columns: Mapping[str, str] | None = None,
    ignore: Iterable[str] = (),
    sheet: str | None = None,
    progress: Callable[[int, int], object] | None = None,
    lang: str = "en",
    units: str = "metric",
    rules: Dirs = None,
    catalogue: Dirs = None,
) -> Audit:
    r"""Check each row of a parts list, a case file, a folder of cases or a saved report. Bytes need a file's `name`.

    `case` is a duty that all rows share, and a row's own cells replace its figures. `columns` says which column holds
    what, as in `{"load.radial": "D"}`. `progress` is called with the rows done and their number.

    >>> listed = b"Part,Load (kN),Motion\nGIS16,5,static\nHex nut M16,,"
    >>> [row.verdict for row in audit(listed, name="list.csv").rows]
    ['pass', 'n/a']
    """
    if isinstance(source, bytes) and not name:
        raise InputError(Text("bytes need the name of their file, such as list.xlsx."), field="name")
    style = style_of(lang, units)
    knowledge, shared = prepare({} if case is None else case, rules, catalogue)
    if knowledge.assembly_of(shared.facts):
        raise InputError(_SHARED_ASSEMBLY, Place(shared.name), field="case")
    given = source if isinstance(source, bytes) else Path(source)
    name = (name or str(given)).encode(errors="replace").decode()
    overrides = Overrides(columns or {}, [ignore] if isinstance(ignore, str) else list(ignore))
    layouts: Sequence[Layout] = ()
    if suffix_of(name) in REPORT_SUFFIXES and not (isinstance(given, Path) and os.path.isdir(given)):
        given = read_bytes(given, MAX_BYTES) if isinstance(given, Path) else given
    if isinstance(given, bytes) and is_report(given, name):
        from palier.auditing.rechecking import recheck

        if case is not None or columns or overrides.ignored or sheet:
            raise InputError(_OWN_CASE, Place(name))
        rows, said, shared = recheck(knowledge, given, name, style)
    else:
        entries, layouts, notes = read_source(knowledge, given, name, overrides, sheet)
        if knowledge.has_readings(shared.facts):
            notes = [*notes, _READINGS_LEFT]
        judged, said = dict[int, AuditRow](), [style.say(note) for note in notes]
        for index, row in Judge(knowledge, shared.facts, style).rows(entries):
            judged[index] = row
            if progress:
                progress(len(judged), len(entries))
        rows = judged_together(entries, [judged[index] for index in range(len(entries))], style)
    counts = Counter(row.status for row in rows)
    audited = {(row.sheet, row.row) for row in rows}
    result = Audit(
        name=name,
        verdict=min((row.verdict for row in rows), key=_WORST_FIRST.index),
        counts={status: counts[status] for status in get_args(Status)},
        notes=said,
        shared_duty=without_expectations(shared.data),
        sheets=[_described(layout, audited) for layout in layouts],
        rows=rows,
    )
    result._layouts, result._knowledge, result._shared, result._style = list(layouts), knowledge, shared.facts, style
    return result


def _described(layout: Layout, audited: set[tuple[str, int]]) -> ListSheet:
    return ListSheet(
        name=layout.sheet.name,
        header_row=None if layout.header is None else layout.header + 1,
        columns=[
            ListColumn(
                letter=letter_of(column.position),
                heading=column.title,
                holds=column.heading.key if column.heading else None,
                unit=column.heading.unit if column.heading else "",
            )
            for column in layout.columns
        ],
        other_rows=layout.end
        - layout.start
        - sum((layout.sheet.name, at + 1) in audited for at in range(layout.start, layout.end)),
    )
