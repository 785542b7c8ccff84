"""The bank's adjustments and comments, each with the cell that it names."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import polars as pl

from ...base.problems import Problem, suggest
from ...inputs.text_sheet import TextSheet
from ...inputs.typed_table import TypedTable
from ...rulesets.returns.layout import Address, Template
from .filled import Remark

_AXES = ("sheet", "row", "column")
Placed = Sequence[tuple[Address | None, Remark]]


def _plain(code: str) -> str:
    """A spreadsheet drops the zeros of 0030, and people write C34.02 as well as C 34.02."""
    return re.sub(r"[\s_.]", "", code).lower().lstrip("0")


def find_cell(templates: Mapping[str, Template], template: str, *codes: str) -> Address | tuple[str, str, str]:
    """By codes or names. Otherwise which of them is wrong, why, and the remedy."""
    known = list(templates.values())
    found = next((one for one in known if _plain(template) in (_plain(one.code), _plain(one.name))), None)
    if found is None:
        listed = [one.code for one in known]
        remedy = suggest(template, listed, f"There are: {', '.join(listed)}.")
        return "template", f"there is no template '{template}' for this date.", remedy
    names = []
    for axis, lines, code in zip(_AXES, found.axes, codes, strict=True):
        own = [line for line in lines.values() if not line.is_heading]
        fitting = [line for line in own if _plain(code) == _plain(line.code)] if code else own
        fitting = fitting or [line for line in own if code.lower() == line.name.lower()]
        if len(fitting) != 1 and (own or code):
            message = f"{found.code} has no {axis} '{code}'." if code else f"{found.code} needs a {axis}."
            listed = [line.code for line in own]
            return axis, message, f"It has: {', '.join(listed)}." if own else "Leave it blank."
        names.append(fitting[0].name if own else "")
    if (address := Address(found.name, *names)) not in found.cells:
        return "column", f"{found.label(address)} is a grey cell, which is not reported.", "Check its row and column."
    return address


def read_remarks(table: TypedTable, text: str, templates: Mapping[str, Template], problems: list[Problem]) -> Placed:
    """One for each row. `text` is the column with the words."""
    found = []
    for row in range(table.size):
        cell = find_cell(templates, *(table.cell(row, name).strip() for name in ("template", *_AXES)))
        if not isinstance(cell, Address):
            problems.append(Problem("unknown-name", *cell[1:], table.place(row, cell[0])))
        amount = float(table.values("amount")[row]) if "amount" in table.spec.columns else None
        words, author = (table.cell(row, name).strip() for name in (text, "author"))
        remark = Remark(amount, words, author, table.place(row, "amount" if amount is not None else text))
        found.append((cell if isinstance(cell, Address) else None, remark))
    return found


def by_cell(remarks: Placed) -> dict[Address, list[Remark]]:
    found: dict[Address, list[Remark]] = {}
    for address, remark in remarks:
        if address:
            found.setdefault(address, []).append(remark)
    return found


def with_cell_names(table: TypedTable, remarks: Placed) -> Iterator[TextSheet]:
    """The table's sheets with the column `cell`, by which a formula finds its adjustments."""
    names = pl.Series("cell", [address and address.name for address, _ in remarks], pl.String)
    for sheet in table.sheets:
        own, names = names[: sheet.cells.height], names[sheet.cells.height :]
        yield replace(sheet, cells=sheet.cells.with_columns(own), headers=sheet.headers | {"cell": "cell"})
