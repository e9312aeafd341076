"""How rule files fill the sheet for the drawing office."""

from pydantic import Field

from palier_solver.files.specs import Expression, Spec, Wording


class LineSpec(Spec):
    title: Wording
    when: Expression | None = None
    needed: bool = Field(default=False, description="Where nothing fills it, it says that the maker gives nothing.")
    choices: list[str] = Field(default_factory=list, description="Design choices to show, where a method has them.")


class SizeSpec(Spec):
    diameter: Expression
    tolerance: Expression | None = Field(None, description="Its class, such as m6.")
    upper: Expression | None = None
    lower: Expression | None = None


class CalloutSpec(Spec):
    line: str = Field(description="The line of the drawing sheet on which it stands.")
    when: Expression | None = None
    size: SizeSpec | None = None
    says: Wording | None = None
    fallback: bool = Field(default=False, description="Shown only where nothing else fills its line.")
    source: str = Field(min_length=3)
