"""What a column of loads holds, and in which unit, from its heading."""

import math
import re
import unicodedata
from typing import NamedTuple

from palier_solver.case.units import Unit, find_unit, weight_of

FORCES = ("force", "x", "y", "z", "axial", "side", "tension", "compression", "max", "min", "mean", "amplitude", "range")
# The kind of unit that each role takes. Those of no kind hold words.
KINDS = dict.fromkeys(FORCES, "force") | {
    "time": "time",
    "angle": "angle",
    "position": "length",
    "speed": "rate",
    "velocity": "velocity",
    "tilt": "angle",
    "temperature": "temperature",
    "share": "share",
    "cycles": "count",
    "duration": "time",
    "swing": "angle",
    "stroke": "length",
    "frequency": "rate",
    "sense": "",
    "label": "",
    "joint": "",
    "part": "",
}
HARMLESS = "harmless"

# In English, French and German, without accents. The first role whose word and unit both fit is taken.
_WORDS = {
    "sense": "direction sense sens richtung lastrichtung",
    "label": "case cases loadcase lc step phase state condition event cas etape lastfall stufe",
    "axial": "axial axiale fa thrust axialkraft axiallast",
    "side": "side lateral laterale transverse querkraft seitenkraft",
    "tension": "tension tensile pull traction zug zugkraft",
    "compression": "compression compressive push poussee druck druckkraft",
    "amplitude": "amplitude ampl amp ausschlag",
    "range": "range etendue schwingbreite",
    "mean": "mean average avg moyenne moyen mittel mittellast mittelwert",
    "min": "min minimum mini fmin minimale unterlast",
    "max": "max maximum maxi fmax maximale oberlast",
    "x": "x fx rx",
    "y": "y fy ry",
    "z": "z fz rz",
    "tilt": "tilt misalignment basculement rotulage kippwinkel",
    "swing": "swing oscillation debattement schwenkwinkel",
    "stroke": "stroke course hub",
    "frequency": "frequency freq frequence cadence frequenz",
    "cycles": "cycles count counts occurrences repetitions nombre zyklen lastspiele anzahl",
    "share": "share percent percentage fraction proportion pourcentage anteil zeitanteil",
    "duration": "duration hours duree heures dauer stunden",
    "time": "time t timestamp datetime elapsed seconds temps heure horodatage zeit uhrzeit zeitstempel",
    "speed": "speed rpm omega vitesse drehzahl",
    "velocity": "velocity geschwindigkeit",
    "angle": "angle theta phi rotation winkel drehwinkel",
    "position": "position pos displacement disp travel deplacement weg",
    "temperature": "temperature temp temperatur",
    "force": "force forces load loads radial radiale f fr resultant charge effort kraft last radialkraft belastung",
    "joint": "joint link member location bearing liaison articulation biellette gelenk lagerstelle",
    "part": "part designation reference bezeichnung",
    HARMLESS: "no nr n° index id sample row date datum comment comments note notes remark remarks description name "
    "commentaire remarque bemerkung qty quantity",
}
_ROLES = {role: frozenset(words.split()) for role, words in _WORDS.items()}
# A unit alone says what a column holds, but for a length, which may be any dimension.
_BY_UNIT = {"force": "force", "time": "time", "angle": "angle", "velocity": "velocity", "count": "cycles"}
_OWN_UNITS = {
    "ms": Unit("ms", "time", 1 / 3.6e6),
    "msec": Unit("ms", "time", 1 / 3.6e6),
    "us": Unit("µs", "time", 1 / 3.6e9),
    "μs": Unit("µs", "time", 1 / 3.6e9),
    "grad": Unit("deg", "angle", 1),
    "radian": Unit("rad", "angle", 180 / math.pi),
    "radians": Unit("rad", "angle", 180 / math.pi),
    "mrad": Unit("mrad", "angle", 0.18 / math.pi),
    "rev": Unit("rev", "angle", 360),
    "deg/s": Unit("deg/s", "rate", 1 / 6),
    "°/s": Unit("deg/s", "rate", 1 / 6),
    "rad/s": Unit("rad/s", "rate", 30 / math.pi),
}
_TURNING = ("rpm", "deg/s", "rad/s")
_BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_LAST_WORD = re.compile(r"(?:.*?(?:[\s_,]+(?:in\s+|en\s+)?|\s*/\s*))??([^\s_,]+)")
_SCALED = re.compile(r"(?<![\w.])[x×*/]?\s*(?:10+|1e\d)(?!\w)|\b(?:thousands?|millions?|milliers|tausend)\b", re.I)
_PLUS_MINUS = re.compile(r"±|\+/?-")
_HALF = frozenset({"amplitude", "half", "demi", "halber"})
_OF_LABELS = frozenset({"load", "de", "charge", "no", "nr", "n°", "id", "name", "number"})
_NO_FORCE = frozenset({"torque", "moment", "couple", "drehmoment", "factor", "coefficient", "faktor"})


