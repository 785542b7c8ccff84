"""A method's result as rows of another method's table. Each row keeps the file and line that it comes from."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np
import polars as pl

from ....base.problems import Problem
from ....inputs.recognition import fits
from ....inputs.text_sheet import MadeRows, Saved, TextSheet, header_key
from ....inputs.typed_table import TypedTable
from ....language.expressions import Ref
from ....language.graph import Graph
from ....language.method import Input
from ..result import ResultData, calculation_of, tables_of


def share_out(
    sheets: Sequence[TextSheet], table: Input, own: Iterable[Input], makers: Sequence[Input], problems: list[Problem]
) -> tuple[list[TextSheet], list[TextSheet]]:
    """The sheets of the method itself, and those of the method that makes its `table`, if that has rows to make."""
    own = list(own)
    kept = [one for one in sheets if _fits_any(one, own) or not _fits_any(one, makers)]
    taken = [one for one in sheets if not any(one is other for other in kept)]
    needed = [one for one in makers if one.required]
    for sheet in (one for one in taken if _fits_any(one, needed) and any(fits(other, table) for other in kept)):
        if sheet.saved.reading.in_book and not sheet.saved.reading.names_methods:
            message = f"this file is left out, since the book's {table.file} may have been made from it."
            remedy = "Under 'methods' in book.yaml, state which methods it is for."
            problems.append(Problem("not-read", message, remedy, sheet.place(None), "warning"))
            taken = [one for one in taken if one is not sheet]
    if not any(_fits_any(one, needed) for one in taken):
        return [*kept, *(one for one in taken if not one.saved.reading.in_book)], []
    both = [one for one in makers if any(one.file == other.file for other in own)]
    return kept, [*taken, *(one for one in kept if _fits_any(one, both))]


def _fits_any(sheet: TextSheet, tables: Iterable[Input]) -> bool:
    return any(fits(sheet, table) for table in tables)


def as_sheets(result: ResultData, table: Input) -> Iterator[TextSheet]:
    """One for each file of the maker's main table. The file's other columns come along, to group and allocate by."""
    calculation = calculation_of(result)
    store, level = calculation.evaluation.rows, calculation.graph.result_level
    name, source = next((name, one) for name, one in tables_of(result).items() if one.spec.required)
    origins, start = store.parents(level, name), 0
    texts = result.frame.select(pl.all().cast(pl.String).replace("", None))
    known = set(map(header_key, (*table.columns, *texts.columns)))
    known |= {header_key(name) for name, column in source.spec.columns.items() if column.is_made}
    texts = texts.select(one.name for one in texts if one.count() or not texts.height)
    reported, results = calculation.graph.reported, calculation.graph.method.results
    assert results
    shown = reported | {column: reported[name] for column, name in results.key.items()}
    for sheet in source.sheets:
        rows = np.flatnonzero((origins >= start) & (origins < start + sheet.cells.height))
        taken, start = sheet.take(origins[rows] - start), start + sheet.cells.height
        extra = {key: header for key, header in sheet.headers.items() if key not in known}
        cells = texts[rows].rename(header_key).hstack([taken.cells[key] for key in extra])
        headers = {header_key(column): column for column in texts.columns} | extra
        saved, made = Saved(is_plain=True), MadeRows(result, rows, level, shown)
        yield TextSheet(sheet.name, headers, cells, sheet.header_line, taken.line_numbers, saved, made=made)


def made_from(made: MadeRows, row: int, column: str) -> tuple[Ref, int] | None:
    """The maker's value that a cell shows, and its row there."""
    if (ref := made.columns.get(column)) is None:
        return None
    return ref, int(calculation_of(made.result).evaluation.frame(made.level, made.rows[[row]]).rows_of(ref)[0])


def makers_results(tables: Mapping[str, TypedTable]) -> list[ResultData]:
    found = (sheet.made.result for table in tables.values() for sheet in table.sheets if sheet.made)
    return list({id(result): result for result in found}.values())


def graphs_of(result: ResultData) -> list[Graph]:
    """Its own, and those of the methods that made its tables."""
    return [calculation_of(one).graph for one in (result, *makers_results(tables_of(result)))]


def with_makers(result: ResultData) -> ResultData:
    """A result also rests on what its tables' makers read and assumed."""
    for maker in makers_results(tables_of(result)):
        read = {summary.file for summary in result.inputs}
        result = replace(
            result,
            options=dict(sorted({**maker.options, **result.options}.items())),
            overrides={**maker.overrides, **result.overrides},
            assumptions=list(dict.fromkeys([*result.assumptions, *maker.assumptions])),
            inputs=[*(summary for summary in maker.inputs if summary.file not in read), *result.inputs],
        )
    return result
