"""Whether a case is written in inch units."""

from collections.abc import Iterator, Mapping

from palier_solver.case.fields import DATASHEET
from palier_solver.case.quantities import split_quantity
from palier_solver.case.units import find_unit

_INCH_UNITS = frozenset({"lbf", "kip", "lb", "in", "ft"})
_TELLING = ("force", "mass", "length")


def in_inch_units(data: Mapping[str, object]) -> bool:
    """Most of its forces and lengths are."""
    duty = {key: value for key, value in data.items() if not f"{key}.".startswith(DATASHEET)}
    units = (find_unit(unit) for digits, unit in map(split_quantity, _texts(duty)) if digits)
    inch = [unit.name in _INCH_UNITS for unit in units if unit and unit.kind in _TELLING]
    return 2 * sum(inch) > len(inch)


def _texts(data: object) -> Iterator[str]:
    if isinstance(data, str):
        yield data
    elif isinstance(data, Mapping | list):
        for inner in data.values() if isinstance(data, Mapping) else data:
            yield from _texts(inner)
