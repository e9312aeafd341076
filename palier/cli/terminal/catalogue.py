"""Lists of parts and of series."""

from collections.abc import Mapping, Sequence
from typing import Any

from palier.cli.terminal.page import Cell, Page
from palier.operations.parts import PartList
from palier_explain import labels
from palier_explain.style import Style
from palier_solver.catalogue import Catalogue
from palier_solver.wording import Text

_FIGURES = ("bore", "outer", "width", "dynamic_rating", "static_rating", "mass")
_MAKER, _FAMILY = labels.MAKER, labels.FAMILY


def print_parts(found: PartList, catalogue: Catalogue, style: Style) -> None:
    page = Page(style)
    if found.parts:
        print_part_table(page, found.parts, catalogue)
    page.line(style.say(Text("Parts: {count}."), count=len(found.parts)))
    if len(found.materials) and len({part["series"] for part in found.parts}) == 1:
        page.bullets(
            Text("Materials"),
            (
                f"{number}: " + ", ".join(f"{name} ({land.upper()})" for land, name in names.items())
                for number, names in found.materials.items()
            ),
        )


def print_part_table(page: Page, parts: Sequence[Mapping[str, Any]], catalogue: Catalogue) -> None:
    columns = [catalogue.columns[name] for name in _FIGURES]
    header: list[Text | str] = [
        labels.PART,
        _MAKER,
        *(page.measured(Text.verbatim(column.symbol), column.unit) for column in columns),
        labels.THREAD,
        Text("Sliding pair"),
        labels.SOURCE,
    ]
    rows: list[list[Cell]] = [
        [
            part["designation"],
            part["maker"],
            *(page.figure(part.get(column.key), column.unit) for column in columns),
            part.get("thread", ""),
            _label(page.style, catalogue, "liner", part.get("liner")),
            page.style.source(part["source"]),
        ]
        for part in parts
    ]
    page.table(header, rows, "ll" + "r" * len(columns) + "lww")


def print_series(found: PartList, catalogue: Catalogue, style: Style) -> None:
    page = Page(style)
    series: dict[tuple[str, str, str], list[Mapping[str, Any]]] = {}
    for part in found.parts:
        series.setdefault((part["maker"], part["family"], part["series"]), []).append(part)
    rows = []
    for (maker, family, name), parts in series.items():
        bores = sorted(part["bore_mm"] for part in parts if part["bore_mm"] is not None)
        span = " – ".join(dict.fromkeys(page.figure(bore, "mm") for bore in bores[:1] + bores[-1:]))
        listed = sum(part["listed"] for part in parts)
        rows.append(
            [maker, _label(style, catalogue, "family", family), name, span, str(listed), str(len(parts) - listed)]
        )
    bore = page.measured(Text("Bore"), "mm")
    header: list[Text | str] = [
        _MAKER,
        _FAMILY,
        Text("Series"),
        bore,
        Text("Printed"),
        Text("Variants"),
    ]
    page.table(header, rows, "lwlrrr")
    hint = Text("Parts: {count}. Add a filter, or --all, to list them.")
    page.line(style.say(hint, count=len(found.parts)))


def _label(style: Style, catalogue: Catalogue, column: str, word: str | None) -> str:
    titles = catalogue.columns[column].values
    return style.say(titles[word]) if word and word in titles else word or ""
