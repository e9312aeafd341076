"""The algebra of units. It converts nothing: mm and m are different units, and comparing them is an error."""

from functools import cache

Powers = frozenset[tuple[str, float]]
PLAIN: Powers = frozenset()

_SPELLED_OUT = {"rpm": "/min", "Nm": "N·m"}
_USUAL = {"N·m": "Nm", "N·m/mm²/s": "N/mm²·m/s"}
_EXPONENTS = {"²": 2.0, "³": 3.0}


@cache
def powers_of(unit: str) -> Powers:
    """Read a unit such as `N/mm²·m/s`."""
    total = PLAIN
    for factor in _SPELLED_OUT.get(unit, unit).split("·"):
        for position, name in enumerate(factor.split("/")):
            if name:
                exponent = _EXPONENTS.get(name[-1], 1.0) * (-1 if position else 1)
                total = multiply(total, frozenset({(name.rstrip("²³"), exponent)}))
    return total


def multiply(left: Powers, right: Powers) -> Powers:
    exponents = dict(left)
    for name, exponent in right:
        exponents[name] = round(exponents.get(name, 0) + exponent, 9)
    return frozenset(item for item in exponents.items() if item[1])


def raise_to(powers: Powers, exponent: float) -> Powers:
    return frozenset((name, round(power * exponent, 9)) for name, power in powers if exponent)


@cache
def spell(powers: Powers) -> str:
    ordered = sorted(powers, key=lambda item: (item[1] < 0, item[0]))
    marks = {1.0: "", 2.0: "²", 3.0: "³"}
    text = "".join(
        ("/" if power < 0 else "·") + name + marks.get(abs(power), f"^{abs(power):g}") for name, power in ordered
    )
    return _USUAL.get(text := text.removeprefix("·"), text)
