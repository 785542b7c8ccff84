"""Find out from the graph which input rows have to be valued together.

Rows are tied by the groupings that lead to one row of the result. A value of the whole book, such as a lowest
strike, ties nothing: it is calculated beforehand and sent along.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from ....base.arrays import Floats, Ints, group_rows
from ....evaluation.columns import Evaluation, EvaluationContext
from ....evaluation.rows import Table
from ....language import expressions as ex
from ....language.expressions import Expr, Node
from ....language.functions import ORDERED
from ....language.graph import Graph
from ....language.method import TOTAL, Level


@dataclass(frozen=True)
class Scheme:
    """`tying` groupings keep their rows together, as do the run's groups if `by_group`.

    Of the `loose` ones, only a group that has a joined row does.
    """

    by_group: bool
    tying: tuple[str, ...]
    book_wide: tuple[ex.Aggregate, ...]
    loose: frozenset[str]


def _parts(graph: Graph) -> Iterator[Expr]:
    roots = [
        part
        for name, one in graph.formulas.items()
        if Node("formula", name) in graph.needed
        for part in (one.expression, one.where)
    ]
    roots += [part for check in graph.checks.values() for part in (check.where, check.require)]
    roots += [part for name, part in graph.filters.items() if Node("level", name) in graph.needed]
    return (part for root in roots if root for part in root.walk())


def scheme_of(graph: Graph, empty: Collection[str] = ()) -> Scheme | None:
    """None if the graph has something that this analysis cannot show to be separable. `empty` tables have no rows."""
    levels, inputs, result = graph.levels, graph.method.inputs, graph.result_level
    needed = {name: level for name, level in levels.derived.items() if Node("level", name) in graph.needed}
    parts, by_group = list(_parts(graph)), result == TOTAL
    spanning = {part.level for part in parts if isinstance(part, ex.SplitByGrouping)}

    def input_of(name: str) -> str | None:
        return original if (original := levels.originals(name)[-1]) in inputs else None

    def ties(level: Level) -> bool:
        """Only a grouping of input rows can be calculated beforehand. One of groups keeps its rows together."""
        if by_group:
            return (bool(level.joined) and level.joined not in empty) or level.name in spanning
        is_needed_whole = _is_related(graph, level.name, result) or not all(map(input_of, level.sources))
        return bool(level.joined) or level.name in spanning or (is_needed_whole and not level.within)

    tying = tuple(name for name, level in needed.items() if level.is_grouping and ties(level))
    if by_group:
        # Nothing else reaches across groups. The rows of a shared table are simply those of the first group.
        return Scheme(by_group, tying, (), frozenset(tying) - spanning)

    def is_shared(name: str) -> bool:
        return (own := input_of(name)) is not None and inputs[own].is_shared and own not in empty

    def is_whole(name: str) -> bool:
        """Whether a worker has all that belongs to each of its rows of this level."""
        return input_of(name) is not None or any(levels.sees(name, other) for other in tying)

    book_wide = tuple(part for part in parts if isinstance(part, ex.Aggregate) and not is_whole(part.into))
    keys = {key for name in tying for key in needed[name].by if len(needed[name].by) == 1}
    obstacles: list[object] = [
        *(not is_whole(level) or is_shared(level) for level, _ in graph.outputs),
        *(level.crossed_with and not is_whole(level.crossed_with) for level in needed.values()),
        *(is_shared(source) for name in tying for source in (*needed[name].sources, needed[name].joined)),
        *(
            not (isinstance(key := part.arguments[2], ex.Ref) and key.node.name in keys)
            for part in parts
            if isinstance(part, ex.Call) and part.function in ORDERED
        ),
    ]
    for name in {part.into for part in book_wide} - {TOTAL}:
        # A worker finds its rows of such a level by their first input row, which must be in only one.
        copies = [copy for source in needed[name].sources for copy in levels.originals(source)[:-1]]
        obstacles.append(not needed[name].is_grouping or not all(map(input_of, needed[name].sources)))
        obstacles += (needed[copy].for_each or needed[copy].crossed_with for copy in copies)
    # Rows are tied by their origins, which only stand for all of a source's rows if that is tied itself.
    obstacles += (not is_whole(source) for name in tying for source in needed[name].sources)
    return None if any(obstacles) else Scheme(by_group, tying, book_wide, frozenset())


def _is_related(graph: Graph, level: str, other: str) -> bool:
    return graph.levels.sees(level, other) or graph.levels.sees(other, level)


class Outline(Evaluation):
    """Only what it takes to split the book."""

    def __init__(self, context: EvaluationContext, tables: Mapping[str, Table], scheme: Scheme) -> None:
        graph = context.graph
        wanted = [Node("level", name) for name in scheme.tying]
        wanted += (node for part in scheme.book_wide for node in graph.uses(part, part.into))
        self._wanted, self.scheme = graph.ancestors(wanted), scheme
        super().__init__(context, tables)

    def _evaluate(self, node: Node) -> None:
        if node in self._wanted:
            super()._evaluate(node)

    def shares(self, count: int) -> list[dict[str, Ints]]:
        """For up to `count` parts of about one size, their rows of each table. A shared table may go to all."""
        components, store, inputs = self._components(), self.rows, self.graph.method.inputs
        own = {
            name: components[store.grains[name].origin]
            for name in store.tables
            if self.scheme.by_group or not inputs[name].is_shared
        }
        sizes = np.bincount(np.concatenate(list(own.values())))
        part_of = (np.cumsum(sizes) - sizes) * count // max(sizes.sum(), 1)
        parts = {name: part_of[rows] for name, rows in own.items()}
        return [
            {
                name: np.flatnonzero(parts[name] == part) if name in parts else np.arange(table.size)
                for name, table in store.tables.items()
            }
            for part in np.unique(part_of[sizes > 0])
        ]

    def _components(self) -> Ints:
        """A number for each input row. Rows with different numbers do not affect each other's results."""
        if self.scheme.by_group and not self.scheme.tying:
            return np.concatenate([table.groups for table in self.rows.tables.values()])
        from scipy.sparse import coo_array
        from scipy.sparse.csgraph import connected_components

        store, count = self.rows, self.rows.input_rows
        ends: list[tuple[Ints, Ints]] = []
        if self.scheme.by_group:
            ends += ((store.grains[name].origin, count + store.parents(name, TOTAL)) for name in store.tables)
            count += len(self.group_names)
        for name in self.scheme.tying:
            level, grain = self.graph.levels.derived[name], store.grains[name]
            # By key alone, since a joined row serves every group of the run.
            ids = count + group_rows(list(grain.keys.values()), grain.size).ids
            if name in self.scheme.loose and grain.joined is not None:
                ids = np.where(grain.joined >= 0, ids, count + np.arange(grain.size) + grain.size)
            ends += ((store.grains[source].origin, ids[store.parents(source, name)]) for source in level.sources)
            if grain.joined is not None:
                ends.append(
                    (store.grains[level.joined].origin[grain.joined[grain.joined >= 0]], ids[grain.joined >= 0])
                )
            count += 2 * grain.size
        left, right = (np.concatenate([np.empty(0, np.intp), *(pair[side] for pair in ends)]) for side in (0, 1))
        left, right = left[left >= 0], right[left >= 0]
        ties = coo_array((np.ones(len(left), bool), (left, right)), shape=(count, count))
        labels: Ints = connected_components(ties, directed=False)[1]
        return labels[: store.input_rows]

    def book_values(self) -> list[Floats]:
        return [self.column(part, self.frame(part.into)) for part in self.scheme.book_wide]

    def owners(self) -> dict[str, Ints]:
        """For each book-wide grouping, each input row's row in it."""
        found = {}
        for name in {part.into for part in self.scheme.book_wide} - {TOTAL}:
            found[name] = np.full(self.rows.input_rows, -1)
            for source in self.graph.levels.derived[name].sources:
                found[name][self.rows.grains[source].origin] = self.rows.parents(source, name)
        return found
