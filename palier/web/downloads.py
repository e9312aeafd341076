"""Files that the page hands out."""

import re
import unicodedata
from functools import partial
from pathlib import PurePath

from fastapi import APIRouter, Request, Response

from palier.auditing.annotating import template
from palier.lists.writing import SHEET_WRITERS
from palier.operations.loading import knowledge_of
from palier.web.address import Address, Addressed
from palier.web.jobs import Work
from palier.web.media_types import media_type_of
from palier.web.questions import entries
from palier.web.service import Served
from palier.web.views import with_members
from palier.web.waiting import for_page
from palier_solver.case.editing import as_yaml, edited
from palier_solver.files.documents import Document

router = APIRouter()


@router.get("/case.yaml")
def case_file(service: Served, address: Addressed) -> Response:
    with service.turn() as knowledge:
        case = knowledge.read_case(Document(address.state.case))
        # An address holds only text, and a file should have YAML's own yes and no.
        fields = (knowledge.form.fields.get(key) for key, _ in entries(case.data, knowledge.form))
        flags = {field.key: case.facts[field.name] for field in fields if field and field.spec.type == "flag"}
        flags = {key: flag for key, flag in flags.items() if flag is not None}
    return attachment(f"{case.title or 'case'}.yaml", as_yaml(edited(case.data, flags)).encode())


@router.get("/report")
async def report_file(request: Request, address: Addressed, kind: str = "pdf") -> Response:
    return await for_page(request, address, partial(_report, address, kind))


def _report(address: Address, kind: str, work: Work) -> Response:
    from palier.reporting.report import report

    style, part, maker = address.style, address.get("part") or None, address.get("maker") or None
    knowledge = knowledge_of(*work.folders)
    case = with_members(knowledge, knowledge.read_case(Document(address.state.case)), address)
    made = report(case, part, format=kind, maker=maker, lang=style.language, units=style.units)
    return attachment(report_name(case.title, part, kind), made.content)


@router.get("/list.xlsx")
def blank_list(service: Served, address: Addressed) -> Response:
    with service.turn() as knowledge:
        return attachment("list.xlsx", SHEET_WRITERS[".xlsx"]([template(knowledge, address.style)], address.style))


def report_name(title: str | None, part: str | None, kind: str) -> str:
    return f"{' '.join(filter(None, [title, part])) or 'palier'}.{kind}"


def findings_name(listed: str, kind: str) -> str:
    return f"{PurePath(listed).stem}-palier.{kind}"


def attachment(name: str, content: bytes) -> Response:
    stem, _, suffix = name.rpartition(".")
    plain = unicodedata.normalize("NFKD", stem).encode("ascii", "ignore").decode()
    name = f"{re.sub(r'[^A-Za-z0-9_]+', '-', plain)[:80].strip('-') or 'palier'}.{suffix.lower()}"
    return Response(
        content,
        media_type=media_type_of(name),
        headers={"Content-Disposition": f'attachment; filename="{name}"'},
    )
