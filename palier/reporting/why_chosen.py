"""Page one's reasons: why this part was taken, or how a named one stands beside the one that Palier recommends."""

from collections.abc import Iterator, Mapping

import numpy as np

from palier.operations.recommendation import clauses_of, for_and_against
from palier.results.assembly import AssemblyResult
from palier.results.check import CheckResult
from palier.results.selection import Recommended, Selection
from palier_explain.style import Style
from palier_solver.case.fields import Fact
from palier_solver.evaluation.survey import judge
from palier_solver.expert.recommendation import Appraised
from palier_solver.knowledge import Knowledge
from palier_solver.language.values import allow_nan
from palier_solver.wording import Text

_RECOMMENDED = Text("No part was named. This is the one that Palier recommends.")
_PROMISING = Text("No part was named, and none passes. This is the most promising.")
_ALSO = Text("This part was named, and it is the one that Palier recommends.")
_NAMED = Text("This part was named.")
_INSTEAD = Text("Palier would take {part}.")
_WEIGHS = Text("It weighs {theirs} against {ours}.")
_NONE_PASSES = Text("No part of the catalogue passes this case.")
_CHOSEN_MEMBERS = Text("Palier chose the parts that the case doesn't name.")
_NAMED_MEMBERS = Text("The case names every part.")
_LIGHTEST = Text("No assembly that passes is lighter.")


def of_selected(selection: Selection, style: Style) -> list[str]:
    if best := next(iter(selection.recommended), None):
        return [" ".join([style.say(_RECOMMENDED), *best.why])]
    return [style.say(_PROMISING)]


def of_named(knowledge: Knowledge, result: CheckResult, merits: str, selection: Selection, style: Style) -> list[str]:
    best = next(iter(selection.recommended), None)
    if best and (best.designation, best.maker) == (result.designation, result.maker):
        # The recommendation's reasons may rest on design choices that this report doesn't make.
        said = " ".join(best.why) if best.options == result.options else merits
        return [f"{style.say(_ALSO)} {said}".strip()]
    own = f"{style.say(_NAMED)} {merits}".strip()
    if best is None:
        return [own, *[style.say(_NONE_PASSES)] * (result.verdict == selection.verdict == "fail")]
    name = f"{knowledge.catalogue.makers[best.maker]} {best.designation}"
    return [own, " ".join([style.say(_INSTEAD, part=name), *_masses(best, result, selection, style), *_briefly(best)])]


def of_assembly(result: AssemblyResult, chosen: bool, selection: Selection, style: Style) -> list[str]:
    own = [(member.designation, member.maker) for member in result.members]
    said = [style.say(_CHOSEN_MEMBERS if chosen else _NAMED_MEMBERS)]
    if best := next(iter(selection.recommended), None):
        if [(part.designation, part.maker) for part in best.parts] != own:
            return [*said, " ".join([style.say(_INSTEAD, part=best.designation), *_briefly(best)])]
        if best.options == result.options:
            return [" ".join([*said, *best.why])]
    passing = [assembly for assembly in selection.assemblies if assembly.verdict == "pass"]
    same = [a.mass_g for a in passing if [(part.designation, part.maker) for part in a.parts] == own]
    if chosen and selection.complete and same and (mass := same[0]) and all(mass <= (a.mass_g or 0) for a in passing):
        said.append(style.say(_LIGHTEST))
    return [" ".join(said)]


@allow_nan
def merits_of(knowledge: Knowledge, given: Mapping[str, Fact], row: int, style: Style, *, inch: bool) -> str:
    """What the policy finds for and against a part that passes. `given` fixes its design choices."""
    method, position = knowledge.locate(row)
    batch = judge(method, knowledge.facts(given), np.array([position]))
    has, lacks = Appraised([(batch, np.ones(1, dtype=bool))], inch=inch).merits(0)
    against = [merit for merit in lacks if not merit.preference.comparative]
    return " ".join(for_and_against(clauses_of(has, style), clauses_of(against, style), style))


def _briefly(best: Recommended) -> list[str]:
    """What speaks for and against it, without the word on lighter parts."""
    return best.why[: 1 + bool(best.lacks)]


def _masses(best: Recommended, result: CheckResult, selection: Selection, style: Style) -> Iterator[str]:
    masses = {(candidate.designation, candidate.maker): candidate.mass_g for candidate in selection.candidates}
    theirs, ours = masses.get((best.designation, best.maker)), masses.get((result.designation, result.maker))
    if theirs and ours:
        yield style.say(_WEIGHS, theirs=style.quantity(theirs, "g"), ours=style.quantity(ours, "g"))
