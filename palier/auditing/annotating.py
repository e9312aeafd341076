"""The user's own sheets with the findings beside them, and the blank list."""

from collections.abc import Sequence

from palier.lists.headers import OWN_PREFIX
from palier.lists.layout import Layout
from palier.lists.sheets import Marks, Sheet, Value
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
    tables: dict[Sheet, list[Layout]] = {}
    for layout in audit._layouts:
        tables.setdefault(layout.sheet, []).append(layout)
    return [_beside(sheet, layouts, audit, added, style) for sheet, layouts in tables.items()]


def template(knowledge: Knowledge, style: Style) -> Sheet:
    """A column for each field that lists are expected to have."""
    header = [style.say(title) for title in _TEMPLATE]
    for field in knowledge.form.fields.values():
        if field.spec.headings:
            title, unit = style.say(field.spec.title), field.spec.unit or next(iter(field.spec.units.values()), "")
            header.append(capital(title) + (f" ({style.converted(1, unit)[1]})" if unit else ""))
    return Sheet("", [header])


def _beside(sheet: Sheet, layouts: Sequence[Layout], audit: Audit, added: Sequence[str], style: Style) -> Sheet:
    """The columns of an earlier audit give way to this one's. What was hidden stays so."""
    earlier = {column.position for layout in layouts for column in layout.columns if column.is_own}
    kept = [index for index in range(max(map(len, sheet.rows))) if index not in earlier]
    found = {row.row - 1: row for row in audit.rows if row.sheet == sheet.name}
    headers = {layout.header for layout in layouts}
    rows: list[list[Value]] = [[*[""] * len(kept), *added]] if None in headers else []
    down, across, marks = len(rows), {old: new for new, old in enumerate(kept)}, sheet.marks
    for index, row in enumerate(sheet.rows):
        cells = [row[position] if position < len(row) else "" for position in kept]
        rows.append(
            [*cells, *(added if index in headers else _findings(found[index], style) if index in found else ())]
        )
    moved = Marks(
        hidden_rows={index + down for index in marks.hidden_rows if index < len(sheet.rows)},
        hidden_columns={across[index] for index in marks.hidden_columns if index in across},
        levels={index + down: level for index, level in marks.levels.items() if index < len(sheet.rows)},
        indents={(r + down, across[c]): indent for (r, c), indent in marks.indents.items() if c in across},
        comments={(r + down, across[c]): text for (r, c), text in marks.comments.items() if c in across},
    )
    return Sheet(sheet.name, rows, sheet.separator, marks=moved, hidden=sheet.hidden)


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
