"""The two ends of a range, as people write it."""

import re

from palier_solver.case.quantities import split_quantity
from palier_solver.case.units import find_unit

_LONGEST = 80
_ONE_END = re.compile(r"(?:(?P<max>max\.?|≤|<=)|min\.?|≥|>=)\s*", re.IGNORECASE)
_WORDED = re.compile(r"(.*\S) ?(?:(?<!\.)\.{2,3}|…|~|÷| to | à | bis ) ?(\S.*)", re.IGNORECASE)
_LOW = r"([-+−–]?[\d.,' ]*\d(?: ?(?:[°º] ?[^\W\d]?|[^\W\deE]\w*|\"))?)"
# Neither the dash of 1-1/2 in nor the sign in "-40 -20" parts two ends.
_DASHED = re.compile(_LOW + r"(?:[-–—](?!\d+/\d)| [-–—] )([-+−–]?[.,]?\d.*)")
_SLASHED = re.compile(_LOW + r" ?/ ?([-+−–]?\d.*)")


def range_ends(text: str) -> dict[str, str]:
    """Both ends of `-20 to 60 °C`, `20-60 °C` or `-20/+60 °C`, the one of `max 50 mm`, or one value twice."""
    if bound := _ONE_END.match(text):
        return {"max" if bound["max"] else "min": text[bound.end() :]}
    if len(text) > _LONGEST or not (span := _WORDED.fullmatch(text) or _DASHED.fullmatch(text) or _slashed(text)):
        return {"min": text, "max": text}
    low, high = span[1], span[2]
    return {"min": low if split_quantity(low)[1] else f"{low} {split_quantity(high)[1]}", "max": high}


def _slashed(text: str) -> re.Match[str] | None:
    """Only temperatures: in a length, a slash makes a fraction."""
    span = _SLASHED.fullmatch(text)
    unit = span and find_unit(split_quantity(span[2])[1])
    return span if unit and unit.kind == "temperature" else None
