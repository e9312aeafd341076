"""Reading the name of a metric or unified thread."""

import re
from fractions import Fraction
from typing import NamedTuple

from palier_solver.errors import InputError
from palier_solver.files.numerals import read_number
from palier_solver.wording import Text

_INCH = 25.4
_METRIC = re.compile(r"M ?(\d+(?:[.,]\d+)?)(?: ?[x×*] ?(\d+(?:[.,]\d+)?))?", re.IGNORECASE | re.ASCII)
_UNIFIED = re.compile(
    r"""(?P<mark>\#|No\.?)?\ ?
    (?: (?:(?P<whole>\d)[\ -])? (?P<fraction>\d{1,2}/[1-9]\d?) | (?P<decimal>\d?\.\d{1,4}) | (?P<integer>\d{1,2}) )
    \ ?(?P<inch>"|”|″|in)?
    (?:\ ?[-–x×]\ ?(?P<count>[1-9]\d?))?
    (?:[\ -]?(?P<series>UN[JR]?[CF]?|UNEF|UNS))?
    (?:[\ -]?[123][AB])?""",
    re.IGNORECASE | re.ASCII | re.VERBOSE,
)
# Threads per inch, coarse and fine.
_COUNTS = {
    "#4": (40, 48), "#6": (32, 40), "#8": (32, 36), "#10": (24, 32), "1/4": (20, 28), "5/16": (18, 24),
    "3/8": (16, 24), "7/16": (14, 20), "1/2": (13, 20), "9/16": (12, 18), "5/8": (11, 18), "3/4": (10, 16),
    "7/8": (9, 14), "1": (8, 12), "9/8": (7, 12), "5/4": (7, 12), "3/2": (6, 12),
}  # fmt: skip
_LARGEST_NUMBER = 12
_FINEST_IN_INCHES = 20  # so 10-32 is a numbered size, and 1-14 is one inch


class Thread(NamedTuple):
    diameter: float
    pitch: float | None


def read_thread(text: str) -> Thread:
    """In millimetres. An error continues a sentence that names the field and the value."""
    if metric := _METRIC.fullmatch(text):
        return Thread(read_number(metric[1]), read_number(metric[2]) if metric[2] else None)
    if (unified := _UNIFIED.fullmatch(text)) and (thread := _unified(unified)):
        return thread
    raise InputError(Text('is not a thread with a known pitch. Write "M16", "M16x1.5", "1/2-20" or "3/8 UNC".'))


def _unified(match: re.Match[str]) -> Thread | None:
    count, series = int(match["count"] or 0), (match["series"] or "").upper()
    size = int(match["whole"] or 0) + Fraction(match["fraction"] or match["decimal"] or match["integer"])
    numbered = match["mark"] or (match["integer"] and not match["inch"] and (count > _FINEST_IN_INCHES or size > 4))
    if numbered and (not match["integer"] or size > _LARGEST_NUMBER or 0 < count <= _FINEST_IN_INCHES):
        return None
    counts = _COUNTS.get(f"#{size}" if numbered else str(size))
    if not count and counts and series[-1:] in ("C", "F") and series != "UNEF":
        count = counts[series.endswith("F")]
    inches = 0.060 + 0.013 * float(size) if numbered else float(size)
    return Thread(round(inches * _INCH, 3), round(_INCH / count, 3)) if count and inches else None
