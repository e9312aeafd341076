"""The HTTP API: the command line's JSON. These routes are answered at once; those of `api_jobs` need a worker."""

from collections.abc import Sequence
from typing import Annotated, Any, get_args

from fastapi import APIRouter, Depends, Query, Request, Response
from pydantic import Field

from palier.operations import parts as listing
from palier.operations import show as showing
from palier.operations.check import check_case
from palier.operations.loading import style_of
from palier.operations.select import selection_of
from palier.results.assembly import AssemblyResult
from palier.results.base import Result
from palier.results.check import CheckResult
from palier.results.selection import Selection
from palier.web.bodies import GIVEN_TWICE, case_document, read_body
from palier.web.service import Served
from palier_explain.style import Units
from palier_solver.case.fields import MAX_TEXT
from palier_solver.case.reading import MAX_CASE_BYTES
from palier_solver.errors import InputError, quoted, suggestion
from palier_solver.evaluation.datasheets import takes_datasheet
from palier_solver.knowledge import Knowledge
from palier_solver.wording import LANGUAGES, Language, Text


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

MakerQuery = Annotated[str | None, Query(description="Whose part, when makers share a designation.")]

CASE_BODY: dict[str, Any] = {
    "requestBody": {
        "required": True,
        "content": {"application/json": {"schema": {"$ref": "#/components/schemas/Case"}}},
    }
}

_NO_PART = Text("no part is named. Add ?part=DESIGNATION to the address, or part to the case.")

_NO_TEXT = Text("no part is named. Add ?text=DESIGNATION to the address.")
_TOO_LONG = Text("{name} is over {limit} characters. Shorten it.", limit=MAX_TEXT)

REFUSALS: dict[int | str, dict[str, Any]] = {
    413: {"model": Problem, "description": f"A case is over {MAX_CASE_BYTES // 1024} kB, or a file over its limit."},
    422: {"model": Problem, "description": "The body or a parameter is refused."},
}

router = APIRouter(prefix="/api", responses=REFUSALS)


@router.post("/select", operation_id="select", response_model=Selection, openapi_extra=CASE_BODY)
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
    refuse_other_parameters(request, "rank")
    style, document = style_of(lang, units), case_document(body, "", "body")
    with service.turn() as knowledge:
        return as_response(selection_of(knowledge, knowledge.read_case(document), rank, style))


@router.post("/check", operation_id="check", response_model=CheckResult | AssemblyResult, openapi_extra=CASE_BODY)
def check(
    request: Request,
    service: Served,
    body: Body,
    part: Annotated[
        str | None, Query(description="A designation. Default: the case's part, datasheet or assembly.")
    ] = None,
    maker: MakerQuery = None,
    lang: LangQuery = "en",
    units: UnitsQuery = "metric",
) -> Response:
    """Check one part, or an assembly, with every number and source. The status is 200 whatever the verdict."""
    refuse_other_parameters(request, "part", "maker")
    style, document = style_of(lang, units), case_document(body, "", "body")
    with service.turn() as knowledge:
        case = knowledge.read_case(document)
        refuse_unknown_maker(knowledge, maker)
        if not (part or case.part or takes_datasheet(case.facts) or knowledge.assembly_of(case.facts)):
            raise InputError(_NO_PART, field="part")
        return as_response(check_case(knowledge, case, part, maker, style))


@router.get("/show", operation_id="show", response_model=showing.Lookup)
def show(
    request: Request,
    service: Served,
    text: Annotated[str, Query(description="A designation, however it is written.")] = "",
    maker: MakerQuery = None,
    lang: LangQuery = "en",
    units: UnitsQuery = "metric",
) -> Response:
    """Find a part from its name, and those that fit in its place. The status is 200 whatever the match."""
    refuse_other_parameters(request, "text", "maker")
    if not text.strip():
        raise InputError(_NO_TEXT, field="text")
    with service.turn() as knowledge:
        rules, catalogue = knowledge.folders
        return as_response(showing.show(text, maker=maker, lang=lang, units=units, rules=rules, catalogue=catalogue))


@router.get("/parts", operation_id="parts", response_model=listing.PartList)
def parts(
    request: Request,
    service: Served,
    text: Annotated[str, Query(description="Part of a designation.")] = "",
    family: Annotated[list[str] | None, Query(description="Such as rod_end or bush.")] = None,
    maker: Annotated[list[str] | None, Query(description="Such as fli or schaeffler.")] = None,
    series: Annotated[list[str] | None, Query(description="Such as GIS.")] = None,
    bore: Annotated[str | None, Query(description="Such as 16, 5/8 in or 10..20.")] = None,
    outer: Annotated[str | None, Query(description="The outside diameter, written like the bore.")] = None,
    thread: Annotated[str | None, Query(description="Such as M16 or M16x1.5.")] = None,
    gender: Annotated[list[str] | None, Query(description="female, male or weld_on.")] = None,
    hand: Annotated[str | None, Query(description="right or left.")] = None,
    lang: LangQuery = "en",
    units: UnitsQuery = "metric",
) -> Response:
    """List and filter the catalogue, with every figure of each part."""
    lists = ("family", "maker", "series", "gender")
    refuse_other_parameters(request, "text", "bore", "outer", "thread", "hand", repeatable=lists)
    style_of(lang, units)
    with service.turn() as knowledge:
        rules, catalogue = knowledge.folders
        try:
            found = listing.parts(
                text, family=family, maker=maker, series=series, bore=bore, outer=outer, thread=thread, gender=gender,
                hand=hand, rules=rules, catalogue=catalogue,
            )  # fmt: skip
        except InputError as error:  # The filters are read as the keys of a case.
            raise InputError(error.problem, field=error.field and error.field.removeprefix("require.")) from None
    return as_response(found)


def refusal(language: Language, error: InputError, status: int) -> Response:
    """A line number means something only in a file."""
    message = error.say(language) if error.place.file else error.problem.say(language)
    return as_response(Problem(field=error.field, message=message), status)


def refuse_unknown_maker(knowledge: Knowledge, maker: str | None) -> None:
    makers = knowledge.form.fields["require.maker"]
    if maker and not makers.accepts(maker):
        said, cure = quoted(maker), suggestion(maker, makers.words)
        raise InputError(Text("maker {said} is unknown. {cure}", said=said, cure=cure), field="maker")


def as_response(result: Result, status: int = 200) -> Response:
    return Response(result.to_json() + "\n", status, media_type="application/json")


def refuse_other_parameters(request: Request, *own: str, repeatable: Sequence[str] = ()) -> None:
    """A misspelt `part` would otherwise check the case's own part, and might pass."""
    known = [*own, *repeatable, "lang", "units"]
    for name, value in request.query_params.multi_items():
        if name not in known:
            said, cure = quoted(name), suggestion(name, known)
            problem = Text("unknown parameter {said}. {cure}", said=said, cure=cure)
            raise InputError(problem, field=name[:60])
        if name not in repeatable and len(request.query_params.getlist(name)) > 1:
            raise InputError(GIVEN_TWICE.filled(name=name), field=name)
        if len(value) > MAX_TEXT:
            raise InputError(_TOO_LONG.filled(name=name), field=name)
