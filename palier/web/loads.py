"""The page that makes a case from a file of loads. The file is not kept."""

from collections.abc import Mapping

from fastapi import APIRouter, Request, Response
from markupsafe import Markup
from starlette.concurrency import run_in_threadpool

from palier.histories.duty import duty
from palier.histories.rows import MAX_BYTES
from palier.histories.table import named_columns
from palier.interview.engine import State
from palier.web.address import Address, Addressed
from palier.web.bodies import Upload, read_upload, status_of
from palier.web.rendering import Screen
from palier.web.service import Served, Service
from palier_solver.case.editing import edited
from palier_solver.errors import InputError, quoted
from palier_solver.files.documents import Document
from palier_solver.files.numerals import read_number
from palier_solver.wording import Text

router = APIRouter()


@router.get("/duty")
def form(address: Addressed) -> Response:
    return _page(address)


@router.post("/duty")
async def read_loads(request: Request, service: Served, address: Addressed) -> Response:
    try:
        return await run_in_threadpool(_made, service, address, await read_upload(request, MAX_BYTES))
    except InputError as error:
        return _page(address, error)


def _made(service: Service, address: Address, upload: Upload) -> Response:
    fields = {name: value.strip() for name, value in upload.fields.items() if value.strip()}
    with service.turn() as knowledge:
        made = duty(
            upload.content,
            name=upload.name,
            case=knowledge.read_case(Document(address.state.case)),
            columns=named_columns(_listed(fields, "column")),
            column_units=_listed(fields, "unit"),
            ignore=_listed(fields, "ignore"),
            sheet=fields.get("sheet"),
            joint=fields.get("joint"),
            axis=fields.get("axis"),
            decimal=fields.get("decimal"),
            rate=_number(fields, "rate"),
            noise=_number(fields, "noise"),
            direction=fields.get("direction"),
            lang=address.style.language,
            units=address.style.units,
        )
    onward = address.afresh().holding(State(case=edited(made.case, {"format": None})))
    # The chart escapes its own text.
    shown = {"figures": made._figures, "steps": made._steps, "chart": Markup(made.to_svg()), "notes": made.notes}
    return _page(address, None, name=upload.name, onward=onward, **shown)


def _page(address: Address, error: InputError | None = None, **shown: object) -> Response:
    return Screen(address.showing()).respond("duty.html", status_of(error), error=error, **shown)


def _listed(fields: Mapping[str, str], name: str) -> list[str]:
    """Between semicolons, since one item may name several columns."""
    return [item.strip() for item in fields.get(name, "").split(";") if item.strip()]


def _number(fields: Mapping[str, str], name: str) -> float | None:
    try:
        return read_number(fields[name]) if name in fields else None
    except InputError as error:
        raise InputError(Text.join(" ", [f"--{name}", quoted(fields[name]), error.problem]), field=name) from None
