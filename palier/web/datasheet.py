"""The form for a part that no catalogue holds, and that part's result."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from palier.interview.prompts import with_unit
from palier.operations.check import check_part
from palier.operations.datasheet import own_part
from palier.web.address import Address
from palier.web.questions import as_typed, entries
from palier_explain.style import Style
from palier_solver.case.fields import DATASHEET, CaseField
from palier_solver.case.model import Case
from palier_solver.evaluation.datasheets import NAME, figures_in
from palier_solver.knowledge import Knowledge
from palier_solver.wording import Text

_FLAGS = {"true": Text("yes"), "false": Text("no")}


@dataclass(frozen=True)
class Blank:
    """One field of the form."""

    field: CaseField
    typed: str
    options: Mapping[str, Text]  # none where it is typed

    @property
    def usual(self) -> bool:
        """Shown at once. Those are the fields that have a question, and those that are filled."""
        return bool(self.field.spec.question or self.typed)


def datasheet(knowledge: Knowledge, case: Case, address: Address) -> dict[str, Any]:
    figures = figures_in(case.facts)
    result = check_part(*own_part(knowledge, case), 0, address.style) if figures else None
    typed = {key: _shown(knowledge.form.fields.get(key), value) for key, value in entries(case.data, knowledge.form)}
    return {"result": result, "blanks": list(blanks(knowledge, {NAME: address.get("text"), **typed}))}


def blanks(knowledge: Knowledge, typed: Mapping[str, str]) -> Iterator[Blank]:
    for key, field in knowledge.form.fields.items():
        if key.startswith(DATASHEET):
            words = field.words if field.spec.type == "word" and not field.spec.many else {}
            yield Blank(field, typed.get(key, ""), _FLAGS if field.spec.type == "flag" else words)


def filled_in(knowledge: Knowledge, address: Address, typed: Mapping[str, str]) -> Address:
    """The form holds the whole datasheet, so an empty field drops its key. Raises `InputError` on a bad figure."""
    changes: dict[str, Any] = {}
    for blank in blanks(knowledge, typed):
        text = blank.typed.strip()
        changes[blank.field.key] = with_unit(text, blank.field, address.style) if text else None
    changed = address.changed(changes)
    return changed.holding(changed.state).showing("datasheet")


def _shown(field: CaseField | None, value: Any) -> str:
    """As the form must send it back: a word in its own spelling, and a size with its unit."""
    if field is None or not field.key.startswith(DATASHEET):
        return ""
    if field.spec.type == "range" and isinstance(value, Mapping):
        ends = {end: as_typed(limit) for end, limit in value.items() if limit is not None}
        return f"{ends['min']} to {ends['max']}" if len(ends) > 1 else " ".join(next(iter(ends.items()), ()))
    if field.spec.type in ("word", "flag"):
        fact = field.read(value)[field.name]
        return ", ".join(map(str, fact)) if isinstance(fact, tuple) else as_typed(fact)
    return as_typed(with_unit(value, field, Style()) if field.spec.bare else value)
