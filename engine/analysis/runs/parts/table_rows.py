"""Some rows of a typed table, which keep their names and their places in the files."""

from __future__ import annotations

import numpy as np

from ....base.arrays import Floats, Ints, Mask, compacted, take
from ....base.problems import Place
from ....evaluation.rows import Table


class TableRows:
    """`rows` are in ascending order. Nothing is typed again, and a column is copied only when it is asked for."""

    def __init__(self, whole: Table, rows: Ints, groups: Ints) -> None:
        self._whole, self._rows, self.groups, self.size = whole, rows, groups, len(rows)
        self._values: dict[str, Floats] = {}
        self._given: dict[str, Floats] = {}

    @property
    def counts(self) -> Ints:
        return self._whole.counts[self._rows]

    def values(self, column: str) -> Floats:
        if (values := self._values.get(column)) is None:
            values = self._values[column] = compacted(take(self._whole.values(column), self._rows))
        return values

    def release(self, column: str) -> None:
        self._values.pop(column, None)

    def given(self, column: str) -> Floats:
        if column not in self._given:
            self._given[column] = take(self._whole.given(column), self._rows)
        return self._given[column]

    def lacking(self, name: str) -> list[tuple[Place, range]]:
        spans = (
            (header, range(*np.searchsorted(self._rows, [span.start, span.stop])))
            for header, span in self._whole.lacking(name)
        )
        return [(header, span) for header, span in spans if span]

    def refused(self, column: str | None = None) -> Mask:
        return self._whole.refused(column)[self._rows]

    def place(self, row: int, column: str | None = None) -> Place:
        return self._whole.place(int(self._rows[row]), column)

    def cell(self, row: int, name: str) -> str:
        return self._whole.cell(int(self._rows[row]), name)

    def labels(self, rows: Ints) -> list[str]:
        return self._whole.labels(self._rows[rows])

    def sublabels(self, rows: Ints) -> dict[str, list[str]]:
        return self._whole.sublabels(self._rows[rows])

    def once_per_cell(self, rows: Ints, column: str) -> Ints:
        return self._whole.once_per_cell(self._rows[rows], column)
