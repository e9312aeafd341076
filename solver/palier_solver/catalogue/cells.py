"""Columns, and the reading of one cell."""

import math
import re
from dataclasses import replace

from palier_solver.catalogue.manifest import ColumnSpec
from palier_solver.catalogue.model import Cell, Column
from palier_solver.errors import InputError, Place, quoted, suggestion
from palier_solver.files.numerals import read_flag, read_number
from palier_solver.wording import Text

_SUFFIXES = {"µm": "_um", "": "", "°C": "_c", "N/mm²": "_mpa"}


def key_for(name: str, unit: str) -> str:
    """The name of a figure in CSV and JSON, which carries its unit."""
    return name + _SUFFIXES.get(unit, "_" + re.sub(r"\W+", "_", unit.lower(), flags=re.ASCII).strip("_"))


def declare(columns: dict[str, Column], name: str, spec: ColumnSpec, place: Place) -> None:
    """Add a column, or add values to one declared before.

    Declaring twice is allowed so that a company's catalogue still loads when a release adds a column of the same name.
    """
    key = spec.key or key_for(name, spec.unit)
    if earlier := columns.get(name):
        if (earlier.type, earlier.unit, earlier.key) != (spec.type, spec.unit, key):
            problem = Text(
                "the column {name} exists with another type, unit or key ({key}). Rename this one.",
                name=name,
                key=earlier.key,
            )
            raise InputError(problem, place)
        columns[name] = replace(earlier, values={**spec.values, **earlier.values})
        return
    if not name.isidentifier() or any(column.key == key for column in columns.values()):
        raise InputError(
            Text("the column {name} needs a plain name, and a key that no other column has.", name=quoted(name)), place
        )
    column = Column(
        name, key, spec.type, spec.title, spec.unit, spec.symbol, spec.values, None, spec.material, spec.positive
    )
    columns[name] = replace(column, default=None if spec.default is None else read_cell(spec.default, column, place))


def read_cell(text: str, column: Column, place: Place) -> Cell:
    try:
        if column.type == "flag":
            return read_flag(text)
        if column.type == "number":
            number = _number(text)
            if column.positive and number <= 0:
                raise InputError(Text("is not above zero. Leave the cell empty if the figure is unknown."))
            return number
    except InputError as error:
        raise InputError(
            Text("{key} {text} {problem}", key=column.key, text=quoted(text), problem=error.problem), place
        ) from None
    if column.values and text not in column.values:
        raise InputError(
            Text(
                "{key} {text} is unknown. {cure}",
                key=column.key,
                text=quoted(text),
                cure=suggestion(text, column.values),
            ),
            place,
        )
    return text


def _number(text: str) -> float:
    try:
        number = float(text)
    except ValueError:
        return read_number(text)
    return number if math.isfinite(number) else read_number(text)
