"""Find a rule set by name: a user's folder, a shipped one, or an older version in the snapshot of its release."""

from __future__ import annotations

import os
from functools import cache
from pathlib import Path

from ..base.documents import read_document
from ..base.problems import Place, Problem, RegcapError, suggest
from .folders import MANIFEST, Folder, shipped

# What a shipped parent means in a manifest of format 1, which had no pins.
FIRST_VERSION = "1.0"
# The tables that the simulation reads are declared like those of a method.
MODEL_TABLES = shipped("simulation") / "tables"


def snapshots() -> list[Folder]:
    """Each holds `params` and `rules` as one release had them. The eldest comes first."""
    files = sorted(
        shipped("params").path.glob("releases/*.zip"), key=lambda path: [int(number) for number in path.stem.split(".")]
    )
    return [Folder(path, f"releases/{path.name}", path) for path in files]


def shipped_names() -> list[str]:
    return sorted(path.parent.name for path in shipped("params").path.glob(f"*/{MANIFEST}"))


def shipped_rule_sets() -> list[Folder]:
    return [shipped("params") / name for name in shipped_names()]


def is_shipped(name: str) -> bool:
    return name.partition("@")[0] in shipped_names()


@cache
def versions(name: str) -> dict[str, Folder]:
    """From the eldest to the newest. A version is taken from the first release that had it, so it never moves."""
    found: dict[str, Folder] = {}
    for folder in (*(snapshot / "params" / name for snapshot in snapshots()), shipped("params") / name):
        if (manifest := folder / MANIFEST).exists():
            found.setdefault(read_document(manifest.read(), manifest.shown, []).text("version"), folder)
    return found


def newest(name: str) -> str:
    """A shipped rule set with the pin of its newest version, as NAME@1.1."""
    return f"{name}@{list(versions(name))[-1]}"


def are_same(one: Folder, other: Folder) -> bool:
    """A bare name means the installed files, and the pin of their version its snapshot."""

    def as_pinned(folder: Folder) -> Folder:
        return [*versions(folder.path.name).values()][-1] if folder in shipped_rule_sets() else folder

    return one == other or as_pinned(one) == as_pinned(other)


def find(name: str | os.PathLike[str], beside: Folder | None = None, place: Place | None = None) -> Folder:
    """A shipped rule set as NAME or NAME@VERSION, or a folder, which `extends` names relative to the child."""
    if isinstance(name, Folder):
        return name
    text = os.fspath(name)
    path = Path(beside.path if beside else "", text)
    path = path.parent if path.name == MANIFEST else path
    is_folder = os.path.isfile(path / MANIFEST)  # noqa: PTH113 - false, not an error, on an impossible name
    if isinstance(name, str) and text in shipped_names():
        folder = shipped("params") / text
        if is_folder and not beside and (path / MANIFEST).resolve() != (folder.path / MANIFEST).resolve():
            message = f"'{text}' is both a shipped rule set and a folder here."
            raise RegcapError(Problem("rule-set", message, f"Write ./{text} for the folder, or rename it."))
        return folder
    if is_folder:
        installed = (one for one in shipped_rule_sets() if (one / MANIFEST).path.samefile(path / MANIFEST))
        return next(installed, None) or Folder(
            path.resolve(), os.path.normpath(Path(beside.shown, text) if beside else path)
        )
    if isinstance(name, str) and is_shipped(text):
        return _version(text, place)
    names = shipped_names()
    remedy = suggest(text, names, f"Name a folder with a {MANIFEST}, or one of: {', '.join(names)}.")
    raise RegcapError(Problem("rule-set", f"there is no rule set '{text}'.", remedy, place))


def _version(text: str, place: Place | None) -> Folder:
    name, _, version = text.partition("@")
    if version not in versions(name):
        remedy = f"It has {', '.join(versions(name))}. A later one comes with a newer regcap."
        raise RegcapError(Problem("rule-set", f"{name} has no version '{version}'.", remedy, place))
    return versions(name)[version]
