"""The operators and functions of the language.

Every value is a float64: a flag is 0 or 1, and a text is its code in the run's vocabulary. NaN
means "no value". Each function hands it on, so that it cannot turn into a figure.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce

import numpy as np

from ..base.arrays import Floats
from ..base.documents import NUMBER
from .expressions import Kind, Scalar
from .parameters import label


@dataclass(frozen=True)
class Function:
    """`apply` takes arrays. `apply_to_text` takes one row's texts, and gives None where it has no answer."""

    takes: Kind | tuple[Kind, ...]
    gives: Kind
    fewest: int
    most: int
    apply: Callable[..., Floats] | None = None
    apply_to_text: Callable[..., Scalar | None] | None = None

    def argument_kinds(self, count: int) -> tuple[Kind, ...]:
        return self.takes if isinstance(self.takes, tuple) else (self.takes,) * count


MANY = 50


def _comparison(compare: np.ufunc) -> Callable[[Floats, Floats], Floats]:
    def apply(left: Floats, right: Floats) -> Floats:
        unknown = np.isnan(left) | np.isnan(right)
        result = np.asarray(compare(left, right), dtype=np.float64)
        return np.where(unknown, np.nan, result) if unknown.any() else result

    return apply


def _unless_settled(open_value: int) -> Callable[[Floats, Floats], Floats]:
    def apply(left: Floats, right: Floats) -> Floats:
        return np.where(left == open_value, right, left)

    return apply


def _power(base: Floats, exponent: Floats) -> Floats:
    # NaN to the power 0 is 1, which would hide a missing value.
    return np.asarray(base**exponent + 0 * base + 0 * exponent)


def _normal_cdf(x: Floats) -> Floats:
    # scipy's version takes longer to import than this takes for a million rows.
    scaled = (np.ravel(x) / -math.sqrt(2)).tolist()
    return np.fromiter(map(math.erfc, scaled), np.float64, len(scaled)).reshape(np.shape(x)) / 2


def _numeric(apply: Callable[..., Floats], fewest: int = 1, most: int | None = None) -> Function:
    return Function("number", "number", fewest, most or fewest, apply)


def _textual(apply: Callable[..., Scalar | None], gives: Kind, fewest: int, most: int | None = None) -> Function:
    return Function("text", gives, fewest, most or fewest, apply_to_text=apply)


def _whole(count: float) -> int:
    return max(int(count), 0)


def _part(position: int) -> Callable[[str, str], str | None]:
    return lambda text, mark: text.partition(mark)[position].strip() if mark and mark in text else None


COMPARISONS: dict[str, np.ufunc] = {
    "==": np.equal,
    "!=": np.not_equal,
    "<": np.less,
    "<=": np.less_equal,
    ">": np.greater,
    ">=": np.greater_equal,
}

OPERATORS: dict[str, Function] = {
    "+": _numeric(np.add, 2),
    "-": _numeric(np.subtract, 2),
    "*": _numeric(np.multiply, 2),
    "/": _numeric(np.divide, 2),
    "^": _numeric(_power, 2),
    "negative": _numeric(np.negative),
    # The left side guards the right: `given(x) and x > 0` has a value where x has none.
    "and": Function("flag", "flag", 2, 2, _unless_settled(1)),
    "or": Function("flag", "flag", 2, 2, _unless_settled(0)),
    "not": Function("flag", "flag", 1, 1, lambda flag: 1 - flag),
    **{sign: Function("number", "flag", 2, 2, _comparison(compare)) for sign, compare in COMPARISONS.items()},
}

FUNCTIONS: dict[str, Function] = {
    "min": _numeric(lambda *values: reduce(np.minimum, values), 2, MANY),
    "max": _numeric(lambda *values: reduce(np.maximum, values), 2, MANY),
    "abs": _numeric(np.abs),
    "sign": _numeric(np.sign),
    "sqrt": _numeric(np.sqrt),
    "exp": _numeric(np.exp),
    "ln": _numeric(np.log),
    "normal_cdf": _numeric(_normal_cdf),
    "normal_pdf": _numeric(lambda x: np.exp(-x * x / 2) / math.sqrt(2 * math.pi)),
    "join": _textual(lambda *texts: "".join(texts), "text", 2, MANY),
    "before": _textual(_part(0), "text", 2),
    "after": _textual(_part(2), "text", 2),
    "upper": _textual(str.upper, "text", 1),
    "lower": _textual(str.lower, "text", 1),
    "length": _textual(len, "number", 1),
    "left": Function(("text", "number"), "text", 2, 2, apply_to_text=lambda text, count: text[: _whole(count)]),
    "right": Function(
        ("text", "number"), "text", 2, 2, apply_to_text=lambda text, count: text[::-1][: _whole(count)][::-1]
    ),
    "contains": _textual(operator.contains, "flag", 2),
    "occurrences": _textual(str.count, "number", 2),
    "sorts_before": _textual(lambda first, second: first < second, "flag", 2),
    "text": Function("number", "text", 1, 1, apply_to_text=label),
    "is_number": _textual(lambda text: bool(NUMBER.fullmatch(text)), "flag", 1),
    "number": _textual(lambda text: float(text) if NUMBER.fullmatch(text) else None, "number", 1),
}
# These take a value, what orders the rows, and the text that groups them. `ordered_rows.py` applies them.
ORDERED = ("previous", "largest_so_far", "sum_so_far")
FUNCTIONS |= dict.fromkeys(ORDERED, Function(("number", "number", "text"), "number", 3, 3))

CALLABLE = OPERATORS | FUNCTIONS

# What each aggregate takes and gives. None stands for "any kind", and for "the kind it took".
AGGREGATES: dict[str, tuple[Kind | None, Kind | None]] = {
    "sum": ("number", "number"),
    "largest": ("number", "number"),
    "smallest": ("number", "number"),
    "any": ("flag", "flag"),
    "all": ("flag", "flag"),
    "only": (None, None),
    "count": (None, "number"),
    "count_distinct": (None, "number"),
    "sum_pairs": ("number", "number"),
    "sum_distinct_pairs": ("number", "number"),
}
PAIR_SUMS = ("sum_pairs", "sum_distinct_pairs")

# These ask about a name or a row, not about a value, so the binder handles them.
QUESTIONS = ("given", "same", "split_by_grouping")
# It takes the name of a list, so the parser makes it a test of membership.
CONTAINS_ANY = "contains_any"
SETTINGS = {"reporting_currency": "--currency"}
