"""A loaded catalogue."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from palier_solver.catalogue.likeness import schools, twins, variant_groups
from palier_solver.catalogue.manifest import LikenessSpec
from palier_solver.catalogue.part_table import Cell, Cells, Erratum, Part, PartTable
from palier_solver.vocabulary import Basis
from palier_solver.wording import Text

__all__ = ["Catalogue", "Cell", "Column", "Erratum", "Figure", "Material", "Part", "plain_name"]

_SPACING = re.compile(r"[\s\-‐-―_]+")


@dataclass(frozen=True)
class Column:
    name: str
    key: str
    type: Literal["number", "text", "flag"]
    title: Text
    unit: str
    symbol: str
    values: Mapping[str, Text]
    default: Cell | None
    material: bool
    positive: bool


@dataclass(frozen=True)
class Material:
    number: str
    names: Mapping[str, str]  # by country
    source: str


@dataclass(frozen=True)
class Figure:
    """One cell of the catalogue, with where it comes from."""

    column: Column
    value: Cell | None
    source: str
    basis: Basis
    erratum: Erratum | None


def plain_name(designation: str) -> str:
    """A designation without the spacing, hyphens and case that people vary."""
    return _SPACING.sub("", designation).upper()


@dataclass(frozen=True, eq=False)
class Catalogue:
    makers: Mapping[str, str]
    columns: Mapping[str, Column]  # by the name that rules use
    parts: Sequence[Part]
    materials: Mapping[str, Material]
    files: Sequence[Path]
    named_makers: frozenset[str] = frozenset()
    likeness: Sequence[LikenessSpec] = ()

    def __len__(self) -> int:
        return len(self.parts)

    @cached_property
    def table(self) -> PartTable:
        return self.parts if isinstance(self.parts, PartTable) else PartTable(self.parts)

    @cached_property
    def packed(self) -> Mapping[str, Cells]:
        """By name, each column with its default in place of an empty cell."""
        found = ((name, column.default, self.table.column(column.key)) for name, column in self.columns.items())
        return {name: Cells([default, *cells.distinct[1:]], cells.picks) for name, default, cells in found}

    def cells(self, name: str) -> list[Cell | None]:
        return self.packed[name].of()

    def cell(self, row: int, name: str) -> Cell | None:
        distinct, picks = self.packed[name]
        return distinct[picks.item(row)]

    def errata(self, row: int) -> Mapping[str, Erratum]:
        """By column key."""
        return self.table.errata.get(row, {})

    def text(self, row: int, name: str) -> str:
        return str(self.cell(row, name) or "")

    def record(self, row: int) -> dict[str, Cell]:
        """All that is known of a part, by column key, in the order of the columns."""
        known = ((column.key, self.cell(row, name)) for name, column in self.columns.items())
        return {key: value for key, value in known if value is not None}

    def figure(self, row: int, name: str) -> Figure:
        column = self.columns[name]
        source, basis = self.table.origins[row].get(column.key, (self.text(row, "source"), "printed"))
        erratum = self.errata(row).get(column.key)
        if erratum:
            basis = "derived" if erratum.confidence == "firm" else "assumed"
        return Figure(column, self.cell(row, name), source, basis, erratum)

    def find(self, designation: str) -> Sequence[int]:
        """The parts of this name: several when makers share it."""
        rows = self.by_name.get(plain_name(designation), [])
        return [row for row in rows if self.text(row, "designation") == designation] or rows

    def meant(self, designation: str) -> Sequence[int]:
        """The same, where no maker is named."""
        rows = self.by_name.get(plain_name(designation), [])
        rows = [row for row in rows if self.text(row, "maker") not in self.named_makers] or rows
        return [row for row in rows if self.text(row, "designation") == designation] or rows

    def indexed(self) -> "Catalogue":
        """With what takes long to find worked out, so that a cached copy has it."""
        _ = self.variant_groups, self.twins, self.schools
        return self

    @cached_property
    def variant_groups(self) -> NDArray[np.intp]:
        return np.array(variant_groups(self.cells, self.likeness), dtype=np.intp)

    @cached_property
    def twins(self) -> Mapping[int, Sequence[int]]:
        return twins(self.cells, self.likeness) if self.likeness else {}

    @cached_property
    def schools(self) -> Sequence[str]:
        return schools(self.cells, self.likeness)

    @cached_property
    def by_name(self) -> Mapping[str, Sequence[int]]:
        rows: dict[str, list[int]] = {}
        for row, designation in enumerate(self.cells("designation")):
            rows.setdefault(plain_name(str(designation)), []).append(row)
        return rows
