"""The HTTP API: the command line's JSON."""

from typing import Annotated, Any, get_args

from fastapi import APIRouter, Depends, Query, Request, Response
from pydantic import Field

from palier.operations.check import check_case
from palier.operations.loading import style_of
from palier.operations.select import selection_of
from palier.results.assembly import AssemblyResult
from palier.results.base import Result
from palier.results.check import CheckResult
from palier.results.selection import Selection
from palier.web.bodies import case_document, read_body
from palier.web.service import Served
from palier_explain.style import Units
from palier_solver.case.reading import MAX_CASE_BYTES
from palier_solver.errors import InputError, quoted, suggestion
from palier_solver.evaluation.datasheets import takes_datasheet
from palier_solver.wording import LANGUAGES, Text


class Problem(Result):
    """Why a request is refused."""

    field: str | None = Field(description="A dotted case key, a query parameter, or body.")
    message: str = Field(description="The cause and the cure.")


async def _body(request: Request) -> bytes:
    return await read_body(request, MAX_CASE_BYTES)


Body = Annotated[bytes, Depends(_body)]
LangQuery = Annotated[str, Query(description="The language of the wording.", json_schema_extra={"enum": [*LANGUAGES]})]
UnitsQuery = Annotated[
    str,
    Query(description="The units of the wording. Figures stay metric.", json_schema_extra={"enum": [*get_args(Units)]}),
]

_CASE: dict[str, Any] = {
    "requestBody": {
        "required": True,
        "content": {"application/json": {"schema": {"$ref": "#/components/schemas/Case"}}},
    }
}

_NO_PART = Text("no part is named. Add ?part=DESIGNATION to the address, or part to the case.")

router = APIRouter(
    prefix="/api",
    responses={
        413: {"model": Problem, "description": f"The body is over {MAX_CASE_BYTES // 1024} kB."},
        422: {"model": Problem, "description": "The case or a parameter is refused."},
    },
)


@router.post("/select", operation_id="select", response_model=Selection, openapi_extra=_CASE)
def select(
    request: Request,
    service: Served,
    body: Body,
    rank: Annotated[
        str | None, Query(description="mass (the default), size, life, margin, price or preferred.")
    ] = None,
    lang: LangQuery = "en",
    units: UnitsQuery = "metric",
) -> Response:
    """Rank the parts, or the assemblies, that fit a case. The status is 200 whatever the verdict."""
    _refuse_other_parameters(request, "rank")
    style, document = style_of(lang, units), case_document(body, "", "body")
    with service.turn() as knowledge:
        return as_response(selection_of(knowledge, knowledge.read_case(document), rank, style))


@router.post("/check", operation_id="check", response_model=CheckResult | AssemblyResult, openapi_extra=_CASE)
def check(
    request: Request,
    service: Served,
    body: Body,
    part: Annotated[
        str | None, Query(description="A designation. Default: the case's part, datasheet or assembly.")
    ] = None,
    maker: Annotated[str | None, Query(description="Whose part, when makers share a designation.")] = None,
    lang: LangQuery = "en",
    units: UnitsQuery = "metric",
) -> Response:
    """Check one part, or an assembly, with every number and source. The status is 200 whatever the verdict."""
    _refuse_other_parameters(request, "part", "maker")
    style, document = style_of(lang, units), case_document(body, "", "body")
    with service.turn() as knowledge:
        case, makers = knowledge.read_case(document), knowledge.form.fields["require.maker"]
        if maker and not makers.accepts(maker):
            said, cure = quoted(maker), suggestion(maker, makers.words)
            problem = Text("maker {said} is unknown. {cure}", said=said, cure=cure)
            raise InputError(problem, field="maker")
        if not (part or case.part or takes_datasheet(case.facts) or knowledge.assembly_of(case.facts)):
            raise InputError(_NO_PART, field="part")
        return as_response(check_case(knowledge, case, part, maker, style))


def as_response(result: Result, status: int = 200) -> Response:
    return Response(result.to_json() + "\n", status, media_type="application/json")


def _refuse_other_parameters(request: Request, *own: str) -> None:
    """A misspelt `part` would otherwise check the case's own part, and might pass."""
    known = [*own, "lang", "units"]
    for name in request.query_params:
        if name not in known:
            said, cure = quoted(name), suggestion(name, known)
            problem = Text("unknown parameter {said}. {cure}", said=said, cure=cure)
            raise InputError(problem, field=name[:60])
        if len(request.query_params.getlist(name)) > 1:
            problem = Text("{name} is given twice. Keep one.", name=name)
            raise InputError(problem, field=name)
