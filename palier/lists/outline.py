"""Which rows a row stands under: by its level, its item number or its indent, or below a group's title."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import product

from palier.lists.headings import ITEM, LEVEL, PART
from palier.lists.layout import Layout
from palier.lists.sheets import cell_text

_DEEPEST = 20
_NUMBERED = re.compile(r"[-./]")
_LEVEL = re.compile(r"[.\s]*(\d{1,2})")
_INDENT = " \xa0\t\u2003\u3000.>·"


def parents_in(layout: Layout, rows: Sequence[int]) -> dict[int, list[int]]:
    """For each of these rows that has any, its ancestors. The nearest comes first."""
    found: dict[int, list[int]] = {}
    for depths in _depths(layout, rows):
        if len(set(depths.values())) < 2:
            continue
        chain: list[int] = []
        for index, depth in depths.items():
            chain = [above for above in chain[-_DEEPEST:] if depths[above] < depth]
            found.setdefault(index, []).extend(chain)
            chain.append(index)
    for column in [*layout.of(ITEM), *(first for first in layout.columns[:1] if first.harmless)]:
        numbered: dict[tuple[str, ...], int] = {}
        for index in rows:
            if number := cell_text(layout.sheet.rows[index], column.position).rstrip(".").removesuffix(".0"):
                steps = tuple(_NUMBERED.split(number, _DEEPEST))
                if above := [numbered[steps[:length]] for length in range(1, len(steps)) if steps[:length] in numbered]:
                    found.setdefault(index, []).extend(above)
                numbered[steps] = index
    # A column such as "Used in" may name the parent.
    cells, harmless = layout.sheet.rows, [column.position for column in layout.columns if column.harmless]
    named = {cell_text(cells[i], c.position): i for i in rows if harmless for c in layout.of(PART)}
    for index, at in product(rows, harmless):
        if at < len(cells[index]) and type(cell := cells[index][at]) is str and len(cell) > 2:
            parent = named.get(cell.strip(), index)
            found.setdefault(index, []).extend([parent, *found.get(parent, ())[:_DEEPEST]] if parent != index else ())
    return {index: sorted(set(above), reverse=True) for index, above in found.items() if above}


def titles_over(rows: Sequence[int], titles: set[int], ending: set[int], telling: set[int]) -> dict[int, list[int]]:
    """For each row, those titles of its groups that are `telling`, nearest first.

    A run of titles takes the place of as many earlier ones as it has of `ending`.
    """
    found: dict[int, list[int]] = {}
    standing, told, run = list[int](), list[int](), list[int]()
    for index in rows if telling else ():
        if index in titles:
            run.append(index)
            continue
        if run:
            kept = standing[len(ending.intersection(run)) :]
            standing = [title for title in (*reversed(run), *kept) if title in ending or title in telling]
            # The outermost stay, whatever else is cut.
            standing[_DEEPEST:-_DEEPEST], run = [], []
            told = [title for title in standing if title in telling]
        found[index] = told
    return found


def _depths(layout: Layout, rows: Sequence[int]) -> Iterator[Mapping[int, int]]:
    cells, marks = layout.sheet.rows, layout.sheet.marks
    for column in layout.of(LEVEL):
        levels = ((index, _LEVEL.fullmatch(cell_text(cells[index], column.position))) for index in rows)
        yield {index: int(level[1]) for index, level in levels if level}
    if marks.levels:
        yield {index: marks.levels.get(index, 0) for index in rows}
    for at in (column.position for column in (*layout.of(ITEM), *layout.of(PART))):
        texts = ((index, cells[index][at]) for index in rows if at < len(cells[index]))
        yield {
            index: marks.indents.get((index, at), 0) + len(text) - len(text.lstrip(_INDENT))
            for index, text in texts
            if isinstance(text, str) and text.strip()
        }
