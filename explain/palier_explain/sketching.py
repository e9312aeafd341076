"""Sketches of parts and assemblies, from the templates in `sketches/`, which say what each label shows."""

import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from palier_explain import figures
from palier_explain.style import Style
from palier_solver.catalogue import Catalogue
from palier_solver.evaluation.records import Amount, Trace
from palier_solver.wording import Text

_FOLDER = Path(__file__).with_name("sketches")
# As attributes, since Word reads no style sheet and the page allows none inline.
_LOOKS = {
    "body": 'fill="#dfe5ec"',
    "ring": 'fill="#b9d1ee"',
    "axis": 'fill="none" stroke="#555d66" stroke-width="0.7" stroke-dasharray="12 3 2 3"',
    "hidden": 'fill="none" stroke-width="0.8" stroke-dasharray="4 3"',
    "dimension": 'fill="#17508f" stroke="#17508f" stroke-width="0.7"',
    "force": 'fill="#a4400f" stroke="#a4400f" stroke-width="2"',
}
_CLASS = re.compile(rf'(<\w+ )class="({"|".join(_LOOKS)}|)"')


def part_sketch(catalogue: Catalogue, row: int, style: Style, font: str = "inherit") -> str:
    """From the template named after the part's family; empty without one, or without the figures that it needs."""
    cells = {column: catalogue.cell(row, column) for column in catalogue.columns}
    shown = {
        column: (catalogue.columns[column].symbol, figures.shown(catalogue, row, column, style))
        for column, cell in cells.items()
        if cell is not None
    }
    return _drawn(catalogue.text(row, "family"), cells, shown, style.say(Text("Dimensioned sketch")), font)


def assembly_sketch(kind: str, statics: Trace, style: Style, font: str = "inherit") -> str:
    """From the template named after the type of assembly. A figure that differs by step is shown at its largest."""
    values, shown = {}, {}
    for quantity in statics.quantities.values():
        value = quantity.amount.value
        if isinstance(value, tuple):
            value = (
                max((step for step in value if isinstance(step, float)), default=None) if None not in value else None
            )
        values[quantity.name] = value
        if isinstance(value, float):
            shown[quantity.name] = quantity.symbol, style.amount(Amount(float(f"{value:.4g}"), quantity.amount.unit))
    return _drawn(f"assemblies/{kind}", values, shown, style.say(Text("Sketch with the forces")), font)


def _drawn(name: str, values: Mapping[str, object], shown: Mapping[str, tuple[str, str]], title: str, font: str) -> str:
    if f"{name}.svg" not in _names():
        return ""
    svg = _templates().get_template(f"{name}.svg").render(p=values, shown=shown, title=title, font=font)
    return " ".join(_CLASS.sub(lambda found: found[1] + _LOOKS.get(found[2], ""), svg).split("\n")).strip()


@cache
def _names() -> frozenset[str]:
    return frozenset(_templates().list_templates())


@cache
def _templates() -> Environment:
    loader = FileSystemLoader(_FOLDER)
    return Environment(loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
