"""What some folders hold, in short, to tell later whether they still do."""

from __future__ import annotations

import hashlib
import os
from pathlib import Path


class FolderState:
    """`digest` covers the paths of all files that are not hidden, and the content of those with the given endings.

    `changed` has the time of the last change to each such file and each folder, which shows even a change that was
    undone. Raises OSError if something cannot be read, or if a link leads to another folder.
    """

    def __init__(self, endings: tuple[str, ...], *folders: Path, hidden: tuple[str, ...] = (".",)) -> None:
        self._endings, self._hidden, self._hash = endings, hidden, hashlib.sha256()
        self.changed: dict[str, int] = {}
        for folder in folders:
            self._add(os.fspath(folder))
        self.digest = self._hash.hexdigest()

    def _add(self, folder: str) -> None:
        with os.scandir(folder) as listing:
            entries = sorted(
                (one for one in listing if not one.name.startswith(self._hidden)), key=lambda one: one.name
            )
        for entry in entries:
            if entry.is_dir():
                if entry.is_symlink():
                    raise OSError(f"{entry.path} is a link")
                self._add(entry.path)
            elif entry.is_file():
                self._add_file(entry)
        self.changed[folder] = os.stat(folder).st_ctime_ns  # noqa: PTH116

    def _add_file(self, entry: os.DirEntry[str]) -> None:
        content = b""
        if entry.name.lower().endswith(self._endings):
            status = entry.stat()
            self.changed[entry.path] = max(status.st_ctime_ns, status.st_mtime_ns)
            with open(entry, "rb", buffering=0) as file:  # noqa: PTH123 - a Path would take as long as the reading
                content = file.read()
        self._hash.update(b"%b\0%d\0%b" % (os.fsencode(entry.path), len(content), content))
