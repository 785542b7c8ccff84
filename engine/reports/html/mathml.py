"""Expressions as MathML, in the author's order: with their names, or with one row's numbers put in."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping, Sequence
from html import escape
from math import fsum

from ...analysis.explanation.steps import Pieces, Put, Step, working_of
from ...language import expressions as ex
from ...language.expressions import Expr, Ref, Scalar, short_name
from ...language.method import Method
from ..number_formats import figure, typeset

_OR, _AND, _COMPARE, _ADD, _MULTIPLY, _POWER, _ATOM = range(7)
_MINUS = "\N{MINUS SIGN}"
_INFIX = {
    "+": ("+", _ADD),
    "-": (_MINUS, _ADD),
    "*": ("\N{MULTIPLICATION SIGN}", _MULTIPLY),
    "==": ("=", _COMPARE),
    "!=": ("≠", _COMPARE),
    "<": ("&lt;", _COMPARE),
    "<=": ("≤", _COMPARE),
    ">": ("&gt;", _COMPARE),
    ">=": ("≥", _COMPARE),
    "and": ("and", _AND),
    "or": ("or", _OR),
}
_FUNCTION_SIGNS = {"normal_cdf": "Φ", "normal_pdf": "φ"}
_PAIRS = {"sum_pairs": "k, l", "sum_distinct_pairs": "k ≠ l"}
# A line cannot break inside a root or a bracket, so a longer sum is worked out on lines of its own.
_TERMS_INSIDE = 3
_GREEK = "alpha beta gamma delta epsilon theta lambda mu rho sigma tau phi psi omega"


def figure_text(value: Scalar | None) -> str:
    return typeset(figure(value)) if isinstance(value, float) else figure(value)


def symbols_of(method: Method) -> dict[str, str]:
    symbols = {name: formula.symbol for name, formula in method.formulas.items()}
    return symbols | {name: parameter.symbol for name, parameter in method.parameters.items()}


def symbols_within(symbols: Mapping[str, str], own: str) -> Mapping[str, str]:
    """In the formula of the symbol `own`, another value with that symbol goes by its name."""
    return {name: symbol for name, symbol in symbols.items() if symbol != own} if own else symbols


def in_words(decision: str) -> str:
    """A condition or a limit, with its names written as the typeset formulas write them."""
    if not (found := re.search(r"^case: .*?, as |the (floor|cap) applied: |the (largest|smallest) is ", decision)):
        return decision
    rest = re.sub(r'"[^"]*"|_', lambda part: " " if part[0] == "_" else part[0], decision[found.end() :])
    return decision[: found.end()] + rest


def _row(*parts: str) -> str:
    return f"<mrow>{''.join(parts)}</mrow>"


def _fenced(inner: str, opening: str = "(", closing: str = ")") -> str:
    return _row(f"<mo>{opening}</mo>", inner, f"<mo>{closing}</mo>")


def _words(text: str) -> str:
    return f"<mtext>{escape(text).replace(' ', '&nbsp;')}</mtext>"


def _listed(parts: Sequence[str]) -> str:
    # The space sets the comma apart from those within numbers.
    return '<mo rspace="0.6em">,</mo>'.join(parts)


def identifier(name: str, symbol: str = "", side: str | None = None) -> str:
    """The regulation's symbol if there is one, and otherwise the name in words."""
    base, _, below = symbol.partition("_")
    if base in _GREEK.split():
        base = unicodedata.lookup(f"GREEK SMALL LETTER {base.upper().replace('LAMBDA', 'LAMDA')}")
    main = (
        f"<mi>{escape(base)}</mi>" if symbol else f'<mi class="name">{escape(short_name(name).replace("_", " "))}</mi>'
    )
    if "." in name and not symbol:
        below = name.rpartition(".")[0].replace("_", " ")
    index = ", ".join(filter(None, (below, side)))
    return f"<msub>{main}{_words(index)}</msub>" if index else main


def _value(value: Scalar | None) -> tuple[str, int]:
    if isinstance(value, float):
        return f"<mn>{figure_text(value)}</mn>", _ADD if value < 0 else _ATOM
    # As mtext it would count as white space, and the operator beside it would lose its spacing.
    return f"<mi>{escape(f'“{value}”' if isinstance(value, str) else figure_text(value))}</mi>", _ATOM


