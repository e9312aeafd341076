"""Reading a sheet's rows, each with all that it stands under."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import chain

from palier.lists.doubts import Doubts
from palier.lists.duty_cells import IN_CELL, NO_RESULT, DutyReader
from palier.lists.entries import Caption, Entry
from palier.lists.guard import Strictness
from palier.lists.headings import DUTY, ITEM, JOINT, LOAD_CASE, MAKER, NOTES, PART, QUANTITY
from palier.lists.layout import Column, Layout, LayoutFinder
from palier.lists.load_cases import Labels, with_joints
from palier.lists.outline import parents_in, titles_over
from palier.lists.sheets import Uncalculated, cell_name, cell_text, filled, letter_of, text_of
from palier_solver.case.fields import DATASHEET
from palier_solver.case.form import Form
from palier_solver.case.units import find_unit
from palier_solver.errors import quoted
from palier_solver.wording import Text

_SHIFTED = Text("Cell {cell} lies beyond the header, so a cell may hold a bare {separator}. Put that cell in quotes.")
_ABOVE = Text("This row names a part, but stands above the header. Move it below.")
_MISPLACED = Text("The designation is not in its column, {letter}. Move it there.")
_HEADER_AGAIN = Text("The header again.")
_INHERITED = Text("From the rows that it stands under, it takes {cells}.")
_LARGEST = Text("Of its loads, the largest is that under {heading}.")
_FACTOR = re.compile(r"[(\[]?([x×*] ?\d[\d.,^ ]*|\d[\d.,]* ?[x×])[^\W\d]*[)\]]?", re.IGNORECASE)
_MOST_CAPTIONS = 20


def sheet_entries(layouts: Sequence[Layout], finder: LayoutFinder, doubts: Doubts, form: Form) -> Iterator[Entry]:
    """A later table has the lines just above it for its title. Any other loose line holds for the whole sheet."""
    readers = [_TableReader(layout, finder, doubts, form) for layout in layouts]
    lines = [dict(reader.loose_lines()) for reader in readers]
    titles: list[list[Caption]] = [[]]
    for layout, above in zip(layouts[1:], lines, strict=False):
        rows = layout.sheet.rows
        before = (index for index in range(layout.top - 1, -1, -1) if filled(rows[index]))
        last = next(before, -1)
        is_title = last in above and not filled(rows[last - 1]) and not doubts.guard.is_footnote(filled(rows[last])[0])
        titles.append(above.pop(last) if is_title else [])
    shared = _few([*doubts.of_name(), *(caption for found in lines for line in found.values() for caption in line)])
    for reader, own in zip(readers, titles, strict=True):
        yield from reader.entries([*shared, *own])


class _TableReader:
    def __init__(self, layout: Layout, finder: LayoutFinder, doubts: Doubts, form: Form) -> None:
        self._layout, self._finder, self._doubts = layout, finder, doubts
        self._sheet = sheet = layout.sheet
        self._duties = DutyReader(layout, form)
        self._columns = {role: layout.of(role) for role in (PART, MAKER, ITEM, QUANTITY, DUTY, JOINT, LOAD_CASE)}
        self._others = [c for c in layout.columns if not c.ignored and not (c.heading and c.heading.role == DUTY)]
        self._own = {column.position for column in layout.columns if column.is_own}
        # Decided once for a column: prices and positions that are all plain numbers need no look in each row.
        self._watched = [column for column in self._others if not doubts.is_plain(layout, column)]
        self._asides = [c for c in self._watched if (c.heading.role in (NOTES, JOINT) if c.heading else not c.doubtful)]
        self._header = [] if layout.header is None else self._filled(layout.header)
        self._width = max(map(len, sheet.rows[layout.top : layout.first]), default=0)
        used = (index for index in range(layout.first, layout.end) if index not in sheet.marks.prose)
        self._cells = {index: cells for index in used if (cells := self._filled(index))}
        width, blanks = max((column.position + 1 for column in layout.columns), default=0), doubts.guard.headings.blanks
        plain = cache(lambda cell: "" if (text := text_of(cell)).casefold() in blanks else text)
        self._texts = {
            index: [*map(plain, sheet.rows[index]), *[""] * (width - len(sheet.rows[index]))] for index in self._cells
        }
        body = [index for index, cells in self._cells.items() if cells != self._header]
        self._parents = parents_in(layout, body)
        self._with_children = {above for parents in self._parents.values() for above in parents}
        self._continued = self._continuations(body)
        self._lines = {index for index in body if self._is_line(index)}
        self._notes, self._loose = self._sorted_lines(body)
        self._said_by = cache(self._captions_of)
        self._under = cache(self._captions_under)
        titles = {index for index in self._lines - self._loose if not self._ends_with_its_children(index)}
        telling = {index for index in titles if self._said_by(index) or self._duty_cells(index)}
        rows = [index for index in body if index not in self._loose]
        self._titles = titles_over(rows, titles, titles, telling)
        # What looks like the next title may be one more item, and then the earlier title still stands.
        self._earlier = titles_over(rows, titles, set(filter(self._is_surely_a_title, titles)), telling)

    def loose_lines(self) -> Iterator[tuple[int, list[Caption]]]:
        """Titles, paragraphs and footnotes, by their row."""
        layout, sheet = self._layout, self._sheet
        prose = (index for index in range(layout.first, layout.end) if index in sheet.marks.prose)
        for index in chain(range(layout.start, layout.top), prose):
            columns = [at for at in range(len(sheet.rows[index])) if at not in self._own]
            yield index, [*self._doubts.of_line(index, columns, Strictness.ALL), *self._doubts.of_comments(index)]
        for index in sorted(self._loose):
            given = self._duty_cells(index) if self._speaks_for_all(index) else []
            yield index, [*self._said_by(index), *self._doubts.may_hold(index, given)]

    def entries(self, captions: Sequence[Caption]) -> Iterator[Entry]:
        sheet, layout = self._sheet, self._layout
        for index in range(layout.start, layout.top):
            cells = [] if index in sheet.marks.prose else filled(sheet.rows[index])
            # A title is a single cell.
            if cells and len(cells) >= min(2, len(self._header)) and any(map(self._finder.names_a_part, cells)):
                yield Entry(index + 1, sheet.name, " | ".join(cells), broken=_ABOVE)
        captions = [*captions, *self._doubts.of_header(layout), *_few(self._stray_units())]
        entries, heat = list[Entry](), list[Caption]()
        for index in self._cells:
            entries.append(self._entry(index, [*captions, *heat] if heat else captions))
            heat = self._heat_of_group(index, entries[-1], heat)
        columns = self._columns
        if columns[LOAD_CASE] or (columns[JOINT] and not columns[QUANTITY]) or any(-1 in e.signs for e in entries):
            labels = [Labels(self._text(self._named_in(at), JOINT), self._text(at, LOAD_CASE)) for at in self._cells]
            entries = list(with_joints(entries, labels))
        yield from entries

    def _entry(self, index: int, captions: Sequence[Caption]) -> Entry:
        sheet, number, named = self._sheet, index + 1, self._named_in(index)
        row, cells = sheet.rows[index], self._cells[index]
        if broken := sheet.broken.get(index):
            return Entry(number, sheet.name, " | ".join(cells), broken=broken)
        if cells == self._header:
            return Entry(number, sheet.name, " | ".join(cells), skipped=_HEADER_AGAIN)
        text, parts = self._text(named, PART), self._columns[PART]
        shifted = bool(sheet.separator and self._width and len(row) > self._width)
        if shifted and self._width == 1:
            text = sheet.separator.join(map(str, row))
        elif shifted:
            separator = quoted(sheet.separator.replace("\t", "tab"))
            broken = _SHIFTED.filled(cell=cell_name(index, len(row) - 1), separator=separator)
        elif parts and not text and any(map(self._finder.names_a_part, cells)):
            broken = _MISPLACED.filled(letter=letter_of(parts[0].position))
        for column in self._given(index, parts):
            if isinstance(row[column.position], Uncalculated):
                broken = IN_CELL.filled(cell=cell_name(index, column.position), problem=NO_RESULT)
        own = self._duty_cells(index)
        above = self._above(index)
        taken, unsure = self._inherited(above, own) if above else ({}, [])
        duty = self._duties.read([*((index, column) for column in own), *((at, c) for c, at in taken.items())])
        remarks = []
        if taken:
            remarks.append(_INHERITED.filled(cells=", ".join(cell_name(at, c.position) for c, at in taken.items())))
        if len(duty.loads) > 1:
            remarks.append(_LARGEST.filled(heading=quoted(max(duty.loads, key=duty.loads.__getitem__))))
        others = self._given(index, self._watched)
        if shifted and self._width == 1 and len(row) == 2 and re.search(r"\dx\d,\d\d?$", text):
            others = others[:1]  # The comma was a decimal one, as in M10x1,25.
        found = [*self._doubts.of_item(index, others, self._finder), *unsure, *self._under(above), *captions]
        for title in (title for title in self._earlier.get(index, ()) if title not in above):
            lacking = [column for column in self._duty_cells(title) if column not in own and column not in taken]
            found += [*self._said_by(title), *self._doubts.may_hold(title, lacking)]
        for note in self._notes.get(index, ()):
            given = self._duty_cells(note)
            found += [*self._said_by(note), *self._doubts.may_hold(note, given)]
        return Entry(
            number,
            sheet.name,
            text or " | ".join(cells),
            maker=self._text(named, MAKER),
            item=self._text(named, ITEM),
            quantity=self._text(index, QUANTITY),
            duty=duty.written,
            facts=duty.facts,
            faults=duty.faults,
            asides=[
                (letter_of(column.position), cell_text(row, column.position), column.harmless)
                for column in self._given(index, self._asides)
            ],
            captions=found,
            remarks=remarks,
            signs=frozenset(duty.signs),
            varies=len(set(duty.loads.values()) - {0}) > 1,
            is_parent=self._gives_duty(index),
            broken=broken,
        )

    def _heat_of_group(self, index: int, entry: Entry, standing: list[Caption]) -> list[Caption]:
        """In a flat list, the temperature of an item such as "Oven assembly" may hold until the next such item."""
        hot = [caption for caption in entry.captions if caption.temperatures and caption not in standing]
        if not (standing or hot or "temperature" in entry.duty) or index in self._lines or index in self._with_children:
            return standing
        if self._subject(index) != "unrecognised" or not self._doubts.guard.may_be_a_group(entry.text):
            return standing
        found = [*self._said_by(index), *(d for c in self._duty_cells(index) for d in self._heat_in(index, c))]
        return [caption for caption in found if caption.temperatures]

    def _sorted_lines(self, body: Sequence[int]) -> tuple[dict[int, list[int]], set[int]]:
        """The lines that may go on from the row above, by that row; and those that may hold for every row."""
        notes, loose, above = dict[int, list[int]](), set[int](), -1
        last = max((index for index in body if index not in self._lines), default=-1)
        # Without a title over the first rows, a lone line may as well be a note on those above it.
        sectioned = bool(body) and body[0] in self._lines
        margin = self._starts_in(body[0]) if sectioned else -1
        for index in body:
            if index not in self._lines:
                above = index
            elif index not in self._with_children:
                named, has_duty = self._text(index, PART), self._duty_cells(index)
                is_title = sectioned or has_duty or (named and self._text(index, ITEM))
                if index > last or not is_title or self._speaks_for_all(index):
                    loose.add(index)
                if not named and self._starts_in(index) > margin and len(notes.setdefault(above, [])) < _MOST_CAPTIONS:
                    notes[above].append(index)
        return notes, loose

    def _starts_in(self, index: int) -> int:
        return next(at for at, cell in enumerate(self._sheet.rows[index]) if text_of(cell))

    def _speaks_for_all(self, index: int) -> bool:
        """A footnote, or a figure with its name, as in "Temperature | 300"."""
        first = self._cells[index][0]
        heading = None if first[0].isdigit() else self._doubts.guard.headings.read(first)
        return self._doubts.guard.is_footnote(first) or bool(
            heading and heading.role == DUTY and self._cells[index][1:]
        )

    def _above(self, index: int) -> tuple[int, ...]:
        """The rows that it stands under, nearest first."""
        first = [self._continued[index]] if index in self._continued else []
        return tuple(sorted({*first, *self._parents.get(index, ()), *self._titles.get(index, ())}, reverse=True))

    def _inherited(self, above: Sequence[int], own: Sequence[Column]) -> tuple[dict[Column, int], list[Caption]]:
        """The row from which each empty cell is filled; and those that may or may not be meant to fill one."""
        taken, unsure, settled = dict[Column, int](), [], set(own)
        for index in above:
            for column in self._duty_cells(index):
                if column not in settled:
                    settled.add(column)
                    if self._gives_duty(index):
                        taken[column] = index
                    else:
                        unsure += self._doubts.may_hold(index, [column])
                elif column in own and self._is_group(index):
                    # An assembly's load is shared out among its parts, but its heat is not.
                    named = self._text(index, PART)
                    unsure += (doubt for doubt in self._heat_in(index, column) if doubt.temperatures or not named)
        return taken, unsure

    def _is_group(self, index: int) -> bool:
        return self._gives_duty(index) or not self._text(index, PART)

    def _heat_in(self, index: int, column: Column) -> list[Caption]:
        facts = self._duties.read([(index, column)]).facts
        degrees = tuple(t for name, t in facts.items() if name.startswith("temperature.") and isinstance(t, float))
        return [doubt._replace(temperatures=degrees) for doubt in self._doubts.may_hold(index, [column])]

    def _gives_duty(self, index: int) -> bool:
        """It is surely a group, and no part whose name Palier doesn't know."""
        if index in self._with_children:
            return self._subject(index) not in ("bearing", "uncovered")
        if index not in self._lines or index in self._loose:
            return False
        return not self._is_item(index) and any(self._columns[role] for role in (ITEM, QUANTITY))

    def _is_surely_a_title(self, index: int) -> bool:
        lacks = self._columns[QUANTITY] or (self._columns[ITEM] and len(self._cells[index]) == 1)
        return bool(lacks or not self._text(index, PART)) and self._subject(index) not in ("other", "total")

    def _is_item(self, index: int) -> bool:
        """It may be a part with a duty of its own."""
        text = self._text(index, PART)
        coded = any(char.isdigit() for word in text.split() if not word.isdigit() for char in word)
        return coded or self._subject(index) in ("other", "total")

    def _is_line(self, index: int) -> bool:
        """A title or a note: it has no quantity, and names no bearing."""
        text, cells = self._text(index, PART), self._cells[index]
        counted = self._text(index, QUANTITY)[:1].isdigit() and len(cells) > 1
        if index in self._continued or (counted and not (len(cells) <= 3 and self._speaks_for_all(index))):
            return False
        if self._subject(index) in ("bearing", "uncovered"):
            # "Rod ends, oven" is a title, though it speaks of bearings.
            return not self._finder.identify(text).code and len(self._cells[index]) == 1 < len(self._header)
        return bool(text) or not any(map(self._finder.names_a_part, self._cells[index]))

    def _ends_with_its_children(self, index: int) -> bool:
        """Nor does the duty of an item such as a spring hold for the rows below it."""
        is_part = self._subject(index) in ("other", "total") and len(self._cells[index]) > 1
        return index in self._with_children or (is_part and bool(self._duty_cells(index)))

    def _subject(self, index: int) -> str:
        """A row that gives a datasheet's figures is a part, whatever its name, and so no group of the rows below."""
        if any(c.heading and c.heading.key.startswith(DATASHEET) for c in self._given(index, self._columns[DUTY])):
            return "uncovered"
        return self._finder.identify(self._text(index, PART)).subject

    def _continuations(self, body: Sequence[int]) -> dict[int, int]:
        """The load cases that leave their part to be read from a row above, and that row."""
        found, last = dict[int, int](), None
        for index in body if self._columns[LOAD_CASE] else ():
            if self._text(index, PART):
                last = index
            elif last is not None and self._text(index, LOAD_CASE) and self._duty_cells(index):
                same_joint = self._text(index, JOINT) in ("", self._text(last, JOINT))
                found |= {index: last} if same_joint else {}
        return found

    def _named_in(self, index: int) -> int:
        return self._continued.get(index, index)

    def _captions_under(self, above: tuple[int, ...]) -> list[Caption]:
        return _few(caption for index in above for caption in self._said_by(index))

    def _captions_of(self, index: int) -> list[Caption]:
        """What a row says in words, for the rows under it. A screw's or a total's plain numbers are its own."""
        doubts = self._doubts
        unreadable = [c for c in self._given(index, self._columns[DUTY]) if self._is_unreadable(index, c)]
        given = sorted([*self._given(index, self._others), *unreadable], key=lambda column: column.position)
        own = self._given(index, [column for column in self._layout.columns if not column.is_own])
        is_item = self._subject(index) in ("other", "total")
        if index in self._lines and not is_item and (len(own) == 1 or self._speaks_for_all(index)):
            free = [c.position for c in own if c in given or (len(own) == 1 and c.ignored)]
            return [*doubts.of_line(index, free, Strictness.ALL), *doubts.of_comments(index)]
        if is_item or (index in self._loose and self._text(index, PART)):
            lines = (doubts.of_line(index, [column.position], Strictness.UNITS) for column in given)
            found = [*chain.from_iterable(lines), *doubts.of_comments(index)]
            # In a list without quantities, "Spring 200 N" is just another item.
            is_title = index in self._with_children or self._columns[QUANTITY] or not is_item
            return [caption for caption in found if is_title or caption.temperatures]
        return list(doubts.of_item(index, given, self._finder, as_parent=True))

    def _stray_units(self) -> Iterator[Caption]:
        """A row of units or factors in the midst of a table changes the meaning of the figures below it."""
        for index in sorted(self._lines):
            given = self._given(index, self._columns[DUTY])
            units = (column for column in given if find_unit(self._texts[index][column.position].strip("()[]")))
            factors = (column for column in given if _FACTOR.fullmatch(self._texts[index][column.position]))
            yield from self._doubts.may_hold(index, chain(units, factors))

    def _filled(self, index: int) -> list[str]:
        """Without the findings of an earlier audit."""
        row = self._sheet.rows[index]
        return filled([cell for at, cell in enumerate(row) if at not in self._own] if self._own else row)

    def _duty_cells(self, index: int) -> list[Column]:
        """A title or a note is none, whichever column it stands in."""
        given = self._given(index, self._columns[DUTY])
        if len(self._cells[index]) == 1 and given and self._cells[index][0][0].isalpha():
            return [column for column in given if not self._is_unreadable(index, column)]
        return given

    def _is_unreadable(self, index: int, column: Column) -> bool:
        return bool(self._duties.read([(index, column)]).faults)

    def _given(self, index: int, columns: Sequence[Column]) -> list[Column]:
        texts = self._texts[index]
        return [column for column in columns if texts[column.position]]

    def _text(self, index: int, role: str) -> str:
        texts, columns = self._texts[index], self._columns[role]
        if len(columns) < 2:
            return texts[columns[0].position] if columns else ""
        return " | ".join(filter(None, (texts[column.position] for column in columns)))


def _few(captions: Iterable[Caption]) -> list[Caption]:
    """Past the limit, the last one stands for the rest, and nothing but ignoring it settles it."""
    listed = list(captions)
    return (
        listed if len(listed) <= _MOST_CAPTIONS else [*listed[:_MOST_CAPTIONS], Caption(listed[_MOST_CAPTIONS].doubt)]
    )
