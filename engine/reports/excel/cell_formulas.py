"""An expression as a spreadsheet formula, with a numbered gap for each cell that it refers to."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence

from ...language import expressions as ex
from ...language.expressions import Expr, Kind, Ref, Scalar
from ...language.functions import ORDERED
from ...language.graph import Graph
from .parameter_sheet import ParameterSheet, equal

# What a cell shows where a value does not apply. It is text, so that arithmetic on it is an error and not zero.
NOT_APPLICABLE = "n/a"

_COMPARE, _JOIN, _ADD, _MULTIPLY, _POWER, _ATOM = range(6)
_INFIX = {
    "+": ("+", _ADD),
    "-": ("-", _ADD),
    "*": ("*", _MULTIPLY),
    "/": ("/", _MULTIPLY),
    "^": ("^", _POWER),
    **{sign: (sign, _COMPARE) for sign in ("<", "<=", ">", ">=")},
    "==": ("=", _COMPARE),
    "!=": ("<>", _COMPARE),
}
_PLAIN = {
    **{name: name.upper() for name in ("min", "max", "abs", "sign", "sqrt", "exp", "ln", "not")},
    **{name: name.upper() for name in ("upper", "lower", "left", "right")},
    "length": "LEN",
    "join": "CONCATENATE",
    "normal_cdf": "NORMSDIST",
}
# Excel takes 255 arguments, 255 characters in a quoted text, and 64 functions within each other.
MAX_ARGUMENTS, MAX_QUOTED, MAX_NESTING = 255, 255, 64
# Up to so many cases or choices are written in the plainest way.
_FEW = 8


def _sorts_before(left: str, right: str) -> str:
    """By the first letters that differ. A spreadsheet's own order disregards case and hyphens."""
    lengths = f"ROW(Parameters!$A$1:$A${MAX_QUOTED})"
    same = f"SUMPRODUCT(--EXACT(LEFT({left},{lengths}),LEFT({right},{lengths})))"
    first, second = (f"_xlfn.UNICODE(MID({text}&CHAR(1),{same}+1,1))" for text in (left, right))
    return f"IF(EXACT({left},{right}),FALSE,{first}<{second})"


def called(function: str, arguments: Sequence[str]) -> str:
    """For a function that may as well be applied to its own results, such as MAX."""
    if len(arguments) <= MAX_ARGUMENTS:
        return f"{function}({','.join(arguments)})"
    starts = range(0, len(arguments), MAX_ARGUMENTS)
    return called(function, [called(function, arguments[start : start + MAX_ARGUMENTS]) for start in starts])


def _first_that_holds(cases: Sequence[tuple[str, str]], otherwise: str) -> str:
    size = 1 if len(cases) <= _FEW else MAX_ARGUMENTS // 2 - 1
    for start in reversed(range(0, len(cases), size)):
        pairs = ",".join(text for case in cases[start : start + size] for text in case)
        otherwise = f"IF({pairs},{otherwise})" if size == 1 else f"_xlfn.IFS({pairs},TRUE,{otherwise})"
    return otherwise


def _chain(expr: Expr, function: str) -> list[Expr]:
    if isinstance(expr, ex.Call) and expr.function == function:
        return [link for argument in expr.arguments for link in _chain(argument, function)]
    return [expr]


_PATTERNS: dict[str, Callable[..., str]] = {
    "sorts_before": _sorts_before,
    "normal_pdf": lambda x: f"NORMDIST({x},0,1,FALSE)",
    "before": lambda text, mark: f"TRIM(LEFT({text},FIND({mark},{text})-1))",
    "after": lambda text, mark: f"TRIM(MID({text},FIND({mark},{text})+LEN({mark}),LEN({text})))",
    "contains": lambda text, part: f"ISNUMBER(FIND({part},{text}))",
    "occurrences": lambda text, part: f'((LEN({text})-LEN(SUBSTITUTE({text},{part},"")))/LEN({part}))',
    "number": lambda text: f'_xlfn.NUMBERVALUE({text},".")',
    "is_number": lambda text: f'ISNUMBER(_xlfn.NUMBERVALUE({text},"."))',
    "text": lambda number: f'SUBSTITUTE(({number})&"",",",".")',
}


def literal(value: Scalar) -> str:
    if isinstance(value, str):
        pieces = [value[start : start + MAX_QUOTED] for start in range(0, len(value) or 1, MAX_QUOTED)]
        quoted = ['"' + piece.replace('"', '""') + '"' for piece in pieces]
        return quoted[0] if len(quoted) == 1 else called("CONCATENATE", quoted)
    return str(value).upper() if isinstance(value, bool) else repr(value).removesuffix(".0").upper()


def gap_free(text: str) -> str:
    """Braces mark the gaps."""
    return text.replace("{", "{{").replace("}", "}}")


