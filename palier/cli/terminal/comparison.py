"""Parts side by side."""

from palier.cli.terminal.page import COLOURS, Cell, Page
from palier.operations.compare import Comparison
from palier_explain.style import Style
from palier_solver.wording import Text


def print_comparison(comparison: Comparison, style: Style, *, show_all: bool) -> None:
    page = Page(style)
    for part in comparison.parts:
        page.line(part.summary, COLOURS[part.verdict])
    for parting in comparison.partings:
        page.line()
        page.line(parting.message, "bold")
        if len(parting.way) > 1:
            way = (style.joined(step.title, " / ".join(step.cells)) for step in parting.way)
            page.indented(" → ".join([*way, parting.title]))
    page.line()
    rows: list[list[Cell]] = []
    section = "verdict"
    for aspect in comparison.aspects:
        if aspect.differs or show_all or aspect.section == "verdict":
            if aspect.section != section:
                section = aspect.section
                rows.append([""] * (len(aspect.cells) + 1))
            rows.append([aspect.title, *(cell or "–" for cell in aspect.cells)])
    names = [f"{part.designation}\n{part.maker}" for part in comparison.parts]
    page.table(["", *names], rows, "w" * (len(names) + 1))
    if not show_all:
        same = Text("Rows that are the same for all: {n}. Use --all to see them.")
        page.line(style.say(same, n=sum(not aspect.differs for aspect in comparison.aspects)), "dim")
