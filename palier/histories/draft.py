"""What a file was found to say, and how it is written as the keys of a case."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from palier.histories.cells import Floats
from palier.histories.table import Table
from palier_solver.case import editing
from palier_solver.wording import Text

_UNITS = {"swing": "deg", "frequency": "/min", "speed": "rpm", "velocity": "m/s", "stroke": "mm"}
SELDOM = "load.seldom_reverses"
SELDOM_REVERSES = Text(
    "The load reverses, but perhaps not in every cycle. It counts as alternating, but earns a greased part no longer "
    "life for that. If it does reverse in every cycle, give --direction alternating."
)


class Trace(NamedTuple):
    title: Text
    unit: str
    values: Floats


@dataclass(frozen=True, eq=False)
class Draft:
    keys: dict[str, Any]  # dotted
    notes: list[Text]
    traces: Sequence[Trace]  # the loads, and then the motion
    time: Floats | None = None  # None for a table of load cases
    resting: np.ndarray | None = None
    labels: Sequence[str] = field(default_factory=list)


def written(number: float, unit: str, figures: int = 4) -> str:
    return editing.written(float(f"{number:.{figures}g}"), unit)


def force(newtons: float) -> str:
    """Rounded up."""
    scale = 1 if newtons >= 1000 else 10 if newtons >= 100 else 100
    return written(math.ceil(newtons * scale * (1 - 1e-7)) / scale, "N", 9)


def step_keys(time: Floats, radial: Floats, axial: Floats | None, motion: Mapping[str, Floats]) -> dict[str, Any]:
    """A figure that all steps share is written once, and one step alone needs no list."""
    columns = {"radial": [force(load) for load in radial]}
    if axial is not None:
        columns["axial"] = [force(load) for load in axial]
    for name, figures in motion.items():
        alike = np.ptp(figures) <= 0.005 * figures.max()
        columns[name] = [written(figures.max() if alike else figure, _UNITS[name]) for figure in figures]
    varying = [name for name, cells in columns.items() if len(set(cells)) > 1]
    keys: dict[str, Any] = {
        f"{'motion' if name in motion else 'load'}.{name}": cells[0]
        for name, cells in columns.items()
        if name not in varying and not (varying and name == "radial")
    }
    if varying:
        shares: dict[tuple[str, ...], float] = {}
        names = list(dict.fromkeys(["radial", *varying]))
        for row, share in enumerate(100 * time / time.sum()):
            cells = tuple(columns[name][row] for name in names)
            shares[cells] = shares.get(cells, 0) + share
        keys["load.steps"] = [
            {**dict(zip(names, cells, strict=True)), "share": written(min(max(share, 1e-4), 100), "%")}
            for cells, share in shares.items()
        ]
    return keys


def surrounding_keys(table: Table) -> dict[str, Any]:
    """Of these, the extremes count."""
    keys: dict[str, Any] = {}
    if columns := table.all("temperature"):
        heat = np.concatenate([column.values for column in columns])
        ends = math.floor(np.nanmin(heat) + 1e-6), math.ceil(np.nanmax(heat) - 1e-6)
        keys["temperature"] = {"min": f"{ends[0]} °C", "max": f"{ends[1]} °C"}
    if columns := table.all("tilt"):
        keys["motion.tilt"] = written(max(np.nanmax(np.abs(column.values)) for column in columns), "deg")
    if columns := table.all("side"):
        keys["load.side"] = force(max(np.nanmax(np.abs(column.values)) for column in columns))
    return keys
