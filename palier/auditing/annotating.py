"""The user's own sheets with the findings beside them, and the blank list."""

from collections.abc import Iterator, Sequence

from palier.lists.layout import OWN_PREFIX, Layout
from palier.lists.sheets import Sheet, Value
from palier.reporting.audit_wording import (
    MATCHES,
    STATUSES,
    alternative_text,
)
from palier.results.audit import Audit, AuditRow
from palier_explain.report.document import capital
from palier_explain.style import Style
from palier_solver.knowledge import Knowledge
from palier_solver.wording import Text

_ADDED = (
    Text("verdict"),
    Text("match"),
    Text("part"),
    Text("maker"),
    Text("margin"),
    Text("findings"),
    Text("alternatives"),
    Text("conditions"),
    Text("warnings"),
    Text("assumed", context="column"),
)
_OF_CASES = (Text("Case"), Text("Title"), Text("Part"))
_TEMPLATE = (
    Text("Item"),
    Text("Designation"),
    Text("Maker"),
    Text("Qty"),
)


def annotated(audit: Audit, style: Style) -> list[Sheet]:
    added = [f"{OWN_PREFIX} {style.say(title)}" for title in _ADDED]
    if not audit._layouts:
        rows = [[row.sheet, row.item, row.text, *_findings(row, style)] for row in audit.rows]
        return [Sheet("", [[*map(style.say, _OF_CASES), *added], *rows])]
    return [
        Sheet(layout.sheet.name, list(_beside(layout, audit, added, style)), layout.sheet.separator)
        for layout in audit._layouts
    ]


def template(knowledge: Knowledge, style: Style) -> Sheet:
    """A column for each field that lists are expected to have."""
    header = [style.say(title) for title in _TEMPLATE]
    for field in knowledge.form.fields.values():
        if field.spec.headings:
            title, unit = style.say(field.spec.title), field.spec.unit or next(iter(field.spec.units.values()), "")
            header.append(capital(title) + (f" ({style.converted(1, unit)[1]})" if unit else ""))
    return Sheet("", [header])


def _beside(layout: Layout, audit: Audit, added: Sequence[str], style: Style) -> Iterator[list[Value]]:
    """The columns of an earlier audit give way to this one's."""
    sheet = layout.sheet
    earlier = {column.position for column in layout.columns if column.is_own}
    kept = [index for index in range(max(map(len, sheet.rows))) if index not in earlier]
    found = {row.row - 1: row for row in audit.rows if row.sheet == sheet.name}
    if layout.header is None:
        yield [*[""] * len(kept), *added]
    for index, row in enumerate(sheet.rows):
        cells = [row[position] if position < len(row) else "" for position in kept]
        yield [*cells, *(added if index == layout.header else _findings(found[index], style) if index in found else ())]


def _findings(row: AuditRow, style: Style) -> list[str]:
    return [
        style.say(STATUSES[row.status]),
        "" if row.status == "skipped" else style.say(MATCHES[row.match]),
        row.designation or "",
        row.maker or "",
        style.margin(row.margin),
        " ".join(row.findings),
        " / ".join(alternative_text(other, style) for other in row.replacements),
        "; ".join(row.conditions),
        " ".join([*row.cautions, *row.warnings]),
        "; ".join(row.assumptions),
    ]
