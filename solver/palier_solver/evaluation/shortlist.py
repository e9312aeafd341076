"""The parts that a survey leaves, ranked, and the facts that would settle the open ones."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from palier_solver.case.fields import CaseField
from palier_solver.errors import InputError, quoted, suggestion
from palier_solver.evaluation.amounts import decode, unit_of
from palier_solver.evaluation.gaps import GapFinder
from palier_solver.evaluation.levels import NOT_APPLICABLE, OPEN, PASS, VERDICTS, margin_of
from palier_solver.evaluation.records import Amount, Option
from palier_solver.evaluation.survey import Batch, Survey
from palier_solver.knowledge import Knowledge, quietly
from palier_solver.language.compiler import evaluate
from palier_solver.language.frame import Frame
from palier_solver.language.nodes import Node
from palier_solver.language.values import Value
from palier_solver.rulebook.model import Check
from palier_solver.vocabulary import Text, Verdict

BY_MARGIN = "margin"


class Entry(NamedTuple):
    row: int
    verdict: Verdict
    governing: Check | None
    margin: float | None
    values: Mapping[str, float]
    options: Sequence[Option]


def rankings(knowledge: Knowledge) -> list[str]:
    """The first is the default."""
    return [*dict.fromkeys(name for method in knowledge.methods for name in method.rankings), BY_MARGIN]


@quietly
def rank(knowledge: Knowledge, batches: Sequence[Batch], ranking: str | None = None) -> list[Entry]:
    """Best verdict first, then by the ranking, with unknown figures last and ties in the catalogue's order."""
    entries = [entry for batch in batches for entry in _entries(batch, *governing_checks(batch))]
    return [entries[index] for index in _order(knowledge, batches, ranking)]


@quietly
def ranked_rows(knowledge: Knowledge, batches: Sequence[Batch], ranking: str | None = None) -> list[tuple[int, int]]:
    """The same order, as each part's row and level."""
    pairs = [pair for batch in batches for pair in zip(batch.rows.tolist(), batch.verdicts.tolist(), strict=True)]
    return [pairs[index] for index in _order(knowledge, batches, ranking)]


def _order(knowledge: Knowledge, batches: Sequence[Batch], ranking: str | None) -> list[int]:
    known = rankings(knowledge)
    if (ranking := ranking or known[0]) not in known:
        cure, name = suggestion(ranking, known), quoted(ranking)
        raise InputError(
            Text(f"no ranking is called {name}. {cure.en}", f"classement {name} inconnu. {cure.fr}"), field="rank"
        )
    _refuse_without_figures(knowledge, ranking)
    depth = max([1, *(len(b.method.rankings[ranking].by) for b in batches if ranking in b.method.rankings)])
    blocks = [np.empty((depth + 2, 0))]
    for batch in batches:
        keys = np.full((depth + 2, len(batch.positions)), np.nan)
        keys[0], keys[-1] = PASS - batch.verdicts, batch.rows
        if ranking == BY_MARGIN:
            keys[1] = -governing_checks(batch)[1]
        elif ranking in batch.method.rankings:
            for index, key in enumerate(batch.method.rankings[ranking].by, 1):
                keys[index] = column(batch, key)
        blocks.append(keys)
    order: list[int] = np.lexsort(np.nan_to_num(np.concatenate(blocks, axis=1), nan=np.inf)[::-1]).tolist()
    return order


def _refuse_without_figures(knowledge: Knowledge, ranking: str) -> None:
    """Ranking by a price that no part has would pass another order off as the cheapest."""
    keys = [method.rankings[ranking].by[0] for method in knowledge.methods if ranking in method.rankings]
    if keys and not keys[0].reads and np.isnan(evaluate(keys[0], Frame(knowledge.stock, {}))).all():
        problem = Text(
            f"no part has a figure for the ranking {ranking}. Give a list that has them with --catalogue.",
            f"aucune pièce n'a de valeur pour le classement {ranking}. Donnez-en une liste avec --catalogue.",
        )
        raise InputError(problem, field="rank")


@quietly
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
    order = np.lexsort(merits)
    points, rows = np.column_stack(merits)[order], np.concatenate([b.rows[kept] for b, kept in passing])[order]
    front: set[int] = set()
    while len(points):  # In this order nothing can beat the first point.
        front.update(rows[(points == points[0]).all(axis=1)].tolist())
        left = (points < points[0]).any(axis=1)
        points, rows = points[left], rows[left]
    return front


