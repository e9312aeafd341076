"""The columns of a file of loads, each in Palier's own unit. A column of figures is read, or the file is refused."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice, zip_longest

import numpy as np

from palier.histories.cells import CellError, ColumnReader, Floats, decimal_mark, is_figure
from palier.histories.headings import FORCES, HARMLESS, KINDS, read_heading, unit_of
from palier.histories.rows import Row, Rows
from palier.lists.sheets import Value, cell_text, letter_of, text_of
from palier_solver.case.units import Unit
from palier_solver.errors import InputError, Place, quoted, suggestion
from palier_solver.wording import Text

OTHERS = "others"

_BATCH = 20_000
_EXAMPLES = {"force": "kN", "time": "s", "angle": "deg", "length": "mm", "rate": "rpm", "velocity": "m/s"}
_TOTAL = re.compile(r"(?:totals?|sum|somme|summe|gesamt)\W*|```\w*", re.IGNORECASE)
_NOT_UNDERSTOOD = Text(
    "these columns hold figures that are not understood: {columns}. Say what one holds, as in --column "
    "force={letter}, or leave them out with --ignore {letters}."
)
_NO_LOAD = Text('has no column of loads with figures below it. Head one "Force (N)", or name it with --column force=B.')
_NO_UNIT = Text("column {column} has no unit that fits. Give it in the heading, or with --unit {letter}={example}.")
_BEYOND = Text("this row has more cells than the header. Head each column, and quote any figure with a comma in it.")


@dataclass(frozen=True)
class Hints:
    """What the person says of the file, where it doesn't say so itself."""

    columns: Mapping[str, str] = field(default_factory=dict)  # a role, and its columns
    units: Sequence[str] = ()  # each `kN`, or `B=kN`
    ignore: Sequence[str] = ()
    decimal: str | None = None


@dataclass(frozen=True, eq=False)
class Column:
    index: int
    title: str
    role: str
    unit: Unit | None
    told: bool = False  # its role comes from the person
    values: Floats = field(default_factory=lambda: np.empty(0))  # in N, s, deg, mm, /min, m/s, % or °C
    words: Sequence[str] = ()

    @property
    def letter(self) -> str:
        return letter_of(self.index)

    @property
    def name(self) -> str:
        return f"{self.letter} {quoted(self.title)}" if self.title else self.letter


@dataclass(frozen=True, eq=False)
class Table:
    name: str
    columns: Sequence[Column]
    lines: Floats  # of each row, in the file
    notes: Sequence[Text]

    def all(self, *roles: str) -> list[Column]:
        return [column for column in self.columns if column.role in roles]

    def one(self, *roles: str) -> Column | None:
        if len(found := self.all(*roles)) > 1:
            problem = Text(
                "only one of these columns can be read: {columns}. Leave the others out, as in --ignore {letter}.",
                columns=", ".join(column.name for column in found),
                letter=found[-1].letter,
            )
            raise self.error(problem)
        return found[0] if found else None

    def where(self, kept: Sequence[bool] | np.ndarray) -> "Table":
        rows: list[int] = np.flatnonzero(kept).tolist()
        columns = [
            replace(c, values=c.values[rows]) if KINDS[c.role] else replace(c, words=[c.words[row] for row in rows])
            for c in self.columns
        ]
        return replace(self, columns=columns, lines=self.lines[rows])

    def error(self, problem: Text, row: int | np.integer | None = None) -> InputError:
        return InputError(problem, Place(self.name, None if row is None else int(self.lines[row])))


def read_table(rows: Rows, name: str, hints: Hints) -> Table:
    header, sample = rows.header, rows.head[rows.header.end :]
    width = max(
        (index + 1 for row in [header.titles, *sample] for index, cell in enumerate(row) if cell != ""), default=0
    )
    titles = [cell_text(header.titles, index) for index in range(width)]
    columns = [Column(index, title, *read_heading(title)) for index, title in enumerate(titles)]
    columns, unread = _sorted_out(_as_told(columns, hints, name), sample, hints, name)
    table = _filled(rows, _with_units(columns, hints, name), width, hints, name)
    notes = [*rows.notes, *table.notes]
    if unread:
        notes.append(Text("Columns that are not read{where}: {columns}.", where="", columns=", ".join(unread)))
    above = [" ".join(filter(None, map(text_of, row))) for row in rows.head[: header.first]]
    if figures := [quoted(line) for line in above if re.search(r"\d", line)]:
        listed = ", ".join(figures[:5]) + ", …" * (len(figures) > 5)
        notes.append(Text("What stands above the header is not read: {lines}.", lines=listed))
    return replace(table, notes=notes)


