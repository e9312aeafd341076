"""The cells of a sheet that keep a row from passing, each with the flag that settles it."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import accumulate

from palier.lists.entries import SOME_TEMPERATURE, Caption
from palier.lists.guard import Guard, Strictness, Unread
from palier.lists.headings import DUTY, ITEM, LEVEL, LOAD_CASE, NOTES, PART, QUANTITY
from palier.lists.layout import Column, Layout, LayoutFinder
from palier.lists.sheets import Position, Sheet, cell_name, cell_text, letter_of
from palier_solver.designations.tokens import capitals
from palier_solver.errors import quoted
from palier_solver.wording import Text

_UNREAD = Text(
    "Cell {cell} {value} is not read, yet may be part of the duty. Use --column KEY={letter}, or --ignore {letter}."
)
_IN_WORDS = Text(
    "Cell {cell} {value} has a figure or a word that is not read, yet may be part of the duty. "
    "Move that to a column of the duty, or use --ignore {address}."
)
_CAPTION = Text(
    "Cell {cell} {value} is not read, yet may hold for this row. Move it to a column of the duty, "
    "or use --ignore {address}."
)
_COMMENT = Text(
    "The comment {value} on cell {cell} is not read, yet may be part of the duty. Move that to a column of the duty, "
    "or use --ignore {address}."
)
_SHEET_NAME = Text(
    "The sheet's name {value} may hold for this row. Give the figure in a column, or use --ignore {value}."
)
_DISOWNED = Text(
    "Cell {cell} {value} says that the part is another one than it names. Name the part that is fitted, "
    "or use --ignore {address}."
)
_RUN = re.compile(r"[A-Z]+|\d+")
_WORDED = re.compile(r"[^\d\s.,:/-]")
_MOST_CODES = 6


class Doubts:
    def __init__(self, guard: Guard, sheet: Sheet, ignored: set[Position], qualified: bool) -> None:
        """Where several sheets are read, a flag names the sheet too."""
        self.guard, self._sheet, self._ignored, self._qualified = guard, sheet, ignored, qualified
        self._comments: dict[int, list[tuple[int, str]]] = {}
        for (row, column), text in sheet.marks.comments.items():
            self._comments.setdefault(row, []).append((column, " ".join(text.split())))
        self._heads_masses = lru_cache(maxsize=256)(guard.headings.heads_masses)
        self._beside_codes = lru_cache(maxsize=16_384)(_beside_codes)

    def is_plain(self, layout: Layout, column: Column) -> bool:
        """It may hold any plain number, and holds nothing else."""
        if not (column.harmless or (column.heading and column.heading.role in (ITEM, QUANTITY))):
            return False
        rows, at = self._sheet.rows[layout.first : layout.end], column.position
        if self._heads_masses(column.title) and any(
            self.guard.is_too_heavy(cell_text(row, at), column.title) for row in rows
        ):
            return False
        return not _WORDED.search("".join(cell for row in rows if at < len(row) and isinstance(cell := row[at], str)))

    def of_item(
        self, index: int, columns: Iterable[Column], finder: LayoutFinder, as_parent: bool = False
    ) -> Iterator[Caption]:
        """In those of a row's filled cells that are not read as duty."""
        row = self._sheet.rows[index]
        for column in columns:
            role = column.heading.role if column.heading else None
            strict = role in (PART, NOTES, DUTY) or not (role or column.harmless)
            if (index, column.position) in self._ignored:
                continue
            text = cell_text(row, column.position)
            if role in (LEVEL, LOAD_CASE):
                strict = len(text) > 2 and text.isdigit()
            elif role == PART:
                # One word is a code, ours or the company's.
                text, strict = self._beside_codes(finder, text), " " in text or (as_parent and text[-1].isalpha())
                if not as_parent and "|" in text and self.guard.headings.disowns(text.partition("|")[0]):
                    yield Caption(self._about(_DISOWNED, index, column.position))
            found = self.guard.unread(text, Strictness.ALL if strict else Strictness.UNITS)
            if not (found or as_parent or role) and self._may_be_load(text, column):
                found = (Unread(0),)
            if found or column.doubtful:
                wording = _CAPTION if as_parent else _IN_WORDS if role and role != NOTES else _UNREAD
                found = () if column.doubtful else tuple(u._replace(rating=u.rating and as_parent) for u in found)
                yield _caption(self._about(wording, index, column.position), found)
        yield from self.of_comments(index)

    def of_line(self, index: int, columns: Iterable[int], strictness: Strictness) -> Iterator[Caption]:
        """In a title or a note, whose cells are read on as one text: "Project | 4711"."""
        row = self._sheet.rows[index]
        used = [at for at in columns if cell_text(row, at) and (index, at) not in self._ignored]
        texts = [cell_text(row, at) for at in used]
        ends, by_cell = list(accumulate(len(text) + 1 for text in texts)), dict[int, list[Unread]]()
        # To ignore the figure in "Oven | 250 °C" is to ignore the oven.
        lifted = (cell_text(row, at) for at in range(len(row)) if (index, at) in self._ignored)
        heat_lifted = any(u.degrees is not None for text in lifted for u in self.guard.unread(text, strictness))
        for unread in self.guard.unread(" ".join(texts), strictness):
            if heat_lifted and unread.degrees is SOME_TEMPERATURE:
                continue
            worded = (at for at, text in zip(used, texts, strict=True) if self.guard.headings.has_duty_words(text))
            by_cell.setdefault(next(worded, used[bisect_right(ends, unread.start)]), []).append(unread)
        for column, found in by_cell.items():
            yield _caption(self._about(_CAPTION, index, column), found)

    def of_header(self, layout: Layout) -> Iterator[Caption]:
        columns, headings = {column.position: column for column in layout.columns}, self.guard.headings
        for index in range(layout.top, layout.first):
            yield from self.of_comments(index)
            for at in range(len(row := self._sheet.rows[index])):
                column, text = columns.get(at), cell_text(row, at)
                if not column or column.ignored or (index, at) in self._ignored or not any(map(str.isdigit, text)):
                    continue
                if column.heading and column.heading.sense:  # as in "Load case 12"
                    continue
                plain = text.strip("()[]").replace(
                    column.heading.unit if column.heading else headings.unit_in(text), ""
                )
                if found := self.guard.unread(plain, Strictness.UNITS if column.harmless else Strictness.HEADING):
                    yield _caption(self._about(_CAPTION, index, at), found)

    def of_comments(self, index: int) -> Iterator[Caption]:
        for column, text in self._comments.get(index, ()):
            if (index, column) not in self._ignored and (found := self.guard.unread(text, Strictness.ALL)):
                yield _caption(self._about(_COMMENT, index, column).filled(value=quoted(text)), found)

    def of_name(self) -> Iterator[Caption]:
        name = self._sheet.name
        if (-1, -1) not in self._ignored and (found := self.guard.unread(name.replace("_", " "), Strictness.UNITS)):
            yield _caption(_SHEET_NAME.filled(value=quoted(name)), found)

    def may_hold(self, index: int, columns: Iterable[Column]) -> list[Caption]:
        """Ignoring such a cell lifts the doubt. Wherever the cell is read, it still is."""
        cells = (column.position for column in columns if (index, column.position) not in self._ignored)
        return [Caption(self._about(_CAPTION, index, column)) for column in cells]

    def _may_be_load(self, text: str, column: Column) -> bool:
        if self._heads_masses(column.title):
            return self.guard.is_too_heavy(text, column.title)
        return self.guard.is_unit_of_load(text)

    def _about(self, wording: Text, index: int, column: int) -> Text:
        cell = cell_name(index, column)
        return wording.filled(
            cell=cell,
            value=quoted(cell_text(self._sheet.rows[index], column)),
            letter=letter_of(column),
            address=quoted(f"{self._sheet.name}!{cell}") if self._qualified else cell,
        )


def _caption(doubt: Text, found: Sequence[Unread]) -> Caption:
    degrees = tuple(unread.degrees for unread in found if unread.degrees is not None)
    rating = bool(found) and all(unread.rating for unread in found)
    return Caption(doubt, degrees if len(degrees) == len(found) else (), rating)


def _beside_codes(finder: LayoutFinder, text: str) -> str:
    """A description without the designations in it, and without their sizes where it repeats them."""
    for _ in range(_MOST_CODES):
        identity = finder.identify(text)
        if not (identity.rows and (runs := _RUN.findall(capitals(identity.code)))):
            break
        text, count = re.subn(r"[\W_]{0,3}".join(runs), "|", text, flags=re.IGNORECASE)
        for size in filter(str.isdigit, runs):
            text = re.sub(rf"(?<=[^\W\d] ){size}(?= ?[|,;]|$)", "|", text)
        if not count or not any(map(str.isdigit, text)):
            break
    return text