class Heading(NamedTuple):
    role: str  # empty where it isn't understood
    unit: Unit | None


def unit_of(spelling: str) -> Unit | None:
    unit = _OWN_UNITS.get(unicodedata.normalize("NFKC", spelling).strip().casefold()) or find_unit(spelling)
    return weight_of(unit) or unit


def read_heading(title: str) -> Heading:
    """
    >>> role, unit = read_heading("Max compression [kN]")
    >>> role, unit.name
    ('compression', 'kN')
    """
    plain = unicodedata.normalize("NFKC", title[:200])
    name, unit = _split(_PLUS_MINUS.sub(" ", plain))
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name)
    words = set(re.findall(r"[a-z°]+", re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", spaced)).lower()))
    if words & _NO_FORCE or _SCALED.search(name):
        return Heading("", None)
    named = [role for role, known in _ROLES.items() if words & known]
    either_way = bool(_PLUS_MINUS.search(plain) or words & _HALF)
    if either_way and {"swing", "stroke"} & set(named):  # A case has them from end to end.
        role = "swing" if "swing" in named else "stroke"
        fits = unit is not None and unit.kind == KINDS[role]
        return Heading(role, Unit(f"±{unit.name}", unit.kind, 2 * unit.scale)) if unit and fits else Heading("", None)
    if (
        either_way
        and [role for role in named if role in FORCES] in ([], ["force"])
        and (unit.kind == "force" if unit else "force" in named)
    ):
        named = ["amplitude"]
    if "frequency" in named and "force" in named and (unit is None or unit.kind == "rate"):
        return Heading("", None)  # That of the load is not that of the motion.
    if unit is None and "sense" in named and not {"x", "y", "z"} & set(named):
        return Heading("sense", None)
    if unit is None and "label" in named and (re.search(r"\d", name) or not words <= _ROLES["label"] | _OF_LABELS):
        return Heading("", None)  # "LC 2" may head loads.
    if unit is None:
        # "Max" and "x" qualify whatever else the heading names: "Max angle" is no force.
        others = [role for role in named if KINDS.get(role) not in ("force", "", None)]
        loads = [role for role in named if role in FORCES] if not words.isdisjoint(_ROLES["force"]) else []
        chosen = ["label"] if "label" in named else loads or others or named
        return Heading(chosen[0] if chosen else HARMLESS if name.strip() == "#" else "", None)
    if fitting := [role for role in named if KINDS.get(role) == unit.kind]:
        return Heading("speed" if unit.name in _TURNING and fitting[0] != "frequency" else fitting[0], unit)
    if unit.kind == "share":
        return Heading("" if set(named) & set(FORCES) else "share", unit)
    if unit.kind == "temperature":
        return Heading("", None)
    return Heading("speed" if unit.name in _TURNING else _BY_UNIT.get(unit.kind, ""), unit)


def _split(title: str) -> tuple[str, Unit | None]:
    """`Force (kN)`, `Force in kN`, `F/kN` and `force_kN` alike."""
    for bracket in reversed(list(_BRACKETS.finditer(title))):
        rest = f"{title[: bracket.start()]} {title[bracket.end() :]}"
        if (unit := unit_of(bracket[1])) and not _is_word(bracket[1], rest):
            return rest, unit
    last = _LAST_WORD.fullmatch(title.strip())
    for start in (last.start(1), title.strip().rfind("/") + 1) if last else ():
        rest, spelling = title.strip()[:start], title.strip()[start:]
        if (unit := unit_of(spelling)) and not _is_word(spelling, rest) and spelling.casefold() not in ("t", "f"):
            return (title if spelling.casefold() in _ROLES["duration"] else rest), unit
    return title, None


def _is_word(spelling: str, rest: str) -> bool:
    """It only looks like a unit: "Force min", "F(t)", "Temps" over "heure", or n alone, which is a speed or a count."""
    word, before = spelling.strip().casefold(), set(re.findall(r"[a-z]+", rest.casefold()))
    if word == "min":
        return before.isdisjoint(_ROLES["time"] | _ROLES["duration"])
    if word == "t":
        return before <= {"f", "fx", "fy", "fz", "x", "y", "z", "phi", "theta"}
    return word in ("n", "heure", "d", "c", "k", "m", "s", "h") and not before
