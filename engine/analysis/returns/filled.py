"""Templates with their values: what a pack records and its documents show."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from ...base.problems import Place, Problem, Severity
from ...rulesets.returns.layout import Address, CellRule, Package, Template
from ..runs.result import ResultData

Value = float | str | None
# A total is made of other cells. What is not applicable counts as nothing in it, and what is unknown leaves it blank.
Status = Literal["calculated", "total", "entered", "not_applicable", "unknown"]


@dataclass(frozen=True)
class Remark:
    """An adjustment with its reason, or a comment, which has no amount."""

    amount: float | None
    text: str
    author: str
    place: Place


@dataclass(frozen=True)
class Cell:
    """`calculated` is without any adjustment, and `value` is what is reported. `why_blank` is set if there is none.

    `adjustments` are its own; those to its parts show only in `value`.
    """

    rule: CellRule
    status: Status
    calculated: Value
    value: Value
    why_blank: str = ""
    adjustments: Sequence[Remark] = ()
    comments: Sequence[Remark] = ()
    previous: Value = None
    is_left_to_bank: bool = False


@dataclass(frozen=True)
class FilledTemplate:
    """`cells` has every open cell, also the blank ones."""

    template: Template
    cells: Mapping[Address, Cell]

    @property
    def is_reported(self) -> bool:
        return any(cell.value is not None for cell in self.cells.values())

    @property
    def unidentified(self) -> dict[tuple[str, str], Cell]:
        """By sheet and row, the blank key of each open row that has values. No package can state such a row."""
        used = {address[1:3] for address, cell in self.cells.items() if cell.value is not None}
        keys = (cell for address, cell in self.cells.items() if address.column in self.template.keys.values())
        return {row: cell for cell in keys if (row := cell.rule.address[1:3]) in used and cell.value is None}

    @property
    def filed(self) -> dict[Address, Cell]:
        """The cells that a package states."""
        left = self.unidentified
        return {at: cell for at, cell in self.cells.items() if cell.value is not None and at[1:3] not in left}


@dataclass(frozen=True)
class Failure:
    """`where` names the sheet, row or column. The sides are those of a comparison."""

    where: str
    cells: Sequence[Address]
    left: float | None
    right: float | None


@dataclass(frozen=True)
class CheckOutcome:
    """`applied` counts the places at which it was checked. With none, it does not apply to this book."""

    name: str
    template: str
    title: str
    reference: str
    requirement: str
    severity: Severity
    is_tie_out: bool
    applied: int
    failures: Sequence[Failure]


@dataclass(frozen=True)
class FilledPackage:
    """`file_name` still holds {timestamp}. `templates` are the reported ones."""

    package: Package
    file_name: str
    entity: str
    templates: Sequence[FilledTemplate]


@dataclass(frozen=True)
class FilledReturns:
    """`templates` are those in force, the summary first. Each filled cell is a formula of `result`, by its name."""

    templates: Sequence[FilledTemplate]
    checks: Sequence[CheckOutcome]
    packages: Sequence[FilledPackage]
    warnings: Sequence[Problem]
    result: ResultData
