"""A case, read and checked."""

from pathlib import Path
from typing import Any, NamedTuple

from pydantic import BaseModel, ConfigDict, Field, SkipValidation

from palier_solver.case.fields import Fact
from palier_solver.files.specs import FORMAT, Spec
from palier_solver.vocabulary import Verdict


class Folders(NamedTuple):
    """A company's own rules and parts, which are added to the built-in ones."""

    rules: tuple[Path, ...] = ()
    catalogue: tuple[Path, ...] = ()


class Expected(Spec):
    value: float
    within: str = Field("1 %", pattern=r"^\d+(\.\d+)? ?%$")


class Expectation(Spec):
    """What a catalogue's example prints, or an independent calculation gives."""

    verdict: Verdict | None = None
    values: dict[str, Expected | float] = Field(default_factory=dict)
    checks: dict[str, Verdict] = Field(default_factory=dict)
    options: dict[str, str] = Field(default_factory=dict)
    first: str | None = None
    passing: list[str] = Field(default_factory=list)
    failing: list[str] = Field(default_factory=list)


class Case(BaseModel):
    """A duty and what is wanted for it. Get one from `palier.load_case`."""

    model_config = ConfigDict(frozen=True, defer_build=True)

    format: int = FORMAT
    data: SkipValidation[dict[str, Any]] = Field(description="The case as it was written.")
    facts: SkipValidation[dict[str, Fact]] = Field(description="By dotted name, each in its field's fixed unit.")
    expect: Expectation | None = None
    name: str = Field("", description="The file that it came from.")
    folders: SkipValidation[Folders] = Folders()

    def note(self, name: str) -> str:
        """A text field, such as the title."""
        return str(self.facts.get(name, ""))

    @property
    def title(self) -> str:
        return self.note("title")

    @property
    def part(self) -> str | None:
        return self.note("part") or None