class Translator:
    """`gap` gives the text for a value that stands in a cell, and `may_lack` says whether that can be n/a."""

    def __init__(
        self,
        graph: Graph,
        parameters: ParameterSheet,
        settings: Mapping[str, str],
        gap: Callable[[Expr], str],
        may_lack: Callable[[Expr], bool],
    ) -> None:
        self.graph, self.parameters, self.settings, self.gap, self.may_lack = graph, parameters, settings, gap, may_lack

    def text(self, expr: Expr, binding: int = _COMPARE) -> str:
        """In brackets, if it binds less tightly than `binding`."""
        text, own = self._translate(expr)
        return f"({text})" if own < binding else text

    def _strict(self, expr: Expr, binding: int = _COMPARE) -> str:
        """MIN, MAX and comparisons would pass over a text in a cell."""
        if self.graph.kind(expr) == "number" and self.may_lack(expr):
            return f"({self.text(expr, _ADD)}+0)"
        return self.text(expr, binding)

    def _translate(self, expr: Expr) -> tuple[str, int]:
        match expr:
            case ex.Constant():
                return gap_free(literal(expr.value)), _ATOM
            case ex.ParameterRef():
                return self.parameters.name(expr.name) or "NA()", _ATOM
            case ex.Setting():
                return literal(self.settings[expr.name]) if expr.name in self.settings else "NA()", _ATOM
            case ex.Lookup():
                keys = [(self.text(key, _JOIN), self.graph.kind(key)) for key in expr.keys]
                return self.parameters.lookup(expr.table, keys), _ATOM
            case ex.Same(key=key):
                first, second = (self.gap(Ref(key.text, 0, key.node, key.level, side)) for side in ("k", "l"))
                return equal(first, second, self.graph.kind(key)), _ATOM
            case ex.Member(in_part=True, choices=str() as name):
                cells, item = self.parameters.name(name), self.text(expr.item)
                return f"(SUMPRODUCT(--ISNUMBER(FIND({cells},{item})))>0)" if cells else "FALSE", _ATOM
            case ex.Member():
                test = self._member(self.text(expr.item, _JOIN), self.graph.kind(expr.item), expr.choices)
                return f"NOT({test})" if expr.negated else test, _ATOM
            case ex.Choice():
                return self._choice(expr), _ATOM if expr.branches[0].when else _COMPARE
            case ex.Call() if expr.function not in ORDERED:
                return self._call(expr)
        return self.gap(expr), _ATOM

    def _choice(self, choice: ex.Choice) -> str:
        cases, rest = list[tuple[str, str]](), list(choice.branches)
        while rest:
            branch = rest.pop(0)
            if branch.when:
                cases.append((self.text(branch.when), self.text(branch.then)))
            elif isinstance(branch.then, ex.Choice):
                rest = list(branch.then.branches)
            else:
                return _first_that_holds(cases, self.text(branch.then))
        return _first_that_holds(cases, "NA()")

    def _member(self, item: str, kind: Kind, choices: Sequence[Scalar] | str) -> str:
        if isinstance(choices, str):
            cells = self.parameters.name(choices)
            return f"(SUMPRODUCT(--{equal(item, cells, kind)})>0)" if cells else "FALSE"
        texts = [gap_free(literal(choice)) for choice in choices]
        if len(texts) <= _FEW or any(len(str(choice)) > MAX_QUOTED for choice in choices):
            return called("OR", [equal(item, text, kind) for text in texts])
        return f"(SUMPRODUCT(--{equal(item, '{{' + ','.join(texts) + '}}', kind)})>0)"

    def _call(self, call: ex.Call) -> tuple[str, int]:
        name, arguments = call.function, call.arguments
        if name == "negative":
            # A spreadsheet reads -2^2 as 4.
            return f"-{self.text(arguments[0], _ATOM)}", _ADD
        if name in ("and", "or"):
            # AND and OR would look at their later arguments even where those have no value.
            *tests, last = map(self.text, _chain(call, name))
            cases = [(test, "TRUE") if name == "or" else (f"NOT({test})", "FALSE") for test in tests]
            is_plain = name == "and" and len(tests) == 1
            return f"IF({tests[0]},{last},FALSE)" if is_plain else _first_that_holds(cases, last), _ATOM
        if name in ("==", "!=") and self.graph.kind(arguments[0]) == "text":
            exact = f"EXACT({self.text(arguments[0])},{self.text(arguments[1])})"
            return exact if name == "==" else f"NOT({exact})", _ATOM
        if name in _INFIX:
            sign, binding = _INFIX[name]
            write = self._strict if binding == _COMPARE else self.text
            left = write(arguments[0], binding + (binding in (_COMPARE, _POWER)))
            return f"{left}{sign}{write(arguments[1], binding + 1)}", binding
        texts = [(self._strict if name in ("min", "max") else self.text)(argument) for argument in arguments]
        return _PATTERNS[name](*texts) if name in _PATTERNS else called(_PLAIN[name], texts), _ATOM
