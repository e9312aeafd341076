"""The closed list of units that a case may use."""

import math
import unicodedata
from functools import cache
from typing import NamedTuple


class Unit(NamedTuple):
    name: str
    kind: str
    scale: float
    offset: float = 0.0


_INCH, _GRAVITY, _POUND = 25.4, 9.80665, 0.45359237
_POUND_FORCE = _POUND * _GRAVITY
_PSI = _POUND_FORCE / _INCH**2

# For each kind, the spellings of a unit and its size. The first spelling is the one that messages use.
_SCALES: dict[str, dict[str, float]] = {
    "force": {
        "N newton newtons": 1,
        "kN": 1e3,
        "daN": 10,
        "MN": 1e6,
        "kgf kp": _GRAVITY,
        "tf": 1e3 * _GRAVITY,
        "lbf": _POUND_FORCE,
        "kip kips": 1e3 * _POUND_FORCE,
    },
    "length": {
        "mm": 1,
        "um μm micron microns": 1e-3,
        "cm": 10,
        "m": 1e3,
        "km": 1e6,
        'in inch inches " ′′ ” po': _INCH,
        "ft": 12 * _INCH,
        "mi mile miles": 63360 * _INCH,
    },
    "angle": {"deg ° degree degrees degré degrés": 1, "rad": 180 / math.pi},
    "rate": {
        "/min 1/min min-1 min^-1 cpm cycles/min osc/min": 1,
        "rpm tr/min tr/mn rev/min r/min U/min": 1,
        "Hz /s 1/s s-1 cycles/s": 60,
        "/h 1/h cycles/h": 1 / 60,
        "/day 1/day /d cycles/day /jour /Tag": 1 / 1440,
    },
    "velocity": {
        "m/s": 1,
        "m/min": 1 / 60,
        "mm/s": 1e-3,
        "km/h": 1 / 3.6,
        "in/s": _INCH / 1e3,
        "ft/s": 12 * _INCH / 1e3,
        "ft/min fpm": 12 * _INCH / 6e4,
    },
    "time": {
        "h hr hrs hour hours heure heures": 1,
        "min": 1 / 60,
        "s sec second seconds seconde secondes": 1 / 3600,
        "day days d jour jours Tag Tage": 24,
        "week weeks semaine semaines Woche Wochen": 168,
        "month months mois Monat Monate": 730.5,
        "year years an ans Jahr Jahre": 8766,
    },
    "count": {"cycles cycle oscillations revolutions tours": 1},
    "share": {"%": 1},
    "torque": {
        "Nm N·m N.m N*m": 1,
        "kNm kN·m kN.m": 1e3,
        "daNm daN·m daN.m": 10,
        "Nmm N·mm N.mm": 1e-3,
        "lbf·ft lbf.ft lbf*ft lbfft ft·lbf": _POUND_FORCE * 12 * _INCH / 1e3,
        "lbf·in lbf.in lbf*in lbfin in·lbf": _POUND_FORCE * _INCH / 1e3,
    },
    "mass": {"kg kgs": 1, "g": 1e-3, "t tonne tonnes": 1e3, "lb lbs pound pounds": _POUND},
    "pressure": {"N/mm² MPa": 1, "bar": 0.1, "kPa": 1e-3, "psi": _PSI, "ksi": 1e3 * _PSI},
    "pv": {
        "N/mm²·m/s N/mm²*m/s N/mm².m/s N/mm²xm/s N/mm²×m/s N/mm²m/s MPa·m/s MPa*m/s MPa.m/s MPaxm/s MPa×m/s MPam/s": 1,
        "N/mm²·m/min N/mm²*m/min N/mm²m/min MPa·m/min MPa*m/min MPam/min": 1 / 60,
        "psi·ft/min psi*ft/min psi.ft/min psi-ft/min psixft/min psi×ft/min psift/min "
        "psi·fpm psi*fpm psi.fpm psi-fpm psixfpm psi×fpm psifpm": _PSI * 12 * _INCH / 6e4,
    },
    "acceleration": {
        "m/s² m/s^2": 1,
        "mm/s² mm/s^2": 1e-3,
        "ft/s² ft/s^2": 12 * _INCH / 1e3,
        "in/s² in/s^2": _INCH / 1e3,
    },
    "hardness": {"HRC": 1},
}
_TEMPERATURES = {"°C C degC": (1.0, 0.0), "°F F degF": (5 / 9, -32 * 5 / 9), "K": (1.0, -273.15)}
# A slip of case here would be wrong by a factor of a thousand million.
_CASE_MATTERS = frozenset({"MN"})


def _plain(spelling: str) -> str:
    text = unicodedata.normalize("NFKC", spelling.replace("º", "°").replace("˚", "°"))
    return "".join(text.replace("−", "-").split())


def _listed() -> list[tuple[str, Unit]]:
    units = [(s, kind, scale, 0.0) for kind, scales in _SCALES.items() for s, scale in scales.items()]
    units += [(s, "temperature", scale, offset) for s, (scale, offset) in _TEMPERATURES.items()]
    return [
        (_plain(spelling), Unit(spellings.split()[0], kind, scale, offset))
        for spellings, kind, scale, offset in units
        for spelling in spellings.split()
    ]


UNITS = dict(_listed())
_ANY_CASE = {spelling.casefold(): unit for spelling, unit in UNITS.items() if spelling not in _CASE_MATTERS}


def find_unit(spelling: str) -> Unit | None:
    plain = _plain(spelling)
    return UNITS.get(plain) or _ANY_CASE.get(plain.casefold())


def weight_of(unit: Unit | None) -> Unit | None:
    """A mass as the force of its weight. Grams are left out: a load of "3 g" is an acceleration."""
    if unit is None or unit.kind != "mass" or unit.name == "g":
        return None
    return Unit(unit.name, "force", unit.scale * _GRAVITY)


@cache
def unit_named(name: str) -> Unit:
    """The unit of a field. One that isn't listed is its own kind, and converts to nothing."""
    return UNITS.get(_plain(name)) or Unit(name, name, 1)


def units_like(unit: Unit) -> list[str]:
    return list(dict.fromkeys([unit.name, *(other.name for other in UNITS.values() if other.kind == unit.kind)]))


def convert(number: float, source: Unit, target: Unit) -> float:
    """Rounded to 12 figures, so that 392 °F is 200 °C and not a hair above a limit."""
    converted = (number * source.scale + source.offset - target.offset) / target.scale
    if source.offset or target.offset:  # Near zero, figures alone would keep the noise of the offset.
        converted = round(converted, 10 if source.offset else 8)
    return float(f"{converted:.12g}")
