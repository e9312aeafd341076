"""Judging a part with design choices that are already made: by the recommendation, or in a saved report."""

from collections.abc import Mapping

from palier_solver.case.fields import Fact
from palier_solver.rulebook.model import Method, option_name


def with_options(
    method: Method, given: Mapping[str, Fact], options: Mapping[str, float | str | bool]
) -> dict[str, Fact]:
    """`options` are by their key in results. One that this method doesn't offer, or no longer does, is chosen anew."""
    stated = [(choice, options[choice.key]) for choice in method.choices if choice.key in options]
    own = ((choice, option) for choice, option in stated if choice.shows is choice.definition.node)
    fixed: dict[str, Fact] = {option_name(c.name): option for c, option in own if option in c.options}
    for choice, option in stated:
        leaders = [other for other in method.choices if option_name(other.name) in choice.definition.reads]
        # It follows from choices that are not stated, so it is taken as the case's own figure.
        if not choice.options and choice.given and leaders and not any(other.key in options for other in leaders):
            fixed[choice.given] = option
    return {**fixed, **given}
