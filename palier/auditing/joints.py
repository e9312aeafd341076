"""The load cases of one joint share a verdict: that of the worst."""

import math
from collections.abc import Sequence

from palier.lists.entries import Entry
from palier.lists.headings import RADIAL
from palier.results.audit import AuditRow, Remark
from palier_explain.style import Style
from palier_solver.errors import quoted
from palier_solver.wording import Text

_WORST_FIRST = ("fail", "bad", "open", "pass", "skipped")
_TOGETHER = Text("The {count} load cases of this joint are judged together. The worst is {worst}.")
_NAMED = Text("{name}, in row {row}")
_UNNAMED = Text("in row {row}")


def judged_together(entries: Sequence[Entry], rows: Sequence[AuditRow], style: Style) -> list[AuditRow]:
    joints: dict[tuple[str, int], list[int]] = {}
    for at, entry in enumerate(entries):
        if entry.joint and rows[at].status != "skipped":
            joints.setdefault((entry.sheet, entry.joint.first), []).append(at)
    found = list(rows)
    for members in joints.values():
        at = min(members, key=lambda member: _rank(entries[member], rows[member]))
        worst, joint = rows[at], entries[at].joint
        name = _NAMED.filled(name=quoted(joint.load_case)) if joint and joint.load_case else _UNNAMED
        said = style.say(_TOGETHER, count=len(members), worst=name.filled(row=worst.row))
        remarks = [*worst.remarks, Remark(kind="verdict", message=said)]
        shared: dict[str, object] = {"remarks": remarks, "findings": [remark.message for remark in remarks]}
        if len({repr({**entries[member].facts, RADIAL: None}) for member in members}) > 1:
            # Another part was tried under the worst case alone, and each case has its own conditions.
            remarks = [remark for remark in remarks if remark.kind != "oversized"]
            shared = {"remarks": remarks, "findings": [remark.message for remark in remarks]}
            shared |= {"alternatives": [], "replacements": []}
            for field in ("conditions", "cautions", "warnings", "assumptions"):
                shared[field] = list(dict.fromkeys(s for m in (at, *members) for s in getattr(rows[m], field)))
        for member in members:
            own = rows[member].model_dump(include={"row", "item", "quantity", "text"})
            if rows[member].status != "bad" or member == at:  # A bad row keeps its own fault.
                found[member] = worst.model_copy(update=shared | own)
    return found


def _rank(entry: Entry, row: AuditRow) -> tuple[int, float, float]:
    load = entry.facts.get(RADIAL)
    margin = math.inf if row.margin is None else round(row.margin, 9)
    return _WORST_FIRST.index(row.status), margin, -load if isinstance(load, float) else 0
