"""Which entries are judged on a datasheet's figures."""

from collections.abc import Mapping

from palier.lists.entries import Entry
from palier_solver.case.fields import Fact
from palier_solver.evaluation.datasheets import NAME, figures_in, is_named, takes_datasheet
from palier_solver.rulebook.datasheet_parts import MAKER
from palier_solver.wording import Text

ALSO_HELD = Text(
    "It is judged on the figures given. Palier holds a part of this name: clear them to use its maker's method."
)


def row_figures(shared: Mapping[str, Fact], entry: Entry) -> dict[str, Fact]:
    """With its name; empty for any other entry. The shared case's datasheet counts only for the rows that name it."""
    if entry.case:
        figures = figures_in(entry.facts) if takes_datasheet(entry.facts) else {}
    else:
        figures = figures_in({**shared, **entry.facts} if is_named(shared, entry.text) else entry.facts)
    return figures and {NAME: entry.text or MAKER, **figures}
