"""The templates, and what they can call on."""

import math
import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

from fastapi.responses import HTMLResponse
from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from palier.operations.influences import Listed, chart_of, matters_in_full
from palier.operations.records import working
from palier.operations.shortlist import shared_by_all
from palier.reporting.audit_wording import MATCHES, STATUSES, alternative_text
from palier.results.assembly import AssemblyResult
from palier.results.check import CheckResult, Working
from palier.version import __version__
from palier.web.address import Address
from palier_explain import figures, labels, sentences
from palier_explain.leverage import size_of
from palier_explain.report.document import Figure, capital
from palier_explain.report.pdf import has_typst
from palier_explain.sketching import assembly_sketch, part_sketch
from palier_explain.steps import CheckSteps, unfold
from palier_explain.style import BASES, VERDICTS, sentence
from palier_solver.errors import InputError
from palier_solver.knowledge import Knowledge
from palier_solver.wording import LANGUAGES, Text

STATIC = Path(__file__).parent / "static"
TEMPLATES = Path(__file__).parent / "templates"

# A margin bar is logarithmic, from half the demand to sixteen times it.
_BAR_FROM, _BAR_TO = 0.5, 16
_LOOSE_SPACE = re.compile(" (?=[;:?!»])|(?<=«) ")
_FIELDS = {
    "--column": Text("Columns"),
    "--ignore": Text("Ignore"),
    "--sheet": Text("Sheet"),
    "--case": Text("Take my case as the duty of every row"),
}
_FLAG = re.compile(rf"(?<= )(?:{'|'.join(_FIELDS)})\b")
_SUBSCRIPT = re.compile(r"(\b[^\W\d_]{1,2}|\))_([^\W_]+(?:,[^\W_]+)*)")


class Screen:
    """One request's wording, numbers and drawings. Templates know it as `ui`."""

    def __init__(self, address: Address, knowledge: Knowledge | None = None) -> None:
        self._address, self._style, self._knowledge = address, address.style, knowledge

    def respond(self, template: str, status: int, **context: Any) -> HTMLResponse:
        shared = {"ui": self, "t": self.label, "here": self._address, "style": self._style}
        catalogue = self._knowledge.catalogue if self._knowledge else None
        return HTMLResponse(_TEMPLATES.get_template(template).render(**shared, catalogue=catalogue, **context), status)

    def label(self, message: str | Text, /, **details: Any) -> str:
        """Templates know it as `t`. It takes what `Text` takes, or one of the shared `labels`."""
        return self._style.say(message.filled(**details) if isinstance(message, Text) else Text(message, **details))

    def problem(self, error: InputError) -> str:
        """A line number means something only in a file."""
        if error.place.file:
            return error.say(self._style.language)
        key, space, rest = self._style.say(error.problem).partition(" ")
        return sentence(self.title_of(key) + space + rest)

    def without_flags(self, message: str) -> str:
        """An audit's message, with the form's fields in place of the command's options."""
        quotes = Text("“{name}”")
        return _FLAG.sub(lambda flag: self._style.say(quotes, name=self.label(_FIELDS[flag[0]])), message)

    def figure(self, number: float | None, unit: str, horizon: float | None = None) -> str:
        """A number for a column whose header carries the unit."""
        style = self._style
        return (
            "–" if number is None else style.up_to(number, horizon, lambda n: style.number(style.converted(n, unit)[0]))
        )

    def unit(self, unit: str) -> str:
        return self._style.converted(1, unit)[1]

    def title_of(self, key: str) -> str:
        field = self._knowledge.form.fields.get(key) if self._knowledge else None
        return self._style.say(field.spec.title) if field else key

    def traits(self, designation: str, maker: str, columns: Iterable[str]) -> list[str]:
        """The maker's name, and what the part has in these columns."""
        if self._knowledge is None:
            return []
        catalogue = self._knowledge.catalogue
        rows = [row for row in catalogue.find(designation) if catalogue.text(row, "maker") == maker][:1]
        known = [(row, column) for row in rows for column in columns if catalogue.cell(row, column) is not None]
        return [catalogue.makers[maker], *(figures.shown(catalogue, row, column, self._style) for row, column in known)]

    def calculation(self, result: CheckResult | AssemblyResult) -> list[Working]:
        """The steps that are numbers."""
        return [working(q, self._style) for q in result._reasons.workings() if size_of(q.amount) is not None]

    def unfold(self, result: CheckResult | AssemblyResult) -> list[CheckSteps]:
        return unfold(result._reasons, self._style)

    def forces(self, result: AssemblyResult) -> Markup:
        return Markup(assembly_sketch(result.assembly, result._reasons.trace, self._style))

    def matters(self, result: CheckResult) -> list[Listed]:
        return matters_in_full(result, self._style)

    def chart(self, result: CheckResult) -> Figure | None:
        return chart_of(result, self._style)

    def sketch(self, row: int) -> Markup:
        return Markup(part_sketch(self._knowledge.catalogue, row, self._style) if self._knowledge else "")


def drawing(*names: str) -> str:
    """The drawing of a field, or of one of its words, is the file of that name."""
    name = ".".join(names).replace("=", ".")
    return f"static/drawings/{name}.svg" if name in _drawing_names() else ""


def bar_length(margin: float) -> float:
    """In per cent of the whole bar."""
    ratio = min(max(margin + 1, _BAR_FROM), _BAR_TO)
    return round(max(2, 100 * math.log(ratio / _BAR_FROM) / math.log(_BAR_TO / _BAR_FROM)), 1)


def funnel_width(parts: int, considered: int) -> float:
    """In per cent, by the square root: the last few parts of some thousands must still show."""
    return round(100 * math.sqrt(parts / considered), 1)


def _typeset(text: str) -> Markup:
    """With lowered subscripts, and French punctuation kept on its word's line."""
    return Markup(_SUBSCRIPT.sub(r"\1<sub>\2</sub>", str(escape(_LOOSE_SPACE.sub("\u00a0", text)))))


@cache
def _drawing_names() -> frozenset[str]:
    return frozenset(path.stem for path in (STATIC / "drawings").glob("*.svg"))


_TEMPLATES = Environment(
    loader=FileSystemLoader(TEMPLATES), autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
)
_TEMPLATES.filters |= {"sentence": sentence, "capital": capital, "typeset": _typeset}
_TEMPLATES.globals |= {
    "version": __version__,
    "has_typst": has_typst,
    "drawing": drawing,
    "bar_length": bar_length,
    "funnel_width": funnel_width,
    "labels": labels,
    "shared_by_all": shared_by_all,
    "LANGUAGES": LANGUAGES,
    "sentences": sentences,
    "alternative_text": alternative_text,
    "VERDICTS": VERDICTS,
    "STATUSES": STATUSES,
    "MATCHES": MATCHES,
    "BASES": BASES,
}
