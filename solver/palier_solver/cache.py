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
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from types import FunctionType
from typing import Any, TypeVar

SETTING = "PALIER_CACHE"

Cached = TypeVar("Cached")


def cached(sources: Iterable[Path], make: Callable[[], Cached], versions: str = "") -> Cached:
    """`sources` are the files and folders that `make` reads, and the code that does it."""
    sources = list(sources)
    if (path := _path(sources)) is None:
        return make()
    stamp = _stamp(sources, versions)
    found: Cached | None = _read(path, stamp)
    if found is None:
        found = make()
        if _stamp(sources, versions) == stamp:
            _write(path, stamp, found)
    return found


def _path(sources: list[Path]) -> Path | None:
    setting = os.environ.get(SETTING)
    if setting == "off":
        return None
    usual = os.environ.get("LOCALAPPDATA") or os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")
    folder = Path(setting) if setting else Path(usual, "palier")
    name = hashlib.sha256(repr([sys.prefix, *sources]).encode(errors="replace")).hexdigest()[:16]
    return folder / f"{name}.pickle" if setting or folder.is_absolute() else None


def _stamp(sources: list[Path], versions: str) -> bytes:
    digest = hashlib.sha256(f"{sys.version} {versions}".encode())
    for source in sources:
        walked = os.walk(source) if source.is_dir() else [(str(source.parent), [], [source.name])]
        for root, subfolders, names in walked:
            subfolders[:] = sorted(name for name in subfolders if name != "__pycache__")
            for name in sorted(names):
                with open(os.path.join(root, name), "rb") as stream:
                    digest.update(os.fsencode(stream.name) + hashlib.sha256(stream.read()).digest())
    return digest.digest()


def _read(path: Path, stamp: bytes) -> Any:
    try:
        with path.open("rb") as stream:
            # Reading a pickle can run code, so it must be one that only this user could have written.
            status = os.fstat(stream.fileno())
            if hasattr(os, "getuid") and (status.st_uid != os.getuid() or status.st_mode & 0o022):
                return None
            head, body = stream.read(len(stamp) + 4), stream.read()
        return pickle.loads(body) if head == stamp + zlib.crc32(body).to_bytes(4) else None
    except (OSError, pickle.UnpicklingError):
        return None


def _write(path: Path, stamp: bytes, value: object) -> None:
    body, draft = io.BytesIO(), path.with_suffix(f".{os.getpid()}")
    try:
        _Pickler(body, pickle.HIGHEST_PROTOCOL).dump(value)
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        with open(
            os.open(draft, os.O_WRONLY | os.O_CREAT | os.O_TRUNC | getattr(os, "O_BINARY", 0), 0o600), "wb"
        ) as file:
            file.write(stamp + zlib.crc32(body.getbuffer()).to_bytes(4) + body.getvalue())
        draft.replace(path)
    except (OSError, RecursionError):
        with suppress(OSError):
            draft.unlink()


class _Pickler(pickle.Pickler):
    def reducer_override(self, value: Any) -> Any:
        """A node's compiled closure can't be kept. It is made again on first use."""
        return (_nothing, ()) if type(value) is FunctionType and "<locals>" in value.__qualname__ else NotImplemented


def _nothing() -> None:
    return None
