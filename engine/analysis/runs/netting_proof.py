"""Make sure that netting rows while reading could not have changed a result.

It could not if the summed columns reach coarser levels only through sums that are linear in them.
A rule set may replace any formula, so this is derived from the graph and not taken on trust.
"""

from __future__ import annotations

from collections.abc import Iterator
from enum import Enum
from functools import cache
from weakref import WeakKeyDictionary

from ...base.arrays import Mask
from ...evaluation.columns import Evaluation
from ...language import expressions as ex
from ...language.expressions import Expr, Node, Ref
from ...language.graph import Graph
from ...language.method import Input


class Degree(Enum):
    """How a value depends on the summed columns. Zero is both independent and linear."""

    ZERO, INDEPENDENT, LINEAR, OTHER = range(4)


_UNAFFECTED = (Degree.ZERO, Degree.INDEPENDENT)
# These give the same for several equal rows as for one.
_IGNORE_REPEATS = ("only", "any", "all", "largest", "smallest", "count_distinct")
# By graph and table, since each batch of a run asks again.
_SINGLE_ROWS: WeakKeyDictionary[Graph, dict[str, frozenset[str]]] = WeakKeyDictionary()


def is_netted_too_much(evaluation: Evaluation) -> bool:
    return any(
        (merged := evaluation.rows.tables[name].counts > 1).any() and not _is_harmless(evaluation, table, merged)
        for name, table in evaluation.graph.method.inputs.items()
        if table.netting
    )


def _is_harmless(evaluation: Evaluation, table: Input, merged: Mask) -> bool:
    """`merged` marks the table's rows that stand for several rows of a file."""
    summed = [table.columns[name] for name in table.netting.summed] if table.netting else []
    if any(column.limits or column.default for column in summed) or any(
        column.unique for column in table.columns.values()
    ):
        return False
    known = _SINGLE_ROWS.setdefault(evaluation.graph, {})
    if table.name not in known:
        known[table.name] = frozenset(_levels_needing_single_rows(evaluation.graph, table))
    levels = known[table.name] & evaluation.rows.grains.keys()
    return not any(merged[evaluation.rows.parents(level, table.name)].any() for level in levels)


def _common(degrees: list[Degree]) -> Degree:
    different = set(degrees) - {Degree.ZERO}
    return Degree.OTHER if len(different) > 1 else different.pop() if different else Degree.ZERO


def _levels_needing_single_rows(graph: Graph, table: Input) -> Iterator[str]:
    copies = {level for level in graph.levels.titles if graph.levels.is_copy_of(level, table.name)}
    summed = table.netting.summed if table.netting else ()

    @cache
    def degree(expr: Expr | None) -> Degree:
        match expr:
            case ex.Constant(value=0):
                return Degree.ZERO
            case Ref(node=Node(kind="column", name=name)) if expr.level == table.name:
                if name == table.label or (table.columns[name].default_from and name not in summed):
                    return Degree.OTHER
                return Degree.LINEAR if name in summed else Degree.INDEPENDENT
            case Ref(node=Node(kind="formula", name=name)) if expr.level in copies:
                formula = graph.formulas[name]
                return degree(formula.expression) if degree(formula.where) in _UNAFFECTED else Degree.OTHER
            case ex.Call(function="+" | "-" | "negative"):
                return _common([degree(argument) for argument in expr.arguments])
            case ex.Call(function="*" | "/", arguments=(left, right)) if degree(right) in _UNAFFECTED:
                return degree(left)
            case ex.Call(function="*", arguments=(left, right)) if degree(left) in _UNAFFECTED:
                return degree(right)
            case ex.Choice() if all(degree(branch.when) in _UNAFFECTED for branch in expr.branches):
                return _common([degree(branch.then) for branch in expr.branches])
            case None | ex.Aggregate():
                return Degree.INDEPENDENT
        return Degree.INDEPENDENT if all(degree(part) in _UNAFFECTED for part in expr.operands) else Degree.OTHER

    conditions = [(check.level, part) for check in graph.checks.values() for part in (check.where, check.require)]
    conditions += [(graph.levels.derived[name].sources[0], where) for name, where in graph.filters.items()]
    conditions += [(source, key) for (_, source), keys in graph.grouped_by.items() for key in keys]
    yield from (level for level, expr in conditions if level in copies and degree(expr) not in _UNAFFECTED)
    yield from copies & {graph.result_level, *(breakdown.level for breakdown in graph.method.breakdowns.values())}

    formulas = [formula for name, formula in graph.formulas.items() if Node("formula", name) in graph.needed]
    roots = [*(expr for _, expr in conditions), *(part for f in formulas for part in (f.expression, f.where))]
    for part in (part for root in roots if root for part in root.walk()):
        if isinstance(part, ex.Aggregate) and part.over in copies:
            harmless = (
                (Degree.ZERO, Degree.LINEAR)
                if part.function == "sum"
                else _UNAFFECTED * (part.function in _IGNORE_REPEATS)
            )
            if degree(part.body) not in harmless or degree(part.where) not in _UNAFFECTED:
                yield part.over
