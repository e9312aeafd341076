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


class TwinSpec(Spec):
    families: list[str]
    same: list[str] = Field(description="Columns that must be equal or alike, or unknown for both.")
    closest: list[str] = Field(default_factory=list, description="Among a maker's several twins, these decide in turn.")


class LikenessSpec(Spec):
    alike: dict[str, list[list[str]]] = Field(default_factory=dict, description="By column, words that count as one.")
    twins: list[TwinSpec] = Field(default_factory=list, description="What makes another maker's part the same one.")
    variants: list[str] = Field(default_factory=list, description="Parts equal in these columns share one line.")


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
    likeness: LikenessSpec | None = None
    errata: str | None = None
    materials: str | None = None
