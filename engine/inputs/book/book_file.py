"""A book: a folder of a bank's files for one date, and its book.yaml."""

from __future__ import annotations

import os
import re
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from pathlib import Path, PureWindowsPath

from ...base.documents import Map, as_text
from ...base.problems import Place, Problem, RegcapError, counted, raise_errors, suggest
from ..formats.archives import DAMAGE, files_in
from .mapping_file import find_mapping, laid_over, read_checked, shipped_mappings

BOOK, GUESS = "book.yaml", "# guess"
_GUESSED = re.compile(rf"\s*[^\s#].*{GUESS}")
_MISNAMED, _STATES_FORMAT = ("book.yml", "Book.yaml", "book.yaml.txt"), re.compile(r"^format: *[0-9]", re.MULTILINE)
# What may lie in a book without being taken for a table that was overlooked.
_NO_TABLES = (".yaml", ".yml", ".json", ".md", ".html", ".pdf", ".docx", ".png", ".py", ".pyc")
_CHECKSUMS = "checksums.sha256"
# A folder with one of these is another book, a rule set or an audit trail.
_OWN_FOLDERS = (BOOK, "ruleset.yaml", _CHECKSUMS)


@dataclass(frozen=True)
class BookInfo:
    """What a result took from a book. `not_read` maps files to reasons, and `settled` does so for warnings."""

    file: str
    bank: Mapping[str, str]
    options: Sequence[str]
    not_read: Mapping[str, str]
    settled: Mapping[str, str]


@dataclass
class Book:
    """`shown` is how messages name its book.yaml. `mappings` holds the mapping files that were read, by name."""

    folder: Path
    shown: str
    document: Map
    mappings: dict[str, Path] = field(default_factory=dict)

    @classmethod
    def read(cls, folder: Path, shown: str = "") -> Book:
        shown = shown or str(folder / BOOK)
        return cls(folder, shown, read_checked(folder / BOOK, shown, "book"))

    def __fspath__(self) -> str:
        return os.fspath(self.folder)

    def files(self, remarks: list[Problem]) -> list[Path]:
        """All its tables. One that book.yaml names has to be there."""
        passed: list[Problem] = []
        try:
            found = files_in(self.folder, passed)
        except RegcapError as error:
            # It may have no other tables than those that it names.
            if not (passed and self.document.get("files")) or error.problems[0].place != Place(str(self.folder)):
                raise
            found = []
        others = {Path(problem.place.file): problem for problem in passed if problem.place}
        found += (path for path in others if self._patterns(path) and path.suffix.lower() not in _NO_TABLES)
        own = [path for path in sorted(found) if not self._is_apart(path)]
        remarks += (
            problem
            for path, problem in others.items()
            if path not in found and path.suffix.lower() not in _NO_TABLES and not self._is_apart(path)
        )
        raise_errors(self._missing([*own, *others]))
        return own

    def _is_apart(self, path: Path) -> bool:
        folders = (self.folder / parent for parent in path.relative_to(self.folder).parents[:-1])
        return any((folder / mark).exists() for folder in folders for mark in _OWN_FOLDERS) or _is_sealed_zip(path)

    def _missing(self, paths: Sequence[Path]) -> Iterator[Problem]:
        entries, met = self.document.child("files"), {pattern for path in paths for pattern in self._patterns(path)}
        for pattern in (pattern for pattern in entries if pattern not in met and "skip" not in entries.child(pattern)):
            remedy = suggest(pattern, map(self.name_of, paths), "Put it there, or take this entry out.")
            yield Problem("missing-table", f"the book has no file '{pattern}'.", remedy, entries.at(pattern))

    def own_files(self, path: Path, remarks: list[Problem]) -> list[Path] | None:
        """Those that a path stands for, if it is part of the book."""
        if not (home := _home(path)) or home.resolve() != self.folder.resolve():
            return None
        folder = self.folder / _folder(path).resolve().relative_to(home.resolve())
        if path.name != BOOK and not path.is_dir():
            return [folder / path.name]
        passed: list[Problem] = []
        files = [file for file in self.files(passed) if file.is_relative_to(folder)]
        remarks += (one for one in passed if one.place and Path(one.place.file).is_relative_to(folder))
        return files

    def name_of(self, path: Path) -> str:
        return Path(os.path.relpath(path, self.folder)).as_posix()

    def _patterns(self, path: Path) -> list[str]:
        """The entries under `files` that name it, or a folder that it is in, its own last. Only * is a pattern."""
        name = self.name_of(path).lower()
        literal = str.maketrans({"[": "[[]", "?": "[?]"})
        found = [
            one
            for one in self.document.child("files")
            if fnmatchcase(name, one.lower().translate(literal)) or name.startswith(f"{one.lower().rstrip('/')}/")
        ]
        return sorted(found, key=lambda pattern: pattern.lower() == name)

    def entry(self, path: Path) -> Map:
        """All that the book says about a file, with the mapping that it names beneath."""
        whole, entries = Map(self.document.at("files")), self.document.child("files")
        for own in map(entries.child, self._patterns(path)):
            if "mapping" in own:
                file, shown = find_mapping(own.text("mapping"), self.folder, own.at("mapping"))
                if own.text("mapping") not in shipped_mappings():
                    shown = os.path.normpath(Path(self.shown).parent / own.text("mapping"))
                self.mappings[shown] = file
                whole = laid_over(whole, read_checked(file, shown, "mapping").clone(("format", "applies_to")))
            whole = laid_over(whole, own.clone(("mapping",)))
        return whole

    def renamed(self, path: Path) -> Map:
        """The headers that the book itself renames in a file, which the file therefore has to have."""
        patterns = [pattern for pattern in self._patterns(path) if pattern.lower() == self.name_of(path).lower()]
        return self.document.child("files").child("".join(patterns[-1:])).child("columns")

    def guesses(self) -> Iterator[Problem]:
        """A drafted book marks what it guessed, until someone has checked it."""
        lines = as_text((self.folder / BOOK).read_bytes()).splitlines()
        if marked := [number for number, line in enumerate(lines, 1) if _GUESSED.match(line)]:
            message = f"nobody has confirmed the guesses on {counted(len(marked), 'line')}, from this one on."
            remedy = f"Check each, and remove its mark '{GUESS}'."
            yield Problem("guess", message, remedy, Place(self.shown, marked[0]), "warning")

    def reason_for(self, warning: Problem) -> str:
        """Why the bank accepts the warning, if it does."""
        for entry in self.document.get("settled", ()):
            words = " ".join(entry.text("warning").split())
            if words == warning.code or words in str(warning):
                return str(entry.text("reason"))
        return ""


