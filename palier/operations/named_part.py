"""The part that a case or a person names."""

from palier_solver.case.fields import Fact
from palier_solver.case.model import Case
from palier_solver.errors import InputError
from palier_solver.files.documents import Document
from palier_solver.knowledge import Knowledge
from palier_solver.wording import Text

_MAKER = "require.maker"


def part_row(knowledge: Knowledge, case: Case, part: str | None = None, maker: str | None = None) -> int:
    """The part that someone names, or else the case's own."""
    if knowledge.assembly_of(case.facts):
        problem = Text(
            "this case is an assembly, whose parts are checked together. Name each in the case, as "
            "assembly.MEMBER.part, and give no PART; from Python, call check_assembly."
        )
        raise InputError(problem, field="part")
    if not (name := part or case.part):
        problem = Text("no part is named. Name one after the case, or under part in the case.")
        raise InputError(problem, field="part")
    facts = knowledge.read_case(Document({_MAKER: maker})).facts if maker else case.facts
    makers = facts.get(_MAKER)
    row = knowledge.find_part(name, [str(item) for item in makers] if isinstance(makers, tuple) else [])
    actual = knowledge.catalogue.text(row, "maker")
    if maker and isinstance(makers, tuple) and actual not in makers:
        problem = Text(
            "{maker} makes no {name}; {actual} does. Correct the maker, or leave it out.",
            maker=maker,
            name=name,
            actual=actual,
        )
        raise InputError(problem, field="maker")
    return row


def facts_for(knowledge: Knowledge, case: Case, row: int) -> dict[str, Fact]:
    """Readings from diagrams count for the case's own part alone."""
    own = knowledge.has_readings(case.facts) and row == part_row(knowledge, case)
    return case.facts if own else knowledge.without_readings(case.facts)
