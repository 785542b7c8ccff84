"""Evaluate again after a change of rules, computing only what the change reaches."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import replace
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import NDArray

from ...base.problems import Place
from ...evaluation.columns import Evaluation
from ...evaluation.rows import Table
from ...language.expressions import Node, shape
from ...language.graph import Graph
from ...language.method import TOTAL
from ...language.parameters import Version

_MEANINGS: WeakKeyDictionary[Graph, dict[Node, Hashable]] = WeakKeyDictionary()


class Revaluation(Evaluation):
    """A node is taken over if its definition and all that it needs are as before.

    One that comes out as before counts as unchanged too, so a change stops spreading where it has no effect.
    `cells_used`, `rules_used` and `undecided` cover only what was computed anew.
    """

    def __init__(
        self, earlier: Evaluation, graph: Graph, tables: Mapping[str, Table], parameters: Mapping[str, Version]
    ) -> None:
        self._earlier = earlier
        self._meanings = _meanings(earlier.graph), _meanings(graph)
        self.changed: set[Node] = set()
        self.computed: set[Node] = set()
        super().__init__(replace(earlier.context, graph=graph, parameters=parameters), tables)
        # Or each evaluation would keep all those before it in memory.
        del self._earlier

    def _evaluate(self, node: Node) -> None:
        earlier, (before, now) = self._earlier, self._meanings
        level = self.graph.levels.derived.get(node.name) if node.kind == "level" else None
        is_stored = node.kind in ("key", "joined") or (node.kind == "formula" and node.name in self.graph.formulas)
        if level or is_stored:
            needs = self.graph.network.predecessors(node)
            if node in before and before[node] == now[node] and self.changed.isdisjoint(needs):
                if level:
                    self.rows.adopt(level, earlier.rows)
                else:
                    self.values[node] = earlier.value(node)
                return
            self.computed.add(node)
            super()._evaluate(node)
        if node not in before or not self._is_as_before(node):
            self.changed.add(node)

    def _is_as_before(self, node: Node) -> bool:
        earlier = self._earlier
        if node.kind == "parameter":
            return _cells(earlier.parameters[node.name]) == _cells(self.parameters[node.name])
        if node.kind == "level":
            return self._has_same_rows(node)
        if node.kind == "column":
            old, new = earlier.rows.tables[node.level], self.rows.tables[node.level]
            return old is new or _equal(
                [old.values(node.name), old.given(node.name)], [new.values(node.name), new.given(node.name)]
            )
        # given() looks past a joined value, and a formula per pair is part of whatever uses it.
        if node.kind == "joined" or node not in self.values:
            return node.kind != "joined"
        is_stored = node.kind == "key" or node.name in earlier.graph.formulas
        return is_stored and _equal([earlier.value(node)], [self.value(node)])

    def _has_same_rows(self, node: Node) -> bool:
        level, before = self.graph.levels.derived.get(node.name), self._earlier.graph.levels.derived.get(node.name)
        stores = self._earlier.rows, self.rows
        if level is None or before is None:
            old, new = (store.grains[node.name] for store in stores)
            groups = [[grain.links[TOTAL]] if TOTAL in grain.links else [] for grain in (old, new)]
            return level is before and old.size == new.size and _equal(*groups)
        above = self.graph.levels.above(node.name)
        if (above, level.sources, level.by) != (self._earlier.graph.levels.above(node.name), before.sources, before.by):
            return False
        if any(Node("level", name) in self.changed for name in (*above, *level.sources, level.joined)):
            return False
        arrays = []
        for store in stores:
            grain = store.grains[node.name]
            own = [*(grain.links[name] for name in (TOTAL, *above)), *grain.keys.values()]
            own += [store.grains[source].links[node.name] for source in level.sources if level.is_grouping]
            arrays.append(own if grain.joined is None else [*own, grain.joined])
        return _equal(*arrays)


def _equal(old: Sequence[NDArray[Any]], new: Sequence[NDArray[Any]]) -> bool:
    return len(old) == len(new) and all(np.array_equal(a, b, equal_nan=True) for a, b in zip(old, new, strict=True))


def _cells(version: Version) -> Hashable:
    return tuple((key, cell.value) for key, cell in version.cells.items())


def _meanings(graph: Graph) -> dict[Node, Hashable]:
    if graph not in _MEANINGS:
        meanings: dict[Node, Hashable] = {node: frozenset(graph.network.predecessors(node)) for node in graph.order}
        for node in graph.order:
            if node.kind == "formula" and (formula := graph.formulas.get(node.name)):
                meanings[node] = meanings[node], formula.level, shape(formula.where), shape(formula.expression)
            elif node.kind == "level" and (level := graph.levels.derived.get(node.name)):
                plain = replace(level, title="", place=Place(""), where=None)
                meanings[node] = meanings[node], plain, shape(graph.filters.get(node.name))
            elif node.kind == "joined":
                meanings[node] = meanings[node], graph.column(node).default
        _MEANINGS[graph] = meanings
    return _MEANINGS[graph]
