"""Rules, catalogue and translations, kept compiled between runs.

A copy is used only if every file that it was made from is what it was when the copy was made.
Anything wrong with it merely costs the time to compile again.
"""

import hashlib
import io
import os
import pickle
import sys
import zlib
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from types import FunctionType
from typing import Any, TypeVar

SETTING = "PALIER_CACHE"
MOST_FILES = 400  # The rules with one set of house folders take about 25.

_OUR_FILES = "[0-9a-f]" * 16 + "*.pickle"

Cached = TypeVar("Cached")


class Cache:
    """What is made from some files, in pieces that are each made, kept and read on their own.

    `sources` are Palier's files and folders, the code that reads them included. They are told by size and dates.
    `own` are a company's files, which are told by their content: copying tools often keep a file's date.
    """

    def __init__(self, sources: Iterable[Path], own: Iterable[Path] = (), versions: str = "") -> None:
        self._sources, self._own, self._versions = list(sources), list(own), versions
        self._stamp = self._current_stamp()
        self._folder = _folder()
        self._name = hashlib.sha256(os.fsencode(repr([sys.prefix, self._sources, self._own]))).hexdigest()[:16]

    def is_current(self) -> bool:
        return self._current_stamp() == self._stamp

    def switch_off(self) -> None:
        self._folder = None

    def get(self, piece: str, make: Callable[[], Cached], shared: Mapping[str, object] | None = None) -> Cached:
        """`shared` names the objects of other pieces that this one refers to. They are not copied into it."""
        found: Cached | None = _read(path, self._stamp, shared or {}) if (path := self._path(piece)) else None
        if found is None:
            found = make()
            if (path := self._path(piece)) and self.is_current():
                _write(path, self._stamp, found, shared or {})
        return found

    def _path(self, piece: str) -> Path | None:
        return self._folder and self._folder / f"{self._name}-{piece}.pickle"

    def _current_stamp(self) -> bytes:
        states: list[object] = [sys.version, self._versions]
        for source in self._sources:
            states += _states(str(source))
        states += (_digest(path) for path in self._own)
        return hashlib.sha256(os.fsencode(repr(states))).digest()


def cached(sources: Sequence[Path], make: Callable[[], Cached]) -> Cached:
    return Cache(sources).get("whole", make)


def _folder() -> Path | None:
    if setting := os.environ.get(SETTING):
        return None if setting == "off" else Path(setting)
    usual = os.environ.get("LOCALAPPDATA") or os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")
    return Path(usual, "palier") if os.path.isabs(usual) else None


def _states(path: str) -> Iterator[tuple[object, ...]]:
    for file in _files(path) if os.path.isdir(path) else [path]:
        with suppress(OSError):
            status = os.stat(file)
            yield file, status.st_size, status.st_mtime_ns, status.st_ctime_ns


def _files(folder: str) -> Iterator[str]:
    for root, subfolders, names in os.walk(folder):
        subfolders[:] = sorted(name for name in subfolders if name != "__pycache__")
        yield from (root + os.sep + name for name in sorted(names))


def _digest(path: Path) -> bytes | None:
    """None for what can't be read. Whoever needs the file says why."""
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as stream:
                return hashlib.file_digest(stream, "sha256").digest()
    return None


def _read(path: Path, stamp: bytes, shared: Mapping[str, object]) -> Any:
    try:
        with path.open("rb") as stream:
            # Reading a pickle can run code, so it must be one that only this user could have written.
            status = os.fstat(stream.fileno())
            if hasattr(os, "getuid") and (status.st_uid != os.getuid() or status.st_mode & 0o022):
                return None
            if stream.read(len(stamp)) != stamp:
                return None
            checksum, body = stream.read(4), stream.read()
        return _Unpickler(body, shared).load() if checksum == zlib.crc32(body).to_bytes(4) else None
    except (OSError, pickle.UnpicklingError):
        return None


def _write(path: Path, stamp: bytes, value: object, shared: Mapping[str, object]) -> None:
    body, draft = io.BytesIO(), path.with_suffix(f".{os.urandom(6).hex()}")
    try:
        _Pickler(body, shared).dump(value)
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        with open(
            os.open(draft, os.O_WRONLY | os.O_CREAT | os.O_EXCL | getattr(os, "O_BINARY", 0), 0o600), "wb"
        ) as file:
            file.write(stamp + zlib.crc32(body.getbuffer()).to_bytes(4) + body.getvalue())
        draft.replace(path)
        _drop_oldest(path.parent)
    except (OSError, RecursionError):
        with suppress(OSError):
            draft.unlink()


def _drop_oldest(folder: Path) -> None:
    if len(os.listdir(folder)) > MOST_FILES:
        by_use = sorted(folder.glob(_OUR_FILES), key=lambda path: max((s := path.stat()).st_atime, s.st_mtime))
        for path in by_use[: -MOST_FILES * 3 // 4]:
            path.unlink(missing_ok=True)


class _Pickler(pickle.Pickler):
    def __init__(self, stream: io.BytesIO, shared: Mapping[str, object]) -> None:
        super().__init__(stream, pickle.HIGHEST_PROTOCOL)
        self._names = {id(value): name for name, value in shared.items()}

    def reducer_override(self, value: Any) -> Any:
        """Unlike `persistent_id`, it isn't called for every string and number, which would double the time."""
        if id(value) in self._names:
            return _shared_object, (self._names[id(value)],)
        # A node's compiled closure can't be kept. It is made again on first use.
        return (_nothing, ()) if type(value) is FunctionType and "<locals>" in value.__qualname__ else NotImplemented


class _Unpickler(pickle.Unpickler):
    def __init__(self, body: bytes, shared: Mapping[str, object]) -> None:
        super().__init__(io.BytesIO(body))
        self._shared = shared

    def find_class(self, module: str, name: str) -> Any:
        is_shared = (module, name) == (__name__, _shared_object.__name__)
        return self._shared.__getitem__ if is_shared else super().find_class(module, name)


def _shared_object(name: str) -> None:
    """Only a mark in a pickle: `_Unpickler` puts its own lookup in its place."""


def _nothing() -> None:
    return None
