"""Numbers, units and wording, in the reader's language and system of units."""

import math
from dataclasses import dataclass
from typing import Literal

from palier_explain.sources import source_in_french
from palier_solver.case.units import convert, unit_named
from palier_solver.evaluation.records import Amount, Single, Statement
from palier_solver.rulebook.scope import BLANK
from palier_solver.vocabulary import Basis, Language, Text, Verdict

Units = Literal["metric", "inch"]

VERDICTS: dict[Verdict, Text] = {
    "pass": Text("pass", "conforme"),
    "fail": Text("fail", "refusé"),
    "open": Text("open", "indécis"),
    "n/a": Text("n/a", "sans objet"),
}
BASES: dict[Basis, Text] = {
    "printed": Text("printed", "imprimé"),
    "derived": Text("derived", "déduit"),
    "digitised": Text("digitised", "numérisé"),
    "older method": Text("older method", "méthode antérieure"),
    "assumed": Text("assumed", "supposé"),
    "given": Text("given", "donné"),
}

_SPACE = "\u00a0"
_INCH_UNITS = {"N": "lbf", "mm": "in", "°C": "°F", "N/mm²": "psi", "m/s": "ft/min", "km": "mi", "Nm": "lbf·in"} | {
    "g": "lb",
    "kg": "lb",
}
_PSI_FEET_PER_MINUTE = convert(1, unit_named("N/mm²"), unit_named("psi")) * convert(
    1, unit_named("m/s"), unit_named("fpm")
)
_UNIT_SIGNS = {"deg": Text.same("°"), "um": Text.same("µm"), "rpm": Text("rpm", "tr/min")}


@dataclass(frozen=True)
class Style:
    language: Language = "en"
    units: Units = "metric"

    def say(self, text: Text, **blanks: object) -> str:
        said = text.say(self.language)
        return said.format(**blanks) if blanks else said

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
        return text.replace(".", ",") if self.language == "fr" else text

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
            return self.say(Text("unknown", "inconnu"))
        if isinstance(value, bool):
            return self.say(Text("yes", "oui") if value else Text("no", "non"))
        if isinstance(value, str):
            return self.say(amount.labels[value]) if value in amount.labels else value
        return self.quantity(value, amount.unit)

    def statement(self, statement: Statement) -> str:
        return BLANK.sub(lambda blank: self.amount(statement.amounts[blank[1]]), self.say(statement.text))

    def margin(self, margin: float | None) -> str:
        """`+38 %` near the limit, and `×8.0` far from it."""
        if margin is None:
            return ""
        if margin >= 1:
            return "×" + self.number(float(f"{margin + 1:.2g}") if margin < 9999 else 10_000) + "+" * (margin >= 9999)
        # Rounded down, so that a part that just fails never shows +0 %.
        return f"{math.floor(margin * 100 + 1e-9 * (margin > 0)):+d}{_SPACE}%"

    def source(self, source: str) -> str:
        return source if self.language == "en" else source_in_french(source)

    def joined(self, head: str, tail: str) -> str:
        return f"{head}{_SPACE}: {tail}" if self.language == "fr" else f"{head}: {tail}"


def sentence(text: str) -> str:
    """With a capital, unless it starts with a key or a symbol, and with a full stop."""
    first = text.partition(" ")[0]
    start = (
        text[:1].upper()
        if first.rstrip(",:;").replace("'", "").replace("-", "").isalpha() and first.islower()
        else text[:1]
    )
    return start + text[1:] + ("" if text.endswith((".", "?", "!")) or not text else ".")
