"""Compile a method into its dependency graph."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property

from ..base.dependencies import as_network, in_order, with_needs
from ..base.problems import Place, Problem
from . import expressions as ex
from .binding import Binder, Context
from .expressions import Expr, Kind, Node, Ref
from .kinds import UNKNOWN, KindChecker, Type
from .lazy_networkx import nx
from .levels import AlreadyReported, Levels
from .method import TOTAL, Check, Column, Formula, Level, Method
from .parser import ExpressionError

PLACEHOLDER = re.compile(r"\{([A-Za-z][\w.]*)\}")


class Graph:
    """A method with every name resolved. An edge runs from a node to whatever needs it.

    Faults are added to `problems`; a graph that added any must not be evaluated.
    """

    def __init__(self, method: Method, problems: list[Problem]) -> None:
        self.method, self._problems = method, problems
        self.levels = Levels(method, problems)
        self._binder = Binder(self.levels, problems)
        self._checker = KindChecker(method, problems)
        self.needs: dict[Node, dict[Node, None]] = {}
        self.formulas: dict[str, Formula] = {}
        self.checks: dict[str, Check] = {}
        self.filters: dict[str, Expr] = {}
        # For each grouping and each of its sources, the values that it groups by.
        self.grouped_by: dict[tuple[str, str], list[Expr]] = {}
        self.placeholders: dict[str, dict[str, Expr]] = {}
        self.reported: dict[str, Ref] = {}
        self.broken_down: dict[str, dict[str, Ref]] = {}

        self._add_inputs()
        for level in self.levels.derived.values():
            self._add_level(level)
        for formula in method.formulas.values():
            self._add_formula(formula)
        for check in method.checks.values():
            self._add_check(check)
        self._add_results()
        order = self._order()
        for node in order:
            self._check_kinds(node)
        self._check_results()
        self.keep_needed(order)

    def keep_needed(self, order: Iterable[Node]) -> None:
        levels = (Node("level", name) for name in (TOTAL, *self.method.inputs))
        self.needed = self.ancestors([*self.result_nodes, *(Node("check", name) for name in self.checks), *levels])
        self.order = [node for node in order if node in self.needed]

    @cached_property
    def network(self) -> nx.DiGraph[Node]:
        return as_network(self.needs)

    @property
    def result_nodes(self) -> list[Node]:
        return [node for level, refs in self.outputs for ref in refs.values() for node in self.uses(ref, level)]

    @property
    def outputs(self) -> list[tuple[str, dict[str, Ref]]]:
        """The result and each breakdown: its level, and what it shows there."""
        tables = [(self.method.breakdowns[name].level, refs) for name, refs in self.broken_down.items()]
        return [(self.result_level, self.reported), *tables]

    @property
    def result_level(self) -> str:
        return self.method.results.level if self.method.results else TOTAL

    def ancestors(self, nodes: Iterable[Node]) -> set[Node]:
        """The nodes and all that they need."""
        return with_needs(self.needs, (node for node in nodes if node in self.needs))

    def kind(self, of: Expr | Node) -> Kind:
        if isinstance(of, Ref | Node):
            return self._checker.types.get(of if isinstance(of, Node) else of.node, UNKNOWN).kind or "number"
        return self._checker.kinds[of]

    def column(self, node: Node) -> Column:
        table = self.levels.derived[node.level].joined if node.kind == "joined" else node.level
        return self.method.inputs[table].columns[node.name]

    def _depend(self, node: Node, needs: Iterable[Node]) -> None:
        own = self.needs.setdefault(node, {})
        for need in needs:
            own[need] = None
            self.needs.setdefault(need, {})

    def _route(self, start: str, end: str) -> Iterator[Node]:
        return (Node("level", name) for name in (start, *self.levels.paths(start).get(end, ())))

    def uses(self, expr: Expr | None, level: str) -> Iterator[Node]:
        match expr:
            case None:
                return
            case Ref():
                yield from (expr.node, *self._route(level, expr.level))
            case ex.Given(column=ref) | ex.Same(key=ref):
                yield from self.uses(ref, level)
            case ex.ParameterRef(name=name) | ex.Lookup(table=name) | ex.Member(choices=str() as name):
                yield Node("parameter", name)
            case ex.PairFormula():
                yield Node("formula", expr.name)
            case ex.SplitByGrouping():
                yield from (key.node for key in self.levels.own_keys(level))
            case ex.Aggregate():
                yield from self._route(expr.over, level)
                level = expr.over
        for operand in expr.operands:
            yield from self.uses(operand, level)

    def _bind(self, node: Node, expr: Expr, context: Context) -> Expr:
        bound = self._binder.bind(expr, context)
        self._depend(node, [Node("level", context.level), *self.uses(bound, context.level)])
        return bound

    def _add_inputs(self) -> None:
        self._depend(Node("level", TOTAL), [])
        for table in self.method.inputs.values():
            options = (Node("parameter", name) for name in (table.splits.only_if if table.splits else ()))
            self._depend(Node("level", table.name), [Node("level", TOTAL), *options])
            for column in table.columns.values():
                needs = [Node("level", table.name)]
                if column.default_from in table.columns:
                    needs.append(Node("column", column.default_from, table.name))
                if column.takes_dates:
                    needs.append(Node("parameter", table.days_per_year))
                self._depend(Node("column", column.name, table.name), needs)

            if table.lookup:
                self._depend(
                    Node("parameter", table.name),
                    (Node("column", name, table.name) for name in table.lookup if name in table.columns),
                )

    def _add_level(self, level: Level) -> None:
        node = Node("level", level.name)
        self._depend(node, (Node("level", name) for name in (*level.sources, level.joined) if name))
        parents = (self.levels.crossing_base(level.crossed_with),) if level.crossed_with else level.within
        for source in (*level.sources, *filter(None, [level.crossed_with])):
            self._depend(node, (step for parent in parents for step in self._route(source, parent)))
        if level.where:
            self.filters[level.name] = self._bind(
                node, level.where, Context(level.sources[0], level.scope, level.place)
            )
        if level.for_each and isinstance(members := level.for_each[1], str):
            listed = ex.Member(members, 0, ex.Constant("", 0, ""), members, False)
            self._bind(node, listed, Context(level.sources[0], level.scope, level.place))
        for source in (*level.sources, *filter(None, [level.joined])) if level.is_grouping else ():
            keys = [self._key(name, source, level) for name in level.by]
            self.grouped_by[level.name, source] = keys
            self._depend(node, (need for key in keys for need in self.uses(key, source)))
        for key in self.levels.own_keys(level.name):
            self._depend(key.node, [node])
        for column in self.method.inputs[level.joined].columns if level.joined in self.method.inputs else ():
            self._depend(Node("joined", column, level.name), [node, Node("column", column, level.joined)])

    def _key(self, name: str, source: str, level: Level) -> Expr:
        try:
            name = dict(level.or_by).get(f"{source}.{name}", name)
            ref = self.levels.find(name, source, level.scope, without=level.name)
            if not ref and (other := dict(level.or_by).get(name)):
                ref = self.levels.find(other, source, level.scope, without=level.name)
            if ref and not self._binder.pair_formula(name, level.scope):
                return ref
            message = f"'{source}' has no value '{name}' to group by."
            raise ExpressionError(message, self._binder.advice(name, level.scope), "unknown-name")
        except ExpressionError as error:
            self._problems.append(error.at(level.place))
        except AlreadyReported:
            pass
        return ex.Name(name, 0, "")

    def _context(self, level: str, scope: str, place: Place) -> Context | None:
        try:
            return Context(self.levels.named(level, scope), scope, place)
        except ExpressionError as error:
            self._problems.append(error.at(place))
        except AlreadyReported:
            pass
        return None

    def _add_formula(self, formula: Formula) -> None:
        node = Node("formula", formula.name)
        context = self._context(formula.level, formula.scope, formula.citation.place)
        if context and not formula.per_pair:
            where = self._bind(node, formula.where, context) if formula.where else None
            formula = replace(formula, expression=self._bind(node, formula.expression, context), where=where)
            self.formulas[formula.name] = formula

    def _add_check(self, check: Check) -> None:
        node = Node("check", check.name)
        if context := self._context(check.level, check.scope, check.place):
            where = self._bind(node, check.where, context) if check.where else None
            self.checks[check.name] = replace(check, require=self._bind(node, check.require, context), where=where)
            names = PLACEHOLDER.findall(check.message + check.remedy)
            self.placeholders[check.name] = {name: self._bind(node, ex.Name(name, 0, name), context) for name in names}

    def _add_results(self) -> None:
        if results := self.method.results:
            names = (*results.key.values(), *results.figures, *results.labels, *results.notes.values())
            self.reported = self._shown(names, results.level, "", results.place)
        for name, table in self.method.breakdowns.items():
            names = (*table.key.values(), *table.figures.values(), *filter(None, [table.only_if]))
            self.broken_down[name] = self._shown(names, table.level, table.scope, table.place)

    def _shown(self, names: Iterable[str], level: str, scope: str, place: Place) -> dict[str, Ref]:
        context = self._context(level, scope, place)
        bound = {name: self._binder.bind(ex.Name(name, 0, name), context) for name in names if context}
        for name in (name for name, expr in bound.items() if not isinstance(expr, Ref | ex.Name)):
            self._problems.append(Problem("wrong-kind", f"'{name}' is reported, but is not a formula.", "", place))
        return {name: ref for name, ref in bound.items() if isinstance(ref, Ref)}

    def _order(self) -> list[Node]:
        order, loops = in_order(self.needs)
        for cycle in loops:
            names = [node.name for node in reversed(cycle)]
            message = f"these depend on each other in a circle: {' -> '.join([*names, names[0]])}."
            self._problems.append(Problem("cycle", message, "Define one without the others.", self._place(cycle)))
        return order

    def _place(self, cycle: list[Node]) -> Place:
        """Where the newest part of a cycle stands, since that is what closed it."""
        places = [self.method.formulas[node.name].citation.place for node in cycle if node.kind == "formula"]
        places += [self.levels.derived[node.name].place for node in cycle if node.kind == "level"]
        places += [self.column(node).place for node in cycle if node.kind == "column"]
        return max(places, key=lambda place: (self.method.files.index(place.file), place.line))

    def _check_kinds(self, node: Node) -> None:
        checker = self._checker
        if node.kind in ("column", "joined"):
            column = self.column(node)
            checker.types[node] = Type(column.kind, None if column.is_open else frozenset(column.values) or None)
        elif node.kind == "key":
            checker.types[node] = self._key_type(node)
        elif node.kind == "level" and node.name in self.filters:
            checker.expect(self.filters[node.name], "flag", self.levels.derived[node.name].place)
        elif node.kind == "formula" and (formula := self.formulas.get(node.name)):
            found = checker.expect(formula.expression, None, formula.citation.place)
            # A fixed text is what one part supplies, and its block may well ask for another.
            checker.types[node] = Type(found.kind) if isinstance(formula.expression, ex.Constant) else found
            if formula.where:
                checker.expect(formula.where, "flag", formula.citation.place)
        elif node.kind == "check":
            check = self.checks[node.name]
            for condition in filter(None, (check.require, check.where)):
                checker.expect(condition, "flag", check.place)
            for mentioned in self.placeholders[node.name].values():
                checker.expect(mentioned, None, check.place)

    def _key_type(self, node: Node) -> Type:
        level = self.levels.derived[node.level]
        if level.for_each:
            members = level.for_each[1]
            if not isinstance(members, str):
                return Type("text", frozenset(members))
            return Type(self.method.parameters[members].kind) if members in self.method.parameters else UNKNOWN
        position = level.by.index(node.name)
        sources = [keys[position] for (name, _), keys in self.grouped_by.items() if name == level.name]
        first = self._checker.expect(sources[0], None, level.place)
        for other in sources[1:]:
            self._checker.expect(other, first.kind, level.place)
        return first if len(sources) == 1 else Type(first.kind)

    def _check_results(self) -> None:
        wanted: list[tuple[Ref | None, Kind, Place]] = []
        if results := self.method.results:
            wanted += [(self.reported.get(name), "number", results.place) for name in results.figures]
            wanted += [(self.reported.get(name), "flag", results.place) for name in results.notes.values()]
        for name, table in self.method.breakdowns.items():
            wanted += [(self.broken_down[name].get(figure), "number", table.place) for figure in table.figures.values()]
            wanted.append((self.broken_down[name].get(table.only_if), "flag", table.place))
        for ref, kind, place in wanted:
            if ref:
                self._checker.expect(ref, kind, place)
