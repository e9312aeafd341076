import pint
import pytest
from pytest import approx

import palier
from palier_solver.case.units import UNITS


@pytest.mark.parametrize(
    ("key", "text", "expected"),
    [
        ("load.radial", "1,5 kN", 1500),
        ("load.radial", "16 000 N", 16000),
        ("load.radial", "16\u202f000,5\u00a0N", 16000.5),
        ("load.radial", "1,500.5 N", 1500.5),
        ("load.radial", "1.500,5 N", 1500.5),
        ("load.radial", "1.500 kN", 1500),
        ("load.radial", "0,625 kN", 625),
        ("load.radial", "1e3N", 1000),
        ("load.radial", "2 KN", 2000),
        ("load.radial", "200 daN", 2000),
        ("motion.swing", "±10 deg", 20),
        ("motion.swing", "+/- 10°", 20),
        ("motion.tilt", "±2°", 2),
        ("motion.frequency", "2.5 Hz", 150),
        ("motion.frequency", "150/min", 150),
        ("motion.frequency", "150 1/min", 150),
        ("motion.frequency", "150 min⁻¹", 150),
        ("motion.speed", "60 tr/min", 60),
        ("require.bore", "5/8 in", 15.875),
        ("require.bore", '1 1/4"', 31.75),
        ("require.bore", "1-1/4 in", 31.75),
        ("require.bore", "¾ in", 19.05),
        ("require.bore", "16", 16),
        ("temperature", "392 °F", 200),
        ("temperature", "32 °F", 0),
        ("temperature", "293.15 K", 20),
        ("temperature", "−20 ºC", -20),
        ("require.life", "2 weeks", 336),
    ],
)
def test_reads(key, text, expected):
    assert set(palier.load_case({key: text}).facts.values()) == {expected}


def test_a_range_may_be_written_in_one_line():
    assert palier.load_case({"temperature": "-20 to 60 °C"}).facts == {"temperature.min": -20, "temperature.max": 60}
    assert palier.load_case({"require.outer": "max 50"}).facts == {"require.outer.max": 50}
    assert palier.load_case({"require.outer": "≥ 2 in"}).facts == {"require.outer.min": 50.8}


@pytest.mark.parametrize(
    ("key", "value", "cure"),
    [
        ("load.radial", "25", 'has no unit. Write "25 N" or "25 kN"'),
        ("load.radial", 25, "has no unit"),
        ("temperature", 60, "has no unit"),
        ("motion.stroke", 0.8, "has no unit"),
        ("load.radial", "1,500 N", "is ambiguous. Write 1500 or 1.5"),
        ("load.radial", "12.000 N", "is ambiguous. Write 12000 or 12"),
        ("load.radial", "5 g", "wrong unit"),
        ("load.radial", "5 mN", "wrong unit"),
        ("load.radial", "1 5 kN", "is not a number"),
        ("load.radial", "1/2 kN", "is not a number"),
        ("load.radial", "1-2 kN", "is not a number"),
        ("load.radial", "±2 kN", "load.direction alternating"),
        ("load.radial", "-2 kN", "is negative"),
        ("load.radial", "nan N", "is not a number"),
        ("load.radial", "1e999 N", "too large"),
        ("load.radial", True, "is not a number"),
        ("load.radial", ["2 kN"], "single value"),
        ("load.factor", float("nan"), "is not a number"),
        ("load.factor", 0.5, "Give 1 or more"),
        ("temperature", "-300 °C", "too low"),
        ("motion.duty", "120 %", "too high"),
        ("motion.speed", "0 rpm", "is zero"),
        ("load.direction", "alternate", 'Did you mean "alternating"'),
        ("require.maker", "nobody", "fli"),
        ("require.thread", "G1/2", "M16"),
        ("lubrication.relubricate", "sometimes", "true or false"),
    ],
)
def test_refuses(key, value, cure):
    with pytest.raises(palier.InputError) as raised:
        palier.load_case({key: value})
    assert cure in str(raised.value)
    assert raised.value.field == key
    assert raised.value.say("fr") != raised.value.say("en")


# The unit in which each kind is listed, and pint's names where they differ from ours.
BASES = {"force": "N", "length": "mm", "angle": "deg", "velocity": "m/s", "time": "h", "torque": "N*m", "mass": "kg"}
BASES |= {"pressure": "MPa", "rate": "1/min", "temperature": "degC"}
PINT_NAMES = {"Nm": "N*m", "kNm": "kN*m", "daNm": "daN*m", "Nmm": "N*mm", "tf": "force_metric_ton", "rpm": "1/min"}
PINT_NAMES |= {"/min": "1/min", "/h": "1/h", "/day": "1/day", "°C": "degC", "°F": "degF"}


def test_the_unit_list_agrees_with_pint():
    registry = pint.UnitRegistry()
    units = {unit for unit in UNITS.values() if unit.kind in BASES}
    assert len(units) > 40
    for unit in units:
        theirs = registry.Quantity(7.0, PINT_NAMES.get(unit.name, unit.name)).to(BASES[unit.kind]).magnitude
        assert 7 * unit.scale + unit.offset == approx(theirs, rel=1e-9), unit.name