def _is_sealed_zip(path: Path) -> bool:
    """That of an audit trail or a pack, which holds copies of an earlier book's tables."""
    if path.suffix.lower() != ".zip" or not path.is_file():
        return False
    try:
        with zipfile.ZipFile(path) as archive:
            return any(PureWindowsPath(name).name == _CHECKSUMS for name in archive.namelist())
    except DAMAGE:
        return False


def _folder(path: Path) -> Path:
    return path if os.path.isdir(path) else path.parent  # noqa: PTH112 - false, not an error, on an impossible name


def _home(path: Path) -> Path | None:
    """The folder of the book that reads this file or folder."""
    if not os.path.isdir(start := _folder(path)):  # noqa: PTH112
        return None
    for depth, folder in enumerate((whole := start.resolve(), *whole.parents)):
        if os.path.isfile(folder / BOOK):  # noqa: PTH113
            return start if not depth else folder if path.is_absolute() else Path(os.path.relpath(folder))
        for file in (start / name for name in _MISNAMED if not depth):
            if os.path.isfile(file) and _STATES_FORMAT.search(as_text(file.read_bytes())):  # noqa: PTH113
                raise RegcapError(Problem("file", "this book would not be read.", f"Name it {BOOK}.", Place(str(file))))
        if folder.name.startswith(".") or any(os.path.exists(folder / mark) for mark in _OWN_FOLDERS):  # noqa: PTH110
            break
    return None


def book_among(tables: Sequence[object]) -> Book | None:
    """The book whose folder, book.yaml or files are named, or that is given itself."""
    if given := [table for table in tables if isinstance(table, Book)]:
        return given[0]
    paths = [Path(table) for table in tables if isinstance(table, str | os.PathLike)]
    folders = {home.resolve(): home for home in map(_home, paths) if home}
    if len(folders) > 1:
        message = f"these are different books: {', '.join(map(str, folders.values()))}."
        raise RegcapError(Problem("usage", message, "Value one at a time. 'regcap compare --against-file' takes two."))
    return Book.read(folders.popitem()[1]) if folders else None
