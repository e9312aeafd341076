"""The notes of one kind, for every part of a batch."""

from collections.abc import Sequence

import numpy as np

from palier_solver.evaluation.amounts import as_amount
from palier_solver.evaluation.figures import column
from palier_solver.evaluation.records import Remark, Statement
from palier_solver.evaluation.survey import Batch
from palier_solver.language.values import TRUE, anywhere
from palier_solver.rulebook.model import Note, NoteKind


def holding(batch: Batch, kind: NoteKind) -> list[tuple[Note, list[int]]]:
    """Each note that holds for some of the parts, and for which."""
    notes = (note for note in batch.method.notes if note.kind == kind)
    everywhere = np.ones(len(batch.positions), dtype=bool)
    found = ((note, everywhere if note.when is None else column(batch, note.when) == TRUE) for note in notes)
    return [(note, np.flatnonzero(holds).tolist()) for note, holds in found if anywhere(holds)]


def remarks_by_part(batch: Batch, kind: NoteKind) -> list[Sequence[Remark]]:
    """Parts with the same figures in a note share its remark. A figure that differs by step is given at its largest."""
    remarks: list[Sequence[Remark]] = [()] * len(batch.positions)
    for note, parts in holding(batch, kind):
        blanks = note.says.blanks
        figures = [column(batch, node).tolist() for node in blanks.values()]
        made: dict[tuple[float, ...], Remark] = {}
        keys = list(zip(*figures, strict=True)) if figures else [()] * len(remarks)
        for part in parts:
            if (key := keys[part]) not in made:
                amounts = {
                    name: as_amount(value, node, batch.context.word_codes)
                    for (name, node), value in zip(blanks.items(), key, strict=True)
                }
                made[key] = Remark(note.id, kind, Statement(note.says.text, amounts), note.source)
            remarks[part] = (*remarks[part], made[key])
    return remarks
