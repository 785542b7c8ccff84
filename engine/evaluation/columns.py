"""Evaluate a graph column by column.

Nothing stops here when a value is missing or undefined: it becomes NaN, which spreads to whatever
uses it. `faults` then traces each NaN that reached a result back to its cause.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats, Ints, compacted, distinct_rows, filled, group_rows, is_constant, take
from ..base.workers import run_in_order
from ..language import expressions as ex
from ..language.expressions import Citation, Expr, Node, Ref, Scalar, is_cases, short_name
from ..language.functions import CALLABLE, ORDERED, PAIR_SUMS, Function
from ..language.graph import Graph
from ..language.kinds import key_value
from ..language.method import TOTAL, Level
from ..language.parameters import CellKey, Version
from ..language.vocabulary import Vocabulary
from .aggregates import reduce_rows
from .ordered_rows import Order
from .pair_sums import PairClasses
from .rows import Frame, Rows, Table

_NOTHING = np.asarray(np.nan)
_MAY_OVERFLOW = frozenset({"+", "-", "*", "/", "^", "exp", "ln", "number"})


@dataclass(frozen=True)
class EvaluationContext:
    """All that an evaluation needs but its tables."""

    graph: Graph
    parameters: Mapping[str, Version]
    vocabulary: Vocabulary
    settings: Mapping[str, str]
    group_names: Sequence[str]
    has_other_groups: bool = False


class Evaluation:
    """The value of every node for one set of tables. Explanations read these same values."""

    def __init__(self, context: EvaluationContext, tables: Mapping[str, Table]) -> None:
        self.context, self.graph, self.parameters = context, context.graph, context.parameters
        self.vocabulary, self.settings, self.group_names = context.vocabulary, context.settings, context.group_names
        self.rows = Rows(self.graph.levels, tables, len(self.group_names))
        self.values: dict[Node, Floats] = {}
        # Conditions and keys that had no value on some rows, so that a level could not place them.
        self.undecided: list[tuple[Level, Expr, Frame]] = []
        # What the run touched, so that a result can say which unverified rules it rests on.
        self.cells_used: set[tuple[str, CellKey]] = set()
        self.rules_used: dict[Citation, str] = {}
        self._aggregates: dict[Expr, Floats] = {}
        self._orders: dict[Expr, tuple[Order, Ints]] = {}
        run_in_order(self.graph.order, self.graph.needs.__getitem__, self._evaluate, self.rows.input_rows)
        self.undecided.sort(key=lambda entry: entry[0].name)

    def frame(self, level: str, rows: Ints | None = None) -> Frame:
        return Frame(self.rows, level, rows)

    def value(self, node: Node) -> Floats:
        return self.rows.tables[node.level].values(node.name) if node.kind == "column" else self.values[node]

    def _evaluate(self, node: Node) -> None:
        if node.kind == "level" and node.name in self.graph.levels.derived:
            self._build(self.graph.levels.derived[node.name])
        elif node.kind == "key":
            self.values[node] = self.rows.grains[node.level].keys[node.name]
        elif node.kind == "joined":
            table = self.rows.tables[self.graph.levels.derived[node.level].joined]
            default = self.vocabulary.encode(self.graph.column(node).default)
            self.values[node] = self._joined(node.level, table.values(node.name), default)
        elif node.kind == "formula" and (formula := self.graph.formulas.get(node.name)):
            frame = self.frame(formula.level)
            positions, applicable = self.applicable(formula.where, frame)
            values = self.column(formula.expression, applicable)
            if not applicable.size:
                values = filled(np.nan, frame.size)
            elif applicable is not frame:
                values, defined = np.full(frame.size, np.nan), values
                values[positions] = defined
            self.values[node] = compacted(values)
            if applicable.size and not is_cases(formula.expression):
                self.rules_used[formula.citation] = short_name(formula.name)

    def _joined(self, level: str, values: Floats, default: float) -> Floats:
        return take(np.append(values, default), self.rows.grains[level].joined)

    def _build(self, level: Level) -> None:
        if level.is_grouping:
            keys = {
                source: [self._decided(level, key, self.frame(source)) for key in expressions]
                for (name, source), expressions in self.graph.grouped_by.items()
                if name == level.name
            }
            self.rows.group(level, keys)
        elif level.for_each:
            key, members = level.for_each
            if isinstance(members, str):
                self.cells_used.update((members, cell) for cell in self.parameters[members].cells)
            self.rows.cross_with_list(level, key, self._members(members))
        elif level.crossed_with:
            self.rows.cross_with_level(level)
        else:
            kept = self._decided(level, self.graph.filters[level.name], self.frame(level.sources[0]))
            self.rows.filter(level, np.flatnonzero(kept == 1))

    def _decided(self, level: Level, expr: Expr, frame: Frame) -> Floats:
        values = self.column(expr, frame)
        if len(missing := np.flatnonzero(np.isnan(values))):
            self.undecided.append((level, expr, frame.subset(missing)))
        return values

    def applicable(self, where: Expr | None, frame: Frame) -> tuple[Ints | slice, Frame]:
        return frame.where(self.column(where, frame)) if where else (slice(None), frame)

    def column(self, expr: Expr, frame: Frame) -> Floats:
        """The expression's value on each row of the frame."""
        if frame.size == 0:
            return np.empty(0)
        with np.errstate(all="ignore"):
            return filled(self._compute(expr, frame), frame.size)

    def scalars(self, expr: Expr, frame: Frame) -> list[Scalar | None]:
        return self.vocabulary.decode_all(self.column(expr, frame), self.graph.kind(expr))

    def _compute(self, expr: Expr, frame: Frame) -> Floats:
        """Like `column`, but one number stands for a value that all rows share."""
        match expr:
            case ex.Constant():
                return np.asarray(self.vocabulary.encode(expr.value))
            case Ref():
                return _fetch(self.value(expr.node), frame, expr.level, expr.side == "l")
            case ex.ParameterRef():
                self.cells_used.add((expr.name, ()))
                return np.asarray(self.vocabulary.encode(self.parameters[expr.name].cells[()].value))
            case ex.Setting():
                return np.asarray(self.vocabulary.encode(self.settings.get(expr.name)))
            case ex.Given(column=ref):
                return _fetch(self.given(ref.node), frame, ref.level, ref.side == "l")
            case ex.Same():
                return frame.same[expr.key.node]
            case ex.SplitByGrouping():
                grain, unseen = self.rows.grains[expr.level], expr.level == TOTAL and self.context.has_other_groups
                ids = group_rows(list(grain.keys.values()), grain.size).ids
                return _fetch((np.bincount(ids)[ids] + unseen > 1).astype(np.float64), frame, expr.level)
            case ex.PairFormula():
                if not is_cases(expr.body):
                    self.rules_used[self.graph.method.formulas[expr.name].citation] = short_name(expr.name)
                return self._compute(expr.body, frame)
            case ex.Call(function=name) if name in ORDERED:
                values = self.column(expr.arguments[0], self.frame(frame.level))
                order, row = self.earlier(expr, frame.level)
                return (order.sums(values) if name == "sum_so_far" else np.append(values, np.nan)[row])[frame.positions]
            case ex.Call():
                return self._call(expr, frame)
            case ex.Lookup():
                return self._lookup(expr, frame)
            case ex.Member():
                return self._member(expr, frame)
            case ex.Choice():
                return self._choose(expr, frame)
            case ex.Aggregate():
                if expr not in self._aggregates:
                    self._aggregates[expr] = self._aggregate(expr)
                return _fetch(self._aggregates[expr], frame, expr.into)
        raise TypeError(f"unbound expression: {expr.text}")

    def given(self, node: Node) -> Floats:
        if node.kind == "column":
            return self.rows.tables[node.level].given(node.name)
        table = self.rows.tables[self.graph.levels.derived[node.level].joined]
        return self._joined(node.level, table.given(node.name), 0)

    def earlier(self, call: ex.Call, level: str) -> tuple[Order, Ints]:
        """The order of the level's rows, and for each the row whose value the call gives, or -1."""
        if call not in self._orders:
            values, positions, groups = (self.column(argument, self.frame(level)) for argument in call.arguments)
            order = Order(positions, [self.rows.parents(level, TOTAL).astype(np.float64), groups])
            self._orders[call] = order, order.chosen(call.function, values)
        return self._orders[call]

    def _members(self, choices: tuple[Scalar, ...] | str) -> Floats:
        if not isinstance(choices, str):
            return self.vocabulary.encode_all(choices)
        self.cells_used.add((choices, ()))
        return self.vocabulary.encode_all(cell.value for cell in self.parameters[choices].cells.values())

    def _member(self, test: ex.Member, frame: Frame) -> Floats:
        item, members = self._compute(test.item, frame), self._members(test.choices)
        if isinstance(name := test.choices, str) and (version := self.parameters[name]).unsettled:
            met = zip(version.cells, np.isin(members, item), strict=True)
            self.cells_used.update((name, key) for key, is_met in met if is_met or test.in_part)
        if test.in_part:
            parts = self.vocabulary.decode_all(members, "text")
            search = Function("text", "flag", 1, 1, apply_to_text=lambda text: any(map(text.__contains__, parts)))
            return self._on_texts(search, [item], frame.size)
        return np.where(np.isnan(item), np.nan, np.isin(item, members) != test.negated)

    def _call(self, call: ex.Call, frame: Frame) -> Floats:
        function = CALLABLE[call.function]
        first = self._compute(call.arguments[0], frame)
        if call.function in ("and", "or"):
            is_open = first == (call.function == "and")
            if first.ndim == 0 or not is_open.any():
                return self._compute(call.arguments[1], frame) if is_open.any() else first
            if np.count_nonzero(is_open) < frame.size // 2:
                positions, settled = np.flatnonzero(is_open), first.copy()
                settled[positions] = self._compute(call.arguments[1], frame.subset(positions))
                return settled
        arguments = [first, *(self._compute(argument, frame) for argument in call.arguments[1:])]
        apply = function.apply
        result = np.asarray(apply(*arguments)) if apply else self._on_texts(function, arguments, frame.size)
        # min(1, infinity) would look like a figure.
        if call.function in _MAY_OVERFLOW and (infinite := np.isinf(result)).any():
            return np.where(infinite, np.nan, result)
        return result

    def _on_texts(self, function: Function, arguments: Sequence[Floats], size: int) -> Floats:
        """The function is called once for each combination of values that occurs."""
        assert function.apply_to_text
        columns = [filled(argument, size) for argument in arguments]
        ids, distinct = distinct_rows(columns, size)
        cases = np.array([take(column, distinct) for column in columns])
        is_known, found = ~np.isnan(cases).any(axis=0), np.full(len(distinct), np.nan)
        texts = map(self.vocabulary.decode_all, cases[:, is_known], function.argument_kinds(len(columns)))
        answers = list(map(function.apply_to_text, *texts))
        found[is_known] = self.vocabulary.encode_all(answers) if function.gives == "text" else answers
        return found.take(ids)

    def cells_of(self, lookup: ex.Lookup, frame: Frame) -> tuple[list[CellKey], Ints]:
        """The table's cells, and the one that each row finds: one past the last if it finds none."""
        cells = list(self.parameters[lookup.table].cells)
        if not cells:
            return cells, np.asarray(0)
        found: Ints = np.asarray(0)
        wanted, count = np.zeros(len(cells), np.intp), 1
        for axis, key in enumerate(lookup.keys):
            codes = self.vocabulary.encode_all(key_value(cell[axis], self.graph.kind(key)) for cell in cells)
            # Numbering the prefixes that occur keeps the index small for a sparse table of many keys.
            labels, positions = np.unique(codes, return_inverse=True)
            width = len(labels) + 1
            prefixes, wanted = np.unique(wanted * width + positions, return_inverse=True)
            index = np.full((count + 1) * width, len(prefixes))
            index[prefixes] = np.arange(len(prefixes))
            found, count = index.take(found * width + _positions(labels, self._compute(key, frame))), len(prefixes)
        return cells, np.append(np.argsort(wanted), len(cells)).take(found)

    def _lookup(self, lookup: ex.Lookup, frame: Frame) -> Floats:
        keys, found = self.cells_of(lookup, frame)
        hit = np.bincount(np.ravel(found), minlength=len(keys))[: len(keys)]
        self.cells_used.update((lookup.table, keys[position]) for position in np.flatnonzero(hit))
        cells = self.parameters[lookup.table].cells
        return np.asarray(self.vocabulary.encode_all([*(cell.value for cell in cells.values()), None]).take(found))

    def branches(self, choice: ex.Choice, frame: Frame) -> Iterator[tuple[ex.Branch, Frame, Ints, Frame]]:
        """For each branch that rows reach: those rows, then the positions and rows of those that take it."""
        positions: Ints | None = None
        for branch in choice.branches:
            holds = self.column(branch.when, frame) if branch.when else filled(1, frame.size)
            taken, taking = frame.where(holds)
            yield branch, frame, taken if positions is None else positions[taken], taking
            if taking is frame:
                return
            if not (is_constant(holds) and holds[0] == 0):
                rest, frame = frame.where(holds, 0)
                positions = rest if positions is None else positions[rest]
            if frame.size == 0:
                return

    def _choose(self, choice: ex.Choice, frame: Frame) -> Floats:
        result = None
        for branch, _, positions, taking in self.branches(choice, frame):
            if taking.size == 0:
                continue
            if branch.citation:
                self.rules_used.setdefault(branch.citation, f"{short_name(choice.owner)} ({branch.label})")
            if taking.size == frame.size:
                return self._compute(branch.then, taking)
            result = np.full(frame.size, np.nan) if result is None else result
            result[positions] = self._compute(branch.then, taking)
        return _NOTHING if result is None else result

    def members(self, aggregate: ex.Aggregate, of: Ints | None = None) -> tuple[Frame, Frame]:
        """The rows that the aggregate takes in, and those on which its condition has no value."""
        frame = self.frame(aggregate.over)
        if of is not None and len(of) == 1:
            frame = frame.subset(self.rows.children(aggregate.over, aggregate.into, int(of[0])))
        elif of is not None:
            wanted = np.zeros(self.rows.grains[aggregate.into].size, bool)
            wanted[of] = True
            frame = frame.subset(np.flatnonzero(wanted[self.rows.parents(aggregate.over, aggregate.into)]))
        if aggregate.where is None:
            return frame, frame.subset(np.empty(0, np.intp))
        holds = self.column(aggregate.where, frame)
        return frame.where(holds)[1], frame.subset(np.flatnonzero(np.isnan(holds)))

    def _aggregate(self, aggregate: ex.Aggregate) -> Floats:
        count = self.rows.grains[aggregate.into].size
        frame, undecided = self.members(aggregate)
        parents = self.rows.parents(aggregate.over, aggregate.into)
        groups = take(parents, frame.rows)
        if aggregate.function in PAIR_SUMS and not frame.size:
            result = np.zeros(count)
        elif aggregate.function in PAIR_SUMS:
            result = PairClasses(aggregate, frame, groups, self.column).totals(count)
        else:
            body = self.column(aggregate.body, frame) if aggregate.body else filled(1, frame.size)
            result = reduce_rows(aggregate.function, groups, body, count)
        result[parents[undecided.positions]] = np.nan
        result[np.isinf(result)] = np.nan
        return result


def _fetch(values: Floats, frame: Frame, level: str, second: bool = False) -> Floats:
    result = values if is_constant(values) else take(values, frame.rows_at(level, second))
    return np.asarray(result[0]) if is_constant(result) else result


def _positions(labels: Floats, values: Floats) -> Ints:
    """Each value's position among the sorted labels, or their number if it is not among them."""
    positions = np.searchsorted(labels, values)
    return np.where(np.append(labels, np.nan).take(positions) == values, positions, len(labels))
