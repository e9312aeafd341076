"""Changing an answer where an explanation shows it."""

from dataclasses import dataclass

from palier.interview.engine import Interview
from palier.interview.prompts import Prompt
from palier.web.address import Address
from palier.web.questions import typed_answers
from palier_explain.steps import CheckSteps, Step, walk
from palier_solver.case.fields import CaseField
from palier_solver.case.model import Case


@dataclass(frozen=True)
class Change:
    prompt: Prompt
    typed: str


class Changes:
    def __init__(self, interview: Interview, case: Case, address: Address) -> None:
        self._interview, self._case, self._form = interview, case, interview.knowledge.form
        self._typed = typed_answers(address.state, self._form)

    def of(self, step: Step) -> Change | None:
        field = self._field(step)
        return self._change(field.key) if field else None

    def awaited(self, check: CheckSteps) -> list[Change]:
        """What would settle an open check, beyond the answers on its path."""
        on_path = (self._field(step) for step in walk([*check.terms, *check.conditions]) if step.decides)
        offered = {field.key for field in on_path if field}
        keys = dict.fromkeys(gap.field for gap in check.finding.gaps if gap.field in self._form.fields)
        return [self._change(key) for key in keys if key not in offered]

    def _field(self, step: Step) -> CaseField | None:
        """What an assembly tells a member is no answer of this case, and a duty cycle's step has no question."""
        quantity = step.quantity
        if not step.is_answer or (quantity.basis == "given" and quantity.name not in self._case.facts):
            return None
        field = self._form.owners.get(quantity.name)
        return field if field and field.key in self._form.fields else None

    def _change(self, key: str) -> Change:
        return Change(self._interview.prompt_for(key), self._typed.get(key, ""))
