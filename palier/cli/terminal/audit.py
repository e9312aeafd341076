"""An audit's rows, and its progress."""

import sys
import time

from rich.text import Text as Styled

from palier.cli.terminal.page import COLOURS, Cell, Page
from palier.reporting.audit_wording import STATUSES, alternative_text, common_assumptions, match_note, most_urgent
from palier.results.audit import Audit, AuditRow
from palier_explain import labels, sentences
from palier_explain.style import Style
from palier_solver.errors import quoted
from palier_solver.wording import Text

_MOST_ROWS = 100
_LONGEST_TEXT = 120
_SECONDS = 2
_COUNTS = Text("Rows: {rows}. Pass: {pass}. Fail: {fail}. Open: {open}. Bad: {bad}. Not bearings: {skipped}.")
_MORE = Text("These are the {shown} that most need attention. For the others, use --all or -o.")


class Progress:
    """On standard error, and only once a run has lasted a while."""

    def __init__(self, style: Style) -> None:
        self._style = style
        self._last = time.monotonic()
        self._shown = False

    def __call__(self, done: int, total: int) -> None:
        if time.monotonic() - self._last >= _SECONDS or (self._shown and done == total):
            self._last, self._shown = time.monotonic(), True
            said = self._style.say(Text("{done} of {total} rows"), done=done, total=total)
            print(said, end="\r" if sys.stderr.isatty() and done < total else "\n", file=sys.stderr, flush=True)


def print_audit(audit: Audit, style: Style, show_all: bool) -> None:
    page, rows = Page(style), audit.rows
    if not show_all and len(rows) > _MOST_ROWS:
        rows = most_urgent(rows, _MOST_ROWS)
    shared = common_assumptions(rows)
    places = len(audit.sheets) != 1
    cells: list[list[Cell]] = [
        [
            str(row.row),
            "\n".join(filter(None, [row.sheet * places, _shortened(row.text)])),
            _part(row, style),
            Styled(style.say(STATUSES[row.status]), style=COLOURS[row.verdict]),
            "\n".join(_account(row, shared, style)),
        ]
        for row in rows
    ]
    header = [labels.ROW, Text("Text"), labels.PART, labels.VERDICT]
    page.table([*header, labels.FINDINGS], cells, "rwllw")
    page.line()
    counts = {str(status): count for status, count in audit.counts.items()}
    page.line(style.say(_COUNTS, rows=len(audit.rows), **counts), COLOURS[audit.verdict])
    if len(rows) < len(audit.rows):
        page.line(style.say(_MORE, shown=len(rows)))
    for sheet in audit.sheets:
        read = (f"{c.letter} {quoted(c.heading)} → {c.holds}" for c in sheet.columns if c.holds)
        title = style.say(labels.COLUMNS_READ) + f" ({sheet.name})" * places
        page.line(style.joined(title, ", ".join(read) + "."), "dim")
    for note in audit.notes:
        page.line(note)
    if shared:
        page.heading(Text("Assumed for every row that is checked"))
        page.line("; ".join(shared))


def _shortened(text: str) -> str:
    return text if len(text) <= _LONGEST_TEXT else text[:_LONGEST_TEXT] + "…"


def _part(row: AuditRow, style: Style) -> str:
    return "\n".join(filter(None, [row.designation, match_note(row, style)]))


def _account(row: AuditRow, shared: list[str], style: Style) -> list[str]:
    lines = [*row.findings, *(sentences.caution(said, style) for said in row.cautions if row.part_verdict != "fail")]
    if row.part_verdict == "pass":
        lines += row.warnings
        if row.conditions:
            lines.append(style.joined(style.say(labels.CONDITIONS), "; ".join(row.conditions) + "."))
        if own := [said for said in row.assumptions if said not in shared]:
            lines.append(style.joined(style.say(labels.ASSUMED), "; ".join(own) + "."))
    lead = style.say(labels.PASSES_IN_ITS_PLACE)
    return [*lines, *(style.joined(lead, alternative_text(other, style) + ".") for other in row.replacements)]
