"""The part that a case describes under `datasheet`."""

from palier_solver.case.model import Case
from palier_solver.errors import InputError
from palier_solver.evaluation.datasheets import figures_in, holding, part_of, without_figures
from palier_solver.knowledge import Knowledge
from palier_solver.rulebook.datasheet_parts import MAKER
from palier_solver.wording import Text


def own_part(knowledge: Knowledge, case: Case, maker: str | None = None) -> tuple[Knowledge, Case]:
    """Knowledge whose only row is that part, and the duty without its figures."""
    if maker not in (None, "", MAKER):
        problem = Text("this case is checked on its datasheet. Name a part too, or leave the maker out.")
        raise InputError(problem, field="maker")
    duty = without_figures(knowledge.without_readings(case.facts))
    return holding(knowledge, [part_of(knowledge, figures_in(case.facts))]), case.model_copy(update={"facts": duty})
