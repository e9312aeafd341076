"""From a saved report to the record that it carries."""

import json
from pathlib import Path, PurePath

from pydantic import ValidationError

from palier.reporting.stamp import FORMAT, Stamp
from palier_explain.report.embedding import MOST_BYTES, record_in_pdf, record_in_text, record_in_word
from palier_solver.errors import InputError, Place
from palier_solver.files.disk import decode, read_bytes, refuse_over
from palier_solver.wording import Text

_NO_RECORD = Text(
    "is not a Palier report, or has lost its record by being printed or converted. Give the file that Palier wrote."
)
_DAMAGED = Text("holds a damaged record. Give the file as Palier wrote it, or make the report again.")
_NEWER = Text("was written by a later Palier, in a newer report format. Upgrade Palier.")


def read_stamp(source: Path | bytes, name: str) -> Stamp:
    data = read_bytes(source, MOST_BYTES) if isinstance(source, Path) else source
    refuse_over(MOST_BYTES, len(data), Place(name))
    reader = {".pdf": record_in_pdf, ".docx": record_in_word}.get(PurePath(name).suffix.lower())
    record = reader(data) if reader else record_in_text(decode(data, name))
    if record is None:
        raise InputError(_NO_RECORD, Place(name))
    try:
        content = json.loads(record)
        if content["palier_report"] <= FORMAT:
            return Stamp.model_validate(content)
    except (ValueError, ValidationError, TypeError, KeyError, RecursionError):
        raise InputError(_DAMAGED, Place(name)) from None
    raise InputError(_NEWER, Place(name))
