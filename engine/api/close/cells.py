"""The returns as a result, whose cells can be named as they are printed."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from ...analysis.returns.filled import Cell, FilledReturns
from ...analysis.returns.matching import find_cell
from ...base.problems import Problem, RegcapError
from ..result import Result


@dataclass(frozen=True, repr=False)
class ReturnsResult(Result):
    _returns: FilledReturns = field(compare=False, kw_only=True)

    def _formula_name(self, figure: str | None) -> str:
        """A text that names no cell may be another formula's name."""
        if not figure or figure in self._calculation.graph.formulas or not (cell := find_cell(self._returns, figure)):
            return super()._formula_name(figure)
        address = cell.rule.address
        if cell.value is None:
            template = next(one.template for one in self._returns.templates if one.template.name == address.template)
            raise RegcapError(Problem("figure", f"{template.label(address)} is blank.", cell.why_blank))
        return address.name


def returns_of(result: Result) -> FilledReturns | None:
    return result._returns if isinstance(result, ReturnsResult) else None  # noqa: SLF001


def named_cell(returns: FilledReturns, text: str) -> Cell:
    if cell := find_cell(returns, text):
        return cell
    remedy = f"Start with one of: {', '.join(filled.template.code for filled in returns.templates)}."
    raise RegcapError(Problem("figure", f"'{text}' is no cell of these returns.", remedy))


def failed_checks(returns: FilledReturns) -> Iterator[Problem]:
    """As warnings."""
    from ...reports.returns.lists import failure_text

    for check in (one for one in returns.checks if one.failures):
        message = f"the check {check.name} fails: {check.title}. {'; '.join(map(failure_text, check.failures[:3]))}."
        yield Problem(f"check-{check.severity}", message, severity="warning")
