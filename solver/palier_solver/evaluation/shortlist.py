"""The parts that a survey leaves, ranked, each with its results and options."""

import math
from collections.abc import Mapping, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from palier_solver.evaluation.amounts import decode, unit_of
from palier_solver.evaluation.figures import column, governing_checks
from palier_solver.evaluation.levels import OPEN, VERDICTS
from palier_solver.evaluation.notes import remarks_by_part
from palier_solver.evaluation.ranking import order
from palier_solver.evaluation.records import Amount, Option, Remark
from palier_solver.evaluation.survey import Batch
from palier_solver.evaluation.unmet import is_unmet
from palier_solver.knowledge import Knowledge
from palier_solver.language.values import allow_nan
from palier_solver.vocabulary import Verdict
from palier_solver.wording import Text


class Governing(NamedTuple):
    id: str
    title: Text  # named for what is wrong, unless the part passes


class Entry(NamedTuple):
    row: int
    verdict: Verdict
    governing: Governing | None
    margin: float | None
    values: Mapping[str, float]
    options: Sequence[Option]
    cautions: Sequence[Remark]


@allow_nan
def rank(knowledge: Knowledge, batches: Sequence[Batch], ranking: str | None = None) -> list[Entry]:
    entries = [entry for batch in batches for entry in entries_of(batch)]
    return [entries[index] for index in order(knowledge, batches, ranking)]


def entries_of(batch: Batch) -> list[Entry]:
    governing, margins = governing_checks(batch)
    method, parts = batch.method, len(batch.positions)
    values: list[dict[str, float]] = [{} for _ in range(parts)]
    for key, result in method.results.items():
        if (
            result.kind == "number"
            and (known := np.flatnonzero(np.isfinite(figures := column(batch, result.node)))).size
        ):
            for part, figure in zip(known.tolist(), figures[known].tolist(), strict=True):
                values[part][key] = figure
    columns = (
        batch.rows.tolist(),
        batch.verdicts.tolist(),
        _named(batch, governing.tolist()),
        margins.tolist(),
        values,
        _options(batch),
        remarks_by_part(batch, "cautions"),
    )
    return [
        Entry(row, VERDICTS[level], check, margin if margin == margin else None, figures, options, cautions)
        for row, level, check, margin, figures, options, cautions in zip(*columns, strict=True)
    ]


def _named(batch: Batch, indexes: Sequence[int]) -> list[Governing | None]:
    checks = batch.method.checks

    @cache
    def unmet(index: int) -> list[bool]:
        return [bool(flag) for flag in np.broadcast_to(is_unmet(checks[index], batch.context), len(indexes))]

    @cache
    def named(index: int, level: int, surely: bool) -> Governing | None:
        check = checks[index]
        return None if index < 0 else Governing(check.id, check.title_when(VERDICTS[level], unmet=surely))

    return [
        named(index, level, level == OPEN and unmet(index)[part])
        for part, (index, level) in enumerate(zip(indexes, batch.verdicts.tolist(), strict=True))
    ]


def _options(batch: Batch) -> list[Sequence[Option]]:
    """Each part's options, for the choices that arise. Parts with the same ones share one list."""
    choices, word_codes = batch.method.choices, batch.context.word_codes
    shown = np.full((len(batch.positions), len(choices)), np.inf)
    for index, choice in enumerate(choices):
        value = column(batch, choice.shows)
        shown[:, index] = np.where(np.isnan(column(batch, choice.definition.node) + value), np.inf, value)

    @cache
    def described(values: tuple[float, ...]) -> Sequence[Option]:
        amounts = (
            (c, Amount(decode(value, c.shows.kind, word_codes), unit_of(c.shows), c.labels))
            for c, value in zip(choices, values, strict=True)
            if value != math.inf
        )
        return [
            Option(c.key, c.definition.title, amount, c.source, c.given in batch.facts.given) for c, amount in amounts
        ]

    return [described(tuple(values)) for values in shown.tolist()]
