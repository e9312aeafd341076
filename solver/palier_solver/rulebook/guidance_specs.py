"""How a rule file says what advice may change, and which limits to work out."""

from pydantic import Field

from palier_solver.files.specs import Expression, Spec, Wording


class AdviceSpec(Spec):
    says: Wording = Field(description='Such as "with a bore of {value}".')
    nearest: str | None = Field(None, description="Try the nearest values of this column.")
    toward: float | None = Field(None, description="Move the figure toward this number, and never all the way.")
    or_more: bool = Field(False, description="Try larger figures too.")
    larger: bool = Field(False, description="Try only larger figures.")
    among: list[float] = Field(default_factory=list, description="Try those of these figures that are larger, in turn.")
    scales: str | None = Field(None, description="In a duty cycle, the key of the steps to scale.")
    instead: dict[str, list[str]] = Field(default_factory=dict, description="For each word, those to try.")
    to: Expression | None = Field(None, description="Otherwise, the one value to try; null drops the key.")
    unasked: bool = Field(False, description="Try it even when the case leaves the field out.")


class HeadroomSpec(Spec):
    title: Wording
    varies: list[str] = Field(min_length=1, description="A field, then any that are scaled with it.")
    span: tuple[float, float]
    when: Expression | None = None


class AskSpec(Spec):
    """How the interview brings up a field that no open check is waiting for."""

    outright: Expression | None = Field(None, description="Ask it when this holds for most of the parts left.")
    tick: Wording | None = Field(None, description="Offer it on the checklist, and ask it if it is ticked.")
    ticks: dict[str, Wording] = Field(default_factory=dict, description="Offer these answers on the checklist.")
    when: Expression | None = Field(None, description="Offer it only if this holds for a part that is left.")
    no_default: bool = Field(False, description='"I don\'t know" leaves it unknown, as it does a ticked line.')
    answers: dict[str, Wording] = Field(default_factory=dict, description="Plainer words for its answers.")
