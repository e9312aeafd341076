"""The part that a case or a person names."""

from palier_solver.case.editing import edited
from palier_solver.case.fields import Fact
from palier_solver.case.model import Case
from palier_solver.designations.model import Identity
from palier_solver.designations.settings import refuse_settings, settled_facts
from palier_solver.errors import InputError
from palier_solver.files.documents import Document
from palier_solver.knowledge import Knowledge
from palier_solver.wording import Text

_MAKER = "require.maker"


def part_row(knowledge: Knowledge, case: Case, part: str | None = None, maker: str | None = None) -> int:
    """The part that someone names, or else the case's own. What its suffixes set must be in the case: `as_named`."""
    identity = _named(knowledge, case, part, maker)
    refuse_settings(identity, knowledge.catalogue, case.facts)
    return identity.rows[0]


def as_named(knowledge: Knowledge, case: Case, part: str | None = None, maker: str | None = None) -> Case:
    """The case with the design choices that the part's suffixes make, such as a clearance group."""
    if not (part or case.part) or knowledge.assembly_of(case.facts):
        return case
    return with_suffixes(knowledge, case, _named(knowledge, case, part, maker))


def with_suffixes(knowledge: Knowledge, case: Case, identity: Identity) -> Case:
    if not settled_facts(identity, knowledge.form, case.facts):
        return case
    return knowledge.read_case(Document(edited(case.data, dict(identity.settings)), case.name))


def _named(knowledge: Knowledge, case: Case, part: str | None, maker: str | None) -> Identity:
    if knowledge.assembly_of(case.facts):
        problem = Text(
            "this case is an assembly, whose parts are checked together. Name each in the case, as "
            "assembly.MEMBER.part, and give no PART; from Python, call check_assembly."
        )
        raise InputError(problem, field="part")
    if not (name := part or case.part):
        problem = Text("no part is named. Name one after the case, or under part in the case.")
        raise InputError(problem, field="part")
    makers = _makers(knowledge, case, name, maker)
    # Most names are printed ones, which need no reading of the names' files.
    if knowledge.catalogue.find(name):
        identity = Identity("exact", rows=(knowledge.find_part(name, makers),))
    else:
        from palier_solver.designations.matching import very_part

        identity = very_part(knowledge.names, name, preferred=makers)
    actual = knowledge.catalogue.text(identity.rows[0], "maker")
    if maker and actual not in makers:
        problem = Text(
            "{maker} makes no {name}; {actual} does. Correct the maker, or leave it out.",
            maker=maker,
            name=name,
            actual=actual,
        )
        raise InputError(problem, field="maker")
    return identity


def _makers(knowledge: Knowledge, case: Case, name: str, maker: str | None) -> list[str]:
    try:
        facts = knowledge.read_case(Document({_MAKER: maker})).facts if maker else case.facts
    except InputError:
        from palier_solver.designations.matching import very_part

        if maker and knowledge.names.knows_maker(maker):
            very_part(knowledge.names, name, maker)  # It says that the maker isn't covered, and what can be done.
        raise
    return [str(item) for item in makers] if isinstance(makers := facts.get(_MAKER), tuple) else []


def facts_for(knowledge: Knowledge, case: Case, row: int) -> dict[str, Fact]:
    """Readings from diagrams count for the case's own part alone."""
    own = knowledge.has_readings(case.facts) and row == _named(knowledge, case, None, None).rows[0]
    return case.facts if own else knowledge.without_readings(case.facts)
