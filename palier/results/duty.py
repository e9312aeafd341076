"""What `duty` returns."""

from typing import Any

from pydantic import Field, PrivateAttr

from palier.results.base import Result
from palier_solver.case.editing import as_yaml


class Duty(Result):
    """A case that was made from a table of load cases or a time history."""

    case: dict[str, Any] = Field(description="As a case file holds it. `select` and `check` take it as it is.")
    notes: list[str] = Field(description="How the file was read, and what was left out or taken for granted.")

    _figures: list[tuple[str, str]] = PrivateAttr(default_factory=list)
    _steps: list[list[str]] = PrivateAttr(default_factory=list)  # below their header
    _chart: str = PrivateAttr(default="")

    def to_yaml(self) -> str:
        """A case file, with the notes as comments."""
        notes = ("".join(char if char.isprintable() else " " for char in note) for note in self.notes)
        return "".join(f"# {note}\n" for note in notes) + as_yaml(self.case)

    def to_svg(self) -> str:
        """A chart of the loads as they were read, and of the steps."""
        return self._chart
