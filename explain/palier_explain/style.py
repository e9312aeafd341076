"""Numbers, units and wording, in the reader's language and system of units."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal

from palier_solver.case.units import convert, unit_named
from palier_solver.evaluation.records import Amount, Single, Statement
from palier_solver.vocabulary import Basis, Verdict
from palier_solver.wording import Language, Text
from palier_solver.wording.sources import say_source

Units = Literal["metric", "inch"]

VERDICTS: dict[Verdict, Text] = {
    "pass": Text("pass"),
    "fail": Text("fail"),
    "open": Text("open"),
    "n/a": Text("n/a"),
}
BASES: dict[Basis, Text] = {
    "printed": Text("printed"),
    "derived": Text("derived"),
    "digitised": Text("digitised"),
    "older method": Text("older method"),
    "assumed": Text("assumed"),
    "given": Text("given"),
}

_DECIMAL_MARK = Text(".", context="decimal mark")
_JOINED = Text("{head}: {tail}")
_SPACE = "\u00a0"
_INCH_UNITS = {"N": "lbf", "mm": "in", "°C": "°F", "N/mm²": "psi", "m/s": "ft/min", "km": "mi", "Nm": "lbf·in"} | {
    "g": "lb",
    "kg": "lb",
    "bar": "psi",
    "m/s²": "ft/s²",
}
_PSI_FEET_PER_MINUTE = convert(1, unit_named("N/mm²"), unit_named("psi")) * convert(
    1, unit_named("m/s"), unit_named("fpm")
)
_UNIT_SIGNS = {"deg": Text.verbatim("°"), "um": Text.verbatim("µm"), "rpm": Text("rpm")}


@dataclass(frozen=True)
class Style:
    language: Language = "en"
    units: Units = "metric"

    def say(self, text: Text, /, **blanks: object) -> str:
        return text.say(self.language, **blanks)

    def number(self, number: float) -> str:
        """A round figure in full, and any other to four figures."""
        if math.isinf(number):
            return "∞" if number > 0 else "-∞"
        rounded = round(float(f"{number:.6g}"), 4)
        rounded = rounded if math.isclose(rounded, number, rel_tol=1e-11) else float(f"{number:.4g}")
        if rounded and not 1e-5 <= abs(rounded) < 1e12:
            text = f"{rounded:.3g}"
        else:
            text = format(rounded + 0.0, ",.10f" if abs(rounded) >= 1e4 else ".10f")
            text = (text[:-6] if abs(rounded) >= 100 else text).rstrip("0").rstrip(".").replace(",", _SPACE)
        return text.replace(".", self.say(_DECIMAL_MARK))

    def converted(self, number: float, unit: str) -> tuple[float, str]:
        """A figure and its unit's sign, in the reader's system."""
        if self.units == "inch" and unit == "N/mm²·m/s":
            return number * _PSI_FEET_PER_MINUTE, "psi·ft/min"
        if self.units == "inch" and unit in _INCH_UNITS:
            return convert(number, unit_named(unit), unit_named(_INCH_UNITS[unit])), _INCH_UNITS[unit]
        return number, self.say(_UNIT_SIGNS[unit]) if unit in _UNIT_SIGNS else unit

    def quantity(self, number: float, unit: str) -> str:
        number, sign = self.converted(number, unit)
        return self.number(number) + (sign if sign in ("", "°") else _SPACE + sign)

    def amount(self, amount: Amount) -> str:
        values = amount.value if isinstance(amount.value, tuple) else (amount.value,)
        return ("; " if isinstance(values[0], float) else ", ").join(self._single(value, amount) for value in values)

    def _single(self, value: Single, amount: Amount) -> str:
        if value is None:
            return self.say(Text("unknown"))
        if isinstance(value, bool):
            return self.say(Text("yes") if value else Text("no"))
        if isinstance(value, str):
            return self.say(amount.labels[value]) if value in amount.labels else value
        if amount.labels and (named := amount.labels.get(f"{value:g}")):
            return self.say(named)
        return self.up_to(value, amount.horizon, lambda number: self.quantity(number, amount.unit))

    def statement(self, statement: Statement) -> str:
        return self.say(statement.text, **{name: self.amount(amount) for name, amount in statement.amounts.items()})

    def margin(self, margin: float | None) -> str:
        """`+38 %` near the limit, and `×8.0` far from it."""
        if margin is None:
            return ""
        if margin >= 1:
            return "×" + self.number(float(f"{margin + 1:.2g}") if margin < 9999 else 10_000) + "+" * (margin >= 9999)
        # Rounded down, so that a part that just fails never shows +0 %.
        return f"{math.floor(margin * 100 + 1e-9 * (margin > 0)):+d}{_SPACE}%"

    def source(self, source: str) -> str:
        return say_source(source, self.language)

    def listed(self, items: Sequence[str]) -> str:
        """`a, b, and c`: clauses may have an `and` of their own."""
        *first, last = items
        return self.say(Text("{first}, and {last}", first=", ".join(first), last=last)) if first else last

    def up_to(self, number: float, horizon: float | None, shown: Callable[[float], str]) -> str:
        """A figure that means little beyond a horizon, and beyond four figures."""
        if horizon and number > horizon:
            return self.say(Text("over {horizon}", horizon=shown(horizon)))
        return shown(float(f"{number:.4g}") if horizon else number)

    def joined(self, head: str, tail: str) -> str:
        return self.say(_JOINED, head=head, tail=tail)


def sentence(text: str) -> str:
    """With a capital, unless it starts with a key or a symbol, and with a full stop."""
    first = text.partition(" ")[0]
    start = (
        text[:1].upper()
        if first.rstrip(",:;").replace("'", "").replace("-", "").isalpha() and first.islower()
        else text[:1]
    )
    return start + text[1:] + ("" if text.endswith((".", "?", "!")) or not text else ".")
