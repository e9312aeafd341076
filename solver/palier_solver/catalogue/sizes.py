"""The other sizes of a part's series."""

import math

from palier_solver.catalogue.model import Catalogue


def sizes_of(catalogue: Catalogue, row: int) -> list[int]:
    """Smallest first, this part among them. Of the variants and widths of one size, the one that is most like it."""
    traits = [name for name, column in catalogue.columns.items() if column.type in ("text", "flag")]
    own = {name: catalogue.cell(row, name) for name in traits}

    def figure(other: int, name: str) -> float:
        cell = catalogue.cell(other, name)
        return cell if isinstance(cell, float) else 0.0

    def slenderness(other: int) -> float:
        width, outer = figure(other, "width"), figure(other, "outer")
        return math.log(width / outer) if width and outer else 0.0

    def unlikeness(other: int) -> tuple[int, float]:
        differences = sum(catalogue.cell(other, name) != cell for name, cell in own.items())
        return differences, abs(slenderness(other) - slenderness(row))

    by_size: dict[tuple[float, float, float], list[int]] = {}
    for other, series in enumerate(catalogue.cells("series")):
        if series == own["series"] and all(catalogue.cell(other, name) == own[name] for name in ("maker", "family")):
            outer, bore = figure(other, "outer"), figure(other, "bore")
            by_size.setdefault((outer, bore, 0 if outer or bore else figure(other, "width")), []).append(other)
    return [min(rows, key=unlikeness) for _, rows in sorted(by_size.items())]
