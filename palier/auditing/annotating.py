"""The user's own sheets with the findings beside them, and the blank list."""

from collections.abc import Iterable, Iterator, Sequence

from palier.auditing.layout import OWN_PREFIX, Layout
from palier.auditing.results import Alternative, Audit, AuditRow, Status
from palier.auditing.sheets import Sheet, Value
from palier_explain.report.document import capital
from palier_explain.style import VERDICTS, Style
from palier_solver.designations.model import Match
from palier_solver.knowledge import Knowledge
from palier_solver.vocabulary import Text

STATUSES: dict[Status, Text] = {
    "fail": VERDICTS["fail"],
    "open": VERDICTS["open"],
    "bad": Text("bad row", "illisible"),
    "pass": VERDICTS["pass"],
    "skipped": VERDICTS["n/a"],
}
MATCHES: dict[Match, Text] = {
    "exact": Text("exact", "exacte"),
    "equivalent": Text("equivalent", "équivalente"),
    "ambiguous": Text("ambiguous", "ambiguë"),
    "unknown": Text("unknown", "inconnue"),
}

_ADDED = (
    Text.same("verdict"),
    Text("match", "correspondance"),
    Text("part", "pièce"),
    Text("maker", "fabricant"),
    Text("margin", "marge"),
    Text("findings", "constats"),
    Text("alternatives", "remplacements"),
    Text.same("conditions"),
    Text("warnings", "avertissements"),
    Text("assumed", "hypothèses"),
)
_OF_CASES = (Text("Case", "Cas"), Text("Title", "Titre"), Text("Part", "Pièce"))
_TEMPLATE = (
    Text("Item", "Repère"),
    Text("Designation", "Désignation"),
    Text("Maker", "Fabricant"),
    Text("Qty", "Qté"),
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


def alternative_text(other: Alternative, style: Style) -> str:
    text = f"{other.designation} ({'; '.join([other.maker, *other.differences])})"
    provided = Text("{part}, with {conditions}", "{part}, avec {conditions}")
    return style.say(provided, part=text, conditions="; ".join(other.conditions)) if other.conditions else text


def match_note(row: AuditRow, style: Style) -> str:
    return "" if row.match == "exact" or row.status == "skipped" else f"({style.say(MATCHES[row.match])})"


def most_urgent(rows: Iterable[AuditRow], most: int) -> list[AuditRow]:
    return sorted(rows, key=lambda row: list(STATUSES).index(row.status))[:most]


def common_assumptions(rows: Iterable[AuditRow]) -> list[str]:
    """Those of every row that is checked."""
    assumed = [row.assumptions for row in rows if row.part_verdict]
    return [said for first in assumed[:1] for said in first if all(said in others for others in assumed)]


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
        " ".join(row.warnings),
        "; ".join(row.assumptions),
    ]
