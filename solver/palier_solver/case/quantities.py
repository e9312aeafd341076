"""The strict reading of one quantity. An error here continues a sentence that names the field and the value."""

import re
from typing import NamedTuple

from palier_solver.case.specs import FieldSpec
from palier_solver.case.units import Unit, convert, find_unit, unit_named, units_like, weight_of
from palier_solver.errors import InputError, quoted
from palier_solver.files.numerals import ambiguous, read_number
from palier_solver.wording import Text

_PLUS_MINUS = re.compile(r"(±|\+/-|\+-)\s*")
_NUMBER_THEN_UNIT = re.compile(r"([-+−–]?\s*[.,]?\d(?:[\d.,'’ ]|[-/](?=\d)|(?<=\d)[eE][-+]?(?=\d))*)(.*)", re.ASCII)
_PER_TIME = re.compile(r"(.*\S) (1/[a-z]+)", re.IGNORECASE)
_VULGAR_FRACTIONS = {"¼": " 1/4", "½": " 1/2", "¾": " 3/4", "⅛": " 1/8", "⅜": " 3/8", "⅝": " 5/8", "⅞": " 7/8"}
_SPELT_OUT = str.maketrans(_VULGAR_FRACTIONS)
# Nobody means a newton or an hour to three decimals, but a German writes thousands so.
_DOTTED_THOUSANDS = re.compile(r"[-+−–]?[1-9]\d{0,2}\.\d{3}")
_COUNTED_IN_THOUSANDS = frozenset({"N", "daN", "kgf", "kg", "lbf", "lb", "h", "km", "cycles", "rpm"})


class Quantity(NamedTuple):
    value: float
    unit: str  # which of the field's units it is in


def split_quantity(text: str) -> tuple[str, str]:
    """The digits and the unit, either of which may be empty."""
    text = " ".join(text.translate(_SPELT_OUT).split())
    match = _PER_TIME.fullmatch(text) or _NUMBER_THEN_UNIT.fullmatch(text)
    return (match[1].strip(), match[2].strip()) if match else ("", text)


def plainly_decimal(digits: str, spelling: str) -> str:
    """A figure whose point is known to be a decimal one, written so that it can't be taken for thousands."""
    unit = find_unit(spelling)
    doubtful = unit and unit.name in _COUNTED_IN_THOUSANDS and _DOTTED_THOUSANDS.fullmatch(digits)
    return f"{digits}0" if doubtful else digits


def as_released(value: object) -> object:
    """Stored cases may hold `35.125 N`, which is a decimal there. `35.120 N` was never read, and stays refused."""
    if not isinstance(value, str):
        return value
    digits, spelling = split_quantity(value)
    plain = plainly_decimal(digits, spelling)
    refused = digits.endswith("0") and find_unit(spelling) != find_unit("lbf")
    return value if plain == digits or refused else f"{plain} {spelling}"


def is_weight(value: object, spec: FieldSpec) -> bool:
    """It is a mass that stands for a force."""
    return (
        unit_named(spec.unit).kind == "force"
        and isinstance(value, str)
        and not value.endswith("N")
        and weight_of(find_unit(split_quantity(value)[1])) is not None
    )


def read_quantity(text: str, spec: FieldSpec) -> Quantity:
    factor = 1.0
    if sign := _PLUS_MINUS.match(text):
        if spec.plus_minus is None:
            raise InputError(Text("can't take ±. Give the plain value."))
        text, factor = text[sign.end() :], spec.plus_minus
    digits, spelling = split_quantity(text)
    if not digits:
        example = spec.example or f"12.5 {spec.unit}".strip()
        raise InputError(Text('is not a number. Write it as "{example}".', example=example))
    source, target = _units(digits, spelling, spec)
    if source.name in _COUNTED_IN_THOUSANDS and _DOTTED_THOUSANDS.fullmatch(digits):
        raise ambiguous(digits)
    number = read_number(digits, fractions=source.name == "in")
    value = convert(number * factor, source, unit_named(target))
    _check_bounds(value, target, spec)
    return Quantity(value + 0.0, target)


def _units(digits: str, spelling: str, spec: FieldSpec) -> tuple[Unit, str]:
    targets = list(spec.units.values()) or [spec.unit]
    if targets == [""]:
        if spelling:
            raise InputError(Text("takes no unit. Write the number alone."))
        return unit_named(""), ""
    if spelling in targets or (spec.bare and not spelling):
        target = spelling or targets[0]
        return unit_named(target), target
    source = find_unit(spelling)
    for reading in (source, weight_of(source)):
        for target in targets:
            if reading and reading.kind == unit_named(target).kind:
                return reading, target
    if not spelling:
        likely = dict.fromkeys([*(targets if spec.units else units_like(unit_named(spec.unit))[:2])])
        forms = [f'"{digits} {unit}"' for unit in likely]
        if spec.unit == "%" and 0 < (fraction := read_number(digits)) <= 1:  # "0.25 %" would be a hundredth of it.
            forms = [f'"{100 * fraction:g} %"']
        raise InputError(Text("has no unit. Write {forms}.", forms=Text.join(Text(" or "), forms)))
    accepted = ", ".join(name for target in targets for name in units_like(unit_named(target)))
    raise InputError(
        Text(
            "has the wrong unit: {spelling} doesn't fit here. Use one of: {accepted}.",
            spelling=quoted(spelling),
            accepted=accepted,
        )
    )


def _check_bounds(value: float, unit: str, spec: FieldSpec) -> None:
    if spec.least is not None and value < spec.least:
        if value < 0 <= spec.least:
            raise InputError(Text("is negative. Give its size, without a sign."))
        limit = f"{spec.least:g} {unit}".strip()
        raise InputError(Text("is too low. Give {limit} or more.", limit=limit))
    if spec.most is not None and value > spec.most:
        limit = f"{spec.most:g} {unit}".strip()
        raise InputError(Text("is too high. Give {limit} or less.", limit=limit))
    if spec.nonzero and value == 0:
        raise InputError(Text("is zero. Give a value, or leave it out."))