def column(batch: Batch, node: Node) -> Any:
    """One value for each part: the largest, if it differs by step."""
    value = evaluate(node, batch.frame)
    return np.broadcast_to(value.max(axis=0) if np.ndim(value) > 1 else value, len(batch.positions))


def margin_matrix(batch: Batch) -> Any:
    """By check, then by part; unknown where there is none."""
    margins = np.full(batch.levels.shape, np.nan)
    applies = (batch.levels != NOT_APPLICABLE).any(axis=1).tolist()
    for index, check in enumerate(batch.method.checks):
        if check.margin is not None and applies[index]:
            margins[index] = margin_of(check, batch.frame)
    margins[np.isinf(margins)] = np.nan
    return margins


def governing_checks(batch: Batch) -> tuple[Any, Any]:
    """For each part, the check with the least margin among those that have the part's own verdict; -1 if none."""
    margins = margin_matrix(batch)
    deciding = batch.levels == batch.verdicts
    governing = np.where(deciding, np.nan_to_num(margins, nan=1e300), np.inf).argmin(axis=0)
    least = margins[governing, np.arange(len(governing))]
    passes = batch.verdicts > OPEN
    return np.where(passes & np.isnan(least), -1, governing), least


def _entries(batch: Batch, governing: Any, margins: Any) -> list[Entry]:
    method, parts = batch.method, len(batch.positions)
    values: list[dict[str, float]] = [{} for _ in range(parts)]
    for key, result in method.results.items():
        if (
            result.kind == "number"
            and (known := np.flatnonzero(np.isfinite(figures := column(batch, result.node)))).size
        ):
            for part, figure in zip(known.tolist(), figures[known].tolist(), strict=True):
                values[part][key] = figure
    checks = [*method.checks, None]
    columns = (
        batch.rows.tolist(),
        batch.verdicts.tolist(),
        governing.tolist(),
        margins.tolist(),
        values,
        _options(batch),
    )
    return [
        Entry(row, VERDICTS[level], checks[index], margin if margin == margin else None, figures, options)
        for row, level, index, margin, figures, options in zip(*columns, strict=True)
    ]


def _options(batch: Batch) -> list[Sequence[Option]]:
    """Each part's options, for the choices that arise. Parts with the same ones share one list."""
    choices, lexicon = batch.method.choices, batch.frame.lexicon
    shown = np.full((len(batch.positions), len(choices)), np.inf)
    for index, choice in enumerate(choices):
        value = column(batch, choice.shows)
        shown[:, index] = np.where(np.isnan(column(batch, choice.definition.node) + value), np.inf, value)

    @cache
    def described(values: tuple[float, ...]) -> Sequence[Option]:
        amounts = (
            (c, Amount(decode(value, c.shows.kind, lexicon), unit_of(c.shows), c.shows.words or {}))
            for c, value in zip(choices, values, strict=True)
            if value != math.inf
        )
        return [
            Option(c.key, c.definition.title, amount, c.source, c.given in batch.facts.given) for c, amount in amounts
        ]

    return [described(tuple(values)) for values in shown.tolist()]


@quietly
def open_questions(knowledge: Knowledge, survey: Survey) -> list[tuple[CaseField, int]]:
    """The fields that open parts wait for, with the number of parts, most awaited first."""
    owners = knowledge.form.owners
    waiting: Counter[CaseField] = Counter()
    for batch in survey.batches:
        finder = GapFinder(batch.frame, batch.facts)
        masks: dict[CaseField, Value] = {}
        for index in np.flatnonzero((batch.levels == OPEN).any(axis=1)).tolist():
            for node, _, where in finder.of_check(batch.method.checks[index], batch.levels[index] == OPEN):
                if node.op == "name" and node.detail.role == "input":
                    field = owners[node.detail.name]
                    masks[field] = masks.get(field, False) | (where.any(axis=0) if where.ndim > 1 else where)
        waiting.update({field: int(np.count_nonzero(mask)) for field, mask in masks.items()})
    order = [*(topic.field for topic in knowledge.playbook.topics), *knowledge.form.fields.values()]
    asked = [(field, parts) for field, parts in waiting.items() if field in order]
    return sorted(asked, key=lambda pair: (-pair[1], order.index(pair[0])))
