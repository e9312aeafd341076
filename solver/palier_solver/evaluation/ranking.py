"""The order of the parts that a survey leaves, and those that no other beats."""

from collections.abc import Sequence

import numpy as np

from palier_solver.errors import InputError, quoted, suggestion
from palier_solver.evaluation.figures import column, governing_checks
from palier_solver.evaluation.levels import PASS
from palier_solver.evaluation.nearness import nearness
from palier_solver.evaluation.survey import Batch
from palier_solver.knowledge import Knowledge
from palier_solver.language.compiler import evaluate
from palier_solver.language.context import Context
from palier_solver.language.values import allow_nan
from palier_solver.wording import Text

BY_MARGIN = "margin"


def rankings(knowledge: Knowledge) -> list[str]:
    """The first is the default."""
    return [*dict.fromkeys(name for method in knowledge.methods for name in method.ranking_names), BY_MARGIN]


@allow_nan
def ranked_rows(knowledge: Knowledge, batches: Sequence[Batch], ranking: str | None = None) -> list[tuple[int, int]]:
    """Each part's row and level, in order."""
    pairs = [pair for batch in batches for pair in zip(batch.rows.tolist(), batch.verdicts.tolist(), strict=True)]
    return [pairs[index] for index in order(knowledge, batches, ranking or rankings(knowledge)[0])]


def order(knowledge: Knowledge, batches: Sequence[Batch], ranking: str | None) -> list[int]:
    """Best verdict first, then by the ranking, with unknown figures last and ties in the catalogue's order.

    Unless a ranking is named, open parts go by how near they are to a pass before that.
    """
    known, by_nearness = rankings(knowledge), not ranking
    if (ranking := ranking or known[0]) not in known:
        cure, name = suggestion(ranking, known), quoted(ranking)
        raise InputError(Text("no ranking is called {name}. {cure}", name=name, cure=cure), field="rank")
    _refuse_without_figures(knowledge, batches, ranking)
    depth = max([1, *(len(b.method.rankings[ranking].by) for b in batches if ranking in b.method.rankings)])
    blocks = [np.empty((depth + 4, 0))]
    for batch in batches:
        keys = np.full((depth + 4, len(batch.positions)), np.nan)
        keys[0], keys[-1] = PASS - batch.verdicts, batch.rows
        if by_nearness:
            keys[1:3] = nearness(knowledge.form, batch)
        if ranking == BY_MARGIN:
            keys[3] = -governing_checks(batch)[1]
        elif ranking in batch.method.rankings:
            for index, key in enumerate(batch.method.rankings[ranking].by, 3):
                keys[index] = column(batch, key)
        blocks.append(keys)
    indices: list[int] = np.lexsort(np.nan_to_num(np.concatenate(blocks, axis=1), nan=np.inf)[::-1]).tolist()
    return indices


def _refuse_without_figures(knowledge: Knowledge, batches: Sequence[Batch], ranking: str) -> None:
    """Ranking by a price that no part has would pass another order off as the cheapest."""
    methods = [*(batch.method for batch in batches), *knowledge.methods]  # those whose rules are at hand come first
    key = next((method.rankings[ranking].by[0] for method in methods if ranking in method.ranking_names), None)
    if key and not key.reads and np.isnan(evaluate(key, Context(knowledge.part_set, {}))).all():
        problem = Text(
            "no part has a figure for the ranking {ranking}. Give a list that has them with --catalogue.",
            ranking=ranking,
        )
        raise InputError(problem, field="rank")


@allow_nan
def unbeaten(batches: Sequence[Batch]) -> set[int]:
    """The rows of the passing parts that no other equals on every merit and beats on one. Unknown counts as worst."""
    passing = [(batch, batch.verdicts == PASS) for batch in batches if batch.verdicts.max() == PASS]
    merits = []
    for name, ranking in passing[0][0].method.rankings.items() if passing else ():
        keys = (
            np.concatenate([column(b, b.method.rankings[name].by[i])[kept] for b, kept in passing])
            for i in range(len(ranking.by))
        )
        if ranking.merit and (key := next((key for key in keys if not np.isnan(key).all()), None)) is not None:
            merits.append(np.nan_to_num(key, nan=np.inf))
    if not merits:
        return set()
    by_merit = np.lexsort(merits)
    points, rows = np.column_stack(merits)[by_merit], np.concatenate([b.rows[kept] for b, kept in passing])[by_merit]
    front: set[int] = set()
    while len(points):  # In this order nothing can beat the first point.
        front.update(rows[(points == points[0]).all(axis=1)].tolist())
        left = (points < points[0]).any(axis=1)
        points, rows = points[left], rows[left]
    return front
