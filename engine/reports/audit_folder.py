"""What an audit folder holds, and its checksums."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Mapping
from pathlib import Path

FORMAT = 2
RECORD, SCHEMA, CHECKSUMS = "record.json", "record.schema.json", "checksums.sha256"
REPORT, WORKBOOK = "report.html", "workbook.xlsx"
RULES, INPUTS, BOOK = "rules", "inputs", "book"
# The kinds of warning that rest on what lay around the run, which a trail does not keep.
CIRCUMSTANTIAL = ("outdated", "seal", "not-read")
# What a file manager or an open spreadsheet leaves in a folder.
LITTER = re.compile(r"(?:.*/)?(?:\.DS_Store|Thumbs\.db|desktop\.ini|\._[^/]*|~\$[^/]*\.xls[xm]|\.~lock\.[^/]*#)")


def sha256(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def contents(folder: Path) -> dict[str, Path]:
    """Every file but the checksums, by its path within the folder."""
    files = {path.relative_to(folder).as_posix(): path for path in sorted(folder.rglob("*")) if not path.is_dir()}
    files.pop(CHECKSUMS, None)
    return files


def write_checksums(folder: Path, known: Mapping[str, str] | None = None) -> str:
    """In the format of sha256sum. Gives the seal: the checksum of that list. What is `known` is not read again."""
    lines = (f"{(known or {}).get(name) or sha256(path)}  {name}\n" for name, path in contents(folder).items())
    (folder / CHECKSUMS).write_text("".join(lines), encoding="utf-8", newline="")
    return sha256(folder / CHECKSUMS)


def read_checksums(folder: Path) -> dict[str, str]:
    lines = (folder / CHECKSUMS).read_text(encoding="utf-8", errors="replace").splitlines()
    return {name: checksum for checksum, _, name in (line.partition("  ") for line in lines if line)}
