"""One file or frame as text cells, before any method has looked at it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Protocol

import numpy as np
import polars as pl

from ..base.arrays import Floats, Ints
from ..base.problems import Place, Problem
from ..language.expressions import Ref
from ..language.method import Column
from .book.mapped_rows import MappedRows
from .cells.samples import Sample
from .names import header_key as header_key
from .options import Reading
from .row_marks import MarkedFile


@dataclass(frozen=True)
class Saved:
    """How the file was saved: its `form` in words, and the rows `above` the header and `empty` below it.

    `exact` marks the cells that were stored as numbers, and `decimals` the signs of columns that were read already;
    those `presumed` were read with a point that nothing showed.
    A member of a workbook or archive need not be a table. Once `is_plain`, numbers and dates are in one form.
    `settled` holds the keys of the columns that a mapping reads or ignores.
    `samples` has cells of the columns that netting dropped.
    """

    reading: Reading = field(default_factory=Reading)
    form: tuple[str, ...] = ()
    above: int = 0
    empty: int = 0
    presumes_point: bool = True
    is_member: bool = False
    is_plain: bool = False
    exact: Mapping[str, pl.Series | bool] = field(default_factory=dict)
    decimals: Mapping[str, str] = field(default_factory=dict)
    presumed: frozenset[str] = frozenset()
    remarks: tuple[Problem, ...] = ()
    settled: frozenset[str] = frozenset()
    samples: Mapping[str, Sample] = field(default_factory=dict)


@dataclass(frozen=True)
class FileShare:
    """One of the files that were netted into a sheet. Its lines are numbered on from `after`."""

    name: str
    after: int
    rows: int
    saved: Saved


class NettedFile(Protocol):
    def take(self, rows: Ints) -> NettedFile: ...

    def marked(self, sheet: TextSheet) -> Sequence[MarkedFile]: ...

    def shares(
        self, column: str, groups: Ints, slopes: Mapping[str, Floats], other: Floats, names: Sequence[str]
    ) -> pl.DataFrame:
        """Read the file again, and add up slope times amount by group and by a column that netting dropped."""


@dataclass(frozen=True)
class Split:
    """How the rows of `whole` were split: each new row's row in `parts`, or -1, and the columns taken from there.

    `origins` gives each new row's row in `whole`.
    """

    whole: TextSheet
    parts: Sequence[TextSheet]
    rows: Ints
    columns: frozenset[str]
    origins: Ints

    def place(self, row: int, column: str) -> Place | None:
        position = int(self.rows[row])
        for sheet in self.parts if header_key(column) in self.columns else ():
            if 0 <= position < sheet.cells.height:
                return sheet.place(position, column)
            position -= sheet.cells.height
        return None


@dataclass(frozen=True)
class MadeRows:
    """Each row's row at a `level` of the method that made it, and the value there that each column shows."""

    result: Any
    rows: Ints
    level: str
    columns: Mapping[str, Ref]


@dataclass(frozen=True)
class TextSheet:
    """`cells` has a text column per `header_key`. `lines` gives each row's line, or just the first row's.

    In a sheet that was netted while reading, `counts` says how many rows of the file each row stands for,
    and `source` can read them again.
    """

    name: str
    headers: dict[str, str]
    cells: pl.DataFrame
    header_line: int | None
    lines: Ints | int
    saved: Saved = field(default_factory=Saved)
    counts: Ints | None = None
    source: NettedFile | None = None
    split: Split | None = None
    files: Sequence[FileShare] = ()
    mapped: MappedRows[TextSheet] | None = None
    made: MadeRows | None = None

    def take(self, rows: Ints) -> TextSheet:
        exact = {key: own if isinstance(own, bool) else own[rows] for key, own in self.saved.exact.items()}
        return replace(
            self,
            saved=replace(self.saved, exact=exact),
            cells=self.cells[rows],
            lines=rows + self.lines if isinstance(self.lines, int) else self.lines[rows],
            counts=None if self.counts is None else self.counts[rows],
            source=self.source and self.source.take(rows),
            mapped=self.mapped and self.mapped.take(rows),
            made=self.made and replace(self.made, rows=self.made.rows[rows]),
        )

    @property
    def line_numbers(self) -> Ints:
        return np.arange(self.cells.height) + self.lines if isinstance(self.lines, int) else self.lines

    @property
    def rows_read(self) -> int:
        if self.split:
            return self.split.whole.rows_read
        if self.mapped:
            return self.mapped.rows_read
        return self.cells.height if self.counts is None else int(self.counts.sum())

    def has(self, column: str) -> bool:
        return header_key(column) in self.headers

    def lacks(self, column: Column) -> bool:
        """Whether the column is required, and neither it nor one that can stand instead of it is here."""
        return column.required and not any(map(self.has, (column.name, *column.instead)))

    def place(self, row: int | None, column: str | None = None) -> Place:
        if self.split and row is not None and column and (place := self.split.place(row, column)):
            return place
        if self.split and self.split.whole.split and row is not None:
            return self.split.whole.place(int(self.split.origins[row]), column)
        header = column and self.headers.get(header_key(column), column)
        if self.mapped and row is not None and column and (copied := self.mapped.copied(row, header_key(column))):
            header = self.mapped.source.headers[copied]
        if row is None:
            return Place(self.name, self.header_line, header)
        line = self.lines + row if isinstance(self.lines, int) else int(self.lines[row])
        file = next((file for file in reversed(self.files) if file.after < line), None)
        return Place(file.name, line - file.after, header) if file else Place(self.name, line, header)


def is_filled(columns: Iterable[str] | None = None) -> pl.Expr:
    cells = pl.all() if columns is None else pl.col(list(columns))
    return pl.any_horizontal(False, cells.str.strip_chars().fill_null("") != "")


def without_empty_rows(sheet: TextSheet) -> TextSheet:
    if not sheet.cells.height or sheet.cells.to_series().str.strip_chars().fill_null("").ne("").all():
        return sheet
    rows = np.flatnonzero(sheet.cells.select(is_filled()).to_series().to_numpy())
    if len(rows) == sheet.cells.height:
        return sheet
    return replace(sheet, saved=replace(sheet.saved, empty=sheet.cells.height - len(rows))).take(rows)
