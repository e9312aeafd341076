"""Changing a case as someone would in its file."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import yaml

from palier_solver.case.quantities import plainly_decimal
from palier_solver.files.specs import FORMAT


def edited(data: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
    """A copy with these dotted keys set, or dropped where the value is None. Dotted keys come out nested."""
    result: dict[str, Any] = {}
    for key, value in data.items():
        _put(result, key.split("."), value, merge=True)
    for key, value in changes.items():
        _put(result, key.split("."), value, merge=False)
    return result


def _put(section: dict[str, Any], path: list[str], value: Any, *, merge: bool) -> None:
    name, *rest = path
    if rest or (merge and isinstance(value, Mapping)):
        inner = dict(section[name]) if isinstance(section.get(name), dict) else {}
        if rest:
            _put(inner, rest, value, merge=merge)
        else:
            for key, item in value.items():
                _put(inner, key.split(".") if key[:1].isalpha() else [key], item, merge=True)
        value = inner or None
    if value is None:
        section.pop(name, None)
    else:
        section[name] = value


def without_expectations(data: Mapping[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in data.items() if key != "expect"}


def value_at(data: Mapping[str, Any], key: str) -> Any:
    """In a case with nested keys; None where it is left out."""
    value: Any = data
    for name in key.split("."):
        value = value.get(name) if isinstance(value, Mapping) else None
    return value


def written(number: float, unit: str) -> str:
    """A figure as a case file has it."""
    digits = np.format_float_positional(number, precision=9, fractional=False, trim="-")
    return f"{plainly_decimal(digits, unit)} {unit}".strip()


def as_yaml(data: Mapping[str, Any]) -> str:
    """The case as a file, with its format number."""
    whole = {"format": FORMAT, **{key: value for key, value in edited(data, {}).items() if key != "format"}}
    return yaml.safe_dump(whole, allow_unicode=True, sort_keys=False, width=120)