def _find(columns: Sequence[Column], names: str, file: str) -> list[int]:
    """By heading or by letter. Several stand between commas."""
    known = {column.letter.casefold(): column.index for column in columns}
    for column in reversed(columns):
        known.setdefault(re.split(r"\s*[(\[]", column.title.casefold())[0], column.index)
        known[column.title.casefold()] = column.index
    known.pop("", None)
    wanted = [names] if names.strip().casefold() in known else names.split(",")
    for name in wanted:
        if name.strip().casefold() not in known:
            cure = suggestion(name, [column.title or column.letter for column in columns])
            raise InputError(Text("has no column {name}. {cure}", name=quoted(name), cure=cure), Place(file))
    return [known[name.strip().casefold()] for name in wanted]


def _as_told(columns: list[Column], hints: Hints, file: str) -> list[Column]:
    for role, names in hints.columns.items():
        if role not in KINDS:
            cure = suggestion(role, KINDS)
            raise InputError(Text("--column can't take {role}. {cure}", role=quoted(role), cure=cure))
        for index in _find(columns, names, file):
            unit = columns[index].unit
            fitting = unit if unit and unit.kind == KINDS[role] else None
            columns[index] = replace(columns[index], role=role, unit=fitting, told=True)
    return columns


def _sorted_out(
    columns: list[Column], sample: Sequence[Row], hints: Hints, file: str
) -> tuple[list[Column], list[str]]:
    """The columns to read, and the names of the others."""
    ignored = {index for names in hints.ignore if names != OTHERS for index in _find(columns, names, file)}
    read, unread, strange = [], [], []
    for column in columns:
        cells = [text for row in sample if (text := cell_text(row, column.index))]
        counter = not column.title and cells in ([str(n + start) for n in range(len(cells))] for start in (0, 1))
        figures = any(map(is_figure, cells))
        if column.role == HARMLESS and cells and all(":" in cell and is_figure(cell) for cell in cells):
            column = column if any(c.role == "time" for c in columns) else replace(column, role="time")
        displaced = column.role in hints.columns and not column.told
        if column.index in ignored or displaced or column.role == HARMLESS:
            unread.append(column.name)
        elif column.role:
            read.append(column)
        elif figures and not counter and OTHERS not in hints.ignore:
            strange.append(column)
        elif cells or column.title:
            unread.append(column.name)
    if not sample or not any(column.role in FORCES for column in read):
        raise InputError(_NO_LOAD, Place(file))
    if strange:
        names, letters = ", ".join(c.name for c in strange), ",".join(c.letter for c in strange)
        raise InputError(_NOT_UNDERSTOOD.filled(columns=names, letter=strange[0].letter, letters=letters), Place(file))
    return read, unread


def _with_units(columns: list[Column], hints: Hints, file: str) -> list[Column]:
    """A unit that names no column goes to each column of its kind that has none."""
    for hint in sorted(hints.units, key=lambda hint: "=" not in hint):
        names, _, spelling = hint.rpartition("=")
        unit, named = unit_of(spelling), _find(columns, names, file) if names else None
        fitting = [c.index for c in columns if unit and KINDS[c.role] == unit.kind]
        if not fitting or not set(named or ()) <= set(fitting):
            raise InputError(Text("--unit {unit} fits no column that is read. Check its spelling.", unit=quoted(hint)))
        columns = [
            replace(c, unit=unit) if c.index in (named or fitting) and (named or c.unit is None) else c for c in columns
        ]
    return columns


