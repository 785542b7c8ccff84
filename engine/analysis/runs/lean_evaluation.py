"""Evaluate a book without keeping the large columns that only an explanation would read again."""

from __future__ import annotations

import threading
from collections import Counter
from collections.abc import Mapping

import numpy as np

from ...base.arrays import Floats, unrepeated
from ...base.dependencies import with_needs
from ...evaluation.columns import Evaluation, EvaluationContext
from ...inputs.typed_table import TypedTable
from ...language.expressions import Node
from ...language.method import Check
from ...rulesets.overrides import is_overridden
from .parts.table_rows import TableRows

# A shorter column is not worth calculating twice.
LARGE_ROWS = 200_000


class LeanEvaluation(Evaluation):
    """A column is dropped after its last use. Whoever asks for it later gets it typed or calculated again.

    Checks are such uses, so they are tried here too. Those in `passed` need not be run again.
    """

    def __init__(self, context: EvaluationContext, tables: Mapping[str, TypedTable | TableRows]) -> None:
        graph, self._tables = context.graph, tables
        self.passed: set[str] = set()
        self._uses_left = Counter([*graph.result_nodes, *(need for node in graph.order for need in graph.needs[node])])
        self._dropped: set[Node] = set()
        self._lock = threading.RLock()
        super().__init__(context, tables)

    def value(self, node: Node) -> Floats:
        if node in self._dropped:
            self._restore(node)
        return super().value(node)

    def _evaluate(self, node: Node) -> None:
        super()._evaluate(node)
        if node.kind == "check":
            if not self._passes(self.graph.checks[node.name]):
                return
            self.passed.add(node.name)
        # A formula per pair is calculated within those that use it, so what it needs has to stay.
        elif node.kind == "formula" and node not in self.values:
            return
        with self._lock:
            for need in self.graph.needs[node]:
                self._uses_left[need] -= 1
                if not self._uses_left[need]:
                    self._drop(need)

    def _passes(self, check: Check) -> bool:
        if is_waived(self, check):
            return True
        frame = self.frame(check.level)
        if check.where:
            applies = self.column(check.where, frame)
            if np.isnan(unrepeated(applies)).any():
                return False
            frame = frame.where(applies)[1]
        return bool((unrepeated(self.column(check.require, frame)) == 1).all())

    def _drop(self, node: Node) -> None:
        if node.kind == "column" and (table := self._tables[node.level]).size >= LARGE_ROWS:
            table.release(node.name)
        elif node.kind == "formula" and len(unrepeated(self.values.get(node, np.empty(0)))) >= LARGE_ROWS:
            self._dropped.add(node)
            del self.values[node]

    def _restore(self, node: Node) -> None:
        """In the graph's order and not by recursion, since a chain of formulas may be long."""
        with self._lock:
            needs = {one: self._dropped.intersection(self.graph.needs[one]) for one in self._dropped}
            wanted = with_needs(needs, {node} & self._dropped)
            for one in filter(wanted.__contains__, self.graph.order):
                super()._evaluate(one)
                self._dropped.remove(one)


def is_waived(evaluation: Evaluation, check: Check) -> bool:
    option = evaluation.parameters.get(check.unless_set)
    return bool(option and is_overridden(option))
