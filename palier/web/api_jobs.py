"""The routes of the HTTP API that a worker answers: audit, report and duty."""

from collections.abc import Collection, Mapping, Sequence
from functools import partial
from typing import Annotated, Any, NamedTuple

from fastapi import APIRouter, Query, Request, Response

from palier.histories import rows as histories
from palier.lists import sheets
from palier.operations.loading import knowledge_of, style_of
from palier.reporting.report import MEDIA_TYPES as REPORT_TYPES
from palier.results.audit import Audit
from palier.results.duty import Duty
from palier.web.api import (
    CASE_BODY,
    REFUSALS,
    Body,
    LangQuery,
    MakerQuery,
    Problem,
    UnitsQuery,
    as_response,
    refusal,
    refuse_other_parameters,
    refuse_unknown_maker,
)
from palier.web.bodies import GIVEN_TWICE, TooLargeError, Upload, case_document, read_file, read_upload
from palier.web.downloads import attachment, findings_name, report_name
from palier.web.jobs import Work
from palier.web.loads import number_in
from palier.web.media_types import MEDIA_TYPES
from palier.web.waiting import for_program
from palier_explain.style import Style
from palier_solver.case.model import Case
from palier_solver.case.reading import MAX_CASE_BYTES
from palier_solver.errors import InputError, quoted, suggestion
from palier_solver.wording import Text

_FINDINGS = ("json", "xlsx", "csv", "tsv", *REPORT_TYPES)
_VERDICT = "Palier-Verdict"
_NO_NAME = Text("the file has no name. Add ?name=list.xlsx to the address, or send it in a form, as file.")
_BAD_COLUMN = Text("column {said} needs the form KEY=COLUMN, as in part=B.")
_OTHER_FIELD = Text("a form takes file and case, not {said}. Put other parameters in the address.")

NameQuery = Annotated[str, Query(description="The file's name, whose ending tells its kind. Default: the form's.")]
SheetQuery = Annotated[str | None, Query(description="Only this sheet of a workbook.")]

_FILE = {"type": "string", "format": "binary"}
_CASE_FIELD = {"type": "string", "description": "A case, as JSON or YAML: what --case gives."}
_FORM = {"type": "object", "required": ["file"], "properties": {"file": _FILE, "case": _CASE_FIELD}}
_FILE_BODY = {
    "requestBody": {
        "required": True,
        "content": {"multipart/form-data": {"schema": _FORM}, "application/octet-stream": {"schema": _FILE}},
    }
}

router = APIRouter(
    prefix="/api",
    responses={
        **REFUSALS,
        503: {"model": Problem, "description": "The queue is full. Retry-After says when to try again."},
        504: {"model": Problem, "description": "The work was stopped at the server's time limit."},
    },
)


class _Asked(NamedTuple):
    """What goes to the worker beside the file."""

    name: str
    case: str | None
    style: Style

    def shared_case(self, work: Work) -> Case | None:
        document = None if self.case is None else case_document(self.case, "", "case")
        return None if document is None else knowledge_of(*work.folders).read_case(document)


def _files(kinds: Collection[str]) -> dict[int | str, dict[str, Any]]:
    content = {MEDIA_TYPES[kind].partition(";")[0]: {"schema": _FILE} for kind in kinds if kind != "json"}
    verdict = {"description": "pass, open, fail or n/a.", "schema": {"type": "string"}}
    return {200: {"content": content, "headers": {_VERDICT: verdict}}}


@router.post(
    "/audit", operation_id="audit", response_model=Audit, responses=_files(_FINDINGS), openapi_extra=_FILE_BODY
)
async def audit(
    request: Request,
    name: NameQuery = "",
    format: Annotated[str, Query(description="Of the findings.", json_schema_extra={"enum": [*_FINDINGS]})] = "json",
    column: Annotated[list[str] | None, Query(description="What a column holds, as in part=B.")] = None,
    ignore: Annotated[list[str] | None, Query(description="A column to leave out, or the cell of a note.")] = None,
    sheet: SheetQuery = None,
    lang: LangQuery = "en",
    units: UnitsQuery = "metric",
) -> Response:
    """Check a parts list, a case or a saved report, of up to 20 MB. The status is 200 whatever the verdict."""
    refuse_other_parameters(request, "name", "format", "sheet", repeatable=("column", "ignore"))
    _refuse_other_format(format, _FINDINGS)
    style, columns = style_of(lang, units), _columns(column or ())
    upload = await _upload(request, name, sheets.MAX_BYTES)
    asked = _Asked(upload.name, upload.fields.get("case"), style)
    task = partial(_audit, asked, format, {"columns": columns, "ignore": ignore or (), "sheet": sheet})
    return await for_program(request, task, partial(refusal, style.language), upload.file)


@router.post(
    "/report", operation_id="report", response_class=Response, responses=_files(REPORT_TYPES), openapi_extra=CASE_BODY
)
async def report(
    request: Request,
    body: Body,
    part: Annotated[
        str | None, Query(description="A designation. Default: the case's part, or else the recommended one.")
    ] = None,
    maker: MakerQuery = None,
    format: Annotated[str, Query(description="Of the report.", json_schema_extra={"enum": [*REPORT_TYPES]})] = "pdf",
    lang: LangQuery = "en",
    units: UnitsQuery = "metric",
) -> Response:
    """The justification report of a part or an assembly. The status is 200 whatever the verdict."""
    refuse_other_parameters(request, "part", "maker", "format")
    _refuse_other_format(format, REPORT_TYPES)
    style = style_of(lang, units)
    task = partial(_report, body, part or None, maker or None, format, style)
    return await for_program(request, task, partial(refusal, style.language))


