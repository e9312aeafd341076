"""What a report carries so that it can be checked again: its cases, its verdicts and its fingerprints."""

import json
from collections.abc import Iterable, Iterator, Sequence
from hashlib import sha256
from pathlib import Path
from typing import Any, Literal

from pydantic import Field

from palier.results.audit import Status
from palier.results.base import Options, Record
from palier.version import __version__
from palier_explain.report.document import Block, Document, Paragraph, Span, Table, section
from palier_explain.style import VERDICTS, Style
from palier_solver.designations.model import Match
from palier_solver.files.disk import decode
from palier_solver.knowledge import Knowledge
from palier_solver.locations import BUILT_IN
from palier_solver.vocabulary import Verdict
from palier_solver.wording import Text

FORMAT = 1

SUBJECTS = {"case": Text("case"), "rules": Text("rules"), "catalogue": Text("catalogue")}
_HOW = Text(
    "This file carries its input. The command palier audit, given this file, says whether the rules of "
    "the day still give its verdict. The verdict holds under the stated conditions and assumptions, and "
    "rests on the makers' catalogues."
)


class Item(Record):
    """One part or assembly under one duty, and what was found."""

    row: int = 1
    sheet: str = ""
    item: str = ""
    quantity: str = ""
    text: str
    match: Match = "exact"
    designation: str | None = None
    maker: str | None = None
    members: dict[str, str] = Field(default_factory=dict, description="Of an assembly: each place's part.")
    case: dict[str, Any]
    status: Status
    verdict: Verdict | None = Field(description="Of the calculation; null where none was made.")
    options: Options = Field(default_factory=dict)


class Fingerprint(Record):
    sha256: str
    own_files: list[str] = Field(default_factory=list, description="Those of a company, each within its folder.")


class Stamp(Record):
    palier_report: int = FORMAT
    version: str = __version__
    kind: Literal["part", "assembly", "selection", "audit"]
    verdict: Verdict
    fingerprints: dict[str, Fingerprint]
    shared: dict[str, Any] = Field(default_factory=dict, description="The case that every item starts from.")
    items: list[Item] = Field(min_length=1)


def fingerprints(knowledge: Knowledge, shared: dict[str, Any], items: Sequence[Item]) -> dict[str, Fingerprint]:
    inputs = [shared, *([item.text, item.case] for item in items)]
    folders = knowledge.folders
    return {
        "case": Fingerprint(sha256=_digest(inputs)),
        "rules": _of_files((rule_file.path for rule_file in knowledge.rule_files), BUILT_IN / "rules", folders.rules),
        "catalogue": _of_files(knowledge.catalogue.files, BUILT_IN / "catalogue", folders.catalogue),
    }


def _digest(data: object) -> str:
    return sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()


def _of_files(paths: Iterable[Path], built_in: Path, own: Sequence[Path]) -> Fingerprint:
    """Of each file's name within its folder, and its lines: not of where it is, or how it is encoded."""
    entries = []
    for path in dict.fromkeys(paths):
        folder = next((folder for folder in (built_in, *own) if path.is_relative_to(folder)), path.parent)
        text = decode(path.read_bytes(), str(path))
        entries.append((folder != built_in, path.relative_to(folder).as_posix(), _digest(text.splitlines())))
    entries.sort()
    return Fingerprint(sha256=_digest(entries), own_files=[name for is_own, name, _ in entries if is_own])


def stamped(title: str, author: str, blocks: Iterable[Block], stamp: Stamp, style: Style) -> Document:
    marks = (f"{style.say(SUBJECTS[name])} {mark.sha256[:8]}" for name, mark in stamp.fingerprints.items())
    return Document(
        language=style.language,
        title=title,
        author=author,
        verdict=stamp.verdict,
        badge=Span(stamp.verdict, style.say(VERDICTS[stamp.verdict]).upper()),
        footer=" · ".join([f"Palier {stamp.version}", *marks]),
        blocks=[*blocks, *section(2, style.say(Text("Traceability")), _traceability(stamp, style))],
        record=json.dumps(stamp.model_dump(), separators=(",", ":")),
    )


def _traceability(stamp: Stamp, style: Style) -> Iterator[Block]:
    made = Text("Palier {version}, report format {format}")
    own = Text(" with the company's files: {files}")
    rows = [
        (
            style.joined("SHA-256", style.say(SUBJECTS[name])),
            (Span("code", mark.sha256), style.say(own, files=", ".join(mark.own_files)) * bool(mark.own_files)),
        )
        for name, mark in stamp.fingerprints.items()
    ]
    version = style.say(Text("Made with")), style.say(made, version=stamp.version, format=FORMAT)
    yield Table((), [version, *rows], (23, 77))
    yield Paragraph(Span("small", style.say(_HOW)))
