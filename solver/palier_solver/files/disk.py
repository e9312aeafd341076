"""Reading text files as people save them, and writing files without losing any."""

import codecs
import os
import secrets
from collections.abc import Iterable
from pathlib import Path

from palier_solver.errors import InputError, Place
from palier_solver.wording import Text

# UTF-32 comes first: its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as stream:
            data = stream.read(limit + 1)
    except OSError as error:
        raise InputError(
            Text("can't be read ({strerror}). Check the path.", strerror=error.strerror), Place(str(path))
        ) from None
    refuse_over(limit, len(data), Place(str(path)))
    return data


def refuse_over(limit: int, size: int, place: Place) -> None:
    if size > limit:
        kilobytes = limit // 1024
        problem = Text(
            "is too large: the limit is {kilobytes} kB. Check that it is the right file, or split it.",
            kilobytes=kilobytes,
        )
        raise InputError(problem, place)


def decode(data: bytes, name: str) -> str:
    """Text from UTF-8, UTF-16 or UTF-32, with or without a mark, or else from Windows-1252."""
    encodings = [encoding for mark, encoding in _MARKS if data.startswith(mark)][:1]
    if not encodings and data[:200].count(0) > len(data[:200]) // 8:  # One stray zero byte makes no UTF-16.
        encodings = ["utf-16-le" if data[1:200:2].count(0) > data[0:200:2].count(0) else "utf-16-be"]
    for encoding in encodings or ["utf-8", "cp1252"]:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.lstrip("\ufeff").removesuffix("\x1a")
    problem = Text("is not a text file. Save it as UTF-8.")
    raise InputError(problem, Place(name))


def read_text(path: Path, limit: int) -> str:
    return decode(read_bytes(path, limit), str(path))


def files_under(folder: Path) -> list[Path]:
    """Through links too, and without hidden ones: a folder's own files, then its subfolders', alphabetically."""

    def unreadable(error: OSError) -> None:
        raise InputError(
            Text("can't be read ({strerror}). Check the path.", strerror=error.strerror), Place(str(error.filename))
        )

    if not folder.is_dir():
        raise InputError(Text("is not a folder. Give the folder that holds the YAML files."), Place(str(folder)))
    found: list[Path] = []
    seen: set[str] = set()
    for root, subfolders, names in os.walk(folder, onerror=unreadable, followlinks=True):
        if (real := os.path.realpath(root)) in seen:
            subfolders.clear()
            continue
        seen.add(real)
        subfolders[:] = sorted(name for name in subfolders if not name.startswith("."))
        found += [Path(root, name) for name in sorted(names) if not name.startswith(".")]
    return found


def write_file(path: Path, data: bytes, inputs: Iterable[Path] = ()) -> None:
    """Write all of the file or none of it, and never over one of the command's inputs."""
    if path.exists() and any(source.exists() and path.samefile(source) for source in inputs):
        raise InputError(Text("is an input of this command. Give the output another name."), Place(str(path)))
    draft = path.parent / f".{path.name}.{secrets.token_hex(4)}"
    try:
        try:
            draft.write_bytes(data)
            os.replace(draft, path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        problem = Text(
            "can't be written ({strerror}). Check that the folder exists and the file isn't open.",
            strerror=error.strerror,
        )
        raise InputError(problem, Place(str(path))) from None
