"""Bound expressions as sympy terms that calculate. `language/symbolic.py` keeps the author's form, for display.

Import this only where it is needed, since it loads sympy.
"""

from __future__ import annotations

import operator
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

import sympy
from sympy.core.symbol import Str
from sympy.functions.elementary.piecewise import ExprCondPair

from ..language import expressions as ex
from ..language.expressions import Expr, Node, Scalar
from ..language.functions import COMPARISONS, CONTAINS_ANY, ORDERED
from ..language.graph import Graph

_KNOWN: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    "negative": operator.neg,
    "and": sympy.And,
    "or": sympy.Or,
    "not": sympy.Not,
    **{sign: partial(sympy.Rel, rop=sign, evaluate=False) for sign in COMPARISONS},
    # Left to evaluate, these compare every two arguments, which is slow.
    "min": lambda *terms: sympy.Min(*terms, evaluate=False),
    "max": lambda *terms: sympy.Max(*terms, evaluate=False),
    "abs": lambda term: sympy.Abs(term, evaluate=False),
    "sign": sympy.sign,
    "sqrt": sympy.sqrt,
    "exp": sympy.exp,
    "ln": sympy.log,
    "normal_cdf": lambda x: (1 + sympy.erf(x / sympy.sqrt(2))) / 2,
    "normal_pdf": lambda x: sympy.exp(-(x**2) / 2) / sympy.sqrt(2 * sympy.pi),
}


class Text(sympy.AtomicExpr):  # type: ignore[misc]
    """A fixed text. Unlike sympy's Str, it knows that it differs from another."""

    is_commutative = True

    def __new__(cls, name: str) -> Any:
        text = super().__new__(cls)
        text.name = name
        return text

    def __getnewargs__(self) -> tuple[str]:
        return (self.name,)

    def _hashable_content(self) -> tuple[str]:
        return (self.name,)

    def _eval_Eq(self, other: Any) -> Any:
        return sympy.sympify(self.name == other.name) if isinstance(other, Text | Str) else None

    def _sympystr(self, printer: Any) -> str:
        return f'"{self.name}"'

    def _latex(self, printer: Any) -> str:
        return str(sympy.latex(self.name))


class NestedCases(sympy.Piecewise):  # type: ignore[misc]
    """Cases whose conditions hold cases. To take a power, sympy would multiply those out, and can fail at it."""

    def _eval_power(self, exponent: Any) -> None:
        return None


class Terms:
    def __init__(self, graph: Graph, names: Mapping[Node, str], expand: bool) -> None:
        self._graph, self._names, self._expand = graph, names, expand
        self._expanded: dict[str, Any] = {}
        self._tested: set[Expr] = set()

    def formula(self, body: Expr, where: Expr | None) -> Any:
        branches = (branch for part in body.walk() if isinstance(part, ex.Choice) for branch in part.branches)
        conditions = filter(None, (where, *(branch.when for branch in branches)))
        self._tested = {part for condition in conditions for part in condition.walk()}
        term = self._term(body, self._expand)
        return self._choice(body, [(term, self._term(where, self._expand))]) if where else term

    def _term(self, expr: Expr, expand: bool) -> Any:
        def terms(expand: bool = expand) -> list[Any]:
            return [self._term(operand, expand) for operand in expr.operands]

        match expr:
            case ex.Constant():
                return _constant(expr.value)
            case ex.Ref(node=Node(kind="formula", name=name), side=None) if expand and not self._spans_rows(name):
                if name not in self._expanded:
                    self._expanded[name] = self._term(self._graph.formulas[name].expression, expand)
                return self._expanded[name]
            case ex.Ref():
                return sympy.Symbol(f"{expr.side}." * bool(expr.side) + self._names[expr.node])
            case ex.PairFormula():
                return self._term(expr.body, expand) if self._expand else sympy.Symbol(expr.name)
            case ex.ParameterRef():
                return sympy.Symbol(self._names[Node("parameter", expr.name)])
            case ex.Setting():
                return sympy.Symbol(expr.name)
            case ex.Given(column=ref) | ex.Same(key=ref):
                return sympy.Symbol(f"{type(expr).__name__.lower()}({self._term(ref, False).name})")
            case ex.SplitByGrouping():
                return sympy.Symbol(f"split_by_grouping({expr.level})")
            case ex.Call(function="==" | "!=") if self._graph.kind(expr.arguments[0]) == "flag":
                differ = sympy.Xor(*terms())
                return differ if expr.function == "!=" else ~differ
            case ex.Call(function=name) if name in _KNOWN:
                return _KNOWN[name](*terms())
            case ex.Call(function=name) | ex.Lookup(table=name):
                return self._typed(expr, sympy.Function(name)(*terms(expand and name not in ORDERED)))
            case ex.Member(in_part=True):
                return self._typed(expr, sympy.Function(CONTAINS_ANY)(*terms(), sympy.Symbol(expr.choices)))
            case ex.Member(choices=choices):
                (item,) = terms()
                if isinstance(choices, str):
                    is_in = self._typed(expr, sympy.Function(choices)(item))
                else:
                    is_in = sympy.Or(*(sympy.Eq(item, _constant(choice), evaluate=False) for choice in choices))
                return ~is_in if expr.negated else is_in
            case ex.Choice():
                rows = [(branch.then, branch.when) for branch in expr.branches]
                return self._choice(
                    expr,
                    [
                        (self._term(then, expand), self._term(when, expand) if when else sympy.true)
                        for then, when in rows
                    ],
                )
            case ex.Aggregate():
                # Its names stand for other rows than those outside it, so they are not written out.
                body = self._term(expr.body, False) if expr.body else sympy.Integer(1)
                where = self._term(expr.where, False) if expr.where else sympy.true
                call = sympy.Function(expr.function, commutative=True)(body, where, Text(expr.over), Text(expr.into))
                # From within a condition, sympy would pull a single row's cases out of the aggregate.
                return self._typed(
                    expr, sympy.Symbol(str(call)) if expr in self._tested and call.has(sympy.Piecewise) else call
                )
        raise TypeError(f"{expr.text} is not bound")

    def _spans_rows(self, name: str) -> bool:
        return any(isinstance(part, ex.Aggregate) for part in self._graph.formulas[name].expression.walk())

    def _typed(self, expr: Expr, call: Any) -> Any:
        """An undefined function cannot be a condition, so one that gives a flag is compared with 1."""
        return sympy.Eq(call, 1, evaluate=False) if self._graph.kind(expr) == "flag" else call

    def _choice(self, expr: Expr, rows: Sequence[tuple[Any, Any]]) -> Any:
        if self._graph.kind(expr) != "flag":
            # The constructors would multiply out the cases within each condition, which takes exponential time.
            kind = NestedCases if any(when.has(sympy.Piecewise) for _, when in rows) else sympy.Piecewise
            return sympy.Basic.__new__(kind, *(sympy.Basic.__new__(ExprCondPair, *row) for row in rows))
        flag = sympy.Symbol("no value")
        for then, when in reversed(rows):
            flag = (when & then) | (~when & flag)
        return flag


def _constant(value: Scalar) -> Any:
    if isinstance(value, str):
        return Text(value)
    return sympy.sympify(value) if isinstance(value, bool) else sympy.Rational(repr(value))
