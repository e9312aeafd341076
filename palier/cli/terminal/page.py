"""What the terminal's pages are made of. Nothing is read as markup, so `[kN]` in someone's text stays."""

import sys
from collections.abc import Iterable, Sequence

from rich import box
from rich.console import Console, Group
from rich.padding import Padding
from rich.table import Table
from rich.text import Text as Styled

from palier_explain.style import VERDICTS, Style
from palier_solver.vocabulary import Verdict
from palier_solver.wording import Text

COLOURS = {"pass": "green", "fail": "bold red", "open": "yellow", "n/a": "dim"}

Cell = str | Styled

_PIPED_WIDTH = 120
_LEAST_TEXT = 8  # the narrowest that a column of wrapping text may get
# rich wraps at a no-break space, so a blank braille cell stands in for it until the text is laid out.
_UNBROKEN = "\u2800"
_CONTROLS = dict.fromkeys([*range(10), *range(11, 32), *range(127, 160)], "?") | {0xA0: _UNBROKEN}


class Page:
    def __init__(self, style: Style) -> None:
        self.style = style
        width = None if sys.stdout.isatty() else _PIPED_WIDTH
        self.console = Console(markup=False, highlight=False, emoji=False, width=width)

    def line(self, text: str = "", looks: str = "") -> None:
        self._print(Styled(text.translate(_CONTROLS), style=looks))

    def indented(self, text: str, looks: str = "") -> None:
        self._print(Padding(Styled(text.translate(_CONTROLS), style=looks), (0, 0, 0, 2), expand=False))

    def branch(self, lines: str, text: str, aside: str) -> None:
        """One node of a tree. The lines that lead to it run on beside its text where that wraps."""
        said = Styled.assemble(text.translate(_CONTROLS), (f"  [{aside.translate(_CONTROLS)}]" if aside else "", "dim"))
        below = lines.replace("├─", "│ ").replace("└─", "  ") + "    "
        for index, line in enumerate(said.wrap(self.console, max(self.console.width - len(below), _LEAST_TEXT))):
            self._print(Styled.assemble(below if index else lines, line))

    def heading(self, title: Text) -> None:
        self.line()
        self.line(self.style.say(title), "bold")

    def bullets(self, title: Text, items: Iterable[str]) -> None:
        grid = Table.grid(padding=(0, 1))
        for item in items:
            grid.add_row("-", _plain(item))
        if grid.row_count:
            self.heading(title)
            self._print(Padding(grid, (0, 0, 0, 2), expand=False))

    def table(self, header: Sequence[Text | str], rows: Sequence[Sequence[Cell]], align: str) -> None:
        """`align` has a letter for each column: l for left, r for right, w for text that may wrap.

        A column that is empty in every row is left out.
        """
        shown = [index for index in range(len(header)) if any(str(row[index]) for row in rows)]
        titles = [title if isinstance(title, str) else self.style.say(title) for title in header]
        widths = (max(_width(cell) for cell in (titles[i], *(row[i] for row in rows))) for i in shown)
        needed = sum(min(n, _LEAST_TEXT) + 2 if align[i] == "w" else n + 2 for i, n in zip(shown, widths, strict=True))
        if needed - 2 > self.console.width:
            self._stacked(titles, rows)
            return
        table = Table(
            box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True, show_header=any(header)
        )
        for index in shown:
            table.add_column(
                _plain(titles[index]),
                justify="right" if align[index] == "r" else "left",
                no_wrap=align[index] != "w",
                overflow="fold",
            )
        for row in rows:
            table.add_row(*(_plain(row[index]) for index in shown))
        self._print(table)

    def _stacked(self, titles: Sequence[str], rows: Sequence[Sequence[Cell]]) -> None:
        """Where the columns don't fit, rich would cut figures short: 3338 h would read 33."""
        for first, *others in rows:
            self._print(Padding(_plain(first), 0, expand=False))
            for title, cell in zip(titles[1:], others, strict=True):
                if text := " ".join(str(cell).split("\n")):
                    name, _, unit = title.partition("\n")
                    label = f"{name} ({unit})".strip() if unit else name
                    said = self.style.joined(label, text) if label else text
                    self._print(Padding(_plain(said), (0, 0, 0, 2), expand=False))

    def verdict(self, verdict: Verdict) -> Styled:
        return Styled(self.style.say(VERDICTS[verdict]), style=COLOURS[verdict])

    def figure(self, number: object, unit: str) -> str:
        """A number for a column whose header carries the unit."""
        return self.style.number(self.style.converted(number, unit)[0]) if isinstance(number, float) else ""

    def measured(self, title: Text, unit: str) -> str:
        return f"{self.style.say(title)}\n{self.style.converted(1, unit)[1]}"

    def _print(self, content: Styled | Table | Padding) -> None:
        with self.console.capture() as captured:
            self.console.print(content)
        print("\n".join(line.rstrip() for line in captured.get().replace(_UNBROKEN, " ").splitlines()))


def _width(cell: Cell) -> int:
    return max(map(len, str(cell).split("\n")))


def _plain(cell: Cell) -> Styled | Group:
    """Lines that start with two spaces stay indented when they wrap."""
    if not isinstance(cell, str):
        return cell
    title, *details = (Styled(line.translate(_CONTROLS)) for line in cell.split("\n  "))
    return Group(title, *(Padding(detail, (0, 0, 0, 2), expand=False) for detail in details)) if details else title
