"""What a selection says of the part that its case describes under `datasheet`."""

from palier.operations.datasheet import own_part
from palier.results.datasheet import DatasheetVerdict
from palier_explain.style import Style
from palier_solver.case.model import Case
from palier_solver.evaluation.datasheets import figures_in
from palier_solver.knowledge import Knowledge


def beside_selection(knowledge: Knowledge, case: Case, style: Style) -> DatasheetVerdict | None:
    """It is never ranked: a part that is held to plain limits can't be compared with one that a method has judged."""
    if not figures_in(case.facts):
        return None
    from palier.operations.check import judge_part  # It brings networkx, which other selections do without.

    own, duty = own_part(knowledge, case)
    result = judge_part(own, duty.facts, 0, style)
    return DatasheetVerdict(designation=result.designation, verdict=result.verdict, summary=result.summary)
