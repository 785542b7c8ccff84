"""The columns of an input sheet: each cell as given, and beside it what a blank or a date stands for."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Iterator

from ...base.arrays import Ints
from ...evaluation.columns import Evaluation
from ...inputs.typed_table import TypedTable
from ...language.expressions import Node
from ...language.method import Column as Declared
from .cell_formulas import NOT_APPLICABLE, literal
from .grid import Column, Entry, Grid

AS_GIVEN = "as given"
# To a spreadsheet a date is a number of days. No time in years is this large.
_FIRST_DATE = 1000
_EPOCH = datetime.date(1899, 12, 30)


def _date(declared: Declared, written: str) -> datetime.date | None:
    try:
        return datetime.date.fromisoformat(written) if declared.takes_dates and written[4:5] == "-" else None
    except ValueError:
        return None


def add_input(
    grid: Grid, evaluation: Evaluation, node: Node, as_of: datetime.date | None, days_per_year: Callable[[], str | None]
) -> None:
    declared, table, rows = evaluation.graph.column(node), evaluation.rows.tables[node.level], grid.rows
    # A run need not have typed the labels, and an excerpt shows few of a million.
    if isinstance(table, TypedTable) and node.name == table.spec.label and len(rows) < table.size:
        codes = table.part(rows, table.groups[rows]).values(node.name)
    else:
        codes = evaluation.value(node)[rows]
    values = evaluation.vocabulary.decode_all(codes, declared.kind)
    given = (table.given(node.name)[rows] == 1).tolist()
    dates = [_date(declared, table.cell(row, node.name)) if declared.takes_dates else None for row in rows.tolist()]

    def as_given() -> tuple[Ints, Iterator[Entry]]:
        cells = zip(values, given, dates, strict=True)
        return rows, (
            Entry((date - _EPOCH).days, "", "entry date") if date else Entry(value if is_given else None, "", "entry")
            for value, is_given, date in cells
        )

    def as_used() -> tuple[Ints, Iterator[Entry]]:
        own, source = grid.cells((AS_GIVEN, node), rows, grid), Node("column", declared.default_from, node.level)
        if source in grid.columns:
            defaults = grid.cells(source, rows, grid)
        elif declared.default_from:
            defaults = [literal(str(row + 1)) for row in rows.tolist()]
        else:
            defaults = [literal(NOT_APPLICABLE if declared.default is None else declared.default)] * len(rows)
        today = f"DATE({as_of.year},{as_of.month},{as_of.day})" if as_of else "NA()"
        years = "{0}" if declared.type == "time" else "NA()"
        read = f"IF({{0}}>{_FIRST_DATE},({{0}}-{today})/{days_per_year()},{years})" if declared.takes_dates else "{0}"
        formulas = (f'IF({cell}="",{default},{read.format(cell)})' for cell, default in zip(own, defaults, strict=True))
        return rows, (
            Entry(NOT_APPLICABLE if value is None else value, text)
            for value, text in zip(values, formulas, strict=True)
        )

    if all(given) and not declared.takes_dates:
        grid.columns[node] = Column(node.name, declared.description, "Input", as_given)
    else:
        grid.columns[AS_GIVEN, node] = Column(node.name, declared.description, "Input", as_given)
        meaning = "In years, with its default" if declared.takes_dates else "With its default"
        grid.columns[node] = Column(f"{node.name} as used", meaning, "", as_used)
