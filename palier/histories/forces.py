"""The radial and axial loads, from one force or from its components."""

from typing import NamedTuple

import numpy as np

from palier.histories.cells import Floats
from palier.histories.table import Table
from palier_solver.wording import Text

AXES = ("x", "y", "z")

_NO_AXIS = Text(
    "The file doesn't say which component lies along the pin. The whole force is taken as radial, and the axial "
    "load as unknown. Settle it with --axis x, y, z or none."
)


class Forces(NamedTuple):
    radial: Floats | None  # its size, signed by the side on which it acts
    along: Floats | None  # its part along the line of the largest load, in which its changes are counted
    axial: Floats | None
    axial_unknown: bool = False


def resolved(table: Table, axis: str | None, notes: list[Text]) -> Forces:
    parts = {name: column.values for name in AXES if (column := table.one(name))}
    axial_column = table.one("axial", *([axis] if axis in parts else []))
    axial = axial_column.values if axial_column else None
    parts.pop(axis or "", None)
    if not parts:
        return Forces(None, None, axial)
    acting = [name for name, values in parts.items() if values.any()]
    unknown = axis is None and len(acting) == len(AXES)
    if unknown:
        notes.append(_NO_AXIS)
    elif axis is None:
        said = Text("The force in {components} is taken as radial. If one lies along the pin, name it with --axis.")
        notes.append(said.filled(components=", ".join(acting or parts)))
    vectors = np.column_stack(list(parts.values()))  # rows × components
    size = np.linalg.norm(vectors, axis=1)
    largest = vectors[size.argmax()]
    along = vectors @ largest / (size.max() or 1) * np.sign(largest[np.abs(largest).argmax()])
    # A force that is square to the largest, or nearly so, doesn't reverse it.
    side = np.sign(along[size.argmax()]) or 1
    return Forces(np.where(along * side < -0.02 * size, -side, side) * size, along, axial, unknown and axial is None)
