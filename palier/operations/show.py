"""Finding a part from its name."""

from typing import Any

from pydantic import Field

from palier.operations.loading import Dirs, knowledge_of, style_of
from palier.operations.parts import part_record
from palier.results.base import Record, Result
from palier_explain import figures
from palier_explain.style import Style
from palier_solver.catalogue import Catalogue
from palier_solver.designations.interchange import DropIn, drop_ins
from palier_solver.designations.matching import identify
from palier_solver.designations.model import Match
from palier_solver.designations.statements import contradictions
from palier_solver.designations.wording import short_name
from palier_solver.vocabulary import Basis


class FigureLine(Record):
    key: str
    title: str
    symbol: str
    shown: str
    source: str
    basis: Basis
    printed: str | None = Field(description="What the catalogue prints, where the figure is corrected.")
    evidence: str | None = Field(description="Why it is corrected.")


class Interchangeable(Record):
    designation: str
    maker: str
    made_to_order: bool
    differs: dict[str, float | str | bool | None] = Field(description="Its own figures where they differ, by key.")
    differences: list[str] = Field(description="The same, in words.")


class Lookup(Result):
    """What a text names. Figures and interchangeable parts are given only where it names one part."""

    text: str
    match: Match
    parts: list[dict[str, Any]] = Field(description="The part, its equivalent, or the meanings of an ambiguous name.")
    notes: list[str]
    suggestions: list[str] = Field(description="What an unknown name may be meant for, or the real parts of a code.")
    figures: list[FigureLine]
    interchangeable: list[Interchangeable]
    twins: list[dict[str, Any]] = Field(description="At each other maker, the part of the same size and sliding pair.")


def show(
    text: str,
    *,
    maker: str | None = None,
    lang: str = "en",
    units: str = "metric",
    rules: Dirs = None,
    catalogue: Dirs = None,
) -> Lookup:
    """Find a part from its designation as people write it, or from another maker's.

    >>> found = show("SKF GE 30 ES")
    >>> found.match, found.parts[0]["designation"]
    ('exact', 'GE 30 ES')
    """
    style, knowledge = style_of(lang, units), knowledge_of(rules, catalogue)
    identity, tables = identify(knowledge.names, text, maker or ""), knowledge.catalogue
    single = identity.rows if identity.match != "ambiguous" else ()
    wrong = [
        figures.contradiction(tables, row, found, style)
        for row in single
        for found in contradictions(identity.statements, tables, row)
    ]
    return Lookup(
        text=text.encode(errors="replace").decode(),
        match=identity.match,
        parts=[part_record(knowledge, row) for row in identity.rows],
        notes=[*map(style.say, identity.notes), *wrong],
        suggestions=[short_name(tables, row) for row in identity.suggestions],
        figures=[line for row in single for line in _figures(tables, row, style)],
        twins=[part_record(knowledge, twin) for row in single for twin in tables.twins.get(row, ())],
        interchangeable=[
            interchangeable(tables, row, other, style) for row in single for other in drop_ins(knowledge.names, row)
        ],
    )


def interchangeable(catalogue: Catalogue, row: int, other: DropIn, style: Style) -> Interchangeable:
    return Interchangeable(
        designation=catalogue.text(other.row, "designation"),
        maker=catalogue.text(other.row, "maker"),
        made_to_order=bool(catalogue.cell(other.row, "made_to_order")),
        differs={catalogue.columns[name].key: catalogue.cell(other.row, name) for name in other.differs},
        differences=figures.differences(catalogue, row, other, style),
    )


def _figures(catalogue: Catalogue, row: int, style: Style) -> list[FigureLine]:
    lines = []
    for name, column in catalogue.columns.items():
        figure = catalogue.figure(row, name)
        if name in ("designation", "maker", "source") or (figure.value == column.default and not figure.erratum):
            continue
        shown = figures.shown(catalogue, row, name, style)
        if column.material and (material := catalogue.materials.get(str(figure.value))):
            shown += " (" + ", ".join(f"{land.upper()} {named}" for land, named in material.names.items()) + ")"
        lines.append(
            FigureLine(
                key=column.key,
                title=style.say(column.title),
                symbol=column.symbol,
                shown=shown,
                source=style.source(figure.source),
                basis=figure.basis,
                printed=figure.erratum.printed if figure.erratum else None,
                evidence=style.say(figure.erratum.evidence) if figure.erratum else None,
            )
        )
    return lines
