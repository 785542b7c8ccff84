"""The workspace's packs. Beside each one that was closed here, a note says from what."""

from __future__ import annotations

import hashlib
import json
import shutil
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

from pydantic import BaseModel

from ....analysis.returns.closing import Closing
from ....base.atomic_files import new_folder, write_file
from ....base.problems import RegcapError
from ....inputs.formats.archives import unpacked
from ....reports import audit_folder as trail_layout
from ....reports import pack_folder as layout
from ....rulesets.folders import MANIFEST
from ...close.record import read_record
from ..books import Books
from ..library import Library
from ..workspace import refusal
from .messages import CloseRequest, PackEntry

# An open pack holds all its methods' values, so that its cells can be explained.
_KEPT_OPEN = 3


class Origin(BaseModel):
    """`state` is the checksum of the book's files and of its rules."""

    format: int = 1
    request: CloseRequest
    state: str


class Packs:
    def __init__(self, books: Books, library: Library) -> None:
        self.books, self.library, self.workspace = books, library, books.workspace
        self._open: dict[str, Closing] = {}

    def folder(self, name: str) -> Path:
        if not ((folder := self.workspace.child(self.workspace.packs, name)) / layout.RECORD).is_file():
            raise refusal("not-found", "this pack is not in the workspace. A later close may have replaced it.")
        return folder

    def checked(self, name: str) -> Path:
        """Its folder, if nothing in it leads out of the workspace."""
        folder = self.folder(name)
        for path in folder.rglob("*"):
            if path.is_symlink():
                raise refusal("forbidden", f"'{path.name}' in this pack is a link.", "Put a copy in its place.")
            if path.name == MANIFEST:
                self.library.require_confined(path.parent)
        return folder

    def _note(self, name: str) -> Path:
        return self.workspace.child(self.workspace.packs, f"{name}.json")

    def origin(self, name: str) -> Origin | None:
        with suppress(OSError, ValueError):
            return Origin.model_validate_json(self._note(name).read_bytes())
        return None

    def get(self, name: str) -> PackEntry:
        folder, origin = self.folder(name), self.origin(name)
        record, checksums = (self.workspace.confined(folder / one) for one in (layout.RECORD, trail_layout.CHECKSUMS))
        if not (head := _head(record, _revision(record))) or not checksums.is_file():
            raise refusal("file", f"the pack {name} is damaged.", "'regcap verify' says how.")
        return PackEntry(
            name=name,
            book=origin.request.book if origin else None,
            previous=origin.request.previous if origin else None,
            seal=_checksum(checksums, _revision(checksums)),
            has_approvals=any((folder / layout.APPROVALS).glob("[!.]*")),
            **head,
        )

    def entries(self) -> list[PackEntry]:
        """The latest first."""
        found = []
        for path in self.workspace.packs.glob(f"[!.]*/{layout.RECORD}"):
            with suppress(RegcapError, OSError):
                found.append(self.get(path.parent.name))
        return sorted(found, key=lambda one: (one.created, one.name), reverse=True)

    def forerunners(self, entry: PackEntry) -> Iterator[PackEntry]:
        """The earlier packs of the same book and date."""
        for other in self.entries() if entry.book else ():
            if (other.book, other.as_of) == (entry.book, entry.as_of) and other.name < entry.name:
                yield other

    def state_of(self, book: str) -> str:
        folder, kept = self.books.folder(book), self.books.kept(book)
        paths = [path for path in sorted(folder.rglob("[!.]*")) if self.workspace.confined(path).is_file()]
        paths += [path for path in kept.mapping_files() if path.is_file()] if kept else []
        state = [f"{_checksum(path, _revision(path))} {path.name}" for path in paths]
        state += [self.library.load(rules).info().hash] if kept and (rules := kept.rules()) else []
        return hashlib.sha256(json.dumps(state).encode()).hexdigest()

    def is_current(self, name: str) -> bool:
        """Whether its book and its rules are still as they were closed."""
        with suppress(RegcapError):
            return bool((origin := self.origin(name)) and self.state_of(origin.request.book) == origin.state)
        return False

    def add(self, name: str, origin: Origin, closing: Closing) -> PackEntry:
        """It replaces its forerunners, except those that were approved or that another pack compares with."""
        with self.workspace.lock:
            write_file(self._note(name), origin.model_dump_json())
            entry, compared = self.get(name), {one.previous for one in self.entries()}
            self.keep_open(entry, closing)
            for other in list(self.forerunners(entry)):
                if not other.has_approvals and other.name not in compared:
                    self.delete(other.name)
        return entry

    def delete(self, name: str) -> None:
        with self.workspace.lock:
            if (entry := self.get(name)).has_approvals:
                raise refusal("conflict", "a pack that was approved is not deleted here.")
            shutil.rmtree(self.folder(name))
            self._note(name).unlink(missing_ok=True)
            self._open.pop(entry.seal, None)

    def keep_open(self, entry: PackEntry, closing: Closing) -> None:
        with self.workspace.lock:
            self._open = dict([*self._open.items(), (entry.seal, closing)][-_KEPT_OPEN:])

    def opened(self, name: str) -> Closing | None:
        return self._open.get(self.get(name).seal)

    def receive(self, packed: Path) -> PackEntry:
        """Each zip becomes a pack of its own, since two of one seal may hold different approvals."""
        with unpacked(packed, (layout.RECORD,)) as (root, _):
            record = read_record(root / layout.RECORD, "the zip")[0] if root.is_dir() else None
            if not record or not (root / trail_layout.CHECKSUMS).is_file():
                raise refusal("file", "this is not the zip of a pack.", "Choose one that the workbench gave you.")
            name = f"received-{trail_layout.sha256(packed)[:12]}"
            with self.workspace.lock:
                if not (target := self.workspace.child(self.workspace.packs, name)).exists():
                    with new_folder(target) as staging:
                        shutil.copytree(root, staging, dirs_exist_ok=True)
                        for manifest in staging.rglob(MANIFEST):
                            self.library.require_confined(manifest.parent)
        return self.get(name)

    def file(self, name: str, within: str) -> Path:
        if not (path := trail_layout.contents(self.folder(name)).get(within)) or not path.is_file():
            raise refusal("not-found", f"this pack has no file '{within[:200]}'.")
        return self.workspace.confined(path)

    def write_zip(self, name: str, target: Path) -> None:
        folder = self.checked(name)
        with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, compresslevel=1, strict_timestamps=False) as archive:
            for path in filter(Path.is_file, sorted(folder.rglob("*"))):
                archive.write(path, path.relative_to(folder.parent))


def _revision(path: Path) -> tuple[int, ...]:
    status = path.stat()
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino


@lru_cache(maxsize=4096)
def _checksum(path: Path, _revision: tuple[int, ...]) -> str:
    return trail_layout.sha256(path)


@lru_cache(maxsize=1024)
def _head(path: Path, _revision: tuple[int, ...]) -> dict[str, str] | None:
    with suppress(ValueError, LookupError, TypeError, AttributeError, RecursionError):
        record = json.loads(path.read_bytes())
        texts = {key: record[key] for key in ("as_of", "author", "created")} | {"bank": record["bank"].get("name", "")}
        return {key: text.encode(errors="replace").decode() for key, text in texts.items()}
    return None
