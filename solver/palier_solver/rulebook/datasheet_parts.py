"""The parts of a method that judges datasheets: none until a case describes one."""

from collections.abc import Sequence

import numpy as np

from palier_solver.catalogue.model import Catalogue, Cell, Part
from palier_solver.language.compiler import evaluate
from palier_solver.language.context import Context, PartSet
from palier_solver.language.nodes import Node
from palier_solver.language.values import TRUE, WordCodes

MAKER = "datasheet"  # of every such part, as rules and results know it


def blank_cells() -> dict[str, Cell]:
    return {"designation": MAKER, "maker": MAKER, "series": MAKER, "source": "the datasheet", "from_datasheet": True}


class DatasheetParts(PartSet):
    """`blanks` holds a part without figures for each family that the method takes. They tell which files concern it."""

    def __init__(self, whole: PartSet, applies_to: Node) -> None:
        super().__init__(whole.catalogue, whole.rows[:0], whole.word_codes)
        columns = whole.catalogue.columns
        parts = [Part(blank_cells() | {"family": family}, {}, {}) for family in columns["family"].values]
        every = PartSet(Catalogue({}, columns, parts, {}, ()), np.arange(len(parts)), WordCodes())
        taken = np.broadcast_to(evaluate(applies_to, Context(every, {})) == TRUE, len(parts))
        self.blanks = PartSet(every.catalogue, np.flatnonzero(taken), every.word_codes)


def families_of(part_set: PartSet) -> Sequence[str]:
    """Those whose datasheets a method takes, given its parts."""
    if not isinstance(part_set, DatasheetParts):
        return ()
    return [part_set.blanks.catalogue.text(row, "family") for row in part_set.blanks.rows.tolist()]
