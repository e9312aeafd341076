"""Finding a sheet's header row, and what each column holds."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from palier.lists.headings import DUTY, ITEM, PART, Heading, Headings
from palier.lists.sheets import Sheet, cell_text, index_of, letter_of, text_of
from palier_solver.case.fields import MAX_TEXT, plain_word
from palier_solver.case.quantities import split_quantity
from palier_solver.case.units import find_unit
from palier_solver.designations.matching import identify
from palier_solver.designations.model import Names
from palier_solver.errors import InputError, Place, quoted, suggestion
from palier_solver.wording import Text

OWN_PREFIX = "Palier"  # of the columns that an audit adds

_HEADER_WITHIN = 50
_SAMPLE = 200


class Overrides(NamedTuple):
    """Columns go by their heading or their letter."""

    columns: Mapping[str, str]  # by what they hold
    ignored: Sequence[str]


class Column(NamedTuple):
    position: int
    title: str
    heading: Heading | None  # None where it is not read
    doubtful: bool = False  # it is not read, yet may hold part of the duty
    ignored: bool = False  # at the user's word

    @property
    def is_own(self) -> bool:
        return self.title.startswith(f"{OWN_PREFIX} ")


@dataclass(frozen=True, eq=False)
class Layout:
    sheet: Sheet
    header: int | None  # the index of the header row
    first: int  # that of the first row below it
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

    def layout(self, sheet: Sheet) -> Layout | None:
        """None if no column of the sheet names parts."""
        header = self._header(sheet)
        first = 0 if header is None else header + 1
        width = max(map(len, sheet.rows), default=0)
        titles = ["" if header is None else cell_text(sheet.rows[header], index) for index in range(width)]
        if header is not None and (units := self._unit_row(sheet, first, titles)):
            titles, first = units, first + 1
        chosen = self._chosen(titles)
        taken = {heading.key for heading in chosen.values() if heading}
        samples = [self._sample(sheet, first, index) for index in range(width)]
        columns: list[Column] = []
        for index, title in enumerate(titles):
            column = Column(index, title, chosen.get(index, self._headings.read(title)))
            column = column._replace(ignored=index in chosen and column.heading is None)
            if index not in chosen and (column.is_own or (column.heading and column.heading.key in taken)):
                column = column._replace(heading=None, ignored=True)
            elif index not in chosen and column.heading is None:
                # A heading that spans two columns, over "min" and "max", leaves the second without a title.
                before = columns[-1].heading if columns and columns[-1].position == index - 1 else None
                spanned = not title and before is not None and before.role == DUTY
                column = column._replace(doubtful=spanned or self._may_be_duty(title, samples[index]))
            if title or samples[index]:
                columns.append(column)
        if PART not in taken:
            columns = self._with_part_columns(columns, samples, chosen)
        layout = Layout(sheet, header, first, columns)
        if not layout.of(PART):
            return None
        self._refuse_twins(layout)
        return layout

    def refuse_unmet(self) -> None:
        for column in sorted(self._unmet):
            name = quoted(column)
            problem = Text("has no column {name}. Give a column's heading, or its letter.", name=name)
            raise InputError(problem, Place(self._name), field="column")

    def names_a_part(self, text: str) -> bool:
        identity = identify(self._names, text[:MAX_TEXT])
        return bool(identity.rows and identity.code)

    def _meaning(self, key: str) -> Heading:
        fields = self._headings.fields
        if heading := self._headings.read(key) or (Heading(DUTY, (fields[key],)) if key in fields else None):
            return heading
        cure, name = suggestion(key, [PART, *fields]), quoted(key)
        problem = Text("a column can't hold {name}. {cure}", name=name, cure=cure)
        raise InputError(problem, field="column")

    def _header(self, sheet: Sheet) -> int | None:
        """The first of the rows with the most headings."""
        wanted = {plain_word(column) for column, _ in self._wanted}
        filled = [index for index, row in enumerate(sheet.rows) if any(row)][:_HEADER_WITHIN]
        scores, parts_above = {}, False
        for index in filled:
            cells = [text for cell in sheet.rows[index] if (text := text_of(cell))]
            score = sum(bool(self._headings.read(text)) or plain_word(text) in wanted for text in cells)
            if any(map(self.names_a_part, cells)):
                parts_above = True
            elif score > parts_above:  # Below a part, a lone "bearing" is just another row.
                scores[index] = score
        return max(scores, key=scores.__getitem__, default=None)

    def _unit_row(self, sheet: Sheet, index: int, titles: Sequence[str]) -> list[str] | None:
        """The headings with their units, where these stand in a row of their own."""
        row = sheet.rows[index] if index < len(sheet.rows) else ()
        cells = (cell_text(row, position) for position in range(len(titles)))
        units = [
            "" if cell == title or cell.casefold() in self._headings.blanks else cell.strip("()[]")
            for cell, title in zip(cells, titles, strict=True)
        ]
        if not any(units) or not all(find_unit(unit.lstrip("± ")) for unit in units if unit):
            return None
        return [
            f"{title} ({unit})" if unit and unit != self._headings.unit_in(title) else title
            for title, unit in zip(titles, units, strict=True)
        ]

    def _chosen(self, titles: Sequence[str]) -> dict[int, Heading | None]:
        chosen: dict[int, Heading | None] = {}
        for column, heading in self._wanted:
            found = [index for index, title in enumerate(titles) if title and plain_word(title) == plain_word(column)]
            if not found and len(column) <= 2 and column.isascii() and column.isalpha():
                found = [index for index in [index_of(column)] if index < len(titles)]
            for index in found:
                self._unmet.discard(column)
                chosen[index] = heading and heading._replace(
                    unit=heading.unit or self._headings.unit_in(titles[index].replace("±", "")),
                    plus_minus=heading.plus_minus or "±" in titles[index] or "+/-" in titles[index],
                )
        return chosen

    def _sample(self, sheet: Sheet, first: int, index: int) -> list[str]:
        """The column's first distinct cells."""
        cells: dict[str, None] = {}
        for row in sheet.rows[first:]:
            if index < len(row) and row[index] != "" and (text := text_of(row[index])):
                cells[text] = None
                if len(cells) == _SAMPLE:
                    break
        return list(cells)

    def _may_be_duty(self, title: str, sample: Sequence[str]) -> bool:
        quantities = (split_quantity(text) for text in sample if len(text) < 30)
        return self._headings.suggests_duty(title) or any(
            digits and (len(unit) > 1 or unit in "N°") and self._headings.is_duty_unit(unit)
            for digits, unit in quantities
        )

    def _with_part_columns(
        self, columns: Sequence[Column], samples: Sequence[Sequence[str]], chosen: Mapping[int, object]
    ) -> list[Column]:
        """An item column may hold designations; so may an unknown one, if no known one does."""

        def naming(role: str | None) -> Iterator[int]:
            for column in columns:
                free = column.position not in chosen and not column.is_own
                if free and (column.heading and column.heading.role) == role:
                    yield from [column.position] * any(map(self.names_a_part, samples[column.position]))

        found = list(naming(ITEM)) or ([] if any(True for _ in naming(PART)) else list(naming(None)))
        if not found and not any(column.heading and column.heading.role == PART for column in columns):
            found = [column.position for column in columns if column.heading and column.heading.role == ITEM]
        return [Column(c.position, c.title, Heading(PART)) if c.position in found else c for c in columns]

    def _refuse_twins(self, layout: Layout) -> None:
        seen: dict[str, Column] = {}
        for column in layout.of(DUTY):
            assert column.heading is not None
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
