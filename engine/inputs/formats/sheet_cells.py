"""A sheet's cells as text, and what their values do not show: uncalculated formulas and merged cells."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from functools import partial

import polars as pl

from ...base.progress import report
from .archives import refusal
from .sheet_xml import Batch, UnusualSpelling, matched, parsed
from .workbook_parts import Parts, unescaped

# Excel's million rows with forty columns.
MAX_CELLS, MAX_ROWS = 42_000_000, 1_048_576
_ZERO = r"^(?:[-+]?[0.]*(?:[eE].*)?|false)$"
_NO_DATE = "#VALUE!"
_ROW, _COLUMN, _TYPE, _VALUE, _TEXT = map(pl.col, ("row", "column", "type", "value", "text"))


@dataclass(frozen=True)
class Merged:
    name: str
    rows: range
    columns: range


@dataclass(frozen=True)
class SheetCells:
    """`cells` has the row, column and text of each cell with a value, in order, and whether it is `exact`: not text.

    Rows and columns count from 0. `span` counts the blank cells too, up to the last of each row.
    `uncalculated` names the first formula without a value.
    """

    cells: pl.DataFrame
    height: int
    span: int
    uncalculated: str
    merged: list[Merged]

    def rows(self, start: int, stop: int) -> pl.DataFrame:
        return self.cells[self.cells["row"].search_sorted(start) : self.cells["row"].search_sorted(stop)]

    def holds_value(self, merged: Merged) -> bool:
        own = self.rows(merged.rows.start, merged.rows.stop)
        is_within = own["column"].is_between(merged.columns.start, merged.columns.stop, closed="left")
        return (own["text"].filter(is_within).str.strip_chars() != "").any()


def read_cells(parts: Parts, part: str, room: int, most_rows: int | None) -> SheetCells:
    """`room` is the span that is left to the workbook."""
    # Unpacking does not hold the interpreter, so the shared strings are parsed meanwhile.
    with ThreadPoolExecutor(1) as unpacker:
        unpacking = unpacker.submit(parts.read, part)
        finish = partial(_interpreted, parts, parts.strings)
    xml = unpacking.result()
    try:
        return _gathered(matched(xml, finish), parts.name, room, most_rows)
    except UnusualSpelling:
        return _gathered(parsed(xml, finish), parts.name, room, most_rows)


def _gathered(batches: Iterator[Batch], name: str, room: int, most_rows: int | None) -> SheetCells:
    frames, merged, uncalculated, height, span = [], list[str](), "", 0, 0
    for batch in batches:
        report("Reading")
        cells = batch.cells
        ends = cells.group_by(_ROW).agg(_COLUMN.max())
        span += int(ends["column"].sum()) + ends.height
        height = max(height, batch.last_row, ends.select(_ROW.max() + 1).item() or 0)
        if span > room or height > MAX_ROWS:
            message = f"it spans more than {MAX_CELLS:,} cells."
            raise refusal(name, message, "Delete unused rows and columns, or save it as CSV.", "too-large")
        uncalculated = uncalculated or next(iter(cells["uncalculated"].drop_nulls()), "")
        merged += batch.merged
        frames.append(cells.drop("uncalculated").drop_nulls("text"))
        if most_rows and height >= most_rows:
            height = most_rows
            break
    ranges = (_merged(one, height) for one in merged)
    cells = _in_order(pl.concat(frames)).filter(height > _ROW)
    return SheetCells(
        cells, height, span, uncalculated, [one for one in ranges if len(one.rows) * len(one.columns) > 1]
    )


def _in_order(cells: pl.DataFrame) -> pl.DataFrame:
    places = cells["row"] * MAX_CELLS + cells["column"]
    if (places.diff() > 0).all():
        return cells
    if places.is_duplicated().any():
        raise ValueError("two cells have the same place")
    return cells[places.arg_sort()]


def _merged(name: str, height: int) -> Merged:
    from openpyxl.utils import range_boundaries

    left, top, right, bottom = range_boundaries(name)
    return Merged(name, range((top or 1) - 1, bottom or height), range((left or 1) - 1, right or 1 << 14))


def _interpreted(parts: Parts, strings: pl.Series, batch: Batch) -> Batch:
    from openpyxl.utils import column_index_from_string

    cells = batch.cells.with_columns(_TYPE.fill_null("n"), pl.col("style").fill_null(0))
    if (cells["row"] < 1).any():
        raise ValueError("rows count from 1")
    letters = cells["letters"].unique()
    columns = pl.Series([column_index_from_string(one) - 1 for one in letters], dtype=pl.Int64)
    cells = cells.with_columns(text=_texts(parts, strings, cells)).select(
        _ROW - 1,
        _TEXT,
        column=columns.gather(cells["letters"].cast(pl.Enum(letters)).to_physical()),
        exact=_TYPE.is_in(["n", "b", "d"]) & (_TEXT != _NO_DATE),
        uncalculated=_uncalculated(parts.is_stale) if cells["has_formula"].any() else pl.lit(None, pl.String),
    )
    return replace(batch, cells=cells)


def _uncalculated(is_stale: bool) -> pl.Expr:
    """A program that cannot calculate writes no value, or a zero in a workbook that asks to be calculated."""
    value = _VALUE.str.strip_chars()
    is_missing = value.is_null() | ((value == "") & ~_TYPE.is_in(["str", "inlineStr"]))
    is_doubtful = (_TYPE != "s") & value.str.contains(_ZERO) & is_stale
    return pl.when(pl.col("has_formula") & (is_missing | is_doubtful)).then(pl.format("{}{}", "letters", _ROW))


def _texts(parts: Parts, strings: pl.Series, cells: pl.DataFrame) -> pl.Series:
    """Most cells are shared strings or ordinary numbers. Python converts each different one of the rest once."""
    kind, stored = cells["type"], cells["value"]
    values = stored.set(((stored == "") & (kind != "inlineStr")).fill_null(False), None)
    is_day, is_span = (cells["style"].is_in(styles) for styles in (parts.date_styles, parts.duration_styles))
    is_number, is_shared = kind == "n", kind == "s"
    numbers = values.cast(pl.Float64, strict=False)
    # In this range polars writes a number as Python does.
    is_ordinary = is_number & ~is_day & numbers.abs().is_between(1e-4, 1e15).fill_null(False)
    texts = values.clone()

    def put(rows: pl.Series, convert: Callable[[pl.Series], pl.Series]) -> None:
        if len(positions := (rows & values.is_not_null()).arg_true()):
            texts.scatter(positions, convert(values.gather(positions)))

    put(is_shared, lambda own: strings.gather(own.str.strip_chars().cast(pl.UInt32)))
    put(is_ordinary, lambda _: numbers.filter(is_ordinary).cast(pl.String).str.strip_suffix(".0"))
    put(is_number & ~is_day & ~is_ordinary, _each(_number))
    put(is_number & is_day & ~is_span, _each(partial(_day, parts.epoch, False)))
    put(is_number & is_span, _each(partial(_day, parts.epoch, True)))
    put(kind == "b", _each(lambda text: bool(int(text))))
    put(kind == "d", _each(_written_day))
    put((kind == "inlineStr") | (kind == "str"), unescaped)
    return texts


def _each(convert: Callable[[str], object]) -> Callable[[pl.Series], pl.Series]:
    return lambda values: values.replace_strict({value: _text(convert(value)) for value in values.unique()})


def _number(text: str) -> float:
    return float(text) if any(sign in text for sign in ".eE") else int(text)


def _day(epoch: datetime.datetime, is_span: bool, text: str) -> object:
    from openpyxl.utils.datetime import from_excel

    number = _number(text)
    try:
        return from_excel(number, epoch, is_span)
    except (OverflowError, ValueError):
        return _NO_DATE


def _written_day(text: str) -> object:
    from openpyxl.utils.datetime import from_ISO8601

    return from_ISO8601(text)


def _text(value: object) -> str:
    if isinstance(value, datetime.datetime):
        return value.date().isoformat()
    return value if isinstance(value, str) else str(value).lower().removesuffix(".0")