@router.post("/duty", operation_id="duty", response_model=Duty, openapi_extra=_FILE_BODY)
async def duty(
    request: Request,
    name: NameQuery = "",
    column: Annotated[list[str] | None, Query(description="What a column holds, as in force=C.")] = None,
    unit: Annotated[list[str] | None, Query(description="A missing unit: kN, or C=rad.")] = None,
    ignore: Annotated[list[str] | None, Query(description="Columns to leave out: D,E; or others.")] = None,
    sheet: SheetQuery = None,
    joint: Annotated[str | None, Query(description="The joint, where the table has several.")] = None,
    axis: Annotated[str | None, Query(description="The component along the pin: x, y, z or none.")] = None,
    decimal: Annotated[str | None, Query(description="The decimal mark: point or comma.")] = None,
    rate: Annotated[str | None, Query(description="Samples a second, if there are no times.")] = None,
    noise: Annotated[str | None, Query(description="Movements up to this, in deg or mm, are noise.")] = None,
    direction: Annotated[str | None, Query(description="constant, pulsating or alternating.")] = None,
    lang: LangQuery = "en",
    units: UnitsQuery = "metric",
) -> Response:
    """Make a case from a table of load cases or a time history, of up to 128 MB."""
    words = {"sheet": sheet, "joint": joint, "axis": axis, "decimal": decimal, "direction": direction}
    refuse_other_parameters(request, "name", "rate", "noise", *words, repeatable=("column", "unit", "ignore"))
    style, figures = style_of(lang, units), {key: number_in(request.query_params, key) for key in ("rate", "noise")}
    upload = await _upload(request, name, histories.MAX_BYTES)
    options = {**words, **figures, "column_units": unit or (), "ignore": ignore or ()}
    task = partial(_duty, _Asked(upload.name, upload.fields.get("case"), style), column or (), options)
    return await for_program(request, task, partial(refusal, style.language), upload.file)


def _audit(asked: _Asked, kind: str, options: Mapping[str, Any], work: Work) -> Response:
    from palier.auditing import audit as running
    from palier.auditing.writers import WRITERS, writer_for

    style, name, (rules, catalogue) = asked.style, findings_name(asked.name, kind), work.folders
    writer = writer_for(name, WRITERS)
    result = running.audit(
        work.content, name=asked.name, case=asked.shared_case(work), progress=work.progress, lang=style.language,
        units=style.units, rules=rules, catalogue=catalogue, **options,
    )  # fmt: skip
    response = as_response(result) if kind == "json" else attachment(name, writer(result, style))
    response.headers[_VERDICT] = result.verdict
    return response


def _report(body: bytes, part: str | None, maker: str | None, kind: str, style: Style, work: Work) -> Response:
    from palier.reporting import report as writing

    knowledge = knowledge_of(*work.folders)
    case = knowledge.read_case(case_document(body, "", "body"))
    refuse_unknown_maker(knowledge, maker)
    made = writing.report(case, part, format=kind, maker=maker, lang=style.language, units=style.units)
    response = attachment(report_name(case.title, part, kind), made.content)
    response.headers[_VERDICT] = made.verdict
    return response


def _duty(asked: _Asked, columns: Sequence[str], options: Mapping[str, Any], work: Work) -> Response:
    from palier.histories import duty as reading
    from palier.histories.table import named_columns

    style, (rules, catalogue) = asked.style, work.folders
    made = reading.duty(
        work.content, name=asked.name, case=asked.shared_case(work), columns=named_columns(columns),
        lang=style.language, units=style.units, rules=rules, catalogue=catalogue, **options,
    )  # fmt: skip
    return as_response(made)


async def _upload(request: Request, name: str, limit: int) -> Upload:
    """A misspelt `case` would otherwise leave the rows without their duty."""
    if not request.headers.get("content-type", "").lower().startswith("multipart/"):
        if not name:
            raise InputError(_NO_NAME, field="name")
        return await read_file(request, limit, name)
    upload = await read_upload(request, limit)
    for field, value in upload.fields.items():
        if field != "case":
            raise InputError(_OTHER_FIELD.filled(said=quoted(field)), field=field[:60])
        if len(value.encode(errors="replace")) > MAX_CASE_BYTES:
            raise TooLargeError(MAX_CASE_BYTES, field)
    return upload._replace(name=name[-200:] or upload.name)


def _columns(items: Sequence[str]) -> dict[str, str]:
    columns = {}
    for item in items:
        key, _, column = (side.strip() for side in item.partition("="))
        if not key or not column:
            raise InputError(_BAD_COLUMN.filled(said=quoted(item)), field="column")
        if key in columns:
            raise InputError(GIVEN_TWICE.filled(name=quoted(key)), field="column")
        columns[key] = column
    return columns


def _refuse_other_format(kind: str, known: Collection[str]) -> None:
    if kind not in known:
        problem = Text("format {said} is unknown. {cure}", said=quoted(kind), cure=suggestion(kind, known))
        raise InputError(problem, field="format")
