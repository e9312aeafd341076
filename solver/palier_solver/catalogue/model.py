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
from palier_solver.vocabulary import Basis
from palier_solver.wording import Text

Cell = float | str | bool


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
class Erratum:
    column: str
    printed: str
    used: str
    confidence: str
    evidence: Text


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


@dataclass
class Part:
    """One row. Its cells, origins and errata go by column key."""

    cells: dict[str, Cell]
    origins: Mapping[str, tuple[str, Basis]]
    errata: dict[str, Erratum]


def plain_name(designation: str) -> str:
    """A designation without the spacing, hyphens and case that people vary."""
    return re.sub(r"[\s\-‐-―_]+", "", designation).upper()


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

    def cells(self, name: str) -> list[Cell | None]:
        column = self.columns[name]
        return [part.cells.get(column.key, column.default) for part in self.parts]

    def cell(self, row: int, name: str) -> Cell | None:
        column = self.columns[name]
        return self.parts[row].cells.get(column.key, column.default)

    def text(self, row: int, name: str) -> str:
        return str(self.cell(row, name) or "")

    def record(self, row: int) -> dict[str, Cell]:
        """All that is known of a part, by column key, in the order of the columns."""
        known = ((column.key, self.cell(row, name)) for name, column in self.columns.items())
        return {key: value for key, value in known if value is not None}

    def figure(self, row: int, name: str) -> Figure:
        column, part = self.columns[name], self.parts[row]
        source, basis = part.origins.get(column.key, (self.text(row, "source"), "printed"))
        erratum = part.errata.get(column.key)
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
