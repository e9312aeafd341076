"""The page that makes a case from a file of loads. The file is not kept."""

from collections.abc import Mapping
from functools import partial

from fastapi import APIRouter, Request, Response
from markupsafe import Markup

from palier.histories.rows import MAX_BYTES
from palier.interview.engine import State
from palier.operations.loading import knowledge_of
from palier.web.address import Address, Addressed
from palier.web.bodies import read_upload, status_of
from palier.web.jobs import Work
from palier.web.rendering import Screen
from palier.web.service import Served
from palier.web.waiting import for_page
from palier_solver.case.editing import edited
from palier_solver.errors import InputError, quoted
from palier_solver.files.documents import Document
from palier_solver.files.numerals import read_number
from palier_solver.wording import Text

router = APIRouter()


@router.get("/duty")
def form(service: Served, address: Addressed) -> Response:
    service.workers.warm_up()
    return _page(address)


@router.post("/duty")
async def read_loads(request: Request, address: Addressed) -> Response:
    try:
        upload = await read_upload(request, MAX_BYTES)
    except InputError as error:
        return _page(address, error)
    fields = {name: value.strip() for name, value in upload.fields.items() if value.strip()}
    return await for_page(request, address, partial(_answer, address, upload.name, fields), upload.file)


def _answer(address: Address, name: str, fields: Mapping[str, str], work: Work) -> Response:
    try:
        return _made(address, name, fields, work)
    except InputError as error:
        return _page(address, error)


def _made(address: Address, name: str, fields: Mapping[str, str], work: Work) -> Response:
    from palier.histories.duty import duty
    from palier.histories.table import named_columns

    made = duty(
        work.content,
        name=name,
        case=knowledge_of(*work.folders).read_case(Document(address.state.case)),
        columns=named_columns(_listed(fields, "column")),
        column_units=_listed(fields, "unit"),
        ignore=_listed(fields, "ignore"),
        sheet=fields.get("sheet"),
        joint=fields.get("joint"),
        axis=fields.get("axis"),
        decimal=fields.get("decimal"),
        rate=number_in(fields, "rate"),
        noise=number_in(fields, "noise"),
        direction=fields.get("direction"),
        lang=address.style.language,
        units=address.style.units,
    )
    onward = address.afresh().holding(State(case=edited(made.case, {"format": None})))
    # The chart escapes its own text.
    shown = {"figures": made._figures, "steps": made._steps, "chart": Markup(made.to_svg()), "notes": made.notes}
    return _page(address, None, name=name, onward=onward, **shown)


def _page(address: Address, error: InputError | None = None, **shown: object) -> Response:
    return Screen(address.showing()).respond("duty.html", status_of(error), error=error, **shown)


def _listed(fields: Mapping[str, str], name: str) -> list[str]:
    """Between semicolons, since one item may name several columns."""
    return [item.strip() for item in fields.get(name, "").split(";") if item.strip()]


def number_in(fields: Mapping[str, str], name: str) -> float | None:
    try:
        return read_number(fields[name]) if name in fields else None
    except InputError as error:
        raise InputError(Text.join(" ", [f"--{name}", quoted(fields[name]), error.problem]), field=name) from None
