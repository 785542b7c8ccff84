"""Find and read a mapping, and lay one over another."""

from __future__ import annotations

import hashlib
import json
import os
from pathlib import Path
from typing import Any

from regcap.validators.schema import FileKind, check_schema

from ...base import cache
from ...base.documents import Map, Seq, read_document
from ...base.installation import installed
from ...base.problems import Place, Problem, RegcapError, raise_errors, suggest
from ..names import header_key

FORMAT = 1
# These are merged name by name. A later list adds to an earlier one, and any other entry replaces it.
_MERGED = ("columns", "values", "constants", "computed", "sheets")
_ADDED = ("ignore", "leave_out")


def shipped_mappings() -> dict[str, Path]:
    return {path.stem: path for path in sorted(installed("mappings").glob("*.yaml"))}


def find_mapping(name: str | os.PathLike[str], beside: Path = Path(), place: Place | None = None) -> tuple[Path, str]:
    """A shipped one by its name, or a file. Also gives how messages call it."""
    text, shipped = os.fspath(name), shipped_mappings()
    if text in shipped:
        return shipped[text], f"mappings/{text}.yaml"
    if not os.path.isfile(beside / text):  # noqa: PTH113 - false, not an error, on an impossible name
        remedy = suggest(text, shipped, f"Check the path, or name one of: {', '.join(shipped)}.")
        raise RegcapError(Problem("file", f"there is no mapping '{text}'.", remedy, place))
    return beside / text, getattr(name, "shown", os.path.normpath(beside / text))


def read_checked(path: Path, shown: str, kind: FileKind) -> Map:
    try:
        content = path.read_bytes()
    except OSError as error:
        raise RegcapError(Problem("file", f"cannot be read: {error.strerror}.", "", Place(shown))) from None
    return checked(content, shown, kind)


def checked(content: bytes, shown: str, kind: FileKind) -> Map:
    problems: list[Problem] = []
    document = read_document(content, shown, problems)
    if isinstance(version := document.get("format"), int) and version > FORMAT:
        message = f"this file has format {version}, and this regcap reads format {FORMAT}."
        raise RegcapError(Problem("format", message, "Install a newer regcap.", document.at("format")))
    for key in [key for key in (*_MERGED, *_ADDED, "files", "methods", "settled") if document.get(key, 0) is None]:
        del document[key]
    # The schemas take long to load. Only the verdict is stored, and nothing of what the file says.
    verdict = f"sound {kind} {hashlib.sha256(content).hexdigest()}"
    if not cache.load(verdict):
        raise_errors([*problems, *check_schema(document, kind)])
        cache.store(True, verdict)
    return document


def laid_over(under: Map, over: Map) -> Map:
    whole = under.clone()
    # A constant takes the place of a computed column, which would otherwise be made after it.
    if fixed := set(map(header_key, over.child("constants"))):
        computed = under.child("computed")
        if replaced := tuple(name for name in computed if header_key(name) in fixed):
            whole["computed"] = computed.clone(replaced)
    kept = whole.clone()
    for key in over:
        whole.adopt(over, key)
        if key in _ADDED and key in under:
            both = whole[key] = Seq(over.at(key))
            for own in (under[key], over[key]):
                both.written |= {len(both) + position: text for position, text in own.written.items()}
                both.places |= {len(both) + position: place for position, place in own.places.items()}
                both += own
        elif key in _MERGED and key in under:
            merged = whole[key] = kept.child(key).clone()
            for name in over[key]:
                merged.adopt(over[key], name)
                if key in ("values", "sheets") and name in under[key]:
                    merged[name] = laid_over(under[key][name], over[key][name])
    return whole


def as_plain(holder: Map | Seq) -> Any:
    """For an audit record: every value as it was typed."""
    entries = holder.items() if isinstance(holder, Map) else enumerate(holder)
    plain = {
        key: as_plain(value) if isinstance(value, Map | Seq) else "" if value is None else holder.written[key]
        for key, value in entries
    }
    return plain if isinstance(holder, Map) else list(plain.values())


def from_plain(plain: Any, shown: str) -> Map:
    return checked(json.dumps(plain, ensure_ascii=False).encode(errors="replace"), shown, "mapping")
