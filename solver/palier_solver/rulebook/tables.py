"""Reading the rows and curves of a table in a rule file."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from palier_solver.errors import quoted
from palier_solver.language.binding import check_word
from palier_solver.language.context import AT_BEST
from palier_solver.language.dimensions import powers_of, spell
from palier_solver.language.nodes import Node
from palier_solver.language.scope import Site
from palier_solver.language.syntax import ExpressionError
from palier_solver.language.tables import Curve, Entry, Table
from palier_solver.rulebook.specs import Labelled, TableSpec
from palier_solver.wording import Text


def table_node(site: Site, spec: TableSpec, label: Labelled, column: int | None) -> Node:
    """The table, or one column of it, as an expression."""
    if ends := [end for end in ("below", "above") if getattr(spec, end) == "hold at best"]:
        held, ended = (spec.model_copy(update=dict.fromkeys(ends, end)) for end in ("hold", "open"))
        branches = (table_node(site, variant, label, column) for variant in (held, ended))
        return Node.over("if", site.resolve(AT_BEST), *branches)
    keys = [site.bind("by", key, "word") for key in spec.by]
    if (spec.rows is None) == (spec.at is None):
        raise site.error(Text("give either rows, or a curve with at, x and y."))
    rows: dict[tuple[str, ...], Entry]
    if spec.at is None:
        with site.at("rows"):
            rows = {words: _cell(row, spec, label, column) for words, row in _leaves(spec.rows, keys)}
        points = []
    else:
        points = [site.bind("at", spec.at, "number")]
        if points[0].powers not in (None, powers_of(spec.x_unit)):
            unit = spell(points[0].powers or frozenset()) or Text("no unit")
            raise site.error(
                Text(
                    "two different units meet: at has {unit}, and x_unit is {x_unit}.",
                    unit=unit,
                    x_unit=quoted(spec.x_unit),
                ),
                "at",
            )
        rows = dict(_curves(site, spec, keys))
    kind = "word" if label.values else "number"
    return Node.over("table", *keys, *points, detail=Table(rows, len(keys)), kind=kind)


def _leaves(rows: Any, keys: Sequence[Node]) -> Iterator[tuple[tuple[str, ...], Any]]:
    """Each entry of a nest of mappings, under its words. `a | b` gives one entry to two words."""
    if not keys:
        yield (), rows
        return
    if not isinstance(rows, dict):
        raise ExpressionError(Text("each name under `by` needs one level of `word: ...` entries."))
    seen: set[str] = set()
    for names, inner in rows.items():
        for word in (name.strip() for name in names.split("|")):
            check_word(word, keys[0])
            if word in seen:
                raise ExpressionError(Text("the row {word} stands twice. Keep one.", word=quoted(word)))
            seen.add(word)
            yield from (((word, *words), leaf) for words, leaf in _leaves(inner, keys[1:]))


def _cell(row: Any, spec: TableSpec, label: Labelled, column: int | None) -> Entry:
    if column is not None:
        if not isinstance(row, list) or len(row) != len(spec.columns):
            raise ExpressionError(
                Text("each row needs a list of {count} entries, one for each column.", count=len(spec.columns))
            )
        row = row[column]
    if row is None:
        return None
    if not label.values:
        return _number(row)
    if not isinstance(row, str) or row not in label.values:
        raise ExpressionError(Text("{row} is not among this table's values. Add it there.", row=quoted(row)))
    return row


def _curves(site: Site, spec: TableSpec, keys: Sequence[Node]) -> Iterator[tuple[tuple[str, ...], Curve]]:
    if spec.below is None or spec.above is None:
        raise site.error(Text("say what happens beyond both ends: below and above are each hold or open."))
    if spec.columns or spec.values:
        raise site.error(Text("a curve gives one number: it has no columns or values."))
    with site.at("x"):
        own_x = dict(_leaves(spec.x, keys)) if isinstance(spec.x, dict) else {}
    with site.at("y"):
        curves = list(_leaves(spec.y, keys))
    for words, listed in curves:
        with site.at("x"):
            x = _numbers(own_x.get(words) if own_x else spec.x, gaps=False)
            if (np.diff(x) <= 0).any():
                raise ExpressionError(Text("the table is unsorted: x must rise from each entry to the next."))
        with site.at("y"):
            y = _numbers(listed, gaps=spec.between != "linear")
            if len(y) != len(x):
                raise ExpressionError(
                    Text(
                        "x has {count} entries and y has {other_count}. Give one y for each x.",
                        count=len(x),
                        other_count=len(y),
                    )
                )
        yield words, Curve(x, y, spec.between, spec.below, spec.above)


def _numbers(listed: Any, *, gaps: bool) -> Any:
    if not isinstance(listed, list) or len(listed) < 2:
        raise ExpressionError(Text("a list of two or more numbers is needed."))
    return np.array([math.nan if gaps and item is None else _number(item) for item in listed])


def _number(item: Any) -> float:
    try:
        if math.isfinite(number := float(item)):
            return number
    except (TypeError, ValueError):
        pass
    raise ExpressionError(Text("{item} is not a number. A table of words lists them under values.", item=quoted(item)))
