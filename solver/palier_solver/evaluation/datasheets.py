"""Parts that no catalogue holds: the figures under `datasheet` in a case become a row, which its own method judges."""

from collections.abc import Iterator, Mapping, Sequence
from copy import deepcopy
from dataclasses import replace

import numpy as np

from palier_solver.case.facts import Facts
from palier_solver.case.fields import DATASHEET, CaseField, Fact, plain_word
from palier_solver.catalogue.model import Catalogue, Cell, Part
from palier_solver.errors import InputError
from palier_solver.evaluation.amounts import decode
from palier_solver.knowledge import Knowledge
from palier_solver.language.context import PartSet
from palier_solver.rulebook.datasheet_parts import MAKER, blank_cells, families_of
from palier_solver.vocabulary import Basis

DESCRIBED = -1  # in place of a row: the part that the figures among the facts describe
NAME = f"{DATASHEET}name"

Given = Mapping[str, Fact]


def figures_in(given: Given) -> dict[str, Fact]:
    return {name: fact for name, fact in given.items() if name.startswith(DATASHEET)}


def without_figures(given: Given) -> dict[str, Fact]:
    return {name: fact for name, fact in given.items() if not name.startswith(DATASHEET)}


def is_named(given: Given, text: str) -> bool:
    """The text names the datasheet's part, with or without its maker."""
    name, maker = (plain_word(str(given.get(key, ""))) for key in (NAME, f"{DATASHEET}maker"))
    return bool(name) and plain_word(text) in (name, maker + name)


def takes_datasheet(given: Given, part: str | None = None) -> bool:
    """The case has one, and no other part is named."""
    named = part or given.get("part")
    return bool(figures_in(given)) and (not named or is_named(given, str(named)))


def part_of(knowledge: Knowledge, figures: Given) -> Part:
    """Raises `InputError` where the figures contradict each other."""
    facts = knowledge.facts(figures)
    if conflict := knowledge.conflict_in(facts):
        raise InputError(conflict.says, field=conflict.field)
    cells, columns = blank_cells(), knowledge.catalogue.columns
    bases: dict[str, Basis] = {}
    for field in dict.fromkeys(knowledge.form.fillers.values()):
        for column, cell, basis in _filled(knowledge, field, facts):
            cells[columns[column].key], bases[columns[column].key] = cell, basis
    source = str(cells["source"])
    return Part(cells, {c.key: (source, bases.get(c.key, "derived")) for c in columns.values()}, {})


def _filled(knowledge: Knowledge, field: CaseField, facts: Facts) -> Iterator[tuple[str, Cell, Basis]]:
    fills, fact = field.spec.fills, facts.given.get(field.name)
    if isinstance(fills, dict) and isinstance(fact, tuple):  # a flag for each word
        yield from ((column, word in fact, "given") for word, column in fills.items())
        return
    if isinstance(fills, dict) and field.spec.type == "thread" and (thread := _thread_name(field, facts.given)):
        yield fills["name"], thread, "given"
    names = {field.name: fills} if isinstance(fills, str) else {f"{field.name}.{end}": c for end, c in fills.items()}
    for name, column in names.items():
        if isinstance(stated := facts.given.get(name), float | str | bool):
            yield column, stated, "given"
        elif default := facts.defaulted.get(name):
            cell = decode(facts.values[name], knowledge.form.inputs[name].kind, knowledge.part_set.word_codes)
            if cell is not None:
                yield column, cell, "assumed" if default.assumption else "derived"


def _thread_name(field: CaseField, given: Given) -> str:
    diameter, pitch = (given.get(f"{field.name}.{part}") for part in ("diameter", "pitch"))
    if not isinstance(diameter, float):
        return ""
    if not isinstance(pitch, float):
        return f"M{diameter:g}"
    metric = abs(20 * pitch - round(20 * pitch)) < 1e-6
    return f"M{diameter:g}x{pitch:g}" if metric else f"{diameter / 25.4:.4g}-{25.4 / pitch:.0f}"


def holding(knowledge: Knowledge, parts: Sequence[Part]) -> Knowledge:
    """The same compiled rules over these parts alone. Nothing of theirs is written to what other requests share."""
    makers = {str(part.cells.get("stated_maker", "")) for part in parts}
    whole = knowledge.catalogue
    catalogue = Catalogue({MAKER: makers.pop() if len(makers) == 1 else ""}, whole.columns, parts, whole.materials, ())
    codes, families = deepcopy(knowledge.part_set.word_codes), catalogue.cells("family")
    methods = []
    for method in knowledge.methods:
        taken = families_of(method.part_set)
        if rows := [row for row, family in enumerate(families) if family in taken]:
            methods.append(replace(method, part_set=PartSet(catalogue, np.array(rows), codes)))
    part_set = PartSet(catalogue, np.arange(len(parts)), codes)
    return replace(knowledge, catalogue=catalogue, methods=methods, part_set=part_set, of_datasheets=True)
