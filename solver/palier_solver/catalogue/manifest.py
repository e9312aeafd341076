"""The YAML files that describe a catalogue's tables."""

from typing import Literal

from pydantic import Field

from palier_solver.files.specs import Expression, Format, Spec, Wording
from palier_solver.vocabulary import Basis

Traits = dict[str, Expression | None]


class ColumnSpec(Spec):
    type: Literal["number", "text", "flag"] = "number"
    title: Wording
    key: str | None = None
    unit: str = ""
    symbol: str = ""
    values: dict[str, Wording] = Field(default_factory=dict)
    default: Expression | None = None
    material: bool = False
    positive: bool = False


class OriginSpec(Spec):
    source: str
    basis: Basis = "printed"


class VariantSpec(Spec):
    named_by: str
    traits: Traits = Field(default_factory=dict)


class TableSpec(Spec):
    file: str
    source: str | None = None
    traits: Traits = Field(default_factory=dict)
    figures: dict[str, OriginSpec] = Field(default_factory=dict)
    variants: list[VariantSpec] = Field(default_factory=list)


class Manifest(Spec):
    format: Format
    makers: dict[str, str] = Field(default_factory=dict)
    named_makers: list[str] = Field(
        default_factory=list, description="A name that they share with others needs them named."
    )
    columns: dict[str, ColumnSpec] = Field(default_factory=dict)
    traits: Traits = Field(default_factory=dict)
    figures: dict[str, OriginSpec] = Field(default_factory=dict)
    tables: list[TableSpec] = Field(default_factory=list)
    lists: list[TableSpec] = Field(default_factory=list)
    errata: str | None = None
    materials: str | None = None
