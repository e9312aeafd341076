"""The sheet for the drawing office, in words."""

from collections.abc import Sequence

from palier_explain import labels, sentences
from palier_explain.report.document import Cell, Span, Table, capital, lines
from palier_explain.style import Style
from palier_solver.evaluation.drawing_sheet import Fit, SheetEntry, SheetLine
from palier_solver.wording import Text

_NOT_GIVEN = Text("not given by the maker")
_LIMITS = Text("{least} to {most}")


def sheet_table(sheet: Sequence[SheetLine], style: Style) -> Table:
    rows = []
    for line in sheet:
        said: list[Cell] = [
            *(capital(sentences.condition(option, style)) for option in line.options),
            *(_entry(entry, style) for entry in line.entries),
        ]
        sources = dict.fromkeys([*(o.source for o in line.options if not o.given), *(e.source for e in line.entries)])
        cited = lines(*(Span("small", style.source(source)) for source in sources))
        rows.append((capital(style.say(line.title)), lines(*said) if said else style.say(_NOT_GIVEN), cited))
    header = (Text("Feature"), Text("For the drawing"), labels.SOURCE)
    return Table([style.say(title) for title in header], rows, (19, 56, 25))


def _entry(entry: SheetEntry, style: Style) -> Cell:
    says = style.statement(entry.says) if entry.says else ""
    return says if entry.fit is None else (*_fit(entry.fit, style), f" – {says}" * bool(says))


def _fit(fit: Fit, style: Style) -> tuple[Cell, ...]:
    """`Ø50 m6, +0.025/+0.009` is always in millimetres. The limits that follow are in the reader's units."""
    size = f"Ø{style.number(fit.diameter)} {fit.tolerance}".strip()
    if fit.deviations is None:
        return (Span("strong", size), " mm" * (not fit.tolerance))
    signed = (
        ("+" if off > 0 else "−") + _fixed(abs(off), 3, style) if round(off, 4) else "0" for off in fit.deviations
    )
    (most, unit), (least, _) = (style.converted(fit.diameter + off, "mm") for off in fit.deviations)
    places = 3 if unit == "mm" else 4
    limits = style.say(_LIMITS, least=_fixed(least, places, style), most=_fixed(most, places, style))
    return Span("strong", f"{size}, {'/'.join(signed)}"), f" ({limits}\u00a0{unit})"


def _fixed(number: float, places: int, style: Style) -> str:
    return f"{number:.{places}f}".replace(".", style.number(0.5)[1])
