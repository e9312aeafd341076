"""The built-in rules and catalogue, kept compiled between runs.

The copy is used only if every rule file, table and source file of this package is what it was when the copy was made.
Anything wrong with it merely costs the time to compile again.
"""

import hashlib
import io
import os
import pickle
import sys
import zlib
from collections.abc import Callable, Iterable
from pathlib import Path
from types import FunctionType
from typing import Any, TypeVar

import numpy as np
import pydantic

from palier_solver.errors import InputError
from palier_solver.files import write_file

SETTING = "PALIER_CACHE"

Kept = TypeVar("Kept")


def kept(folders: Iterable[Path], make: Callable[[], Kept]) -> Kept:
    """`folders` hold all that `make` reads, and the code that does it."""
    folders = list(folders)
    if (path := _path(folders)) is None:
        return make()
    stamp = _stamp(folders)
    found: Kept | None = _read(path, stamp)
    if found is None:
        found = make()
        if _stamp(folders) == stamp:
            _write(path, stamp, found)
    return found


def _path(folders: list[Path]) -> Path | None:
    setting = os.environ.get(SETTING)
    if setting == "off":
        return None
    usual = os.environ.get("LOCALAPPDATA") or os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")
    folder = Path(setting) if setting else Path(usual, "palier")
    name = hashlib.sha256(repr([sys.prefix, *folders]).encode(errors="replace")).hexdigest()[:16]
    return folder / f"{name}.pickle" if setting or folder.is_absolute() else None


def _stamp(folders: list[Path]) -> bytes:
    digest = hashlib.sha256(f"{sys.version} {np.__version__} {pydantic.VERSION}".encode())
    for folder in folders:
        for root, subfolders, names in os.walk(folder):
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
    body = io.BytesIO()
    try:
        _Pickler(body, pickle.HIGHEST_PROTOCOL).dump(value)
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        write_file(path, stamp + zlib.crc32(body.getbuffer()).to_bytes(4) + body.getvalue())
        path.chmod(0o600)
    except (OSError, InputError, RecursionError):
        return


class _Pickler(pickle.Pickler):
    def reducer_override(self, value: Any) -> Any:
        """A node's compiled closure can't be kept. It is made again on first use."""
        return (_nothing, ()) if type(value) is FunctionType and "<locals>" in value.__qualname__ else NotImplemented


def _nothing() -> None:
    return None
