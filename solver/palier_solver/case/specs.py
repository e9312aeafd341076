"""How a rule file declares the fields of a case."""

from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from palier_solver.files.specs import Expression, Spec, Wording


class DefaultSpec(Spec):
    when: Expression | None = None
    formula: Expression = Field(alias="is")
    empirical: bool = False
    assumption: Wording | None = Field(None, description="Listed in every output when this default is used.")


def _defaults(value: object) -> object:
    if isinstance(value, str):
        return [{"is": value}]
    return [value] if isinstance(value, dict) else value


Defaults = Annotated[
    list[DefaultSpec],
    BeforeValidator(_defaults, json_schema_input_type=Expression | DefaultSpec | list[DefaultSpec]),
]


class FieldSpec(Spec):
    title: Wording
    role: Literal["fact", "wish", "choice", "reading", "note", "datasheet"] = "fact"
    type: Literal["number", "range", "word", "flag", "text", "thread", "steps"] = "number"
    key: str | None = Field(None, description="Its path in a case, where that differs from its name in rules.")
    symbol: str = ""

    unit: str = ""
    units: dict[str, str] = Field(default_factory=dict, description="By name, where it may be of several kinds.")
    bare: bool = Field(False, description="A number without a unit is taken to be in the field's unit.")
    least: float | None = 0
    most: float | None = None
    nonzero: bool = False
    plus_minus: float | None = Field(None, description="What ±1 stands for, where it is accepted.")
    per: str | None = Field(None, description="A column: the case gives one figure for each of its values.")

    values: dict[str, Wording] = Field(default_factory=dict)
    aliases: dict[str, list[str]] = Field(default_factory=dict)
    column: str | None = Field(None, description="A column that supplies the values.")
    many: bool = False
    fills: str | dict[str, str] = Field(
        "", description="Of a datasheet: the column that it fills, or one for each of its ends, units or words."
    )

    required: bool = Field(False, description="Each step of a duty cycle must give it.")
    default: Defaults = Field(default_factory=list)
    default_min: Defaults = Field(default_factory=list)
    default_max: Defaults = Field(default_factory=list)

    headings: list[str] = Field(default_factory=list, description="What a parts list may call it, beside its title.")
    question: Wording | None = None
    why: Wording | None = None
    example: str = ""
    hint: Wording | None = Field(None, description="Added to an error in this field.")


class ConflictSpec(Spec):
    when: Expression
    field: str
    says: Wording
