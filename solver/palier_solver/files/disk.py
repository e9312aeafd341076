"""Reading text files as people save them, and writing files without losing any."""

import codecs
import errno
import os
import secrets
import stat
from collections.abc import Iterable
from pathlib import Path, PurePath

from palier_solver.errors import InputError, Place
from palier_solver.files.code_pages import code_page, mended
from palier_solver.wording import Text

# UTF-32 comes first: its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOTEPAD = ".txt"
_BAD_NAME = Text("has a character that this system can't have in a file's name. Use plain letters and digits.")


def as_saved(path: Path) -> Path:
    """Notepad saves case.yaml as case.yaml.txt, and Windows then shows it as case.yaml."""
    longer = f"{path}{_NOTEPAD}"
    return Path(longer) if path.suffix and not os.path.lexists(path) and os.path.isfile(longer) else path


def suffix_of(name: str | PurePath) -> str:
    """In lower case, and without Notepad's addition."""
    path = PurePath(str(name).lower())
    inner = PurePath(path.stem).suffix
    return inner if path.suffix == _NOTEPAD and inner in (".yaml", ".yml", ".json", ".md") else path.suffix


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with as_saved(path).open("rb") as stream:
            data = stream.read(limit + 1)
    except OSError as error:
        raise InputError(
            Text("can't be read ({strerror}). Check the path.", strerror=error.strerror), Place(str(path))
        ) from None
    except ValueError:
        raise InputError(_BAD_NAME, Place(str(path))) from None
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
    return decoded(data, name)[0]


def decoded(data: bytes, name: str) -> tuple[str, str]:
    """The text and its encoding: UTF-8, UTF-16 or UTF-32, with or without a mark, or else a Western code page."""
    encodings = [encoding for mark, encoding in _MARKS if data.startswith(mark)][:1]
    if not encodings and data[:200].count(0) > len(data[:200]) // 8:  # One stray zero byte makes no UTF-16.
        encodings = ["utf-16-le" if data[1:200:2].count(0) > data[0:200:2].count(0) else "utf-16-be"]
    encoding = encodings[0] if encodings else "utf-8"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        text = "" if encodings else mended(data) or ""
        if not text and not encodings and (page := code_page(data)):
            text, encoding = data.decode(page), page
        text = text or "\0"
    if "\0" not in text:
        return text.lstrip("\ufeff").removesuffix("\x1a"), encoding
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

    if not os.path.isdir(folder):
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
    """Write all of the file or none of it, and never over an input of the command, or a file in an input folder.

    A link stays a link, and the file behind it is written. A file keeps its mode.
    """
    place = Place(str(path))
    try:
        try:
            old = path.stat()
        except FileNotFoundError:
            old = None
        if old and any(_is_same(old, file) for source in inputs for file in _files_of(source)):
            raise InputError(Text("is an input of this command. Give the output another name."), place)
        if old and not (old.st_mode & 0o222 and os.access(path, os.W_OK)):
            raise InputError(Text("is read-only. Give the output another name, or allow writing to it."), place)
        if old and not stat.S_ISREG(old.st_mode):
            path.write_bytes(data)
        else:
            _replace(Path(os.path.realpath(path)), data, old)
    except InputError:
        raise
    except ValueError:
        raise InputError(_BAD_NAME, place) from None
    except OSError as error:
        if error.errno == errno.ENAMETOOLONG:
            raise InputError(Text("has too long a name. Shorten it."), Place(f"{str(path)[:60]}…")) from None
        problem = Text(
            "can't be written ({strerror}). Check that the folder exists and the file isn't open.",
            strerror=error.strerror,
        )
        raise InputError(problem, place) from None


def _files_of(source: Path) -> list[Path]:
    return files_under(source) if os.path.isdir(source) else [as_saved(source)]


def _is_same(status: os.stat_result, path: Path) -> bool:
    return os.path.exists(path) and os.path.samestat(status, path.stat())


def _replace(path: Path, data: bytes, old: os.stat_result | None) -> None:
    draft = path.parent / f".palier-{secrets.token_hex(4)}"
    mode = stat.S_IMODE(old.st_mode) if old else 0o666
    try:
        with open(draft, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as stream:
            stream.write(data)
        if old and old.st_nlink > 1:  # Its other names must see the change. The draft has shown that there is room.
            draft.unlink()
            path.write_bytes(data)
            return
        if old:
            draft.chmod(mode)
        os.replace(draft, path)
    finally:
        draft.unlink(missing_ok=True)
