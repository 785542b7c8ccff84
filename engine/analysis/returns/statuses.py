"""Which cells are filled, and from what. A blank is settled before any cell is calculated."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from ...base.problems import Problem
from ...rulesets.returns.formulas import APPLIES, FIRST_UNKNOWN, NOT_APPLICABLE
from ...rulesets.returns.layout import Address, CellRule, Template, Text
from ...rulesets.returns.references import References
from .filled import Remark, Status

_NO_FORMULA = "regcap has no formula for it."
_NOT_IN_BOOK = "The book has nothing that belongs here."
_NOT_KNOWN = "The files do not say enough."


class Standing(NamedTuple):
    """`body` is the total or formula that applies."""

    status: Status
    body: Text | None = None
    why_blank: str = ""
    is_left_to_bank: bool = False


class Statuses:
    """`conditions` has the outcome of each cell's conditions, and `no_totals` the cells that fail their `total_if`.

    `unadjusted` is the same book without adjustments.
    """

    def __init__(
        self,
        references: References,
        in_force: Mapping[str, Template],
        conditions: Mapping[Address, int],
        no_totals: Collection[Address],
        adjusted: Collection[Address] = (),
        unadjusted: Statuses | None = None,
    ) -> None:
        self.references, self.in_force, self.conditions = references, in_force, conditions
        self.no_totals, self.adjusted, self.unadjusted = no_totals, adjusted, unadjusted
        self._found: dict[Address, Standing] = {}

    def rule(self, address: Address) -> CellRule | None:
        return self.in_force[address.template].cells.get(address) if address.template in self.in_force else None

    def is_filled(self, address: Address) -> bool:
        return self.of(address).status not in ("not_applicable", "unknown")

    def of(self, address: Address) -> Standing:
        if address not in self._found:
            cell = self.rule(address)
            found = self._own(cell) if cell else Standing("not_applicable")
            self._found[address] = Standing("entered") if address in self.adjusted and not found.body else found
        return self._found[address]

    def parts(self, cell: CellRule) -> list[Address]:
        """The cells of its total, if that applies to this book."""
        if not cell.total or cell.address in self.no_totals:
            return []
        return self.references.named(cell.total.text, cell.address)

    def are_known(self, parts: list[Address]) -> bool:
        return any(map(self.is_filled, parts)) and not self.first_unknown(parts)

    def is_total(self, cell: CellRule) -> bool:
        """Values that the bank enters in the parts take the place of a blank, but not of a value for the whole."""
        if not (parts := self.parts(cell)) or not cell.formula:
            return bool(parts)
        plain = self.unadjusted or self
        if plain.are_known(parts):
            return True
        is_blank = self is not plain and not plain.is_filled(cell.address) and cell.address not in self.adjusted
        return is_blank and self.are_known(parts)

    def _total(self, cell: CellRule) -> Standing:
        parts = self.parts(cell)
        if unknown := self.first_unknown(parts):
            return unknown
        if any(map(self.is_filled, parts)):
            return Standing("total", cell.total)
        left = [self.of(part).is_left_to_bank for part in parts]
        if cell.left_to_bank and any(left):
            return Standing("not_applicable", None, cell.left_to_bank, True)
        return Standing("not_applicable", None, "None of its parts is filled.", all(left))

    def _own(self, cell: CellRule) -> Standing:
        if self.is_total(cell):
            return self._total(cell)
        outcome = self.conditions.get(cell.address, APPLIES)
        if outcome == NOT_APPLICABLE or (cell.total and not cell.formula):
            return Standing("not_applicable", None, _NOT_IN_BOOK)
        if not cell.formula:
            return Standing("not_applicable", None, cell.left_to_bank or _NO_FORMULA, True)
        if outcome != APPLIES:
            return Standing("unknown", None, cell.known_if[outcome - FIRST_UNKNOWN][1] or _NOT_KNOWN, True)
        parts = self.references.named(cell.formula.text, cell.address)
        return self.first_unknown(parts) or Standing("calculated", cell.formula)

    def first_unknown(self, parts: list[Address]) -> Standing | None:
        return next((found for part in parts if (found := self.of(part)).status == "unknown"), None)

    def _label(self, address: Address) -> str:
        return self.in_force[address.template].label(address)

    def _adjustable_parts(self, cell: CellRule) -> Iterator[Address]:
        if not self.is_total(cell):
            yield cell.address
            return
        for part in filter(None, map(self.rule, self.parts(cell))):
            yield from self._adjustable_parts(part)

    def refusals(self, address: Address, adjustment: Remark) -> Iterator[Problem]:
        cell, label = self.rule(address), self._label(address)
        assert cell
        if cell.type == "text":
            remedy = "Correct the book's files, or make it a comment."
            yield Problem("adjustment", f"{label} holds a text, not an amount.", remedy, adjustment.place)
        elif self.is_total(cell):
            parts = sorted(dict.fromkeys(self._adjustable_parts(cell)), key=lambda part: not self.is_filled(part))
            remedy = f"Adjust the part that is wrong, such as {' or '.join(map(self._label, parts[:3]))}."
            message = f"{label} is made of other cells, and would no longer agree with them."
            yield Problem("adjustment", message, remedy, adjustment.place)
        elif cell.type == "count" and (adjustment.amount or 0) % 1:
            yield Problem("adjustment", f"{label} is a count.", "Give a whole number.", adjustment.place)
