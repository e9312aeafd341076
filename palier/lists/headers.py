"""Finding the header of each table in a sheet. A header may take several rows."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import islice, zip_longest
from typing import NamedTuple

from palier.lists.headings import DUTY, Headings, fitting
from palier.lists.sheets import MAX_COLUMNS, Sheet, Value, cell_text, filled, text_of
from palier_solver.case.fields import plain_word
from palier_solver.case.units import find_unit

OWN_PREFIX = "Palier"  # of the columns that an audit adds

_HEADER_WITHIN = 50
_MOST_ABOVE = _MOST_BELOW = 2
_FIGURE = re.compile(r"[-+−±]?[.,]?\d(?!/[a-z])")


class Header(NamedTuple):
    top: int
    main: int | None  # the row with most of the headings
    first: int  # the row below it all
    titles: Sequence[str]  # by column, with what stands over and under each heading


class HeaderFinder:
    def __init__(self, headings: Headings, names_a_part: Callable[[str], bool], wanted: set[str]) -> None:
        """`wanted` holds the headings that the user has named."""
        self._headings, self._names_a_part, self._wanted = headings, names_a_part, wanted
        self._heads_parts = lru_cache(maxsize=16_384)(headings.heads_parts)

    def find(self, sheet: Sheet) -> list[Header]:
        rows, best = sheet.rows, self._best(sheet)
        mains = [at for at in range(len(rows)) if at == best or self._starts_a_table(sheet, at)]
        headers: list[Header] = []
        for main, following in zip(mains, [*mains[1:], len(rows)], strict=False):
            last = headers[-1] if headers else None
            # A title block has pairs such as "Name | Date", but no parts below them.
            if not last and main != best and not any(self._has_part(row) for row in rows[main + 1 : following]):
                continue
            if last and (main < last.first or (last.first - last.top == 1 and rows[main] == rows[last.top])):
                continue
            headers.append(self._header(sheet, main, last.first if last else 0))
        return headers

    def _best(self, sheet: Sheet) -> int | None:
        """The first of the rows with the most headings."""
        used = (index for index, row in enumerate(sheet.rows) if any(row) and index not in sheet.marks.prose)
        scores, parts_above = {}, False
        for index in islice(used, _HEADER_WITHIN):
            cells = filled(sheet.rows[index][:MAX_COLUMNS])
            score = sum(bool(self._headings.read(text)) or plain_word(text) in self._wanted for text in cells)
            if any(map(self._names_a_part, cells)):
                parts_above = True
            elif score > parts_above:  # Below a part, a lone "bearing" is just another row.
                scores[index] = score
        return max(scores, key=scores.__getitem__, default=None)

    def _starts_a_table(self, sheet: Sheet, index: int) -> bool:
        row = sheet.rows[index]
        if index in sheet.marks.prose or not any(self._heads_parts(c) for c in row if type(c) is str and c[:1] > "9"):
            return False
        cells = [text for text in filled(row) if not text.startswith(f"{OWN_PREFIX} ")]
        known = self._headings.count_in(cells)
        apart = index == 0 or len(filled(sheet.rows[index - 1][: len(cells)])) < 2
        return (known >= max(2, len(cells) / 2) or (apart and len(cells) > 1)) and self._is_wordy(row)

    def _has_part(self, row: Sequence[Value]) -> bool:
        return any(map(self._names_a_part, filled(row)))

    def _is_wordy(self, row: Sequence[Value]) -> bool:
        return not any(map(_FIGURE.match, filled(row))) and not self._has_part(row)

    def _header(self, sheet: Sheet, main: int, earliest: int) -> Header:
        rows, top, first = sheet.rows, main, main + 1
        below = (index for index in range(first, min(len(rows), first + 2 * _MOST_BELOW)) if filled(rows[index]))
        for index in islice(below, _MOST_BELOW):
            if not self._continues(sheet, top, index):
                break
            first = index + 1
        above = (index for index in reversed(range(earliest, main)[-2 * _MOST_ABOVE :]) if filled(rows[index]))
        for index in islice(above, _MOST_ABOVE):
            if not self._groups(sheet, index, first):
                break
            top = index
        return Header(top, main, first, self._titles(sheet, top, first))

    def _continues(self, sheet: Sheet, top: int, index: int) -> bool:
        """The row gives units, ends of ranges or finer headings, and nothing of its own in the column of parts."""
        row, titles = sheet.rows[index], self._titles(sheet, top, index)
        if index in sheet.marks.prose or not self._is_wordy(row):
            return False
        own = [
            (titles[at] if at < len(titles) else "", text)
            for at, cell in enumerate(row)
            if (text := text_of(cell)).casefold() not in self._headings.blanks
            if text != cell_text(sheet.rows[index - 1], at)
        ]
        if any(self._heads_parts(title) and not (self._heads_parts(text) and own[1:]) for title, text in own):
            return False
        repeated = not own and bool(filled(row)) and any(span.top < index <= span.bottom for span in sheet.marks.merged)
        read = self._headings.read
        return repeated or any(
            _unit(text) or self._headings.is_end(text) or read(f"{title} {text}") or (read(text) and own[1:])
            for title, text in own
        )

    def _groups(self, sheet: Sheet, index: int, first: int) -> bool:
        """The row stands over the headings, and changes what one of them means."""
        cells = [text_of(cell) for cell in sheet.rows[index]]
        if index in sheet.marks.prose or not self._is_wordy(sheet.rows[index]):
            return False
        with_it, without = self._titles(sheet, index, first), self._titles(sheet, index + 1, first)
        read = self._headings.read
        if any(read(new) != read(old) for new, old in zip_longest(with_it, without, fillvalue="")):
            return any(cells[1:]) or (not any(map(self._heads_parts, without[:1])) and bool(read(with_it[0])))
        # It may still tell that an innocent "No." or "Weight" is not what it seems.
        return any(map(self._headings.suggests_duty, filter(None, cells[1:]))) and len(filled(cells)) > 1

    def _titles(self, sheet: Sheet, top: int, first: int) -> list[str]:
        used = [index for index in range(top, first) if filled(sheet.rows[index])]
        width = max((len(sheet.rows[index]) for index in used), default=0)
        titles = [""] * width
        for index in reversed(used):
            for column, (text, spread) in enumerate(self._spread(sheet, index, width)):
                titles[column] = self._joined(text, titles[column], spread)
        return [f"({title})" if _unit(title) and len(used) > 1 else title for title in titles]

    def _spread(self, sheet: Sheet, index: int, width: int) -> Iterator[tuple[str, bool]]:
        """Each column's cell, or else the last one to its left, which may be meant to span it."""
        last = ""
        for column in range(width):
            text = cell_text(sheet.rows[index], column)
            if text.casefold() in self._headings.blanks:
                spans = last and not _unit(last) and not last.startswith(f"{OWN_PREFIX} ")
                yield last if spans and not text else "", True
            else:
                yield (last := text), False

    def _joined(self, upper: str, lower: str, spread: bool) -> str:
        read, unit_in = self._headings.read, self._headings.unit_in
        if not upper or upper == lower or lower.startswith(f"{OWN_PREFIX} "):
            return lower
        if not lower:
            return "" if spread else upper
        if unit := _unit(lower):
            return lower if spread else upper if unit == unit_in(upper) else f"{upper} ({unit})"
        alone, above = read(lower), _unit(upper) or unit_in(upper)
        if alone and alone.role != DUTY and (spread or not self._headings.suggests_duty(upper)):
            return lower
        for title in (f"{upper} {lower}", f"{lower} {upper}"):
            heading = read(title)
            if (
                heading
                and heading.role == DUTY
                and (not alone or not heading.unit or fitting(heading.fields, heading.unit))
            ):
                return title
        if alone and alone.role == DUTY:
            if not above or above == alone.unit or not fitting(alone.fields, above):
                return lower
            return f"{lower} ({above})"  # With two units it is not read, which is right.
        return lower if spread and self._headings.is_harmless(lower) else f"{upper} {lower}"


def _unit(text: str) -> str:
    """Of a cell that holds nothing else."""
    unit = text.strip("()[]")
    return unit if find_unit(unit.lstrip("± ")) else ""
