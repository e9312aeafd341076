"""A document's paragraphs and tables, laid one below the other as a sheet."""

from palier.lists.sheets import MAX_COLUMNS, Marks, Sheet, Span, Value, refuse_large


class DocumentGrid:
    def __init__(self, name: str) -> None:
        self._name, self._width = name, 1
        self._rows: list[list[Value]] = []
        self._marks = Marks()
        self._spanning: dict[int, tuple[int, Value]] = {}  # by column: the last row of a tall cell, and its text

    def paragraph(self, text: str) -> None:
        if text.strip():
            self._marks.prose.add(len(self._rows))
            self._append([text.strip()])

    def end_table(self) -> None:
        self._spanning.clear()
        self._append([])

    def row(self, cells: list[tuple[str | None, int, int]]) -> None:
        """Each cell with the columns and the rows that it spans. None continues the cell above."""
        index, row = len(self._rows), list[Value]()
        above = self._rows[-1] if self._rows else []
        tall = {column: text for column, (last, text) in self._spanning.items() if last >= index}
        for text, across, down in cells:
            while len(row) in tall:
                row.append(tall[len(row)])
            left = len(row)
            refuse_large(index, left + min(across, MAX_COLUMNS), self._name)
            row.append(text if text is not None else above[left] if left < len(above) else "")
            row += [""] * (min(across, MAX_COLUMNS) - 1)
            if across > 1:
                self._marks.merged.append(Span(index, left, index, len(row) - 1))
            if down > 1:
                self._spanning |= {column: (index + down - 1, row[column]) for column in range(left, len(row))}
        row += [tall.get(column, "") for column in range(len(row), max(tall, default=-1) + 1)]
        while row and not str(row[-1]).strip():
            row.pop()
        self._append(row)

    def sheet(self) -> Sheet:
        return Sheet("", self._rows, marks=self._marks)

    def _append(self, row: list[Value]) -> None:
        self._rows.append(row)
        self._width = max(self._width, len(row))
        refuse_large(len(self._rows), self._width, self._name)
