"""Telling a saved report from a parts list of the same kind of file."""

import re
import zipfile
import zlib

from palier.lists.archives import ZIP_MARK, open_archive
from palier.lists.reading import REPORT_SUFFIXES
from palier_solver.files.disk import decode, suffix_of

_RECORD = re.compile(r"<!-- palier-report |palier_report")
_FINGERPRINT = re.compile(r"\b[0-9a-f]{64}\b")


def is_report(data: bytes, name: str) -> bool:
    """By its record. One that has lost it still shows its fingerprints, and its tables are no parts list."""
    if (suffix := suffix_of(name)) not in REPORT_SUFFIXES or suffix == ".pdf":
        return suffix == ".pdf"
    text = _unpacked(data, name) if data.startswith(ZIP_MARK) else decode(data, name)
    return bool(_RECORD.search(text) or ("palier audit" in text and _FINGERPRINT.search(text)))


def _unpacked(data: bytes, name: str) -> str:
    try:
        with open_archive(data, name) as archive:
            members = (member for member in archive.namelist() if member.endswith((".xml", ".json")))
            # Word may save the record again as UTF-16.
            return "".join(archive.read(member).replace(b"\0", b"").decode(errors="replace") for member in members)
    except (zipfile.BadZipFile, zlib.error, OSError, EOFError, RuntimeError, ValueError):
        return ""  # The reader of lists says what is wrong with it.