def _filled(rows: Rows, columns: list[Column], width: int, hints: Hints, file: str) -> Table:
    readers = {c.index: ColumnReader(KINDS[c.role], c.unit) for c in columns if KINDS[c.role]}
    numbers: dict[int, list[Floats]] = {index: [] for index in readers}
    words: dict[int, list[str]] = {c.index: [] for c in columns if c.index not in readers}
    mark, line, lines = {"point": ".", "comma": ","}.get(hints.decimal or "", ""), rows.header.end + 1, []
    while batch := list(islice(rows.body, _BATCH)):
        kept = [index for index, row in enumerate(batch) if row and not _is_aside(row[0])]
        places, line = np.array(kept, dtype=float) + line, line + len(batch)
        grid: list[Sequence[Value]] = list(zip_longest(*(batch[index] for index in kept), fillvalue=""))
        grid += [[""] * len(kept)] * (width - len(grid))
        for extra in grid[width:]:
            if filled := [index for index, cell in enumerate(extra) if text_of(cell)]:
                raise InputError(_BEYOND, Place(file, int(places[filled[0]])))
        mark = mark or decimal_mark([cell for index in readers for cell in grid[index]])
        for column in columns if kept else ():
            cells = grid[column.index]
            if column.index in words:
                words[column.index] += map(text_of, cells)
                continue
            # Between commas, a point is a decimal one; a quoted comma may still be either.
            own = mark or ("." if rows.separator == "," and not any("," in str(cell) for cell in cells) else "")
            try:
                numbers[column.index].append(readers[column.index].read(cells, own))
            except CellError as error:
                problem = Text("{cell} in column {column} {problem}", column=column.name, problem=error.problem)
                place = Place(file, int(places[error.index]))
                raise InputError(problem.filled(cell=quoted(text_of(cells[error.index]))), place) from None
        lines.append(places)
    notes: list[Text] = []
    done = [
        replace(c, words=words[c.index])
        if c.index in words
        else _converted(c, readers[c.index], np.concatenate([[], *numbers[c.index]]), notes, file)
        for c in columns
    ]
    if empty := [c for c in done if c.index in readers and np.isnan(c.values).all()]:
        notes.append(Text("Columns that are empty: {columns}.", columns=", ".join(c.name for c in empty)))
    table = Table(file, [column for column in done if column not in empty], np.concatenate(lines), notes)
    if not table.all(*FORCES):
        raise InputError(_NO_LOAD, Place(file))
    return table.where(np.any([~np.isnan(c.values) for c in table.columns if KINDS[c.role]], axis=0))


def _is_aside(first: Value) -> bool:
    """A row of totals is no load case, nor is the fence of a table that was pasted."""
    return isinstance(first, str) and first[:1] > "9" and _TOTAL.fullmatch(first) is not None


def _looks_like_seconds(time: Floats) -> bool:
    """Whole steps may be milliseconds, and a spreadsheet's dates are days since 1900."""
    return len(time) > 2 and bool(np.median(np.abs(np.diff(time))) < 1) and not 20_000 < time[0] < 80_000


def _converted(column: Column, reader: ColumnReader, values: Floats, notes: list[Text], file: str) -> Column:
    kind, unit = reader.kind, column.unit or (None if reader.bare else reader.unit)
    if reader.grouped:
        said = Text("{cell} in column {column} is read as thousands. If it isn't, give --decimal.")
        notes.append(said.filled(cell=quoted(reader.grouped), column=column.name))
    if reader.clock or np.isnan(values).all() or (unit is None and kind in ("count", "share")):
        return replace(column, values=values, unit=None)
    if unit is None and column.role == "time" and _looks_like_seconds(values[~np.isnan(values)]):
        said = Text("Column {column} has no unit, and is read as seconds. If it isn't, give --unit {letter}=ms.")
        notes.append(said.filled(column=column.name, letter=column.letter))
        unit = unit_of("s")
    if unit is None:
        problem = _NO_UNIT.filled(column=column.name, letter=column.letter, example=_EXAMPLES.get(kind, "°C"))
        raise InputError(problem, Place(file))
    scale = round(unit.scale * 3600, 9) if kind == "time" else unit.scale
    return replace(column, values=values * scale + unit.offset, unit=unit)


def named_columns(said: Sequence[str]) -> dict[str, str]:
    """From `force=C` and the like. A column without a role is the force."""
    columns: dict[str, list[str]] = {}
    for item in said:
        role, _, names = item.rpartition("=")
        columns.setdefault(role.strip().casefold() or "force", []).append(names.strip())
    return {role: ",".join(names) for role, names in columns.items()}
