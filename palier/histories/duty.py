"""From a file of loads to a case."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from palier.histories.chart import chart
from palier.histories.draft import SELDOM, SELDOM_REVERSES, Draft
from palier.histories.forces import AXES
from palier.histories.history import from_history
from palier.histories.load_cases import from_load_cases
from palier.histories.rows import MAX_BYTES, read_rows
from palier.histories.table import Hints, Table, read_table
from palier.operations.loading import CaseSource, Dirs, PathName, prepare, style_of
from palier.results.duty import Duty
from palier_explain.style import Style
from palier_solver.case.editing import edited
from palier_solver.case.model import Case
from palier_solver.errors import InputError, Place, quoted, suggestion
from palier_solver.files.disk import read_bytes, refuse_over
from palier_solver.files.documents import Document
from palier_solver.files.specs import FORMAT
from palier_solver.knowledge import Knowledge
from palier_solver.wording import Text

_DIRECTIONS = ("constant", "pulsating", "alternating")

# What the file replaces in a case that it is added to, even where it gives no such key itself.
_LOAD_KEYS = ("load.radial", "load.radial_min", "load.steps")
_MOTION_KEYS = tuple(
    f"motion.{name}" for name in ("type", "swing", "stroke", "frequency", "speed", "velocity", "duration", "duty")
)
_ORDER = (
    "title",
    "part",
    "load.radial",
    "load.axial",
    "load.side",
    "load.peak",
    "load.direction",
    SELDOM,
    "load.frequency",
    "load.steps",
    *_MOTION_KEYS,
)


def duty(
    source: PathName | bytes,
    *,
    name: str | None = None,
    case: CaseSource | None = None,
    columns: Mapping[str, str] | None = None,
    column_units: Sequence[str] = (),
    ignore: Sequence[str] = (),
    sheet: str | None = None,
    joint: str | None = None,
    axis: str | None = None,
    decimal: str | None = None,
    rate: float | None = None,
    noise: float | None = None,
    direction: str | None = None,
    lang: str = "en",
    units: str = "metric",
    rules: Dirs = None,
    catalogue: Dirs = None,
) -> Duty:
    r"""Make a case from a table of load cases or a time history. Raises `InputError` where the file leaves a doubt.

    `case` gives the rest of the case. The other arguments are the options of `palier duty`.

    >>> duty(b"Load case,Force (kN)\nBraking,3.1\nBump,-5.47\n").case["load"]
    {'radial': '5470 N', 'direction': 'alternating', 'seldom_reverses': True}
    """
    style = style_of(lang, units)
    _refuse_bad_options(axis, decimal, direction, rate, noise)
    name = name or ("loads" if isinstance(source, bytes) else str(source))
    data = source if isinstance(source, bytes) else read_bytes(Path(source), MAX_BYTES)
    refuse_over(MAX_BYTES, len(data), Place(name))
    table = read_table(read_rows(data, name, sheet), name, Hints(columns or {}, column_units, ignore, decimal))
    table, names = _one_joint(table, joint)
    table = _with_durations(table)
    if rate or table.all("time"):
        draft = from_history(table, axis, rate, noise, style)
    else:
        draft = from_load_cases(table, axis, style)
    keys = draft.keys
    if direction:
        keys = {key: value for key, value in keys.items() if key != SELDOM} | {"load.direction": direction}
    notes = [_columns_read(table), *table.notes, *(n for n in draft.notes if not direction or n != SELDOM_REVERSES)]
    knowledge, base = prepare({} if case is None else case, rules, catalogue)
    own = _read(knowledge, _nested({}, names | keys), name)
    whole = _read(knowledge, _added(base, names, keys, draft, notes), name)
    made = Duty(case=dict(whole.data), notes=[style.say(note) for note in notes])
    made._figures, made._steps = _described(knowledge, own, style)
    steps = _steps_of(own)
    made._chart = chart(draft, list(zip(steps.get("step.radial", ()), steps.get("step.share", ()), strict=True)), style)
    return made


def _refuse_bad_options(
    axis: str | None, decimal: str | None, direction: str | None, rate: float | None, noise: float | None
) -> None:
    words = (
        ("axis", axis, (*AXES, "none")),
        ("decimal", decimal, ("point", "comma")),
        ("direction", direction, _DIRECTIONS),
    )
    for option, word, allowed in words:
        if word is not None and word not in allowed:
            problem = Text("{name} {value} is unknown. Use {known}.", value=quoted(word), known=", ".join(allowed))
            raise InputError(problem.filled(name=f"--{option}"), field=option)
    if rate is not None and not 1e-6 <= rate <= 1e9:
        raise InputError(Text("--rate is the number of samples in a second. Give one above zero."), field="rate")
    if noise is not None and not 0 <= noise < math.inf:
        raise InputError(Text("--noise is a size in degrees or millimetres. Give zero or more."), field="noise")


def _one_joint(table: Table, wanted: str | None) -> tuple[Table, dict[str, str]]:
    """Its rows, and the keys that name it. A name holds for the empty cells below it."""
    names: dict[str, list[str]] = {}
    for key, role in (("title", "joint"), ("part", "part")):
        if (column := table.one(role)) and any(column.words):
            last = next(filter(None, column.words))
            names[key] = [last := word or last for word in column.words]
    joints = next(iter(names.values()), [])
    kept = np.array([wanted is None or name.casefold() == wanted.casefold() for name in joints], bool)
    if wanted is not None and not kept.any():
        raise table.error(Text("has no joint {name}. {cure}", name=quoted(wanted), cure=suggestion(wanted, joints)))
    found = {key: list(dict.fromkeys(words[row] for row in np.flatnonzero(kept))) for key, words in names.items()}
    if len(several := next(iter(found.values()), [])) > 1:
        listed = ", ".join(map(quoted, several[:8])) + ", …" * (len(several) > 8)
        raise table.error(Text("has the loads of several joints: {joints}. Choose one with --joint.", joints=listed))
    return table.where(kept) if joints else table, {key: words[0] for key, words in found.items() if len(words) == 1}


def _with_durations(table: Table) -> Table:
    """Beside load cases that each have a name of their own, a time is how long each lasts."""
    labels, clock = table.all("label"), table.one("time")
    if not clock or clock.told or clock.unit is None or not labels or table.all("angle", "position"):
        return table
    words = labels[0].words
    if len(set(words)) < len(words) or clock.values[0] == 0 or len(words) > 100:
        return table
    said = Text("Column {column} is read as how long each load case lasts. If it isn't, give --column time={letter}.")
    columns = [replace(column, role="duration") if column is clock else column for column in table.columns]
    return replace(table, columns=columns, notes=[*table.notes, said.filled(column=clock.name, letter=clock.letter)])


def _columns_read(table: Table) -> Text:
    read = (f"{c.name} → {c.role}" + (f" ({c.unit.name})" if c.unit else "") for c in table.columns)
    return Text("Columns read: {columns}.", columns="; ".join(read))


def _nested(data: Mapping[str, Any], keys: Mapping[str, Any]) -> dict[str, Any]:
    ordered = sorted(keys, key=lambda key: _ORDER.index(key) if key in _ORDER else len(_ORDER))
    return {"format": FORMAT, **edited(data, {key: keys[key] for key in ordered})}


def _added(base: Case, names: dict[str, str], keys: dict[str, Any], draft: Draft, notes: list[Text]) -> dict[str, Any]:
    replaced = [
        *_LOAD_KEYS,
        *(["load.direction", "load.frequency"] if draft.time is not None else []),
        *([SELDOM] if "load.direction" in keys or draft.time is not None else []),
        *(_MOTION_KEYS if "motion.type" in keys else []),
    ]
    if lost := [
        key for key in dict.fromkeys([*replaced, *keys]) if edited(base.data, {key: None}) != edited(base.data, {})
    ]:
        notes.append(Text("The file takes the place of these keys of your case: {keys}.", keys=", ".join(lost)))
    # Readings from diagrams, and expected results, hold for the old duty only.
    rest = edited(base.data, dict.fromkeys([*lost, "factors", "expect"]))
    return _nested(rest, {key: name for key, name in names.items() if key not in rest} | keys)


def _read(knowledge: Knowledge, data: Mapping[str, Any], name: str) -> Case:
    try:
        return knowledge.read_case(Document(data))
    except InputError as error:
        problem = Text("gives a case that can't be used: {problem}", problem=error.problem)
        raise InputError(problem, Place(name)) from None


def _steps_of(case: Case) -> dict[str, tuple[Any, ...]]:
    return {key: fact for key, fact in case.facts.items() if key.startswith("step.") and isinstance(fact, tuple)}


def _described(knowledge: Knowledge, case: Case, style: Style) -> tuple[list[tuple[str, str]], list[list[str]]]:
    """The title and figure of each key, and the steps as a table below its header."""

    fields = knowledge.form.owners

    def shown(key: str, value: object) -> str:
        spec = fields[key].spec
        if isinstance(value, bool):
            return style.say(Text("yes") if value else Text("no"))
        if isinstance(value, float):
            return style.quantity(value, spec.unit)
        return style.say(Text("unknown") if value is None else spec.values[str(value)])

    def title(key: str) -> str:
        return style.say(fields[key].spec.title)

    steps = _steps_of(case)
    stated = [key for key in case.facts if key not in ("title", "part", "load.steps", *steps)]
    rows = zip(*([title(key), *(shown(key, value) for value in values)] for key, values in steps.items()), strict=True)
    return [(title(key), shown(key, case.facts[key])) for key in stated], list(map(list, rows))
