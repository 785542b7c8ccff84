"""The rule sets that the server offers: the shipped ones, and the folders in the workspace."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path

from ...base.documents import read_document
from ...rulesets.folders import MANIFEST, Folder
from ...rulesets.releases import find, is_shipped, shipped_names
from ...rulesets.ruleset import RuleSet, sound_rule_set
from .workspace import Workspace, refusal


class Library:
    def __init__(self, workspace: Workspace) -> None:
        self.workspace = workspace
        self._load = lru_cache(maxsize=12)(lambda folder, _revision: sound_rule_set(folder))

    def own_names(self) -> list[str]:
        names = (path.parent.name for path in self.workspace.rules.glob(f"[!.]*/{MANIFEST}"))
        return sorted(name for name in names if not is_shipped(name))

    def folder(self, name: str) -> Folder:
        """Checked, with all that it inherits from, to lie within the workspace or to be shipped."""
        return self._checked(name)[0]

    def revision(self, name: str) -> str:
        """Changes with any file of the rule set or of its parents."""
        return self._checked(name)[1]

    def load(self, name: str) -> RuleSet:
        return self._load(*self._checked(name))

    def require_confined(self, folder: Path) -> None:
        """For a rule set that lies elsewhere in the workspace, as in a pack."""
        for _ in self._files(folder, set()):
            pass

    def _checked(self, name: str) -> tuple[Folder, str]:
        if is_shipped(name) and "/" not in name:
            folder = find(name, Folder(self.workspace.scratch, ""))
            if folder.release:
                return folder, "shipped"
        path = self.workspace.child(self.workspace.rules, name)
        if not (path / MANIFEST).is_file():
            raise refusal("not-found", f"there is no rule set '{name}'.")
        digest = hashlib.sha256()
        for file in self._files(path, set()):
            digest.update(
                os.fsencode(file.relative_to(self.workspace.root)) + hashlib.sha256(file.read_bytes()).digest()
            )
        return Folder(path.resolve(), name), digest.hexdigest()[:24]

    def _files(self, folder: Path, seen: set[Path]) -> Iterator[Path]:
        folder = self.workspace.confined(folder).resolve()
        folder = folder.parent if folder.name == MANIFEST else folder
        if folder in seen or not (folder / MANIFEST).is_file():
            return
        seen.add(folder)
        for path in sorted(folder.rglob("*")):
            if path.is_symlink():
                raise refusal("forbidden", f"'{path.name}' in {folder.name} is a link.", "Put a copy in its place.")
            if path.is_file() and not path.name.startswith("."):
                yield path
        manifest = read_document((folder / MANIFEST).read_bytes(), f"{folder.name}/{MANIFEST}", [])
        bases = manifest.child("method_bases")
        for parent in filter(None, (manifest.text("extends"), manifest.text("shipped_rules"), *map(bases.text, bases))):
            if parent not in shipped_names():
                yield from self._files(folder / parent, seen)