class Typesetter:
    """With a `step`, each part is shown by its value there. `scope` is the part whose own names need no prefix.

    With `totals`, a sum is shown by its total and not by its terms.
    """

    def __init__(
        self, symbols: Mapping[str, str], scope: str = "", step: Step | None = None, totals: bool = False
    ) -> None:
        self.symbols, self.scope = symbols, scope
        self.values: Mapping[Expr, Pieces] = working_of(step).values if step else {}
        if step and totals:
            self.values = {**self.values, **working_of(step).totals}
        self.taken: Mapping[Expr, Expr] = working_of(step).taken if step else {}
        self.long_sums: dict[Expr, tuple[list[Put], float]] = {}

    def lines(self, expr: Expr) -> list[str]:
        """The terms of an outer sum or condition one by one, so that a long formula can break between them."""
        if isinstance(expr, ex.Call) and expr.function in ("+", "-", "and", "or") and expr not in self.values:
            sign, binding = _INFIX[expr.function]
            left, right = expr.arguments
            is_alike = isinstance(left, ex.Call) and _INFIX.get(left.function, ("", -1))[1] == binding
            head = self.lines(left) if is_alike else [self.set(left, binding)]
            return [
                *head,
                f'<mo form="infix" lspace="0.25em" rspace="0.25em">{sign}</mo>{self.set(right, binding + 1)}',
            ]
        terms = [piece for piece in self.values.get(expr, ()) if isinstance(piece, Put)]
        return added(terms) if terms else [self.set(expr)]

    def set(self, expr: Expr, binding: int = _OR) -> str:
        text, own = self._set(expr)
        return _fenced(text) if own < binding else text

    @staticmethod
    def set_value(value: Scalar | None) -> str:
        return _value(value)[0]

    def _name(self, name: str, side: str | None = None) -> str:
        is_own = "." not in name or name.rpartition(".")[0] == self.scope
        return identifier(short_name(name) if is_own else name, self.symbols.get(name, "") * is_own, side)

    def _set(self, expr: Expr) -> tuple[str, int]:
        if terms := [piece for piece in self.values.get(expr, ()) if isinstance(piece, Put)]:
            if len(terms) > _TERMS_INSIDE:
                self.long_sums[expr] = terms, fsum(float(term.value or 0) for term in terms)
                return _value(self.long_sums[expr][1])
            return _value(terms[0].value) if len(terms) == 1 else (_row(*added(terms)), _ADD)
        match expr:
            case ex.Constant():
                return _value(expr.value)
            case Ref():
                return self._name(expr.node.name, expr.side), _ATOM
            case ex.PairFormula():
                return self._name(expr.name, "kl"), _ATOM
            case ex.ParameterRef(name=name) | ex.Setting(name=name) | ex.Name(name=name):
                return self._name(name), _ATOM
            case ex.Given(column=ref):
                return _row(self.set(ref), _words(" is given")), _COMPARE
            case ex.Same(key=ref):
                return _row(_words("same "), self.set(ref)), _COMPARE
            case ex.Lookup():
                return _row(
                    self._name(expr.table), _fenced(_listed([self.set(key) for key in expr.keys]), "[", "]")
                ), _ATOM
            case ex.Member(in_part=True, choices=str() as name):
                return _row(self.set(expr.item, _ADD), _words(" contains any of "), self._name(name)), _COMPARE
            case ex.Member(choices=choices):
                among = (
                    self._name(choices)
                    if isinstance(choices, str)
                    else _fenced(_listed([_value(c)[0] for c in choices]), "{", "}")
                )
                return _row(self.set(expr.item, _ADD), "<mo>∉</mo>" if expr.negated else "<mo>∈</mo>", among), _COMPARE
            case ex.Choice():
                return self._choice(expr)
            case ex.Aggregate():
                return self._aggregate(expr)
            case ex.Call():
                return self._call(expr)
        return _words(expr.text), _ATOM

    def _choice(self, choice: ex.Choice) -> tuple[str, int]:
        if choice in self.taken:
            return self._set(self.taken[choice])
        rows = (
            f"<mtr><mtd>{self.set(branch.then)}</mtd><mtd>"
            + (_words("if ") + self.set(branch.when) if branch.when else _words("otherwise"))
            + "</mtd></mtr>"
            for branch in choice.branches
        )
        return _row("<mo>{</mo>", f"<mtable>{''.join(rows)}</mtable>"), _ADD

    def _aggregate(self, aggregate: ex.Aggregate) -> tuple[str, int]:
        over = _PAIRS.get(aggregate.function) or re.sub(r" (rows|candidates)$", "", short_name(aggregate.over)).replace(
            "_", " "
        )
        below = _row(_words(over), *([_words(": "), self.set(aggregate.where)] if aggregate.where else []))
        if aggregate.body and aggregate.function in ("sum", *_PAIRS):
            return _row(f"<munder><mo>∑</mo>{below}</munder>", self.set(aggregate.body, _MULTIPLY)), _ADD
        sign = {"largest": "max", "smallest": "min"}.get(aggregate.function, aggregate.function.replace("_", " "))
        body = _fenced(self.set(aggregate.body)) if aggregate.body else ""
        return _row(f'<munder><mo movablelimits="false" lspace="0" rspace="0">{sign}</mo>{below}</munder>', body), _ATOM

    def _call(self, call: ex.Call) -> tuple[str, int]:
        name, arguments = call.function, call.arguments
        if name in _INFIX:
            sign, binding = _INFIX[name]
            return _row(
                self.set(arguments[0], binding), f"<mo>{sign}</mo>", self.set(arguments[1], binding + 1)
            ), binding
        if name == "/":
            return f"<mfrac>{_row(self.set(arguments[0]))}{_row(self.set(arguments[1]))}</mfrac>", _POWER
        if name == "^":
            return f"<msup>{_row(self.set(arguments[0], _ATOM))}{_row(self.set(arguments[1]))}</msup>", _POWER
        if name in ("negative", "not"):
            sign = f"<mo>{_MINUS}</mo>" if name == "negative" else _words("not ")
            return _row(sign, self.set(arguments[0], _MULTIPLY)), _ADD if name == "negative" else _COMPARE
        inner = _listed([self.set(argument) for argument in arguments])
        if name == "sqrt":
            return f"<msqrt>{inner}</msqrt>", _POWER
        if name == "abs":
            return _fenced(inner, "|", "|"), _ATOM
        return _row(_words(_FUNCTION_SIGNS.get(name, name.replace("_", " "))), _fenced(inner)), _ATOM


def added(terms: Sequence[Put]) -> list[str]:
    """A sum of values, in which a negative one takes a minus for its plus."""
    first, *others = (term.value for term in terms)
    signed = ((_MINUS, -value) if isinstance(value, float) and value < 0 else ("+", value) for value in others)
    return [_value(first)[0], *(f'<mo form="infix">{sign}</mo>{_value(value)[0]}' for sign, value in signed)]


def math(lines: Sequence[str]) -> str:
    return " ".join(f'<math displaystyle="true">{line}</math>' for line in lines)
