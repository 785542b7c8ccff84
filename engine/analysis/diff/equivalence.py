"""Prove that two expressions were only rearranged: that they agree wherever both have a value.

Import this only where it is needed, since it loads sympy.
"""

from __future__ import annotations

import operator
import sys
import time
from collections.abc import Hashable, Iterator
from typing import Any

import sympy

from ...language import expressions as ex
from ...language.expressions import Expr, shape

SECONDS = 2.0
# Raising to a larger power is one long step, which the clock could not interrupt.
_MAX_POWER = 64
_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "negative": operator.neg}
_KNOWN = {"sqrt": sympy.sqrt, "exp": sympy.exp, "ln": sympy.log, "abs": sympy.Abs, "sign": sympy.sign}
_IN_ANY_ORDER = ("min", "max", "and", "or")


class _OutOfTime(BaseException):
    """Not an Exception, which sympy would catch in places."""


def are_equivalent(first: Expr | None, second: Expr | None, seconds: float = SECONDS) -> bool | None:
    """False means that no proof was found, and None that the time ran out."""
    if first is None or second is None or shape(first) == shape(second):
        return shape(first) == shape(second)
    deadline, profiler = time.monotonic() + seconds, sys.getprofile()

    def watch(*_: object) -> None:
        if time.monotonic() > deadline:
            raise _OutOfTime

    # Unlike a signal, this works on every system and in every thread.
    sys.setprofile(watch)
    try:
        algebra = _Algebra()
        difference = _normal(algebra.term(first) - algebra.term(second))
        return bool(difference == 0 or _normal(sympy.powsimp(sympy.factor(difference))) == 0)
    except (_OutOfTime, RecursionError):
        return None
    except (sympy.PolynomialError, ZeroDivisionError, OverflowError):
        return False
    finally:
        sys.setprofile(profiler)


def _normal(term: Any) -> Any:
    return sympy.cancel(sympy.expand(term))


class _Algebra:
    """What is not arithmetic becomes an unknown, the same one for the same operation on equal operands."""

    def __init__(self) -> None:
        self.unknowns: dict[Hashable, Any] = {}

    def unknown(self, *identity: Hashable) -> Any:
        return self.unknowns.setdefault(identity, sympy.Symbol(f"x{len(self.unknowns)}", real=True))

    def term(self, expr: Expr, power: int = 1) -> Any:
        def normal(operand: Expr | None) -> Any:
            return None if operand is None else _normal(self.term(operand, power))

        match expr:
            case ex.Constant(value=float() as value):
                return sympy.Rational(repr(value))
            case ex.Call(function=name) if name in _ARITHMETIC:
                return _ARITHMETIC[name](*(self.term(argument, power) for argument in expr.arguments))  # type: ignore[operator]
            case ex.Call(function="^", arguments=(base, raised)):
                exponent = normal(raised)
                if exponent.is_Rational and (size := power * max(abs(exponent.p), exponent.q)) <= _MAX_POWER:
                    return _normal(self.term(base, size)) ** exponent
                return self.unknown("^", normal(base), exponent)
            case ex.Call(function=name, arguments=(argument,)) if name in _KNOWN:
                inner = normal(argument)
                is_tame = name != "exp" or not inner.has(sympy.log)
                return _KNOWN[name](inner) if is_tame else self.unknown(name, inner)
            case ex.Call(function=name) if name in _IN_ANY_ORDER:
                return self.unknown(name, frozenset(map(normal, _flattened(expr, name))))
            case ex.Call(function="<" | "<=" | ">" | ">=" | "==" | "!=" as sign, arguments=(left, right)):
                gap = _normal((normal(left) - normal(right)) * (-1 if "<" in sign else 1))
                return self.unknown(sign.replace("<", ">"), frozenset([gap, _normal(-gap)]) if sign in "==!=" else gap)
            case ex.Call() | ex.Lookup():
                name = expr.function if isinstance(expr, ex.Call) else f"{expr.table}[]"
                return self.unknown(name, *map(normal, expr.operands))
            case ex.Member(choices=choices):
                among = choices if isinstance(choices, str) else frozenset(choices)
                return self.unknown(expr.negated, expr.in_part, normal(expr.item), among)
            case ex.Choice(branches=(first, *rest)):
                if first.when is None:
                    return self.term(first.then, power)
                otherwise = normal(ex.Choice("", 0, tuple(rest))) if rest else None
                then = normal(first.then)
                return then if then == otherwise else self.unknown("if", normal(first.when), then, otherwise)
            case ex.Aggregate():
                factor, body = (1, normal(expr.body))
                if expr.function.startswith("sum"):
                    factor, body = body.as_content_primitive()
                return factor * self.unknown(expr.function, expr.over, body, normal(expr.where))
        return self.unknown(shape(expr))


def _flattened(expr: Expr, function: str) -> Iterator[Expr]:
    if isinstance(expr, ex.Call) and expr.function == function:
        for argument in expr.arguments:
            yield from _flattened(argument, function)
    else:
        yield expr
