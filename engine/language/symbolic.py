"""Expressions as sympy objects, built node by node and left unevaluated.

Import this only where it is needed: sympy takes longer to load than a small run takes.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

import sympy
from sympy.printing.latex import LatexPrinter

from . import expressions as ex
from .expressions import Expr, Scalar
from .functions import CONTAINS_ANY

_UNEVALUATED = {
    "+": sympy.Add,
    "*": sympy.Mul,
    "^": sympy.Pow,
    "abs": sympy.Abs,
    "sign": sympy.sign,
    "exp": sympy.exp,
    "ln": sympy.log,
    "sqrt": sympy.sqrt,
}
# sympy's own Max, Min, And and Or sort their arguments, so these are plain functions of their names.
_INFIX = {
    "==": "=",
    "!=": r"\neq",
    "<": "<",
    "<=": r"\leq",
    ">": ">",
    ">=": r"\geq",
    "and": r"\text{ and }",
    "or": r"\text{ or }",
    "in": r"\in",
    "not in": r"\notin",
}


def to_sympy(expr: Expr) -> Any:
    """Names such as S, E, N and gamma are plain symbols. What sympy does not know is an undefined function."""
    parts = [to_sympy(operand) for operand in expr.operands]
    match expr:
        case ex.Constant():
            return _constant(expr.value)
        case ex.Call(function="-"):
            return sympy.Add(parts[0], sympy.Mul(-1, parts[1], evaluate=False), evaluate=False)
        case ex.Call(function="negative"):
            return sympy.Mul(-1, parts[0], evaluate=False)
        case ex.Call(function="/"):
            return sympy.Mul(parts[0], sympy.Pow(parts[1], -1, evaluate=False), evaluate=False)
        case ex.Call(function=name):
            return _UNEVALUATED[name](*parts, evaluate=False) if name in _UNEVALUATED else sympy.Function(name)(*parts)
        case ex.Lookup():
            return sympy.Function("lookup")(sympy.Symbol(expr.table), *parts)
        case ex.Member(in_part=True):
            return sympy.Function(CONTAINS_ANY)(parts[0], sympy.Symbol(expr.choices))
        case ex.Member(choices=choices):
            listed = sympy.Symbol(choices) if isinstance(choices, str) else sympy.Tuple(*map(_constant, choices))
            return sympy.Function("not in" if expr.negated else "in")(parts[0], listed)
        case ex.Choice():
            rows = [(to_sympy(b.then), to_sympy(b.when) if b.when else _constant(True)) for b in expr.branches]
            return sympy.Function("cases")(*(sympy.Tuple(*row) for row in rows))
        case ex.Aggregate():
            body, where = (to_sympy(part) if part else _constant(True) for part in (expr.body, expr.where))
            return sympy.Function(f"across {expr.function}")(body, where, sympy.Symbol(expr.over))
        case ex.Given(column=ref) | ex.Same(key=ref):
            return sympy.Function(type(expr).__name__.lower())(sympy.Symbol(ref.node.name))
    return sympy.Symbol(re.sub(r"^\((.*)\)$", r"\1", expr.text))


def _constant(value: Scalar) -> Any:
    if isinstance(value, bool):
        return sympy.Symbol(str(value).lower())
    if isinstance(value, str):
        return sympy.Symbol(f'"{value}"')
    return sympy.Integer(int(value)) if value.is_integer() else sympy.Float(repr(value))


def to_latex(expr: Expr, symbols: Mapping[str, str]) -> str:
    """`symbols` gives the regulation's symbol for the names that have one."""
    return str(_Printer(symbols).doprint(to_sympy(expr)))


def _text(words: str) -> str:
    return r"\text{" + re.sub(r"[\\{}$&#^_%~]", lambda m: "\\" + m[0] if m[0] in "{}$&#_%" else " ", words) + "}"


class _Printer(LatexPrinter):  # type: ignore[misc]
    def __init__(self, symbols: Mapping[str, str]) -> None:
        super().__init__({"order": "none", "mul_symbol": "dot", "ln_notation": True})
        self.symbols = symbols

    def _print_Symbol(self, symbol: Any, style: str = "plain") -> str:
        side, name = (symbol.name[0], symbol.name[2:]) if symbol.name[:2] in ("k.", "l.") else ("", symbol.name)
        shown = self.symbols.get(name, "")
        plain = super()._print_Symbol(sympy.Symbol(shown)) if re.fullmatch(r"\w+", shown) else _text(shown or name)
        return f"{{{plain}}}_{side}" if side else str(plain)

    def _print_Function(self, call: Any, exp: str | None = None) -> str:
        if not isinstance(call, sympy.core.function.AppliedUndef):
            return str(super()._print_Function(call, exp))
        text = self._undefined(call.func.__name__, call.args)
        return text if exp is None else rf"\left({text}\right)^{{{exp}}}"

    def _undefined(self, name: str, arguments: tuple[Any, ...]) -> str:
        if name == "cases":
            conditions = [r"\text{if } " + self._print(when) for _, when in arguments]
            conditions = [_text("otherwise") if text.endswith(_text("true")) else text for text in conditions]
            rows = (f"{self._print(row[0])} & {when}" for row, when in zip(arguments, conditions, strict=True))
            return r"\begin{cases}" + r" \\ ".join(rows) + r"\end{cases}"
        parts = [self._print(argument) for argument in arguments]
        if name in _INFIX:
            nested = [getattr(argument.func, "__name__", "") in {"and", "or"} - {name} for argument in arguments]
            parts = [rf"\left({part}\right)" if inner else part for part, inner in zip(parts, nested, strict=True)]
            return f" {_INFIX[name]} ".join(parts)
        if name == "lookup":
            return rf"{parts[0]}\left[{', '.join(parts[1:])}\right]"
        if name.startswith("across "):
            name, (body, where, over) = name.removeprefix("across "), parts
            rows_taken = over if where == _text("true") else rf"{over},\ {where}"
            pairs = {"sum": "", "sum_pairs": r"k, l \in ", "sum_distinct_pairs": r"k \neq l \in "}
            sign = r"\sum" if name in pairs else _text(name)
            return rf"{sign}_{{{pairs.get(name, '')}{rows_taken}}}" + (
                "" if name == "count" else rf"\left({body}\right)"
            )
        sign = {"min": r"\min", "max": r"\max", "normal_cdf": r"\Phi"}.get(name, _text(name))
        return rf"{sign}\left({', '.join(parts)}\right)"
