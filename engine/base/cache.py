"""Results that take long to make, kept in the user's cache folder. Whatever goes wrong here costs only time.

An entry is a pickle, which can run code. So it is loaded only from a file and a folder that nobody else can write,
and only if it has the digest that was written with it.
"""

from __future__ import annotations

import hashlib
import os
import pickle
import re
import stat
import sys
import tempfile
from collections import UserDict
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path
from typing import Any, TypeVar

import platformdirs
import yaml

from . import collector
from .folder_state import FolderState
from .installation import PACKAGE, installed

Value = TypeVar("Value")
VARIABLE, OFF = "REGCAP_CACHE", "off"
MAX_BYTES, MAX_ENTRIES = 200_000_000, 500
# Nothing else in the folder is ever removed. A longer name is that of a file still being written.
_OWN_NAME = re.compile(r"[0-9a-f]{64}\.regcap.*")
_DIGEST_BYTES = hashlib.sha256().digest_size
_is_bypassed = ContextVar("is_bypassed", default=False)


def _engine_digest() -> str | None:
    try:
        code = FolderState((".py", ".json"), PACKAGE, installed("validators"), hidden=(".", "__pycache__"))
    except OSError:
        return None
    return repr((code.digest, sys.version, yaml.__version__, yaml.__with_libyaml__))


# Taken as the code is loaded, since the files may be replaced while a server runs.
_ENGINE = _engine_digest()


@contextmanager
def bypassed() -> Iterator[None]:
    """For work whose purpose is to check, and which therefore takes nothing on trust."""
    token = _is_bypassed.set(True)
    try:
        yield
    finally:
        _is_bypassed.reset(token)


def is_on() -> bool:
    return _folder() is not None


def load(*key: str) -> Any:
    """What this engine has stored under the key, or None."""
    with suppress(Exception):
        if (path := _entry(key)) and _is_private(path.lstat()) and path.is_file():
            with path.open("rb") as file:
                if not _is_private(status := os.fstat(file.fileno())) or status.st_size > MAX_BYTES:
                    return None
                digest, content = file.read(_DIGEST_BYTES), file.read()
            if digest == _digest(path, content):
                with suppress(OSError):
                    os.utime(path)
                with collector.paused():
                    return pickle.loads(content)
    return None


def store(value: object, *key: str) -> None:
    """The key has to cover everything that the value was made from, apart from the engine."""
    with suppress(Exception):
        if (path := _entry(key)) and _engine_digest() == _ENGINE:
            handle, staging = tempfile.mkstemp(prefix=path.name, dir=path.parent)
            try:
                with os.fdopen(handle, "wb") as file, collector.paused():
                    content = pickle.dumps(value, pickle.HIGHEST_PROTOCOL)
                    file.writelines((_digest(path, content), content))
                Path(staging).replace(path)
            finally:
                Path(staging).unlink(missing_ok=True)
            _trim(path.parent)


class Packed(UserDict[str, Value]):
    """A dict of large values. When it comes from the cache, each is unpickled only once it is asked for."""

    def __getitem__(self, key: str) -> Value:
        if isinstance(value := self.data[key], bytes):
            with collector.paused():
                self.data[key] = pickle.loads(value)
        return self.data[key]

    def __getstate__(self) -> dict[str, object]:
        return {"data": {key: pickle.dumps(value, pickle.HIGHEST_PROTOCOL) for key, value in self.items()}}


def _folder() -> Path | None:
    """None if there is none to be trusted."""
    stated = os.environ.get(VARIABLE)
    with suppress(OSError, ValueError, RuntimeError):
        folder = Path(stated or platformdirs.user_cache_dir("regcap", appauthor=False))
        # A relative path could lead into a folder that someone has sent, and a rule set's folder is often one.
        if not _ENGINE or _is_bypassed.get() or stated == OFF or not folder.is_absolute():
            return None
        folder = folder.resolve()
        if any((one / "ruleset.yaml").exists() for one in (folder, *folder.parents)):
            return None
        # Windows does not tell who may write, but keeps a user's own folders private.
        if sys.platform == "win32" and not folder.is_relative_to(Path.home()):
            return None
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        return folder if _is_private(folder.stat()) else None
    return None


def _is_private(status: os.stat_result) -> bool:
    return sys.platform == "win32" or (
        status.st_uid == os.geteuid() and not status.st_mode & (stat.S_IWGRP | stat.S_IWOTH)
    )


def _entry(key: tuple[str, ...]) -> Path | None:
    folder = _folder()
    return folder and folder / f"{hashlib.sha256(ascii((_ENGINE, key)).encode()).hexdigest()}.regcap"


def _digest(path: Path, content: bytes) -> bytes:
    """It covers the name, so that one entry cannot pass for another."""
    digest = hashlib.sha256(path.name.encode())
    digest.update(content)
    return digest.digest()


def _trim(folder: Path) -> None:
    """Remove what was used longest ago."""
    entries = {path: path.lstat() for path in folder.iterdir() if _OWN_NAME.fullmatch(path.name)}
    size = 0
    for count, path in enumerate(sorted(entries, key=lambda path: -entries[path].st_mtime_ns), 1):
        size += entries[path].st_size
        if size > MAX_BYTES or count > MAX_ENTRIES:
            path.unlink(missing_ok=True)
