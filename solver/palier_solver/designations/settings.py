"""The design choices that a designation's suffixes have already made."""

from collections.abc import Mapping

from palier_solver.case.fields import Fact
from palier_solver.case.form import Form
from palier_solver.case.reading import CaseReader
from palier_solver.catalogue import Catalogue
from palier_solver.designations.model import Identity
from palier_solver.designations.wording import short_name
from palier_solver.errors import InputError
from palier_solver.files.documents import Document
from palier_solver.wording import Text


def settled_facts(identity: Identity, form: Form, given: Mapping[str, Fact]) -> dict[str, Fact]:
    """The facts that the suffixes add. Raises `InputError` where `given` says otherwise."""
    facts = dict(CaseReader(Document(dict(identity.settings)), form).read()[0]) if identity.settings else {}
    for key, fact in facts.items():
        if given.get(key, fact) != fact:
            problem = Text(
                "{code} has {key} {own}, but {other} is given. Correct one of them.",
                code=identity.code,
                key=key,
                own=str(fact),
                other=str(given[key]),
            )
            raise InputError(problem, field=key)
    return facts


def refuse_settings(identity: Identity, catalogue: Catalogue, given: Mapping[str, Fact]) -> None:
    """Where a suffix's choice is not among the facts, the part would be judged without it."""
    for key, value in identity.settings:
        if str(given.get(key)) != value:
            problem = Text(
                "here a suffix can't set {key}. Write {part}, and give {key}: {value} beside it.",
                key=key,
                value=value,
                part=short_name(catalogue, identity.rows[0]),
            )
            raise InputError(problem, field="part")
