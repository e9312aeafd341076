"""How a rule file says what advice may change, and which limits to work out."""

from pydantic import Field

from palier_solver.schema import Expression, Spec, Wording


class AdviceSpec(Spec):
    says: Wording = Field(description='Such as "with a bore of {value}".')
    nearest: str | None = Field(None, description="Try the nearest values of this column.")
    toward: float | None = Field(None, description="Move the figure toward this number, and never all the way.")
    or_more: bool = Field(False, description="Try larger figures too.")
    scales: str | None = Field(None, description="In a duty cycle, the key of the steps to scale.")
    instead: dict[str, list[str]] = Field(default_factory=dict, description="For each word, those to try.")
    to: Expression | None = Field(None, description="Otherwise, the one value to try; null drops the key.")
    unasked: bool = Field(False, description="Try it even when the case leaves the field out.")


class HeadroomSpec(Spec):
    title: Wording
    varies: list[str] = Field(min_length=1, description="A field, then any that are scaled with it.")
    span: tuple[float, float]
    when: Expression | None = None
