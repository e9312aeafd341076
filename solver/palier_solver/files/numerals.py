"""Numbers and yes-or-no answers as people write them. An error here continues a sentence that names the value."""

import math
import re

from palier_solver.errors import InputError
from palier_solver.wording import Text

LARGEST = 1e15

_FLAGS = dict.fromkeys(("true", "yes", "y", "on", "1", "oui", "vrai", "ja", "wahr"), True) | dict.fromkeys(
    ("false", "no", "n", "off", "0", "non", "faux", "nein", "falsch"), False
)
_PLAIN = re.compile(r"(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d{1,3})?", re.IGNORECASE | re.ASCII)
_AMBIGUOUS = re.compile(r"[1-9]\d{0,2},\d{3}", re.ASCII)
_GROUPED = re.compile(r"[1-9]\d{0,2}(?P<mark>[ ',.])\d{3}((?P=mark)\d{3})*((?!(?P=mark))[.,]\d+)?", re.ASCII)
_FRACTION = re.compile(r"(?:(\d{1,4})[ -])?(\d{1,3})/([1-9]\d{0,2})", re.ASCII)
_LOOKALIKES = str.maketrans({"−": "-", "–": "-", "’": "'"})


def read_flag(text: str) -> bool:
    word = text.strip().casefold()
    if word not in _FLAGS:
        raise InputError(Text("is neither yes nor no. Write true or false."))
    return _FLAGS[word]


def read_number(text: str, *, fractions: bool = False) -> float:
    """Read `1.5`, `1,5`, `16 000`, `1,500.5` or `1e6`; refuse `1,500`, which is 1.5 in Paris and 1500 in London."""
    digits = " ".join(text.translate(_LOOKALIKES).split())
    sign = -1 if digits.startswith("-") else 1
    digits = digits[1:].lstrip() if digits.startswith(("+", "-")) else digits
    if _AMBIGUOUS.fullmatch(digits):
        raise ambiguous(digits)
    if _PLAIN.fullmatch(digits):
        number = float(digits.replace(",", "."))
    elif grouped := _GROUPED.fullmatch(digits):
        number = float(digits.replace(grouped["mark"], "").replace(",", "."))
    elif fractions and (fraction := _FRACTION.fullmatch(digits)):
        number = int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3])
    else:
        raise InputError(Text("is not a number. Write it as 12.5."))
    if not math.isfinite(number) or number > LARGEST:
        raise InputError(Text("is too large. Check the figure."))
    return sign * number


def ambiguous(digits: str) -> InputError:
    whole, part = re.split(r"[.,]", digits)
    thousands, decimal = whole + part, f"{whole}.{part}".rstrip("0").rstrip(".")
    decimal += "0" * (not part.endswith("0"))  # With three decimals it would be as ambiguous as before.
    return InputError(
        Text("is ambiguous. Write {thousands} or {decimal}, whichever you mean.", thousands=thousands, decimal=decimal)
    )
