"""What the methods hand over, and the bank's particulars, as sheets of the close's tables."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import polars as pl

from ...base.problems import Problem, suggest
from ...inputs.names import header_key
from ...inputs.options import Reading
from ...inputs.text_sheet import MadeRows, Saved, TextSheet
from ...language.method import Input
from ...rulesets.returns.handovers import handovers
from ...rulesets.returns.layout import QUARTER_END
from ..runs.result import ResultData, calculation_of

BANK, REPORTED_BY = "bank", "reported_by"


def _sheet(name: str, table: Input, frame: pl.DataFrame, made: MadeRows | None = None) -> TextSheet:
    cells = frame.select(pl.all().cast(pl.String).replace("", None)).rename(header_key)
    headers = {header_key(column): column for column in frame.columns}
    return TextSheet(
        name, headers, cells, None, 1, Saved(Reading().of_table(table.file, name), is_plain=True), made=made
    )


def bank_sheet(bank: Mapping[str, str], file: str, table: Input) -> TextSheet:
    return _sheet(file, table, pl.DataFrame({REPORTED_BY: file, **bank}))


def handed_sheets(result: ResultData, tables: Mapping[str, Input], problems: list[Problem]) -> Iterator[TextSheet]:
    """A rule set that has no template for a table need not have the table."""
    calculation, taken = calculation_of(result), dict[str, int]()
    evaluation = calculation.evaluation
    for name, part in handovers(calculation.graph).items():
        refs = calculation.graph.broken_down[name]
        rows = evaluation.applicable(refs.get(part.only_if), evaluation.frame(part.level))[1]
        start = taken.get(part.table, 0)
        taken[part.table] = start + rows.size
        if part.to not in tables:
            continue
        table, sources = tables[part.to], {**part.key, **part.figures}
        for column in sorted({*sources, *part.texts} - table.columns.keys()):
            message = f"the table {part.to} of {QUARTER_END} has no column '{column}'."
            problems.append(Problem("unknown-name", message, suggest(column, table.columns), part.place))
        if rows.size:
            texts = {REPORTED_BY: result.method, **part.texts}
            frame = result.breakdowns[part.table].slice(start, rows.size)
            frame = frame.with_columns(pl.lit(text).alias(column) for column, text in texts.items())
            made = MadeRows(result, rows.positions, part.level, {column: refs[one] for column, one in sources.items()})
            yield _sheet(f"{result.method}[{part.table}]", table, frame, made)
