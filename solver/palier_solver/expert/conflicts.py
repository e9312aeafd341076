"""The smallest sets of a case's wishes and conditions that no part can meet together."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import cache
from typing import TypeVar

from palier_solver.case.fields import STEP, CaseField, Fact
from palier_solver.evaluation.levels import OPEN
from palier_solver.evaluation.survey import screen, survives
from palier_solver.knowledge import Knowledge

MOST_CONFLICTS = 3

Item = TypeVar("Item", bound=Hashable)


def minimal_conflicts(items: Sequence[Item], impossible: Callable[[frozenset[Item]], bool]) -> list[list[Item]]:
    """Sets that are impossible, and that stop being so when any one item is left out."""
    impossible = cache(impossible)

    def shrink(kept: frozenset[Item]) -> list[Item]:
        for item in reversed(items):
            if item in kept and impossible(kept - {item}):
                kept -= {item}
        return [item for item in items if item in kept]

    whole = frozenset(items)
    found = [shrink(whole)] if impossible(whole) else []
    for item in found[0] if found else ():
        if (
            len(found) < MOST_CONFLICTS
            and impossible(whole - {item})
            and (other := shrink(whole - {item})) not in found
        ):
            found.append(other)
    return sorted(found, key=len)


def conflicting_fields(knowledge: Knowledge, given: Mapping[str, Fact]) -> list[list[CaseField]]:
    """With only these fields stated, and the others left out, every part already fails."""
    form = knowledge.form
    cycle = next((field for field in form.fields.values() if field.spec.type == "steps"), None)
    owners = {name: cycle if name.startswith(STEP) else form.owners.get(name) for name in given}

    def impossible(fields: frozenset[CaseField]) -> bool:
        facts = knowledge.facts({name: given[name] for name in given if owners[name] in fields}, selecting=True)
        return not any(survives(method, facts, screen(method, facts), OPEN) for method in knowledge.methods)

    return minimal_conflicts([field for field in dict.fromkeys(owners.values()) if field], impossible)
