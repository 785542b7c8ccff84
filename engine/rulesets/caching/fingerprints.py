"""All that a rule set is made from, found without loading it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from ...base.documents import read_document
from ...base.folder_state import FolderState
from ...base.joint_saves import finish_save
from ...base.problems import RegcapError
from .. import releases
from ..folders import MANIFEST, SUFFIXES, Folder, shipped


@dataclass(frozen=True)
class Fingerprint:
    """`key` covers every file's name and content, and how messages name it. `changed` has the files' times."""

    key: str
    changed: Mapping[str, int]


def fingerprint(folder: Folder) -> Fingerprint | None:
    """None if that cannot be told. Loading the rule set then says what is wrong, if anything is."""
    line: list[Folder] = []
    try:
        _follow(folder, line)
        own = FolderState(SUFFIXES, *(one.path for one in line if not one.release))
        ours = FolderState(
            (*SUFFIXES, ".zip"), shipped("rules").path, shipped("params").path, releases.MODEL_TABLES.path
        )
    except (OSError, RegcapError, RecursionError):
        return None
    return Fingerprint(repr((line, own.digest, ours.digest)), own.changed | ours.changed)


def _follow(folder: Folder, line: list[Folder]) -> None:
    """Add the folder and the others that it builds on, as far as the shipped ones."""
    is_new = folder not in line
    line.append(folder)
    if is_new and not folder.release:
        finish_save(folder.path)
        manifest = read_document((folder / MANIFEST).read(), folder.shown, [])
        bases = manifest.child("method_bases")
        for name in (manifest.text("extends"), manifest.text("shipped_rules"), *map(bases.text, bases)):
            if name and name not in releases.shipped_names():
                _follow(releases.find(name, folder), line)
