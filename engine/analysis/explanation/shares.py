"""How much each row of a worksheet contributes to the step that it serves."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

import numpy as np

from ...base.arrays import Floats
from ...evaluation.columns import Evaluation
from ...evaluation.rows import Frame
from ...language.expressions import Expr, Node, Ref
from ..contributions.derivatives import Gradient
from ..contributions.fixed_amounts import FixedAmounts

_NO_ROWS = np.empty(0, np.intp)


class _NoFixedAmounts(FixedAmounts):
    """A worksheet's shares are those of its rows' terms alone."""

    def __init__(self) -> None:
        self.degree = cache(lambda _: 0.0)

    def note(self, degree: float, term: Expr, frame: Frame, slopes: Floats) -> None:
        pass


class _Slopes(Gradient):
    """Goes back no further than the `ends`."""

    def __init__(self, evaluation: Evaluation, figure: Node, ends: frozenset[Node]) -> None:
        self.ends = ends
        super().__init__(evaluation, figure, _NO_ROWS)

    def is_amount(self, node: Node) -> bool:
        return node in self.ends

    def _moving(self) -> Sequence[Node]:
        moving = set(self.ends)
        for node in self.graph.order:
            if not moving.isdisjoint(self.graph.needs[node]):
                moving.add(node)
        return [node for node in self.graph.order if node in moving]

    def _fixed_amounts(self) -> FixedAmounts:
        return _NoFixedAmounts()

    def _sources(self, expr: Expr) -> set[str]:
        return super()._sources(expr) - {"parameter"}


class Shares:
    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        any_formula = next(node for node in evaluation.values if node.kind == "formula")
        self._whole = Gradient(evaluation, any_formula, _NO_ROWS)
        self._slopes: dict[frozenset[Node], _Slopes] = {}

    def is_amount(self, expr: Expr) -> bool:
        """Whether it grows with the positions."""
        return "amount" in self._whole.sources(expr)

    def contributions(self, figure: Node, row: int, terms: Sequence[Ref], members: Frame) -> Floats:
        """Euler's rule: each member's terms times the figure's slope in them."""
        refs = {ref.node: ref for ref in terms}
        if (ends := frozenset(refs)) not in self._slopes:
            self._slopes[ends] = _Slopes(self.evaluation, figure, ends)
        slopes, total = self._slopes[ends], np.zeros(members.size)
        slopes.differentiate(figure, np.array([row]))
        for node, own in slopes.amounts.items():
            if node in refs:
                rows = members.rows_of(refs[node])
                parts = np.where(own[rows] == 0, 0, own[rows] * self.evaluation.value(node)[rows])
                total += parts / np.bincount(rows)[rows]
        return total
