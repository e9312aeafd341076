"""Listing the catalogue."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from palier.operations.loading import Dirs, knowledge_of
from palier.results.base import Result
from palier_solver.catalogue.model import plain_name
from palier_solver.evaluation.levels import PASS, level_matrix, overall
from palier_solver.files.documents import Document
from palier_solver.knowledge import Knowledge
from palier_solver.language.context import Context
from palier_solver.language.values import allow_nan

Words = str | Sequence[str] | None

_ALWAYS = (
    "designation",
    "maker",
    "series",
    "family",
    "bore_mm",
    "outer_mm",
    "dynamic_n",
    "static_n",
    "mass_g",
    "source",
)


class PartList(Result):
    """`parts` holds each part's known figures, by column key. `materials` has the national names of their materials."""

    parts: list[dict[str, Any]]
    materials: dict[str, dict[str, str]]


def parts(
    text: str = "",
    *,
    family: Words = None,
    maker: Words = None,
    series: Words = None,
    bore: str | float | None = None,
    outer: str | float | None = None,
    thread: str | None = None,
    gender: Words = None,
    hand: str | None = None,
    rules: Dirs = None,
    catalogue: Dirs = None,
) -> PartList:
    """The parts whose designation holds `text` and that meet the filters, which read as in a case.

    >>> [part["designation"] for part in parts(maker="fli", series="GIS", bore=16).parts]
    ['GIS16', 'GILS16']
    """
    knowledge = knowledge_of(rules, catalogue)
    wishes = {"maker": maker, "series": series, "bore": bore, "outer": outer, "thread": thread, "gender": gender}
    rows = matching_rows(knowledge, {"family": family, "require": {**wishes, "hand": hand}})
    wanted = plain_name(text)
    listed = [
        part_record(knowledge, row)
        for row in rows
        if wanted in plain_name(knowledge.catalogue.text(row, "designation"))
    ]
    keys = [column.key for column in knowledge.catalogue.columns.values() if column.material]
    used = {part.get(key) for part in listed for key in keys}
    materials = {number: dict(m.names) for number, m in knowledge.catalogue.materials.items() if number in used}
    return PartList(parts=listed, materials=materials)


@allow_nan
def matching_rows(knowledge: Knowledge, wishes: dict[str, Any]) -> list[int]:
    """The parts that are known to meet these wishes."""
    facts = knowledge.facts(knowledge.read_case(Document(wishes)).facts)
    rows = []
    for method in knowledge.methods:
        screens = [check for check in method.screens if check.citation.basis == "given"]
        levels = level_matrix(screens, Context(method.part_set, facts.values), len(method.part_set))
        rows.append(method.part_set.rows[overall(levels) == PASS])
    return [int(row) for row in np.sort(np.concatenate(rows))]


def part_record(knowledge: Knowledge, row: int) -> dict[str, Any]:
    record: dict[str, Any] = {**dict.fromkeys(_ALWAYS), **knowledge.catalogue.record(row)}
    if errata := knowledge.catalogue.errata(row).values():
        record["errata"] = [
            {
                "column": e.column,
                "printed": e.printed,
                "used": e.used,
                "confidence": e.confidence,
                "evidence": e.evidence.en,
            }
            for e in errata
        ]
    return record
