"""The shortlist as people see it: variants of one part on one line, and what all lines share said once."""

from collections.abc import Sequence

from palier.results.selection import Candidate
from palier_explain.style import Style
from palier_solver.wording import Text

_MOST_NAMED = 2


def folded(candidates: Sequence[Candidate]) -> list[list[Candidate]]:
    lines: dict[int, list[Candidate]] = {}
    for index, candidate in enumerate(candidates):
        lines.setdefault(index if candidate.variant_of is None else candidate.variant_of, []).append(candidate)
    return list(lines.values())


def variant_names(first: Candidate, others: Sequence[Candidate], style: Style) -> list[str]:
    """The same part at another maker comes first."""
    others = sorted(others, key=lambda other: other.maker == first.maker or other.designation != first.designation)
    names = [f"{other.maker} " * (other.maker != first.maker) + other.designation for other in others[:_MOST_NAMED]]
    more = Text("+ {n} variant", plural="+ {n} variants", n=len(others) - _MOST_NAMED)
    return names + [style.say(more)] * (len(others) > _MOST_NAMED)


def shared_by_all(lists: Sequence[Sequence[str]]) -> list[str]:
    return [item for item in lists[0] if all(item in other for other in lists)] if lists else []
