"""How each rule thinned the catalogue."""

import numpy as np

from palier.results.selection import FunnelStep
from palier_explain.style import Style
from palier_solver.evaluation.survey import Survey
from palier_solver.knowledge import Knowledge
from palier_solver.language.values import Mask
from palier_solver.rulebook.model import Check


def funnel(knowledge: Knowledge, found: Survey, style: Style) -> list[FunnelStep]:
    """The wishes in their order, then always the check that removes most of what is left. Each part goes once.

    Checks of different makers that are named for the same fault are one step.
    """
    left = np.ones(len(knowledge.catalogue), dtype=bool)
    checks: dict[str, list[Check]] = {}
    hits: dict[str, Mask] = {}
    for check in sorted(found.removed, key=lambda check: check.place):
        title = style.say(check.title_when("fail"))
        checks.setdefault(title, []).append(check)
        hits.setdefault(title, ~left)[np.concatenate(found.removed[check])] = True
    steps = []
    while hits:
        wish = next((title for title in hits if checks[title][0].screen), None)
        title = wish or max(hits, key=lambda title: np.count_nonzero(hits[title] & left))
        if len(rows := np.flatnonzero(hits.pop(title) & left)):
            left[rows] = False
            ids = list(dict.fromkeys(check.id for check in checks[title]))
            step = FunnelStep(title=title, checks=ids, removed=len(rows), left=int(np.count_nonzero(left)))
            step._rows = rows.tolist()
            steps.append(step)
    return steps
