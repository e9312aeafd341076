"""One thing to audit: a row of a list, or a case file."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from palier_solver.case.editing import without_expectations
from palier_solver.case.fields import Fact
from palier_solver.case.model import Case
from palier_solver.case.reading import MAX_CASE_BYTES
from palier_solver.errors import InputError, Place
from palier_solver.files.disk import decode, files_under, read_bytes, refuse_over, suffix_of
from palier_solver.files.documents import parse_document
from palier_solver.knowledge import Knowledge
from palier_solver.wording import Text

CASE_SUFFIXES = (".yaml", ".yml", ".json")
SOME_TEMPERATURE = math.nan  # of a place such as a kiln, which any stated temperature accounts for


class Caption(NamedTuple):
    """Something unread in a cell, a title or a footnote. It casts doubt on a row that doesn't account for it."""

    doubt: Text
    temperatures: tuple[float, ...] = ()  # if that is all that it says
    rating: bool = False  # it is a machine's, which a row's own load outranks

    def met_by(self, given: Mapping[str, Fact]) -> bool:
        low, high = given.get("temperature.min"), given.get("temperature.max")
        if self.temperatures and isinstance(low, float) and isinstance(high, float):
            return all(math.isnan(degrees) or low <= degrees <= high for degrees in self.temperatures)
        return self.rating and any(name in given for name in ("load.radial", "load.axial", "load.steps"))


class Joint(NamedTuple):
    """What ties a row to the other load cases of its joint."""

    first: int  # the joint's first row
    load_case: str


@dataclass(frozen=True)
class Entry:
    row: int
    sheet: str  # or the name of the case file
    text: str
    maker: str = ""
    item: str = ""
    quantity: str = ""
    duty: Mapping[str, object] = field(default_factory=dict)  # as a case would write it
    facts: Mapping[str, Fact] = field(default_factory=dict)
    faults: Sequence[Text] = ()  # of the duty's cells, which matter only if the row is a bearing
    asides: Sequence[tuple[str, str, bool]] = ()  # notes and unread cells: the letter, the text, and if it is harmless
    captions: Sequence[Caption] = ()  # what is not read, in it and above it
    doubts: Sequence[Text] = ()  # those of them that its duty doesn't account for
    remarks: Sequence[Text] = ()  # on how it was read
    signs: frozenset[int] = frozenset()  # of its radial loads
    varies: bool = False  # its joint has loads of several sizes
    joint: Joint | None = None
    is_parent: bool = False  # its duty holds for the rows under it
    broken: Text | None = None  # why it can't be read at all
    skipped: Text | None = None  # why it is no item
    case: Case | None = None


def case_entry(knowledge: Knowledge, data: bytes | Path, name: str, number: int) -> Entry:
    """Raises `InputError` on a bad case."""
    content = read_bytes(data, MAX_CASE_BYTES) if isinstance(data, Path) else data
    refuse_over(MAX_CASE_BYTES, len(content), Place(name))
    case = knowledge.read_case(parse_document(decode(content, name), name))
    duty = without_expectations(case.data)
    return Entry(number, name, case.part or "", item=case.title, duty=duty, facts=case.facts, case=case)


def case_files(folder: Path) -> list[Path]:
    return sorted(path for path in files_under(folder) if suffix_of(path) in CASE_SUFFIXES and path.is_file())


def folder_entries(knowledge: Knowledge, folder: Path, paths: Sequence[Path]) -> Iterator[Entry]:
    for number, path in enumerate(paths, 1):
        name = path.relative_to(folder).as_posix()
        try:
            yield case_entry(knowledge, path, name, number)
        except InputError as error:
            yield Entry(number, name, "", broken=error.text)
