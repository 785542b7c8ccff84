"""Read separated text. A row with too few or too many cells is refused, never padded or cut."""

from __future__ import annotations

import codecs
import csv
import io
import itertools
import re
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

import polars as pl

from ...base.problems import Place, Problem, RegcapError
from ..text_sheet import Saved, TextSheet, without_empty_rows
from .archives import Entry
from .csv_lines import MAX_LINE_BYTES, record_lines
from .encodings import UTF8, as_utf8, narrow_chunks
from .headers import ROWS_SEARCHED, Headers

SEPARATORS = {",": "commas", ";": "semicolons", "\t": "tabs", "|": "pipes"}
_STATED = re.compile(r'"?sep=([^\w"\r\n])"?[,;\t|]*\r?\n', re.IGNORECASE | re.ASCII)
_HEAD_BYTES = 1 << 17
_SAVE_AS = "Save it again as 'CSV UTF-8'."


@dataclass(frozen=True)
class Layout:
    """The rows start on `first_line`, which is `offset` bytes into the text."""

    name: str
    separator: str
    headers: dict[str, str]
    header_line: int
    first_line: int
    offset: int
    above: int

    def scan(self, rows: bytes, types: Mapping[str, pl.DataType] | None = None) -> pl.LazyFrame:
        # polars takes the width from the first line, which may be an empty one.
        first = rows[: max(rows.find(b"\n"), 0)]
        has_header = first.count(self.separator.encode()) != len(self.headers) - 1 or b'"' in first or not first.strip()
        keys = {f"c{position}": key for position, key in enumerate(self.headers)}
        return pl.scan_csv(
            f"{self.separator.join(keys)}\n".encode() + rows if has_header else rows,
            separator=self.separator,
            has_header=has_header,
            schema={name: (types or {}).get(key, pl.String()) for name, key in keys.items()},
            truncate_ragged_lines=True,
        ).rename(keys)

    def saved(self, encoding: str, packing: tuple[str, ...], headers: Headers, last_line: int | None) -> Saved:
        """`last_line` is given if that line has no line end."""
        form = (*packing, f"{SEPARATORS.get(self.separator, repr(self.separator))}", encoding)
        remarks = []
        if last_line and list(self.headers)[-1] in headers.known:
            place = Place(self.name, last_line, list(self.headers.values())[-1])
            remedy = "If this cell is whole, add a line end."
            remarks.append(
                Problem("cut-off", "the last line has no end, as in a file that was cut off.", remedy, place, "warning")
            )
        return Saved(
            headers.reading,
            (*form, *headers.renamed(self.headers)),
            self.above,
            presumes_point=self.separator == ",",
            remarks=tuple(remarks),
        )


def read_csv(entry: Entry, headers: Headers) -> TextSheet:
    with entry.open() as stream:
        wide, chunks = narrow_chunks(stream.read, entry.name, entry.size)
        content = b"".join(chunks)
    return parse_csv(content, entry.name, 1, headers, entry.packing, wide)


def parse_csv(
    content: bytes,
    name: str,
    first_line: int = 1,
    headers: Headers | None = None,
    packing: tuple[str, ...] = (),
    wide: str | None = None,
) -> TextSheet:
    headers = headers or Headers()
    content, encoding = as_utf8(content, Place(name, first_line), headers.reading.encoding)
    layout = find_layout(content, Place(name, first_line), headers)
    content = content[layout.offset :]
    with ThreadPoolExecutor(1) as counter:
        counting = counter.submit(
            record_lines, content, layout.separator, len(layout.headers), Place(name, layout.first_line)
        )
        try:
            cells = layout.scan(content).collect()
        except pl.exceptions.PolarsError:
            cells = None
    lines = counting.result()
    if cells is None or len(lines) != cells.height:
        raise unreadable(name)
    unended = int(lines[-1]) if content[-1:].strip() else None
    saved = layout.saved(wide or encoding or UTF8, packing, headers, unended)
    return without_empty_rows(TextSheet(name, layout.headers, cells, layout.header_line, lines, saved))


def unreadable(name: str) -> RegcapError:
    return RegcapError(Problem("file", "its rows cannot be told apart.", _SAVE_AS, Place(name)))


def find_layout(content: bytes, start: Place, headers: Headers) -> Layout:
    """The separator is the one under which a row names the most known columns."""
    first_line, mark = start.line or 1, len(codecs.BOM_UTF8) * content.startswith(codecs.BOM_UTF8)
    end = content.find(b"\n", _HEAD_BYTES, MAX_LINE_BYTES) + 1
    if not end and len(content) > MAX_LINE_BYTES:
        raise RegcapError(Problem("too-large", f"a line is longer than {MAX_LINE_BYTES:,} bytes.", _SAVE_AS, start))
    lines = io.StringIO(content[mark : end or None].decode(), newline="\n").readlines()
    stated = _STATED.fullmatch(lines[0]) if lines else None
    if stated and not stated[1].isascii():
        raise RegcapError(Problem("file", f"'{stated[1]}' cannot be a separator.", _SAVE_AS, start))
    found = []
    for separator in [stated[1]] if stated else SEPARATORS:
        rows, ends = _first_rows(["\n", *lines[1:]] if stated else lines, separator)
        if (header := headers.find(rows)) is not None:
            found.append((headers.score(rows[header]), separator, rows, ends, header))
    if not found:
        raise RegcapError(Problem("file", "there is no header.", "The first line must name the columns.", start))
    _, separator, rows, ends, header = max(found, key=lambda candidate: candidate[0])
    places = [Place(start.file, first_line + line) for line in ends]
    headers.refuse_rows_above(rows, places, header)
    return Layout(
        start.file,
        separator,
        headers.name(_as_wide_as_rows(rows[header], rows[header + 1 :], separator), places[header]),
        first_line + ends[header],
        first_line + ends[header + 1],
        mark + len("".join(lines[: ends[header + 1]]).encode()),
        header,
    )


def _as_wide_as_rows(header: list[str], rows: list[list[str]], separator: str) -> list[str]:
    """Some programs end only the header, or only the rows, with a separator. A comma there may be a decimal one."""
    rows = [row for row in rows if "".join(row).strip()]
    if len(widths := set(map(len, rows))) != 1:
        return header
    if (width := widths.pop()) < len(header) and not "".join(header[width:]).strip():
        return header[:width]
    is_padded = width == len(header) + 1 and separator != "," and not any(row[-1].strip() for row in rows)
    return [*header, ""] if is_padded else header


def _first_rows(lines: list[str], separator: str) -> tuple[list[list[str]], list[int]]:
    """The rows, and how many lines precede each and the next."""
    reader, rows, ends = csv.reader(lines, delimiter=separator), [], [0]
    try:
        for row in itertools.islice(reader, ROWS_SEARCHED):
            rows.append(row)
            ends.append(reader.line_num)
    except csv.Error:
        # The rows that matter are checked again, with their lines.
        pass
    return rows, ends
