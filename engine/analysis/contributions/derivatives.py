"""Differentiate one figure by every input amount and every parameter, in one backward pass over the graph.

Groupings stay as the run found them. At a kink (equal arguments of max or min, two cases that meet, abs or
sqrt at zero) the slope is the mean of the slopes on either side, and zero where that is infinite.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache

import numpy as np

from ...base.arrays import Floats, Ints, take
from ...evaluation.columns import Evaluation
from ...evaluation.pair_sums import PairClasses
from ...evaluation.rows import Frame
from ...language import expressions as ex
from ...language.expressions import Expr, Node, Ref
from ...language.functions import FUNCTIONS, ORDERED, PAIR_SUMS
from ...language.graph import Graph
from ...language.parameters import CellKey
from .fixed_amounts import SIGNS, FixedAmounts


def _density(x: Floats) -> Floats:
    apply = FUNCTIONS["normal_pdf"].apply
    assert apply
    return apply(x)


# Each function's slope in each of its arguments. Sums and differences need no values, and are handled apart.
_SLOPES: dict[str, tuple[Callable[..., Floats], ...]] = {
    "*": (lambda a, b: b, lambda a, b: a),
    "/": (lambda a, b: 1 / b, lambda a, b: -a / b**2),
    "^": (lambda a, b: b * a ** (b - 1), lambda a, b: a**b * np.log(a)),
    "abs": (np.sign,),
    "sqrt": (lambda a: 0.5 / np.sqrt(a),),
    "exp": (np.exp,),
    "ln": (lambda a: 1 / a,),
    "normal_cdf": (_density,),
    "normal_pdf": (lambda a: -a * _density(a),),
}
_BOUNDARIES = ("<", "<=", ">", ">=")


def is_declared_amount(graph: Graph, node: Node) -> bool:
    if node.kind == "formula":
        return node.name in graph.formulas and graph.formulas[node.name].is_amount
    return node.kind in ("column", "joined") and graph.column(node).is_amount


class Gradient:
    """The slopes of the sum of a formula over some rows.

    `amounts` has them by row for each amount: a column or formula declared as one. `parameters` has them by cell.
    `fixed` has the shares of the amounts that no slope shows.
    """

    def __init__(self, evaluation: Evaluation, figure: Node, rows: Ints) -> None:
        self.evaluation, self.graph = evaluation, evaluation.graph
        self.parameters: dict[tuple[str, CellKey], float] = defaultdict(float)
        self.amounts: dict[Node, Floats] = {}
        self._pending: dict[Node, Floats] = {}
        self.sources = cache(self._sources)
        self._varies: dict[Node, set[str]] = defaultdict(set)
        self._order = self._moving()
        for node in self._order:
            self._varies[node] = self._node_sources(node)
        self.fixed = self._fixed_amounts()
        self.differentiate(figure, rows)

    def _moving(self) -> Sequence[Node]:
        """The nodes that can have a slope, in the graph's order."""
        return self.graph.order

    def _fixed_amounts(self) -> FixedAmounts:
        return FixedAmounts(self.evaluation, self.is_amount)

    def differentiate(self, figure: Node, rows: Ints) -> None:
        """Start afresh from another figure or other rows."""
        self.parameters, self.amounts, self.fixed.shares = defaultdict(float), {}, {}
        self._add(figure, self.graph.formulas[figure.name].level, rows, np.ones(len(rows)))
        formula = self.graph.formulas[figure.name]
        with np.errstate(all="ignore"):
            if "amount" not in self._varies[figure]:
                self.fixed.note(1, formula.expression, self.evaluation.frame(formula.level, rows), np.ones(len(rows)))
            for node in reversed(self._order):
                if node in self._pending:
                    self._pass_on(node, self._pending.pop(node))

    def is_amount(self, node: Node) -> bool:
        return is_declared_amount(self.graph, node)

    def _node_sources(self, node: Node) -> set[str]:
        if self.is_amount(node):
            return {"amount"}
        if node.kind == "formula" and node.name in self.graph.formulas:
            return self.sources(self.graph.formulas[node.name].expression)
        level = self.graph.levels.derived.get(node.level)
        if node.kind != "key" or level is None or not level.is_grouping:
            return set()
        keys = (self.graph.grouped_by[level.name, source][level.by.index(node.name)] for source in level.sources)
        return set().union(*map(self.sources, keys))

    def _sources(self, expr: Expr) -> set[str]:
        """Whether the expression moves smoothly with an amount, with a parameter, with both or with neither."""
        if self.graph.kind(expr) != "number":
            return set()
        match expr:
            case Ref():
                return self._varies[expr.node]
            case ex.ParameterRef() | ex.Lookup():
                return {"parameter"}
        return set().union(*map(self.sources, expr.operands))

    def _add(self, node: Node, level: str, rows: Ints, slopes: Floats) -> None:
        total = np.asarray(np.bincount(rows, slopes, self.evaluation.rows.grains[level].size), dtype=np.float64)
        self._pending[node] = self._pending[node] + total if node in self._pending else total

    def _pass_on(self, node: Node, slopes: Floats) -> None:
        if node.kind == "joined":
            level, grain = self.graph.levels.derived[node.level], self.evaluation.rows.grains[node.level]
            assert grain.joined is not None
            matched = grain.joined >= 0
            self._add(Node("column", node.name, level.joined), level.joined, grain.joined[matched], slopes[matched])
        elif self.is_amount(node):
            self.amounts[node] = slopes
        elif node.kind == "key":
            self._share_key(node, slopes)
        else:
            formula = self.graph.formulas[node.name]
            self._back(formula.expression, self.evaluation.frame(formula.level), slopes)

    def _share_key(self, node: Node, slopes: Floats) -> None:
        """A key moves when the value moves on all its rows, so each takes an equal part."""
        level = self.graph.levels.derived[node.level]
        parents = {source: self.evaluation.rows.parents(source, level.name) for source in level.sources}
        sizes = np.bincount(np.concatenate(list(parents.values())), minlength=len(slopes))
        for source, rows in parents.items():
            key = self.graph.grouped_by[level.name, source][level.by.index(node.name)]
            self._back(key, self.evaluation.frame(source), slopes[rows] / sizes[rows])

    def _back(self, expr: Expr, frame: Frame, slopes: Floats) -> None:
        """Hand the figure's slope in `expr`, row by row, on to what `expr` is made of."""
        if not self.sources(expr):
            return
        # A row without a slope may have no value either.
        moving = np.flatnonzero((slopes != 0) & np.isfinite(slopes))
        if len(moving) == 0:
            return
        frame, slopes = frame.subset(moving), slopes if len(moving) == len(slopes) else slopes[moving]
        match expr:
            case Ref():
                self._add(expr.node, expr.level, frame.rows_of(expr), slopes)
            case ex.ParameterRef():
                self.parameters[expr.name, ()] += float(slopes.sum())
            case ex.Lookup():
                cells, found = self.evaluation.cells_of(expr, frame)
                totals = np.bincount(np.broadcast_to(found, slopes.shape), slopes, len(cells))
                for position in np.flatnonzero(totals[: len(cells)]):
                    self.parameters[expr.table, cells[position]] += float(totals[position])
            case ex.PairFormula():
                self._back(expr.body, frame, slopes)
            case ex.Choice():
                self._back_choice(expr, frame, slopes, self.fixed.degree(expr))
            case ex.Call(function="sum_so_far"):
                order = self.evaluation.earlier(expr, frame.level)[0]
                own = np.asarray(np.bincount(frame.positions, slopes, len(order.rows)), dtype=np.float64)
                self._back(expr.arguments[0], self.evaluation.frame(frame.level), np.nan_to_num(order.sums(own, True)))
            case ex.Call(function=name) if name in ORDERED:
                chosen = self.evaluation.earlier(expr, frame.level)[1][frame.positions]
                size = self.evaluation.rows.grains[frame.level].size
                moved = np.asarray(np.bincount(chosen[chosen >= 0], slopes[chosen >= 0], size), dtype=np.float64)
                self._back(expr.arguments[0], self.evaluation.frame(frame.level), moved)
            case ex.Call():
                self._back_call(expr, frame, slopes)
            case ex.Aggregate():
                size = self.evaluation.rows.grains[expr.into].size
                rows = take(self.evaluation.rows.parents(frame.level, expr.into), frame.rows)
                self._back_aggregate(expr, np.asarray(np.bincount(rows, slopes, size), dtype=np.float64))

    def _back_term(self, term: Expr, frame: Frame, slopes: Floats, degree: float) -> None:
        self.fixed.note(degree, term, frame, slopes)
        self._back(term, frame, slopes)

    def _back_choice(self, choice: ex.Choice, frame: Frame, slopes: Floats, degree: float) -> None:
        branch, others = choice.branches[0], replace(choice, branches=choice.branches[1:])
        if branch.when is None or not others.branches:
            self._back_term(branch.then, frame, slopes, degree)
            return
        share, test = np.array(self.evaluation.column(branch.when, frame)), branch.when
        if isinstance(test, ex.Call) and test.function in _BOUNDARIES and any(map(self.sources, test.arguments)):
            edge = np.flatnonzero(np.equal(*(self.evaluation.column(side, frame) for side in test.arguments)))
            own, other = (self.evaluation.column(side, frame.subset(edge)) for side in (branch.then, others))
            share[edge[np.isclose(own, other, rtol=1e-12, atol=0)]] = 0.5
        self._back_term(branch.then, frame, slopes * share, degree)
        if len(rest := np.flatnonzero(share < 1)):
            self._back_choice(others, frame.subset(rest), (slopes * (1 - share))[rest], degree)

    def _back_call(self, call: ex.Call, frame: Frame, slopes: Floats) -> None:
        if call.function in SIGNS:
            for argument, sign in zip(call.arguments, SIGNS[call.function], strict=True):
                self._back_term(argument, frame, sign * slopes, self.fixed.degree(call))
            return
        values = [self.evaluation.column(argument, frame) for argument in call.arguments]
        if call.function in ("min", "max"):
            result = (np.min if call.function == "min" else np.max)(values, axis=0)
            winners = np.equal(values, result)
            # Each winner halves what is left with those after it, which are often all the same zero.
            left, later = slopes, winners.sum(axis=0)
            for argument, wins in zip(call.arguments, winners, strict=True):
                later = later - wins
                own = left * wins * np.where(later > 0, 0.5, 1)
                self._back_term(argument, frame, own, self.fixed.degree(call))
                left = left - own
        for argument, slope in zip(call.arguments, _SLOPES.get(call.function, ()), strict=False):
            if self.sources(argument):
                self._back(argument, frame, slopes * slope(*values))

    def _back_aggregate(self, aggregate: ex.Aggregate, slopes: Floats) -> None:
        if aggregate.body is None or aggregate.function == "count_distinct":
            return
        members = self.evaluation.members(aggregate, np.flatnonzero(slopes))[0]
        parents = take(self.evaluation.rows.parents(aggregate.over, aggregate.into), members.rows)
        if aggregate.function in PAIR_SUMS:
            self._back_pairs(aggregate, members, parents, slopes)
            return
        shares = slopes[parents]
        if aggregate.function != "sum":
            results = self.evaluation.column(aggregate, self.evaluation.frame(aggregate.into, parents))
            wins = self.evaluation.column(aggregate.body, members) == results
            shares = shares * wins / np.bincount(parents, wins)[parents]
        self._back(aggregate.body, members, shares)

    def _back_pairs(self, aggregate: ex.Aggregate, members: Frame, parents: Ints, slopes: Floats) -> None:
        classes = PairClasses(aggregate, members, parents, self.evaluation.column)
        if any("amount" in self.sources(attribute) for attribute in classes.attributes):
            # The kernel itself moves with single rows, so rows that look alike cannot stand for each other.
            classes = PairClasses(aggregate, members, parents, self.evaluation.column, one_by_one=True)
        of_k, of_l, kernel = classes.factors
        outer = slopes[classes.groups]
        by_k, by_l = classes.slopes(outer * classes.product(kernel, classes.frame))
        for factors, frame, slope in (
            (of_k, members, by_k),
            (of_l, members, by_l),
            (kernel, classes.frame, outer * classes.products),
        ):
            for factor in filter(self.sources, factors):
                others = [other for other in factors if other is not factor]
                self._back(factor, frame, slope * classes.product(others, frame))
