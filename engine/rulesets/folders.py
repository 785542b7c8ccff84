"""Read and validate the files in a rule set's folder."""

from __future__ import annotations

import contextlib
import datetime
import zipfile
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cache, lru_cache
from pathlib import Path

from regcap.validators.schema import FileKind, check_schema

from ..base.documents import Map, read_document
from ..base.installation import ROOT, installed
from ..base.problems import Place, Problem, RegcapError

MANIFEST = "ruleset.yaml"
FORMAT = 2
SHARED = "shared"
SUFFIXES = (".yaml", ".yml")


@dataclass(frozen=True)
class Folder:
    """A folder or a file. `shown` is how messages name it: a shipped one without the place of installation.

    `release` is the installed package or the snapshot that a shipped one lies in.
    """

    path: Path
    shown: str = field(compare=False)
    release: Path | None = field(default=None, compare=False)

    def __fspath__(self) -> str:
        return self.shown

    def __truediv__(self, name: str) -> Folder:
        return Folder(self.path / name, str(Path(self.shown, name)), self.release)

    @property
    def release_root(self) -> Folder | None:
        if self.release is None:
            return None
        return Folder(self.release, f"releases/{self.release.name}" if self._archive else "", self.release)

    @property
    def _archive(self) -> Mapping[Path, bytes] | None:
        return _unpacked(self.release) if self.release and self.release.suffix == ".zip" else None

    def exists(self) -> bool:
        return self.path in self._archive if self._archive else self.path.exists()

    def read(self) -> bytes:
        return self._archive[self.path] if self._archive else self.path.read_bytes()

    def _inside(self) -> list[Path]:
        """The files at any depth, leaving out hidden ones."""
        if self._archive:
            paths = [path for path in self._archive if path.parts[: len(self.path.parts)] == self.path.parts]
        else:
            paths = [path for path in self.path.rglob("*") if path.is_file()]
        found = (path.relative_to(self.path) for path in sorted(paths))
        return [path for path in found if not any(part.startswith(".") for part in path.parts)]

    def files(self) -> list[Folder]:
        return [self / str(path) for path in self._inside() if path.suffix.lower() in SUFFIXES]

    def names(self) -> list[str]:
        """What lies directly inside."""
        return sorted({path.parts[0] for path in self._inside()})

    def misnamed_files(self, methods: Collection[str]) -> list[Folder]:
        """Files that look meant as YAML but would be passed over, such as an editor's sa.yaml.txt."""
        odd = (p for p in self._inside() if p.name.lower().endswith((".yaml.txt", ".yml.txt")) or p.name in methods)
        return [self / str(path) for path in odd]


@cache
def _unpacked(snapshot: Path) -> dict[Path, bytes]:
    with zipfile.ZipFile(snapshot) as archive:
        return {snapshot / name: archive.read(name) for name in archive.namelist()}


def shipped(name: str) -> Folder:
    return Folder(installed(name), name, ROOT)


class Reader:
    """Reads each file once. `incomplete` says that something was lost, so that names may be missing for that reason.

    `unsaved` holds the content of files that are about to be written. Shipped files were held against their schemas
    before their release, and are so again only if the reader is `thorough`.
    """

    def __init__(self, problems: list[Problem], unsaved: Mapping[Path, bytes], thorough: bool = False) -> None:
        self.problems, self.unsaved, self.thorough = problems, unsaved, thorough
        self.incomplete = False
        self._shipped: set[str] = set()
        self._listed: dict[tuple[Path, str], list[Folder]] = {}
        self._documents: dict[Path, Map] = {}

    def __getstate__(self) -> dict[str, object]:
        """A rule set in the cache has the documents in its methods, and would take long to load them twice."""
        return vars(self) | {"_documents": {}, "_listed": {}}

    def files(self, folder: Folder) -> list[Folder]:
        if (key := (folder.path, folder.shown)) not in self._listed:
            new = (folder / path.name for path in self.unsaved if path.parent == folder.path and not path.exists())
            self._listed[key] = [*folder.files(), *new]
        return self._listed[key]

    def is_shipped(self, shown: str) -> bool:
        return shown in self._shipped

    def has_read(self, file: Folder) -> bool:
        return file.path in self._documents

    def read(self, file: Folder, kind: FileKind) -> Map:
        if file.path not in self._documents:
            self._documents[file.path] = self._read(file, kind)
        return self._documents[file.path]

    def _read(self, file: Folder, kind: FileKind) -> Map:
        try:
            content = self.unsaved.get(file.path) or file.read()
            is_trusted = file.release is not None and not self.thorough
            self._shipped |= {file.shown} if file.release else set()
            document, problems, is_whole = _parsed(content, file.shown, kind, is_trusted)
            self.problems += problems
            self.incomplete |= not is_whole
            return document
        except RegcapError as error:
            self.problems += error.problems
        except OSError as error:
            self.problems.append(Problem("file", f"cannot be read: {error.strerror}.", "", Place(file.shown)))
        self.incomplete = True
        unread = Map(Place(file.shown))
        unread.flawed = True
        return unread


@lru_cache(maxsize=1024)
def _parsed(content: bytes, name: str, kind: FileKind, is_trusted: bool) -> tuple[Map, list[Problem], bool]:
    """The document, its problems, and whether it kept all its sections. A file read again is not parsed again."""
    problems: list[Problem] = []
    try:
        document = read_document(content, name, problems)
    except RegcapError as error:
        raise RegcapError([*problems, *error.problems]) from None
    if kind == "manifest":
        _refuse_newer_format(document)
    sections = set(document)
    if not is_trusted:
        problems += check_schema(document, kind)
    return document, problems, sections == set(document) and (kind != "parameters" or "method" in document)


def _refuse_newer_format(manifest: Map) -> None:
    if isinstance(version := manifest.get("format"), int) and version > FORMAT:
        message = f"this rule set has format {version}, and this regcap reads up to format {FORMAT}."
        raise RegcapError(Problem("format", message, "Install a newer regcap.", manifest.at("format")))


def read_date(text: str, place: Place | None, problems: list[Problem]) -> datetime.date | None:
    with contextlib.suppress(ValueError):
        if (date := datetime.date.fromisoformat(text)).isoformat() == text:
            return date
    problems.append(Problem("date", f"'{text}' is not a date.", "Write it as 2027-01-31.", place))
    return None
