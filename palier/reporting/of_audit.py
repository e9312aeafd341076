"""The report on an audit."""

from collections.abc import Iterator, Sequence
from pathlib import PurePath
from textwrap import shorten

from palier.reporting.audit_wording import STATUSES, alternative_text, common_assumptions, match_note, most_urgent
from palier.reporting.stamp import Item, Stamp, fingerprints, stamped
from palier.results.audit import Audit, AuditRow
from palier_explain import labels, sentences
from palier_explain.report import front, sections
from palier_explain.report.document import Block, Bullets, Cell, Document, Paragraph, Span, Table, lines, section
from palier_explain.style import Style, sentence
from palier_solver.errors import InputError, Place
from palier_solver.wording import Text

MAX_ROWS = 5000

_ON_PAGE_ONE = 6
_LONGEST_TEXT = 200
_TOO_LONG = Text(
    "has more than {max_rows} rows, the limit of a report. Split it, or write the findings as .xlsx or .csv.",
    max_rows=MAX_ROWS,
)
_FIRST = Text("The rows that most need attention")
_ROW, _TEXT, _FINDINGS = labels.ROW, Text("Listed as"), labels.FINDINGS


def audit_document(audit: Audit, style: Style) -> Document:
    if len(audit.rows) > MAX_ROWS:
        raise InputError(_TOO_LONG, Place(audit.name))
    knowledge, shared = audit._knowledge, audit._shared
    notes = {key: fact for key, fact in shared.items() if isinstance(fact, str)}
    name, author = PurePath(audit.name).name or audit.name, notes.get("author", "")
    title = style.joined(notes["title"], name) if "title" in notes else name
    counts = (style.joined(style.say(word), str(audit.counts[status])) for status, word in STATUSES.items())
    total = style.joined(style.say(Text("Rows")), str(len(audit.rows)))
    troubled = most_urgent((row for row in audit.rows if row.verdict in ("fail", "open")), _ON_PAGE_ONE)
    first = [(*_named(row, audit, style, 60), shorten(_deciding(row), 230, placeholder="…")) for row in troubled]
    common = common_assumptions(audit.rows)
    rows = [(*_named(row, audit, style, _LONGEST_TEXT), _account(row, common, style)) for row in audit.rows]
    blocks = [
        *front.opening(Text("Audit of a parts list"), title, notes, style),
        front.banner(audit.verdict, [f"{total} ({', '.join(counts)})."], style),
        *section(3, style.say(_FIRST), [_table(first, style)]),
        front.signatures(author, style),
        *section(2, style.say(Text("How the list was read")), _reading(audit, style)),
        *section(2, style.say(Text("Shared duty")), [sections.given(knowledge, shared, style)]),
        *section(
            2,
            style.say(Text("Assumed for every row checked")),
            [Paragraph(" ".join(map(sentence, common)))] if common else [],
        ),
        *section(2, style.say(Text("Every row")), [_table(rows, style)]),
    ]
    items = [_item(row, name if row.sheet == audit.name else row.sheet) for row in audit.rows]
    marks = fingerprints(knowledge, audit.shared_duty, items)
    stamp = Stamp(kind="audit", verdict=audit.verdict, fingerprints=marks, shared=audit.shared_duty, items=items)
    return stamped(title, author, blocks, stamp, style)


def _item(row: AuditRow, sheet: str) -> Item:
    kept = row.model_dump(
        include={"row", "item", "quantity", "text", "match", "designation", "maker", "status", "options"}
    )
    return Item(**kept, sheet=sheet, case=row.duty, verdict=row.part_verdict)


def _table(rows: Sequence[Sequence[Cell]], style: Style) -> Table:
    return Table(
        [style.say(_ROW), style.say(_TEXT), style.say(labels.VERDICT), style.say(_FINDINGS)], rows, (6, 25, 11, 58)
    )


def _named(row: AuditRow, audit: Audit, style: Style, longest: int) -> tuple[Cell, Cell, Cell]:
    def cut(text: str) -> str:
        return text if len(text) <= longest else text[:longest] + "…"

    sheet = row.sheet if len(audit.sheets) != 1 and row.sheet != audit.name else ""
    place = " · ".join(filter(None, [cut(sheet), cut(row.item), row.quantity and f"× {cut(row.quantity)}"]))
    part = " ".join(filter(None, [row.designation if row.designation != row.text else "", match_note(row, style)]))
    text = lines(cut(row.text), Span("strong", part), Span("small", place))
    return str(row.row), text, Span(row.verdict, style.say(STATUSES[row.status]))


def _deciding(row: AuditRow) -> str:
    kinds = ("verdict",) if row.status == "fail" else ("input", "contradiction", "verdict", "name")
    return next((remark.message for kind in kinds for remark in row.remarks if remark.kind == kind), "")


def _account(row: AuditRow, common: Sequence[str], style: Style) -> Cell:
    def small(title: Text, items: Sequence[str]) -> Span:
        return Span("small", style.joined(style.say(title), "; ".join(items) + ".") if items else "")

    lead = style.say(labels.PASSES_IN_ITS_PLACE)
    duty = [
        f"{key} {value}"
        for key, value in _flat(row.duty)
        if row.part_verdict and key not in ("format", "title", "part")
    ]
    return lines(
        *row.findings,
        *(sentences.caution(said, style) for said in row.cautions if row.part_verdict != "fail"),
        *(style.joined(lead, alternative_text(other, style) + ".") for other in row.replacements),
        small(Text("Duty"), [shorten(said, _LONGEST_TEXT, placeholder="…") for said in duty]),
        small(labels.CONDITIONS, row.conditions if row.part_verdict == "pass" else []),
        small(labels.ASSUMED, [said for said in row.assumptions if said not in common]),
        Span("small", " ".join(row.warnings) if row.part_verdict == "pass" else ""),
    )


def _flat(data: object, key: str = "") -> Iterator[tuple[str, str]]:
    if isinstance(data, dict):
        for name, value in data.items():
            yield from _flat(value, f"{key}.{name}".removeprefix("."))
    elif isinstance(data, list):
        yield key, " | ".join(", ".join(" ".join(pair).strip() for pair in _flat(item)) for item in data)
    else:
        yield key, str(data).lower() if isinstance(data, bool) else str(data)


def _reading(audit: Audit, style: Style) -> Iterator[Block]:
    for sheet in audit.sheets:
        read = (f"{column.letter} ({column.heading}) → {column.holds}" for column in sheet.columns if column.holds)
        title = style.say(labels.COLUMNS_READ) + f" ({sheet.name})" * (len(audit.sheets) > 1)
        yield Paragraph(style.joined(title, ", ".join(read) + "."))
    yield Bullets(audit.notes)
