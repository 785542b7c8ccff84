"""What a method does with the cells of each column, as its graph shows it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import NamedTuple
from weakref import WeakKeyDictionary

from ...language import expressions as ex
from ...language.expressions import Expr, Node, Ref
from ...language.functions import CALLABLE, ORDERED, PAIR_SUMS
from ...language.graph import Graph
from ...language.method import ROW_NUMBER, Input


class InputColumn(NamedTuple):
    table: str
    name: str


# The values that are compared to tell which rows belong together, each with the level whose rows have it.
Key = list[tuple[Expr, str]]


def used_columns(graph: Graph, table: Input) -> list[str]:
    """The columns that the method reads. It ignores the others, even if they are declared."""
    return [
        name
        for name, column in table.columns.items()
        if Node("column", name, table.name) in graph.needed
        or column.required
        or column.unique
        or name in (table.label, *table.sublabels)
        or (table.divides and name in (table.divides.every, *table.divides.span))
        or table.splits
        or table.priced
    ]


class Roles:
    """Only what leads to a result counts: a check moves no figure."""

    def __init__(self, graph: Graph) -> None:
        self._method, self._formulas, self._grouped_by = graph.method, graph.formulas, graph.grouped_by
        self._derived, self._sources = graph.levels.derived, dict[Expr, frozenset[InputColumn]]()
        self._feeding = feeding = graph.ancestors(graph.result_nodes)
        formulas = [formula for name, formula in graph.formulas.items() if Node("formula", name) in feeding]
        roots = [(root, one.level) for one in formulas for root in (one.expression, one.where) if root]
        roots += [(where, name) for name, where in graph.filters.items() if Node("level", name) in feeding]
        self._parts = [(part, level) for root, level in roots for part in root.walk()]

    @cached_property
    def keys(self) -> list[Key]:
        """Those of groupings and joins, of `same` in a pair sum, and of ordered rows."""
        found: dict[object, Key] = {}
        for (level, source), keys in self._grouped_by.items():
            for position, key in enumerate(keys if Node("level", level) in self._feeding else ()):
                found.setdefault((level, position), []).append((key, source))
        for part, level in self._parts:
            if isinstance(part, ex.Aggregate) and part.function in PAIR_SUMS:
                same = (one.key for one in part.walk() if isinstance(one, ex.Same))
                found |= {(key.node, part.over): [(key, part.over)] for key in same}
            elif isinstance(part, ex.Call) and part.function in ORDERED:
                found[part] = [(part.arguments[-1], level)]
        return list(found.values())

    @cached_property
    def names(self) -> frozenset[InputColumn]:
        """The columns of free text that decide which rows offset."""
        found = {column for key in self.keys for expr, _ in key for column in self.sources(expr)}
        for table in self._method.inputs.values():
            if splits := table.splits:
                found |= {InputColumn(table.name, splits.key), InputColumn(splits.table, splits.matches)}
        return frozenset(filter(self._is_free_text, found))

    @cached_property
    def plain_keys(self) -> frozenset[InputColumn]:
        """The names that rows are grouped by as they stand, and those for which a blank means another name."""
        refs = (expr for key in self.keys for expr, _ in key if isinstance(expr, Ref))
        standing_in = {own for own in self.names if self._method.inputs[own.table].columns[own.name].default_from}
        return self.names.intersection(map(self.column_of, refs)) | standing_in

    @cached_property
    def joined(self) -> frozenset[str]:
        """The tables whose rows describe groups of other rows."""
        return frozenset(level.joined for level in self._derived.values() if level.joined)

    @cached_property
    def asked(self) -> frozenset[InputColumn | None]:
        """The columns for which a formula provides in case they are blank."""
        return frozenset(self.column_of(part.column) for part, _ in self._parts if isinstance(part, ex.Given))

    @cached_property
    def words(self) -> dict[InputColumn, set[str]]:
        """The texts, in lower case, that the rules compare each column with or look it up among."""
        found: dict[InputColumn, set[str]] = {}
        for expr, texts in (pair for part, _ in self._parts for pair in self._compared(part)):
            if columns := self.sources(expr):
                lowered = {text.lower() for text in texts if isinstance(text, str)}
                for column in columns:
                    found.setdefault(column, set()).update(lowered)
        return found

    def _compared(self, part: Expr) -> Iterator[tuple[Expr, Iterable[object]]]:
        match part:
            case ex.Member(in_part=True):
                pass
            case ex.Member(choices=str() as name):
                yield part.item, (key[0] for key in self._cell_keys(name))
            case ex.Member():
                yield part.item, part.choices
            case ex.Lookup():
                for axis, expr in enumerate(part.keys):
                    yield expr, (key[axis] for key in self._cell_keys(part.table))
            case ex.Call(function="==" | "!=", arguments=(left, ex.Constant(value=value))):
                yield left, [value]

    def _cell_keys(self, name: str) -> Iterator[tuple[str, ...]]:
        parameter = self._method.parameters.get(name)
        return (key for version in (parameter.versions if parameter else ()) for key in version.cells)

    def column_of(self, ref: Ref) -> InputColumn | None:
        if ref.node.kind == "joined":
            return InputColumn(self._derived[ref.node.level].joined, ref.node.name)
        return InputColumn(ref.node.level, ref.node.name) if ref.node.kind == "column" else None

    def sources(self, expr: Expr) -> frozenset[InputColumn]:
        """The text columns whose cells can become the value, or a part of it."""
        waiting = [expr]
        # A loop, since a chain of formulas may be long.
        while waiting:
            parts = self._carried(one := waiting.pop())
            if one in self._sources:
                continue
            if unknown := [part for part in parts if part not in self._sources]:
                waiting += [one, *unknown]
            elif isinstance(one, Ref) and (own := self.column_of(one)):
                is_text = self._method.inputs[own.table].columns[own.name].kind == "text"
                self._sources[one] = frozenset([own] * is_text)
            else:
                self._sources[one] = frozenset().union(*(self._sources[part] for part in parts))
        return self._sources[expr]

    def _carried(self, expr: Expr) -> list[Expr]:
        match expr:
            case Ref(node=Node(kind="formula", name=name)):
                return [self._formulas[name].expression]
            case Ref(node=Node(kind="key", name=name, level=level)) if name in (by := self._derived[level].by):
                return [keys[by.index(name)] for (own, _), keys in self._grouped_by.items() if own == level]
            case ex.Choice():
                return [branch.then for branch in expr.branches]
            case ex.Aggregate(function="only", body=Expr() as body) | ex.PairFormula(body=body):
                return [body]
            case ex.Call() if CALLABLE[expr.function].gives == "text":
                # What `before` and `after` look for is not handed on.
                return list(expr.arguments if expr.function == "join" else expr.arguments[:1])
        return []

    def _is_free_text(self, own: InputColumn) -> bool:
        column = self._method.inputs[own.table].columns[own.name]
        # A row's own name, of which there may be millions, is matched exactly.
        return column.kind == "text" and (column.is_open or not column.values) and column.default_from != ROW_NUMBER


_ROLES: WeakKeyDictionary[Graph, Roles] = WeakKeyDictionary()


def roles_of(graph: Graph) -> Roles:
    if graph not in _ROLES:
        _ROLES[graph] = Roles(graph)
    return _ROLES[graph]
