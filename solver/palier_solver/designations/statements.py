"""What a text says of its part beside the name, and whether the catalogue agrees."""

import re
from collections.abc import Iterator, Sequence
from itertools import permutations
from typing import NamedTuple

from palier_solver.catalogue import Catalogue
from palier_solver.designations.model import Claim, Names, Statements, Thread
from palier_solver.designations.scanning import Scan
from palier_solver.designations.tokens import spaced

_NUMBER = r"\d{1,4}(?:[.,]\d{1,3})?"
_SIZES = re.compile(
    rf"(?<![\dA-Z/.]){_NUMBER}(?: ?(?:MM)? ?X ?Ø? ?{_NUMBER}){{2}}(?![\d/]|[.,]\d| ?(?:X ?\d|IN\b|INCH|CM\b))"
)
_DIAMETER = re.compile(rf"(?:Ø|\bD ?=) ?({_NUMBER})(?![\d/])")
_THREAD = re.compile(r"\bM(\d{1,3})(?!\d)(?: ?X ?([0-6](?:[.,]\d{1,2})?)(?!\d))?")
_FRACTION = re.compile(r"(?<![\d/.,])(\d?[13579])/(2|4|8|16|32|64)(?![\d/])(?:\"? ?[-X] ?([1-4]\d)(?![\d/]))?")
_INCH = 25.4  # mm
_ROUNDING = 0.11  # mm: people write 15.9 as 16
_ENVELOPE = ("bore", "outer", "width")
_WIDTHS = ("width", "ring_width", "length")
_DIAMETERS = ("bore", "outer", "thread_diameter", "guide_diameter", "flange_diameter")


class Contradiction(NamedTuple):
    stated: str
    columns: Sequence[str]  # those that say otherwise


def statements_in(names: Names, found: Scan) -> Statements:
    claims = [claim for phrase in found.phrases for claim in phrase.claims]
    claims += _hinted(names, spaced(found.rest), claims)
    return Statements(
        tuple(dict.fromkeys(claims)),
        tuple(tuple(map(_number, re.findall(_NUMBER, sizes))) for sizes in _SIZES.findall(found.rest)),
        tuple(map(_number, _DIAMETER.findall(_SIZES.sub(" ", found.rest)))),
        tuple(_threads(found.rest)),
        has_fraction(found.rest) or any(claim.column == "inch_size" and True in claim.values for claim in claims),
    )


def has_fraction(text: str) -> bool:
    """Of an inch, as in 5/16."""
    return any(int(above) < int(below) for above, below, _ in _FRACTION.findall(text))


def _hinted(names: Names, text: str, claims: Sequence[Claim]) -> list[Claim]:
    families = {family for claim in claims if claim.column == "family" for family in claim.values}
    hinted: list[Claim] = []
    for hint in names.hints:
        if (not hint.families or hint.families & families) and (found := hint.pattern.search(text)):
            hinted += hint.claims
            if hint.measures and not any(claim.column == hint.measures for claim in hinted):
                hinted.append(Claim(found[0], hint.measures, frozenset({_number(found[1])}), binding=False))
    return hinted


def _threads(text: str) -> Iterator[Thread]:
    for size, pitch in _THREAD.findall(text):
        fine = _number(pitch) if pitch else None
        yield Thread(f"M{size}x{fine:g}" if fine else f"M{size}", float(size), fine)
    for above, below, turns in _FRACTION.findall(text):
        if turns and int(above) < int(below):
            yield Thread(f"{above}/{below}-{turns}", _INCH * int(above) / int(below), _INCH / int(turns))


def contradictions(said: Statements, catalogue: Catalogue, row: int) -> Iterator[Contradiction]:
    """Only a known figure contradicts. Of several sizes or threads one must fit: the others may be a screw's."""
    if said.sizes and _has(catalogue, row, *_ENVELOPE) and not _sizes_fit(said, catalogue, row):
        yield Contradiction(" × ".join(f"{size:g}" for size in said.sizes[0]), _ENVELOPE)
    if said.diameters and _has(catalogue, row, "bore", "outer") and not _diameter_fits(said, catalogue, row):
        yield Contradiction(f"Ø{said.diameters[0]:g}", ("bore", "outer"))
    if said.threads and _has(catalogue, row, "thread", "thread_diameter") and not _thread_fits(said, catalogue, row):
        yield Contradiction(said.threads[0].written, ("thread",))
    for claim in said.claims:
        # People call any of these parts a bush or a joint, so the family is no ground for doubt.
        if (
            claim.binding
            and claim.column != "family"
            and catalogue.cell(row, claim.column) not in (None, *claim.values)
        ):
            yield Contradiction(claim.words, (claim.column,))


def answers_to(said: Statements, catalogue: Catalogue, row: int) -> bool:
    """The part is known to be all that the text says."""
    return (
        meets(said.claims, catalogue, row)
        and (not said.inch or bool(catalogue.cell(row, "inch_size")))
        and (not said.sizes or _sizes_fit(said, catalogue, row))
        and (not said.diameters or _diameter_fits(said, catalogue, row))
        and (not said.threads or _thread_fits(said, catalogue, row))
    )


def meets(claims: Sequence[Claim], catalogue: Catalogue, row: int) -> bool:
    """Claims on one column are alternatives, as in "male/female"."""
    met = {claim.column for claim in claims if catalogue.cell(row, claim.column) in claim.values}
    return all(claim.column in met for claim in claims)


def of_family(claims: Sequence[Claim], catalogue: Catalogue, row: int) -> bool:
    families = [claim.values for claim in claims if claim.column == "family"]
    return not families or any(catalogue.cell(row, "family") in values for values in families)


def _number(digits: str) -> float:
    return float(digits.replace(",", "."))


def _has(catalogue: Catalogue, row: int, *columns: str) -> bool:
    return all(catalogue.cell(row, name) is not None for name in columns)


def _is(size: float, catalogue: Catalogue, row: int, *columns: str) -> bool:
    cells = (catalogue.cell(row, name) for name in columns if name in catalogue.columns)
    return any(isinstance(cell, float) and abs(cell - size) <= _ROUNDING for cell in cells)


def _sizes_fit(said: Statements, catalogue: Catalogue, row: int) -> bool:
    return any(
        _is(bore, catalogue, row, "bore")
        and _is(outer, catalogue, row, "outer")
        and _is(width, catalogue, row, *_WIDTHS)
        for sizes in said.sizes
        for bore, outer, width in permutations(sizes)
    )


def _diameter_fits(said: Statements, catalogue: Catalogue, row: int) -> bool:
    return any(_is(size, catalogue, row, *_DIAMETERS) for size in said.diameters)


def _thread_fits(said: Statements, catalogue: Catalogue, row: int) -> bool:
    size, pitch = catalogue.cell(row, "thread_diameter"), catalogue.cell(row, "thread_pitch")
    return any(
        _close(thread.diameter, size) and (thread.pitch is None or _close(thread.pitch, pitch))
        for thread in said.threads
    )


def _close(stated: float, cell: object) -> bool:
    return isinstance(cell, float) and abs(cell - stated) < 0.006
