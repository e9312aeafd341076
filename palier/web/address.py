"""All that the page knows is in its address."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Annotated, Any
from urllib.parse import urlencode

from fastapi import Depends, Request

from palier.interview.engine import State
from palier.operations.loading import style_of
from palier.web.bodies import case_document
from palier_explain.style import Style
from palier_solver.case.editing import edited
from palier_solver.errors import InputError
from palier_solver.wording import ENGLISH, LANGUAGES, Language, Text

MAX_CASE_CHARACTERS = 8000  # Encoded for an address, this stays within what uvicorn accepts.
_MOST_DOTS = 4
_LISTS = ("passed", "offered", "pending")
_OF_THE_VIEW = ("view", "part", "maker", "with", "top", "text", "family", "bore", "outer", "thread", "edit")
_TOO_LONG = Text(
    "this case is over {max_case_characters} characters, too long for an address. Shorten its notes or its steps.",
    max_case_characters=MAX_CASE_CHARACTERS,
)
_TOO_DEEP = Text("a key of this case has too many dots. Correct it.")

Pairs = Sequence[tuple[str, str]]


@dataclass(frozen=True)
class Address:
    style: Style
    state: State = field(default_factory=State)
    rank: str = ""
    view: Pairs = ()  # what is shown beside the questions

    @classmethod
    def read(cls, request: Request) -> "Address":
        query = request.query_params
        style = style_of(query.get("lang") or _preferred(request), query.get("units") or "metric")
        case = case_document(query.get("case") or "{}", "", "case").data
        lists = {name: list(dict.fromkeys(query.get(name, "").split())) for name in _LISTS}
        view = [(name, value) for name, value in query.multi_items() if name in _OF_THE_VIEW and value]
        return cls(style, rank=query.get("rank", ""), view=view).holding(State(case=case, **lists))

    @classmethod
    def salvaged(cls, request: Request) -> "Address":
        """For the page that says what is wrong."""
        try:
            return cls.read(request).showing()
        except InputError:
            return cls(Style(known_language(request.query_params.get("lang", _preferred(request)))))

    def holding(self, state: State) -> "Address":
        if len(_packed(state.case)) > MAX_CASE_CHARACTERS:
            raise InputError(_TOO_LONG, field="case")
        _refuse_deep_keys(state.case)
        return replace(self, state=state)

    def get(self, name: str) -> str:
        return next(iter(self.all(name)), "")

    def all(self, name: str) -> list[str]:
        return [value for key, value in self.view if key == name]

    def showing(self, view: str = "", **details: object) -> "Address":
        """Another view of the same case."""
        return replace(self, view=()).setting(view=view, **details)

    def setting(self, **details: object) -> "Address":
        """The same view, with these details changed. An empty one is dropped."""
        kept = [(name, value) for name, value in self.view if name not in details]
        listed = ((name, value if isinstance(value, list) else [value]) for name, value in details.items())
        return replace(self, view=[*kept, *((name, str(v)) for name, values in listed for v in values if v)])

    def styled(self, **changes: Any) -> "Address":
        return replace(self, style=replace(self.style, **changes))

    def changed(self, changes: Mapping[str, Any]) -> "Address":
        """With these keys of the case set, or dropped so that they can be asked again."""
        lists = {name: [key for key in getattr(self.state, name) if key not in changes] for name in _LISTS}
        return replace(self, state=State(case=edited(self.state.case, changes), **lists)).setting(edit="")

    def reviewing(self) -> "Address":
        """With the checklist shown again."""
        return replace(self, state=self.state.model_copy(update={"offered": []}))

    def unranked(self) -> "Address":
        return replace(self, rank="")

    def afresh(self) -> "Address":
        return Address(self.style)

    def pairs(self) -> Pairs:
        state = self.state
        pairs = [
            *self.view,
            ("lang", self.style.language),
            ("units", "" if self.style.units == "metric" else self.style.units),
            ("rank", self.rank),
            ("case", _packed(state.case) if state.case else ""),
            *((name, " ".join(getattr(state, name))) for name in _LISTS),
        ]
        return [(name, value) for name, value in pairs if value]

    def url(self, path: str = "./", **more: str) -> str:
        """Relative, so that the page also works under a proxy's prefix."""
        return f"{path}?{urlencode([*more.items(), *self.pairs()], safe=':,/')}"


def _packed(case: Mapping[str, Any]) -> str:
    return json.dumps(case, separators=(",", ":"))


def _preferred(request: Request) -> str:
    return known_language(request.headers.get("accept-language", "").lower()[:2])


def known_language(asked: str | None) -> Language:
    return asked if asked in LANGUAGES else ENGLISH


def _refuse_deep_keys(data: Any) -> None:
    """Dots nest as brackets do, but the reader of documents doesn't count them."""
    for key, value in data.items() if isinstance(data, Mapping) else ():
        if key.count(".") > _MOST_DOTS:
            raise InputError(_TOO_DEEP, field="case")
        _refuse_deep_keys(value)


def _address(request: Request) -> Address:
    return Address.read(request)


Addressed = Annotated[Address, Depends(_address)]
