"""A part's catalogue figures in words, alone or beside another part's."""

from collections.abc import Iterable

from palier_explain.style import Style
from palier_solver.catalogue import Catalogue
from palier_solver.designations.interchange import DropIn
from palier_solver.designations.statements import Contradiction
from palier_solver.evaluation.records import Amount
from palier_solver.wording import Text

_INSTEAD = Text("{title} {theirs} instead of {ours}")
_CONTRADICTS = Text('The text contradicts the catalogue: it says "{stated}", but {part} {fact}.')
_MEASURES = Text("measures {sizes}")
_HAS = Text("is listed with {figures}")
_NEEDS_GREASE = Text("needs grease")


def shown(catalogue: Catalogue, row: int, name: str, style: Style) -> str:
    column = catalogue.columns[name]
    return style.amount(Amount(catalogue.cell(row, name), column.unit, column.values))


def differences(catalogue: Catalogue, row: int, other: DropIn, style: Style) -> list[str]:
    return [_difference(catalogue, row, other.row, name, style) for name in other.differs]


def _difference(catalogue: Catalogue, row: int, other: int, name: str, style: Style) -> str:
    column = catalogue.columns[name]
    title, theirs = style.say(column.title), shown(catalogue, other, name, style)
    if column.type != "number":
        return style.joined(title, theirs)
    return style.say(_INSTEAD, title=title, theirs=theirs, ours=shown(catalogue, row, name, style))


def contradiction(catalogue: Catalogue, row: int, found: Contradiction, style: Style) -> str:
    if len(found.columns) > 1:
        fact = style.say(_MEASURES, sizes=_sizes(catalogue, row, found.columns, style))
    elif found.columns[0] == "maintenance_free" and not catalogue.cell(row, "maintenance_free"):
        fact = style.say(_NEEDS_GREASE)
    else:
        title = style.say(catalogue.columns[found.columns[0]].title)
        fact = style.say(_HAS, figures=style.joined(title, shown(catalogue, row, found.columns[0], style)))
    return style.say(_CONTRADICTS, stated=found.stated, part=catalogue.text(row, "designation"), fact=fact)


def _sizes(catalogue: Catalogue, row: int, names: Iterable[str], style: Style) -> str:
    """In millimetres, as the text that they answer is."""
    cells = (catalogue.cell(row, name) for name in names)
    return " × ".join(style.number(cell) for cell in cells if isinstance(cell, float)) + " mm"
