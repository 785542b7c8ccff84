"""Formula text to expression tree. Python's parser reads the text; nothing is ever compiled or run."""

from __future__ import annotations

import ast
import math
import re
import warnings
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache, reduce

from ..base.problems import Place, Problem, suggest
from .expressions import Aggregate, Branch, Call, Choice, Constant, Expr, Lookup, Member, Name, Scalar
from .functions import AGGREGATES, CONTAINS_ANY, FUNCTIONS, QUESTIONS

MAX_LENGTH = 2000
MAX_DEPTH = 60

QUOTED = r"""("[^"]*"|'[^']*')"""
_OPERATORS: dict[type, str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Pow: "^",
    ast.And: "and",
    ast.Or: "or",
    ast.Eq: "==",
    ast.NotEq: "!=",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.USub: "negative",
    ast.Not: "not",
}
_FLAGS = {"true": True, "false": False}
_OTHER_SPELLINGS = {"log": "ln", "phi": "normal_cdf", "power": "a ^ b", "pow": "a ^ b", "if": "a if c else b"}
_DATE = r"(?<![\w.])((19|2[01])\d\d( ?[-/.] ?[0-3]?\d){2}|([0-3]?\d ?[-/.] ?){2}(19|2[01])\d\d)(?![\w.])"
_SLIPS = (
    (r"#", "'#' does not belong in a formula.", "Put remarks in 'note'."),
    (r"%", "'%' does not belong in a formula.", "Make the percentage a parameter."),
    (r"(?<![\w.])[0-9]+,[0-9]", "there is a comma between digits.", "Write 0.5, or put a space after the comma."),
    (r"<>", "'<>' is not an operator.", "Write != for 'is not'."),
    (r";", "';' does not belong in a formula.", "Separate arguments with commas."),
)
# These do parse, and rules that were stored before they were noticed may be forgiven them: by kind, the surest first.
SLIP, DOUBTFUL_NUMBER = "slip", "doubtful-number"
_THOUSANDS = "a number seems to part its thousands.", "Write 5000, or 5 or 5.5."
_FORGIVABLE = (
    (_DATE, "a date here would be read as arithmetic.", "Write years from the as-of date, or give a start date.", SLIP),
    (r"^\s?$", "two texts follow each other, and would be read as one.", "Put a comma between them.", SLIP),
    (r"(?<![\w.])([1-9]\d{0,2}\.000|00+)\b", *_THOUSANDS, SLIP),
    (r"(?<![\w.])[1-9]\d{0,2}\.\d\d0\b", *_THOUSANDS, DOUBTFUL_NUMBER),
)


class ExpressionError(Exception):
    def __init__(self, message: str, remedy: str = "", code: str = "expression") -> None:
        super().__init__(message)
        self.message, self.remedy, self.code = message, remedy, code

    def at(self, place: Place) -> Problem:
        return Problem(self.code, self.message, self.remedy, place)


