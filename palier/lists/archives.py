"""The zip archives that workbooks and Word documents are."""

import io
import zipfile
from xml.etree.ElementTree import Element

from palier.lists.sheets import MAX_UNPACKED_BYTES
from palier_solver.errors import InputError, Place
from palier_solver.wording import Text

ZIP_MARK = b"PK\x03\x04"
WORKBOOK_MARKS = (ZIP_MARK, b"\xd0\xcf\x11\xe0")  # The second is that of .xls.


def open_archive(data: bytes, name: str) -> zipfile.ZipFile:
    archive = zipfile.ZipFile(io.BytesIO(data))
    if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
        limit = MAX_UNPACKED_BYTES // 1024**2
        problem = Text(
            "unpacks to more than the limit of {limit} MB. Save the list alone, in a new workbook.", limit=limit
        )
        raise InputError(problem, Place(name))
    return archive


def tag_of(element: Element) -> str:
    """Without its namespace, which is all that Strict Open XML changes."""
    return element.tag.rpartition("}")[2]


def attribute(element: Element, name: str) -> str:
    return next((value for key, value in element.attrib.items() if key.rpartition("}")[2] == name), "")
