"""Open Excel workbooks, and read each sheet as a table."""

from __future__ import annotations

import io
import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import polars as pl

from ...base.problems import Place, Problem, RegcapError, suggest
from ..text_sheet import Saved, TextSheet, without_empty_rows
from .archives import Entry, refusal, refusing_damage
from .headers import ROWS_SEARCHED, Headers
from .sheet_cells import MAX_CELLS, SheetCells, read_cells
from .workbook_parts import Parts, safe_archive

MAX_BYTES = 2_000_000_000
MAX_RULE_BOOK_BYTES = 50_000_000


@contextmanager
def _reading(name: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            yield
    except (RegcapError, MemoryError):
        raise
    # A damaged workbook can fail anywhere in the library, with any error.
    except Exception:
        message = "this cannot be read as an Excel workbook."
        raise refusal(name, message, "Save it as .xlsx, without a password.") from None


def open_workbook(path: Path) -> Any:
    """A workbook of rules, with the values that Excel last calculated, and each cell's format."""
    import openpyxl

    name = str(path)
    with refusing_damage(name):
        content = path.read_bytes()
    with _reading(name):
        safe_archive(name, content, MAX_RULE_BOOK_BYTES)
        return openpyxl.load_workbook(io.BytesIO(content), data_only=True)


def read_workbook(
    entry: Entry, headers: Headers, remarks: list[Problem], most_rows: int | None = None
) -> list[TextSheet]:
    content = entry.read()
    with _reading(entry.name):
        parts = Parts(entry.name, content, MAX_BYTES)
    sheets, problems, room = [], list[Problem](), MAX_CELLS
    for page in parts.pages:
        name, own = f"{entry.name}[{page.title}]", headers.for_sheet(page.title)
        if "skip" in own.reading.mapping:
            continue
        if page.title.lower() in map(str.lower, headers.reading.skip) or not page.is_visible:
            why = "is left out, as asked" if page.is_visible else "is hidden, and is not read"
            remarks.append(Problem("not-read", f"this sheet {why}.", "", Place(name), "warning"))
            continue
        with _reading(entry.name):
            found = read_cells(parts, page.part, room, most_rows)
        room -= found.span
        try:
            sheets += _as_sheet(found, name, entry, own)
        except RegcapError as error:
            problems += error.problems
    stated, titles = headers.reading.mapping.child("sheets"), [title.strip().lower() for title in parts.titles]
    for title in (title for title in stated if title.lower() not in titles and "skip" not in stated.child(title)):
        remedy = suggest(title, parts.titles, "Check the workbook.")
        remarks.append(Problem("mapping", f"{entry.name} has no sheet '{title}'.", remedy, stated.at(title), "warning"))
    if problems or not sheets:
        raise RegcapError(problems or Problem("file", "it has no sheet with a table.", "", Place(entry.name)))
    return sheets


def _as_sheet(found: SheetCells, name: str, entry: Entry, headers: Headers) -> list[TextSheet]:
    first: list[list[str]] = [[] for _ in range(min(found.height, ROWS_SEARCHED))]
    for row, column, text in found.rows(0, ROWS_SEARCHED).select("row", "column", "text").iter_rows():
        first[row] += [*[""] * (column - len(first[row])), text]
    header = headers.find(first)
    if header is None:
        return []
    places = [Place(name, line) for line in range(1, len(first) + 1)]
    height, filled = found.height - header - 1, set(found.rows(header, found.height)["column"].unique())
    if len(filled) * height > MAX_CELLS:
        raise refusal(name, f"it spans more than {MAX_CELLS:,} cells.", "Save it as CSV.", "too-large")
    titles = [*first[header], *[""] * (max(filled) + 1)][: max(filled) + 1]
    if headers.score(titles)[0]:
        headers.refuse_rows_above(first, places, header)
    else:
        # A cover sheet is passed over later, with a warning, so it may repeat its words.
        titles = [title * (title not in titles[:position]) for position, title in enumerate(titles)]
    named = headers.name(titles, places[header])
    positions = {key: position for position, key in enumerate(named) if position in filled}
    columns = found.rows(header + 1, found.height).partition_by("column", as_dict=True)
    cells, exact = {}, {}
    for key, position in positions.items():
        own = columns.get((position,), found.cells.clear())
        rows = own["row"] - (header + 1)
        cells[key] = pl.repeat(None, height, dtype=pl.String, eager=True).scatter(rows, own["text"])
        exact[key] = pl.repeat(True, height, eager=True).scatter(rows, own["exact"])
    written = {key: named[key] for key in positions}
    form = (*entry.packing, "Excel", *headers.renamed(written))
    saved = Saved(headers.reading, form, header, presumes_point=False, is_member=True, exact=exact)
    sheet = TextSheet(name, written, pl.DataFrame(cells), header + 1, header + 2, saved)
    if found.uncalculated and not headers.known.isdisjoint(positions):
        message = f"the formula in {found.uncalculated} was never calculated."
        raise refusal(name, message, "Open the workbook in Excel, and save it.", "spreadsheet-error")
    _refuse_merged(sheet, found, {key: at for key, at in positions.items() if key in headers.known})
    return [without_empty_rows(sheet)]


def _refuse_merged(sheet: TextSheet, found: SheetCells, read: Mapping[str, int]) -> None:
    """All but one cell of a range would be read as blank. `read` gives the position of each column that matters."""
    for one in found.merged:
        keys = [key for key, position in read.items() if position in one.columns]
        if keys and one.rows.stop > (sheet.header_line or 0) and found.holds_value(one):
            place = Place(sheet.name, one.rows.stop, sheet.headers[keys[0]])
            remedy = "Unmerge the table's cells, and fill in each."
            raise RegcapError(Problem("merged-cells", f"the cells {one.name} are merged.", remedy, place))
