"""An audit as a file, by the file's suffix."""

from collections.abc import Callable, Mapping
from pathlib import PurePath
from typing import TypeVar

from palier.auditing.annotating import annotated
from palier.lists.writing import SHEET_WRITERS
from palier.results.audit import Audit
from palier_explain.report.pdf import require_typst
from palier_explain.style import Style
from palier_solver.errors import InputError, Place
from palier_solver.wording import Text

Writer = Callable[[Audit, Style], bytes]
AnyWriter = TypeVar("AnyWriter")


def _beside_the_list(suffix: str) -> Writer:
    return lambda audit, style: SHEET_WRITERS[suffix](annotated(audit, style), style)


def _as_report(kind: str) -> Writer:
    def write(audit: Audit, _: Style) -> bytes:
        from palier.reporting.report import report

        return report(audit, format=kind).content

    return write


# A writer imports its heavy libraries when it is called.
WRITERS: dict[str, Writer] = {
    **{suffix: _beside_the_list(suffix) for suffix in SHEET_WRITERS},
    **{f".{kind}": _as_report(kind) for kind in ("pdf", "docx", "html", "md")},
    ".json": lambda audit, _: audit.to_json().encode(),
}


def writer_for(name: str, writers: Mapping[str, AnyWriter]) -> AnyWriter:
    if (suffix := PurePath(name).suffix.lower()) not in writers:
        known = ", ".join(writers)
        problem = Text("can't be written. End its name with one of: {known}.", known=known)
        raise InputError(problem, Place(name))
    if suffix == ".pdf":
        require_typst()  # before the work, and not after it
    return writers[suffix]
