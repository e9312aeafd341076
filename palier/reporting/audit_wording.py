"""What the terminal, the page and the report all say of an audit's rows."""

from collections.abc import Iterable

from palier.results.audit import Alternative, AuditRow, Status
from palier_explain.style import VERDICTS, Style
from palier_solver.designations.model import Match
from palier_solver.wording import Text

STATUSES: dict[Status, Text] = {
    "fail": VERDICTS["fail"],
    "open": VERDICTS["open"],
    "bad": Text("bad row"),
    "pass": VERDICTS["pass"],
    "skipped": VERDICTS["n/a"],
}
MATCHES: dict[Match, Text] = {
    "exact": Text("exact"),
    "equivalent": Text("equivalent"),
    "ambiguous": Text("ambiguous"),
    "unknown": Text("unknown", context="designation"),
}


def alternative_text(other: Alternative, style: Style) -> str:
    text = f"{other.designation} ({'; '.join([other.maker, *other.differences])})"
    provided = Text("{part}, with {conditions}")
    return style.say(provided, part=text, conditions="; ".join(other.conditions)) if other.conditions else text


def match_note(row: AuditRow, style: Style) -> str:
    return "" if row.match == "exact" or row.status == "skipped" else f"({style.say(MATCHES[row.match])})"


def most_urgent(rows: Iterable[AuditRow], most: int) -> list[AuditRow]:
    return sorted(rows, key=lambda row: list(STATUSES).index(row.status))[:most]


def common_assumptions(rows: Iterable[AuditRow]) -> list[str]:
    """Those of every row that is checked."""
    assumed = [row.assumptions for row in rows if row.part_verdict]
    return [said for first in assumed[:1] for said in first if all(said in others for others in assumed)]
