"""Write a cell's adjustment or comment as a row of the book's files, and take one out. Other rows stay as they are."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from ....base.documents import as_text
from ....base.problems import Place
from ....inputs.book.book_file import BOOK, Book
from ....rulesets.returns.layout import Address, Template
from ...close.by_hand import FROM_WORKBENCH
from ..book_text import BookText
from ..workspace import refusal
from .messages import NewRemark


@dataclass(frozen=True)
class Rewrite:
    """None stands for a file that is not there."""

    path: Path
    before: bytes | None
    after: bytes | None


def with_row(book: Book, template: Template, address: Address, remark: NewRemark) -> Rewrite:
    """A file in another layout, notation or encoding is left alone, and the row goes into one beside it."""
    lines = zip(("sheet", "row", "column"), template.axes, address[1:], strict=True)
    row = {"template": template.code} | {axis: own[name].code if name else "" for axis, own, name in lines}
    if remark.amount is None:
        stem, row = "comments", row | {"comment": _inert(remark.text)}
    else:
        stem, row = "adjustments", row | {"amount": _plain(remark.amount), "reason": _inert(remark.text)}
    row["author"] = _inert(remark.author)
    for path in (book.folder / f"{stem}{ending}.csv" for ending in ("", FROM_WORKBENCH)):
        if not book.entry(path).keys() <= {"table", "methods"} or path.is_symlink():
            continue
        before = path.read_bytes() if path.exists() else None
        if after := _appended(_line(list(row), "\n") if before is None else before, row):
            return Rewrite(path, before, after)
    raise refusal("conflict", f"{path.name} is not as the workbench writes it.", "Add the row to it yourself.")


def _plain(amount: float) -> str:
    """1.125 could be read as a thousand and more, and 1.1250 cannot."""
    return re.sub(r"(\.[0-9]{3})$", r"\g<1>0", repr(amount).removesuffix(".0"))


def _inert(text: str) -> str:
    """The space keeps a spreadsheet from running it as a formula, and regcap reads the text without it."""
    return " " * text.startswith(("=", "+", "-", "@")) + " ".join(text.split())


def _line(cells: Sequence[str], ending: str) -> bytes:
    csv.writer(text := io.StringIO(), lineterminator=ending).writerow(cells)
    return text.getvalue().encode(errors="replace")


def _appended(content: bytes, row: Mapping[str, str]) -> bytes | None:
    with suppress(UnicodeDecodeError, csv.Error):
        header, *rows = list(csv.reader(io.StringIO(content.decode("utf-8-sig"), newline=""))) or [[]]
        amounts = (cell for own in rows for name, cell in zip(header, own, strict=False) if name == "amount")
        if row.keys() <= set(header) and not any("," in amount for amount in amounts):
            ending = "\r\n" if b"\r\n" in content else "\n"
            content += ending.encode() * (not content.endswith(b"\n"))
            return content + _line([row.get(name, "") for name in header], ending)
    return None


def without_row(book: Book, place: Place) -> Iterator[Rewrite]:
    """A file goes with its last row, and so does its entry in book.yaml."""
    path = next((one for one in book.files([]) if book.name_of(one) == place.file), None)
    before = path.read_bytes() if path and path.suffix.lower() == ".csv" else b""
    lines = before.splitlines(keepends=True)
    rows = list(_rows(lines)) if b"\0" not in before else []
    if not path or not (own := next((one for one in rows[1:] if one.start + 1 == place.line), None)):
        message = f"it stands in {place.file}, which the workbench cannot rewrite."
        raise refusal("conflict", message, "Take it out there, and add the file again.")
    rest = b"".join([*lines[: own.start], *lines[own.stop :]]) if len(rows) > 2 else None
    text = BookText(as_text(stated := (book.folder / BOOK).read_bytes()))
    if rest is None and (key := text.key(["files"], place.file)) in text.at(["files"]):
        text.set(["files", key], None)
        yield Rewrite(book.folder / BOOK, stated, text.text.encode())
    yield Rewrite(path, before, rest)


def _rows(lines: Sequence[bytes]) -> Iterator[range]:
    """The lines of each row that is not empty. A quoted cell may span several."""
    texts = [line.decode("latin-1") for line in lines]
    reader, start = csv.reader(texts, delimiter=max(",;\t|", key="".join(texts[:1]).count)), 0
    with suppress(csv.Error):
        for cells in reader:
            if any(map(str.strip, cells)):
                yield range(start, reader.line_num)
            start = reader.line_num
