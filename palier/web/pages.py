"""The page, and what an answer does to it."""

from collections.abc import Sequence
from typing import Any

from fastapi import APIRouter, Request, Response
from fastapi.responses import RedirectResponse

from palier.interview.engine import Interview
from palier.interview.prompts import CHECKLIST
from palier.web.address import Address, Addressed
from palier.web.bodies import status_of
from palier.web.datasheet import blanks, filled_in
from palier.web.questions import answered, panel
from palier.web.rendering import Screen
from palier.web.service import Served
from palier.web.views import VIEWS, view_name
from palier_solver.case.model import Case
from palier_solver.errors import InputError
from palier_solver.knowledge import Knowledge

router = APIRouter()

_WITHOUT_QUESTIONS = ("catalogue", "audit")


@router.get("/")
def page(service: Served, address: Addressed) -> Response:
    if address.get("view") == "audit":
        service.workers.warm_up()
    with service.turn() as knowledge:
        return whole_page(knowledge, address)


@router.get("/answer")
def answer(request: Request, service: Served, address: Addressed) -> Response:
    """A GET, since an answer changes nothing but the address."""
    question, values = _reply(request)
    with service.turn() as knowledge:
        try:
            state = answered(Interview(knowledge, address.style), address.state, question, values)
            return RedirectResponse(address.holding(state).setting(edit="").url(), 303)
        except InputError as error:
            again = address if question == CHECKLIST else address.setting(edit=question)
            return whole_page(knowledge, again, error, answer_error=error, typed="".join(values[-1:]))


@router.get("/datasheet")
def datasheet(request: Request, service: Served, address: Addressed) -> Response:
    """A refused form comes back as it was typed, over the case as it was."""
    with service.turn() as knowledge:
        try:
            changed = filled_in(knowledge, address, request.query_params)
            Interview(knowledge, address.style).case(changed.state)
            return RedirectResponse(changed.url(), 303)
        except InputError as error:
            typed = list(blanks(knowledge, request.query_params))
            return whole_page(knowledge, address.showing("datasheet"), error, form_error=error, refused_blanks=typed)


@router.get("/preview")
def preview(request: Request, service: Served, address: Addressed) -> Response:
    """The results as they would be with the answer being typed. Half an answer is no fault, so the status is 200."""
    question, values = _reply(request)
    hint, tentative = None, False
    with service.turn() as knowledge:
        if any(value.strip() for value in values):
            try:
                state = answered(Interview(knowledge, address.style), address.state, question, values)
                address, tentative = address.holding(state).setting(edit=""), True
            except InputError as error:
                hint = error
        context = _results(knowledge, address)
        return Screen(address, knowledge).respond("preview.html", 200, **context, hint=hint, tentative=tentative)


def whole_page(knowledge: Knowledge, address: Address, refused: InputError | None = None, **shown: Any) -> Response:
    """`refused` sets the status; `shown` says where on the page the error stands."""
    context = _results(knowledge, address)
    error: InputError | None = context["error"]
    asked, side = address.get("edit"), None
    if context["case"] is None and error and error.field in knowledge.form.fields and asked in ("", error.field):
        asked, shown = error.field or "", {"answer_error": error} | shown
    if context["view"] not in _WITHOUT_QUESTIONS or context["case"] is None:
        side = panel(Interview(knowledge, address.style), address.state, context["case"], asked)
    return Screen(address, knowledge).respond("page.html", status_of(refused or error), **context, **shown, panel=side)


def _results(knowledge: Knowledge, address: Address) -> dict[str, Any]:
    view = view_name(address)
    case: Case | None = None
    try:
        interview = Interview(knowledge, address.style)
        case = interview.case(address.state)
        return {"view": view, "case": case, "error": None, **VIEWS[view](knowledge, case, address)}
    except InputError as error:
        return {"view": view, "case": case, "error": error}


def _reply(request: Request) -> tuple[str, Sequence[str]]:
    """On the checklist, "I don't know" speaks of the lines left unticked."""
    query = request.query_params
    question = query.get("question", "")
    return question, [] if "unknown" in query and question != CHECKLIST else query.getlist("value")