@lru_cache(maxsize=4096)
def parse(formula: str, forgiven: tuple[str, ...] = ()) -> Expr:
    if len(formula) > MAX_LENGTH:
        raise ExpressionError(f"the formula is longer than {MAX_LENGTH} characters.", "Split it into named formulas.")
    pieces = re.split(QUOTED, formula.strip())
    pieces[::2] = [re.sub(r"\s+", " ", code) for code in pieces[::2]]
    codes = [code for at, code in enumerate(pieces[::2]) if code or 0 < at < len(pieces) // 2]
    for pattern, message, remedy, kind in (*((*slip, "expression") for slip in _SLIPS), *_FORGIVABLE):
        if kind not in forgiven and any(re.search(pattern, code) for code in codes):
            raise ExpressionError(message, remedy, kind)
    return _Parser(pieces).parse()


class _Parser:
    def __init__(self, pieces: Sequence[str]) -> None:
        """`pieces` alternate between code and quoted text."""
        self.source = "".join(pieces)
        self.python = b""
        # Python counts bytes and spells ^ as **, so each of its offsets is mapped back to ours.
        self.offsets: list[int] = []
        characters = [(character, index % 2) for index, piece in enumerate(pieces) for character in piece]
        for offset, (character, quoted) in enumerate(characters):
            spelt = b"**" if character == "^" and not quoted else character.encode(errors="replace")
            self.python += spelt
            self.offsets += [offset] * len(spelt)
        self.offsets.append(len(self.source))

    def parse(self) -> Expr:
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                tree = ast.parse(self.python.decode(), mode="eval")
        except (SyntaxError, ValueError, RecursionError, MemoryError):
            lone_equals = re.search(r"(?<![=!<>])(?<!where)(?<!over)=(?!=)", self.source)
            remedy = "Write == to compare." if lone_equals else "Check its brackets, operators and quotes."
            raise ExpressionError(f"cannot read '{self.source[:80]}'.", remedy) from None
        # Outer brackets are part of the author's form.
        return replace(self.convert(tree.body, 0), text=self.source, start=0)

    def span(self, node: ast.expr) -> tuple[str, int]:
        start = self.offsets[node.col_offset]
        return self.source[start : self.offsets[node.end_col_offset or 0]], start

    def convert(self, node: ast.expr, depth: int) -> Expr:
        if depth > MAX_DEPTH:
            raise ExpressionError("the formula is nested too deeply.", "Split it into named formulas.")
        text, start = self.span(node)

        def inner(*nodes: ast.expr) -> tuple[Expr, ...]:
            return tuple(self.convert(child, depth + 1) for child in nodes)

        match node:
            case ast.Constant() | ast.Name(id="true" | "false"):
                return Constant(text, start, self.constant(node))
            case ast.Name() | ast.Attribute():
                return Name(text, start, self.dotted(node))
            case ast.UnaryOp(op=ast.UAdd()):
                return inner(node.operand)[0]
            case ast.UnaryOp() if type(node.op) in _OPERATORS:
                return Call(text, start, _OPERATORS[type(node.op)], inner(node.operand))
            case ast.BinOp() if type(node.op) in _OPERATORS:
                return Call(text, start, _OPERATORS[type(node.op)], inner(node.left, node.right))
            case ast.BoolOp() if depth + len(node.values) <= MAX_DEPTH:
                return _chain(text, start, _OPERATORS[type(node.op)], inner(*node.values))
            case ast.Compare(ops=[ast.In() | ast.NotIn() as test]):
                choices = self.choices(node.comparators[0])
                return Member(text, start, inner(node.left)[0], choices, isinstance(test, ast.NotIn))
            case ast.Compare() if all(type(op) in _OPERATORS for op in node.ops) and len(node.ops) <= MAX_DEPTH:
                terms = inner(node.left, *node.comparators)
                tests = [Call(text, start, _OPERATORS[type(op)], terms[i : i + 2]) for i, op in enumerate(node.ops)]
                return _chain(text, start, "and", tests)
            case ast.IfExp():
                when, then, otherwise = inner(node.test, node.body, node.orelse)
                return Choice(text, start, (Branch(when, then), Branch(None, otherwise)))
            case ast.Subscript():
                keys = node.slice.elts if isinstance(node.slice, ast.Tuple) else [node.slice]
                return Lookup(text, start, self.dotted(node.value), inner(*keys))
            case ast.Call(func=ast.Name(id=function)) if function.lower() in AGGREGATES:
                return self.aggregate(node, function.lower(), inner(*node.args), depth)
            case ast.Call(func=ast.Name(id=function)) if function.lower() == CONTAINS_ANY:
                if node.keywords or len(node.args) != 2 or not isinstance(node.args[1], ast.Name):
                    raise ExpressionError(f"{CONTAINS_ANY}() takes a text and the name of a list.")
                return Member(text, start, inner(node.args[0])[0], self.dotted(node.args[1]), False, True)
            case ast.Call(func=ast.Name(id=function)) if not node.keywords:
                return Call(text, start, _known(function), inner(*node.args))
        raise self.foreign(node)

    def foreign(self, node: ast.expr) -> ExpressionError:
        return ExpressionError(
            f"'{self.span(node)[0][:80]}' is not part of the rule language.", "See docs/reference/rules.md."
        )

    def constant(self, node: ast.expr) -> Scalar:
        match node:
            case ast.Name(id=word) if word in _FLAGS:
                return _FLAGS[word]
            case ast.Constant(value=str() | bool() as value):
                return value
            case ast.Constant(value=int() | float()) if re.fullmatch(r"[0-9.eE+-]+", text := self.span(node)[0]):
                if math.isfinite(float(text)):
                    return float(text)
            case ast.UnaryOp(op=ast.USub(), operand=ast.Constant(value=int() | float())):
                return -float(self.constant(node.operand))
        raise self.foreign(node)

    def dotted(self, node: ast.expr) -> str:
        name = self.span(node)[0]
        if not re.fullmatch(r"[A-Za-z]\w*(\.[A-Za-z]\w*)*", name, re.ASCII):
            raise self.foreign(node)
        return name

    def choices(self, node: ast.expr) -> tuple[Scalar, ...] | str:
        if isinstance(node, ast.List | ast.Tuple):
            return tuple(self.constant(item) for item in node.elts)
        return self.dotted(node)

    def aggregate(self, node: ast.Call, function: str, arguments: tuple[Expr, ...], depth: int) -> Aggregate:
        keywords = {keyword.arg: keyword.value for keyword in node.keywords}
        wanted = 0 if function == "count" else 1
        if len(arguments) != wanted or not set(keywords) <= {"where", "over"} or len(keywords) < len(node.keywords):
            form = f"{function}({'value, ' * wanted}where=condition, over=level)"
            raise ExpressionError(f"'{self.span(node)[0][:80]}' has the wrong arguments.", f"Write {form}.")
        where = self.convert(keywords["where"], depth + 1) if "where" in keywords else None
        over = self.dotted(keywords["over"]) if "over" in keywords else ""
        return Aggregate(*self.span(node), function, arguments[0] if arguments else None, where, over)


def _chain(text: str, start: int, operator: str, terms: Sequence[Expr]) -> Expr:
    return reduce(lambda left, right: Call(text, start, operator, (left, right)), terms)


def _known(function: str) -> str:
    if function.lower() in FUNCTIONS or function.lower() in QUESTIONS:
        return function.lower()
    other = _OTHER_SPELLINGS.get(function.lower())
    known = [*FUNCTIONS, *AGGREGATES, *QUESTIONS, CONTAINS_ANY]
    remedy = f"Write {other}." if other else suggest(function, known, "See docs/reference/rules.md.")
    raise ExpressionError(f"there is no function '{function}'.", remedy)
