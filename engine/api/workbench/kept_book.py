"""A book.yaml that came from a browser: it reaches nothing outside the workspace, and names no path of the server."""

from __future__ import annotations

import os
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from ...base.documents import Map
from ...base.problems import Place, Problem, RegcapError
from ...inputs.book.book_file import BOOK, Book
from ...inputs.book.mapping_file import read_checked, shipped_mappings
from ...rulesets.folders import MANIFEST, Folder
from ...rulesets.releases import are_same, find, is_shipped, newest
from .workspace import Workspace


@dataclass(kw_only=True)
class KeptBook(Book):
    workspace: Workspace

    @classmethod
    def of(cls, workspace: Workspace, folder: Path) -> KeptBook | None:
        if not (path := workspace.confined(folder / BOOK)).is_file():
            return None
        return cls(folder, BOOK, read_checked(path, BOOK, "book"), workspace=workspace)

    def _reached(self, holder: Map, key: str) -> Path:
        """Judged before anything is looked up there, so that the answer tells nothing about the server's files."""
        text = holder.text(key)
        if text.isprintable() and not Path(text).anchor:
            path = Path(os.path.realpath(self.folder / text))
            if path.is_relative_to(self.workspace.root):
                return path
        remedy = "Add the mapping to this book, and give its name alone." if key == "mapping" else "Choose a rule set."
        raise RegcapError(Problem("forbidden", f"this '{key}' leads out of the workspace.", remedy, holder.at(key)))

    def mapping_files(self) -> Iterator[Path]:
        entries = self.document.child("files")
        for entry in map(entries.child, entries):
            if "mapping" in entry and entry.text("mapping") not in shipped_mappings():
                yield self._reached(entry, "mapping")

    def rules(self) -> str | None:
        """What the library calls its rule set. The newest version of a shipped one goes by the plain name."""
        text, place = self.document.text("rules"), self.document.at("rules")
        if not text:
            return None
        if is_shipped(text) and Path(text).name == text:
            plain, beside = text.partition("@")[0], self.beside
            return plain if are_same(find(text, beside, place), find(plain, beside)) else text
        path = self._reached(self.document, "rules")
        path = path.parent if path.name == MANIFEST else path
        if path.parent != self.workspace.rules or not os.path.isfile(path / MANIFEST):  # noqa: PTH113
            remedy = "Choose a rule set, or copy this one into the workspace's folder 'rules'."
            raise RegcapError(Problem("rule-set", f"the workspace has no rule set '{text}'.", remedy, place))
        return path.name

    @property
    def beside(self) -> Folder:
        return Folder(self.folder, "")

    def files(self, remarks: list[Problem]) -> list[Path]:
        own: list[Problem] = []
        try:
            found = super().files(own)
        except RegcapError as error:
            raise RegcapError(map(self._relative, error.problems)) from None
        remarks += map(self._relative, own)
        return list(map(self.workspace.confined, found))

    def _relative(self, problem: Problem) -> Problem:
        if not problem.place or not (path := Path(problem.place.file)).is_absolute():
            return problem
        return replace(problem, place=Place(self.name_of(path) if path != self.folder else path.name))


def as_stated(workspace: Workspace, folder: Path, rules: str) -> str:
    """How a book names one of the library's rule sets, so that the command line finds the same."""
    if is_shipped(rules):
        return rules if "@" in rules else newest(rules)
    return Path(os.path.relpath(workspace.rules / rules, folder)).as_posix()
