"""What to change when no assembly passes, in words."""

from typing import Any

from palier.operations.advice import advice_sentence
from palier.results.selection import Advice, Change, PairedAdvice
from palier_explain.style import Style
from palier_solver.assembly.advice import advise_assembly
from palier_solver.assembly.problem import ABSENT
from palier_solver.assembly.solving import Solved
from palier_solver.case.model import Case
from palier_solver.knowledge import Knowledge
from palier_solver.wording import Text

_PASSES = Text("an assembly passes: {first}")


def what_to_change(knowledge: Knowledge, solved: Solved, case: Case, style: Style, *, waiting: bool) -> dict[str, Any]:
    """The `advice` and `paired_advice` of a `Selection`. Their `parts` count assemblies, as far as it lists them."""
    singles, pairs = [], []
    for found, passing in advise_assembly(knowledge, solved, case, waiting=waiting):
        first = " + ".join(knowledge.catalogue.text(row, "designation") for row in passing[0].rows if row != ABSENT)
        message = advice_sentence(found, style.say(_PASSES, first=first), style)
        changes = [Change(field=change.rule.field.key, value=change.value) for change in found]
        if len(changes) == 1:
            singles.append(Advice(**dict(changes[0]), parts=len(passing), message=message))
        else:
            pairs.append(PairedAdvice(changes=changes, parts=len(passing), message=message))
    return {"advice": singles, "paired_advice": pairs}
