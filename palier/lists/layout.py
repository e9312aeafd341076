"""A sheet's tables, and what each column holds."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from palier.lists.headers import OWN_PREFIX, Header, HeaderFinder
from palier.lists.headings import DUTY, ITEM, JOINT, PART, Heading, Headings
from palier.lists.sheets import Position, Sheet, Value, index_of, letter_of, refuse_large, text_of
from palier_solver.case.fields import MAX_TEXT, plain_word
from palier_solver.designations.matching import identify
from palier_solver.designations.model import Identity, Names
from palier_solver.errors import InputError, Place, quoted, suggestion
from palier_solver.wording import Text

_SAMPLE = 200
_LETTERS = re.compile(r"([A-Z]{1,2})(?::([A-Z]{1,2}))?", re.IGNORECASE | re.ASCII)
_CELL = re.compile(r"(?:(.*)!)?([A-Z]{1,2})([1-9]\d{0,5})", re.IGNORECASE | re.ASCII)


class Overrides(NamedTuple):
    """Columns go by their heading or their letter."""

    columns: Mapping[str, str]  # by what they hold
    ignored: Sequence[str]  # or cells, such as A1


class Column(NamedTuple):
    position: int
    title: str
    heading: Heading | None  # None where it is not read
    doubtful: bool = False  # it is not read, yet may hold part of the duty
    ignored: bool = False  # at the user's word
    harmless: bool = False  # its plain numbers are prices, dates or the like

    @property
    def is_own(self) -> bool:
        return self.title.startswith(f"{OWN_PREFIX} ")


@dataclass(frozen=True, eq=False)
class Layout:
    """One table. Its rows go by their index in the sheet."""

    sheet: Sheet
    start: int  # the first row that belongs to no earlier table
    top: int  # the first row of its header
    header: int | None  # the one with most of the headings
    first: int  # the first row below the header
    end: int  # the first row past the table
    columns: Sequence[Column]

    def of(self, role: str) -> list[Column]:
        return [column for column in self.columns if column.heading and column.heading.role == role]


class LayoutFinder:
    def __init__(self, names: Names, headings: Headings, overrides: Overrides, name: str) -> None:
        self._names, self._headings, self._name = names, headings, name
        self._wanted: list[tuple[str, Heading | None]] = [
            *((column, self._meaning(key)) for key, column in overrides.columns.items()),
            *((column, None) for column in overrides.ignored),
        ]
        self._unmet = {column for column, _ in self._wanted}
        self._ignored = overrides.ignored
        self._titled: set[str] = set()  # those of the overrides that are some column's heading
        self.identify = lru_cache(maxsize=16_384)(self._identify)
        self._headers = HeaderFinder(headings, self.names_a_part, {plain_word(column) for column in self._unmet})

    def layouts(self, sheet: Sheet) -> list[Layout]:
        """None, if no column of the sheet names parts."""
        headers = self._headers.find(sheet) or [Header(0, None, 0, [])]
        ends = [*(header.top for header in headers[1:]), len(sheet.rows)]
        layouts = [
            self._layout(sheet, start, header, end)
            for start, header, end in zip([0, *ends], headers, ends, strict=False)
        ]
        if not any(layout.of(PART) for layout in layouts):
            return []
        refuse_large(len(sheet.rows), max(map(len, sheet.rows)), f"{self._name} {sheet.name}".strip())
        return layouts

    def ignored_cells(self, sheet: Sheet) -> set[Position]:
        """A heading such as F1 is its column, and no cell. The sheet's own name stands at (-1, -1)."""
        cells = set()
        for name in self._ignored:
            cell = _CELL.fullmatch(name)
            if sheet.name and plain_word(name) == plain_word(sheet.name):
                cells.add((-1, -1))
            elif cell and name not in self._titled and (cell[1] or sheet.name).casefold() == sheet.name.casefold():
                if (row := int(cell[3]) - 1) >= len(sheet.rows):
                    continue
                cells.add((row, index_of(cell[2])))
            else:
                continue
            self._unmet.discard(name)
        return cells

    def _layout(self, sheet: Sheet, start: int, header: Header, end: int) -> Layout:
        rows = sheet.rows[header.first : end]
        titles = [*header.titles, *[""] * (max(map(len, rows), default=0) - len(header.titles))]
        chosen = self._chosen(titles)
        taken = {heading.key for heading in chosen.values() if heading}
        samples = [_sample(rows, index) for index in range(len(titles))]
        columns: list[Column] = []
        for index, title in enumerate(titles):
            column = Column(index, title, chosen.get(index, self._headings.read(title)))
            column = column._replace(ignored=index in chosen and column.heading is None)
            replaced = column.heading and column.heading.key in taken and not column.heading.sense
            if index not in chosen and (column.is_own or replaced):
                column = column._replace(heading=None, ignored=True)
            elif index not in chosen and column.heading is None:
                # A heading that spans two columns leaves the second without a title.
                before = columns[-1].heading if columns and columns[-1].position == index - 1 else None
                spanned = not title and before is not None and before.role == DUTY
                harmless = self._headings.is_harmless(title) or (index == 0 and _counts_rows(samples[0]))
                doubtful = spanned or (not harmless and self._headings.suggests_duty(title))
                column = column._replace(doubtful=doubtful, harmless=harmless and not doubtful)
            if title or samples[index]:
                columns.append(column)
        if PART not in taken:
            columns = self._with_part_columns(columns, samples, chosen)
        layout = Layout(sheet, start, header.top, header.main, header.first, end, columns)
        if layout.of(PART):
            self._refuse_twins(layout)
        return layout

    def refuse_unmet(self) -> None:
        for column in sorted(self._unmet):
            name = quoted(column)
            problem = Text("has no column {name}. Give a column's heading, or its letter.", name=name)
            raise InputError(problem, Place(self._name), field="column")

    def names_a_part(self, text: str) -> bool:
        identity = self.identify(text)
        return bool(identity.rows and identity.code)

    def _identify(self, text: str) -> Identity:
        return identify(self._names, text[:MAX_TEXT])

    def _meaning(self, key: str) -> Heading:
        fields = self._headings.fields
        if heading := self._headings.read(key) or (Heading(DUTY, (fields[key],)) if key in fields else None):
            return heading
        cure, name = suggestion(key, [PART, *fields]), quoted(key)
        problem = Text("a column can't hold {name}. {cure}", name=name, cure=cure)
        raise InputError(problem, field="column")

    def _chosen(self, titles: Sequence[str]) -> dict[int, Heading | None]:
        chosen: dict[int, Heading | None] = {}
        for column, heading in self._wanted:
            found = [index for index, title in enumerate(titles) if title and plain_word(title) == plain_word(column)]
            if found:
                self._titled.add(column)
            elif letters := _LETTERS.fullmatch(column):
                found = [*range(len(titles))[index_of(letters[1]) : index_of(letters[2] or letters[1]) + 1]]
            for index in found:
                self._unmet.discard(column)
                chosen[index] = heading and heading._replace(
                    unit=heading.unit or self._headings.unit_in(titles[index].replace("±", "")),
                    plus_minus=heading.plus_minus or "±" in titles[index] or "+/-" in titles[index],
                )
        return chosen

    def _with_part_columns(
        self, columns: Sequence[Column], samples: Sequence[Sequence[str]], chosen: Mapping[int, object]
    ) -> list[Column]:
        """An item column may hold designations; so may an unknown one, if no known one does."""

        def naming(role: str | None) -> Iterator[int]:
            for column in columns:
                free = column.position not in chosen and not column.is_own
                if free and (column.heading and column.heading.role) == role:
                    yield from [column.position] * any(map(self.names_a_part, samples[column.position]))

        found = list(naming(ITEM)) or ([] if any(True for _ in naming(PART)) else [*naming(None), *naming(JOINT)])
        if not found and not any(column.heading and column.heading.role == PART for column in columns):
            found = [column.position for column in columns if column.heading and column.heading.role == ITEM]
        return [Column(c.position, c.title, Heading(PART)) if c.position in found else c for c in columns]

    def _refuse_twins(self, layout: Layout) -> None:
        seen: dict[str, Column] = {}
        for column in layout.of(DUTY):
            assert column.heading is not None
            if column.heading.sense:
                continue
            key, field = column.heading.key, column.heading.fields[0]
            ends = [f"{key}.min", f"{key}.max"] if field.spec.type == "range" and key == field.key else [key]
            for end in ends:
                if (twin := seen.setdefault(end, column)) is not column:
                    one, other = (f"{letter_of(c.position)} {quoted(c.title)}" for c in (twin, column))
                    problem = Text(
                        "the columns {one} and {other} both give {key}. Leave one out with --ignore, or say what it "
                        "holds with --column.",
                        one=one,
                        other=other,
                        key=key,
                    )
                    raise InputError(problem, Place(f"{self._name} {layout.sheet.name}".strip()), field="column")


def _sample(rows: Sequence[Sequence[Value]], index: int) -> list[str]:
    """The column's first distinct cells."""
    cells: dict[str, None] = {}
    for row in rows:
        if index < len(row) and row[index] != "" and (text := text_of(row[index])):
            cells[text] = None
            if len(cells) == _SAMPLE:
                break
    return list(cells)


def _counts_rows(sample: Sequence[str]) -> bool:
    return len(sample) > 1 and list(sample) in ([*map(str, range(low, low + len(sample)))] for low in (0, 1))
