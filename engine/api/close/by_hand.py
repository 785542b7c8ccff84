"""Slips in what the bank enters by hand, which would otherwise give a figure that looks right."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ...analysis.returns.filled import Cell, FilledReturns, Remark
from ...analysis.returns.handed_tables import REPORTED_BY
from ...analysis.returns.matching import cells_of
from ...analysis.runs.result import tables_of
from ...base.problems import Place, Problem
from ...inputs.book.book_file import BOOK
from ...rulesets.returns.formulas import ADJUSTMENT

# How the name of a file ends that the workbench writes beside one in another layout.
FROM_WORKBENCH = "-workbench"
_THOUSANDS = re.compile(r"[-+]?[1-9][0-9]{0,2}\.[0-9]{3}")


def slips(returns: FilledReturns) -> Iterator[Problem]:
    """Errors and warnings."""
    tables = tables_of(returns.result)
    for sheet in (one for table in tables.values() if REPORTED_BY in table.spec.columns for one in table.sheets):
        if not sheet.made and sheet.name != BOOK:
            message = "only a method can hand this table over. From a file, it would enter the returns without a trail."
            remedy = "Take the file out, and enter its amounts as adjustments."
            yield Problem("handed-table", message, remedy, Place(sheet.name))
    table = tables[ADJUSTMENT]
    names = [one.name for one in table.sheets if one.cells.height and not one.name.endswith(f"{FROM_WORKBENCH}.csv")]
    for name in names[1:]:
        message = f"these adjustments are added to those of {names[0]}."
        remedy = f"If either is a copy or of another quarter, take it out or give it a 'skip' in {BOOK}."
        yield Problem("several-adjustments", message, remedy, Place(name), "warning")
    rows = {table.place(row, "amount"): row for row in range(table.size)}
    for _, cell in cells_of(returns):
        yield from _repeated(cell)
        for one in cell.adjustments:
            row = rows[one.place]
            is_stated = bool(table.row_of(row)[0].saved.reading.decimal)
            yield from _wrong_unit(cell, one, table.cell(row, "amount"), is_stated)


def _repeated(cell: Cell) -> Iterator[Problem]:
    first: dict[object, Remark] = {}
    for one in cell.adjustments:
        if (other := first.setdefault((one.amount, one.text.casefold()), one)) is not one and one.amount:
            message = f"this repeats the adjustment in {Place(other.place.file, other.place.line)}, and both are added."
            remedy = "Remove it, or give each its own reason."
            yield Problem("repeated-adjustment", message, remedy, one.place, "warning")


def _wrong_unit(cell: Cell, adjustment: Remark, written: str, is_decimal_stated: bool) -> Iterator[Problem]:
    amount, kind, place = adjustment.amount or 0, cell.rule.type, adjustment.place
    if kind == "percent" and abs(amount) > 1:
        message = f"this cell holds a share, and the amount is read as {100 * amount:,g}%."
        yield Problem("adjustment-unit", message, "Write a share of 5% as 5% or 0.05.", place, "warning")
    elif kind == "amount" and _THOUSANDS.fullmatch(written) and not is_decimal_stated:
        message = f"{written} is read as {amount:g}, and not as {written.replace('.', '')}."
        yield Problem("adjustment-unit", message, "Write it with no decimals, or with two.", place, "warning")
    elif kind == "amount" and 0 < abs(amount) < 1:
        message = f"this adds {amount:g} to an amount, which is less than one unit of the currency."
        remedy = "If a share or millions are meant, write the amount in full."
        yield Problem("adjustment-unit", message, remedy, place, "warning")
