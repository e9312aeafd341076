"""A case as evaluation sees it: encoded, and with its defaults worked out."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

import numpy as np

from palier_solver.case.fields import Fact
from palier_solver.case.form import INCH_CASE, SELECTING, Default, Form, prefixes
from palier_solver.language.compiler import evaluate
from palier_solver.language.context import Context, PartSet
from palier_solver.language.nodes import OPTION, given_name
from palier_solver.language.values import FALSE, TRUE, Value, blank, choose


@dataclass(frozen=True)
class Facts:
    given: Mapping[str, Fact]
    values: Mapping[str, Value]
    defaulted: Mapping[str, Default]  # the default that stands in for each input that is left out
    assumed: dict[Any, Sequence[str]] = field(default_factory=dict)  # by methods, once found: the defaults to list
    uneven: bool = False  # duties that stand side by side took different defaults


def resolve_facts(given: Mapping[str, Fact], form: Form, part_set: PartSet, *, selecting: bool) -> Facts:
    values: dict[str, Value] = {SELECTING: TRUE if selecting else FALSE, INCH_CASE: FALSE}
    for name, fact in given.items():
        values |= _marks(name)
        if definition := form.inputs.get(name):
            values[name] = _encode(fact, definition.kind, part_set)
        elif name.startswith(OPTION):
            values[name] = _encode(fact, "word" if isinstance(fact, str) else "number", part_set)
    context = Context(part_set, values)
    defaulted: dict[str, Default] = {}
    uneven = False
    for name, defaults in form.defaults.items():
        stated = values.get(name)
        if stated is not None and not (type(stated) is np.ndarray and np.isnan(stated).any()):
            continue
        value, default, mixed = _first(defaults, context, form.inputs[name].kind)
        if default is not None:
            values[name] = value if stated is None else np.where(np.isnan(stated), value, stated)
            defaulted[name] = default
            uneven |= mixed
    return Facts(given, values, defaulted, uneven=uneven)


def _first(defaults: Sequence[Default], context: Context, kind: str) -> tuple[Value, Default | None, bool]:
    """The value and the default that gives it, and whether other defaults have a share in it."""
    for index, default in enumerate(defaults):
        applies = TRUE if default.when is None else evaluate(default.when, context)
        if type(applies) is np.ndarray:
            if applies.min() != applies.max():
                others = _first(defaults[index + 1 :], context, kind)[0]
                return choose(applies, evaluate(default.formula, context), others, kind), default, True
            applies = applies.flat[0]
        if applies == TRUE:
            return evaluate(default.formula, context), default, False
        if applies != FALSE:
            break
    return blank(kind), None, False


@lru_cache(maxsize=1024)
def _marks(name: str) -> Mapping[str, int]:
    return {given_name(prefix): TRUE for prefix in prefixes(name)}


def _encode(fact: Any, kind: str, part_set: PartSet) -> Value:
    if type(fact) is np.ndarray:  # one figure for each part, when many duties are tried at once
        return fact
    if fact is None:
        return blank(kind)
    if kind == "flag":
        return TRUE if fact else FALSE
    if kind == "word":
        return part_set.word_codes.code(fact)
    if kind == "list":
        return [part_set.word_codes.code(word) for word in fact]
    if isinstance(fact, tuple):
        return np.array(fact, dtype=np.float64)[:, np.newaxis]
    return fact if isinstance(fact, dict) else np.float64(fact)
