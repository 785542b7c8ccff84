"""The user's books: folders of files that are valued together."""

from __future__ import annotations

import datetime
import re
import shutil
from collections.abc import Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from ...base.documents import read_document
from ...base.problems import Problem, RegcapError
from ...inputs.book.book_file import BOOK
from ...inputs.formats.archives import Entry, entries
from ...inputs.options import Reading
from ...inputs.reader import NamedFile
from ...rulesets.folders import shipped
from ..book import Request
from .book_text import BookText, editing
from .kept_book import KeptBook
from .workspace import Workspace, refusal

MAX_FILES = 1000
_MAPPINGS, _RECORDS = (".yaml", ".yml"), (".json",)


@dataclass(frozen=True)
class Example:
    id: str
    title: str
    description: str
    files: Sequence[str]
    settings: Mapping[str, str]


@cache
def examples() -> dict[str, Example]:
    catalogue = read_document((shipped("examples").path / "catalogue.yaml").read_bytes(), "catalogue.yaml", [])
    return {
        name: Example(name, one.text("title"), one.text("description"), one.texts("files"), dict(one["settings"]))
        for name, one in catalogue.items()
    }


@dataclass(frozen=True)
class BookFile:
    """`role` is table, book (book.yaml), model or record (of a simulation), or mapping. `revision` changes with it."""

    name: str
    bytes: int
    role: str
    revision: str


@dataclass(frozen=True)
class Book:
    id: str
    files: Sequence[BookFile]


class Books:
    def __init__(self, workspace: Workspace) -> None:
        self.workspace = workspace

    def folder(self, name: str) -> Path:
        if not (folder := self.workspace.child(self.workspace.books, name)).is_dir():
            raise refusal("not-found", f"there is no book '{name}'.")
        return folder

    def names(self) -> list[str]:
        """The latest first."""
        folders = (path for path in self.workspace.books.glob("[!.]*") if path.is_dir() and not path.is_symlink())
        return [path.name for path in sorted(folders, key=lambda path: -path.stat().st_mtime)]

    def get(self, name: str) -> Book:
        paths = [self.workspace.confined(path) for path in sorted(self.folder(name).glob("[!.]*"))]
        return Book(name, [_describe(path) for path in paths if path.is_file()])

    def create(self, name: str | None, example: str | None) -> Book:
        if example is not None and example not in examples():
            raise refusal("not-found", f"there is no example '{example}'.", f"Take one of: {', '.join(examples())}.")
        stem = name or example or f"book-{datetime.date.today()}"
        with self.workspace.lock:
            names = [stem] if name else (stem, *(f"{stem}-{number}" for number in range(2, 10_000)))
            folders = (self.workspace.child(self.workspace.books, one) for one in names)
            if (folder := next((one for one in folders if not one.exists()), None)) is None:
                raise refusal("conflict", f"there is a book '{stem}' already.", "Choose another name.")
            folder.mkdir()
            for file in examples()[example].files if example else ():
                shutil.copyfile(shipped("examples").path / file, folder / Path(file).name)
            if example and (folder / BOOK).exists():
                _narrow(folder, examples()[example].settings)
        return self.get(folder.name)

    def delete(self, name: str) -> None:
        with self.workspace.lock:
            shutil.rmtree(self.folder(name))

    def target(self, book: str, name: str, revision: str | None) -> Path:
        """Where a file goes. One that is there is touched only by someone who has seen it."""
        path, held = self.workspace.child(self.folder(book), name), self.get(book).files
        if path.exists() and revision != _describe(path).revision:
            message = f"{name} was changed meanwhile." if revision else f"this book has a file {name} already."
            raise refusal("conflict", message, "Look at the book again, and replace the file by its revision.")
        if not path.exists() and len(held) >= MAX_FILES:
            raise refusal("too-large-upload", f"a book holds at most {MAX_FILES:,} files.", "Pack them into a zip.")
        return path

    def put(self, book: str, name: str, revision: str | None, staged: Path) -> Book:
        with self.workspace.lock:
            staged.replace(self.target(book, name, revision))
        return self.get(book)

    def remove(self, book: str, name: str, revision: str) -> Book:
        """What book.yaml says of a file stays for its successor, unless that is only which table it was."""
        with self.workspace.lock:
            self.target(book, name, revision).unlink(missing_ok=True)
            with suppress(RegcapError), editing(self.folder(book)) as text:
                entry = ["files", text.key(["files"], name)]
                if text.at(entry).keys() <= {"table", "methods", "skip"}:
                    text.set(entry, None)
        return self.get(book)

    def tables(self, book: Book) -> list[NamedFile]:
        if not (found := [NamedFile(self.folder(book.id) / one.name) for one in book.files if one.role == "table"]):
            raise refusal("missing-table", "this book has no table yet.", "Add a file.")
        return found

    def kept(self, name: str) -> KeptBook | None:
        return KeptBook.of(self.workspace, self.folder(name))

    def editing(self, name: str) -> AbstractContextManager[BookText]:
        """Hold the workspace's lock meanwhile."""
        return editing(self.folder(name), [one.name for one in self.get(name).files if one.role == "table"])

    def request(self, book: Book, stated: Reading) -> Request:
        """As the command line makes it of the folder. A mapping that book.yaml does not name is for all files."""
        tables, folder, kept = self.tables(book), self.folder(book.id), self.kept(book.id)
        named = set(kept.mapping_files()) if kept else set()
        for path in (folder / file.name for file in book.files if file.role == "mapping"):
            stated = stated if path.resolve() in named else stated.with_mapping(NamedFile(path))
        if not kept:
            return Request(tables, stated)
        kept.rules()
        return Request([kept], stated if stated.to_dict() else None, kept)

    def entries(self, book: Book, stated: Reading) -> Iterator[tuple[NamedFile, Entry, Reading]]:
        """What each file holds and how it is read, whether or not a run takes it. A run says why one cannot be read."""
        request = self.request(book, stated)
        for file in self.tables(book):
            with suppress(RegcapError):
                own = Reading.of_book(request.book.entry(file.path)) if request.book else Reading()
                for entry in entries(file.path, list[Problem](), file.shown):
                    yield file, entry, own.overruled_by(request.reading)


def _narrow(folder: Path, settings: Mapping[str, str]) -> None:
    """An example with all the files of its book keeps all its methods."""
    with editing(folder) as text:
        text.set(["rules"], settings["rules"])
        for name in (absent := [name for name in text.at(["files"]) if not (folder / name).exists()]):
            text.set(["files", name], None)
        for name in [name for name in text.at(["methods"]) if absent and name != settings["method"]]:
            text.set(["methods", name], None)


def _is_model(path: Path) -> bool:
    """By a key that no mapping has, so that a model with faults is still taken for one."""
    with path.open("rb") as file:
        return bool(re.search(rb"""(?m)^["']?(rates|seed|paths)["']? *:""", file.read(1_000_000)))


def _describe(path: Path) -> BookFile:
    status, suffix = path.stat(), path.suffix.lower()
    role = "mapping" if suffix in _MAPPINGS else "record" if suffix in _RECORDS else "table"
    role = "model" if role == "mapping" and _is_model(path) else role
    role = "book" if path.name.lower() == BOOK and path.with_name(BOOK).exists() else role
    return BookFile(path.name, status.st_size, role, f"{status.st_mtime_ns:x}-{status.st_size:x}-{status.st_ino:x}")
